"""The translation files, and the tool that keeps them."""

import subprocess
import sys

import pytest

from dmi_app import words
from dmi_app.cab.input import help_texts
from dmi_app.catalogue import course
from dmi_app.catalogue.loading import load_bundled
from dmi_app.errors import InputError
from dmi_app.storage.document import parse_document
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.words import _, translate
from tools import translations as tool

FILES = [(part, language) for language in tool.LANGUAGES for part in tool.parts_of(language)]
LESSON = """
title: Costs $5
vary: {advice: [Go slowly., Go fast.]}
lesson:
  briefing: |
    Run up
    to $speed.

    Then stop.
  hints: [{when: {mode: TR}, say: Brake.}]
sequences:
  halt: {steps: [{say: " Halt. ", hint: {by_level: {L1: At the signal., else: At the marker.}}}]}
steps:
  - {say: $advice, do: {tell: Stay there.}}
  - do: {tell: {say: "Go\\non.", about: tripped}}
"""


def test_every_translation_has_the_gaps_of_its_source():
    texts = (pair for file in FILES for pair in words.catalogue(*file).items())
    assert [source for source, text in texts if text and words.gap_fault(source, text)] == []


def test_the_files_hold_nothing_that_is_no_longer_said():
    stale = {
        it for part, code in FILES for it in words.catalogue(part, code) if it not in tool.sources()[part]
    }
    assert not stale, "run: python tools/translations.py update"


def test_every_text_is_translated():
    lacking = {
        it for part, code in FILES for it in tool.sources()[part] if not words.catalogue(part, code).get(it)
    }
    assert not lacking, "see docs/translations.md"


@pytest.mark.parametrize("language", words.TRANSLATED)
def test_hover_help_keeps_the_colon_after_its_name(language):
    for text in (*help_texts.SYMBOLS.values(), *help_texts.BUTTONS.values(), *help_texts.AREAS.values()):
        assert ": " in translate(text, language) != text


def test_a_lessons_texts_are_found_wherever_they_stand():
    assert list(tool.lesson_patterns(parse_document(LESSON, "lesson"))) == [
        *("Costs $$5", "Run up to $speed.", "Then stop.", "Brake."),
        *("Halt.", "At the signal.", "At the marker.", "Go slowly.", "Go fast.", "Stay there.", "Go on."),
    ]


def patterns_in(text):
    """Of a text that is no Phrase, the text itself, marked."""
    if not isinstance(text, words.Phrase):
        return {f"plain: {text}"} if text else set()
    inner = (patterns_in(it) for it in text.values.values() if isinstance(it, words.Phrase))
    return {text.pattern}.union(*inner)


def test_the_bundled_lessons_ask_for_their_texts_as_they_were_gathered():
    asked = set()
    for entry in course.lessons():
        run = TraineeRun(lesson := load_bundled(entry), entry.combinations[0], None)
        tasks = [run.steps[number] for number in run.task_numbers]
        cues = [it.say for it in (*run.lesson.hints, *run.lesson.wrong_actions)]
        texts = [*map(words.sentence, (lesson.title, lesson.summary)), *run.lesson.briefing, *cues]
        asked.update(*map(patterns_in, (*texts, *(it.say for it in tasks), *(it.hint for it in tasks))))
    assert len(asked) > 100
    assert set(filter(words.has_words, asked)).difference(*map(tool.sources().get, words.PARTS)) == set()


def test_a_text_that_cannot_be_found_is_an_error():
    assert list(tool.marked('_("One" " text", n=_("Two"))', "a.py")) == ["One text", "Two"]
    with pytest.raises(InputError, match=r"a\.py:2"):
        list(tool.marked('\n_(f"Task {n}")', "a.py"))


def test_translations_are_numbered_taken_back_and_kept(tmp_path, monkeypatch):
    said = {part: {} for part in tool.PARTS} | {
        "window": dict.fromkeys(("Old", "Stop at $km?", "A < B\nC"), "a.py")
    }
    monkeypatch.setattr(tool, "sources", lambda: said)
    assert list(tool.missing(tmp_path, "fr", "window")) == [
        "# a.py",
        "1 Old",
        "2 Stop at $km?",
        r"3 A < B\nC",
    ]
    refused = tool.add(tmp_path, "fr", "window", "1 Vieux\n2 Arrêt à $pk ?\n4 Trop\n3\n3 A < B\\nC.")
    assert [it[:6] for it in refused] == ["line 2", "line 3", "line 4"]
    assert "must be ${km}, not ${pk}" in refused[0]
    assert list(tool.missing(tmp_path, "fr", "window")) == ["# a.py", "2 Stop at $km?"]
    assert tool.add(tmp_path, "fr", "window", "2 Arrêt à $km ?") == []
    said |= {"window": {"A < B\nC": "a.py", "New": "a.py"}, "training": {"Stop at $km?": "b.py"}}
    tool.update(tmp_path, "fr")
    assert tool.stored(tmp_path, "window", "fr") == {"A < B\nC": "A < B\nC.", "New": ""}
    assert tool.stored(tmp_path, "training", "fr") == {"Stop at $km?": "Arrêt à $km\xa0?"}


def test_a_note_tells_the_same_english_apart():
    switch, intake = _("Open${#main switch}"), _("Open${#state}")
    assert (switch, translate(switch, "de"), translate(intake, "de")) == ("Open", "Aus", "Offen")


def test_english_reads_no_file_and_german_only_what_it_needs():
    code = """from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.words import _, catalogue, joined, translate
for language in ("en", "de"):
    print(translate(joined((_("Horn"), "(H)")), language), catalogue.cache_info().currsize)"""
    printed = subprocess.run(
        [sys.executable, "-c", code], cwd=tool.ROOT, capture_output=True, text=True, check=True
    )
    assert printed.stdout.splitlines() == ["Horn (H) 0", "Pfeife (H) 1"]
