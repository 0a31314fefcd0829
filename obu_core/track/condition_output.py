"""What the train's own equipment is told of the track conditions (3.12.1.5 b, 5.20)."""

from math import ceil, inf

from obu_core.baseline.train_interface import TrainInterfaceRules
from obu_core.interfaces import ConditionAhead
from obu_core.position.sites import Site
from obu_core.position.train_position import MAX_FRONT, MIN_FRONT, MIN_REAR, TrainEnd, TrainPosition
from obu_core.situation.situation import Situation
from obu_core.terms import KMH
from obu_core.track.conditions import POWERLESS, STOPPING_AND_HORN, Condition, ConditionType, TrackConditions

ANNOUNCEMENT_S = 10.0  # the time that this on-board allows for an action: it gives point C (5.18.2.2.1)
SPEED_STEP_MPS = 10 * KMH  # keeps point C from trembling with the speed

_NOT_FOR_THE_TRAIN = (*STOPPING_AND_HORN, ConditionType.RADIO_HOLE, ConditionType.METAL_MASSES)
# The end of the train that must reach the start for it to be given no longer, and that the end counts from.
_BY_VEHICLE = MIN_REAR, MIN_FRONT  # each pantograph, switch or door may be worked by itself
_WHOLE_TRAIN = MAX_FRONT, MIN_REAR
_AT_A_LOCATION = MIN_REAR, None
_ENDS: dict[ConditionType, tuple[TrainEnd, TrainEnd | None]] = {
    ConditionType.PANTOGRAPH: _BY_VEHICLE,  # 5.20.2
    ConditionType.MAIN_SWITCH: _BY_VEHICLE,  # 5.20.3
    ConditionType.AIR_TIGHTNESS: _WHOLE_TRAIN,  # 5.20.4
    ConditionType.REGENERATIVE_BRAKE: _WHOLE_TRAIN,  # 5.20.5
    ConditionType.EDDY_CURRENT_SERVICE: _WHOLE_TRAIN,
    ConditionType.EDDY_CURRENT_EMERGENCY: _WHOLE_TRAIN,
    ConditionType.MAGNETIC_SHOE_BRAKE: _WHOLE_TRAIN,
    ConditionType.TRACTION_SYSTEM: _AT_A_LOCATION,  # 5.20.6
    ConditionType.CURRENT: _AT_A_LOCATION,  # 5.20.7
    ConditionType.PLATFORM: _BY_VEHICLE,  # 5.20.8
}


def speed_step(speed_mps: float) -> int:
    return ceil(speed_mps / SPEED_STEP_MPS - 0.05)


class _AllStored:
    """Each from when it is received until it is deleted."""

    def __init__(self, position: TrainPosition) -> None:
        self._position = position

    def told(self, stored: list[Condition], _speed_mps: float) -> tuple[ConditionAhead, ...]:
        return tuple(self._ahead(each) for each in stored if each.type not in _NOT_FOR_THE_TRAIN)

    def _ahead(self, condition: Condition) -> ConditionAhead:
        last = MIN_FRONT if condition.type in POWERLESS else MIN_REAR
        start_m, end_m = _distances(self._position, condition.site, last)
        fields = condition.type._value_, start_m, end_m, condition.details
        return tuple.__new__(ConditionAhead, fields)  # for speed


class _FromPointC:
    """Each from its point C until the min safe rear end has left it."""

    def __init__(self, position: TrainPosition) -> None:
        self._position = position

    def told(self, stored: list[Condition], speed_mps: float) -> tuple[ConditionAhead, ...]:
        lead_m = speed_step(speed_mps) * SPEED_STEP_MPS * ANNOUNCEMENT_S
        told = []
        for condition in stored:
            site, ends = condition.site, _ENDS.get(condition.type)
            if ends and site.entered(MAX_FRONT, lead_m, varies=True) and not site.left(MIN_REAR):
                passing, last = ends
                start_m, end_m = _distances(self._position, site, last or MIN_REAR)
                distances = -inf if site.entered(passing) else start_m, end_m if last else inf
                told.append(ConditionAhead(condition.type._value_, *distances, condition.details))
        return tuple(told)


def _distances(position: TrainPosition, site: Site, last: TrainEnd) -> tuple[float, float]:
    """Those of 3.12.1.2.1. Once one has come down to zero, it does not rise above it (A.3.5.1)."""
    start_m, end_m = -position.beyond_m(MAX_FRONT, site.start), -position.beyond_m(last, site.end)
    if site.was_entered(MAX_FRONT):
        return min(start_m, 0.0), min(end_m, 0.0) if site.left(last) else end_m
    return start_m, end_m


class ConditionOutput:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        conditions: TrackConditions,
        rules: TrainInterfaceRules,
    ) -> None:
        self._situation, self._conditions = situation, conditions
        self._way = _FromPointC(position) if rules.conditions_from_point_c else _AllStored(position)

    def for_train(self) -> tuple[ConditionAhead, ...]:
        if not self._situation.active.track_conditions:
            return ()
        return self._way.told(self._conditions.stored, self._situation.speed_mps)
