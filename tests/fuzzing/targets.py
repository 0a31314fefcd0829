"""Each reader of outside data as a function of bytes, with samples to start from.

A target may refuse its input with the product's own error. Any other exception is a fault.
"""

import contextlib
import io
import json
import re
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from dmi_app.catalogue.loading import load
from dmi_app.cli.main import main
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line
from dmi_app.paths import RESOURCES
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.scenario.playing.run import Run
from dmi_app.world.actions import SendBits, SendGroup
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.trackside.balises import balise_group, group_of_telegrams
from obu_core.interfaces import LoopMessage
from obu_core.language import UNKNOWN_LRBG, decode_balise, encode, message
from tests.dmi_app.scenario.playing_on import prepare
from tests.obu_core.bench import (
    COUNTRY,
    RBC,
    Bench,
    description,
    mode_area,
    national_values,
    packet,
    train_in,
)

_ODD_WORDS = (
    *("", "0", "-1", "1e9", "99999999999", "0.0001", "nan", ".inf", "1,5", "~", "yes", "no", "null", "end"),
    *(
        "[]",
        "{}",
        "[[]]",
        "{a: b}",
        "[1, 2]",
        '""',
        "$x",
        "$mode",
        "*a",
        "é",
        "5 km",
        "-3 s",
        "L9",
        "SH",
        "t0",
    ),
)
_CURVES = {
    "name": "case",
    "train": {
        "model": "lambda",
        "brake_percentage": 120,
        "length_m": 300,
        "brake_position": "passenger_P",
        "max_speed_kmh": 160,
    },
    "national_values": {"M_NVKVINT": [[0, 0.9]], "M_NVKRINT": [[0, 1]], "M_NVKTINT": 1},
    "track": {
        "target": {"type": "EoA", "location_m": 3000, "speed_kmh": 0, "svl_m": 3100, "release_speed_kmh": 30},
        "gradients": [[0, 0], [1000, -8]],
        "reduced_adhesion": [[500, 900]],
    },
    "odometry": {"position_error_m": 10, "speed_error_kmh": 2, "acceleration": 0},
    "speeds_kmh": [40, 120],
}


class Target(NamedTuple):
    read: Callable[[bytes], object]
    samples: Callable[[], list[bytes]]
    is_text: bool


def damaged(data, rng, is_text):
    """Texts mostly keep their shape, so that the damage gets past the parser."""
    if not is_text or rng.random() < 0.1:
        edited = bytearray(data[: rng.choice((len(data), len(data), rng.randint(0, len(data))))])
        for _ in range(rng.randint(1, 3) if edited else 0):
            edited[rng.randrange(len(edited))] ^= 1 << rng.randrange(8)
        return bytes(edited)
    lines = data.decode("utf-8", "replace").splitlines() or [""]
    index = rng.randrange(len(lines))
    words = list(re.finditer(r"[\w$.+-]+( (km/h|km|m|s)\b)?", lines[index]))
    if not words or rng.random() < 0.15:
        lines[index : index + 1] = rng.choice(([], [lines[index], rng.choice(lines)]))
    else:
        word = rng.choice(words)
        other = rng.choice(
            _ODD_WORDS if rng.random() < 0.7 else re.findall(r"\w+", rng.choice(lines)) or [""]
        )
        lines[index] = lines[index][: word.start()] + other + lines[index][word.end() :]
    return "\n".join(lines).encode()


@contextlib.contextmanager
def _file(data, name):
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(InputError):
        path = Path(folder) / name
        path.write_bytes(data)
        yield path


def _command(*words):
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()) as complaint:
        status = main([str(word) for word in words])
    assert status != 2 or complaint.getvalue().strip(), "a refusal must say why"


def _with_file(name, *words):
    def read(data):
        with _file(data, name) as path:
            _command(*words, path)

    return read


def _scenario(data):
    with _file(data, "scenario.yaml") as path:
        scenario = load(path)
        run = Run(scenario, scenario.combinations[0])
        prepare(run)
        for _ in range(300):
            run.cycle()


def _line(data):
    with _file(data, "line.yaml") as path:
        line = find_line(path)
        simulation = line.simulation()
        simulation.apply(line.briefing)
        simulation.apply(FollowLimits())
        for _ in range(500):
            simulation.step()


def _air_gap(data):
    """The bits go to the decoders, and to a running train by every medium."""
    for kind in ("balise", "loop", "radio"):
        _command("decode", kind, data.hex() or "00")
    _command("unshape", data.hex() or "00")
    for level in ("L1", "L2"):
        train = train_in(level, "FS")
        train.do(SendGroup(group_of_telegrams(COUNTRY, 9, 0, [data])), LoopMessage(data), SendBits(RBC, data))
        train.wait(0.5)


def _telegrams():
    authority = "V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 900"
    loads = (
        [f"packet: 12, V_MAIN: 16, {authority}", *description(), mode_area("OS")],
        [national_values("D_NVROLL: 5")],
    )
    groups = [balise_group(COUNTRY, 9, 0, map(packet, load), size=1) for load in loads]
    header = {"T_TRAIN": 100_000, "M_ACK": 1, "NID_LRBG": UNKNOWN_LRBG}
    by_radio = [packet(f"packet: 15, {authority}"), *map(packet, description())]
    radio = [
        encode(message(3, header | {"NID_LRBG": lrbg}, by_radio))
        for lrbg in (UNKNOWN_LRBG, COUNTRY << 14 | 1)
    ]
    return [group.balises[0].data for group in groups] + radio


def _recording():
    with tempfile.TemporaryDirectory() as folder:
        path, bench = Path(folder) / "run.etcsrec", Bench()
        fresh = type(bench.sim)(bench.sim.train.vehicle)
        with Recorder(path, fresh.train.vehicle.configuration, about={}) as recorder:
            fresh.apply(find_line("heath").briefing)
            for _ in range(120):
                fresh.step()
                recorder.record(fresh)
        return [
            path.read_bytes(),
            (Path(__file__).parents[1] / "dmi_app/recordings/format-1.etcsrec").read_bytes(),
        ]


def _bundled(pattern):
    return lambda: [
        path.read_bytes() for path in sorted(RESOURCES.glob(pattern)) if path.parent.name != "sequences"
    ]


def _fields():
    return [
        json.dumps({"fields": decode_balise(data).fields}).replace("],", "],\n").encode()
        for data in _telegrams()[:2]
    ]


TARGETS = {
    "bits": Target(_air_gap, _telegrams, is_text=False),
    "scenario": Target(_scenario, _bundled("scenarios/*/*.yaml"), is_text=True),
    "line": Target(_line, _bundled("lines/*.yaml"), is_text=True),
    "curves": Target(
        _with_file("case.json", "curves"), lambda: [json.dumps(_CURVES, indent=1).encode()], is_text=True
    ),
    "fields": Target(_with_file("fields.json", "encode", "balise"), _fields, is_text=True),
    "recording": Target(_with_file("run.etcsrec", "replay"), _recording, is_text=True),
}
