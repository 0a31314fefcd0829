"""What the steps of a run look at: the simulation, the latest events, and where the train is.

The train's estimated position and its doubt are worked out here from the world's odometry, so that a
check of place does not rely on the on-board that it checks.
"""

from bisect import bisect_left
from dataclasses import dataclass
from operator import attrgetter

from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import Change, TraceEntry
from obu_core.interfaces import BaliseTelegram, Explanation, Topic
from obu_core.language import LanguageError, decode_header
from obu_core.terms import modes

_WITHOUT_TRAIN_LENGTH = modes("SL NL PS")  # 4.4.6.1.4
_BRAKE_APPLIED = (Change("service_brake", False, True), Change("emergency_brake", False, True))


@dataclass(slots=True)
class Moment:
    """Treat it as frozen. A frozen one would take four times as long to make."""

    time_ms: int
    front_m: float
    estimated_m: float
    doubt_m: float
    length_m: float
    speed_mps: float
    facing: int
    way: int  # +1 if the train runs, or last ran, towards greater positions


@dataclass(slots=True)
class Sighting:
    """An event, and the claims that steps have already made on it."""

    entry: TraceEntry
    moment: Moment
    claims: tuple[object, ...] = ()


class Scene:
    def __init__(self, simulation: Simulation, accuracy_m: float) -> None:
        self.simulation = simulation
        self.marks: dict[str, Moment] = {}
        self.marked_ms: dict[str, int] = {}  # when each was set, whatever a time stamp claims
        self.way = 1
        self.horizon = 0  # the number of the first event after the runner's last action or wait
        self.last_reaction: TraceEntry | None = None  # the on-board's latest word of a fault or a brake
        self._accuracy_m = accuracy_m
        self._events: list[Sighting] = []
        self.event_count = self._forgotten = 0
        # At the last linked balise group: its place less the odometer's reading, and the doubt.
        self._offset_m = simulation.train.position_m
        self._doubt_then_m = 0.0
        self._groups_read: dict[tuple[int, int], float] = {}
        self._now = self._moment()

    @property
    def now(self) -> Moment:
        if self._now.time_ms != self.simulation.now_ms:
            self._now = self._moment()
        return self._now

    def take(self, entries: list[TraceEntry]) -> None:
        """Takes in what crossed an interface in the cycle that has just been run."""
        for entry in entries:
            if type(value := entry.value) is BaliseTelegram:
                self._pass_balise(value)
            elif type(value) is Explanation and _is_reaction(value, entries):
                self.last_reaction = entry
        self._now = now = self._moment()
        for entry in entries:
            if type(entry.value) is not Change:
                self._events.append(Sighting(entry, now))
                self.event_count += 1

    def turn(self, way: int) -> None:
        """The train is about to set off this way."""
        if not self.simulation.train.speed_mps:
            self.way = way
            self._now = self._moment()

    def place_of_group(self, nid_lrbg: int) -> float | None:
        """Also of one that was read on the spot, or has been taken away since."""
        identity = divmod(nid_lrbg, 1 << 14)
        group = self.simulation.track.groups.get(identity)
        return group.location_m if group else self._groups_read.get(identity)

    def events_from(self, number: int) -> list[Sighting]:
        return self._events[max(0, number - self._forgotten) :]

    def first_event_since(self, time_ms: int) -> int:
        return self._forgotten + bisect_left(self._events, time_ms, key=attrgetter("moment.time_ms"))

    def forget_before(self, number: int) -> None:
        del self._events[: max(0, number - self._forgotten)]
        self._forgotten = max(self._forgotten, number)

    def _moment(self) -> Moment:
        simulation = self.simulation
        train, odometry = simulation.train, simulation.inputs.odometry
        front_m = train.front_m
        if train.speed_mps:
            self.way = 1 if train.speed_mps > 0 else -1
        alone = simulation.core.mode in _WITHOUT_TRAIN_LENGTH
        return Moment(
            simulation.now_ms,
            front_m,
            odometry.position_m + self._offset_m + front_m - train.position_m,
            self._accuracy_m + odometry.doubt_m - self._doubt_then_m,
            train.vehicle.configuration.engine_length_m if alone else train.length_m,
            train.speed_mps,
            train.facing,
            self.way,
        )

    def _pass_balise(self, telegram: BaliseTelegram) -> None:
        try:
            header = decode_header(telegram.data)
        except LanguageError:
            return
        if header["Q_LINK"] and header["N_PIG"] == 0:
            identity = header["NID_C"], header["NID_BG"]
            group = self.simulation.track.groups.get(identity)
            place_m = group.location_m if group else self.simulation.train.position_m
            self._groups_read[identity] = place_m
            self._offset_m, self._doubt_then_m = place_m - telegram.position_m, telegram.doubt_m


def _is_reaction(told: Explanation, cycle: list[TraceEntry]) -> bool:
    if told.topic is Topic.BRAKE:
        return any(entry.value in _BRAKE_APPLIED for entry in cycle)
    return told.topic in (Topic.REJECTED, Topic.ERROR)
