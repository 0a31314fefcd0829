"""Files of each format open whole in every later release. The samples in the v folders are never edited."""

import json

import pytest

from dmi_app.catalogue import batch, loading
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line
from dmi_app.recordings.format_2.frames import unpack_frames
from dmi_app.recordings.format_2.parts import STORED, kind_of, part_kinds
from dmi_app.recordings.format_2.stored_form import from_stored, to_stored
from dmi_app.recordings.opening import open_recording
from dmi_app.storage.settings import load_settings, save_settings
from obu_core.onboard import Onboard
from tests.dmi_app.desk.conftest import new_user, themed  # noqa: F401 (fixtures)
from tests.dmi_app.recordings.recorded_runs import break_the_core


def test_the_scenario_passes_with_all_its_combinations_variants_and_steps(command):
    status, out, _ = command("run scenario.yaml --json --jobs 1")
    runs = json.loads(out)["runs"]

    assert status == 0
    assert [f"{run['id']} {run['level']}/{run['mode']}" for run in runs] == [
        "kept.1 L1/FS",
        "kept.1 L2/FS",
        "kept.1 L2/OS",
    ]
    numbered = [(step["variant"], step["ref"], step["verdict"]) for step in runs[2]["steps"] if step["ref"]]
    assert numbered == [
        ("balise", 1, "not_applicable"),
        *(("balise", ref, "pass") for ref in (2, 3, 4)),
        *(("radio", ref, "pass") for ref in (1, 2, 3, 4)),
    ]
    assert "The RBC announces 20 km/h." in [step["say"] for step in runs[2]["steps"]]


def test_the_lesson_keeps_its_briefing_advice_and_limits(folder):
    (job,) = batch.jobs([loading.load(folder / "lesson.yaml")])
    run = batch.new_run(*job)
    lesson, limits = run.lesson, run.lesson.limits

    assert lesson.briefing == ("The platform ends at 300 m.", "Stop no more than 20 m short of its end.")
    assert [cue.say for cue in lesson.hints] == ["Begin to brake."]
    assert [cue.say for cue in lesson.wrong_actions] == ["The train was tripped"]
    assert (limits.overspeed_kmh, limits.interventions, limits.wrong_actions) == (2, 1, 2)
    assert (limits.acknowledgement_s, limits.time_s, limits.stop) == (8, 300, (300, 20))
    assert run.steps[1].hint == "Brake early."
    assert batch.play(job).verdict == "pass"


def test_the_line_keeps_what_is_on_it_and_can_be_driven(folder, command):
    line = find_line(folder / "line.yaml")
    drive = json.loads(command("drive line.yaml --json")[1])

    assert (line.title, line.vehicle) == ("Ligne de Besançon", "high-speed")
    assert (line.start_m, line.end_m) == (100, 6000)
    assert {(it.kind, it.start_m, it.end_m) for it in line.features} >= {
        ("station", 0, 150),
        ("signal", 300, 300),
        ("signal", 2000, 2000),
        ("condition", 2400, 2500),
        ("level_border", 3000, 3000),
        ("radio_hole", 4000, 4300),
        ("mode_area", 5500, 5600),
    }
    changes = [f"{change['level']}/{change['mode']}" for change in drive["changes"]]
    assert changes[-4:] == ["L1/FS", "L2/FS", "L2/OS", "L2/FS"]
    assert drive["arrived"]


def test_the_braking_cases_give_the_distances_of_their_decelerations(command):
    gamma, freight = json.loads(command("curves curves.yaml --json")[1])

    assert (gamma["name"], freight["name"]) == ("Triebzug für Zürich", "Freight")
    for row, speed_mps in zip(gamma["rows"], (20, 40), strict=True):
        assert row["EBD"] == pytest.approx(speed_mps**2 / (2 * 1.0 * 0.8) - 100, abs=0.1)  # from the SvL
        assert row["SBD"] == pytest.approx(speed_mps**2 / (2 * 0.5), abs=0.1)
    (row,) = freight["rows"]
    assert (row["speed_kmh"], row["SBD"]) == (80, None)
    assert 0 < row["EBD"] < row["EBI"] < row["P"] < row["I"]


def test_the_recording_keeps_every_cycle_and_its_inputs_still_drive_a_core(folder, command):
    """Whether the records come out the same is left open, since the core may be corrected."""
    _, *lines = map(json.loads, (folder / "recording.etcsrec").read_text(encoding="utf-8").splitlines())
    recording = open_recording(folder / "recording.etcsrec").recording()
    core = Onboard(recording.configuration)

    assert recording.about["title"] == "Baustelle bei Köln"
    assert recording.configuration.radio_sessions == 1
    for line, cycle in zip(lines, recording.cycles, strict=True):
        assert cycle.time_ms == line["time_ms"]
        assert cycle.records == tuple(map(bytes.fromhex, line.get("records", ())))
        assert len(cycle.inputs.events) == len(line.get("events", ()))
        assert len(cycle.actions) == len(line.get("actions", ()))
        core.step(cycle.time_ms, cycle.inputs)
    assert recording.cycles[-1].time_ms == 56_400
    assert json.loads(command("replay recording.etcsrec --json")[1])["simulated_s"] == 56.4


@pytest.mark.parametrize("is_core_broken", [False, True])
def test_the_recording_of_format_1_shows_its_own_97_records_and_says_that_the_core_differs(
    folder, monkeypatch, is_core_broken
):
    """Its first cycle lacks record 40, the traction status."""
    if is_core_broken:
        break_the_core(monkeypatch)
    footage = open_recording(folder / "recording.etcsrec")
    footage.prepare(footage.length_ms)
    display = footage.moment(56_400).display

    assert sum(entry.interface == "JRU" for entry in footage.entries) == 97
    assert (display.level, display.mode, round(display.speed_kmh)) == ("L2", "FS", 60)
    assert display.symbols.ids() == ("MO11", "LE04", "ST03")
    assert "differs from this recording at" in footage.warnings[0]


def test_the_recording_of_format_2_shows_its_run_without_a_core(folder, monkeypatch):
    break_the_core(monkeypatch)
    footage = open_recording(folder / "recording-2.etcsrec")
    moments = [footage.moment(sample.time_ms) for sample in footage.samples]
    display, known, onboard, train, track = moments[292]

    assert (footage.made_by, footage.length_ms, footage.warnings) == ("0.1.0", 31_300, [])
    assert (len(footage.records()), len(footage.entries)) == (74, 164)
    assert [moment.onboard.commands.service_brake for moment in moments[291:293]] == [False, True]
    assert not any(moment.train.faults for moment in moments)  # a rewind took the fault back
    assert (display.speed_kmh, display.limits.intervention_kmh) == (45.54278360207268, 45.5)
    assert display.symbols.ids() == ("MO11", "LE04", "ST01", "ST03")
    assert [text.text for text in display.texts] == ["Entering FS"]
    assert [order.symbol for order in display.planning.orders] == ["PL05", "PL07", "PL10"]
    assert (known.authority.end_m, known.brake_reasons[0].clause) == (2850.2, "3.13.10.3.3 t4")
    assert onboard.curves.speeds_at([400])["SBI"] == [45.5]
    assert (train.lever, [signal.name for signal in track.signals]) == (1, ["A", "B"])
    assert "title: Nebenbahn nach Köln" in footage.line.text
    assert footage.vehicle().data.length_m == 200
    assert footage.recording().cycles[0].actions[0].level == "L2"


@pytest.mark.parametrize("sample", ["recording-2.etcsrec", "recording-scenery.etcsrec"])
def test_no_name_that_format_2_stores_has_been_lost(folder, sample):
    """Reading passes over a name that it does not know, so a renamed field would fall silent."""

    def is_kept(then, now):
        if isinstance(then, dict):
            return all(key in now and is_kept(then[key], now[key]) for key in then)
        return all(map(is_kept, then, now)) if isinstance(then, list) else then == now

    header, *lines = (folder / sample).read_text(encoding="ascii").split("\n")
    _, *frames = unpack_frames(header, lines)
    news = {tuple(line.split("\t")) for frame in frames for line in frame[140:].decode().splitlines()}
    for name, text in news:
        if name not in ("time_ms", "log", "actions"):
            assert name in part_kinds() or name.startswith(STORED)
            kind, then = kind_of(name), json.loads(text)
            assert is_kept(then, to_stored(kind, from_stored(kind, then))), name


def test_the_settings_give_the_window_its_layout_and_switches(folder, new_user):  # noqa: F811
    stored = json.loads((folder / "settings.json").read_text(encoding="utf-8"))
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ETCS_DMI_HOME", str(folder))
        settings = load_settings(DEFAULT_SETTINGS)
    user = new_user(settings)

    assert {"format": 1, **settings}.items() >= stored.items()
    assert user.window.docks.layout == "Review"
    assert "Faults" in user.tabs()  # which that layout does not show by itself
    assert user.desk.documents.recent == ["scenario.yaml"]
    assert user.desk.remembered()["hover_help"] is False


@pytest.mark.parametrize(
    ("words", "version", "kind"),
    [
        ("run scenario.yaml", "format: 1", "scenario"),
        ("run lesson.yaml", "format: 1", "scenario"),
        ("drive line.yaml", "format: 1", "line"),
        ("curves curves.yaml", "format: 1", "braking case"),
        ("replay recording.etcsrec", '"format":1', "recording"),
        ("records recording-2.etcsrec", '"format":2', "recording"),
    ],
)
def test_a_newer_file_is_refused_by_name_and_not_for_a_key_that_is_new(command, edit, words, version, kind):
    name = words.split()[1]
    new_key = {"recording": ',"novelty":1', "braking case": "\n  novelty: 1"}.get(kind, "\nnovelty: 1")
    edit(name, version, version[:-1] + "99" + new_key)
    status, out, error = command(words)

    assert (status, out) == (2, "")
    assert name in error
    assert f"this is {kind} format 99, from a newer etcs-dmi" in error


def test_newer_settings_are_refused_by_name_and_left_as_they_are(folder, edit):
    edit("settings.json", '"format": 1', '"format": 99')
    before = (folder / "settings.json").read_bytes()

    assert load_settings(DEFAULT_SETTINGS) == DEFAULT_SETTINGS
    with pytest.raises(InputError, match=r"settings\.json: this is settings format 99"):
        save_settings({"sound": True})
    assert (folder / "settings.json").read_bytes() == before
