"""One language for the window and the DMI, wherever it is chosen."""

import re

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QAbstractButton, QApplication, QComboBox, QLabel, QWidget

from dmi_app.cab.painting.areas import AREAS
from dmi_app.cab.widget import CabWidget
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS, Window
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.words import PARTS, catalogue
from obu_core.controls import Button, Field
from obu_core.interfaces import Enter
from obu_core.screen import LANGUAGES


def texts_in(top):
    found = set()
    for widget in (it for it in top.findChildren(QWidget) if it.isVisible()):
        found |= {widget.accessibleName(), widget.accessibleDescription(), widget.toolTip()}
        if isinstance(widget, (QLabel, QAbstractButton)):
            found.add(widget.text())
        elif isinstance(widget, QComboBox):
            found |= {widget.itemText(row) for row in range(widget.count())}
    return {text for text in found if re.search("[a-z]{3}", re.sub("</?qt>|bar", "", text))}


def pick(user, name):
    (item,) = (it for it in user.desk.preferences.language.actions() if it.text() == name)
    item.trigger()
    QApplication.processEvents()


@pytest.mark.parametrize("code", ["de", "fr"])
def test_no_english_is_left_on_the_first_page_and_the_station(user, code):
    alike = {*LANGUAGES, *(it for part in PARTS for it, text in catalogue(part, code).items() if it == text)}
    alike |= {"Train 4711"} if code == "fr" else set()
    alike |= {"Baseline 3.4.0", "Baseline 3.6.0"}  # both languages borrow the word
    user.desk.home.show()
    QApplication.processEvents()
    english = texts_in(user.window.station)
    user.click(user.window.welcome.language.tiles[code])
    assert len(english) > 40
    assert english & texts_in(user.window.station) <= alike
    assert user.display.settings.language == code

    user.click(user.window.welcome.drive)
    user.wait(1)
    assert user.task.isVisible()
    translated = texts_in(user.window.station)
    pick(user, "English")
    assert translated & texts_in(user.window.station) <= alike


def test_the_menu_reaches_a_running_dmi_by_the_drivers_own_presses(user):
    user.cruise("heath")
    pick(user, "Français")
    assert (user.display.settings.language, user.notice.isVisible()) == ("en", True)  # the automatic driver's
    user.move_lever(0)
    pick(user, "Deutsch")
    assert (user.display.settings.language, user.display.window) == ("de", None)
    assert "Vollüberwachung" in user.cab.help_at(QPointF(user.cab.rect_of(AREAS["B7"]).center()))


def test_a_test_case_is_left_alone_until_its_next_run(user):
    user.open("5180500.3")
    now_ms = user.controller.now_ms
    pick(user, "Deutsch")
    assert (user.display.settings.language, user.controller.now_ms) == ("en", now_ms)
    assert "mit der nächsten Fahrt" in user.notice.label.text()
    user.controller.restart()
    assert user.display.settings.language == "de"


def test_the_dmis_choice_is_the_windows_and_that_of_the_next_first_frame(user, qtbot):
    user.cruise("heath")
    user.move_lever(0)
    user.tool("Play")
    user.touch(Button.SETTINGS, Button.LANGUAGE)
    user.cab.driver_input.emit(Enter(((Field.LANGUAGE, "Deutsch"),)))
    assert user.window.menus["File"].title() == "&Datei"
    assert user.window.windowTitle().startswith("Heidebahn")
    picker = user.panel("scenario").picker
    user.click(user.panel("scenario").choose)
    picker.search.setText("nebenbahn")
    assert picker.tree.topLevelItem(0).text(0).startswith("Heidebahn")
    settings = user.desk.remembered()
    LANGUAGE.choose("en")
    qtbot.addWidget(window := Window({**DEFAULT_SETTINGS, **settings}, CabWidget()))
    assert window.menus["File"].title() == "&Datei"


@pytest.mark.parametrize("stored", ["xx", ["de"], None])
def test_an_unknown_language_in_the_settings_gives_english(qtbot, stored):
    qtbot.addWidget(window := Window({**DEFAULT_SETTINGS, "cab": {"language": stored}}, CabWidget()))
    assert window.menus["File"].title() == "&File"
