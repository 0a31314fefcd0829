"""New Train Data, from the driver (3.18.3) or from another source (5.17)."""

from dataclasses import replace
from operator import attrgetter

from obu_core.controls import WindowId
from obu_core.interfaces import Topic, TrainDataChanged
from obu_core.language import CURRENT_VERSION, raw_to_digits
from obu_core.position.origin import Rejected
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.events import TrainDataTaken, WindowsDue
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.radio.sender import Sender
from obu_core.radio.sessions import Sessions
from obu_core.situation.acknowledgements import Acknowledgements
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events, ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import Mode, StatusMessage
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.description import TrackDescription
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.train import TrainData

_WHY = "the Train Data have changed while the train is running"


class TrainDataKeeper:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
        buffer: TransitionBuffer,
        description: TrackDescription,
        authority: AuthorityKeeper,
        sender: Sender,
        sessions: Sessions,
        start_of_mission: StartOfMission,
        events: Events,
    ) -> None:
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._acknowledgements, self._brakes, self._position = acknowledgements, brakes, position
        self._buffer, self._description, self._authority = buffer, description, authority
        self._sender, self._sessions, self._start_of_mission = sender, sessions, start_of_mission
        self._events = events
        self.type_name = ""  # if the driver chose a train type
        self.proposed: TrainData | None = None  # by another source, for the driver to validate
        self.waiting: TrainDataChanged | None = None  # for the standstill, the end of a trip, or the driver
        self.unsent = False

    def take_from_driver(self, train: TrainData, type_name: str) -> None:
        self.type_name = type_name
        self._take(train)

    def take_external(self, change: TrainDataChanged) -> None:
        situation, old = self._situation, self._data.train.if_valid
        if self.waiting is not None:  # the later change takes its place
            needs_validation = change.needs_validation or self.waiting.needs_validation
            self.waiting = replace(change, needs_validation=needs_validation)
        elif old is None or not situation.active.external_train_data:
            self.proposed = change.train
            self._explain("The changed Train Data will be proposed at the next entry", "5.17.2.2 S0")
        elif change.needs_validation and situation.mode in (Mode.TR, Mode.PT):
            self.waiting = change
            self._explain("The changed Train Data wait for the end of the trip", "5.17.2.2 S1")
        elif not situation.standstill and self._needs_standstill(old, change):
            self.waiting = change
            self._brakes.demand(Cause.TRAIN_DATA_CHANGED, _WHY, "5.17.2.2 S2, S4")
        elif change.needs_validation:
            self.waiting = change
        else:
            self._status_messages.show_until_moving(StatusMessage.TRAIN_DATA_CHANGED)
            self._apply(change)

    def take_acknowledgement(self, info: Information) -> str:
        """Message 8."""
        session = self._sessions.find(info.origin.peer)
        if session is None or session.train_data_stamp != info.record["T_TRAIN_REF"]:
            raise Rejected("it does not refer to Train Data that await acknowledgement", "8.7.4")
        session.await_train_data_answer(None)
        return f"{session.peer} has the Train Data"

    def take_running_number(self, info: Information) -> str:
        """Packet 140. It is not sent back (3.18.4.5.4.1)."""
        if not (number := raw_to_digits("NID_OPERATIONAL", info.record["NID_OPERATIONAL"])):
            raise Rejected("it has no digits", "7.5.1.92")
        self._data.running_number.set(number)
        return number

    def send_running_number(self) -> None:
        """3.18.4.5.4"""
        for session in self._sessions.with_rbcs():
            if session.version >= CURRENT_VERSION:
                self._sender.send(session, 136, packets=self._sender.running_number())
            elif not self.unsent:  # there it is part of the Train Data (6.6.3.4.2)
                self._sender.send_train_data(session)

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self.waiting is not None and not self._data.train.valid:  # 5.17.2.2 D4
            self.proposed, self.waiting = self.waiting.train, None

    def update(self) -> None:
        situation, change = self._situation, self.waiting
        if self.unsent:
            self._send_when_due()
        if change is None or not situation.standstill or Cause.TRAIN_DATA_CHANGED in self._brakes.demands:
            return
        # A request for acknowledgement would close the entry window again.
        driver_is_busy = situation.mode in (Mode.TR, Mode.PT) or self._acknowledgements.queue
        if not (change.needs_validation and driver_is_busy):
            self.waiting = None
            self._apply(change)

    def _take(self, train: TrainData) -> None:
        old = self._data.train.if_valid
        self.proposed = None
        self._data.train.set(train)
        if old is not None and train.length_m > old.length_m:  # 3.18.3.8
            self._description.forget_in_rear_of(self._position.min_rear_m)
        self._position.update_length()
        self._events.publish(TrainDataTaken(train))
        if old is not None and _changes_route(old, train) and self._situation.standstill:  # 3.18.3.7
            self._authority.shorten_to_train("the Train Data have changed", "3.18.3.7")
            self._buffer.drop_from_rbcs()
        self.unsent = bool(self._sessions.with_rbcs())
        self._send_when_due()

    def _send_when_due(self) -> None:
        """At start of mission the train running number is entered first (5.4.3.2 D12, S11)."""
        if self._data.running_number.valid or not self._start_of_mission.on_going:
            self.unsent = False
            for session in self._sessions.with_rbcs():
                self._sender.send_train_data(session)

    def _apply(self, change: TrainDataChanged) -> None:
        if change.needs_validation:
            self.proposed = change.train
            self._explain("The driver has to validate the changed Train Data", "5.17.2.2 S6")
            self._events.publish(WindowsDue((WindowId.MAIN, WindowId.TRAIN_DATA)))
        else:
            self._explain("The Train Data are changed by another source", "5.17.2.2 A7")
            self._take(change.train)

    def _needs_standstill(self, old: TrainData, change: TrainDataChanged) -> bool:
        """5.17.2.2 D1, D3, D5"""
        held_back = any(item.kind is Kind.MOVEMENT_AUTHORITY for item in self._buffer.from_rbcs())
        has_authority = self._situation.active.supervise_authority or held_back
        return change.needs_validation or (has_authority and _changes_route(old, change.train))

    def _explain(self, text: str, clause: str) -> None:
        self._situation.explain(Topic.PROCEDURE, text, clause)


def _changes_route(old: TrainData, new: TrainData) -> bool:
    deciding = attrgetter("category", "axle_load_category", "loading_gauge", "traction_systems")
    return deciding(old) != deciding(new)
