"""Feeds speed and distance monitoring with what the mode supervises (4.5.2.1), and acts on its result."""

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from obu_core.display.status_messages import StatusMessage
from obu_core.display.value import Sound
from obu_core.interfaces import Explanation, Topic
from obu_core.modes.functions import Function
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.supervision.brakes import Cause
from obu_core.supervision.monitor import SpeedMonitor
from obu_core.supervision.values import Authority, Ceiling, Restriction, Supervised, Track, TrainState
from obu_core.terms import RADIO_LEVELS, Mode, Monitoring, Status, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

MONITORED = modes("FS LS OS SR UN SH RV")
_MODE_NAMES = {
    Mode.SH: "Shunting",
    Mode.LS: "Limited Supervision",
    Mode.SR: "Staff Responsible",
    Mode.OS: "On Sight",
    Mode.UN: "Unfitted",
    Mode.RV: "Reversing",
}
_ENTERING = {Mode.FS: StatusMessage.ENTERING_FS, Mode.OS: StatusMessage.ENTERING_OS}


class Driving(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.monitor = SpeedMonitor()
        self.result: Supervised | None = None
        self.request_location_m = inf  # where an MA is asked for (3.8.2.3 a)
        self._described_from_m = -inf
        self._entering = False

    def enter(self, old: Mode) -> None:
        if self.core.mode not in MONITORED:
            self.monitor.reset()
            self.result = None
            self._command(False, False, False, None)

    def update(self) -> None:
        core = self.core
        if core.track_changed:
            self._configure()
        if core.mode not in MONITORED:
            return
        old, result = self.result, self.monitor.step(core.now_ms, self.state())
        if result is not old:
            self.result = result
            self._act(old, result)
        if core.authority.current is not None:
            self._check_position()

    def state(self) -> TrainState:
        core, position = self.core, self.core.position
        odometry, lrbg = core.odometry, position.lrbg
        return TrainState(
            position.front_m,
            position.max_front_m,
            position.min_front_m,
            core.speed_mps,
            odometry.speed_doubt_mps,
            odometry.acceleration_mps2 * position.orientation * core.running_direction,
            lrbg.location_m if lrbg else position.front_m,
            lrbg.accuracy_m if lrbg else core.national_values.q_nvlocacc,
        )

    def end_of_authority_m(self) -> float:
        authority, eoa_m = self.core.authority.current, self.monitor.plan.eoa_m
        return eoa_m if eoa_m is not None else authority.end_m if authority else inf

    def mode_speed_mps(self) -> float:
        """3.11.7"""
        core, mode, national = self.core, self.core.mode, self.core.national_values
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

    def is_before_indication(self, proposed: Authority) -> bool:
        """3.8.6.1 b"""
        core, trial = self.core, SpeedMonitor()
        alone = replace(self._track(), authority=proposed, restrictions=(), temporary_stops=())
        trial.configure(core.data.train.value, core.national_values, alone)
        result = trial.step(core.now_ms, self.state())
        early = result.monitoring in (Monitoring.CSM, Monitoring.PIM) or result.status is Status.NORMAL
        return early and core.position.front_m <= proposed.eoa_m

    def explain_limit(self) -> Explanation | None:
        result = self.result
        if result is None:
            return None
        text = f"The permitted speed is {kmh(result.permitted_mps)}, set by the {result.source}"
        if result.target_mps is not None and result.target_distance_m is not None:
            text += f"; the target is {kmh(result.target_mps)} in {result.target_distance_m:.0f} m"
            text += f" ({result.target_source})" * (result.target_source not in result.source)
        clause = {Monitoring.CSM: "3.13.10.3", Monitoring.RSM: "3.13.10.5"}.get(
            result.monitoring, "3.13.10.4"
        )
        return Explanation(Topic.BRAKE, text, clause)

    def _configure(self) -> None:
        core = self.core
        core.track_changed = False
        core.suitability.tell_driver()
        self.monitor.configure(core.data.train.if_valid, core.national_values, self._track())
        core.presenter.planning.invalidate()
        seconds = core.authority_requests.parameters.before_indication_s
        location_m = None if seconds is None else self.monitor.plan.ma_request_location_m(seconds)
        self.request_location_m = inf if location_m is None else location_m
        starts = [p.stretches[0].start_m for p in (core.description.speeds, core.description.gradients) if p]
        self._described_from_m = max(starts, default=-inf)
        self._entering = core.mode in _ENTERING
        for mode, message in _ENTERING.items():
            if mode is not core.mode:
                core.status_messages.show_while(message, False)

    def _track(self) -> Track:
        core, train = self.core, self.core.data.train.if_valid
        if core.mode not in MONITORED:
            return Track()
        ceilings = []
        if core.is_active(Function.MODE_SPEED):
            ceilings.append(Ceiling(self.mode_speed_mps(), f"{_MODE_NAMES[core.mode]} speed limit"))
        if core.is_active(Function.TRAIN_SPEED) and train is not None:
            ceilings.append(Ceiling(train.max_speed_mps, "maximum train speed"))
        if core.is_active(Function.OVERRIDE_SPEED) and core.override.active:
            ceilings.append(Ceiling(core.national_values.v_nvsupovtrp, "override speed limit"))
        if not core.is_active(Function.TEMPORARY_RESTRICTIONS) or train is None:
            return Track(tuple(ceilings))
        restrictions: list[Restriction] = list(core.restrictions.temporary_limits())
        track = Track(
            tuple(ceilings),
            tuple(restrictions),
            core.description.slopes(),
            core.restrictions.default_gradient_per_mille,
            core.description.slippery_areas(),
            core.data.slippery_rail,
            tuple(core.conditions.inhibitions()),
            trip_offset_m=0.0 if core.level in RADIO_LEVELS else core.position.antenna_m,
        )
        authority = core.authority.current
        if core.mode is Mode.SR and core.staff_responsible.end_m < inf:
            return replace(track, sr_end_m=core.staff_responsible.end_m)
        if authority is None or not core.is_active(Function.SUPERVISE_AUTHORITY):
            return track
        restrictions += core.description.restrictions(train)
        restrictions += (
            *core.restrictions.signalling_limits(),
            *core.crossings.limits(),
            *core.mode_profile.limits(),
        )
        return replace(
            track,
            restrictions=(*restrictions, *self._in_rear_of_description(restrictions)),
            authority=authority.for_supervision(),
            temporary_stops=(*core.mode_profile.stops(), *core.crossings.stops(), *core.suitability.stops()),
        )

    def _in_rear_of_description(self, restrictions: list[Restriction]) -> list[Restriction]:
        """The MRSP starts with the track description (3.13.9.5.3), so nothing faster may lead up to it."""
        speeds = self.core.description.speeds
        start_m = speeds.stretches[0].start_m if speeds else -inf
        there = [each for each in restrictions if each.start_m <= start_m < each.end_m]
        return [Restriction(-inf, start_m, each.speed_mps, each.source) for each in there]

    def _act(self, old: Supervised | None, new: Supervised) -> None:
        core = self.core
        if old is None or old[:2] != new[:2]:
            entered = old is None or old.monitoring is not new.monitoring
            if new.monitoring is Monitoring.PIM and entered and core.mode is not Mode.LS:  # DMI 7.3.1.2
                core.play(Sound.INFO)
            if new.monitoring is Monitoring.TSM and new.status is Status.OVERSPEED:  # DMI 7.4.3.3
                core.play(Sound.OVERSPEED)
        if new.cause or old is None or old.cause:
            reversing = core.mode is Mode.RV  # 4.4.18.1.6
            emergency = new.emergency_brake or (reversing and new.service_brake)
            self._command(new.traction_cut_off, new.service_brake and not reversing, emergency, new)

    def _command(self, cut_off: bool, service: bool, emergency: bool, result: Supervised | None) -> None:
        brakes = self.core.brakes
        brakes.cut_traction(cut_off)
        for cause, demanded in (
            (Cause.SPEED_SERVICE_BRAKE, service),
            (Cause.SPEED_EMERGENCY_BRAKE, emergency),
        ):
            if demanded and result is not None:
                brakes.demand(cause, result.cause[:1].lower() + result.cause[1:], result.clause)
            else:
                brakes.release(cause, "speed monitoring no longer asks for it")

    def _check_position(self) -> None:
        core, position = self.core, self.core.position
        if self.monitor.plan.passed_end(position.min_front_m):
            radio = core.level in RADIO_LEVELS
            why = (
                f"the min safe {'front end' if radio else 'antenna position'} has passed the end of authority"
            )
            core.modes.fulfil(16 if radio else 12, why, StatusMessage.PASSING_OF_EOA)
        if position.front_m < self._described_from_m - 1e-6:
            why = "the front end is in rear of the speed profile or the gradients"
            core.modes.fulfil(69, why, StatusMessage.NO_TRACK_DESCRIPTION)
        if self._entering:  # 4.4.9.1.4, 4.4.12.1.7
            self._entering = position.min_rear_m < self._described_from_m
            core.status_messages.show_while(_ENTERING[core.mode], self._entering)
