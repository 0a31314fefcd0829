"""Every word on the cab, in English, and its translation (DMI 5.5)."""

from dmi_app.words import cab_word
from obu_core.controls import Button, Field, WindowId


def _(english: str) -> str:
    """Marks a text of the cab's own vocabulary for tools/translations.py."""
    return english


DEFAULT_BUTTONS = {
    Button.MAIN: _("Main"),
    Button.OVERRIDE: _("Over-\nride"),
    Button.DATA_VIEW: _("Data\nview"),
    Button.SPECIAL: _("Spec"),
}

BUTTONS = {
    Button.START: _("Start"),
    Button.DRIVER_ID: _("Driver ID"),
    Button.TRAIN_DATA: _("Train data"),
    Button.LEVEL: _("Level"),
    Button.TRAIN_RUNNING_NUMBER: _("Train running number"),
    Button.SHUNTING: _("Shunting"),
    Button.EXIT_SHUNTING: _("Exit Shunting"),
    Button.NON_LEADING: _("Non-Leading"),
    Button.MAINTAIN_SHUNTING: _("Maintain Shunting"),
    Button.RADIO_DATA: _("Radio data"),
    Button.EOA: _("EOA"),
    Button.ADHESION: _("Adhesion"),
    Button.SR_DATA: _("SR speed / distance"),
    Button.TRAIN_INTEGRITY: _("Train integrity"),
    Button.SYSTEM_VERSION: _("System version"),
    Button.SET_VBC: _("Set VBC"),
    Button.REMOVE_VBC: _("Remove VBC"),
    Button.CONTACT_LAST_RBC: _("Contact last RBC"),
    Button.USE_SHORT_NUMBER: _("Use short number"),
    Button.ENTER_RBC_DATA: _("Enter RBC data"),
    Button.RADIO_NETWORK: _("Radio Network ID"),
    Button.SELECT_TYPE: _("Select type"),
    Button.ENTER_DATA: _("Enter data"),
}

TITLES = {
    WindowId.MAIN: _("Main"),
    WindowId.OVERRIDE: _("Override"),
    WindowId.SPECIAL: _("Special"),
    WindowId.SETTINGS: _("Settings"),
    WindowId.RBC_CONTACT: _("RBC contact"),
    WindowId.RADIO_DATA: _("Radio data"),
    WindowId.DRIVER_ID: _("Driver ID"),
    WindowId.TRAIN_RUNNING_NUMBER: _("Train running number"),
    WindowId.LEVEL: _("Level"),
    WindowId.RADIO_NETWORK: _("Radio network ID"),
    WindowId.LANGUAGE: _("Language"),
    WindowId.VOLUME: _("Volume"),
    WindowId.BRIGHTNESS: _("Brightness"),
    WindowId.ADHESION: _("Adhesion"),
    WindowId.TRAIN_DATA: _("Train data"),
    WindowId.RBC_DATA: _("RBC data"),
    WindowId.SR_DATA: _("SR speed / distance"),
    WindowId.SET_VBC: _("Set VBC"),
    WindowId.REMOVE_VBC: _("Remove VBC"),
    WindowId.VALIDATE_TRAIN_DATA: _("Validate train data"),
    WindowId.VALIDATE_SET_VBC: _("Validate set VBC"),
    WindowId.VALIDATE_REMOVE_VBC: _("Validate remove VBC"),
    WindowId.DATA_VIEW: _("Data view"),
    WindowId.SYSTEM_VERSION: _("System version"),
}

QUESTIONS = {
    WindowId.TRAIN_DATA: _("Train data entry complete?"),
    WindowId.RBC_DATA: _("RBC data entry complete?"),
    WindowId.SR_DATA: _("SR speed / distance entry complete?"),
    WindowId.SET_VBC: _("Set VBC entry complete?"),
    WindowId.REMOVE_VBC: _("Remove VBC entry complete?"),
}

FIELDS = {
    Field.DRIVER_ID: _("Driver ID"),
    Field.TRAIN_RUNNING_NUMBER: _("Train running number"),
    Field.LEVEL: _("Level"),
    Field.RADIO_NETWORK: _("Radio network ID"),
    Field.LANGUAGE: _("Language"),
    Field.VOLUME: _("Volume"),
    Field.BRIGHTNESS: _("Brightness"),
    Field.ADHESION: _("Adhesion"),
    Field.TRAIN_TYPE: _("Train type"),
    Field.TRAIN_CATEGORY: _("Train category"),
    Field.LENGTH: _("Length (m)"),
    Field.BRAKE_PERCENTAGE: _("Brake percentage"),
    Field.MAX_SPEED: _("Maximum speed (km/h)"),
    Field.AXLE_LOAD: _("Axle load category"),
    Field.AIRTIGHT: _("Airtight"),
    Field.LOADING_GAUGE: _("Loading gauge"),
    Field.RBC_ID: _("RBC ID"),
    Field.RBC_PHONE: _("RBC phone number"),
    Field.SR_SPEED: _("SR speed (km/h)"),
    Field.SR_DISTANCE: _("SR distance (m)"),
    Field.VBC_CODE: _("VBC code"),
    Field.CONFIRM: _("Confirmation"),
    Field.SYSTEM_VERSION: _("Operated system version"),
}

# Any other value is a name or a number, and stays as it is.
VALUES = {
    Field.LEVEL: (_("Level 0"), _("Level 1"), _("Level 2"), _("Level 3")),
    Field.ADHESION: (_("Non slippery rail"), _("Slippery rail")),
    Field.AIRTIGHT: (_("No"), _("Yes")),
    Field.CONFIRM: (_("No"), _("Yes")),
    Field.LOADING_GAUGE: (_("Out of GC"),),
}

VBC_ITEM = _("VBC #%1 set code")
SHORT_TRAIN_RUNNING_NUMBER = _("TRN")
ISOLATED = _("ETCS isolated")

# Table 68
STATUS_MESSAGES = (
    _("Balise read error"),
    _("Trackside malfunction"),
    _("Communication error"),
    _("Entering FS"),
    _("Entering OS"),
    _("Runaway movement"),
    _("SH refused"),
    _("SH request failed"),
    _("Trackside not compatible"),
    _("Train data changed"),
    _("Train is rejected"),
    _("Unauthorized passing of EOA / LOA"),
    _("No MA received at level transition"),
    _("SR distance exceeded"),
    _("SH stop order"),
    _("SR stop order"),
    _("Emergency stop"),
    _("RV distance exceeded"),
    _("No track description"),
    _("Route unsuitable – axle load category"),
    _("Route unsuitable – loading gauge"),
    _("Route unsuitable – traction system"),
    _("Radio network registration failed"),
)
# Tables 68 and 69; %1 is the name of a national system.
NATIONAL_MESSAGES = (_("%1 brake demand"), _("%1 needs data"), _("%1 failed"), _("%1 is not available"))
# SRS 7.5.1.136
FIXED_TEXTS = (_("Level crossing not protected"), _("Acknowledgement"))


def translate(english: str, language: str) -> str:
    return cab_word(english, language)


def translate_value(field: Field, value: str, language: str) -> str:
    return translate(value, language) if value in VALUES.get(field, ()) else value


def translate_message(english: str, language: str) -> str:
    if english not in STATUS_MESSAGES:
        for pattern in NATIONAL_MESSAGES:
            name = english.removesuffix(pattern.removeprefix("%1"))
            if name != english:
                return translate(pattern, language).replace("%1", name)
    return translate(english, language)
