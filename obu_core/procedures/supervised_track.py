"""Gathers what speed and distance monitoring supervises in the present mode (3.13.2.3, 4.5.2.1)."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from obu_core.baseline.supervision import SupervisionRules
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.supervision.braking_distance import braking_distance_limits
from obu_core.supervision.driving import MONITORED, Driving
from obu_core.supervision.plan import Plan
from obu_core.terms import RADIO_LEVELS, Mode
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.limits import Interval, Limit, Stop
from obu_core.track.movement_authority import MovementAuthority
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.values import Ceiling, Restriction, Track
from obu_core.train import TrainData

_MODE_NAMES = {
    Mode.SH: "Shunting",
    Mode.LS: "Limited Supervision",
    Mode.SR: "Staff Responsible",
    Mode.OS: "On Sight",
    Mode.UN: "Unfitted",
    Mode.RV: "Reversing",
}


class SupervisedTrack:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        description: TrackDescription,
        restrictions: Restrictions,
        authority: AuthorityKeeper,
        conditions: TrackConditions,
        crossings: LevelCrossings,
        suitability: RouteSuitability,
        driving: Driving,
        mode_profile: ModeProfile,
        staff_responsible: StaffResponsible,
        reversing: Reversing,
        rules: SupervisionRules,
    ) -> None:
        self._situation, self._data, self._position = situation, data, position
        self._description, self._restrictions, self._authority = description, restrictions, authority
        self._conditions, self._crossings, self._suitability = conditions, crossings, suitability
        self._driving, self._mode_profile, self._staff_responsible = driving, mode_profile, staff_responsible
        self._reversing, self._rules = reversing, rules
        self._gathered_for = -1
        self.changes = 0

    def is_current(self) -> bool:
        return self._count_changes() == self._gathered_for

    def note_information(self) -> None:
        """Each piece that is accepted starts monitoring's preparations afresh, whichever part has used it."""
        self._gathered_for = -1

    def update(self) -> None:
        if self._count_changes() != self._gathered_for:
            self._gather()
        # A stop that no longer counts must go before it can brake the train.
        while self._crossings.stored and self._driving.frees_crossing():
            self._gather()

    def is_before_indication(self, proposed: MovementAuthority) -> bool:
        interval = self._driving.interval
        track = replace(self._track(interval), authority=proposed.for_supervision(interval))
        plan = Plan(self._data.train.value, self._situation.national_values, track, self._rules)
        return plan.is_before_indication(self._driving.state())

    def end_of_authority(self) -> Place:
        """The EoA or LoA, or a temporary EoA in rear of it."""
        authority = self._authority.current
        ends = [authority.end if authority else FAR_AHEAD, *(stop.place for stop in self._temporary_stops())]
        return min(ends, key=lambda end: end.for_min_m)

    def mode_speed_mps(self) -> float:
        """3.11.7"""
        mode, national = self._situation.mode, self._situation.national_values
        if mode is Mode.SH:
            speed_mps = self._mode_profile.shunting_speed_mps
            return national.v_nvshunt if speed_mps is None else speed_mps
        if mode is Mode.SR:
            return self._staff_responsible.speed_mps
        if mode is Mode.RV:
            return self._reversing.speed_mps or 0.0
        area = self._mode_profile.required
        if area is not None and area.mode is mode:
            return self._mode_profile.speed_limit(area)
        return {Mode.UN: national.v_nvunfit, Mode.OS: national.v_nvonsight}.get(mode, national.v_nvlimsuperv)

    def described_limits(self) -> Iterator[Limit]:
        train, stored = self._data.train.value, self._description.braking_distances
        if train is not None:
            yield from self._description.limits(train)
        if train is not None and stored:
            national, antenna_m = self._situation.national_values, self._position.antenna_m
            conditions = self._braking_conditions()
            yield from braking_distance_limits(stored, train, national, antenna_m, conditions, self._rules)

    def _count_changes(self) -> int:
        data, track, restrictions = self._data, self._description, self._restrictions
        return (
            (self._situation.changes + data.changes + data.train.changes + self._position.changes)
            + (track.speeds.changes + track.gradients.changes + track.axle_loads.changes)
            + (track.braking_distances.changes + track.adhesion.changes + self._authority.changes)
            + (restrictions.changes + restrictions.temporary.changes + restrictions.signalling.changes)
            + (self._conditions.changes + self._crossings.changes + self._suitability.changes)
            + (self._mode_profile.changes + self._staff_responsible.changes + self._reversing.changes)
        )

    def _gather(self) -> None:
        self._gathered_for = self._count_changes()
        self.changes += 1
        interval = Interval(self._position.narrowest_m)
        self._suitability.tell_driver()
        track = self._track(interval) if self._situation.mode in MONITORED else Track()
        self._driving.configure(track, interval)

    def _track(self, interval: Interval) -> Track:
        train = self._data.train.if_valid
        ceilings = self._ceilings(train)
        if train is None or not self._situation.active.temporary_restrictions:
            return Track(ceilings)
        track = replace(
            self._braking_conditions(),
            ceilings=ceilings,
            restrictions=tuple(limit.within(interval) for limit in self._restrictions.temporary_limits()),
            gradients=self._description.slopes(interval),
            tsr_gradient_per_mille=self._restrictions.default_gradient_per_mille,
            reduced_adhesion=self._description.slippery_areas(interval),
            inhibitions=tuple(self._conditions.inhibitions(interval)),
            trip_offset_m=0.0 if self._situation.level in RADIO_LEVELS else self._position.antenna_m,
        )
        if self._situation.mode is Mode.SR and self._staff_responsible.end_m < inf:
            return replace(track, sr_end_m=interval.for_max_m(Place(self._staff_responsible.end_m)))
        authority = self._authority.current
        if authority is None or not self._situation.active.supervise_authority:
            return track
        limits = [*self.described_limits(), *self._restrictions.signalling_limits()]
        limits += [*self._crossings.limits(), *self._mode_profile.limits()]
        restrictions = (*track.restrictions, *(limit.within(interval) for limit in limits))
        return replace(
            track,
            restrictions=(*restrictions, *self._before_description(restrictions, interval)),
            authority=authority.for_supervision(interval),
            temporary_stops=tuple(stop.within(interval) for stop in self._temporary_stops()),
        )

    def _temporary_stops(self) -> tuple[Stop, ...]:
        return (*self._mode_profile.stops(), *self._crossings.stops(), *self._suitability.stops())

    def _braking_conditions(self) -> Track:
        """What affects braking everywhere: the status of the special brakes and the driver's adhesion."""
        return Track(
            slippery_rail=self._data.slippery_rail,
            active_brakes=self._situation.signals.active_brakes,
            additional_brake_active=self._situation.signals.additional_brake_active,
        )

    def _ceilings(self, train: TrainData | None) -> tuple[Ceiling, ...]:
        situation, ceilings = self._situation, []
        if situation.active.mode_speed:
            ceilings.append(Ceiling(self.mode_speed_mps(), f"{_MODE_NAMES[situation.mode]} speed limit"))
        if situation.active.train_speed and train is not None:
            ceilings.append(Ceiling(train.max_speed_mps, "maximum train speed"))
        if situation.active.override_speed and situation.override_active:
            ceilings.append(Ceiling(situation.national_values.v_nvsupovtrp, "override speed limit"))
        return tuple(ceilings)

    def _before_description(self, given: tuple[Restriction, ...], interval: Interval) -> list[Restriction]:
        """The MRSP starts with the track description (3.13.9.5.3), so nothing faster may lead up to it."""
        speeds = self._description.speeds
        start_m = interval.for_max_m(speeds.stretches[0].start) if speeds else -inf
        there = [each for each in given if each.start_m <= start_m < each.end_m]
        return [Restriction(-inf, start_m, each.speed_mps, each.source) for each in there]
