"""Where system versions 1.0 and 1.1 differ from version 2 (6.5.1.5, 6.5.1.6)."""

from collections.abc import Mapping

import obu_core.language.train_packets as train_packets
from obu_core.language.layout import (
    ANY,
    BALISE,
    RBC,
    MessageLayout,
    PacketLayout,
    Rest,
    Text,
    any_number,
    one_or_more,
    when,
)
from obu_core.language.messages import MESSAGES, from_track, from_train
from obu_core.language.track_packets import (
    CORRECTION_FACTORS,
    TEXT_CONDITIONS,
    TRACK_PACKETS,
    packet,
    profile,
)
from obu_core.language.variable import Variable, Variables, choice, distance, flags, number, quantity, table
from obu_core.language.variables import CANT_DEFICIENCIES, TRAIN_CATEGORIES, VARIABLES

# fmt: off
# 6.6.3.2.3 [3]: for each NC_DIFF of version 1, its variable and value in version 2.
CATEGORIES = (
    *(("NC_CDDIFF", code) for code in (9, 0, 1, 2, 3, 4, 5, 7, 10)),
    ("NC_DIFF", 0), ("NC_DIFF", 1), ("NC_DIFF", 2), ("NC_CDDIFF", 8), ("NC_CDDIFF", 6),
)
# 6.6.3.2.3 [13]: M_TRACTION as M_VOLTAGE and NID_CTRACTION.
TRACTION_SYSTEMS = {
    1: (3, 10), 2: (1, 12), 3: (1, 13), 5: (4, 14), 6: (4, 1), 7: (1, 2), 8: (1, 3), 11: (2, 19),
    12: (2, 20), 13: (2, 21), 15: (2, 22), 26: (1, 11), 31: (1, 18), 32: (3, 15), 33: (3, 16), 34: (1, 17),
    41: (2, 4), 42: (2, 5), 43: (2, 6), 44: (2, 7), 45: (2, 8), 46: (2, 9),
}
_CATEGORY_NAMES = [
    (CANT_DEFICIENCIES if name == "NC_CDDIFF" else TRAIN_CATEGORIES)[code] for name, code in CATEGORIES
]
_TRACTION_NAMES = {
    code: f"{VARIABLES['M_VOLTAGE'].names[voltage]}, variant {variant}"
    for code, (voltage, variant) in TRACTION_SYSTEMS.items()
}


def _renamed(name: str, changes: Mapping[int, str | None]) -> Variable:
    """The variable of version 2 with other names for some values; None makes a value spare."""
    names = {**VARIABLES[name].names, **changes}
    return VARIABLES[name]._replace(names={raw: text for raw, text in names.items() if text})


VARIABLES_1: Variables = {**VARIABLES, **table(
    distance("D_VALIDNV", VARIABLES["D_VALIDNV"].title),
    quantity("M_AXLELOAD", 7, "Axle load", 0.5, "t", {126: "above 40 t"}, range(81, 128)),
    _renamed("M_ERROR", {6: "failure, not safety critical", 7: "safety critical failure", 8: None}),
    number("M_LOADINGGAUGE", 8, "Loading gauge", {0: "not defined"}),
    _renamed("M_MAMODE", {2: None}),
    _renamed("M_MODE", {12: "Limited Supervision, or National System in level NTC", 15: None}),
    _renamed("M_MODETEXTDISPLAY", {12: None}),
    quantity("M_POSITION", 20, "Track kilometre", 1, "m", {0xFFFFF: "end of geographical position"}),
    _renamed("M_TRACKCOND", {0: "non stopping area: tunnel", 1: "non stopping area: bridge",
                             2: "non stopping area: other", 10: None}),
    VARIABLES["M_TRACKCOND"]._replace(name="M_TRACKCONDBC"),
    number("M_TRACTION", 8, "Traction system", {0: "not fitted", **_TRACTION_NAMES}),
    choice("NC_DIFF", 4, VARIABLES["NC_DIFF"].title, *_CATEGORY_NAMES, "category 15"),
    flags("NC_TRAIN", 15, VARIABLES["NC_TRAIN"].title, *_CATEGORY_NAMES),
    VARIABLES["NID_OPERATIONAL"]._replace(names={2**32 - 1: "unknown"}, spare=range(0)),
    _renamed("Q_EMERGENCYSTOP", {0: "accepted", 1: "rejected", 3: None}),
    VARIABLES["Q_NVSBTSMPERM"]._replace(name="Q_NVSRBKTRG"),
    _renamed("Q_TEXTCONFIRM", {3: None}),
    choice("Q_TRACKDEL", 1, "Track description deleted", "no", "yes"),
)}

_ONLY_IN_VERSION_2 = (0, 13, 40, 52, 64, 69, 76, 88, 143, 180, 181)

TRACK_PACKETS_1: Mapping[int, PacketLayout] = {
    **{n: layout for n, layout in TRACK_PACKETS.items() if n not in _ONLY_IN_VERSION_2},
    3: packet(
        "National values", (BALISE, RBC),
        "Q_SCALE D_VALIDNV", any_number("countries", "NID_C"),
        "V_NVSHUNT V_NVSTFF V_NVONSIGHT V_NVUNFIT V_NVREL D_NVROLL Q_NVSRBKTRG Q_NVEMRRLS",
        "V_NVALLOWOVTRP V_NVSUPOVTRP D_NVOVTRP T_NVOVTRP D_NVPOTRP M_NVCONTACT T_NVCONTACT",
        "M_NVDERUN D_NVSTFF Q_NVDRIVER_ADHES",
    ),
    27: packet(
        "Static speed profile", ANY,
        "Q_SCALE",
        one_or_more("speeds", "D_STATIC V_STATIC Q_FRONT", any_number("categories", "NC_DIFF V_DIFF")),
    ),
    39: packet("Change of traction system", ANY, "Q_SCALE D_TRACTION M_TRACTION"),
    44: packet("Data for applications outside ETCS", ANY, "NID_XUSER", Rest()),
    51: packet(
        "Axle load speed profile", ANY,
        "Q_SCALE Q_TRACKINIT",
        when("Q_TRACKINIT", 0, one_or_more(
            "restrictions", "D_AXLELOAD L_AXLELOAD Q_FRONT", any_number("categories", "M_AXLELOAD V_AXLELOAD")
        )),
    ),
    70: packet(
        "Route suitability", ANY,
        profile("requirements", "D_SUITABILITY Q_SUITABILITY",
                when("Q_SUITABILITY", 1, "M_AXLELOAD"), when("Q_SUITABILITY", 2, "M_TRACTION")),
    ),
    72: packet("Plain text", (BALISE, RBC), TEXT_CONDITIONS, Text()),
    80: packet("Mode profile", ANY,
               "Q_SCALE", one_or_more("areas", "D_MAMODE M_MAMODE V_MAMODE L_MAMODE L_ACKMAMODE")),
    200: packet("Virtual balise cover marker", (BALISE,), "NID_VBCMK"),
    203: packet(
        "National values for braking curves", (BALISE, RBC),
        "Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3",
        "M_NVAVADH M_NVEBCL", CORRECTION_FACTORS,
    ),
    206: packet("Track condition", ANY, profile("conditions", "D_TRACKCOND L_TRACKCOND M_TRACKCONDBC")),
    207: TRACK_PACKETS[70],
    239: TRACK_PACKETS[39],
}

TRAIN_PACKETS_1: Mapping[int, PacketLayout] = {
    **{n: layout for n, layout in train_packets.TRAIN_PACKETS.items() if n != 5},
    11: train_packets.packet(
        "Validated train data", (RBC,),
        "NID_OPERATIONAL NC_TRAIN L_TRAIN V_MAXTRAIN M_LOADINGGAUGE M_AXLELOAD M_AIRTIGHT",
        any_number("tractions", "M_TRACTION"), any_number("ntcs", "NID_NTC"),
    ),
}

_COMMON = (
    3, 5, 39, 41, 42, 44, 45, 51, 57, 58, 65, 66, 68, 70, 71, 72, 79, 131, 138, 139, 140, 203, 206, 207, 239
)

MESSAGES_1: Mapping[int, MessageLayout] = {
    **{n: layout for n, layout in MESSAGES.items() if n != 158},
    3: MESSAGES[3]._replace(optional=(21, 27, 49, 80, *_COMMON)),
    9: MESSAGES[9]._replace(optional=(80,)),
    15: MESSAGES[15]._replace(items=from_track("NID_EM Q_SCALE Q_DIR D_EMERGENCYSTOP")),
    24: MESSAGES[24]._replace(optional=(21, 27, *_COMMON), optional_from_riu=(45, 254)),
    28: MESSAGES[28]._replace(optional=(49, *_COMMON)),
    33: MESSAGES[33]._replace(optional=(21, 27, 80, *_COMMON)),
    34: MESSAGES[34]._replace(items=from_track("Q_SCALE Q_DIR D_TAFDISPLAY L_TAFDISPLAY")),
    37: MESSAGES[37]._replace(
        optional=(5, 21, 27, 39, 41, 44, 51, 65, 66, 68, 70, 71, 80, 138, 139, 206, 207, 239)
    ),
    132: MESSAGES[132]._replace(items=from_train("Q_TRACKDEL")),
    136: MESSAGES[136]._replace(optional=(4, 44)),
    157: MESSAGES[157]._replace(optional=(4, 44)),
}
# fmt: on
