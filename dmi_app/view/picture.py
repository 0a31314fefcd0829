"""One picture of the line from the cab."""

from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QImage, QPainter

from dmi_app.view.landscape import Landscape
from dmi_app.view.overlay import Unseen, paint_overlay
from dmi_app.view.painting.air import SIGHT_M, air_in
from dmi_app.view.painting.camera import Camera
from dmi_app.view.painting.figures import Sprites
from dmi_app.view.painting.scene import Scene
from dmi_app.view.things.countryside import put_countryside
from dmi_app.view.things.crossings import paint_crossings
from dmi_app.view.things.ground import paint_ground, put_balises
from dmi_app.view.things.obstacles import put_obstacles
from dmi_app.view.things.overhead import put_overhead_line
from dmi_app.view.things.platforms import paint_platforms
from dmi_app.view.things.signs import put_signs
from dmi_app.view.things.sky import paint_sky
from dmi_app.view.things.tunnels import put_tunnels

_SPRITES = Sprites()


class Outlook(NamedTuple):
    landscape: Landscape
    front_m: float
    facing: int = 1
    unseen: tuple[Unseen, ...] = ()

    def paint(self, painter: QPainter, size: QSize, stride_m: float = 0.0) -> None:
        """`stride_m` is how far the train runs from one frame to the next."""
        air = air_in(self.landscape.track.weather)
        scene = Scene(painter, self.landscape, self._camera(size, air.sight_m), air, _SPRITES, stride_m)
        painter.setRenderHints(QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform)
        painter.setPen(Qt.PenStyle.NoPen)
        paint_sky(scene)
        paint_ground(scene)
        paint_crossings(scene)
        paint_platforms(scene)
        if not scene.is_deep_underground:
            put_countryside(scene)
        for put in (put_tunnels, put_overhead_line, put_balises, put_signs, put_obstacles):
            put(scene)
        scene.paint_things()
        if self.unseen:
            paint_overlay(painter, self._camera(size, SIGHT_M) if air.fog_m else scene.camera, self.unseen)

    def image(self, size: QSize) -> QImage:
        image = QImage(size, QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            self.paint(painter, size)
        return image

    def _camera(self, size: QSize, sight_m: float) -> Camera:
        return Camera(self.landscape, self.front_m, self.facing, size.width(), size.height(), sight_m)
