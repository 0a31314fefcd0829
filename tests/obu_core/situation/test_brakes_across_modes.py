"""Which brake commands outlast a change of mode or level (3.13.10.2.2, 3.14.1)."""

import pytest

from dmi_app.world.actions import SetDirection
from obu_core.interfaces import Direction
from obu_core.terms import KMH
from tests.obu_core.bench import REVERSING_AREA, level_order, mode_area, national_values, train_in
from tests.obu_core.cab import braking, close_desk, open_desk, speed_restriction, text, withhold
from tests.obu_core.supervision.test_protections import roll

NO_STANDSTILL_SUPERVISION = "D_NVROLL: 32767"  # it would hide a command that is released too early


def running(level="L1", mode="FS", kmh=60, values=NO_STANDSTILL_SUPERVISION):
    bench = train_in(level, mode)
    bench.balise(national_values(values))
    bench.drive(kmh)
    bench.until(lambda: bench.sim.train.speed_mps > (kmh - 1) * KMH)
    return bench


def speed_at_release(bench, brake):
    bench.until(lambda: not getattr(bench.commands, brake))
    return bench.sim.train.speed_mps / KMH


def overspeed(kmh):
    return lambda bench: bench.balise(speed_restriction(start_m=0, length_m=3000, kmh=kmh))


def overdue_text(confirm):
    return lambda bench: bench.balise(
        text("Look", confirm).replace("T_TEXTDISPLAY: 1023", "T_TEXTDISPLAY: 1")
    )


def lose_a_group(bench):
    bench.balise("packet: 5, D_LINK: 20, NID_BG: 99, Q_LINKORIENTATION: 1, Q_LINKREACTION: 1, Q_LOCACC: 1")


@pytest.mark.parametrize(
    ("provoke", "brake"),
    [
        (overspeed(40), "emergency_brake"),
        (overspeed(55), "service_brake"),
        (lose_a_group, "service_brake"),
        (overdue_text(2), "service_brake"),
        (overdue_text(3), "emergency_brake"),
        (lambda bench: bench.give_authority(mode_area("LS")), "service_brake"),
        (lambda bench: bench.balise(level_order("L0")), "service_brake"),
    ],
)
def test_closing_the_desk_at_speed_keeps_the_brake_until_the_train_stands(provoke, brake):
    bench = running(kmh=62)
    provoke(bench)
    bench.until(lambda: getattr(bench.commands, brake))
    close_desk(bench)
    assert bench.mode == "SB" and bench.inspect().brake_reasons
    assert speed_at_release(bench, brake) == pytest.approx(0, abs=0.5)


def test_passive_shunting_keeps_the_brake_for_overspeed_until_the_train_stands():
    bench = train_in("L1", "SH")
    bench.switch("passive_shunting")
    bench.select("main", "maintain_shunting")
    bench.drive(50)
    bench.until(lambda: bench.commands.service_brake)
    close_desk(bench)
    assert bench.mode == "PS" and speed_at_release(bench, "service_brake") == pytest.approx(0, abs=0.5)


@pytest.mark.parametrize(
    ("limit_kmh", "early_release", "brake", "released_kmh"),
    [(40, 0, "emergency_brake", 0), (40, 1, "emergency_brake", 40), (55, 0, "service_brake", 55)],
)
def test_a_national_system_takes_over_a_train_that_is_braked_as_before(
    limit_kmh, early_release, brake, released_kmh
):
    bench = running(kmh=62, values=f"Q_NVEMRRLS: {early_release}")
    overspeed(limit_kmh)(bench)
    bench.balise(level_order("LNTC"))
    assert bench.mode == "SN" and getattr(bench.commands, brake)
    bench.acknowledge()
    assert speed_at_release(bench, brake) == pytest.approx(released_kmh, abs=1)


@pytest.mark.parametrize("order", [level_order("LNTC"), mode_area("SH")])
def test_a_text_that_is_deleted_unacknowledged_keeps_its_brake_until_the_train_stands(order):
    bench = running(kmh=25)
    overdue_text(3)(bench)
    bench.until(lambda: bench.commands.emergency_brake)
    bench.give_authority(order)
    assert bench.mode in ("SN", "SH") and "Look" not in bench.texts
    assert speed_at_release(bench, "emergency_brake") == pytest.approx(0, abs=0.5)


def test_the_brake_for_radio_silence_outlasts_the_radio_level():
    bench = running("L2")
    bench.balise(national_values("T_NVCONTACT: 1, M_NVCONTACT: 1"))
    withhold(bench, "keep_alive")
    bench.until(lambda: bench.commands.service_brake)
    bench.balise(level_order("L0"))
    bench.acknowledge()
    assert bench.mode == "UN" and speed_at_release(bench, "service_brake") == pytest.approx(0, abs=0.5)


def roll_away(bench):
    roll(bench, 1, Direction.NEUTRAL)


def reverse_too_far(bench):
    bench.give_authority(REVERSING_AREA[0].replace("1000", "5"), REVERSING_AREA[1].replace("1200", "10"))
    bench.do(SetDirection(Direction.BACKWARD))
    bench.acknowledge()
    bench.drive(10)


@pytest.mark.parametrize("provoke", [roll_away, reverse_too_far])
def test_closing_the_desk_is_no_acknowledgement_of_a_brake(provoke):
    bench = train_in("L1", "FS")
    provoke(bench)
    bench.until(lambda: braking(bench))
    bench.stop()
    close_desk(bench)
    open_desk(bench)
    bench.enter(driver_id="1234")
    bench.until(lambda: bench.display.acknowledgement == "brake", seconds=5)
    assert bench.mode == "SB" and braking(bench)
    bench.acknowledge()
    assert not braking(bench)


def test_an_engine_that_goes_to_sleep_holds_no_brake():
    bench = train_in("L1", "FS")
    roll_away(bench)
    bench.until(lambda: braking(bench))
    bench.stop()
    close_desk(bench)
    bench.switch("sleeping")
    assert bench.mode == "SL" and not braking(bench)
