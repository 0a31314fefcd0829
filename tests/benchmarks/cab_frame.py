"""One frame of the cab at 640x480, from the display value to the pixels in the window."""

import time

from dmi_app.cab.render import GRID
from dmi_app.cab.widget import CabWidget
from dmi_app.desk.qt_application import application
from dmi_app.lines.catalogue import find_line
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.train.vehicles import VEHICLES
from tests.benchmarks.figures import Figure
from tests.benchmarks.trainer import PaintCounter

_FRAMES_A_CYCLE = 6


def frame(cycles=3000):
    displays = moving_displays(cycles)
    changed_ms, whole_ms = frame_costs_ms(displays, [False, True])
    return [
        Figure("A frame while moving", changed_ms, "ms", at_most=1),
        Figure("The same, if all 640x480 pixels are painted anew", whole_ms, "ms"),
    ]


def frame_costs_ms(displays, repaints):
    """One round for each of `repaints`, which says whether every pixel is painted anew."""
    qt = application()
    now_s = 0.0
    cab = CabWidget(clock=lambda: now_s)
    cab.setFixedSize(GRID)
    cab.set_muted(True)
    painted = PaintCounter(cab)
    cab.show()
    while not painted.frames:
        qt.processEvents()

    def cost_ms(invalidate):
        nonlocal now_s
        began_s, frames = time.process_time(), painted.frames
        for display in displays:
            for count in range(_FRAMES_A_CYCLE):
                now_s += 1 / 60
                cab.tick() if count else cab.set_display(display)
                invalidate()
                qt.processEvents()
        return 1000 * (time.process_time() - began_s) / (painted.frames - frames)

    costs_ms = [cost_ms(cab.update if whole else lambda: None) for whole in repaints]
    cab.close()
    return costs_ms


def moving_displays(cycles, baseline=None):
    line = find_line("ridge")
    simulation, displays = line.simulation(VEHICLES[line.vehicle].in_baseline(baseline)), []
    simulation.apply(line.briefing)
    simulation.apply(FollowLimits())
    while len(displays) < cycles:
        simulation.step()
        if simulation.display.speed_kmh and simulation.display.planning:
            displays.append(simulation.display)
    return displays
