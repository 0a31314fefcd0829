"""The desk's calm dark colours. The cab has its own, which the standard gives."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from obu_core.interfaces import Topic

WINDOW = "#1d232b"
BASE = "#151a21"
RAISED = "#2a323d"
LINE = "#3a4553"
TEXT = "#dde3ea"
MUTED = "#93a0b0"
ACCENT = "#5aa9f0"
SELECTION = "#274b6e"
GOOD = "#62c48a"
BAD = "#f2777a"
NOTE = "#e6bd5c"
TOPIC_COLOURS = {
    Topic.ACCEPTED: GOOD,
    Topic.BUFFERED: NOTE,
    Topic.REJECTED: BAD,
    Topic.ERROR: BAD,
    Topic.BRAKE: NOTE,
    Topic.MODE: ACCENT,
    Topic.LEVEL: ACCENT,
}


# For buttons that stay down, whose state Qt's own style hardly shows on dark colours.
SWITCH_STYLE = f"""
QToolButton {{ background: {RAISED}; border: 1px solid {LINE}; border-radius: 3px; padding: 3px 6px; }}
QToolButton:hover, QToolButton:focus {{ border-color: {MUTED}; }}
QToolButton:checked, QToolButton:pressed {{ background: {SELECTION}; border-color: {ACCENT}; }}
"""
PANEL_STYLE = f"""
QCheckBox::indicator:unchecked {{ border: 1px solid {MUTED}; background: {BASE}; width: 12px; height: 12px; }}
"""

_ROLES = {
    QPalette.ColorRole.Window: WINDOW,
    QPalette.ColorRole.WindowText: TEXT,
    QPalette.ColorRole.Base: BASE,
    QPalette.ColorRole.AlternateBase: "#191f27",
    QPalette.ColorRole.Text: TEXT,
    QPalette.ColorRole.PlaceholderText: MUTED,
    QPalette.ColorRole.ButtonText: TEXT,
    QPalette.ColorRole.Highlight: SELECTION,
    QPalette.ColorRole.HighlightedText: "#ffffff",
    QPalette.ColorRole.ToolTipBase: RAISED,
    QPalette.ColorRole.ToolTipText: TEXT,
    QPalette.ColorRole.Link: ACCENT,
}
_DISABLED = (QPalette.ColorRole.WindowText, QPalette.ColorRole.Text, QPalette.ColorRole.ButtonText)


def apply_theme(application: QApplication) -> None:
    palette = QPalette(QColor(RAISED), QColor(WINDOW))
    for role, colour in _ROLES.items():
        palette.setColor(role, QColor(colour))
    for role in _DISABLED:
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#66717f"))
    application.setStyle("Fusion")
    application.setPalette(palette)
