"""When position reports are sent (3.6.5.1.4, 3.6.5.1.5), and the errors they carry (3.16.4)."""

from collections import deque
from math import fmod, inf
from typing import NamedTuple

from obu_core.baseline.radio import RadioRules
from obu_core.data_classes import mutable
from obu_core.inspection import Entry
from obu_core.interfaces import Peer
from obu_core.language import train_packet
from obu_core.position.events import BaliseErrorFound
from obu_core.position.report import Integrity
from obu_core.position.train_position import TrainPosition
from obu_core.radio.events import RadioErrorFound
from obu_core.radio.sender import Sender
from obu_core.radio.session import Awaited, Connection, Session
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import LevelEntered, SignalsChanged
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS
from obu_core.track.events import TextAcknowledged
from obu_core.track.information import Information
from obu_core.track.profile import locate

_NOW, _AT_EVERY_GROUP = 0, 1  # M_LOC
_MOST_LOCATIONS = 31  # in one packet


class ReportLocation(NamedTuple):
    location_m: float
    by_front: bool  # the max safe front end counts, else the min safe rear end

    def is_same(self, other: "ReportLocation") -> bool:
        """A place that is sent again, from another balise group, may move by a metre."""
        return self.by_front == other.by_front and abs(self.location_m - other.location_m) <= 1.0


@mutable
class ReportParameters:
    cycle_ms: float
    cycle_m: float
    at_every_group: bool
    locations: list[ReportLocation]
    last_ms: int
    last_odometer_m: float


class Reports:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        integrity: Integrity,
        sender: Sender,
        sessions: Sessions,
        rules: RadioRules,
    ) -> None:
        self._situation, self._position, self._integrity = situation, position, integrity
        self._sender, self._sessions, self._rules = sender, sessions, rules
        self._parameters: ReportParameters | None = None
        self._due = False
        self._awaits_termination = False  # once the report that is due has been sent
        self._errors: list[tuple[Peer, int]] = []
        self._reported_at: deque[ReportLocation] = deque(maxlen=_MOST_LOCATIONS)

    def store(self, info: Information) -> str:
        """Packet 58. A location that is already passed gives one report, and none when it is repeated."""
        packet = info.record
        located = locate(packet.rows("locations"), info.origin, "D_LOC")
        locations = [ReportLocation(place.m, bool(row["Q_LGTLOC"])) for place, row in located]
        self._parameters = ReportParameters(
            packet.quantity("T_CYCLOC") * 1000,
            max(packet.distance_m("D_CYCLOC"), 0.1),
            packet["M_LOC"] == _AT_EVERY_GROUP,
            [at for at in locations if not any(map(at.is_same, self._reported_at))],
            self._situation.now_ms,
            self._situation.odometry.position_m,
        )
        self._due |= packet["M_LOC"] == _NOW
        return "; ".join(entry.text for entry in self.entries())

    def clear(self) -> None:
        self._parameters = None
        self._reported_at.clear()

    def turn(self) -> None:
        self._reported_at.clear()
        if self._parameters is not None:
            self._parameters.locations = []

    def request(self, if_active: bool = True) -> None:
        self._due |= if_active

    def note_chosen_level(self) -> None:
        """5.10.3.15.3, 5.10.3.15.4"""
        situation = self._situation
        self.request(reported := situation.active.report_selected_level)
        has_left = situation.former_level.level in RADIO_LEVELS and situation.level not in RADIO_LEVELS
        self._awaits_termination |= reported and has_left and self._rules.repeats_chosen_level

    def on_level_entered(self, event: LevelEntered) -> None:
        if event.new.level in RADIO_LEVELS:  # the session is needed again
            self._awaits_termination = False
            for session in self._sessions.with_rbcs():
                session.stop_repeating(Awaited.TERMINATION_AFTER_LEVEL_CHOICE)

    def note_new_lrbg(self) -> None:
        if self._parameters is None:
            self.request(self._situation.active.report_at_balise_group)
        elif self._parameters.at_every_group:
            self.request(self._situation.active.report_as_requested)

    def on_signals_changed(self, event: SignalsChanged) -> None:
        if event.new.integrity is False and event.old.integrity is not False:
            self._integrity.forget()
            self.request(self._situation.active.report_integrity_lost)

    def add_error(self, error: int, peer: Peer | None = None) -> None:
        """For that RBC, or for all."""
        if self._situation.active.report_errors and (
            peer is not None or self._situation.level in RADIO_LEVELS
        ):
            peers = [s.peer for s in self._sessions.with_rbcs() if peer in (None, s.peer)]
            self._errors += [(each, int(error)) for each in peers if (each, error) not in self._errors]

    def on_balise_error(self, event: BaliseErrorFound) -> None:
        self.add_error(event.error)

    def on_radio_error(self, event: RadioErrorFound) -> None:
        self.add_error(event.error, event.peer)

    def on_text_acknowledged(self, event: TextAcknowledged) -> None:
        """3.12.3.5.2"""
        packet = event.packet
        rbc = Peer(packet["NID_C"], packet["NID_RBC"]) if packet["Q_TEXTREPORT"] else None
        if session := self._sessions.established_with(rbc):
            self._sender.send(session, 158, {"NID_TEXTMESSAGE": packet["NID_TEXTMESSAGE"]})

    def greet(self, session: Session, awaited: Awaited | None) -> None:
        """The first report of a session (3.6.5.1.4 h), which any other RBC gets too (3.15.1.3.4)."""
        if not self._situation.active.report_on_session:
            return
        for each in self._sessions.with_rbcs():
            packets = self._sender.running_number() if each is session else ()
            stamp = self._sender.send(each, 136, packets=packets)
            if each is session and session.peer == self._sessions.supervising and awaited is not None:
                self._sender.await_answer(session, 136, stamp, awaited)

    def report_until(self, session: Session, awaited: Awaited) -> None:
        """A report that is repeated to this RBC; any other gets it once (3.15.1.3.4)."""
        for each in self._sessions.with_rbcs():
            if each is session:
                self._sender.send_until(each, 136, awaited)
            else:
                self._sender.send(each, 136)
        self._due = self._awaits_termination

    def update(self) -> None:
        if self._situation.just_stopped:
            self.request(self._situation.active.report_at_standstill)
        if self._parameters is not None and self._parameters_call(self._parameters):
            self.request(self._situation.active.report_as_requested)
        if self._due or self._errors:
            self.send_due()

    def entries(self) -> list[Entry]:
        if (given := self._parameters) is None:
            return []
        cycles = []
        if given.cycle_ms < inf:
            cycles.append(f"every {given.cycle_ms / 1000:.0f} s")
        if given.cycle_m < inf:
            cycles.append(f"every {given.cycle_m:.0f} m")
        if given.at_every_group:
            cycles.append("at every balise group")
        return [Entry("report " + (", ".join(cycles) or "on events only"))] + [
            Entry(f"report at a location, by the {'front' if by_front else 'rear'} end", location_m)
            for location_m, by_front in given.locations
        ]

    def send_due(self) -> None:
        waiting = []
        for session in self._sessions.with_rbcs():
            errors = [(peer, error) for peer, error in self._errors if peer == session.peer]
            if session.connection is not Connection.UP:  # 3.16.4.1
                waiting += errors
                errors = []
            for _, error in errors:
                self._sender.send(session, 136, packets=[train_packet(4, {"M_ERROR": error})])
            if self._awaits_termination:
                self._sender.send_until(session, 136, Awaited.TERMINATION_AFTER_LEVEL_CHOICE)
            elif self._due and not errors:
                self._sender.send(session, 136)
        self._due, self._awaits_termination, self._errors = False, False, waiting

    def _parameters_call(self, given: ReportParameters) -> bool:
        situation, calls = self._situation, False
        if situation.now_ms - given.last_ms >= given.cycle_ms:
            given.last_ms, calls = situation.now_ms, True
        moved_m = situation.odometry.position_m - given.last_odometer_m
        if abs(moved_m) >= given.cycle_m:
            given.last_odometer_m += moved_m - fmod(moved_m, given.cycle_m)
            calls = True
        if given.locations:
            front_m, rear_m = self._position.max_front_m, self._position.min_rear_m
            for at in [at for at in given.locations if (front_m if at.by_front else rear_m) >= at.location_m]:
                given.locations.remove(at)
                self._reported_at.append(at)
                calls = True
        return calls
