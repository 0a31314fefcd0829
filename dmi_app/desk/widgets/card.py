"""A rounded panel whose text grows with its room."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QPainter,
    QPaintEvent,
    QPalette,
    QResizeEvent,
    QShowEvent,
)
from PySide6.QtWidgets import QLabel, QLayout, QScrollArea, QScroller, QStackedLayout, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import scrolling
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.plain_text import PlainLabel, tint
from dmi_app.qt_overrides import guard_overrides

_RADIUS = 10
_LEAST_SHRUNK = 0.6
_QUANTITY = re.compile(r"\bkm \d|\d (?:km/h|km|m|s|min)\b")
_UNBROKEN = str.maketrans({" ": "\N{NO-BREAK SPACE}", "/": "/\N{WORD JOINER}"})


def scaled(font: QFont, factor: float, *, bold: bool = False) -> QFont:
    result = QFont(font)
    if font.pixelSize() > 0:
        result.setPixelSize(max(1, round(font.pixelSize() * factor)))
    else:
        result.setPointSizeF(font.pointSizeF() * factor)
    result.setBold(bold)
    return result


@guard_overrides
class Text(PlainLabel):
    """Plain and wrapped, at a multiple of its card's size. Without words it takes no room."""

    def __init__(self, size: float, colour: str = theme.TEXT, text: str = "", *, bold: bool = False) -> None:
        super().__init__()
        self._size, self._bold, self._colour, self._words = size, bold, colour, ""
        self._base, self._is_sized, self._shrunk = self.font(), False, 1.0
        self.setMinimumWidth(1)
        self.setText(text)
        tint(self, colour)

    def follow_font(self, font: QFont) -> None:
        self._base, self._is_sized = font, True
        self._shrunk = self._fit()
        self.setFont(scaled(font, self._size * self._shrunk, bold=self._bold))

    def setText(self, text: str) -> None:
        keep_translated(self._show, text)

    def text(self) -> str:
        return self._words

    def _show(self, words: str) -> None:
        """No line ends between a figure and its unit."""
        if words != self._words:
            self._words = words
            QLabel.setText(self, _QUANTITY.sub(lambda found: found[0].translate(_UNBROKEN), words))
            self._shrink()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._shrink()

    def showEvent(self, event: QShowEvent) -> None:
        self._shrink()

    def _shrink(self) -> None:
        if self._is_sized and self._fit() != self._shrunk:
            self.follow_font(self._base)

    def _fit(self) -> float:
        """A word cannot wrap, and a German one may be wider than the card."""
        if not self.isVisible():
            return 1.0
        metrics = QFontMetricsF(scaled(self._base, self._size, bold=self._bold))
        widest = metrics.horizontalAdvance(max(self.text().split(), key=len, default=""))
        return max(_LEAST_SHRUNK, 0.95 * self.width() / widest) if widest > self.width() else 1.0

    def set_size(self, size: float) -> None:
        if size != self._size:
            self._size = size
            self.follow_font(self._base)

    def say(self, text: str, colour: str = "") -> None:
        if colour and colour != self._colour:
            self._colour = colour
            tint(self, colour)
        self.setText(text)
        self.setVisible(bool(text))


@guard_overrides
class Card(QWidget):
    """Shows one of its pages."""

    def __init__(self) -> None:
        super().__init__()
        self._pages = QStackedLayout(self)
        self._text_font: QFont | None = None
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.Window, QColor(theme.WINDOW))
        self.setPalette(palette)

    def turn_to(self, page: QWidget) -> None:
        if self._pages.indexOf(page) < 0:
            self._pages.addWidget(page)
            self._size_texts()
        self._pages.setCurrentWidget(page)

    def set_text_font(self, font: QFont) -> None:
        if font != self._text_font:
            self._text_font = font
            self.setFont(font)
            self._size_texts()

    def _size_texts(self) -> None:
        for text in self.findChildren(Text):
            text.follow_font(self.font())

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(theme.WINDOW))
            painter.drawRoundedRect(self.rect(), _RADIUS, _RADIUS)


def sheet(layout: QLayout) -> QScrollArea:
    """Scrolls up and down, by a finger too, and leaves the keys with the cab."""
    area = scrolling(layout)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    QScroller.grabGesture(area.viewport())
    return area
