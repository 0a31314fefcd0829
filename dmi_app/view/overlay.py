"""Draws what cannot be seen into the view, for trainers and reviews. Neither fog nor a hill hides it."""

from collections.abc import Sequence
from enum import Enum
from math import inf
from typing import NamedTuple

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from dmi_app.view.painting.air import SIGHT_M
from dmi_app.view.painting.camera import EYE_BEHIND_FRONT_M, HORIZON, Camera, Spot, edge
from dmi_app.words import ENGLISH, _, joined, translate

_HALF_M, _HIGH_M = 2.1, 4.8  # of a gate over the track
_LEAST_HALF = 4  # pixels
_NEAREST_BAND_M = 6
_INK = QColor("#f2f5f7")


class Meaning(Enum):
    """With its colour."""

    END_OF_AUTHORITY = "#ff4d42"
    SUPERVISED_LOCATION = "#ff6fd8"
    BRAKING = "#ffd21f"
    LINKING = "#3fe0c5"
    MISSING_GROUP = "#ff8a1f"
    RADIO_HOLE = "#b48cff"
    BORDER = "#4db2ff"


class Unseen(NamedTuple):
    """A point has the same start and end, and is drawn as a gate. A stretch also colours the track."""

    meaning: Meaning
    start_m: float
    end_m: float
    label: str
    language: str = ENGLISH


def paint_overlay(painter: QPainter, camera: Camera, unseen: Sequence[Unseen]) -> None:
    """The camera must see as far as in clear air."""
    ends = ((camera.ends_m(it.start_m, it.end_m), it) for it in unseen)
    ahead = sorted((it for it in ends if it[0][1] > EYE_BEHIND_FRONT_M), key=lambda it: it[0])
    row = painter.fontMetrics().height() + 6
    rows = max(1, int((camera.height * HORIZON - 4) / (row + 2)) - 1)
    # The end of authority keeps its label, however much lies before it.
    labelled = sorted(ahead, key=lambda it: it[1].meaning is not Meaning.END_OF_AUTHORITY)[:rows]
    top = 6.0
    for (near_m, far_m), thing in reversed(ahead):
        colour = QColor(thing.meaning.value)
        if far_m > near_m:
            _paint_band(painter, camera.along(max(near_m, _NEAREST_BAND_M), far_m), colour)
        is_under_train = near_m <= EYE_BEHIND_FRONT_M
        gate_m = far_m if is_under_train else near_m
        corner = _paint_gate(painter, camera.at(min(gate_m, SIGHT_M)), colour, gate_m <= SIGHT_M)
        if ((near_m, far_m), thing) in labelled:
            distance = _in_words(gate_m - EYE_BEHIND_FRONT_M)
            if is_under_train:
                text = _("$what, for $distance more", what=thing.label, distance=distance)
            else:
                text = joined((thing.label, distance), "   ")
            corner.setY(corner.y() if gate_m <= SIGHT_M else 0)  # so no line leads to it
            _paint_label(
                painter, camera, translate(text, thing.language), corner, QRectF(0, top, 0, row), colour
            )
            top += row + 2


def _in_words(distance_m: float) -> str:
    if distance_m >= 995:
        return f"{distance_m / 1000:.1f} km"
    return f"{round(distance_m, -1 if distance_m > 100 else 0):.0f} m"


def _paint_band(painter: QPainter, spots: list[Spot], colour: QColor) -> None:
    spots = [spot._replace(crest_y=inf) for spot in spots]
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_faint(colour, 90))
    painter.drawPolygon(edge(spots, -_HALF_M, 0) + edge(spots, _HALF_M, 0)[::-1])


def _paint_gate(painter: QPainter, spot: Spot, colour: QColor, is_in_sight: bool) -> QPointF:
    """Returns its upper left corner."""
    scale = max(spot.scale, _LEAST_HALF / _HALF_M)
    gate = QRectF(spot.x - _HALF_M * scale, spot.y - _HIGH_M * scale, 2 * _HALF_M * scale, _HIGH_M * scale)
    if is_in_sight:
        bar = max(1.0, 0.07 * scale)
        painter.fillRect(gate, _faint(colour, 36))
        for x in (gate.left(), gate.right() - bar):
            painter.fillRect(QRectF(x, gate.top(), bar, gate.height()), colour)
        for y in (gate.top(), gate.bottom() - bar):
            painter.fillRect(QRectF(gate.left(), y, gate.width(), bar), colour)
    return gate.topLeft()


def _paint_label(
    painter: QPainter, camera: Camera, text: str, corner: QPointF, row: QRectF, colour: QColor
) -> None:
    """To the left of its gate, and so clear of the signals."""
    width = painter.fontMetrics().horizontalAdvance(text) + 22
    right = round(min(max(corner.x(), width + 30), camera.width - 30))
    label = QRectF(right - width, row.top(), width, row.height())
    if corner.y() > label.bottom():
        painter.setPen(QPen(_faint(colour, 200), 0))
        painter.drawLine(QLineF(QPointF(right - 0.5, label.bottom()), corner))
    painter.fillRect(label, QColor(14, 20, 28, 215))
    painter.fillRect(QRectF(right - 4, label.top(), 4, label.height()), colour)
    painter.setPen(_INK)
    painter.drawText(label.adjusted(0, 0, -4, 0), Qt.AlignmentFlag.AlignCenter, text)


def _faint(colour: QColor, alpha: int) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), alpha)
