"""What can be loaded into the desk, and the state that changes as it is driven."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from pathlib import Path
from typing import TYPE_CHECKING, Self

from dmi_app.lines.catalogue import find_line
from dmi_app.lines.line import Feature, Line
from dmi_app.words import sentence
from dmi_app.world.actions import Action
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.vehicles import VEHICLES, Vehicle
from obu_core.interfaces import DriverInput
from obu_core.terms import BaselineName

if TYPE_CHECKING:
    from dmi_app.scenario.playing.run import Run
    from dmi_app.training.debriefing.judged_drive import JudgedDrive


class Judging(Enum):
    """Of a free drive. It is replayed like an action, but the world knows nothing of it."""

    BEGIN = auto()
    END = auto()


class Course:
    """All that changes in a run; it must survive `pickle`. This plain kind is a free drive."""

    run: "Run | None" = None
    judged: "JudgedDrive | None" = None

    def __init__(self, simulation: Simulation) -> None:
        self.simulation = simulation

    @property
    def preparing(self) -> bool:
        """True while the start conditions are played, which the user does not sit through."""
        return not self.simulation.now_ms

    @property
    def awaited(self) -> DriverInput | None:
        """The driver's input for which the script is waiting."""
        return None

    @property
    def finished(self) -> bool:
        return self.simulation.collision is not None

    @property
    def has_only_records(self) -> bool:
        """True where no more is known of the on-board than an old recording's juridical records say."""
        return False

    def apply(self, action: Action) -> None:
        self.simulation.apply(action)

    def judge(self, judging: Judging) -> None:
        from dmi_app.training.debriefing.judged_drive import JudgedDrive

        if judging is Judging.BEGIN:
            self.judged = JudgedDrive(self.simulation)
        elif self.judged:
            self.judged.end()

    def cycle(self) -> bool:
        """False if time stood still."""
        self.simulation.step()
        if self.judged:
            self.judged.follow()
        return True


class Subject:
    """What is loaded. It never changes, and gives a fresh course for each start. This kind is bare track."""

    title = "Empty track"
    summary = ""
    path: Path | None = None
    features: tuple[Feature, ...] = ()
    about: Mapping[str, str] | None = None  # what a recording says of it; None if it is not to be recorded
    has_true_track = True  # False if the balises are those of today's line, and not those of the run
    length_ms = 0  # how far the timeline reaches before anything has been played

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the user must be told about it."""
        return ()

    @property
    def constant(self) -> object:
        """A large value to which the course refers, and which snapshots need not copy."""
        return self

    def is_on_the_line_of(self, other: "Subject") -> bool:
        """Whether both are free drives on one line, which then keeps the weather that the user has chosen."""
        return isinstance(self, LineSubject) and isinstance(other, LineSubject) and self.line is other.line

    @property
    def takes_the_users_baseline(self) -> bool:
        """Lessons and free drives do. Other scenarios are tests, whose verdict is no matter of taste."""
        return False

    def in_baseline(self, baseline: BaselineName) -> Self:
        """One that must keep its own gives a warning."""
        return self

    def settled(self, preferred: BaselineName) -> Self:
        """In the user's baseline, if it was opened without any."""
        return self

    def begin(self) -> Course:
        return Course(Simulation())


@dataclass(eq=False)
class LineSubject(Subject):
    line: Line
    file: Path
    vehicle: str  # a key of VEHICLES
    trains: Mapping[str, Vehicle] = field(default_factory=lambda: VEHICLES)  # a recording brings its own
    baseline: BaselineName | None = None  # None: the train's

    def __post_init__(self) -> None:
        self.title, self.summary = sentence(self.line.title), sentence(self.line.summary)
        self.features, self.path = self.line.features, self.file
        self.about = {"title": self.line.title, "vehicle": self.vehicle}

    @property
    def takes_the_users_baseline(self) -> bool:
        return True

    def in_baseline(self, baseline: BaselineName) -> Self:
        return replace(self, baseline=baseline)

    def settled(self, preferred: BaselineName) -> Self:
        return self if self.baseline else self.in_baseline(preferred)

    def begin(self) -> Course:
        simulation = self.line.simulation(self.trains[self.vehicle].in_baseline(self.baseline))
        simulation.signaller.go_on_duty(seed=0)
        return Course(simulation)


def line_subject(path: Path) -> LineSubject:
    line = find_line(path)
    return LineSubject(line, path, line.vehicle)
