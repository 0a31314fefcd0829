"""What the track strip shows: what really lies along the track, and the borders announced to the train."""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from math import isfinite
from typing import NamedTuple

from dmi_app.desk.running.controller import Controller
from dmi_app.lines.line import FeatureKind
from obu_core.phrases import group_name

_SAME_PLACE_M = 150  # an announced border is that of the line, a little off by odometry and slack


class Shape(Enum):
    """In the order of drawing."""

    TUNNEL = auto()
    STATION = auto()
    AREA = auto()
    RADIO_HOLE = auto()
    RESTRICTION = auto()
    LOOP = auto()
    BALISE = auto()
    CROSSING = auto()
    CLEAR_SIGNAL = auto()
    BORDER = auto()
    STOP_SIGNAL = auto()
    END_OF_AUTHORITY = auto()
    OBSTACLE = auto()
    TRAIN = auto()


class Mark(NamedTuple):
    shape: Shape
    start_m: float
    end_m: float
    label: str


_FEATURES = {
    FeatureKind.LEVEL_BORDER: Shape.BORDER,
    FeatureKind.RBC_BORDER: Shape.BORDER,
    FeatureKind.STATION: Shape.STATION,
    FeatureKind.CONDITION: Shape.AREA,
    FeatureKind.MODE_AREA: Shape.AREA,
}
_STORED = {
    "Level transition": Shape.BORDER,
    "RBC transition": Shape.BORDER,
    "Temporary speed restrictions": Shape.RESTRICTION,
    "Track conditions": Shape.AREA,
    "Mode profile": Shape.AREA,
    "Level crossings": Shape.AREA,
    "Reversing": Shape.AREA,
}


def marks_between(controller: Controller, read_m: Iterable[float], low_m: float, high_m: float) -> list[Mark]:
    """`read_m` are the places where balises were read: one that was injected lies nowhere."""
    marks = [mark for mark in _on_track(controller) if mark.end_m >= low_m and mark.start_m <= high_m]
    read = (Mark(Shape.BALISE, at_m, at_m, "injected balise group") for at_m in read_m)
    for mark in (*_known_on_board(controller), *read):
        is_in_view = mark.end_m >= low_m and mark.start_m <= high_m
        if is_in_view and not any(_is_same(mark, other) for other in marks):
            marks.append(mark)
    return sorted(marks, key=lambda mark: mark.shape.value)


def _is_same(mark: Mark, other: Mark) -> bool:
    shape = Shape.AREA if other.shape is Shape.RADIO_HOLE else other.shape
    return mark.shape is shape and abs(mark.start_m - other.start_m) < _SAME_PLACE_M


def _on_track(controller: Controller) -> Iterator[Mark]:
    track, train = controller.simulation.track, controller.simulation.train
    for kind, start_m, end_m, label in controller.subject.features:
        if kind in _FEATURES:
            yield Mark(_FEATURES[kind], start_m, end_m, label)
    for start_m, end_m, name in track.scenery.tunnels:
        yield Mark(Shape.TUNNEL, start_m, end_m, name or "tunnel")
    for start_m, end_m, name, state in track.scenery.crossings:
        yield Mark(Shape.CROSSING, start_m, end_m, f"{name or 'crossing'}, {state}")
    for start_m, end_m, thing in track.obstacles:
        yield Mark(Shape.OBSTACLE, start_m, end_m, thing.replace("_", " "))
    for start_m, end_m in track.radio_holes:
        yield Mark(Shape.RADIO_HOLE, start_m, end_m, "radio hole")
    for loop in track.loops.values():
        yield Mark(Shape.LOOP, loop.start_m, loop.end_m, "loop")
    for group in track.groups.values():
        yield Mark(Shape.BALISE, group.location_m, group.location_m, group_name(group.identity))
    for at_m, at_stop, name, _ in track.signals:
        yield Mark(Shape.STOP_SIGNAL if at_stop else Shape.CLEAR_SIGNAL, at_m, at_m, name)
    rear_m = train.front_m - train.facing * train.length_m
    yield Mark(Shape.TRAIN, min(rear_m, train.front_m), max(rear_m, train.front_m), "the train")


def _known_on_board(controller: Controller) -> Iterator[Mark]:
    simulation, known = controller.simulation, controller.inspection
    for heading, shape in _STORED.items():
        for text, start_m, end_m in known.stored.get(heading, ()):
            if start_m is not None and isfinite(start_m):
                last_m = end_m if end_m is not None and isfinite(end_m) else start_m
                first_m, last_m = sorted(simulation.on_track_m(at_m) for at_m in (start_m, last_m))
                yield Mark(shape, first_m, last_m, text)
    if known.authority:
        at_m = simulation.on_track_m(known.authority.end_m)
        yield Mark(Shape.END_OF_AUTHORITY, at_m, at_m, "LoA" if known.authority.end_speed_mps else "EoA")
