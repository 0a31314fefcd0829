from itertools import combinations
from types import SimpleNamespace

import pytest
from PySide6.QtCore import QRect, QSize
from PySide6.QtWidgets import QApplication

from dmi_app.desk.station.arrangement import Part, arrange
from dmi_app.desk.station.side_by_side.differences import difference
from dmi_app.desk.station.task.page import TaskPage
from dmi_app.world.actions import SetCab, SetLever
from obu_core.controls import Button, Window, WindowId
from obu_core.interfaces import Cab, Outputs, TrainCommands
from obu_core.screen import Display, Limits, Shown
from obu_core.terms import BaselineName, Level, Mode, Monitoring, Status
from tests.dmi_app.cab import driver
from tests.dmi_app.desk.small_lesson import LESSON, open_lesson

ITEM = "Both baselines side by side"


def second_cab(user):
    """Once it has caught up."""
    second = user.desk.side_by_side.second
    while "catching up" in second.line.text():
        QApplication.processEvents()
    assert second.cab.isVisible()
    assert not second.cab.geometry().intersects(user.cab.geometry())
    return second


def test_it_joins_a_drive_and_follows_it_back_onto_another_course_and_into_its_recording(user, tmp_path):
    controller = user.controller
    user.open("ridge")
    user.control("Automatic driver")
    controller.advance(500 - controller.now_ms // 100)
    assert controller.twin_run is None
    user.menu("View", ITEM)
    second = second_cab(user)
    assert (second.cab.display.baseline, second.cab.display.mode) == ("3.6.0", Mode.FS)
    assert second.names["3.4.0"].text() == "Baseline 3.4.0 · controls the train"
    controller.advance(120)
    at_62_s = second.cab.display
    controller.seek(47_300)
    assert second_cab(user).cab.display.speed_kmh == user.display.speed_kmh != at_62_s.speed_kmh
    controller.seek(62_000)
    assert second_cab(user).cab.display == at_62_s
    controller.seek(47_300)
    controller.apply(SetLever(-1))
    controller.advance(147)
    controller.seek(62_000)
    braked = second_cab(user).cab.display
    assert braked.speed_kmh == user.display.speed_kmh < at_62_s.speed_kmh
    user.desk.documents.save_recording(tmp_path / "run.etcsrec")
    user.open(tmp_path / "run.etcsrec")
    assert second_cab(user).cab.display == braked
    user.menu("View", ITEM)
    assert (controller.twin_run, second.isVisible()) == (None, False)
    assert user.cab.geometry() == user.window.station.mount.rect()


def test_a_lesson_asks_for_it_and_a_press_on_the_second_cab_reaches_both(user, tmp_path):
    path = tmp_path / "both.yaml"
    path.write_text(LESSON.replace("lesson:", "lesson:\n  side_by_side: yes"), encoding="utf-8")
    user.open(path)
    second = second_cab(user)
    driver.click(second.cab, Button.MAIN)
    assert user.display.window.id is second.cab.display.window.id is WindowId.MAIN
    assert second.line.text() == "Only 3.6.0 has the button Radio data."
    user.menu("View", "DMI with soft keys")
    assert second.cab.soft_keys
    open_lesson(user, tmp_path)
    assert not second.isVisible()
    user.menu("View", ITEM)
    user.offer("Exam mode")
    assert not (second.isVisible() or user.desk.side_by_side.item.isEnabled())


def shown(monitoring=Monitoring.CSM, status=Status.NORMAL, target=None, brakes=False, **others):
    limits = Limits(monitoring, status, Shown(), 120, 126, target)
    display = Display(True, Mode.FS, Level.L2, speed_kmh=100, limits=limits)._replace(**others)
    return Outputs(TrainCommands(emergency_brake=brakes), display)


YELLOW = (Monitoring.TSM, Status.INDICATION)


@pytest.mark.parametrize(
    ("old", "new", "words", "have_parted"),
    [
        (shown(), shown(), "Both show the same", False),
        (shown(Monitoring.PIM, target=0), shown(), "3.6.0 stays grey", False),
        (shown(Monitoring.TSM, target=110), shown(), "slower than the target", False),
        (shown(Monitoring.TSM, target=40), shown(*YELLOW, 40), "3.4.0 is white, 3.6.0 is yellow", False),
        (shown(*YELLOW, 80), shown(*YELLOW, 40), "different targets", False),
        (shown(), shown(set_speed_kmh=100), "set speed", False),
        (shown(), shown(mode=Mode.TR), "3.6.0 would be in mode TR", True),
        (shown(), shown(brakes=True), "3.6.0 would brake", True),
        (shown(brakes=True), shown(), "3.6.0 would not brake", True),
        (shown(), shown(window=Window(WindowId.MAIN)), "another window", True),
    ],
)
def test_the_line_names_the_difference(old, new, words, have_parted):
    told = difference(old, SimpleNamespace(baseline=BaselineName.V3_6_0, outputs=new))
    assert (words in told.words, told.have_parted) == (True, have_parted)


@pytest.mark.parametrize(("size", "least_cab"), [((1366, 718), 500), ((1920, 1030), 700), ((830, 718), 390)])
@pytest.mark.parametrize("elsewhere", [(), (Part.VIEW,), (Part.TASK, Part.CONTROLS)])
def test_two_cabs_fit_with_the_other_parts(size, least_cab, elsewhere):
    parts = {Part.VIEW, Part.DMI, Part.TASK, Part.CONTROLS} - set(elsewhere)
    places = arrange(QSize(*size), 0, parts, captions=66)
    assert places[Part.DMI].width() > 2 * least_cab
    assert all(QRect(0, 0, *size).contains(places[it]) and places[it].height() >= 100 for it in parts)
    assert not any(places[one].intersects(places[other]) for one, other in combinations(parts, 2))


def test_the_briefing_of_the_lesson_on_both_needs_no_scrolling_and_the_cabs_grow_when_it_starts(user):
    user.window.resize(1366, 745)
    user.open("lesson.39")
    station, page = user.window.station, user.window.station.findChild(TaskPage)
    QApplication.processEvents()
    assert "Rules" in page.body.text()
    assert page.body.visibleRegion().boundingRect().height() == page.body.height()
    places = [part.geometry() for part in station.parts.values()]
    assert not any(one.intersects(other) for one, other in combinations(places, 2))
    controls, cab_width = station.control_side.geometry(), user.cab.width()
    user.offer("Start")
    user.controller.advance(1)
    page.catch_up()
    assert user.cab.width() > cab_width
    assert station.control_side.geometry() == controls


def test_the_line_does_not_call_the_cabs_alike_during_an_entry(user):
    user.open("lesson.1")
    user.menu("View", ITEM)
    user.controller.apply(SetCab(Cab.A))
    user.controller.advance(10)
    assert "What you type" in second_cab(user).line.text()


def test_the_phone_hides_no_part_of_the_small_view():
    places = arrange(QSize(1366, 718), 0, list(Part), captions=66)
    assert not any(places[Part.PHONE].intersects(places[it]) for it in (Part.VIEW, Part.DMI, Part.TASK))
