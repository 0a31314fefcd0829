"""New Train Data, from the driver (3.18.3) or from another source (5.17)."""

from dataclasses import replace
from typing import TYPE_CHECKING

from obu_core.controls import WindowId
from obu_core.interfaces import Topic, TrainDataChanged
from obu_core.language import raw_to_digits
from obu_core.part import Part
from obu_core.position.origin import Rejected
from obu_core.situation.brakes import Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.functions import Function
from obu_core.terms import Mode, StatusMessage
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.train import TrainData

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_WHY = "the Train Data have changed while the train is running"


class TrainDataKeeper(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.type_name = ""  # if the driver chose a train type
        self.proposed: TrainData | None = None  # by another source, for the driver to validate
        self._waiting: TrainDataChanged | None = None  # for the standstill, the end of a trip, or the driver
        self.unsent = False

    def take(self, train: TrainData) -> None:
        core, old = self.core, self.core.data.train.if_valid
        self.proposed = None
        core.data.train.set(train)
        if old is not None and train.length_m > old.length_m:  # 3.18.3.8
            core.description.forget_in_rear_of(core.position.min_rear_m)
        core.position.update_length()
        core.track_changed = True
        core.recorder.train_data(train)
        if (
            old is not None and _decides_route(old) != _decides_route(train) and core.situation.standstill
        ):  # 3.18.3.7
            core.authority.shorten_to_train("the Train Data have changed", "3.18.3.7")
            core.buffer.drop_from_rbcs()
        self.unsent = bool(core.sessions.with_rbcs())
        self._send_when_due()

    def take_external(self, change: TrainDataChanged) -> None:
        core, old = self.core, self.core.data.train.if_valid
        if self._waiting is not None:  # the later change takes its place
            self._waiting = replace(
                change, needs_validation=change.needs_validation or self._waiting.needs_validation
            )
        elif old is None or not core.situation.is_active(Function.EXTERNAL_TRAIN_DATA):
            self.proposed = change.train
            core.situation.explain(
                Topic.PROCEDURE, "The changed Train Data will be proposed at the next entry", "5.17.2.2 S0"
            )
        elif change.needs_validation and core.situation.mode in (Mode.TR, Mode.PT):
            self._waiting = change
            core.situation.explain(
                Topic.PROCEDURE, "The changed Train Data wait for the end of the trip", "5.17.2.2 S1"
            )
        elif not core.situation.standstill and (
            change.needs_validation or self._affects_authority(old, change.train)
        ):
            self._waiting = change
            core.brakes.demand(Cause.TRAIN_DATA_CHANGED, _WHY, "5.17.2.2 S2, S4")
        elif change.needs_validation:
            self._waiting = change
        else:
            core.status_messages.show_until_moving(StatusMessage.TRAIN_DATA_CHANGED)
            self._apply(change)

    def take_acknowledgement(self, info: Information) -> str:
        """Message 8."""
        session = self.core.sessions.find(info.origin.peer)
        if session is None or session.train_data_stamp != info.record["T_TRAIN_REF"]:
            raise Rejected("it does not refer to Train Data that await acknowledgement", "8.7.4")
        session.await_train_data_answer(None)
        return f"{session.peer} has the Train Data"

    def take_running_number(self, info: Information) -> str:
        """Packet 140. It is not sent back (3.18.4.5.4.1)."""
        number = raw_to_digits("NID_OPERATIONAL", info.record["NID_OPERATIONAL"])
        if not number:
            raise Rejected("it has no digits", "7.5.1.92")
        self.core.data.running_number.set(number)
        return number

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self._waiting is not None and not self.core.data.train.valid:  # 5.17.2.2 D4
            self.proposed, self._waiting = self._waiting.train, None

    def update(self) -> None:
        core, change = self.core, self._waiting
        if self.unsent:
            self._send_when_due()
        if (
            change is None
            or not core.situation.standstill
            or core.brakes.is_demanded(Cause.TRAIN_DATA_CHANGED)
        ):
            return
        # A request for acknowledgement would close the entry window again.
        if not (
            change.needs_validation
            and (core.situation.mode in (Mode.TR, Mode.PT) or core.acknowledgements.queue)
        ):
            self._waiting = None
            self._apply(change)

    def _send_when_due(self) -> None:
        """At start of mission the train running number is entered first (5.4.3.2 D12, S11)."""
        core = self.core
        if core.data.running_number.valid or not core.start_of_mission.on_going:
            self.unsent = False
            for session in core.sessions.with_rbcs():
                core.sender.send_train_data(session)

    def _apply(self, change: TrainDataChanged) -> None:
        core = self.core
        if change.needs_validation:
            self.proposed = change.train
            core.situation.explain(
                Topic.PROCEDURE, "The driver has to validate the changed Train Data", "5.17.2.2 S6"
            )
            core.dialogue.show(WindowId.MAIN, WindowId.TRAIN_DATA)
        else:
            core.situation.explain(
                Topic.PROCEDURE, "The Train Data are changed by another source", "5.17.2.2 A7"
            )
            self.take(change.train)

    def _affects_authority(self, old: TrainData, new: TrainData) -> bool:
        """5.17.2.2 D1, D3, D5"""
        core = self.core
        held_back = any(item.kind is Kind.MOVEMENT_AUTHORITY for item in core.buffer.from_rbcs())
        supervised = core.situation.is_active(Function.SUPERVISE_AUTHORITY)
        return _decides_route(old) != _decides_route(new) and (supervised or held_back)


def _decides_route(train: TrainData) -> tuple[object, ...]:
    return train.category, train.axle_load_category, train.loading_gauge, train.traction_systems
