"""Widgets show a Phrase in the chosen language, and follow a change."""

import gc
import weakref

import pytest
import shiboken6
from PySide6.QtWidgets import QMenu

from dmi_app import words
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.card import Text
from dmi_app.desk.widgets.commands import command, tool_button
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.desk.widgets.notice import Notice
from dmi_app.desk.widgets.plain_text import plain_label
from dmi_app.desk.widgets.tile import Tile
from dmi_app.errors import InputError
from dmi_app.words import _

STOP = _("Stop & wait")


@pytest.fixture(autouse=True)
def _german(qapp, monkeypatch):
    monkeypatch.setattr(words, "_translated", lambda it, _code: "Halten & warten" if it == STOP else it)


def test_each_kind_of_widget_follows_the_language_there_and_back():
    menu, text, label, button = QMenu(), Text(1), plain_label(STOP), tool_button(STOP, STOP)
    tile = Tile(STOP, STOP, key="S", detail=STOP)
    command(menu, STOP, print)
    text.say(STOP)
    gc.collect()
    for code, expected in (("de", "Halten & warten"), ("en", STOP), ("de", "Halten & warten")):
        LANGUAGE.choose(code)
        shown = {text.text(), label.text(), button.text(), button.toolTip(), menu.actions()[0].text()}
        assert shown | {tile.accessibleName(), tile.accessibleDescription()} == {expected}
    assert (tile.text(), tile.toolTip()) == ("Halten && warten", "<qt>Halten &amp; warten (S)</qt>")


def test_a_users_text_stays_as_it_is_also_where_a_phrase_stood():
    label = plain_label(STOP)
    label.setText("Stop & wait")
    LANGUAGE.choose("de")
    assert label.text() == "Stop & wait"


def test_a_widget_is_not_kept_alive_and_a_deleted_one_is_passed_over():
    dropped, deleted, living = weakref.ref(Tile(STOP)), Tile(STOP), Tile(STOP)
    shiboken6.delete(deleted)
    LANGUAGE.choose("de")
    assert (dropped(), living.accessibleName()) == (None, "Halten & warten")


def test_an_input_error_reaches_the_notice_as_a_phrase():
    notice = Notice()
    controller = Controller(notice)
    controller.refused.connect(notice.warn)
    controller.refused.emit(str(InputError(STOP)))
    LANGUAGE.choose("de")
    assert notice.label.text() == "Halten & warten"


def test_a_word_that_is_wider_than_its_text_shrinks_and_the_next_does_not(qtbot):
    qtbot.addWidget(text := Text(2, bold=True))
    text.follow_font(text.font())
    word, full_size = "Entlassungsgeschwindigkeit", text.font()
    text.setFixedWidth(text.fontMetrics().horizontalAdvance(word) * 3 // 4)
    text.say(f"Die {word} gilt")
    assert text.fontMetrics().horizontalAdvance(word) <= text.width()
    text.say("Halt")
    assert text.font() == full_size
