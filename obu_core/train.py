"""Train Data (3.18.3.2), with the traction and brake parameters of 3.13.2.2."""

from enum import IntEnum, IntFlag
from typing import NamedTuple

from obu_core.data_classes import guarded
from obu_core.terms import KMH

# A step function as (from, value) pairs. The first starts at 0 and the last has no upper limit.
Steps = tuple[tuple[float, float], ...]


def step_value(steps: Steps, at: float) -> float:
    """The value of a step function. A boundary belongs to the step below it (3.13.2.2.3.1.3)."""
    return next((value for start, value in reversed(steps) if start < at), steps[0][1])


# By M_AXLELOADCAT
AXLE_LOADS = ("A", "HS17", "B1", "B2", "C2", "C3", "C4", "D2", "D3", "D4", "D4XL", "E4", "E5")
LOADING_GAUGES = ("Out of GC", "G1", "GA", "GB", "GC")  # by M_LOADINGGAUGE


class BrakePosition(IntEnum):
    """3.13.2.2.4"""

    PASSENGER_P = 0
    FREIGHT_P = 1
    FREIGHT_G = 2


class SpecialBrake(IntFlag):
    """A combination of special brakes (3.13.2.2.6), with the bits of M_BRAKE_GAMMA_CONF of Subset-027."""

    NONE = 0
    REGENERATIVE = 1
    EDDY_CURRENT = 2
    MAGNETIC_SHOE = 4
    ELECTRO_PNEUMATIC = 8
    ALL = 15


# 7.5.1.82.2: the index is NC_CDTRAIN.
CANT_DEFICIENCIES_MM = (80, 100, 130, 150, 165, 180, 210, 225, 245, 275, 300)

# The categories that the driver chooses from (DMI Table 41): brake position and cant deficiency in mm.
CATEGORIES = {
    "PASS 1": (BrakePosition.PASSENGER_P, 80),
    "PASS 2": (BrakePosition.PASSENGER_P, 130),
    "PASS 3": (BrakePosition.PASSENGER_P, 150),
    "TILT 1": (BrakePosition.PASSENGER_P, 165),
    "TILT 2": (BrakePosition.PASSENGER_P, 180),
    "TILT 3": (BrakePosition.PASSENGER_P, 210),
    "TILT 4": (BrakePosition.PASSENGER_P, 225),
    "TILT 5": (BrakePosition.PASSENGER_P, 245),
    "TILT 6": (BrakePosition.PASSENGER_P, 275),
    "TILT 7": (BrakePosition.PASSENGER_P, 300),
    "FP 1": (BrakePosition.FREIGHT_P, 80),
    "FP 2": (BrakePosition.FREIGHT_P, 100),
    "FP 3": (BrakePosition.FREIGHT_P, 130),
    "FP 4": (BrakePosition.FREIGHT_P, 150),
    "FG 1": (BrakePosition.FREIGHT_G, 80),
    "FG 2": (BrakePosition.FREIGHT_G, 100),
    "FG 3": (BrakePosition.FREIGHT_G, 130),
    "FG 4": (BrakePosition.FREIGHT_G, 150),
}

# 7.5.1.84
_NC_TRAIN = {BrakePosition.FREIGHT_P: 1, BrakePosition.FREIGHT_G: 2, BrakePosition.PASSENGER_P: 4}


class EmergencyStep(NamedTuple):
    """One speed step of A_brake_emergency with its rolling stock correction factors (3.13.2.2.9.1)."""

    from_mps: float
    deceleration_mps2: float
    kdry: tuple[float, ...] = (1.0, 0.95, 0.95, 0.9, 0.9, 0.85, 0.85, 0.8, 0.8, 0.8)  # by M_NVEBCL
    kwet: float = 0.9


@guarded()
class GammaModel:
    """The pre-programmed braking models for one combination of special brakes (3.13.2.2.3)."""

    emergency: tuple[EmergencyStep, ...]
    service: Steps  # m/s2 over m/s
    emergency_build_up_s: float
    service_build_up_s: float
    in_use: SpecialBrake = SpecialBrake.NONE


@guarded()
class NormalService:
    """The comfortable braking that the guidance curve assumes (3.13.2.2.3.1.9 to 11, 3.13.2.2.9.2)."""

    in_p: tuple[Steps, Steps, Steps] = (((0.0, 0.25),), ((0.0, 0.4),), ((0.0, 0.55),))
    in_g: tuple[Steps, Steps, Steps] = (((0.0, 0.2),), ((0.0, 0.3),), ((0.0, 0.4),))
    a_sb01: float = 0.6
    a_sb12: float = 0.9
    kn_uphill: Steps = ((0.0, 0.0),)
    kn_downhill: Steps = ((0.0, 0.0),)


@guarded()
class Brakes:
    """The traction and brake parameters that the driver does not enter, and the interfaces fitted."""

    gamma: tuple[GammaModel, ...] = ()  # if any, one of them is for no special brake in use
    # A.3.9.6: shorter service brake build up times of a lambda train, by special brakes in use.
    lambda_service_build_up_s: tuple[tuple[SpecialBrake, float], ...] = ()
    normal_service: NormalService = NormalService()
    traction_cut_off_s: float = 1.0
    traction_cut_off_command: bool = True
    service_brake_command: bool = True
    service_brake_feedback: bool = False
    cylinder_k1: float | None = None  # A.3.10.3: set if the feedback is a brake cylinder pressure
    # Table 3: the special brakes with an interface whose status affects each model.
    affect_emergency: SpecialBrake = SpecialBrake.NONE
    affect_service: SpecialBrake = SpecialBrake.NONE
    regenerative_needs_catenary: bool = True
    adhesion_independent_brake: bool = False  # 3.13.2.2.6.4


@guarded()
class TrainData:
    """The defaults describe a regional train."""

    category: str = "PASS 2"  # a key of CATEGORIES
    length_m: float = 200.0
    max_speed_mps: float = 160 * KMH
    brake_percentage: int | None = 135  # None: not acquired, so `brakes.gamma` applies
    axle_load_category: int = 2  # M_AXLELOADCAT
    airtight: bool = False
    loading_gauge: int = 1  # M_LOADINGGAUGE
    axles: int = 4
    traction_systems: tuple[tuple[int, int], ...] = ()  # (M_VOLTAGE, NID_CTRACTION)
    national_systems: tuple[int, ...] = ()  # NID_NTC
    rotating_mass_percent: float | None = None  # None: unknown
    brakes: Brakes = Brakes()

    @property
    def brake_position(self) -> BrakePosition:
        return CATEGORIES[self.category][0]

    @property
    def cant_deficiency_mm(self) -> int:
        return CATEGORIES[self.category][1]

    @property
    def nc_cdtrain(self) -> int:
        return CANT_DEFICIENCIES_MM.index(self.cant_deficiency_mm)

    @property
    def nc_train(self) -> int:
        return _NC_TRAIN[self.brake_position]

    @property
    def fits_conversion_model(self) -> bool:
        """3.13.3.2.1"""
        longest_m = 900 if self.brake_position is BrakePosition.PASSENGER_P else 1500
        return (
            self.brake_percentage is not None
            and 30 <= self.brake_percentage <= 250
            and round(self.max_speed_mps / KMH) <= 200
            and self.length_m <= longest_m
        )

    @property
    def is_lambda(self) -> bool:
        """3.13.2.2.1.3. A train without braking models has only the conversion model, whatever its limits."""
        return self.fits_conversion_model or not self.brakes.gamma
