"""Why the brakes are commanded, and when each command is released (3.14.1)."""

from enum import Enum, auto
from math import inf
from typing import NamedTuple

from obu_core.interfaces import Explanation, Topic, TrainCommands
from obu_core.phrases import kmh
from obu_core.situation.acknowledgements import Acknowledgements, BrakeRequest
from obu_core.situation.events import (
    BrakeReleasedByItself,
    CommandsChanged,
    Events,
    ModeEntered,
    SignalsChanged,
    StoppedForAnError,
)
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import Mode, StatusMessage, modes


class Cause(Enum):
    MODE = auto()
    SPEED_SERVICE_BRAKE = auto()
    SPEED_EMERGENCY_BRAKE = auto()
    BALISE_ERROR = auto()
    RADIO_SILENCE = auto()
    RUNAWAY = auto()
    REVERSING_DISTANCE = auto()
    TRAIN_DATA_CHANGED = auto()
    MODE_NOT_ACKNOWLEDGED = auto()
    LEVEL_NOT_ACKNOWLEDGED = auto()
    TEXT_SERVICE_BRAKE = auto()
    TEXT_EMERGENCY_BRAKE = auto()
    # In place of a command whose own release cannot happen in the mode that has been entered.
    KEPT_SERVICE_BRAKE = auto()
    KEPT_EMERGENCY_BRAKE = auto()


class Until(Enum):
    CAUSE_IS_GONE = auto()
    STANDSTILL = auto()  # and there the MA is shortened to the train
    ACKNOWLEDGED_AT_STANDSTILL = auto()


class Rule(NamedTuple):
    until: Until = Until.CAUSE_IS_GONE
    message: StatusMessage | None = None
    emergency: bool = False
    clause: str = "3.14.1"  # of its release
    stranded_in: frozenset[Mode] = modes("PS")  # the modes that cannot bring about its release


_UNMONITORED = modes("SB PS SN")
_WITHOUT_TEXTS = modes("SB PS SH SN")  # entering them deletes the texts (4.10.1.3)

RULES = {
    Cause.MODE: Rule(emergency=True, clause="3.14.1.3"),
    Cause.SPEED_SERVICE_BRAKE: Rule(clause="3.13.10", stranded_in=_UNMONITORED),
    Cause.SPEED_EMERGENCY_BRAKE: Rule(emergency=True, clause="3.13.10", stranded_in=_UNMONITORED),
    Cause.BALISE_ERROR: Rule(Until.STANDSTILL, StatusMessage.BALISE_READ_ERROR, clause="3.14.1.6"),
    Cause.RADIO_SILENCE: Rule(Until.STANDSTILL, StatusMessage.COMMUNICATION_ERROR, clause="3.14.1.7"),
    Cause.RUNAWAY: Rule(Until.ACKNOWLEDGED_AT_STANDSTILL, StatusMessage.RUNAWAY_MOVEMENT, clause="3.14.1.5"),
    Cause.REVERSING_DISTANCE: Rule(
        Until.ACKNOWLEDGED_AT_STANDSTILL,
        StatusMessage.RV_DISTANCE_EXCEEDED,
        emergency=True,
        clause="3.14.1.7.1",
    ),
    Cause.TRAIN_DATA_CHANGED: Rule(
        Until.ACKNOWLEDGED_AT_STANDSTILL, StatusMessage.TRAIN_DATA_CHANGED, clause="3.14.1.7.2"
    ),
    Cause.MODE_NOT_ACKNOWLEDGED: Rule(clause="5.9.2.4", stranded_in=modes("SB PS")),
    Cause.LEVEL_NOT_ACKNOWLEDGED: Rule(clause="5.10.4.3", stranded_in=modes("SB PS SH")),
    Cause.TEXT_SERVICE_BRAKE: Rule(clause="3.14.1.7.5", stranded_in=_WITHOUT_TEXTS),
    Cause.TEXT_EMERGENCY_BRAKE: Rule(emergency=True, clause="3.14.1.7.5", stranded_in=_WITHOUT_TEXTS),
    Cause.KEPT_SERVICE_BRAKE: Rule(stranded_in=modes("SB PS")),
    Cause.KEPT_EMERGENCY_BRAKE: Rule(emergency=True, stranded_in=modes("SB PS")),
}
# These modes brake for their own reason, are cut off from the brakes, or are entered at a standstill
# and protect nothing.
_END_ALL_COMMANDS = modes("NP SF TR IS SL NL")
_END_WITH_THEIR_MODE = (Cause.MODE, Cause.MODE_NOT_ACKNOWLEDGED)
_FOR_SPEED = (Cause.SPEED_SERVICE_BRAKE, Cause.SPEED_EMERGENCY_BRAKE)
_ACKNOWLEDGED_IN_TRIP = (  # 4.7.2
    Cause.TRAIN_DATA_CHANGED,
    Cause.LEVEL_NOT_ACKNOWLEDGED,
    Cause.TEXT_SERVICE_BRAKE,
    Cause.TEXT_EMERGENCY_BRAKE,
)
_MODE_CLAUSES = {Mode.NP: "4.4.4.1.2", Mode.SF: "4.4.5.1.2", Mode.TR: "4.4.13.1.2"}
_MODE_REASONS = {Mode.NP: "the on-board has no power", Mode.SF: "the on-board has failed"}


def _slowed_to(speed_mps: float) -> str:
    return f"the train is down to {kmh(speed_mps)}" if speed_mps else "the train is at a standstill"


class Brakes:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        acknowledgements: Acknowledgements,
        events: Events,
    ) -> None:
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._acknowledgements, self._events = acknowledgements, events
        self.demands = {Cause.MODE: Explanation(Topic.BRAKE, "Emergency brake: no power", "4.4.4.1.2")}
        self.commands = TrainCommands(emergency_brake=True)
        self._traction_cut_off = False
        self._permitted_mps = 0.0  # when speed monitoring last gave a command
        self._mode = Mode.NP
        self._kept_down_to_mps: dict[Cause, float] = {}
        self._changed = self._acknowledged = False

    def demand(self, cause: Cause, why: str, clause: str) -> None:
        if cause in self.demands or self._situation.mode is Mode.NL:  # 4.4.15.3.1
            return
        rule = RULES[cause]
        text = f"{'Emergency' if self._is_emergency(cause) else 'Service'} brake: {why}"
        self.demands[cause], self._changed = Explanation(Topic.BRAKE, text, clause), True
        self._situation.explain(Topic.BRAKE, text, clause)
        if rule.message is not None:
            self._status_messages.show(rule.message, "brake")

    def release(self, cause: Cause, why: str) -> None:
        """While the mode changes, `on_mode_entered` decides instead."""
        if self._mode is not self._situation.mode or self.demands.pop(cause, None) is None:
            return
        rule = RULES[cause]
        self._kept_down_to_mps.pop(cause, None)
        self._changed = True
        command = "The brake command of the previous mode" if cause is Cause.MODE else "A brake command"
        rest = ", but another one stays" if self.demands else ""
        self._situation.explain(Topic.BRAKE, f"{command} is released{rest}: {why}", rule.clause)
        if rule.message is not None:
            self._status_messages.end_after_brake(rule.message)

    def on_signals_changed(self, event: SignalsChanged) -> None:
        if event.new.service_brake_failed != event.old.service_brake_failed:
            self._changed = True
            if self.commands.service_brake and event.new.service_brake_failed:
                text = "Emergency brake: the service brake has failed"
                self._situation.explain(Topic.BRAKE, text, "3.14.1.2")

    def follow_monitoring(self, cut_traction: bool, permitted_mps: float) -> None:
        self._changed |= cut_traction != self._traction_cut_off
        self._traction_cut_off, self._permitted_mps = cut_traction, permitted_mps

    def acknowledge(self) -> None:
        for cause in self._waiting(Until.ACKNOWLEDGED_AT_STANDSTILL):
            self.release(cause, "the driver has acknowledged it at a standstill")

    def note_acknowledgement(self) -> None:
        """A release that follows any acknowledgement is silent (DMI 8.2.2.3.6)."""
        self._acknowledged = True

    def on_mode_entered(self, event: ModeEntered) -> None:
        """A command outlasts the mode in which it was given (3.13.10.2.2, 3.14.1)."""
        mode = event.new
        self._mode, self._changed = mode, True
        for cause in list(self.demands):
            stranded = mode in RULES[cause].stranded_in
            if stranded and not self._situation.standstill:
                self._keep(cause)
            elif mode is Mode.TR and cause in _ACKNOWLEDGED_IN_TRIP:
                continue
            elif stranded or mode in _END_ALL_COMMANDS or cause in _END_WITH_THEIR_MODE:
                self.release(cause, f"mode {mode} is entered")
        if self._situation.active.command_emergency_brake:
            why = _MODE_REASONS.get(mode, f"the train is tripped, as {event.why}")
            self.demand(Cause.MODE, why, _MODE_CLAUSES[mode])

    def end_at_standstill(self) -> None:
        """Releases the commands that wait for nothing but a standstill (3.14.1.6 and 7)."""
        if self._situation.standstill and (causes := self._waiting(Until.STANDSTILL)):
            for cause in causes:
                self.release(cause, "the train is at a standstill")
            self._events.publish(StoppedForAnError())

    def update(self) -> None:
        situation = self._situation
        if not self.demands and not self._changed:
            self._acknowledged = False
            return
        for cause, speed_mps in list(self._kept_down_to_mps.items()):
            if situation.standstill or situation.speed_mps <= speed_mps:
                self.release(cause, _slowed_to(speed_mps))
        waits = situation.standstill and bool(self._waiting(Until.ACKNOWLEDGED_AT_STANDSTILL))  # 3.14.1.8
        self._acknowledgements.request_while(BrakeRequest(), waits)
        if self._changed:
            self._command()
        self._acknowledged = False

    def _keep(self, cause: Cause) -> None:
        rule = RULES[cause]
        kept = Cause.KEPT_EMERGENCY_BRAKE if rule.emergency else Cause.KEPT_SERVICE_BRAKE
        speed_mps = min(self._release_speed_mps(cause), self._kept_down_to_mps.get(kept, inf))
        self._kept_down_to_mps[kept] = speed_mps
        self.demands.setdefault(kept, self.demands.pop(cause))
        brake = "emergency" if self._is_emergency(kept) else "service"
        text = f"The {brake} brake stays in mode {self._situation.mode} until {_slowed_to(speed_mps)}"
        self._situation.explain(Topic.BRAKE, text, "3.13.10.2.2" if cause in _FOR_SPEED else rule.clause)
        if rule.message is not None:
            self._status_messages.end_after_brake(rule.message)

    def _release_speed_mps(self, cause: Cause) -> float:
        """A train may run on in SN, so there r1 of Table 6 goes by the last permitted speed."""
        if self._situation.mode is not Mode.SN or cause not in _FOR_SPEED:
            return 0.0
        early = self._situation.national_values.q_nvemrrls or not RULES[cause].emergency
        return self._permitted_mps if early else 0.0

    def _waiting(self, until: Until) -> list[Cause]:
        return [cause for cause in self.demands if RULES[cause].until is until]

    def _command(self) -> None:
        old, self._changed = self.commands, False
        new = TrainCommands(
            service_brake=any(not self._is_emergency(cause) for cause in self.demands),
            emergency_brake=any(self._is_emergency(cause) for cause in self.demands),
            traction_cut_off=self._traction_cut_off,
            isolated=self._situation.mode is Mode.IS,
        )
        if new == old:
            return
        self.commands = new
        self._events.publish(CommandsChanged(old, new))
        released = (old.service_brake or old.emergency_brake) and not self.demands
        if released and not self._acknowledged:
            self._events.publish(BrakeReleasedByItself())

    def _is_emergency(self, cause: Cause) -> bool:
        """The emergency brake stands in for a service brake that is absent or has failed (3.14.1.2)."""
        fitted = self._data.assumed_train.brakes.service_brake_command
        return RULES[cause].emergency or not fitted or self._situation.signals.service_brake_failed
