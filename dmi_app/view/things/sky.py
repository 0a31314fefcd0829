"""The sky and the far hills. They turn with the train, and come no nearer."""

from collections.abc import Iterator
from functools import lru_cache
from math import ceil, sin, tau
from random import Random

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QLinearGradient, QPainter, QPainterPath

from dmi_app.view.painting.air import MOODS
from dmi_app.view.painting.scene import Scene
from dmi_app.world.trackside.scenery import Light

_AROUND = 2.4  # the panorama repeats after this angle; all its measures are in focal lengths
_HIGH = 0.2
_WAVES = ((2, 0.45), (5, 0.3), (9, 0.16), (17, 0.08), (31, 0.035))  # how many fit round, and their height
_RIDGE_HEIGHTS = (0.046, 0.028, 0.012)
_RIDGES = {  # far to near, and the plain before them
    Light.DAY: ("#b9d0e0", "#a6c3cc", "#a0bcb4", "#aec6b5"),
    Light.DUSK: ("#b98e96", "#8f7289", "#74637a", "#7c6f76"),
    Light.NIGHT: ("#141e36", "#0e172a", "#0a111f", "#090f1c"),
}
_CLOUDS = {Light.DAY: "#8cffffff", Light.DUSK: "#59ffc4a8", Light.NIGHT: "#14aab8dd"}
_CLOUD_COUNT, _STAR_COUNT = 13, 260


def paint_sky(scene: Scene) -> None:
    painter, camera, air = scene.painter, scene.camera, scene.air
    ground_y = ceil(min(camera.far_y, camera.height)) + 1
    if air.fog_m:
        painter.fillRect(0, 0, camera.width, ground_y, air.haze)
        return
    panorama = _panorama(air.light, camera.focal, scene.ratio)
    size = panorama.deviceIndependentSize()
    horizon_y = round(camera.horizon_y)
    top = horizon_y - size.height()
    if top > 0:
        painter.fillRect(0, 0, camera.width, ceil(top), QColor(air.mood.zenith))
    if ground_y > horizon_y:
        painter.fillRect(0, horizon_y, camera.width, ground_y - horizon_y, QColor(_RIDGES[air.light][-1]))
    turned = camera.heading + (_AROUND / 2 if camera.facing < 0 else 0)
    x = round(camera.width / 2 - turned * camera.focal) % size.width() - size.width()
    while x < camera.width:
        painter.drawImage(QPointF(x, top), panorama)
        x += size.width()


@lru_cache(maxsize=2)
def _panorama(light: Light, focal: float, ratio: float) -> QImage:
    width, height = ceil(_AROUND * focal * ratio), ceil(_HIGH * focal * ratio)
    image = QImage(width, height, QImage.Format.Format_RGB32)
    chance = Random(4)
    with QPainter(image) as painter:
        sky = QLinearGradient(0, 0, 0, height * 0.86)
        sky.setColorAt(0, QColor(MOODS[light].zenith))
        sky.setColorAt(1, QColor(MOODS[light].horizon))
        painter.fillRect(image.rect(), sky)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.translate(0, height)
        painter.scale(width / _AROUND, -width / _AROUND)
        for cloud in _clouds(chance):
            painter.fillPath(cloud, QColor(_CLOUDS[light]))
        for ridge_height, colour in zip(_RIDGE_HEIGHTS, _RIDGES[light], strict=False):
            painter.setBrush(QColor(colour))
            painter.drawPolygon(_ridge(chance, ridge_height))
        for _ in range(_STAR_COUNT if light is Light.NIGHT else 0):
            painter.setBrush(QColor(215, 225, 255, chance.randint(40, 190)))
            place = QPointF(chance.uniform(0, _AROUND), chance.uniform(0.07, _HIGH))
            painter.drawEllipse(place, 0.0007, 0.0007)
    image.setDevicePixelRatio(ratio)
    return image


def _clouds(chance: Random) -> Iterator[QPainterPath]:
    for number in range(_CLOUD_COUNT):
        low = chance.uniform(0.062, 0.135)
        length, left = low * chance.uniform(0.6, 1.1), (number + chance.random() / 4) * _AROUND / _CLOUD_COUNT
        cloud, thick = QPainterPath(), length / 10
        cloud.setFillRule(Qt.FillRule.WindingFill)
        for layer, share in enumerate((1.0, 0.6, 0.28)):
            left += length * chance.uniform(0.1, 0.22) * bool(layer)
            part = QRectF(left, low + layer * thick * 0.45, length * share, thick * (1 + layer * 0.2))
            cloud.addRoundedRect(part, part.height() / 2, part.height() / 2)
        yield cloud


def _ridge(chance: Random, height: float, corners: int = 120) -> list[QPointF]:
    waves = [(count, share, chance.uniform(0, tau)) for count, share in _WAVES]
    crest = [
        QPointF(
            _AROUND * step / corners,
            height
            * (0.8 + 0.6 * sum(share * sin(tau * n * step / corners + turn) for n, share, turn in waves)),
        )
        for step in range(corners + 1)
    ]
    return [QPointF(0, -0.01), *crest, QPointF(_AROUND, -0.01)]
