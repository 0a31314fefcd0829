"""The debrief of an attempt as one HTML page, which says for each mistake how to do better."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from typing import NamedTuple

from dmi_app.lines.line import Feature
from dmi_app.scenario.reports.templates import filled
from dmi_app.scenario.results import Verdict
from dmi_app.training.attempt import Aids, Outcome
from dmi_app.training.debriefing import chart, wording
from dmi_app.training.debriefing.chart import Chart
from dmi_app.training.debriefing.lapses import Drive, Lapse, limits_of
from dmi_app.training.debriefing.ledger import Ledger
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.training.logbook import Kind, Note
from dmi_app.training.rules.table import RULES
from dmi_app.words import ENGLISH, Phrase, _, joined, km, sentence, translate
from dmi_app.world.signaller.calls import DRIVERS_SAYINGS
from dmi_app.world.signaller.wording import spoken
from obu_core.screen import Display

_MOST_MOMENTS = 12
_MOMENTS_OF_A_FINDING = 5
_STYLES = {Outcome.PASSED: "pass", Outcome.FAILED: "fail", Outcome.PRACTISED: "not_applicable"}
_MET = {True: ("pass", _("met")), False: ("fail", _("not met")), None: ("not_reached", _("not yet met"))}
_MET_AFTERWARDS = ("not_applicable", _("met after going back"))


class Setting(NamedTuple):
    """What the window knows beyond the run."""

    ledger: Ledger
    view: Callable[[Note], str] | None = None  # the view ahead as a data URI
    command: str = ""  # that repeats it
    features: Sequence[Feature] = ()


def debrief_page(
    drive: Drive, picture: Callable[[Display], str], setting: Setting | None = None, language: str = ENGLISH
) -> str:
    """`picture` gives the cab as a data URI. A drive that is not over is debriefed as far as it has got."""
    setting = setting or _setting_of(drive)
    ledger, logbook, stop = setting.ledger, drive.logbook, limits_of(drive).stop
    began_ms, lapses = logbook.began_ms, ledger.lapses
    return filled(
        "debrief.html",
        language=language,
        t=partial(translate, language=language),
        number=lambda value: f"{value:g}".replace(".", "." if language == ENGLISH else ","),
        words=wording.PAGE,
        heading=_("Debrief: $title", title=ledger.title),
        outcome=(
            _STYLES.get(ledger.outcome or Outcome.GIVEN_UP, "not_reached"),
            wording.OUTCOMES[ledger.outcome],
        ),
        explanation=wording.explained(ledger),
        particulars=_particulars(ledger),
        aids=_aids(ledger.attempt.aids),
        has_gone_back=ledger.attempt.aids.rewinds > 0,
        lapses=lapses,
        rules=RULES,
        when=partial(_when, began_ms),
        detail=lambda note: note.detail if language == ENGLISH or isinstance(note.detail, Phrase) else "",
        way_back=partial(_way_back, ledger),
        command=setting.command,
        findings=_findings(drive, lapses),
        tasks=_tasks(drive) if isinstance(drive, LessonRun) else (),
        calls=_calls(drive),
        moments=_moments(drive, lapses),
        briefing=drive.lesson.briefing if isinstance(drive, LessonRun) else (),
        by_place=Chart(logbook.points, lambda _time_ms, front_m: front_m / 1000, 0.1),
        by_time=Chart(logbook.points, lambda time_ms, _front_m: (time_ms - began_ms) / 1000, 10),
        features=[it._replace(label=sentence(it.label)) for it in setting.features or _features(drive)],
        stop_zone_m=stop and stop.zone_m(logbook.points[0].front_m),
        width=chart.WIDTH,
        height=chart.HEIGHT,
        picture=picture,
        view=setting.view,
    )


def _setting_of(drive: Drive) -> Setting:
    lesson, title = drive.result()[:2] if isinstance(drive, LessonRun) else ("", _("Judged drive"))
    ledger = Ledger(drive, lesson, title)
    ledger.follow(drive)
    return Setting(ledger)


def _features(drive: Drive) -> Sequence[Feature]:
    return drive.setting.line.features if isinstance(drive, LessonRun) and drive.setting.line else ()


def _clock(time_ms: float) -> str:
    return "{}:{:02}".format(*divmod(int(time_ms // 1000), 60))


def _when(began_ms: int, note: Note) -> str:
    time, speed = _clock(note.time_ms - began_ms), f"{note.speed_kmh:.0f}"
    return _("After $time min, at $place and $speed km/h", time=time, place=km(note.front_m), speed=speed)


def _way_back(ledger: Ledger, lapse: Lapse) -> str:
    how = _(
        "On the task side of the window, press “$button” under this mistake. It begins $seconds s earlier.",
        button=wording.RETRY,
        seconds=(lapse.note.time_ms - lapse.retry_ms) // 1000,
    )
    first = _("Leave exam mode first.") if ledger.attempt.is_exam else ""
    return joined(
        (first, how, "" if ledger.is_at_its_end else _("All mistakes are listed once you end or give up."))
    )


def _particulars(ledger: Ledger) -> list[tuple[str, str]]:
    attempt, is_lesson = ledger.attempt, isinstance(ledger.drive, LessonRun)
    return [
        (
            _("Trainee"),
            _("the automatic driver") if ledger.is_model else attempt.trainee or _("no name chosen"),
        ),
        (_("Date"), f"{datetime.fromisoformat(attempt.began):%Y-%m-%d %H:%M}"),
        (_("Lesson") if is_lesson else _("Line"), attempt.lesson),
        (_("Seed"), _("none") if attempt.seed is None else str(attempt.seed)),
        (_("Baseline"), str(attempt.baseline)),
        (_("Exam"), _("yes") if attempt.is_exam else _("no")),
        (_("Duration"), f"{_clock(attempt.duration_s * 1000)} min"),
        (_("Version"), f"etcs-dmi {attempt.version}"),
    ]


def _aids(aids: Aids) -> list[tuple[str, str]]:
    return [
        (_("Rewinds"), str(aids.rewinds)),
        (_("Hints shown"), str(aids.hints)),
        (_("Pauses"), str(aids.pauses)),
        (_("Highest time factor"), f"{aids.time_factor}×"),
        (_("Changes by a trainer"), str(aids.injections)),
    ]


def _findings(drive: Drive, lapses: Sequence[Lapse]) -> list[tuple[str, ...]]:
    undone = {it.rule for it in lapses if it.is_taken_back}
    return [
        (it.name, it.measured, it.limit, *(_MET_AFTERWARDS if it.met and it.rule in undone else _MET[it.met]))
        for it in drive.findings()
    ]


def _tasks(run: LessonRun) -> list[tuple[str, str, str]]:
    """The caption, the style and the verdict of each."""
    results = run.results
    rows: list[tuple[str, str, str]] = []
    for number in run.task_numbers:
        result = results[number]
        verdict, words = result.verdict if result else Verdict.NOT_REACHED, _("not done")
        if result and verdict is Verdict.PASS:
            words = _("done after $time min", time=_clock(result.time_s * 1000 - run.logbook.began_ms))
        elif verdict is Verdict.NOT_APPLICABLE:
            words = _("not applicable")
        elif verdict is Verdict.FAIL:
            words = _("failed")
        rows.append((run.steps[number].caption, str(verdict), words))
    return rows


def _calls(drive: Drive) -> list[tuple[str, str, str]]:
    began_ms, driver, signaller = drive.logbook.began_ms, _("Driver"), _("Signaller")
    return [
        (
            _clock(said.time_ms - began_ms),
            driver if said.saying in DRIVERS_SAYINGS else signaller,
            spoken(said),
        )
        for said in drive.simulation.signaller.log
        if said.time_ms >= began_ms
    ]


def _moments(drive: Drive, lapses: Sequence[Lapse]) -> list[Note]:
    """What was within the limits, and the tasks that were done. One picture of a moment is enough."""
    measured = (note for it in drive.findings() if it.met for note in it.notes[:_MOMENTS_OF_A_FINDING])
    by_time = {note.time_ms: note for note in (*drive.logbook.of_kind(Kind.TASK), *measured)}
    others = sorted(by_time.keys() - {it.note.time_ms for it in lapses})
    return [by_time[time_ms] for time_ms in others[:_MOST_MOMENTS]]
