"""What a run leaves behind: a verdict for each step."""

from enum import StrEnum, auto
from typing import NamedTuple

from dmi_app.world.trace import TraceEntry
from dmi_app.world.train.collision import Collision
from obu_core.screen import Display
from obu_core.terms import BaselineName, Level, Mode


class Verdict(StrEnum):
    PASS = auto()
    FAIL = auto()
    NOT_APPLICABLE = auto()
    NOT_REACHED = auto()


class StepResult(NamedTuple):
    ref: int | None
    say: str
    verdict: Verdict
    time_s: float
    reason: str = ""
    expected: str = ""
    observed: str = ""
    interfaces: tuple[str, ...] = ()
    variant: str = ""
    display: Display | None = None  # at the verdict of a DMI step or of a failure
    messages: tuple[tuple[str, bytes], ...] = ()  # "radio", "balise", "loop" or "jru", and the bits
    generated: str = ""  # the sentence of a step without `say`

    @property
    def caption(self) -> str:
        return self.say or self.generated


class RunResult(NamedTuple):
    """One combination. Its variants follow each other in `steps` and `trace`, each from time 0."""

    id: str
    title: str
    summary: str
    clauses: tuple[str, ...]
    level: Level
    mode: Mode
    simulated_s: float
    steps: tuple[StepResult, ...]
    trace: tuple[TraceEntry, ...] = ()
    collision: Collision | None = None  # the first
    baseline: BaselineName = BaselineName.V3_4_0

    @property
    def failure(self) -> StepResult | None:
        return next((step for step in self.steps if step.verdict is Verdict.FAIL), None)

    @property
    def verdict(self) -> Verdict:
        unfinished = any(step.verdict in (Verdict.FAIL, Verdict.NOT_REACHED) for step in self.steps)
        return Verdict.FAIL if unfinished else Verdict.PASS
