"""A trainee's way through the course: the next lesson, what to repeat and why, and each result."""

from collections.abc import Iterable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dmi_app.catalogue import course
from dmi_app.catalogue.loading import Entry
from dmi_app.desk.school.finger_list import FingerList
from dmi_app.desk.school.marks import COLOURS, SIGNS
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.card import Text
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.desk.widgets.tile import Tile
from dmi_app.training.attempt import Attempt, Outcome
from dmi_app.training.records.names import person
from dmi_app.training.records.summary import (
    OUTCOME_WORDS,
    Standing,
    broken_rules,
    commonest_mistakes,
    next_lesson,
    standings,
)
from dmi_app.words import _, joined

_MISTAKES_SHOWN = _REPEATS_SHOWN = 3


class ProgressPage(QWidget):
    chosen = Signal(object)  # the Entry of a lesson
    cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._trainee = ""
        self._attempts: list[Attempt] = []
        self._next: Entry | None = None
        self.name, self.count = Text(1.3, bold=True), Text(1, theme.MUTED)
        self.back, self.next = Tile(_("Back")), Tile(_("Next lesson"), detail=" ", size=1.2)
        self.next.set_primary(True)
        self.list = FingerList(_("Your lessons"))
        heading = row((column(self.name, self.count, spacing=0), 1), self.back)
        column(heading, self.next, (self.list, 1), on=self, margins=(14, 14, 14, 14), spacing=8)
        self.back.clicked.connect(self.cancelled)
        self.next.clicked.connect(lambda: self.chosen.emit(self._next))
        self.list.chosen.connect(self.chosen)
        LANGUAGE.changed.connect(self._fill)

    def begin(self, trainee: str) -> None:
        """Shows nothing of the trainee before, while the records are being read."""
        self._trainee = trainee
        self.name.say(trainee)
        self.count.say(_("Reading the records…"))
        self.next.hide()
        self.list.clear()

    def show_attempts(self, of_the_class: Iterable[Attempt]) -> None:
        self._attempts = [it for it in of_the_class if person(it.trainee) == person(self._trainee)]
        self._fill()
        self.list.scrollToTop()

    def _fill(self) -> None:
        entries = {it.id: it for it in course.lessons()}
        lessons = next(iter(standings(self._attempts).values()), {})
        passed = sum(it.best is Outcome.PASSED for key, it in lessons.items() if key in entries)
        self.count.say(_("Lessons passed: $passed of $all", passed=passed, all=len(entries)))
        self._next = entries.get(next_lesson(list(entries), lessons) or "")
        self.next.setVisible(self._next is not None)
        if self._next:
            self.next.set_state(self._next.title, "")
        self.list.clear()
        self._add_repeats([(it, lessons[key].to_repeat) for key, it in entries.items() if key in lessons])
        self._add_mistakes()
        for chapter in course.chapters():
            if chapter.lessons:
                self.list.add_heading(chapter.title)
            for entry in chapter.lessons:
                self._add_lesson(entry, lessons.get(entry.id))

    def _add_repeats(self, tried: list[tuple[Entry, Attempt | None]]) -> None:
        repeats = [(entry, attempt) for entry, attempt in tried if attempt][:_REPEATS_SHOWN]
        if repeats:
            self.list.add_heading(_("What to repeat"))
        for entry, attempt in repeats:
            why = joined((rule.title for rule in broken_rules(attempt)), ", ")
            self.list.add(
                joined((SIGNS[attempt.outcome], entry.title)),
                joined((OUTCOME_WORDS[attempt.outcome], why), " – "),
                value=entry,
            )

    def _add_mistakes(self) -> None:
        if mistakes := commonest_mistakes(self._attempts)[:_MISTAKES_SHOWN]:
            self.list.add_heading(_("Your commonest mistakes"))
        for it in mistakes:
            self.list.add(joined((it.rule.name, f"({it.attempts}×)")), it.rule.instead, colour=theme.NOTE)

    def _add_lesson(self, entry: Entry, standing: Standing | None) -> None:
        if standing is None:
            self.list.add(entry.title, value=entry)
            return
        results = _(
            "Best: $best. Last: $last. Attempts: $number.",
            best=OUTCOME_WORDS[standing.best],
            last=OUTCOME_WORDS[standing.last],
            number=len(standing.attempts),
        )
        title = joined((SIGNS[standing.best], entry.title))
        self.list.add(title, results, value=entry, colour=COLOURS[standing.best])
