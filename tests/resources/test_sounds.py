import subprocess
import sys
import wave

import numpy as np
import pytest

from dmi_app.paths import RESOURCES

FOLDER = RESOURCES / "sounds"
RATE_HZ = 44_100
MILLISECOND = RATE_HZ // 1000
# Our file, the official one, and the silence (for S2, the first period) to skip in the latter.
OFFICIAL = {
    "click.wav": ("click.wav", 0.016),
    "info.wav": ("S_info.wav", 0.087),
    "overspeed.wav": ("S1_toofast.wav", 0.020),
    "warning.wav": ("S2_warning.wav", 0.463),
}


def read(path):
    with wave.open(str(path)) as file:
        assert (file.getnchannels(), file.getsampwidth(), file.getframerate()) == (1, 2, RATE_HZ)
        return np.frombuffer(file.readframes(file.getnframes()), np.int16) / 32768


def power_by_hz(samples):
    """Two seconds of transform put two bins in each hertz."""
    return (abs(np.fft.rfft(samples, 2 * RATE_HZ)[:-1]) ** 2).reshape(-1, 2).sum(axis=1)


def band_shares(samples):
    power = power_by_hz(samples)
    return np.add.reduceat(power, [0, 350, 650, 1000, 1300, 2000, 2500, 3000, 4500, 5300]) / power.sum()


def loudness_every_5_ms(samples):
    size = 5 * MILLISECOND
    return samples[: len(samples) // size * size].reshape(-1, size).std(axis=1)


def note_edges_s(samples, pitch_hz):
    """When the pitch rises above half its greatest amplitude and when it falls below, in turn."""
    shifted = samples * np.exp(-2j * np.pi * pitch_hz * np.arange(len(samples)) / RATE_HZ)
    amplitude = abs(np.convolve(shifted, np.hanning(10 * MILLISECOND), "same"))
    return np.diff(amplitude > amplitude.max() / 2, prepend=False, append=False).nonzero()[0] / RATE_HZ


@pytest.mark.parametrize("name", OFFICIAL)
def test_a_sound_is_loud_without_clipping_and_has_no_silence_at_either_end(name):
    level = abs(read(FOLDER / name))
    assert 0.7 < level.max() < 0.99
    assert level[: 2 * MILLISECOND].max() > 0.03
    assert level[-5 * MILLISECOND :].max() > 0.003


@pytest.mark.parametrize(
    ("name", "start_s", "end_s", "pitch_hz"),
    [
        ("click.wav", 0, 0.03, 2273),
        ("info.wav", 0, 0.12, 940),
        ("info.wav", 0.2, 0.3, 940),
        ("overspeed.wav", 0, 0.18, 523),
        ("overspeed.wav", 0.35, 0.6, 785),
        ("warning.wav", 0.03, 0.14, 523),
        ("warning.wav", 0.25, 0.44, 785),
    ],
)
def test_a_note_has_its_pitch(name, start_s, end_s, pitch_hz):
    note = read(FOLDER / name)[round(start_s * RATE_HZ) : round(end_s * RATE_HZ)]
    assert power_by_hz(note).argmax() == pytest.approx(pitch_hz, rel=0.003)


@pytest.mark.parametrize(
    ("name", "pitch_hz", "edges_s"),
    [
        ("info.wav", 940, [0, 0.135, 0.2, 0.32]),
        ("overspeed.wav", 523, [0.01, 0.28, 0.765, 1.035]),
        ("overspeed.wav", 785, [0.19, 0.635, 0.945, 1.39]),
        ("warning.wav", 523, [0.01, 0.195]),
    ],
)
def test_notes_start_and_stop_on_time(name, pitch_hz, edges_s):
    assert list(note_edges_s(read(FOLDER / name), pitch_hz)) == pytest.approx(edges_s, abs=0.006)


def test_the_click_has_died_away_after_25_ms():
    loudness = loudness_every_5_ms(read(FOLDER / "click.wav"))
    assert loudness[5:].max() < loudness[0] / 15


def test_the_warning_repeats_every_455_ms_without_a_crack():
    period = read(FOLDER / "warning.wav")
    bends = abs(np.diff(np.concatenate([period[-100:], period[:100]]), 2))
    assert len(period) / RATE_HZ == pytest.approx(0.455, abs=0.001)
    assert bends[98:100].max() <= bends[:98].max()
    assert loudness_every_5_ms(period).min() > 0.15


@pytest.mark.parametrize("name", OFFICIAL)
def test_a_sound_has_the_envelope_and_spectrum_of_the_official_one(name, shared):
    official_name, skipped_s = OFFICIAL[name]
    ours = read(FOLDER / name)
    official = read(shared / "dmi" / "sounds" / official_name)[round(skipped_s * RATE_HZ) :][: len(ours)]

    assert abs(20 * np.log10(ours.std() / official.std())) < 2
    assert np.corrcoef(loudness_every_5_ms(ours), loudness_every_5_ms(official))[0, 1] > 0.97
    assert np.minimum(band_shares(ours), band_shares(official)).sum() > 0.93


def test_the_horn_has_two_notes_and_repeats_without_a_crack():
    period = read(FOLDER / "horn.wav")
    power = power_by_hz(np.tile(period, 4))
    assert set(power.argsort()[-2:]) == {370, 660}
    assert power[370] == pytest.approx(power.max(), rel=0.01)
    assert abs(period[0] - period[-1]) <= abs(np.diff(period)).max()


def test_the_bundled_sounds_are_what_the_synthesiser_makes(tmp_path):
    subprocess.run(
        [sys.executable, RESOURCES.parent / "tools" / "synthesise_sounds.py", tmp_path], check=True
    )
    for name in (*OFFICIAL, "horn.wav"):
        np.testing.assert_allclose(read(tmp_path / name), read(FOLDER / name), atol=1e-4)
