"""A line above the cab that tells the user something, without stopping anything."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QPushButton

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.plain_text import plain_label

_LONGEST = 600


class Notice(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.label = plain_label(narrow=True)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.offer = QPushButton()
        self._offered: Callable[[], object] | None = None
        dismiss = QPushButton("Dismiss")
        row((self.label, 1), self.offer, dismiss, on=self, margins=(10, 4, 6, 4))
        self.offer.clicked.connect(self._take_offer)
        dismiss.clicked.connect(self.hide)
        self.hide()

    def tell(self, text: str, caption: str = "", offered: Callable[[], object] | None = None) -> None:
        self._show(text, theme.ACCENT, caption, offered)

    def warn(self, text: str, caption: str = "", offered: Callable[[], object] | None = None) -> None:
        self._show(text, theme.BAD, caption, offered)

    def _show(self, text: str, colour: str, caption: str, offered: Callable[[], object] | None) -> None:
        self.setStyleSheet(f"#notice {{ background: {theme.RAISED}; border-left: 4px solid {colour}; }}")
        self.label.setText(text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…")
        self._offered = offered
        self.offer.setText(caption)
        self.offer.setVisible(offered is not None)
        self.show()

    def _take_offer(self) -> None:
        self.hide()
        if self._offered:
            self._offered()
