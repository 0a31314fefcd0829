"""A line that cannot be driven to its end still opens, and says where and why."""

import pytest

from dmi_app.cli.main import main
from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.storage.warnings import collected_warnings
from tests.dmi_app.lines.engineering.test_authors_groups import CROSSING, LEVEL_1, TSR
from tests.dmi_app.lines.trials import loaded, tried

LEVEL_2 = {"levels": [{"from": 0, "level": "L2"}]}
INTO_LEVEL_2 = {"levels": [{"from": 0, "level": "L0"}, {"from": 1000, "level": "L2"}]}
TRIP_AFTER_10_S = {"T_NVCONTACT": "10 s", "M_NVCONTACT": 0}
STOP_IF_IN_SR = {"packet": 137, "Q_SRSTOP": 0}
STEEP = """title: Steep
length: 900
levels: [{from: 0, level: L0}]
speeds: [{from: 0, speed: 60}]
gradients:
  - {from: 0, per_mille: 0}
  - {from: 100, per_mille: 60}
"""


def own(*packets, at_m=300):
    return {"balises": [{"at": at_m, "packets": list(packets)}]}


def hole(start_m, end_m, **more):
    return {"radio_holes": [{"from": start_m, "to": end_m, **more}]}


def slope(per_mille):
    return {"gradients": [{"from": 0, "per_mille": per_mille}]}


def route(axle_load_category):
    demand = {"D_SUITABILITY": "500 m", "Q_SUITABILITY": 1, "M_AXLELOADCAT": axle_load_category}
    return {"packet": 70, "Q_TRACKINIT": 0, "requirements": [demand]}


def speeds(*steps):
    return {"packet": 27, "speeds": [{"D_STATIC": m, "V_STATIC": raw, "Q_FRONT": 0} for m, raw in steps]}


def held_at(**signal):
    return {"signals": [{"name": "A", "at": 100}, {"name": "B", "at": 800, "aspect": "stop", **signal}]}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (LEVEL_2 | hole(0, 500), "radio_holes: the train starts in this hole"),
        (
            INTO_LEVEL_2 | hole(0, 1200),
            "cannot give the authority that a train needs at the border at 1000 m",
        ),
        (LEVEL_2 | hole(500, 1000) | held_at(), "waits at signal 'B' has no radio"),
        (
            LEVEL_2 | hole(500, 1000, announced=False) | {"national_values": TRIP_AFTER_10_S},
            "T_NVCONTACT, 10 s",
        ),
        (LEVEL_2 | {"national_values": TRIP_AFTER_10_S | {"T_NVCONTACT": "0 s"}}, "T_NVCONTACT below 4 s"),
        (LEVEL_1 | held_at(loop=False, danger_point=0), "signals: once 'B' has cleared"),
        (LEVEL_1 | {"national_values": {"D_NVSTFF": "20 m"}}, "D_NVSTFF is too short"),
        (LEVEL_1 | {"national_values": {"V_NVSTFF": "0 km/h"}}, "V_NVSTFF is 0 km/h"),
        (own({"packet": 3, "NID_C": 1, "V_NVUNFIT": "0 km/h"}), "balises: V_NVUNFIT is 0 km/h"),
        (own(TSR | {"V_TSR": "0 km/h"}), "packet 65 at 300 m gives a speed of 0 km/h"),
        (own({"packet": 64}), "a balise may not send packet 64"),
        (own({"packet": 46, "levels": [{"M_LEVELTR": 2}]}), "packet 46 at 300 m interferes with the level"),
        (
            LEVEL_1 | own(CROSSING | {"D_LX": "50 m", "Q_STOPLX": 0}),
            "cannot stop for the level crossing at 350 m",
        ),
        (LEVEL_1 | own(CROSSING | {"Q_STOPLX": 1, "L_STOPLX": "2 m"}), "stopping area under 10 m"),
        (LEVEL_1 | own(route(0)) | {"train": "freight"}, "does not fit the route of packet 70 at 300 m"),
        (LEVEL_1 | own(STOP_IF_IN_SR, at_m=30), "is an order to stop in Staff Responsible"),
        (
            LEVEL_1
            | own(speeds((0, 16), (50, 127)))
            | {"signals": [{"name": "A", "at": 100}, {"name": "B", "at": 1500}]},
            "packet 27 at 300 m lifts the line's speeds",
        ),
        (
            {"levels": [{"from": 0, "level": "L1"}, {"from": 795, "level": "L0"}]} | held_at(danger_point=0),
            "cannot get to the end of level 1",
        ),
        (LEVEL_2 | hole(0, 900) | held_at(), "the train starts in this hole"),
        (slope(50) | {"train": "freight"}, "gradients: 50 ‰ from 0 m may stall the train (Freight"),
        (LEVEL_2 | slope(-80), "-80 ‰ from 0 m is too steep for the brakes"),
    ],
)
def test_what_keeps_the_train_from_the_end_is_reported(keys, words):
    line, (warning, *_) = loaded(**keys)
    assert words in warning
    trial = tried(line)
    assert trial.troubles or any("Emergency brake" in brake for brake in trial.brakes)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (
            {"levels": [*INTO_LEVEL_2["levels"], {"from": 1100, "level": "L0"}]},
            "test.yaml, line 5: levels: the section from 1000 to 1100 m is too short",
        ),
        (LEVEL_2 | hole(1000, 39_000) | {"length": 40_000}, "and it can be only 30 km long"),
        (
            LEVEL_2
            | hole(500, 2500)
            | {"areas": [{"mode": "OS", "from": m, "to": m + 50} for m in range(1000, 2000, 200)]},
            "it can tell only 3 areas",
        ),
        (
            LEVEL_2 | {"rbcs": [{"from": 50 * index, "id": index % 3} for index in range(4)]},
            "would lie in four RBC areas at once from 50 m on",
        ),
        (own(TSR | {"D_TSR": "0 m"}, at_m=0), "the group at 0 m has to lie at 2 m"),
    ],
)
def test_what_cannot_be_equipped_is_reported(keys, words):
    (warning,) = loaded(**keys)[1]
    assert words in warning


@pytest.mark.parametrize(
    "keys",
    [
        own(TSR | {"Q_SCALE": 3, "D_TSR": 5, "L_TSR": 5}, at_m=20),
        own(CROSSING | {"Q_SCALE": 3, "D_LX": 5, "L_LX": 5, "Q_STOPLX": 0}),
        {"national_values": {"M_NVCONTACT": 3}},
        {"national_values": {"Q_SCALE": 3, "D_NVROLL": 2, "D_NVOVTRP": 200, "D_NVPOTRP": 200}},
    ],
)
def test_a_line_with_a_spare_value_opens_and_names_it(keys):
    (warning,) = loaded(**LEVEL_1, **keys)[1]
    assert f"{next(iter(keys))}: the train will be stopped for a balise error" in warning


def test_packets_that_do_not_hold_the_train_bring_no_warning():
    harmless = (
        *({"packet": 0, "NID_VBCMK": 1}, {"packet": 2, "M_VERSION": 32}, route(12), speeds((0, 16))),
        *(STOP_IF_IN_SR, {"packet": 132, "Q_ASPECT": 0}),
    )
    line, warnings = loaded(**LEVEL_1, **own(*harmless), length=1200)
    trial = tried(line)
    assert (warnings, trial.troubles, trial.brakes) == ([], [], [])


def test_a_crossing_beyond_the_end_of_the_line_brings_no_warning():
    beyond = own(CROSSING | {"D_LX": "150 m", "Q_STOPLX": 0}, at_m=2900)
    assert loaded(**LEVEL_1, **beyond)[1] == []


@pytest.mark.parametrize("name", bundled_lines())
def test_the_bundled_lines_suit_their_trains(name):
    with collected_warnings() as warnings:
        find_line(name).simulation()
    assert warnings == []


def test_drive_warns_of_a_line_that_does_not_suit_the_chosen_train(tmp_path, capsys):
    path = tmp_path / "steep.yaml"
    path.write_text(STEEP, encoding="utf-8")
    assert main(["drive", str(path), "--json"]) == 0
    assert capsys.readouterr().err == ""
    assert main(["drive", str(path), "--json", "--train", "freight"]) == 0
    assert "steep.yaml, line 7: gradients: 60 ‰ from 100 m may stall" in capsys.readouterr().err


def test_a_scenario_on_such_a_line_runs_with_the_warning(tmp_path, capsys):
    (tmp_path / "steep.yaml").write_text(STEEP + "train: freight", encoding="utf-8")
    path = tmp_path / "scenario.yaml"
    path.write_text("{title: T, combinations: {L0: [SB]}, line: steep.yaml, steps: [{expect: {mode: SB}}]}")
    assert main(["run", str(path), "--jobs", "1"]) == 0
    assert capsys.readouterr().err.count("steep.yaml, line 7: gradients:") == 1
