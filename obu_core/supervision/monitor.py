"""One cycle of speed and distance monitoring (3.13.10)."""

from math import ceil, inf
from typing import NamedTuple

from obu_core.national_values import NationalValues
from obu_core.supervision.commands import Commands, Exceeded, Interfaces, ceiling_exceeded, target_exceeded
from obu_core.supervision.feedback import Feedback, ReferencePressure, main_pipe_kpa
from obu_core.supervision.fixed_values import SpeedLimits, ceiling_limits
from obu_core.supervision.lookout import Lookout
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.supervision.release_speed import ReleaseArea, release_area, trip_location_m
from obu_core.supervision.targets import Target, approach, permitted_foot_m
from obu_core.supervision.values import Supervised, Track, TrainState
from obu_core.terms import KMH, Monitoring, Status
from obu_core.train import TrainData

_AT_REST = SpeedLimits(0.0, 0.0, 0.0, 0.0)


class _Braking(NamedTuple):
    """The most restrictive of what the braking limits of all targets say."""

    exceeded: Exceeded
    source: str  # of the target whose limit is exceeded
    displayed: Target  # the MRDT (3.13.10.4.2)
    permitted_mps: float
    warning_mps: float
    sbi_mps: float
    past_indication: bool  # beyond the pre-indication display area (3.13.10.4.11)


class SpeedMonitor:
    def __init__(self) -> None:
        self._reference = ReferencePressure()
        self._adopt(Plan(None, NationalValues(), Track()))
        self.reset()

    def _adopt(self, plan: Plan) -> None:
        self.plan = plan
        self._lookout = Lookout(plan)
        self._brakes = brakes = (plan.train or TrainData()).brakes
        self._in_csm = Interfaces(
            brakes.traction_cut_off_command, brakes.service_brake_command, plan.national.q_nvemrrls
        )
        self._in_tsm = self._in_csm._replace(
            service_brake=brakes.service_brake_command and plan.national.q_nvsbtsmperm
        )
        self._segment: Segment | None = None
        self._ceiling = _AT_REST
        self._quiet: Supervised | None = None  # the last result, if CSM with the Normal status
        self._timed_for: float | None = None
        self._release_for: tuple[float, float, float] | None = None
        self._release: ReleaseArea | None = None
        self._release_floor = _AT_REST
        self._in_release_area = False

    def configure(self, train: TrainData | None, national: NationalValues, track: Track) -> None:
        """Updates the list of targets. Commands and status stay until they are revoked (3.13.10.6.2)."""
        if (track, train, national) != (self.plan.track, self.plan.train, self.plan.national):
            self._adopt(Plan(train, national, track))

    def reset(self) -> None:
        """Monitoring is no longer active, and will start afresh."""
        self._commands = Commands()
        self._displayed: tuple[float, float] | None = None  # location and speed of the MRDT
        self._indicated = False
        self._feedback = Feedback()
        self._shown = (inf, inf)  # permitted speed and target distance
        self._adopt(self.plan)

    def step(self, now_ms: int, state: TrainState) -> Supervised:
        if state.brake_pressure_kpa is not None and self._brakes.service_brake_feedback:
            self._reference.follow(now_ms, main_pipe_kpa(state.brake_pressure_kpa, self._brakes.cylinder_k1))
        segment = self.plan.mrsp.lowest(state.min_safe_m, state.max_safe_m)  # 3.13.10.2.8
        if segment is not self._segment:
            self._segment = segment
            self._ceiling = ceiling_limits(segment.speed_mps)
        self._lookout.follow(state)
        if self._lookout.targets:
            self._quiet = None
            return self._monitor_targets(state, segment)
        quiet = self._quiet
        if (
            quiet is not None
            and state.speed_mps <= quiet.permitted_mps == segment.speed_mps
            and quiet.source == segment.source
            and quiet.indication_m == self._lookout.next_indication_m
        ):
            return quiet
        return self._monitor_ceiling(state, segment)

    def _monitor_ceiling(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.3"""
        self._displayed, self._indicated = None, False
        if self._feedback.started:
            self._feedback = Feedback()
        commands, ceiling = self._commands, self._ceiling
        exceeded = ceiling_exceeded(state.speed_mps, ceiling)
        commands.update(Monitoring.CSM, exceeded, state.speed_mps, segment.source, self._in_csm)
        result = Supervised(
            Monitoring.CSM, commands.alarm or Status.NORMAL, ceiling.permitted, ceiling.warning, ceiling.sbi,
            None, None, None, None,
            commands.traction_cut_off, commands.service_brake, commands.emergency_brake,
            self._lookout.next_indication_m, segment.source, "", commands.cause, commands.clause,
        )  # fmt: skip
        self._quiet = None if commands.alarm else result
        return result

    def _monitor_targets(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.4 and 5"""
        speed, commands, ceiling = state.speed_mps, self._commands, self._ceiling
        error = 0.0 if self.plan.national.q_nvinhsmicperm else state.speed_error_mps  # 3.13.9.3.2.1
        self._follow_feedback(state)
        release = self._follow_release(state, error)
        braking = self._braking(state, error)
        target = braking.displayed
        self._follow_displayed(target, braking.exceeded, state)
        permitted, distance = min(braking.permitted_mps, ceiling.permitted), self._distance_m(target, state)
        if self._feedback.started:  # 3.13.10.4.2.1, 3.13.10.4.7.1
            permitted = min(braking.permitted_mps, self._shown[0], ceiling.permitted)
            distance = distance if target.ends_authority else min(distance, self._shown[1])
            self._shown = (min(braking.permitted_mps, self._shown[0]), distance)
        else:
            self._shown = (braking.permitted_mps, distance)

        if release and self._in_release_area:
            monitoring, status = Monitoring.RSM, Status.INDICATION
            self._indicated = True
            exceeded = Exceeded.EBI if speed > release.speed_mps else Exceeded.NOTHING
            commands.update(monitoring, exceeded, speed, "end of authority", self._in_tsm)
            warning = sbi = release.speed_mps
        else:
            status = Status.INDICATION if self._indicated else Status.NORMAL
            monitoring = Monitoring.TSM if self._indicated or braking.past_indication else Monitoring.PIM
            exceeded, source = ceiling_exceeded(speed, ceiling), segment.source
            if braking.exceeded > exceeded:
                exceeded, source = braking.exceeded, braking.source
            commands.update(Monitoring.TSM, exceeded, speed, source, self._in_tsm)
            warning, sbi = min(braking.warning_mps, ceiling.warning), min(braking.sbi_mps, ceiling.sbi)
        goal = target.goal
        return Supervised(
            monitoring, commands.alarm or status, permitted, warning, sbi,
            goal.speed_mps, distance, goal.location_m,
            release.speed_mps if release and target.ends_authority else None,
            commands.traction_cut_off, commands.service_brake, commands.emergency_brake,
            self._lookout.next_indication_m if monitoring is Monitoring.PIM else None,
            goal.source if permitted < ceiling.permitted else segment.source, goal.source,
            commands.cause, commands.clause,
        )  # fmt: skip

    def _braking(self, state: TrainState, error_mps: float) -> _Braking:
        """3.13.10.4.2, 3.13.10.4.4, 3.13.10.4.10.1"""
        speed, targets = state.speed_mps, self._lookout.targets
        displayed, worst, source, past_indication = targets[0], Exceeded.NOTHING, "", False
        lowest = warning = sbi = inf
        run = None
        for target in targets:
            timing = self._slowing if target.goal.speed_mps else self._stopping
            if run is None or run.timing is not timing:
                run = approach(speed, timing, error_mps, state.acceleration_mps2)
            floor = target.ceiling
            if target.is_stop:  # 3.13.10.4.13
                floor = self._release_floor if target.ends_authority else _AT_REST
            front = target.front_m(state)
            exceeded = target_exceeded(speed, floor, front, target.limits(run))
            if exceeded > worst:
                worst, source = exceeded, target.goal.source
            own_permitted, own_warning, own_sbi = target.displayed_mps(front, run)
            own_permitted = max(own_permitted, target.goal.speed_mps)
            if own_permitted < lowest and (target.ends_authority or not self._in_release_area):
                lowest, displayed = own_permitted, target
            warning = min(warning, max(own_warning, floor.warning))
            sbi = min(sbi, max(own_sbi, floor.sbi))
            past_indication = past_indication or front > target.indication_m
        return _Braking(worst, source, displayed, lowest, warning, sbi, past_indication)

    def _follow_displayed(self, target: Target, exceeded: Exceeded, state: TrainState) -> None:
        """The Indication status lasts as long as its target is displayed (3.13.10.4.14)."""
        goal, before = target.goal, self._displayed
        location_m = self.plan.ends[0].goal.location_m if target.ends_authority else goal.location_m
        self._displayed = (location_m, goal.speed_mps)
        changed = before != self._displayed
        if changed:
            self._shown = (inf, inf)
            if before and before[1] and state.max_safe_m > before[0]:  # A.3.10.4.8: the target is passed
                self._feedback = Feedback()
        if exceeded and (exceeded > Exceeded.INDICATION or state.speed_mps <= self._ceiling.permitted):
            self._indicated = True
        elif changed or (not target.is_stop and state.speed_mps <= goal.speed_mps):
            self._indicated = False

    def _distance_m(self, target: Target, state: TrainState) -> float:
        """3.13.10.4.7 and 8"""
        if target.ends_authority:
            distance = inf
            for end in self.plan.ends:
                distance = min(distance, end.goal.location_m - end.front_m(state))
        else:
            timing = self._slowing if target.goal.speed_mps else self._stopping
            distance = permitted_foot_m(target, self.plan.model, timing) - state.max_safe_m
        return max(distance, 0.0)

    def _follow_feedback(self, state: TrainState) -> None:
        """3.13.9.3.3.4"""
        model, feedback, reference = self.plan.model, self._feedback, self._reference.kpa
        measured = state.brake_pressure_kpa
        usable = model.feedback and model.service_command and (self._indicated or feedback.started)
        if usable and reference is not None and measured is not None:
            feedback.follow(reference - main_pipe_kpa(measured, self._brakes.cylinder_k1))
        unapplied = feedback.unapplied if model.feedback else 1.0
        if unapplied != self._timed_for:
            self._timed_for = unapplied
            self._stopping, self._slowing = model.timing(0.0, unapplied), model.timing(inf, unapplied)

    def _follow_release(self, state: TrainState, error_mps: float) -> ReleaseArea | None:
        """Rounds its inputs to the safe side, so as to calculate seldom (3.13.9.4.8.2.1)."""
        plan = self.plan
        if plan.release is None or plan.eoa_m is None or plan.ends[0] not in self._lookout.targets:
            return None
        trip_m = ceil(trip_location_m(plan, plan.eoa_m, state))
        inputs = (trip_m, ceil(error_mps / KMH * 4 - 1e-9) / 4 * KMH, self._feedback.unapplied)
        if inputs != self._release_for:
            self._release_for = inputs
            self._release = release_area(plan, *inputs)
            speed = self._release.speed_mps if self._release else 0.0
            self._release_floor = SpeedLimits(speed, speed, speed, speed)
        if self._release and self._release.holds(state):
            self._in_release_area = True
        return self._release
