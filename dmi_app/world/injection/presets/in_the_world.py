"""Presets for what can be seen and hit. They tell the train nothing, so they work in any situation."""

from functools import partial

from dmi_app.errors import InputError
from dmi_app.world.actions import Build, ClearTrack, SetWeather
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.trackside.scenery import (
    CROSSING_M,
    EVERYWHERE_M,
    FOG_M,
    USUAL_LENGTHS_M,
    Crossing,
    CrossingState,
    Light,
    Obstacle,
    ObstacleKind,
)

_AHEAD = ("Distance ahead", 400)


def _obstacle(kind: ObstacleKind, situation: Situation, wish: Wish) -> Injection:
    obstacle = Obstacle(*situation.stretch_m(wish.distance_m, USUAL_LENGTHS_M[kind]), kind)
    return Injection(None, (Build((obstacle,)),))


def _crossing(state: CrossingState, situation: Situation, wish: Wish) -> Injection:
    crossing = Crossing(*situation.stretch_m(wish.distance_m, CROSSING_M), "", state)
    return Injection(None, (Build((crossing,)),))


def _light(light: Light, situation: Situation, _: Wish) -> Injection:
    return Injection(None, (SetWeather(situation.simulation.track.weather._replace(light=light)),))


def _fog(situation: Situation, wish: Wish) -> Injection:
    if not FOG_M[0] <= wish.distance_m <= FOG_M[1]:
        raise InputError(f"In fog one sees {FOG_M[0]} to {FOG_M[1]} m")
    return _with_fog(situation, float(wish.distance_m))


def _with_fog(situation: Situation, fog_m: float | None) -> Injection:
    return Injection(None, (SetWeather(situation.simulation.track.weather._replace(fog_m=fog_m)),))


ON_THE_TRACK = (
    Preset(
        "Wagons",
        "Three wagons stand on the track. The on-board knows nothing of them.",
        partial(_obstacle, ObstacleKind.WAGONS),
        _AHEAD,
    ),
    Preset(
        "Buffer stop",
        "The track ends there, whatever the authority says.",
        partial(_obstacle, ObstacleKind.BUFFER_STOP),
        _AHEAD,
    ),
    Preset(
        "Crossing, closed",
        "A level crossing with its barriers down.",
        partial(_crossing, CrossingState.CLOSED),
        _AHEAD,
    ),
    Preset(
        "Crossing, open",
        "A level crossing with its barriers up. The on-board is not told.",
        partial(_crossing, CrossingState.OPEN),
        _AHEAD,
    ),
    Preset(
        "Crossing, blocked",
        "A lorry stands on an open level crossing. The on-board is not told.",
        partial(_crossing, CrossingState.BLOCKED),
        _AHEAD,
    ),
    Preset(
        "Clear the track",
        "Takes all wagons and lorries away. Buffer stops stay.",
        lambda *_: Injection(None, (ClearTrack(*EVERYWHERE_M),)),
    ),
)

WEATHER = (
    *(Preset(it.capitalize(), "Changes the light. Any fog stays.", partial(_light, it)) for it in Light),
    Preset("Fog", "Nothing can be seen beyond this distance.", _fog, ("Visibility", 150)),
    Preset("No fog", "The fog lifts.", lambda situation, _: _with_fog(situation, None)),
)
