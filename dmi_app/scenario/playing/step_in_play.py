"""One step while it is being played: first its tasks, then its look at the interfaces."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.scenario.reading.step_reader import Look, Step
from dmi_app.scenario.steps.event_checks import EventCheck
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Moment, Scene, Sighting
from dmi_app.scenario.steps.tasks import Doing, Task, WaitUntil
from dmi_app.scenario.steps.times_and_places import TIME, Bound
from dmi_app.world import trace_text
from dmi_app.world.trace import TraceEntry
from obu_core.interfaces import DriverInput

LOOK_BACK_MS = 500  # the outputs of one event come in any order
_LONGEST_STAND_MS = 120_000  # after which a place counts as out of reach
_HEADWAY_M = 50.0  # a train that creeps less far in that time counts as standing
_NEAR_MISSES = 3


class Outcome(NamedTuple):
    passed: bool
    moment: Moment
    expected: str
    observed: str
    entries: tuple[TraceEntry, ...] = ()


class Attempt:
    def __init__(self, step: Step, scene: Scene) -> None:
        self.step = step
        self._expects, self._forbids = step.look is Look.EXPECT, step.look is Look.NEVER
        self._take_up(step.tasks)
        self._began = self._opened = now = scene.now
        # When and where the train last moved, or the user was last awaited.
        self._active_ms, self._active_m = now.time_ms, now.front_m
        self._delivered: list[TraceEntry] = []
        self._open = list(step.events)
        self._matched: list[tuple[EventCheck, Sighting]] = []
        self._near_misses: deque[tuple[Sighting, EventCheck, str]] = deque(maxlen=_NEAR_MISSES)
        self._has_acted = self._has_looked = False
        self._awaited_mark = step.since  # a step that looks alongside may be yet to set it
        self.next_event = max(scene.horizon, scene.first_event_since(now.time_ms - LOOK_BACK_MS))
        self._go_back_to_mark(scene)

    @property
    def only_waits(self) -> bool:
        return not self.is_acting or not (self._doing is None or self.is_at_the_dmi)

    def waits_for_movement(self, scene: Scene) -> bool:
        if self._tasks:
            task = self._tasks[0]
            is_timed = isinstance(task, WaitUntil) and task.bound.point == TIME
            return self._doing is not None and task.longest_s is None and not is_timed
        window = self.step.window
        opens_further_on = window.opens is not None and window.opens.point != TIME
        return window.needs_movement or (
            opens_further_on and window.is_early(scene.now, scene.marks, self._opened)
        )

    def act(self, scene: Scene) -> Outcome | None:
        """Before a cycle: starts the next task, and with it all that need no waiting."""
        while self._doing is None and self._tasks and self._tasks[0].acts:
            task = self._tasks[0]
            doing = self._start(scene)
            try:
                applied = task.actions(scene, doing)
                for action in applied:
                    scene.simulation.apply(action)
            except InputError as error:
                return Outcome(False, scene.now, task.text, f"that this cannot be done: {error}")
            if applied:
                doing.is_first_action = not self._has_acted
                self._note_action(scene)
            is_over = applied and doing.awaited is None and not task.takes_time
            if is_over and len(self._tasks) > 1 and self._tasks[1].is_immediate:
                self._finish_task(scene)
        return None

    def driver_input(self, scene: Scene) -> DriverInput | None:
        """For a task at the DMI."""
        task, doing = self._tasks[0], self._doing or Doing(self._began, scene.now, scene.event_count)
        return task.driver_input(scene, doing) if not task.is_done(scene, doing) else None

    def input_given(self, scene: Scene) -> None:
        (self._doing or self._start(scene)).inputs_given += 1
        self._note_action(scene)

    def excuse(self, scene: Scene) -> None:
        """The cycle just run was the user's, and does not count against the step."""
        self._active_ms = scene.now.time_ms
        if self._doing and self._tasks[0].longest_s is not None:
            self._doing.started = scene.now

    def follow_tasks(self, scene: Scene) -> Outcome | None:
        """After a cycle: goes past the tasks that are done. There is an outcome only if one fails."""
        while self._tasks:
            task = self._tasks[0]
            if self._doing is None and task.acts:
                return None
            if not task.is_done(scene, self._doing or self._start(scene)):
                return self._overdue(task, scene)
            self._finish_task(scene)
        return None

    def look(self, scene: Scene) -> Outcome | None:
        """After a cycle, once the tasks are done: the outcome, as soon as there is one."""
        if not self.step.looks:
            observed = "; ".join(map(trace_text.describe, self._delivered)) or "done"
            return Outcome(True, scene.now, self.step.expected, observed, tuple(self._delivered))
        sightings = self._new_events(scene) if self.step.events else ()
        return self._expect(sightings, scene) if self._expects else self._watch(sightings, scene)

    def narrow(self, lull: Lull, scene: Scene) -> None:
        """After a cycle that brought no outcome: to all that `follow_tasks` or `look` would notice."""
        window, states = self.step.window, self.step.states
        if self._needs_movement:
            lull.end_by(self._active_ms + _LONGEST_STAND_MS)
            lull.end_within(_HEADWAY_M - abs(scene.now.front_m - self._active_m))
        if self._doing:
            self._tasks[0].narrow(lull, self._doing)
            lull.end_by(self._doing.started.time_ms + self._longest_ms)
            return
        lull.heeds_outputs |= bool(self.step.events)
        if window.longest_s is not None:
            lull.end_by(self._opened.time_ms + window.longest_s * 1000)
        tolerance = window.tolerance or 0.0
        if window.closes and not lull.end_before(window.closes, self._opened, tolerance):
            lull.end_by(0)
        is_early = window.opens and lull.end_before(window.opens, self._opened, -tolerance)
        if not self._expects:
            lull.states += () if is_early else [(state, not self._forbids) for state in states]
        elif not self._open:
            lull.states += [(state, False) for state in states if not state.holds(scene)][:1]

    def end_watch(self, scene: Scene) -> Outcome:
        window, now = self.step.window, scene.now
        if not self._has_looked and window.opens:
            return self._failed(now, f"that the window never opened, {window.seen(now)}")
        span = f"from {self._opened.time_ms / 1000:.1f} s to {now.time_ms / 1000:.1f} s"
        return Outcome(True, now, self.step.expected, f"as expected {span}")

    def came_early(self, watch: Outcome, scene: Scene) -> Outcome | None:
        """This step's failure, if what broke a watch is the event that it awaits for later."""
        window = self.step.window
        for sighting, check, _ in self._near_misses:
            moment = sighting.moment
            is_early = sighting.entry in watch.entries and window.is_early(moment, scene.marks, self._opened)
            if is_early and window.opens:
                missed = window.opens.missed_by(moment, scene.marks, self._opened)
                observed = f"{check.readings(sighting.entry)} {window.seen(moment)}, {missed}"
                return self._failed(moment, observed)._replace(entries=watch.entries)
        return None

    def _take_up(self, tasks: tuple[Task, ...]) -> None:
        self._tasks = tasks
        self._doing: Doing | None = None
        self.is_acting = bool(tasks)
        self.is_at_the_dmi = self.is_acting and tasks[0].interface == "DMI"
        self._needs_movement = self.step.window.needs_movement
        if tasks:
            task = tasks[0]
            longest_s = (None if self.step.looks else self.step.window.longest_s) or task.longest_s
            self._longest_ms = inf if longest_s is None else longest_s * 1000
            is_timed = isinstance(task, WaitUntil) and task.bound.point == TIME
            self._needs_movement = longest_s is None and not is_timed

    def _start(self, scene: Scene) -> Doing:
        self._doing = Doing(self._began, scene.now, scene.event_count)
        return self._doing

    def _note_action(self, scene: Scene) -> None:
        scene.horizon = scene.event_count
        if not self._has_acted:
            self._disregard_before(scene.event_count)
        self._has_acted = True

    def _go_back_to_mark(self, scene: Scene) -> None:
        if self._awaited_mark in scene.marks:
            self.next_event = scene.first_event_since(scene.marked_ms[self._awaited_mark])
            self._awaited_mark = None

    def _disregard_before(self, event: int) -> None:
        if self.step.since is None:
            self.next_event = max(self.next_event, event)

    def _finish_task(self, scene: Scene) -> None:
        doing = self._doing
        assert doing
        if doing.seen:
            self._delivered.append(doing.seen)
        if isinstance(self._tasks[0], WaitUntil):
            scene.horizon = max(scene.horizon, scene.first_event_since(scene.now.time_ms))
            self._disregard_before(scene.horizon)
        elif doing.is_first_action and doing.reached_ms is not None:  # nothing on the way there answers it
            self._disregard_before(scene.first_event_since(doing.reached_ms))
        self._take_up(self._tasks[1:])
        self._opened = replace(scene.now, front_m=self._began.front_m)
        self._active_ms = scene.now.time_ms

    def _overdue(self, task: Task, scene: Scene) -> Outcome | None:
        assert self._doing
        now = scene.now
        waited_ms = now.time_ms - self._doing.started.time_ms
        if waited_ms <= self._longest_ms and not self._is_stranded(now):
            return None
        observed = f"{task.obstacle(scene)}, after {waited_ms / 1000:.0f} s"
        return Outcome(False, now, f"that this is done: {task.text}", observed)

    def _is_stranded(self, now: Moment) -> bool:
        if not self._needs_movement:
            return False
        if abs(now.front_m - self._active_m) > _HEADWAY_M:
            self._active_ms, self._active_m = now.time_ms, now.front_m
        return now.time_ms - self._active_ms > _LONGEST_STAND_MS

    def _new_events(self, scene: Scene) -> list[Sighting]:
        self._go_back_to_mark(scene)
        if self._awaited_mark:
            return []
        first, self.next_event = self.next_event, scene.event_count
        return scene.events_from(first)

    def _match(self, sighting: Sighting, checks: list[EventCheck], scene: Scene) -> EventCheck | None:
        window, entry = self.step.window, sighting.entry
        for check in checks:
            if check.is_like(entry) and check.claim not in sighting.claims:
                difference = check.difference(entry, scene)
                if not difference and window.is_early(sighting.moment, scene.marks, self._opened):
                    difference = "too early"
                if not difference and window.is_late(sighting.moment, scene.marks, self._opened):
                    difference = "too late"
                if not difference:
                    return check
                self._near_misses.append((sighting, check, difference))
        return None

    def _expect(self, sightings: Sequence[Sighting], scene: Scene) -> Outcome | None:
        step, now = self.step, scene.now
        window = step.window
        for sighting in sightings:
            while check := self._match(sighting, self._open, scene):
                sighting.claims += (check.claim,)
                self._open.remove(check)
                self._matched.append((check, sighting))
        is_late = window.is_late(now, scene.marks, self._opened)
        is_first_look, self._has_looked = not self._has_looked, True
        if is_late and is_first_look and (step.states or (self._open and step.since is None)):
            return self._begun_too_late(scene)
        if not self._open and all(check.holds(scene) for check in step.states):
            if not step.states:
                return self._passed(self._matched[-1][1].moment, scene)
            if not window.is_early(now, scene.marks, self._opened):
                return self._mistimed("only", window.closes, scene) if is_late else self._passed(now, scene)
            if window.tolerance is not None:
                return self._mistimed("already", window.opens, scene)
        if is_late or self._is_stranded(now):
            return self._failed(now, f"{self._what_is_wrong(scene)} {window.seen(now)}")
        return None

    def _watch(self, sightings: Sequence[Sighting], scene: Scene) -> Outcome | None:
        step, now = self.step, scene.now
        window = step.window
        for sighting in sightings:
            if check := self._match(sighting, self._open, scene):
                observed = f"{check.readings(sighting.entry)} {window.seen(sighting.moment)}"
                return self._failed(sighting.moment, observed)._replace(entries=(sighting.entry,))
        if window.is_late(now, scene.marks, self._opened):
            is_missed = not self._has_looked and not window.is_early(now, scene.marks, self._opened)
            return self._begun_too_late(scene) if is_missed else self.end_watch(scene)
        if not window.is_early(now, scene.marks, self._opened):
            self._has_looked = True
            for state in step.states:
                if state.holds(scene) is self._forbids:
                    return self._failed(now, f"{state.seen(scene)} {window.seen(now)}")
        if self._is_stranded(now):
            return self._failed(now, f"the train standing short of that place {window.seen(now)}")
        return None

    def _mistimed(self, when: str, bound: Bound | None, scene: Scene) -> Outcome:
        missed = f", {bound.missed_by(scene.now, scene.marks, self._opened)}" if bound else ""
        return self._failed(scene.now, f"it {when} {self.step.window.seen(scene.now)}{missed}")

    def _begun_too_late(self, scene: Scene) -> Outcome:
        """That is the scenario's fault, and says nothing about the on-board."""
        return self._failed(
            scene.now,
            f"that the window was over before the step began, {self.step.window.seen(scene.now)}: what comes "
            "before it lasted too long; change the order, the speed or the distances, or use 'alongside'",
        )

    def _what_is_wrong(self, scene: Scene) -> str:
        wrong = [check.seen(scene) for check in self.step.states if not check.holds(scene)]
        if self._open:
            wrong += [
                f"{check.readings(sighting.entry)} at {sighting.moment.time_ms / 1000:.1f} s ({difference})"
                for sighting, check, difference in self._near_misses
                if check in self._open
            ]
            wrong.append(self._open[0].missing)
        return "; ".join(dict.fromkeys(wrong))

    def _passed(self, moment: Moment, scene: Scene) -> Outcome:
        seen = [check.readings(sighting.entry) for check, sighting in self._matched]
        seen += [check.seen(scene) for check in self.step.states]
        entries = (*self._delivered, *(sighting.entry for _, sighting in self._matched))
        observed = f"{'; '.join(dict.fromkeys(seen))} {self.step.window.seen(moment)}"
        return Outcome(True, moment, self.step.expected, observed, entries)

    def _failed(self, moment: Moment, observed: str) -> Outcome:
        return Outcome(False, moment, self.step.expected, observed)
