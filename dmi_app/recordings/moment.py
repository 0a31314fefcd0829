"""All that the window shows of one moment of a run, and how it is taken from a simulation."""

from dataclasses import replace
from typing import NamedTuple

from dmi_app.world.faults import Fault
from dmi_app.world.limit_curves import KeptCurves, PlannedCurves
from dmi_app.world.signaller.calls import Exchange
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.balises import Balise, BaliseGroup, Loop
from dmi_app.world.trackside.scenery import Scenery, Weather
from dmi_app.world.trackside.track import LinesideSignal, Stretch, Track
from dmi_app.world.train.collision import Collision
from dmi_app.world.train.equipment import Equipment
from obu_core.inspection import Inspection
from obu_core.interfaces import TrainCommands, TrainSignals
from obu_core.screen import Display, Sound
from obu_core.terms import CYCLE_MS
from obu_core.train import TrainData

_INSPECTED_EVERY_MS = 1000  # for stored data that lapse without a trace


class TrainView(NamedTuple):
    front_m: float
    speed_mps: float
    facing: int
    length_m: float
    lever: float
    signals: TrainSignals
    automatic: bool  # the automatic driver has the lever
    faults: tuple[Fault, ...]
    equipment: Equipment = Equipment()
    brake_bar: float = 0.0
    collision: Collision | None = None
    sheet: TrainData | None = None
    exchange: Exchange = Exchange()  # with the signaller


class TrackView(NamedTuple):
    groups: tuple[BaliseGroup, ...] = ()  # without their telegrams: the log has what was read
    loops: tuple[Loop, ...] = ()
    radio_holes: tuple[Stretch, ...] = ()
    signals: tuple[LinesideSignal, ...] = ()
    gradients: tuple[tuple[float, float], ...] = ()
    scenery: Scenery = Scenery()
    weather: Weather = Weather()


class OnboardView(NamedTuple):
    commands: TrainCommands
    sounds: tuple[Sound, ...]
    curves: KeptCurves | None


class Moment(NamedTuple):
    """The names of these fields, and of theirs, are the keys in format 2. Add to them, but rename none."""

    display: Display
    known: Inspection
    onboard: OnboardView
    train: TrainView
    track: TrackView


class Observer:
    """What is costly to take is taken only when it has changed, and else stays the same object."""

    def __init__(self) -> None:
        self._known: Inspection | None = None
        self._known_from: tuple[object, ...] = ()
        self._time_ms = 0
        self._planned: PlannedCurves | None = None
        self._curves: KeptCurves | None = None
        self._groups: dict[tuple[int, int], BaliseGroup] = {}
        self._places: tuple[BaliseGroup, ...] = ()

    def moment(self, simulation: Simulation) -> Moment:
        outputs, known = simulation.outputs, self._known_by(simulation)
        curves = self._curves_of(simulation, known.location.estimated_m) if outputs.display.limits else None
        onboard = OnboardView(outputs.commands, outputs.sounds, curves)
        return Moment(outputs.display, known, onboard, train_view(simulation), self.track(simulation.track))

    def track(self, track: Track) -> TrackView:
        if track.groups != self._groups:
            self._groups = dict(track.groups)
            self._places = tuple(
                replace(group, balises=tuple(Balise(balise.offset_m, b"") for balise in group.balises))
                for _, group in sorted(track.groups.items())
            )
        lists = tuple(track.loops.values()), tuple(track.radio_holes), tuple(track.signals)
        return TrackView(self._places, *lists, track.gradients, track.scenery, track.weather)

    def _known_by(self, simulation: Simulation) -> Inspection:
        """To put the stored data into words costs as much as a cycle, and a quiet one leaves them alone."""
        core, now_ms = simulation.core, simulation.now_ms
        inputs, outputs = simulation.inputs, simulation.outputs
        sources = core.monitor.plan, inputs.signals, outputs.commands, outputs.display.limits
        is_due = now_ms != self._time_ms + CYCLE_MS or now_ms % _INSPECTED_EVERY_MS == 0
        has_news = inputs.events or outputs.records or outputs.explanations or sources != self._known_from
        if self._known is None or is_due or has_news:
            self._known, self._known_from = core.inspect(), sources
        self._time_ms = now_ms
        return self._known._replace(location=core.location)

    def _curves_of(self, simulation: Simulation, front_m: float) -> KeptCurves:
        planned = PlannedCurves(simulation.core.monitor.plan)
        if planned != self._planned or not (self._curves and self._curves.serves(front_m)):
            self._planned, self._curves = planned, planned.kept(front_m)
        return self._curves


def train_view(simulation: Simulation) -> TrainView:
    train = simulation.train
    return TrainView(
        train.front_m,
        train.speed_mps,
        train.facing,
        train.length_m,
        train.lever,
        train.signals,
        simulation.governor is not None,
        tuple(sorted(simulation.faults)),
        train.equipment,
        train.brake_bar,
        simulation.collision,
        train.sheet,
        simulation.signaller.exchange,
    )
