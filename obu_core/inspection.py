"""A read-only view of what the on-board knows, for people and charts. It is no interface of a real unit.

Locations are metres on the on-board's own axis, which grows in the train's orientation. Only their
distance from `Location.estimated_m` means anything outside.
"""

from typing import NamedTuple

from obu_core.interfaces import Explanation, Peer
from obu_core.national_values import NationalValues
from obu_core.terms import Level, Mode
from obu_core.train import TrainData


class Location(NamedTuple):
    """The train's front end and its confidence interval (3.6.4)."""

    estimated_m: float
    min_safe_m: float
    max_safe_m: float
    orientation: int  # +1 if the axis grows with the odometer, else -1
    lrbg: tuple[int, int] | None  # NID_C, NID_BG
    lrbg_m: float | None


class AuthorityView(NamedTuple):
    end_m: float
    supervised_location_m: float
    end_speed_mps: float  # above 0 for a limit of authority


class LinkView(NamedTuple):
    """A balise group that linking has announced, and where it may lie (3.4.4.4.3)."""

    group: tuple[int, int] | None  # NID_C, NID_BG; None for a repositioning group
    first_m: float
    last_m: float


class SessionView(NamedTuple):
    peer: Peer
    state: str  # "connecting", "initiating", "established" or "terminating"
    connected: bool
    supervising: bool


class Entry(NamedTuple):
    """One stored item, in words."""

    text: str
    start_m: float | None = None
    end_m: float | None = None


class Inspection(NamedTuple):
    mode: Mode
    level: Level | None
    location: Location
    mission: bool
    train: TrainData | None  # None unless valid
    national_values: NationalValues
    authority: AuthorityView | None
    sessions: tuple[SessionView, ...]
    speed_limit: Explanation | None  # what limits the speed now
    brake_reasons: tuple[Explanation, ...]
    # By heading: "Linking", "Static speed profile", "Gradients", "Temporary speed restrictions",
    # "Mode profile", "Track conditions", "Texts", "Level transition", "RBC transition",
    # "Position report parameters", "Transition buffer" and others. Empty ones are left out.
    stored: dict[str, tuple[Entry, ...]]
    links: tuple[LinkView, ...] = ()  # those that are still expected, nearest first
