import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.catalogue.batch import Job, play
from dmi_app.catalogue.loading import export_text
from dmi_app.desk.running.subject import LineSubject
from dmi_app.scenario.results import Verdict
from obu_core.controls import Button, WindowId
from obu_core.terms import Level, Mode
from tests.dmi_app.cab.driver import click
from tests.dmi_app.cab.pixels import has_symbol, has_text

TRIP = """
combinations: {L2: [FS]}
start: {speed: 40 km/h}
steps:
  - do:
      send:
        message: 24
        packets: {packet: 76, Q_TEXT: 0, Q_TEXTCONFIRM: 1, Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 0}
  - expect: {acknowledgement: text}
  - expect: {acknowledgement: none}
    within: 60 s
  - do: {send: 16}
  - expect: {mode: PT}
    within: 60 s
"""


def page(user):
    return user.panel("scenario").scenario_page


def timed_verdicts(steps):
    return [(step.verdict, step.time_s) for step in steps]


def test_main_then_a_held_shunting_button_lead_to_shunting(user, qtbot):
    user.open("5060400.1", "L2", "SB")
    user.click(page(user).user_drives)
    user.tool("Play")
    user.touch(Button.CLOSE)
    user.wait(1)
    waiting_since = user.controller.now_ms
    user.wait(3)
    assert user.controller.now_ms == waiting_since
    qtbot.waitUntil(lambda: "Your turn" in page(user).status.text())

    user.touch(Button.MAIN)
    click(user.cab, Button.SHUNTING)
    user.wait(1)
    assert user.controller.run.current == 1, "a short press is not enough"
    assert not has_symbol(user.sees(), "MO01", "B7")
    user.hold(Button.SHUNTING)
    user.wait_until(lambda: user.display.mode is Mode.SH)
    assert has_symbol(user.sees(), "MO01", "B7")
    assert has_symbol(user.sees(), "ST03", "E1")

    user.choose(user.desk.transport.speed, "100×")
    user.wait_until(lambda: user.controller.paused)
    assert not has_symbol(user.sees(), "ST03", "E1")
    assert page(user).status.text().startswith("Passed")
    assert {row.mark for row in page(user).steps.rows} == {"passed"}

    user.touch(Button.MAIN)
    user.hold(Button.EXIT_SHUNTING)
    assert not has_symbol(user.sees(), "MO01", "B7")


def test_after_a_wrong_button_the_time_stands_still_and_the_ring_leads_back(user):
    user.open("5060400.1", "L2", "SB")
    user.click(page(user).user_drives)
    user.tool("Play")
    user.wait(1)
    user.touch(Button.CLOSE, Button.SETTINGS)
    user.wait(40)

    for button in (Button.CLOSE, Button.MAIN):
        assert user.controller.course.awaited.button is button
        user.touch(button)
    user.hold(Button.SHUNTING)
    user.skip_until(lambda: user.controller.run.finished)
    assert user.controller.run.verdict == "pass"


def test_the_scripted_driver_is_seen_pressing_and_the_verdicts_are_those_of_a_headless_run(user):
    user.open("5060400.1", "L2", "PT")
    controller = user.controller
    user.tool("Play")
    user.wait_until(lambda: controller.course.awaited and controller.course.awaited.button is Button.SHUNTING)
    before_ms, before = controller.now_ms, user.cab.grab().toImage()
    user.wait(0.3)
    looks = [user.wait(0.2) or user.cab.grab().toImage() for _ in range(3)]
    assert controller.now_ms == before_ms
    assert any(look != before for look in looks)

    user.choose(user.desk.transport.speed, "100×")
    user.wait_until(lambda: controller.paused)
    headless = play(Job(controller.subject.scenario, controller.subject.combination))
    assert timed_verdicts(controller.run.results) == timed_verdicts(headless.steps)
    assert controller.run.verdict is Verdict.PASS


def test_the_radio_hole_symbol_comes_and_goes_step_by_step(user):
    user.open("5180500.3", "L2", "FS")
    run, seen = user.controller.run, []
    while not run.finished:
        step = run.current
        shown = (has_symbol(user.sees(), "TC12", "B3-B5"), has_symbol(user.sees(), "ST03", "E1"))
        seen += [shown] if seen[-1:] != [shown] else []
        assert [row.current for row in page(user).steps.rows].index(True) == step
        user.tool("Next step")
        user.wait_until(lambda: user.controller.paused, seconds=15)  # some steps take 40 s
        assert run.current > step
    assert seen == [(False, True), (True, True), (True, False), (False, False)]
    assert run.verdict is Verdict.PASS


def test_a_fixed_text_and_the_trip_symbol_are_painted_until_they_are_acknowledged(user, tmp_path):
    (tmp_path / "trip.yaml").write_text(TRIP)
    user.open(tmp_path / "trip.yaml")
    user.tool("Play")
    user.wait_until(lambda: user.display.acknowledgement)
    assert has_text(user.sees(), "Level crossing not protected", "E5-E9")
    assert not has_symbol(user.sees(), "MO04", "B7")
    user.touch(Button.ACKNOWLEDGE)
    user.wait_until(lambda: user.display.mode is Mode.TR)
    assert not has_text(user.sees(), "Level crossing not protected", "E5-E9")
    assert has_symbol(user.sees(), "MO04", "B7")

    user.skip_until(lambda: user.display.symbols.announcement == "MO05" and user.display.acknowledgement)
    user.touch(Button.ACKNOWLEDGE)
    assert not has_symbol(user.sees(), "MO04", "B7")
    assert has_symbol(user.sees(), "MO06", "B7")


def test_a_failed_step_says_what_was_expected_and_seen(user, tmp_path):
    (tmp_path / "other.yaml").write_text(export_text("5180500.3").replace("M_TRACKCOND: 4", "M_TRACKCOND: 6"))
    user.open(tmp_path / "other.yaml")
    user.skip_until(lambda: user.controller.run.finished)
    (failed,) = (row for row in page(user).steps.rows if row.mark == "failed")
    assert failed.number == "1"
    assert "expected symbol TC12" in failed.note
    assert page(user).status.text().startswith("Failed")


def test_a_scenario_is_found_by_searching_and_started_in_another_level_and_mode(user):
    panel = user.panel("scenario")
    user.click(panel.choose)
    QTest.keyClicks(panel.picker.search, "SHUNTING 5060400")
    (found,) = panel.picker.tree.findItems(
        "5060400", Qt.MatchFlag.MatchContains | Qt.MatchFlag.MatchRecursive
    )
    assert panel.picker.tree.topLevelItemCount() == 1
    user.click_item(panel.picker.tree, found)
    user.choose(page(user).level, "Level 3")
    user.choose(page(user).mode, "Mode PT")
    assert (user.cab.display.level, user.cab.display.mode) == (Level.L3, Mode.PT)
    assert user.controller.paused


def test_a_free_drive_is_chosen_in_the_same_place_and_brings_the_lever(user):
    panel = user.panel("scenario")
    user.click(panel.choose)
    QTest.keyClicks(panel.picker.search, "heath\r")
    assert isinstance(user.controller.subject, LineSubject)
    assert user.desk.controls.lever.isVisible()
    assert not user.controller.paused


def test_the_cab_answers_a_touch_while_the_scenario_is_paused(user):
    user.open("5180500.3")
    user.touch(Button.SETTINGS)
    assert user.cab.display.window.id is WindowId.SETTINGS
    assert user.controller.paused


def test_rewinding_takes_verdicts_back_and_restart_takes_all(user):
    user.open("5060400.1", "L2", "SB")
    controller = user.controller
    user.skip_until(lambda: controller.run.finished)
    results = timed_verdicts(controller.run.results)
    user.drag_timeline_to(controller.start_ms + 20_000)
    assert {"passed", "now", ""} <= {row.mark for row in page(user).steps.rows}
    user.skip_until(lambda: controller.run.finished)
    assert timed_verdicts(controller.run.results) == results
    user.tool("Restart")
    assert [row.mark for row in page(user).steps.rows][:3] == ["passed", "now", ""]


@pytest.mark.parametrize(
    ("switched_off", "left"), [(("Cab", "Train", "Why"), "RTM"), (("Radio", "Cab", "Train"), "Why")]
)
def test_the_log_is_filtered_by_interface(user, switched_off, left):
    user.open("5060400.1", "L2", "SB")
    log = user.panel("log")
    for name in switched_off:
        user.click(log.filters[name])
    assert {log.table.line(row).cells[1].split()[0] for row in range(len(log.table.rows))} == {left}
