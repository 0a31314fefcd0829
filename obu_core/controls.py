"""The windows, buttons and input fields of the DMI. The cab gives them their places and labels."""

from enum import StrEnum, auto
from typing import NamedTuple


class WindowId(StrEnum):
    # Menus
    MAIN = auto()
    OVERRIDE = auto()
    SPECIAL = auto()
    SETTINGS = auto()
    RBC_CONTACT = auto()
    # Entry on half the screen
    DRIVER_ID = auto()
    TRAIN_RUNNING_NUMBER = auto()
    LEVEL = auto()
    RADIO_NETWORK = auto()
    LANGUAGE = auto()
    VOLUME = auto()
    BRIGHTNESS = auto()
    ADHESION = auto()
    # Entry on the whole screen
    TRAIN_DATA = auto()
    RBC_DATA = auto()
    SR_DATA = auto()
    SET_VBC = auto()
    REMOVE_VBC = auto()
    # Validation
    VALIDATE_TRAIN_DATA = auto()
    VALIDATE_SET_VBC = auto()
    VALIDATE_REMOVE_VBC = auto()
    # Views
    DATA_VIEW = auto()
    SYSTEM_VERSION = auto()
    # The menu RBC_CONTACT, as 3.6.0 names it
    RADIO_DATA = auto()


RADIO_MENUS = (WindowId.RBC_CONTACT, WindowId.RADIO_DATA)


class Button(StrEnum):
    # Default window
    MAIN = auto()
    OVERRIDE = auto()
    DATA_VIEW = auto()
    SPECIAL = auto()
    SETTINGS = auto()  # also in the Driver ID window during start-up
    ACKNOWLEDGE = auto()  # whichever acknowledgement is shown
    TRACK_AHEAD_FREE = auto()
    TOGGLE_LIMITS = auto()  # areas A and B
    TOGGLE_GEOGRAPHICAL_POSITION = auto()
    TOGGLE_TUNNEL = auto()
    SCROLL_UP = auto()  # the cab scrolls; the on-board only records it
    SCROLL_DOWN = auto()
    # Any other window
    CLOSE = auto()
    # Main
    START = auto()
    DRIVER_ID = auto()
    TRAIN_DATA = auto()
    LEVEL = auto()
    TRAIN_RUNNING_NUMBER = auto()  # also "TRN" in the Driver ID window during start-up
    SHUNTING = auto()
    EXIT_SHUNTING = auto()
    NON_LEADING = auto()
    MAINTAIN_SHUNTING = auto()
    # Override
    EOA = auto()
    # Special
    ADHESION = auto()
    SR_DATA = auto()
    TRAIN_INTEGRITY = auto()
    # Settings
    LANGUAGE = auto()
    VOLUME = auto()
    BRIGHTNESS = auto()
    SYSTEM_VERSION = auto()
    SET_VBC = auto()
    REMOVE_VBC = auto()
    # RBC contact
    CONTACT_LAST_RBC = auto()
    USE_SHORT_NUMBER = auto()
    ENTER_RBC_DATA = auto()
    RADIO_NETWORK = auto()
    # Switchable train data window
    SELECT_TYPE = auto()
    ENTER_DATA = auto()
    # Main, in 3.6.0
    RADIO_DATA = auto()


class Field(StrEnum):
    DRIVER_ID = auto()
    TRAIN_RUNNING_NUMBER = auto()
    LEVEL = auto()  # "Level 1", "Level 2", "Level 3", "Level 0" or a national system's abbreviation
    RADIO_NETWORK = auto()
    LANGUAGE = auto()  # "English", "Deutsch", "Français"
    VOLUME = auto()  # "1" to "9"
    BRIGHTNESS = auto()  # "1" to "9"
    ADHESION = auto()  # "Non slippery rail", "Slippery rail"
    TRAIN_TYPE = auto()
    TRAIN_CATEGORY = auto()
    LENGTH = auto()
    BRAKE_PERCENTAGE = auto()
    MAX_SPEED = auto()
    AXLE_LOAD = auto()
    AIRTIGHT = auto()  # "No", "Yes"
    LOADING_GAUGE = auto()
    RBC_ID = auto()
    RBC_PHONE = auto()
    SR_SPEED = auto()
    SR_DISTANCE = auto()
    VBC_CODE = auto()
    CONFIRM = auto()  # "No", "Yes": the one field of a validation window
    SYSTEM_VERSION = auto()


class Keyboard(StrEnum):
    NUMERIC = auto()
    ALPHANUMERIC = auto()
    DEDICATED = auto()
    NO_YES = auto()


class Choice(NamedTuple):
    """A key of a dedicated keyboard. Values are English; the cab translates those it knows."""

    value: str
    enabled: bool = True


class EntryField(NamedTuple):
    field: Field
    keyboard: Keyboard
    value: str = ""  # the stored value that is proposed
    choices: tuple[Choice, ...] = ()
    max_length: int = 8
    technical_range: range | None = None  # A.3.11, with its resolution as the step
    operational_range: range | None = None  # the driver may overrule this one (DMI 10.3.4.5)

    def accepts(self, text: str) -> bool:
        """The technical checks (DMI 10.3.4.2, 10.3.4.3)."""
        if self.choices:
            return Choice(text) in self.choices
        if not (0 < len(text) <= self.max_length and text.isascii()):
            return False
        if self.keyboard is Keyboard.ALPHANUMERIC:
            return text.isalnum()
        return text.isdigit() and (self.technical_range is None or int(text) in self.technical_range)

    def is_usual(self, text: str) -> bool:
        """The operational check of a value that passed the technical ones."""
        return self.operational_range is None or int(text) in self.operational_range


class ButtonState(NamedTuple):
    button: Button
    enabled: bool


class Item(NamedTuple):
    """A line of a view or a validation window. `value` is empty unless it is valid."""

    field: Field
    value: str


class Window(NamedTuple):
    """The sub-level window on top."""

    id: WindowId
    serial: int = 0  # differs each time a window is opened, so that the cab starts its entry afresh
    buttons: tuple[ButtonState, ...] = ()  # all that are shown, Close among them
    fields: tuple[EntryField, ...] = ()
    items: tuple[Item, ...] = ()
    waiting: bool = False  # the hour glass

    def enabled(self, button: Button) -> bool:
        return ButtonState(button, True) in self.buttons
