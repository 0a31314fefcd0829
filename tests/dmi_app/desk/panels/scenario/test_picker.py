import os
import shutil
from pathlib import Path
from threading import Event

import pytest
from PySide6.QtTest import QTest

from dmi_app.catalogue import course
from dmi_app.desk.panels.scenario import picker as picker_module
from dmi_app.desk.panels.scenario.finding.offers import bundled_offers, own_offers
from dmi_app.desk.panels.scenario.finding.search import ranked, searchable
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS

SAMPLES = Path(__file__).resolve().parents[4] / "formats" / "v1"
FOGGY = """
format: 1
title: >
  Wagons near
  Köln
combinations: {L1: [FS]}
steps:
  - wait: 1 s  # in thick fog
"""


def choosing(user):
    panel = user.panel("scenario")
    user.click(panel.choose)
    return panel.picker


def matches(picker, words):
    picker.search.setText(words)
    return [picker.tree.topLevelItem(row).text(0) for row in range(picker.tree.topLevelItemCount())]


@pytest.mark.parametrize(
    ("queries", "best"),
    [
        (["TSR", "tsrs", "speed restriction", "RESTRICTIONS speed"], "temporary speed restrictions"),
        (["LX", "level crossing", "crossing"], "Level crossing"),
        (["SPAD", "trip", "signal passed at danger"], "Trip and recovery"),
        (["OS", "on sight", "sight on"], "on sight"),
        (["handover", "hand-over"], "Handover"),
        (["SoM", "mission start"], "of mission"),
        (["level 2 SoM"], "Start of mission in level 2"),
        (["EoA"], "end of authority"),
        (["pantograph", "neutral section"], "Pantograph and main switch"),
        (["panto"], "Powerless sections"),
        (["4080420.1"], "4080420.1 "),
        (["lesson 5"], "Shunting"),
    ],
)
def test_everyday_words_find_their_subject_first(queries, best):
    offers = bundled_offers()
    for query in queries:
        assert best.lower() in offers[ranked(query, [offer.words for offer in offers])[0]].text.lower(), query


def test_fog_finds_what_is_driven_in_fog():
    offers = bundled_offers()
    found = [offers[place].path for place in ranked("mist", [offer.words for offer in offers])]
    assert found
    assert all("fog" in path.read_text(encoding="utf-8").lower() for path in found)


def test_a_title_counts_more_than_a_summary_and_an_abbreviation_is_a_whole_word():
    texts = [searchable("Oscillation"), searchable("A", "", "mode: OS"), searchable("B", "On sight")]
    assert ranked("os", [*texts, searchable("On Sight")]) == [3, 2, 1]
    assert ranked("(*?", texts) == []


def test_the_name_of_a_group_lists_it_in_order_and_long_titles_wrap(user):
    picker = choosing(user)
    assert matches(picker, "DRIVING") == [
        offer.text for offer in bundled_offers() if offer.group == "Driving"
    ]
    assert matches(picker, "lessons") == [f"Lessons: {it.title}" for it in course.chapters() if it.lessons]
    headings = map(picker.tree.topLevelItem, range(picker.tree.topLevelItemCount()))
    listed = [heading.child(row).text(0) for heading in headings for row in range(heading.childCount())]
    assert listed == [f"{number}. {it.title}" for number, it in enumerate(course.lessons(), 1)]
    picker.setFixedWidth(220)
    assert len(matches(picker, "3150100.2")) == 1
    assert (
        picker.tree.visualItemRect(picker.tree.topLevelItem(0)).height() > 3 * picker.fontMetrics().height()
    )


def test_own_files_are_found_and_opened(new_user, tmp_path):
    mine = shutil.copytree(SAMPLES, tmp_path / "mine")
    (tmp_path / "home/lessons").mkdir(parents=True)
    (tmp_path / "home/lessons/own.yaml").write_text(FOGGY, encoding="utf-16")
    user = new_user({**DEFAULT_SETTINGS, "recent_files": [str(mine / "line.yaml"), "/gone/away.yaml", "\0"]})
    picker = choosing(user)
    recent, own = picker.tree.topLevelItem(0), picker.tree.topLevelItem(1)
    assert (recent.childCount(), recent.child(0).text(0)) == (1, "line.yaml: Ligne de Besançon")
    names = {own.child(row).text(0).partition(":")[0] for row in range(own.childCount())}
    assert names == {"scenario.yaml", "lesson.yaml", "recording.etcsrec", "own.yaml"}
    assert matches(picker, "mist koln") == ["own.yaml: Wagons near Köln"]
    picker.search.clear()
    QTest.keyClicks(picker.search, "recording etcsrec\r")
    assert isinstance(user.controller.subject, RecordedSubject)
    assert user.desk.documents.recent[0] == str(mine / "recording.etcsrec")


def test_damaged_and_huge_files_break_nothing(new_user, tmp_path):
    (tmp_path / "broken.yaml").write_bytes(b'format: 1\ntitle: "Half \xff\x00\nsteps: [{{{')
    (tmp_path / "noise.etcsrec").write_bytes(bytes(range(256)) * 200)
    (tmp_path / "folder.yaml").mkdir()
    with open(tmp_path / "huge.yaml", "w", encoding="utf-8") as huge:
        huge.write(FOGGY)
        huge.truncate(2**26)
    if hasattr(os, "mkfifo"):
        os.mkfifo(tmp_path / "pipe.yaml")
    user = new_user({**DEFAULT_SETTINGS, "recent_files": [str(tmp_path / "pipe.yaml")]})
    picker, before = choosing(user), user.controller.subject
    for name in ("broken.yaml", "noise.etcsrec", "huge.yaml"):
        picker.search.clear()
        QTest.keyClicks(picker.search, f"{name}\r")
        assert name in user.notice.label.text()
    assert user.controller.subject is before


def test_files_on_a_slow_drive_follow_later(user, qtbot, monkeypatch):
    answer = Event()
    monkeypatch.setattr(picker_module, "_PATIENCE_S", 0)
    slow = [str(SAMPLES / "line.yaml")]
    monkeypatch.setattr(picker_module, "own_offers", lambda _: answer.wait(10) and own_offers(slow))
    picker = choosing(user)
    assert matches(picker, "Besançon") == []
    assert picker.nothing.isVisible()
    answer.set()
    qtbot.waitUntil(lambda: picker.tree.topLevelItemCount() > 0)
    assert not picker.nothing.isVisible()


def test_a_step_without_words_is_no_blank_row(user, tmp_path):
    (tmp_path / "own.yaml").write_text(FOGGY, encoding="utf-8")
    user.open(tmp_path / "own.yaml")
    assert "1 s" in user.panel("scenario").scenario_page.steps.rows[1].say
