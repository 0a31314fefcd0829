"""The window, and pictures of it, show a recorded run under a core that has changed since."""

import pytest
from PySide6.QtGui import QImage

from dmi_app.cab.render import render_image
from dmi_app.cli.main import main
from dmi_app.desk.panels.charts.marks import Shape
from dmi_app.world.train.vehicles import VEHICLES
from tests.dmi_app.cab.pixels import has_symbol
from tests.dmi_app.desk.panels.hands import texts
from tests.dmi_app.recordings import recorded_runs
from tests.dmi_app.recordings.recorded_runs import break_the_core, change_the_layouts, widen_the_margin


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return recorded_runs.overspeed_run(tmp_path_factory.mktemp("run"))


def watch(user, path, time_ms):
    user.desk.documents.open(path)
    user.wait_until(lambda: user.controller.paused)
    user.controller.seek(time_ms)
    assert not user.controller.failure


def rows(panel):
    for _ in range(100):
        panel.table.catch_up()
    return texts(panel.table)


@pytest.mark.parametrize("number", [1, 2])
@pytest.mark.parametrize("change", [widen_the_margin, change_the_layouts])
def test_the_recorded_brake_is_seen_under_a_changed_core(user, run, monkeypatch, number, change):
    change(monkeypatch)
    watch(user, run.files[number], run.braked_ms)

    assert has_symbol(user.sees(), "ST01", "C9")
    assert has_symbol(user.sees(), "MO11", "B7")
    assert user.desk.transport.timeline.slider.brakes[-1] == run.braked_ms // 100
    assert "Service brake" in user.panel("why").brake.text()
    records = rows(user.panel("records"))
    assert len(records) == sum(len(outputs.records) for outputs in run.outputs[: run.braked_ms // 100])
    assert "4 Service brake command M_BRAKE_COMMAND_STATE commanded" in records
    assert user.notice.isVisible() == (number == 1)
    if number == 1:
        assert "differs from this recording at" in user.notice.label.text()
        assert user.panel("why").speed_limit.text() == "Not in this recording"

    user.controller.seek(run.braked_ms - 100)
    assert not has_symbol(user.sees(), "ST01", "C9")


def test_every_panel_shows_format_2_without_a_core_and_without_the_lines_file(user, run, monkeypatch):
    break_the_core(monkeypatch)
    watch(user, run.files[2], run.braked_ms)
    for name in user.window.docks.by_name:
        user.panel(name)

    assert "Recorded by etcs-dmi" in user.panel("scenario").summary.text()
    assert "The permitted speed is 40 km/h" in user.panel("why").speed_limit.text()
    assert any("Mode SR changes to FS" in row for row in rows(user.panel("log")))
    assert user.desk.controls.lever.value() == user.desk.controls.lever.maximum()
    chart = user.panel("speed")
    assert {(Shape.STATION, "Süd"), (Shape.CLEAR_SIGNAL, "B")} <= {
        (it.shape, it.label) for it in chart.strip.marks
    }
    assert {Shape.BALISE, Shape.END_OF_AUTHORITY, Shape.TRAIN} <= {it.shape for it in chart.strip.marks}
    assert [round(chart._limits.at(at_m)["MRSP"]) for at_m in (700, 1700)] == [40, 20]

    heard = []
    user.controller.displayed.connect(lambda _, sounds: heard.extend(sounds))
    user.tool("Restart")
    user.controller.advance(len(run.outputs))
    assert set(heard) == {sound for outputs in run.outputs for sound in outputs.sounds} != set()


def test_a_drive_goes_on_with_the_recorded_line_and_train(user, run, monkeypatch, tmp_path):
    monkeypatch.setitem(VEHICLES, "regional", VEHICLES["freight"])
    watch(user, run.files[2], run.braked_ms)
    user.click(user.panel("scenario").drive_on)
    user.wait_until(lambda: user.controller.paused)

    assert user.display == run.outputs[run.braked_ms // 100 - 1].display
    assert not user.notice.isVisible()
    assert user.controller.subject.path.read_text(encoding="utf-8") == recorded_runs.LINE


def test_driving_on_says_where_todays_core_does_not_follow(user, run, monkeypatch):
    widen_the_margin(monkeypatch)
    watch(user, run.files[2], run.braked_ms)
    user.click(user.panel("scenario").drive_on)
    user.wait_until(lambda: user.controller.paused)

    assert "does not behave as recorded" in user.notice.label.text()
    assert user.controller.now_ms == run.braked_ms
    assert not has_symbol(user.sees(), "ST01", "C9")


def test_a_damaged_recording_opens_up_to_the_damage_and_says_so(user, run, tmp_path):
    (tmp_path / "cut").write_bytes(run.files[2].read_bytes()[:-25])
    user.desk.documents.open(tmp_path / "cut")
    assert "cut short" in user.notice.label.text()
    assert user.controller.now_ms == 100 * (len(run.outputs) - 1)
    user.open("heath")
    assert not user.notice.isVisible()


def picture(path, seconds, output, *more):
    assert main(["screenshot", str(path), "--at", str(seconds), "-o", str(output), *more]) == 0
    return QImage(str(output))


def test_a_picture_of_the_cab_is_the_very_one_that_was_shown(themed, run, monkeypatch, tmp_path):
    break_the_core(monkeypatch)
    for cycle in (1, 30, run.braked_ms // 100):
        shown = render_image(run.outputs[cycle - 1].display)
        taken = picture(run.files[2], cycle / 10, tmp_path / "cab.png", "--cab")
        assert taken.convertToFormat(shown.format()) == shown


def test_a_picture_of_format_1_says_where_the_core_differs(themed, run, monkeypatch, tmp_path, capsys):
    widen_the_margin(monkeypatch)
    cab = picture(run.files[1], run.braked_ms / 1000, tmp_path / "cab.png", "--cab")
    assert has_symbol(cab, "ST01", "C9")
    assert "differs from this recording at" in capsys.readouterr().err
    assert picture(run.files[1], run.braked_ms / 1000, tmp_path / "window.png").width() == 1366


def test_a_line_that_is_gone_is_named(user, run):
    watch(user, run.files[1], 100)
    assert "put branch.yaml beside the recording" in user.controller.subject.summary
