"""What each entry, validation and view window holds when it is opened (DMI 11.3 to 11.5)."""

from obu_core.acceptance.covers import Covers
from obu_core.controls import Choice, EntryField, Field, Item, Keyboard, WindowId
from obu_core.display.drafts import Drafts
from obu_core.display.preferences import Preferences
from obu_core.display.train_fields import (
    SPEEDS_KMH,
    dedicated,
    no_yes,
    number,
    quantity,
    train_fields,
    train_items,
)
from obu_core.modes.levels import Levels
from obu_core.phrases import version_name
from obu_core.position.train_position import TrainPosition, packed
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.radio.network import Network
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import KMH, Level, LevelChoice, Mode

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


class Forms:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        network: Network,
        staff_responsible: StaffResponsible,
        train_data: TrainDataKeeper,
        levels: Levels,
        covers: Covers,
        preferences: Preferences,
        drafts: Drafts,
    ) -> None:
        self._situation, self._data, self._position, self._network = situation, data, position, network
        self._staff_responsible, self._train_data, self._levels = staff_responsible, train_data, levels
        self._covers, self._preferences, self._drafts = covers, preferences, drafts

    def level_choices(self) -> dict[str, LevelChoice]:
        return {self._level_name(choice): choice for choice in self._levels.fitted()}

    def fields_of(self, window: WindowId) -> tuple[EntryField, ...]:
        """A stored value that its field would refuse is not proposed, so that the driver has to give one."""
        stored = self._with_stored_values(window)
        return tuple(e if e.choices or e.accepts(e.value) else e._replace(value="") for e in stored)

    def items_of(self, window: WindowId) -> tuple[Item, ...]:
        match window:
            case WindowId.VALIDATE_TRAIN_DATA:
                if self._drafts.selects_type:
                    return (Item(Field.TRAIN_TYPE, self._drafts.type_name),)
                return train_items(self._drafts.proposed_train())
            case WindowId.VALIDATE_SET_VBC | WindowId.VALIDATE_REMOVE_VBC:
                return (Item(Field.VBC_CODE, self._drafts.cover_code),)
            case WindowId.SYSTEM_VERSION:
                return (Item(Field.SYSTEM_VERSION, version_name(self._situation.version)),)
            case WindowId.DATA_VIEW:
                return self._data_view()
        return ()

    def _with_stored_values(self, window: WindowId) -> tuple[EntryField, ...]:
        data, settings = self._data, self._preferences.settings
        match window:
            case WindowId.DRIVER_ID:
                driver_id = data.driver_id.value or ""
                return (EntryField(Field.DRIVER_ID, Keyboard.ALPHANUMERIC, driver_id, max_length=16),)
            case WindowId.TRAIN_RUNNING_NUMBER:
                running_number = data.running_number.value or ""
                return (EntryField(Field.TRAIN_RUNNING_NUMBER, Keyboard.NUMERIC, running_number),)
            case WindowId.LEVEL:
                return (self._level_field(),)
            case WindowId.RADIO_NETWORK:
                networks = [str(network) for network in self._situation.configuration.radio_networks]
                current = str(self._network.identity)
                return (dedicated(Field.RADIO_NETWORK, current if current in networks else "", networks),)
            case WindowId.LANGUAGE:
                languages = {code: name for name, code in self._situation.configuration.languages}
                return (dedicated(Field.LANGUAGE, languages[settings.language], languages.values()),)
            case WindowId.VOLUME:
                return (dedicated(Field.VOLUME, str(settings.volume), _STEPS),)
            case WindowId.BRIGHTNESS:
                return (dedicated(Field.BRIGHTNESS, str(settings.brightness), _STEPS),)
            case WindowId.ADHESION:
                return (dedicated(Field.ADHESION, ADHESION[data.slippery_rail], ADHESION),)
            case WindowId.TRAIN_DATA:
                if not self._drafts.selects_type:
                    return train_fields(self._drafts.proposed_train())
                names = [name for name, _ in self._situation.configuration.train_types]
                return (dedicated(Field.TRAIN_TYPE, self._drafts.type_name or names[0], names),)
            case WindowId.RBC_DATA:
                rbc = data.rbc.value
                return (
                    number(Field.RBC_ID, str(packed(rbc.peer[:2])) if rbc else "", _RBC_IDS),
                    EntryField(Field.RBC_PHONE, Keyboard.NUMERIC, rbc.phone if rbc else "", max_length=16),
                )
            case WindowId.SR_DATA:
                left_m = self._staff_responsible.end_m - self._position.front_m
                return (
                    quantity(Field.SR_SPEED, self._staff_responsible.speed_mps / KMH, SPEEDS_KMH),
                    quantity(Field.SR_DISTANCE, round(left_m, 0), _SR_DISTANCES_M),  # DMI 11.7.6.3 S3
                )
            case WindowId.SET_VBC | WindowId.REMOVE_VBC:
                return (number(Field.VBC_CODE, self._drafts.cover_code, _VBC_CODES),)
        return (no_yes(Field.CONFIRM, "Yes"),) if window in VALIDATIONS.values() else ()

    def _level_name(self, choice: LevelChoice) -> str:
        level = choice.level
        return self._situation.system_name(choice) if level is Level.LNTC else f"Level {level[1]}"

    def _level_field(self) -> EntryField:
        """3.18.4.2.5"""
        names, current = self.level_choices(), self._situation.level and self._situation.level_choice
        offered = [level for level in names.values() if level in self._levels.supported] or names.values()
        choices = tuple(Choice(name, level in offered) for name, level in names.items())
        proposed = next((name for name, level in names.items() if level == current), "")
        return EntryField(Field.LEVEL, Keyboard.DEDICATED, proposed, choices)

    def _data_view(self) -> tuple[Item, ...]:
        """3.18.6.2: only what is valid has a value, and NL shows no Train Data (4.7.2)."""
        data, rbc = self._data, self._data.rbc.if_valid
        train = train_items(data.assumed_train)
        has_values = data.train.valid and self._situation.mode is not Mode.NL
        if self._train_data.type_name:
            train = (Item(Field.TRAIN_TYPE, self._train_data.type_name), *train)
        return (
            Item(Field.DRIVER_ID, data.driver_id.if_valid or ""),
            Item(Field.TRAIN_RUNNING_NUMBER, data.running_number.if_valid or ""),
            *(item if has_values else Item(item.field, "") for item in train),
            Item(Field.RADIO_NETWORK, str(self._network.identity)),
            Item(Field.RBC_ID, str(packed(rbc.peer[:2])) if rbc else ""),
            Item(Field.RBC_PHONE, rbc.phone if rbc else ""),
            *(Item(Field.VBC_CODE, str(cover.code)) for cover in self._covers.stored),
        )
