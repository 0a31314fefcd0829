"""The balise group errors that are recorded and reported (3.16.4)."""

from enum import IntEnum
from typing import TYPE_CHECKING

from obu_core.position.train_position import GroupId

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class BaliseError(IntEnum):
    """Numbered as M_ERROR."""

    LINKING = 0
    LINKED_MESSAGE = 1
    UNLINKED_MESSAGE = 2
    DOUBLE_LINKING = 7
    DOUBLE_REPOSITIONING = 8

    def report(self, core: "Kernel", identity: GroupId | None) -> None:
        core.recorder.balise_error(identity, self)
        core.reports.add_error(self)
