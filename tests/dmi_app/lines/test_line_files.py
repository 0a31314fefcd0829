import json

import pytest

from dmi_app.errors import InputError
from dmi_app.lines.automatic_drive import drive
from dmi_app.lines.catalogue import find_line
from dmi_app.lines.line import Feature, FeatureKind
from obu_core.terms import Level, Mode
from tests.dmi_app.lines.trials import loaded

PLAIN = """title: Plain
length: 40 km
levels: [{from: 0, level: L0}]
speeds: [{from: 0, speed: 100}]
"""


def load(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "line.yaml"
    path.write_text(text, encoding=encoding)
    return find_line(path)


def test_a_line_tells_what_to_draw_on_a_strip():
    features = find_line("ridge").features
    assert Feature(FeatureKind.RBC_BORDER, 15_000, 15_000, "RBC 22/2") in features
    assert Feature(FeatureKind.RADIO_HOLE, 22_500, 24_800, "radio hole") in features
    assert Feature(FeatureKind.SIGNAL, 1100, 1100, "M1") in features


def test_a_file_may_be_saved_and_spelt_as_people_do(tmp_path):
    text = PLAIN.replace("length: 40 km", "Length: 1,5 km").replace("100", "80km/h").replace("L0", "l0")
    line = load(tmp_path, text + "Stations: [{Name: Höhe, From: 0, To: 200m}]", "utf-16")
    assert (line.end_m, line.features[0].label) == (1500, "Höhe")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("title", "format: 2\ntitle", "line 1: format: this is line format 2"),
        ("speeds", "speds", "line 4: unknown key 'speds'; did you mean 'speeds'"),
        ("100", "103", "line 4: speed: ETCS speeds come in steps of 5 km/h"),
        ("0, speed", "5, speed", "line 4: from: 'speeds' must begin with 'from: 0'"),
        ("L0", "L2", "line 3: levels: levels 2 and 3 need an RBC"),
        ("L0", "LNTC", "add 'system: 1'"),
        ("L0}", "L0}, {from: 2 km, level: L1}", "level 1 needs a signal at its border, 2000 m"),
        ("title", "signals: [{name: A, at: 41 km}]\ntitle", "line 1: at: 41000 m lies beyond the end"),
        ("title", "signals: [{name: A, at: 200}, {name: A, at: 900}]\ntitle", "already a signal 'A'"),
        ("title", "radio_holes: [{from: 900, to: 200}]\ntitle", "200 m must lie beyond 'from'"),
    ],
)
def test_a_mistake_is_named_with_its_place(tmp_path, old, new, message):
    with pytest.raises(InputError) as raised:
        load(tmp_path, PLAIN.replace(old, new, 1))
    assert "line.yaml" in str(raised.value)
    assert message in str(raised.value)


@pytest.fixture
def amsterdam(shared):
    return json.loads((shared / "samples" / "amsterdam-utrecht.json").read_text())


def test_a_recorded_line_whose_authorities_run_out_holds_the_train(tmp_path, amsterdam):
    del amsterdam["radio_messages"][4:]
    journey = drive(load(tmp_path, json.dumps(amsterdam)))
    assert journey.changes[-1][2:] == (Level.L2, Mode.FS)
    assert 4980 < journey.end_m < 5043
    assert (journey.arrived, journey.interventions) == (False, [])


def test_a_gap_in_the_recorded_profiles_is_named(shared):
    assert "lacks from 5670 to 7526 m" in find_line(shared / "samples" / "amsterdam-utrecht.json").summary


def test_a_wrong_value_in_a_recorded_line_is_named(tmp_path, amsterdam):
    amsterdam["balise_groups"][0]["balises"][0]["packets"][0][1][1] = 9
    with pytest.raises(InputError, match=r"line\.yaml, line \d+: .*Q_DIR"):
        load(tmp_path, json.dumps(amsterdam, indent=1))


def test_levels_and_gradients_are_read_as_people_write_them():
    line, warnings = loaded(
        levels=[{"from": 0, "level": "Level 0"}], gradients=[{"from": 0, "per_mille": "5 ‰"}]
    )
    assert (line.briefing.level, line.trackside.layout.plan.gradients, warnings) == (Level.L0, ((0, 5),), [])


def test_the_version_of_a_recorded_line_is_read_as_in_a_packet(tmp_path, amsterdam):
    dotted, raw = (load(tmp_path, json.dumps(amsterdam | {"version": each})) for each in (1.1, 17))
    assert dotted == raw != load(tmp_path, json.dumps(amsterdam | {"version": 16}))
