"""Target speed monitoring that starts at the indication limit for the train's own speed, as in 3.6.0."""

from obu_core.baseline.supervision import CsmInformation
from obu_core.supervision.fixed_locations import perturbation_m
from obu_core.supervision.fixed_values import T_DISP_TTI_S
from obu_core.supervision.monitoring.commands import Excess, ceiling_exceeded
from obu_core.supervision.monitoring.feedback import DisplayLock
from obu_core.supervision.monitoring.first_indication import IndicationLookout
from obu_core.supervision.monitoring.lookout import Threshold
from obu_core.supervision.monitoring.monitor import SpeedMonitor
from obu_core.supervision.monitoring.relevant_target import RelevantTarget, as_displayed, unmasked
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Approach, Target, approach, higher
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import Monitoring, Status

# Asked for in every cycle.
_CSM, _TSM, _RSM, _INDICATION = Monitoring.CSM, Monitoring.TSM, Monitoring.RSM, Status.INDICATION
# Beyond the end of its bar, the distance to the target is only a figure, in tens (DMI 8.2.2.1, 8.2.2.2.6).
_BAR_M, _FIGURE_M = 1000.0, 10.0


class IndicationMonitor(SpeedMonitor):
    _lookout: IndicationLookout

    def request_location(self, seconds: float) -> Threshold:
        """Before the perturbation location, at the warning speed where the train is (3.13.11.8)."""
        location, lead_m = Threshold(), seconds * self._ceiling.warning
        for end in self.plan.authority_ends:
            location = location.no_further_than(perturbation_m(self.plan, end) - lead_m, end.goal.kind)
        return location

    def _crossing_approach(self, speed_mps: float, state: TrainState) -> Approach:
        model = self.plan.model
        error_mps, timing = (
            model.compensated_mps(state.speed_error_mps),
            model.timing(0.0, self._feedback.unapplied),
        )
        return approach(speed_mps, timing, error_mps, state.acceleration_mps2)

    def _adopt(self, plan: Plan) -> None:
        asked = plan.model.csm_information(plan.track.additional_brake_active)
        self._shows_target = asked is CsmInformation.TARGET
        self._notice_s = T_DISP_TTI_S if asked is CsmInformation.TIME_TO_INDICATION else 0.0
        super()._adopt(plan)
        self._retime()
        self._relevant.carry_over(plan)
        self._lookout.keep(self._relevant.target)
        self._list_is_new = True

    def _new_lookout(self) -> IndicationLookout:
        return IndicationLookout(self.plan, self._release, self._notice_s)

    def _forget_target(self) -> None:
        self._relevant = RelevantTarget()
        self._locks: tuple[DisplayLock, ...] = ()  # for permitted speed, SBI speed and distance
        self._feedback.reset()

    def _monitor_ceiling(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.3"""
        if self._commands.monitoring is not _CSM:
            self._leave_target(state)
        lookout, seconds = self._lookout, None
        first = lookout.first and as_displayed(lookout.first, self.plan)
        if lookout.targets and lookout.remaining_m < self._notice_s * state.speed_mps and state.speed_mps:
            seconds = higher(lookout.remaining_m, 0.0) / state.speed_mps  # 3.13.10.3.10
        shown = first if self._shows_target else None  # 3.13.10.3.9
        result = self._ceiling_result(state, segment, shown, seconds, first.goal[:2] if first else None)
        self._quiet = None if self._commands.alarm or lookout.targets else result
        if (distance_m := result.target_distance_m) is not None:
            same_for_m = (distance_m + _FIGURE_M / 2) % _FIGURE_M if distance_m > _BAR_M + _FIGURE_M else 0.0
            self._quiet_from_m, self._quiet_until_m = state.max_safe_m, state.max_safe_m + same_for_m
        return result

    def _monitor_targets(self, state: TrainState, segment: Segment) -> Supervised:
        """Table 16"""
        lookout, relevant, release, before = (
            self._lookout,
            self._relevant,
            self._release,
            self._commands.monitoring,
        )
        if before is _CSM:
            lookout.locate(state)
            if lookout.remaining_m > 0 and not release.reached:
                return self._monitor_ceiling(state, segment)
        error_mps = self.plan.model.compensated_mps(state.speed_error_mps)
        shortened = self._follow_feedback()
        relevant.drop_if_passed(state.max_safe_m)
        if lookout.sees_end:
            release.follow(state, error_mps, self._feedback.unapplied)
        if self._list_is_new:
            self._list_is_new = False
            if (
                before is _RSM
                and relevant.target
                and release.area
                and not self._calls_for_tsm(state, error_mps)
            ):
                release.reached = True  # neither [3] nor [4]
        self._select(state, error_mps)
        if relevant.target:
            return self._monitor_braking(state, segment, relevant.target, error_mps, shortened)
        self._leave_target(state)  # [3]
        if self._calls_for_tsm(state, error_mps):  # only the feedback had kept the indication limit ahead
            return self._monitor_targets(state, segment)
        return self._monitor_ceiling(state, segment)

    def _select(self, state: TrainState, error_mps: float) -> None:
        """3.13.10.4.2 and 5, 3.13.10.5.3"""
        relevant, plan = self._relevant, self.plan
        if self._release.reached:
            if relevant.target and relevant.target.ends_authority:
                return
            relevant.target, chosen = None, plan.ends[0]
        else:
            if not (self._has_new_concern if relevant.target else self._calls_for_tsm)(state, error_mps):
                return
            concerned = self._concerned(state, error_mps)
            lowest = min(concerned, key=lambda each: self._permitted_mps(each, state, error_mps))
            chosen = unmasked(lowest, concerned, state, plan.model, self._timing)
        if relevant.select(chosen, plan):
            self.has_news, self._locks = True, ()  # DMI 7.4.1.1, 7.5.1.1
            self._lookout.keep(relevant.target)

    def _calls_for_tsm(self, state: TrainState, error_mps: float) -> bool:
        """Table 16 [1]. The release speed counts for every target, however far off the EoA is."""
        self._release.follow(state, error_mps, self._feedback.unapplied)
        return state.speed_mps >= self._release.limits.permitted and bool(self._concerned(state, error_mps))

    def _has_new_concern(self, state: TrainState, error_mps: float) -> bool:
        """Only a target that has not been displayed yet can replace the one that is."""
        selected = self._relevant.selected
        for target in self._lookout.targets:
            if target not in selected and self._is_concerned(target, state, error_mps):
                return True
        return False

    def _concerned(self, state: TrainState, error_mps: float) -> list[Target]:
        return [target for target in self._lookout.targets if self._is_concerned(target, state, error_mps)]

    def _is_concerned(self, target: Target, state: TrainState, error_mps: float) -> bool:
        """3.13.10.4.2. A train at the limit has passed it, as one at rest has when its MA is cut back."""
        if state.speed_mps < target.speed_mps:
            return False
        run = approach(state.speed_mps, self._timing(target), error_mps, state.acceleration_mps2)
        return target.front_m(state) >= target.limits(run).indication

    def _permitted_mps(self, target: Target, state: TrainState, error_mps: float) -> float:
        run = approach(state.speed_mps, self._timing(target), error_mps, state.acceleration_mps2)
        return target.displayed_mps(target.front_m(state), run)[0]

    def _monitor_braking(
        self, state: TrainState, segment: Segment, target: Target, error_mps: float, shortened: bool
    ) -> Supervised:
        """3.13.10.4 and 5. The status is never below Indication."""
        commands, ceiling, release = self._commands, self._ceiling, self._release
        exceeded, exceeded_source, lowest, permitted_mps, sbi_mps = self._braking(state, error_mps)
        if release.reached:
            self._monitor_release(state.speed_mps)
            sbi_mps = release.limits.sbi
        else:
            above = ceiling_exceeded(state.speed_mps, ceiling), segment.source, exceeded, exceeded_source
            commands.update(_TSM, tuple.__new__(Excess, above), state.speed_mps, self._in_tsm)
        source, distance_m = lowest.goal.source, self._distance_m(target, state)
        if permitted_mps >= ceiling.permitted:  # 3.13.10.4.3
            permitted_mps, source = ceiling.permitted, segment.source
        if sbi_mps > ceiling.sbi:  # 3.13.10.4.4
            sbi_mps = ceiling.sbi
        if self._uses_feedback:  # 3.13.10.4.8.1
            self._locks = self._locks or (DisplayLock(), DisplayLock(), DisplayLock())
            locked = zip(self._locks, (permitted_mps, sbi_mps, distance_m), strict=True)
            permitted_mps, sbi_mps, distance_m = (lock.shown(value, shortened) for lock, value in locked)
        return Supervised(
            commands.monitoring,
            commands.alarm or _INDICATION,
            permitted_mps,
            sbi_mps,
            source,
            commands.traction_cut_off,
            commands.service_brake,
            commands.emergency_brake,
            commands.cause,
            commands.clause,
            None,
            target.speed_mps,
            distance_m,
            target.goal.location_m,
            target.goal.source,
            release.speed_mps if target.ends_authority else None,  # 3.13.10.4.6
        )

    def _follow_feedback(self) -> bool:
        """It acts in TSM and RSM (A.3.10.4). Tells whether it has just shortened the build up time."""
        feedback = self._feedback
        unapplied = feedback.unapplied
        if not self._uses_feedback:
            feedback.reset()
        elif self._relevant.target or self._relevant.selected:
            feedback.follow()
        if feedback.unapplied != unapplied:
            self._retime()
        return feedback.unapplied < unapplied

    def _leave_target(self, state: TrainState) -> None:
        self._forget_target()
        self._retime()
        self._lookout.keep(None)
        self._lookout.locate(state)
