"""Runs speed and distance monitoring in the modes that have it (4.5.2.1), and acts on its result."""

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from obu_core.interfaces import Explanation, Topic
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.position.place import FAR_AHEAD, FAR_BEHIND, Place
from obu_core.position.train_position import TrainEnd
from obu_core.screen import Sound
from obu_core.situation.brakes import Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.functions import Function
from obu_core.supervision.monitor import SpeedMonitor
from obu_core.supervision.plan import Plan
from obu_core.supervision.supervised_track import supervised_track, temporary_stops
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import RADIO_LEVELS, Mode, Monitoring, Status, StatusMessage, modes
from obu_core.track.crossings import Crossing
from obu_core.track.limits import Interval
from obu_core.track.movement_authority import MovementAuthority
from obu_core.track.values import Track

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

MONITORED = modes("FS LS OS SR UN SH RV")
_CLAUSES = {
    Monitoring.CSM: "3.13.10.3",
    Monitoring.PIM: "3.13.10.4",
    Monitoring.TSM: "3.13.10.4",
    Monitoring.RSM: "3.13.10.5",
}
_ENTERING = {Mode.FS: StatusMessage.ENTERING_FS, Mode.OS: StatusMessage.ENTERING_OS}
_SPEED_CAUSES = (Cause.SPEED_SERVICE_BRAKE, Cause.SPEED_EMERGENCY_BRAKE)
_REVOKED = "speed monitoring no longer asks for it"


def _overspeed_in_tsm(result: Supervised) -> bool:
    return result.status is Status.OVERSPEED and result.monitoring is Monitoring.TSM


class Driving(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.monitor = SpeedMonitor()
        self.result: Supervised | None = None
        self.request_location_m = inf  # where an MA is asked for (3.8.2.3 a)
        self.interval = Interval()
        self._described_from = FAR_BEHIND
        self._entering = False
        self._built_for = -1

    @property
    def is_stale(self) -> bool:
        return self.core.track_changed or self._built_for != self._changes()

    def _changes(self) -> int:
        core = self.core
        stores = (
            core.situation,
            core.data,
            core.data.train,
            core.position,
            core.authority,
            core.restrictions,
            core.conditions,
            core.crossings,
            core.suitability,
            *core.description.profiles,
            core.restrictions.temporary,
            core.restrictions.signalling,
        )
        return sum(store.changes for store in stores)

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self.core.situation.mode not in MONITORED:
            self.monitor.reset()
            self.result = None
            self._revoke_commands()

    def update(self) -> None:
        core = self.core
        if self.is_stale:
            self._configure()
        if core.situation.mode not in MONITORED:
            return
        while self.frees_crossing():  # before a stop that no longer counts can brake the train
            self._configure()
        old, result = self.result, self.monitor.step(core.situation.now_ms, self.state())
        if result is not old:
            self.result = result
            self._act(old, result)
        if core.authority.current is not None:
            self._check_position()

    def frees_crossing(self) -> bool:
        """Tells whether the stop at the next level crossing has just given way to its speed limit."""
        core, crossing = self.core, self._crossing_at_eoa()
        if crossing is None:
            return False
        if crossing.stopping_area_m is None:
            passable, clause = (
                self.monitor.plan.reached_crossing_speed(crossing.speed_mps, self.state()),
                "5.16.3",
            )
        else:
            inside = crossing.start.m - crossing.stopping_area_m <= core.position.front_m <= crossing.start.m
            passable, clause = core.situation.standstill and inside, "5.16.2.1"
        if passable:
            core.crossings.let_pass(crossing, clause)
        return passable

    def indicate_crossing(self) -> None:
        if self.result is not None and (crossing := self._crossing_at_eoa()) is not None:
            self.core.crossings.indicate(crossing, self.result.target_source)

    def _crossing_at_eoa(self) -> Crossing | None:
        supervised = self.core.crossings.stored and self.core.situation.is_active(
            Function.SUPERVISE_AUTHORITY
        )
        return self.core.crossings.stop_at(self.monitor.plan.eoa_m) if supervised else None

    def state(self) -> TrainState:
        core, position = self.core, self.core.position
        odometry, authority, narrower_m = (
            core.situation.odometry,
            core.authority.current,
            self.interval.narrower_m,
        )
        group = position.counted_from(authority.end) if authority else position.lrbg
        return TrainState(
            position.front_m,
            position.max_front_m - narrower_m,
            position.min_front_m + narrower_m,
            core.situation.speed_mps,
            odometry.speed_doubt_mps,
            odometry.acceleration_mps2 * core.situation.orientation * core.situation.running_direction,
            group.location_m if group else position.front_m,
            group.accuracy_m if group else core.situation.national_values.q_nvlocacc,
            core.situation.signals.brake_pressure_kpa,
        )

    def end_of_authority(self) -> Place:
        """The EoA or LoA, or a temporary EoA in rear of it."""
        authority = self.core.authority.current
        ends = [
            authority.end if authority else FAR_AHEAD,
            *(stop.place for stop in temporary_stops(self.core)),
        ]
        return min(ends, key=lambda end: end.for_min_m)

    def mode_speed_mps(self) -> float:
        """3.11.7"""
        core, mode, national = self.core, self.core.situation.mode, self.core.situation.national_values
        if mode is Mode.SH:
            return national.v_nvshunt if core.shunting.speed_mps is None else core.shunting.speed_mps
        if mode is Mode.SR:
            return core.staff_responsible.speed_mps
        if mode is Mode.RV:
            return core.reversing.speed_mps or 0.0
        area = core.mode_profile.required
        if area is not None and area.mode is mode:
            return core.mode_profile.speed_limit(area)
        return {Mode.UN: national.v_nvunfit, Mode.OS: national.v_nvonsight}.get(mode, national.v_nvlimsuperv)

    def is_before_indication(self, proposed: MovementAuthority) -> bool:
        """3.8.6.1 b"""
        core = self.core
        track = replace(self._track(), authority=proposed.for_supervision(self.interval))
        return Plan(core.data.train.value, core.situation.national_values, track).is_before_indication(
            self.state()
        )

    def explain_limit(self) -> Explanation | None:
        result = self.result
        if result is None:
            return None
        text = f"The permitted speed is {kmh(result.permitted_mps)}, set by the {result.source}"
        if result.target_mps is not None and result.target_distance_m is not None:
            text += f"; the target is {kmh(result.target_mps)} in {result.target_distance_m:.0f} m"
            if result.target_source not in result.source:
                text += f" ({result.target_source})"
        return Explanation(Topic.BRAKE, text, _CLAUSES[result.monitoring])

    def _configure(self) -> None:
        core = self.core
        core.track_changed, self._built_for = False, self._changes()
        self.interval = Interval(core.position.narrowest_m)
        core.suitability.tell_driver()
        self.monitor.configure(core.data.train.if_valid, core.situation.national_values, self._track())
        core.presenter.planning.invalidate()
        seconds = core.authority_requests.parameters.before_indication_s
        location_m = None if seconds is None else self.monitor.plan.ma_request_location_m(seconds)
        self.request_location_m = inf if location_m is None else location_m
        starts = [p.stretches[0].start for p in (core.description.speeds, core.description.gradients) if p]
        self._described_from = max(starts, key=lambda start: start.m, default=FAR_BEHIND)
        self._entering = core.situation.mode in _ENTERING
        for mode, message in _ENTERING.items():
            if mode is not core.situation.mode:
                core.status_messages.show_while(message, False)

    def _track(self) -> Track:
        return (
            supervised_track(self.core, self.interval) if self.core.situation.mode in MONITORED else Track()
        )

    def _act(self, old: Supervised | None, new: Supervised) -> None:
        core = self.core
        entered = old is None or old.monitoring is not new.monitoring
        if entered and new.monitoring is Monitoring.PIM and core.situation.mode is not Mode.LS:  # DMI 7.3.1.2
            core.situation.play(Sound.INFO)
        if _overspeed_in_tsm(new) and not (old and _overspeed_in_tsm(old)):  # DMI 7.4.3.3
            core.situation.play(Sound.OVERSPEED)
        if new.cause:
            self._command(new)
        elif old is None or old.cause:
            self._revoke_commands()

    def _command(self, result: Supervised) -> None:
        brakes, service, emergency = self.core.brakes, result.service_brake, result.emergency_brake
        if self.core.situation.mode is Mode.RV:  # 4.4.18.1.6
            service, emergency = False, service or emergency
        brakes.follow_monitoring(result.traction_cut_off, result.permitted_mps)
        for cause, demanded in zip(_SPEED_CAUSES, (service, emergency), strict=True):
            if demanded:
                brakes.demand(cause, result.cause[:1].lower() + result.cause[1:], result.clause)
            else:
                brakes.release(cause, _REVOKED)

    def _revoke_commands(self) -> None:
        self.core.brakes.follow_monitoring(False, 0.0)
        for cause in _SPEED_CAUSES:
            self.core.brakes.release(cause, _REVOKED)

    def _check_position(self) -> None:
        core, position = self.core, self.core.position
        if self.monitor.plan.passed_end(position.min_front_m + self.interval.narrower_m):
            condition, what = (
                (16, "front end") if core.situation.level in RADIO_LEVELS else (12, "antenna position")
            )
            why = f"the min safe {what} has passed the end of authority"
            core.mode_conditions.fulfil(condition, why, StatusMessage.PASSING_OF_EOA)
        if position.front_m < self._described_from.m - 1e-6:
            why = "the front end is in rear of the speed profile or the gradients"
            core.mode_conditions.fulfil(69, why, StatusMessage.NO_TRACK_DESCRIPTION)
        if self._entering:  # 4.4.9.1.4, 4.4.12.1.7
            self._entering = position.beyond_m(TrainEnd.MIN_REAR, self._described_from) < 0
            core.status_messages.show_while(_ENTERING[core.situation.mode], self._entering)
