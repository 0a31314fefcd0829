"""The train interface reaches speed and distance monitoring."""

import pytest

from obu_core.train import Brakes, EmergencyStep, GammaModel, SpecialBrake, TrainData
from tests.obu_core.bench import national_values, train_in

SHOE = SpecialBrake.MAGNETIC_SHOE
BRAKES = Brakes(
    gamma=(
        GammaModel((EmergencyStep(0, 0.8),), ((0, 1.2),), 2, 6),
        GammaModel((EmergencyStep(0, 1.6),), ((0, 1.2),), 2, 6, SHOE),
    ),
    affect_emergency=SHOE,
    service_brake_feedback=True,
)
TYPES = (("Unit", TrainData(max_speed_mps=220 / 3.6, brakes=BRAKES)),)  # too fast for the conversion model


def signal(bench, **signals):
    train = bench.sim.train
    train.set_signals(train.signals._replace(**signals))
    bench.step()


def test_the_indication_marker_comes_nearer_while_a_special_brake_is_out_of_order():
    bench = train_in("L1", "FS", train_types=TYPES)
    in_order_m = bench.display.planning.indication_m
    signal(bench, magnetic_shoe_brake_active=False)
    assert bench.display.planning.indication_m < in_order_m - 500
    signal(bench, magnetic_shoe_brake_active=True)
    assert bench.display.planning.indication_m == in_order_m


@pytest.mark.parametrize(("kpa", "intervenes"), [(500, True), (400, False)])
def test_a_drop_of_the_brake_pressure_puts_off_the_service_brake(kpa, intervenes):
    bench = train_in("L1", "FS", train_types=TYPES)
    bench.give_authority(national_values("Q_NVSBFBPERM: 1"), length_m=400)
    signal(bench, brake_pressure_kpa=500)
    bench.drive(40)
    bench.until(lambda: bench.display.limits.status == "IndS")
    signal(bench, brake_pressure_kpa=kpa)
    bench.wait(11)  # the SBI is 9 s on; with the feedback, 13 s
    assert bench.commands.service_brake is intervenes
