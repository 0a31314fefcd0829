"""Reads braking cases: a train, National Values, a target and the track before it."""

from collections.abc import Callable
from dataclasses import replace
from math import inf, nextafter
from typing import Any

from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.storage.versions import check_format
from obu_core.calculations import HIGHEST_SPEED_MPS, Area, Authority, Gradient, Restriction, Track
from obu_core.data_classes import frozen
from obu_core.national_values import NationalValues, PassengerKv
from obu_core.terms import KMH
from obu_core.train import Brakes, EmergencyStep, GammaModel, NormalService, Steps, TrainData, step_value

_FARTHEST_M = 10_000_000
_LONGEST_S = 200
_STRONGEST_MPS2 = 10
_CATEGORIES = {"passenger_P": "PASS 1", "freight_P": "FP 1", "freight_G": "FG 1"}
_TRAIN_KEYS = ("model", "length_m", "brake_position", "max_speed_kmh")
_MODEL_KEYS = {
    "lambda": ("brake_percentage",),
    "gamma": (
        *("A_brake_emergency", "Kdry_rst", "Kwet_rst", "T_brake_emergency"),
        *("A_brake_service", "T_brake_service"),
    ),
}
_FITTED = ("traction_cut_off_command", "service_brake_command", "adhesion_independent_brake")
_OPTIONAL_TRAIN_KEYS = ("rotating_mass_percent", "T_traction_cut_off", "A_brake_normal_service", *_FITTED)


@frozen
class Case:
    name: str
    train: TrainData
    national: NationalValues
    track: Track  # its target is the authority, or else the start of its one restriction
    speeds_kmh: tuple[float, ...]
    position_error_m: float
    speed_error_mps: float
    acceleration_mps2: float


def read_cases(root: Node) -> list[Case]:
    if not root.list():
        raise root.error("there is no case in this file")
    return [_case(node, number) for number, node in enumerate(root.list(), 1)]


def _case(node: Node, number: int) -> Case:
    check_format(node, "braking case", newest=1)
    optional = ("format", "name", "national_values", "odometry", "speeds_kmh", "expect", "summary", "source")
    keys = _given(node, ("train", "track"), optional)
    train = _train(keys["train"])
    errors = ("position_error_m", "speed_error_kmh", "acceleration")
    odometry = _given(keys["odometry"], (), errors) if "odometry" in keys else {}
    position, speed, acceleration = (odometry.get(key, node.replaced(0)) for key in errors)
    if "speeds_kmh" in keys:
        speeds_kmh = tuple(round(_speed(each) / KMH, 6) for each in keys["speeds_kmh"].list())
    else:
        highest_kmh = round(train.max_speed_mps / KMH, 6)
        speeds_kmh = (*range(0, int(nextafter(highest_kmh, 0)) + 1, 5), highest_kmh)
    return Case(
        name=keys["name"].text() if "name" in keys else f"case {number}",
        train=train,
        national=_national(keys["national_values"]) if "national_values" in keys else NationalValues(),
        track=_track(keys["track"]),
        speeds_kmh=speeds_kmh,
        position_error_m=position.distance_m(0, _FARTHEST_M),
        speed_error_mps=_speed(speed),
        acceleration_mps2=acceleration.acceleration_mps2(-_STRONGEST_MPS2, _STRONGEST_MPS2),
    )


def _train(node: Node) -> TrainData:
    every_model = (*_MODEL_KEYS["lambda"], *_MODEL_KEYS["gamma"], *_OPTIONAL_TRAIN_KEYS)
    model = _given(node, _TRAIN_KEYS, every_model)["model"].choice(tuple(_MODEL_KEYS))
    keys = _given(node, (*_TRAIN_KEYS, *_MODEL_KEYS[model]), every_model)
    for key, value in keys.items():
        if key not in (*_TRAIN_KEYS, *_MODEL_KEYS[model], *_OPTIONAL_TRAIN_KEYS):
            raise value.error(f"a {model} train has no such value; remove it or change the model")
    fitted: dict[str, Any] = {key: key in keys and keys[key].flag() for key in _FITTED}
    cut_off_s = keys["T_traction_cut_off"].duration_s(0, _LONGEST_S) if "T_traction_cut_off" in keys else 0.0
    brakes = Brakes(gamma=(_gamma(keys),) if model == "gamma" else (), traction_cut_off_s=cut_off_s, **fitted)
    if "A_brake_normal_service" in keys:
        normal = _steps(keys["A_brake_normal_service"], _speed, _deceleration)
        brakes = replace(brakes, normal_service=NormalService((normal,) * 3, (normal,) * 3))
    rotating = keys.get("rotating_mass_percent")
    train = TrainData(
        category=keys["brake_position"].choice(_CATEGORIES),
        length_m=keys["length_m"].distance_m(0, 4095),
        max_speed_mps=keys["max_speed_kmh"].speed_mps(5 * KMH, HIGHEST_SPEED_MPS),
        brake_percentage=keys["brake_percentage"].integer(30, 250) if model == "lambda" else None,
        rotating_mass_percent=rotating.number(0, 100) if rotating else None,
        brakes=brakes,
    )
    if model == "lambda" and not train.fits_conversion_model:
        raise node.error(
            "the conversion model holds up to 200 km/h and a length of 900 m, or 1500 m for freight "
            "(SRS 3.13.3.2.1); describe this train with the gamma model"
        )
    return train


def _gamma(keys: dict[str, Node]) -> GammaModel:
    nominal = _steps(keys["A_brake_emergency"], _speed, _deceleration)
    kdry, kwet = (_steps(keys[key], _speed, _factor) for key in ("Kdry_rst", "Kwet_rst"))
    emergency = []
    for start in sorted({start for start, _ in nominal + kdry + kwet}):
        a, dry, wet = (step_value(steps, nextafter(start, inf)) for steps in (nominal, kdry, kwet))
        emergency.append(EmergencyStep(start, a, (dry,) * 10, wet))  # given for the confidence level in force
    return GammaModel(
        tuple(emergency),
        _steps(keys["A_brake_service"], _speed, _deceleration),
        keys["T_brake_emergency"].duration_s(0, _LONGEST_S),
        keys["T_brake_service"].duration_s(0, _LONGEST_S),
    )


def _national(node: Node) -> NationalValues:
    readers: dict[str, Callable[[Node], Any]] = {
        **dict.fromkeys(("Q_NVSBTSMPERM", "Q_NVINHSMICPERM", "Q_NVGUIPERM", "Q_NVSBFBPERM"), Node.flag),
        **dict.fromkeys(("A_NVMAXREDADH1", "A_NVMAXREDADH2", "A_NVMAXREDADH3"), _deceleration),
        "M_NVAVADH": lambda value: value.factor(0, 1),
        "M_NVEBCL": lambda value: read_raw("M_NVEBCL", value, maximum=9),
        "M_NVKVINT": lambda value: _steps(value, _speed, _factor),
        "M_NVKRINT": lambda value: _steps(value, _location, _factor),
        "M_NVKTINT": lambda value: value.factor(0, 1.55),
    }
    values = {key.lower(): readers[key](value) for key, value in _given(node, (), tuple(readers)).items()}
    if kv := values.pop("m_nvkvint", None):
        values |= {"m_nvkvint_freight": kv, "m_nvkvint_passenger": PassengerKv(kv, kv)}
    return NationalValues(**values)


def _track(node: Node) -> Track:
    keys = _given(node, ("target",), ("gradients", "reduced_adhesion"))
    slopes = _rising(keys["gradients"], _location, _slope) if "gradients" in keys else ()
    # A profile that begins at the origin also holds for the part of the train in rear of it.
    edges = [*(start or -inf if index == 0 else start for index, (start, _) in enumerate(slopes)), inf]
    areas = []
    for each in keys["reduced_adhesion"].list() if "reduced_adhesion" in keys else ():
        start, end = map(_location, _pair(each))
        if end < start:
            raise each.error(f"the area ends at {end:g} m, before its start at {start:g} m")
        areas.append(Area(start, end))
    gradients = tuple(Gradient(edges[i], edges[i + 1], slope) for i, (_, slope) in enumerate(slopes))
    return _with_target(Track(gradients=gradients, reduced_adhesion=tuple(areas)), keys["target"])


def _with_target(track: Track, node: Node) -> Track:
    keys = _given(node, ("type", "location_m"), ("speed_kmh", "svl_m", "release_speed_kmh"))
    location_m = _location(keys["location_m"])
    speed_mps = _speed(keys["speed_kmh"]) if "speed_kmh" in keys else 0.0
    if keys["type"].choice(("EoA", "speed", "LoA", "MRSP")) != "EoA":
        for key in ("svl_m", "release_speed_kmh"):
            if key in keys:
                raise keys[key].error("only a target of type EoA has this")
        return replace(track, restrictions=(Restriction(location_m, inf, speed_mps, "target"),))
    if speed_mps:
        raise keys["speed_kmh"].error("the speed at an EoA is 0; for an LoA use the type 'speed'")
    svl_m = _location(keys["svl_m"]) if "svl_m" in keys else location_m
    if svl_m < location_m:
        raise keys["svl_m"].error(f"the SvL cannot lie in rear of the EoA at {location_m:g} m")
    release = _speed(keys["release_speed_kmh"]) if "release_speed_kmh" in keys else None
    return replace(track, authority=Authority(location_m, svl_m, 0.0, release))


def _given(node: Node, required: tuple[str, ...], optional: tuple[str, ...]) -> dict[str, Node]:
    """An optional key set to null counts as left out."""
    keys = node.mapping(required, optional)
    return {key: value for key, value in keys.items() if key in required or not value.is_null}


def _steps(node: Node, read_start: Callable[[Node], float], read_value: Callable[[Node], float]) -> Steps:
    steps = _rising(node, read_start, read_value)
    if not steps or steps[0][0]:
        raise node.error("the first step must start at 0, as in [[0, 1.0]]")
    return steps


def _rising(node: Node, read_start: Callable[[Node], float], read_value: Callable[[Node], float]) -> Steps:
    steps: list[tuple[float, float]] = []
    for each in node.list():
        start, value = _pair(each)
        if steps and read_start(start) <= steps[-1][0]:
            raise each.error(f"the step from {start.text()} must start after the one before it")
        steps.append((read_start(start), read_value(value)))
    return tuple(steps)


def _pair(node: Node) -> list[Node]:
    if len(node.list()) != 2:
        raise node.error("expected a list of pairs, as in [[0, 1.0], [100, 0.9]]")
    return node.list()


def _speed(node: Node) -> float:
    return node.speed_mps(0, HIGHEST_SPEED_MPS)


def _location(node: Node) -> float:
    return node.distance_m(-_FARTHEST_M, _FARTHEST_M)


def _deceleration(node: Node) -> float:
    return node.acceleration_mps2(0.01, _STRONGEST_MPS2)


def _factor(node: Node) -> float:
    return node.factor(0.01, 2.54)


def _slope(node: Node) -> float:
    return node.number(-254, 254)
