"""Why the brakes are commanded, and when each command is released (3.14.1)."""

from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from obu_core.display.acknowledgements import BrakeRequest
from obu_core.display.status_messages import StatusMessage
from obu_core.display.value import Sound
from obu_core.interfaces import Explanation, Topic, TrainCommands
from obu_core.modes.functions import Function
from obu_core.part import Part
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


class Until(Enum):
    CAUSE_IS_GONE = auto()
    STANDSTILL = auto()  # and there the MA is shortened to the train
    ACKNOWLEDGED_AT_STANDSTILL = auto()


class Rule(NamedTuple):
    until: Until = Until.CAUSE_IS_GONE
    message: StatusMessage | None = None
    emergency: bool = False
    clause: str = "3.14.1"  # of its release


RULES = {
    Cause.MODE: Rule(emergency=True, clause="3.14.1.3"),
    Cause.SPEED_SERVICE_BRAKE: Rule(clause="3.13.10"),
    Cause.SPEED_EMERGENCY_BRAKE: Rule(emergency=True, clause="3.13.10"),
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
    Cause.MODE_NOT_ACKNOWLEDGED: Rule(clause="5.9.2.4"),
    Cause.LEVEL_NOT_ACKNOWLEDGED: Rule(clause="5.10.4.3"),
    Cause.TEXT_SERVICE_BRAKE: Rule(clause="3.14.1.7.5"),
    Cause.TEXT_EMERGENCY_BRAKE: Rule(emergency=True, clause="3.14.1.7.5"),
}
# These modes supervise nothing, or brake for their own reason; earlier commands end on entering them.
_END_ALL_COMMANDS = modes("NP SF IS SL NL PS SB TR")
_ACKNOWLEDGED_IN_TRIP = (  # 4.7.2
    Cause.TRAIN_DATA_CHANGED,
    Cause.LEVEL_NOT_ACKNOWLEDGED,
    Cause.TEXT_SERVICE_BRAKE,
    Cause.TEXT_EMERGENCY_BRAKE,
)
_MODE_CLAUSES = {Mode.NP: "4.4.4.1.2", Mode.SF: "4.4.5.1.2", Mode.TR: "4.4.13.1.2"}
_MODE_REASONS = {Mode.NP: "the on-board has no power", Mode.SF: "the on-board has failed"}


class Brakes(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.demands = {
            Cause.MODE: Explanation(Topic.BRAKE, "Emergency brake: no power", _MODE_CLAUSES[Mode.NP])
        }
        self.commands = TrainCommands(emergency_brake=True)
        self.traction_cut_off = False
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
        if self.demands.pop(cause, None) is None:
            return
        core, rule = self.core, RULES[cause]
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
        core, mode = self.core, self.core.mode
        self._changed = True
        ending = list(self.demands) if mode in _END_ALL_COMMANDS else [Cause.MODE, Cause.REVERSING_DISTANCE]
        if not core.is_active(Function.CHECK_RADIO_CONNECTION):
            ending.append(Cause.RADIO_SILENCE)
        for cause in ending:
            if not (mode is Mode.TR and cause in _ACKNOWLEDGED_IN_TRIP):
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
        if core.standstill and self._waiting(Until.ACKNOWLEDGED_AT_STANDSTILL):  # 3.14.1.8
            core.acknowledgements.request(BrakeRequest())
        else:
            core.acknowledgements.withdraw(BrakeRequest())
        if self._changed:
            self._command()
        self._acknowledged = False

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
