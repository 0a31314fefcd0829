"""Everything the cab paints, as one frozen value. Parts that did not change stay the same object."""

from enum import StrEnum, auto
from math import inf
from typing import NamedTuple

from obu_core.controls import Window
from obu_core.terms import BaselineName, Level, Mode, Monitoring, Status


class Sound(StrEnum):
    """Played once. The warning lasts, so it is `Display.warning_sound`; clicks are the cab's own."""

    INFO = auto()
    OVERSPEED = auto()


class Shown(NamedTuple):
    """Which supervision objects the mode and the driver's toggle call for (4.7.2)."""

    gauge: bool = False  # the circular speed gauge, with its release speed band
    permitted_hook: bool = False
    target_hook: bool = False
    release_number: bool = False
    distance_bar: bool = False
    distance_number: bool = False


class Limits(NamedTuple):
    """Speed and distance monitoring. It also colours the pointer when nothing of it is shown."""

    monitoring: Monitoring
    status: Status
    shown: Shown
    permitted_kmh: float
    intervention_kmh: float
    target_kmh: float | None = None
    target_distance_m: float | None = None
    release_kmh: float | None = None
    time_to_indication: int | None = None  # from 1, when it appears, to 10 at the Indication (DMI 8.2.2.5.3)


class Symbols(NamedTuple):
    """Symbol ids such as "MO11", by area; None where the area is empty."""

    mode: str | None = None  # B7
    level: str | None = None  # C8
    announcement: str | None = None  # C1: a mode to acknowledge, or a level transition
    override: str | None = None  # C7
    brake: str | None = None  # C9
    radio: str | None = None  # E1
    adhesion: str | None = None  # A4
    reversing: str | None = None  # C6
    tunnel: str | None = None  # C2: DR05, TC36 or TC37
    lssma: str | None = None  # A1
    track_conditions: tuple[str | None, ...] = (None, None, None)  # B3, B4, B5

    def ids(self) -> tuple[str, ...]:
        return tuple(symbol for symbol in (*self[:-1], *self.track_conditions) if isinstance(symbol, str))


class AcknowledgementArea(StrEnum):
    ANNOUNCEMENT = auto()  # C1
    BRAKE = auto()  # C9
    TEXT = auto()  # E5 to E9


class TextKind(StrEnum):
    STATUS = auto()  # a system status message: English, for the cab to translate
    FIXED = auto()  # a fixed trackside text: likewise
    PLAIN = auto()  # shown as sent


class Text(NamedTuple):
    kind: TextKind
    text: str
    important: bool  # first group: bold
    clock_s: int  # when it appeared


class Order(NamedTuple):
    location_m: float
    symbol: str


class Slope(NamedTuple):
    start_m: float
    end_m: float
    per_mille: int  # uphill is positive


class SpeedChange(NamedTuple):
    location_m: float
    speed_kmh: float  # from there on; 0 at a stopping target


class Planning(NamedTuple):
    """The track ahead, in rising order on the axis of `Display.front_m`, up to the end of the MA.

    What lies behind the front is left in, so the value changes rarely. The first speed starts at -inf.
    """

    orders: tuple[Order, ...] = ()
    slopes: tuple[Slope, ...] = ()
    speeds: tuple[SpeedChange, ...] = ()
    indication_m: float | None = None
    end_m: float = inf  # of the MA, also if that is an LoA, or the first stop before it
    indication_for: int | None = None  # which of `speeds` the indication marker belongs to (DMI 8.3.6.4)


LANGUAGES = {
    "English": "en",
    "Deutsch": "de",
    "Français": "fr",
    "Nederlands": "nl",
    "Italiano": "it",
    "Español": "es",
    "Polski": "pl",
    "Čeština": "cs",
    "Svenska": "sv",
    "Dansk": "da",
}


class Settings(NamedTuple):
    language: str = "en"  # a code of `Configuration.languages`
    volume: int = 5  # 1 to 9
    brightness: int = 5  # 1 to 9


class Display(NamedTuple):
    lit: bool = False  # False: a black screen, as without power or with the desk closed
    mode: Mode = Mode.NP  # for the pointer's colour, and to indicate IS, which has no symbol
    level: Level | None = None
    dial_kmh: int = 180
    speed_kmh: float | None = None  # None: no dial and no pointer, as in SF
    limits: Limits | None = None
    warning_sound: bool = False
    symbols: Symbols = Symbols()
    level_name: str = ""  # the national system's abbreviation in LE02
    announced_level_name: str = ""  # the same in LE08 and LE09
    lssma_kmh: int | None = None
    tunnel_distance_m: int | None = None
    geographical_position_m: int | None = None  # None while unknown
    geographical_position_on: bool = False
    limits_toggle: bool = False  # areas A and B are sensitive
    acknowledgement: AcknowledgementArea | None = None  # where the frame flashes
    texts: tuple[Text, ...] = ()  # top first; a text to acknowledge stands alone
    track_ahead_free: bool = False
    front_m: float = 0.0
    planning: Planning | None = None
    window: Window | None = None
    settings: Settings = Settings()
    clock_s: int = 0  # local time of day
    baseline: BaselineName = BaselineName.V3_4_0  # the DMI specification by which it is painted
    set_speed_kmh: float | None = None
