"""The train's position, its LRBG and its confidence interval (3.6.1, 3.6.4).

All locations lie on one axis that grows in the train's orientation. A relocation moves the train on
that axis, so nothing stored has to be rewritten.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from obu_core.inspection import Location
from obu_core.part import Part
from obu_core.terms import modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

GroupId = tuple[int, int]  # NID_C, NID_BG

REMEMBERED_LRBGS = 8  # 3.6.2.2.2 c
_ENGINE_ONLY = modes("SL NL PS")  # 4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4


def packed(identity: tuple[int, int]) -> int:
    """An ETCS identity as one number, as in NID_LRBG."""
    return identity[0] << 14 | identity[1]


@dataclass
class Group:
    """A balise group that the train has passed. Directions are +1 along the axis and -1 against it."""

    identity: GroupId
    location_m: float
    nominal: int  # its nominal direction; 0 while it has no co-ordinate system
    passed: int
    accuracy_m: float
    odometer_m: float
    doubt_m: float  # the odometry's reading when it was passed
    previous: GroupId | None = None  # the "previous LRBG" of a single balise (3.4.2.3.3)
    approach: int = 0  # the direction from that previous LRBG to this one
    ambiguous: bool = False  # reported with different previous LRBGs (3.4.2.3.3.8)

    def mirror(self) -> None:
        self.location_m, self.nominal = -self.location_m, -self.nominal
        self.passed, self.approach = -self.passed, -self.approach


class TrainPosition(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.orientation = 1
        self.lrbg: Group | None = None
        self.valid = False
        self.reported: list[Group] = []
        self.antenna_m = core.configuration.antenna_to_cab_a_m  # from the front end
        self.front_m = self.min_front_m = self.max_front_m = self.min_rear_m = 0.0
        self.length_m = core.configuration.engine_length_m
        self._offset_m = 0.0
        self._doubt_offset_m = 0.0

    def update(self) -> None:
        odometry = self.core.odometry
        self.front_m = front_m = self._offset_m + self.orientation * odometry.position_m + self.antenna_m
        doubt_m = abs(odometry.doubt_m + self._doubt_offset_m)
        self.max_front_m = front_m + doubt_m
        self.min_front_m = front_m - doubt_m
        self.min_rear_m = front_m - doubt_m - self.length_m

    def update_length(self) -> None:
        train = self.core.data.train.value
        whole_train = train is not None and self.core.mode not in _ENGINE_ONLY
        self.length_m = train.length_m if train and whole_train else self.core.configuration.engine_length_m
        self.update()

    def antenna_at(self, odometer_m: float) -> float:
        return self._offset_m + self.orientation * odometer_m

    def doubt_at(self, odometry_doubt_m: float) -> float:
        return abs(odometry_doubt_m + self._doubt_offset_m)

    def take_as_lrbg(self, group: Group) -> None:
        """3.6.4.3: the train is put where the group says it is."""
        last = self.lrbg if self.valid else None
        if last is not None and last.identity == group.identity:
            group.previous, group.approach = last.previous, last.approach  # 3.4.2.3.3.5
            group.nominal = group.nominal or last.nominal
        elif last is not None and last.passed == group.passed:  # 3.4.2.3.3.4
            group.previous, group.approach = last.identity, group.passed
        self.lrbg = group
        self.valid = True
        self._offset_m = group.location_m - self.orientation * group.odometer_m
        self.measure_from(group)

    def measure_from(self, group: Group) -> None:
        """Starts the confidence interval afresh (3.6.4.2)."""
        self._doubt_offset_m = group.accuracy_m - group.doubt_m
        self.update()

    def note_reported(self) -> None:
        lrbg = self.lrbg
        if lrbg is None or (self.reported and self.reported[-1] is lrbg):
            return
        for earlier in self.reported:
            if earlier.identity == lrbg.identity and (earlier.previous != lrbg.previous or earlier.ambiguous):
                lrbg.ambiguous = True
        others = [group for group in self.reported if group.identity != lrbg.identity]
        self.reported = [*others, lrbg][-REMEMBERED_LRBGS:]

    def find(self, nid_lrbg: int) -> Group | None:
        """The group that a radio message refers to (3.6.2.2.2 c)."""
        if not self.valid:
            return None
        for group in (self.lrbg, *reversed(self.reported)):
            if group is not None and packed(group.identity) == nid_lrbg:
                return group
        return None

    def invalidate(self) -> None:
        self.valid = False

    def forget(self) -> None:
        self.lrbg = None
        self.valid = False
        self.reported = []
        self._doubt_offset_m = -self.core.odometry.doubt_m
        self.update()

    def forget_if_invalid(self) -> None:
        if not self.valid:
            self.forget()

    def turn(self) -> None:
        """The other cab is now the front (3.6.1.5, 5.12.2.5)."""
        self.orientation = -self.orientation
        self._offset_m = -self._offset_m
        fitted = self.core.configuration
        self.antenna_m = fitted.antenna_to_cab_a_m if self.orientation > 0 else fitted.antenna_to_cab_b_m
        unreported = [] if self.lrbg is None or any(g is self.lrbg for g in self.reported) else [self.lrbg]
        for group in (*self.reported, *unreported):
            group.mirror()
        self.update()

    def ahead(self, location_m: float) -> str:
        """A location in words, as seen from the front end."""
        distance_m = location_m - self.front_m
        return f"{abs(distance_m):.0f} m {'ahead' if distance_m >= 0 else 'behind the front'}"

    def location(self) -> Location:
        lrbg = self.lrbg
        identity, lrbg_m = (lrbg.identity, lrbg.location_m) if lrbg else (None, None)
        return Location(self.front_m, self.min_front_m, self.max_front_m, self.orientation, identity, lrbg_m)
