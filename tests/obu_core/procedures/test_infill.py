"""Infill by balise group, loop and radio (3.8.4.6, 3.9)."""

import pytest

from dmi_app.world.actions import AddRbc, Answer, DropConnection, SetAnswer
from obu_core.interfaces import ConnectRequest, LoopMessage, Peer
from obu_core.language import encode, loop_telegram
from tests.obu_core.bench import COUNTRY, description, level_order, packet
from tests.obu_core.trackside import (
    NO_REACTION,
    authority,
    described,
    ends,
    exact_train,
    group,
    lay,
    limits_at,
    link,
    linking,
    run_to,
    stored,
)

RIU, NEXT_RIU = Peer(COUNTRY, 7, True), Peer(COUNTRY, 8, True)
MAIN_SIGNAL = "packet: 136, NID_BG: 100"
PROCEED = (MAIN_SIGNAL, *described(2000, main_kmh=60))
ENTER, EXIT = 0, 1


def marker(direction=1):
    return f"packet: 134, NID_LOOP: 9, D_LOOP: 0, L_LOOP: 300, Q_LOOPDIR: {direction}, Q_SSCODE: 0"


def area(unit=RIU, establish=1, start_m=0):
    return (
        f"packet: 133, Q_RIU: {establish}, NID_C: 22, NID_RIU: {unit.number}, NID_RADIO: '1',"
        f" D_INFILL: {start_m}, NID_C_BG: 22, NID_BG: 100"
    )


def approaching(*packets, signal_m=300, **options):
    """The MA ends 10 m beyond the group of the main signal."""
    bench = exact_train(**options)
    bench.do(AddRbc(RIU), AddRbc(NEXT_RIU))
    release = "Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 40 km/h"
    bench.balise(*described(signal_m + 10, release), linking(link(100, signal_m, NO_REACTION)), *packets)
    return bench


def by_balise(bench, *packets):
    bench.balise(*packets, size=4, header={"Q_LINK": 0})


def by_loop(bench, *packets, number=9, version=32):
    header = {"M_VERSION": version, "NID_C": COUNTRY, "NID_LOOP": number}
    bench.do(LoopMessage(encode(loop_telegram(header, [packet(each) for each in packets]))))


def by_radio(bench, *packets):
    bench.until(lambda: bench.sent(153))
    bench.radio(37, *packets, peer=RIU)


def peers(bench):
    return [session.peer for session in bench.inspect().sessions]


every_medium = pytest.mark.parametrize("send", [by_balise, by_loop, by_radio])


@every_medium
def test_infill_counts_from_the_main_signal(send):
    bench = approaching(marker(), area())
    send(bench, *PROCEED, linking(link(101, 1990)))
    assert ends(bench)[0] == 2300
    assert limits_at(bench, 299, 301) == [160, 60]
    assert len(stored(bench, "Linking")) == len(stored(bench, "Movement authority")) == 2


@every_medium
def test_infill_for_a_signal_at_stop_shortens_without_a_trip(send):
    bench = approaching(marker(), area())
    send(bench, *PROCEED)
    send(bench, MAIN_SIGNAL, authority(10, main_kmh=0))
    assert (bench.mode, ends(bench)) == ("FS", (310, 310))


@every_medium
@pytest.mark.parametrize("found", [(group(100, 20),), ()], ids=["read", "missed"])
def test_infill_is_ignored_once_the_main_signal_is_passed(send, found):
    bench = approaching(marker(), area(), signal_m=20)
    send(bench, *PROCEED)
    lay(bench, *found)
    run_to(bench, 40)
    send(bench, MAIN_SIGNAL, *described(4000))
    assert ends(bench)[0] == 2020


def test_a_level_border_at_the_main_signal_is_not_passed_when_the_infill_comes():
    bench = approaching()
    by_balise(bench, *PROCEED, level_order("L0", distance=0))
    assert (bench.sim.core.level, stored(bench, "Level transition")) == ("L1", ["to L0"])


def test_infill_needs_linking_to_its_main_signal():
    bench = exact_train()
    by_balise(bench, *PROCEED)
    assert ends(bench)[0] == 3000


def test_infill_is_not_for_on_sight():
    bench = exact_train("L1", "OS")
    bench.balise(linking(link(100, 300)))
    by_balise(bench, *PROCEED)
    assert ends(bench)[0] == 3000


def test_the_section_timer_of_infill_runs_from_its_reception():
    bench = approaching(marker())
    bench.wait(3)
    timed = authority(2000, "Q_SECTIONTIMER: 1, T_SECTIONTIMER: 2, D_SECTIONTIMERSTOPLOC: 10")
    by_loop(bench, MAIN_SIGNAL, timed, *description())
    bench.wait(2)
    assert ends(bench)[0] == 2300
    bench.step()
    assert ends(bench)[0] == 300


@pytest.mark.parametrize(("options", "end_m"), [({}, 2300), ({"number": 8}, 310), ({"version": 48}, 310)])
def test_only_the_announced_loop_of_a_supported_version_is_heard(options, end_m):
    bench = approaching(marker())
    by_loop(bench, *PROCEED, **options)
    assert (bench.mode, ends(bench)[0], len(bench.records(7))) == ("FS", end_m, 1)


@pytest.mark.parametrize(("loop_direction", "end_m"), [(0, 2300), (1, 310)])
def test_the_marker_gives_the_loop_its_direction(loop_direction, end_m):
    bench = approaching(marker(loop_direction))
    by_loop(bench, *(f"{each}, Q_DIR: 0" for each in PROCEED))
    assert ends(bench)[0] == end_m


@pytest.mark.parametrize(
    "found", [(group(100, 60),), (group(100, 60).without(1),), ()], ids=["read", "faulty", "missed"]
)
def test_the_infill_unit_is_told_of_entry_and_exit(found):
    bench = approaching(area(start_m=10), signal_m=60)
    lay(bench, *found)
    run_to(bench, 9, 30)
    assert not bench.radio_out
    run_to(bench, 78, 30)
    assert [(each["NID_BG"], each["Q_INFILL"]) for each in bench.sent(153)] == [(100, ENTER), (100, EXIT)]
    assert (len(bench.records(5)), len(bench.records(8)), bench.sim.core.level) == (4, 1, "L1")


@pytest.mark.parametrize("sessions", [1, 2])
def test_a_new_area_ends_the_session_with_another_unit(sessions):
    bench = approaching(area(), radio_sessions=sessions)
    bench.wait(2)
    by_balise(bench, area(NEXT_RIU))
    bench.wait(4)
    assert (peers(bench), len(bench.sent(156, RIU)), len(bench.sent(153, NEXT_RIU))) == ([NEXT_RIU], 1, 1)


@pytest.mark.parametrize(("sessions", "expected"), [(1, [RIU]), (2, [RIU, NEXT_RIU])])
def test_a_unit_may_introduce_its_neighbour_to_a_train_with_two_terminals(sessions, expected):
    bench = approaching(area(), radio_sessions=sessions)
    bench.wait(2)
    bench.radio(24, "packet: 143, Q_RIU: 1, NID_C: 22, NID_RIU: 8, NID_RADIO: '2'", peer=RIU)
    assert peers(bench) == expected


def test_an_order_to_leave_ends_the_attempts_to_regain_a_lost_connection():
    bench = approaching(area())
    bench.wait(2)
    bench.do(SetAnswer(RIU, Answer.CONNECTION, False), DropConnection(RIU))
    bench.wait(1)
    by_balise(bench, area(establish=0))
    bench.forget()
    bench.wait(8)
    assert not any(isinstance(each, ConnectRequest) for each in bench.radio_out)
