"""The train that waits at a platform when nothing has been opened, and the free drive that begins there."""

from typing import Self

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import Course, LineSubject, Subject, line_subject
from dmi_app.lines.catalogue import bundled_lines
from dmi_app.words import _
from dmi_app.world.actions import SetDirection, StopAnswering
from dmi_app.world.simulation import Simulation
from obu_core.interfaces import Direction
from obu_core.terms import CYCLE_MS, BaselineName, Mode

_LINE = "heath"
_MOST_CYCLES = 600  # of a start of mission


class WelcomeSubject(Subject):
    """Its start of mission has been done. It is not recorded."""

    title = _("Welcome")
    summary = _("Take one of the three choices, or press Choose for any lesson, test case or line.")

    def __init__(self, drive: LineSubject | None = None) -> None:
        self.drive = drive or line_subject(bundled_lines()[_LINE])
        self.features = self.drive.features

    @property
    def takes_the_users_baseline(self) -> bool:
        return True

    def in_baseline(self, baseline: BaselineName) -> Self:
        return type(self)(self.drive.in_baseline(baseline))

    def settled(self, preferred: BaselineName) -> Self:
        return self if self.drive.baseline else self.in_baseline(preferred)

    def begin(self) -> Course:
        course = _WelcomeCourse(self.drive.begin().simulation)
        course.apply(self.drive.line.briefing)
        course.apply(SetDirection(Direction.FORWARD))
        return course


class _WelcomeCourse(Course):
    @property
    def preparing(self) -> bool:
        return self.simulation.dialogue is not None

    def cycle(self) -> bool:
        super().cycle()
        simulation = self.simulation
        if self.preparing and (_is_ready(simulation) or simulation.now_ms >= _MOST_CYCLES * CYCLE_MS):
            self.apply(StopAnswering())
        return True


def drive_freely(controller: Controller, welcome: WelcomeSubject) -> None:
    """Hands over the same train in the same state, in a run that is recorded from the cold train on."""
    controller.load(welcome.drive)
    controller.apply(welcome.drive.line.briefing)
    controller.apply(SetDirection(Direction.FORWARD))
    controller.advance(_MOST_CYCLES, lambda: _is_ready(controller.simulation))
    controller.apply(StopAnswering())
    controller.play()


def _is_ready(simulation: Simulation) -> bool:
    display = simulation.display
    return display.lit and display.mode is not Mode.SB and not (display.window or display.acknowledgement)
