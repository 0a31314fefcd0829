"""The mistakes that a drive shows, each with its moment, and with an earlier one from which to do better."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import NamedTuple

from dmi_app.scenario.results import Verdict
from dmi_app.training.assessment import Finding
from dmi_app.training.debriefing.judged_drive import JudgedDrive
from dmi_app.training.lesson import USUAL_LIMITS, Limits
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.training.logbook import Kind, Logbook, Note, Point
from dmi_app.training.rules.table import RULES, Key
from dmi_app.words import _
from obu_core.terms import KMH, Status

Drive = LessonRun | JudgedDrive

_SAME_MISTAKE_MS = 5_000
_SAME_BOUT_MS = 20_000
_TO_REACT_MS = 15_000
_TO_SETTLE_MS = 3_000
_TO_ENTER_MS = 60_000
_EASY_BRAKING_MPS2, _TO_BEGIN_BRAKING_S = 0.4, 8
_K = Key
_NEED_NO_STOP = {_K.OVERSPEED, _K.ACKNOWLEDGEMENT, _K.PANTOGRAPH, _K.MAIN_SWITCH, _K.AIR_INTAKE, _K.HORN}
_LIE_IN_THE_STOP = {_K.STOP, _K.NON_STOPPING, _K.SAFE_AREA}
_ARE_ENTERED = {_K.TRAIN_DATA, _K.RUNNING_NUMBER, _K.INSTRUCTION_CHECKED}


class Lapse(NamedTuple):
    rule: Key
    note: Note  # its worst moment
    onset_ms: int
    retry_ms: int
    is_taken_back: bool = False

    @property
    def name(self) -> str:
        return RULES[self.rule].name

    @property
    def last_ms(self) -> int:
        """A request is noted when it comes, but is a mistake only once it has waited."""
        return self.note.time_ms + (round(self.note.amount * 1000) if self.rule is Key.ACKNOWLEDGEMENT else 0)

    def is_like(self, other: "Lapse") -> bool:
        """Whether a replay has met the same mistake again."""
        return self.rule is other.rule and abs(self.onset_ms - other.onset_ms) <= _SAME_MISTAKE_MS


def limits_of(drive: Drive) -> Limits:
    return drive.lesson.limits if isinstance(drive, LessonRun) else USUAL_LIMITS


def lapses_in(drive: Drive) -> list[Lapse]:
    """The rules that were broken and the limits that were exceeded."""
    logbook, limits = drive.logbook, limits_of(drive)
    return [
        _lapse(finding.rule, bout[0], logbook, limits)._replace(note=_worst(bout))
        for finding in drive.findings()
        if finding.met is False
        for bout in _bouts(_at_fault(finding, logbook, limits))
    ]


def failed_task(run: LessonRun) -> Lapse | None:
    """Unless it is a broken rule or a collision that failed it, which is a mistake by itself."""
    logbook = run.logbook
    told = [note.text for note in logbook.notes if note.kind in (Kind.BREACH, Kind.COLLISION)]
    for number, result in enumerate(run.results[: len(run.steps) - len(run.findings())]):
        if result and result.verdict is Verdict.FAIL and not any(it in result.reason for it in told):
            return task_undone(run, number, result.reason)
    return None


def task_undone(run: LessonRun, step: int, reason: str = "") -> Lapse:
    """The task to which that step belongs, at the present moment."""
    logbook = run.logbook
    task = run.steps[max((it for it in run.task_numbers if it <= step), default=step)].caption
    if run.simulation.now_ms - logbook.began_ms >= run.lesson.limits.time_s * 1000:
        text = _("The time ran out before this task was done: $task", task=task)
    else:
        text = _("This task was not done: $task", task=task)
    note = _moment(logbook, text)._replace(detail=reason)
    done = [result for number in run.task_numbers if number < step and (result := run.results[number])]
    ends_ms = (round(it.time_s * 1000) for it in done)
    began_ms = max((it for it in ends_ms if it <= note.time_ms - _TO_REACT_MS), default=logbook.began_ms)
    return Lapse(Key.TASK, note, began_ms, began_ms)


def _moment(logbook: Logbook, text: str) -> Note:
    """It is not left in the logbook."""
    return logbook.notes.pop(logbook.note(Kind.TASK, text))


def _at_fault(finding: Finding, logbook: Logbook, limits: Limits) -> Sequence[Note]:
    match finding.rule:
        case Key.OVERSPEED:
            return [it for it in logbook.of_kind(Kind.OVERSPEED) if it.amount > limits.overspeed_kmh]
        case Key.ACKNOWLEDGEMENT:
            slow = (
                it for it in logbook.of_kind(Kind.ACKNOWLEDGEMENT) if it.amount > limits.acknowledgement_s
            )
            return [_with_its_wait(it) for it in slow]
        case Key.INTERVENTION:  # those that the lesson provokes are seldom for speed
            return sorted(finding.notes, key=_is_for_speed)[limits.interventions :]
        case Key.WRONG_ACTION:
            return finding.notes[limits.wrong_actions :]
        case Key.STOP if not finding.notes:
            return [_moment(logbook, _("The train did not come to a stand at the mark"))]
    return finding.notes


def _bouts(notes: Sequence[Note]) -> list[list[Note]]:
    """Whoever keeps the power on is too fast and is braked again and again. That is one mistake of each."""
    bouts: list[list[Note]] = []
    for note in sorted(notes, key=attrgetter("time_ms")):
        is_of_speed = note.kind is Kind.OVERSPEED or (note.kind is Kind.INTERVENTION and _is_for_speed(note))
        if bouts and is_of_speed and note.time_ms - bouts[-1][-1].time_ms <= _SAME_BOUT_MS:
            bouts[-1].append(note)
        else:
            bouts.append([note])
    return bouts


def _worst(bout: Sequence[Note]) -> Note:
    note = max(bout, key=attrgetter("amount"))
    if len(bout) == 1:
        return note
    return note._replace(
        text=_("$what. This happened $count times in a row.", what=note.text, count=len(bout))
    )


def _with_its_wait(note: Note) -> Note:
    text = _("$request. You let it wait for $seconds s.", request=note.text, seconds=f"{note.amount:.0f}")
    return note._replace(text=text)


def _is_for_speed(note: Note) -> bool:
    return note.display.limits is not None and note.display.limits.status is Status.INTERVENTION


def _lapse(rule: Key, note: Note, logbook: Logbook, limits: Limits) -> Lapse:
    onset_ms, is_speeding = note.time_ms, rule is Key.OVERSPEED or _is_for_speed(note)
    if is_speeding:
        onset_ms = next((it.time_ms for it in _back_from(logbook, onset_ms) if not _is_fast(it)), onset_ms)
    retry_ms = onset_ms - (_TO_ENTER_MS if rule in _ARE_ENTERED else _TO_REACT_MS)
    if rule is Key.OWN_BRAKE and note.speed_kmh == 0:
        unbraked = (it.time_ms for it in _back_from(logbook, retry_ms) if not it.braking)
        retry_ms = next(unbraked, 0) - _TO_SETTLE_MS
    elif rule in _LIE_IN_THE_STOP or (note.speed_kmh and not is_speeding and rule not in _NEED_NO_STOP):
        place_m = limits.stop.at_m if limits.stop and rule is Key.STOP else note.front_m
        way = 1 if note.front_m >= logbook.points[0].front_m else -1
        early = (it for it in _back_from(logbook, retry_ms) if _can_stop(it, (place_m - it.front_m) * way))
        retry_ms = next((it.time_ms for it in early), 0)
    return Lapse(rule, note, onset_ms, max(logbook.began_ms, retry_ms))


def _back_from(logbook: Logbook, time_ms: int) -> Iterator[Point]:
    count = bisect_right(logbook.points, time_ms, key=attrgetter("time_ms"))
    return (logbook.points[index] for index in reversed(range(count)))


def _is_fast(point: Point) -> bool:
    return point.permitted_kmh is not None and point.speed_kmh > point.permitted_kmh


def _can_stop(point: Point, room_m: float) -> bool:
    speed_mps = point.speed_kmh * KMH
    needed_m = speed_mps * _TO_BEGIN_BRAKING_S + speed_mps**2 / (2 * _EASY_BRAKING_MPS2)
    return room_m >= needed_m and not point.braking
