"""What became of each injection, the newest first. It takes up no room until there is one."""

from PySide6.QtGui import QColor, QFont, QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QPlainTextEdit

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.world.injection.delivery import Delivery

_KEPT = 30
_LONGEST_WAY_MS = 1000  # of a radio message, with no fault switched on


class Outcomes(QPlainTextEdit):
    def __init__(self, controller: Controller) -> None:
        super().__init__(readOnly=True)
        self.setAccessibleName("What the on-board made of it")
        self.hide()
        self._controller = controller
        self._deliveries: list[Delivery] = []
        self._followed = 0  # the number of trace entries
        self._shown: list[tuple[str, str, bool]] = []

    def add(self, delivery: Delivery) -> None:
        self.catch_up()
        self._deliveries = [*self._deliveries, delivery][-_KEPT:]
        self.catch_up()

    def forget_all(self) -> None:
        self._deliveries = []
        self.catch_up()

    def forget_later(self) -> None:
        """After a rewind. What was on its way then is looked for again."""
        now_ms = self._controller.now_ms
        self._deliveries = [each for each in self._deliveries if each.sent_ms < now_ms]
        for each in self._deliveries:
            if each.arrived_ms is not None and each.arrived_ms > now_ms:
                each.arrived_ms, each.explanations = None, ()
        self.catch_up()

    def catch_up(self) -> None:
        entries = self._controller.entries
        waiting = [each for each in self._deliveries if each.arrived_ms is None]
        new = entries[self._followed :] if waiting else []
        self._followed = len(entries)
        for delivery in waiting:
            delivery.follow(new)
        lines = [line for delivery in reversed(self._deliveries) for line in self._lines(delivery)]
        if lines != self._shown:
            self._shown = lines
            self._write(lines)
            self.setVisible(bool(lines))

    def _lines(self, delivery: Delivery) -> list[tuple[str, str, bool]]:
        """Text, colour and boldness."""
        heading = f"{clock_text(delivery.arrived_ms or delivery.sent_ms)}  {delivery.title}"
        told = [
            (str(it), theme.TOPIC_COLOURS.get(it.topic, theme.TEXT), False) for it in delivery.explanations
        ]
        return [(heading, theme.TEXT, True), *(told or [(self._state(delivery), theme.MUTED, False)])]

    def _state(self, delivery: Delivery) -> str:
        if delivery.only_seen:
            return "Done. The on-board is told nothing."
        if delivery.arrived_ms is not None:
            return "Received, with no comment from the on-board."
        if delivery.placed_m is not None:
            return f"Waiting for the train at km {delivery.placed_m / 1000:.3f}."
        if self._controller.now_ms - delivery.sent_ms < _LONGEST_WAY_MS:
            return "On its way."
        return "It has not arrived: the radio connection is down, or a fault is switched on."

    def _write(self, lines: list[tuple[str, str, bool]]) -> None:
        self.clear()
        cursor = QTextCursor(self.document())
        for index, (text, colour, is_bold) in enumerate(lines):
            style = QTextCharFormat()
            style.setForeground(QColor(colour))
            style.setFontWeight(QFont.Weight.Bold if is_bold else QFont.Weight.Normal)
            cursor.insertText("\n" * bool(index) + text, style)
        self.moveCursor(QTextCursor.MoveOperation.Start)
