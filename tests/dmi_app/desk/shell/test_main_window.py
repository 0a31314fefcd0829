import json
import os
import random
import subprocess
import sys

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QDesktopServices, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QMessageBox, QWidget

from dmi_app.cab.widget import CabWidget
from dmi_app.cli.main import main
from dmi_app.desk.shell.docking.panel_table import PANELS
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, Window
from dmi_app.storage.settings import load_settings, save_settings
from tests.dmi_app.cab.driver import LEFT, PLAIN
from tests.dmi_app.cab.pixels import has_symbol


def built(user):
    return {name for name, dock in user.window.docks.by_name.items() if dock.panel}


def test_the_first_view_is_simple_and_injection_is_one_click_away(user):
    assert built(user) == set()
    user.tool("Inject")
    QApplication.processEvents()
    assert user.window.docks.by_name["inject"].panel.isVisible()
    user.tool("Inject")
    QApplication.processEvents()
    assert user.window.station.width() == user.window.width()


def test_every_panel_fits_a_small_laptop_beside_a_readable_cab(user):
    user.open("5180500.3")
    user.menu("View", "Trainer")
    for entry in PANELS:
        assert user.panel(entry.name).isVisible()
    assert user.window.minimumSizeHint().width() <= 1280
    assert user.window.minimumSizeHint().height() <= 680
    assert user.cab.width() >= 480
    assert user.cab.height() >= 360


def test_on_a_small_screen_the_first_window_is_maximised_so_that_its_title_bar_fits(qtbot):
    window = Window(DEFAULT_SETTINGS, CabWidget())
    qtbot.addWidget(window)
    assert window.screen().availableSize().height() < 990
    assert window.isMaximized()


def test_layouts_and_switches_are_remembered(new_user):
    user = new_user()
    user.panel("inject")
    user.panel("why")
    user.menu("View", "Review")
    user.menu("View", "Stored data")
    user.menu("View", "Explain the cab")
    save_settings(user.desk.remembered())

    again = new_user(load_settings(DEFAULT_SETTINGS))
    assert "Juridical records" in again.tabs()
    assert "Stored data" not in again.tabs()
    assert not again.desk.remembered()["hover_help"]
    again.menu("View", "Trainee")
    assert "Why" in again.tabs()
    again.menu("View", "Reset this layout")
    assert again.tabs() == set()


def test_damaged_settings_give_the_first_view(new_user):
    save_settings({"layout": "Gone", "layouts": {"Trainee": "é?", "Review": 3}, "recent_files": [1, None]})
    user = new_user(load_settings(DEFAULT_SETTINGS))
    assert built(user) == set()
    assert user.desk.documents.recent == []


def test_about_says_that_it_is_never_for_a_train(user):
    user.menu("Help", "About")
    assert "never for use on a train" in user.window.findChild(QMessageBox).text()


@pytest.mark.parametrize(
    ("seed", "name", "layout"),
    [(1, "5180500.3", "Trainer"), (2, "ridge", "Trainer"), (3, "lesson.5", "Trainee")],
)
def test_random_clicks_and_keys_raise_nothing(user, seed, name, layout, monkeypatch):
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda _url: True)
    chance, window = random.Random(seed), user.window
    user.open(name)
    user.menu("View", layout)
    items = [it for menu in ("Run", "Drive", "View", "Help") for it in window.menus[menu].actions()]
    items = [it for it in items if "Run all" not in it.text().replace("&", "")]  # it starts other processes
    for _ in range(int(os.environ.get("ETCS_DMI_CLICKS", 250))):
        scope = QApplication.activePopupWidget() or window
        widgets = [
            it
            for it in scope.findChildren(QWidget)
            if it.isVisible() and not it.visibleRegion().isEmpty() and not it.findChild(QWidget)
        ]
        target, roll = chance.choice([*widgets, *[user.cab] * 8]), chance.random()
        place = QPoint(chance.randint(0, target.width()), chance.randint(0, target.height()))
        if roll < 0.08:
            chance.choice(items).trigger()
        elif roll < 0.16 and layout == "Trainer":
            user.panel(chance.choice(PANELS).name)
        elif roll < 0.26:
            QTest.keyClick(target, chance.choice("wsfadhpm159 <-"))
        else:
            (QTest.mouseDClick if roll < 0.32 else QTest.mouseClick)(target, LEFT, PLAIN, place)
        user.wait(0.1)
        QApplication.processEvents()
        for dialog in window.findChildren(QDialog):
            dialog.reject()
        assert user.controller.failure is None
        assert user.cab.display == user.controller.simulation.display
    while popup := QApplication.activePopupWidget():
        popup.close()


def command(*arguments, python=("-m", "dmi_app"), **variables):
    environment = {name: value for name, value in (os.environ | variables).items() if value}
    return subprocess.run(
        [sys.executable, *python, *arguments], env=environment, capture_output=True, text=True
    )


def test_the_first_frame_needs_no_chart_core_or_scenario():
    script = "import sys, json; from dmi_app.cli.main import main; print(json.dumps([main(), *sys.modules]))"
    status, *modules = json.loads(command("--quit-after-first-frame", python=("-c", script)).stdout)
    assert status == 0
    assert "dmi_app.cab.widget" in modules
    assert not {"pyqtgraph", "obu_core.onboard", "yaml", "sqlite3", "PySide6.QtMultimedia"} & set(modules)


def test_the_desk_answers_before_the_chart_is_loaded_and_the_chart_follows(tmp_path, monkeypatch):
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path))
    script = """
import gc, json, sys
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMainWindow
from dmi_app.cli.main import main

def watch(qt):
    (window,) = (it for it in qt.topLevelWidgets() if isinstance(it, QMainWindow))
    scenario, speed = (window.docks.by_name[name] for name in ("scenario", "speed"))
    at_first = [scenario.panel.title.text(), list(sys.modules)]
    for _ in range(3000):
        if not speed.panel:
            QTest.qWait(10)
    print(json.dumps([*at_first, speed.panel.readout.text(), gc.isenabled()]))

QApplication.exec = watch
main()
"""
    save_settings({"layout": "Trainer"})
    title, modules, readout, collects = json.loads(command("5180500.3", python=("-c", script)).stdout)
    assert title.startswith("5180500.3")
    assert not {"numpy", "pyqtgraph", "jinja2", "rich"} & set(modules)
    assert "60 km/h" in readout
    assert collects


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_open_says_so_and_screenshot_works(tmp_path):
    no_display = {"DISPLAY": "", "WAYLAND_DISPLAY": "", "QT_QPA_PLATFORM": ""}
    refused = command(**no_display)
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
    assert "no display" in refused.stderr
    taken = command("screenshot", "5060400.1", "--step", "7", "-o", tmp_path / "a.png", **no_display)
    assert (taken.returncode, taken.stderr) == (0, "")
    assert QImage(tmp_path / "a.png").size().toTuple() == (1366, 768)


def test_a_screenshot_of_the_cab_shows_the_step(qapp, tmp_path):
    for step, shown in (("3", False), ("7", True), ("0", False)):
        arguments = [
            "--level",
            "l3",
            "--mode",
            "pt",
            "--step",
            step,
            "--cab",
            "-o",
            str(tmp_path / "cab.png"),
        ]
        assert main(["screenshot", "5060400.1", *arguments]) == 0
        image = QImage(tmp_path / "cab.png")
        assert image.size().toTuple() == (640, 480)
        assert has_symbol(image, "MO01", "B7") is shown


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["5060400.1", "--step", "99"], "has no step 99"),
        (["5060400.1", "--level", "L1"], "does not run in L1"),
        (["5180500"], "name one"),
    ],
)
def test_screenshot_refuses_what_does_not_exist(qapp, tmp_path, capsys, arguments, message):
    assert main(["screenshot", *arguments, "-o", str(tmp_path / "a.png")]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
