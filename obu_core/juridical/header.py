"""The header of a juridical record (Subset-027 4.2.3). Most of it seldom changes, and is packed only then."""

from datetime import UTC, datetime

from obu_core.juridical.codec import HEADER_SHIFTS, part_of_header, raw_driver_id
from obu_core.position.report import position_variables
from obu_core.position.train_position import TrainPosition
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import KMH, M_LEVEL, M_MODE

_STANDSTILL = 1023
_SECONDS, _TTS, _D_LRBG, _V_TRAIN = map(HEADER_SHIFTS.__getitem__, ("SECONDS", "TTS", "D_LRBG", "V_TRAIN"))


class Header:
    def __init__(self, situation: Situation, data: MissionData, position: TrainPosition) -> None:
        self._situation, self._data, self._position = situation, data, position
        self._start_s = situation.configuration.start_time_s
        self._packed_for: tuple[object, ...] = ()
        self._steady = 0

    def bits(self) -> int:
        situation, lrbg = self._situation, self._position.lrbg
        position = position_variables(self._position, lrbg.nominal if lrbg else 0)
        distance, now_ms = position.pop("D_LRBG"), situation.now_ms
        minute, second = divmod(self._start_s + now_ms // 1000, 60)
        driver = self._data.driver_id.value
        sources = minute, position, driver, situation.version, situation.level_choice, situation.mode
        if sources != self._packed_for:
            self._packed_for, self._steady = sources, self._pack(minute, position, driver)
        kmh = _STANDSTILL if situation.standstill else min(round(situation.speed_mps / KMH), 600)
        moving = second << _SECONDS | now_ms % 1000 // 50 << _TTS | distance << _D_LRBG | kmh << _V_TRAIN
        return self._steady | moving

    def _pack(self, minute: int, position: dict[str, int], driver: str | None) -> int:
        situation, moment = self._situation, datetime.fromtimestamp(60 * minute, UTC)
        return part_of_header(
            {
                "YEAR": moment.year % 100,
                "MONTH": moment.month,
                "DAY": moment.day,
                "HOUR": moment.hour,
                "MINUTES": moment.minute,
                **position,
                "DRIVER_ID": raw_driver_id(driver or "?" * 16),
                "NID_ENGINE": situation.configuration.engine_id,
                "M_VERSION": situation.version,
                "M_LEVEL": M_LEVEL[situation.level_choice.level],
                "M_MODE": M_MODE[situation.mode],
            }
        )
