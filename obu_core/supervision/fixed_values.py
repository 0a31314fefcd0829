"""The fixed values of speed and distance monitoring (A.3.1), and the ceiling limits made of them."""

from typing import NamedTuple

from obu_core.terms import KMH

T_WARNING_S = 2.0
T_DRIVER_S = 4.0
T_DISP_TTI_S = 14.0
T_INDICATION_MIN_S = 5.0  # 3.13.9.3.6.2
T_BS2_LOCKED_S = 2.0  # A.3.10.4.7.2
T_41_S = 1.0  # from a balise to the brake command, Subset-041 5.2.1.1
M_ROTATING_MIN_PERCENT = 2.0
M_ROTATING_MAX_PERCENT = 15.0
GRAVITY_MPS2 = 9.8  # 3.13.4.3.2
A_EST2_MAX_MPS2 = 0.4  # 3.13.9.3.2.9
HIGHEST_SPEED_MPS = 600 * KMH


class Ramp(NamedTuple):
    """A margin that grows linearly with speed between two points, all in km/h (3.13.9.2.3)."""

    least: float
    most: float
    from_speed: float
    to_speed: float

    def at(self, speed_mps: float) -> float:
        share = (speed_mps / KMH - self.from_speed) / (self.to_speed - self.from_speed)
        return (self.least + (self.most - self.least) * min(max(share, 0.0), 1.0)) * KMH


DV_WARNING = Ramp(4, 5, 110, 140)
DV_SBI = Ramp(5.5, 10, 110, 210)
DV_EBI = Ramp(7.5, 15, 110, 210)
F41 = Ramp(2, 12, 30, 500)  # the accuracy required of the speed, Subset-041 5.3.1.2


class SpeedLimits(NamedTuple):
    """Supervision limits as speeds, in m/s."""

    permitted: float
    warning: float
    sbi: float
    ebi: float


AT_REST = SpeedLimits(0.0, 0.0, 0.0, 0.0)


def ceiling_limits(speed_mps: float) -> SpeedLimits:
    """3.13.9.2"""
    return SpeedLimits(speed_mps, *(speed_mps + dv.at(speed_mps) for dv in (DV_WARNING, DV_SBI, DV_EBI)))
