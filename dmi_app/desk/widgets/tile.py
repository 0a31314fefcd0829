"""A button for a finger, which shows its state and its key, and leaves the keyboard with the cab."""

from math import inf

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QTouchEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QSizePolicy,
    QStyledItemDelegate,
    QWidget,
)

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.card import scaled
from dmi_app.desk.widgets.language import keep_translated, tr
from dmi_app.desk.widgets.plain_text import plain_caption, set_tooltip
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import Phrase, joined

FINGER = 40  # pixels
_RADIUS = 6
_PRIMARY = "#2b66a3"
_SMALL = 0.86  # of the second line and the key
_LEAST_SHRUNK = 0.75  # a user's words that do not fit at this size are cut short
_LEAST_SHRUNK_PHRASE = 0.5
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


@guard_overrides
class Tile(QAbstractButton):
    """Its text is plain. Each finger works a tile of its own, whereas Qt's buttons hear only the first."""

    def __init__(
        self, text: str, hint: str = "", *, key: str = "", detail: str = "", size: float = 1
    ) -> None:
        super().__init__()
        self.words, self.key, self.detail, self.lamp, self.is_primary = "", key, detail, "", False
        self._size = size
        self._pressed_ms: int | None = None
        self.set_words(text)
        set_tooltip(self, joined((hint, f"({key})")) if key else hint)
        keep_translated(self.setAccessibleDescription, detail or hint)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)
        self.setAttribute(Qt.WidgetAttribute.WA_AcceptTouchEvents)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)

    def set_words(self, words: str) -> None:
        if words != self.words:
            self.words = words
            keep_translated(self.setText, words, plain_caption)
            keep_translated(self.setAccessibleName, words)

    def set_state(self, detail: str, lamp: str) -> None:
        """`lamp` is a colour."""
        if (detail, lamp) != (self.detail, self.lamp):
            self.detail, self.lamp = detail, lamp
            keep_translated(self.setAccessibleDescription, detail)
            self.update()

    def set_primary(self, is_primary: bool) -> None:
        if is_primary != self.is_primary:
            self.is_primary = is_primary
            self.update()

    def sizeHint(self) -> QSize:
        metrics = QFontMetricsF(self._font())
        line = self.fontMetrics().height()
        height = metrics.height() + line * (2.3 if self.detail else 1.3)
        width = metrics.horizontalAdvance(f"{tr(self.words)} {self.key}") + line * (3 if self.key else 1.6)
        return QSize(round(width), max(FINGER, round(height)))

    def minimumSizeHint(self) -> QSize:
        return QSize(FINGER, FINGER)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_ms = event.timestamp()
        super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """Not if the first click was on another tile, and has brought this one under the pointer."""
        since_ms = inf if self._pressed_ms is None else event.timestamp() - self._pressed_ms
        if since_ms <= QApplication.doubleClickInterval():
            super().mouseDoubleClickEvent(event)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QTouchEvent) or not self.isEnabled():
            return super().event(event)
        event.accept()
        kind, was_down = event.type(), self.isDown()
        is_on_it = any(self.rect().contains(point.position().toPoint()) for point in event.points())
        self.setDown(kind == QEvent.Type.TouchBegin or (was_down and is_on_it and not event.isEndEvent()))
        if self.isDown() != was_down:
            (self.pressed if self.isDown() else self.released).emit()
        if kind == QEvent.Type.TouchEnd and was_down and is_on_it:
            self.nextCheckState()
            self.clicked.emit()
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            _paint_ground(painter, self, self.isChecked() or self.isDown(), self.is_primary, self.isDown())
            self._paint_words(painter)

    def _font(self) -> QFont:
        return scaled(self.font(), self._size, bold=self._size > 1)

    def _paint_words(self, painter: QPainter) -> None:
        font, small = self._font(), scaled(self.font(), _SMALL if self._size == 1 else 1)
        upper, lower = QFontMetricsF(font).height(), QFontMetricsF(small).height() * 1.15 * bool(self.detail)
        if (fit := (self.height() - 4) / (upper + lower)) < 1:
            font, small = scaled(font, fit, bold=font.bold()), scaled(small, fit)
            upper, lower = upper * fit, lower * fit
        pad = min(upper * 0.7, self.width() * 0.07)
        first = QRectF(pad, (self.height() - upper - lower) / 2, self.width() - 2 * pad, upper)
        second = QRectF(pad, first.bottom(), first.width(), lower)
        if self.key:
            is_roomy = first.width() > QFontMetricsF(font).horizontalAdvance(
                f"{tr(self.words)} {self.key} WW"
            )
            lines = (first, second) if is_roomy or not self.detail else (second,)
            middle = QPointF(first.right(), (lines[0].top() + second.bottom()) / 2)
            left = paint_key(painter, self.key, small, middle)
            for line in lines:
                line.setRight(left - 3)
        if self.lamp:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(self.lamp))
            painter.drawEllipse(QPointF(pad + lower / 4, second.center().y()), lower / 4, lower / 4)
            second.setLeft(pad + lower * 0.75)
        is_alone = not (self.key or self.detail)
        if not self.detail:  # there is room for a second line
            first.adjust(0, 2 - first.top(), 0, first.top() - 2)
        write_fitted(
            painter, first, self.words, font, theme.TEXT, Qt.AlignmentFlag.AlignCenter if is_alone else _LEFT
        )
        write_fitted(
            painter,
            second,
            self.detail,
            small,
            self.lamp or (theme.TEXT if self.is_primary else theme.MUTED),
            _LEFT,
        )


@guard_overrides
class ListTile(QComboBox):
    """A choice from a list, with a tile's look and rows for a finger."""

    def __init__(self, name: str, hint: str) -> None:
        super().__init__()
        keep_translated(self.setAccessibleName, name)
        keep_translated(self.setToolTip, hint)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setItemDelegate(QStyledItemDelegate(self))
        self.view().setStyleSheet(f"QAbstractItemView::item {{ min-height: {FINGER}px; }}")

    def sizeHint(self) -> QSize:
        return QSize(2 * FINGER, max(FINGER, round(self.fontMetrics().height() * 2.3)))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        line = self.fontMetrics().height()
        tip = QPointF(self.width() - line * 1.1, self.height() / 2 + line / 6)
        with QPainter(self) as painter:
            _paint_ground(painter, self)
            place = QRectF(line * 0.7, 0, self.width() - line * 2.4, self.height())
            write_fitted(painter, place, self.currentText(), self.font(), theme.TEXT, _LEFT)
            painter.setPen(QPen(QColor(theme.MUTED), 1.5))
            painter.drawPolyline([tip + QPointF(side, -abs(side)) * line * 0.3 for side in (-1, 0, 1)])


def _paint_ground(
    painter: QPainter, tile: QWidget, is_lit: bool = False, is_primary: bool = False, is_down: bool = False
) -> None:
    is_near = tile.isEnabled() and (tile.underMouse() or tile.hasFocus())
    ground = QColor(_PRIMARY if is_primary else theme.SELECTION if is_lit else theme.RAISED)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setOpacity(1 if tile.isEnabled() else 0.45)
    painter.setPen(QColor(theme.TEXT) if tile.hasFocus() else ground.lighter(150 if is_lit else 100))
    painter.setBrush(ground.lighter(135 if is_down else 118 if is_near else 100))
    painter.drawRoundedRect(QRectF(tile.rect()).adjusted(0.5, 0.5, -0.5, -0.5), _RADIUS, _RADIUS)


def paint_key(painter: QPainter, key: str, font: QFont, right_middle: QPointF) -> float:
    """As the cap of a key. Returns its left edge."""
    name, metrics = key.replace("Shift+", "⇧"), QFontMetricsF(font)
    width = max(metrics.height(), metrics.horizontalAdvance(name) + metrics.height() / 2)
    cap = QRectF(right_middle.x() - width, right_middle.y() - metrics.height() / 2, width, metrics.height())
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(0, 0, 0, 70))
    painter.drawRoundedRect(cap, 3, 3)
    write_fitted(painter, cap, name, font, theme.MUTED, Qt.AlignmentFlag.AlignCenter)
    return cap.left()


def write_fitted(
    painter: QPainter, place: QRectF, text: str, font: QFont, colour: str, flags: Qt.AlignmentFlag
) -> None:
    """A `Phrase` is translated. If it is too long it shrinks, and takes two lines where they fit."""
    is_ours, text, metrics = isinstance(text, Phrase), tr(text), QFontMetricsF(font)
    if (width := metrics.horizontalAdvance(text) + 1) > place.width() > 0:
        lines, fit = [text], 0.94 * place.width() / width
        if is_ours and fit < _LEAST_SHRUNK and " " in text:
            halves = _halves(text)
            widest = max(map(metrics.horizontalAdvance, halves))
            if (
                wrapped := min(0.9, 0.94 * place.width() / widest, place.height() / 2 / metrics.height())
            ) > fit:
                lines, fit = halves, wrapped
        font = scaled(font, max(_LEAST_SHRUNK_PHRASE if is_ours else _LEAST_SHRUNK, fit), bold=font.bold())
        elided = QFontMetricsF(font).elidedText
        text = "\n".join(elided(line, Qt.TextElideMode.ElideRight, place.width()) for line in lines)
    painter.setFont(font)
    painter.setPen(QColor(colour))
    painter.drawText(place, flags | Qt.TextFlag.TextDontClip, text)


def _halves(text: str) -> list[str]:
    middle = min((at for at, it in enumerate(text) if it == " "), key=lambda at: abs(2 * at - len(text)))
    return [text[:middle], text[middle + 1 :]]
