"""A walk through all the windows of the real on-board: the ring and the demonstration reach every input."""

import copy

import pytest

from dmi_app.cab.input.demonstration import beats_for, next_control
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.data_entry import choices_of
from dmi_app.cab.windows.frame_and_menus import VALIDATED_BY
from obu_core.configuration import TrainDataEntry
from obu_core.controls import Button, Field, Keyboard, WindowId
from obu_core.interfaces import Enter, Press
from obu_core.screen import AcknowledgementArea, Symbols
from tests.dmi_app.cab.states import MAIN, planned, with_texts
from tests.obu_core.bench import national_values, train_in
from tests.obu_core.cab import awake

pytestmark = pytest.mark.usefixtures("qapp")


def showing(display):
    panel = Panel()
    panel.set_soft_keys(True)
    panel.show(display, 0)
    return panel


def follow_the_ring(panel, wanted):
    for step in range(60):
        scene = panel.scene(0)
        control = next_control(wanted, panel, scene)
        assert control, wanted
        assert control.enabled
        assert [it for it in scene.controls if it.area == control.area] == [control]
        assert control.area in scene.layout.hard_keys.values()
        if given := panel.activate(control.target, step / 100):
            return given
    raise AssertionError(f"the ring never arrives at {wanted}")


def demonstrate(panel, wanted):
    """Returns the last thing pressed."""
    for beat in beats_for(wanted, panel, panel.scene(0)):
        panel.entry, panel.view_page = beat.entry or panel.entry, beat.view_page or 0
        assert panel.scene(0).control_of(beat.target), beat
    return beat.target


def values_of(field):
    if choices := choices_of(field):
        return [choice.value for choice in choices if choice.enabled]
    if field.keyboard is Keyboard.ALPHANUMERIC:
        return ["b10z"]
    return [str((field.operational_range or field.technical_range or range(90))[-1])]


def an_entry(window):
    return Enter(tuple((field.field, field.value or values_of(field)[0]) for field in window.fields))


def inputs_of(window):
    yield from (Press(button) for button, enabled in window.buttons if enabled)
    for field in window.fields:
        for value in values_of(field):
            yield Enter(tuple((dict(an_entry(window).values) | {field.field: value}).items()))


def walk(bench, seen):
    """Collects one display for each window and set of fields."""
    window = bench.display.window
    key = window and (window.id, window.buttons, tuple(field.field for field in window.fields))
    if key in seen:
        return
    seen[key] = bench.display
    menus = (Button.MAIN, Button.OVERRIDE, Button.DATA_VIEW, Button.SPECIAL, Button.SETTINGS)
    buttons = [button for button, enabled in window.buttons if enabled] if window else menus
    ways = [Press(button) for button in buttons if button is not Button.CLOSE]
    if window and (window.id in VALIDATED_BY or window.id is WindowId.LEVEL):
        ways.append(an_entry(window))
    for way in ways:
        further = copy.deepcopy(bench)
        further.do(way)
        further.wait(0.3)
        walk(further, seen)


def all_windows(baseline):
    running = train_in("L2", "SR", baseline=baseline)
    running.balise(national_values("Q_NVDRIVER_ADHES: 1"))
    starting = [awake(baseline=baseline, train_data_entry=TrainDataEntry.SWITCHABLE) for _ in range(2)]
    starting[0].enter(level="Level 2")
    starting[0].until(lambda: not starting[0].display.window.waiting)
    starting[1].enter(level="Level 1")
    starting[1].press("close")
    starting[1].select("settings", "set_vbc")
    starting[1].enter(vbc_code="1000000")
    starting[1].enter(confirm="Yes")
    starting[1].press("close")
    seen = {}
    for bench in (running, *starting):
        walk(bench, seen)
        seen.pop(None, None)
    return list(seen.values())


@pytest.mark.parametrize(
    ("baseline", "lacks"), [("3.4.0", WindowId.RADIO_DATA), ("3.6.0", WindowId.RBC_CONTACT)]
)
def test_every_input_of_every_window_is_reached(baseline, lacks):
    displays = all_windows(baseline)
    assert set(WindowId) - {it.window.id for it in displays} == {lacks}
    assert set(Field) - {field.field for it in displays for field in it.window.fields} == {
        Field.SYSTEM_VERSION
    }
    for display in displays:
        for wanted in inputs_of(display.window):
            panel = showing(display)
            if isinstance(wanted, Press) and panel.scene(0).control_of(Local.NEXT):
                panel.activate(Local.NEXT, 0)  # where Close is not shown
            demonstrate(copy.copy(panel), wanted)
            assert follow_the_ring(panel, wanted) == wanted


@pytest.mark.parametrize("button", list(Button)[: list(Button).index(Button.CLOSE)])
def test_every_button_of_the_default_window_is_reached(button):
    display = planned()._replace(
        symbols=Symbols(tunnel="TC36"),
        limits_toggle=True,
        geographical_position_m=1,
        track_ahead_free=True,
        acknowledgement=AcknowledgementArea.BRAKE,
        texts=with_texts(*"abcdef").texts,
    )
    panel = showing(display)
    panel.activate(Button.SCROLL_DOWN, 0)
    assert demonstrate(panel, Press(button)) is button
    assert follow_the_ring(panel, Press(button)) == Press(button)
    behind_a_menu = follow_the_ring(showing(display._replace(window=MAIN.window)), Press(button))
    assert behind_a_menu == Press(button if button is Button.ACKNOWLEDGE else Button.CLOSE)
