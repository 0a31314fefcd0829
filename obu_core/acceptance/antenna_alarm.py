"""The alarm of the balise antenna, which big metal masses can set off (3.15.7)."""

from typing import TYPE_CHECKING

from obu_core.fixed_values import METAL_IMMUNITY_M
from obu_core.part import Part
from obu_core.terms import UNEQUIPPED_LEVELS, Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class AntennaAlarm(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._since_m: float | None = None  # on the odometer

    def update(self) -> None:
        core = self.core
        # 4.4.18.1.11, 3.12.1.3 i
        if (
            not core.situation.signals.antenna_alarm
            or core.situation.mode is Mode.RV
            or core.conditions.over_metal_masses()
        ):
            self._since_m = None
            return
        if self._since_m is None:
            self._since_m = core.situation.odometry.position_m
        immune = core.situation.level_choice.level in UNEQUIPPED_LEVELS  # 3.15.7.2
        if not immune or abs(core.situation.odometry.position_m - self._since_m) > METAL_IMMUNITY_M:
            core.mode_conditions.fulfil(
                13, "the balise antenna reports a malfunction, and no metal mass explains it"
            )
