"""The stored movement authority: updates, time-outs and shortening (3.8.4 to 3.8.6)."""

from math import inf

from obu_core.baseline.procedures import ProcedureRules
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.phrases import kmh
from obu_core.position.linking import Linking
from obu_core.position.origin import Rejected
from obu_core.position.place import Place
from obu_core.position.train_position import MAX_FRONT, MIN_FRONT, TrainPosition
from obu_core.situation.events import Events, StoppedForAnError
from obu_core.situation.situation import Situation
from obu_core.track.description import TrackDescription
from obu_core.track.events import AuthorityReceived, AuthorityShortened, DescriptionLost
from obu_core.track.information import Information
from obu_core.track.movement_authority import Margin, MovementAuthority, Timer, read_authority
from obu_core.track.values import Release

_LINKING = 5


class AuthorityKeeper:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        linking: Linking,
        description: TrackDescription,
        events: Events,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._position, self._linking = situation, position, linking
        self._description, self._events = description, events
        self._repositioning_by_front = rules.repositioning_by_front
        self.current: MovementAuthority | None = None
        self.received_ms = 0
        self.timed = False  # a timer may still run out
        self.changes = 0

    @property
    def next_timeout_ms(self) -> float:
        """Of a section or of the speed at the LoA (3.8.2.3 b)."""
        authority = self.current
        if authority is None or not self.timed:
            return inf
        return min(authority.end_speed_expires_ms, *(section.expires_ms for section in authority.sections))

    def find_gap(self, info: Information) -> str | None:
        """3.7.2.3. An infill MA too has to be described from the train on."""
        from_m, needed_m = self._position.front_m, read_authority(info).supervised_location.m
        known_m = self._description.known_with(info, from_m)
        if known_m >= needed_m or (needed_m < from_m and self.current is not None):
            return None
        if known_m == -inf:
            return "the speed profile or the gradient is not known at the front of the train"
        return f"speed profile and gradient end {needed_m - known_m:.0f} m short of its supervised location"

    def store(self, info: Information) -> str:
        situation, old = self._situation, self.current
        infill = info.origin.infill_group is not None
        if info.is_trip_order and not infill and situation.override_active:
            why = "it comes with a trip order, which the override only lets the train pass"
            raise Rejected(why, "4.6.3 [32]")
        new = read_authority(info)
        if infill and old is not None:  # 3.8.5.1 b
            new.sections[:0] = old.ending_at(info.origin.place(0), None).sections
        self._take_over_timers(new, old)
        self.current, self.received_ms, self.timed = new, situation.now_ms, True
        self.changes += 1
        if old and _is_shorter(new, old):
            # 3.8.5.1.4. Linking from the same message was stored just before, and stays.
            self._events.publish(AuthorityShortened(new.supervised_location, _LINKING in info.together))
            text = "The new MA is shorter, so the data beyond it are deleted"
            situation.explain(Topic.DELETED, text, "3.8.5.1.3")
        self._events.publish(AuthorityReceived(info))
        end = f"a limit of {kmh(new.end_speed_mps)}" if new.is_limit else "its end"
        return f"{end} is {self._position.ahead(new.end.m)}"

    def reposition(self, info: Information) -> str:
        """Packet 16 (3.8.5.2)."""
        if self.current is None or self._linking.repositioned_by is not info.origin.group:
            raise Rejected("linking has not announced a repositioning balise group", "3.8.5.2.2")
        sections = self.current.sections
        here_m = self._position.front_m if self._repositioning_by_front else info.origin.at(0)
        index = next((i for i, section in enumerate(sections) if section.end.m > here_m), len(sections) - 1)
        end = info.origin.place(info.record.distance_m("L_SECTION"))
        old_end_m, sections[index].end = sections[index].end.m, end
        for later in sections[index + 1 :]:
            later.start, later.end, later.timer_stop = (
                end.plus(place.m - old_end_m) for place in (later.start, later.end, later.timer_stop)
            )
        self.changes += 1
        return f"the authority now ends {self._position.ahead(self.current.end.m)}"

    def clear(self) -> None:
        self.current = None
        self.changes += 1

    def stop_at(self, place: Place) -> bool:
        """A conditional emergency stop. Tells whether it became the new end (3.10.2.2)."""
        self._events.publish(AuthorityShortened(place))  # A.3.4.1.3 [1]
        if self.current is None:
            return False
        self.changes += 1
        if place.m > self.current.end.m:
            self.current.cut_margins(place.m)
            return False
        self.current = self.current.stopped_at(place)
        return True

    def shorten_to_train(self, why: str, clause: str) -> None:
        """A.3.4.1.3 [10] and [11]."""
        position = self._position
        if self.current is None:
            self._events.publish(AuthorityShortened(Place(position.max_front_m)))
            return
        margin = Margin(position.max_front_m - position.front_m, None)
        self._withdraw(self.current.ending_at(Place(position.front_m), margin), why, clause)

    def on_stopped_for_an_error(self, _: StoppedForAnError) -> None:
        self.shorten_to_train("the train was stopped for an error", "A.3.4.1.2 g to m")

    def update(self) -> None:
        if self.current is not None and self._situation.active.determine_authority:
            self._run_timers(self.current)

    def entries(self) -> list[Entry]:
        entries = []
        for section in self.current.sections if self.current else ():
            left_s = (section.expires_ms - self._situation.now_ms) / 1000
            text = f"section, {left_s:.0f} s left" if left_s < inf else "section"
            entries.append(Entry(text, section.start.m, section.end.m))
        return entries

    def _take_over_timers(self, new: MovementAuthority, old: MovementAuthority | None) -> None:
        """3.8.4.1.3 and .4, 3.8.4.4.4 and .5"""
        olds = (old.end_timer, old.overlap_timer) if old else (None, None)
        for timer, running in zip((new.end_timer, new.overlap_timer), olds, strict=True):
            if timer is not None and self._beyond_start_m(timer, new) > 0:
                if running is not None and running.started_ms is not None:
                    timer.started_ms = running.started_ms
                else:
                    timer.started_ms, timer.timeout_ms = -inf, 0

    def _run_timers(self, authority: MovementAuthority) -> None:
        for section in authority.sections:
            if self._position.beyond_m(MIN_FRONT, section.timer_stop) > 0:  # 3.8.4.2.3
                section.expires_ms = inf
            elif self._situation.now_ms > section.expires_ms:
                rest = authority.ending_at(section.start, Margin(0.0, Release.NATIONAL))
                self._withdraw(rest, "a section timer has expired", "3.8.4.2.2")
                return
        if self._has_expired(authority.end_timer, authority):
            self.shorten_to_train("the End Section timer has expired", "3.8.4.1.2")
        elif self._overlap_is_over(authority):
            authority.overlap = authority.overlap_timer = None
            authority.end_speed_mps, authority.end_speed_expires_ms = 0.0, inf
            self._withdraw(authority, "the overlap is no longer held", "3.8.4.4.2")
        elif self._situation.now_ms > authority.end_speed_expires_ms:
            authority.end_speed_mps, authority.end_speed_expires_ms = 0.0, inf
            self._withdraw(authority, "the speed at the LoA has timed out", "3.8.4.3.2")
        else:
            self.timed = bool(authority.end_timer or authority.overlap_timer) or self.next_timeout_ms < inf

    def _has_expired(self, timer: Timer | None, authority: MovementAuthority) -> bool:
        if timer is None:
            return False
        if timer.started_ms is None and self._beyond_start_m(timer, authority) >= 0:
            timer.started_ms = self._situation.now_ms
        return self._situation.now_ms > timer.expires_ms

    def _beyond_start_m(self, timer: Timer, authority: MovementAuthority) -> float:
        return self._position.beyond_m(MAX_FRONT, authority.end) + timer.before_end_m

    def _overlap_is_over(self, authority: MovementAuthority) -> bool:
        timer = authority.overlap_timer
        expired = self._has_expired(timer, authority)
        return expired or (timer is not None and timer.started_ms is not None and self._situation.standstill)

    def _withdraw(self, rest: MovementAuthority, why: str, clause: str) -> None:
        self.current = rest
        self.changes += 1
        described_m = self._description.known_until(self._position.front_m)
        self._events.publish(AuthorityShortened(rest.supervised_location))
        text = f"The MA now ends {self._position.ahead(rest.end.m)}: {why}"
        self._situation.explain(Topic.DELETED, text, clause)
        if described_m > rest.supervised_location.m + 0.01:
            self._events.publish(DescriptionLost())


def _is_shorter(new: MovementAuthority, old: MovementAuthority) -> bool:
    return not new.is_limit and (old.is_limit or new.supervised_location.m < old.supervised_location.m - 0.01)
