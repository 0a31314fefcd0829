"""Calls are inputs like any other: rewound, recorded, and saved as a scenario."""

from dmi_app.world.signaller.calls import Dictate, Saying, Stage, Tell
from dmi_app.world.signaller.instructions import Instruction, Order
from dmi_app.world.train.equipment import Device
from tests.dmi_app.desk.phone_user import PhoneUser


def call_with_an_error(user, phone):
    """Gives the time at which the read-back had just been refused."""
    phone.call("end_of_authority")
    phone.respond("ready")
    phone.fill_in(speed_kmh=0)
    phone.read_back()
    error_ms = user.controller.now_ms
    phone.take_down()
    return error_ms


def said_in_the_saved_scenario(user, path):
    user.desk.documents.save_scenario(path)
    assert path.exists(), user.notice.label.text()
    user.open(path)
    run = user.controller.run
    user.skip_until(lambda: run.finished)
    assert [it.reason for it in run.results if it.verdict != "pass"] == []
    return run.simulation.signaller.log


def test_going_back_shows_the_form_as_it_was_read_back(user, phone):
    error_ms = call_with_an_error(user, phone)
    user.controller.seek(error_ms)
    assert "Instruction 1" not in phone.papers
    speed = phone.form.boxes["speed_kmh"]
    assert (speed.isVisible(), speed.value, speed.is_wrong) == (True, "0", True)
    user.controller.seek(user.controller.start_ms)
    assert not phone.link.is_open


def test_a_recording_shows_the_call_and_cannot_be_answered(user, phone, tmp_path):
    error_ms = call_with_an_error(user, phone)
    user.desk.documents.save_recording(tmp_path / "call.etcsrec")
    user.open(tmp_path / "call.etcsrec")
    user.controller.seek(error_ms)
    user.wait_until(lambda: user.controller.now_ms == error_ms)
    assert "Error in: Highest speed" in phone.transcript
    assert not any(it.isVisible() for it in (phone.page.read_back, *phone.page.responses.values()))
    user.controller.advance(10)
    assert not phone.link.is_open
    assert "Keep to 25 km/h" in phone.papers


def test_a_saved_scenario_repeats_the_calls_and_what_the_seed_drew(user, phone, tmp_path):
    user.desk.documents.show(user.controller.subject.with_seed(3))
    user.controller.advance(2)
    assert phone.exchange.train == "820"
    call_with_an_error(user, phone)
    user.controller.apply(Tell("It costs $5: go on"))
    user.controller.advance(2)
    said = user.controller.simulation.signaller.log
    assert said_in_the_saved_scenario(user, tmp_path / "saved.yaml") == said
    text = (tmp_path / "saved.yaml").read_text(encoding="utf-8")
    assert all(f"{verb}:" in text for verb in ("call_signaller", "answer_signaller", "read_back", "tell"))


def test_a_saved_free_drive_repeats_the_slips(user, tmp_path):
    user.open("heath")
    user.controller.pause()
    phone, log = PhoneUser(user), user.controller.simulation.signaller.log
    while not any(it.saying is Saying.QUERY_UPHELD for it in log):
        instruction = Instruction(Order.POWER, from_m=-100.0, to_m=900.0, device=Device.MAIN_SWITCH)
        user.controller.apply(Dictate(instruction))
        user.skip_until(lambda: phone.exchange.stage is Stage.OFFERED)
        phone.take_down()
    again = said_in_the_saved_scenario(user, tmp_path / "saved.yaml")
    assert [it[1:] for it in again] == [it[1:] for it in log]  # its start conditions take a cycle more
    assert "action:" not in (tmp_path / "saved.yaml").read_text(encoding="utf-8")
