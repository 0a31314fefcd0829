import pytest
from PySide6.QtCore import QSize

from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.render import render_image
from obu_core.controls import Button
from obu_core.interfaces import Press
from obu_core.screen import AcknowledgementArea, Display, Settings, Symbols, TextKind
from obu_core.terms import Mode
from tests.dmi_app.cab.driver import click, hold, wait
from tests.dmi_app.cab.pixels import colour_at, has_colour, has_symbol, has_text, picture
from tests.dmi_app.cab.states import MAIN, STANDING, with_texts

pytestmark = pytest.mark.usefixtures("qapp")
SIZES = [QSize(640, 480), QSize(1000, 611)]


@pytest.mark.parametrize("size", SIZES)
def test_each_symbol_is_painted_in_its_area_and_goes_again(size):
    places = {
        "MO01": "B7",
        "LE04": "C8",
        "MO05": "C1",
        "MO03": "C7",
        "ST01": "C9",
        "ST03": "E1",
        "ST02": "A4",
    }
    places |= {"ST06": "C6", "TC36": "C2", "LS01": "A1"}
    symbols = Symbols(*places, track_conditions=(None, "TC12", "LX01"))
    shown, gone = (render_image(STANDING._replace(symbols=each), size) for each in (symbols, Symbols()))
    for symbol, area in (places | {"TC12": "B4", "LX01": "B5"}).items():
        assert has_symbol(shown, symbol, area), symbol
        assert not has_symbol(gone, symbol, area), symbol


@pytest.mark.parametrize("size", SIZES)
def test_the_pixel_checks_tell_near_misses_apart(size):
    image = render_image(with_texts("SH refused 120")._replace(symbols=Symbols("MO06", "LE04")), size)
    assert has_text(image, "SH refused 120", "E5-E9")
    for text in ("SR refused 120", "SH refused 128", "20", ""):
        assert not has_text(image, text, "E5-E9")
    assert not has_text(image, "SH refused 120", "E5-E9", bold=True)
    assert not has_text(image, "SH refused 120", "E6")
    assert not has_symbol(image, "MO05", "B7")
    assert not has_symbol(image, "LE05", "C8")
    assert not has_colour(image, Colour.RED, "screen")


def test_an_unlit_cab_is_black_unless_it_indicates_isolation():
    assert not has_colour(render_image(Display()), Colour.DARK_BLUE, "screen")
    assert has_text(render_image(Display(mode=Mode.IS)), "ETCS isolated", "D", bold=True)


@pytest.mark.parametrize("mode", [Mode.SF, Mode.IS])
def test_a_failed_or_isolated_on_board_offers_no_menu_and_no_time(mode):
    image = render_image(Display(lit=True, mode=mode))
    assert not has_colour(image, Colour.GREY, "F")
    assert not has_text(image, "00:00:00", "G13", height=9)


@pytest.mark.parametrize("length", [130, 255])
def test_the_flashing_frame_covers_nothing_of_a_text_set_smaller(cab, clock, length):
    cab.set_display(with_texts(("Wg" * 128)[:length])._replace(acknowledgement=AcknowledgementArea.TEXT))
    clock.now_s += 0.3
    cab.tick()
    image = cab.grab().toImage()
    assert not has_colour(image, Colour.YELLOW, "E5-E9")
    assert {colour_at(image, x, y) for x in range(100, 286) for y in (366, 463)} == {Colour.DARK_BLUE}


def test_a_national_system_is_named_in_the_level_symbols():
    symbols = Symbols(level="LE02", announcement="LE09")
    image = render_image(STANDING._replace(symbols=symbols, level_name="ATB", announced_level_name="PZB"))
    assert has_text(image, "ATB", "C8")
    assert has_text(image, "PZB", "C1", height=10, colour=Colour.YELLOW)


def test_numbers_of_the_default_window():
    display = STANDING._replace(
        symbols=Symbols(tunnel="TC37", lssma="LS01"),
        lssma_kmh=80,
        tunnel_distance_m=2348,
        geographical_position_m=43_093,
        geographical_position_on=True,
    )
    image = render_image(display)
    assert has_text(image, "80", "A1")
    assert has_text(image, "2348", "C3-C4")
    assert has_text(image, "093", "G12", height=10, colour=Colour.BLACK)
    assert has_text(image, "17:33:25", "G13", height=9)


def test_only_the_middle_brightness_has_the_standard_colours():
    greys = [
        colour_at(render_image(STANDING._replace(settings=Settings(brightness=step))), 194, 146)
        for step in range(1, 10)
    ]
    assert greys == sorted(set(greys))
    assert greys[4] == 0xC3C3C3


def test_areas_are_sensitive_only_when_they_have_something_to_toggle(cab, inputs):
    click(cab, "B", "G12", "C2", "C1")
    assert inputs == []
    cab.set_display(
        STANDING._replace(
            limits_toggle=True,
            geographical_position_m=5,
            symbols=Symbols(tunnel="DR05"),
            track_ahead_free=True,
        )
    )
    click(cab, "B", "G12", "C2", Button.TRACK_AHEAD_FREE)
    assert [press.button for press in inputs] == [
        Button.TOGGLE_LIMITS,
        Button.TOGGLE_GEOGRAPHICAL_POSITION,
        Button.TOGGLE_TUNNEL,
        Button.TRACK_AHEAD_FREE,
    ]


def test_the_left_side_stays_live_beside_a_half_window(cab, inputs):
    cab.set_display(MAIN._replace(acknowledgement=AcknowledgementArea.BRAKE, geographical_position_m=5))
    click(cab, "G12", "E1")
    assert inputs == [Press(Button.ACKNOWLEDGE)]


def test_the_frame_flashes_starting_on_while_the_symbol_stays(cab, clock):
    symbols = Symbols(announcement="MO08")
    cab.set_display(STANDING._replace(symbols=symbols, acknowledgement=AcknowledgementArea.ANNOUNCEMENT))
    for on in (True, False, True):
        image = cab.grab().toImage()
        assert (colour_at(image, 166, 340) == Colour.YELLOW) == on
        assert has_symbol(image, "MO08", "C1")
        wait(cab, clock, 0.25)


@pytest.mark.parametrize(("symbol", "by_one_touch"), [("MO05", 1), ("MO10", 0)])
def test_one_touch_acknowledges_all_but_staff_responsible(cab, clock, inputs, symbol, by_one_touch):
    symbols = Symbols(announcement=symbol)
    cab.set_display(STANDING._replace(symbols=symbols, acknowledgement=AcknowledgementArea.ANNOUNCEMENT))
    click(cab, "C1")
    assert len(inputs) == by_one_touch
    hold(cab, clock, "C1")
    assert inputs == [Press(Button.ACKNOWLEDGE)] * (by_one_touch + 1)


def test_an_important_text_is_bold_and_wraps():
    image = render_image(
        with_texts("Unauthorized passing of EOA / LOA", kind=TextKind.STATUS, important=True)
    )
    assert has_text(image, "01:00", "E5", height=10)
    assert has_text(image, "Unauthorized passing of EOA / LOA", "E5-E9", bold=True, colour=Colour.WHITE)
    assert has_text(image, "LOA", "E6", bold=True) or has_text(image, "EOA / LOA", "E6", bold=True)


def test_texts_scroll_line_by_line_and_stop_at_the_ends(cab, inputs):
    cab.set_display(with_texts("one", "two", "three", "four", "five", "six", "seven"))
    click(cab, Button.SCROLL_UP, Button.SCROLL_DOWN)
    assert has_text(picture(cab), "two", "E5")
    click(cab, Button.SCROLL_DOWN, Button.SCROLL_DOWN)
    assert has_text(picture(cab), "seven", "E9")
    assert has_symbol(picture(cab), "NA16", "E11")
    assert inputs == [Press(Button.SCROLL_DOWN)] * 2


def test_the_longest_text_to_acknowledge_stays_inside_its_frame():
    display = with_texts("W" * 100 + "\x00\n" + " long" * 30)._replace(
        acknowledgement=AcknowledgementArea.TEXT
    )
    image, empty = render_image(display), render_image(STANDING)
    assert image.copy(0, 465, 640, 15) == empty.copy(0, 465, 640, 15)
    assert image.copy(288, 365, 46, 100) == empty.copy(288, 365, 46, 100)
    assert image.copy(60, 440, 220, 20) != empty.copy(60, 440, 220, 20)
