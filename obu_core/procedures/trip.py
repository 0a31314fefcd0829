"""Train trip and post trip (5.11)."""

from obu_core.baseline.procedures import ProcedureRules
from obu_core.radio.session import Awaited
from obu_core.radio.sessions import Sessions
from obu_core.screen import Sound
from obu_core.situation.acknowledgements import Acknowledgements, ModeRequest
from obu_core.situation.events import ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import Showing, StatusMessages
from obu_core.terms import UNEQUIPPED_LEVELS, Level, Mode, StatusMessage
from obu_core.track.information import Information


class Trip:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        mode_conditions: ModeConditions,
        status_messages: StatusMessages,
        acknowledgements: Acknowledgements,
        sessions: Sessions,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._data, self._mode_conditions = situation, data, mode_conditions
        self._status_messages, self._acknowledgements = status_messages, acknowledgements
        self._sessions, self._reason_shown_in = sessions, rules.trip_reason_shown_in
        self.exit_recognised_ms: int | None = None
        self.national_reason: Showing | None = None  # no status message, as it names the system
        self._message: StatusMessage | None = None

    def on_mode_entered(self, event: ModeEntered) -> None:
        self.exit_recognised_ms = None
        if event.old is Mode.TR:
            self._acknowledgements.withdraw(ModeRequest(Mode.TR))
        if event.new is Mode.TR or event.new not in self._reason_shown_in:
            self._replace_reason(event)

    def update(self) -> None:
        """In Trip (4.4.13.1.4)."""
        self._acknowledgements.request_while(ModeRequest(Mode.TR), self._situation.standstill)

    def acknowledge(self) -> None:
        situation = self._situation
        if not situation.standstill:  # the request is withdrawn only later in this cycle
            return
        if situation.level_choice.level not in UNEQUIPPED_LEVELS:
            condition = 7
        elif not self._data.train.valid:
            condition = 68
        else:
            condition = 62 if situation.level_choice.level is Level.L0 else 63
        self._mode_conditions.fulfil(condition, "the driver has acknowledged the trip at a standstill")

    def take_recognition(self, info: Information) -> str:
        """Message 6."""
        if self.exit_recognised_ms is None:
            self.exit_recognised_ms = info.origin.time_ms
        if session := self._sessions.find(info.origin.peer):
            session.stop_repeating(Awaited.TRIP_RECOGNITION)
        return "later messages from the RBC may be used"

    def _replace_reason(self, event: ModeEntered) -> None:
        situation, self.national_reason = self._situation, None
        if self._message is not None:
            self._status_messages.end(self._message, "trip")
        self._message = event.message if event.new is Mode.TR else None
        if self._message is not None:  # 4.4.13.1.3
            self._status_messages.show(self._message, "trip")
        elif (event.old, event.new) == (Mode.SN, Mode.TR):  # 4.6.3 [38], DMI Table 68
            words = f"{situation.system_name(situation.former_level)} brake demand"
            self.national_reason = Showing(words, situation)
            situation.play(Sound.INFO)
