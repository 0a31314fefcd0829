"""Mistakes on the task side, each with the way back to just before it."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QWidget

from dmi_app.desk.station.task.offers import ToldMistake
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.card import Text
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.tile import Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.debriefing.wording import RETRY
from dmi_app.words import _


@guard_overrides
class MistakeRow(QWidget):
    def __init__(self, go_to: Callable[[int], None]) -> None:
        super().__init__()
        self.heading, self.text = Text(1.05, theme.BAD, bold=True), Text(1.05)
        self.retry = Tile(RETRY, _("Go back to a moment from which you can do better"))
        self._retry_ms = 0
        column(self.heading, self.text, self.retry, on=self, spacing=3)
        self.retry.clicked.connect(lambda: go_to(self._retry_ms))

    def tell(self, mistake: ToldMistake) -> None:
        self.heading.say(mistake.heading, theme.NOTE if mistake.is_taken_back else theme.BAD)
        self.text.say(mistake.text)
        self._retry_ms = mistake.retry_ms or 0
        self.retry.setVisible(mistake.retry_ms is not None)
        keep_translated(self.retry.setAccessibleDescription, mistake.heading)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self.size_texts()

    def size_texts(self) -> None:
        for text in (self.heading, self.text):
            text.follow_font(self.font())


class MistakeList(QWidget):
    def __init__(self, go_to: Callable[[int], None]) -> None:
        super().__init__()
        self.rows: list[MistakeRow] = []
        self._go_to, self._column = go_to, column(on=self, spacing=10)

    def tell(self, mistakes: Sequence[ToldMistake]) -> None:
        while len(self.rows) < len(mistakes):
            self.rows.append(MistakeRow(self._go_to))
            self._column.addWidget(self.rows[-1])
            self.rows[-1].size_texts()
        for number, row in enumerate(self.rows):
            if number < len(mistakes):
                row.tell(mistakes[number])
            row.setVisible(number < len(mistakes))
        self.setVisible(bool(mistakes))
