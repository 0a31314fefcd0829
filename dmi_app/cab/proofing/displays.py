"""Displays that between them show each of the cab's words in each of its places."""

from collections.abc import Iterable, Iterator

from dmi_app.cab.painting import labels
from dmi_app.cab.windows.frame_and_menus import MENUS, VALIDATED_BY
from obu_core.controls import Button, ButtonState, Choice, EntryField, Field, Item, Keyboard, Window, WindowId
from obu_core.screen import AcknowledgementArea, Display, Text, TextKind
from obu_core.terms import Mode

_LIT = Display(lit=True, mode=Mode.SB)
_DIGITS = "88888888"  # a full line of typed data (5.1.5)
_TRAIN_DATA = (
    Field.TRAIN_CATEGORY,
    Field.LENGTH,
    Field.BRAKE_PERCENTAGE,
    Field.MAX_SPEED,
    Field.AXLE_LOAD,
    Field.AIRTIGHT,
    Field.LOADING_GAUGE,
)
# Each entry window, with its fields and the buttons beside Close.
_ENTRIES: tuple[tuple[WindowId, tuple[Field, ...], tuple[Button, ...]], ...] = (
    (WindowId.DRIVER_ID, (Field.DRIVER_ID,), (Button.TRAIN_RUNNING_NUMBER, Button.SETTINGS)),
    (WindowId.TRAIN_RUNNING_NUMBER, (Field.TRAIN_RUNNING_NUMBER,), ()),
    (WindowId.LEVEL, (Field.LEVEL,), ()),
    (WindowId.RADIO_NETWORK, (Field.RADIO_NETWORK,), ()),
    (WindowId.LANGUAGE, (Field.LANGUAGE,), ()),
    (WindowId.VOLUME, (Field.VOLUME,), ()),
    (WindowId.BRIGHTNESS, (Field.BRIGHTNESS,), ()),
    (WindowId.ADHESION, (Field.ADHESION,), ()),
    (WindowId.TRAIN_DATA, _TRAIN_DATA, (Button.SELECT_TYPE,)),
    (WindowId.TRAIN_DATA, (Field.TRAIN_TYPE,), (Button.ENTER_DATA,)),
    (WindowId.RBC_DATA, (Field.RBC_ID, Field.RBC_PHONE), ()),
    (WindowId.SR_DATA, (Field.SR_SPEED, Field.SR_DISTANCE), ()),
    (WindowId.SET_VBC, (Field.VBC_CODE,), ()),
    (WindowId.REMOVE_VBC, (Field.VBC_CODE,), ()),
)
_VIEWED = (
    Field.DRIVER_ID,
    Field.TRAIN_RUNNING_NUMBER,
    Field.TRAIN_TYPE,
    *_TRAIN_DATA,
    Field.RADIO_NETWORK,
    Field.RBC_ID,
    Field.RBC_PHONE,
    Field.VBC_CODE,
)
MESSAGES = (
    *labels.STATUS_MESSAGES,
    *labels.FIXED_TEXTS,
    *(pattern.replace("%1", "PZB") for pattern in labels.NATIONAL_MESSAGES),
)


def every_display(language_names: tuple[str, ...]) -> Iterator[Display]:
    yield _LIT._replace(track_ahead_free=True)
    yield _LIT._replace(mode=Mode.IS)
    yield from (_LIT._replace(window=window) for window in _windows(language_names))
    for message in MESSAGES:
        listed = _LIT._replace(texts=(Text(TextKind.STATUS, message, True, 0),))  # bold, which is wider
        yield from (listed, listed._replace(acknowledgement=AcknowledgementArea.TEXT))


def _windows(language_names: tuple[str, ...]) -> Iterator[Window]:
    for name, menu in MENUS.items():
        yield _window(name, (it for it in menu if it is not Button.EXIT_SHUNTING))
    yield _window(WindowId.MAIN, (Button.EXIT_SHUNTING,))
    values = {**labels.VALUES, Field.LANGUAGE: language_names}
    for name, fields, buttons in _ENTRIES:
        entry = tuple(_entry_field(field, values.get(field, ())) for field in fields)
        yield _window(name, buttons)._replace(fields=entry)
        if name in VALIDATED_BY:
            confirm = _entry_field(Field.CONFIRM, values[Field.CONFIRM])
            yield _window(VALIDATED_BY[name])._replace(fields=(confirm,), items=_items(fields))
    yield _window(WindowId.DATA_VIEW)._replace(items=_items(_VIEWED))
    yield _window(WindowId.SYSTEM_VERSION)._replace(items=_items((Field.SYSTEM_VERSION,)))


def _window(name: WindowId, buttons: Iterable[Button] = ()) -> Window:
    return Window(name, 1, tuple(ButtonState(button, True) for button in (*buttons, Button.CLOSE)))


def _entry_field(field: Field, values: tuple[str, ...]) -> EntryField:
    if not values:
        return EntryField(
            field, Keyboard.ALPHANUMERIC if field is Field.DRIVER_ID else Keyboard.NUMERIC, _DIGITS
        )
    keyboard = Keyboard.NO_YES if values == ("No", "Yes") else Keyboard.DEDICATED
    return EntryField(field, keyboard, values[0], tuple(map(Choice, values)))


def _items(fields: tuple[Field, ...]) -> tuple[Item, ...]:
    return tuple(Item(field, value) for field in fields for value in labels.VALUES.get(field, (_DIGITS,)))
