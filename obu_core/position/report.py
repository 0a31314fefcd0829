"""The position as it is reported to the RBC (3.6.5) and the juridical recorder."""

from math import ceil

from obu_core.language import UNKNOWN_LRBG, Packet, train_packet
from obu_core.position.train_position import TrainPosition, packed
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import KMH, M_LEVEL, M_MODE, Level

_FURTHEST, _UNKNOWN_DISTANCE = 32766, 32767
_UNKNOWN_DIRECTION = 2
_UNKNOWN_POSITION = {
    "Q_SCALE": 1,
    "NID_LRBG": UNKNOWN_LRBG,
    "D_LRBG": _UNKNOWN_DISTANCE,
    "Q_DIRLRBG": _UNKNOWN_DIRECTION,
    "Q_DLRBG": _UNKNOWN_DIRECTION,
    "L_DOUBTOVER": _UNKNOWN_DISTANCE,
    "L_DOUBTUNDER": _UNKNOWN_DISTANCE,
}
# Q_LENGTH
_NO_INFORMATION, _BY_DEVICE, _BY_DRIVER, _LOST = range(4)


class Integrity:
    """Train integrity and the rear end it was last confirmed for (3.6.5.2)."""

    def __init__(self, situation: Situation, data: MissionData, position: TrainPosition) -> None:
        self._situation, self._data, self._position = situation, data, position
        self._confirmed_rear_m: float | None = None

    def confirm_by_driver(self) -> None:
        self._confirmed_rear_m = self._position.min_rear_m

    def forget(self) -> None:
        self._confirmed_rear_m = None

    def status(self) -> tuple[int, float | None]:
        """Q_LENGTH, and the safe train length if there is one."""
        position, device = self._position, self._situation.signals.integrity
        if device is False:
            return _LOST, None
        if device and self._data.train.valid:
            return _BY_DEVICE, position.front_m - position.min_rear_m
        if self._confirmed_rear_m is not None:
            return _BY_DRIVER, max(position.front_m - self._confirmed_rear_m, position.length_m)
        return _NO_INFORMATION, None


def position_variables(position: TrainPosition, nominal: int, longest_m: float = 0.0) -> dict[str, int]:
    """From Q_SCALE to L_DOUBTUNDER, with directions given against `nominal`."""
    lrbg = position.lrbg
    if lrbg is None:
        return dict(_UNKNOWN_POSITION)
    front_m = position.front_m
    distance_m, doubt_m = abs(front_m - lrbg.location_m), position.max_front_m - front_m
    is_near = distance_m < _FURTHEST and doubt_m < _FURTHEST and longest_m < _FURTHEST
    doubt = ceil(doubt_m - 1e-9) if is_near else min(ceil(doubt_m / 10 - 1e-9), _UNKNOWN_DISTANCE)
    return {
        "Q_SCALE": 1 if is_near else 2,
        "NID_LRBG": packed(lrbg.identity),
        "D_LRBG": round(distance_m) if is_near else min(round(distance_m / 10), _UNKNOWN_DISTANCE),
        "Q_DIRLRBG": _direction(1, nominal),
        "Q_DLRBG": _direction(1 if front_m >= lrbg.location_m else -1, nominal),
        "L_DOUBTOVER": doubt,
        "L_DOUBTUNDER": doubt,
    }


def position_packet(situation: Situation, position: TrainPosition, integrity: Integrity) -> Packet:
    """Packet 0, or packet 1 while the LRBG has no co-ordinate system (3.4.2.3.3)."""
    lrbg = position.lrbg
    number, nominal, extra = 0, lrbg.nominal if lrbg else 0, {}
    if lrbg is not None and lrbg.nominal == 0:
        number, nominal = 1, lrbg.approach
        extra["NID_PRVLRBG"] = packed(lrbg.previous) if lrbg.previous else UNKNOWN_LRBG
    q_length, safe_length_m = integrity.status()
    values = position_variables(position, nominal, safe_length_m or 0.0) | extra
    if safe_length_m is not None:
        values["L_TRAININT"] = min(ceil(safe_length_m / (1 if values["Q_SCALE"] == 1 else 10)), 32767)
    level = situation.level_choice
    values |= {
        "Q_LENGTH": q_length,
        "V_TRAIN": 0 if situation.standstill else min(max(round(situation.speed_mps / KMH / 5), 1), 120),
        "Q_DIRTRAIN": _direction(situation.running_direction, nominal),
        "M_MODE": M_MODE[situation.mode],
        "M_LEVEL": M_LEVEL[level.level],
    }
    if level.level is Level.LNTC:
        values["NID_NTC"] = level.system
    return train_packet(number, values)


def _direction(along_axis: int, nominal: int) -> int:
    return int(along_axis == nominal) if nominal else _UNKNOWN_DIRECTION
