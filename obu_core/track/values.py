"""The track as speed and distance monitoring is given it (3.13.2).

Locations are metres on one axis that grows in the train's orientation.
"""

from enum import Enum
from typing import NamedTuple

from obu_core.data_classes import frozen
from obu_core.train import SpecialBrake


class Restriction(NamedTuple):
    """A static speed restriction over a stretch of track (3.11.2.2)."""

    start_m: float
    end_m: float
    speed_mps: float
    source: str  # for explanations, such as "static speed profile"
    train_length_delay: bool = False
    is_tsr: bool = False  # its target uses the default gradient for TSR (3.13.4.1.3)


class Ceiling(NamedTuple):
    """A speed restriction that holds everywhere: of the train, the mode or the override."""

    speed_mps: float
    source: str


class Gradient(NamedTuple):
    start_m: float
    end_m: float
    per_mille: float  # uphill is positive


class Area(NamedTuple):
    start_m: float
    end_m: float


class Inhibited(Enum):
    """The track conditions that take a special brake away (3.13.2.3.4.1)."""

    POWER = "powerless section"
    REGENERATIVE = "regenerative brake"
    EDDY_CURRENT_SERVICE = "eddy current brake for service braking"
    EDDY_CURRENT_EMERGENCY = "eddy current brake for emergency braking"
    MAGNETIC_SHOE = "magnetic shoe brake"


class Inhibition(NamedTuple):
    """It has no end: as long as it is in use it reaches to the foot of every curve (3.13.5.1)."""

    start_m: float
    what: Inhibited


class Release(Enum):
    """The release speeds that the trackside does not give as a value (3.13.9.4.3)."""

    CALCULATED = "calculated on board"
    NATIONAL = "national value"


class Authority(NamedTuple):
    """The end of the movement authority: an LoA if `loa_speed_mps` is above zero, else EoA and SvL."""

    eoa_m: float
    svl_m: float
    loa_speed_mps: float = 0.0
    release: float | Release | None = None
    doubt_m: float = 0.0  # by which its confidence interval exceeds that of the `TrainState`, at each end


class TemporaryStop(NamedTuple):
    """A location supervised as an EoA without release speed: a mode profile or a level crossing."""

    eoa_m: float
    svl_m: float | None  # None: the SvL of the authority, if it has one
    source: str
    doubt_m: float = 0.0  # as in `Authority`


@frozen
class Track:
    """All that is supervised in the present mode. Give a new one only when something changes."""

    ceilings: tuple[Ceiling, ...] = ()
    restrictions: tuple[Restriction, ...] = ()
    gradients: tuple[Gradient, ...] = ()
    tsr_gradient_per_mille: float | None = None
    reduced_adhesion: tuple[Area, ...] = ()
    slippery_rail: bool = False
    inhibitions: tuple[Inhibition, ...] = ()
    active_brakes: SpecialBrake = SpecialBrake.ALL
    additional_brake_active: bool = True
    authority: Authority | None = None
    temporary_stops: tuple[TemporaryStop, ...] = ()
    sr_end_m: float | None = None
    # Front end to balise antenna in level 1, zero in levels 2 and 3 (3.13.9.4.8.2, 3.13.10.2.6 and 7).
    trip_offset_m: float = 0.0
