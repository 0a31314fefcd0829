"""The choices that stand beside the cab when nothing has been opened. It is part of the first frame."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.baseline_words import BASELINE, WHAT_BASELINE_IS
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.language_choice import LanguageChoice
from dmi_app.desk.widgets.plain_text import plain_tooltip
from dmi_app.desk.widgets.tile import ListTile, Tile
from dmi_app.words import _

_RECENT_SHOWN = 4
_LARGE = 1.55


class WelcomePage(QWidget):
    file_chosen = Signal(Path)

    def __init__(self, recent: Sequence[object], trainee: str) -> None:
        super().__init__()
        self.who = Tile("", _("Choose the name under which your results are kept"), detail=" ")
        self.records = Tile(_("Class records"), detail=_("For the trainer"))
        # Whoever has a name sees the second in place of the first.
        self.learn = Tile(_("Learn to drive"), detail=_("Lessons, from a first look at the cab"), size=_LARGE)
        self.progress = Tile(_("Learn to drive"), detail=_("Your progress and your next lesson"), size=_LARGE)
        self.test_case = Tile(_("Play a test case"), detail=_("Watch Subset-076, step by step"), size=_LARGE)
        self.drive = Tile(_("Drive freely"), detail=_("Take this train down the line"), size=_LARGE)
        self.learn.set_primary(True)
        self.progress.set_primary(True)
        self.choose = Tile(_("Choose…"), _("Any lesson, test case or line"))
        self.open = Tile(_("Open a file…"), _("A scenario, a line or a recording"))
        self.recent = [Tile("") for _ in range(_RECENT_SHOWN)]
        self._recent_title = Text(1, theme.MUTED)
        self._paths: list[Path] = []
        choices = (self.learn, self.progress, self.test_case, self.drive)
        self.baseline = ListTile(BASELINE, WHAT_BASELINE_IS)
        others = row((self.choose, 2), (self.open, 2), (self.baseline, 3), spacing=8)
        files = QGridLayout()
        people = row((self.who, 3), (self.records, 2), spacing=8)
        body = column(people, *((it, 3) for it in choices), others, self._recent_title, files, GAP, spacing=8)
        self.language = LanguageChoice()
        column((sheet(body), 1), self.language, on=self, margins=(14, 14, 14, 14))
        for number, tile in enumerate(self.recent):
            files.addWidget(tile, *divmod(number, 2))
            files.setColumnStretch(number % 2, 1)
            tile.clicked.connect(lambda _checked=False, at=number: self.file_chosen.emit(self._paths[at]))
        self.show_recent(recent)
        self.show_trainee(trainee)

    def show_trainee(self, name: str) -> None:
        self.trainee = name
        self.who.set_words(name or _("Who is driving?"))
        self.who.set_state(
            *((_("Not you? Change the name"), theme.GOOD) if name else (_("Choose a name"), ""))
        )
        self.learn.setVisible(not name)
        self.progress.setVisible(bool(name))

    def show_recent(self, names: Sequence[object]) -> None:
        self._paths = [Path(name) for name in names if isinstance(name, str)][:_RECENT_SHOWN]
        self._recent_title.say(_("Recent files") if self._paths else "")
        for number, tile in enumerate(self.recent):
            tile.setVisible(number < len(self._paths))
        for tile, path in zip(self.recent, self._paths, strict=False):
            tile.set_words(path.name)
            tile.setToolTip(plain_tooltip(str(path)))
