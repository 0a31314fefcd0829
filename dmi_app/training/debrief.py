"""The debrief of a lesson as one HTML page: the assessment, the speed charts and the key moments."""

from collections.abc import Callable
from typing import NamedTuple

from dmi_app.scenario.reports.templates import filled
from dmi_app.scenario.results import Verdict
from dmi_app.training import debrief_chart
from dmi_app.training.assessment import Finding
from dmi_app.training.debrief_chart import Chart
from dmi_app.training.lesson_runs import LessonRun, TraineeRun
from dmi_app.training.logbook import Kind, Note
from obu_core.screen import Display

_MOMENTS_OF_A_FINDING = 5
_MOST_TASKS_PICTURED = 12
_HEADINGS = {
    Kind.TASK: "Task done",
    Kind.OVERSPEED: "Overspeed",
    Kind.INTERVENTION: "Brake intervention",
    Kind.ACKNOWLEDGEMENT: "Acknowledgement",
    Kind.WRONG_ACTION: "Wrong action",
    Kind.STOP: "Stop",
    Kind.COLLISION: "Collision",
    Kind.BREACH: "Rule broken",
}


class _Moment(NamedTuple):
    note: Note
    is_fault: bool

    @property
    def heading(self) -> str:
        heading = _HEADINGS[self.note.kind]
        return f"{heading}, {self.note.amount:.1f} s" if self.note.kind is Kind.ACKNOWLEDGEMENT else heading


def debrief_page(run: LessonRun, picture: Callable[[Display], str]) -> str:
    """`picture` gives the cab as a data URI. A lesson that is not over is debriefed as far as it has got."""
    logbook, findings, result = run.logbook, run.findings(), run.result()
    began_ms, stop = logbook.began_ms, run.lesson.limits.stop
    return filled(
        "debrief.html",
        result=result,
        lesson=run.lesson,
        verdict=run.verdict,
        by_trainee=isinstance(run, TraineeRun),
        began_s=began_ms / 1000,
        duration_s=(logbook.points[-1].time_ms - began_ms) / 1000,
        findings=findings,
        tasks=[result.steps[number] for number in run.task_numbers],
        moments=_moments(logbook.of_kind(Kind.TASK), findings),
        by_place=Chart(logbook.points, lambda _, front_m: front_m / 1000, 0.1),
        by_time=Chart(logbook.points, lambda time_ms, _: (time_ms - began_ms) / 1000, 10),
        features=run.setting.line.features if run.setting.line else (),
        stop_zone_m=stop and stop.zone_m(logbook.points[0].front_m),
        width=debrief_chart.WIDTH,
        height=debrief_chart.HEIGHT,
        picture=picture,
        Verdict=Verdict,
    )


def _moments(tasks_done: list[Note], findings: list[Finding]) -> list[_Moment]:
    """Of a task that ends in the very moment of a finding, the finding's picture is enough."""
    moments = [
        _Moment(note, finding.met is False)
        for finding in findings
        for note in finding.notes[:_MOMENTS_OF_A_FINDING]
    ]
    pictured = {moment.note.time_ms for moment in moments}
    others = {note.time_ms: note for note in tasks_done if note.time_ms not in pictured}
    moments += [_Moment(note, False) for note in list(others.values())[:_MOST_TASKS_PICTURED]]
    return sorted(moments, key=lambda moment: moment.note.time_ms)
