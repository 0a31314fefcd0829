import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog, QLineEdit

from dmi_app.catalogue.loading import Entry, entries
from dmi_app.desk import assembly
from dmi_app.scenario.reading.scenario_file import Combination
from obu_core.terms import Level, Mode
from tests.dmi_app.cab.driver import LEFT, PLAIN

PATIENCE_MS = 120_000
FAILING = "id: wrong\ncombinations: {L1: [FS]}\nsteps: [{ref: 7, expect: {mode: OS}}]\n"


def open_run_all(user):
    user.menu("Run", "Run all")
    return user.desk.run_all


def click_cell(dialog, name, level, mode):
    cell = next(it for it in dialog.batch.cells if (it.entry.id, it.combination) == (name, (level, mode)))
    item = dialog.matrix._items[cell]
    dialog.matrix.scrollToItem(item)
    centre = dialog.matrix.visualItemRect(item).center()
    mark = dialog.matrix.itemAt(centre).text()
    QTest.mouseClick(dialog.matrix.viewport(), LEFT, PLAIN, centre)
    return mark


def save_as(user, qtbot, dialog, path):
    user.click(dialog.save)
    chooser = next(it for it in dialog.findChildren(QFileDialog) if it.isVisible())
    chooser.findChild(QLineEdit, "fileNameEdit").setText(str(path))
    chooser.accept()
    assert not dialog.save.isEnabled()
    qtbot.waitUntil(dialog.save.isEnabled, timeout=PATIENCE_MS)


@pytest.fixture
def small_catalogue(tmp_path, monkeypatch):
    (tmp_path / "wrong.yaml").write_text(FAILING)
    only = (Combination(Level.L1, Mode.FS),)
    own = [Entry(name, name, "mine", only, tmp_path / f"{name}.yaml") for name in ("wrong", "gone")]
    chosen = [entry for entry in entries() if entry.id == "5060400.1"] + own
    monkeypatch.setattr(assembly, "entries", lambda: chosen)


@pytest.mark.usefixtures("small_catalogue")
def test_run_all_fills_the_matrix_saves_the_report_and_opens_a_clicked_run(user, qtbot, tmp_path):
    dialog = open_run_all(user)
    assert (dialog.start_or_cancel.text(), dialog.save.isEnabled()) == ("Cancel", False)
    qtbot.waitUntil(dialog.save.isEnabled, timeout=PATIENCE_MS)
    assert dialog.status.text().startswith("Finished: 4 runs passed, 2 failed")
    assert dialog.progress.value() == dialog.progress.maximum() == 6

    save_as(user, qtbot, dialog, tmp_path / "review.html")
    page = (tmp_path / "review.html").read_text(encoding="utf-8")
    assert "4 of 6 runs passed" in page
    assert "gone.yaml" in page
    assert "data:image/png" in page
    assert dialog.open_report.isVisible()

    assert click_cell(dialog, "wrong", Level.L1, Mode.FS) == "✗"
    assert "expected mode OS" in user.notice.label.text()
    user.click(user.notice.offer)
    assert click_cell(dialog, "5060400.1", Level.L3, Mode.PT).startswith("✓")
    assert not dialog.isVisible()
    assert (user.controller.subject.scenario.id, user.display.level, user.display.mode) == (
        "5060400.1",
        "L3",
        "PT",
    )


def test_cancel_stops_the_work_and_keeps_the_verdicts_so_far(user, qtbot):
    dialog = open_run_all(user)
    qtbot.waitUntil(lambda: dialog.progress.value() > 0, timeout=PATIENCE_MS)
    *_, last = dialog.batch._waiting.values()
    user.click(dialog.start_or_cancel)
    assert last.cancelled()
    assert dialog.status.text().startswith("Cancelled")
    assert 0 < dialog.progress.value() < 302 <= dialog.progress.maximum()
    assert (dialog.start_or_cancel.text(), dialog.save.isEnabled()) == ("Run again", True)
