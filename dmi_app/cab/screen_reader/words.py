"""The words for what the cab shows as symbols and numbers. Only a screen reader gets them."""

from dmi_app.cab.painting.labels import BUTTONS, TITLES, _
from dmi_app.cab.painting.touch_targets import Local, Target
from obu_core.controls import Button, WindowId

CAB = _("ETCS driver display")
DARK = _("The display is dark")
SPEED = _("Speed")
PERMITTED_SPEED = _("Permitted speed")
TARGET_SPEED = _("Target speed")
TARGET_DISTANCE = _("Target distance")
RELEASE_SPEED = _("Release speed")
SET_SPEED = _("Set speed")
TIME_TO_INDICATION = _("Time to indication")
MODE = _("Mode")
LEVEL = _("Level")
ANNOUNCED = _("Announced")
BRAKE = _("Brake intervention")
TEXT = _("Text message")
WINDOW = _("Window")
WAITING = _("Please wait")
INVALID = _("not valid")
UNUSUAL = _("unusual")

# By the symbol of each mode or level, and those that announce it or ask to acknowledge it.
_MODES_AND_LEVELS = {
    "MO01 MO02": _("Shunting"),
    "MO04 MO05": _("Trip"),
    "MO06": _("Post Trip"),
    "MO07 MO08": _("On Sight"),
    "MO09 MO10": _("Staff Responsible"),
    "MO11": _("Full Supervision"),
    "MO12": _("Non-Leading"),
    "MO13": _("Stand By"),
    "MO14 MO15": _("Reversing"),
    "MO16 MO17": _("Unfitted"),
    "MO18": _("System Failure"),
    "MO19 MO20": _("National System"),
    "MO21 MO22": _("Limited Supervision"),
    "LE01 LE06 LE07": _("Level 0"),
    "LE02 LE08 LE09": _("Level NTC"),
    "LE03 LE10 LE11": _("Level 1"),
    "LE04 LE12 LE13": _("Level 2"),
    "LE05 LE14 LE15": _("Level 3"),
}
SYMBOLS = {symbol: name for symbols, name in _MODES_AND_LEVELS.items() for symbol in symbols.split()}

_WITHOUT_LABEL: dict[Target, str] = {
    Button.MAIN: TITLES[WindowId.MAIN],
    Button.OVERRIDE: TITLES[WindowId.OVERRIDE],
    Button.DATA_VIEW: TITLES[WindowId.DATA_VIEW],
    Button.SPECIAL: TITLES[WindowId.SPECIAL],
    Button.SETTINGS: TITLES[WindowId.SETTINGS],
    Button.LANGUAGE: TITLES[WindowId.LANGUAGE],
    Button.VOLUME: TITLES[WindowId.VOLUME],
    Button.BRIGHTNESS: TITLES[WindowId.BRIGHTNESS],
    Button.ACKNOWLEDGE: _("Acknowledge"),
    Button.TRACK_AHEAD_FREE: _("Confirm track ahead free"),
    Button.TOGGLE_LIMITS: _("Show or hide the limits"),
    Button.TOGGLE_GEOGRAPHICAL_POSITION: _("Geographical position"),
    Button.TOGGLE_TUNNEL: _("Tunnel stopping area"),
    Button.SCROLL_UP: _("Scroll up"),
    Button.SCROLL_DOWN: _("Scroll down"),
    Button.CLOSE: _("Close"),
    Local.SCALE_UP: _("Scale up"),
    Local.SCALE_DOWN: _("Scale down"),
    Local.HIDE_PLANNING: _("Hide the planning area"),
    Local.SHOW_PLANNING: _("Show the planning area"),
    Local.NEXT: _("Next page"),
    Local.PREVIOUS: _("Previous page"),
    Local.DELETE: _("Delete"),
    Local.UP: _("Previous field"),
    Local.DOWN: _("Next field"),
    Local.MORE: _("More"),
    Local.ENTRY_COMPLETE: _("Entry complete"),
}
TARGETS = dict([*BUTTONS.items(), *_WITHOUT_LABEL.items()])
