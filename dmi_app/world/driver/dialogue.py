"""The finger on the DMI: start of mission, acknowledgements and the way out of a trip."""

from dmi_app.world.signaller.signaller import USUAL_TRAIN
from dmi_app.world.trackside.rbc import PHONE
from dmi_app.world.train.motion import Train
from obu_core.controls import Button, Field, Window, WindowId
from obu_core.data_classes import frozen
from obu_core.interfaces import Cab, DriverInput, Enter, Peer, Press
from obu_core.screen import Display
from obu_core.terms import RADIO_LEVELS, Level, Mode, modes

LEVEL_NAMES = {Level.L0: "Level 0", Level.L1: "Level 1", Level.L2: "Level 2", Level.L3: "Level 3"}
_CONNECTION_UP = "ST03"
_SB = Mode.SB  # asked for in every cycle
_BEFORE_START = modes("SB PT")


@frozen
class AnswerDmi:
    """Let the automatic driver answer the DMI, with what it needs to know for a start of mission."""

    level: Level = Level.L1  # entered if the on-board has none to propose
    national_system: str = ""  # its abbreviation, for level NTC; empty: the first on offer
    rbc: Peer | None = None  # None: call the short number
    rbc_phone: str = PHONE
    driver_id: str = "1234"
    running_number: str = USUAL_TRAIN
    reaction_ms: int = 1000


class Dialogue:
    def __init__(self, briefing: AnswerDmi) -> None:
        self.briefing = briefing
        self._noticed_ms: int | None = None

    def answer(self, now_ms: int, display: Display, train: Train) -> DriverInput | None:
        """What the driver does in this cycle: one thing at a time, each after the reaction time."""
        signals = train.signals
        if display.mode is _SB and signals.cab is Cab.NONE and not signals.sleeping:
            train.set_signals(signals._replace(cab=Cab.A if train.facing > 0 else Cab.B))
        is_asked = display.acknowledgement or display.window or display.track_ahead_free
        wanted = self._wanted(display, train) if is_asked or not train.speed_mps else None
        if wanted is None:
            self._noticed_ms = None
            return None
        if self._noticed_ms is None:
            self._noticed_ms = now_ms
        if now_ms - self._noticed_ms < self.briefing.reaction_ms:
            return None
        self._noticed_ms = None
        return wanted

    def _wanted(self, display: Display, train: Train) -> DriverInput | None:
        if display.acknowledgement:
            return Press(Button.ACKNOWLEDGE)
        if display.window:
            return None if display.window.waiting else self._in_window(display.window, display)
        if display.track_ahead_free:
            return Press(Button.TRACK_AHEAD_FREE)
        if display.mode in _BEFORE_START and display.lit and not train.speed_mps:
            return Press(Button.MAIN)
        return None

    def _in_window(self, window: Window, display: Display) -> DriverInput | None:
        briefing, rbc = self.briefing, self.briefing.rbc
        match window.id:
            case WindowId.MAIN if display.mode in _BEFORE_START:
                return _towards_start(window, display)
            case WindowId.DRIVER_ID:
                return Enter(((Field.DRIVER_ID, briefing.driver_id),))
            case WindowId.LEVEL:
                return Enter(((Field.LEVEL, self._level_name(window)),))
            case WindowId.RADIO_DATA if not _is_time_to_call(display):
                pass
            case WindowId.RBC_CONTACT | WindowId.RADIO_DATA:
                return _first_enabled(window, Button.ENTER_RBC_DATA if rbc else Button.USE_SHORT_NUMBER)
            case WindowId.RBC_DATA if rbc:
                identity = str(rbc.country << 14 | rbc.number)
                return Enter(((Field.RBC_ID, identity), (Field.RBC_PHONE, briefing.rbc_phone)))
            case WindowId.TRAIN_DATA:
                return Enter()
            case WindowId.VALIDATE_TRAIN_DATA:
                return Enter(((Field.CONFIRM, "Yes"),))
            case WindowId.TRAIN_RUNNING_NUMBER:
                return Enter(((Field.TRAIN_RUNNING_NUMBER, briefing.running_number),))
        return _first_enabled(window, Button.CLOSE)

    def _level_name(self, window: Window) -> str:
        field = window.fields[0]
        offered = [choice.value for choice in field.choices if choice.enabled]
        national = [name for name in offered if name not in LEVEL_NAMES.values()]
        briefed = [LEVEL_NAMES.get(self.briefing.level, self.briefing.national_system), *national]
        return next((name for name in (field.value, *briefed, *offered) if name in offered), field.value)


def _is_time_to_call(display: Display) -> bool:
    """Radio data can also be opened by mistake, and a needless call would end the session."""
    is_needed = display.mode is Mode.SB or display.symbols.radio != _CONNECTION_UP
    return display.level in RADIO_LEVELS and is_needed and not display.speed_kmh


def _towards_start(window: Window, display: Display) -> Press | None:
    if display.level in RADIO_LEVELS and display.symbols.radio != _CONNECTION_UP and display.mode is Mode.SB:
        return _first_enabled(window, Button.LEVEL)  # which leads to another call to the RBC
    if display.mode is Mode.PT:
        return _first_enabled(window, Button.START)
    return _first_enabled(window, Button.START, Button.TRAIN_DATA, Button.LEVEL, Button.DRIVER_ID)


def _first_enabled(window: Window, *buttons: Button) -> Press | None:
    return next((Press(button) for button in buttons if window.enabled(button)), None)
