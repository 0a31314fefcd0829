"""Train trip and post trip (5.11)."""

from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information
from obu_core.display.acknowledgements import ModeRequest
from obu_core.display.status_messages import Showing, StatusMessage
from obu_core.part import Part
from obu_core.radio.session import Awaited
from obu_core.screen import Sound, Text, TextKind
from obu_core.terms import Level, Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Trip(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.why = ""
        self.exit_recognised_ms: int | None = None
        self.national_reason: Showing | None = None  # no status message, as it names the system
        self._message: StatusMessage | None = None

    def enter(self, old: Mode, why: str, message: StatusMessage | None) -> None:
        core = self.core
        self.exit_recognised_ms = self.national_reason = None
        if old is Mode.TR:
            core.acknowledgements.withdraw(ModeRequest(Mode.TR))
        if self._message is not None:  # 4.7.2: the reason is shown in Trip only
            core.status_messages.end(self._message, "trip")
            self._message = None
        if core.mode is Mode.TR:
            self.why, self._message = why, message
            if message is not None:  # 4.4.13.1.3
                core.status_messages.show(message, "trip")
            elif old is Mode.SN:  # 4.6.3 [38], DMI Table 68
                words = f"{core.levels.system_name(core.levels.former)} brake demand"
                self.national_reason = Showing(Text(TextKind.STATUS, words, True, core.clock_s), core.now_ms)
                core.play(Sound.INFO)

    def update(self) -> None:
        """4.4.13.1.4"""
        core = self.core
        if core.mode is Mode.TR:
            request = ModeRequest(Mode.TR)
            (core.acknowledgements.request if core.standstill else core.acknowledgements.withdraw)(request)

    def acknowledge(self) -> None:
        core = self.core
        if not core.standstill:  # the request is withdrawn only later in this cycle
            return
        if core.levels.current.level not in (Level.L0, Level.LNTC):
            condition = 7
        elif not core.data.train.valid:
            condition = 68
        else:
            condition = 62 if core.levels.current.level is Level.L0 else 63
        core.modes.fulfil(condition, "the driver has acknowledged the trip at a standstill")

    def take_recognition(self, info: Information) -> str:
        """Message 6."""
        if self.exit_recognised_ms is None:
            self.exit_recognised_ms = info.origin.time_ms
        session = self.core.sessions.find(info.origin.peer)
        if session is not None:
            session.repetitions.pop(Awaited.TRIP_RECOGNITION, None)
        return "later messages from the RBC may be used"
