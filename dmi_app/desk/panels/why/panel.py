"""What limits the speed, why the brake is on, and all that the on-board has explained so far."""

from PySide6.QtWidgets import QFormLayout

from dmi_app.desk.panels.entry_table import EntryTable, Line, TablePanel
from dmi_app.desk.panels.why.stored import NOT_RECORDED
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.commands import Choice
from dmi_app.desk.widgets.plain_text import clock_text, plain_label, say
from dmi_app.world.trace import Interface, TraceEntry
from obu_core.interfaces import Explanation, Topic
from obu_core.phrases import sentence

_SELECTIONS = {
    "Everything": tuple(Topic),
    "Brakes, modes and levels": (Topic.BRAKE, Topic.MODE, Topic.LEVEL),
    "Rejections and errors": (Topic.REJECTED, Topic.ERROR),
    "Trackside information": (Topic.ACCEPTED, Topic.BUFFERED, Topic.REJECTED, Topic.DELETED),
    "Radio": (Topic.RADIO,),
    "Position": (Topic.POSITION,),
    "Procedures": (Topic.PROCEDURE,),
}


class WhyPanel(TablePanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.speed_limit, self.brake, self.detail = plain_label(), plain_label(), plain_label()
        self.selection = Choice()
        self.selection.setAccessibleName("Kind of explanation")
        self.selection.addItems(list(_SELECTIONS))
        self.selection.currentTextChanged.connect(self._select_topics)
        self._topics = _SELECTIONS["Everything"]
        self.table = EntryTable(
            controller, "Explanations", (("Time", "0:00:00.0"), ("Why", "")), self._is_wanted, _line
        )
        self.table.horizontalHeader().hide()
        self.table.setWordWrap(True)
        self.table.setAlternatingRowColors(True)
        self.table.set_row_height(lines=2, padding=4)
        self.table.current_changed.connect(self._show_in_full)
        now = QFormLayout()
        for title, widget in ("Speed", self.speed_limit), ("Brake", self.brake), ("History", self.selection):
            now.addRow(plain_label(title, theme.MUTED), widget)
        column(now, (self.table, 1), self.detail, on=self, margins=(6, 6, 6, 6))

    def catch_up(self) -> None:
        known = self.controller.inspection
        limit = sentence(str(known.speed_limit or f"Not supervised in mode {known.mode}"))
        self.speed_limit.setText(NOT_RECORDED if self.controller.course.has_only_records else limit)
        reasons = "\n".join(_brake_reasons(known.brake_reasons))
        say(self.brake, reasons or "The on-board commands no brake", theme.BAD if reasons else theme.TEXT)
        super().catch_up()

    def _is_wanted(self, entry: TraceEntry) -> bool:
        return entry.interface is Interface.INT and entry.value.topic in self._topics

    def _select_topics(self, title: str) -> None:
        self._topics = _SELECTIONS[title]
        self.filter_again()

    def _show_in_full(self, entry: TraceEntry | None) -> None:
        self.detail.setVisible(entry is not None)
        if entry:
            source = f"SRS {entry.value.clause}, at km {entry.front_m / 1000:.3f}"
            self.detail.setText(f"{entry.value.text}.\n{source}")


def _brake_reasons(reasons: tuple[Explanation, ...]) -> list[str]:
    """A service brake for the same reason as the emergency brake is not told twice."""
    told = [sentence(str(reason)) for reason in reasons]
    twins = {text.replace("Emergency", "Service", 1) for text in told if text.startswith("Emergency")}
    return [text for text in told if text not in twins]


def _line(entry: TraceEntry) -> Line:
    return Line((clock_text(entry.time_ms), str(entry.value)), theme.TOPIC_COLOURS.get(entry.value.topic))
