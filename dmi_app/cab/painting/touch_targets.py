"""What a finger can press."""

from enum import Enum, auto
from typing import NamedTuple

from dmi_app.cab.painting.areas import Area
from obu_core.controls import Button, Field
from obu_core.data_classes import frozen

DESK_ACKNOWLEDGEMENT = "Ack"  # the hard key that belongs to no area (DMI 5.4.1.2)


class Local(Enum):
    """Buttons that the on-board never hears of."""

    __hash__ = object.__hash__  # each frame hashes them, and that of Enum is slow

    SCALE_UP = auto()
    SCALE_DOWN = auto()
    HIDE_PLANNING = auto()
    SHOW_PLANNING = auto()
    NEXT = auto()
    PREVIOUS = auto()
    DELETE = auto()
    MORE = auto()
    UP = auto()  # soft keys: to the input field before
    DOWN = auto()
    ENTRY_COMPLETE = auto()  # the Yes below "... entry complete?"


@frozen
class Key:
    """A key of the keyboard on the screen: a digit, or a choice by its English value."""

    value: str


@frozen
class InputField:
    """Pressing it selects it. For the selected one it is the Enter button, which accepts its value."""

    field: Field


Target = Button | Local | Key | InputField


class Kind(Enum):
    """DMI 5.3.2.6"""

    __hash__ = object.__hash__

    UP = auto()
    DOWN = auto()
    REPEAT = auto()
    DELAY = auto()


class Control(NamedTuple):
    target: Target
    area: Area  # the sensitive one
    kind: Kind = Kind.UP
    enabled: bool = True
    label: Area | None = None  # of a soft key, whose `area` is its hard key

    @property
    def face(self) -> Area:
        """Where it is shown on the screen."""
        return self.label or self.area
