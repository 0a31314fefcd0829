"""How much one authority can tell, and how far it has to reach."""

from collections.abc import Sequence
from math import inf
from typing import NamedTuple, TypeVar

from dmi_app.lines.plan import Condition, ModeArea, Plan, value_at
from obu_core.terms import KMH

Area = TypeVar("Area", Condition, ModeArea)

AUTHORITY_M = 12_000  # as much as a train at 300 km/h needs, and some to spare
FURTHEST_M = 30_000  # so that any distance fits into 15 bits
BEYOND_RENEWAL_M = 200  # an authority should reach this far beyond the place where the next is given
_FASTEST_KMH = 300
_BRAKING_MPS2, _BRAKING_LAG_S = 0.45, 15


class Capacity(NamedTuple):
    """The most elements in each packet, all within Subset-040 4.3.2.1."""

    links: int
    gradients: int  # with the element that ends the profile
    speeds: int  # likewise
    conditions: int
    areas: int = 3


BY_BALISE = Capacity(links=12, gradients=30, speeds=22, conditions=12)  # four balises, with the fixed orders
BY_RADIO = Capacity(links=24, gradients=32, speeds=32, conditions=20)  # 500 bytes (Subset-040 4.2.2.1)


class Limit(NamedTuple):
    """Where an authority must end because of what it cannot tell."""

    location_m: float
    key: str  # the list of the file that has too many entries
    relief_m: float  # an authority from here on gets further


def area_limit(plan: Plan, conditions: Sequence[Condition], from_m: int, capacity: Capacity) -> Limit:
    """Mode areas and track conditions cannot be merged, so the first that does not fit ends the authority."""
    return min(
        _limit(overlapping(plan.areas, from_m, from_m + FURTHEST_M), capacity.areas, "areas"),
        _limit(overlapping(conditions, from_m, from_m + FURTHEST_M), capacity.conditions, "conditions"),
    )


def _limit(areas: Sequence[Area], most: int, key: str) -> Limit:
    if len(areas) <= most:
        return Limit(inf, key, inf)
    return Limit(areas[most].start_m, key, min(area.end_m for area in areas[: most + 1]))


def overlapping(areas: Sequence[Area], from_m: int, to_m: int) -> list[Area]:
    return [area for area in areas if area.end_m > from_m and area.start_m < to_m]


def braking_room_m(plan: Plan, location_m: int) -> int:
    """With this much authority ahead, a train at line speed need not slow down."""
    speed_mps = min(value_at(plan.speeds_kmh, location_m), _FASTEST_KMH) * KMH
    return max(BEYOND_RENEWAL_M, round(speed_mps**2 / (2 * _BRAKING_MPS2) + speed_mps * _BRAKING_LAG_S))
