"""The actions that change the scenery, as a step would write them: the inverse of `steps.scenery_verbs`."""

from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.lines.scenery.entries import Ground, read_entries
from dmi_app.storage.node import Node, node_of
from dmi_app.world import actions
from dmi_app.world.actions import SceneryAction
from dmi_app.world.trackside.scenery import (
    EVERYWHERE_M,
    Board,
    BoardKind,
    Crossing,
    Curve,
    Fixture,
    Obstacle,
    Platform,
    Tunnel,
    Zone,
)

Words = dict[str, Any]


class Whereabouts(NamedTuple):
    front_m: float
    ends_m: tuple[float, float]  # of the places that a step may name


def scenery_words(action: SceneryAction, where: Whereabouts) -> Words | None:
    """None if no words would do exactly the same."""
    match action:
        case actions.SetWeather((light, fog_m)):
            return {"weather": {"light": str(light), "fog": "none" if fog_m is None else _metres(fog_m)}}
        case actions.ClearTrack(start_m, end_m) if (start_m, end_m) == EVERYWHERE_M:
            return {"clear_track": "all"}
        case actions.ClearTrack(start_m, end_m) if where.ends_m[0] <= start_m < end_m <= where.ends_m[1]:
            return {"clear_track": _stretch(start_m, end_m)}
        case actions.PlaceSignal((at_m, at_stop, name, has_lights)):
            signal = {"name": name, "at": _metres(at_m), "aspect": "stop" if at_stop else "proceed"}
            return {"signals": [signal if has_lights else {**signal, "lights": "no"}]}
        case actions.Build(fixtures) if fixtures:
            words: Words = {}
            for fixture in fixtures:
                key, entry = _entry(fixture, where.front_m)
                if not _reads_back(key, entry, fixture, where):
                    return None
                words.setdefault(key, []).append(entry)
            return words
    return None


def scenery_sentence(action: SceneryAction) -> str:
    match action:
        case actions.SetWeather(weather):
            return f"It is {weather.words}."
        case actions.PlaceSignal(signal):
            return f"Signal {signal.name} is put up at {signal.location_m:.0f} m."
        case actions.Build(fixtures):
            return " ".join(f"On the track at {it[0]:.0f} m: {_name(it)}." for it in fixtures)
    return "The track is cleared."


def _name(fixture: Fixture) -> str:
    if isinstance(fixture, Crossing):
        return f"a crossing, {fixture.state}"
    kind: str = getattr(fixture, "kind", f"a {type(fixture).__name__.lower()}")
    return kind.replace("_", " ")


def _entry(fixture: Fixture, front_m: float) -> tuple[str, Words]:
    match fixture:
        case Obstacle(start_m, end_m, kind):
            near = _metres(start_m if start_m > front_m else end_m)
            return "obstacles", {"at": near, "kind": str(kind), "length": _metres(end_m - start_m)}
        case Crossing(start_m, end_m, name, state):
            entry = {"at": _metres(start_m), "length": _metres(end_m - start_m), "state": str(state)}
            return "crossings", entry | _named(name)
        case Tunnel(start_m, end_m, name):
            return "tunnels", _stretch(start_m, end_m) | _named(name)
        case Platform(start_m, end_m, name):
            return "stations", _stretch(start_m, end_m) | {"name": name}
        case Curve(start_m, end_m, radius_m):
            side = "right" if radius_m > 0 else "left"
            return "curves", _stretch(start_m, end_m) | {"radius": _metres(abs(radius_m)), "side": side}
        case Zone(start_m, end_m, kind):
            return "conditions", _stretch(start_m, end_m) | {"kind": str(kind)}
        case Board():
            return _board(fixture)


def _board(board: Board) -> tuple[str, Words]:
    at = {"at": _metres(board.location_m)}
    if board.kind is BoardKind.LEVEL:
        return "level_boards", at | {"level": board.text}
    if board.kind in (BoardKind.SPEED, BoardKind.SPEED_AHEAD):
        ahead = {"ahead": "yes"} if board.kind is BoardKind.SPEED_AHEAD else {}
        return "speed_boards", at | {"speed": f"{board.text} km/h"} | ahead
    return "markers", at | {"kind": board.kind.removesuffix("_marker")} | _named(board.text)


def _reads_back(key: str, entry: Words, fixture: Fixture, where: Whereabouts) -> bool:
    def place_m(node: Node) -> float:
        return node.distance_m(*where.ends_m)

    try:
        return read_entries(key, node_of(entry, ""), Ground(place_m, where.front_m))[0].fixture == fixture
    except InputError:
        return False


def _stretch(start_m: float, end_m: float) -> Words:
    return {"from": _metres(start_m), "to": _metres(end_m)}


def _named(name: str) -> Words:
    return {"name": name} if name else {}


def _metres(metres: float) -> str:
    return f"{float(metres)!r}".removesuffix(".0") + " m"
