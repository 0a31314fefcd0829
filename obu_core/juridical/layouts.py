"""The juridical messages (Subset-027 4.2.2, 4.2.4)."""

from collections.abc import Mapping
from typing import NamedTuple

from obu_core.baseline import BASELINES
from obu_core.juridical.variables import VARIABLES, VARIABLES_3_3_0
from obu_core.language.layout import Items, Part, Repeat, Text, any_number, flagged, sequence, when
from obu_core.language.track_packets import TRACTION
from obu_core.language.variable import Variables
from obu_core.terms import BaselineName


class RecordLayout(NamedTuple):
    title: str
    items: Items
    payload: str = ""  # what follows the variables: "balise", "loop", "radio" or "other"


class RecordLayouts(NamedTuple):
    """All that it takes to decode a record. A recording brings those of its day."""

    header: Items
    records: Mapping[int, RecordLayout]
    variables: Variables


def _record(title: str, *parts: Part, payload: str = "") -> RecordLayout:
    return RecordLayout(title, sequence(*parts), payload)


def _configurations(key: str, *parts: Part) -> Repeat:
    return Repeat(key, sequence(*parts), counter="N_BRAKE_CONF", least=1)


# fmt: off
# After NID_MESSAGE and L_MESSAGE.
HEADER = sequence(
    "YEAR MONTH DAY HOUR MINUTES SECONDS TTS",
    "Q_SCALE NID_LRBG D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER",
    "V_TRAIN DRIVER_ID NID_ENGINE M_VERSION M_LEVEL M_MODE",
)

_GAMMA = _configurations(
    "gamma_configurations", "M_BRAKE_GAMMA_CONF T_BRAKE_EMERGENCY",
    any_number(
        "emergency_sections", "V_BRAKE_EMERGENCY_COMP A_BRAKE_EMERGENCY_COMP",
        *(f"M_KDRY_RST:M_KDRY_RST_{confidence}" for confidence in range(10)), "M_KWET_RST",
        counter="N_BRAKE_SECTIONS",
    ),
    "T_BRAKE_SERVICE",
    any_number("service_sections", "V_BRAKE_SERVICE_COMP A_BRAKE_SERVICE_COMP", counter="N_BRAKE_SECTIONS"),
)

RECORDS: Mapping[int, RecordLayout] = {
    1: _record("General message"),
    2: _record(
        "Train data",
        "V_MAXTRAIN NC_CDTRAIN NC_TRAIN L_TRAIN T_TRACTION_CUT_OFF M_BRAKE_POSITION M_NOM_ROT_MASS",
        "M_REGENERATIVEBRAKE M_EDDYCURRENTBRAKE M_MAGNETICSHOEBRAKE M_ELECTROPNEUMATICBRAKE",
        "Q_TRACTIONCUTOFFINTERFACE Q_SERVICEBRAKEINTERFACE Q_SERVICEBRAKEFEEDBACK Q_BRAKE_CAPT_TYPE",
        when("Q_BRAKE_CAPT_TYPE", 0, "M_BRAKE_PERCENTAGE",
             _configurations("lambda_configurations", "M_BRAKE_LAMBDA_CONF T_BRAKE_SERVICE")),
        when("Q_BRAKE_CAPT_TYPE", 1, _GAMMA),
        "M_LOADINGGAUGE N_AXLE M_AXLELOADCAT",
        any_number("tractions", TRACTION), any_number("ntcs", "NID_NTC"), "M_AIRTIGHT",
    ),
    3: _record("Emergency brake command", "M_BRAKE_COMMAND_STATE"),
    4: _record("Service brake command", "M_BRAKE_COMMAND_STATE"),
    5: _record("Message to an infill unit", "NID_C NID_RIU", payload="radio"),
    6: _record("Telegram from a balise", payload="balise"),
    7: _record("Message from a loop", payload="loop"),
    8: _record("Message from an infill unit", "NID_C NID_RIU", payload="radio"),
    9: _record("Message from the RBC", "NID_C NID_RBC", payload="radio"),
    10: _record("Message to the RBC", "NID_C NID_RBC", payload="radio"),
    11: _record("Driver's action", "M_DRIVER_ACTION"),
    12: _record("Balise group error", "NID_C NID_ERRORBG M_ERROR"),
    13: _record("Radio error", "NID_C NID_RBC M_ERROR"),
    14: _record(
        "STM information", "NID_STMX NID_STMEVENT",
        when("NID_STMEVENT", 0, "M_DISCSENDER M_DISCTYPE M_DISCREASON"),
        when("NID_STMEVENT", 1, "STM_SYSTEM_STATUS_MESSAGE"),
        when("NID_STMEVENT", 2, "NID_STMPACKET L_STMPACKET"),
        payload="other",
    ),
    15: _record("Cold movement", "M_COLD_MVT"),
    16: _record("Fixed text shown", "Q_TEXT"),
    17: _record("Fixed text removed", "Q_TEXT"),
    18: _record("Plain text shown", Text()),
    19: _record("Plain text removed", Text()),
    20: _record("Speed and distance monitoring",
                "M_SDMTYPE M_SDMSUPSTAT V_PERM V_SBI V_TARGET D_TARGET V_RELEASE"),
    21: _record("DMI symbols", "DMI_SYMB_STATUS"),
    22: _record("DMI sounds", "DMI_SOUND_STATUS"),
    23: _record("DMI status messages", "SYSTEM_STATUS_MESSAGE"),
    24: _record("Additional data", "M_ADHESION NID_MN Q_RBCENTRY",
                when("Q_RBCENTRY", 2, "NID_C NID_RBC NID_RADIO"), "NID_OPERATIONAL"),
    25: _record("SR speed and distance entered", "D_SR V_SR"),
    26: _record("National system selected", "NID_NTC"),
    27: _record("Safety critical fault in SL, NL or PS"),
    28: _record("Virtual balise cover set", "NID_VBCMK NID_C T_VBC"),
    29: _record("Virtual balise cover removed", "NID_C NID_VBCMK"),
    30: _record("Sleeping input", "M_SLEEPING"),
    31: _record("Passive shunting input", "M_PASSIVE_SHUNTING"),
    32: _record("Non leading input", "M_NON_LEADING"),
    33: _record("Regenerative brake status", "M_RB_STATUS"),
    34: _record("Magnetic shoe brake status", "M_MSB_STATUS"),
    35: _record("Eddy current brake status", "M_ECB_STATUS"),
    36: _record("Ep brake status", "M_EP_STATUS"),
    37: _record("Additional brake status", "M_AB_STATUS"),
    38: _record("Cab status", "M_CAB_A_STATUS", flagged("Q_CAB_B", "M_CAB_B_STATUS")),
    39: _record("Direction controller", "M_DIRECTION_CONTROLLER"),
    40: _record("Traction status", "M_TRACTION_STATUS"),
    41: _record("Type of train data entry", "M_TRAIN_DATA_ENTRY"),
    42: _record("National system isolation", "NID_NTC M_NATIONAL_SYSTEM_ISOLATION"),
    43: _record("Traction cut-off command", "M_TCO_COMMAND_STATE"),
    44: _record("Lowest supervised speed", "V_LSSMA"),
    255: _record("Proprietary data", payload="other"),
}

# Inferred from edition 4.0.0, as docs/recordings.md explains.
_NEW_IN_3_3_0 = {
    20: RECORDS[20]._replace(items=RECORDS[20].items + sequence("M_TTI")),
    45: _record(
        "Track conditions", "Q_SCALE",
        any_number(
            "conditions", "M_TRACKCOND_TI",
            when("M_TRACKCOND_TI", (0, 1, 9), "D_MINSFE_TO_END"),
            when("M_TRACKCOND_TI", range(2, 7), "D_MINSRE_TO_END"),
            when("M_TRACKCOND_TI", 7, TRACTION),
            when("M_TRACKCOND_TI", 8, "M_CURRENT"),
            when("M_TRACKCOND_TI", 9, "M_PLATFORM Q_PLATFORM"),
            "D_MAXSFE_TO_START",
            counter="N_TRACKCOND_TI",
        ),
    ),
    46: _record("Set speed", "V_SETSPEED"),
}
# fmt: on

DEFAULT_EDITION = "3.1.0"
LAYOUTS = RecordLayouts(HEADER, RECORDS, VARIABLES)
EDITIONS = {
    DEFAULT_EDITION: LAYOUTS,
    "3.3.0": RecordLayouts(HEADER, dict(sorted({**RECORDS, **_NEW_IN_3_3_0}.items())), VARIABLES_3_3_0),
}


def layouts_of(baseline: BaselineName) -> RecordLayouts:
    return EDITIONS[BASELINES[baseline].train_interface.juridical_edition]
