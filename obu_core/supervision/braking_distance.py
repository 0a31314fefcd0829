"""The speed restriction that ensures a permitted braking distance (3.11.11)."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from obu_core.baseline.supervision import V3_4_0, SupervisionRules
from obu_core.language import Record
from obu_core.national_values import NationalValues
from obu_core.supervision.fixed_values import DV_EBI, DV_SBI, HIGHEST_SPEED_MPS, T_41_S
from obu_core.supervision.plan import Plan
from obu_core.supervision.targets import Kind, steady
from obu_core.terms import KMH
from obu_core.track.description import per_mille
from obu_core.track.limits import Limit
from obu_core.track.profile import Profile
from obu_core.track.values import Authority, Gradient, Track
from obu_core.train import TrainData

# The result is rounded down to one of these. They are tried from the top.
_SPEEDS_MPS = [kmh * KMH for kmh in range(round(HIGHEST_SPEED_MPS / KMH), 0, -5)]


def speed_for_emergency_distance(
    train: TrainData,
    national: NationalValues,
    distance_m: float,
    per_mille: float,
    antenna_m: float,
    conditions: Track,
    rules: SupervisionRules = V3_4_0,
) -> float:
    """3.11.11.6. `antenna_m` is the distance from the front end to the balise antenna.

    `conditions` has the status of the special brakes and the driver's adhesion, but nothing from trackside.
    """
    plan = _stop_at(train, national, distance_m, per_mille, conditions, rules)
    svl = next(end for end in plan.ends if end.goal.kind is Kind.SVL)
    timing = plan.model.timing(0.0)
    for speed in _SPEEDS_MPS:
        run = steady(plan.model, speed + DV_EBI.at(speed), timing)
        if antenna_m + T_41_S * (run.speed_mps + run.delta0) <= svl.limits(run).ebi:
            return speed
    return 0.0


def speed_for_service_distance(
    train: TrainData,
    national: NationalValues,
    distance_m: float,
    per_mille: float,
    antenna_m: float,
    conditions: Track,
    rules: SupervisionRules = V3_4_0,
) -> float:
    """3.11.11.7 to 9"""
    plan = _stop_at(train, national, distance_m, per_mille, conditions, rules)
    timing = plan.model.timing(0.0)
    for speed in _SPEEDS_MPS:
        run = steady(plan.model, speed + DV_SBI.at(speed), timing)
        until_mps = {Kind.EOA: run.speed_mps, Kind.SVL: run.speed_mps + run.delta0}  # until the command
        if all(antenna_m + T_41_S * until_mps[end.goal.kind] <= end.limits(run).sbi for end in plan.ends):
            return speed
    return 0.0


def _stop_at(
    train: TrainData,
    national: NationalValues,
    distance_m: float,
    per_mille: float,
    conditions: Track,
    rules: SupervisionRules,
) -> Plan:
    """3.11.11.4 b) to e), i) and j)"""
    brakes = replace(train.brakes, service_brake_feedback=False, traction_cut_off_command=False)
    slope, stop = Gradient(-inf, inf, per_mille), Authority(distance_m, distance_m)
    track = replace(conditions, gradients=(slope,), authority=stop)
    return Plan(replace(train, brakes=brakes), national, track, rules)


def braking_distance_limits(
    stored: Profile[Record],
    train: TrainData,
    national: NationalValues,
    antenna_m: float,
    conditions: Track,
    rules: SupervisionRules,
) -> Iterator[Limit]:
    for start, end, row in stored:
        speed_for = speed_for_service_distance if row["Q_PBDSR"] else speed_for_emergency_distance
        distance_m, slope = row.distance_m("D_PBD"), per_mille(row, "G_PBDSR")
        speed_mps = speed_for(train, national, distance_m, slope, antenna_m, conditions, rules)
        yield Limit(start, end, speed_mps, "permitted braking distance")
