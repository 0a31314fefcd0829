"""Target speed monitoring that starts at the pre-indication location, as in 3.4.0."""

from math import inf

from obu_core.position.place import ROUNDING_M
from obu_core.supervision.fixed_locations import Meeting, indication_at_mrsp
from obu_core.supervision.fixed_values import DV_WARNING
from obu_core.supervision.monitoring.commands import TRIGGERS, Excess, ceiling_exceeded
from obu_core.supervision.monitoring.lookout import Lookout, Threshold
from obu_core.supervision.monitoring.monitor import SpeedMonitor
from obu_core.supervision.mrsp import Segment
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import SPEED_DECREASES, Approach, Goal, Target, steady
from obu_core.supervision.values import Supervised, TrainState
from obu_core.terms import Monitoring, Status

# Asked for in every cycle.
_PIM, _TSM, _RSM = Monitoring.PIM, Monitoring.TSM, Monitoring.RSM
_NORMAL, _INDICATION = Status.NORMAL, Status.INDICATION

# Tables 8 and 9 repeat each row of the ceiling for the pre-indication display area.
_BOTH_ROWS = {"t6": "t5/t6", "t9": "t8/t9", "t12": "t11/t12", "t15": "t14/t15"}
_TSM_TRIGGERS = tuple(row._replace(name=_BOTH_ROWS.get(row.name, row.name)) for row in TRIGGERS[_TSM])


class PreIndicationLookout(Lookout):
    """Gives targets once a pre-indication is passed. `indication` is where a limit next meets the MRSP."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        self._announced: list[Target] = []
        self._meetings: dict[Target, Meeting] = {}

    def follow(self, state: TrainState) -> None:
        estimated_m, max_safe_m = self._valid_until
        if state.estimated_m > estimated_m or not self._valid_from_m < state.max_safe_m <= max_safe_m:
            self._survey(state)

    def _survey(self, state: TrainState) -> None:
        plan, front_m = self._plan, state.max_safe_m
        within_reach: list[Target] = []
        announced: list[Target] = []
        until = indication = Threshold()
        for goal in plan.goals_ahead(front_m):
            within_reach_m = goal.location_m - plan.reach_m
            if within_reach_m > max(front_m, min(indication)):
                until = Threshold(until.estimated_m, min(until.max_safe_m, within_reach_m))
                break
            target = plan.target(goal)
            if target not in self._meetings:
                self._meetings[target] = indication_at_mrsp(plan, target)
            within_reach.append(target)
            indication = indication.no_further_than(self._indication_ahead_m(target, front_m), goal.kind)
            # Table 16 [1]. Moving back does not undo it: only a new list of targets does ([3]).
            starts_m = self._meetings[target].pre_indication_m(plan)
            if target.front_m(state) > starts_m or target in self._announced:
                announced.append(target)
            else:
                until = until.no_further_than(starts_m, goal.kind)
            if goal.kind in SPEED_DECREASES:
                until = until.no_further_than(goal.location_m, goal.kind)
        self.targets = self._worth_evaluating(within_reach if announced else [])
        self._announced, self.indication = announced, indication
        self.next_indication_m = min(indication) if min(indication) < inf else None
        # After a relocation the front end can be back in rear of a speed decrease that it had passed.
        self._valid_from_m, self._valid_until = plan.mrsp.at(front_m).start_m, until

    def _indication_ahead_m(self, target: Target, front_m: float) -> float:
        """Leaves out the elements of the MRSP that lie behind."""
        location_m = self._meetings[target].location_m
        if location_m >= self._plan.mrsp.at(front_m).start_m:
            return location_m
        return indication_at_mrsp(self._plan, target, front_m).location_m


class PreIndicationMonitor(SpeedMonitor):
    _triggers = TRIGGERS | {_TSM: _TSM_TRIGGERS}

    def request_location(self, seconds: float) -> Threshold:
        """Before the pre-indication, for the estimated front end (3.8.2.3 a)."""
        plan = self.plan
        if not plan.track.authority:
            return Threshold()
        location_m = min(indication_at_mrsp(plan, end).pre_indication_m(plan) for end in plan.authority_ends)
        if location_m == inf:  # an LoA that needs no braking
            end_m = plan.track.authority.eoa_m
            location_m = Meeting(end_m, plan.mrsp.before(end_m).speed_mps).pre_indication_m(plan)
        speed = plan.mrsp.before(location_m).speed_mps
        return Threshold(location_m - seconds * (speed + DV_WARNING.at(speed)))

    def _crossing_approach(self, speed_mps: float, state: TrainState) -> Approach:
        return steady(self.plan.model, speed_mps, self.plan.stopping)

    def _new_lookout(self) -> Lookout:
        return PreIndicationLookout(self.plan)

    def _forget_target(self) -> None:
        self._displayed: Goal | None = None
        self._indicated = False  # the Indication status, which an alarm may hide
        self._in_pim = False
        self._shown_permitted_mps = self._shown_distance_m = inf
        self._feedback.reset()

    def _monitor_targets(self, state: TrainState, segment: Segment) -> Supervised:
        """3.13.10.4 and 5"""
        commands, ceiling, release = self._commands, self._ceiling, self._release
        error_mps = self.plan.model.compensated_mps(state.speed_error_mps)
        feedback = self._feedback
        if not self._uses_feedback:
            feedback.reset()
        elif commands.monitoring is _TSM and (self._indicated or feedback.started):
            feedback.follow()
        if feedback.unapplied != self._timed_for:
            self._retime()
        if self._lookout.sees_end:
            release.follow(state, error_mps, feedback.unapplied)
        exceeded, source, target, permitted_mps, sbi_mps = self._braking(state, error_mps)
        self._follow_displayed(target, state)
        if release.reached:
            monitoring, sbi_mps, self._indicated = _RSM, release.limits.sbi, True
            self._feedback.reset()  # A.3.10.4.8: TSM is left
            self._monitor_release(state.speed_mps)
        else:
            above = ceiling_exceeded(state.speed_mps, ceiling), segment.source, exceeded, source
            excess = tuple.__new__(Excess, above)  # for speed
            monitoring = self._monitor_braking(state, target, excess)
        if (monitoring is _PIM) is not self._in_pim:
            self._in_pim = self.has_news = not self._in_pim  # DMI 7.3.1.2
        self._show(target, permitted_mps, state)
        slowing = self._shown_permitted_mps < ceiling.permitted
        return Supervised(
            monitoring,
            commands.alarm or (_INDICATION if self._indicated else _NORMAL),
            self._shown_permitted_mps if slowing else ceiling.permitted,  # 3.13.10.4.3
            sbi_mps if sbi_mps < ceiling.sbi else ceiling.sbi,  # 3.13.10.4.4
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


def _is_same(one: Goal, other: Goal) -> bool:
    """A target as the driver knows it outlasts a new list of targets."""
    return one.speed_mps == other.speed_mps and abs(one.location_m - other.location_m) <= ROUNDING_M
