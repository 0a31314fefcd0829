import json

from PySide6.QtCore import Qt

from dmi_app.cab.painting.colours import Colour
from obu_core.language import decode_balise, parse_hex
from obu_core.terms import Mode
from tests.dmi_app.cab.driver import rect_of
from tests.dmi_app.cab.pixels import has_colour
from tests.dmi_app.desk.panels.hands import (
    choose_preset,
    fields,
    open_form,
    outcome,
    paste,
    pick,
    press,
    retype,
)


def telegrams(page):
    return [decode_balise(parse_hex(line)) for line in page.hex.toPlainText().split()]


def test_a_composed_speed_restriction_changes_the_gauge_and_the_planning_area(level_2):
    user = level_2
    user.skip_until(lambda: user.display.speed_kmh > 120)
    before = user.sees()
    assert not has_colour(before, Colour.YELLOW, "B2")
    page = open_form(user)
    pick(page.source, "From RBC 22/1")
    pick(fields(page, "add packet")[0], "Temporary speed restriction")
    location = user.controller.simulation.core.location
    retype(fields(page, "D_TSR")[0], f"{location.estimated_m - location.lrbg_m + 950:.0f} m")
    retype(fields(page, "V_TSR")[0], "40 km/h")
    user.click(page.send_button)
    assert "Temporary speed restriction accepted: 40 km/h for 500 m" in outcome(user)
    assert user.controller.paused
    assert user.display.limits.target_kmh == 40
    assert 40 in [round(change.speed_kmh) for change in user.display.planning.speeds]
    after = user.sees()
    assert has_colour(after, Colour.YELLOW, "B2")
    planning_area = rect_of(user.cab, "D")
    assert after.copy(planning_area) != before.copy(planning_area)


def test_a_preset_is_one_click_and_a_rejection_says_why(level_1):
    user = level_1
    user.click(choose_preset(user, "Danger for shunting").send_button)
    assert "rejected: it is not accepted in mode FS (4.8.4.2)" in outcome(user)
    page = choose_preset(user, "Unconditional emergency stop")
    assert not page.send_button.isEnabled()
    assert "not in touch" in page.note.text()


def test_a_preset_opens_in_the_form_and_its_text_stays_text(level_1):
    user = level_1
    presets = choose_preset(user, "Plain text")
    retype(presets.text, "<b>Go</b>")
    user.click(presets.open_button)
    page = user.panel("inject").composer
    assert fields(page, "X_TEXT")[0].text() == "<b>Go</b>"
    user.click(page.send_button)
    assert '"<b>Go</b>"' in outcome(user)


def test_conditions_rows_packets_and_balises_come_and_go_with_the_hex(user):
    page = open_form(user)
    pick(fields(page, "add packet")[0], "Level transition order")
    assert not fields(page, "NID_NTC")
    pick(fields(page, "M_LEVELTR")[0], "level NTC")
    retype(fields(page, "NID_NTC")[0], "6")
    press(page, "add levels")
    press(page, "add balise")
    first, _, third = telegrams(page)
    assert [row.to_dict().get("NID_NTC") for row in first.packet(41).rows("levels")] == [6, None]
    assert (first["N_TOTAL"], third["N_PIG"]) == (2, 2)
    press(page, "remove levels 1")
    assert [row["M_LEVELTR"] for row in telegrams(page)[0].packet(41).rows("levels")] == [0]
    press(page, "remove packet 41")
    press(page, "remove balise 2")
    assert [telegram.packets for telegram in telegrams(page)] == [(), ()]


def test_a_wrong_value_is_named_and_cannot_be_sent(user):
    page = open_form(user)
    pick(fields(page, "add packet")[0], "Temporary speed restriction")
    retype(fields(page, "V_TSR")[0], "62")
    assert "Restricted speed (V_TSR): it cannot be 62 km/h" in page.note.text()
    assert not page.send_button.isEnabled() and not page.place_button.isEnabled()
    retype(fields(page, "V_TSR")[0], "65")
    assert page.send_button.isEnabled()


def test_pasted_hex_fills_the_form(level_1):
    user = level_1
    user.click(choose_preset(user, "Speed restriction").open_button)
    page = user.panel("inject").composer
    copied = page.hex.toPlainText()
    press(page, "remove packet 65")
    paste(page.hex, copied.lower())
    assert fields(page, "V_TSR")[0].text() == "60 km/h"
    paste(page.hex, "12 zz")
    assert "not a hex digit" in page.note.text() and not page.send_button.isEnabled()


def test_an_air_gap_telegram_is_unshaped(user, shared):
    sample = json.loads((shared / "samples" / "shaped.json").read_text())[1]
    page = open_form(user)
    paste(page.hex, sample["shaped"])
    expected = decode_balise(parse_hex(sample["unshaped"]))
    assert fields(page, "NID_C")[0].text() == str(expected["NID_C"])


def test_bits_that_make_no_sense_can_be_sent_as_they_are(level_2):
    user = level_2
    page = open_form(user)
    pick(page.source, "From RBC 22/1")
    paste(page.hex, "03 00 FF")
    assert page.send_button.text() == "Send as it is"
    user.click(page.send_button)
    assert "Message from RBC 22/1 rejected" in outcome(user)


def test_a_placed_group_and_a_placed_message_act_when_the_train_gets_there(level_2):
    user = level_2
    start_m = user.controller.simulation.train.front_m
    page = open_form(user)
    pick(fields(page, "add packet")[0], "Fixed text")
    retype(page.ahead, "100")
    user.click(page.place_button)
    pick(page.source, "From RBC 22/1")
    pick(page.message, "Unconditional emergency stop")
    retype(page.ahead, "200")
    user.click(page.place_button)
    assert outcome(user).count("Waiting for the train") == 2
    user.skip_until(lambda: user.display.mode is Mode.TR, simulated_s=30)
    assert 200 < user.controller.simulation.train.front_m - start_m < 220
    assert "Fixed text accepted" in outcome(user) and "the train is tripped" in outcome(user)
    user.controller.seek(user.controller.now_ms - 1000)
    assert outcome(user).count("Waiting for the train") == 1


def test_each_placed_group_gets_a_number_of_its_own_in_the_country_of_the_line(user):
    page = open_form(user)
    pick(fields(page, "add packet")[0], "Fixed text")
    user.open("heath")
    page = open_form(user)
    for _ in range(2):
        user.click(page.place_button)
    assert list(user.controller.simulation.track.groups)[-2:] == [(21, 16000), (21, 16001)]


def test_a_message_that_the_radio_loses_is_said_not_to_have_arrived(level_2):
    user = level_2
    user.click(user.panel("faults").switches["silent_rbc"])
    user.click(choose_preset(user, "Plain text").send_button)
    assert "has not arrived" in outcome(user)


def test_the_form_takes_the_names_of_version_2_1_with_that_version(level_1):
    page = open_form(level_1)
    pick(fields(page, "add packet")[0], "Level 1 movement authority")
    pick(fields(page, "M_VERSION")[0], "version 2.1")
    assert page.form.findItems("V_EMA", Qt.MatchFlag.MatchRecursive, 2)
    assert ("V_EMA", 0) in telegrams(page)[0].fields
