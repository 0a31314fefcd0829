"""What each entry, validation and view window holds when it is opened (DMI 11.3 to 11.5)."""

from typing import TYPE_CHECKING

from obu_core.controls import Choice, EntryField, Field, Item, Keyboard, WindowId
from obu_core.display.train_fields import (
    SPEEDS_KMH,
    dedicated,
    no_yes,
    number,
    quantity,
    train_fields,
    train_items,
)
from obu_core.phrases import version_name
from obu_core.position.train_position import packed
from obu_core.terms import KMH, Level, LevelChoice, Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

LANGUAGES = {"English": "en", "Deutsch": "de", "Français": "fr"}
ADHESION = ("Non slippery rail", "Slippery rail")
VALIDATIONS = {
    WindowId.TRAIN_DATA: WindowId.VALIDATE_TRAIN_DATA,
    WindowId.SET_VBC: WindowId.VALIDATE_SET_VBC,
    WindowId.REMOVE_VBC: WindowId.VALIDATE_REMOVE_VBC,
}
_STEPS = tuple("123456789")
_SR_DISTANCES_M = range(100_001)  # A.3.11
_RBC_IDS = range(2**24 - 1)  # A.3.11
_VBC_CODES = range(2**24)  # DMI 11.3.12.5, 11.3.13.5


def level_choices(core: "Kernel") -> dict[str, LevelChoice]:
    return {
        core.situation.system_name(choice)
        if choice.level is Level.LNTC
        else f"Level {choice.level[1]}": choice
        for choice in core.levels.fitted()
    }


def fields_of(core: "Kernel", window: WindowId) -> tuple[EntryField, ...]:
    """A stored value that its field would refuse is not proposed, so that the driver has to give one."""
    return tuple(
        entry if entry.choices or entry.accepts(entry.value) else entry._replace(value="")
        for entry in _with_stored_values(core, window)
    )


def _with_stored_values(core: "Kernel", window: WindowId) -> tuple[EntryField, ...]:
    data, settings = core.data, core.preferences.settings
    match window:
        case WindowId.DRIVER_ID:
            return (
                EntryField(Field.DRIVER_ID, Keyboard.ALPHANUMERIC, data.driver_id.value or "", max_length=16),
            )
        case WindowId.TRAIN_RUNNING_NUMBER:
            return (
                EntryField(Field.TRAIN_RUNNING_NUMBER, Keyboard.NUMERIC, data.running_number.value or ""),
            )
        case WindowId.LEVEL:
            return (_level_field(core),)
        case WindowId.RADIO_NETWORK:
            networks = [str(network) for network in core.situation.configuration.radio_networks]
            current = str(core.network.identity)
            return (dedicated(Field.RADIO_NETWORK, current if current in networks else "", networks),)
        case WindowId.LANGUAGE:
            name = next(name for name, code in LANGUAGES.items() if code == settings.language)
            return (dedicated(Field.LANGUAGE, name, LANGUAGES),)
        case WindowId.VOLUME:
            return (dedicated(Field.VOLUME, str(settings.volume), _STEPS),)
        case WindowId.BRIGHTNESS:
            return (dedicated(Field.BRIGHTNESS, str(settings.brightness), _STEPS),)
        case WindowId.ADHESION:
            return (dedicated(Field.ADHESION, ADHESION[data.slippery_rail], ADHESION),)
        case WindowId.TRAIN_DATA:
            if not core.entries.selects_type:
                return train_fields(core.entries.proposed_train())
            names = [name for name, _ in core.situation.configuration.train_types]
            return (dedicated(Field.TRAIN_TYPE, core.entries.type_name or names[0], names),)
        case WindowId.RBC_DATA:
            rbc = data.rbc.value
            return (
                number(Field.RBC_ID, str(packed(rbc.peer[:2])) if rbc else "", _RBC_IDS),
                EntryField(Field.RBC_PHONE, Keyboard.NUMERIC, rbc.phone if rbc else "", max_length=16),
            )
        case WindowId.SR_DATA:
            left_m = core.staff_responsible.end_m - core.position.front_m
            return (
                quantity(Field.SR_SPEED, core.staff_responsible.speed_mps / KMH, SPEEDS_KMH),
                quantity(Field.SR_DISTANCE, round(left_m, 0), _SR_DISTANCES_M),  # DMI 11.7.6.3 S3
            )
        case WindowId.SET_VBC | WindowId.REMOVE_VBC:
            return (number(Field.VBC_CODE, core.entries.cover_code, _VBC_CODES),)
    return (no_yes(Field.CONFIRM, "Yes"),) if window in VALIDATIONS.values() else ()


def items_of(core: "Kernel", window: WindowId) -> tuple[Item, ...]:
    match window:
        case WindowId.VALIDATE_TRAIN_DATA:
            if core.entries.selects_type:
                return (Item(Field.TRAIN_TYPE, core.entries.type_name),)
            return train_items(core.entries.proposed_train())
        case WindowId.VALIDATE_SET_VBC | WindowId.VALIDATE_REMOVE_VBC:
            return (Item(Field.VBC_CODE, core.entries.cover_code),)
        case WindowId.SYSTEM_VERSION:
            return (Item(Field.SYSTEM_VERSION, version_name(core.situation.version)),)
        case WindowId.DATA_VIEW:
            return _data_view(core)
    return ()


def _level_field(core: "Kernel") -> EntryField:
    """3.18.4.2.5"""
    levels, names = core.levels, level_choices(core)
    offered = [choice for choice in names.values() if choice in levels.supported] or list(names.values())
    choices = tuple(Choice(name, choice in offered) for name, choice in names.items())
    current = [
        name
        for name, choice in names.items()
        if core.situation.level and choice == core.situation.level_choice
    ]
    return EntryField(Field.LEVEL, Keyboard.DEDICATED, current[0] if current else "", choices)


def _data_view(core: "Kernel") -> tuple[Item, ...]:
    """3.18.6.2: only what is valid has a value, and NL shows no Train Data (4.7.2)."""
    data, rbc = core.data, core.data.rbc.if_valid
    train = train_items(data.assumed_train)
    if core.train_data.type_name:
        train = (Item(Field.TRAIN_TYPE, core.train_data.type_name), *train)
    return (
        Item(Field.DRIVER_ID, data.driver_id.if_valid or ""),
        Item(Field.TRAIN_RUNNING_NUMBER, data.running_number.if_valid or ""),
        *(
            item if data.train.valid and core.situation.mode is not Mode.NL else Item(item.field, "")
            for item in train
        ),
        Item(Field.RADIO_NETWORK, str(core.network.identity)),
        Item(Field.RBC_ID, str(packed(rbc.peer[:2])) if rbc else ""),
        Item(Field.RBC_PHONE, rbc.phone if rbc else ""),
        *(Item(Field.VBC_CODE, str(cover.code)) for cover in core.covers.stored),
    )
