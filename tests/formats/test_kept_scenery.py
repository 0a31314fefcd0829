"""The kept samples of the keys for scenery, and of a recording that holds some."""

import json

import pytest

from dmi_app.lines.catalogue import find_line
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.still_simulation import Stage


def test_the_line_has_all_its_scenery_and_slows_for_its_crossing(folder, command):
    track = find_line(folder / "line-scenery.yaml").simulation().track

    assert track.weather == ("dusk", 400)
    assert track.scenery == (
        (
            (280, "level", "L1"),
            (2200, "location_marker", "K2"),
            (2300, "speed_ahead", "40"),
            (2950, "stop_marker", ""),
        ),
        ((2700, 2950, "Mühlau"),),
        ((1000, 1300, "Kirchberg"),),
        ((500, 900, -650),),
        ((1500, 1550, "sound horn"),),
        ((1800, 1808, "Feldweg", "open"),),
        ((-2, 0, "buffer_stop"), (2960, 2990, "wagons"), (3000, 3002, "buffer_stop")),
    )
    status, out, warnings = command("drive line-scenery.yaml --json")
    assert (status, warnings) == (0, "")
    assert json.loads(out).items() >= {"arrived": True, "collision": None, "brake_interventions": 0}.items()


def test_a_line_of_the_first_release_gets_scenery_but_nothing_to_hit(folder):
    track = find_line(folder / "line.yaml").simulation().track
    assert (3000, "level", "L2") in track.scenery.boards
    assert (len(track.scenery.platforms), track.obstacles) == (1, [])


def test_the_scenario_passes_and_says_the_speed_of_its_collision(command):
    status, out, _ = command("run scenario-scenery.yaml --jobs 1")
    (run,) = json.loads(command("run scenario-scenery.yaml --json --jobs 1")[1])["runs"]

    assert status == 0
    assert run["collision"]["text"] in out
    assert (run["collision"]["kind"], run["collision"]["location_m"]) == ("wagons", 150)
    assert 20 < run["collision"]["speed_kmh"] < 30
    assert run["steps"][1]["say"] == ""


@pytest.mark.parametrize("is_new", [False, True])
def test_a_recording_shows_scenery_weather_equipment_gauge_and_collision(folder, command, is_new):
    if is_new:
        command("run scenario-scenery.yaml --record recording-scenery.etcsrec")
    footage, stage = open_recording(folder / "recording-scenery.etcsrec"), Stage()

    def at(front_m):
        time_ms = next(sample.time_ms for sample in footage.samples if sample.front_m >= front_m - 1e-6)
        stage.show(time_ms, footage.moment(time_ms))
        return stage.track, stage.train

    track, train = at(-20)
    assert (track.weather, track.signals[0].at_stop, len(track.obstacles)) == (("night", 120), True, 2)
    track, train = at(100)
    assert track.signals == [(60, False, "A", True), (400, False, "M", False)]
    assert (train.equipment.horn, train.equipment.air_intake, train.brake_bar) == (True, False, 0)
    assert (track.obstacles, stage.collision) == ([(150, 195, "wagons")], None)
    assert all(track.scenery)
    track, train = at(150)
    assert (track.weather, train.equipment.horn, train.speed_mps) == (("dusk", None), False, 0)
    assert 1 < train.brake_bar < 2
    assert stage.collision.words.startswith("The train hit the wagons at 2")
