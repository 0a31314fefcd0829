"""A recording shows what happened then, whatever the core would do today."""

import json
import subprocess
import sys
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

import pytest

from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line
from dmi_app.product import VERSION
from dmi_app.recordings.format_2.frames import FramePacker, unpack_frames
from dmi_app.recordings.format_2.stored_form import from_stored, to_stored
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.replay import first_difference
from dmi_app.world import trace_text
from dmi_app.world.limit_curves import PlannedCurves
from obu_core.juridical import decode_record
from obu_core.language import LanguageError
from tests.dmi_app.recordings import recorded_runs
from tests.dmi_app.recordings.recorded_runs import break_the_core, change_the_layouts, widen_the_margin
from tests.dmi_app.world.driving import driven, run_until

CHANGES = [widen_the_margin, break_the_core, change_the_layouts]


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return recorded_runs.overspeed_run(tmp_path_factory.mktemp("run"))


@pytest.fixture
def opened(tmp_path):
    def open_bytes(data):
        (tmp_path / "copy.etcsrec").write_bytes(data)
        return open_recording(tmp_path / "copy.etcsrec")

    return open_bytes


def moments(footage):
    footage.prepare(footage.length_ms)
    return [footage.moment(sample.time_ms) for sample in footage.samples]


def gist(display, commands):
    """What the juridical records tell of a moment, but for the speed."""
    limits = display.limits if display.limits and any(display.limits.shown) else None
    supervised = limits and (
        limits.monitoring,
        limits.status,
        round(limits.permitted_kmh),
        limits.shown.gauge,
    )
    return display.lit, display.mode, display.level, supervised, display.symbols, display.texts, commands


def test_the_widened_margin_would_put_the_brake_off(run, monkeypatch):
    recording = open_recording(run.files[2]).recording()
    assert first_difference(recording) is None
    widen_the_margin(monkeypatch)
    assert first_difference(recording).time_ms <= run.braked_ms


@pytest.mark.parametrize("change", CHANGES)
def test_format_2_shows_every_cycle_as_it_was(run, monkeypatch, change):
    change(monkeypatch)
    footage = open_recording(run.files[2])

    for moment, outputs, known in zip(moments(footage), run.outputs, run.known, strict=True):
        assert moment.display == outputs.display
        assert moment.onboard[:2] == (outputs.commands, outputs.sounds)
        assert moment.known._replace(location=known.location) == known
        assert moment.known.location[:3] == pytest.approx(known.location[:3], abs=1e-4)
    assert [entry[:6] for entry in footage.entries] == [entry[:6] for entry in run.entries]
    assert (footage.warnings, footage.made_by) == ([], VERSION)
    assert footage.line == ("branch.yaml", recorded_runs.LINE)
    assert [signal.name for signal in moment.track.signals] == ["A", "B"]


def test_format_1_shows_all_while_the_core_agrees(run):
    footage = open_recording(run.files[1])
    assert [moment.display for moment in moments(footage)] == [outputs.display for outputs in run.outputs]
    assert (footage.warnings, footage.only_records_from_ms) == ([], None)


@pytest.mark.parametrize("change", CHANGES)
def test_format_1_shows_what_its_records_say_once_the_core_differs(run, monkeypatch, change):
    change(monkeypatch)
    footage = open_recording(run.files[1])

    for moment, outputs in zip(moments(footage), run.outputs, strict=True):
        shown = gist(moment.display, moment.onboard.commands)
        assert shown == gist(outputs.display, outputs.commands)
        assert (moment.display.speed_kmh or 0) == pytest.approx(outputs.display.speed_kmh or 0, abs=0.1)
    assert footage.samples[run.braked_ms // 100 - 1].braking
    assert [entry.value for entry in footage.entries if entry.interface == "JRU"] == run.records
    (warning,) = footage.warnings
    assert f"differs from this recording at {footage.only_records_from_ms / 1000} s" in warning


@pytest.mark.parametrize("number", [1, 2])
def test_records_are_decoded_by_the_layouts_of_their_day(run, monkeypatch, number):
    before = [decode_record(record).describe() for record in run.records]
    change_the_layouts(monkeypatch)
    with pytest.raises(LanguageError):
        [decode_record(record) for record in run.records]
    assert [trace_text.decode(it).describe() for it in open_recording(run.files[number]).records()] == before


@pytest.mark.parametrize("gone", ["/gone/old/resources/lines/ridge.yaml", r"D:\Gone\lines\Ridge.yaml"])
def test_format_1_finds_a_bundled_line_by_its_name(run, opened, gone):
    first, rest = run.files[1].read_text().split("\n", 1)
    header = {**json.loads(first), "about": {"line": gone}}
    assert opened(f"{json.dumps(header)}\n{rest}".encode()).features == find_line("ridge").features


def test_the_kept_curves_are_those_of_the_core():
    simulation = driven(find_line("ridge"))
    run_until(simulation, lambda: simulation.core.mode == "FS")
    planned, front_m = PlannedCurves(simulation.core.monitor.plan), simulation.core.location.estimated_m
    locations_m = [front_m + 37 * step for step in range(400)]
    kept, exact = planned.kept(front_m).speeds_at(locations_m), planned.speeds_at(locations_m)

    assert len({round(kmh) for kmh in exact["P"] if kmh}) > 10
    assert exact["P"][-1] is None
    assert kept["EBI"][0] == round(exact["EBI"][0], 2)
    for name in ("MRSP", "P", "W", "SBI", "EBI"):
        for kept_kmh, exact_kmh in zip(kept[name], exact[name], strict=True):
            assert kept_kmh == (exact_kmh and pytest.approx(exact_kmh, abs=1 if exact_kmh > 25 else 10))


def test_a_stored_value_outlives_changes_to_its_class():
    class Then(NamedTuple):
        end_m: float
        dropped: str

    @dataclass
    class Later:
        gained: int = 7
        end_m: float = 0.0

    assert from_stored(Later, json.loads(json.dumps(to_stored(Then, Then(inf, "x"))))) == Later(7, inf)


def test_format_2_is_smaller_than_format_1(run):
    assert run.files[2].stat().st_size < run.files[1].stat().st_size


@pytest.mark.parametrize("filling", [b"", bytes(300)])
def test_a_file_cut_anywhere_opens_with_all_its_whole_cycles(run, opened, filling):
    data = run.files[2].read_bytes()
    for length in range(len(filling) + 1, len(data), len(data) // 30):
        cycles = data[: length + 1].count(b"\n") - 2
        if cycles < 1:
            with pytest.raises(InputError):
                opened(data[:length] + filling)
            continue
        footage = opened(data[:length] + filling)
        assert len(footage.samples) in (cycles, cycles + 1)  # a line is whole before its padding
        assert footage.moment(footage.length_ms).display == run.outputs[len(footage.samples) - 1].display
        assert all("cut short" in warning for warning in footage.warnings)


@pytest.mark.parametrize("damage", [b"AAAAAAAA", b"\xff\xfe\x00\x81", b"\n"])
def test_damage_is_named_and_all_before_it_opens(run, opened, damage):
    lines = run.files[2].read_bytes().split(b"\n")
    lines[202] = lines[202][:8] + damage + lines[202][8:]
    footage = opened(b"\n".join(lines))
    assert footage.warnings == [
        "The recording is damaged in line 203. It opens up to there, which is 20.0 s."
    ]
    assert footage.moment(20_000).display == run.outputs[199].display


def test_an_edited_header_is_found_out(run, opened):
    with pytest.raises(InputError, match="damaged in line 2"):
        opened(run.files[2].read_bytes().replace(b"Nebenbahn", b"Hauptbahn"))


@pytest.mark.parametrize(
    ("encoding", "line_end"), [("ascii", "\r\n"), ("utf-8-sig", "\n"), ("utf-16", "\r\n")]
)
def test_a_file_that_an_editor_has_saved_opens_whole(run, opened, encoding, line_end):
    footage = opened(run.files[2].read_text().replace("\n", line_end).encode(encoding))
    assert (len(footage.samples), footage.warnings) == (len(run.outputs), [])


@pytest.mark.parametrize(
    "tail",
    [b"log\t[1]\n", b"time_ms\t99900\n", b"known.mode\t7\n", b"\xff", b"x\t" + bytes(40_000_000) + b"\n"],
    ids=["log", "time", "mode", "bytes", "huge"],
)
def test_a_frame_that_makes_no_sense_ends_the_recording(run, opened, tail):
    header, *lines = run.files[2].read_text().split("\n")
    frames, packer = list(unpack_frames(header, lines))[:12], FramePacker(header)
    frames[-1] += tail
    footage = opened(f"{header}\n".encode() + b"".join(map(packer.line, frames)))
    assert footage.length_ms == 1000
    assert "damaged" in footage.warnings[0]


_DRIVE_FOR_EVER = """
import sys
from pathlib import Path
from dmi_app.lines.catalogue import find_line
from dmi_app.recordings.format_2.writer import Recorder
from tests.dmi_app.world.driving import driven
simulation = driven(find_line("ridge"))
recorder = Recorder(Path(sys.argv[1]), simulation.train.vehicle.configuration)
while True:
    simulation.step()
    recorder.record(simulation)
    print(simulation.now_ms, flush=True)
"""


def test_a_killed_writer_loses_no_cycle_that_it_had_finished(tmp_path, pytestconfig):
    path = tmp_path / "killed.etcsrec"
    words = [sys.executable, "-c", _DRIVE_FOR_EVER, path]
    with subprocess.Popen(words, stdout=subprocess.PIPE, cwd=pytestconfig.rootpath) as writer:
        for _ in range(300):
            finished = writer.stdout.readline()
        writer.kill()
        finished_ms = max(map(int, [finished, *writer.stdout.read().split()]))
    recording = open_recording(path).recording()
    assert recording.cycles[-1].time_ms >= finished_ms >= 30_000
    assert first_difference(recording) is None


def test_format_1_shows_the_scenery_and_gradients_of_its_line_and_hits_nothing(run, tmp_path):
    (tmp_path / "branch.yaml").write_text(
        recorded_runs.LINE + "obstacles: [140 m]\ngradients: {from: 0, per_mille: 5}\n", encoding="utf-8"
    )
    (tmp_path / "copy.etcsrec").write_bytes(run.files[1].read_bytes())
    *_, train, track = moments(open_recording(tmp_path / "copy.etcsrec"))[-1]

    assert (track.scenery.platforms, track.gradients) == (((0, 120, "Süd"),), ((0, 5),))
    assert track.scenery.obstacles[0].start_m < train.front_m
    assert train.collision is None
