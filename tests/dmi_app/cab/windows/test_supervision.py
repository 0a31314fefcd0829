import pytest

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.render import render_image
from obu_core.screen import Order, Shown, Slope
from obu_core.terms import Mode
from tests.dmi_app.cab.driver import click
from tests.dmi_app.cab.pixels import colour_at, has_colour, has_symbol, has_text, on_dial, picture
from tests.dmi_app.cab.states import STANDING, planned, running

pytestmark = pytest.mark.usefixtures("qapp")


def at_speed(image, speed_kmh, radius=133):
    return on_dial(image, -144 + 288 * speed_kmh / 180, radius)


@pytest.mark.parametrize(
    ("dial", "speed", "angle"),
    [(140, 35, -72), (180, 90, 0), (250, 250, 144), (400, 100, -48), (400, 300, 96)],
)
def test_the_pointer_stands_at_the_angle_of_its_dial(dial, speed, angle):
    image = render_image(STANDING._replace(dial_kmh=dial, speed_kmh=speed))
    assert on_dial(image, angle, 50) == Colour.GREY
    assert on_dial(image, angle + 10, 50) == Colour.DARK_BLUE


@pytest.mark.parametrize(("number", "x", "y"), [("100", -61, -58), ("150", 0, -91), ("400", 47, 72)])
def test_the_dial_numbers_stand_where_the_figures_have_them(number, x, y):
    image = render_image(STANDING._replace(dial_kmh=400))
    within_five_cells = Area(194 + x - 24, 165 + y - 8, 48, 16).inset(-5)
    assert has_text(image, number, within_five_cells, bold=True, height=16)


@pytest.mark.parametrize(
    ("mode", "state", "speed", "colour"),
    [
        ("FS", "CSM NoS", 90, "GREY"),
        ("FS", "CSM OvS", 102, "ORANGE"),
        ("SH", "CSM WaS", 106, "ORANGE"),
        ("FS", "CSM IntS", 112, "RED"),
        ("FS", "CSM IntS", 90, "GREY"),
        ("FS", "PIM NoS", 50, "GREY"),
        ("FS", "PIM NoS", 60, "WHITE"),
        ("OS", "PIM IntS", 90, "WHITE"),
        ("FS", "TSM NoS", 90, "WHITE"),
        ("FS", "TSM IndS", 90, "YELLOW"),
        ("FS", "TSM IntS", 90, "YELLOW"),
        ("FS", "TSM IntS", 50, "GREY"),
        ("LS", "TSM IndS", 90, "GREY"),
        ("LS", "TSM IntS", 112, "RED"),
        ("LS", "RSM IndS", 20, "YELLOW"),
        ("FS", "RSM IntS", 20, "YELLOW"),
        ("FS", "RSM IntS", 35, "RED"),
        ("PT", "CSM OvS", 102, "GREY"),
        ("TR", "CSM NoS", 0, "RED"),
    ],
)
def test_the_pointer_has_the_colour_of_table_8(mode, state, speed, colour):
    image = render_image(running(state, speed, mode=Mode(mode), target_kmh=60, release_kmh=30))
    assert colour_at(image, 194, 146) == Colour[colour]


@pytest.mark.parametrize(
    ("state", "colours"),
    [
        ("CSM NoS", "DARK_GREY DARK_GREY DARK_BLUE"),
        ("CSM WaS", "DARK_GREY DARK_GREY ORANGE"),
        ("PIM OvS", "DARK_GREY WHITE ORANGE"),
        ("TSM NoS", "DARK_GREY WHITE DARK_BLUE"),
        ("TSM IndS", "DARK_GREY YELLOW DARK_BLUE"),
        ("TSM IntS", "DARK_GREY YELLOW RED"),
    ],
)
def test_the_gauge_has_the_colours_of_table_9(state, colours):
    image = render_image(running(state, 90, target_kmh=60))
    expected = [*(Colour[name] for name in colours.split()), Colour.DARK_BLUE]
    assert [at_speed(image, kmh) for kmh in (30, 80, 105, 113)] == expected


def test_the_release_speed_splits_the_ring_and_fills_it_above_the_permitted_speed():
    image = render_image(running("RSM IntS", 35, 20, target_kmh=0, release_kmh=30))
    assert (at_speed(image, 10, 129.5), at_speed(image, 10, 134.5)) == (Colour.YELLOW, Colour.MEDIUM_GREY)
    assert at_speed(image, 25, 130) == Colour.MEDIUM_GREY
    assert at_speed(image, 25, 120) != Colour.RED
    assert has_text(image, "30", "B6", height=17, colour=Colour.MEDIUM_GREY)


def test_hooks_stand_without_an_arc_and_only_when_shown():
    hooks = Shown(permitted_hook=True, target_hook=True)
    image = render_image(running("TSM NoS", 30, 65, mode=Mode.OS, shown=hooks, target_kmh=25))
    assert [at_speed(image, kmh) for kmh in (23.5, 45, 63.5)] == [
        Colour.MEDIUM_GREY,
        Colour.DARK_BLUE,
        Colour.WHITE,
    ]
    image = render_image(running("TSM NoS", 30, 65, mode=Mode.OS, shown=Shown(), target_kmh=25))
    assert at_speed(image, 63.5) == Colour.DARK_BLUE


@pytest.mark.parametrize(
    ("distance", "top", "number"), [(96, 252, "100"), (500, 144, "500"), (4324, 98, "4320")]
)
def test_the_distance_bar_reaches_its_scale_line_and_the_number_is_rounded(distance, top, number):
    image = render_image(running("TSM NoS", 90, target_kmh=0, target_distance_m=distance))
    assert (colour_at(image, 34, top - 1), colour_at(image, 34, top)) == (Colour.DARK_BLUE, Colour.GREY)
    assert has_text(image, number, "A2", height=10)


def profile_width(image, y):
    return sum(colour_at(image, x, y) == Colour.PASP_LIGHT for x in range(481, 580))


def test_the_speed_profile_narrows_by_quarters_and_ends_at_the_stop():
    image = render_image(planned((100, 120), (200, 119), (500, 40), (2000, 0)))
    assert [profile_width(image, y) for y in (290, 245, 205, 135, 60)] == [93, 70, 47, 23, 0]


def test_after_a_speed_increase_only_the_stop_narrows_the_profile():
    image = render_image(planned((100, 120), (200, 140), (500, 40), (2000, 0)))
    assert [profile_width(image, y) for y in (245, 135, 60)] == [70, 70, 0]


def test_the_planning_moves_with_the_train_and_ends_at_the_stop():
    orders = (Order(900, "PL01"), Order(1250, "PL10"), Order(3000, "PL24"))
    slopes = (Slope(0, 1200, 5), Slope(1200, 9000, -12))
    display = planned((2000, 0), orders=orders, slopes=slopes, indication_m=1100)
    image = render_image(display._replace(front_m=1000))
    assert colour_at(image, 520, 264) == Colour.YELLOW
    assert [colour_at(image, 451, y) for y in (290, 200, 110)] == [
        Colour.GREY,
        Colour.DARK_GREY,
        Colour.DARK_BLUE,
    ]
    assert has_colour(image, Colour.GREY, Area(399, 187, 25, 20))
    assert not has_colour(image, Colour.GREY, "D2")
    assert not has_colour(image, Colour.YELLOW, "D2-D4")


def test_an_order_keeps_its_column_when_those_before_it_are_dropped(cab):
    orders = (Order(100, "PL01"), Order(400, "PL01"), Order(900, "PL24"))
    for first in range(3):
        moved = tuple(order._replace(location_m=order.location_m - 5 * first) for order in orders[first:])
        cab.set_display(planned(orders=moved))
        assert has_colour(picture(cab), Colour.YELLOW, "D4")


def test_the_planning_zooms_within_its_ranges_and_hides(cab, inputs):
    cab.set_display(planned())
    assert has_text(picture(cab), "4000", "D", height=10)
    click(cab, *[Local.SCALE_UP] * 3)
    assert has_text(picture(cab), "125", "D", height=10)
    assert has_symbol(picture(cab), "NA05", "D9")
    click(cab, *[Local.SCALE_DOWN] * 7)
    assert has_text(picture(cab), "16000", "screen", height=9)
    click(cab, Local.HIDE_PLANNING)
    assert not has_colour(picture(cab), Colour.PASP_LIGHT, "D")
    click(cab, "D")
    assert has_colour(picture(cab), Colour.PASP_LIGHT, "D")
    assert inputs == []
