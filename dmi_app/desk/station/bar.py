"""A coloured line of text above the view, with one button."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QWidget

from dmi_app.desk.station.stand import Stand
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.tile import Tile


class Bar(QWidget):
    def __init__(self, stand: Stand, ground: str, words: str, hint: str) -> None:
        super().__init__()
        self.label, self.button = plain_label(colour="#ffffff", narrow=True), Tile(words, hint)
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.Window, QColor(ground))
        self.setPalette(palette)
        self.setAutoFillBackground(True)
        row((self.label, 1), self.button, on=self, margins=(14, 3, 6, 3))
        stand.add_bar(self)
