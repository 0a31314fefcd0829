"""What a level transition tells the floors above, besides `LevelEntered`."""

from typing import NamedTuple

from obu_core.track.buffer import Sets


class InformationReleased(NamedTuple):
    """It has waited in the transition buffer for this level (4.8.5.5)."""

    sets: Sets
