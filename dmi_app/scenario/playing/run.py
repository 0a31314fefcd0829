"""One scenario in one combination, cycle by cycle. It can be pickled at any moment."""

from dmi_app.errors import InputError
from dmi_app.scenario.playing.sequencer import Sequencer
from dmi_app.scenario.playing.step_in_play import Attempt
from dmi_app.scenario.playing.wrong_button import Detour
from dmi_app.scenario.reading.combination_script import make_script
from dmi_app.scenario.reading.scenario_file import Combination, Scenario
from dmi_app.scenario.reading.step_reader import Step
from dmi_app.scenario.results import RunResult, StepResult, Verdict
from dmi_app.scenario.size_limits import SIMULATED_S
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Scene
from dmi_app.world.actions import Action
from dmi_app.world.trace import TraceEntry
from obu_core.interfaces import DriverInput, Enter, Press

_CYCLES_AFTER_USER_ACTION = 5


class Run:
    """`steps` begins with the start conditions and ends with the end conditions."""

    def __init__(self, scenario: Scenario, combination: Combination, variant: str | None = None) -> None:
        variants = scenario.variants(combination)
        if variant is not None and variant not in variants:
            raise InputError(f"{scenario.id} has no variant '{variant}' in {combination}")
        self.combination = combination
        self.variant = variants[0] if variant is None else variant
        self._heading = scenario.id, scenario.title, scenario.summary, scenario.clauses
        script = make_script(scenario, combination, self.variant)
        self.simulation = script.cold_simulation()
        self.setting = script.setting
        self.seed = scenario.seed
        self.has_signaller = script.has_calls
        self.steps = (Step(None, "Start conditions"), *script.steps)
        self.entries: list[TraceEntry] = []  # what crossed an interface in the last cycle
        self.pending: DriverInput | None = None
        self.waits_for_user = False
        self.scene = Scene(self.simulation, script.accuracy_m)
        self._preparation: Sequencer | None = Sequencer(script.preparation, self.variant)
        self._sequencer = Sequencer(script.steps, self.variant)
        self._started: StepResult | None = None
        self._free_cycles = 0
        self._lull: Lull | None = None
        self._detour: Detour | None = None  # the user has done something else in place of the pending input
        self._is_leading_back = False  # `pending` is not the step's own input
        self._preparation.judge(self.scene)

    @property
    def current(self) -> int:
        return 0 if self._preparation else 1 + self._sequencer.current

    @property
    def finished(self) -> bool:
        return self._sequencer.finished

    @property
    def results(self) -> list[StepResult | None]:
        return [self._started, *self._sequencer.results]

    @property
    def verdict(self) -> Verdict | None:
        return self.result().verdict if self.finished else None

    def cycle(self) -> bool:
        """Runs 100 ms. Returns False, and does nothing, while time stands still for the user."""
        sequencer, scene = self._preparation or self._sequencer, self.scene
        if sequencer.finished:
            self.entries = self.simulation.step()
            return True
        if self._lull:
            self.entries = entries = self.simulation.step()
            if entries:
                scene.take(entries)
            if not self._lull.lasts():
                self._judge(sequencer)
            return True
        if self.pending is not None:
            if not self._is_users_turn():
                self.apply(self.pending)
            elif not self._free_cycles:
                return False
        if is_users_cycle := self._free_cycles > 0:
            self._free_cycles -= 1
        sequencer.act(scene)
        self.entries = self.simulation.step()
        scene.take(self.entries)
        if is_users_cycle and self._is_users_turn() and sequencer.attempt:
            sequencer.attempt.excuse(scene)
        self._judge(sequencer)
        return True

    def apply(self, action: Action) -> None:
        """Any action of the world. The driver input that is pending counts as the step's."""
        self.simulation.apply(action)
        attempt = (self._preparation or self._sequencer).attempt
        if attempt and self.pending is not None and agrees(action, self.pending):
            self.pending = None
            if not self._is_leading_back:
                attempt.input_given(self.scene)
                self._detour = None
        elif self.pending is not None or (attempt and attempt.is_at_the_dmi and isinstance(action, Press)):
            self._free_cycles = _CYCLES_AFTER_USER_ACTION
            self._detour = self._detour or Detour.leaving(self.simulation.display)

    def result(self) -> RunResult:
        """Steps without a verdict yet count as not reached."""
        time_s = self.simulation.now_ms / 1000
        steps = tuple(
            result
            or StepResult(
                step.ref,
                step.say,
                Verdict.NOT_REACHED,
                time_s,
                "the run was not finished",
                generated=step.caption,
            )
            for step, result in zip(self.steps, self.results, strict=True)
        )
        collision, baseline = self.simulation.collision, self.setting.vehicle.configuration.baseline
        return RunResult(*self._heading, *self.combination, time_s, steps, (), collision, baseline)

    def _is_users_turn(self) -> bool:
        return self.waits_for_user and self._preparation is None

    def _judge(self, sequencer: Sequencer) -> None:
        scene = self.scene
        sequencer.judge(scene)
        if self.simulation.now_ms >= SIMULATED_S * 1000 and not sequencer.finished:
            sequencer.give_up(scene, f"no verdict in {SIMULATED_S / 3600:g} h, the limit for a run")
        if sequencer is self._preparation and sequencer.finished:
            self._begin_steps(sequencer)
            sequencer = self._sequencer
        self._find_pending(sequencer.attempt)
        self._lull = None if self._detour or self._free_cycles else sequencer.lull(scene)

    def _find_pending(self, attempt: Attempt | None) -> None:
        if not (attempt and attempt.is_acting):
            self.pending = self._detour = None
            return
        self.pending = attempt.driver_input(self.scene) if attempt.is_at_the_dmi else None
        self._is_leading_back = self.pending is None
        if self._detour and self._is_leading_back:
            self.pending = self._detour.way_back(self.simulation.display)

    def _begin_steps(self, preparation: Sequencer) -> None:
        time_s, failure = self.simulation.now_ms / 1000, preparation.failure
        self._preparation = None
        result = StepResult(None, self.steps[0].say, Verdict.PASS, time_s, variant=self.variant)
        if failure:
            reason = f"{failure.say} {failure.reason}".strip()
            self._started = failure._replace(ref=None, say=result.say, reason=reason)
            self._sequencer.skip(time_s, "the start conditions were not reached")
            return
        checks = [
            checked
            for step, checked in zip(preparation.steps, preparation.results, strict=True)
            if checked and step.is_condition and step.looks
        ]
        self._started = result._replace(
            expected="; ".join(checked.expected for checked in checks),
            observed="; ".join(checked.observed for checked in checks),
            display=self.simulation.display,
        )
        if self.has_signaller:
            self.simulation.signaller.go_on_duty(self.seed)
        self._sequencer.accepts_collision = preparation.accepts_collision
        self.scene.horizon = self.scene.event_count
        self._sequencer.judge(self.scene)


def agrees(action: Action, wanted: DriverInput) -> bool:
    """An entry agrees if it has the values that the step names."""
    if isinstance(action, Enter) and isinstance(wanted, Enter):
        return all(value in action.values for value in wanted.values)
    return action == wanted
