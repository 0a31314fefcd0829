"""The train's position, its LRBG and its confidence interval (3.6.1, 3.6.4).

All locations lie on one axis that grows in the train's orientation. A relocation moves the train on
that axis, so nothing stored has to be rewritten. What groups marked as unlinked have sent moves with it.
"""

from collections.abc import Mapping
from dataclasses import field
from enum import IntEnum, auto

from obu_core.data_classes import mutable
from obu_core.inspection import Location
from obu_core.position.place import Place, Reference
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import modes

GroupId = tuple[int, int]  # NID_C, NID_BG

_REMEMBERED_LRBGS = 8  # 3.6.2.2.2 c
_ENGINE_ONLY = modes("SL NL PS")  # 4.4.6.1.4, 4.4.15.1.3, 4.4.20.1.4


def packed(identity: tuple[int, int]) -> int:
    """An ETCS identity as one number, as in NID_LRBG."""
    return identity[0] << 14 | identity[1]


class TrainEnd(IntEnum):
    """The estimated front end, and the safe ends of 3.6.4.4."""

    FRONT = auto()
    MAX_FRONT = auto()
    MIN_FRONT = auto()
    MIN_REAR = auto()


FRONT, MAX_FRONT, MIN_FRONT, MIN_REAR = TrainEnd


@mutable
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
    announced_by: Reference | None = None  # of the linking that has given its location
    reference: Reference = field(default_factory=Reference, compare=False)

    def place(self, distance_m: float) -> Place:
        """For information that counts from this group."""
        reference = self.reference
        reference.location_m, reference.accuracy_m = self.location_m, self.accuracy_m
        reference.in_use = True
        return Place(self.location_m + distance_m, reference)

    def orient(self, nominal: int) -> None:
        """A co-ordinate system that it has is kept."""
        self.nominal = self.nominal or nominal

    def mirror(self) -> None:
        self.location_m, self.nominal = -self.location_m, -self.nominal
        self.passed, self.approach = -self.passed, -self.approach


class TrainPosition:
    def __init__(self, situation: Situation, data: MissionData) -> None:
        self._situation, self._data = situation, data
        self.time_ms = 0  # when the train was here
        self.lrbg: Group | None = None
        self.valid = False
        self.reported: list[Group] = []
        self.antenna_m = situation.configuration.antenna_to_cab_a_m  # from the front end
        self.front_m = self.min_front_m = self.max_front_m = self.min_rear_m = 0.0
        self.length_m = situation.configuration.engine_length_m
        self._offset_m = self._doubt_offset_m = 0.0
        self.unlinked: list[Group] = []  # passed since the LRBG
        self.changes = 0

    def update(self) -> None:
        situation = self._situation
        self.time_ms, odometry = situation.now_ms, situation.odometry
        self.front_m = front_m = self._offset_m + situation.orientation * odometry.position_m + self.antenna_m
        doubt_m = abs(odometry.doubt_m + self._doubt_offset_m)
        self.max_front_m = front_m + doubt_m
        self.min_front_m = front_m - doubt_m
        self.min_rear_m = front_m - doubt_m - self.length_m

    def update_length(self) -> None:
        train = None if self._situation.mode in _ENGINE_ONLY else self._data.train.value
        self.length_m = train.length_m if train else self._situation.configuration.engine_length_m
        self.update()

    def antenna_at(self, odometer_m: float) -> float:
        return self._offset_m + self._situation.orientation * odometer_m

    def doubt_at(self, odometry_doubt_m: float) -> float:
        return abs(odometry_doubt_m + self._doubt_offset_m)

    def beyond_m(self, end: TrainEnd, place: Place) -> float:
        """How far that end is beyond the place, by the confidence interval that belongs to the place."""
        given_m, reference = place
        place_m = given_m + reference.moved_m
        if end is FRONT:
            return self.front_m - place_m
        if end is MAX_FRONT:
            return self.max_front_m - (place_m + reference.narrower_m)
        return (self.min_front_m if end is MIN_FRONT else self.min_rear_m) - (place_m - reference.narrower_m)

    @property
    def narrowest_m(self) -> float:
        """By how much the narrowest confidence interval in use is narrower than the LRBG's, at each end."""
        return max([0.0, *(g.reference.narrower_m for g in self.unlinked if g.reference.in_use)])

    def counted_from(self, place: Place) -> Group | None:
        """The group at which the place's confidence interval starts."""
        for group in self.unlinked:
            if group.reference is place.reference:
                return self.unlinked[-1]
        return self.lrbg

    def pass_unlinked(self, group: Group) -> None:
        """3.6.4.7.1, 3.6.4.7.2: one additional interval, from the last such group, serves them all."""
        group.reference.drift_m = self._drift_m(group)
        self.unlinked = [*(earlier for earlier in self.unlinked if earlier.reference.in_use), group]
        if self.lrbg is None:
            self._doubt_offset_m = group.accuracy_m - group.doubt_m
        self._compare_intervals()
        self.changes += 1

    def take_as_lrbg(self, group: Group) -> None:
        """3.6.4.3: the train is put where the group says it is."""
        group.reference.drift_m = self._drift_m(group)
        last = self.lrbg if self.valid else None
        if last is not None and last.identity == group.identity:
            group.previous, group.approach = last.previous, last.approach  # 3.4.2.3.3.5
            group.orient(last.nominal)
        elif last is not None and last.passed == group.passed:  # 3.4.2.3.3.4
            group.previous, group.approach = last.identity, group.passed
        self.lrbg, self.valid = group, True
        correction_m = group.location_m - self.antenna_at(group.odometer_m)
        if any(unlinked.reference is group.announced_by for unlinked in self.unlinked):  # 3.6.4.3 a
            correction_m = 0.0
        for unlinked in self.unlinked:  # 3.6.4.3 b: only the distance run since then is known
            unlinked.reference.moved_m, unlinked.reference.narrower_m = correction_m, 0.0
        self.unlinked = []
        self._offset_m = group.location_m - self._situation.orientation * group.odometer_m
        self.measure_from(group, group.accuracy_m)

    def take_distances(self, reference: Group, between: Mapping[GroupId, float], shift_m: float) -> None:
        """3.6.4.3 a: moves an older reference, and the groups that its linking puts before the LRBG."""
        reference.location_m += shift_m
        for identity, location_m in between.items():
            group = self.find(packed(identity))
            if group is not None and group is not reference:
                group.location_m = location_m + shift_m

    def measure_from(self, group: Group, accuracy_m: float) -> None:
        """Starts the confidence interval afresh (3.6.4.2)."""
        group.accuracy_m = accuracy_m
        self._doubt_offset_m = group.accuracy_m - group.doubt_m
        self._compare_intervals()
        self.changes += 1

    def note_reported(self) -> None:
        lrbg = self.lrbg
        if lrbg is None or (self.reported and self.reported[-1] is lrbg):
            return
        for earlier in self.reported:
            if earlier.identity == lrbg.identity and (earlier.previous != lrbg.previous or earlier.ambiguous):
                lrbg.ambiguous = True
        others = [group for group in self.reported if group.identity != lrbg.identity]
        self.reported = [*others, lrbg][-_REMEMBERED_LRBGS:]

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

    def revalidate(self) -> None:
        self.valid = self.lrbg is not None

    def forget(self) -> None:
        self.lrbg, self.valid, self.reported = None, False, []
        self._doubt_offset_m = -self._situation.odometry.doubt_m
        self._compare_intervals()

    def forget_if_invalid(self) -> None:
        if not self.valid:
            self.forget()

    def turn(self) -> None:
        """The other cab is now the front (3.6.1.5, 5.12.2.5)."""
        self._offset_m = -self._offset_m
        fitted, cab_a_leads = self._situation.configuration, self._situation.orientation > 0
        self.antenna_m = fitted.antenna_to_cab_a_m if cab_a_leads else fitted.antenna_to_cab_b_m
        unreported = [] if self.lrbg is None or any(g is self.lrbg for g in self.reported) else [self.lrbg]
        for group in (*self.reported, *unreported):
            group.mirror()
        self.update()
        self.changes += 1

    def ahead(self, location_m: float) -> str:
        """A location in words, as seen from the front end."""
        distance_m = location_m - self.front_m
        return f"{abs(distance_m):.0f} m {'ahead' if distance_m >= 0 else 'behind the front'}"

    def location(self) -> Location:
        lrbg, orientation = self.lrbg, self._situation.orientation
        identity, lrbg_m = (lrbg.identity, lrbg.location_m) if lrbg else (None, None)
        return Location(self.front_m, self.min_front_m, self.max_front_m, orientation, identity, lrbg_m)

    def _drift_m(self, group: Group) -> float:
        if (lrbg := self.lrbg) is None:
            return 0.0
        return lrbg.reference.drift_m + (0.0 if group.announced_by else group.doubt_m - lrbg.doubt_m)

    def _compare_intervals(self) -> None:
        for group in self.unlinked:
            last = self.unlinked[-1]
            group.reference.narrower_m = self._doubt_offset_m - (last.accuracy_m - last.doubt_m)
        self.update()
