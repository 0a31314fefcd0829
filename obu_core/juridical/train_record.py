"""Train Data as the variables of juridical message 2 (Subset-027 4.2.4.2)."""

from obu_core.radio.sender import train_data_variables
from obu_core.supervision.conversion import SERVICE_BUILD_UP, basic_build_up_s
from obu_core.terms import KMH
from obu_core.train import BrakePosition, Brakes, GammaModel, SpecialBrake, TrainData

_BRAKE_POSITIONS = {BrakePosition.PASSENGER_P: 0, BrakePosition.FREIGHT_G: 1, BrakePosition.FREIGHT_P: 2}
_UNKNOWN_ROTATING_MASS = 16
_LAMBDA_BITS = {SpecialBrake.REGENERATIVE: 1, SpecialBrake.EDDY_CURRENT: 2, SpecialBrake.ELECTRO_PNEUMATIC: 4}
_EP_INTERFACES = (0, 2, 1, 2)  # by `_interface`: it has no code for the emergency brake alone
_LONGEST_TIME = 4095


def train_values(train: TrainData) -> dict[str, object]:
    brakes, mass = train.brakes, train.rotating_mass_percent
    return {
        **train_data_variables(train),
        "T_TRACTION_CUT_OFF": min(round(brakes.traction_cut_off_s * 100), _LONGEST_TIME),
        "M_BRAKE_POSITION": _BRAKE_POSITIONS[train.brake_position],
        "M_NOM_ROT_MASS": _UNKNOWN_ROTATING_MASS if mass is None else min(round(mass), 15),
        "M_REGENERATIVEBRAKE": _interface(brakes, SpecialBrake.REGENERATIVE),
        "M_EDDYCURRENTBRAKE": _interface(brakes, SpecialBrake.EDDY_CURRENT),
        "M_MAGNETICSHOEBRAKE": _interface(brakes, SpecialBrake.MAGNETIC_SHOE) & 1,
        "M_ELECTROPNEUMATICBRAKE": _EP_INTERFACES[_interface(brakes, SpecialBrake.ELECTRO_PNEUMATIC)],
        "Q_TRACTIONCUTOFFINTERFACE": brakes.traction_cut_off_command,
        "Q_SERVICEBRAKEINTERFACE": brakes.service_brake_command,
        "Q_SERVICEBRAKEFEEDBACK": brakes.service_brake_feedback,
        "Q_BRAKE_CAPT_TYPE": not train.is_lambda,
        **(_lambda(train) if train.is_lambda else {"gamma_configurations": [*map(_gamma, brakes.gamma)]}),
    }


def _interface(brakes: Brakes, special: SpecialBrake) -> int:
    """1 if it affects the emergency brake, plus 2 if it affects the service brake."""
    return (special in brakes.affect_emergency) + 2 * (special in brakes.affect_service)


def _lambda(train: TrainData) -> dict[str, object]:
    plain_s = basic_build_up_s(SERVICE_BUILD_UP, train.brake_position, train.length_m)
    times = [(SpecialBrake.NONE, plain_s), *train.brakes.lambda_service_build_up_s]
    return {
        "M_BRAKE_PERCENTAGE": train.brake_percentage or 0,
        "lambda_configurations": [
            {
                "M_BRAKE_LAMBDA_CONF": sum(bit for special, bit in _LAMBDA_BITS.items() if special in in_use),
                "T_BRAKE_SERVICE": _time(seconds),
            }
            for in_use, seconds in times
        ],
    }


def _gamma(model: GammaModel) -> dict[str, object]:
    return {
        "M_BRAKE_GAMMA_CONF": int(model.in_use),
        "T_BRAKE_EMERGENCY": _time(model.emergency_build_up_s),
        "emergency_sections": [
            {
                "V_BRAKE_EMERGENCY_COMP": round(step.from_mps / KMH),
                "A_BRAKE_EMERGENCY_COMP": round(step.deceleration_mps2 * 100),
                **{f"M_KDRY_RST_{level}": round(factor * 20) for level, factor in enumerate(step.kdry)},
                "M_KWET_RST": round(step.kwet * 20),
            }
            for step in model.emergency
        ],
        "T_BRAKE_SERVICE": _time(model.service_build_up_s),
        "service_sections": [
            {"V_BRAKE_SERVICE_COMP": round(from_mps / KMH), "A_BRAKE_SERVICE_COMP": round(deceleration * 100)}
            for from_mps, deceleration in model.service
        ],
    }


def _time(seconds: float) -> int:
    return min(round(seconds * 20), _LONGEST_TIME)
