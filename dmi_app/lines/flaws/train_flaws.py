"""Finds what in a line would keep one particular train from its end."""

from collections.abc import Iterator
from itertools import pairwise
from math import sqrt

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.plan import WITHOUT_AUTHORITY, Flaw, Plan, between, sections, value_at
from dmi_app.lines.signalling.braking_estimates import Braking
from dmi_app.lines.signalling.calls_back import rbc_returns_m, rbcs_can_call
from dmi_app.lines.signalling.session_end import DOUBT_M
from dmi_app.world.trackside.track import Track
from dmi_app.world.train.motion import GRAVITY_MPS2
from dmi_app.world.train.vehicles import Vehicle
from obu_core.calculations import Track as Supervised
from obu_core.calculations import fits, per_mille, speed_for_emergency_distance, speed_for_service_distance
from obu_core.terms import KMH, RADIO_LEVELS

_SPARE_TRACTION_MPS2 = 0.02
_SPARE_BRAKE_MPS2 = 0.06


def train_flaws(layout: Layout, vehicle: Vehicle) -> Iterator[Flaw]:
    braking = Braking(layout, vehicle)
    yield from _gradients(layout.plan, vehicle, braking)
    yield from _crossings(layout, vehicle, braking)
    yield from _rbc_areas(layout.plan, vehicle)
    yield from _braking_distances(layout.plan, vehicle)
    yield from _unsuitable_routes(layout.plan, vehicle)


def _gradients(plan: Plan, vehicle: Vehicle, braking: Braking) -> Iterator[Flaw]:
    """Only the first that is too steep each way, as the rest would say the same."""
    track, length_m = Track(), vehicle.data.length_m
    track.set_gradients(plan.gradients)
    climbs, descents = [], []
    for start_m, end_m, slope in sections(plan.gradients, plan.length_m):
        if end_m + length_m <= plan.start_m:
            continue
        # What the train feels is greatest when its front or its rear is at a change.
        fronts_m = [min(max(at_m, plan.start_m), plan.length_m) for at_m in (end_m, start_m + length_m)]
        felt_mps2 = [track.mean_gradient(at_m - length_m, at_m) * GRAVITY_MPS2 / 1000 for at_m in fronts_m]
        if slope > 0 and vehicle.traction_mps2 - max(felt_mps2) < _SPARE_TRACTION_MPS2:
            climbs.append((start_m, slope))
        holds = vehicle.service_brake_mps2 + min(felt_mps2) >= 3 * _SPARE_BRAKE_MPS2
        levels = plan.levels_over(start_m, end_m + length_m)
        supervised_mps2 = min(braking.supervised_mps2(at_m, slope, 0.0) for at_m in (start_m, end_m))
        if not holds or (levels.difference(WITHOUT_AUTHORITY) and supervised_mps2 < _SPARE_BRAKE_MPS2):
            descents.append((start_m, slope))
    for start_m, slope in climbs[:1]:
        yield Flaw("gradients", start_m, f"{slope} ‰ from {start_m} m may stall the train ({vehicle.title})")
    for start_m, slope in descents[:1]:
        cause = f"{slope} ‰ from {start_m} m is too steep for the brakes of the train ({vehicle.title})"
        yield Flaw("gradients", start_m, cause)


def _rbc_areas(plan: Plan, vehicle: Vehicle) -> Iterator[Flaw]:
    """A train cannot come back to an RBC while its terminals wait for two others under it (3.15.1.3.2)."""
    for (_, left), (border_m, _) in pairwise(plan.rbcs):
        under_train = between(plan.rbcs, border_m, border_m + vehicle.data.length_m + DOUBT_M)
        if plan.level_at(border_m) in RADIO_LEVELS and left in [peer for _, peer in under_train[1:]]:
            cause = f"the train ({vehicle.title}) would lie in four RBC areas at once from {border_m} m on"
            yield Flaw("rbcs", border_m, f"{cause}, and may be left without a session")
    length_m = vehicle.data.length_m
    for left_m, back_m in () if rbcs_can_call(plan, vehicle) else rbc_returns_m(plan, length_m + 2 * DOUBT_M):
        if back_m > left_m + length_m and plan.level_at(back_m) in RADIO_LEVELS:
            cause = (
                f"the train ({vehicle.title}) comes back to an RBC at {back_m} m just as its rear leaves it"
            )
            yield Flaw("rbcs", back_m, f"{cause}, and may be without a session until it has passed")


def _braking_distances(plan: Plan, vehicle: Vehicle) -> Iterator[Flaw]:
    """A permitted braking distance that is too short leaves a speed of zero (3.11.11)."""
    for location_m, packet in plan.own_packets(52):
        for row in packet.rows("restrictions"):
            speed_for = speed_for_service_distance if row["Q_PBDSR"] else speed_for_emergency_distance
            distance_m, national = row.distance_m("D_PBD"), value_at(plan.national, location_m)
            if not speed_for(vehicle.data, national, distance_m, per_mille(row, "G_PBDSR"), 0, Supervised()):
                cause = f"cannot stop within D_PBD, {distance_m:g} m, from any speed"
                yield Flaw("balises", location_m, f"the train ({vehicle.title}) {cause}")


def _unsuitable_routes(plan: Plan, vehicle: Vehicle) -> Iterator[Flaw]:
    """3.12.2.4"""
    for location_m, packet in plan.own_packets(70):
        if not all(fits(vehicle.data, row) for row in packet.rows("requirements")):
            cause = f"the train ({vehicle.title}) does not fit the route of packet 70 at {location_m} m"
            yield Flaw("balises", location_m, cause)


def _crossings(layout: Layout, vehicle: Vehicle, braking: Braking) -> Iterator[Flaw]:
    plan = layout.plan
    for location_m, packet in plan.own_packets(88):
        crossing_m = location_m + round(packet.distance_m("D_LX"))
        from_start_mps = sqrt(2 * (vehicle.traction_mps2 + 0.3) * (location_m - plan.start_m + 50))
        line_mps = value_at(layout.speeds_kmh, location_m) * KMH
        speed_mps = min(line_mps, vehicle.data.max_speed_mps, from_start_mps)
        is_supervised = packet["Q_LXSTATUS"] and plan.level_at(crossing_m) not in WITHOUT_AUTHORITY
        is_on_line = crossing_m < plan.length_m
        if is_supervised and is_on_line and braking.stoppable_mps(location_m + 20, crossing_m) < speed_mps:
            cause = f"the train ({vehicle.title}) cannot stop for the level crossing at {crossing_m} m"
            key, at_m, advice = "balises", location_m, "move the group back"
            if (location_m, crossing_m) in plan.warned_crossings:
                key, at_m, advice = "crossings", crossing_m, "move it further from the start or the border"
            yield Flaw(key, at_m, f"{cause} if it is told at {location_m} m; {advice}")
