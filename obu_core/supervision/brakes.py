"""Why the brakes are commanded, and when each command is released (3.14.1)."""

from enum import Enum, auto
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from obu_core.display.acknowledgements import BrakeRequest
from obu_core.display.status_messages import StatusMessage
from obu_core.interfaces import Explanation, Topic, TrainCommands
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.screen import Sound
from obu_core.terms import Mode, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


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


class Brakes(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.demands = {
            Cause.MODE: Explanation(Topic.BRAKE, "Emergency brake: no power", _MODE_CLAUSES[Mode.NP])
        }
        self.commands = TrainCommands(emergency_brake=True)
        self.traction_cut_off = False
        self._mode = Mode.NP
        self._kept_down_to_mps: dict[Cause, float] = {}
        self._changed = False
        self._acknowledged = False

    def is_demanded(self, cause: Cause) -> bool:
        return cause in self.demands

    def demand(self, cause: Cause, why: str, clause: str) -> None:
        if cause in self.demands or self.core.mode is Mode.NL:  # 4.4.15.3.1
            return
        core, rule = self.core, RULES[cause]
        text = f"{'Emergency' if self._is_emergency(cause) else 'Service'} brake: {why}"
        self.demands[cause], self._changed = Explanation(Topic.BRAKE, text, clause), True
        core.explain(Topic.BRAKE, text, clause)
        if rule.message is not None:
            core.status_messages.show(rule.message, "brake")

    def release(self, cause: Cause, why: str) -> None:
        """While the mode changes, `enter` decides instead."""
        if self._mode is not self.core.mode or self.demands.pop(cause, None) is None:
            return
        core, rule = self.core, RULES[cause]
        self._kept_down_to_mps.pop(cause, None)
        self._changed = True
        command = "The brake command of the previous mode" if cause is Cause.MODE else "A brake command"
        rest = ", but another one stays" if self.demands else ""
        core.explain(Topic.BRAKE, f"{command} is released{rest}: {why}", rule.clause)
        if rule.message is not None:
            core.status_messages.end_after_brake(rule.message)

    def note_service_brake_state(self) -> None:
        self._changed = True
        if self.commands.service_brake and self.core.signals.service_brake_failed:
            self.core.explain(Topic.BRAKE, "Emergency brake: the service brake has failed", "3.14.1.2")

    def cut_traction(self, cut: bool) -> None:
        self._changed |= cut != self.traction_cut_off
        self.traction_cut_off = cut

    def acknowledge(self) -> None:
        self._acknowledged = True
        for cause in self._waiting(Until.ACKNOWLEDGED_AT_STANDSTILL):
            self.release(cause, "the driver has acknowledged it at a standstill")
        self.core.protections.restart_movement()

    def note_acknowledgement(self) -> None:
        """A release that follows any acknowledgement is silent (DMI 8.2.2.3.6)."""
        self._acknowledged = True

    def enter(self) -> None:
        """A command outlasts the mode in which it was given (3.13.10.2.2, 3.14.1)."""
        core, mode = self.core, self.core.mode
        self._mode, self._changed = mode, True
        for cause in list(self.demands):
            stranded = mode in RULES[cause].stranded_in
            if stranded and not core.standstill:
                self._keep(cause)
            elif mode is Mode.TR and cause in _ACKNOWLEDGED_IN_TRIP:
                continue
            elif stranded or mode in _END_ALL_COMMANDS or cause in _END_WITH_THEIR_MODE:
                self.release(cause, f"mode {mode} is entered")
        if core.is_active(Function.COMMAND_EMERGENCY_BRAKE):
            why = _MODE_REASONS.get(mode, f"the train is tripped, as {core.trip.why}")
            self.demand(Cause.MODE, why, _MODE_CLAUSES[mode])

    def end_at_standstill(self) -> None:
        """Releases the commands that wait for nothing but a standstill (3.14.1.6 and 7)."""
        if self.demands and self.core.standstill and self._waiting(Until.STANDSTILL):
            for cause in self._waiting(Until.STANDSTILL):
                self.release(cause, "the train is at a standstill")
            self.core.authority.shorten_to_train("the train was stopped for an error", "A.3.4.1.2 g to m")

    def update(self) -> None:
        core = self.core
        if not self.demands and not self._changed:
            self._acknowledged = False
            return
        for cause, speed_mps in list(self._kept_down_to_mps.items()):
            if core.standstill or core.speed_mps <= speed_mps:
                self.release(cause, _slowed_to(speed_mps))
        if core.standstill and self._waiting(Until.ACKNOWLEDGED_AT_STANDSTILL):  # 3.14.1.8
            core.acknowledgements.request(BrakeRequest())
        else:
            core.acknowledgements.withdraw(BrakeRequest())
        if self._changed:
            self._command()
        self._acknowledged = False

    def _keep(self, cause: Cause) -> None:
        core, rule = self.core, RULES[cause]
        kept = Cause.KEPT_EMERGENCY_BRAKE if rule.emergency else Cause.KEPT_SERVICE_BRAKE
        speed_mps = min(self._release_speed_mps(cause), self._kept_down_to_mps.get(kept, inf))
        self._kept_down_to_mps[kept] = speed_mps
        reason = self.demands.pop(cause)
        self.demands.setdefault(kept, reason)
        brake = "emergency" if self._is_emergency(kept) else "service"
        text = f"The {brake} brake stays in mode {core.mode} until {_slowed_to(speed_mps)}"
        core.explain(Topic.BRAKE, text, "3.13.10.2.2" if cause in _FOR_SPEED else rule.clause)
        if rule.message is not None:
            core.status_messages.end_after_brake(rule.message)

    def _release_speed_mps(self, cause: Cause) -> float:
        """A train may run on in SN, so there r1 of Table 6 goes by the last permitted speed."""
        core, last = self.core, self.core.driving.result
        if core.mode is not Mode.SN or cause not in _FOR_SPEED or last is None:
            return 0.0
        return 0.0 if RULES[cause].emergency and not core.national_values.q_nvemrrls else last.permitted_mps

    def _waiting(self, until: Until) -> list[Cause]:
        return [cause for cause in self.demands if RULES[cause].until is until]

    def _command(self) -> None:
        core, old = self.core, self.commands
        self._changed = False
        new = TrainCommands(
            service_brake=any(not self._is_emergency(cause) for cause in self.demands),
            emergency_brake=any(self._is_emergency(cause) for cause in self.demands),
            traction_cut_off=self.traction_cut_off,
            isolated=core.mode is Mode.IS,
        )
        if new == old:
            return
        self.commands = new
        core.recorder.commands(old, new)
        released = (old.service_brake or old.emergency_brake) and not self.demands
        if released and not self._acknowledged and core.presenter.shows_brake:
            core.play(Sound.INFO)

    def _is_emergency(self, cause: Cause) -> bool:
        """The emergency brake stands in for a service brake that is absent or has failed (3.14.1.2)."""
        core = self.core
        usable = core.data.fitted_brakes.service_brake_command and not core.signals.service_brake_failed
        return RULES[cause].emergency or not usable
