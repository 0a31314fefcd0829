"""The hover help where that of the touch screen speaks of touching."""

from dmi_app.cab.input import help_texts as touch
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.words import _
from obu_core.controls import WindowId

_TUNNEL = _("Tunnel stopping area: in an emergency, this is a place to stop. F6 shows or hides it.")
_POSITION = _("Geographical position: the track kilometre. F8 shows or hides it.")
_PLANNING = _("Planning area: this key shows or hides it.")

REWORDED: dict[str, str] = {
    **dict.fromkeys((touch.SYMBOLS[symbol] for symbol in ("TC36", "TC37", "DR05")), _TUNNEL),
    touch.SYMBOLS["DR03"]: _POSITION,
    touch.BUTTONS[Local.HIDE_PLANNING]: _PLANNING,
    touch.BUTTONS[Local.SHOW_PLANNING]: _PLANNING,
    touch.WINDOWS[WindowId.MAIN]: _(
        "A menu. Press the key under a number. Dark lines are not available now."
    ),
    touch.WINDOWS[WindowId.VALIDATE_TRAIN_DATA]: _(
        "Check the values, answer with F7 or F8, and accept the answer with the Enter key at the right."
    ),
    touch.ENTRY: _(
        "Enter a value with the keys below the screen, and accept it with the Enter key at the right. "
        "If the window asks whether the entry is complete, press Up or Down until F3 says Yes."
    ),
    touch.FIELD: _("This Enter key accepts the value of the selected field."),
    touch.HOW_TO_TOGGLE_LIMITS: "",
    touch.HOW_TO_ACKNOWLEDGE: "",
}
