"""The alarm of the balise antenna, which big metal masses can set off (3.15.7)."""

from obu_core.fixed_values import METAL_IMMUNITY_M
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import UNEQUIPPED_LEVELS, Mode
from obu_core.track.conditions import TrackConditions


class AntennaAlarm:
    def __init__(
        self, situation: Situation, mode_conditions: ModeConditions, conditions: TrackConditions
    ) -> None:
        self._situation, self._mode_conditions, self._conditions = situation, mode_conditions, conditions
        self.since_m: float | None = None  # on the odometer

    def update(self) -> None:
        situation = self._situation
        # 4.4.18.1.11, 3.12.1.3 i
        excused = situation.mode is Mode.RV or self._conditions.over_metal_masses()
        if excused or not situation.signals.antenna_alarm:
            self.since_m = None
            return
        if self.since_m is None:
            self.since_m = situation.odometry.position_m
        immune = situation.level_choice.level in UNEQUIPPED_LEVELS  # 3.15.7.2
        if not immune or abs(situation.odometry.position_m - self.since_m) > METAL_IMMUNITY_M:
            why = "the balise antenna reports a malfunction, and no metal mass explains it"
            self._mode_conditions.fulfil(13, why)
