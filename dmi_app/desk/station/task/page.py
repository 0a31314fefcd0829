"""The present task in large type, with the few buttons that fit the moment."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.scenario.train_and_weather import TrainAndWeather
from dmi_app.desk.running.attempts import Attempts
from dmi_app.desk.running.baseline_choice import BaselineChoice
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.station.task.mistake_list import MistakeList
from dmi_app.desk.station.task.offers import TOOLTIPS, Offer, Task
from dmi_app.desk.station.task.present import present_task
from dmi_app.desk.station.task.soft_keys import soft_key_hint
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.baseline_words import BASELINE, WHAT_BASELINE_IS, baseline_words
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.language import LANGUAGE, tr
from dmi_app.desk.widgets.text_size import text_factor
from dmi_app.desk.widgets.tile import ListTile, Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.lesson_runs import LessonRun, TraineeRun
from dmi_app.words import _, joined, sentence

_LONGEST_TITLE, _LONGEST_TEXT = 80, 4000
_SHORT_HEADLINE = 60  # characters; a longer one is set smaller
_LOW = 320  # pixels; below this height all is set smaller
_SOFT = "#b4bfcc"
_MOST_IN_A_ROW = 4


@guard_overrides
class _ProgressBar(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.colours: tuple[str, ...] = ()
        self.setFixedHeight(5)

    def paintEvent(self, event: QPaintEvent) -> None:
        share = (self.width() + 3) / max(1, len(self.colours))
        gap = 3 if share > 8 else 0
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            for number, colour in enumerate(self.colours):
                painter.setBrush(QColor(colour))
                painter.drawRoundedRect(
                    QRectF(number * share, 0, share - gap, self.height()), gap / 2, gap / 2
                )


@guard_overrides
class TaskPage(FollowingPanel):
    task_changed = Signal()

    def __init__(
        self, controller: Controller, attempts: Attempts, deeds: Mapping[Offer, Callable[[], object]]
    ) -> None:
        super().__init__(controller)
        self._attempts = attempts
        self.task: Task | None = None
        self.title, self.standing = Text(1.1, theme.MUTED), Text(1.1, theme.ACCENT, bold=True)
        self.headline, self.hint = Text(1.7, bold=True), Text(1.2, theme.NOTE)
        self.body, self.mistakes = Text(1.15, _SOFT), MistakeList(controller.seek)
        self.progress, self.choices = _ProgressBar(), TrainAndWeather(controller, ListTile)
        self.baseline = ListTile(BASELINE, WHAT_BASELINE_IS)  # before a lesson
        BaselineChoice.of(controller).offer_in(self.baseline)
        self.buttons = {offer: Tile(sentence(offer), TOOLTIPS.get(offer, "")) for offer in Offer}
        for offer, deed in deeds.items():
            self.buttons[offer].clicked.connect(partial(_do, deed))
        for offer in (Offer.BRIEFING, Offer.HINTS):
            self.buttons[offer].setCheckable(True)
            self.buttons[offer].setChecked(True)
            self.buttons[offer].clicked.connect(self._update)
        self._is_first_task = True
        texts = (self.title, self.progress, self.standing, self.headline, self.hint, self.mistakes, self.body)
        self._texts = column(*texts, GAP)
        self._sheet = sheet(self._texts)
        self._rows = row(*((tile, 1) for tile in self.buttons.values()), spacing=6), row(spacing=6)
        self._offers: tuple[Offer, ...] | None = None
        for tile in self.buttons.values():
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._frame = column((self._sheet, 1), self.choices, self.baseline, *self._rows, on=self, spacing=6)
        controller.state_changed.connect(self._update)
        attempts.shown_changed.connect(self._update)
        LANGUAGE.changed.connect(self._show_again)

    def start_again(self) -> None:
        self._is_first_task = True
        self.buttons[Offer.BRIEFING].setChecked(True)
        self.task = None

    def catch_up(self) -> None:
        briefing, run = self.buttons[Offer.BRIEFING], self.controller.run
        if self._is_first_task and isinstance(run, LessonRun) and self._has_been_read(run):
            self._is_first_task = False
            briefing.setChecked(False)
        hints = self.buttons[Offer.HINTS].isChecked()
        task = present_task(self.controller, self._attempts, reading=briefing.isChecked(), hints=hints)
        shown = self._with_soft_key_hint(task) if self.controller.has_soft_keys else task
        if shown != self.task:
            self._show(shown)
            self.task_changed.emit()
            if task.hint and isinstance(run, TraineeRun) and not task.is_result:
                self._attempts.count_hint(task.hint)

    @property
    def has_much_to_read(self) -> bool:
        """A briefing, or a result."""
        is_briefing = isinstance(self.controller.run, LessonRun) and self.controller.is_untouched
        return is_briefing or bool(self.task and self.task.is_result)

    def _with_soft_key_hint(self, task: Task) -> Task:
        """It is not counted, as it tells no more than the labels of the keys."""
        controller = self.controller
        if task.is_result or not isinstance(controller.run or controller.subject, TraineeRun | LineSubject):
            return task
        return task._replace(hint=joined((task.hint, soft_key_hint(controller.display))))

    def resizeEvent(self, event: QResizeEvent) -> None:
        air = min(self.height() // 28, self.width() // 24)
        self._frame.setContentsMargins(air + 2, air, air + 2, air)
        self._texts.setSpacing(air * 2 // 3)
        self._show_again()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._show_again()

    def _show_again(self) -> None:
        if self.task:
            self._show(self.task)

    def _has_been_read(self, run: LessonRun) -> bool:
        """The briefing stays under the first task, unless the train is moving."""
        is_moving = not self.controller.paused and bool(run.simulation.train.speed_mps)
        return is_moving or run.current > min(run.task_numbers, default=0)

    def _show(self, task: Task) -> None:
        if not self.task or task.headline != self.task.headline:
            self._sheet.verticalScrollBar().setValue(0)
        self.task, is_low = task, self.height() < _LOW
        has_room = self.height() >= _LOW * text_factor()  # for more than the task
        is_long = len(tr(task.headline)) > _SHORT_HEADLINE
        self.headline.set_size((1.2 if is_long else 1.4) if is_low else (1.5 if is_long else 2))
        self.hint.set_size(1.1 if is_low else 1.35)
        self.body.set_size(1 if is_low else 1.15)
        self.title.say(self._title(task, has_room))
        self.standing.say(task.standing, theme.NOTE if Offer.GO_ON in task.offers else theme.ACCENT)
        self.headline.say(_cut(task.headline, _LONGEST_TEXT), task.colour)
        self.hint.say(_cut(task.hint, _LONGEST_TEXT))
        self.body.say(_cut(task.body, _LONGEST_TEXT))
        self.mistakes.tell(task.mistakes)
        if task.progress != self.progress.colours:
            self.progress.colours = task.progress
            self.progress.update()
        self.progress.setVisible(bool(task.progress))
        is_free = isinstance(self.controller.subject, LineSubject) and not self._attempts.ledger
        self.choices.setVisible(is_free and has_room)
        self.baseline.setVisible(has_room and self._is_before_lesson())
        has_room_for_all = self.height() > _LOW / 2 or task.first_choice
        self._place(tuple(it for it in task.offers if has_room_for_all or it in (Offer.GIVE_UP, Offer.END)))
        for offer, tile in self.buttons.items():
            tile.set_primary(offer is task.first_choice)

    def _is_before_lesson(self) -> bool:
        controller = self.controller
        is_open = controller.subject.takes_the_users_baseline and not controller.is_exam
        return is_open and isinstance(controller.run, LessonRun) and controller.is_untouched

    def _title(self, task: Task, has_room: bool) -> str:
        run, title = self.controller.run, self.controller.subject.title
        seed = (
            _("Seed $number", number=run.seed) if isinstance(run, LessonRun) and run.seed is not None else ""
        )
        baseline = baseline_words(self.controller.baseline)
        if title == task.headline or not has_room:
            return joined((seed if self.controller.is_untouched or task.is_result else "", baseline), " · ")
        on_one_line = " ".join(title.split())
        short = _cut(title if title == on_one_line else on_one_line, _LONGEST_TITLE)
        return joined((short, seed, baseline), " · ")

    def _place(self, offers: tuple[Offer, ...]) -> None:
        """In their order, and in two rows if they are many."""
        if offers == self._offers:
            return
        self._offers = offers
        in_first_row = len(offers) if len(offers) <= _MOST_IN_A_ROW else (len(offers) + 1) // 2
        for offer, tile in self.buttons.items():
            tile.setVisible(offer in offers)
        for number, offer in enumerate(offers):
            for box in self._rows:
                box.removeWidget(self.buttons[offer])
            self._rows[number >= in_first_row].addWidget(self.buttons[offer], 1)
        for earlier, later in pairwise(offers):
            self.setTabOrder(self.buttons[earlier], self.buttons[later])


def _do(deed: Callable[[], object], *_checked: bool) -> None:
    deed()


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{tr(text)[:longest]}…"
