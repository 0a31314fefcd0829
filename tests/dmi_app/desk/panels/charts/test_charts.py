import csv

import numpy as np
import pytest
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QFileDialog

from dmi_app.desk.panels.charts.marks import Shape, marks_between
from tests.dmi_app.cab.driver import LEFT, PLAIN
from tests.dmi_app.desk.panels.hands import choose_preset, click_row, outcome, pick, retype, settle, texts


def spot(chart, location_m):
    return chart.plot.widget.mapFromScene(chart.plot.view.mapViewToScene(QPointF(location_m, 20)))


def marks(chart, shape):
    return [mark for mark in chart.strip.marks if mark.shape is shape]


def test_the_chart_shows_a_restriction_and_the_limits_that_lead_to_it(level_2):
    user = level_2
    page = choose_preset(user, "Speed restriction")
    retype(page.distance, "2500")
    user.click(page.send_button)
    chart, front_m = user.panel("speed"), user.controller.simulation.train.front_m

    def speed_kmh(name, ahead_m):
        return np.interp(front_m + ahead_m, *chart.plot.limits[name].getData())

    assert (speed_kmh("MRSP", 2400), speed_kmh("MRSP", 2600)) == pytest.approx((160, 60))
    before = [speed_kmh(name, 1900) for name in ("I", "P", "W", "SBI", "EBI")]
    assert before == sorted(before) and 60 < before[1] < 160
    assert marks(chart, Shape.RESTRICTION)[0].start_m == pytest.approx(front_m + 2500, abs=20)
    chart.plot.widget.scene().sigMouseMoved.emit(chart.plot.widget.mapToScene(spot(chart, front_m + 2750)))
    assert "MRSP 60" in chart.readout.text()


def test_the_strip_shows_the_line_the_train_and_its_authority(level_1):
    user = level_1
    user.click(choose_preset(user, "Shorten the MA").send_button)
    chart, front_m = user.panel("speed"), user.controller.simulation.train.front_m
    assert marks(chart, Shape.TRAIN)[0].end_m == front_m
    assert marks(chart, Shape.END_OF_AUTHORITY)[0].start_m == pytest.approx(front_m + 600, abs=10)
    assert [mark.label for mark in marks(chart, Shape.BORDER)] == ["L1"]
    assert "S2" in [mark.label for mark in marks(chart, Shape.CLEAR_SIGNAL)]
    assert len(marks(chart, Shape.BALISE)) > 3


def test_a_moment_selected_in_one_is_selected_in_all(level_2):
    user = level_2
    sequence = user.panel("messages")
    row = max(row for row, text in enumerate(texts(sequence.table)) if text == "3 Movement authority")
    entry = sequence.table.rows[row]
    click_row(sequence.table, row)
    assert sequence.fields.topLevelItem(0).text(1) == "Movement authority"
    chart = user.panel("speed")
    assert chart.plot.selection.isVisible() and chart.plot.selection.value() == entry.front_m

    wanted_m = user.controller.simulation.train.front_m - 150
    QTest.mouseClick(chart.plot.widget.viewport(), LEFT, PLAIN, spot(chart, wanted_m))
    selected_ms = user.controller.selected_ms
    assert user.controller.samples[selected_ms // 100 - 1].front_m == pytest.approx(wanted_m, abs=15)
    table = user.panel("records").table
    row = table.currentIndex().row()
    assert table.rows[row].time_ms <= selected_ms <= table.rows[row + 1].time_ms


def test_charts_and_tables_follow_a_rewind(level_2):
    user = level_2
    chart = user.panel("speed")
    user.controller.select(user.controller.now_ms)
    user.controller.seek(user.controller.now_ms - 20_000)
    assert chart.plot.speed.getData()[0].max() == user.controller.simulation.train.front_m
    assert not chart.plot.selection.isVisible()
    table = user.panel("records").table
    user.controller.seek(3000)
    assert 0 < table.rows[-1].time_ms <= 3000


def test_routine_messages_show_on_request(level_2):
    sequence = level_2.panel("messages")
    assert texts(sequence.table)[:4] == [
        "SA-CONNECT.request",
        "SA-CONNECT.confirm",
        "155 Session initiated by the train",
        "32 System version",
    ]
    assert "136 Position report" not in texts(sequence.table)
    level_2.click(sequence.routine)
    assert "136 Position report" in texts(sequence.table)


def test_records_are_filtered_decoded_and_exported_without_formulas(level_2, tmp_path, qtbot):
    user = level_2
    page = choose_preset(user, "Plain text")
    retype(page.text, "=1+1;=2+2")
    user.click(page.send_button)
    panel = user.panel("records")
    pick(panel.kind, "9 ")
    retype(panel.search, "plain TEXT")
    qtbot.waitUntil(lambda: len(panel.table.rows) == 1)
    click_row(panel.table, 0)
    assert panel.fields.topLevelItem(panel.fields.topLevelItemCount() - 1).text(1) == "=1+1;=2+2"

    user.click(panel.export_button)
    dialog = panel.findChild(QFileDialog)
    dialog.setDirectory(str(tmp_path))
    dialog.accept()
    settle()
    with open(tmp_path / "records.csv", encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["Record"], row["Mode"]) == ("9", "Full Supervision")
    assert row["Fields"].endswith("X_TEXT =1+1;'=2+2")


def test_an_export_that_fails_says_so(user, tmp_path, qtbot):
    with qtbot.waitSignal(user.controller.refused) as refusal:
        user.panel("records").export(tmp_path / "no folder" / "records.csv")
    assert "records.csv" in refusal.args[0]


def test_the_strip_marks_what_the_injector_puts_in_the_way(level_2):
    user = level_2
    for title in ("Wagons", "Crossing, open"):
        user.click(choose_preset(user, title).send_button)
        assert outcome(user).splitlines()[1] == "Done. The on-board is told nothing."
    chart, front_m = user.panel("speed"), user.controller.simulation.train.front_m
    settle()

    ahead = pytest.approx(front_m + 400, abs=12)
    assert ("wagons", ahead) in [(mark.label, mark.start_m) for mark in marks(chart, Shape.OBSTACLE)]
    assert ("crossing, open", ahead) in [(mark.label, mark.start_m) for mark in marks(chart, Shape.CROSSING)]
    labels = [mark.label for mark in marks_between(user.controller, (), 22_000, 23_000)]
    assert "Ridge Tunnel" in labels
