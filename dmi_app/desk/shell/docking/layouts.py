"""Where the panels stand for a trainee, a trainer and a reviewer, until the user moves them."""

from typing import NamedTuple


class Layout(NamedTuple):
    """Three groups of tabs. A panel that is in none of them joins the upper one."""

    upper: tuple[str, ...]
    lower: tuple[str, ...]
    under_cab: tuple[str, ...]
    shown: frozenset[str]
    has_overlay: bool = True


_TOOLS = ("scenario", "lesson", "inject", "signaller", "faults", "why", "stored")
_TRACES = ("speed", "log", "messages", "records")

LAYOUTS = {
    "Trainee": Layout(_TOOLS, _TRACES, (), frozenset(), has_overlay=False),
    "Trainer": Layout(_TOOLS, _TRACES, (), frozenset({*_TOOLS, *_TRACES})),
    "Review": Layout(
        _TOOLS,
        ("log", "messages", "records"),
        ("speed",),
        frozenset({"scenario", "why", "stored", *_TRACES}),
    ),
}
FIRST_LAYOUT = "Trainee"
STATE_VERSION = 2  # of what Qt stores for a layout
