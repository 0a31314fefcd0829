"""The languages side by side, each by its own name."""

from functools import partial

from PySide6.QtWidgets import QWidget

from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.desk.widgets.tile import Tile
from obu_core.screen import LANGUAGES


class LanguageChoice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.tiles = {code: Tile(name) for name, code in LANGUAGES.items()}
        row(*((tile, 1) for tile in self.tiles.values()), on=self, spacing=8)
        for code, tile in self.tiles.items():
            tile.setCheckable(True)
            tile.clicked.connect(partial(self._choose, code))
        LANGUAGE.changed.connect(self._follow)
        self._follow()

    def _choose(self, code: str, *_checked: bool) -> None:
        LANGUAGE.choose(code)
        self._follow()  # a second click must not put it out

    def _follow(self) -> None:
        for code, tile in self.tiles.items():
            tile.setChecked(code == LANGUAGE.code)
