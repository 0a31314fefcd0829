"""The table of juridical records, with a filter, the decoded fields and an export."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QProgressDialog, QPushButton

from dmi_app.desk.panels.entry_table import EntryTable, Line, TablePanel
from dmi_app.desk.panels.field_list import FieldList
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.boxes import column, row, split
from dmi_app.desk.widgets.commands import Choice, file_dialog
from dmi_app.desk.widgets.plain_text import clock_text
from dmi_app.desk.widgets.search_box import search_box
from dmi_app.errors import InputError
from dmi_app.storage.safe_text import Cell, write_csv
from dmi_app.world import record_text
from dmi_app.world.trace import Interface, TraceEntry
from obu_core.juridical import layouts_of
from obu_core.terms import BaselineName

_COLUMNS = (("Time", "0:00:00.0"), ("Record", "20 Speed and distance monitoring"), ("Content", ""))
_ROUTINE = (1, 20)  # the general message every 5 s, and each change of a supervised speed
_ANY_NUMBER = range(256)  # a recording may hold records that today's core does not write
_ROWS_PER_UPDATE = 100


class RecordsPanel(TablePanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.kind, self.search = Choice(), search_box("Search the records")
        self.export_button = QPushButton("Export CSV…")
        self.table, self.fields = (
            EntryTable(controller, "Juridical records", _COLUMNS, self._is_wanted, _line),
            FieldList(),
        )
        self._numbers = frozenset(_ANY_NUMBER)
        self.kind.setAccessibleName("Kind of record")
        self.kind.addItem("All records", list(_ANY_NUMBER))
        self.kind.addItem("All but 1 and 20", [number for number in _ANY_NUMBER if number not in _ROUTINE])
        known = {number: it for name in BaselineName for number, it in layouts_of(name).records.items()}
        for number, layout in sorted(known.items()):
            self.kind.addItem(f"{number} {layout.title}", [number])
        self.kind.currentIndexChanged.connect(self._take_filters)
        self.search.textChanged.connect(self._take_filters)
        self.export_button.setToolTip("Saves the records that pass the filter")
        self.export_button.clicked.connect(self._choose_file)
        self.table.current_changed.connect(self.fields.show_entry)
        top = row((self.kind, 1), (self.search, 1), self.export_button)
        halves = split(self.table, self.fields, (3000, 2000))
        column(top, (halves, 1), on=self, margins=(2, 2, 2, 0), spacing=2)

    def export(self, path: Path) -> None:
        entries = [entry for entry in self.controller.entries if entry.interface is Interface.JRU]
        progress = QProgressDialog(
            "Exporting the records…", "Cancel", 0, len(entries), self, minimumDuration=300
        )
        progress.setWindowModality(Qt.WindowModality.WindowModal)
        rows: list[list[Cell]] = [list(record_text.CSV_TITLES)]
        try:
            for start in range(0, len(entries), _ROWS_PER_UPDATE):
                progress.setValue(start)
                if progress.wasCanceled():
                    return
                batch = entries[start : start + _ROWS_PER_UPDATE]
                rows += map(record_text.csv_row, filter(self.table.admits, batch))
            write_csv(path, rows)
        except InputError as error:
            self.controller.refused.emit(str(error))
        finally:
            progress.reset()
            progress.deleteLater()

    def _is_wanted(self, entry: TraceEntry) -> bool:
        return entry.interface is Interface.JRU and record_text.number_of(entry) in self._numbers

    def _take_filters(self) -> None:
        self._numbers = frozenset(self.kind.currentData())
        self.table.words = self.search.text().casefold().split()
        self.filter_again()

    def _choose_file(self) -> None:
        file_dialog(self, "Export the records", "records.csv", "CSV files (*.csv)", self.export, "csv").open()


def _line(entry: TraceEntry) -> Line:
    title, content = record_text.title_and_content(entry)
    return Line((clock_text(entry.time_ms), f"{record_text.number_of(entry)} {title}", content))
