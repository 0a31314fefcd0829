from itertools import combinations
from pathlib import Path

import pytest
from PySide6.QtCore import QEvent, QObject, QPoint, QRect, QSize
from PySide6.QtWidgets import QAbstractButton, QApplication

from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.desk.station.arrangement import Part, arrange
from dmi_app.desk.widgets.text_size import set_text_percent
from dmi_app.storage.settings import load_settings

SIDES = {Part.TASK, Part.CONTROLS}
VIEW, DMI = {Part.VIEW}, {Part.DMI}


@pytest.mark.parametrize(
    "parts", [SIDES | VIEW | DMI, SIDES | VIEW, SIDES | DMI, SIDES, VIEW | DMI, VIEW, DMI]
)
def test_at_any_size_the_parts_keep_apart_and_the_dmi_is_four_by_three(parts):
    for width in (660, 830, 1024, 1366, 1920, 3840):
        for height in (440, 710, 1020, 1900):
            places = [arrange(QSize(width, height), 0, parts)[part] for part in parts]
            assert all(QRect(0, 0, width, height).contains(it) and it.isValid() for it in places)
            assert not any(one.intersects(other) for one, other in combinations(places, 2))
            if Part.DMI in parts:
                dmi = arrange(QSize(width, height), 0, parts)[Part.DMI]
                assert dmi.width() * 3 == dmi.height() * 4


@pytest.mark.parametrize("others", [VIEW | DMI, VIEW, DMI, set()])
def test_the_phone_and_the_papers_hide_neither_dmi_nor_task_nor_the_track_ahead(others):
    for size in (QSize(660, 440), QSize(830, 710), QSize(1366, 710), QSize(1920, 1020), QSize(1024, 1900)):
        places = arrange(size, 0, {*SIDES, *others, Part.PHONE, Part.PAPERS})
        kept_free = [places[part] for part in (Part.TASK, *(others & DMI))]
        if others >= VIEW:
            view = places[Part.VIEW]
            kept_free.append(QRect(view.center().x(), view.y(), view.width() // 8, view.height() * 3 // 4))
        for place in (places[Part.PHONE], places[Part.PAPERS]):
            assert place.isValid()
            assert QRect(QPoint(), size).contains(place)
            assert not any(place.intersects(other) for other in kept_free)


def test_a_trainee_has_the_view_across_the_window_and_the_dmi_in_the_middle(driver):
    window, station = driver.window, driver.window.station
    assert window.view.width() == window.width()
    assert window.view.geometry().bottom() < station.mount.y()
    assert station.task_side.x() < station.mount.x() < station.control_side.x()
    assert abs(station.mount.geometry().center().x() - window.width() // 2) <= 1


@pytest.mark.parametrize("layout", ["Trainee", "Trainer", "Review"])
def test_on_a_small_laptop_the_dmi_is_readable_and_every_button_fits_a_finger(driver, layout):
    driver.menu("View", layout)
    assert driver.cab.width() >= 480
    assert driver.window.view.height() >= 250
    buttons = [it for it in driver.window.station.findChildren(QAbstractButton) if it.isVisible()]
    assert len(buttons) > 11
    assert all(min(it.width(), it.height()) >= 40 and it.accessibleName() for it in buttons)


def test_the_task_grows_with_the_chosen_text_size(driver):
    before = driver.task.headline.font().pointSizeF()
    set_text_percent(150)
    try:
        assert driver.task.headline.font().pointSizeF() > 1.4 * before
    finally:
        set_text_percent(100)


def test_a_notice_takes_its_room_from_the_view_and_leaves_the_dmi_under_the_finger(driver):
    before = driver.window.station.mount.geometry()
    driver.notice.tell("Something")
    QApplication.processEvents()
    assert driver.window.station.mount.geometry() == before
    assert driver.window.view.mapTo(driver.notice.parent(), QPoint()).y() == driver.notice.height()


class Witness(QObject):
    def __init__(self, kind, *widgets):
        super().__init__()
        self.kind, self.seen = kind, []
        for widget in widgets:
            widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.seen += [watched] * (event.type() == self.kind)
        return False


def test_steady_driving_repaints_no_side_and_lays_nothing_out(driver):
    def drive(seconds):
        for _ in range(seconds):
            driver.wait(1)
            driver.desk.transport.timeline.catch_up()
            assert driver.task.headline.text()

    driver.move_lever(4)
    drive(6)
    station = driver.window.station
    paints = Witness(QEvent.Type.Paint, station.task_side, station.control_side)
    layouts = Witness(QEvent.Type.LayoutRequest, driver.window, station)
    drive(3)
    assert driver.display.speed_kmh > 0
    assert paints.seen + layouts.seen == []


def test_a_trainee_layout_that_release_1_stored_unchanged_becomes_the_whole_station(new_user, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("ETCS_DMI_HOME", str(Path(__file__).parents[3] / "formats" / "v1"))
        settings = load_settings(DEFAULT_SETTINGS)
    user = new_user(settings)
    assert user.cab.width() >= 440
    assert user.window.view.height() >= 250
    assert "Speed chart" in user.tabs()
    user.menu("View", "Trainee")
    assert user.window.view.width() == user.window.width()
