"""The controls of the driver's desk as one table, for the Drive menu and the station."""

from collections.abc import Callable
from functools import partial
from math import ceil, floor
from typing import NamedTuple

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.horn_button import HornButton
from dmi_app.desk.running.subject import LineSubject
from dmi_app.words import _
from dmi_app.world.actions import (
    Action,
    SetCab,
    SetCruiseControl,
    SetDevice,
    SetDirection,
    SetLever,
    SetSwitch,
    StopAnswering,
    Switch,
)
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.equipment import Device
from obu_core.interfaces import Cab, Direction
from obu_core.terms import KMH, Level

NOTCHES = 5  # each way from coasting
_CRUISE_STEP_KMH = 5
_NEARLY_KMH = 1  # a speed this close to a step counts as that step


class Control(NamedTuple):
    label: str
    key: str
    hint: str
    operate: Callable[[Controller], None]
    is_on: Callable[[Simulation], bool] | None = None  # None: it has no state


def give(controller: Controller, *actions: Action) -> None:
    if all(map(controller.apply, actions)):
        controller.react()


def set_lever(controller: Controller, position: float) -> None:
    """A hand on the lever takes the train, and the DMI too, from the automatic driver."""
    if controller.simulation.dialogue:
        controller.apply(StopAnswering())
    controller.apply(SetLever(position))


def _move_lever(notches: int, controller: Controller) -> None:
    notch = round(controller.simulation.train.lever * NOTCHES) + notches
    set_lever(controller, max(-NOTCHES, min(NOTCHES, notch)) / NOTCHES)


def _is_cruising(simulation: Simulation) -> bool:
    return simulation.train.signals.set_speed_mps is not None


def _set_speed(steps: int, controller: Controller) -> None:
    """So many steps from the set speed, or else from the train's. With 0: the step at or below it."""
    simulation = controller.simulation
    train = simulation.train
    kmh = (train.signals.set_speed_mps or abs(train.speed_mps)) / KMH
    below, above = floor((kmh + _NEARLY_KMH) / _CRUISE_STEP_KMH), ceil((kmh - _NEARLY_KMH) / _CRUISE_STEP_KMH)
    step = max(1, (above if steps < 0 else below) + steps)
    set_kmh = min(step * _CRUISE_STEP_KMH, train.vehicle.max_kmh)
    if controller.apply(SetCruiseControl(set_kmh / 3.6)):  # the very number that a saved scenario reads
        give(controller, *([StopAnswering()] if controller.simulation.dialogue else []))


def _toggle_cruise_control(controller: Controller) -> None:
    if _is_cruising(controller.simulation):
        give(controller, SetCruiseControl(None))
    else:
        _set_speed(0, controller)


def _is_automatic(simulation: Simulation) -> bool:
    return simulation.governor is not None


def _toggle_automatic(controller: Controller) -> None:
    subject, simulation = controller.subject, controller.simulation
    if _is_automatic(simulation):
        set_lever(controller, simulation.train.lever)
    elif isinstance(subject, LineSubject):
        give(controller, subject.line.briefing, FollowLimits())
    else:
        rbc = next((peer for peer in simulation.radio.rbcs if not peer.infill_unit), None)
        give(controller, AnswerDmi(simulation.core.level or Level.L1, rbc=rbc), FollowLimits())


def _direction(direction: Direction, label: str, key: str, hint: str) -> Control:
    return Control(
        label,
        key,
        hint,
        lambda controller: give(controller, SetDirection(direction)),
        lambda simulation: simulation.train.signals.direction is direction,
    )


def _cab(cab: Cab, key: str) -> Control:
    def is_open(simulation: Simulation) -> bool:
        return simulation.train.signals.cab is cab

    def toggle(controller: Controller) -> None:
        give(controller, SetCab(Cab.NONE if is_open(controller.simulation) else cab))

    hint = _("Open or close the desk in cab $cab", cab=cab)
    return Control(_("Desk $cab", cab=cab), key, hint, toggle, is_open)


def _switch(switch: Switch, label: str, letter: str, hint: str) -> Control:
    def is_on(simulation: Simulation) -> bool:
        return bool(getattr(simulation.train.signals, switch))

    def toggle(controller: Controller) -> None:
        give(controller, SetSwitch(switch, not is_on(controller.simulation)))

    return Control(label, f"Ctrl+Shift+{letter}", hint, toggle, is_on)


def _device(device: Device, label: str, key: str, hint: str) -> Control:
    def is_on(simulation: Simulation) -> bool:
        return bool(getattr(simulation.train.equipment, device))

    def toggle(controller: Controller) -> None:
        give(controller, SetDevice(device, not is_on(controller.simulation)))

    return Control(label, key, hint, toggle, is_on)


def sound_horn(controller: Controller, on: bool) -> None:
    """For the press and the release of a button."""
    button = HornButton.of(controller)
    (button.press if on else button.release)()


def _tap_horn(controller: Controller) -> None:
    sound_horn(controller, True)
    sound_horn(controller, False)


LEVER = (
    Control(_("More power"), "W", _("Move the lever one notch towards power"), partial(_move_lever, 1)),
    Control(_("More brake"), "S", _("Move the lever one notch towards the brake"), partial(_move_lever, -1)),
    Control(_("Coast"), "X", _("Neither power nor brake"), partial(set_lever, position=0.0)),
    Control(_("Full brake"), "B", _("Apply the full service brake"), partial(set_lever, position=-1.0)),
)
CRUISE_CONTROL = Control(
    _("Cruise control"),
    "V",
    _("Holds the speed until you brake. It does not brake for a target"),
    _toggle_cruise_control,
    _is_cruising,
)
SET_SPEED = (
    Control(_("Lower set speed"), "Q", _("Lower set speed"), partial(_set_speed, -1)),
    Control(_("Higher set speed"), "E", _("Higher set speed"), partial(_set_speed, 1)),
)
AUTOMATIC = Control(
    _("Automatic driver"),
    "A",
    _("Follows the permitted speed and answers the DMI, until you touch the lever"),
    _toggle_automatic,
    _is_automatic,
)
DIRECTIONS = (
    _direction(Direction.BACKWARD, _("Backward"), "R", _("Set the direction controller to backward")),
    _direction(Direction.NEUTRAL, _("Neutral"), "N", _("Set the direction controller to neutral")),
    _direction(Direction.FORWARD, _("Forward"), "F", _("Set the direction controller to forward")),
)
CABS = (_cab(Cab.A, "D"), _cab(Cab.B, "Shift+D"))
SWITCHES = (
    _switch(Switch.POWERED, _("ETCS power"), "P", _("The power supply of the on-board")),
    _switch(Switch.SLEEPING, _("Sleeping"), "L", _("This engine is remote controlled by the leading one")),
    _switch(Switch.NON_LEADING, _("Non-leading"), "N", _("The train permits the Non Leading mode")),
    _switch(Switch.PASSIVE_SHUNTING, _("Passive shunting"), "H", _("The train permits passive shunting")),
    _switch(Switch.ISOLATED, _("Isolation"), "I", _("Cut the on-board off from the brakes")),
)
EQUIPMENT = (
    _device(Device.PANTOGRAPH, _("Pantograph"), "P", _("Raise or lower the pantograph")),
    _device(Device.MAIN_SWITCH, _("Main switch"), "M", _("Close or open the main power switch")),
    _device(Device.AIR_INTAKE, _("Air intake"), "I", _("Open or close the air conditioning intake")),
)
HORN = Control(
    _("Horn"),
    "H",
    _("Sounds for as long as you hold it"),
    _tap_horn,
    lambda simulation: simulation.train.equipment.horn,
)
GROUPS = (LEVER, (CRUISE_CONTROL, *SET_SPEED), (AUTOMATIC,), DIRECTIONS, (*EQUIPMENT, HORN), CABS, SWITCHES)
