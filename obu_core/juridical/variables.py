"""The variables of Subset-027 4.2. Three names of the SRS have another length here."""

from obu_core.juridical.actions import DriverAction
from obu_core.language.variable import Kind, Variable, Variables, choice, flags, number, quantity, table
from obu_core.language.variables import VARIABLES as SRS_VARIABLES
from obu_core.terms import StatusMessage

# fmt: off
_SYMBOL_FAMILIES = {"LE": 15, "MO": 22, "ST": 6, "TC": 37, "DR": 5, "LX": 1, "LS": 1}
_SYMBOLS = [f"{family}{n:02}" for family, count in _SYMBOL_FAMILIES.items() for n in range(1, count + 1)]

# Bits count from 1, the least significant (4.2.4.21, 4.2.4.23).
SYMBOL_BITS = {symbol: bit for bit, symbol in enumerate(_SYMBOLS, 1)}
SYSTEM_STATUS_BITS = {message.value: bit for bit, message in enumerate(StatusMessage, 1)}

_NO_YES = ("no", "yes")
_ACTIVE = ("not active", "active")
_COMMANDED = ("not commanded", "commanded")
_NO_INTERFACE, _EMERGENCY, _SERVICE, _BOTH = "no interface", "emergency brake", "service brake", "both brakes"
_ACTIONS = {action.value: action.name.lower().replace("_", " ") for action in DriverAction}


def _speed(name: str, title: str, all_ones: str = "") -> Variable:
    return quantity(name, 10, title, 1, "km/h", {1023: all_ones} if all_ones else {}, range(601, 1024))


def _clock(name: str, bits: int, title: str, count: int) -> Variable:
    return number(name, bits, title, {(1 << bits) - 1: "unknown"}, range(count, 1 << bits))


VARIABLES: Variables = {**SRS_VARIABLES, **table(
    quantity("L_MESSAGE", 11, "Length of the record", 1, "bytes"),
    _clock("YEAR", 7, "Year of the century", 100),
    _clock("MONTH", 4, "Month", 13),
    number("DAY", 5, "Day", {0: "unknown"}),
    _clock("HOUR", 5, "Hour (UTC)", 24),
    _clock("MINUTES", 6, "Minute", 60),
    _clock("SECONDS", 6, "Second", 60),
    quantity("TTS", 5, "Part of the second", 50, "ms", {31: "unknown"}, range(20, 32)),
    _speed("V_TRAIN", "Train speed", "standstill"),
    Variable("DRIVER_ID", 128, "Driver ID", Kind.CHARACTERS),

    quantity("T_TRACTION_CUT_OFF", 12, "Time to cut traction", 0.01, "s"),
    choice("M_BRAKE_POSITION", 2, "Brake position",
           "passenger train in P", "freight train in G", "freight train in P"),
    quantity("M_NOM_ROT_MASS", 5, "Rotating mass", 1, "%", {16: "unknown"}, range(17, 32)),
    choice("M_REGENERATIVEBRAKE", 2, "Regenerative brake counts for",
           _NO_INTERFACE, _EMERGENCY, _SERVICE, _BOTH),
    choice("M_EDDYCURRENTBRAKE", 2, "Eddy current brake counts for",
           _NO_INTERFACE, _EMERGENCY, _SERVICE, _BOTH),
    choice("M_MAGNETICSHOEBRAKE", 2, "Magnetic shoe brake counts for", _NO_INTERFACE, _EMERGENCY),
    choice("M_ELECTROPNEUMATICBRAKE", 2, "Ep brake counts for", _NO_INTERFACE, _SERVICE, _BOTH),
    choice("Q_TRACTIONCUTOFFINTERFACE", 1, "Traction cut-off fitted", *_NO_YES),
    choice("Q_SERVICEBRAKEINTERFACE", 1, "Service brake command fitted", *_NO_YES),
    choice("Q_SERVICEBRAKEFEEDBACK", 1, "Service brake feedback fitted", *_NO_YES),
    choice("Q_BRAKE_CAPT_TYPE", 1, "Brake model", "lambda", "gamma"),
    quantity("M_BRAKE_PERCENTAGE", 8, "Brake percentage", 1, "%", spare=range(251, 256)),
    # Four bits must count from 1 to 16, so 0 stands for one.
    choice("N_BRAKE_CONF", 4, "Brake configurations", *(f"{count} in all" for count in range(1, 17))),
    flags("M_BRAKE_LAMBDA_CONF", 3, "Special brakes in use", "regenerative", "eddy current", "Ep"),
    flags("M_BRAKE_GAMMA_CONF", 4, "Special brakes in use",
          "regenerative", "eddy current", "magnetic shoe", "Ep"),
    quantity("T_BRAKE_SERVICE", 12, "Service brake build-up time", 0.05, "s"),
    quantity("T_BRAKE_EMERGENCY", 12, "Emergency brake build-up time", 0.05, "s"),
    number("N_BRAKE_SECTIONS", 3, "Number of speed sections", spare=range(1)),
    _speed("V_BRAKE_EMERGENCY_COMP", "Speed from which the emergency deceleration applies"),
    quantity("A_BRAKE_EMERGENCY_COMP", 8, "Emergency deceleration", 0.01, "m/s²"),
    quantity("M_KDRY_RST", 5, "Correction factor on dry rail", 0.05),
    quantity("M_KWET_RST", 5, "Correction factor on wet rail", 0.05),
    _speed("V_BRAKE_SERVICE_COMP", "Speed from which the service deceleration applies"),
    quantity("A_BRAKE_SERVICE_COMP", 8, "Service deceleration", 0.01, "m/s²"),

    choice("M_BRAKE_COMMAND_STATE", 1, "Brake", *_COMMANDED),
    Variable("M_DRIVER_ACTION", 8, "Driver's action", Kind.CHOICE, names=_ACTIONS),
    number("NID_ERRORBG", 14, "Balise group at fault", {16383: "unknown"}),
    number("NID_STMX", 8, "STM", {255: "all"}),
    choice("NID_STMEVENT", 2, "STM event", "disconnection", "status message", "packet"),
    choice("M_DISCSENDER", 1, "Disconnected by", "the STM", "the on-board"),
    choice("M_DISCTYPE", 1, "Disconnection", "final", "not final"),
    number("M_DISCREASON", 8, "Reason for the disconnection"),  # Subset-027 gives no length
    flags("STM_SYSTEM_STATUS_MESSAGE", 3, "STM status shown", "brake demand", "needs data", "failed"),
    number("NID_STMPACKET", 8, "STM packet"),
    quantity("L_STMPACKET", 13, "Length of the STM packet", 1, "bits", spare=range(1868, 8192)),
    choice("M_COLD_MVT", 2, "Moved while switched off", "no", "yes", "unknown"),
    choice("M_SDMTYPE", 2, "Monitoring", "ceiling speed", "pre-indication", "target speed", "release speed"),
    choice("M_SDMSUPSTAT", 3, "Supervision status",
           "normal", "indication", "overspeed", "warning", "intervention"),
    _speed("V_PERM", "Permitted speed shown", "none"),
    _speed("V_SBI", "Intervention speed shown", "none"),
    _speed("V_TARGET", "Target speed shown", "none"),
    quantity("D_TARGET", 15, "Target distance shown", 1, "m", {32767: "none"}),
    _speed("V_RELEASE", "Release speed shown", "none"),
    flags("DMI_SYMB_STATUS", 87, "Symbols shown", *SYMBOL_BITS),
    flags("DMI_SOUND_STATUS", 3, "Sounds", "Sinfo", "S1 overspeed", "S2 warning"),
    flags("SYSTEM_STATUS_MESSAGE", 23, "Status messages shown", *SYSTEM_STATUS_BITS),
    Variable("NID_OPERATIONAL", 32, "Train running number", Kind.DIGITS, names={2**32 - 1: "none"}),
    choice("Q_RBCENTRY", 2, "RBC chosen", "last known", "short number", "entered"),
    quantity("D_SR", 17, "Distance in Staff Responsible", 1, "m", spare=range(100_001, 1 << 17)),
    _speed("V_SR", "Speed in Staff Responsible"),
    choice("M_SLEEPING", 1, "Sleeping requested", *_NO_YES),
    choice("M_PASSIVE_SHUNTING", 1, "Passive shunting permitted", *_NO_YES),
    choice("M_NON_LEADING", 1, "Non leading permitted", *_NO_YES),
    choice("M_RB_STATUS", 1, "Regenerative brake", *_ACTIVE),
    choice("M_MSB_STATUS", 1, "Magnetic shoe brake", *reversed(_ACTIVE)),  # so in 4.2.4.34
    choice("M_ECB_STATUS", 1, "Eddy current brake", *_ACTIVE),
    choice("M_EP_STATUS", 1, "Ep brake", *_ACTIVE),
    choice("M_AB_STATUS", 1, "Additional brake", *_ACTIVE),
    choice("M_CAB_A_STATUS", 1, "Cab A", *_ACTIVE),
    choice("Q_CAB_B", 1, "There is a cab B", *_NO_YES),
    choice("M_CAB_B_STATUS", 1, "Cab B", *_ACTIVE),
    choice("M_DIRECTION_CONTROLLER", 2, "Direction controller", "neutral", "backward", "forward"),
    choice("M_TRACTION_STATUS", 1, "Traction", "off", "on"),
    choice("M_TRAIN_DATA_ENTRY", 2, "Train data entry", "fixed", "flexible", "switchable"),
    choice("M_NATIONAL_SYSTEM_ISOLATION", 1, "National system", "isolated", "not isolated"),
    choice("M_TCO_COMMAND_STATE", 1, "Traction cut-off", *_COMMANDED),
    _speed("V_LSSMA", "Lowest supervised speed shown", "none"),
)}


def _distance(name: str, bits: int, title: str, names: dict[int, str]) -> Variable:
    return Variable(name, bits, title, Kind.DISTANCE, "m", names=names, signed=bits == 16)


VARIABLES_3_3_0: Variables = {**VARIABLES, **table(
    choice("M_SDMTYPE", 2, "Monitoring", "ceiling speed", "target speed", "release speed"),
    number("M_TTI", 4, "Time to indication shown, in steps of its square", {0: "none"}, range(11, 16)),
    number("N_TRACKCOND_TI", 5, "Number of track conditions", spare=range(28, 32)),
    choice("M_TRACKCOND_TI", 4, "Track condition",
           "lower pantograph", "neutral section", "air tightness", "no regenerative brake",
           "no magnetic shoe brake", "no eddy current brake for emergency braking",
           "no eddy current brake for service braking", "change of traction system",
           "change of allowed current", "station platform"),
    _distance("D_MINSFE_TO_END", 16, "From the min safe front end to the end", {}),
    _distance("D_MINSRE_TO_END", 15, "From the min safe rear end to the end", {}),
    _distance("D_MAXSFE_TO_START", 16, "From the max safe front end to the start", {32768: "not relevant"}),
    _speed("V_SETSPEED", "Set speed shown", "none"),
)}
# fmt: on
