"""The present task in large type, with the few buttons that fit the moment."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.scenario.train_and_weather import TrainAndWeather
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.station.tasks import Offer, Task, present_task
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.text_size import text_factor
from dmi_app.desk.widgets.tile import ListTile, Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.lesson_runs import LessonRun

_LONGEST_TITLE, _LONGEST_TEXT = 80, 4000
_SHORT_HEADLINE = 60  # characters; a longer one is set smaller
_LOW = 320  # pixels; below this height all is set smaller
_SOFT = "#b4bfcc"
_HINTS = {
    Offer.BACK: "Go back half a minute, and drive on from there",
    Offer.DEBRIEF: "Save a page with the charts and the key moments, and open it",
    Offer.SHOW_ME: "Watch the automatic driver take this lesson",
    Offer.TRY_AGAIN: "Drive this lesson yourself, from its beginning",
    Offer.PROGRESS: "All tasks, and the assessment so far",
    Offer.STEPS: "The list of steps with their verdicts, and the level and mode",
    Offer.SIGNALS: "Set the signals of the line",
    Offer.PREPARE: "The automatic driver opens the desk and starts the mission",
    Offer.CHOOSE: "Another lesson, test case or line",
}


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
    def __init__(self, controller: Controller, deeds: Mapping[Offer, Callable[[], object]]) -> None:
        super().__init__(controller)
        self.task: Task | None = None
        self.title, self.standing = Text(1.1, theme.MUTED), Text(1.1, theme.ACCENT, bold=True)
        self.headline, self.hint = Text(1.7, bold=True), Text(1.2, theme.NOTE)
        self.body = Text(1.15, _SOFT)
        self.progress, self.choices = _ProgressBar(), TrainAndWeather(controller, ListTile)
        self.buttons = {offer: Tile(offer, _HINTS.get(offer, "")) for offer in Offer}
        for offer, deed in deeds.items():
            self.buttons[offer].clicked.connect(partial(_do, deed))
        for offer in (Offer.BRIEFING, Offer.HINTS):
            self.buttons[offer].setCheckable(True)
            self.buttons[offer].setChecked(True)
            self.buttons[offer].clicked.connect(self._update)
        self._is_first_task = True
        texts = (self.title, self.progress, self.standing, self.headline, self.hint, self.body)
        self._texts = column(*texts, GAP)
        self._sheet = sheet(self._texts)
        offers = row(*((tile, 1) for tile in self.buttons.values()), spacing=6)
        for tile in self.buttons.values():
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._frame = column((self._sheet, 1), self.choices, offers, on=self, spacing=6)
        controller.state_changed.connect(self._update)

    def start_again(self) -> None:
        self._is_first_task = True
        self.buttons[Offer.BRIEFING].setChecked(True)
        self.title.say(_cut(" ".join(self.controller.subject.title.split()), _LONGEST_TITLE))
        self.task = None

    def catch_up(self) -> None:
        briefing, run = self.buttons[Offer.BRIEFING], self.controller.run
        if self._is_first_task and isinstance(run, LessonRun) and self._has_been_read(run):
            self._is_first_task = False
            briefing.setChecked(False)
        hints = self.buttons[Offer.HINTS].isChecked()
        task = present_task(self.controller, reading=briefing.isChecked(), hints=hints)
        if task != self.task:
            self._show(task)

    def resizeEvent(self, event: QResizeEvent) -> None:
        air = min(self.height() // 28, self.width() // 24)
        self._frame.setContentsMargins(air + 2, air, air + 2, air)
        self._texts.setSpacing(air * 2 // 3)
        if self.task:
            self._show(self.task)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange and self.task:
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
        is_long = len(task.headline) > _SHORT_HEADLINE
        self.headline.set_size((1.2 if is_long else 1.4) if is_low else (1.5 if is_long else 2))
        self.hint.set_size(1.1 if is_low else 1.35)
        self.body.set_size(1 if is_low else 1.15)
        self.title.setVisible(has_room and self.title.text() != task.headline)
        self.standing.say(task.standing, theme.NOTE if Offer.GO_ON in task.offers else theme.ACCENT)
        self.headline.say(_cut(task.headline, _LONGEST_TEXT), task.colour)
        self.hint.say(_cut(task.hint, _LONGEST_TEXT))
        self.body.say(_cut(task.body, _LONGEST_TEXT))
        if task.progress != self.progress.colours:
            self.progress.colours = task.progress
            self.progress.update()
        self.progress.setVisible(bool(task.progress))
        self.choices.setVisible(isinstance(self.controller.subject, LineSubject) and has_room)
        for offer, tile in self.buttons.items():
            tile.setVisible(offer in task.offers and (self.height() > _LOW / 2 or bool(task.first_choice)))
            tile.set_primary(offer is task.first_choice)


def _do(deed: Callable[[], object], *_checked: bool) -> None:
    deed()


def _cut(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[:longest]}…"
