"""One frame in the making: things are gathered with their distances, and painted from far to near."""

from collections.abc import Callable, Sequence
from math import inf
from operator import itemgetter
from typing import Any

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPen, QPolygonF

from dmi_app.view.landscape import Landscape
from dmi_app.view.painting.air import Air, Shades, air_in
from dmi_app.view.painting.camera import GROUND_M, NEAREST_M, Camera, Spot
from dmi_app.view.painting.figures import Figure, Sprites
from dmi_app.world.trackside.scenery import Light, ObstacleKind, Platform, Tunnel, Weather

Outline = Sequence[QPointF] | QPolygonF
_DEEP_M = 400
_SMOOTH = QPainter.RenderHint.Antialiasing


class Scene:
    def __init__(
        self,
        painter: QPainter,
        landscape: Landscape,
        camera: Camera,
        air: Air,
        sprites: Sprites,
        stride_m: float,
    ) -> None:
        self.painter, self.landscape, self.camera, self.air = painter, landscape, camera, air
        self.underground, self.stride_m = air_in(Weather(Light.NIGHT, air.fog_m)), stride_m
        self.ratio = painter.device().devicePixelRatioF()
        self.tunnels = landscape.tunnels.between(*camera.reach(inf))
        self.platforms = landscape.platforms.between(*camera.reach(inf))
        self.obstacles = landscape.obstacles.between(*camera.reach(inf))
        buffers = (it for it in self.obstacles if it.kind is ObstacleKind.BUFFER_STOP)
        self.track_ends_m = min((camera.ends_m(it.start_m, it.end_m)[1] for it in buffers), default=inf)
        self._sprites = sprites
        self._things: list[tuple[float, float, Callable[..., None], tuple[Any, ...]]] = []

    @property
    def is_deep_underground(self) -> bool:
        """So far from the way out that no tree can be made out through it."""
        ends_m = (self.camera.ends_m(it.start_m, it.end_m) for it in self.tunnels)
        return any(near_m < NEAREST_M and far_m > _DEEP_M for near_m, far_m in ends_m)

    def in_tunnel(self, location_m: float, margin_m: float = 0.0) -> bool:
        return _is_on(self.tunnels, location_m, margin_m)

    def at_platform(self, location_m: float, margin_m: float = 0.0) -> bool:
        return _is_on(self.platforms, location_m, margin_m)

    def air_at(self, location_m: float) -> Air:
        return self.underground if self.tunnels and self.in_tunnel(location_m) else self.air

    def spot_of(self, location_m: float) -> Spot | None:
        distance_m = self.camera.distance_m(location_m)
        return self.camera.at(distance_m) if NEAREST_M <= distance_m < self.camera.sight_m else None

    def later(self, spot: Spot, paint: Callable[..., None], *arguments: Any) -> None:
        """Of things at one distance, the first is painted first."""
        distance_m, _, y, scale, crest_y = spot
        is_behind_crest = y - GROUND_M * scale > crest_y + 0.5
        self._things.append((-distance_m, crest_y if is_behind_crest else inf, paint, arguments))

    def put(
        self, figure: Figure, spot: Spot, right_m: float, up_m: float, shades: Shades, size: float = 1.0
    ) -> None:
        x, scale = spot.x + right_m * spot.scale, spot.scale * size
        if x + figure.right * scale > 0 and x + figure.left * scale < self.camera.width:
            y = spot.y - up_m * spot.scale
            self.later(spot, self._sprites.stamp, self.painter, figure, x, y, scale, self.ratio, shades)

    def put_post(self, spot: Spot, right_m: float, high_m: float, width_m: float, colour: QColor) -> None:
        _, x, y, scale, _ = spot
        post = QRectF(x + (right_m - width_m / 2) * scale, y - high_m * scale, width_m * scale, 0)
        post.setBottom(y - GROUND_M * scale)
        self.later(spot, self.painter.fillRect, post, colour)

    def paint_things(self) -> None:
        painter = self.painter
        for _, crest_y, paint, arguments in sorted(self._things, key=itemgetter(0)):
            if crest_y == inf:
                paint(*arguments)
            else:
                painter.setClipRect(0, 0, self.camera.width, max(0, round(crest_y)))
                paint(*arguments)
                painter.setClipping(False)
        self._things.clear()

    def fill(self, corners: Outline, paint: QColor | QLinearGradient) -> None:
        self.painter.setBrush(paint)
        self.painter.drawPolygon(corners)

    def trace(self, corners: Outline, colour: QColor) -> None:
        """A smooth line, one pixel wide."""
        self.painter.setPen(QPen(colour, 0))
        self.painter.drawPolyline(corners)
        self.painter.setPen(Qt.PenStyle.NoPen)

    def fill_roughly(self, corners: Outline, paint: QColor | QLinearGradient) -> None:
        """For shapes that must meet without a seam, and long flat edges, which take Qt 1 ms to smooth."""
        self.painter.setRenderHint(_SMOOTH, False)
        self.fill(corners, paint)
        self.painter.setRenderHint(_SMOOTH)

    def fill_broad(self, corners: Outline, colour: QColor) -> None:
        """For a shape that may grow by half a pixel. A smooth outline costs a third of a smooth fill."""
        outline = QPolygonF(corners)
        self.fill_roughly(outline, colour)
        self.trace(outline, colour)


def _is_on(stretches: Sequence[Tunnel | Platform], location_m: float, margin_m: float) -> bool:
    for start_m, end_m, _ in stretches:  # noqa: SIM110 (a generator costs three times as much)
        if start_m - margin_m < location_m < end_m + margin_m:
            return True
    return False


def by_distance(spots: Sequence[Spot], up_m: float, colour_at: Callable[[float], QColor]) -> QLinearGradient:
    """Paint for a level surface along the track: the farther a part of it, the higher it is on the screen."""
    rows: list[tuple[float, float]] = []
    for distance_m, _, y, scale, crest_y in spots:
        y = min(y - up_m * scale, crest_y)
        if not rows or y < rows[-1][0]:
            rows.append((y, distance_m))
    top, span = rows[-1][0], max(rows[0][0] - rows[-1][0], 1.0)
    paint = QLinearGradient(0, top, 0, top + span)
    for y, distance_m in rows:
        paint.setColorAt((y - top) / span, colour_at(distance_m))
    return paint
