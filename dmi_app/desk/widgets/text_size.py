"""The size of the desk's text. The cab keeps the sizes that the standard gives."""

from functools import cache

from PySide6.QtGui import QFont, QFontMetricsF
from PySide6.QtWidgets import QApplication, QToolTip

from dmi_app.desk.widgets.all_widgets import all_widgets

NORMAL_PERCENT = 100
PERCENTS = (80, 90, NORMAL_PERCENT, 110, 125, 150, 175, 200)


def offered_percent(stored: int) -> int:
    """The nearest step, or the normal size for a value beyond them all."""
    if not PERCENTS[0] <= stored <= PERCENTS[-1]:
        return NORMAL_PERCENT
    return min(PERCENTS, key=lambda percent: abs(percent - stored))


def set_text_percent(percent: int) -> None:
    """Of the system's size. It acts at once, on every window."""
    font, factor = QFont(_system_font()), offered_percent(percent) / 100
    if font.pointSizeF() > 0:
        font.setPointSizeF(font.pointSizeF() * factor)
    else:
        font.setPixelSize(round(font.pixelSize() * factor))
    if font == QApplication.font():
        return
    QApplication.setFont(font)
    QToolTip.setFont(font)
    for widget in all_widgets():
        if sheet := widget.styleSheet():  # under a style sheet, widgets keep the font that they had
            widget.setStyleSheet(sheet)


def text_factor() -> float:
    return QFontMetricsF(QApplication.font()).height() / QFontMetricsF(_system_font()).height()


@cache
def _system_font() -> QFont:
    return QApplication.font()
