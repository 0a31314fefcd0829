"""One cycle of speed and distance monitoring (3.13.10)."""

from math import inf

from obu_core.national_values import NationalValues
from obu_core.position.place import ROUNDING_M
from obu_core.supervision.brake_model import Timing
from obu_core.supervision.commands import (
    Commands,
    Exceeded,
    Excess,
    Interfaces,
    ceiling_exceeded,
    target_exceeded,
)
from obu_core.supervision.feedback import Feedback, main_pipe_kpa
from obu_core.supervision.fixed_values import AT_REST, ceiling_limits
from obu_core.supervision.lookout import Lookout
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import ReleaseWatch
from obu_core.supervision.targets import Goal, Kind, Target, approach, higher, permitted_foot_m
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import Monitoring, Status
from obu_core.track.values import Track
from obu_core.train import TrainData

# Asked for in every cycle.
_PIM, _TSM, _NOTHING = Monitoring.PIM, Monitoring.TSM, Exceeded.NOTHING
_NORMAL, _INDICATION = Status.NORMAL, Status.INDICATION


def _is_same(one: Goal, other: Goal) -> bool:
    """A target as the driver knows it outlasts a new list of targets."""
    return one.speed_mps == other.speed_mps and abs(one.location_m - other.location_m) <= ROUNDING_M


class SpeedMonitor:
    def __init__(self) -> None:
        self.plan = Plan(None, NationalValues(), Track())
        self._feedback = Feedback()
        self.reset()

    def configure(self, train: TrainData | None, national: NationalValues, track: Track) -> None:
        """Updates the list of targets. Commands and status stay until they are revoked (3.13.10.6.2)."""
        if (track, train, national) != (self.plan.track, self.plan.train, self.plan.national):
            self._adopt(Plan(train, national, track))

    def reset(self) -> None:
        """Monitoring is no longer active, and will start afresh."""
        self._commands = Commands()
        self._displayed: Goal | None = None
        self._indicated = False  # the Indication status, which an alarm may hide
        self._shown_permitted_mps = self._shown_distance_m = inf
        self._feedback.reset()
        self._adopt(self.plan)

    def _adopt(self, plan: Plan) -> None:
        self.plan = plan
        self._lookout = Lookout(plan)
        self._release = ReleaseWatch(plan)
        self._brakes = brakes = (plan.train or TrainData()).brakes
        national, service = plan.national, brakes.service_brake_command
        self._in_csm = Interfaces(brakes.traction_cut_off_command, service, national.q_nvemrrls)
        self._in_tsm = self._in_csm._replace(service_brake=service and national.q_nvsbtsmperm)  # 3.13.10.4.9
        self._segment: Segment | None = None
        self._ceiling = AT_REST
        self._quiet: Supervised | None = None  # the last result, if CSM with the Normal status
        self._timed_for: float | None = None
        self._feet_m: dict[Target, float] = {}

    def step(self, now_ms: int, state: TrainState) -> Supervised:
        if state.brake_pressure_kpa is not None and self._brakes.service_brake_feedback:
            self._feedback.measure(now_ms, main_pipe_kpa(state.brake_pressure_kpa, self._brakes.cylinder_k1))
        segment = self._segment
        if segment is None or not segment.start_m <= state.min_safe_m <= state.max_safe_m < segment.end_m:
            segment = self.plan.mrsp.lowest(state.min_safe_m, state.max_safe_m)  # 3.13.10.2.8
        if segment is not self._segment:
            self._segment, self._ceiling, self._quiet = segment, ceiling_limits(segment.speed_mps), None
        self._lookout.follow(state)
        if self._lookout.targets:
            self._quiet = None
            return self._monitor_targets(state, segment)
        quiet, ahead_m = self._quiet, self._lookout.next_indication_m
        if quiet is not None and state.speed_mps <= quiet.permitted_mps and quiet.indication_m == ahead_m:
            return quiet
        return self._monitor_ceiling(state, segment)

    def indication_marker_m(self, doubt_m: float) -> float:
        """Where TSM will start, for an estimated front end that is `doubt_m` behind the max safe one."""
        indication = self._lookout.indication
        return min(indication.estimated_m, indication.max_safe_m - doubt_m)

    def _monitor_ceiling(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.3"""
        self._displayed, self._indicated = None, False
        self._feedback.reset()
        commands, ceiling = self._commands, self._ceiling
        excess = Excess(ceiling_exceeded(state.speed_mps, ceiling), segment.source)
        commands.update(Monitoring.CSM, excess, state.speed_mps, self._in_csm)
        result = Supervised(
            Monitoring.CSM,
            commands.alarm or _NORMAL,
            ceiling.permitted,
            ceiling.sbi,
            segment.source,
            commands.traction_cut_off,
            commands.service_brake,
            commands.emergency_brake,
            commands.cause,
            commands.clause,
            self._lookout.next_indication_m,
        )
        self._quiet = None if commands.alarm else result
        return result

    def _monitor_targets(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.4 and 5"""
        commands, ceiling, release = self._commands, self._ceiling, self._release
        error_mps = self.plan.model.compensated_mps(state.speed_error_mps)
        unapplied = self._follow_feedback()
        if self._lookout.sees_end:
            release.follow(state, error_mps, unapplied)
        exceeded, source, target, permitted_mps, sbi_mps = self._braking(state, error_mps)
        self._follow_displayed(target, state)
        if release.reached:
            monitoring, sbi_mps = self._monitor_release(state.speed_mps), release.limits.sbi
        else:
            above = ceiling_exceeded(state.speed_mps, ceiling), segment.source, exceeded, source
            excess = tuple.__new__(Excess, above)  # for speed
            monitoring = self._monitor_braking(state, target, excess)
        self._show(target, permitted_mps, state)
        slowing = self._shown_permitted_mps < ceiling.permitted
        return Supervised(
            monitoring,
            commands.alarm or (_INDICATION if self._indicated else _NORMAL),
            self._shown_permitted_mps if slowing else ceiling.permitted,  # 3.13.10.4.3
            min(sbi_mps, ceiling.sbi),  # 3.13.10.4.4
            target.goal.source if slowing else segment.source,
            commands.traction_cut_off,
            commands.service_brake,
            commands.emergency_brake,
            commands.cause,
            commands.clause,
            self._lookout.next_indication_m if monitoring is _PIM else None,
            target.speed_mps,
            self._shown_distance_m,
            target.goal.location_m,
            target.goal.source,
            release.speed_mps if target.ends_authority else None,  # 3.13.10.4.6
        )

    def _monitor_braking(self, state: TrainState, target: Target, excess: Excess) -> Monitoring:
        """Tables 8 to 12. Tells TSM from its pre-indication display area (3.13.10.4.11)."""
        speed, past_indication = state.speed_mps, self._lookout.indication.passed_by(state)
        if excess.braking and (past_indication or not excess.ceiling):  # t3, r3
            self._indicated = True
        elif not target.is_stop and speed <= target.speed_mps:  # r1, 3.13.10.4.14
            self._indicated = False
        self._commands.update(_TSM, excess, speed, self._in_tsm)
        return _TSM if self._indicated or past_indication else _PIM

    def _monitor_release(self, speed_mps: float) -> Monitoring:
        """Tables 13 to 15"""
        self._indicated = True
        self._feedback.reset()  # A.3.10.4.8: TSM is left
        excess = Excess(ceiling_exceeded(speed_mps, self._release.limits), Kind.EOA.value)
        self._commands.update(Monitoring.RSM, excess, speed_mps, self._in_tsm)
        return Monitoring.RSM

    def _braking(self, state: TrainState, error_mps: float) -> tuple[Exceeded, str, Target, float, float]:
        """The most restrictive of what the limits of all targets say (3.13.10.4.2, 4 and 10.1).

        That is the limit exceeded and its source, the target to display, and the permitted and SBI speeds.
        """
        speed, targets, release = state.speed_mps, self._lookout.targets, self._release
        displayed, worst, source = targets[0], _NOTHING, ""
        lowest_permitted = lowest_sbi = inf
        run = None
        for target in targets:
            timing = self._timing(target)
            if run is None or run.timing is not timing:
                run = approach(speed, timing, error_mps, state.acceleration_mps2)
            floor = release.limits if target.ends_authority else target.floor
            front = target.front_m(state)
            exceeded = target_exceeded(speed, floor, front, target.limits(run))
            if exceeded > worst:
                worst, source = exceeded, target.goal.source
            permitted, sbi = target.displayed_mps(front, run)
            may_be_displayed = target.ends_authority or not release.reached  # 3.13.10.5.3
            if permitted < lowest_permitted and may_be_displayed:
                lowest_permitted, displayed = permitted, target
            if (sbi := higher(sbi, floor.sbi)) < lowest_sbi:
                lowest_sbi = sbi
        return worst, source, displayed, lowest_permitted, lowest_sbi

    def _follow_displayed(self, target: Target, state: TrainState) -> None:
        """What lasts as long as one target is displayed ends with it (3.13.10.4.14, A.3.10.4.8)."""
        goal = self.plan.ends[0].goal if target.ends_authority else target.goal  # EoA and SvL are one
        before, self._displayed = self._displayed, goal
        if before is goal or (before and _is_same(before, goal)):
            return
        self._indicated = False
        self._shown_permitted_mps = self._shown_distance_m = inf
        if before and before.speed_mps and state.max_safe_m > before.location_m:
            self._feedback.reset()

    def _show(self, target: Target, permitted_mps: float, state: TrainState) -> None:
        """The feedback raises neither permitted speed nor distance (3.13.10.4.2.1, 3.13.10.4.7.1)."""
        distance_m = self._distance_m(target, state)
        if self._feedback.started:
            permitted_mps = min(permitted_mps, self._shown_permitted_mps)
            if not target.ends_authority:
                distance_m = min(distance_m, self._shown_distance_m)
        self._shown_permitted_mps, self._shown_distance_m = permitted_mps, distance_m

    def _distance_m(self, target: Target, state: TrainState) -> float:
        """3.13.10.4.7 and 8"""
        if target.ends_authority:
            return higher(min([end.goal.location_m - end.front_m(state) for end in self.plan.ends]), 0.0)
        if target not in self._feet_m:
            self._feet_m[target] = permitted_foot_m(target, self.plan.model, self._timing(target))
        return higher(self._feet_m[target] - state.max_safe_m, 0.0)

    def _timing(self, target: Target) -> Timing:
        return self._slowing if target.speed_mps else self._stopping

    def _follow_feedback(self) -> float:
        """The share of the service brake build up time that still counts (3.13.9.3.3.4)."""
        model, feedback = self.plan.model, self._feedback
        if not (model.feedback and model.service_command):
            feedback.reset()
        elif self._commands.monitoring is _TSM and (self._indicated or feedback.started):
            feedback.follow()
        if feedback.unapplied != self._timed_for:
            self._timed_for, self._feet_m = feedback.unapplied, {}
            self._stopping = model.timing(0.0, feedback.unapplied)
            self._slowing = model.timing(inf, feedback.unapplied)
        return feedback.unapplied
