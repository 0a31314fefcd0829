"""Kept samples that the window of release 1 saved: a drive as a scenario, and a maximised layout."""

import os
import subprocess
import sys
from pathlib import Path

_DRIVE = "through-a-neutral-section.yaml"


def test_a_saved_drive_keeps_its_times_unless_it_is_told_to_heed_track_conditions(command, edit):
    assert command(f"run {_DRIVE}")[0] == 0
    edit(_DRIVE, "train: regional", "train: regional\nheed_track_conditions: yes")
    status, out, _ = command(f"run {_DRIVE}")
    assert status == 1
    assert "TC08" in out


def test_the_window_opens_maximised_with_its_layout(folder):
    (folder / "settings-maximised.json").replace(folder / "settings.json")
    surroundings = os.environ | {"QT_QPA_PLATFORM": "offscreen", "PYTHONPATH": str(Path(__file__).parents[2])}
    arguments = [sys.executable, "-m", "dmi_app", "--quit-after-first-frame"]
    assert subprocess.run(arguments, env=surroundings, capture_output=True).returncode == 0
