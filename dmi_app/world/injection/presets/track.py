"""Presets that describe the track: restrictions, conditions and what else lies ahead."""

from functools import partial

from dmi_app.world.actions import AddRadioHole, Build
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import Channel, Situation
from dmi_app.world.trackside.scenery import ZONE_KINDS, Crossing, CrossingState, Platform, Zone
from obu_core.language import language

_LENGTH_M = 500
_CROSSING_M = 30
_HOLE_MARGIN_M = 50  # a hole is announced longer than it is
_RESTRICTION_NUMBER = 100  # NID_TSR
_RADIO_HOLE = "radio hole"
_STARTS_IN = ("Starts in", 600)


def _ahead(number: int, start: str, situation: Situation, wish: Wish, /, **values: object) -> Channel:
    """A packet whose variable `start` says where it begins."""
    channel = situation.as_in_this_level()
    return channel.add(number, **{start: channel.at(wish.distance_m)}, **values)


def _restriction(situation: Situation, wish: Wish) -> Channel:
    values = {"NID_TSR": _RESTRICTION_NUMBER, "L_TSR": _LENGTH_M, "V_TSR": wish.speed_kmh}
    return _ahead(65, "D_TSR", situation, wish, **values)


def _crossing(situation: Situation, wish: Wish) -> Injection:
    values = {"NID_LX": 1, "L_LX": _CROSSING_M, "Q_LXSTATUS": "not protected", "V_LX": wish.speed_kmh}
    crossing = Crossing(*situation.stretch_m(wish.distance_m, _CROSSING_M), "", CrossingState.OPEN)
    return Injection(_ahead(88, "D_LX", situation, wish, **values).draft, (Build((crossing,)),))


def _braking_distance(situation: Situation, wish: Wish) -> Channel:
    channel = situation.as_in_this_level()
    area = {"D_PBD": wish.distance_m, "D_PBDSR": channel.at(_STARTS_IN[1]), "L_PBDSR": _LENGTH_M}
    return channel.add(52, restrictions=[area])


def _unsuitable_route(situation: Situation, wish: Wish) -> Channel:
    channel, train = situation.as_in_this_level(), situation.known.train
    other_gauge = "GC" if train is None or train.loading_gauge == 1 else "G1"
    requirement = {"D_SUITABILITY": channel.at(wish.distance_m), "M_LINEGAUGE": other_gauge}
    return channel.add(70, requirements=[requirement])


def _reversing_area(situation: Situation, wish: Wish) -> Channel:
    channel = _ahead(138, "D_STARTREVERSE", situation, wish, L_REVERSEAREA=2 * _LENGTH_M)
    return channel.add(139, D_REVERSE=4 * _LENGTH_M, V_REVERSE=wish.speed_kmh)


def _area(channel: Channel, wish: Wish) -> dict[str, object]:
    return {"D_TRACKCOND": channel.at(wish.distance_m), "L_TRACKCOND": _LENGTH_M}


def _condition(kind: str, situation: Situation, wish: Wish) -> Channel:
    channel = situation.as_in_this_level()
    return channel.add(68, conditions=[{**_area(channel, wish), "M_TRACKCOND": kind}])


def _zone(number: int, kind: str, situation: Situation, wish: Wish) -> Injection:
    zone = Zone(*situation.stretch_m(wish.distance_m, _LENGTH_M), ZONE_KINDS[number])
    return Injection(_condition(kind, situation, wish).draft, (Build((zone,)),))


def _radio_hole(situation: Situation, wish: Wish) -> Injection:
    hole = AddRadioHole(
        *situation.stretch_m(wish.distance_m + _HOLE_MARGIN_M, _LENGTH_M - 2 * _HOLE_MARGIN_M)
    )
    return Injection(_condition(_RADIO_HOLE, situation, wish).draft, (hole,))


def _metal_masses(situation: Situation, wish: Wish) -> Channel:
    channel = situation.by_balise()
    return channel.add(67, areas=[_area(channel, wish)])


def _platform(situation: Situation, wish: Wish) -> Injection:
    channel = situation.as_in_this_level()
    channel.add(69, platforms=[{**_area(channel, wish), "M_PLATFORM": "550 mm"}])
    return Injection(channel.draft, (Build((Platform(*situation.stretch_m(wish.distance_m, _LENGTH_M)),)),))


_VOLTAGE = {"M_VOLTAGE": "AC 25 kV 50 Hz", "M_TRACTION": "AC 25 kV 50 Hz, variant 12"}  # version 2, and 1
_traction_change = partial(_ahead, 39, "D_TRACTION", **_VOLTAGE)
_current_change = partial(_ahead, 40, "D_CURRENT", M_CURRENT="500 A")

RESTRICTIONS = (
    Preset(
        "Speed restriction",
        f"A temporary restriction, {_LENGTH_M} m long. It replaces the one sent before.",
        _restriction,
        _STARTS_IN,
        ("Speed", 60),
    ),
    Preset(
        "Revoke the speed restriction",
        "Lifts the restriction that was sent from here.",
        lambda situation, _: situation.as_in_this_level().add(66, NID_TSR=_RESTRICTION_NUMBER),
    ),
    Preset(
        "Inhibit restrictions from balises",
        "From now on the on-board rejects revocable restrictions that come from balises.",
        lambda situation, _: situation.by_radio().add(64),
    ),
    Preset(
        "Level crossing not protected",
        "Its barriers are up. The train must approach it prepared to stop, and cross it slowly.",
        _crossing,
        _STARTS_IN,
        ("Speed over it", 20),
    ),
    Preset(
        "Permitted braking distance",
        f"From {_STARTS_IN[1]} m ahead, a speed from which the emergency brake stops within this distance.",
        _braking_distance,
        ("Braking distance", 400),
    ),
    Preset(
        "Unsuitable route",
        "A route for another loading gauge, before which the train must stop.",
        _unsuitable_route,
        _STARTS_IN,
    ),
    Preset(
        "Slippery rail",
        f"For {4 * _LENGTH_M} m the braking curves assume poor adhesion.",
        partial(_ahead, 71, "D_ADHESION", L_ADHESION=4 * _LENGTH_M, M_ADHESION="slippery"),
        ("Starts in", 0),
    ),
    Preset(
        "Reversing area",
        f"Standing in these {2 * _LENGTH_M} m, the driver may select Reversing.",
        _reversing_area,
        ("Starts in", 0),
        ("Reversing speed", 30),
    ),
)

CONDITIONS = (
    Preset(
        "Radio hole",
        f"An announced hole of {_LENGTH_M} m, inside which the radio really is lost.",
        _radio_hole,
        _STARTS_IN,
    ),
    *(
        Preset(
            kind.capitalize(),
            f"A track condition, {_LENGTH_M} m long, with its boards.",
            partial(_zone, number, kind),
            _STARTS_IN,
        )
        for number, kind in language().variables["M_TRACKCOND"].names.items()
        if kind != _RADIO_HOLE
    ),
    Preset("Big metal masses", "Alarms of the balise antenna are ignored there.", _metal_masses, _STARTS_IN),
    Preset("Station platform", "A platform on the left, 550 mm high.", _platform, _STARTS_IN),
    Preset("Change of traction system", "To AC 25 kV 50 Hz.", _traction_change, _STARTS_IN),
    Preset("Change of allowed current", "To 500 A.", _current_change, _STARTS_IN),
)
