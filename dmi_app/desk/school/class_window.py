"""The trainer's window on the class records, from which they are exported, merged and deleted."""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QDialog, QInputDialog, QMessageBox, QPushButton, QWidget

from dmi_app.desk.school.class_table import KEY, NO_NAME, ClassModel, ClassTable
from dmi_app.desk.school.clerk import Clerk
from dmi_app.desk.school.details import Details
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row, split
from dmi_app.desk.widgets.commands import file_dialog
from dmi_app.desk.widgets.notice import About, Notice
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.search_box import search_box
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.attempt import Attempt
from dmi_app.training.records.attempt_files import size_of
from dmi_app.training.records.exchange import SUFFIX, Merged, export_results, merge_results
from dmi_app.training.records.names import alphabetical, tidy_name
from dmi_app.training.records.sheet import write_sheet
from dmi_app.training.records.store import Deletion

_SHARE_OF_WINDOW = 0.97
_EMPTY = "There are no attempts yet. Each attempt at a lesson is saved here by itself."
_OUT_OF_REACH = "files that were exported or saved elsewhere, backups, and the records of other computers"
_Result = TypeVar("_Result")


@guard_overrides
class ClassWindow(QDialog):
    recording_chosen = Signal(Path)
    about_to_delete = Signal(str, object)  # a name, and the set of the ids of its attempts

    def __init__(self, parent: QWidget, clerk: Clerk) -> None:
        super().__init__(parent)
        self.setWindowTitle("Class records")
        self._clerk, self._store = clerk, clerk.store
        self._attempts: list[Attempt] | None = None
        self._folder = Path.home()
        self._is_reading = False
        self.model, self.details, self.notice = ClassModel(), Details(), Notice()
        self.table, self.search = (
            ClassTable(self.model),
            search_box("Search for a trainee", "Search for a name"),
        )
        self.key = plain_label("Reading the records…", theme.MUTED, narrow=True)
        self.csv, self.export = QPushButton("Export CSV…"), QPushButton("Export results…")
        self.merge, self.delete = QPushButton("Merge results…"), QPushButton("Delete a person…")
        self.csv.setToolTip("A row for each attempt of the trainees that are listed, for a spreadsheet")
        self.export.setToolTip("The listed trainees' attempts and recordings, to merge on another computer")
        self.merge.setToolTip("Take in exported results, or the database of another computer")
        close, upper = QPushButton("Close"), QWidget()
        column((self.table, 1), self.key, on=upper)
        column(
            row(self.search, GAP, self.csv, self.export, self.merge, self.delete, close),
            self.notice,
            (split(upper, self.details, (6000, 4000), stacked=True), 1),
            on=self,
            margins=(-1, -1, -1, -1),
        )
        self.notice.hide()
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)
        self.resize(parent.size() * _SHARE_OF_WINDOW)

        close.clicked.connect(self.hide)
        self.search.textChanged.connect(self.model.search)
        self.model.modelReset.connect(self._follow_selection)
        self.table.selectionModel().selectionChanged.connect(self._follow_selection)
        self.csv.clicked.connect(lambda: self._ask_to_save("CSV for Excel", ".csv", self.save_csv))
        self.export.clicked.connect(lambda: self._ask_to_save("Results", SUFFIX, self.save_results))
        self.merge.clicked.connect(self._ask_to_merge)
        self.delete.clicked.connect(self._ask_to_delete)
        self.details.whole_class.clicked.connect(self.table.clearSelection)
        self.details.rename.clicked.connect(self._ask_for_name)
        self.details.open.clicked.connect(self._open_recording)
        self.details.attempt_list.doubleClicked.connect(self._open_recording)
        clerk.set_aside.connect(self._tell_set_aside)

    def present(self) -> None:
        self._read()
        self.table.fit_to_font()
        self.show()
        self.raise_()
        self.activateWindow()

    def changeEvent(self, event: QEvent) -> None:
        """Meanwhile the trainee may have driven, here or in another window."""
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow() and not self._is_reading:
            self._read()

    def save_csv(self, path: Path) -> None:
        attempts = self.model.attempts_of(self.model.trainees)
        said = f"Attempts saved in {path}: {len(attempts)}."
        self._do(partial(write_sheet, self._store, path, attempts), lambda _done: self.notice.tell(said))

    def save_results(self, path: Path) -> None:
        ids = {it.id for it in self.model.attempts_of(self.model.trainees)}
        self._do(
            partial(export_results, self._store, path, ids),
            lambda number: self.notice.tell(f"Attempts saved in {path}, with their recordings: {number}."),
        )

    def merge_file(self, path: Path, also_deleted: bool = False) -> None:
        def tell(merged: Merged) -> None:
            text = f"Merged {path.name}. New attempts: {merged.new}. Updated: {merged.updated}. "
            text += f"Already here: {merged.known}."
            if merged.deleted:
                text += f" Left out, because their person was deleted here: {merged.deleted}."
                self.notice.tell(text, "Take them too", partial(self.merge_file, path, True))
            else:
                self.notice.tell(text)

        self._folder = path.parent
        self._do(partial(merge_results, self._store, path, also_deleted=also_deleted), tell)

    def _read(self) -> None:
        def fail(cause: str) -> None:
            self._show([])
            self.key.setText("The records cannot be read.")
            self.notice.warn(cause, "Try again", self._read, About.ERROR)

        self._is_reading = True
        self._clerk.ask(self._store.attempts, self._show, fail)

    def _show(self, attempts: list[Attempt]) -> None:
        self._is_reading = False
        self.notice.withdraw(About.ERROR)
        aside = self._files_set_aside()
        self.key.setText((KEY if attempts else _EMPTY) + f"\nSet aside as unusable: {aside}" * bool(aside))
        if attempts != self._attempts:
            self._attempts = attempts
            self.model.set_attempts(attempts)

    def _follow_selection(self) -> None:
        model, cells = self.model, self.table.selected_cells()
        if cells:
            attempts = [
                it for cell in cells if (standing := model.standing(*cell)) for it in standing.attempts
            ]
            rows, columns = (sorted(set(it)) for it in zip(*cells, strict=True))
            who = f"{len(rows)} trainees" if rows[1:] else model.trainees[rows[0]] or NO_NAME
            what = f"{len(columns)} lessons" if columns[1:] else model.titles[model.lessons[columns[0]]]
            caption = f"{who}, {what}"
        else:
            attempts = model.attempts_of(model.trainees)
            caption = "The trainees found" if self.search.text() else "The whole class"
        self.details.show_attempts(caption, attempts)
        self.details.whole_class.setEnabled(bool(cells))
        if len(cells) == 1:
            self.details.attempt_list.selectRow(0)
        for button in (self.csv, self.export, self.delete):
            button.setEnabled(bool(model.trainees))

    def _open_recording(self) -> None:
        for attempt in self.details.selected()[:1]:
            if size_of(path := self._store.files.recording(attempt.id)):
                self.hide()
                self.recording_chosen.emit(path)
            else:
                self.notice.warn("The recording of this attempt is not on this computer.")

    def _ask_to_save(self, kind: str, suffix: str, then: Callable[[Path], None]) -> None:
        dialog = file_dialog(self, "Export", self._folder, f"{kind} (*{suffix})", then, suffix)
        dialog.selectFile(f"results-{date.today()}{suffix}")
        dialog.open()

    def _ask_to_merge(self) -> None:
        kinds = f"Results and class records (*{SUFFIX} *.sqlite3);;All files (*)"
        file_dialog(self, "Merge results", self._folder, kinds, self.merge_file).open()

    def _ask_for_name(self) -> None:
        ids = [it.id for it in self.details.selected()]

        def give(typed: str) -> None:
            if name := tidy_name(typed):
                said = f"Attempts given to {name}: {len(ids)}."
                self._do(partial(self._store.give_name, ids, name), lambda _done: self.notice.tell(said))

        dialog = QInputDialog(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.setWindowTitle("Give to a name")
        dialog.setLabelText(f"Attempts selected: {len(ids)}. Choose or type whose they are:")
        dialog.setComboBoxEditable(True)
        dialog.setComboBoxItems(["", *sorted(filter(None, self.model.standings), key=alphabetical)])
        dialog.textValueSelected.connect(give)
        dialog.open()

    def _ask_to_delete(self) -> None:
        names = {self.model.trainees[at] for at, _column in self.table.selected_cells()}
        if len(names) != 1:
            self.notice.tell("First select the one person to delete, by a click on the name.")
            return
        (name,) = names
        ids = {it.id for it in self.model.attempts_of([name])}
        text = (
            f"Delete {name or 'all that was driven without a name'} from this computer for good?\n\n"
            f"Attempts: {len(ids)}. Their mistakes, recordings and debriefs go with them. "
            f"This cannot be undone.\n\n{self._out_of_reach()}"
        )
        box = QMessageBox(QMessageBox.Icon.Warning, "Delete a person", text, parent=self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setTextFormat(Qt.TextFormat.PlainText)
        delete = box.addButton("Delete for good", QMessageBox.ButtonRole.DestructiveRole)
        box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
        delete.clicked.connect(lambda: self._delete(name, ids))
        box.open()

    def _delete(self, name: str, ids: set[str]) -> None:
        def tell(deletion: Deletion) -> None:
            text = f"Attempts deleted: {deletion.attempts}. {self._out_of_reach()}"
            if deletion.left:
                self.notice.warn(f"{text}\nThese could not be cleared: {', '.join(map(str, deletion.left))}")
            else:
                self.notice.tell(text)

        self.about_to_delete.emit(name, ids)
        self._do(partial(self._store.delete_person, name), tell)

    def _out_of_reach(self) -> str:
        aside = self._files_set_aside()
        more = f" Nor does it reach {aside}, or recordings of attempts that only these list." * bool(aside)
        return f"Deleting does not reach {_OUT_OF_REACH}.{more}"

    def _files_set_aside(self) -> str:
        return ", ".join(map(str, self._store.files_set_aside()))

    def _do(self, work: Callable[[], _Result], done: Callable[[_Result], object]) -> None:
        self.notice.tell("Working…")
        self._clerk.ask(work, done, self.notice.warn)
        self._read()

    def _tell_set_aside(self, text: str) -> None:
        self.notice.warn(text, about=About.FILE)
