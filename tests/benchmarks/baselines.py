"""What a cycle of the core and a frame of the cab cost in 3.6.0, against 3.4.0. The two take turns."""

import time

from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.onboard import Onboard
from obu_core.terms import CYCLE_MS, BaselineName
from tests.benchmarks.cab_frame import frame_costs_ms, moving_displays
from tests.benchmarks.figures import Figure
from tests.benchmarks.trees import ROOT

_MOST = 1.1
_LONGEST_CYCLES = 15_000
_LAST_STOP_CYCLES = 100


def costs(rounds=7, frame_cycles=3000):
    lines = {name: name for name in bundled_lines()}
    if (path := ROOT.parent / "shared/samples/amsterdam-utrecht.json").exists():
        lines["Amsterdam-Utrecht"] = path
    figures = []
    for name, source in lines.items():
        drives = [_driven(find_line(source), baseline) for baseline in BaselineName]
        figures += _compared(f"A cycle on {name}", _cycle_ms, drives, rounds)
    shown = [moving_displays(frame_cycles, baseline) for baseline in BaselineName]
    for what, whole in (("A frame while moving", False), ("A frame painted anew", True)):
        figures += _compared(what, lambda it, whole=whole: frame_costs_ms(it, [whole])[0], shown, rounds // 2)
    return figures


def _compared(what, cost_ms, subjects, rounds):
    old_ms, new_ms = map(min, zip(*[list(map(cost_ms, subjects)) for _ in range(rounds)], strict=True))
    return [Figure(f"{what}: {new_ms:.3g} ms against {old_ms:.3g}", new_ms / old_ms, "times", at_most=_MOST)]


def _driven(line, baseline):
    """The configuration, and the inputs of each cycle of the automatic driver's run."""
    vehicle = VEHICLES[line.vehicle].in_baseline(baseline)
    simulation, inputs, last_moving = line.simulation(vehicle), [], 0
    simulation.apply(line.briefing)
    simulation.apply(FollowLimits())
    for cycle in range(_LONGEST_CYCLES):
        simulation.step()
        inputs.append(simulation.inputs)
        last_moving = cycle if simulation.train.speed_mps else last_moving
    return vehicle.configuration, inputs[: last_moving + _LAST_STOP_CYCLES]


def _cycle_ms(drive):
    configuration, inputs = drive
    step, began_s = Onboard(configuration).step, time.process_time()
    for number, given in enumerate(inputs, 1):
        step(number * CYCLE_MS, given)
    return 1000 * (time.process_time() - began_s) / len(inputs)
