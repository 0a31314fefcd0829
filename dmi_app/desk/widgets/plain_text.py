"""Keeps users' text as text, where Qt would take it for HTML or for a shortcut."""

import html

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QPalette
from PySide6.QtWidgets import QLabel, QWidget

from dmi_app.desk.widgets.language import keep_translated, tr
from dmi_app.qt_overrides import guard_overrides


@guard_overrides
class PlainLabel(QLabel):
    """It wraps its lines, and shows a `Phrase` in the window's language."""

    def __init__(self) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)

    def setText(self, text: str) -> None:
        keep_translated(super().setText, text)


def plain_label(text: str = "", colour: str | None = None, *, narrow: bool = False) -> QLabel:
    """If it is `narrow`, not even one long word can widen the window."""
    label = PlainLabel()
    label.setText(text)
    if narrow:
        label.setMinimumWidth(1)
    if colour:
        tint(label, colour)
    return label


def tint(label: QLabel, colour: str) -> None:
    palette = label.palette()
    palette.setColor(QPalette.ColorRole.WindowText, QColor(colour))
    label.setPalette(palette)


def say(label: QLabel, text: str, colour: str) -> None:
    keep_translated(label.setText, text)
    tint(label, colour)


def bold_font(widget: QWidget) -> QFont:
    font = widget.font()
    font.setBold(True)
    return font


def plain_tooltip(text: str) -> str:
    return f"<qt>{html.escape(tr(text))}</qt>".replace("\n", "<br>") if text else ""


def set_tooltip(widget: QWidget, text: str) -> None:
    """Plain, and in whatever language is chosen later."""
    keep_translated(widget.setToolTip, text, plain_tooltip)


def plain_caption(text: str) -> str:
    """For a button, a tab or a menu item."""
    return tr(text).replace("&", "&&")


def clock_text(time_ms: int) -> str:
    """The run's time, as 3:07.5 or 1:03:07.5."""
    minutes, tenths = divmod(time_ms // 100, 600)
    hours, minutes = divmod(minutes, 60)
    return (f"{hours}:{minutes:02}" if hours else f"{minutes}") + f":{tenths / 10:04.1f}"
