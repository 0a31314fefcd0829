"""Tasks and hints name what to touch. This says which soft key does the same."""

from dmi_app.cab.windows.frame_and_menus import WITH_QUESTION
from dmi_app.words import _, joined
from obu_core.controls import WindowId
from obu_core.screen import Display


def soft_key_hint(display: Display) -> str:
    if display.acknowledgement:
        return _("With soft keys, the key beside “Ack” acknowledges.")
    if window := display.window:
        if window.waiting:
            return ""
        if window.id in (WindowId.DATA_VIEW, WindowId.SYSTEM_VERSION):
            return _("With soft keys, the keys at the right turn the page and close the window.")
        if not window.fields:
            return _("With soft keys, F1 to F10 choose the line with that number.")
        to_accept = _("With soft keys, the key beside ↵ accepts a field.")
        to_complete = _("For Yes, press ▲ or ▼ until F3 says Yes.") if window.id in WITH_QUESTION else ""
        return joined((to_accept, to_complete))
    return joined(
        (
            _("With soft keys, Yes is at the right edge.") if display.track_ahead_free else "",
            _("With soft keys, F6 shows or hides the tunnel stopping area.")
            if display.symbols.tunnel
            else "",
            _("With soft keys, F7 shows or hides the limits.") if display.limits_toggle else "",
            _("With soft keys, F8 shows or hides the position.")
            if display.geographical_position_m is not None
            else "",
        )
    )
