"""A lesson being driven: by its own steps, as a model, or by a trainee."""

from dataclasses import replace

from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.playing.sequencer import Sequencer
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.reading.step_reader import Look, Step
from dmi_app.scenario.results import StepResult, Verdict
from dmi_app.scenario.size_limits import SIMULATED_S
from dmi_app.scenario.steps import tasks
from dmi_app.training.assessment import Finding, assess
from dmi_app.training.lesson import read_lesson
from dmi_app.training.logbook import Kind, Logbook
from dmi_app.world.actions import CabAction, SetLever, SetSwitch, StopAnswering


class LessonRun(Run):
    """The points of the assessment follow the end conditions as further steps."""

    def __init__(self, scenario: Scenario, combination: Combination, variant: str | None = None) -> None:
        super().__init__(scenario, combination, variant)
        node = scenario.scope(combination, self.variant).filled(scenario.part("lesson"))
        self.lesson = read_lesson(node, self.setting)
        # Where in `steps` the trainee is told what to do.
        numbered = list(enumerate(self.steps[1:-1], 1))
        self.task_numbers = [number for number, step in numbered if step.say] or [n for n, _ in numbered]
        self._buttons = [
            task.button for step in self.steps for task in step.tasks if isinstance(task, tasks.PressButton)
        ]
        self.logbook = self._new_logbook()
        self._list_findings()

    @property
    def current(self) -> int:
        return len(self.steps) if self.finished else super().current

    @property
    def results(self) -> list[StepResult | None]:
        judged = [self._judged(finding) if self.finished else None for finding in self.findings()]
        return [*super().results, *judged]

    @property
    def mark_ahead_m(self) -> float | None:
        """How far it is to where the train must stop, unless that is an obstacle: to see it is the task."""
        stop, start_m = self.lesson.limits.stop, self.logbook.points[0].front_m
        if stop and any(it.start_m <= stop.at_m <= it.end_m for it in self.simulation.track.obstacles):
            return None
        return stop and (stop.at_m - self.simulation.train.front_m) * stop.way_from(start_m)

    def findings(self) -> list[Finding]:
        findings = assess(self.logbook, self.lesson.limits)
        return [it._replace(met=bool(it.met)) for it in findings] if self.finished else findings

    def cycle(self) -> bool:
        was_preparing, before, was_finished = self._preparation, self._sequencer.current, self.finished
        if not super().cycle():
            return False
        if was_preparing and not self._preparation:
            self._begin()
        elif not (was_preparing or was_finished):
            self._follow(before)
        return True

    def _begin(self) -> None:
        self.logbook = self._new_logbook()

    def _list_findings(self) -> None:
        played = self.steps[: 1 + len(self._sequencer.steps)]
        self.steps = (*played, *(Step(None, finding.name) for finding in self.findings()))

    def _new_logbook(self) -> Logbook:
        return Logbook(self.simulation, self.lesson.wrong_actions, self._buttons)

    def _amiss(self) -> list[str]:
        return []

    def _follow(self, index_before: int) -> None:
        self.logbook.follow(self.scene, self._amiss())
        if self.simulation.collision:
            self._list_findings()
        for index in range(index_before, self._sequencer.current):
            result = self._sequencer.results[index] if index + 1 in self.task_numbers else None
            if result and result.verdict is Verdict.PASS:
                self.logbook.note(Kind.TASK, result.caption)
        time_s = self.lesson.limits.time_s
        if self.simulation.now_ms - self.logbook.began_ms >= time_s * 1000 and not self.finished:
            self._sequencer.give_up(self.scene, f"the lesson's time of {time_s / 60:g} min run out")
            self.pending = None

    def _judged(self, finding: Finding) -> StepResult:
        time_ms = (finding.notes[0] if finding.notes else self.logbook.points[-1]).time_ms
        return StepResult(
            None,
            finding.name,
            Verdict.PASS if finding.met else Verdict.FAIL,
            time_ms / 1000,
            "" if finding.met else finding.reason,
            f"within the limit: {finding.limit}",
            finding.measured,
            variant=self.variant,
            display=finding.notes[0].display if finding.notes and not finding.met else None,
        )


class TraineeRun(LessonRun):
    """The steps keep their part as the trainer. What they would do as the driver is left to the trainee."""

    def __init__(self, scenario: Scenario, combination: Combination, variant: str | None = None) -> None:
        super().__init__(scenario, combination, variant)
        played = tuple(map(_left_to_the_trainee, self._sequencer.steps))
        self.steps = (self.steps[0], *played, *self.steps[1 + len(played) :])
        self._sequencer = Sequencer(played, self.variant)

    def _begin(self) -> None:
        super()._begin()
        self.simulation.apply(StopAnswering())
        self.simulation.apply(SetLever(0.0 if self.simulation.train.speed_mps else -1.0))

    def _amiss(self) -> list[str]:
        is_helped = self.simulation.governor or self.simulation.dialogue
        return ["The automatic driver was switched on"] if is_helped else []


def _left_to_the_trainee(step: Step) -> Step:
    kept: list[tasks.Task] = []
    for task in step.tasks:
        if not _is_the_drivers(task):
            kept.append(task)
        elif kept and isinstance(kept[-1], tasks.WaitUntil):
            kept.pop()  # it was the driver who waited
    step = replace(step, say=step.caption, tasks=tuple(kept))
    if step.look is Look.EXPECT and step.looks and not step.is_condition:
        return replace(step, window=step.window._replace(longest_s=SIMULATED_S))
    return step


def _is_the_drivers(task: tasks.Task) -> bool:
    if isinstance(task, tasks.Apply):
        return any(isinstance(it, CabAction) and not isinstance(it, SetSwitch) for it in task.applied)
    return task.interface == "DMI" or isinstance(task, tasks.Drive | tasks.WaitFor)
