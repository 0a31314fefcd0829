"""A simulation that never runs: it is set to a recorded moment, for the panels to look at."""

from dmi_app.recordings.moment import Moment, TrackView
from dmi_app.world.driver.governor import FollowLimits, Governor
from dmi_app.world.limit_curves import Curves
from dmi_app.world.signaller.calls import Exchange
from dmi_app.world.signaller.signaller import Signaller
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.motion import FULL_SERVICE_BAR
from obu_core.inspection import Inspection, Location
from obu_core.interfaces import Outputs
from obu_core.onboard import Onboard
from obu_core.terms import Level, Mode


class _Remembered(Onboard):
    """Answers as the on-board did then."""

    def __init__(self, known: Inspection) -> None:
        self._known = known

    @property
    def mode(self) -> Mode:
        return self._known.mode

    @property
    def level(self) -> Level | None:
        return self._known.level

    @property
    def location(self) -> Location:
        return self._known.location

    def inspect(self) -> Inspection:
        return self._known


class _RememberedCalls(Signaller):
    shown = Exchange()

    @property
    def exchange(self) -> Exchange:
        return self.shown


class Stage(Simulation):
    signaller: _RememberedCalls

    def __init__(self) -> None:
        super().__init__()
        self.signaller = _RememberedCalls()
        self._curves: Curves | None = None
        self._track = TrackView()

    @property
    def curves(self) -> Curves | None:
        return self._curves

    def show(self, time_ms: int, moment: Moment) -> None:
        self.now_ms, self.core, self._curves = time_ms, _Remembered(moment.known), moment.onboard.curves
        self.outputs = Outputs(moment.onboard.commands, moment.display, sounds=moment.onboard.sounds)
        train, seen = self.train, moment.train
        train.signals, train.facing, train.length_m = seen.signals, seen.facing, seen.length_m
        train.position_m, train.speed_mps, train.lever = seen.front_m, seen.speed_mps, seen.lever
        self.governor = Governor(FollowLimits()) if seen.automatic else None
        self.faults, self.collision = frozenset(seen.faults), seen.collision
        train.equipment, train.sheet = seen.equipment, seen.sheet or train.sheet
        self.signaller.shown = seen.exchange
        train.brake_mps2 = seen.brake_bar / FULL_SERVICE_BAR * train.vehicle.service_brake_mps2
        if moment.track != self._track:
            self._track, self.track = moment.track, _track_of(moment.track)


def _track_of(view: TrackView) -> Track:
    track = Track()
    for group in view.groups:
        track.place(group)
    track.set_gradients(view.gradients)
    track.set_scenery(view.scenery)
    track.weather = view.weather
    track.loops = {loop.number: loop for loop in view.loops}
    track.radio_holes, track.signals = list(view.radio_holes), list(view.signals)
    return track
