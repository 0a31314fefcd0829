"""The choice of the displayed target in 3.6.0, read from the clauses and searched by brute force.

It takes the limits of single targets from the plan, and nothing from `supervision.monitoring`.
"""

from obu_core.supervision.targets import Kind, approach, permitted_foot_m


def supervised(plan, state):
    """3.13.8.2: a speed decrease is a target until the max safe front end has passed it."""
    gone = lambda goal: goal.kind in (Kind.MRSP, Kind.TSR) and goal.location_m < state.max_safe_m  # noqa: E731
    return [goal for goal in plan.goals if not gone(goal)]


def front_m(goal, state):
    return state.estimated_m if goal.kind is Kind.EOA else state.max_safe_m


def run_at(plan, goal, state, speed):
    error = plan.model.compensated_mps(state.speed_error_mps)
    return approach(speed, plan.model.timing(goal.speed_mps), error, state.acceleration_mps2)


def indication_m(plan, goal, state, speed):
    return plan.target(goal).limits(run_at(plan, goal, state, speed)).indication


def permitted_mps(plan, goal, state):
    run = run_at(plan, goal, state, state.speed_mps)
    return plan.target(goal).displayed_mps(front_m(goal, state), run)[0]


def concerned(plan, state):
    """The conditions under the formula of step 0."""
    return [
        goal
        for goal in supervised(plan, state)
        if front_m(goal, state) > indication_m(plan, goal, state, state.speed_mps)
        and state.speed_mps >= goal.speed_mps
    ]


def steps(plan, state):
    """MRDT0 to MRDTn of 3.13.10.4.2. The clause leaves a tie in step 0 open, so there may be several."""
    goals = concerned(plan, state)
    speeds = {goal: permitted_mps(plan, goal, state) for goal in goals}
    return [steps_from(plan, state, goal, goals) for goal in goals if speeds[goal] == min(speeds.values())]


def steps_from(plan, state, first, goals):
    chosen = [first]
    while True:
        last = chosen[-1]
        foot_m = permitted_foot_m(plan.target(last), plan.model, plan.model.timing(last.speed_mps))
        masked = {}
        for goal in goals:
            if goal not in chosen and goal.speed_mps < last.speed_mps:
                at_m = indication_m(plan, goal, state, last.speed_mps)
                if at_m < foot_m:
                    masked[goal] = at_m
        if not masked:
            return chosen
        chosen.append(min(masked, key=masked.get))


def may_be_displayed(plan, state, displayed, ever_displayed):
    """3.13.10.4.5: only its removal, or a target selected for the first time, replaces the MRDT."""
    selected = [chosen[-1] for chosen in steps(plan, state)]
    if displayed not in supervised(plan, state):
        return selected
    return [displayed if goal in ever_displayed else goal for goal in selected] or [displayed]


def first_indication(plan, state, release):
    """3.13.10.3.8: the remaining distance and its target. `release` is the area of RSM, if there is one."""
    if release and state.speed_mps < release.speed_mps:
        starts_m = {Kind.EOA: release.estimated_start_m, Kind.SVL: release.max_safe_start_m}
        places_m = {goal: starts_m[goal.kind] for goal in plan.goals if goal.kind in starts_m}
    else:
        slower = [goal for goal in supervised(plan, state) if goal.speed_mps <= state.speed_mps]
        places_m = {goal: indication_m(plan, goal, state, state.speed_mps) for goal in slower}
    ahead = [(at_m - front_m(goal, state), goal) for goal, at_m in places_m.items()]
    return min(ahead, key=lambda pair: pair[0], default=(None, None))
