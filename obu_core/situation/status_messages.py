"""System status messages (DMI Table 68). A message stays until all its causes have ended."""

from math import inf

from obu_core.baseline.display import DisplayRules
from obu_core.screen import Sound, Text, TextKind
from obu_core.situation.situation import Situation
from obu_core.terms import StatusMessage, modes

_BRIEF_MS = 30_000


# 4.7.2, for the messages that pass by themselves. The others end with their cause.
_SHOWN_IN = {
    StatusMessage.BALISE_READ_ERROR: modes("SB SH FS LS SR OS UN PT SN RV"),
    StatusMessage.COMMUNICATION_ERROR: modes("SB SH FS LS SR OS UN PT SN RV"),
    StatusMessage.TRACKSIDE_MALFUNCTION: modes("SB SH FS LS SR OS UN TR PT SN RV"),
    StatusMessage.SH_REFUSED: modes("SB FS LS SR OS PT"),
    StatusMessage.SH_REQUEST_FAILED: modes("SB FS LS SR OS PT"),
    StatusMessage.TRACKSIDE_NOT_COMPATIBLE: modes("SB SH FS LS SR OS NL UN TR PT SN RV"),
    StatusMessage.TRAIN_DATA_CHANGED: modes("SB FS LS SR OS UN TR PT SN"),
    StatusMessage.TRAIN_REJECTED: modes("SB"),
    StatusMessage.REGISTRATION_FAILED: modes("SB FS LS SR OS NL PT"),
}
_PASSING = ("time", "main button", "standstill")


class Showing:
    def __init__(self, words: str, situation: Situation) -> None:
        self.text, self.since_ms = Text(TextKind.STATUS, words, True, situation.clock_s), situation.now_ms
        self.causes: dict[str, float] = {}  # with the time at which each ends by itself


class StatusMessages:
    def __init__(self, situation: Situation, rules: DisplayRules) -> None:
        self._situation, self._rules = situation, rules
        self.showing: dict[StatusMessage, Showing] = {}
        self.changes = 0

    def show(self, message: StatusMessage, cause: str, until_ms: float = inf) -> None:
        if cause in _PASSING and not self._may_be_seen(message):
            return
        if message not in self.showing:
            self.showing[message] = Showing(message.value, self._situation)
            self.changes += 1
            self._situation.play(Sound.INFO)
        self.showing[message].causes[cause] = until_ms

    def show_briefly(self, message: StatusMessage) -> None:
        self.show(message, "time", self._situation.now_ms + _BRIEF_MS)

    def show_until_main_button(self, message: StatusMessage) -> None:
        self.show(message, "main button")

    def show_until_moving(self, message: StatusMessage) -> None:
        self.show(message, "standstill")

    def show_while(self, message: StatusMessage, condition: bool) -> None:
        (self.show if condition else self.end)(message, "condition")

    def end(self, message: StatusMessage, cause: str) -> None:
        showing = self.showing.get(message)
        if showing is not None and showing.causes.pop(cause, None) is not None and not showing.causes:
            del self.showing[message]
            self.changes += 1

    def end_after_brake(self, message: StatusMessage) -> None:
        if message is StatusMessage.BALISE_READ_ERROR:
            self.show_briefly(message)
        elif message is StatusMessage.COMMUNICATION_ERROR and message in self.showing:
            self.show(message, "time", self.showing[message].since_ms + _BRIEF_MS)
        self.end(message, "brake")

    def note_main_button(self) -> None:
        for message in tuple(self.showing):
            self.end(message, "main button")

    def update(self) -> None:
        for message, showing in tuple(self.showing.items()):
            if "standstill" in showing.causes and not self._situation.standstill:
                self.show_briefly(message)
                self.end(message, "standstill")
            if self._situation.now_ms >= showing.causes.get("time", inf):
                self.end(message, "time")
            if self._situation.mode in self._rules.brake_reason_ends_in:
                self.end(message, "brake")
            if message in _SHOWN_IN and not self._may_be_seen(message):
                for cause in _PASSING:
                    self.end(message, cause)

    def _may_be_seen(self, message: StatusMessage) -> bool:
        return self._situation.desk_open and self._situation.mode in _SHOWN_IN[message]
