"""A scenario as something to load into the desk."""

from dataclasses import dataclass, replace
from pathlib import Path
from random import randint
from typing import Self

from dmi_app.catalogue.batch import new_run
from dmi_app.catalogue.loading import in_baseline, takes_the_users_baseline
from dmi_app.desk.running.subject import Course, Subject
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.words import sentence
from dmi_app.world.actions import Action
from obu_core.interfaces import DriverInput
from obu_core.terms import BaselineName

_SEEDS = 9999  # short enough to be read out in a class


class ScriptedCourse(Course):
    """Beyond the start conditions the script never presses a button itself: the desk or the user does."""

    run: Run

    def __init__(self, run: Run) -> None:
        super().__init__(run.simulation)
        self.run = run

    @property
    def preparing(self) -> bool:
        return self.run.current == 0

    @property
    def awaited(self) -> DriverInput | None:
        return None if self.preparing else self.run.pending

    @property
    def finished(self) -> bool:
        return self.run.finished

    def apply(self, action: Action) -> None:
        self.run.apply(action)

    def cycle(self) -> bool:
        moved = self.run.cycle()
        self.run.waits_for_user = not self.preparing
        return moved


@dataclass(eq=False)
class ScenarioSubject(Subject):
    scenario: Scenario
    combination: Combination
    variant: str | None = None  # None: the first
    awaits_baseline: bool = False  # the desk is to put it in the user's

    def __post_init__(self) -> None:
        self.title = heading(self.scenario.id, sentence(self.scenario.title))
        self.summary, self.path = self.scenario.summary, Path(self.scenario.path)
        self.about = {"title": f"{self.title}, {self.combination.level} {self.combination.mode}"}

    @property
    def constant(self) -> object:
        return self.scenario

    @property
    def takes_the_users_baseline(self) -> bool:
        return takes_the_users_baseline(self.scenario)

    def in_baseline(self, baseline: BaselineName) -> Self:
        return replace(self, scenario=in_baseline(self.scenario, baseline), awaits_baseline=False)

    def settled(self, preferred: BaselineName) -> Self:
        return self.in_baseline(preferred) if self.awaits_baseline else self

    def with_seed(self, seed: int | None) -> Self:
        return replace(self, scenario=replace(self.scenario, seed=seed))

    def begin(self) -> Course:
        return ScriptedCourse(new_run(self.scenario, self.combination, self.variant))


class TraineeSubject(ScenarioSubject):
    """A lesson that the user drives. As a plain ScenarioSubject it drives itself."""

    def begin(self) -> Course:
        return ScriptedCourse(TraineeRun(self.scenario, self.combination, self.variant))


def is_model(subject: Subject) -> bool:
    """Whether it is a lesson that drives itself."""
    return type(subject) is ScenarioSubject and bool(subject.scenario.extras)


def fresh_seed() -> int | None:
    """Tests put another function in its place."""
    return randint(1, _SEEDS)


def heading(name: str, title: str) -> str:
    """A test case goes by its number; any other id would only repeat the title."""
    return f"{name}  {title}" if name[:1].isdigit() and name != title else title


def nearest_subject(scenario: Scenario, level: str | None, mode: str | None) -> ScenarioSubject:
    """In that level and mode as far as the scenario has them; the level counts more. A lesson gets a seed."""
    combination = max(scenario.combinations, key=lambda it: (it.level == level, it.mode == mode))
    if not scenario.extras:
        return ScenarioSubject(scenario, combination)
    subject = TraineeSubject(scenario, combination, awaits_baseline=takes_the_users_baseline(scenario))
    return subject.with_seed(fresh_seed()) if scenario.seed is None else subject
