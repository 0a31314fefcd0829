"""The cab and the real on-board, by clicks alone."""

import pytest

from dmi_app.cab.painting import labels
from dmi_app.cab.painting.touch_targets import Local
from obu_core.configuration import Configuration
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import Cab, Inputs, TrainSignals
from obu_core.onboard import Onboard
from obu_core.situation.status_messages import StatusMessage
from obu_core.terms import CYCLE_MS
from tests.dmi_app.cab.driver import click, hold
from tests.dmi_app.cab.pixels import has_symbol, has_text, picture


@pytest.fixture
def drive(cab, inputs):
    """Clicks each target in turn, and lets the on-board answer."""
    core, cycles = Onboard(Configuration()), iter(range(0, 10**6, CYCLE_MS))

    def run_on():
        for _ in range(12):
            outputs = core.step(next(cycles), Inputs(signals=TrainSignals(cab=Cab.A), events=tuple(inputs)))
            inputs.clear()
            cab.set_display(outputs.display, outputs.sounds)

    def drive(*targets):
        for target in targets:
            click(cab, target)
            run_on()
        run_on()

    drive()
    drive(*"471", Field.DRIVER_ID, "Level 1", Field.LEVEL)
    return drive


def test_start_of_mission_in_level_1(cab, clock, drive):
    drive(Button.START)
    assert cab.display.window.id is WindowId.MAIN
    drive(Button.TRAIN_DATA, Local.ENTRY_COMPLETE, Field.CONFIRM, *"900", Field.TRAIN_RUNNING_NUMBER)
    drive(Button.START)
    assert has_symbol(picture(cab), "MO10", "C1")
    hold(cab, clock, "C1")
    drive()
    drive(Button.DATA_VIEW)
    assert has_symbol(picture(cab), "MO09", "B7")
    assert has_text(picture(cab), "471 900", "window")


def test_an_unlimited_sr_distance_is_shown_as_the_maximum_and_can_be_kept(cab, clock, drive):
    drive(
        Button.TRAIN_DATA, Local.ENTRY_COMPLETE, Field.CONFIRM, "9", Field.TRAIN_RUNNING_NUMBER, Button.START
    )
    hold(cab, clock, "C1")
    drive()
    drive(Button.SPECIAL, Button.SR_DATA)
    assert has_text(picture(cab), "100 000", "window")
    drive(Local.ENTRY_COMPLETE)
    assert cab.display.window.id is WindowId.SPECIAL


def test_the_driver_changes_the_language(cab, drive):
    drive(Button.CLOSE, Button.SETTINGS, Button.LANGUAGE, "Français", Field.LANGUAGE)
    assert has_text(picture(cab), "Réglages", "window")


def test_the_cab_can_translate_every_status_message_of_the_core():
    assert tuple(StatusMessage) == labels.STATUS_MESSAGES
