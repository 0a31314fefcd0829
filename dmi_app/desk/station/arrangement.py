"""Where the parts of the station stand in the room that there is."""

from collections.abc import Collection
from enum import Enum, auto

from PySide6.QtCore import QRect, QSize

MARGIN = 10
_DMI_SHARE = 0.6  # of the height, under the view
_READABLE_DMI = 360  # its height
_NARROWEST_DMI = 1.1  # its width between the two sides, as a multiple of the height that it could have
_LOWEST_VIEW = 100
_SIDE = 290  # the least width of the task, and of the controls
_WIDEST_SIDE = 560


class Part(Enum):
    VIEW = auto()
    DMI = auto()
    TASK = auto()
    CONTROLS = auto()


def arrange(size: QSize, top: int, parts: Collection[Part]) -> dict[Part, QRect]:
    """Notices take `top` from the view, so that the DMI stays under the finger. A part may be elsewhere."""
    width, height = size.width(), size.height()
    has_view, has_sides = Part.VIEW in parts, Part.TASK in parts
    if not has_sides and Part.DMI not in parts:
        return {Part.VIEW: QRect(0, top, width, height - top)}
    margin = MARGIN if has_view or has_sides else 0
    tall = height - top - 2 * margin
    if has_view:
        tall = min(max(round(height * _DMI_SHARE), _READABLE_DMI), tall - _LOWEST_VIEW)
    beside = 2 * (_SIDE + 2 * margin) if has_sides else 0
    if Part.DMI not in parts:
        places = _sides(_dmi(width // 2, height - margin, tall, 0), tall, -margin // 2)
    elif has_sides and width - beside < tall * _NARROWEST_DMI:
        return _in_two_columns(width, height, top, tall, has_view)
    else:
        dmi = _dmi(width // 2, height - margin, tall, width - beside)
        if not has_view:
            dmi.moveTop((top + height - dmi.height()) // 2)
        places = {Part.DMI: dmi, **(_sides(dmi, dmi.height(), 0) if has_sides else {})}
    if has_view:
        places[Part.VIEW] = QRect(0, top, width, min(it.top() for it in places.values()) - margin - top)
    return places


def _dmi(middle: int, bottom: int, tall: int, wide: int) -> QRect:
    """Exactly 4:3, as any other shape would have black bars."""
    unit = max(0, min(tall // 3, wide // 4))
    return QRect(middle - 2 * unit, bottom - 3 * unit, 4 * unit, 3 * unit)


def _sides(dmi: QRect, tall: int, nearer: int) -> dict[Part, QRect]:
    gap, top = MARGIN + nearer, dmi.y() + dmi.height() - tall
    wide = min(dmi.x() - gap - MARGIN, max(_WIDEST_SIDE, tall))
    return {
        Part.TASK: QRect(dmi.x() - gap - wide, top, wide, tall),
        Part.CONTROLS: QRect(dmi.x() + dmi.width() + gap, top, wide, tall),
    }


def _in_two_columns(width: int, height: int, top: int, tall: int, has_view: bool) -> dict[Part, QRect]:
    """Beside the trainer's panels: the view over the DMI, and the task over the controls."""
    bottom = height - MARGIN
    tall = tall if has_view else min(tall, bottom - top - _LOWEST_VIEW - MARGIN)
    dmi = _dmi(0, bottom, tall, width - _SIDE - 3 * MARGIN)
    dmi.moveLeft(MARGIN)
    left, upper = dmi.width() + 2 * MARGIN, top + MARGIN // 2
    wide, lower = width - left - MARGIN, min(dmi.top(), bottom - min(tall, _READABLE_DMI))
    return {
        Part.DMI: dmi,
        Part.VIEW: QRect(MARGIN, upper, dmi.width(), dmi.top() - MARGIN - upper),
        Part.TASK: QRect(left, upper, wide, lower - MARGIN - upper)
        if has_view
        else QRect(MARGIN, upper, width - 2 * MARGIN, lower - MARGIN - upper),
        Part.CONTROLS: QRect(left, lower, wide, bottom - lower),
    }
