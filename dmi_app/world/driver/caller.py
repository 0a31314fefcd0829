"""The automatic driver in a call: it reports, checks what is dictated, and reads it back."""

from dmi_app.world.signaller.calls import Call, DriverCall, ReadBack, Report, Respond, Response, Stage
from dmi_app.world.signaller.decisions import Situation, is_for
from dmi_app.world.signaller.signaller import Signaller

_SPEAKS_AFTER_MS = 3000  # slowly enough to be watched


class Caller:
    def __init__(self, report: Report | None, now_ms: int) -> None:
        self.is_done = False
        self._report = report
        self._has_spoken = False
        self._due_ms = now_ms + _SPEAKS_AFTER_MS

    def next_words(self, signaller: Signaller, now: Situation) -> DriverCall | None:
        if self._has_spoken and not (self._report or signaller.is_busy):
            self.is_done = True
        elif now.now_ms >= self._due_ms and (words := self._wanted(signaller, now)):
            self._has_spoken, self._due_ms = True, now.now_ms + _SPEAKS_AFTER_MS
            return words
        return None

    def _wanted(self, signaller: Signaller, now: Situation) -> DriverCall | None:
        if signaller.stage is Stage.IDLE and self._report:
            report, self._report = self._report, None
            return Call(signaller.train, round(now.train.front_m, -2), report)
        if signaller.dictated is None or now.train.speed_mps:  # C2: it writes only at a stand
            return None
        if signaller.stage is Stage.OFFERED:
            return Respond(Response.READY)
        is_right = is_for(signaller.dictated, signaller.train, now)
        return ReadBack(signaller.dictated) if is_right else Respond(Response.QUERY)
