"""The base of the on-board's functions."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Part:
    """One function of the on-board, with its own state. It reaches the others through the kernel."""

    def __init__(self, core: "Kernel") -> None:
        self.core = core
