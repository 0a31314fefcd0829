from PySide6.QtTest import QTest

from dmi_app.world.signaller.calls import Stage
from dmi_app.world.signaller.instructions import Order
from tests.dmi_app.desk.phone_user import write


def test_a_trainer_answers_a_call_with_a_wrong_marker_and_then_with_words(user, phone):
    panel = user.panel("signaller")
    user.click(panel.in_place)
    phone.call("end_of_authority")
    assert phone.exchange.stage is Stage.CALLED
    assert [box.value for box in panel.form.boxes.values()] == ["4711", "W1", "", "25", "no", ""]

    user.click(panel.slips["marker"])
    user.click(panel.dictate)
    phone.respond("ready")
    assert "You may pass W4" in phone.transcript
    phone.respond("query")
    QTest.keyClicks(panel.words, "Wait <i>there</i>")
    user.click(panel.tell)
    assert "Wait <i>there</i>" in phone.transcript
    assert "Wait <i>there</i>" in panel.transcript.toPlainText()

    phone.call("end_of_authority")
    user.click(panel.in_place)
    assert phone.exchange.stage is Stage.OFFERED


def test_the_form_follows_the_train_until_the_trainer_changes_it(user, phone):
    panel, train = user.panel("signaller"), user.controller.simulation.train
    user.choose(panel.order, "5")
    user.move_lever(4)
    user.skip_until(lambda: train.front_m > 60)
    assert panel.form.boxes["from_m"].value == "1.1"
    write(user, panel.form, "speed_kmh", "15")
    user.skip_until(lambda: train.front_m > 160)
    assert (panel.form.instruction.from_m, panel.form.instruction.speed_kmh) == (1100, 15)


def test_each_of_the_nine_can_be_dictated_and_taken_down(user, phone):
    panel = user.panel("signaller")
    for order in Order:
        user.choose(panel.order, str(order.value))
        if order is Order.PASS_CROSSING:  # this track has none
            user.click(panel.dictate)
            assert not user.controller.simulation.signaller.is_busy
            write(user, panel.form, "from_m", "0.7")
        user.click(panel.dictate)
        user.skip_until(lambda: phone.exchange.stage is Stage.OFFERED)
        phone.take_down()
    assert [it.order for it in user.controller.simulation.signaller.taken] == list(Order)
    assert [line[7] for line in panel.holding.text().splitlines()] == list("56789")
