"""Several tables as one set of words."""

from collections.abc import Iterable
from pathlib import Path

from dmi_app.storage.spelling import quoted
from dmi_app.storage.word_tables.reading import Problem, Row, Table
from dmi_app.words import OwnWords
from obu_core.screen import LANGUAGES


class Tables:
    """Where two rows give the same text, the first holds."""

    def __init__(self, paths: Iterable[Path]) -> None:
        self.files = [Table(path) for path in paths]
        self.problems = [problem for table in self.files for problem in table.problems]
        self.rows: dict[str, dict[tuple[bool, str], Row]] = {}  # by language
        self._names = {code: name for name, code in LANGUAGES.items()}
        read = [table for table in self.files if table.language]
        for table in sorted(read, key=lambda it: not it.name):
            self._name(table)
        for table in read:
            self._gather(table)

    def own_words(self) -> dict[str, OwnWords]:
        own = {code: OwnWords(self._names[code], {}, {}) for code in self.rows}
        for code, rows in self.rows.items():
            for row in rows.values():
                (own[code].cab if row.in_cab else own[code].sentences)[row.english] = row.text
        return own

    def _name(self, table: Table) -> None:
        code, name, doubt = table.language, table.name, ""
        if code in self._names:
            if name not in ("", self._names[code]):
                doubt = (
                    f"{code} keeps its name {self._names[code]}; to add a language, give it a code of its own"
                )
        elif not name or name in self._names.values():
            self._names[code] = f"{name} ({code})" if name else f"({code})"
            cause = f"another language is called {quoted(name)}" if name else "the language has no name"
            doubt = f"{cause}, so it is shown as {quoted(self._names[code])}; fill in the row 'name'"
        else:
            self._names[code] = name
        if doubt:
            self.problems.append(Problem(table.source, table.name_line, doubt, is_error=False))

    def _gather(self, table: Table) -> None:
        rows = self.rows.setdefault(table.language, {})
        for row in table.rows:
            first = rows.setdefault((row.in_cab, row.english), row)
            is_here, differs = first.source == row.source, first.text != row.text
            if first is not row and (is_here or differs):
                place = f"line {first.line}" if is_here else f"{first.source}, line {first.line}"
                cause = f"{quoted(row.english)} is already given in {place}"
                self.problems.append(Problem(row.source, row.line, cause, is_error=differs))
