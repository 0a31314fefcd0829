"""What the display gives the driver to report."""

from dmi_app.world.signaller.calls import Report
from obu_core.screen import Display, TextKind
from obu_core.terms import RADIO_LEVELS, Mode

_BY_TEXT = {  # its beginning
    "SH refused": Report.SHUNTING_REFUSED,
    "SH request failed": Report.SHUNTING_REFUSED,
    "Train is rejected": Report.TRAIN_REJECTED,
    "Balise read error": Report.BALISE_ERROR,
    "Communication error": Report.COMMUNICATION_ERROR,
    "Trackside malfunction": Report.TRACKSIDE_MALFUNCTION,
    "Route unsuitable": Report.ROUTE_UNSUITABLE,
    "Train data changed": Report.TRAIN_DATA_CHANGED,
    "RV distance exceeded": Report.REVERSING,
    "No MA received at level transition": Report.LEVEL_TRANSITION_FAILED,
}
_BY_MODE = {
    Mode.TR: Report.TRIPPED,
    Mode.PT: Report.TRIPPED,
    Mode.RV: Report.REVERSING,
    Mode.SF: Report.ONBOARD_FAILURE,
}
_BY_SYMBOL = {"ST04": Report.RADIO_FAILURE, "ST02": Report.SLIPPERY_RAIL, "MO15": Report.REVERSING}
# To report one of such a set is to report the others, as they come of one event.
_ONE_EVENT = (
    {Report.TRIPPED, Report.BALISE_ERROR},
    {Report.TRIPPED, Report.LEVEL_TRANSITION_FAILED},
    {Report.TRIPPED, Report.COMMUNICATION_ERROR, Report.RADIO_FAILURE},
    {Report.LEVEL_TRANSITION_FAILED, Report.RADIO_FAILURE},
    {Report.SHUNTING_REFUSED, Report.RADIO_FAILURE},
    {Report.ONBOARD_FAILURE, Report.RADIO_FAILURE},
)


def troubles_shown(display: Display) -> set[Report]:
    texts = [it.text for it in display.texts if it.kind is TextKind.STATUS]
    shown = {report for start, report in _BY_TEXT.items() for text in texts if text.startswith(start)}
    shown |= {_BY_SYMBOL[symbol] for symbol in display.symbols.ids() if symbol in _BY_SYMBOL}
    if display.mode in _BY_MODE:
        shown.add(_BY_MODE[display.mode])
    if display.mode is Mode.SB and display.level in RADIO_LEVELS and display.symbols.announcement == "MO02":
        shown.add(Report.SHUNTING_OFFERED)
    return shown


class Troubles:
    """A text leaves the display after a while, but what it said is still to be reported."""

    def __init__(self) -> None:
        self.shown: set[Report] = set()
        self.seen: set[Report] = set()  # since the train last set off with all reported
        self.unreported: dict[Report, int] = {}  # and since when
        self.reported: set[Report] = set()  # and not come about again since
        self.is_tripped = False  # and has had no instruction, nor set off, since
        self._told: set[Report] = set()  # the signaller knows of it before the display does
        self._from: object = None

    def follow(self, display: Display, now_ms: int) -> None:
        if (sources := (display.texts, display.symbols, display.mode)) == self._from:
            return
        shown, self._from = troubles_shown(display), sources
        for report in shown - self.shown - self._told:
            self.renew(report, self.unreported.get(report, now_ms))
        self.is_tripped |= Report.TRIPPED in shown - self.shown
        self._told -= shown
        self.shown = shown
        self.seen |= shown

    def renew(self, report: Report, now_ms: int) -> None:
        self.unreported[report] = now_ms
        self.reported.discard(report)

    def make_known(self, report: Report) -> None:
        self.unreported.pop(report, None)
        self.reported.add(report)
        if report not in self.shown and report in (Report.SLIPPERY_RAIL, Report.REVERSING):
            self._told.add(report)

    def make_event_known(self, report: Report) -> None:
        """One call does for all that has come of one event, such as a balise error and its trip."""
        for other in list(self.unreported):
            if any({report, other} <= event for event in _ONE_EVENT):
                self.make_known(other)

    def begin_afresh(self, now_ms: int) -> None:
        """Only what the display still shows is left to report, and from now."""
        self.unreported = {report: now_ms for report in self.unreported if report in self.shown}

    def forget_the_past(self) -> None:
        self.seen = self.shown | set(self.unreported)
