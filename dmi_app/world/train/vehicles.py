"""The trains to choose from: how each one really runs and brakes, and what its on-board is told."""

from dataclasses import replace

from dmi_app.words import _
from obu_core.configuration import Configuration, TrainDataEntry
from obu_core.data_classes import frozen
from obu_core.terms import KMH, BaselineName
from obu_core.train import Brakes, EmergencyStep, GammaModel, TrainData


@frozen
class Vehicle:
    """The brakes are at least as good as the Train Data in `configuration` promise."""

    title: str
    configuration: Configuration
    traction_mps2: float
    power_w_per_kg: float
    service_brake_mps2: float
    emergency_brake_mps2: float
    brake_ramp_s: float  # from released to the full service brake, and back
    air_drag_per_m: float  # deceleration over speed squared

    @property
    def data(self) -> TrainData:
        return self.configuration.train_types[0][1]

    @property
    def max_kmh(self) -> int:
        return round(self.data.max_speed_mps / KMH)

    def in_baseline(self, baseline: BaselineName | None) -> "Vehicle":
        if baseline in (None, self.configuration.baseline):
            return self
        return replace(self, configuration=replace(self.configuration, baseline=baseline))


_NATIONAL_SYSTEMS = tuple(number for number, _ in Configuration.national_systems)

_REGIONAL = TrainData(axles=16, national_systems=_NATIONAL_SYSTEMS)

_HIGH_SPEED = TrainData(
    category="PASS 3",
    length_m=400.0,
    max_speed_mps=300 * KMH,
    brake_percentage=None,
    airtight=True,
    axles=64,
    national_systems=_NATIONAL_SYSTEMS,
    rotating_mass_percent=6.0,
    brakes=Brakes(
        gamma=(
            GammaModel(
                emergency=(
                    EmergencyStep(0.0, 1.2),
                    EmergencyStep(160 * KMH, 1.05),
                    EmergencyStep(230 * KMH, 0.9),
                ),
                service=((0.0, 0.9), (160 * KMH, 0.75)),
                emergency_build_up_s=2.5,
                service_build_up_s=3.0,
            ),
        )
    ),
)

_FREIGHT = TrainData(
    category="FP 2",
    length_m=600.0,
    max_speed_mps=100 * KMH,
    brake_percentage=85,
    axle_load_category=8,
    axles=124,
    national_systems=_NATIONAL_SYSTEMS,
)

VEHICLES = {
    "regional": Vehicle(
        _("Regional train, 160 km/h"),
        Configuration(train_types=(("Regional", _REGIONAL),), dial_kmh=180),
        traction_mps2=1.0,
        power_w_per_kg=17.0,
        service_brake_mps2=1.15,
        emergency_brake_mps2=1.3,
        brake_ramp_s=2.5,
        air_drag_per_m=3e-5,
    ),
    "high-speed": Vehicle(
        _("High-speed train, 300 km/h"),
        Configuration(
            train_types=(("High speed", _HIGH_SPEED),), train_data_entry=TrainDataEntry.FIXED, dial_kmh=400
        ),
        traction_mps2=0.65,
        power_w_per_kg=19.0,
        service_brake_mps2=1.0,
        emergency_brake_mps2=1.3,
        brake_ramp_s=2.5,
        air_drag_per_m=1.5e-5,
    ),
    "freight": Vehicle(
        _("Freight train, 100 km/h"),
        Configuration(train_types=(("Freight", _FREIGHT),), dial_kmh=140),
        traction_mps2=0.35,
        power_w_per_kg=5.5,
        service_brake_mps2=0.78,
        emergency_brake_mps2=0.85,
        brake_ramp_s=7.0,
        air_drag_per_m=4e-5,
    ),
}
DEFAULT_VEHICLE = "regional"
