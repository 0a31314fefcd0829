"""Instructions that name another train or marker, for the driver to query."""

import re
from zlib import crc32

from dmi_app.world.signaller.calls import Slip
from dmi_app.world.signaller.instructions import Instruction

_ONE_IN = 5


def chance(*causes: object) -> int:
    """The same causes always give the same number."""
    return crc32(repr(causes).encode()) >> 8


def slip_by_chance(number: int) -> Slip:
    return Slip.NONE if number % _ONE_IN else Slip.MARKER if number // _ONE_IN % 2 else Slip.TRAIN


def with_slip(instruction: Instruction, slip: Slip) -> Instruction:
    """One without a marker gets the wrong train."""
    if slip is Slip.MARKER and instruction.markers:
        return instruction._replace(markers=(_another(instruction.markers[0]), *instruction.markers[1:]))
    return instruction._replace(train=_another(instruction.train)) if slip is not Slip.NONE else instruction


def _another(name: str) -> str:
    other, count = re.subn(r"\d(?=\D*$)", lambda digit: str((int(digit[0]) + 3) % 10), name)
    return other if count else f"{name}2"
