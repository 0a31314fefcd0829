"""The soft key layout (DMI 6.3.1.6), and the places of the hard keys."""

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.layout import Layout
from dmi_app.cab.painting.touch_targets import DESK_ACKNOWLEDGEMENT, Control

# There is no area Z, so the screen begins where area A does.
_SCREEN = Area(0, 15, 640, 480)
_RIM, _KEY_SIDE = 6, 54

_LABELS = {
    **{f"F{column + 1}": Area(64 * column, 445, 64, 50) for column in range(10)},
    **{f"H{row + 2}": Area(600, 43 + 64 * row, 40, 64) for row in range(5)},
    "H7": Area(600, 363, 40, 82),
}
_AREAS = {
    **{name: area for name, area in AREAS.items() if name not in ("E4", "E9", "C8-E1")},
    **_LABELS,
    "E": Area(0, 365, 334, 80),
    "E3": Area(0, 415, 54, 30),
    "E5-E9": Area(54, 365, 234, 80),  # the texts, which have no E9 here
    "E10": Area(288, 365, 46, 40),
    "E11": Area(288, 405, 46, 40),
    "F": Area(0, 445, 640, 50),
    "G": Area(334, 315, 246, 130),
    **{name: AREAS[name]._replace(height=30) for name in ("G11", "G12", "G13")},
    "screen": _SCREEN,
    "window": Area(334, 15, 266, 430),
}


def _hard_key(name: str, label: Area) -> Area:
    """Centred on its label (6.3.1.9)."""
    if name.startswith("F"):
        return Area(label.x + (label.width - _KEY_SIDE) / 2, _SCREEN.bottom + _RIM, _KEY_SIDE, _KEY_SIDE)
    return Area(_SCREEN.right + _RIM, label.y + (label.height - _KEY_SIDE) / 2, _KEY_SIDE, _KEY_SIDE)


LAYOUT = Layout(
    screen=_SCREEN,
    casing=Area(-_RIM, _SCREEN.y - _RIM, 640 + 3 * _RIM + _KEY_SIDE, 480 + 3 * _RIM + _KEY_SIDE),
    areas=_AREAS,
    hard_keys={
        **{name: _hard_key(name, label) for name, label in _LABELS.items()},
        DESK_ACKNOWLEDGEMENT: Area(_SCREEN.right + _RIM, _SCREEN.bottom + _RIM, _KEY_SIDE, _KEY_SIDE),
    },
    track_ahead_free_y=100,
    view_label_width=176,
    choice_keys=10,
)


def on_key(name: str, control: Control) -> Control:
    """The same button as a soft key: pressed on the hard key, and labelled in the area of that name."""
    return control._replace(area=LAYOUT.hard_keys[name], label=_LABELS[name])
