"""The upright power and brake lever, for mouse, wheel and finger."""

from PySide6.QtCore import QEvent, QPointF, QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QTouchEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractSlider, QSizePolicy

from dmi_app.desk.running.driver_controls import LEVER, NOTCHES
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.card import scaled
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.tile import FINGER, paint_key, write_fitted
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, joined

_STEPS = 20  # each way
_NOTCH = _STEPS // NOTCHES
_WHEEL_CLICK = 120
_POWER, _BRAKE = _("Power"), _("Brake")
_MIDDLE = Qt.AlignmentFlag.AlignCenter


@guard_overrides
class Lever(QAbstractSlider):
    moved = Signal(float)  # by the user; from -1, the full brake, to +1

    def __init__(self) -> None:
        super().__init__()
        self._turned = 0
        self.setOrientation(Qt.Orientation.Vertical)
        self.setRange(-_STEPS, _STEPS)
        self.setPageStep(_NOTCH)
        keep_translated(self.setAccessibleName, _("Power and brake lever"))
        keep_translated(self.setToolTip, joined((joined((it.key, it.label), ": ") for it in LEVER), "\n"))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Expanding)
        self.setAttribute(Qt.WidgetAttribute.WA_AcceptTouchEvents)
        self.valueChanged.connect(self._tell)

    @property
    def words(self) -> str:
        return joined(self._word_and_amount())

    def _word_and_amount(self) -> tuple[str, str]:
        percent = abs(self.value()) * 100 // _STEPS
        return (_POWER if self.value() > 0 else _BRAKE, f"{percent} %") if percent else (_("Coasting"), "")

    def show_position(self, position: float) -> None:
        if not self.isSliderDown():
            with QSignalBlocker(self):
                self.setValue(round(position * _STEPS))

    def y_of(self, value: int) -> float:
        top, bottom = self._travel()
        return (top + bottom) / 2 - value / _STEPS * (bottom - top) / 2

    def minimumSizeHint(self) -> QSize:
        return QSize(2 * FINGER, 4 * FINGER)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._take(event.position().y())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            self.setValue(self._value_at(event.position().y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._turned += event.angleDelta().y()
        if notches := int(self._turned / _WHEEL_CLICK):
            self._turned -= notches * _WHEEL_CLICK
            self.setValue((round(self.value() / _NOTCH) + notches) * _NOTCH)

    def event(self, event: QEvent) -> bool:
        if not isinstance(event, QTouchEvent):
            return super().event(event)
        event.accept()
        if event.type() == QEvent.Type.TouchBegin:
            self._take(event.points()[0].position().y())
        elif event.type() == QEvent.Type.TouchUpdate:
            self.setValue(self._value_at(event.points()[0].position().y()))
        else:
            self.setSliderDown(False)
        return True

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = theme.GOOD if self.value() > 0 else theme.NOTE if self.value() < 0 else theme.TEXT
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(theme.TEXT if self.hasFocus() else theme.BASE))
            painter.setBrush(QColor(theme.BASE))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
            self._paint_words(painter, colour)
            self._paint_slot(painter, colour)
            self._paint_handle(painter, colour)

    def _paint_words(self, painter: QPainter, colour: str) -> None:
        line, width = self._line(), self.width()
        word, amount = self._word_and_amount()
        large, small = scaled(self.font(), 1.3, bold=True), scaled(self.font(), 0.86)
        write_fitted(painter, QRectF(4, line * 0.5, width - 8, line * 1.3), word, large, colour, _MIDDLE)
        write_fitted(
            painter, QRectF(4, line * 1.8, width - 8, line * 1.2), amount, self.font(), colour, _MIDDLE
        )
        left = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        for name, control, y in ((_POWER, LEVER[0], line * 4), (_BRAKE, LEVER[1], self.height() - line)):
            edge = paint_key(painter, control.key, small, QPointF(width * 0.88, y))
            place = QRectF(width * 0.12, y - line / 2, edge - width * 0.12 - 2, line)
            write_fitted(painter, place, name, small, theme.MUTED, left)

    def _paint_slot(self, painter: QPainter, colour: str) -> None:
        middle, (top, bottom) = self.width() / 2, self._travel()
        for value in range(-_STEPS, _STEPS + 1, _NOTCH):
            reach = self.width() * (0.2 if value else 0.38)
            mark = QRectF(middle - reach, round(self.y_of(value)) - 1, 2 * reach, 2)
            painter.fillRect(mark, QColor(theme.RAISED if value else theme.MUTED))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme.LINE))
        painter.drawRoundedRect(QRectF(middle - 5, top - 5, 10, bottom - top + 10), 5, 5)
        used = QRectF(QPointF(middle - 5, self.y_of(0)), QPointF(middle + 5, self.y_of(self.value())))
        painter.fillRect(used.normalized(), QColor(colour))

    def _paint_handle(self, painter: QPainter, colour: str) -> None:
        handle = QRectF(0, 0, self.width() * 0.76, self._line() * 1.9)
        handle.moveCenter(QPointF(self.width() / 2, self.y_of(self.value())))
        for shift, ink in ((3, QColor(0, 0, 0, 110)), (0, QColor(theme.TEXT))):
            painter.setBrush(ink)
            painter.drawRoundedRect(handle.translated(0, shift), 7, 7)
        painter.setBrush(QColor(colour).darker(135))
        grip = QRectF(handle.x() + 10, handle.center().y() - 2, handle.width() - 20, 4)
        painter.drawRoundedRect(grip, 2, 2)

    def _line(self) -> float:
        return min(self.fontMetrics().height(), self.height() / 17)

    def _travel(self) -> tuple[float, float]:
        return self._line() * 5.8, self.height() - self._line() * 2.8

    def _value_at(self, y: float) -> int:
        """Coasting is wider than the other positions, for a finger to find it."""
        top, bottom = self._travel()
        steps = (top + bottom - 2 * y) / (bottom - top) * _STEPS
        return round(steps) if abs(steps) > 1.5 else 0

    def _take(self, y: float) -> None:
        """A mere touch counts, as it takes the train from the automatic driver."""
        self.setSliderDown(True)
        with QSignalBlocker(self):
            self.setValue(self._value_at(y))
        self._tell()

    def _tell(self) -> None:
        self.moved.emit(self.value() / _STEPS)
