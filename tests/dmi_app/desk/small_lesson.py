"""A lesson of two tasks, and a good and a bad way to drive it."""

from pathlib import Path
from unittest.mock import patch

from PySide6.QtGui import QDesktopServices

LESSON = """
format: 1
id: small
title: Up <b>and</b> down
summary: Speed up, and stop.
combinations: {L1: [SR]}
vary: {number: {from: 1000, to: 9000, step: 1}}
train: {running_number: $number}
lesson:
  briefing: Speed up, and stop again.
steps:
  - {say: Reach 20 km/h., hint: Apply power (W)., do: {reach: 22 km/h}, expect: {speed: {min: 20 km/h}}}
  - {say: Stop., hint: Brake (B)., do: {lever: -1}, expect: {speed: {max: 0 km/h}}, within: 2 min}
"""


def open_lesson(user, folder):
    path = folder / "small.yaml"
    path.write_text(LESSON, encoding="utf-8")
    user.open(path)


def speed(user, kmh=43.9):
    """Beyond the 40 km/h of Staff Responsible, but not so far that the on-board brakes."""
    user.move_lever(10)
    user.skip_until(lambda: user.controller.simulation.train.speed_mps * 3.6 > kmh)


def drive_well(user):
    speed(user, 22)
    user.move_lever(-20)
    user.skip_until(lambda: user.controller.run.finished)


def told_mistakes(user):
    return [row for row in user.task.mistakes.rows if row.isVisible()]


def debrief_file(user):
    """The file that the user's browser would be shown."""
    with patch.object(QDesktopServices, "openUrl") as browser:
        user.offer("Debrief")
    return Path(browser.call_args.args[0].toLocalFile())


def debrief(user):
    return debrief_file(user).read_text(encoding="utf-8")
