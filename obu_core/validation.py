"""Refuses settings that the on-board could not send or record, before it starts to use them."""

from obu_core.terms import KMH
from obu_core.train import CATEGORIES, Steps, TrainData


def require(name: str, holds: bool, expected: str) -> None:
    if not holds:
        raise ValueError(f"{name} must be {expected}")


def check_train(train: TrainData) -> None:
    """The ranges of A.3.11, of packet 11 and of juridical message 2."""
    percentage, mass, brakes = train.brake_percentage, train.rotating_mass_percent, train.brakes
    require("category", train.category in CATEGORIES, "one of " + ", ".join(CATEGORIES))
    require("length_m", 0 < train.length_m <= 4095, "above 0 and at most 4095")
    require("max_speed_mps", 0 < train.max_speed_mps <= 600 * KMH, "above 0 and at most 600 km/h")
    require("brake_percentage", percentage is None or 10 <= percentage <= 250, "from 10 to 250")
    require("brake_percentage", bool(percentage or brakes.gamma), "given if there is no gamma model")
    require("axle_load_category", 0 <= train.axle_load_category <= 12, "from 0 to 12")
    require("loading_gauge", 0 <= train.loading_gauge <= 4, "from 0 to 4")
    require("axles", 0 <= train.axles <= 1023, "from 0 to 1023")
    require("rotating_mass_percent", mass is None or 0 <= mass <= 15, "from 0 to 15")
    tractions, systems = train.traction_systems, train.national_systems
    fitting = len(tractions) <= 31 and all(0 <= volts <= 5 and 0 <= nid <= 1023 for volts, nid in tractions)
    require("traction_systems", fitting, "up to 31 pairs of M_VOLTAGE and NID_CTRACTION")
    fitting = len(systems) <= 31 and all(0 <= number <= 255 for number in systems)
    require("national_systems", fitting, "up to 31 NID_NTC")
    times = [brakes.traction_cut_off_s, *(seconds for _, seconds in brakes.lambda_service_build_up_s)]
    require("brakes", max(len(times), len(brakes.gamma)) <= 16, "given for up to 16 sets of special brakes")
    _require_gamma(not brakes.gamma or any(not m.in_use for m in brakes.gamma), "for no special brake")
    for model in brakes.gamma:
        times += [model.emergency_build_up_s, model.service_build_up_s]
        _check_steps(tuple((step.from_mps, step.deceleration_mps2) for step in model.emergency))
        _check_steps(model.service)
        factors = [factor for step in model.emergency for factor in (*step.kdry, step.kwet)]
        complete = len(factors) == 11 * len(model.emergency) and all(0 < f <= 1.55 for f in factors)
        _require_gamma(complete, "with ten Kdry and one Kwet a step, each above 0 and up to 1.55")
    require("brakes", all(0 <= seconds <= 200 for seconds in times), "given with times from 0 to 200 s")


def _require_gamma(holds: bool, how: str) -> None:
    require("brakes.gamma", holds, f"given {how}")


def _check_steps(steps: Steps) -> None:
    speeds = [speed for speed, _ in steps]
    rising = speeds[:1] == [0] and speeds == sorted(set(speeds)) and speeds[-1] <= 600 * KMH
    _require_gamma(rising and len(steps) <= 7, "in up to 7 steps of speeds that rise from 0")
    _require_gamma(all(0 < value <= 2.55 for _, value in steps), "with decelerations up to 2.55")
