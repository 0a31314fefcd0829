"""Where the parts of the station stand in the room that there is."""

from collections.abc import Collection
from enum import Enum, auto

from PySide6.QtCore import QRect, QSize

MARGIN = 10
_DMI_SHARE, _DMI_EXTRA = 0.5, 72  # its height under the view: this share of the station's, and these pixels
_READABLE_DMI = 360  # its height
_NARROWEST_DMI = 1.1  # its width between the two sides, as a multiple of the height that it could have
_LOWEST_VIEW = 100
_SIDE = 290  # the least width of the task, and of the controls
_WIDEST_SIDE = 700
_LOWEST_CONTROLS = 430  # with buttons for a finger
_NARROWEST_PAIR, _LOWEST_TASK, _CONTROLS_SHARE = 860, 200, 0.22  # with two DMIs
_TO_READ_IN = 315  # the height of a task side that has much to say, above two DMIs
_NARROWEST_PAPER = 170
_CLEAR_OF_THE_TRACK, _BEYOND_THE_SIGNALS = 0.42, 0.66  # of the view's width, from its left


class Part(Enum):
    VIEW = auto()
    DMI = auto()
    TASK = auto()
    CONTROLS = auto()
    PHONE = auto()  # over the controls, while it is open
    PAPERS = (
        auto()
    )  # over a corner of the view, while there are any. Their place is the most that they may take.


def arrange(
    size: QSize, top: int, parts: Collection[Part], captions: int = 0, is_reading: bool = False
) -> dict[Part, QRect]:
    """Notices take `top` from the view, so that the DMI stays under the finger. A part may be elsewhere.

    With the height of their `captions`, the place of the DMI is for two of them side by side.
    These give way while the user `is_reading` a briefing, a result or a list.
    """
    places = _with_two_dmis(size, top, parts, captions) if captions else _fixed_parts(size, top, parts)
    if captions and is_reading and Part.TASK in parts:
        _make_room_for_reading(places, captions)
    if Part.PHONE in parts:
        _make_room_for_phone(places, top, Part.VIEW in parts)
    if Part.PAPERS in parts:
        _make_room_for_papers(places, Part.VIEW in parts)
    return places


def _make_room_for_reading(places: dict[Part, QRect], captions: int) -> None:
    """The task takes the width of both DMIs, and some of their height. The controls stay."""
    task, view, pair = places[Part.TASK], places[Part.VIEW], places[Part.DMI]
    if places[Part.CONTROLS].x() < pair.right():  # too narrow: they are beside the task
        return
    task.setRight(pair.right())
    view.setLeft(task.right() + 1 + MARGIN)
    task.setHeight(max(task.height(), min(_TO_READ_IN, (pair.bottom() - task.top()) // 2)))
    lower = QRect(pair)
    lower.setTop(task.bottom() + 1 + MARGIN)
    places[Part.DMI] = _pair_in(lower, captions)


def _make_room_for_phone(places: dict[Part, QRect], top: int, has_view: bool) -> None:
    """It has the controls' whole column. A task that stood there moves beside the view."""
    phone = places[Part.PHONE] = QRect(places[Part.CONTROLS])
    task, view = places[Part.TASK], places[Part.VIEW]
    if task.x() != phone.x():
        phone.setTop(top)
        phone.setRight(phone.right() + MARGIN)
        if has_view and view.x() > task.right():  # above two DMIs
            view.setRight(phone.x() - 1)
        elif has_view:
            phone.setLeft(max(phone.x(), round(view.width() * _BEYOND_THE_SIGNALS)))
    elif has_view:
        phone.setTop(task.top())
        task.setRect(view.x(), view.y(), (view.width() - MARGIN) // 2, view.height())
        view.setLeft(task.right() + 1 + MARGIN)
    else:
        task.setHeight(min(task.height(), phone.height() // 2))
        phone.setTop(task.bottom() + 1 + MARGIN)


def _make_room_for_papers(places: dict[Part, QRect], has_view: bool) -> None:
    """Left of the track, as signals and markers stand on its right; or at the foot of a narrow view."""
    task, view = places[Part.TASK], places[Part.VIEW]
    if has_view:
        left = max(view.x(), task.x()) if task.top() > view.bottom() else view.x()
        right = view.x() + round(view.width() * _CLEAR_OF_THE_TRACK)
        wide = min(task.width(), right - left)
        foot = view.adjusted(0, view.height() * 3 // 4, 0, 0)
        places[Part.PAPERS] = QRect(left, view.y(), wide, view.height()) if wide >= _NARROWEST_PAPER else foot
    else:
        places[Part.PAPERS] = QRect(task.x(), task.y(), task.width(), task.height() // 3)
        task.setTop(places[Part.PAPERS].bottom() + 1 + MARGIN)


def _fixed_parts(size: QSize, top: int, parts: Collection[Part]) -> dict[Part, QRect]:
    room = QRect(0, top, size.width(), size.height() - top)
    if set(parts) == {Part.VIEW}:
        return {Part.VIEW: room}
    if set(parts) == {Part.DMI}:
        return {Part.DMI: _dmi_in(room)}
    inner = room.adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
    tall = max(round(size.height() * _DMI_SHARE) + _DMI_EXTRA, _READABLE_DMI)
    under_view = inner.adjusted(0, max(_LOWEST_VIEW, inner.height() - tall), 0, 0)
    desk = under_view if Part.VIEW in parts else inner
    between_sides = desk.adjusted(_SIDE + MARGIN, 0, -_SIDE - MARGIN, 0)
    if Part.TASK not in parts:
        places = {Part.DMI: _dmi_in(desk)}
    elif Part.DMI not in parts:
        places = _sides(desk, desk.x() + (desk.width() + MARGIN) // 2, -MARGIN)
    elif between_sides.width() >= under_view.height() * _NARROWEST_DMI:
        dmi = _dmi_in(between_sides)
        places = {Part.DMI: dmi, **_sides(desk, dmi.x(), dmi.width())}
    else:
        return _in_two_columns(inner, under_view, Part.VIEW in parts)
    return {**places, Part.VIEW: QRect(0, top, room.width(), desk.top() - MARGIN - top)}


def _with_two_dmis(size: QSize, top: int, parts: Collection[Part], captions: int) -> dict[Part, QRect]:
    """They stand below, as large as can be. The controls are beside them, or above if it is narrow."""
    inner = QRect(0, top, size.width(), size.height() - top).adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
    above = _LOWEST_TASK + MARGIN if len(parts) > 1 else 0
    side = max(_SIDE, round(inner.width() * _CONTROLS_SHARE)) + MARGIN if Part.CONTROLS in parts else 0
    is_narrow = inner.width() - side < _NARROWEST_PAIR
    room = inner.adjusted(0, above, 0 if is_narrow else -side, 0)
    pair = _pair_in(room, captions)
    if above:
        pair.moveBottom(inner.bottom())
    upper = QRect(inner.x(), inner.y(), inner.width(), pair.top() - MARGIN - inner.y())
    if not side:
        return {Part.DMI: pair, Part.VIEW: upper}
    task, view = QRect(upper), QRect(upper)
    if is_narrow:
        controls = upper.adjusted(upper.width() - side + MARGIN, 0, 0, 0)
        task.setRight(controls.x() - MARGIN - 1)
        view.setRect(task.x(), task.y(), task.width(), 0)
        if Part.VIEW in parts and upper.height() >= _LOWEST_VIEW + _LOWEST_TASK:
            view.setHeight(max(_LOWEST_VIEW, upper.height() * 2 // 5))
            task.setTop(view.bottom() + 1 + MARGIN)
    else:
        pair.moveLeft(inner.x())
        controls = inner.adjusted(pair.width() + MARGIN, pair.top() - inner.y(), 0, 0)
        if Part.VIEW in parts:
            task.setWidth((pair.width() - MARGIN) // 2)
            view.setLeft(task.right() + 1 + MARGIN)
    return {Part.DMI: pair, Part.VIEW: view, Part.TASK: task, Part.CONTROLS: controls}


def _pair_in(room: QRect, captions: int) -> QRect:
    cab = _dmi_in(QRect(0, 0, (room.width() - MARGIN) // 2, room.height() - captions))
    pair = QRect(0, 0, 2 * cab.width() + MARGIN, cab.height() + captions)
    pair.moveCenter(room.center())
    return pair


def _dmi_in(room: QRect) -> QRect:
    """Exactly 4:3, as any other shape would have black bars."""
    unit = max(0, min(room.height() // 3, room.width() // 4))
    left, top = (room.width() - 4 * unit) // 2, (room.height() - 3 * unit) // 2
    return QRect(room.x() + left, room.y() + top, 4 * unit, 3 * unit)


def _sides(desk: QRect, middle_x: int, middle_width: int) -> dict[Part, QRect]:
    wide = min(middle_x - MARGIN - desk.x(), max(_WIDEST_SIDE, desk.height()))
    return {
        Part.TASK: QRect(middle_x - MARGIN - wide, desk.y(), wide, desk.height()),
        Part.CONTROLS: QRect(middle_x + middle_width + MARGIN, desk.y(), wide, desk.height()),
    }


def _in_two_columns(inner: QRect, desk: QRect, has_view: bool) -> dict[Part, QRect]:
    """Beside the trainer's panels: the view over the DMI, and the task over the controls."""
    dmi = _dmi_in((desk if has_view else inner).adjusted(0, 0, -_SIDE - MARGIN, 0))
    dmi.moveLeft(inner.x())
    controls = desk.adjusted(dmi.width() + MARGIN, 0, 0, 0)
    if has_view:
        dmi.moveBottom(inner.bottom())
        controls.setTop(max(desk.top(), min(dmi.top(), inner.bottom() + 1 - _LOWEST_CONTROLS)))
    return {
        Part.DMI: dmi,
        Part.VIEW: QRect(inner.x(), inner.y(), dmi.width(), dmi.top() - MARGIN - inner.y()),
        Part.TASK: QRect(controls.x(), inner.y(), controls.width(), controls.top() - MARGIN - inner.y()),
        Part.CONTROLS: controls,
    }
