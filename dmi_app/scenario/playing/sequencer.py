"""Plays a list of steps in order, with those that look alongside, and stops at the first failure."""

from collections.abc import Sequence
from dataclasses import replace

from dmi_app.scenario.playing.step_in_play import LOOK_BACK_MS, Attempt, Outcome
from dmi_app.scenario.reading.step_reader import Look, Step
from dmi_app.scenario.results import StepResult, Verdict
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.times_and_places import OWN_MARKS, TIME
from dmi_app.world import trace_text
from dmi_app.world.trace import Interface
from dmi_app.world.train.collision import Collision
from obu_core.language import UNKNOWN_TIME, Message

_KINDS = {**trace_text.CARRIERS, Interface.JRU: "jru"}
_TIDY_EVERY_MS = 5000  # no lull goes past such a time, of which the limit for a run is one


class Sequencer:
    """The last step begins only when all the others have their verdict."""

    def __init__(self, steps: Sequence[Step], variant: str) -> None:
        self.steps = steps
        self.results: list[StepResult | None] = [None] * len(steps)
        self.current = 0
        self.finished = not steps
        self.failure: StepResult | None = None
        self.attempt: Attempt | None = None
        self.accepts_collision = False  # there has been one, as the scenario expects
        self._variant = variant
        self._settled_ms = -1  # when a step last got its verdict
        self._alongside: dict[int, Attempt] = {}
        self._overtaken: set[int] = set()  # each begins, alongside, once the step before it has passed
        self._rivals = _timed_rivals(steps)
        self._last_to_look_far_back = max((i for i, step in enumerate(steps) if step.since), default=-1)

    def act(self, scene: Scene) -> None:
        if self.attempt and self.attempt.is_acting and (outcome := self.attempt.act(scene)):
            self._settle(self.current, outcome, scene)

    def judge(self, scene: Scene) -> None:
        collision = scene.simulation.collision
        if collision and not self.accepts_collision:
            self._meet(collision, scene)
        self._advance(scene)
        if self._alongside:
            self._judge_alongside(scene)
            if not self._alongside:
                self._advance(scene)
        if collision:
            self._end_waits_for_movement(collision, scene)
        if scene.now.time_ms % _TIDY_EVERY_MS == 0 and self.current > self._last_to_look_far_back:
            needed = [attempt.next_event for attempt in self._in_play() if attempt.step.events]
            scene.forget_before(min([scene.first_event_since(scene.now.time_ms - LOOK_BACK_MS), *needed]))

    def lull(self, scene: Scene) -> Lull | None:
        """What follows the cycle just judged. A verdict in it may be news to the other steps."""
        now, attempt = scene.now, self.attempt
        if now.time_ms == self._settled_ms or (attempt and not attempt.only_waits):
            return None
        lull = Lull(scene, (now.time_ms // _TIDY_EVERY_MS + 1) * _TIDY_EVERY_MS)
        for waiting in self._in_play():
            waiting.narrow(lull, scene)
        if (rival := self._rivals.get(self.current)) and (window := self.steps[rival].window).opens:
            lull.end_before(window.opens, now, -(window.tolerance or 0.0))
        return lull

    def give_up(self, scene: Scene, observed: str, reason: str = "") -> None:
        index = self._foremost()
        self._settle(index, Outcome(False, scene.now, self.steps[index].expected, observed), scene, reason)

    def skip(self, time_s: float, reason: str) -> None:
        """Gives every step that has no verdict yet the verdict that it was not reached."""
        for index, step in enumerate(self.steps):
            if self.results[index] is None:
                self.results[index] = self._unplayed(step, Verdict.NOT_REACHED, time_s, reason)
        self._go_to(len(self.steps))
        self._alongside.clear()

    def _foremost(self) -> int:
        return next(iter(self._alongside)) if self.attempt is None and self._alongside else self.current

    def _meet(self, collision: Collision, scene: Scene) -> None:
        """It fails the watch that forbids it, or else the current step, unless a step is yet to expect it."""
        unjudged = (step for step, result in zip(self.steps, self.results, strict=True) if result is None)
        self.accepts_collision = self.finished or any(step.wants_collision for step in unjudged)
        if not self.accepts_collision:
            forbidding = (index for index in self._alongside if self.steps[index].wants_collision is False)
            self._fail_by(collision, next(forbidding, self._foremost()), scene)

    def _end_waits_for_movement(self, collision: Collision, scene: Scene) -> None:
        for index, attempt in (*self._alongside.items(), (self.current, self.attempt)):
            if not (attempt and attempt.waits_for_movement(scene)):
                continue
            if self.steps[index].wants_collision:
                words = f"that the train cannot get any further. {collision.words.removesuffix('.')}"
                self._settle(index, Outcome(False, scene.now, "the train to get there first", words), scene)
            else:
                self._fail_by(collision, index, scene)
            return

    def _fail_by(self, collision: Collision, index: int, scene: Scene) -> None:
        outcome = Outcome(False, scene.now, self.steps[index].expected, collision.words)
        self._settle(index, outcome, scene, collision.words)

    def _in_play(self) -> list[Attempt]:
        return [*self._alongside.values(), self.attempt] if self.attempt else [*self._alongside.values()]

    def _go_to(self, index: int) -> None:
        self.current, self.attempt, self.finished = index, None, index == len(self.steps)

    def _advance(self, scene: Scene) -> None:
        while attempt := self.attempt or self._begin_attempt(scene):
            index = self.current
            if attempt.is_acting and (outcome := attempt.follow_tasks(scene)):
                self._settle(index, outcome, scene)
            elif attempt.is_acting:
                return
            elif attempt.step.alongside:  # it looks after the others have made their claims
                self._alongside[index] = attempt
                self._go_to(index + 1)
            elif outcome := attempt.look(scene):
                self._settle(index, outcome, scene)
            elif index in self._rivals and self.steps[rival := self._rivals[index]].is_due(scene):
                self._overtaken.update(range(index + 1, rival))
                self._alongside[index] = attempt
                self._go_to(rival)
            else:
                return

    def _begin_attempt(self, scene: Scene) -> Attempt | None:
        while not self.finished and (step := self.steps[self.current]).not_applicable:
            time_s, reason = scene.now.time_ms / 1000, step.not_applicable
            self.results[self.current] = self._unplayed(step, Verdict.NOT_APPLICABLE, time_s, reason)
            self._go_to(self.current + 1)
        if not self.finished and not (self._alongside and self.current == len(self.steps) - 1):
            self.attempt = Attempt(self.steps[self.current], scene)
        return self.attempt

    def _judge_alongside(self, scene: Scene) -> None:
        for index, attempt in list(self._alongside.items()):
            watched = attempt.step.steps_to_watch
            outcome = attempt.look(scene)
            if outcome is None and watched is not None and self.current > index + watched:
                outcome = attempt.end_watch(scene)
            if outcome:
                del self._alongside[index]
                # An event that the current step awaits for later fails that step, not an unnumbered watch.
                is_aside = not outcome.passed and attempt.step.ref is None
                early = self.attempt.came_early(outcome, scene) if self.attempt and is_aside else None
                self._settle(self.current if early else index, early or outcome, scene)
                if self.failure:
                    return
                if index + 1 in self._overtaken:
                    self._alongside[index + 1] = Attempt(self.steps[index + 1], scene)

    def _settle(self, index: int, outcome: Outcome, scene: Scene, reason: str = "") -> None:
        step, time_s = self.steps[index], outcome.moment.time_ms / 1000
        reason = "" if outcome.passed else reason or _reason(outcome, scene)
        result = StepResult(
            step.ref,
            step.say,
            Verdict.PASS if outcome.passed else Verdict.FAIL,
            time_s,
            reason,
            outcome.expected,
            outcome.observed,
            step.interfaces,
            self._variant,
            display=scene.simulation.display if step.on_display or not outcome.passed else None,
            messages=tuple((_KINDS[e.interface], e.data) for e in outcome.entries if e.data),
            generated=step.caption,
        )
        self.results[index], self._settled_ms = result, scene.now.time_ms
        if not outcome.passed:
            self.failure = result
            self.skip(time_s, "an earlier step failed" if step.ref is None else f"step {step.ref} failed")
            return
        if step.mark:
            time_ms, stamp_ms = outcome.moment.time_ms, _stamp_ms(outcome)
            scene.marks[step.mark] = replace(outcome.moment, time_ms=stamp_ms)
            scene.marked_ms[step.mark] = min(time_ms, max(stamp_ms, time_ms - LOOK_BACK_MS))
        if index == self.current:
            self._go_to(index + 1)

    def _unplayed(self, step: Step, verdict: Verdict, time_s: float, reason: str) -> StepResult:
        result = StepResult(step.ref, step.say, verdict, time_s, reason, step.expected, "", step.interfaces)
        return result._replace(variant=self._variant, generated=step.caption)


def _timed_rivals(steps: Sequence[Step]) -> dict[int, int]:
    """For a step at a place, the next one at a time from a mark, with nothing but looks between them.

    Which of the two comes first depends on the speed and the length of the train, so either may.
    """
    rivals: dict[int, int] = {}
    rival = None
    for index, step in reversed(list(enumerate(steps))):
        at = step.window.opens if step.window.tolerance is not None else None
        if step.tasks or step.alongside or step.look is not Look.EXPECT or step.not_applicable:
            rival = None
        elif at and at.point == TIME:
            rival = index if at.where.mark not in (None, *OWN_MARKS) else None
        elif step.mark:
            rival = None
        elif at and rival is not None:
            rivals[index] = rival
    return rivals


def _reason(outcome: Outcome, scene: Scene) -> str:
    """With what the on-board last refused or braked for, as that is so often the cause."""
    reason, reaction = f"expected {outcome.expected}; saw {outcome.observed}", scene.last_reaction
    if protection := scene.simulation.condition_work.protection:
        reason += f". At {protection.time_ms / 1000:.1f} s: {protection.words.removesuffix('.')}"
    if reaction is None:
        return reason
    return f"{reason}. The on-board said at {reaction.time_ms / 1000:.1f} s: {reaction.value}"


def _stamp_ms(outcome: Outcome) -> int:
    """The time of a radio message is its time stamp, from which the timers of the SRS count."""
    for entry in reversed(outcome.entries):
        decoded = trace_text.decode(entry) if entry.interface is Interface.RTM else None
        if isinstance(decoded, Message) and decoded["T_TRAIN"] != UNKNOWN_TIME:
            return decoded["T_TRAIN"] * 10
    return outcome.moment.time_ms
