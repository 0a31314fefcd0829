"""The user is ahead of the script, or types while something else has the keys."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from obu_core.controls import Button

SEVERAL = """
combinations: {L1: [SB]}
steps:
  - {wait: 20 s, do: {menu: main, press: start}}
  - {expect: {acknowledgement: announcement}}
  - {always: {mode: SB}, for: 40 s}
  - {do: {press: acknowledge}, expect: {mode: SR, recorded: {jru: 11}}}
"""


def take_the_buttons(user, *subject):
    user.open(*subject)
    user.click(user.panel("scenario").scenario_page.user_drives)


def verdict_after_play(user):
    user.tool("Play")
    user.skip_until(lambda: user.controller.run.finished, simulated_s=120)
    return user.controller.run.verdict


def test_the_marked_step_counts_when_it_is_done_before_play(user):
    take_the_buttons(user, "5060400.1", "L2", "SB")
    user.hold(Button.SHUNTING)
    assert user.controller.run.current > 1
    assert verdict_after_play(user) == "pass"


def test_several_steps_can_be_done_ahead_of_their_time_while_paused(user, tmp_path):
    (tmp_path / "mine.yaml").write_text(SEVERAL)
    take_the_buttons(user, tmp_path / "mine.yaml")
    user.touch(Button.START)
    user.hold(Button.ACKNOWLEDGE)
    assert user.controller.paused
    assert user.controller.run.verdict == "pass"


def test_a_step_that_a_wrong_input_has_made_impossible_fails_and_does_not_wait_for_ever(user, tmp_path):
    (tmp_path / "mine.yaml").write_text("combinations: {L1: [SB]}\nsteps: [do: {press: start}]")
    take_the_buttons(user, tmp_path / "mine.yaml")
    user.control("Desk A")
    assert verdict_after_play(user) == "fail"


@pytest.fixture
def lever_after(user):
    def type_key(widget, key=Qt.Key.Key_W):
        QApplication.processEvents()
        before = user.controller.simulation.train.lever
        QTest.keyClick(widget, key)
        return "moved" if user.controller.simulation.train.lever != before else "unmoved"

    user.open("heath")
    assert type_key(user.cab) == "moved"
    return type_key


def test_an_open_menu_keeps_its_letters(user, lever_after):
    menu = user.window.menus["File"]
    menu.popup(user.window.pos())
    assert lever_after(menu) == "unmoved"
    QTest.keyClick(menu, Qt.Key.Key_F)
    assert QApplication.activePopupWidget().title() == "Recent &files"
    while popup := QApplication.activePopupWidget():
        popup.close()
    user.window.activateWindow()
    assert lever_after(user.cab) == "moved"


def test_an_open_list_keeps_its_letters(user, lever_after):
    box = user.desk.transport.speed
    box.showPopup()
    assert lever_after(box.view()) == "unmoved"
    box.hidePopup()


def test_the_menu_bar_keeps_its_letters_while_it_has_the_focus(user, lever_after):
    user.window.menuBar().setFocus()
    assert lever_after(user.window.menuBar()) == "unmoved"


def test_a_dialog_keeps_its_letters(user, lever_after):
    dialog = QDialog(user.window)
    dialog.show()
    dialog.activateWindow()
    assert lever_after(dialog) == "unmoved"


def test_the_driving_keys_work_in_full_screen(user, lever_after):
    user.tool("Full screen")
    assert lever_after(user.cab) == "moved"
