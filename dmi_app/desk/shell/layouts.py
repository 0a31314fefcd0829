"""Where the panels stand for a trainee, a trainer and a reviewer, until the user moves them."""

from typing import NamedTuple


class Layout(NamedTuple):
    """Three groups of tabs. A panel that is in none of them joins the upper one."""

    upper: tuple[str, ...]
    lower: tuple[str, ...]
    under_cab: tuple[str, ...]
    shown: frozenset[str]
    under_cab_share: float = 0.0  # of the window's height; 0: as low as it can be


_TOOLS = ("scenario", "lesson", "inject", "faults", "why", "stored")
_TRACES = ("speed", "log", "messages", "records")

LAYOUTS = {
    "Trainee": Layout(_TOOLS, _TRACES, ("driving",), frozenset({"scenario", "speed", "log"})),
    "Trainer": Layout(_TOOLS, _TRACES, ("driving",), frozenset({*_TOOLS, *_TRACES, "driving"})),
    "Review": Layout(
        _TOOLS,
        ("log", "messages", "records"),
        ("speed", "driving"),
        frozenset({"scenario", "why", "stored", *_TRACES}),
        under_cab_share=0.34,
    ),
}
FIRST_LAYOUT = "Trainee"
