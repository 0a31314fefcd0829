"""What the window does with a railway's tables of words. It is imported only when there is a use for it."""

from collections.abc import Callable
from itertools import count
from pathlib import Path

from PySide6.QtCore import QLocale, QUrl
from PySide6.QtGui import QDesktopServices

from dmi_app.desk.shell.help_dialogs import show_warnings
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.table_check import use_and_check
from dmi_app.desk.widgets.commands import file_dialog
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.desk.widgets.notice import About
from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder, word_tables, words_folder
from dmi_app.storage.word_tables.tables import Tables
from dmi_app.storage.word_tables.writing import write_table
from dmi_app.words import _, joined


def read_tables(window: Window, *, tell_success: bool) -> None:
    """Puts them into use, and tells what is wrong."""
    tables = Tables(word_tables())
    problems = sorted(use_and_check(tables), key=lambda it: not it.is_error)
    window.notice.withdraw(About.WORDS)
    if problems:
        lines = [str(it._replace(source=Path(it.source).name)) for it in problems]
        more = _("And $count more.", count=len(lines) - 1) if len(lines) > 1 else ""
        text = joined((_("Your tables of texts need a look."), lines[0], more))
        window.notice.warn(text, _("Details"), lambda: show_warnings(window, lines), About.WORDS)
    elif tell_success:
        texts = sum(map(len, tables.rows.values()))
        text = _("Texts in use from the tables in $folder: $count.", folder=words_folder(), count=texts)
        window.notice.tell(text, about=About.WORDS)


def ask_where_to_write(window: Window) -> None:
    """For the present language, under a name that is still free."""
    code = LANGUAGE.code

    def ask() -> None:
        folder = make_folder(words_folder())
        paths = (folder / (f"{code} {number}.csv" if number > 1 else f"{code}.csv") for number in count(1))
        free = next(path for path in paths if not path.exists())
        title = _("Write a table of texts")
        file_dialog(
            window, title, free, "CSV (*.csv)", lambda path: _telling(window, write, path), "csv"
        ).open()

    def write(path: Path) -> None:
        # A spreadsheet expects semicolons where numbers have a decimal comma.
        write_table(path, code, commas=QLocale.system().decimalPoint() == ".")
        text = _(
            "Fill in the last column of $path. Tables are read from $folder.",
            path=path,
            folder=words_folder(),
        )
        opened = QUrl.fromLocalFile(path)
        window.notice.tell(text, _("Open it"), lambda: QDesktopServices.openUrl(opened), About.WORDS)

    _telling(window, ask)


def _telling(window: Window, act: Callable[..., None], *arguments: object) -> None:
    try:
        act(*arguments)
    except InputError as error:
        window.notice.warn(str(error), about=About.WORDS)
