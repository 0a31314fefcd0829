import json

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QLabel, QMenu

from dmi_app.desk.shell.docking.panel_table import PANELS
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.desk.widgets.text_size import set_text_percent
from dmi_app.recordings.opening import open_recording
from dmi_app.scenario.results import Verdict
from dmi_app.storage.settings import load_settings, save_settings
from obu_core.controls import Button, Field
from obu_core.screen import Settings

GERMAN = {"language": "de", "volume": 8, "brightness": 5}
IN_FRENCH = """
format: 1
title: In French
combinations: {L1: [SB]}
steps:
  - do: {menu: settings, press: language}
  - do: {enter: {language: Français}}
  - wait: 1 s
"""


@pytest.fixture(autouse=True)
def defaults_afterwards(qapp):
    yield
    set_text_percent(100)


@pytest.fixture
def restarted(new_user):
    def restart(user):
        save_settings(user.desk.remembered())
        user.window.close()
        set_text_percent(100)  # as in a new process
        return new_user(load_settings(DEFAULT_SETTINGS))

    return restart


def press(user, *keys):
    user.window.activateWindow()
    QApplication.processEvents()
    for key in keys:
        QTest.keyClick(user.cab, key, Qt.KeyboardModifier.ControlModifier)
    QApplication.processEvents()


def points():
    return QApplication.font().pointSizeF()


def test_larger_text_acts_at_once_on_every_panel_and_survives_a_restart(user, restarted):
    user.open("5180500.3")
    panels = {entry.name: user.panel(entry.name) for entry in PANELS}
    kinds = (QLabel, QAbstractButton, QAbstractItemView)
    shown = [
        it
        for part in (*panels.values(), user.window.toolbar)
        for kind in kinds
        for it in part.findChildren(kind)
    ]
    shown += user.window.findChildren(QMenu)
    normal, before = points(), [it.font().pointSizeF() for it in shown]
    press(user, Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_Plus, Qt.Key.Key_Plus, Qt.Key.Key_Minus)
    assert [it for it, size in zip(shown, before, strict=True) if it.font().pointSizeF() < 1.45 * size] == []
    table = panels["log"].table
    assert table.rowHeight(0) > table.fontMetrics().height()
    assert table.columnWidth(0) > table.fontMetrics().horizontalAdvance("00:00.0")
    user = restarted(user)
    assert points() == 1.5 * normal
    press(user, Qt.Key.Key_0)
    assert points() == normal


@pytest.mark.parametrize(
    ("percent", "cab", "taken_percent", "taken"),
    [
        (10**30, {"language": "xx", "volume": 3, "brightness": 99}, 100, Settings("en", 3, 5)),
        (-5, {"language": ["de"], "volume": True, "brightness": 2.5}, 100, Settings()),
        (140, {"language": "fr", "volume": "loud", "more": 1}, 150, Settings("fr")),
        ("big", "de", 100, Settings()),
    ],
)
def test_absurd_settings_give_way_one_by_one(new_user, tmp_path, percent, cab, taken_percent, taken):
    (tmp_path / "home").mkdir()
    (tmp_path / "home/settings.json").write_text(
        json.dumps({"format": 1, "text_percent": percent, "cab": cab})
    )
    normal, user = points(), new_user(load_settings(DEFAULT_SETTINGS))
    user.open("heath")
    assert (points() / normal, user.display.settings) == (taken_percent / 100, taken)


def test_the_cabs_settings_survive_a_rewind_another_run_and_a_restart(user, restarted):
    user.open("lesson.5")
    user.touch(Button.CLOSE, Button.SETTINGS, Button.LANGUAGE, "Deutsch", Field.LANGUAGE)
    user.touch(Button.VOLUME, "8", Field.VOLUME, Button.BRIGHTNESS, "4", Field.BRIGHTNESS)
    user.controller.seek(0)
    assert user.display.settings == Settings()
    user.open("heath")
    assert user.display.settings == Settings("de", 8, 4)
    user = restarted(user)
    user.open("5180500.3")
    assert user.display.settings == Settings("de", 8, 4)


@pytest.mark.parametrize("user_presses", [False, True])
def test_a_scripted_choice_is_for_that_run_only(new_user, tmp_path, user_presses):
    user = new_user({**DEFAULT_SETTINGS, "cab": GERMAN})
    (tmp_path / "french.yaml").write_text(IN_FRENCH, encoding="utf-8")
    user.open(tmp_path / "french.yaml")
    user.controller.set_user_drives(user_presses)
    user.controller.play()
    if user_presses:
        user.wait(0.5)
        user.touch(Button.CLOSE, Button.SETTINGS, Button.LANGUAGE, "Français", Field.LANGUAGE)
    user.wait_until(lambda: user.controller.run.finished)
    assert (user.controller.run.verdict, user.display.settings.language) == (Verdict.PASS, "fr")
    assert user.desk.remembered()["cab"] == GERMAN


def test_a_recording_keeps_the_settings_of_its_day_and_leaves_todays_alone(new_user, tmp_path):
    user, saved = new_user({**DEFAULT_SETTINGS, "cab": GERMAN}), tmp_path / "run.etcsrec"
    user.open("lesson.5")
    user.touch(Button.CLOSE, Button.SETTINGS, Button.LANGUAGE)
    recorded = user.controller.recording_path
    user.window.close()
    saved.write_bytes(recorded.read_bytes())
    assert open_recording(saved).recording().configuration.settings == Settings(**GERMAN)
    user = new_user()
    user.open(saved)
    assert user.display.settings == Settings(**GERMAN)
    user.touch("Français", Field.LANGUAGE)
    assert user.desk.remembered()["cab"] == Settings()._asdict()


@pytest.mark.parametrize("language", ["de", "fr"])
def test_a_start_of_mission_plays_on_the_cab_in_another_language(new_user, language):
    user = new_user({**DEFAULT_SETTINGS, "cab": {"language": language}})
    user.open("start-to-stop")
    user.controller.set_speed(10)
    user.controller.play()
    user.wait_until(lambda: user.display.speed_kmh)
    user.skip_until(lambda: user.controller.run.finished)
    assert (user.controller.run.verdict, user.display.settings.language) == (Verdict.PASS, language)
