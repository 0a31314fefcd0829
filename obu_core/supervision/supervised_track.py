"""Gathers what speed and distance monitoring supervises in the present mode (3.13.2.3, 4.5.2.1)."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from obu_core.position.place import Place
from obu_core.situation.functions import Function
from obu_core.supervision.braking_distance import braking_distance_limits
from obu_core.terms import RADIO_LEVELS, Mode
from obu_core.track.limits import Interval, Limit, Stop
from obu_core.track.values import Ceiling, Restriction, Track
from obu_core.train import TrainData

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_MODE_NAMES = {
    Mode.SH: "Shunting",
    Mode.LS: "Limited Supervision",
    Mode.SR: "Staff Responsible",
    Mode.OS: "On Sight",
    Mode.UN: "Unfitted",
    Mode.RV: "Reversing",
}


def braking_conditions(core: "Kernel") -> Track:
    """What affects braking everywhere: the status of the special brakes and the driver's adhesion."""
    return Track(
        slippery_rail=core.data.slippery_rail,
        active_brakes=core.situation.signals.active_brakes,
        additional_brake_active=core.situation.signals.additional_brake_active,
    )


def supervised_track(core: "Kernel", interval: Interval) -> Track:
    train = core.data.train.if_valid
    ceilings = _ceilings(core, train)
    if train is None or not core.situation.is_active(Function.TEMPORARY_RESTRICTIONS):
        return Track(ceilings)
    track = replace(
        braking_conditions(core),
        ceilings=ceilings,
        restrictions=tuple(limit.within(interval) for limit in core.restrictions.temporary_limits()),
        gradients=core.description.slopes(interval),
        tsr_gradient_per_mille=core.restrictions.default_gradient_per_mille,
        reduced_adhesion=core.description.slippery_areas(interval),
        inhibitions=tuple(core.conditions.inhibitions(interval)),
        trip_offset_m=0.0 if core.situation.level in RADIO_LEVELS else core.position.antenna_m,
    )
    if core.situation.mode is Mode.SR and core.staff_responsible.end_m < inf:
        return replace(track, sr_end_m=interval.for_max_m(Place(core.staff_responsible.end_m)))
    authority = core.authority.current
    if authority is None or not core.situation.is_active(Function.SUPERVISE_AUTHORITY):
        return track
    limits = (
        *described_limits(core),
        *core.restrictions.signalling_limits(),
        *core.crossings.limits(),
        *core.mode_profile.limits(),
    )
    restrictions = (*track.restrictions, *(limit.within(interval) for limit in limits))
    return replace(
        track,
        restrictions=(*restrictions, *_in_rear_of_description(core, restrictions, interval)),
        authority=authority.for_supervision(interval),
        temporary_stops=tuple(stop.within(interval) for stop in temporary_stops(core)),
    )


def temporary_stops(core: "Kernel") -> tuple[Stop, ...]:
    return (*core.mode_profile.stops(), *core.crossings.stops(), *core.suitability.stops())


def described_limits(core: "Kernel") -> Iterator[Limit]:
    train, national = core.data.train.value, core.situation.national_values
    if train is not None:
        yield from core.description.limits(train)
        yield from braking_distance_limits(
            core.description.braking_distances,
            train,
            national,
            core.position.antenna_m,
            braking_conditions(core),
        )


def _ceilings(core: "Kernel", train: TrainData | None) -> tuple[Ceiling, ...]:
    ceilings = []
    if core.situation.is_active(Function.MODE_SPEED):
        ceilings.append(
            Ceiling(core.driving.mode_speed_mps(), f"{_MODE_NAMES[core.situation.mode]} speed limit")
        )
    if core.situation.is_active(Function.TRAIN_SPEED) and train is not None:
        ceilings.append(Ceiling(train.max_speed_mps, "maximum train speed"))
    if core.situation.is_active(Function.OVERRIDE_SPEED) and core.situation.override_active:
        ceilings.append(Ceiling(core.situation.national_values.v_nvsupovtrp, "override speed limit"))
    return tuple(ceilings)


def _in_rear_of_description(
    core: "Kernel", restrictions: tuple[Restriction, ...], interval: Interval
) -> list[Restriction]:
    """The MRSP starts with the track description (3.13.9.5.3), so nothing faster may lead up to it."""
    speeds = core.description.speeds
    start_m = interval.for_max_m(speeds.stretches[0].start) if speeds else -inf
    there = [each for each in restrictions if each.start_m <= start_m < each.end_m]
    return [Restriction(-inf, start_m, each.speed_mps, each.source) for each in there]
