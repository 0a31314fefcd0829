"""Every text in every place, for the touch screen and soft keys, in both baselines."""

import re
from pathlib import Path

import pytest
from PySide6.QtGui import QRawFont

from dmi_app import words
from dmi_app.cab.painting import labels
from dmi_app.cab.painting.typography import NORMAL, font
from dmi_app.cab.proofing.displays import every_display
from dmi_app.cab.proofing.measuring import everything_written, written_on
from obu_core.controls import WindowId
from obu_core.screen import LANGUAGES
from obu_core.terms import BaselineName
from tests.obu_core.bench import train_in
from tools.translations import marked

pytestmark = pytest.mark.usefixtures("qapp")
NAMES = tuple(LANGUAGES)


@pytest.mark.parametrize("language", LANGUAGES.values())
def test_no_text_is_cut_off_or_too_small_to_read(language):
    written = everything_written(language, NAMES)
    assert {(it.text, it.place, it.flaw) for it in written if it.flaw} == set()
    assert {it.text for it in written if it.is_shrunk and "soft keys" not in it.place} == set()


def test_every_word_and_window_is_measured():
    texts = {re.sub(r"^\d+ - | \(\d/\d\)$", "", it.text) for it in everything_written("en", NAMES)}
    vocabulary = marked(Path(labels.__file__).read_text(encoding="utf-8"), "labels.py")
    filled = {it.replace("#%1", "#1").replace("%1", "PZB") for it in vocabulary}
    assert {*filled, *NAMES} - texts == {"Confirmation"}  # only a screen reader names that field
    assert {it.window.id for it in every_display(NAMES) if it.window} == set(WindowId)


@pytest.mark.parametrize("baseline", BaselineName)
@pytest.mark.parametrize("buttons", [("main", "train_data"), ("main", "level"), ("data_view",)])
def test_the_on_boards_own_choices_and_values_fit(baseline, buttons):
    bench = train_in("L1", "SR", baseline=baseline)
    for button in buttons:
        bench.press(button)
    assert bench.display.window.id == buttons[-1]
    assert {it for keys in (False, True) for it in written_on(bench.display, keys) if it.flaw} == set()


def test_an_over_long_word_is_found_in_each_kind_of_place(words_folder):
    keys_and_titles = ("Spec", "TRN", "Shunting", "Settings", "Set VBC entry complete?")
    others = ("Airtight", "Slippery rail", "Out of GC", "SH refused", "Acknowledgement")
    cab = {it: f"{number}{'Überwachung' * 5}" for number, it in enumerate((*keys_and_titles, *others))}
    cab["Emergency stop"] = "Stop the train now " * 9  # more lines than the box has
    words.use_own_words({"x": words.OwnWords("X", cab, {})})
    flawed = [it for it in everything_written("x", NAMES) if it.flaw]
    found = {(it.text.rpartition(" - ")[2], "soft keys" in it.place) for it in flawed}
    assert found == {(text, soft_keys) for text in cab.values() for soft_keys in (False, True)}


def letters():
    texts = (text for code in LANGUAGES.values() for text in words.catalogue(words.CAB, code).values())
    return "".join(sorted(set("".join((*texts, *NAMES))) - {"\n"}))


@pytest.mark.parametrize("face", [NORMAL, NORMAL._replace(bold=True)])
def test_the_font_itself_has_every_letter(face):
    has = QRawFont.fromFont(font(face)).supportsCharacter
    assert [it for it in letters() + "\u0378" if not has(ord(it))] == ["\u0378"]
