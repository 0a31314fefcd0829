"""Percentages, gradients, levels and SRS variables, written as people write them."""

import pytest

from dmi_app.errors import InputError
from dmi_app.lines.plan_file import read_planned_line
from dmi_app.storage.document import parse_document
from dmi_app.storage.packets.reader import read_packet
from obu_core.terms import Level
from tests.dmi_app.scenario.from_text import played, run_of


def node(text):
    return parse_document(text, "mine.yaml")


@pytest.mark.parametrize(
    ("key", "written", "value"),
    [
        ("brake_percentage", "90 %", 90),
        ("Rotating mass percent", "7,5%", 7.5),
        ("per_mille", "5‰", 5),
        ("per_mille", "−5 ‰", -5),
        ("gradients", "5 per mille", 5),
        ("gradients", "1.2 %", 12),
    ],
)
def test_a_number_may_repeat_the_unit_of_its_key(key, written, value):
    assert node(f"{key}: {written}").get(key).number() == value


@pytest.mark.parametrize("text", ["brake_percentage: 90 ‰", "per_mille: 5 m", "country: 5 %"])
def test_another_unit_is_refused(text):
    with pytest.raises(InputError, match="unit"):
        node(text).items()[0][1].integer()


@pytest.mark.parametrize(
    ("written", "direction"), [("G_A: -5 ‰", 0), ("G_A: 5‰", 1), ("G_A: -5 ‰, Q_GDIR: downhill", 0)]
)
def test_the_sign_of_a_gradient_in_a_packet_gives_its_direction(written, direction):
    packet = read_packet(node(f"{{packet: 21, D_GRADIENT: 0, {written}}}"))
    assert {("G_A", 5), ("Q_GDIR", direction)} <= set(packet.fields)


def test_a_sign_that_contradicts_the_direction_is_refused():
    with pytest.raises(InputError, match="Q_GDIR says uphill"):
        read_packet(node("{packet: 141, G_TSR: -5 ‰, Q_GDIR: 1}"))


def test_a_line_takes_them():
    text = """{title: A, length: 3 km, levels: {from: 0, level: Level 0}, speeds: {from: 0, speed: 80},
        gradients: {from: 0, per_mille: -5 ‰}}"""
    line = read_planned_line(node(text))
    assert (line.briefing.level, line.simulation().track.mean_gradient(100, 200)) == (Level.L0, -5)


@pytest.mark.parametrize(
    ("level", "mode"), [("Level 0", "UN"), ("level NTC", "SN"), ("NTC", "SN"), ("2", "FS")]
)
def test_a_scenario_takes_a_level_in_words(level, mode):
    text = f"""
        start: {{level: {level}}}
        steps:
          - when: {{level: {level}}}
            expect: {{level: {{by_level: {{{level}: {level}, else: L3}}}}}}
    """
    assert [step.verdict for step in played(text, f"{{{level}: [{mode}]}}").steps] == ["pass"] * 3


@pytest.mark.parametrize(("written", "raw"), [("1.1", 17), ("2.0", 32), ("16", 16), ("0x21", 33)])
def test_the_version_of_an_rbc_is_written_as_in_a_packet(written, raw):
    run = run_of(f"rbcs: {{rbc1: {{M_VERSION: {written}}}}}\nsteps: [wait: 1 s]")
    assert run.setting.stations["rbc1"].version == raw


def test_train_data_take_a_percentage_and_the_name_of_an_axle_load_category():
    run = run_of("steps: [do: {change_train_data: {brake_percentage: 90 %, axle_load_category: C4}}]")
    data = run.steps[1].tasks[0].applied[0].train
    assert (data.brake_percentage, data.axle_load_category) == (90, 6)


def test_a_factor_may_be_in_per_cent():
    assert read_packet(node("{packet: 3, NID_C: 1, M_NVAVADH: 50 %}"))["M_NVAVADH"] == 10
    assert node("Kdry_rst: 80 %").get("Kdry_rst").factor(0, 1) == 0.8
    with pytest.raises(InputError, match="the limit is 100 %"):
        node("lever: 120 %").get("lever").factor(-1, 1)


def test_the_driver_types_a_quantity_in_the_unit_of_its_field():
    run = run_of("steps: [do: {enter: {length: 0.4 km, brake_percentage: 90%, max_speed: 120 km/h}}]")
    assert [text for _, text in run.steps[1].tasks[0].entry.values] == ["400", "90", "120"]


def test_a_name_matches_however_its_letters_are_encoded():
    assert node("a: ｔｒｉｐ").get("a").choice(("trip", "brake")) == "trip"
    assert node("Zu\u0308rich: stop").mapping(optional=("Z\u00fcrich",))
