import json
from pathlib import Path

import pytest

from dmi_app.cli.main import main
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line, read_line
from dmi_app.lines.plan import value_at
from dmi_app.world.actions import SetSignal
from obu_core.language import track_packet
from obu_core.terms import KMH
from tests.dmi_app.lines.trials import loaded
from tests.dmi_app.world.driving import brake_commands, driven, run_until

RECORDED = Path(__file__).parents[5] / "shared" / "samples" / "amsterdam-utrecht.json"
LEVEL_2 = {"levels": [{"from": 0, "level": "L2"}]}
CURVE = {"from": 100, "to": 500, "radius": 900, "side": "left"}


def boards(track, *kinds):
    return [(it.location_m, it.text) for it in track.scenery.boards if it.kind in kinds]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"obstacles": [{"at": 900, "length": -5}]}, "line 10: length: '-5' is too small"),
        ({"obstacles": [{"at": 3001}]}, "line 10: at: 3001 m lies beyond the end of the line"),
        ({"obstacles": [{"at": 900, "kind": "waggons"}]}, "line 10: kind: .*wagons"),
        ({"tunnels": [{"from": 900, "to": 800}]}, "line 10: to: 800 m must lie beyond"),
        ({"tunnels": [{"from": 0, "to": 800}, {"from": 700, "to": 900}]}, "line 11: .*inside another"),
        ({"curves": [CURVE | {"from": 400, "to": 900}, CURVE]}, "line 10: .*ends at 500 m"),
        ({"curves": [CURVE | {"radius": 1.2}]}, "line 10: radius: .*the least is 100 m"),
        ({"crossings": [900, 905]}, "line 11: .*inside another"),
        ({"markers": [900] * 2001}, "line 9: markers: there are 2001 entries"),
        ({"weather": "fog"}, "line 9: weather: say how far one can see"),
        ({"weather": {"fog": 0}}, "line 9: fog: .*the least is 10 m"),
    ],
)
def test_nonsense_is_refused_with_its_line(keys, message):
    with pytest.raises(InputError, match=f"test.yaml, {message}"):
        loaded(**keys)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"buffer_stops": [0]}, "under the standing train, which is 200 m long; give 'start: 200 m'"),
        ({"obstacles": [900]}, "blocks the way to the last stop at 2950 m"),
        ({"obstacles": [2960, 2970]}, "begins inside another"),
        ({"crossings": [900], "tunnels": [{"from": 800, "to": 1000}]}, "lies in a tunnel"),
        (
            {**LEVEL_2, "crossings": [{"at": 60, "state": "open"}]},
            "line 10: crossings: the train (Regional train, 160 km/h) cannot stop for the level crossing",
        ),
        ({"curves": [CURVE | {"radius": 150}]}, "at 80 km/h a curve needs a radius of 224 m"),
    ],
)
def test_what_can_hardly_be_meant_is_warned_of(keys, message):
    (warning,) = loaded(**keys)[1]
    assert message in warning


def test_signals_markers_and_boards_follow_the_levels():
    levels = [{"from": 0, "level": "L0"}, {"from": 3000, "level": "L2"}]
    speeds = [{"from": 0, "speed": 100}, {"from": 2000, "speed": 60}, {"from": 5000, "speed": 40}]
    signals = [{"name": str(at_m), "at": at_m} for at_m in (1000, 3000, 4000)]
    areas = [{"mode": "OS", "from": 5400, "to": 5600}]
    line, _ = loaded(length=6000, levels=levels, speeds=speeds, signals=signals, areas=areas)
    track = line.simulation().track

    assert [signal.has_lights for signal in track.signals] == [True, True, False]
    assert boards(track, "level", "location_marker", "stop_marker") == [
        (3000, "L2"),
        (5400, "OS"),
        (5950, ""),
    ]
    assert boards(track, "speed") == [(40, "100"), (2000, "60"), (5000, "40")]
    assert boards(track, "speed_ahead") == [(1200, "60")]


def test_a_human_sees_the_lower_speed_that_a_signal_at_stop_needs_at_the_border():
    levels = [{"from": 0, "level": "L0"}, {"from": 1500, "level": "L1"}]
    line, _ = loaded(levels=levels, signals=[{"name": "A", "at": 1500}, {"name": "B", "at": 1800}])
    simulation = line.simulation()
    track, clear = simulation.track, simulation.track.scenery
    simulation.apply(SetSignal("B", at_stop=True))
    _, (at_m, kmh), (_, after) = boards(track, "speed")

    assert 0 <= value_at(track.speed_boards, at_m) / KMH - int(kmh) < 10
    assert (int(kmh) % 10, after) == (0, "80")
    assert [text for _, text in boards(track, "speed_ahead")] == [kmh]
    simulation.apply(SetSignal("B", at_stop=False))
    assert track.scenery == clear


def test_the_train_is_told_of_an_open_crossing_in_time_and_not_of_a_closed_one():
    line, warnings = loaded(**LEVEL_2, crossings=[1000, {"at": 1800, "state": "open"}])
    simulation = driven(line)
    train = simulation.train
    run_until(simulation, lambda: train.speed_mps)
    entries = run_until(simulation, lambda: train.front_m > 1000)
    assert train.speed_mps > 60 * KMH
    entries += run_until(simulation, lambda: train.front_m > 1800)

    assert train.speed_mps < 20 * KMH
    assert "LX01" in simulation.display.symbols.track_conditions
    assert (warnings, brake_commands(entries)) == ([], [])


def test_an_authors_own_packet_88_puts_up_its_crossing_and_is_not_repeated():
    told = {"packet": 88, "NID_LX": 1, "D_LX": "1000 m", "L_LX": "20 m", "V_LX": "30 km/h"}
    own = {**LEVEL_2, "balises": [{"at": 600, "packets": [told]}]}
    assert loaded(**own)[0].simulation().track.scenery.crossings == ((1600, 1620, "", "open"),)
    line, _ = loaded(**own, crossings=[{"name": "Lane", "at": 1605, "state": "open"}])
    assert line.simulation().track.scenery.crossings == ((1605, 1617, "Lane", "open"),)
    assert len(line.trackside.layout.plan.groups) == 1


def test_drive_ends_at_a_collision_and_says_its_speed(tmp_path, capsys):
    path = tmp_path / "line.yaml"
    plan = "title: T\nlength: 3 km\nlevels: {from: 0, level: L2}\nrbcs: {from: 0, id: 1}\n"
    path.write_text(plan + "speeds: {from: 0, speed: 80}\nobstacles: [1 km]\nweather: {fog: 20 m}\n")
    main(["drive", str(path), "--json"])
    journey = json.loads(capsys.readouterr().out)
    main(["drive", str(path)])

    assert (journey["arrived"], journey["end_m"]) == (False, 1000)
    assert journey["simulated_s"] == journey["collision"]["time_s"]
    assert f"hit the wagons at {journey['collision']['speed_kmh']:.0f} km/h" in capsys.readouterr().out


def test_a_recorded_line_shows_each_thing_that_its_groups_tell_once():
    def group(number, at_m):
        metres = {"Q_DIR": 1, "Q_SCALE": 1}
        end = {"V_MAIN": 16, "V_LOA": 0, "T_LOA": 1023, "L_ENDSECTION": 2000 - at_m + number}
        end |= dict.fromkeys(("Q_SECTIONTIMER", "Q_ENDTIMER", "Q_DANGERPOINT", "Q_OVERLAP"), 0)
        speeds = [{"D_STATIC": d, "V_STATIC": v, "Q_FRONT": 0} for d, v in ((0, 16), (900 - at_m, 8))]
        zone = {"D_TRACKCOND": 1200 - at_m, "L_TRACKCOND": 100, "M_TRACKCOND": 9}
        packets = {12: end, 27: {"speeds": speeds}, 68: {"Q_TRACKINIT": 0, "conditions": [zone]}}
        identity = {"NID_C": 1, "NID_BG": number}
        header = {"Q_UPDOWN": 1, "M_VERSION": 32, "Q_MEDIA": 0, "M_MCOUNT": 255, "Q_LINK": 1, **identity}
        header |= dict.fromkeys(("N_PIG", "N_TOTAL", "M_DUP"), 0)
        fields = [track_packet(key, metres | values).fields for key, values in packets.items()]
        balise = {"location_m": at_m, "header": header, "packets": fields}
        return {**identity, "location_m": at_m, "passed": "nominal", "balises": [balise]}

    line = read_line(json.dumps({"balise_groups": [group(1, 100), group(2, 500)]}), "run.json")
    scenery = line.simulation().track.scenery
    assert scenery.boards == ((100, "speed", "80"), (900, "speed", "40"), (2001, "stop_marker", ""))
    assert scenery.zones == ((1200, 1300, "neutral section"),)


@pytest.mark.skipif(not RECORDED.exists(), reason="the recorded line in ../shared is absent")
def test_the_level_boards_of_a_real_run_stand_where_the_train_changes_level():
    track = find_line(RECORDED).simulation().track
    assert boards(track, "level") == [
        (pytest.approx(3598, abs=10), "L2"),
        (pytest.approx(32009, abs=10), "NTC"),
    ]
    assert not (track.obstacles or track.gradients or track.signals)
