import pytest
from pytest import approx

from dmi_app.world.trackside.scenery import Board, BoardKind, Curve, Light, Tunnel, Weather
from dmi_app.world.trackside.track import LinesideSignal
from tests.dmi_app.view.looking import (
    BLUE,
    GREEN,
    RED,
    YELLOW,
    changed,
    coloured,
    look,
    middle,
    on_head,
    track_with,
)

pytestmark = pytest.mark.usefixtures("qtbot")


def signal_at(location_m, at_stop=True, *fixtures, **more):
    return track_with(*fixtures, signals=[LinesideSignal(location_m, at_stop, "S1")], **more)


@pytest.mark.parametrize("ahead_m", [12, 66, 300, 1000])
@pytest.mark.parametrize(
    ("at_stop", "lit", "dark", "up_m"), [(True, RED, GREEN, -0.3), (False, GREEN, RED, 0.3)]
)
def test_a_signal_shows_its_aspect_where_the_geometry_puts_it(ahead_m, at_stop, lit, dark, up_m):
    picture = look(signal_at(5000 + ahead_m, at_stop), 5000)
    assert middle(coloured(picture, lit)) == approx(on_head(ahead_m, up_m), abs=1)
    assert not coloured(picture, dark, 60).any()


@pytest.mark.parametrize("ahead_m", [15, 80, 200])
def test_a_stop_marker_stands_where_the_geometry_puts_it_and_shows_no_aspect(ahead_m):
    picture = look(track_with(Board(ahead_m, BoardKind.STOP_MARKER, "M1")))
    assert middle(coloured(picture, BLUE)) == approx(on_head(ahead_m), abs=1)
    assert middle(coloured(picture, YELLOW, 40)) == approx(on_head(ahead_m), abs=2)
    for at_stop in (True, False):
        marker = LinesideSignal(ahead_m, at_stop, "M1", has_lights=False)
        assert not changed(picture, look(track_with(signals=[marker]))).any()


def test_the_arrow_of_a_stop_marker_points_at_the_track():
    heights = coloured(look(track_with(Board(15, BoardKind.STOP_MARKER))), YELLOW).sum(axis=0)
    heights = heights[heights > 0]
    assert heights[0] < heights[-2] < heights.max()  # the tip, the shaft and the barbs


@pytest.mark.parametrize("radius_m", [900, -1500])
def test_a_signal_in_a_curve_stands_to_that_side(radius_m):
    picture = look(signal_at(200, True, Curve(-500, 800, radius_m)))
    expected = on_head(200, -0.3, shift_m=203**2 / (2 * radius_m))
    assert middle(coloured(picture, RED)) == approx(expected, abs=1)


@pytest.mark.parametrize("per_mille", [20, -4])
def test_a_signal_on_a_gradient_stands_higher_or_lower(per_mille):
    picture = look(signal_at(300, gradients=[(100, per_mille)]))
    expected = on_head(300, -0.3, rise_m=1.5 * 200 * per_mille / 1000)
    assert middle(coloured(picture, RED)) == approx(expected, abs=1)


def test_a_crest_hides_a_signal_until_the_train_is_over_it():
    track = signal_at(900, gradients=[(0, 25), (400, -25)])
    assert not coloured(look(track, 100), RED, 60).any()
    assert coloured(look(track, 500), RED).any()


@pytest.mark.parametrize("light", Light)
def test_fog_hides_a_far_signal_and_gives_it_up_as_the_train_nears(light):
    fog = Weather(light, fog_m=150)
    assert coloured(look(signal_at(170, weather=Weather(light))), RED).any()
    assert not changed(look(signal_at(170, weather=fog)), look(track_with(weather=fog))).any()
    red, green = (look(signal_at(170, at_stop, weather=fog), 110) for at_stop in (True, False))
    x, y = map(int, on_head(60, -0.3))
    assert red[y, x, 0] > 2 * red[y, x, 1]
    assert green[y, x, 0] < 1.1 * green[y, x, 1]


def test_from_the_other_cab_a_signal_shows_its_back_on_the_left():
    picture = look(signal_at(940), 1000, facing=-1)
    x, _ = middle(changed(picture, look(track_with(), 1000, facing=-1)))
    assert x == approx(1280 - on_head(60)[0], abs=1)
    assert not coloured(picture, RED, 60).any()


def test_a_signal_that_has_been_passed_is_not_seen():
    assert not changed(look(signal_at(990), 1000), look(track_with(), 1000)).any()


def test_a_signal_is_seen_in_a_tunnel_but_not_through_its_wall():
    tunnel = Tunnel(-100, 2000)
    assert coloured(look(signal_at(400, True, tunnel)), RED).any()
    assert not coloured(look(signal_at(400, True, tunnel, Curve(-100, 2000, 600))), RED, 60).any()


def test_a_board_beside_a_signal_does_not_hide_it():
    alone = coloured(look(signal_at(60)), RED)
    boards = Board(59, BoardKind.LOCATION_MARKER), Board(60, BoardKind.SPEED, "80")
    assert (coloured(look(signal_at(60, True, *boards)), RED) == alone).all()
