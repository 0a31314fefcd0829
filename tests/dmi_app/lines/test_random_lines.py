"""Properties of random lines. ETCS_DMI_SEEDS sets how many are tried."""

import os
import random

import pytest

from dmi_app.lines.automatic_drive import drive
from dmi_app.storage.yaml_form import yaml_text
from dmi_app.world import actions
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.terms import BaselineName, Mode, Monitoring
from tests.dmi_app.lines.engineering.rules import breaches
from tests.dmi_app.lines.random_plans import random_plan
from tests.dmi_app.lines.trials import loaded, tried
from tests.dmi_app.world.driving import driven, line_from, run_until

SEEDS = range(int(os.environ.get("ETCS_DMI_SEEDS", "2")))
CROWDED_SEEDS = range(16 * int(os.environ.get("ETCS_DMI_SEEDS", "1")))


def baseline_of(seed):
    return list(BaselineName)[seed % 2]


def version_of(seed):
    """With `baseline_of`, any four seeds in a row give all four pairs."""
    return ("2.0", "2.1")[seed // 2 % 2]


def random_line(seed):
    """A line in level 1 or 2 that ends at a signal at stop, and where that signal's danger point is."""
    chance = random.Random(seed)
    stop_m, danger_point_m = chance.randrange(2500, 5000), chance.choice([0, 20, 50, 200])

    def changes(most):
        return sorted(chance.sample(range(700, stop_m, 50), chance.randrange(most)))

    passed = [{"name": f"S{at_m}", "at": at_m} for at_m in range(150, stop_m - 300, 1500)]
    plan = {
        "title": f"Seed {seed}",
        "system_version": version_of(seed),
        "length": stop_m + 1000,
        "levels": [{"from": 0, "level": chance.choice(["L1", "L2"])}],
        "rbcs": [{"from": 0, "id": 1}],
        "speeds": [{"from": at_m, "speed": chance.randrange(30, 205, 5)} for at_m in (0, *changes(6))],
        "gradients": [{"from": at_m, "per_mille": chance.randint(-25, 20)} for at_m in (0, *changes(7))],
        "signals": [*passed, {"name": "End", "at": stop_m, "aspect": "stop", "danger_point": danger_point_m}],
    }
    return line_from(yaml_text(plan)), stop_m, stop_m + danger_point_m


def cases():
    return [(name, seed * len(VEHICLES) + index) for seed in SEEDS for index, name in enumerate(VEHICLES)]


@pytest.mark.parametrize(("vehicle", "seed"), cases())
def test_the_automatic_driver_stops_at_the_signal_without_an_intervention(vehicle, seed):
    line, stop_m, _ = random_line(seed)
    journey = drive(line, VEHICLES[vehicle].in_baseline(baseline_of(seed)))
    assert journey.interventions == []
    assert journey.changes[-1].mode is Mode.FS
    assert stop_m - 70 < journey.end_m < stop_m


@pytest.mark.parametrize(("vehicle", "seed"), cases())
def test_full_power_against_every_warning_ends_before_the_supervised_location(vehicle, seed):
    line, stop_m, supervised_m = random_line(seed)
    simulation = driven(line, vehicle, baseline_of(seed))
    run_until(simulation, lambda: simulation.core.mode is Mode.FS)
    simulation.apply(actions.SetLever(1.0))
    train = simulation.train

    def is_stopped_at_the_end():
        limits = simulation.display.limits
        at_the_end = limits is None or limits.monitoring is Monitoring.RSM
        if train.traction_locked and not at_the_end:  # stopped on the way: this driver goes on
            simulation.apply(actions.SetLever(0.0))
            simulation.step()
            simulation.apply(actions.SetLever(1.0))
        return at_the_end and not train.speed_mps

    run_until(simulation, is_stopped_at_the_end, seconds=1500)
    for _ in range(600):  # the lever stays at full power
        simulation.step()
        if simulation.core.mode is Mode.PT:  # it has stood after a trip, and the driver starts anew
            break
    assert stop_m - 200 < train.front_m <= supervised_m


def equipped_plan(seed):
    """The few radio holes and crossings that chance puts in an impossible place are taken out."""
    plan = random_plan(seed) | {"system_version": version_of(seed)}
    line, warnings = loaded(**plan)
    if warnings:
        assert all("radio_holes: " in each or "level crossing" in each for each in warnings), warnings
        plan |= {"radio_holes": [], "balises": []}
        line, warnings = loaded(**plan)
    assert warnings == []
    return plan, line


def test_nine_of_ten_crowded_lines_load_without_a_warning():
    assert sum(not loaded(**random_plan(seed))[1] for seed in range(40)) >= 36


@pytest.mark.parametrize("seed", CROWDED_SEEDS)
def test_a_crowded_line_is_driven_to_its_end_in_its_levels_and_by_the_rules(seed):
    plan, line = equipped_plan(seed)
    trial = tried(line, baseline_of(seed))
    assert trial.troubles == []
    assert list(breaches(trial.simulation.track, line.trackside.layout.plan, trial.messages)) == []
    borders = [(entry["from"], entry["level"]) for entry in plan["levels"] if entry["from"] > plan["start"]]
    assert [level for _, level in trial.levels[1:]] == [level for _, level in borders]
    for (changed_m, _), (border_m, _) in zip(trial.levels[1:], borders, strict=True):
        assert changed_m == pytest.approx(border_m, abs=50 if border_m < plan["start"] + 50 else 15)
    if not plan["areas"] and not plan["balises"]:  # an author may put these too close to be met gently
        assert trial.brakes == []
