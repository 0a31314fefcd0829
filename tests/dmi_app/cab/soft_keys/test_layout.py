"""The screen, against the places that the DMI specification gives from its top left corner."""

import pytest

from dmi_app.cab.painting.areas import Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.render import render_image
from obu_core.controls import Button, Field, Item, WindowId
from obu_core.screen import AcknowledgementArea, Symbols
from obu_core.terms import BaselineName
from tests.dmi_app.cab.driver import click, wait
from tests.dmi_app.cab.pixels import colour_at, has_colour, has_symbol, has_text, picture
from tests.dmi_app.cab.states import CONFIRM, DRIVER_ID, MAIN, TRAIN_DATA, planned, window, with_texts

F = {number: Area(64 * (number - 1), 430, 64, 50) for number in range(1, 11)}
H = {number: Area(600, 28 + 64 * (number - 2), 40, 82 if number == 7 else 64) for number in range(2, 8)}
LIST = Area(334, 90, 266, 340)


def screen(cab, display=None):
    if display:
        cab.set_display(display)
    return picture(cab).copy(cab.rect_of(cab._scene.layout.screen))


def test_the_default_window_has_each_label_in_its_area(cab):
    symbols = Symbols("MO11", tunnel="DR05")
    display = planned()._replace(
        symbols=symbols, limits_toggle=True, geographical_position_m=5, track_ahead_free=True
    )
    image = screen(cab, display)
    assert image == render_image(display, soft_keys=True)
    for symbol, area in (
        *zip(("SE04", "DR05", "DR01", "DR03", "NA08", "NA07"), list(F.values())[4:], strict=True),
        *(("NA02", H[2]), ("NA15", H[5]), ("NA16", H[6])),
        *(("MO11", Area(290, 256, 36, 36)), ("DR02", Area(334, 100, 162, 50))),
        *(("NA15", Area(288, 350, 46, 40)), ("NA03", Area(334, 285, 40, 15))),
    ):
        assert has_symbol(image, symbol, area), symbol
    assert has_text(image, "Main", F[1])
    assert has_text(image, "Yes", H[3])
    assert not has_colour(image, Colour.GREY, Area(54, 300, 111, 50))  # DR05 is not in C2 to C4
    assert not has_colour(screen(cab, display._replace(baseline=BaselineName.V3_6_0)), Colour.GREY, H[2])


def test_a_toggle_without_a_function_has_no_button(cab):
    image = screen(cab)
    assert not any(has_colour(image, Colour.SHADOW, F[number]) for number in range(6, 11))


def test_two_frames_flash_together(cab, clock):
    def frames():
        image = cab.grab(cab.rect_of(cab._scene.layout.screen)).toImage()
        return [colour_at(image, x, y) == Colour.YELLOW for x, y in ((55, 429), (601, 349))]

    asking = with_texts("Stop")._replace(acknowledgement=AcknowledgementArea.TEXT, window=MAIN.window)
    assert has_symbol(screen(cab, asking), "DR04", H[7])
    assert frames() == [True, True]
    wait(cab, clock, 0.3)
    assert frames() == [False, False]


def test_four_lines_of_text_are_shown_and_scrolled(cab):
    box = Area(54, 350, 234, 80)
    image = screen(cab, with_texts("one", "two", "three", "four", "five"))
    assert has_text(image, "four", box)
    assert not has_colour(image, Colour.WHITE, Area(54, 430, 234, 20))
    click(cab, "H6")
    assert has_text(screen(cab), "five", box)


def test_a_menu_is_a_numbered_list(cab):
    image = screen(cab, MAIN)
    assert has_text(image, "1 - Start", Area(340, 96, 120, 22), colour=Colour.DARK_GREY)
    assert has_text(image, "5 - Level", LIST, colour=Colour.GREY)
    assert has_text(image, "1", F[1], height=16, colour=Colour.DARK_GREY)
    assert not has_colour(image, Colour.SHADOW, F[4])
    assert has_symbol(image, "NA11", H[3])


def test_the_hour_glass_stays_in_the_shorter_title(cab, clock):
    cab.set_display(window(WindowId.MAIN, waiting=True))
    clock.now_s += 8.5
    assert has_symbol(screen(cab), "ST05", Area(334 + 42, 0, 20, 24))


def test_the_driver_id_window_has_its_keys(cab):
    more = [Button.SETTINGS, Button.TRAIN_RUNNING_NUMBER]
    image = screen(cab, window(WindowId.DRIVER_ID, *DRIVER_ID.window.fields, more=more))
    assert all(has_symbol(image, symbol, H[n]) for symbol, n in (("NA21", 2), ("SE04", 6), ("NA20", 7)))
    assert has_text(image, "TRN", H[5], height=10)
    assert has_text(image, "0", F[10], height=16)
    assert [colour_at(image, x, 52) for x in (599, 605)] == [Colour.MEDIUM_GREY, Colour.DARK_BLUE]


def test_further_choices_are_numbered_on(cab):
    cab.set_display(TRAIN_DATA)
    click(cab, Local.NEXT, "F10")
    image = screen(cab)
    assert has_text(image, "10 - D4", Area(340, 210, 120, 22))
    assert has_text(image, "13", F[4], height=16)
    assert has_symbol(image, "NA18", H[3])


def test_no_and_yes_have_no_list(cab):
    image = screen(cab, window(WindowId.VALIDATE_TRAIN_DATA, CONFIRM))
    assert has_text(image, "No", F[7])
    assert has_text(image, "Yes", F[8])
    assert not has_colour(image, Colour.GREY, LIST)


@pytest.mark.parametrize(
    ("text", "area"), [("Airtight", Area(334, 44, 176, 24)), ("No", Area(510, 44, 40, 24))]
)
def test_the_data_view_parts_label_and_value_at_176(cab, text, area):
    assert has_text(screen(cab, window(WindowId.DATA_VIEW, items=(Item(Field.AIRTIGHT, "No"),))), text, area)
