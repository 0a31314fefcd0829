"""Train trip and post trip (5.11)."""

from typing import TYPE_CHECKING

from obu_core.part import Part
from obu_core.radio.session import Awaited
from obu_core.screen import Sound, Text, TextKind
from obu_core.situation.acknowledgements import ModeRequest
from obu_core.situation.events import ModeEntered
from obu_core.situation.status_messages import Showing
from obu_core.terms import UNEQUIPPED_LEVELS, Level, Mode, StatusMessage
from obu_core.track.information import Information

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Trip(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.exit_recognised_ms: int | None = None
        self.national_reason: Showing | None = None  # no status message, as it names the system
        self._message: StatusMessage | None = None

    def on_mode_entered(self, event: ModeEntered) -> None:
        core = self.core
        self.exit_recognised_ms = self.national_reason = None
        if event.old is Mode.TR:
            core.acknowledgements.withdraw(ModeRequest(Mode.TR))
        if self._message is not None:  # 4.7.2: the reason is shown in Trip only
            core.status_messages.end(self._message, "trip")
        self._message = event.message if event.new is Mode.TR else None
        if self._message is not None:  # 4.4.13.1.3
            core.status_messages.show(self._message, "trip")
        elif (event.old, event.new) == (Mode.SN, Mode.TR):  # 4.6.3 [38], DMI Table 68
            words = f"{core.situation.system_name(core.situation.former_level)} brake demand"
            self.national_reason = Showing(
                Text(TextKind.STATUS, words, True, core.situation.clock_s), core.situation.now_ms
            )
            core.situation.play(Sound.INFO)

    def update(self) -> None:
        """4.4.13.1.4"""
        core = self.core
        if core.situation.mode is Mode.TR:
            core.acknowledgements.request_while(ModeRequest(Mode.TR), core.situation.standstill)

    def acknowledge(self) -> None:
        core = self.core
        if not core.situation.standstill:  # the request is withdrawn only later in this cycle
            return
        if core.situation.level_choice.level not in UNEQUIPPED_LEVELS:
            condition = 7
        elif not core.data.train.valid:
            condition = 68
        else:
            condition = 62 if core.situation.level_choice.level is Level.L0 else 63
        core.mode_conditions.fulfil(condition, "the driver has acknowledged the trip at a standstill")

    def take_recognition(self, info: Information) -> str:
        """Message 6."""
        if self.exit_recognised_ms is None:
            self.exit_recognised_ms = info.origin.time_ms
        session = self.core.sessions.find(info.origin.peer)
        if session is not None:
            session.stop_repeating(Awaited.TRIP_RECOGNITION)
        return "later messages from the RBC may be used"
