"""Synthesises the four sounds of the DMI (ERA_ERTMS_015560 chapter 14) and the train's horn."""

import argparse
import math
import random
import wave
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from dmi_app.paths import RESOURCES

Samples = NDArray[np.float64]

RATE_HZ = 44_100
PEAK_LIMIT = 0.97
# A decay is cut, after a short fade, once it has fallen by this many time constants (39 dB).
DECAY_LENGTHS = 4.5
FADE_S = 0.002


class Voice(NamedTuple):
    pitch_hz: float
    overtones_db: dict[float, float]  # by multiple of the pitch, relative to the fundamental
    attack_s: float
    release_s: float  # time constant
    sag_per_s: float = 0.0  # share of the amplitude lost while the note is held


CHIME = Voice(939.6, {2: -29, 3: -29, 4: -39, 5: -54, 7.35: -38}, 0.003, 0.017, sag_per_s=1.0)
LOW = Voice(523, {2: -43, 3: -21, 4: -36, 5: -32, 7: -35}, 0.020, 0.034)
HIGH = Voice(785, {2: -30, 3: -15, 4: -30, 5: -32, 6: -45}, 0.005, 0.035)


class Note(NamedTuple):
    voice: Voice
    start_s: float
    end_s: float  # where the release begins
    amplitude: float


INFO = (Note(CHIME, 0, 0.125, 0.85), Note(CHIME, 0.197, 0.309, 0.85))
OVERSPEED = (
    Note(LOW, 0, 0.258, 0.70),
    Note(HIGH, 0.188, 0.610, 0.45),
    Note(LOW, 0.756, 1.014, 0.70),
    Note(HIGH, 0.944, 1.366, 0.45),
)
WARNING = (Note(LOW, 0, 0.170, 0.70), Note(HIGH, 0.140, 0.447, 0.36))
WARNING_PERIOD_S = 0.455

CLICK_PARTIALS_DB = {2273: 0, 448: -5, 1740: -4, 4894: -11, 2656: -10, 3600: -12}
CLICK_NOISE_DB = -11
CLICK_DECAY_S = 0.008

HORN_PITCHES_HZ = (370, 660)
HORN_PERIOD_S = 0.5  # whole waves of both pitches, so that it repeats without a seam
HORN_PARTIALS_DB = (0, -1, -4, -7, -11, -15, -20, -25, -31)
HORN_PEAK = 0.8


def gain(level_db: float) -> float:
    return math.pow(10, level_db / 20)


def sample_count(duration_s: float) -> int:
    return round(duration_s * RATE_HZ)


def times_s(duration_s: float) -> Samples:
    return np.arange(sample_count(duration_s), dtype=np.float64) / RATE_HZ


def faded_out(samples: Samples) -> Samples:
    return samples * np.minimum(np.arange(len(samples))[::-1] / sample_count(FADE_S), 1)


def tone(note: Note) -> Samples:
    voice = note.voice
    held_s = note.end_s - note.start_s
    time_s = times_s(held_s + DECAY_LENGTHS * voice.release_s)
    phase = math.tau * voice.pitch_hz * time_s
    waveform = np.sin(phase)
    for multiple, level_db in voice.overtones_db.items():
        waveform += gain(level_db) * np.sin(multiple * phase)
    attack = np.minimum(time_s / voice.attack_s, 1)
    sag = 1 - voice.sag_per_s * np.minimum(time_s, held_s)
    release = np.exp(-np.maximum(time_s - held_s, 0) / voice.release_s)
    return faded_out(note.amplitude * attack * sag * release * waveform)


def melody(notes: tuple[Note, ...]) -> Samples:
    parts = [np.pad(tone(note), (sample_count(note.start_s), 0)) for note in notes]
    mix = np.zeros(max(len(part) for part in parts))
    for part in parts:
        mix[: len(part)] += part
    return mix


def looped(samples: Samples, period_s: float) -> Samples:
    """One period, with what rings on after its end laid over its start, so that it repeats without a seam."""
    period = sample_count(period_s)
    periods = np.pad(samples, (0, -len(samples) % period)).reshape(-1, period)
    return np.asarray(periods.sum(axis=0))


def click() -> Samples:
    time_s = times_s(DECAY_LENGTHS * CLICK_DECAY_S)
    # Python promises the same sequence from random() for a seed in every version; NumPy does not.
    noise = random.Random(0)
    knock = gain(CLICK_NOISE_DB) * np.array([2 * noise.random() - 1 for _ in time_s])
    for pitch_hz, level_db in CLICK_PARTIALS_DB.items():
        knock += gain(level_db) * np.sin(math.tau * pitch_hz * time_s)
    return faded_out(knock * np.exp(-time_s / CLICK_DECAY_S))


def horn() -> Samples:
    time_s = times_s(HORN_PERIOD_S)
    chord = np.zeros(len(time_s))
    for pitch_hz in HORN_PITCHES_HZ:
        for multiple, level_db in enumerate(HORN_PARTIALS_DB, 1):
            # Partials that are out of step make the sound louder for the same peak.
            chord += gain(level_db) * np.sin(math.tau * pitch_hz * multiple * time_s + multiple**2)
    return np.asarray(chord * HORN_PEAK / np.abs(chord).max())


def write_wav(path: Path, samples: Samples) -> None:
    """A sound that would clip is turned down as a whole, which keeps its timbre."""
    volume = min(1, PEAK_LIMIT / np.abs(samples).max())
    with wave.open(str(path), "wb") as file:
        file.setnchannels(1)
        file.setsampwidth(2)
        file.setframerate(RATE_HZ)
        file.writeframes(np.round(samples * volume * 32767).astype(np.int16).tobytes())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "folder", type=Path, nargs="?", default=RESOURCES / "sounds", help="default: the bundled sounds"
    )
    folder = parser.parse_args().folder
    if not folder.is_dir():
        parser.error(f"{folder} is not a folder")
    write_wav(folder / "click.wav", click())
    write_wav(folder / "horn.wav", horn())
    write_wav(folder / "info.wav", melody(INFO))
    write_wav(folder / "overspeed.wav", melody(OVERSPEED))
    write_wav(folder / "warning.wav", looped(melody(WARNING), WARNING_PERIOD_S))


if __name__ == "__main__":
    main()
