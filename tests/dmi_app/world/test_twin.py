import pytest

from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.world.actions import SetDirection, SetLever, StopAnswering
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.train.vehicles import VEHICLES
from dmi_app.world.twin import Given, Twin, is_same_window
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Direction, Press
from obu_core.terms import BaselineName, Level, Mode


class Pair:
    def __init__(self, baseline):
        line = find_line(bundled_lines()["ridge"])
        self.first = line.simulation(VEHICLES[line.vehicle].in_baseline(baseline))
        self.twin = Twin(self.first.train.vehicle.configuration)
        self.run(0, line.briefing, SetDirection(Direction.FORWARD), FollowLimits())

    def run(self, cycles, *actions):
        """The two displays of each cycle."""
        for action in actions:
            self.first.apply(action)
        shown = []
        for _ in range(cycles):
            window = self.first.display.window
            self.first.step()
            self.twin.step(Given(self.first.now_ms, self.first.inputs, window))
            shown.append((self.first.display, self.twin.outputs.display))
        return shown


@pytest.mark.parametrize("baseline", BaselineName)
def test_it_stays_in_step_in_level_2_although_the_rbc_never_hears_it(baseline):
    shown = Pair(baseline).run(1500)
    assert all(one.mode is other.mode and is_same_window(one.window, other.window) for one, other in shown)
    first, second = shown[-1]
    assert (second.mode, second.level, second.planning.end_m) == (Mode.FS, Level.L2, first.planning.end_m)
    assert {first.baseline, second.baseline} == set(BaselineName)


def test_it_waits_in_the_main_window_while_the_driver_is_in_radio_data():
    pair = Pair(BaselineName.V3_6_0)
    pair.run(300)
    pair.run(400, StopAnswering(), SetLever(-1))
    seen = [pair.run(2, Press(it))[-1] for it in (Button.MAIN, Button.RADIO_DATA, Button.CLOSE)]
    assert [(first.window.id, second.window.id) for first, second in seen[1:]] == [
        (WindowId.RADIO_DATA, WindowId.MAIN),
        (WindowId.MAIN, WindowId.MAIN),
    ]
