"""What a variable is when a file leaves it out."""

from collections.abc import Mapping

DEFAULTS: Mapping[str, str] = {
    "Q_DIR": "both",
    "M_ACK": "no",
    # An end of authority rather than a limit of authority.
    "V_LOA": "0 km/h",
    "T_LOA": "infinite",
    # A text without conditions.
    "D_TEXTDISPLAY": "anywhere",
    "L_TEXTDISPLAY": "no limit",
    "T_TEXTDISPLAY": "no limit",
    "M_MODETEXTDISPLAY": "any mode",
    "M_MODETEXTDISPLAY_END": "any mode",
    "M_LEVELTEXTDISPLAY": "any level",
    "M_LEVELTEXTDISPLAY_END": "any level",
    "Q_TEXTCONFIRM": "not needed",
    # National values, at once (version 1 has no "now") and as in A.3.2.
    "D_VALIDNV": "0 m",
    "Q_NVDRIVER_ADHES": "no",
    "V_NVSHUNT": "30 km/h",
    "V_NVSTFF": "40 km/h",
    "V_NVONSIGHT": "30 km/h",
    "V_NVLIMSUPERV": "100 km/h",
    "V_NVUNFIT": "100 km/h",
    "V_NVREL": "40 km/h",
    "D_NVROLL": "2 m",
    "Q_NVSBTSMPERM": "yes",
    "Q_NVSRBKTRG": "yes",
    "Q_NVEMRRLS": "at standstill",
    "Q_NVGUIPERM": "no",
    "Q_NVSBFBPERM": "no",
    "Q_NVINHSMICPERM": "no",
    "V_NVALLOWOVTRP": "0 km/h",
    "V_NVSUPOVTRP": "30 km/h",
    "D_NVOVTRP": "200 m",
    "T_NVOVTRP": "60 s",
    "M_NVDERUN": "yes",
    "M_NVCONTACT": "no reaction",
    "T_NVCONTACT": "infinite",
    "D_NVPOTRP": "200 m",
    "D_NVSTFF": "infinite",
    "Q_NVLOCACC": "12 m",
    "M_NVAVADH": "0",
    "M_NVEBCL": "99.9999999 %",
    "L_NVKRINT": "0 m",
    "M_NVKRINT": "0.9",
    "V_NVKVINT": "0 km/h",
    "M_NVKVINT": "0.7",
    "M_NVKTINT": "1.1",
    "A_NVMAXREDADH1": "1.0 m/s2",
    "A_NVMAXREDADH2": "0.7 m/s2",
    "A_NVMAXREDADH3": "0.7 m/s2",
}

# In version 2 a distance of 0 m would leave the values waiting until the train passes the reference.
DEFAULTS_SINCE_VERSION_2: Mapping[str, str] = {**DEFAULTS, "D_VALIDNV": "now"}
