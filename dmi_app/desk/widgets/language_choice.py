"""The languages to choose from, each by its own name: as tiles, and as the items of a menu."""

from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.commands import command
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, offered_languages
from dmi_app.desk.widgets.plain_text import plain_caption
from dmi_app.desk.widgets.tile import Tile
from dmi_app.words import ENGLISH, TRANSLATED, _, sentence_language

_MODEL_MADE = _("The bundled translations are model-made")
_MORE = _("More…${#languages}")


def add_languages(menu: QMenu) -> dict[str, QAction]:
    """Returns the items by their codes."""
    names, items = offered_languages(), {}
    whole = [code for code in names if code == ENGLISH or sentence_language(code) != ENGLISH]
    for heading, codes in (
        (_MODEL_MADE, whole),
        (_("Only the cab; the rest is in English"), [code for code in names if code not in whole]),
    ):
        menu.addSeparator()
        note = menu.addAction("")
        keep_translated(note.setText, heading)
        note.setEnabled(False)
        for code in codes:
            items[code] = command(menu, plain_caption(names[code]), partial(LANGUAGE.choose, code))
            items[code].setCheckable(True)
            items[code].setChecked(code == LANGUAGE.code)
    return items


class LanguageChoice(QWidget):
    """A tile for each language that the whole window has, and one that lists them all."""

    def __init__(self) -> None:
        super().__init__()
        names = offered_languages()
        self.tiles = {ENGLISH: Tile(names[ENGLISH])} | {it: Tile(names[it], _MODEL_MADE) for it in TRANSLATED}
        self.more = Tile(_MORE, _MODEL_MADE)
        row(*((tile, 1) for tile in (*self.tiles.values(), self.more)), on=self, spacing=8)
        for code, tile in self.tiles.items():
            tile.setCheckable(True)
            tile.clicked.connect(partial(self._choose, code))
        self.more.setCheckable(True)
        self.more.clicked.connect(self._list_all)
        LANGUAGE.changed.connect(self._follow)
        self._follow()

    def _choose(self, code: str, *_checked: bool) -> None:
        LANGUAGE.choose(code)
        self._follow()  # a second click must not put it out

    def _list_all(self) -> None:
        self._follow()
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.setStyleSheet("QMenu::item { padding: 9px 16px; }")  # for a finger
        add_languages(menu)
        size = menu.sizeHint()
        menu.popup(self.more.mapToGlobal(QPoint(self.more.width() - size.width(), -size.height())))

    def _follow(self) -> None:
        for code, tile in self.tiles.items():
            tile.setChecked(code == LANGUAGE.code)
        is_another = LANGUAGE.code not in self.tiles
        self.more.setChecked(is_another)
        self.more.set_words(offered_languages().get(LANGUAGE.code, _MORE) if is_another else _MORE)
