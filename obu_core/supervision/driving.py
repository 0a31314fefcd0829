"""Runs speed and distance monitoring in the modes that have it (4.5.2.1), and acts on its result."""

from obu_core.baseline.supervision import SupervisionRules, TsmStart
from obu_core.interfaces import Explanation, Topic
from obu_core.phrases import kmh
from obu_core.position.place import FAR_BEHIND
from obu_core.position.train_position import MIN_REAR, TrainPosition
from obu_core.screen import Sound
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.supervision.monitoring.from_indication import IndicationMonitor
from obu_core.supervision.monitoring.from_pre_indication import PreIndicationMonitor
from obu_core.supervision.monitoring.monitor import SpeedMonitor
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import RADIO_LEVELS, Mode, Monitoring, Status, StatusMessage, modes
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.crossings import Crossing, LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.limits import Interval
from obu_core.track.values import Track

MONITORED = modes("FS LS OS SR UN SH RV")
_MONITORS: dict[TsmStart, type[SpeedMonitor]] = {
    TsmStart.PRE_INDICATION: PreIndicationMonitor,
    TsmStart.INDICATION: IndicationMonitor,
}
_CLAUSES = {
    Monitoring.CSM: "3.13.10.3",
    Monitoring.PIM: "3.13.10.4",
    Monitoring.TSM: "3.13.10.4",
    Monitoring.RSM: "3.13.10.5",
}
_ENTERING = {Mode.FS: StatusMessage.ENTERING_FS, Mode.OS: StatusMessage.ENTERING_OS}
_SPEED_CAUSES = (Cause.SPEED_SERVICE_BRAKE, Cause.SPEED_EMERGENCY_BRAKE)
_REVOKED = "speed monitoring no longer asks for it"


class Driving:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        mode_conditions: ModeConditions,
        status_messages: StatusMessages,
        brakes: Brakes,
        position: TrainPosition,
        description: TrackDescription,
        authority: AuthorityKeeper,
        crossings: LevelCrossings,
        rules: SupervisionRules,
    ) -> None:
        self._situation, self._data, self._mode_conditions = situation, data, mode_conditions
        self._status_messages, self._brakes, self._position = status_messages, brakes, position
        self._description, self._authority, self._crossings = description, authority, crossings
        self.monitor = _MONITORS[rules.tsm_start](rules)
        self.result: Supervised | None = None
        self.interval = Interval()
        self._described_from = FAR_BEHIND
        self._entering = False

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self._situation.mode not in MONITORED:
            self.monitor.reset()
            self.result = None
            self._revoke_commands()

    def configure(self, track: Track, interval: Interval) -> None:
        self.interval = interval
        self.monitor.configure(self._data.train.if_valid, self._situation.national_values, track)
        starts = [p.stretches[0].start for p in (self._description.speeds, self._description.gradients) if p]
        self._described_from = max(starts, key=lambda start: start.m, default=FAR_BEHIND)
        self._entering = self._situation.mode in _ENTERING
        for mode, message in _ENTERING.items():
            if mode is not self._situation.mode:
                self._status_messages.show_while(message, False)

    def update(self) -> None:
        if self._situation.mode not in MONITORED:
            return
        old, result = self.result, self.monitor.step(self._situation.now_ms, self.state())
        if result is not old:
            self.result = result
            self._act(old, result)
        if self._authority.current is not None:
            self._check_position()

    def frees_crossing(self) -> bool:
        """Tells whether the stop at the next level crossing has just given way to its speed limit."""
        if (crossing := self._crossing_at_eoa()) is None:
            return False
        if crossing.stopping_area_m is None:
            passable = self.monitor.reached_crossing_speed(crossing.speed_mps, self.state())
        else:
            inside = crossing.start.m - crossing.stopping_area_m <= self._position.front_m <= crossing.start.m
            passable = self._situation.standstill and inside
        if passable:
            self._crossings.let_pass(crossing)
        return passable

    def indicate_crossing(self) -> None:
        if self.result and (crossing := self._crossing_at_eoa()):
            self._crossings.indicate(crossing, self.result.target_source)

    def state(self) -> TrainState:
        situation, position = self._situation, self._position
        odometry, authority = situation.odometry, self._authority.current
        narrower_m, group = self.interval.narrower_m, position.lrbg
        if authority and position.unlinked:
            group = position.counted_from(authority.end)
        return TrainState(
            position.front_m,
            position.max_front_m - narrower_m,
            position.min_front_m + narrower_m,
            situation.speed_mps,
            odometry.speed_doubt_mps,
            odometry.acceleration_mps2 * situation.orientation * situation.running_direction,
            group.location_m if group else position.front_m,
            group.accuracy_m if group else situation.national_values.q_nvlocacc,
            situation.signals.brake_pressure_kpa,
        )

    def explain_limit(self) -> Explanation | None:
        if (result := self.result) is None:
            return None
        text = f"The permitted speed is {kmh(result.permitted_mps)}, set by the {result.source}"
        if result.target_mps is not None and result.target_distance_m is not None:
            text += f"; the target is {kmh(result.target_mps)} in {result.target_distance_m:.0f} m"
            if result.target_source not in result.source:
                text += f" ({result.target_source})"
        return Explanation(Topic.BRAKE, text, _CLAUSES[result.monitoring])

    def _act(self, old: Supervised | None, new: Supervised) -> None:
        if self.monitor.has_news:
            self.monitor.has_news = False
            if self._situation.mode is not Mode.LS:
                self._situation.play(Sound.INFO)
        is_new = old is None or old.status is not new.status or old.monitoring is not new.monitoring
        if is_new and new.status is Status.OVERSPEED and new.monitoring is Monitoring.TSM:
            self._situation.play(Sound.OVERSPEED)  # DMI 7.4.3.3
        if new.cause:
            self._command(new)
        elif old is None or old.cause:
            self._revoke_commands()

    def _command(self, result: Supervised) -> None:
        brakes, service, emergency = self._brakes, result.service_brake, result.emergency_brake
        if self._situation.mode is Mode.RV:  # 4.4.18.1.6
            service, emergency = False, service or emergency
        brakes.follow_monitoring(result.traction_cut_off, result.permitted_mps)
        for cause, demanded in zip(_SPEED_CAUSES, (service, emergency), strict=True):
            if demanded:
                brakes.demand(cause, result.cause[:1].lower() + result.cause[1:], result.clause)
            else:
                brakes.release(cause, _REVOKED)

    def _revoke_commands(self) -> None:
        self._brakes.follow_monitoring(False, 0.0)
        for cause in _SPEED_CAUSES:
            self._brakes.release(cause, _REVOKED)

    def _check_position(self) -> None:
        position = self._position
        if self.monitor.plan.passed_end(position.min_front_m + self.interval.narrower_m):
            by_radio = self._situation.level in RADIO_LEVELS
            condition, what = (16, "front end") if by_radio else (12, "antenna position")
            why = f"the min safe {what} has passed the end of authority"
            self._mode_conditions.fulfil(condition, why, StatusMessage.PASSING_OF_EOA)
        if position.front_m < self._described_from.m - 1e-6:
            why = "the front end is in rear of the speed profile or the gradients"
            self._mode_conditions.fulfil(69, why, StatusMessage.NO_TRACK_DESCRIPTION)
        if self._entering:  # 4.4.9.1.4, 4.4.12.1.7
            self._entering = position.beyond_m(MIN_REAR, self._described_from) < 0
            self._status_messages.show_while(_ENTERING[self._situation.mode], self._entering)

    def _crossing_at_eoa(self) -> Crossing | None:
        supervised = self._situation.active.supervise_authority
        return self._crossings.stop_at(self.monitor.plan.eoa_m) if supervised else None
