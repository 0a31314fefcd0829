import os
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt

from dmi_app.desk.running import live_recording
from dmi_app.desk.running.live_recording import recordings_folder
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.replay import first_difference
from dmi_app.world.faults import Fault
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import Interface
from obu_core.terms import Mode
from tests.dmi_app.cab.pixels import has_symbol


def is_braking(user):
    return user.controller.samples[-1].braking


def records(controller):
    return [entry.value for entry in controller.entries if entry.interface is Interface.JRU]


def cut_the_radio_until_the_brake_comes(user):
    user.cruise("ridge")
    cut_ms = user.controller.now_ms
    user.click(user.panel("faults").switches[Fault.RADIO_LOST])
    user.skip_until(lambda: is_braking(user), simulated_s=60)
    return cut_ms


def test_cutting_the_radio_brings_the_brake_and_its_explanation(user):
    cut_the_radio_until_the_brake_comes(user)
    assert has_symbol(user.sees(), "ST01", "C9")
    user.tool("Why?")
    assert "T_NVCONTACT" in user.panel("why").brake.text()
    assert len(user.desk.transport.timeline.slider.brakes) == 1


def test_rewinding_to_before_the_fault_takes_another_course(user):
    cut_ms = cut_the_radio_until_the_brake_comes(user)
    braked_ms = user.controller.now_ms
    user.drag_timeline_to(cut_ms - 3000)
    assert user.controller.now_ms == pytest.approx(cut_ms - 3000, abs=300)
    assert not has_symbol(user.sees(), "ST01", "C9")
    assert not user.panel("faults").switches[Fault.RADIO_LOST].isChecked()

    user.skip_until(lambda: user.controller.now_ms > braked_ms + 5000)
    assert not any(sample.braking for sample in user.controller.samples[cut_ms // 100 :])
    assert has_symbol(user.sees(), "ST03", "E1")
    recording = open_recording(user.controller.recording_path).recording()
    assert first_difference(recording) is None
    assert [record for cycle in recording.cycles for record in cycle.records] == records(user.controller)


def test_later_moments_stay_until_the_run_goes_on(user):
    cut_the_radio_until_the_brake_comes(user)
    controller = user.controller
    end = (controller.now_ms, user.display, controller.inspection, list(controller.entries))
    user.drag_timeline_to(20_000)
    user.tool("Back 5 s")
    assert controller.end_ms == end[0]
    user.drag_timeline_to(end[0])
    assert (controller.now_ms, user.display, controller.inspection, controller.entries) == end

    user.tool("Back 5 s")
    user.tool("Next step")
    user.wait(2)
    assert controller.end_ms == controller.now_ms == end[0] - 4000


def test_the_records_are_the_same_at_any_speed_and_after_a_rewind(user):
    def drive(speed):
        user.open("ridge")
        user.tool("Play")
        user.control("Automatic driver")
        user.choose(user.desk.transport.speed, speed)
        user.controller.play_until(lambda: user.controller.now_ms == 40_000)
        user.wait_until(lambda: user.controller.paused)
        return records(user.controller)

    slow = drive("5×")
    assert drive("100×") == slow
    user.controller.seek(17_300)
    user.skip_until(lambda: user.controller.now_ms == 40_000)
    assert records(user.controller) == slow


def test_a_moment_selected_in_the_log_can_be_gone_to(user):
    user.cruise("ridge")
    log = user.panel("log")
    log.search.setText("Message 3:")
    user.wait_until(lambda: log.table.catch_up() or log.table.rows)
    log.table.selectRow(0)
    assert log.fields.findItems("V_LOA", Qt.MatchFlag.MatchExactly)
    user.click(user.desk.transport.timeline.to_selected)
    assert user.controller.now_ms == log.table.rows[0].time_ms


def test_a_recording_opens_at_its_end_and_can_be_driven_on(user, tmp_path):
    user.cruise("ridge")
    driven, display = records(user.controller), user.display
    user.desk.documents.save_recording(tmp_path / "run.etcsrec")
    user.desk.documents.open(tmp_path / "run.etcsrec")
    user.wait_until(lambda: user.controller.paused)
    assert (records(user.controller), user.cab.display) == (driven, display)
    user.control("Isolation")
    assert "is a recording" in user.notice.label.text()

    user.click(user.panel("scenario").drive_on)
    user.wait_until(lambda: user.controller.paused)
    assert records(user.controller) == driven
    user.control("Isolation")
    assert user.display.mode is Mode.IS


_KILLED = """
import os
from PySide6.QtCore import QCoreApplication
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import line_subject
from dmi_app.lines.catalogue import bundled_lines
application, controller = QCoreApplication(), Controller()
controller.load(line_subject(bundled_lines()["heath"]))
controller.advance(122)
os._exit(1)
"""


def test_a_killed_run_is_offered_once_and_opens_up_to_its_last_cycle(user):
    subprocess.run([sys.executable, "-c", _KILLED], env=os.environ, check=False)
    user.desk.offer_interrupted_run()
    user.click(user.notice.offer)
    user.wait_until(lambda: user.controller.paused)
    assert user.controller.now_ms == 12_300
    user.desk.offer_interrupted_run()
    assert not user.notice.isVisible()


def test_a_run_in_another_open_window_is_not_taken_for_a_crash(user):
    user.open("heath")
    user.wait(1)
    assert live_recording.take_interrupted() is None


def test_old_recordings_are_pruned_but_not_the_users_own(user, monkeypatch):
    monkeypatch.setattr(live_recording, "KEPT", 2)
    user.open("heath")
    own = recordings_folder() / "exam.etcsrec"
    own.write_text("")
    for _ in range(4):
        user.tool("Restart")
        user.controller.advance(1)
    user.tool("Restart")
    user.window.close()
    assert own.exists()
    assert len(list(recordings_folder().iterdir())) == 3


def test_a_folder_that_cannot_be_written_does_not_stop_the_drive(user, tmp_path, monkeypatch):
    (tmp_path / "file").write_text("")
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path / "file"))
    user.open("heath")
    user.wait(1)
    assert "without a recording" in user.notice.label.text()
    assert user.controller.now_ms > 500


def test_an_internal_error_is_shown_darkens_the_cab_and_keeps_the_recording(user, monkeypatch):
    user.cruise("ridge")
    reached_ms = user.controller.now_ms
    with monkeypatch.context() as broken:
        broken.setattr(Simulation, "step", lambda _: 1 / 0)
        user.tool("Play")
        user.wait(0.5)
    assert not user.cab.display.lit
    assert "internal error" in user.notice.label.text()
    assert open_recording(user.controller.recording_path).recording().simulated_s == reached_ms / 1000

    user.tool("Back 5 s")
    assert user.cab.display.mode is Mode.FS
