"""A message sequence chart of the radio traffic between the train and the RBCs. Time runs downwards."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QStyledItemDelegate, QStyleOptionViewItem, QWidget

from dmi_app.desk.panels.entry_table import AnyIndex, EntryTable, Line, TablePanel
from dmi_app.desk.panels.field_list import FieldList
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, split
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.trace import Interface, TraceEntry
from dmi_app.world.trace_text import decode, describe
from obu_core.interfaces import ANY_RBC, Peer
from obu_core.language import Message

_ARROWS = 1  # the column
_MARGIN_PX = 34
_POSITION_REPORT, _ACKNOWLEDGEMENT, _GENERAL_MESSAGE = 136, 146, 24
_EMPTY_MESSAGE_BYTES = 10


def _lifelines(peers: list[Peer], left: float, width: float) -> dict[Peer | None, float]:
    """The train stands in the middle, and the partners take turns on either side, so arrows stay short."""
    order = [None, *peers] if len(peers) < 2 else [*peers[::2][::-1], None, *peers[1::2]]
    room, gaps = width - 2 * _MARGIN_PX, max(1, len(peers))
    return {peer: left + _MARGIN_PX + room * order.index(peer) / gaps for peer in (None, *peers)}


@guard_overrides
class _Arrows(QStyledItemDelegate):
    def __init__(self, table: EntryTable, peers: list[Peer]) -> None:
        super().__init__(table)
        self._table, self._peers = table, peers

    def initStyleOption(self, option: QStyleOptionViewItem, index: AnyIndex) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: AnyIndex) -> None:
        super().paint(painter, option, index)
        box, entry, line = QRectF(option.rect), self._table.rows[index.row()], self._table.line(index.row())
        places = _lifelines(self._peers, box.left(), box.width())
        for x in places.values():
            painter.fillRect(QRectF(round(x), box.top(), 1, box.height()), QColor(theme.LINE))
        train_x, peer_x = places[None], places[entry.peer]
        start, end = (peer_x, train_x) if entry.io == "I" else (train_x, peer_x)
        y, back, colour = box.bottom() - 4, 8 if start > end else -8, QColor(line.colour or theme.TEXT)
        painter.save()
        painter.setPen(QPen(colour, 1, Qt.PenStyle.SolidLine if entry.data else Qt.PenStyle.DashLine))
        painter.drawLine(QPointF(start, y), QPointF(end, y))
        words = QRectF(min(start, end) + 8, box.top(), abs(end - start) - 16, box.height() - 4)
        caption = line.cells[_ARROWS]
        text = option.fontMetrics.elidedText(caption, Qt.TextElideMode.ElideRight, int(words.width()))
        painter.drawText(words, Qt.AlignmentFlag.AlignCenter, text)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon([QPointF(end, y + 0.5), QPointF(end + back, y - 3), QPointF(end + back, y + 4)])
        painter.restore()


@guard_overrides
class _Names(QWidget):
    """The name above each lifeline."""

    def __init__(self, table: EntryTable, peers: list[Peer]) -> None:
        super().__init__()
        self._table, self._peers = table, peers
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(0, self.fontMetrics().height() + 4)

    def paintEvent(self, event: QPaintEvent) -> None:
        left, width = self._table.columnViewportPosition(_ARROWS), self._table.columnWidth(_ARROWS)
        with QPainter(self) as painter:
            for peer, x in _lifelines(self._peers, left, width).items():
                name = "Train" if peer is None else "Short number" if peer == ANY_RBC else str(peer)
                painter.drawText(QRectF(x - 100, 0, 200, self.height()), Qt.AlignmentFlag.AlignCenter, name)


class SequenceChart(TablePanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._peers: list[Peer] = []  # shared with what paints their lifelines
        self.routine = QCheckBox("Position reports, acknowledgements and keep-alives")
        self.table = EntryTable(
            controller, "Radio messages", (("Time", "0:00:00.0"), ("Message", "")), self._is_wanted, _line
        )
        self.fields = FieldList()
        self._names = _Names(self.table, self._peers)
        self.table.horizontalHeader().hide()
        self.table.set_row_height(lines=1, padding=7)
        self.table.setItemDelegateForColumn(_ARROWS, _Arrows(self.table, self._peers))
        self.table.current_changed.connect(self.fields.show_entry)
        self.table.horizontalHeader().sectionResized.connect(self._redraw)
        self.routine.toggled.connect(self.filter_again)
        self.routine.setMinimumWidth(100)
        chart = QWidget()
        column(self._names, self.table, self.routine, on=chart, spacing=0)
        column(split(chart, self.fields, (3000, 2000)), on=self)

    def start_again(self) -> None:
        super().start_again()
        self._peers.clear()
        self._redraw()

    def _is_wanted(self, entry: TraceEntry) -> bool:
        if entry.interface is not Interface.RTM or entry.peer is None:
            return False
        if entry.peer not in self._peers:
            self._peers.append(entry.peer)
            self._redraw()
        return not _is_routine(entry.data) or self.routine.isChecked()

    def _redraw(self) -> None:
        self._names.update()
        self.table.viewport().update()


def _is_routine(data: bytes | None) -> bool:
    if not data:
        return False
    is_keep_alive = data[0] == _GENERAL_MESSAGE and len(data) == _EMPTY_MESSAGE_BYTES
    return is_keep_alive or data[0] in (_POSITION_REPORT, _ACKNOWLEDGEMENT)


def _line(entry: TraceEntry) -> Line:
    message = decode(entry)
    if isinstance(message, Message):
        packets = [packet.title for packet in message.packets if not message.from_train]
        is_general = message.number == _GENERAL_MESSAGE and packets
        text = f"{message.number} {', '.join(packets) if is_general else message.title}"
        colour = theme.TEXT if message.from_train else theme.ACCENT
    elif entry.data is None:
        text, colour = describe(entry).split()[0], theme.MUTED
    else:
        text, colour = describe(entry).partition(": ")[2], theme.BAD
    return Line((clock_text(entry.time_ms), text), colour)
