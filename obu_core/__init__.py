"""The ETCS on-board: pure, deterministic, and driven by `Onboard.step`.

The names in `__all__` are the promised interface (docs/embedding.md). The submodules are not.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from obu_core.configuration import Configuration
    from obu_core.controls import Button, Field
    from obu_core.interfaces import (
        BaliseTelegram,
        Cab,
        Connected,
        ConnectRequest,
        Direction,
        Disconnected,
        DisconnectRequest,
        Enter,
        Inputs,
        LoopMessage,
        Odometry,
        Outputs,
        Peer,
        Press,
        RadioMessage,
        Registered,
        RegisterRequest,
        TrainDataChanged,
        TrainSignals,
    )
    from obu_core.onboard import Onboard
    from obu_core.terms import Level, Mode
    from obu_core.train import TrainData

__all__ = [
    "BaliseTelegram",
    "Button",
    "Cab",
    "Configuration",
    "ConnectRequest",
    "Connected",
    "Direction",
    "DisconnectRequest",
    "Disconnected",
    "Enter",
    "Field",
    "Inputs",
    "Level",
    "LoopMessage",
    "Mode",
    "Odometry",
    "Onboard",
    "Outputs",
    "Peer",
    "Press",
    "RadioMessage",
    "RegisterRequest",
    "Registered",
    "TrainData",
    "TrainDataChanged",
    "TrainSignals",
]

_HOMES = ("terms", "train", "configuration", "controls", "interfaces", "onboard")


def __getattr__(name: str) -> object:
    """Imports on first use, so that the cab can paint before the whole core is loaded."""
    if name in __all__:
        for home in _HOMES:
            module = import_module(f"{__name__}.{home}")
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
