"""Opening files, reloading them when they change, and saving what was driven."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer

from dmi_app.catalogue.loading import find, load
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.live_recording import recordings_folder
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.running.run_as_scenario import scenario_text
from dmi_app.desk.running.scenario_subject import ScenarioSubject, nearest_subject
from dmi_app.desk.running.subject import LineSubject, Subject, line_subject
from dmi_app.desk.shell.help_dialogs import show_warnings
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.commands import file_dialog
from dmi_app.desk.widgets.notice import About
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_line_named, find_line
from dmi_app.recordings.opening import SUFFIX, open_recording
from dmi_app.storage.document import read_document
from dmi_app.storage.files import read_bytes, write_atomically
from dmi_app.storage.kinds import is_recording
from dmi_app.storage.warnings import InputWarning, collected_warnings
from dmi_app.words import _, joined

_RECENT = 8
_WARNINGS_SHOWN = 2
_SETTLE_MS = 250  # editors save in several goes
_LINE_KEYS = ("length", "balise_groups", "radio_messages")
_LARGEST_RECORDING = 2**30
_ANY_FILE = joined(
    (joined((_("Scenarios, lines and recordings"), f"(*.yaml *.yml *.json *{SUFFIX})")), _("All files (*)")),
    ";;",
)
_SCENARIOS = _("Scenarios (*.yaml)")
_RECORDINGS = _("Recordings (*$suffix)", suffix=SUFFIX)


def subject_named(name: str, level: str | None = None, mode: str | None = None) -> Subject:
    """A file of any kind, a bundled scenario's id, or a bundled line's name."""
    if line := bundled_line_named(name):
        return line_subject(line)
    if Path(name[:4096]).suffix.lower() in (SUFFIX, ".yaml", ".yml", ".json") or _is_file(name):
        return subject_in(Path(name).absolute(), level, mode)
    return nearest_subject(find(name)[0], level, mode)


def subject_in(path: Path, level: str | None = None, mode: str | None = None) -> Subject:
    if is_recording(path):
        return RecordedSubject(open_recording(path), path)
    root = read_document(path)
    if not root.get("steps") and any(map(root.get, _LINE_KEYS)):
        return line_subject(path)
    return nearest_subject(load(path), level, mode)


def _as_before(again: Subject, before: Subject) -> Subject:
    """A file that is read again keeps its seed, and its baseline unless it now names another."""
    if not (isinstance(again, ScenarioSubject) and isinstance(before, ScenarioSubject)):
        return again
    if again.path != before.path:
        return again
    was, now = (it.scenario.part("baseline").plain() for it in (before, again))
    again = again.with_seed(before.scenario.seed)
    return again.in_baseline(before.scenario.baseline) if was == now else again


def _is_file(name: str) -> bool:
    try:
        return Path(name).is_file()
    except OSError:
        return False


class Documents(QObject):
    """A file that cannot be read gives a notice, and leaves the run as it was."""

    def __init__(self, window: Window, controller: Controller, recent: Iterable[object]) -> None:
        super().__init__(window)
        self._window, self._controller = window, controller
        self.recent = [name for name in recent if isinstance(name, str)][:_RECENT]
        self._watched: Path | None = None
        self._watcher = QFileSystemWatcher(self)
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._watcher.fileChanged.connect(lambda: self._settling.start())
        self._settling.timeout.connect(self._reload)
        controller.reset.connect(lambda: self._watch(controller.subject.path))
        window.dropped.connect(self.open)

    def open(self, path: Path) -> None:
        self._window.notice.withdraw(About.FILE)
        try:
            with collected_warnings() as warnings:
                self.show(subject_in(path))
        except InputError as error:
            self._window.notice.warn(str(error), about=About.FILE)
            self._watch(path)  # so that it opens once it has been mended
            return
        self._remember(path)
        self.tell_warnings(warnings)

    def tell_warnings(self, warnings: Sequence[InputWarning], lead: str = "") -> None:
        """The first few stand in the notice, and a button shows them all."""
        lines = [str(warning) for warning in warnings]
        if lines:
            more = [_("And $count more.", count=len(lines) - _WARNINGS_SHOWN)] * (
                len(lines) > _WARNINGS_SHOWN
            )
            text = joined((lead, *lines[:_WARNINGS_SHOWN], *more), "\n")
            self._window.notice.warn(
                text, _("Details"), lambda: show_warnings(self._window, lines), About.FILE
            )

    def show(self, subject: Subject) -> None:
        """A scenario waits for Play, a free drive runs, and a recording goes to its end."""
        self._controller.load(subject)
        if subject.length_ms:
            self._controller.seek(subject.length_ms)
        elif isinstance(subject, LineSubject):
            self._controller.play()

    def choose_file(self) -> None:
        file_dialog(self._window, _("Open a file"), self._last_folder(), _ANY_FILE, self.open).open()

    def choose_recording(self) -> None:
        file_dialog(self._window, _("Open a recording"), recordings_folder(), _RECORDINGS, self.open).open()

    def choose_scenario_name(self) -> None:
        self._ask_to_save(_("Save as a scenario"), "my-scenario.yaml", _SCENARIOS, self.save_scenario)

    def choose_recording_name(self) -> None:
        self._ask_to_save(_("Save the recording"), f"my-run{SUFFIX}", _RECORDINGS, self.save_recording)

    def save_scenario(self, path: Path) -> None:
        if self._save(path, lambda: scenario_text(self._controller, path)):
            saved = _("Saved $file, with expectations proposed from what happened.", file=path.name)
            text = joined((saved, _("Any editor can change it.")))
            self._window.notice.tell(text, _("Open it"), lambda: self.open(path))

    def save_recording(self, path: Path) -> None:
        source = self._controller.recording_path
        if source is None:
            self._window.notice.warn(_("This run is not being recorded."))
        elif self._save(path, lambda: read_bytes(source, _LARGEST_RECORDING)):
            self._window.notice.tell(_("Saved $file.", file=path.name), about=About.MOMENT)

    def _save(self, path: Path, content: Callable[[], str | bytes]) -> bool:
        try:
            write_atomically(path, content())
        except InputError as error:
            self._window.notice.warn(str(error), about=About.SAVING)
            return False
        self._window.notice.withdraw(About.SAVING)
        self._remember(path)
        return True

    def _remember(self, path: Path) -> None:
        self.recent = list(dict.fromkeys([str(path), *self.recent]))[:_RECENT]

    def _last_folder(self) -> Path:
        folders = (Path(name).parent for name in self.recent)
        return next((folder for folder in folders if folder != recordings_folder()), Path.home())

    def _ask_to_save(self, title: str, proposed: str, kinds: str, then: Callable[[Path], None]) -> None:
        self._controller.pause()
        dialog = file_dialog(self._window, title, self._last_folder(), kinds, then, Path(proposed).suffix)
        dialog.selectFile(proposed)
        dialog.open()

    def _watch(self, path: Path | None) -> None:
        """An editor that saves by replacing the file ends the watch, so it is renewed each time."""
        if files := self._watcher.files():
            self._watcher.removePaths(files)
        self._watched = path
        if path and _is_file(str(path)):
            self._watcher.addPath(str(path))

    def _reload(self) -> None:
        path, subject = self._watched, self._controller.subject
        if path is None:
            return
        self._watch(path)
        try:
            with collected_warnings() as warnings:
                if isinstance(subject, LineSubject) and subject.path == path:
                    self._controller.load(replace(subject, line=find_line(path)))
                else:
                    combination = subject.combination if isinstance(subject, ScenarioSubject) else ()
                    again = subject_in(path, *combination)
                    self._controller.load(_as_before(again, subject))
        except InputError as error:
            self._window.notice.warn(
                joined((str(error), _("The run on the screen stays until the file is mended.")), "\n"),
                about=About.FILE,
            )
        else:
            reloaded = _("$file has changed, and has been loaded again.", file=path.name)
            self._window.notice.withdraw(About.FILE)
            if warnings:
                self.tell_warnings(warnings, reloaded)
            else:
                self._window.notice.tell(reloaded, about=About.MOMENT)
