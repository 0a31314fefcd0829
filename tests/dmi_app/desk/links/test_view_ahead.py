"""The view as part of the window, and its overlay."""

import pytest
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication
from pytest import approx

from dmi_app.cli.main import main
from dmi_app.view.overlay import Meaning
from dmi_app.world.actions import SetCab, SetLever, SetSignal, SetWeather
from dmi_app.world.trackside.scenery import Weather
from obu_core.interfaces import Cab
from obu_core.terms import Status
from tests.benchmarks.trainer import PaintCounter
from tests.dmi_app.view.looking import GREEN, RED, changed, coloured, middle, pixels, place, width

SCENARIO = """
format: 1
title: Wagons
combinations: {L2: [FS]}
track: {obstacles: [{at: 300 m}]}
start: {speed: 30 km/h, authority: AUTHORITY}
steps:
  - {do: {stop: {at: 250 m, speed: 30 km/h}}}
"""
LINE = """
title: Two RBCs
length: 6 km
levels: [{from: 0, level: L2}, {from: 4 km, level: L3}]
rbcs: [{from: 0, id: 1}, {from: 2 km, id: 2}]
speeds: [{from: 0, speed: 120}]
signals: [{name: M1, at: 3.5 km, aspect: stop, danger_point: 150 m}]
radio_holes: [{from: 2.6 km, to: 2.8 km}]
"""


def seen(user):
    return pixels(user.window.view.grab().toImage())


def front_m(user):
    return user.controller.simulation.train.front_m


def unseen(user, meaning):
    return [it for it in user.window.view.outlook.unseen if it.meaning is meaning]


def test_the_view_follows_the_signal_the_cab_and_a_rewind(user):
    user.cruise("heath")
    user.skip_until(lambda: front_m(user) > 5450)
    before_ms, before = user.controller.now_ms, seen(user)
    assert coloured(before, GREEN).any()
    user.controller.apply(SetSignal("S2", at_stop=True))
    assert coloured(seen(user), RED).any()
    assert not coloured(seen(user), GREEN).any()
    user.controller.apply(SetCab(Cab.B))
    user.controller.react()
    assert user.window.view.outlook.facing == -1
    assert not coloured(seen(user), RED).any()
    user.controller.seek(before_ms)
    assert not changed(before, seen(user)).any()


def test_the_view_of_a_standing_train_rests_until_something_changes(user):
    user.open("heath")
    user.controller.play()
    user.wait(0.5)
    QApplication.processEvents()
    painted = PaintCounter(user.window.view)
    for action, frames in (
        (SetLever(-0.5), 0),
        (SetSignal("S1", True), 1),
        (SetWeather(Weather(fog_m=90)), 2),
    ):
        user.controller.apply(action)
        user.wait(0.5)
        QApplication.processEvents()
        assert painted.frames == frames


def test_the_overlay_is_off_for_a_trainee_and_on_for_a_review(user):
    user.open("4080420.1", "L2", "FS")
    colour = Meaning.END_OF_AUTHORITY.value
    assert not coloured(seen(user), colour, 5).any()
    user.menu("View", "Review layout")
    assert coloured(seen(user), colour, 5).any()


@pytest.mark.parametrize(
    ("case", "meaning", "words", "at_m"),
    [
        ("4080420.1", Meaning.MISSING_GROUP, "1/11 is missing", 350),
        ("3150100.1", Meaning.BORDER, "RBC 1/2", None),
    ],
)
def test_an_audience_sees_the_missing_group_and_the_border_come_and_pass(user, case, meaning, words, at_m):
    user.open(case, "L2", "FS")
    user.desk.view_link.set_overlay(True)
    controller, widths = user.controller, []
    for _ in range(3000):
        controller.advance(5)
        if things := [it for it in unseen(user, meaning) if words in it.label]:
            ahead_m = things[0].start_m - front_m(user)
            if ahead_m < 120:
                break
    assert at_m is None or things[0].start_m < at_m < things[0].end_m < at_m + 60
    for nearer_m in (80, 30):
        user.skip_until(lambda nearer_m=nearer_m: things[0].start_m - front_m(user) < nearer_m)
        widths.append(width(coloured(seen(user)[user.window.view.height() // 2 :], meaning.value, 30)))
    assert 0 < widths[0] < widths[1]
    user.skip_until(lambda: front_m(user) > things[0].end_m + 15)
    assert not coloured(seen(user)[user.window.view.height() // 2 :], meaning.value, 30).any()


def test_a_group_that_is_there_is_not_called_missing(user):
    user.cruise("heath")
    user.desk.view_link.set_overlay(True)
    user.skip_until(lambda: front_m(user) > 4800)
    groups_m = [group.location_m for group in user.controller.simulation.track.groups.values()]
    windows = unseen(user, Meaning.LINKING)
    assert windows
    assert all(any(it.start_m < at_m < it.end_m for at_m in groups_m) for it in windows)
    assert not unseen(user, Meaning.MISSING_GROUP)


def test_a_train_that_passes_the_braking_point_is_too_fast(user, tmp_path):
    path = tmp_path / "brake.yaml"
    path.write_text(
        "{format: 1, title: T, combinations: {L2: [FS]}, start: {speed: 100 km/h, authority: 3 km},"
        " steps: [{wait: 2900 m}]}"
    )
    user.open(path)
    user.desk.view_link.set_overlay(True)
    (braking,), (end,) = unseen(user, Meaning.BRAKING), unseen(user, Meaning.END_OF_AUTHORITY)
    assert end.start_m == approx(3000, abs=2)
    user.skip_until(lambda: front_m(user) > braking.start_m - 200)
    (braking,) = unseen(user, Meaning.BRAKING)
    user.skip_until(lambda: user.display.limits.status is Status.OVERSPEED)
    assert front_m(user) == approx(braking.start_m, abs=12)


def test_the_overlay_shows_a_lines_borders_holes_and_supervised_location(user, tmp_path):
    (tmp_path / "line.yaml").write_text(LINE)
    user.cruise(tmp_path / "line.yaml")
    user.desk.view_link.set_overlay(True)
    user.skip_until(lambda: front_m(user) > 1200)
    assert [it[1:4] for it in unseen(user, Meaning.BORDER)] == [
        (2000, 2000, "RBC border to RBC 1/2"),
        (4000, 4000, "Level border to L3"),
    ]
    assert [it[1:3] for it in unseen(user, Meaning.RADIO_HOLE)] == [(2600, 2800)]
    assert unseen(user, Meaning.END_OF_AUTHORITY)[0].start_m == approx(3500, abs=2)
    assert unseen(user, Meaning.SUPERVISED_LOCATION)[0].start_m == approx(3650, abs=2)


@pytest.mark.usefixtures("themed")
def test_a_screenshot_shows_the_world_whatever_the_on_board_believes_and_a_recording_shows_it_again(tmp_path):
    def view_of(name, *options):
        assert (
            main(["screenshot", str(tmp_path / name), "--view", "-o", str(tmp_path / "v.png"), *options]) == 0
        )
        return pixels(QImage(str(tmp_path / "v.png")))

    for name, authority in (("short", "900 m"), ("long", "30 km")):
        (tmp_path / f"{name}.yaml").write_text(SCENARIO.replace("AUTHORITY", authority))
    short = view_of("short.yaml")
    assert short.shape == (400, 1280, 3)
    assert middle(coloured(short, "#8e3f2c", 14)) == approx(place(50, 0, 2.6), abs=3)
    assert not changed(short, view_of("long.yaml"), by=2).any()
    assert changed(short, view_of("short.yaml", "--overlay"), by=50).any()
    assert main(["run", str(tmp_path / "short.yaml"), "--record", str(tmp_path / "run.etcsrec")]) == 0
    assert not changed(short, view_of("run.etcsrec")).any()
