"""The balise groups that are announced, their expectation windows and the reactions (3.4.4, 3.16.2)."""

from enum import IntEnum
from typing import TYPE_CHECKING, NamedTuple

from obu_core.acceptance.information import Information, group_identities
from obu_core.display.status_messages import StatusMessage
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.phrases import group_name
from obu_core.position.balise_group import GroupReading
from obu_core.position.errors import BaliseError
from obu_core.position.train_position import Group, GroupId
from obu_core.supervision.brakes import Cause

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_UNKNOWN_GROUP = 16383  # announces repositioning (3.4.4.2.2)
_REPOSITIONING = 16


class LinkReaction(IntEnum):
    TRAIN_TRIP = 0
    SERVICE_BRAKE = 1
    NO_REACTION = 2


class Link(NamedTuple):
    identity: GroupId
    location_m: float
    first_m: float  # the first possible location
    accuracy_m: float
    nominal: int  # +1 if it is to be passed in its nominal direction, else -1
    reaction: LinkReaction

    @property
    def last_m(self) -> float:
        return self.location_m + self.accuracy_m

    @property
    def repositions(self) -> bool:
        return self.identity[1] == _UNKNOWN_GROUP

    def moved(self, distance_m: float) -> "Link":
        """Its distance counts from the group before it, wherever that turns out to be (3.6.3.2.6 b)."""
        return self._replace(location_m=self.location_m + distance_m, first_m=self.first_m + distance_m)

    def __str__(self) -> str:
        return "the repositioning balise group" if self.repositions else group_name(self.identity)


class Linking(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.links: list[Link] = []
        self.repositioned_by: Group | None = None
        self._found_repositioning: Link | None = None
        self._missed_in_a_row = 0

    def store(self, info: Information) -> str:
        self._relate_to_lrbg(info)
        origin, links = info.origin, self._read(info)
        if origin.infill_group is not None:  # 3.7.3.1 n
            self.links = [link for link in self.links if link.location_m <= origin.at(0)] + links
        else:  # 3.7.3.1 m
            lrbg = self.core.position.lrbg
            self.links = [
                link
                for link in links
                if lrbg is None or (link.identity != lrbg.identity and link.location_m > lrbg.location_m)
            ]
        return "announces " + ", ".join(str(link).removeprefix("balise group ") for link in links)

    def clear(self) -> None:
        self.links = []
        self._found_repositioning = None
        self._missed_in_a_row = 0

    def cut(self, location_m: float) -> None:
        self.links = [link for link in self.links if link.location_m <= location_m]

    def find(self, identity: GroupId) -> Link | None:
        return next((link for link in self.links if link.identity == identity), None)

    def update(self) -> None:
        if self.links and self.core.balises.reading is None:
            position = self.core.position
            self._expire(position.min_front_m - position.antenna_m)

    def in_use_at(self, reading: GroupReading) -> bool:
        """3.4.4.2.1.1, at the moment when the group was passed."""
        position, reference = self.core.position, reading.reference
        self._expire(position.antenna_at(reference.position_m) - position.doubt_at(reference.doubt_m))
        return bool(self.links) or self._found_repositioning is not None

    def check(self, reading: GroupReading, group: Group) -> Group | None:
        """The group as linking places it, or None if its message is rejected."""
        max_antenna_m = group.location_m + self.core.position.doubt_at(group.doubt_m)
        name = group_name(group.identity)
        if self.find(group.identity) is None:
            return self._check_unannounced(reading, group)
        while self.links[0].identity != group.identity:
            if max_antenna_m < self.links[0].first_m:
                self._reject(f"{name} was found before its expectation window", "3.16.2.3.1.1")
                return None
            expected = self._pass_over()
            self._react(expected, f"{name} was found where {expected} was expected", "3.16.2.3.1 c")
        link = self._stop_expecting()
        self._found_repositioning = None
        self._missed_in_a_row = 0
        if max_antenna_m < link.first_m:
            why = f"{name} was found {link.first_m - max_antenna_m:.0f} m before its expectation window"
            self._reject(why, "3.16.2.3.1.1")
            self._react(link, why, "3.16.2.3.1 a")
            return None
        if group.nominal == -link.nominal:
            why = f"{name} was passed in the unexpected direction"
            self._reject(why, "3.16.2.3.2")
            BaliseError.LINKING.report(self.core, link.identity)
            self.core.modes.fulfil(66, why, StatusMessage.BALISE_READ_ERROR)
            return None
        _place(group, link)
        return group if self._is_consistent(reading, link) else None

    def apply_unchecked(self, group: Group) -> None:
        """Outside FS, LS and OS linking is not supervised, but still locates and orients a group."""
        link = self.find(group.identity)
        if link is not None:
            del self.links[: self.links.index(link) + 1]
            if group.passed > 0 and group.nominal != -link.nominal:
                _place(group, link)

    def entries(self) -> list[Entry]:
        return [
            Entry(
                f"{link}, ±{link.accuracy_m:.0f} m, {link.reaction.name.lower().replace('_', ' ')}",
                link.location_m,
            )
            for link in self.links
        ]

    def _read(self, info: Information) -> list[Link]:
        links, distance_m = [], 0.0
        rows = info.record.rows("links")
        for row, identity in zip(rows, group_identities(rows, info.origin.country), strict=True):
            previous_m = info.origin.at(distance_m)
            distance_m += row.distance_m("D_LINK")
            location_m, accuracy_m = info.origin.at(distance_m), float(row["Q_LOCACC"])
            first_m = previous_m if identity[1] == _UNKNOWN_GROUP else location_m - accuracy_m  # 3.4.4.4.4
            nominal = 1 if row["Q_LINKORIENTATION"] else -1
            links.append(
                Link(identity, location_m, first_m, accuracy_m, nominal, LinkReaction(row["Q_LINKREACTION"]))
            )
        return links

    def _relate_to_lrbg(self, info: Information) -> None:
        """3.6.4.3 a: linking that spans an older reference and the LRBG gives their true distance."""
        reference, position = info.origin.group, self.core.position
        lrbg = position.lrbg
        if reference is None or lrbg is None or reference is lrbg or info.origin.infill_group is not None:
            return
        for link in self._read(info):
            if link.identity == lrbg.identity:
                reference.location_m += lrbg.location_m - link.location_m
                lrbg.nominal = lrbg.nominal or link.nominal
                lrbg.accuracy_m = link.accuracy_m
                position.measure_from(lrbg)
                return

    def _check_unannounced(self, reading: GroupReading, group: Group) -> Group | None:
        name, found = group_name(group.identity), self._found_repositioning
        if self.links and self.links[0].repositions and _gives_repositioning(reading, group, self.links[0]):
            link = self._found_repositioning = self.links.pop(0)
            self._missed_in_a_row = 0
            self.repositioned_by = group
            self.links = [later.moved(group.location_m - link.location_m) for later in self.links]
            group.accuracy_m = link.accuracy_m
            return group if self._is_consistent(reading, link) else None
        min_antenna_m = group.location_m - self.core.position.doubt_at(group.doubt_m)
        if found is not None and min_antenna_m > found.last_m:  # 3.16.2.7.2.1 a
            found = self._found_repositioning = None
        if found is not None and _gives_repositioning(reading, group, found):
            why = f"{name} is a second repositioning balise group in one expectation window"
            self._reject(why, "3.16.2.7.2.2")
            BaliseError.DOUBLE_REPOSITIONING.report(self.core, group.identity)
            self.core.brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.7.2.2")
            return None
        if not self.links:
            return self.core.balises.check_without_linking(reading, group.passed)
        self._reject(f"{name} is marked as linked but was not announced", "3.16.2.4.3")
        return None

    def _is_consistent(self, reading: GroupReading, link: Link) -> bool:
        fault = reading.fault()
        if fault is not None:
            why = f"{group_name(reading.identity)} is faulty: {fault.text}"
            self._reject(why, "3.16.2.4.1")
            self._react(
                link._replace(identity=reading.identity), why, "3.16.2.4.1", BaliseError.LINKED_MESSAGE
            )
        return fault is None

    def _expire(self, min_antenna_m: float) -> None:
        while self.links and min_antenna_m > self.links[0].last_m:
            link = self._pass_over()
            if not self.core.is_active(Function.CHECK_LINKING):
                continue
            self._react(link, f"{link} was not found in its expectation window", "3.16.2.3.1 b")
            if self._missed_in_a_row >= 2:
                self._missed_in_a_row = 0
                BaliseError.DOUBLE_LINKING.report(self.core, link.identity)
                why = "two linked balise groups in a row were not found"
                self.core.brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.7.1.1")

    def _pass_over(self) -> Link:
        self._missed_in_a_row += self.core.is_active(Function.CHECK_LINKING)
        return self._stop_expecting()

    def _stop_expecting(self) -> Link:
        link = self.links.pop(0)
        self.core.infill.pass_group(link.identity)
        return link

    def _reject(self, why: str, clause: str) -> None:
        self.core.explain(Topic.REJECTED, f"Message rejected, as {why}", clause)

    def _react(self, link: Link, why: str, clause: str, error: BaliseError = BaliseError.LINKING) -> None:
        core = self.core
        reaction = link.reaction.name.lower().replace("_", " ")
        core.explain(Topic.ERROR, f"Linking error: {why}; the linking asks for {reaction}", clause)
        error.report(core, link.identity)
        if link.reaction is LinkReaction.TRAIN_TRIP:
            core.modes.fulfil(17, why, StatusMessage.BALISE_READ_ERROR)
        elif link.reaction is LinkReaction.SERVICE_BRAKE:
            core.brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.6.1")


def _place(group: Group, link: Link) -> None:
    group.location_m, group.accuracy_m, group.nominal = link.location_m, link.accuracy_m, link.nominal


def _gives_repositioning(reading: GroupReading, group: Group, link: Link) -> bool:
    """3.4.4.4.2.1"""
    valid_directions = (2, int(group.nominal > 0))
    return group.nominal == link.nominal and any(
        packet.number == _REPOSITIONING and packet["Q_DIR"] in valid_directions
        for balise in reading.balises
        for packet in balise.telegram.packets
    )
