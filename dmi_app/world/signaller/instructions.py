"""The European Instructions (TSI OPE, Appendix C2), and how long each of them holds."""

from enum import IntEnum
from math import inf
from typing import NamedTuple

from dmi_app.world.trackside.scenery import Crossing
from dmi_app.world.trackside.stop_points import stop_points_ahead
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.equipment import Device
from dmi_app.world.train.motion import Train
from obu_core.terms import Mode, modes

ON_SIGHT_KMH = 40  # each network sets its own highest speed for running on sight
_SAME_PLACE_M = 50.0  # places are dictated to 100 m
_UNUSED_FOR_M = 300.0  # a train that has gone this far under an authority had no need of its instruction
WITH_AUTHORITY = modes("FS LS OS")
_NEED_NONE = modes("UN SN SH")


class Order(IntEnum):
    PASS_EOA = 1
    GO_ON_AFTER_TRIP = 2
    STAND = 3
    REVOKE = 4
    SPEED = 5
    ON_SIGHT = 6
    START = 7
    PASS_CROSSING = 8
    POWER = 9


AUTHORITIES = frozenset((Order.PASS_EOA, Order.GO_ON_AFTER_TRIP, Order.START))


class Instruction(NamedTuple):
    """As it is dictated, or as the driver has taken it down."""

    order: Order
    train: str = ""  # the running number
    identifier: str = ""
    markers: tuple[str, ...] = ()  # the stop markers or signals that may be passed
    from_m: float | None = None  # where it begins; in 1, the end of authority if no marker stands there
    to_m: float | None = None
    speed_kmh: int | None = None
    exempt: bool = False  # from running on sight
    device: Device | None = None  # the pantograph to lower, or the main switch to open
    revokes: str = ""  # an identifier


BOXES = {  # of each form, after `train` and before `identifier`
    Order.PASS_EOA: ("markers", "from_m", "speed_kmh", "exempt"),
    Order.GO_ON_AFTER_TRIP: ("speed_kmh", "exempt"),
    Order.STAND: (),
    Order.REVOKE: ("revokes",),
    Order.SPEED: ("speed_kmh", "from_m", "to_m"),
    Order.ON_SIGHT: ("from_m", "to_m"),
    Order.START: ("markers", "speed_kmh", "exempt"),
    Order.PASS_CROSSING: ("from_m", "speed_kmh"),
    Order.POWER: ("device", "from_m", "to_m"),
}
NEEDED = {  # the boxes that may not stay empty
    Order.REVOKE: ("revokes",),
    Order.SPEED: ("speed_kmh", "from_m", "to_m"),
    Order.ON_SIGHT: ("from_m", "to_m"),
    Order.PASS_CROSSING: ("from_m",),
    Order.POWER: ("device", "from_m", "to_m"),
}


def differences(dictated: Instruction, written: Instruction) -> list[str]:
    """The boxes that were taken down wrongly."""
    boxes = ("order", "train", *BOXES[dictated.order], "identifier")
    return [box for box in boxes if not _agree(getattr(dictated, box), getattr(written, box))]


def _agree(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, int | float):
        return abs(one - other) < _SAME_PLACE_M
    if isinstance(one, tuple) and isinstance(other, tuple):
        return sorted(map(plain, one)) == sorted(map(plain, other))
    return plain(one) == plain(other) if isinstance(one, str) and isinstance(other, str) else one == other


def plain(name: str) -> str:
    return "".join(name.split()).casefold()


class Held(NamedTuple):
    """An instruction that lies on the desk."""

    instruction: Instruction
    given_ms: int
    given_m: float
    passes_m: float = -inf  # the last stop marker or signal that it lets the train pass
    ends_m: float = inf  # the first that it does not
    is_begun: bool = False  # the train has run without an authority on it

    @property
    def stretch(self) -> tuple[float, float]:
        """Where its speed and its other orders apply to the front."""
        order, from_m, to_m = self.instruction.order, self.instruction.from_m, self.instruction.to_m
        if order in AUTHORITIES or from_m is None:
            return -inf, inf
        if order is Order.PASS_CROSSING:
            return from_m - _SAME_PLACE_M, from_m + _SAME_PLACE_M
        return from_m, inf if to_m is None else to_m

    def is_for_crossing(self, crossing: Crossing) -> bool:
        low_m, high_m = self.stretch
        return self.instruction.order is Order.PASS_CROSSING and low_m <= crossing.start_m <= high_m


def put_on_the_desk(instruction: Instruction, now_ms: int, train: Train, track: Track) -> Held:
    held = Held(instruction, now_ms, train.front_m)
    if instruction.order not in AUTHORITIES:
        return held
    names = {plain(name) for name in instruction.markers}
    for point in stop_points_ahead(track, train.front_m):
        if plain(point.name) in names:
            held = held._replace(passes_m=point.location_m)
        elif point.bars_the_way:
            return held._replace(ends_m=point.location_m)
    return held


def as_time_passes(held: Held, mode: Mode, was: Mode, train: Train) -> Held | None:
    """None once it has been carried out, or is void."""
    order = held.instruction.order
    if order not in AUTHORITIES:
        # A speed holds until the whole train is through. At a crossing it is the front (B2 rule 7).
        end_m = train.front_m - train.length_m * (order is Order.SPEED)
        return None if end_m > held.stretch[1] else held
    if mode is not was and mode in (Mode.TR, Mode.SB, Mode.SH):
        return None
    if mode in WITH_AUTHORITY or mode in _NEED_NONE:
        is_needless = held.is_begun or (mode in WITH_AUTHORITY and was not in WITH_AUTHORITY)
        return (
            None if is_needless or train.front_m > max(held.given_m, held.passes_m) + _UNUSED_FOR_M else held
        )
    return held._replace(is_begun=True) if mode is Mode.SR and not held.is_begun else held
