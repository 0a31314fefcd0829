"""Locations that know which balise group they were counted from (3.6.2, 3.6.4.3, 3.6.4.7)."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

ROUNDING_M = 1.0  # a place that is sent again may move by this much
COARSE_ROUNDING_M = 5.0  # and by this much at the coarsest Q_SCALE


@dataclass(eq=False, repr=False)
class Reference:
    """What all places that count from one balise group have in common.

    Only a group marked as unlinked is ever moved, or has a confidence interval of its own. That interval
    and the LRBG's grow alike, so they differ by a fixed amount.
    """

    location_m: float | None = None
    accuracy_m: float = 0.0
    drift_m: float = 0.0  # the odometry's doubt over all the way so far that linking has not measured
    moved_m: float = 0.0
    narrower_m: float = 0.0  # at each end
    in_use: bool = False


_THE_AXIS = Reference()


class Place(NamedTuple):
    given_m: float
    reference: Reference = _THE_AXIS

    @property
    def m(self) -> float:
        """On the axis, to be compared with the estimated front end."""
        return self.given_m + self.reference.moved_m

    @property
    def for_max_m(self) -> float:
        """To be compared with the max safe front end that counts from the LRBG."""
        return self.m + self.reference.narrower_m

    @property
    def for_min_m(self) -> float:
        """To be compared with a min safe end that counts from the LRBG."""
        return self.m - self.reference.narrower_m

    @property
    def is_at_its_group(self) -> bool:
        return self.given_m == self.reference.location_m

    def plus(self, distance_m: float) -> "Place":
        return Place(self.given_m + distance_m, self.reference)

    def mirrored(self) -> "Place":
        return Place(-self.m)

    def may_be(self, other: "Place") -> bool:
        """Whether both can be one spot on the track, given the doubt about the way between their groups."""
        mine, theirs, doubt_m = self.reference, other.reference, COARSE_ROUNDING_M
        if mine is not theirs and _THE_AXIS not in (mine, theirs):
            doubt_m += mine.accuracy_m + theirs.accuracy_m + abs(mine.drift_m - theirs.drift_m)
        return abs(self.m - other.m) <= doubt_m


FAR_BEHIND, FAR_AHEAD = Place(-inf), Place(inf)
