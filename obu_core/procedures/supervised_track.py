"""Gathers what speed and distance monitoring supervises in the present mode (3.13.2.3, 4.5.2.1)."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING

from obu_core.part import Part
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.situation.functions import Function
from obu_core.supervision.braking_distance import braking_distance_limits
from obu_core.supervision.driving import MONITORED
from obu_core.supervision.plan import Plan
from obu_core.terms import RADIO_LEVELS, Mode
from obu_core.track.limits import Interval, Limit, Stop
from obu_core.track.movement_authority import MovementAuthority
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


class SupervisedTrack(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.gatherings = 0
        self._gathered_for = -1

    @property
    def is_current(self) -> bool:
        return self._changes() == self._gathered_for and not self.core.track_changed

    def _changes(self) -> int:
        stores = (
            self.core.situation,
            self.core.data,
            self.core.data.train,
            self.core.position,
            self.core.authority,
            self.core.restrictions,
            self.core.conditions,
            self.core.crossings,
            self.core.suitability,
            *self.core.description.profiles,
            self.core.restrictions.temporary,
            self.core.restrictions.signalling,
        )
        return sum(store.changes for store in stores)

    def update(self) -> None:
        if not self.is_current:
            self._gather()
        while self.core.driving.frees_crossing():  # before a stop that no longer counts can brake the train
            self._gather()

    def plan_with(self, proposed: MovementAuthority) -> Plan:
        interval = self.core.driving.interval
        track = replace(self._track(interval), authority=proposed.for_supervision(interval))
        return Plan(self.core.data.train.value, self.core.situation.national_values, track)

    def end_of_authority(self) -> Place:
        """The EoA or LoA, or a temporary EoA in rear of it."""
        authority = self.core.authority.current
        ends = [
            authority.end if authority else FAR_AHEAD,
            *(stop.place for stop in self._temporary_stops()),
        ]
        return min(ends, key=lambda end: end.for_min_m)

    def mode_speed_mps(self) -> float:
        """3.11.7"""
        mode, national = self.core.situation.mode, self.core.situation.national_values
        if mode is Mode.SH:
            return (
                national.v_nvshunt if self.core.shunting.speed_mps is None else self.core.shunting.speed_mps
            )
        if mode is Mode.SR:
            return self.core.staff_responsible.speed_mps
        if mode is Mode.RV:
            return self.core.reversing.speed_mps or 0.0
        area = self.core.mode_profile.required
        if area is not None and area.mode is mode:
            return self.core.mode_profile.speed_limit(area)
        return {Mode.UN: national.v_nvunfit, Mode.OS: national.v_nvonsight}.get(mode, national.v_nvlimsuperv)

    def _gather(self) -> None:
        self._gathered_for, self.core.track_changed = self._changes(), False
        self.gatherings += 1
        interval = Interval(self.core.position.narrowest_m)
        self.core.suitability.tell_driver()
        self.core.driving.configure(
            self._track(interval) if self.core.situation.mode in MONITORED else Track(), interval
        )

    def described_limits(self) -> Iterator[Limit]:
        train, national = self.core.data.train.value, self.core.situation.national_values
        if train is not None:
            yield from self.core.description.limits(train)
            yield from braking_distance_limits(
                self.core.description.braking_distances,
                train,
                national,
                self.core.position.antenna_m,
                self._braking_conditions(),
            )

    def _track(self, interval: Interval) -> Track:
        train = self.core.data.train.if_valid
        ceilings = self._ceilings(train)
        if train is None or not self.core.situation.is_active(Function.TEMPORARY_RESTRICTIONS):
            return Track(ceilings)
        track = replace(
            self._braking_conditions(),
            ceilings=ceilings,
            restrictions=tuple(limit.within(interval) for limit in self.core.restrictions.temporary_limits()),
            gradients=self.core.description.slopes(interval),
            tsr_gradient_per_mille=self.core.restrictions.default_gradient_per_mille,
            reduced_adhesion=self.core.description.slippery_areas(interval),
            inhibitions=tuple(self.core.conditions.inhibitions(interval)),
            trip_offset_m=0.0 if self.core.situation.level in RADIO_LEVELS else self.core.position.antenna_m,
        )
        if self.core.situation.mode is Mode.SR and self.core.staff_responsible.end_m < inf:
            return replace(track, sr_end_m=interval.for_max_m(Place(self.core.staff_responsible.end_m)))
        authority = self.core.authority.current
        if authority is None or not self.core.situation.is_active(Function.SUPERVISE_AUTHORITY):
            return track
        limits = (
            *self.described_limits(),
            *self.core.restrictions.signalling_limits(),
            *self.core.crossings.limits(),
            *self.core.mode_profile.limits(),
        )
        restrictions = (*track.restrictions, *(limit.within(interval) for limit in limits))
        return replace(
            track,
            restrictions=(*restrictions, *self._in_rear_of_description(restrictions, interval)),
            authority=authority.for_supervision(interval),
            temporary_stops=tuple(stop.within(interval) for stop in self._temporary_stops()),
        )

    def _temporary_stops(self) -> tuple[Stop, ...]:
        return (*self.core.mode_profile.stops(), *self.core.crossings.stops(), *self.core.suitability.stops())

    def _braking_conditions(self) -> Track:
        """What affects braking everywhere: the status of the special brakes and the driver's adhesion."""
        return Track(
            slippery_rail=self.core.data.slippery_rail,
            active_brakes=self.core.situation.signals.active_brakes,
            additional_brake_active=self.core.situation.signals.additional_brake_active,
        )

    def _ceilings(self, train: TrainData | None) -> tuple[Ceiling, ...]:
        ceilings = []
        if self.core.situation.is_active(Function.MODE_SPEED):
            ceilings.append(
                Ceiling(self.mode_speed_mps(), f"{_MODE_NAMES[self.core.situation.mode]} speed limit")
            )
        if self.core.situation.is_active(Function.TRAIN_SPEED) and train is not None:
            ceilings.append(Ceiling(train.max_speed_mps, "maximum train speed"))
        if self.core.situation.is_active(Function.OVERRIDE_SPEED) and self.core.situation.override_active:
            ceilings.append(Ceiling(self.core.situation.national_values.v_nvsupovtrp, "override speed limit"))
        return tuple(ceilings)

    def _in_rear_of_description(
        self, restrictions: tuple[Restriction, ...], interval: Interval
    ) -> list[Restriction]:
        """The MRSP starts with the track description (3.13.9.5.3), so nothing faster may lead up to it."""
        speeds = self.core.description.speeds
        start_m = interval.for_max_m(speeds.stretches[0].start) if speeds else -inf
        there = [each for each in restrictions if each.start_m <= start_m < each.end_m]
        return [Restriction(-inf, start_m, each.speed_mps, each.source) for each in there]
