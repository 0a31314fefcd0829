"""The track conditions that are stored (3.12.1), and what they mean for radio and brakes."""

from bisect import insort
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from enum import StrEnum
from math import inf

from obu_core.data_classes import mutable
from obu_core.fixed_values import KEPT_BEHIND_TRAIN_M, TRACK_CONDITION_LINGER_MS
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Packet, Record
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, MAX_FRONT, MIN_FRONT, MIN_REAR, TrainPosition
from obu_core.situation.events import Events
from obu_core.situation.situation import Situation
from obu_core.track.events import RadioHoleLeft
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.track.limits import Interval
from obu_core.track.profile import Stretch, areas, leaves_remnant, replaced_from
from obu_core.track.values import Inhibited, Inhibition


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


@mutable
class Condition:
    type: ConditionType
    details: tuple[tuple[str, int], ...]
    site: Site
    stored_ms: int
    backwards: bool = False  # big metal masses, for an engine that shunts or sleeps against its orientation

    @property
    def left_ms(self) -> float:
        """When the min safe rear end passed the end."""
        return self.site.left_ms(MIN_REAR)

    def is_continued_by(self, other: "Condition") -> bool:
        alike = (self.type, self.details) == (other.type, other.details)
        return alike and self.site.end.m == other.site.start.m


class TrackConditions:
    def __init__(self, situation: Situation, position: TrainPosition, events: Events) -> None:
        self._situation, self._position, self._events = situation, position, events
        self.stored: list[Condition] = []
        self.in_radio_hole = False
        self._sites = {kind: Sites(position) for kind in ConditionType}
        self.changes = 0

    def store(self, info: Information) -> str:
        packet = info.record
        assert isinstance(packet, Packet)
        for condition in self.stored:  # or one left and sent again in one cycle would count as long past
            condition.site.left(MIN_REAR)
        if packet.number in _AT_A_LOCATION:  # 3.7.3.1 e
            kind, distance = _AT_A_LOCATION[packet.number]
            place = info.origin.place(packet.distance_m(distance))
            self._remove(lambda condition: condition.type is kind)
            new = [self._condition(kind, Stretch(place, place, packet))]
        elif packet.number in _OVER_AREAS:
            kind, rows = _OVER_AREAS[packet.number]
            given = areas(packet.rows(rows), info.origin, "D_TRACKCOND", "L_TRACKCOND")
            new, start = [self._condition(kind, area) for area in given], replaced_from(info, given)
            if info.origin.heading > 0:
                self.cut(start, (kind,))
            else:
                self._remove(lambda condition: condition.type is kind and condition.site.end.m <= start.m)
                new = [replace(condition, backwards=True) for condition in new]
        else:
            new = self._replace_general(info)
        for condition in new:
            self._add(condition)
        self.changes += 1
        where = ", ".join(f"{c.type} {self._position.ahead(c.site.start.m)}" for c in new)
        return where or "back to the initial state"

    def cut(self, place: Place, types: tuple[ConditionType, ...] = tuple(ConditionType)) -> None:
        self._remove(lambda c: c.type in types and c.site.start.m >= place.m)
        self._remove(lambda c: c.type in types and leaves_remnant(c.site.start.m, c.site.end.m, place.m))
        for condition in self.stored:
            if condition.type in types:
                condition.site = condition.site.until(place)
        self.changes += 1

    def clear(self) -> None:
        self._delete(tuple(ConditionType))

    def clear_general(self) -> None:
        self._delete(set(ConditionType) - {*STOPPING_AND_HORN, ConditionType.METAL_MASSES})

    def clear_stopping_and_horn(self) -> None:
        self._delete(STOPPING_AND_HORN)

    def clear_metal_masses(self) -> None:
        self._delete((ConditionType.METAL_MASSES,))

    def update(self) -> None:
        in_hole = expired = False
        for condition in self.stored:
            site = condition.site
            if not site.entered(MAX_FRONT):
                break
            in_hole |= condition.type is ConditionType.RADIO_HOLE and not site.left(FRONT)
            if condition.left_ms == inf and site.left(MIN_REAR):
                self.changes += 1
            expired |= self._has_expired(condition)
        if expired:
            self._remove(self._has_expired)
        if in_hole != self.in_radio_hole:
            self.in_radio_hole = in_hole
            self._pass_radio_hole_border()

    def over_metal_masses(self) -> bool:
        """3.12.1.2.1.2. They count in either direction, each time anew (A.3.5.1)."""
        position = self._position
        return any(
            position.beyond_m(MAX_FRONT, condition.site.start) >= position.antenna_m
            and position.beyond_m(MIN_FRONT, condition.site.end) <= position.antenna_m
            for condition in self.stored
            if condition.type is ConditionType.METAL_MASSES
        )

    def inhibitions(self, interval: Interval) -> Iterator[Inhibition]:
        for condition in self.stored:
            if condition.type in _INHIBITS and condition.left_ms == inf:
                yield Inhibition(interval.for_max_m(condition.site.start), _INHIBITS[condition.type])

    def entries(self) -> list[Entry]:
        ahead = (c for c in self.stored if c.left_ms == inf or c.backwards)
        return [Entry(str(c.type), c.site.start.m, c.site.end.m) for c in ahead]

    def _has_expired(self, condition: Condition) -> bool:
        """The train is told even of one that lay behind it from the start: it may be the present setting."""
        if condition.backwards:
            return self._position.beyond_m(MAX_FRONT, condition.site.start) < -KEPT_BEHIND_TRAIN_M
        if condition.type in (ConditionType.METAL_MASSES, ConditionType.NON_STOPPING):  # A.3.5.1, A.3.6.2.1
            return self._position.beyond_m(MIN_REAR, condition.site.end) > KEPT_BEHIND_TRAIN_M
        since_ms = max(condition.left_ms, condition.stored_ms)
        return self._situation.now_ms >= since_ms + TRACK_CONDITION_LINGER_MS

    def _condition(self, kind: ConditionType, area: Stretch[Record]) -> Condition:
        details = tuple((name, area.value[name]) for name in _DETAILS.get(kind, ()) if name in area.value)
        site = self._sites[kind].add(details, area.start, area.end)
        site.date_back(MIN_REAR)
        return Condition(kind, details, site, self._situation.now_ms)

    def _replace_general(self, info: Information) -> list[Condition]:
        """Packet 68 (3.7.3.1 g). The mode filter takes it as two kinds of information, this part first."""
        given = areas(info.record.rows("conditions"), info.origin, "D_TRACKCOND", "L_TRACKCOND")
        typed = [(_OF_PACKET_68[area.value["M_TRACKCOND"]], area) for area in given]
        is_general = info.kind is Kind.TRACK_CONDITIONS
        if is_general or all(kind in STOPPING_AND_HORN for kind, _ in typed):
            self.cut(replaced_from(info, given), _OF_PACKET_68)
        own = [(kind, area) for kind, area in typed if (kind in STOPPING_AND_HORN) != is_general]
        return [self._condition(kind, area) for kind, area in own]

    def _add(self, new: Condition) -> None:
        """A condition that is sent again from a place inside it is still one, with one start and one end."""
        for old in self.stored:
            if old.is_continued_by(new):
                old.site = old.site.joined_with(new.site)
                return
        insort(self.stored, new, key=lambda condition: condition.site.start.m)

    def _delete(self, types: Collection[ConditionType]) -> None:
        self._remove(lambda condition: condition.type in types)
        for kind in types:
            self._sites[kind].clear()
        self.changes += 1

    def _remove(self, unwanted: Callable[[Condition], bool]) -> None:
        self.stored = [condition for condition in self.stored if not unwanted(condition)]

    def _pass_radio_hole_border(self) -> None:
        if self.in_radio_hole:
            text = "The train is in an announced radio hole: T_NVCONTACT is not supervised"
            self._situation.explain(Topic.RADIO, text, "3.12.1.3 j")
        else:
            text = "The front has left the radio hole: T_NVCONTACT counts from now"
            self._situation.explain(Topic.RADIO, text, "3.16.3.4.1.3")
            self._events.publish(RadioHoleLeft())
