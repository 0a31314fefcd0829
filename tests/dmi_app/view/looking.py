"""Looks at the painted view. The geometry is that of docs/view.md, worked out here on its own."""

import numpy as np
from PySide6.QtGui import QColor, QImage

from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.view.widget import SIZE, ViewWidget
from dmi_app.world.trackside.scenery import Scenery
from dmi_app.world.trackside.track import Track

FOCAL, MIDDLE_X, HORIZON_Y = 1100, 640, 176
EYE_M, EYE_BEHIND_M = 3, 3
RED, GREEN, YELLOW, BLUE = "#ff2a1f", "#19e868", "#ffd500", "#0b47a8"


def track_with(*fixtures, signals=(), gradients=(), weather=None):
    track = Track()
    track.set_scenery(Scenery().with_fixtures(fixtures))
    track.set_gradients(gradients)
    track.signals, track.weather = list(signals), weather or track.weather
    return track


def look(track, front_m=0.0, facing=1, size=SIZE, unseen=()):
    view = ViewWidget()
    view.setFixedSize(size)
    view.jump_to(Outlook(Landscape(track), front_m, facing, unseen))
    return pixels(view.grab().toImage())


def pixels(image):
    """Rows of red, green and blue."""
    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), image.width(), 4)
    return rows[..., :3].astype(int)


def place(ahead_m, right_m, up_m):
    scale = FOCAL / (ahead_m + EYE_BEHIND_M)
    return MIDDLE_X + right_m * scale, HORIZON_Y + (EYE_M - up_m) * scale


def on_head(ahead_m, above_middle_m=0.0, shift_m=0.0, rise_m=0.0):
    """A point on a signal's head or a marker."""
    growth = min(1 + (ahead_m + EYE_BEHIND_M) / 120, 4)
    return place(ahead_m, 2.2 + 0.75 * growth + shift_m, 3.9 + above_middle_m * growth + rise_m)


def coloured(picture, colour, tolerance=25):
    return np.abs(picture - QColor(colour).getRgb()[:3]).max(axis=2) <= tolerance


def changed(one, other, by=0):
    return np.abs(one - other).max(axis=2) > by


def middle(mask):
    rows, columns = np.nonzero(mask)
    assert len(rows), "nothing of the kind is painted"
    return (columns.min() + columns.max() + 1) / 2, (rows.min() + rows.max() + 1) / 2


def width(mask):
    return int(mask.any(axis=0).sum())
