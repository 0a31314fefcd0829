from dataclasses import replace

import pytest

from dmi_app.world.actions import Build, SetCab, SetCruiseControl, SetDevice, SetLever
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import Zone, ZoneKind
from dmi_app.world.train.equipment import Device, Equipment
from dmi_app.world.train.motion import Train
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.interfaces import Cab, TrainCommands
from obu_core.terms import KMH
from tests.dmi_app.lines.trials import loaded
from tests.dmi_app.world.driving import run_for, run_until
from tests.obu_core.bench import train_in

SECTIONS = [
    (ZoneKind.LOWER_PANTOGRAPH, Device.PANTOGRAPH, {"TC01", "TC02", "TC03"}),
    (ZoneKind.NEUTRAL_SECTION, Device.MAIN_SWITCH, {"TC06", "TC07"}),
    (ZoneKind.AIR_TIGHTNESS, Device.AIR_INTAKE, {"TC19", "TC21"}),
]
POWERLESS = [section[:2] for section in SECTIONS[:2]]


def approaching(kind, *, automatic=True, level="L1", end_m=1100, baseline="3.4.0"):
    """The automatic driver has brought the train to 600 m. The condition begins at 900 m."""
    line, _ = loaded(
        levels=[{"from": 0, "level": level}],
        signals=[{"name": "A", "at": 100}, {"name": "B", "at": 2800, "aspect": "stop"}],
        conditions=[{"kind": kind, "from": 900, "to": end_m}],
        speeds=[{"from": 0, "speed": 60}],
    )
    vehicle = VEHICLES["regional"]
    fitted = replace(vehicle.configuration, automatic_track_conditions=automatic, baseline=baseline)
    simulation = line.simulation(replace(vehicle, configuration=fitted))
    for action in (Build((Zone(900, end_m, kind),)), line.briefing, FollowLimits()):
        simulation.apply(action)
    run_to(simulation, 600)
    return simulation


def run_to(simulation, at_m):
    run_until(simulation, lambda: simulation.train.front_m > at_m)
    return simulation.train.equipment


@pytest.mark.parametrize(("kind", "device", "symbols"), SECTIONS)
@pytest.mark.parametrize(
    ("automatic", "hand", "baseline"),
    [
        (True, SetLever(0.05), "3.4.0"),
        (False, HoldSpeed(55 * KMH), "3.4.0"),
        (True, SetCruiseControl(55 * KMH), "3.6.0"),
    ],
)
def test_the_train_or_its_driver_acts_when_the_dmi_says_so(kind, device, symbols, automatic, hand, baseline):
    simulation = approaching(kind, automatic=automatic, baseline=baseline)
    simulation.apply(hand)
    cycles_off = 0
    while simulation.train.front_m < 1500:
        is_shown = bool(symbols & set(simulation.display.symbols.track_conditions))
        simulation.step()
        assert simulation.train.equipment == Equipment()._replace(**{device: not is_shown})
        cycles_off += is_shown
    assert cycles_off > 200
    assert simulation.condition_work.protection is None


@pytest.mark.parametrize(("code", "device", "until_m"), [(3, "pantograph", 400), (5, "air_intake", 600)])
def test_in_3_6_0_the_train_acts_on_what_it_is_told_although_the_dmi_has_no_room(code, device, until_m):
    bench = train_in("L1", "FS", baseline="3.6.0")
    others = "".join(f"{{D_TRACKCOND: 0, L_TRACKCOND: 2000, M_TRACKCOND: {it}}}, " for it in (6, 7, 8))
    bench.balise(
        f"packet: 68, conditions: [{others}{{D_TRACKCOND: 300, L_TRACKCOND: 100, M_TRACKCOND: {code}}}]"
    )
    bench.drive(60)
    states = [getattr(run_to(bench.sim, at_m), device) for at_m in (150, 290, until_m, until_m + 60)]
    assert states == [True, False, False, True]
    assert set(bench.display.symbols.track_conditions) == {"TC13", "TC15", "TC17"}


@pytest.mark.parametrize(("kind", "device"), POWERLESS)
def test_closing_the_desk_in_a_section_does_not_restore_the_power(kind, device):
    simulation = approaching(kind, end_m=1500)
    run_to(simulation, 920)
    simulation.apply(SetLever(-1))
    run_for(simulation, 20)
    simulation.apply(SetCab(Cab.NONE))
    run_for(simulation, 5)
    assert not getattr(simulation.train.equipment, device)


@pytest.mark.parametrize(("kind", "device"), POWERLESS)
def test_a_driver_who_does_not_act_is_caught_by_the_protection_and_must_restore_the_power(kind, device):
    simulation = approaching(kind, automatic=False)
    simulation.apply(SetLever(0.05))
    assert run_to(simulation, 895) == Equipment()
    assert not getattr(run_to(simulation, 905), device)
    simulation.apply(SetDevice(device, True))  # too early
    assert not getattr(run_to(simulation, 1400), device)
    assert simulation.condition_work.protection.device is device
    assert simulation.train.traction_mps2 == 0
    simulation.apply(SetDevice(device, True))
    run_for(simulation, 2)
    assert simulation.train.traction_mps2 > 0


@pytest.mark.parametrize(("kind", "device"), [*POWERLESS, (ZoneKind.SOUND_HORN, Device.HORN)])
def test_without_etcs_the_automatic_driver_goes_by_the_boards(kind, device):
    simulation = approaching(kind, level="L0")
    assert run_to(simulation, 800) == Equipment()
    assert getattr(run_to(simulation, 890), device) is (device is Device.HORN)
    assert run_to(simulation, 1110) == Equipment()
    assert simulation.condition_work.protection is None


def test_the_horn_stops_when_the_automatic_driver_is_relieved():
    simulation = approaching(ZoneKind.SOUND_HORN)
    assert run_to(simulation, 900).horn
    simulation.apply(SetLever(0))
    assert not run_to(simulation, 910).horn


@pytest.mark.parametrize(("kind", "device"), POWERLESS)
def test_what_a_hand_has_switched_off_stays_off_until_the_automatic_driver_takes_over(kind, device):
    simulation = approaching(kind)
    simulation.apply(HoldSpeed(55 * KMH))
    simulation.apply(SetDevice(device, False))
    assert not getattr(run_to(simulation, 1400), device)
    assert simulation.train.speed_mps < 55 * KMH
    assert simulation.train.traction_mps2 == 0
    simulation.apply(FollowLimits())
    assert run_to(simulation, 1410) == Equipment()


@pytest.mark.parametrize(("kind", "device"), POWERLESS)
@pytest.mark.parametrize("automatic", [True, False])
def test_a_train_that_has_stopped_in_a_section_gets_out_again(kind, device, automatic):
    simulation = approaching(kind, automatic=automatic, end_m=1500)
    simulation.apply(HoldSpeed(55 * KMH, stop_at_m=1000))
    run_until(simulation, lambda: not simulation.train.speed_mps)
    assert not getattr(simulation.train.equipment, device)
    simulation.apply(HoldSpeed(55 * KMH))
    assert run_to(simulation, 1450) == Equipment()
    assert simulation.train.speed_mps == pytest.approx(55 * KMH, abs=0.5)
    assert simulation.condition_work.protection is None


@pytest.mark.parametrize("vehicle", VEHICLES.values(), ids=VEHICLES)
def test_the_brake_gauge(vehicle):
    def settled(lever, **commands):
        train.lever = lever
        for _ in range(100):
            train.move(TrainCommands(**commands), 0)
        return train.brake_bar

    train = Train(vehicle)
    assert [settled(lever) for lever in (0, -0.5, -1, 1)] == [0, 1.9, 3.8, 0]
    assert settled(1, service_brake=True) == 3.8
    assert 3.8 < settled(1, emergency_brake=True) <= 4.4
    parked = Simulation(vehicle)
    parked.step()
    assert parked.train.brake_bar == 3.8
