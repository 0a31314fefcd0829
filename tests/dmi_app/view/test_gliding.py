from itertools import pairwise

import pytest
from pytest import approx

from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.view.widget import ViewWidget
from tests.dmi_app.cab.driver import Clock
from tests.dmi_app.view.looking import changed, pixels, track_with


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def view(qtbot, clock):
    view = ViewWidget(clock)
    qtbot.addWidget(view)
    view.jump_to(Outlook(Landscape(track_with()), 0))
    return view


def frames_m(view, clock, places_m):
    shown_m = []
    for place_m in places_m:
        view.glide_to(view.outlook._replace(front_m=place_m))
        for _ in range(6):
            clock.now_s += 1 / 60
            shown_m.append(view.shown_m)
    return shown_m


def test_the_view_moves_evenly_between_cycles_and_never_ahead_of_the_train(view, clock):
    shown_m = frames_m(view, clock, range(3, 60, 3))
    strides_m = [after - before for before, after in pairwise(shown_m)]
    assert strides_m[24:] == approx([0.5] * len(strides_m[24:]), rel=0.01)
    assert all(at_m <= 3 * (1 + frame // 6) for frame, at_m in enumerate(shown_m))


def test_it_comes_to_rest_where_the_train_does(view, clock):
    assert frames_m(view, clock, [3, 6, 6, 6])[-1] == 6


def test_each_frame_is_painted_at_its_own_place(view, clock):
    view.glide_to(view.outlook._replace(front_m=3))
    first = pixels(view.grab().toImage())
    clock.now_s += 1 / 60
    assert changed(first, pixels(view.grab().toImage()), by=20).any()


def test_a_change_of_cab_is_no_glide(view):
    view.glide_to(view.outlook._replace(front_m=-200, facing=-1))
    assert view.shown_m == -200
