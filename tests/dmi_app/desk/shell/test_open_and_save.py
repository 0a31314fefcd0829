import random

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QLineEdit, QMessageBox, QPushButton

from dmi_app.catalogue.loading import load
from dmi_app.cli.main import main
from dmi_app.desk.running import driver_controls
from dmi_app.scenario.playing.run import Run
from dmi_app.storage import kinds
from dmi_app.storage.document import parse_document
from dmi_app.storage.files import write_atomically
from dmi_app.world.actions import SetFault
from dmi_app.world.faults import Fault
from dmi_app.world.trace import Interface
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Enter, Press
from tests.dmi_app.cab.driver import LEFT, PLAIN
from tests.dmi_app.recordings import recorded_runs

SMALL = """title: {title}
combinations: {{L1: [SB]}}
steps:
  - {{say: "{title}", wait: 1 s}}
"""


def drop(user, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path)])
    user.window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, LEFT, PLAIN))


def answer_dialog(user, path):
    dialog = user.window.findChild(QFileDialog)
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    user.click(next(it for it in dialog.findChildren(QPushButton) if it.isDefault()))


def inject(user, title):
    user.tool("Inject")
    presets = user.panel("inject").presets
    flags = Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
    user.click_item(
        presets.choices, next(it for it in presets.choices.findItems(title, flags) if it.parent())
    )
    user.click(presets.send_button)


def assert_runs_as_driven(user, path):
    scenario = load(path)
    run, records = Run(scenario, scenario.combinations[0]), []
    while not run.finished:
        run.cycle()
        records += [entry.value for entry in run.entries if entry.interface is Interface.JRU]
    assert run.result().failure is None
    assert records == [entry.value for entry in user.controller.entries if entry.interface is Interface.JRU]


def test_a_drive_with_injections_and_a_rewind_is_saved_as_a_scenario_that_passes(user, tmp_path):
    user.cruise("ridge")
    user.controller.advance(100)
    user.control("Isolation")
    user.tool("Back 5 s")
    inject(user, "speed restriction")
    user.touch(Button.DATA_VIEW, Button.CLOSE)
    for position in (0, 5, 9, 13):
        user.move_lever(position)
    user.click(user.panel("faults").switches[Fault.RADIO_LOST])
    user.controller.advance(500)
    user.menu("File", "Save as a scenario")
    answer_dialog(user, tmp_path / "mine")

    path = tmp_path / "mine.yaml"
    assert_runs_as_driven(user, path)
    assert main(["run", str(path)]) == 0
    text = path.read_text()
    assert "isolated" not in text
    path.write_text(text.replace("radio_lost: 'on'", "radio_lost: 'off'"))
    assert main(["run", str(path)]) == 1, "the proposed expectations can fail"


@pytest.mark.parametrize("name", ["5060400.1", "5180500.2"])
def test_a_scenario_that_was_interfered_with_is_saved_with_its_start_conditions(user, tmp_path, name):
    user.open(name, "L3", "OS")
    user.controller.advance(450)
    user.touch(Button.SETTINGS)
    user.control("Neutral")
    user.controller.advance(200)
    user.desk.documents.save_scenario(tmp_path / "mine.yaml")
    assert_runs_as_driven(user, tmp_path / "mine.yaml")


@pytest.mark.parametrize(("seed", "line"), [(1, "heath"), (2, "ridge"), (3, "heath")])
def test_any_handling_of_the_desk_is_saved_exactly(user, tmp_path, seed, line):
    chance, controller = random.Random(seed), user.controller
    user.open(line)
    handled = [
        *driver_controls.LEVER,
        driver_controls.AUTOMATIC,
        driver_controls.AUTOMATIC,
        *driver_controls.DIRECTIONS,
        driver_controls.CABS[0],
    ]
    for _ in range(120):
        if chance.random() < 0.3:
            chance.choice(handled).operate(controller)
        elif chance.random() < 0.05:
            controller.apply(SetFault(chance.choice(list(Fault)[:-1]), chance.random() < 0.5))
        else:
            controller.apply(chance.choice([Enter(), Press(chance.choice(list(Button)))]))
        controller.advance(chance.choice([0, 1, 2, 30]))
    controller.advance(1)
    user.desk.documents.save_scenario(tmp_path / "mine.yaml")
    assert_runs_as_driven(user, tmp_path / "mine.yaml")


def test_saving_says_why_it_cannot(user, tmp_path):
    user.open("heath")
    user.desk.documents.save_scenario(tmp_path / "mine.yaml")
    assert "Nothing has been driven" in user.notice.label.text()
    user.wait(1)
    user.desk.documents.save_scenario(tmp_path / "nowhere" / "mine.yaml")
    assert "folder does not exist" in user.notice.label.text()


def test_a_file_opens_by_dialog_and_is_then_a_recent_file(user, tmp_path):
    path = tmp_path / "é & b.yaml"
    path.write_text(SMALL.format(title="Mine"))
    user.menu("File", "Open…")
    answer_dialog(user, path)
    assert user.controller.subject.path == path
    assert user.desk.remembered()["recent_files"] == [str(path)]


def test_a_dropped_file_is_reloaded_when_it_changes_and_a_mistake_loses_nothing(user, tmp_path, qtbot):
    path, controller = tmp_path / "mine.yaml", user.controller
    path.write_text(SMALL.format(title="First"))
    drop(user, path)
    user.touch(Button.CLOSE, Button.SETTINGS)

    write_atomically(path, SMALL.format(title="Second").replace("wait", "wiat"))
    qtbot.waitUntil(user.notice.isVisible)
    assert "mine.yaml, line 4" in user.notice.label.text()
    assert "First" in controller.subject.title
    assert user.cab.display.window.id is WindowId.SETTINGS

    write_atomically(path, SMALL.format(title="Third"))
    qtbot.waitUntil(lambda: "Third" in controller.subject.title)


@pytest.mark.parametrize("name", ["picture.png", "run.etcsrec", "empty.yaml"])
def test_a_file_of_the_wrong_kind_is_refused_by_name(user, tmp_path, name):
    user.open("heath")
    (tmp_path / name).write_bytes(b"" if "empty" in name else b"\x89PNG\0\0")
    drop(user, tmp_path / name)
    assert name in user.notice.label.text()
    assert user.controller.subject.title.startswith("Heath")


def test_a_title_stays_text_and_does_not_widen_the_window(user, tmp_path):
    title = "<img src=x><b>" + "W" * 300
    (tmp_path / "mine.yaml").write_text(SMALL.format(title=title))
    drop(user, tmp_path / "mine.yaml")
    QApplication.processEvents()
    showing = [label for label in user.window.findChildren(QLabel) if "<img src=x>" in label.text()]
    assert {label.textFormat() for label in showing} == {Qt.TextFormat.PlainText}
    assert "&lt;img" in user.panel("scenario").title.toolTip()
    assert user.window.width() == 1366


@pytest.mark.parametrize("text", [SMALL.format(title="Mine"), recorded_runs.LINE], ids=["scenario", "line"])
def test_a_files_warnings_are_shown_as_text_when_it_opens_and_when_it_changes(
    user, qtbot, tmp_path, monkeypatch, text
):
    def doubting(*given):
        root = parse_document(*given)
        for doubt in ("<b>first</b>", "second", "third"):
            root.warn(doubt)
        return root

    monkeypatch.setattr(kinds, "parse_document", doubting)
    path = tmp_path / "mine.yaml"
    path.write_text(text, encoding="utf-8")
    drop(user, str(path))
    first, _, more = user.notice.label.text().splitlines()
    assert (first.startswith(str(path)), first.endswith("<b>first</b>"), more) == (True, True, "And 1 more.")
    user.click(user.notice.offer)
    box = user.window.findChild(QMessageBox)
    assert (box.textFormat(), box.text().endswith("third")) == (Qt.TextFormat.PlainText, True)
    box.close()

    write_atomically(path, text + "\n")
    qtbot.waitUntil(lambda: "loaded again" in user.notice.label.text())
    assert "<b>first</b>" in user.notice.label.text()
