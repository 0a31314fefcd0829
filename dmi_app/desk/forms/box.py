"""A box of a form: its name, and what has been written into it."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.card import scaled
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.tile import FINGER, Tile, write_fitted
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import joined

PAPER, INK, FAINT_INK = "#f1ecdd", "#1b2027", "#585d63"
_WRONG_PAPER, _WRONG_INK = "#fbd9d6", "#a3171b"
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
DIGITS = "1234567890"


class Option(NamedTuple):
    value: str
    label: str
    hint: str = ""
    group: str = ""  # a heading over the options that share it


class Blank(NamedTuple):
    """What a box asks for. It is written with `signs`, or chosen among `options`."""

    key: str
    name: str
    signs: str = ""
    options: tuple[Option, ...] = ()
    takes_several: bool = False
    has_names: bool = False  # its options can be chosen by typing them
    unit: str = ""


@guard_overrides
class Box(Tile):
    def __init__(self, blank: Blank) -> None:
        super().__init__(blank.name)
        self.blank, self.is_wrong = blank, False
        self.values: tuple[str, ...] = ()
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)  # the form has the keys

    @property
    def value(self) -> str:
        return "".join(self.values)

    @property
    def written(self) -> str:
        labels = {option.value: option.label for option in self.blank.options}
        return joined((labels.get(value, value) for value in self.values), ", ")

    def write(self, values: Iterable[str]) -> None:
        self.values, self.is_wrong = tuple(filter(None, values)), False
        keep_translated(self.setAccessibleDescription, self.written)
        self.update()

    def mark(self, is_wrong: bool) -> None:
        self.is_wrong = is_wrong
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(FINGER, max(FINGER + 4, round(self.fontMetrics().height() * 2.9)))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def paintEvent(self, event: QPaintEvent) -> None:
        inner = QRectF(self.rect()).adjusted(8, 4, -6, -3)
        upper = QRectF(inner.x(), inner.y(), inner.width(), inner.height() * 0.42)
        lower = inner.adjusted(0, upper.height(), 0, 0)
        paper = QColor(_WRONG_PAPER if self.is_wrong else PAPER)
        edge = theme.ACCENT if self.isChecked() else theme.BAD if self.is_wrong else theme.WINDOW
        name = joined(("✕" * self.is_wrong, self.blank.name))
        caret = "_" * (self.isChecked() and bool(self.blank.signs))
        written = joined((joined((self.written, caret), ""), self.blank.unit * bool(self.values)))
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(edge), 3))
            painter.setBrush(paper.lighter(106) if self.isChecked() else paper.darker(108))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(1.5, 1.5, -1.5, -1.5), 5, 5)
            ink = _WRONG_INK if self.is_wrong else FAINT_INK
            write_fitted(painter, upper, name, scaled(self.font(), 0.9), ink, _LEFT)
            write_fitted(painter, lower, written, scaled(self.font(), 1.2, bold=True), INK, _LEFT)
