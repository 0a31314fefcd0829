import pytest

from dmi_app.world.trackside.balises import Loop, balise_group
from dmi_app.world.trackside.track import Stretch, Track
from obu_core.language import LanguageError, decode_balise, track_packet


def restriction(number):
    values = {"NID_TSR": number, "D_TSR": 0, "L_TSR": 100, "Q_FRONT": 0, "V_TSR": 8}
    return track_packet(65, {"Q_DIR": 1, "Q_SCALE": 1, **values})


def pigs(passages):
    return [decode_balise(group.balises[number].data)["N_PIG"] for _, group, number in passages]


@pytest.mark.parametrize(("orientation", "order"), [(1, [0, 1, 2]), (-1, [2, 1, 0])])
def test_balises_are_passed_in_the_order_of_the_movement(orientation, order):
    track = Track()
    track.place(balise_group(1, 1, 100, size=3, orientation=orientation))
    assert pigs(track.passed(0, 200)) == order
    assert pigs(track.passed(200, 0)) == order[::-1]


def test_stopping_over_a_balise_reads_it_once():
    track = Track()
    track.place(balise_group(1, 1, 100, size=1))
    assert [len(track.passed(*move)) for move in ((98, 99), (99, 100), (100, 101))] == [0, 1, 0]


def test_a_group_laid_just_ahead_is_read_and_one_taken_away_is_not():
    track = Track()
    assert track.passed(0, 1) == []
    track.place(balise_group(1, 1, 50))
    track.place(balise_group(1, 1, 5))
    assert [passage.location_m for passage in track.passed(1, 100)] == [5, 8]
    track.remove((1, 1))
    assert track.passed(100, 0) == []


def test_a_group_grows_to_hold_its_packets_up_to_eight_balises():
    telegrams = [decode_balise(b.data) for b in balise_group(1, 1, 0, map(restriction, range(25))).balises]
    assert [len(telegram.packets) for telegram in telegrams] == [10, 10, 5]
    assert max(telegram.bit_length for telegram in telegrams) <= 830
    with pytest.raises(LanguageError, match="9 balises"):
        balise_group(1, 1, 0, map(restriction, range(81)))


def test_a_duplicate_says_the_same_and_is_marked():
    first, second = (decode_balise(b.data) for b in balise_group(1, 1, 0, [restriction(1)], copies=2).balises)
    assert first.packets == second.packets == (restriction(1),)
    assert (first["M_DUP"], second["M_DUP"]) == (1, 2)


def test_a_train_feels_the_mean_gradient_under_it():
    track = Track()
    track.set_gradients([(100, 10), (200, -20)])
    assert [track.mean_gradient(end - 100, end) for end in (100, 150, 200, 250, 900)] == [0, 5, 10, -5, -20]


def test_loops_and_radio_holes_act_only_where_they_lie():
    track = Track()
    assert track.reception(15) == (None, True)
    track.lay_loop(loop := Loop(1, 10, 20, b"x"))
    track.add_radio_hole(Stretch(18, 30))
    expected = [(loop, True), (loop, False), (None, False), (None, True), (None, True)]
    assert [track.reception(place) for place in (15, 19, 25, 31, 5)] == expected
