"""A lesson being driven: by its own steps, as a model, or by a trainee."""

from collections.abc import Sequence

from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.playing.sequencer import Sequencer
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.reading.step_reader import Step
from dmi_app.scenario.results import StepResult, Verdict
from dmi_app.scenario.steps import tasks
from dmi_app.training.assessment import Finding, assess
from dmi_app.training.lesson import read_lesson
from dmi_app.training.logbook import Kind, Logbook
from dmi_app.training.rules.examiner import NEED_A_SIGNALLER, OF_TRACK_CONDITIONS
from dmi_app.training.rules.table import RULES, Key
from dmi_app.training.train_sheet import sheet_rows
from dmi_app.training.trainee_steps import is_the_drivers, left_to_the_trainee
from dmi_app.words import _, joined
from dmi_app.world.actions import Action, SetLever, SetSwitch, StopAnswering, Switch
from dmi_app.world.simulation import Simulation
from obu_core.controls import Button, Field
from obu_core.terms import Mode
from obu_core.train import TrainData

_MODES_BY_SWITCH = {SetSwitch(Switch.POWERED, False): Mode.NP, SetSwitch(Switch.ISOLATED, True): Mode.IS}


class LessonRun(Run):
    """The points of the assessment follow the end conditions as further steps."""

    def __init__(self, scenario: Scenario, combination: Combination, variant: str | None = None) -> None:
        super().__init__(scenario, combination, variant)
        node = scenario.scope(combination, self.variant).filled(scenario.part("lesson"))
        self.lesson = read_lesson(node, self.setting)
        # Where in `steps` the trainee is told what to do.
        numbered = list(enumerate(self.steps[1:-1], 1))
        self.task_numbers = [number for number, step in numbered if step.say] or [n for n, _ in numbered]
        self._open_tasks = self.task_numbers
        self._called_for = _called_for(self.steps)
        self._asks_for_other_data = _enter_other_data(self.steps, self.setting.vehicle.data)
        self._has_calls, self.has_signaller = self.has_signaller, True
        self._spoilt: dict[int, str] = {}  # the tasks in which a rule was broken, and how
        self.simulation.condition_work.is_heeded |= self.lesson.format > 1
        self.logbook = self._new_logbook()
        self._list_findings()

    @property
    def current(self) -> int:
        return len(self.steps) if self.finished else super().current

    @property
    def results(self) -> list[StepResult | None]:
        judged = [self._judged(finding) if self.finished else None for finding in self.findings()]
        played = (
            self._as_judged(number, result)
            if result and result.verdict is Verdict.PASS and number in self.task_numbers
            else result
            for number, result in enumerate(super().results)
        )
        return [*played, *judged]

    @property
    def task_at_hand(self) -> int | None:
        """Its number in `steps`."""
        return max((number for number in self.task_numbers if number <= self.current), default=None)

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
        return Logbook(self.simulation, self.lesson.wrong_actions, self._called_for, self._waived())

    def _waived(self) -> set[Key]:
        """Format 1 knew no signaller, boards, equipment or sheet, and its own steps need not brake."""
        if self.lesson.format > 1:
            return set()
        waived = {Key.SPEED_BOARD, Key.OWN_BRAKE, Key.RUNAWAY, Key.TRAIN_DATA}
        if not self._has_calls:
            waived |= NEED_A_SIGNALLER - (set() if Button.EOA in self._called_for else {Key.OVERRIDE})
        if not self.simulation.condition_work.is_heeded:
            waived |= OF_TRACK_CONDITIONS
        return waived | ({Key.END_OF_AUTHORITY} if self.lesson.limits.interventions else set())

    def _as_judged(self, number: int, result: StepResult) -> StepResult | None:
        reason = self._spoilt.get(number)
        return result._replace(verdict=Verdict.FAIL, reason=reason) if reason else result

    def _amiss(self) -> list[str]:
        return []

    def _follow(self, index_before: int) -> None:
        logbook, noted = self.logbook, len(self.logbook.notes)
        logbook.follow(self.scene, self._amiss())
        if self.finished and not self._sequencer.failure:
            logbook.close()
        if len(logbook.notes) > noted:
            self._list_findings()
            task = max((number for number in self.task_numbers if number <= index_before + 1), default=0)
            for note in logbook.notes[noted:]:
                if note.rule:
                    self._spoilt.setdefault(task, joined((RULES[note.rule].name, note.text), ". "))
                elif note.kind is Kind.STOP and (overrun := self._overrun()):
                    self._spoilt.setdefault(task, overrun.reason)
        for number in self._open_tasks:
            if self._sequencer.results[number - 1]:
                self._open_tasks = [it for it in self._open_tasks if it != number]
                if (result := self.results[number]) and result.verdict is Verdict.PASS:
                    logbook.note(Kind.TASK, result.caption)
            elif number > self._sequencer.current:
                break
        time_s = self.lesson.limits.time_s
        if self.simulation.now_ms - self.logbook.began_ms >= time_s * 1000 and not self.finished:
            reason = _("The lesson's time of $minutes min has run out.", minutes=f"{time_s / 60:g}")
            self._sequencer.give_up(self.scene, reason, reason)
            self.pending = None

    def _overrun(self) -> Finding | None:
        findings = assess(self.logbook, self.lesson.limits)
        return next((it for it in findings if it.rule is Key.STOP and it.met is False), None)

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


def _called_for(steps: Sequence[Step]) -> list[Button | Mode]:
    deeds = [task for step in steps for task in step.tasks]
    applied = [action for task in deeds if isinstance(task, tasks.Apply) for action in task.applied]
    modes = [mode for action, mode in _MODES_BY_SWITCH.items() if action in applied]
    return [*(task.button for task in deeds if isinstance(task, tasks.PressButton)), *modes]


def _enter_other_data(steps: Sequence[Step], sheet: TrainData) -> bool:
    entries = (task.entry for step in steps for task in step.tasks if isinstance(task, tasks.EnterValues))
    rows = sheet_rows(sheet)
    return any(
        field is Field.TRAIN_TYPE or (field in rows and not f"{rows[field].value} ".startswith(f"{value} "))
        for entry in entries
        for field, value in entry.values
    )


def help_taken(simulation: Simulation) -> list[str]:
    is_helped = simulation.governor or simulation.dialogue or simulation.caller
    return [_("The automatic driver was switched on")] if is_helped else []


class TraineeRun(LessonRun):
    """The steps keep their part as the trainer. What they would do as the driver is left to the trainee."""

    def __init__(self, scenario: Scenario, combination: Combination, variant: str | None = None) -> None:
        self._done: list[Action] = []  # by the trainee
        super().__init__(scenario, combination, variant)
        switches = () if self.lesson.format == 1 else (Switch.POWERED, Switch.ISOLATED)
        played = tuple(
            left_to_the_trainee(step, number in self.task_numbers, switches, self._done)
            for number, step in enumerate(self._sequencer.steps, 1)
        )
        self.steps = (self.steps[0], *played, *self.steps[1 + len(played) :])
        self._sequencer = Sequencer(played, self.variant)

    def apply(self, action: Action) -> None:
        super().apply(action)
        if is_the_drivers(action) and not self._preparation:
            self._done.append(action)

    def _begin(self) -> None:
        super()._begin()
        self.simulation.apply(StopAnswering())
        self.simulation.apply(SetLever(0.0 if self.simulation.train.speed_mps else -1.0))

    def _amiss(self) -> list[str]:
        return help_taken(self.simulation)

    def _as_judged(self, number: int, result: StepResult) -> StepResult | None:
        """What has come about while the trainee did nothing at all is not the trainee's doing."""
        if self._done or number in self._spoilt:
            return super()._as_judged(number, result)
        reason = _("You have not touched a control.")
        return result._replace(verdict=Verdict.FAIL, reason=reason) if self.finished else None

    def _waived(self) -> set[Key]:
        binding = {Key.OWN_BRAKE, Key.RUNAWAY} | (set() if self._asks_for_other_data else {Key.TRAIN_DATA})
        return super()._waived() - binding
