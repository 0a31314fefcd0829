"""The pressure in the brake cylinders."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.card import scaled
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated
from dmi_app.desk.widgets.tile import write_fitted
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, decimal

_FULL_SCALE_BAR = 6
_ZERO_DEG, _SWEEP_DEG = 215, -250  # as Qt counts: against the clock, from the right


@guard_overrides
class BrakeGauge(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.bar = 0.0
        keep_translated(self.setAccessibleName, _("Brake gauge"))
        keep_translated(
            self.setToolTip, _("The pressure in the brake cylinders, whether you brake or ETCS does")
        )

    def show_pressure(self, bar: float) -> None:
        if bar != self.bar:
            self.bar = bar
            self.setAccessibleDescription(f"{decimal(bar, LANGUAGE.code)} bar")
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        radius = min(self.width(), self.height()) * 0.43
        middle = QPointF(self.width() / 2, self.height() / 2)
        ring = QRectF(middle.x() - radius, middle.y() - radius, 2 * radius, 2 * radius)
        share = min(1.0, self.bar / _FULL_SCALE_BAR)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for colour, part in ((theme.LINE, 1.0), (theme.NOTE, share)):
                painter.setPen(QPen(QColor(colour), radius * 0.13, c=Qt.PenCapStyle.RoundCap))
                if part:
                    painter.drawArc(ring, _ZERO_DEG * 16, round(_SWEEP_DEG * part * 16))
            painter.setPen(QPen(QColor(theme.MUTED), 1))
            for bar in range(_FULL_SCALE_BAR + 1):
                ray = QLineF.fromPolar(radius, _ZERO_DEG + _SWEEP_DEG * bar / _FULL_SCALE_BAR)
                painter.drawLine(middle + ray.pointAt(0.76), middle + ray.pointAt(0.85))
            fit = min(1.0, radius / 2.6 / self.fontMetrics().height())
            for text, down, size, colour in (
                (decimal(self.bar, LANGUAGE.code), -0.08, 1.7, theme.TEXT),
                ("bar", 0.36, 0.86, theme.MUTED),
                (_("Brake"), 0.84, 1.0, theme.MUTED),
            ):
                font = scaled(self.font(), size * fit, bold=size > 1)
                place = ring.translated(0, down * radius)
                write_fitted(painter, place, text, font, colour, Qt.AlignmentFlag.AlignCenter)
