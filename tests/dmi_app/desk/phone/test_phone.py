from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication

from dmi_app.world.signaller.calls import Brief, Dictate, Report, Slip, Stage, TakeCall, Tell
from dmi_app.world.signaller.instructions import Instruction, Order
from obu_core.controls import Button
from obu_core.screen import Sound
from tests.dmi_app.desk.phone_user import write
from tests.dmi_app.desk.station.test_arrangement import Witness
from tests.dmi_app.desk.test_accessible_names import nameless_in

KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab, ">": Qt.Key.Key_Right, "<": Qt.Key.Key_Backspace}


def type_in(user, text):
    """Through the window, where shortcuts get their turn."""
    for sign in text:
        QTest.keyClick(user.window.windowHandle(), KEYS.get(sign, sign))
        QApplication.processEvents()


def test_a_wrong_read_back_is_marked_and_the_right_one_puts_a_slip_on_the_desk(user, phone):
    phone.pick_up()
    assert phone.link.phone.call_page.form.boxes["train"].value == ""
    assert "4711" in phone.papers
    phone.call("end_of_authority", place="W1")
    phone.respond("ready")
    assert [box.value for box in phone.form.boxes.values()] == [""] * 6
    assert "You may pass W1" in phone.transcript
    phone.read_back()
    assert phone.form.boxes["train"].is_wrong
    assert "Error" not in phone.transcript

    phone.fill_in(markers=("W12",), speed_kmh=52)
    phone.read_back()
    assert [key for key, box in phone.form.boxes.items() if box.is_wrong] == ["markers", "speed_kmh"]
    buttons = [it for it in phone.link.phone.findChildren(QAbstractButton) if it.isVisible()]
    assert all(min(it.visibleRegion().boundingRect().size().toTuple()) >= 40 for it in buttons)
    assert nameless_in(phone.link.phone) == []

    phone.fill_in()
    phone.read_back()
    (held,) = phone.exchange.held
    assert user.desk.controls.isVisible()
    assert all(it in phone.papers for it in ("Instruction 1", "25 km/h", held.instruction.identifier))
    phone.pick_up()
    assert phone.link.phone.call_page.form.boxes["train"].value == "4711"


def test_a_call_with_an_empty_box_a_wrong_number_or_a_far_place_gets_nothing(phone):
    phone.pick_up()
    page = phone.link.phone.call_page
    phone.click(page.call)
    assert page.form.boxes["train"].is_wrong
    assert phone.exchange.said == ()
    phone.call("end_of_authority", train="4712")
    assert "I have no train 4 7 1 2" in phone.transcript
    phone.call("end_of_authority", place="Süd")
    assert "not where I see you" in phone.transcript
    assert phone.exchange.stage is Stage.IDLE


def test_a_marker_that_does_not_exist_can_be_written_but_must_be_queried(user, phone):
    user.controller.apply(Brief(slip=Slip.MARKER))
    phone.call("end_of_authority")
    phone.respond("ready")
    write(user, phone.form, "markers", ["W4"])
    assert "<b>W1</b>" in phone.papers
    phone.respond("query")
    phone.respond("ready")
    assert phone.form.boxes["markers"].values == ()
    phone.take_down()
    assert phone.exchange.held[0].instruction.markers == ("W1",)


def test_the_keyboard_alone_makes_a_call_and_names_do_not_move_the_lever(user, phone):
    train = user.controller.simulation.train
    lever = train.lever
    type_in(user, "c4711\tw1\t>>\n\n")
    type_in(user, "4711w12<w1\t,<\t25\t\t")
    assert train.lever == lever
    type_in(user, phone.exchange.dictated.identifier + "x")
    assert train.lever == 0
    type_in(user, "\n")
    assert [it.instruction.markers for it in phone.exchange.held] == [("W1",)]
    assert user.cab.hasFocus()


def test_the_signallers_call_rings_but_leaves_the_controls_under_the_hand(user, phone, monkeypatch):
    played = []
    monkeypatch.setattr(user.cab, "_play", played.append)
    user.controller.apply(Dictate(Instruction(Order.SPEED, from_m=1200.0, to_m=2500.0, speed_kmh=30)))
    assert (played, phone.link.button.detail) == ([Sound.INFO], "Is calling you")
    assert user.desk.controls.isVisible()
    assert "Prepare procedure" in phone.papers

    user.move_lever(0)
    phone.pick_up()
    phone.click(phone.link.phone.brake)
    assert user.controller.simulation.train.lever == -1
    phone.take_down()
    assert "Keep to 30 km/h from km 1.2 to km 2.5" in phone.papers


def test_the_signallers_words_stay_text_and_wait_until_they_are_read(user, phone):
    user.controller.apply(Tell("<b>Cows</b> & sheep"))
    assert "&lt;b&gt;Cows&lt;/b&gt; &amp; sheep" in phone.papers
    user.controller.advance(400)
    assert (phone.papers, phone.link.button.detail) == ("", "Has a message")
    phone.pick_up()
    assert "<b>Cows</b> & sheep" in phone.transcript
    assert phone.link.button.detail == "Call"


def test_the_automatic_drivers_call_opens_the_phone_for_as_long_as_it_lasts(user, phone):
    user.controller.apply(TakeCall(Report.END_OF_AUTHORITY))
    user.skip_until(lambda: phone.exchange.stage is Stage.DICTATED)
    assert "You may pass W1" in phone.transcript
    assert user.cab.hasFocus()
    user.skip_until(lambda: phone.exchange.held)
    assert user.desk.controls.isVisible()


def test_the_sheet_comes_out_for_the_train_data_window(user, phone):
    assert (phone.link.sheet.words, phone.papers) == ("Train 4711", "")
    user.touch(Button.MAIN, Button.TRAIN_DATA)
    assert f"{user.controller.simulation.train.sheet.brake_percentage} %" in phone.papers
    user.touch(Button.CLOSE)
    assert phone.papers == ""


def test_driving_with_a_slip_on_the_desk_repaints_nothing_of_the_phone(user, phone, monkeypatch):
    user.controller.apply(Dictate(Instruction(Order.ON_SIGHT, from_m=0.0, to_m=2500.0)))
    phone.take_down()
    user.controller.advance(100)
    user.move_lever(4)
    user.controller.play()
    user.wait(5)
    QApplication.processEvents()
    laid = []
    monkeypatch.setattr(phone.link.papers, "lay", laid.append)
    paints = Witness(QEvent.Type.Paint, phone.link.button, phone.link.sheet)
    user.wait(2)
    QApplication.processEvents()
    assert "Instruction 6" in phone.papers
    assert paints.seen + laid == []
    frame = Witness(QEvent.Type.Paint, user.window.view, phone.link.papers.text)
    user.window.view.update()
    QApplication.sendPostedEvents(user.window, QEvent.Type.UpdateRequest)
    assert frame.seen == [user.window.view]
