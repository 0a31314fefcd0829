"""One cycle of speed and distance monitoring (3.13.10), as far as the baselines agree on it."""

from abc import ABC, abstractmethod
from math import inf

from obu_core.baseline.supervision import SupervisionRules
from obu_core.national_values import NationalValues
from obu_core.supervision.brake_model import Timing
from obu_core.supervision.fixed_values import AT_REST, ceiling_limits
from obu_core.supervision.monitoring.commands import (
    TRIGGERS,
    Commands,
    Exceeded,
    Excess,
    Interfaces,
    ceiling_exceeded,
    target_exceeded,
)
from obu_core.supervision.monitoring.feedback import Feedback, main_pipe_kpa
from obu_core.supervision.monitoring.lookout import Lookout, Threshold
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import ReleaseWatch
from obu_core.supervision.targets import Approach, Kind, Target, approach, higher, permitted_foot_m
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import Monitoring, Status
from obu_core.track.values import Track
from obu_core.train import TrainData

# Asked for in every cycle.
_CSM, _NORMAL, _NOTHING = Monitoring.CSM, Status.NORMAL, Exceeded.NOTHING


class SpeedMonitor(ABC):
    """A subclass says when each type of monitoring holds, and which target is displayed."""

    _triggers = TRIGGERS

    def __init__(self, rules: SupervisionRules) -> None:
        self.plan = Plan(None, NationalValues(), Track(), rules)
        self.has_news = False  # of a target, which the driver is to hear. Whoever tells it clears this.
        self._feedback = Feedback()
        self.reset()

    def configure(self, train: TrainData | None, national: NationalValues, track: Track) -> None:
        """Updates the list of targets. Commands and status stay until they are revoked (3.13.10.6.2)."""
        if (track, train, national) != (self.plan.track, self.plan.train, self.plan.national):
            self._adopt(Plan(train, national, track, self.plan.rules))

    def reset(self) -> None:
        """Monitoring is no longer active, and will start afresh."""
        self._commands = Commands(self._triggers)
        self._forget_target()
        self._adopt(self.plan)

    def _adopt(self, plan: Plan) -> None:
        self.plan = plan
        self._release = ReleaseWatch(plan)
        self._lookout = self._new_lookout()
        self._brakes = brakes = (plan.train or TrainData()).brakes
        national, service = plan.national, brakes.service_brake_command
        self._in_csm = Interfaces(brakes.traction_cut_off_command, service, national.q_nvemrrls)
        self._in_tsm = self._in_csm._replace(service_brake=service and national.q_nvsbtsmperm)  # 3.13.10.4.9
        self._uses_feedback = (
            self._in_tsm.service_brake and brakes.service_brake_feedback and national.q_nvsbfbperm
        )
        self.segment: Segment | None = None  # of the MRSP, where the train is
        self._ceiling = AT_REST
        self._quiet: Supervised | None = None  # the last result, if CSM with the Normal status
        self._quiet_from_m = self._quiet_until_m = inf  # where its target distance, if any, looks the same
        self._timed_for: float | None = None
        self._feet_m: dict[Target, float] = {}

    def step(self, now_ms: int, state: TrainState) -> Supervised:
        if state.brake_pressure_kpa is not None and self._brakes.service_brake_feedback:
            self._feedback.measure(now_ms, main_pipe_kpa(state.brake_pressure_kpa, self._brakes.cylinder_k1))
        segment = self.segment
        if segment is None or not segment.start_m <= state.min_safe_m <= state.max_safe_m < segment.end_m:
            segment = self.plan.mrsp.lowest(state.min_safe_m, state.max_safe_m)  # 3.13.10.2.8
        if segment is not self.segment:
            self.segment, self._ceiling, self._quiet = segment, ceiling_limits(segment.speed_mps), None
        self._lookout.follow(state)
        if self._lookout.targets:
            self._quiet = None
            return self._monitor_targets(state, segment)
        quiet, ahead_m = self._quiet, self._lookout.next_indication_m
        if (
            quiet is not None
            and state.speed_mps <= quiet.permitted_mps
            and quiet.indication_m == ahead_m
            and (quiet.target_mps is None or self._quiet_from_m <= state.max_safe_m <= self._quiet_until_m)
        ):
            return quiet
        return self._monitor_ceiling(state, segment)

    def indication_marker_m(self, doubt_m: float) -> float:
        """Where TSM will start, for an estimated front end that is `doubt_m` behind the max safe one."""
        indication = self._lookout.indication
        return min(indication.estimated_m, indication.max_safe_m - doubt_m)

    def reached_crossing_speed(self, speed_mps: float, state: TrainState) -> bool:
        return self.plan.reached_crossing_speed(self._crossing_approach(speed_mps, state), state)

    @abstractmethod
    def request_location(self, seconds: float) -> Threshold:
        """Where an MA is requested, so long before braking for its end. Valid for `plan` and `segment`."""

    @abstractmethod
    def _crossing_approach(self, speed_mps: float, state: TrainState) -> Approach:
        """How the train is taken to run at the speed of a level crossing (3.13.9.3.5.11 and 12)."""

    @abstractmethod
    def _new_lookout(self) -> Lookout: ...

    @abstractmethod
    def _forget_target(self) -> None:
        """Ends all that lasts only while the train brakes to a target."""

    @abstractmethod
    def _monitor_targets(self, state: TrainState, segment: Segment) -> Supervised:
        """A cycle in which the lookout gives targets."""

    def _monitor_ceiling(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.3"""
        self._forget_target()
        result = self._ceiling_result(state, segment)
        self._quiet = None if self._commands.alarm else result
        return result

    def _ceiling_result(
        self,
        state: TrainState,
        segment: Segment,
        shown: Target | None = None,
        time_to_indication_s: float | None = None,
        indication_for: tuple[float, float] | None = None,
    ) -> Supervised:
        """Tables 5 to 7"""
        commands, ceiling = self._commands, self._ceiling
        above = ceiling_exceeded(state.speed_mps, ceiling), segment.source, _NOTHING, ""
        commands.update(_CSM, tuple.__new__(Excess, above), state.speed_mps, self._in_csm)
        return Supervised(
            _CSM,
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
            shown.speed_mps if shown else None,
            self._distance_m(shown, state) if shown else None,
            shown.goal.location_m if shown else None,
            shown.goal.source if shown else "",
            None,
            time_to_indication_s,
            indication_for,
        )

    def _monitor_release(self, speed_mps: float) -> None:
        """Tables 13 to 15"""
        excess = Excess(ceiling_exceeded(speed_mps, self._release.limits), Kind.EOA.value)
        self._commands.update(Monitoring.RSM, excess, speed_mps, self._in_tsm)

    def _braking(self, state: TrainState, error_mps: float) -> tuple[Exceeded, str, Target, float, float]:
        """The most restrictive of what the limits of all targets say (3.13.10.4.2, 4 and 10.1).

        That is the limit exceeded and its source, the target with the lowest permitted speed, that speed,
        and the SBI speed.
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

    def _distance_m(self, target: Target, state: TrainState) -> float:
        """3.13.10.4.7 and 8"""
        if target.ends_authority:
            distance_m = inf
            for end in self.plan.ends:  # quicker than `min`
                if (to_end_m := end.goal.location_m - end.front_m(state)) < distance_m:
                    distance_m = to_end_m
            return higher(distance_m, 0.0)
        if target not in self._feet_m:
            self._feet_m[target] = permitted_foot_m(target, self.plan.model, self._timing(target))
        return higher(self._feet_m[target] - state.max_safe_m, 0.0)

    def _timing(self, target: Target) -> Timing:
        return self._slowing if target.speed_mps else self._stopping

    def _retime(self) -> None:
        """The feedback has changed the share of the service brake build up that counts (3.13.9.3.3.4)."""
        model, unapplied = self.plan.model, self._feedback.unapplied
        self._timed_for, self._feet_m = unapplied, {}
        self._stopping, self._slowing = model.timing(0.0, unapplied), model.timing(inf, unapplied)
