"""The balise groups that are announced, their expectation windows and the reactions (3.4.4, 3.16.2)."""

from math import inf

from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Record
from obu_core.phrases import group_name
from obu_core.position.balise_group import GroupReading
from obu_core.position.events import BaliseError, BaliseErrorFound, GroupLeftBehind
from obu_core.position.link import Link, LinkReaction, read_links
from obu_core.position.origin import Origin
from obu_core.position.train_position import Group, GroupId, TrainPosition
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import StatusMessage

_REPOSITIONING = 16


class Linking:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        brakes: Brakes,
        position: TrainPosition,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions, self._brakes = situation, mode_conditions, brakes
        self._position, self._events = position, events
        self.links: list[Link] = []  # those that are still expected
        self.repositioned_by: Group | None = None
        self._open_window: Link | None = None  # of the last group that is no longer expected
        self._found_repositioning: Link | None = None
        self._missed_in_a_row = 0
        # Where groups were missed or rejected since the LRBG. It outlasts the linking, which a trip deletes.
        self._left_behind: dict[GroupId, float] = {}
        self._detected: set[GroupId] = set()  # read, but rejected

    def store(self, packet: Record, origin: Origin) -> str:
        if origin.infill_group is not None:  # 3.7.3.1 n
            links = read_links(packet, origin)
            self.links = [link for link in self.links if link.location_m <= origin.at(0)] + links
        else:  # 3.7.3.1 m
            self._relate_to_lrbg(packet, origin)
            links = read_links(packet, origin)
            self.links = [*filter(None, map(self._as_expected, links))]
            self._open_window = links[-1] if not self.links else None
        return "announces " + ", ".join(str(link).removeprefix("balise group ") for link in links)

    def clear(self) -> None:
        self.links, self._missed_in_a_row = [], 0
        self._open_window = self._found_repositioning = None

    def cut(self, location_m: float) -> None:
        self.links = [link for link in self.links if link.location_m <= location_m]

    def find(self, identity: GroupId) -> Link | None:
        return next((link for link in self.links if link.identity == identity), None)

    def update(self) -> None:
        if self.links or self._open_window or self._found_repositioning:
            self._expire(self._position.min_front_m - self._position.antenna_m)

    def in_use_at(self, group: Group) -> bool:
        """3.4.4.2.1.1, at the moment when the group was passed."""
        self._expire(group.location_m - self._position.doubt_at(group.doubt_m))
        return bool(self.links) or self._open_window is not None

    def check(self, reading: GroupReading, group: Group) -> Group | None:
        """The group as linking places it, or None if its message is rejected."""
        max_antenna_m = group.location_m + self._position.doubt_at(group.doubt_m)
        name, link = group_name(group.identity), self.find(group.identity)
        if link is None:
            return self._check_unannounced(reading, group)
        if group.nominal == -link.nominal:  # 4.6.3 [66] asks for no window
            why = f"{name} was passed in the unexpected direction"
            self._reject(why, "3.16.2.3.2")
            self._events.publish(BaliseErrorFound(BaliseError.LINKING, link.identity))
            self._mode_conditions.fulfil(66, why, StatusMessage.BALISE_READ_ERROR)
            return None
        while self.links[0] is not link:
            if max_antenna_m < self.links[0].first_m:
                self._reject(f"{name} was found before its expectation window", "3.16.2.3.1.1")
                return None
            expected = self._pass_over()
            self._react(expected, f"{name} was found where {expected} was expected", "3.16.2.3.1 c")
        self._stop_expecting()
        self._found_repositioning, self._missed_in_a_row = None, 0
        if max_antenna_m < link.first_m:
            why = f"{name} was found {link.first_m - max_antenna_m:.0f} m before its expectation window"
            self._reject(why, "3.16.2.3.1.1")
            self._react(link, why, "3.16.2.3.1 a")
            return None
        _place(group, link)
        return group if self._is_consistent(reading, link) else None

    def check_cross_talk(self, reading: GroupReading, group: Group) -> None:
        """It runs beside the rules of linking, whatever they make of the group (3.16.2.7.2.3)."""
        found = self._found_repositioning
        if found is None or self.find(group.identity) or not _gives_repositioning(reading, group, found):
            return
        if self.repositioned_by is not None and self.repositioned_by.identity == group.identity:
            return  # the same one, after the train has rolled back
        why = f"{group_name(group.identity)} is a second repositioning balise group in one expectation window"
        self._situation.explain(Topic.ERROR, f"Cross-talk: {why}", "3.16.2.7.2.2")
        self._events.publish(BaliseErrorFound(BaliseError.DOUBLE_REPOSITIONING, group.identity))
        self._brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.7.2.2")

    def apply_unchecked(self, group: Group) -> None:
        """Outside FS, LS and OS linking is not supervised, but still locates and orients a group."""
        link = self.find(group.identity)
        if link is not None and group.passed > 0:
            del self.links[: self.links.index(link) + 1]
            self._open_window = link
            if group.nominal != -link.nominal:
                _place(group, link)

    def note_new_lrbg(self) -> None:
        """Groups that are missed before and after it are not consecutive (3.16.2.7.1.1)."""
        self._missed_in_a_row, self._left_behind, self._detected = 0, {}, set()

    def note_rejected(self, group: Group) -> None:
        """Outside its window it is still detected, which ends a row of missed groups (3.16.2.7.1.1)."""
        self._detected.add(group.identity)
        if group.identity in self._left_behind:
            self._missed_in_a_row = 0
        self._leave_behind(group.identity, group.location_m)

    def entries(self) -> list[Entry]:
        return [
            Entry(f"{link}, ±{link.accuracy_m:.0f} m, {link.reaction.words}", link.location_m)
            for link in self.links
        ]

    def _relate_to_lrbg(self, packet: Record, origin: Origin) -> None:
        """3.6.4.3 a: linking that spans older references and the LRBG gives their true distances."""
        reference, position = origin.group, self._position
        lrbg, links = position.lrbg, read_links(packet, origin)
        own = next((link for link in links if lrbg is not None and link.identity == lrbg.identity), None)
        if reference is None or lrbg is None or reference is lrbg or own is None:
            return
        between = {link.identity: link.location_m for link in links[: links.index(own)]}
        position.take_distances(reference, between, lrbg.location_m - own.location_m)
        lrbg.orient(own.nominal)
        position.measure_from(lrbg, own.accuracy_m)

    def _as_expected(self, link: Link) -> Link | None:
        """An RBC announces groups from its own reference, so some may have been passed."""
        position = self._position
        lrbg, antenna_m = position.lrbg, position.front_m - position.antenna_m
        if lrbg is None:
            return link
        doubt_m = position.max_front_m - position.front_m
        # After a change of cab or a movement backwards the LRBG lies ahead (3.6.3.2.5).
        lrbg_ahead = antenna_m + lrbg.passed * doubt_m < lrbg.location_m
        if link.identity == lrbg.identity:
            return link if lrbg_ahead else None
        if link.location_m > lrbg.location_m:
            return link if self._left_behind.get(link.identity, inf) > antenna_m else None
        if not lrbg_ahead or link.last_m < antenna_m - doubt_m:
            return None
        may_lie_behind = link.first_m <= antenna_m + doubt_m
        return link._replace(reaction=LinkReaction.NO_REACTION) if may_lie_behind else link

    def _check_unannounced(self, reading: GroupReading, group: Group) -> Group | None:
        if self.links and self.links[0].repositions and _gives_repositioning(reading, group, self.links[0]):
            link = self._open_window = self._found_repositioning = self.links.pop(0)
            self._missed_in_a_row = 0
            self.repositioned_by = group
            self.links = [later.moved(group.location_m - link.location_m) for later in self.links]
            group.accuracy_m = link.accuracy_m
            return group if self._is_consistent(reading, link) else None
        self._reject(f"{group_name(group.identity)} is marked as linked but was not announced", "3.16.2.4.3")
        return None

    def _is_consistent(self, reading: GroupReading, link: Link) -> bool:
        if (fault := reading.fault()) is not None:
            why = f"{group_name(reading.identity)} is faulty: {fault.text}"
            self._reject(why, "3.16.2.4.1")
            found = link._replace(identity=reading.identity)
            self._react(found, why, "3.16.2.4.1", BaliseError.LINKED_MESSAGE)
        return fault is None

    def _expire(self, min_antenna_m: float) -> None:
        while self.links and min_antenna_m > self.links[0].last_m:
            link = self._pass_over()
            if not self._situation.active.check_linking:
                continue
            self._react(link, f"{link} was not found in its expectation window", "3.16.2.3.1 b")
            if self._missed_in_a_row >= 2:
                self._missed_in_a_row = 0
                self._events.publish(BaliseErrorFound(BaliseError.DOUBLE_LINKING, link.identity))
                why = "two linked balise groups in a row were not found"
                self._brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.7.1.1")
        if self._open_window is not None and min_antenna_m > self._open_window.last_m:
            self._open_window = None
        if self._found_repositioning is not None and min_antenna_m > self._found_repositioning.last_m:
            self._found_repositioning = None  # 3.16.2.7.2.1 a

    def _pass_over(self) -> Link:
        link = self._stop_expecting()
        self._missed_in_a_row += self._situation.active.check_linking
        if link.identity in self._detected:
            self._missed_in_a_row = 0
        self._leave_behind(link.identity, link.location_m)
        return link

    def _stop_expecting(self) -> Link:
        link = self._open_window = self.links.pop(0)
        self._events.publish(GroupLeftBehind(link.identity))
        return link

    def _leave_behind(self, identity: GroupId, location_m: float) -> None:
        self._left_behind[identity] = min(location_m, self._position.front_m - self._position.antenna_m)

    def _reject(self, why: str, clause: str) -> None:
        self._situation.explain(Topic.REJECTED, f"Message rejected, as {why}", clause)

    def _react(self, link: Link, why: str, clause: str, error: BaliseError = BaliseError.LINKING) -> None:
        text = f"Linking error: {why}; the linking asks for {link.reaction.words}"
        self._situation.explain(Topic.ERROR, text, clause)
        self._events.publish(BaliseErrorFound(error, link.identity))
        if link.reaction is LinkReaction.TRAIN_TRIP:
            self._mode_conditions.fulfil(17, why, StatusMessage.BALISE_READ_ERROR)
        elif link.reaction is LinkReaction.SERVICE_BRAKE:
            self._brakes.demand(Cause.BALISE_ERROR, why, "3.16.2.6.1")


def _place(group: Group, link: Link) -> None:
    group.location_m, group.accuracy_m, group.nominal = link.location_m, link.accuracy_m, link.nominal
    group.announced_by = link.reference


def _gives_repositioning(reading: GroupReading, group: Group, link: Link) -> bool:
    """3.4.4.4.2.1"""
    valid_directions = (2, int(group.nominal > 0))
    return group.nominal == link.nominal and any(
        packet.number == _REPOSITIONING and packet["Q_DIR"] in valid_directions
        for balise in reading.balises
        for packet in balise.telegram.packets
    )
