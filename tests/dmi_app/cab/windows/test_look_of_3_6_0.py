"""What DMI 3.6.0 paints differently from 3.4.0."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QPainter

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.render import render_image
from obu_core.terms import BaselineName, Mode
from tests.dmi_app.cab.driver import click
from tests.dmi_app.cab.pixels import colour_at, has_colour, has_symbol, has_text, on_dial, picture
from tests.dmi_app.cab.states import STANDING, planned, running

pytestmark = pytest.mark.usefixtures("qapp")
# On the 4000 m scale: where 700, 1400 and 2800 m lie.
AT_700, AT_1400, AT_2800 = 144, 101, 58
AHEAD = planned((700, 200), (1400, 80), (2800, 0), indication_m=300, indication_for=2)


def new(display):
    return display._replace(baseline=BaselineName.V3_6_0)


def at_speed(image, speed_kmh, radius=133):
    return on_dial(image, -144 + 288 * speed_kmh / 180, radius)


@pytest.mark.parametrize(
    ("mode", "state", "speed", "target", "colour"),
    [
        ("FS", "CSM NoS", 90, None, "GREY"),
        ("FS", "CSM NoS", 90, 60, "WHITE"),
        ("FS", "CSM NoS", 50, 60, "GREY"),
        ("UN", "CSM IntS", 90, 60, "WHITE"),
        ("SR", "CSM OvS", 102, 60, "ORANGE"),
        ("LS", "CSM NoS", 90, 60, "GREY"),
        ("FS", "TSM IndS", 60, 60, "YELLOW"),
        ("FS", "TSM IndS", 50, 60, "GREY"),
        ("OS", "TSM IntS", 90, 60, "YELLOW"),
        ("LS", "TSM IndS", 90, 60, "GREY"),
        ("LS", "RSM IndS", 20, 0, "YELLOW"),
    ],
)
def test_the_pointer_has_the_colour_of_table_8(mode, state, speed, target, colour):
    image = render_image(new(running(state, speed, mode=Mode(mode), target_kmh=target)))
    assert colour_at(image, 194, 146) == Colour[colour]


@pytest.mark.parametrize(
    ("state", "target", "colours"),
    [
        ("CSM NoS", None, "DARK_GREY DARK_GREY DARK_BLUE"),
        ("CSM NoS", 60, "DARK_GREY WHITE DARK_BLUE"),
        ("CSM IntS", 60, "DARK_GREY WHITE RED"),
        ("TSM IndS", 60, "DARK_GREY YELLOW DARK_BLUE"),
        ("TSM WaS", 60, "DARK_GREY YELLOW ORANGE"),
    ],
)
def test_the_gauge_has_the_colours_of_table_9(state, target, colours):
    image = render_image(new(running(state, 50, target_kmh=target)))
    assert [at_speed(image, kmh) for kmh in (30, 80, 105)] == [Colour[name] for name in colours.split()]


@pytest.mark.parametrize("n", [1, 4, 10])
def test_the_time_to_indication_is_a_white_square_that_fills_a_grey_one(n):
    image = render_image(new(running("CSM NoS", 90, time_to_indication=n)))
    for line in (
        [colour_at(image, x, 42) for x in range(54)],
        [colour_at(image, 27, y) for y in range(15, 69)],
    ):
        assert (line.count(Colour.WHITE), line.count(Colour.DARK_GREY)) == (5 * n, 50 - 5 * n)
        assert line.index(Colour.WHITE) == pytest.approx(27 - 2.5 * n, abs=0.5)


def test_the_set_speed_is_a_white_disc_on_the_dial():
    image = render_image(new(STANDING._replace(set_speed_kmh=135)))
    whites = [radius for radius in range(100, 122) if at_speed(image, 135, radius) == Colour.WHITE]
    assert 8 <= len(whites) <= 10
    assert sum(whites) / len(whites) == pytest.approx(111, abs=1)
    assert at_speed(render_image(new(STANDING)), 135, 111) == Colour.DARK_BLUE


@pytest.mark.parametrize(
    ("number", "top", "colour"),
    [("200", AT_700 - 10, Colour.GREY), ("80", AT_1400, Colour.YELLOW), ("0", AT_2800, Colour.GREY)],
)
def test_each_change_of_speed_has_its_number(number, top, colour):
    place = Area(481 + 11, top, 28, 10).inset(-3)
    assert has_colour(render_image(new(AHEAD)), colour, place.inset(3))
    assert not has_colour(render_image(AHEAD), colour, place.inset(4))
    image = render_image(new(AHEAD))
    with QPainter(image) as painter:  # the search wants room at the number's left, where its symbol is
        painter.fillRect(481, 30, 10, 268, QColor.fromRgb(Colour.PASP_LIGHT))
    assert has_text(image, number, place, height=10, colour=colour)


def test_pl23_marks_the_target_of_the_marker_where_3_4_0_marks_a_stop():
    image, old = render_image(new(AHEAD)), render_image(AHEAD)
    assert [colour_at(image, 485, y + 3) for y in (AT_1400, AT_2800)] == [Colour.YELLOW, Colour.GREY]
    assert not has_colour(image, Colour.GREY, Area(474, AT_2800 + 2, 6, 6))
    assert has_colour(old, Colour.GREY, Area(474, AT_2800 + 2, 6, 6))
    assert colour_at(old, 485, AT_1400 + 3) == Colour.GREY


def test_the_planning_area_cannot_be_hidden(cab):
    cab.set_display(AHEAD)
    assert has_symbol(picture(cab), "NA01", "D14")
    click(cab, Local.HIDE_PLANNING)
    cab.set_display(new(AHEAD))
    assert has_colour(picture(cab), Colour.PASP_LIGHT, "D7")
    assert not has_symbol(picture(cab), "NA01", "D14")


def test_the_hover_help_explains_the_baseline_that_is_shown(cab):
    def helps(display):
        cab.set_display(display)
        return [cab.help_at(QPointF(*point)) for point in ((194, 165), (27, 42), (485, AT_1400 + 3))]

    pointer, square, target = helps(AHEAD)
    assert "white means a target ahead" in pointer
    assert "Time to indication" not in square
    assert "(PL22)" in target
    pointer, square, target = helps(new(AHEAD))
    assert "white means a target ahead" not in pointer
    assert "Time to indication" in square
    assert "Next target (PL23)" in target


def test_the_release_speed_stays_medium_grey():
    image = render_image(new(running("TSM IndS", 50, target_kmh=0, release_kmh=30)))
    assert has_text(image, "30", "B6", height=17, colour=Colour.MEDIUM_GREY)


@pytest.mark.parametrize("marked", [1, 2])
def test_the_marked_target_lies_over_its_neighbours(marked):
    image = render_image(new(planned((1400, 80), (1401, 40), indication_m=300, indication_for=marked)))
    assert colour_at(image, 485, AT_1400 + 3) == Colour.YELLOW
