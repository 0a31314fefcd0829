"""The modes in which each function is active (4.5.2.1).

Functions that are active wherever their data can be stored are left out.
"""

from enum import IntEnum, auto

from obu_core.terms import Mode, modes


class Function(IntEnum):
    CHECK_LINKING = auto()
    CHECK_RADIO_CONNECTION = auto()
    GEOGRAPHICAL_POSITION = auto()
    REPORT_AT_STANDSTILL = auto()
    REPORT_MODE_CHANGE = auto()
    REPORT_INTEGRITY_CONFIRMED = auto()
    REPORT_INTEGRITY_LOST = auto()
    REPORT_LEVEL_BORDER = auto()
    REPORT_ORDERED_LEVEL = auto()
    REPORT_SELECTED_LEVEL = auto()
    REPORT_ON_SESSION = auto()
    REPORT_AS_REQUESTED = auto()
    REPORT_AT_BALISE_GROUP = auto()
    REQUEST_MA_CYCLICALLY = auto()
    REQUEST_MA_ON_START = auto()
    REQUEST_MA_ON_FREE_TRACK = auto()
    REQUEST_MA_ON_DELETION = auto()
    DETERMINE_AUTHORITY = auto()
    TEMPORARY_RESTRICTIONS = auto()
    MODE_SPEED = auto()
    TRAIN_SPEED = auto()
    OVERRIDE_SPEED = auto()
    SUPERVISE_AUTHORITY = auto()
    ROLL_AWAY_PROTECTION = auto()
    REVERSE_MOVEMENT_PROTECTION = auto()
    STANDSTILL_SUPERVISION = auto()
    COMMAND_EMERGENCY_BRAKE = auto()
    OVERRIDE = auto()
    TRACK_CONDITIONS = auto()
    DISPLAY_TEXTS = auto()
    TRACK_AHEAD_FREE = auto()
    EXTERNAL_TRAIN_DATA = auto()
    INHIBIT_RESTRICTIONS = auto()
    PLANNING = auto()


ACTIVE_IN = {
    Function.CHECK_LINKING: modes("FS LS OS"),
    Function.CHECK_RADIO_CONNECTION: modes("FS LS OS"),
    Function.GEOGRAPHICAL_POSITION: modes("SB FS LS SR OS NL UN TR PT"),
    Function.REPORT_AT_STANDSTILL: modes("FS LS SR OS RV"),
    Function.REPORT_MODE_CHANGE: modes("SB SH FS LS SR OS SL NL UN TR PT SF SN RV"),
    Function.REPORT_INTEGRITY_CONFIRMED: modes("SB FS LS SR OS PT"),
    Function.REPORT_INTEGRITY_LOST: modes("SB FS LS SR OS TR PT RV"),
    Function.REPORT_LEVEL_BORDER: modes("FS LS SR OS UN TR SN"),
    Function.REPORT_ORDERED_LEVEL: modes("FS LS SR OS NL TR"),
    Function.REPORT_SELECTED_LEVEL: modes("SB FS LS SR OS NL"),
    Function.REPORT_ON_SESSION: modes("SB SH FS LS SR OS SL NL UN TR PT SN RV"),
    Function.REPORT_AS_REQUESTED: modes("SB FS LS SR OS NL UN TR PT SN RV"),
    Function.REPORT_AT_BALISE_GROUP: modes("FS LS SR OS NL UN TR PT SN RV"),
    Function.REQUEST_MA_CYCLICALLY: modes("FS LS OS"),
    Function.REQUEST_MA_ON_START: modes("SB SR PT"),
    Function.REQUEST_MA_ON_FREE_TRACK: modes("SB FS LS SR OS UN TR PT SN"),
    Function.REQUEST_MA_ON_DELETION: modes("FS LS OS"),
    Function.DETERMINE_AUTHORITY: modes("FS LS OS"),
    Function.TEMPORARY_RESTRICTIONS: modes("FS LS SR OS UN"),
    Function.MODE_SPEED: modes("SH LS SR OS UN RV"),
    Function.TRAIN_SPEED: modes("FS LS SR OS UN RV"),
    Function.OVERRIDE_SPEED: modes("SH SR UN"),
    Function.SUPERVISE_AUTHORITY: modes("FS LS OS"),
    Function.ROLL_AWAY_PROTECTION: modes("SH FS LS SR OS UN PT RV"),
    Function.REVERSE_MOVEMENT_PROTECTION: modes("FS LS SR OS PT RV"),
    Function.STANDSTILL_SUPERVISION: modes("SB"),
    Function.COMMAND_EMERGENCY_BRAKE: modes("NP TR SF"),
    Function.OVERRIDE: modes("SH SR UN SN"),
    Function.TRACK_CONDITIONS: modes("FS LS OS NL TR PT"),
    Function.DISPLAY_TEXTS: modes("SB FS LS SR OS NL UN TR PT RV"),
    Function.TRACK_AHEAD_FREE: modes("SB LS SR OS PT"),
    Function.EXTERNAL_TRAIN_DATA: modes("SB FS LS SR OS UN TR PT SN"),
    Function.INHIBIT_RESTRICTIONS: modes("FS LS OS TR PT"),
    Function.PLANNING: modes("FS"),
}
OUT_OF_SERVICE = modes("NP SF IS")


def functions_of(mode: Mode) -> frozenset[Function]:
    return frozenset(function for function, active in ACTIVE_IN.items() if mode in active)
