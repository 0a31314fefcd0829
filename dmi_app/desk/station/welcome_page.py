"""The choices that stand beside the cab when nothing has been opened. It is part of the first frame."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.language_choice import LanguageChoice
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.desk.widgets.tile import Tile

_RECENT_SHOWN = 4
_LARGE = 1.55


class WelcomePage(QWidget):
    file_chosen = Signal(Path)

    def __init__(self, recent: Sequence[object]) -> None:
        super().__init__()
        self.learn = Tile("Learn to drive", detail="Lessons, from waking a parked train", size=_LARGE)
        self.test_case = Tile("Play a test case", detail="Watch Subset-076, step by step", size=_LARGE)
        self.drive = Tile("Drive freely", detail="Take this train down the line", size=_LARGE)
        self.learn.set_primary(True)
        self.choose = Tile("Choose…", "Any lesson, test case or line")
        self.open = Tile("Open a file…", "A scenario, a line or a recording")
        self.recent = [Tile("") for _ in range(_RECENT_SHOWN)]
        self._recent_title = Text(1, theme.MUTED)
        self._paths: list[Path] = []
        choices = (self.learn, self.test_case, self.drive)
        others = row((self.choose, 1), (self.open, 1), spacing=8)
        files = QGridLayout()
        body = column(*((it, 3) for it in choices), others, self._recent_title, files, GAP, spacing=8)
        self.language = LanguageChoice()
        column((sheet(body), 1), self.language, on=self, margins=(14, 14, 14, 14))
        for number, tile in enumerate(self.recent):
            files.addWidget(tile, *divmod(number, 2))
            files.setColumnStretch(number % 2, 1)
            tile.clicked.connect(lambda _checked=False, at=number: self.file_chosen.emit(self._paths[at]))
        self.show_recent(recent)

    def show_recent(self, names: Sequence[object]) -> None:
        self._paths = [Path(name) for name in names if isinstance(name, str)][:_RECENT_SHOWN]
        self._recent_title.say("Recent files" if self._paths else "")
        for number, tile in enumerate(self.recent):
            tile.setVisible(number < len(self._paths))
        for tile, path in zip(self.recent, self._paths, strict=False):
            tile.set_words(path.name)
            tile.setToolTip(plain_tooltip(str(path)))
