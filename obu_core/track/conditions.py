"""The track conditions that are stored (3.12.1), and what they mean for radio and brakes."""

from bisect import insort
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from math import inf
from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information
from obu_core.acceptance.kinds import Kind
from obu_core.fixed_values import TRACK_CONDITION_LINGER_MS
from obu_core.inspection import Entry
from obu_core.interfaces import ConditionAhead, Topic
from obu_core.language import Packet, Record
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.supervision.values import Inhibited, Inhibition
from obu_core.terms import RADIO_LEVELS
from obu_core.track.profile import areas, leaves_remnant, replaced_from

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class ConditionType(StrEnum):
    """The first eleven stand in the order of M_TRACKCOND."""

    NON_STOPPING = "non stopping area"
    TUNNEL_STOPPING = "tunnel stopping area"
    HORN = "sound horn"
    PANTOGRAPH = "lower pantograph"
    RADIO_HOLE = "radio hole"
    AIR_TIGHTNESS = "air tightness"
    REGENERATIVE_BRAKE = "no regenerative brake"
    EDDY_CURRENT_SERVICE = "no eddy current brake for service braking"
    MAGNETIC_SHOE_BRAKE = "no magnetic shoe brake"
    MAIN_SWITCH = "neutral section"
    EDDY_CURRENT_EMERGENCY = "no eddy current brake for emergency braking"
    TRACTION_SYSTEM = "change of traction system"
    CURRENT = "change of allowed current"
    METAL_MASSES = "big metal masses"
    PLATFORM = "station platform"


_OF_PACKET_68 = tuple(ConditionType)[:11]
STOPPING_AND_HORN = _OF_PACKET_68[:3]
POWERLESS = (ConditionType.PANTOGRAPH, ConditionType.MAIN_SWITCH)
_NOT_FOR_THE_TRAIN = (*STOPPING_AND_HORN, ConditionType.RADIO_HOLE, ConditionType.METAL_MASSES)  # 3.12.1.5 b
_DETAILS = {
    ConditionType.TRACTION_SYSTEM: ("M_VOLTAGE", "NID_CTRACTION"),
    ConditionType.CURRENT: ("M_CURRENT",),
    ConditionType.PLATFORM: ("M_PLATFORM", "Q_PLATFORM"),
}
_INHIBITS = {
    ConditionType.PANTOGRAPH: Inhibited.POWER,
    ConditionType.MAIN_SWITCH: Inhibited.POWER,
    ConditionType.REGENERATIVE_BRAKE: Inhibited.REGENERATIVE,
    ConditionType.EDDY_CURRENT_SERVICE: Inhibited.EDDY_CURRENT_SERVICE,
    ConditionType.EDDY_CURRENT_EMERGENCY: Inhibited.EDDY_CURRENT_EMERGENCY,
    ConditionType.MAGNETIC_SHOE_BRAKE: Inhibited.MAGNETIC_SHOE,
}
# By packet: the type, and the variable that gives a location without length.
_AT_A_LOCATION = {39: (ConditionType.TRACTION_SYSTEM, "D_TRACTION"), 40: (ConditionType.CURRENT, "D_CURRENT")}
_OVER_AREAS = {67: (ConditionType.METAL_MASSES, "areas"), 69: (ConditionType.PLATFORM, "platforms")}


@dataclass
class Condition:
    type: ConditionType
    start_m: float
    end_m: float
    row: Record
    announced: bool = False
    left_ms: float = inf  # when the min safe rear end passed the end

    @property
    def details(self) -> tuple[tuple[str, int], ...]:
        return tuple((name, self.row[name]) for name in _DETAILS.get(self.type, ()) if name in self.row)

    def is_continued_by(self, other: "Condition") -> bool:
        alike = (self.type, self.details) == (other.type, other.details)
        return alike and self.end_m == other.start_m and self.left_ms == inf


class TrackConditions(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.stored: list[Condition] = []
        self.in_radio_hole = False

    def store(self, info: Information) -> str:
        packet = info.record
        assert isinstance(packet, Packet)
        if packet.number in _AT_A_LOCATION:  # 3.7.3.1 e
            kind, distance = _AT_A_LOCATION[packet.number]
            at_m = info.origin.at(packet.distance_m(distance))
            self._remove(lambda condition: condition.type is kind)
            new = [Condition(kind, at_m, at_m, packet)]
        elif packet.number in _OVER_AREAS:
            kind, rows = _OVER_AREAS[packet.number]
            given = areas(packet.rows(rows), info.origin, "D_TRACKCOND", "L_TRACKCOND")
            self.cut(replaced_from(info, given), (kind,))
            new = [Condition(kind, *area) for area in given]
        else:
            new = self._replace_general(info)
        for condition in new:
            self._add(condition)
        position = self.core.position
        return ", ".join(f"{c.type} {position.ahead(c.start_m)}" for c in new) or "back to the initial state"

    def cut(self, location_m: float, types: tuple[ConditionType, ...] = tuple(ConditionType)) -> None:
        self._remove(lambda condition: condition.type in types and condition.start_m >= location_m)
        self._remove(lambda c: c.type in types and leaves_remnant(c.start_m, c.end_m, location_m))
        for condition in self.stored:
            if condition.type in types:
                condition.end_m = min(condition.end_m, location_m)

    def clear_general(self) -> None:
        self._remove(lambda c: c.type not in STOPPING_AND_HORN and c.type is not ConditionType.METAL_MASSES)

    def clear_stopping_and_horn(self) -> None:
        self._remove(lambda condition: condition.type in STOPPING_AND_HORN)

    def clear_metal_masses(self) -> None:
        self._remove(lambda condition: condition.type is ConditionType.METAL_MASSES)

    def update(self) -> None:
        if not self.stored and not self.in_radio_hole:
            return
        core, position = self.core, self.core.position
        in_hole = expired = False
        for condition in self.stored:
            if condition.start_m > position.max_front_m:
                break
            in_hole |= condition.type is ConditionType.RADIO_HOLE and position.front_m < condition.end_m
            if position.min_rear_m >= condition.end_m and condition.left_ms == inf:
                condition.left_ms, core.track_changed = core.now_ms, True
            expired |= core.now_ms >= condition.left_ms + TRACK_CONDITION_LINGER_MS
        if expired:
            self._remove(lambda condition: core.now_ms >= condition.left_ms + TRACK_CONDITION_LINGER_MS)
        if in_hole != self.in_radio_hole:
            self.in_radio_hole = in_hole
            self._pass_radio_hole_border()

    def over_metal_masses(self) -> bool:
        """3.12.1.2.1.2"""
        position = self.core.position
        first_m, last_m = position.min_front_m - position.antenna_m, position.max_front_m - position.antenna_m
        masses = (condition for condition in self.stored if condition.type is ConditionType.METAL_MASSES)
        return any(mass.start_m <= last_m and first_m <= mass.end_m for mass in masses)

    def for_train(self) -> tuple[ConditionAhead, ...]:
        """With the distances of 3.12.1.2.1."""
        position = self.core.position
        if not self.core.is_active(Function.TRACK_CONDITIONS):
            return ()
        return tuple(
            ConditionAhead(
                condition.type.value,
                condition.start_m - position.max_front_m,
                condition.end_m
                - (position.min_front_m if condition.type in POWERLESS else position.min_rear_m),
                condition.details,
            )
            for condition in self.stored
            if condition.type not in _NOT_FOR_THE_TRAIN
        )

    def inhibitions(self) -> Iterator[Inhibition]:
        for condition in self.stored:
            if condition.type in _INHIBITS and condition.left_ms == inf:
                yield Inhibition(condition.start_m, _INHIBITS[condition.type])

    def entries(self) -> list[Entry]:
        return [Entry(str(c.type), c.start_m, c.end_m) for c in self.stored if c.left_ms == inf]

    def _replace_general(self, info: Information) -> list[Condition]:
        """Packet 68 (3.7.3.1 g). The mode filter takes it as two kinds of information, this part first."""
        given = areas(info.record.rows("conditions"), info.origin, "D_TRACKCOND", "L_TRACKCOND")
        conditions = [Condition(_OF_PACKET_68[area.value["M_TRACKCOND"]], *area) for area in given]
        general = [condition for condition in conditions if condition.type not in STOPPING_AND_HORN]
        if info.kind is Kind.TRACK_CONDITIONS or not general:
            self.cut(replaced_from(info, given), _OF_PACKET_68)
        return general if info.kind is Kind.TRACK_CONDITIONS else [c for c in conditions if c not in general]

    def _add(self, new: Condition) -> None:
        """A condition that is sent again from a place inside it is still one, with one start and one end."""
        for old in self.stored:
            if old.is_continued_by(new):
                old.end_m = new.end_m
                return
        insort(self.stored, new, key=lambda condition: condition.start_m)

    def _remove(self, unwanted: Callable[[Condition], bool]) -> None:
        self.stored = [condition for condition in self.stored if not unwanted(condition)]

    def _pass_radio_hole_border(self) -> None:
        core = self.core
        if self.in_radio_hole:
            text = "The train is in an announced radio hole: T_NVCONTACT is not supervised"
            core.explain(Topic.RADIO, text, "3.12.1.3 j")
            return
        core.explain(
            Topic.RADIO, "The front has left the radio hole: T_NVCONTACT counts from now", "3.16.3.4.1.3"
        )
        core.contact.count_from_now()
        if core.level in RADIO_LEVELS and core.missions.on_going:
            core.data.contact_stored_rbc("the front has left the radio hole", "3.5.3.4 e")
