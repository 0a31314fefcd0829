"""What the checks of balise groups tell the floors above."""

from enum import IntEnum
from typing import NamedTuple

from obu_core.position.train_position import GroupId


class BaliseError(IntEnum):
    """Numbered as M_ERROR."""

    LINKING = 0
    LINKED_MESSAGE = 1
    UNLINKED_MESSAGE = 2
    DOUBLE_LINKING = 7
    DOUBLE_REPOSITIONING = 8


class BaliseErrorFound(NamedTuple):
    """It is recorded and reported (3.16.4)."""

    error: BaliseError
    group: GroupId | None


class GroupLeftBehind(NamedTuple):
    """Linking no longer expects it, whether it was read or not."""

    group: GroupId
