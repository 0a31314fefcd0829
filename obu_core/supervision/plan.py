"""All that follows from the train and the track alone: the MRSP, the targets and their curves.

Curves are drawn when they are first asked for, so a long authority costs no more than a short one.
"""

from bisect import bisect_left
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from math import inf, nextafter

from obu_core.baseline.supervision import V3_4_0, SupervisionRules
from obu_core.national_values import NationalValues
from obu_core.supervision.brake_model import BrakeModel, Timing
from obu_core.supervision.curve import LEAST_DECELERATION_MPS2, Curve
from obu_core.supervision.deceleration import Decelerations
from obu_core.supervision.fixed_values import DV_EBI, T_DRIVER_S
from obu_core.supervision.mrsp import Mrsp
from obu_core.supervision.targets import (
    SPEED_DECREASES,
    Approach,
    EbdTarget,
    Goal,
    Kind,
    SbdTarget,
    Target,
    approach,
    permitted_foot_m,
)
from obu_core.supervision.values import TrainState
from obu_core.track.values import Authority, Release, Track
from obu_core.train import TrainData

# Curves are exact this far above the MRSP: the EBI margin, the speed error and the speed gained.
_ABOVE_MRSP_MPS = 15.0


class Plan:
    def __init__(
        self,
        train: TrainData | None,
        national: NationalValues,
        track: Track,
        rules: SupervisionRules = V3_4_0,
    ) -> None:
        self.train, self.national, self.track, self.rules = train, national, track, rules
        self.mrsp = Mrsp(track, train.length_m if train else 0.0)
        eoa, svl = _nearest(track, Kind.EOA), _nearest(track, Kind.SVL)
        self.eoa_m = eoa.location_m if eoa else None
        self.svl_m = svl.location_m if svl else None
        goals = self._goals(eoa, svl) if train else ()
        self.goals = sorted(goals, key=lambda goal: (goal.location_m, goal.speed_mps))
        self._top_mps = max(segment.speed_mps for segment in self.mrsp.segments) + _ABOVE_MRSP_MPS
        self._targets: dict[Goal, Target] = {}
        self._virtual_sbds: dict[float, Curve] = {}

    @cached_property
    def model(self) -> BrakeModel:
        """Without Train Data there are no targets, and of this model only the interfaces count."""
        return BrakeModel(self.train or TrainData(), self.national, self.track.active_brakes, self.rules)

    @cached_property
    def release(self) -> float | Release | None:
        """3.13.9.4.3 and 4. A temporary EoA has no release speed."""
        authority, stops = self.track.authority, self.track.temporary_stops
        if not authority or authority.loa_speed_mps or any(stop.eoa_m <= authority.eoa_m for stop in stops):
            return None
        return self.national.v_nvrel if authority.release is Release.NATIONAL else authority.release

    @cached_property
    def reach_m(self) -> float:
        """A distance that no start of target speed monitoring lies further from its target."""
        decelerations = [self._decelerations.safe, self._decelerations.expected]
        if self.national.q_nvguiperm:
            decelerations.append(self._decelerations.normal)
        least = min(deceleration.least_mps2() for deceleration in decelerations)
        least += self.model.gradient_mps2(min(self.track.tsr_gradient_per_mille or 0.0, 0.0))
        seconds = sum(self.model.timing(self._top_mps)) + T_DRIVER_S + self.rules.pre_indication_s
        return self._top_mps**2 / (2 * max(least, LEAST_DECELERATION_MPS2)) + self._top_mps * seconds

    def goals_ahead(self, max_safe_m: float) -> Iterator[Goal]:
        """The list of supervised targets, nearest first. Only a speed decrease leaves it (3.13.8.2.3)."""
        ahead = bisect_left(self.goals, max_safe_m, key=lambda goal: goal.location_m)
        yield from (goal for goal in self._lasting_goals if goal.location_m < max_safe_m)
        yield from (self.goals[index] for index in range(ahead, len(self.goals)))

    def target(self, goal: Goal) -> Target:
        if goal not in self._targets:
            self._targets[goal] = self._draw(goal)
        return self._targets[goal]

    @property
    def authority_ends(self) -> list[Target]:
        """The MA's own EoA and SvL or its LoA, whatever temporary stop lies in rear of them."""
        return [*map(self.target, _authority_goals(self.track.authority))] if self.track.authority else []

    @cached_property
    def ends(self) -> list[Target]:
        """The EoA and the SvL, as far as they exist."""
        return [self.target(goal) for goal in self.goals if goal.kind in (Kind.EOA, Kind.SVL)]

    def passed_end(self, min_safe_m: float) -> bool:
        """Whether the EoA or LoA has been passed, which trips the train (3.13.10.2.6 and 7)."""
        return min_safe_m - self.track.trip_offset_m > self._end_m

    def is_before_indication(self, state: TrainState) -> bool:
        """Whether the train is in rear of the indication limit for the MA's own end (3.8.6.1 b)."""
        authority, speed = self.track.authority, state.speed_mps
        if not authority:
            return True
        if authority.loa_speed_mps and speed <= authority.loa_speed_mps:
            return state.estimated_m <= authority.eoa_m
        error = self.model.compensated_mps(state.speed_error_mps)
        run = approach(speed, self.model.timing(authority.loa_speed_mps), error, state.acceleration_mps2)
        return all(end.front_m(state) <= end.limits(run).indication for end in self.authority_ends)

    def lssma(self, min_safe_m: float) -> float | None:
        """The lowest supervised speed within the MA (4.4.19.1.4)."""
        authority = self.track.authority
        if not authority:
            return None
        lowest = self.mrsp.lowest(min_safe_m, nextafter(authority.eoa_m, -inf)).speed_mps
        return min(lowest, authority.loa_speed_mps if self.eoa_m is None else 0.0)

    def reached_crossing_speed(self, run: Approach, state: TrainState) -> bool:
        """Whether the permitted speed towards the EoA and SvL is down to an LX speed (3.13.9.3.5.12)."""
        if not self.ends:
            return False
        first = min(self.ends, key=lambda end: end.limits(run).sbi - end.front_m(state))
        return first.front_m(state) >= first.limits(run).permitted

    def service_stop_limit_m(self, foot_m: float, state: TrainState) -> float:
        """The virtual SBI at the estimated speed, for an SBD with this foot (5.18.4.2)."""
        if foot_m not in self._virtual_sbds:
            self._virtual_sbds[foot_m] = Curve(self._decelerations.expected, foot_m, 0.0, 0.0, self._top_mps)
        sbd_m = self._virtual_sbds[foot_m].location_at(state.speed_mps)
        return sbd_m - state.speed_mps * self.stopping.bs1

    def service_permitted_limit_m(self, foot_m: float, state: TrainState) -> float:
        """The virtual permitted limit at the estimated speed, without guidance curve (5.18.8.3)."""
        return self.service_stop_limit_m(foot_m, state) - state.speed_mps * T_DRIVER_S

    @cached_property
    def stopping(self) -> Timing:
        return self.model.timing(0.0)

    @cached_property
    def _end_m(self) -> float:
        ends = (self.track.authority, *self.track.temporary_stops)
        return min((end.eoa_m + end.doubt_m for end in ends if end), default=inf)

    @cached_property
    def _lasting_goals(self) -> list[Goal]:
        return [goal for goal in self.goals if goal.kind not in SPEED_DECREASES]

    def _goals(self, eoa: Goal | None, svl: Goal | None) -> Iterator[Goal]:
        """3.13.8.2.1. The train never gets to a speed decrease beyond the SvL."""
        for before, segment in pairwise(self.mrsp.segments):
            if segment.speed_mps < before.speed_mps and (not svl or segment.start_m < svl.location_m):
                kind = Kind.TSR if segment.is_tsr else Kind.MRSP
                yield Goal(segment.start_m, segment.speed_mps, kind, segment.source)
        yield from filter(None, (eoa, svl))
        authority = self.track.authority
        if authority and authority.loa_speed_mps:
            yield from _authority_goals(authority)
        if self.track.sr_end_m is not None and self.track.sr_end_m < inf:
            yield Goal(self.track.sr_end_m, 0.0, Kind.SR_END, Kind.SR_END.value)

    @cached_property
    def _decelerations(self) -> Decelerations:
        return Decelerations(self.model, self.track, 0.0)

    @cached_property
    def _towards_tsr(self) -> Decelerations:
        """With the default gradient for TSR where there is no gradient profile (3.13.4.1.3 a)."""
        per_mille = self.track.tsr_gradient_per_mille
        return Decelerations(self.model, self.track, per_mille) if per_mille else self._decelerations

    def _draw(self, goal: Goal) -> Target:
        """3.13.8.3 to 5"""
        location, speed, kind, _ = goal
        decelerations = self._towards_tsr if kind is Kind.TSR else self._decelerations
        target: Target
        if kind is Kind.EOA:
            target = SbdTarget(goal, Curve(decelerations.expected, location, 0.0, 0.0, self._top_mps))
        else:
            crossing = 0.0 if kind in (Kind.SVL, Kind.SR_END) else speed + DV_EBI.at(speed)
            target = EbdTarget(goal, Curve(decelerations.safe, location, crossing, speed, self._top_mps))
        if self.national.q_nvguiperm:
            if not target.ends_authority:
                location = permitted_foot_m(target, self.model, self.model.timing(speed))
            target.guidance = Curve(decelerations.normal, location, speed, speed, self._top_mps)
        return target


def _authority_goals(authority: Authority) -> list[Goal]:
    if authority.loa_speed_mps:
        return [Goal(authority.eoa_m - authority.doubt_m, authority.loa_speed_mps, Kind.LOA, Kind.LOA.value)]
    return [
        Goal(authority.eoa_m, 0.0, Kind.EOA, Kind.EOA.value),
        Goal(authority.svl_m - authority.doubt_m, 0.0, Kind.SVL, Kind.SVL.value),
    ]


def _nearest(track: Track, kind: Kind) -> Goal | None:
    """The nearest EoA or SvL, of the authority or temporary."""
    goals = _authority_goals(track.authority) if track.authority else []
    for eoa_m, svl_m, source, doubt_m in track.temporary_stops:
        goals.insert(0, Goal(eoa_m, 0.0, Kind.EOA, source))
        if svl_m is not None:
            goals.insert(0, Goal(svl_m - doubt_m, 0.0, Kind.SVL, source))
    return min((goal for goal in goals if goal.kind is kind), key=lambda goal: goal.location_m, default=None)
