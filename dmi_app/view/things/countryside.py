"""Trees, hedges and farms. They follow from the location alone, so a place always looks the same."""

from functools import cache, lru_cache
from math import ceil, cos, dist, floor, sin, sqrt, tau
from random import Random
from typing import NamedTuple

from PySide6.QtGui import QPainterPath

from dmi_app.view.painting.camera import GROUND_M
from dmi_app.view.painting.figures import Figure, box, disc, polygon
from dmi_app.view.painting.scene import Scene

_TRUNK, _CORNERS = "#6b5440", 36
_GREENS = (("#4c7d47", "#649a52"), ("#5b8a45", "#7aa855"), ("#3f6f4a", "#548857"), ("#7d9444", "#9db354"))
_PINE = ("#2f5d47", "#3f7554")
_CLEAR_OF_TUNNELS_M, _CLEAR_OF_ROADS_M = 15, 25


class _Belt(NamedTuple):
    """Land at some distance from the track, divided into plots."""

    plot_m: float
    seen_m: float
    nearest_m: float
    farthest_m: float


class _Plant(NamedTuple):
    location_m: float
    right_m: float
    figure: Figure
    size: float


_HEDGES, _TREES, _WOODS = _Belt(36, 170, 7.5, 10), _Belt(50, 600, 21, 75), _Belt(130, 1300, 130, 520)


def put_countryside(scene: Scene) -> None:
    camera, land = scene.camera, scene.air.land
    roads = scene.landscape.crossings.between(*camera.reach(_TREES.seen_m, _CLEAR_OF_ROADS_M))
    for belt in (_HEDGES, _TREES, _WOODS):
        low_m, high_m = camera.reach(belt.seen_m)
        for plot in range(floor(low_m / belt.plot_m), ceil(high_m / belt.plot_m)):
            for location_m, right_m, figure, size in _plants(belt, plot):
                distance_m = camera.distance_m(location_m)
                if not 5 < distance_m < min(belt.seen_m, camera.sight_m):
                    continue
                if scene.tunnels and scene.in_tunnel(location_m, _CLEAR_OF_TUNNELS_M):
                    continue
                if scene.platforms and -24 < right_m < 0 and scene.at_platform(location_m, 10):
                    continue
                if roads and any(abs(it.start_m - location_m) < _CLEAR_OF_ROADS_M for it in roads):
                    continue
                if distance_m > 0.75 * belt.seen_m:  # it grows into sight, and so does not just appear
                    size *= 4 * (1.001 - distance_m / belt.seen_m)
                spot = camera.at(distance_m)
                scene.put(figure, spot, right_m * camera.facing, GROUND_M, land(distance_m), size)


@lru_cache(maxsize=512)
def _plants(belt: _Belt, plot: int) -> list[_Plant]:
    chance, plants = Random(f"{belt.plot_m} {plot}"), []
    for side in (-1, 1):
        at_m = (plot + chance.random()) * belt.plot_m
        wooded = 0.5 + 0.3 * sin(at_m / 410 + side) + 0.2 * sin(at_m / 1130 - 2 * side)
        if chance.random() < (0.4 if belt is _HEDGES else 0.3 + 0.65 * wooded):
            right_m = side * (belt.nearest_m + (belt.farthest_m - belt.nearest_m) * chance.random() ** 1.5)
            figure = chance.choice(_figures()[belt])
            plants.append(_Plant(at_m, right_m + side * figure.right / 2, figure, chance.uniform(0.8, 1.2)))
    return plants


@cache
def trees_on_hill() -> list[tuple[Figure, float, float]]:
    """Round a tunnel's portal: each with how far to the right and how high it stands."""
    *_, mixed, pines = _figures()[_TREES]
    return [(pines, -52, 17), (mixed, 60, 21), (pines, 14, 27), (mixed, -23, 3), (pines, 27, 1)]


@cache
def _figures() -> dict[_Belt, list[Figure]]:
    trees = [*(_round_tree(*greens) for greens in _GREENS), _pine(), _poplar(*_GREENS[1])]
    chance = Random(3)

    def grove(count: int, half_m: float, among: list[Figure]) -> Figure:
        places = [(2 * (index + chance.random()) / count - 1) * half_m for index in range(count)]
        chance.shuffle(places)
        grown = (chance.choice(among).moved(x, 0, chance.uniform(0.75, 1.25)) for x in places)
        return Figure(*(layer for tree in grown for layer in tree))

    farm = Figure(*trees[0].moved(-11), *trees[5].moved(19), *_house().moved(0), *_house().moved(11, 0, 0.7))
    return {
        _HEDGES: [_bush(*greens) for greens in _GREENS[:3]],
        _TREES: [*trees, grove(2, 5, trees[:4]), grove(2, 5, trees[2:5]), grove(3, 7, trees[4:5])],
        _WOODS: [grove(14, 45, trees[:4]), grove(18, 50, trees[2:5]), grove(7, 25, trees[5:]), farm],
    }


def _round_tree(dark: str, light: str) -> Figure:
    return Figure(
        (_TRUNK, box(-0.25, 0, 0.25, 3.5)),
        (dark, _lobes((0, 5.2), (0, 6.2, 3.0), (1.7, 4.5, 2.2), (-1.8, 4.4, 2.1))),
        (light, _lobes((-1.4, 5.6), (-0.6, 6.7, 2.25), (-2.1, 4.8, 1.55))),
    )


def _lobes(inside: tuple[float, float], *discs: tuple[float, float, float]) -> QPainterPath:
    """The outline of overlapping discs, as seen from a point inside them all."""
    corners = []
    for step in range(_CORNERS):
        across, up, reach = cos(tau * step / _CORNERS), sin(tau * step / _CORNERS), 0.0
        for x, y, radius in discs:
            along = (x - inside[0]) * across + (y - inside[1]) * up
            reach = max(reach, along + sqrt(radius**2 - dist(inside, (x, y)) ** 2 + along**2))
        corners.append((inside[0] + reach * across, inside[1] + reach * up))
    return polygon(*corners)


def _poplar(dark: str, light: str) -> Figure:
    return Figure(
        (_TRUNK, box(-0.2, 0, 0.2, 3)),
        (dark, disc(0, 7.5, 1.7, 6)),
        (light, disc(-0.45, 8, 1.15, 5)),
    )


def _pine() -> Figure:
    half = ((0, 11.5), (1.6, 8), (0.9, 8), (2.3, 4.8), (1.5, 4.8), (3, 1.5), (0, 1.5))
    other = [(-x, y) for x, y in half]
    return Figure(
        (_TRUNK, box(-0.22, 0, 0.22, 2)),
        (_PINE[0], polygon(*half, *other[::-1])),
        (_PINE[1], polygon(*other)),
    )


def _bush(dark: str, light: str) -> Figure:
    above = box(-3, 0, 3, 3)
    return Figure(
        (dark, _lobes((0.6, 0.3), (0.1, 0.45, 1.0), (1.05, 0.2, 0.7)) & above),
        (light, _lobes((-0.7, 0.25), (-0.7, 0.25, 0.8)) & above),
    )


def _house() -> Figure:
    return Figure(
        ("#efe6d5", polygon((-6, 0), (6, 0), (6, 3.4), (-6, 3.4))),
        ("#b4573f", polygon((-6.6, 3.3), (6.6, 3.3), (5, 6.6), (-5, 6.6))),
        *(("#55626e", box(x, 1.2, x + 1.3, 2.5)) for x in (-4.4, -0.65, 3.1)),
    )
