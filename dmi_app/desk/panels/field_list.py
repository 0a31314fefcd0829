"""The variables of one record or message, with their meaning."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QTreeWidget, QTreeWidgetItem

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world import record_text, trace_text
from dmi_app.world.trace import TraceEntry
from obu_core.juridical import JuridicalRecord

_HEADINGS = ("NID_MESSAGE", "NID_PACKET")


@guard_overrides
class FieldList(QTreeWidget):
    """It takes up room only while it has something to show."""

    def __init__(self) -> None:
        super().__init__(columnCount=2)
        self.setHeaderHidden(True)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAccessibleName("Variables")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_text()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.FontChange:
            self._fit_text()

    def _fit_text(self) -> None:
        """The names leave half of the room to the values."""
        self.setColumnWidth(
            0, min(self.fontMetrics().horizontalAdvance("M_DRIVER_ACTION__"), self.width() // 2)
        )

    def show_entry(self, entry: TraceEntry | None) -> None:
        decoded = trace_text.decode(entry) if entry else None
        if entry is None or decoded is None:
            fields = []
        elif isinstance(decoded, JuridicalRecord):
            fields = record_text.fields(decoded, entry.baseline)
        else:
            fields = trace_text.carrier_fields(decoded, entry.baseline)
        self.clear()
        self.setVisible(bool(fields))
        for field in record_text.in_words(fields):
            row = QTreeWidgetItem(self, [field.name, field.meaning])
            raw = "" if field.name == "X_TEXT" else f"\nraw value {field.raw}"
            for column, colour in enumerate((theme.MUTED, theme.TEXT)):
                row.setToolTip(column, plain_tooltip(f"{field.name}: {field.title}\n{field.meaning}{raw}"))
                row.setForeground(column, QColor(theme.ACCENT if field.name in _HEADINGS else colour))
