"""What speed and distance monitoring is told of the train each cycle, and what it gives back (3.13.10)."""

from dataclasses import dataclass

from obu_core.data_classes import frozen
from obu_core.terms import Monitoring, Status


@dataclass(slots=True, eq=False, repr=False)
class TrainState:
    """Made and read in every cycle, which is quicker with slots than with a tuple."""

    estimated_m: float
    max_safe_m: float
    min_safe_m: float
    speed_mps: float  # never negative
    speed_error_mps: float = 0.0  # V_ura
    acceleration_mps2: float = 0.0
    reference_m: float = 0.0  # the LRBG and its location accuracy, for a calculated release speed
    reference_accuracy_m: float = 12.0
    brake_pressure_kpa: float | None = None  # for the service brake feedback


@frozen
class Supervised:
    monitoring: Monitoring
    status: Status
    permitted_mps: float
    sbi_mps: float  # in RSM the release speed
    source: str  # what sets the permitted speed
    traction_cut_off: bool
    service_brake: bool
    emergency_brake: bool
    cause: str  # why a command is in force, as a phrase with the values, or ""
    clause: str  # the clause of that command, or ""
    indication_m: float | None  # where TSM will start; None in TSM and RSM, or without a target
    # The displayed target. In CSM there is one only if the National Values ask for it (3.13.10.3.9).
    target_mps: float | None = None
    target_distance_m: float | None = None
    target_location_m: float | None = None
    target_source: str = ""
    release_mps: float | None = None
    time_to_indication_s: float | None = None  # only if asked for, and below T_dispTTI (3.13.10.3.10)
    indication_for: tuple[float, float] | None = None  # location and speed of the target of `indication_m`
