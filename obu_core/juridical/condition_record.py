"""The track conditions that the train is told of, as juridical message 45 (Subset-027 4.2.4.45)."""

from collections.abc import Sequence
from math import inf

from obu_core.interfaces import ConditionAhead
from obu_core.track.conditions import ConditionType

_EVERY_MS = 1000
_MOST = 27
_FURTHEST = 32767
_NOT_RELEVANT = -32768
_METRES, _TENS_OF_METRES = (1, 1), (2, 10)  # Q_SCALE and its unit
_FRONT_TO_END, _REAR_TO_END = "D_MINSFE_TO_END", "D_MINSRE_TO_END"
_END_VARIABLES: dict[str, str | None] = {  # in the order of M_TRACKCOND_TI
    ConditionType.PANTOGRAPH: _FRONT_TO_END,
    ConditionType.MAIN_SWITCH: _FRONT_TO_END,
    ConditionType.AIR_TIGHTNESS: _REAR_TO_END,
    ConditionType.REGENERATIVE_BRAKE: _REAR_TO_END,
    ConditionType.MAGNETIC_SHOE_BRAKE: _REAR_TO_END,
    ConditionType.EDDY_CURRENT_EMERGENCY: _REAR_TO_END,
    ConditionType.EDDY_CURRENT_SERVICE: _REAR_TO_END,
    ConditionType.TRACTION_SYSTEM: None,
    ConditionType.CURRENT: None,
    ConditionType.PLATFORM: _FRONT_TO_END,
}
_CODES = {kind: code for code, kind in enumerate(_END_VARIABLES)}


class ConditionRecord:
    """The train is told in every cycle. What is new is recorded at once, and mere distances once a second."""

    def __init__(self) -> None:
        self.recorded: tuple[ConditionAhead, ...] = ()
        self._outline: list[object] = []
        self._due_ms = 0

    def values_due(self, now_ms: int, told: tuple[ConditionAhead, ...]) -> dict[str, object] | None:
        outline: list[object] = [(kind, start_m == -inf, details) for kind, start_m, _, details in told]
        if outline == self._outline and (now_ms < self._due_ms or told == self.recorded):
            return None
        self.recorded, self._outline, self._due_ms = told, outline, now_ms + _EVERY_MS
        return _values(told[:_MOST]) if told else None  # the message cannot say "none"


def _values(told: Sequence[ConditionAhead]) -> dict[str, object]:
    is_far = any(_FURTHEST < abs(distance_m) < inf for each in told for distance_m in each[1:3])
    scale, unit_m = _TENS_OF_METRES if is_far else _METRES
    return {"Q_SCALE": scale, "conditions": [_row(each, unit_m) for each in told]}


def _row(condition: ConditionAhead, unit_m: int) -> dict[str, int]:
    kind, start_m, end_m, details = condition
    row = {"M_TRACKCOND_TI": _CODES[kind], **dict(details)}
    if end := _END_VARIABLES[kind]:
        row[end] = _raw(end_m / unit_m)
    return row | {"D_MAXSFE_TO_START": _NOT_RELEVANT if start_m == -inf else _raw(start_m / unit_m)}


def _raw(units: float) -> int:
    return round(max(-_FURTHEST, min(units, _FURTHEST)))
