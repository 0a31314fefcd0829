"""The table of juridical records, with a filter, the decoded fields and an export."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLineEdit,
    QProgressDialog,
    QPushButton,
    QSplitter,
    QVBoxLayout,
)

from dmi_app.desk.panels.entry_table import EntryTable, Line
from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.injector.editors import Choice
from dmi_app.desk.panels.records import wording
from dmi_app.desk.panels.records.fields import FieldList
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.errors import InputError
from dmi_app.storage.safe_text import Cell, write_csv
from dmi_app.world.trace import Interface, TraceEntry
from obu_core.juridical import RECORDS

_COLUMNS = (("Time", "0:00:00.0"), ("Record", "20 Speed and distance monitoring"), ("Content", ""))
_ROUTINE = (1, 20)  # the general message every 5 s, and each change of a supervised speed
_ANY_NUMBER = range(256)  # a recording may hold records that today's core does not write
_ROWS_PER_UPDATE = 100


class RecordsPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.kind, self.search = Choice(), QLineEdit(placeholderText="Search", clearButtonEnabled=True)
        self.export_button = QPushButton("Export CSV…")
        self.table, self.fields = EntryTable(controller, _COLUMNS, self._is_wanted, _line), FieldList()
        self._numbers = frozenset(_ANY_NUMBER)
        self._words: list[str] = []
        self.kind.addItem("All records", list(_ANY_NUMBER))
        self.kind.addItem("All but 1 and 20", [number for number in _ANY_NUMBER if number not in _ROUTINE])
        for number, layout in RECORDS.items():
            self.kind.addItem(f"{number} {layout.title}", [number])
        self.kind.currentIndexChanged.connect(self._filter_again)
        self.search.textChanged.connect(self._filter_again)
        self.export_button.setToolTip("Saves the records that pass the filter")
        self.export_button.clicked.connect(self._choose_file)
        self.table.current_changed.connect(self._show_fields)
        self._lay_out()

    def start_again(self) -> None:
        self.table.start_again()

    def catch_up(self) -> None:
        self.table.catch_up()

    def show_moment(self, time_ms: int | None) -> None:
        self.table.show_moment(time_ms)

    def export(self, path: Path) -> None:
        entries = [entry for entry in self.controller.entries if entry.interface is Interface.JRU]
        progress = QProgressDialog("Exporting the records…", "Cancel", 0, len(entries), self)
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        progress.setMinimumDuration(300)
        rows: list[list[Cell]] = [list(wording.CSV_TITLES)]
        try:
            for start in range(0, len(entries), _ROWS_PER_UPDATE):
                progress.setValue(start)
                if progress.wasCanceled():
                    return
                rows += map(
                    wording.csv_row, filter(self._is_wanted, entries[start : start + _ROWS_PER_UPDATE])
                )
            write_csv(path, rows)
        except InputError as error:
            self.controller.refused.emit(str(error))
        finally:
            progress.reset()
            progress.deleteLater()

    def _lay_out(self) -> None:
        top, halves, layout = QHBoxLayout(), QSplitter(), QVBoxLayout(self)
        top.addWidget(self.kind, 1)
        top.addWidget(self.search, 1)
        top.addWidget(self.export_button)
        halves.addWidget(self.table)
        halves.addWidget(self.fields)
        halves.setSizes([3000, 2000])
        layout.setContentsMargins(2, 2, 2, 0)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(halves, 1)

    def _is_wanted(self, entry: TraceEntry) -> bool:
        if entry.interface is not Interface.JRU or wording.number_of(entry) not in self._numbers:
            return False
        text = " ".join(_line(entry).cells).casefold() if self._words else ""
        return all(word in text for word in self._words)

    def _filter_again(self) -> None:
        self._numbers, self._words = frozenset(self.kind.currentData()), self.search.text().casefold().split()
        self.start_again()
        self.catch_up()

    def _show_fields(self, entry: TraceEntry | None) -> None:
        record = wording.record_of(entry) if entry else None
        self.fields.show_fields(wording.fields(record) if record else [])

    def _choose_file(self) -> None:
        dialog = QFileDialog(self, "Export the records", "records.csv", "CSV files (*.csv)")
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix("csv")
        dialog.finished.connect(dialog.deleteLater)
        dialog.fileSelected.connect(lambda name: self.export(Path(name)))
        dialog.open()


def _line(entry: TraceEntry) -> Line:
    title, content = wording.title_and_content(entry)
    return Line((clock_text(entry.time_ms), f"{wording.number_of(entry)} {title}", content))
