"""The words for what can be seen and hit along the track. They tell the train nothing."""

from collections.abc import Callable, Iterable
from functools import partial
from math import isnan, nan

from dmi_app.lines.scenery.entries import (
    MOST_ENTRIES,
    STRETCH_KEYS,
    Ground,
    read_entries,
    read_name,
    read_stretch,
    read_weather,
)
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.tasks import Apply, Doing, Task
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.train_and_line import Setting, ends_m
from dmi_app.storage.node import Node
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.trackside.scenery import EVERYWHERE_M, Obstacle
from dmi_app.world.trackside.track import LinesideSignal
from obu_core.data_classes import frozen

SIGNAL_KEYS = {
    "name": "What steps call it.",
    "at": "Where it stands.",
    "aspect": "stop or proceed. Without it: proceed.",
    "lights": "'no' for a stop marker, whose aspect cannot be seen.",
}
_AT_STOP = {"stop": True, "proceed": False}

_Locate = Callable[[Node], float]


@frozen
class Erect(Task):
    """Its places may count from marks, so it is read again as it acts."""

    key: str
    node: Node
    is_immediate = True

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        train = scene.simulation.train
        low_m, high_m = train.leading_end_m(-1), train.leading_end_m(1)
        entries = read_entries(self.key, self.node, Ground(doing.places(scene).of, (low_m + high_m) / 2))
        for fixture, at in entries:
            if isinstance(fixture, Obstacle) and fixture.start_m < high_m and low_m < fixture.end_m:
                raise at.error(f"the train is there, from {low_m:.0f} m to {high_m:.0f} m")
        return [actions.Build(tuple(entry.fixture for entry in entries))]


@frozen
class PutUpSignals(Task):
    node: Node
    names: tuple[str, ...]
    is_immediate = True

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        return [actions.PlaceSignal(signal) for signal in _signals(self.node, doing.places(scene).of)]


@frozen
class Clear(Task):
    node: Node
    is_immediate = True

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        return [actions.ClearTrack(*_stretch(self.node, doing.places(scene).of))]


def read_fixtures(key: str, node: Node, setting: Setting) -> list[Task]:
    start_m = setting.line.start_m if setting.line else 0.0
    read_entries(key, node, Ground(partial(_known_place_m, setting), start_m))
    return [Erect(f"put {key.replace('_', ' ')} on the track", key, node)]


def read_weather_change(node: Node, _: Setting) -> list[Task]:
    weather = read_weather(node)
    return [Apply(f"the weather turns to {weather.words}", (actions.SetWeather(weather),))]


def read_clearing(node: Node, setting: Setting) -> list[Task]:
    _stretch(node, partial(_known_place_m, setting))
    return [Clear("clear the track", node)]


def read_signals(node: Node, setting: Setting) -> list[Task]:
    """New ones as in a line file, or aspects by name."""
    line = setting.line
    names = [signal.name for signal in line.simulation().track.signals] if line else setting.signals
    at = node.get("at") if node.is_mapping else None
    if node.is_list or (at and at.text().casefold() not in _AT_STOP):
        if line:
            raise node.error("a line has its own signals; set them as in {A: stop}, or add 'markers'")
        new = tuple(signal.name for signal in _signals(node, partial(_known_place_m, setting)))
        return [PutUpSignals(f"put up signal {', '.join(new)}", node, new)]
    if not (line or names):
        raise node.error("there are none yet; name a 'line', or put one up as in [{name: A, at: 800 m}]")
    return [
        Apply(f"signal {name} {aspect.text()}", (actions.SetSignal(name, aspect.choice(_AT_STOP)),))
        for name, aspect in node.mapping(optional=names).items()
    ]


def signals_put_up(tasks: Iterable[Task]) -> tuple[str, ...]:
    return tuple(name for task in tasks if isinstance(task, PutUpSignals) for name in task.names)


def split_at_start(track: Iterable[Task], setting: Setting, start_m: float) -> tuple[list[Task], list[Task]]:
    """What is there from the first moment, and the obstacles that wait until the train has gone by."""
    first: list[Task] = []
    later: list[Task] = []
    for task in track:
        if not (isinstance(task, Erect) and task.key in ("obstacles", "buffer_stops")):
            first.append(task)
            continue
        ahead: list[Node] = []
        behind: list[Node] = []
        for each in task.node.list():
            at = each.get("at") if each.is_mapping else each
            if at and isnan(place_m := _known_place_m(setting, at)):
                raise at.error(
                    "under 'track' the train is not yet at its start; give a plain place, or use a step"
                )
            (behind if at and place_m < start_m else ahead).append(each)
        for tasks, nodes in ((first, ahead), (later, behind)):
            tasks += [Erect(task.text, task.key, task.node.replaced(nodes))] if nodes else []
    return first, later


def _known_place_m(setting: Setting, node: Node) -> float:
    mark, place_m = read_place(node, setting.marks)
    if mark:
        return nan
    first_m, last_m = ends_m(setting.line)
    if not first_m <= place_m <= last_m:
        raise node.error(f"{place_m:.10g} m lies outside the line, {first_m:.0f} m to {last_m:.0f} m")
    return place_m


def _stretch(node: Node, place_m: _Locate) -> tuple[float, float]:
    if node.is_scalar:
        return node.choice({"all": EVERYWHERE_M, "yes": EVERYWHERE_M})
    return read_stretch(node.mapping(STRETCH_KEYS), place_m)


def _signals(node: Node, place_m: _Locate) -> list[LinesideSignal]:
    if len(node.list()) > MOST_ENTRIES:
        raise node.error(f"there are {len(node.list())} entries; the limit is {MOST_ENTRIES}")
    signals: dict[str, LinesideSignal] = {}
    for row in (each.mapping(("name", "at"), SIGNAL_KEYS) for each in node.list()):
        if (name := read_name(row)) in signals:
            raise row["name"].error(f"there is already a signal '{name}'")
        at_stop = "aspect" in row and row["aspect"].choice(_AT_STOP)
        has_lights = "lights" not in row or row["lights"].flag()
        signals[name] = LinesideSignal(place_m(row["at"]), at_stop, name, has_lights)
    return list(signals.values())
