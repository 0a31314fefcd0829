"""The packets from track to train, system version 2 (7.4.2)."""

from collections.abc import Mapping

from obu_core.language.layout import (
    ANY,
    BALISE,
    LOOP,
    RBC,
    RIU,
    Filled,
    Item,
    Medium,
    PacketLayout,
    Part,
    Rest,
    Text,
    any_number,
    flagged,
    one_or_more,
    sequence,
    when,
)

END_OF_INFORMATION = 255


def packet(title: str, media: tuple[Medium, ...], *parts: Part) -> PacketLayout:
    return PacketLayout(title, media, sequence(Filled("NID_PACKET"), "Q_DIR", Filled("L_PACKET"), *parts))


def profile(key: str, *parts: Part) -> list[Item]:
    """Either the place where the initial state resumes, or the elements of a profile."""
    elements = when("Q_TRACKINIT", 0, one_or_more(key, *parts))
    return [*sequence("Q_SCALE", flagged("Q_TRACKINIT", "D_TRACKINIT"), elements)]


# fmt: off
GROUP = [*sequence(flagged("Q_NEWCOUNTRY", "NID_C"), "NID_BG")]
TRACTION = [*sequence("M_VOLTAGE", when("M_VOLTAGE", range(1, 16), "NID_CTRACTION"))]
CORRECTION_FACTORS = flagged(
    "Q_NVKINT",
    one_or_more(
        "kv_sets",
        "Q_NVKVINTSET", when("Q_NVKVINTSET", 1, "A_NVP12 A_NVP23"),
        one_or_more("kv_steps", "V_NVKVINT M_NVKVINT", when("Q_NVKVINTSET", 1, "M_NVKVINT:M_NVKVINT_B")),
    ),
    one_or_more("kr_steps", "L_NVKRINT M_NVKRINT"),
    "M_NVKTINT",
)
TEXT_CONDITIONS = [*sequence(
    "Q_SCALE Q_TEXTCLASS Q_TEXTDISPLAY",
    "D_TEXTDISPLAY M_MODETEXTDISPLAY M_LEVELTEXTDISPLAY", when("M_LEVELTEXTDISPLAY", 1, "NID_NTC"),
    "L_TEXTDISPLAY T_TEXTDISPLAY M_MODETEXTDISPLAY:M_MODETEXTDISPLAY_END",
    "M_LEVELTEXTDISPLAY:M_LEVELTEXTDISPLAY_END", when("M_LEVELTEXTDISPLAY_END", 1, "NID_NTC:NID_NTC_END"),
    "Q_TEXTCONFIRM",
)]
_TEXT_REPORT = when(
    "Q_TEXTCONFIRM", (1, 2, 3), "Q_CONFTEXTDISPLAY", flagged("Q_TEXTREPORT", "NID_TEXTMESSAGE NID_C NID_RBC")
)
_LEVEL = [*sequence("M_LEVELTR", when("M_LEVELTR", 1, "NID_NTC"))]
_SECTION_TIMER = flagged("Q_SECTIONTIMER", "T_SECTIONTIMER D_SECTIONTIMERSTOPLOC")
_AUTHORITY = [*sequence(
    "V_LOA T_LOA",
    any_number("sections", "L_SECTION", _SECTION_TIMER),
    "L_ENDSECTION", _SECTION_TIMER,
    flagged("Q_ENDTIMER", "T_ENDTIMER D_ENDTIMERSTARTLOC"),
    flagged("Q_DANGERPOINT", "D_DP V_RELEASEDP"),
    flagged("Q_OVERLAP", "D_STARTOL T_OL D_OL V_RELEASEOL"),
)]

UNKNOWN_TRACK_PACKET = packet("Unknown packet", (), Rest())

TRACK_PACKETS: Mapping[int, PacketLayout] = {
    0: PacketLayout("Virtual balise cover marker", (BALISE,), sequence(Filled("NID_PACKET"), "NID_VBCMK")),
    2: packet("System version order", (BALISE,), "M_VERSION"),
    3: packet(
        "National values", (BALISE, RBC),
        "Q_SCALE D_VALIDNV", one_or_more("countries", "NID_C"),
        "V_NVSHUNT V_NVSTFF V_NVONSIGHT V_NVLIMSUPERV V_NVUNFIT V_NVREL D_NVROLL",
        "Q_NVSBTSMPERM Q_NVEMRRLS Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM",
        "V_NVALLOWOVTRP V_NVSUPOVTRP D_NVOVTRP T_NVOVTRP D_NVPOTRP M_NVCONTACT T_NVCONTACT",
        "M_NVDERUN D_NVSTFF Q_NVDRIVER_ADHES A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3",
        "Q_NVLOCACC M_NVAVADH M_NVEBCL", CORRECTION_FACTORS,
    ),
    5: packet(
        "Linking", ANY,
        "Q_SCALE", one_or_more("links", "D_LINK", GROUP, "Q_LINKORIENTATION Q_LINKREACTION Q_LOCACC"),
    ),
    6: packet("Virtual balise cover order", (BALISE,), "Q_VBCO NID_VBCMK NID_C", when("Q_VBCO", 1, "T_VBC")),
    12: packet("Level 1 movement authority", (BALISE, LOOP, RIU), "Q_SCALE V_MAIN", _AUTHORITY),
    13: packet(
        "Staff Responsible distance from a loop", (LOOP,),
        "Q_SCALE", GROUP, one_or_more("references", GROUP, "D_SR"),
    ),
    15: packet("Level 2/3 movement authority", (RBC,), "Q_SCALE", _AUTHORITY),
    16: packet("Repositioning", (BALISE,), "Q_SCALE L_SECTION"),
    21: packet("Gradient profile", ANY, "Q_SCALE", one_or_more("gradients", "D_GRADIENT Q_GDIR G_A")),
    27: packet(
        "Static speed profile", ANY,
        "Q_SCALE",
        one_or_more(
            "speeds", "D_STATIC V_STATIC Q_FRONT",
            any_number(
                "categories",
                "Q_DIFF", when("Q_DIFF", 0, "NC_CDDIFF"), when("Q_DIFF", (1, 2), "NC_DIFF"), "V_DIFF",
            ),
        ),
    ),
    39: packet("Change of traction system", ANY, "Q_SCALE D_TRACTION", TRACTION),
    40: packet("Change of allowed current", ANY, "Q_SCALE D_CURRENT M_CURRENT"),
    41: packet(
        "Level transition order", ANY, "Q_SCALE D_LEVELTR", one_or_more("levels", _LEVEL, "L_ACKLEVELTR")
    ),
    42: packet("Session management", (BALISE, RBC), "Q_RBC NID_C NID_RBC NID_RADIO Q_SLEEPSESSION"),
    44: packet("Data for applications outside ETCS", ANY, "NID_XUSER", when("NID_XUSER", 102, "NID_NTC"),
               Rest()),
    45: packet("Radio network registration", (BALISE, RBC, RIU), "NID_MN"),
    46: packet("Conditional level transition order", (BALISE,), one_or_more("levels", _LEVEL)),
    49: packet("Balises of the shunting area", ANY, any_number("groups", GROUP)),
    51: packet(
        "Axle load speed profile", ANY,
        profile("restrictions", "D_AXLELOAD L_AXLELOAD Q_FRONT",
                any_number("categories", "M_AXLELOADCAT V_AXLELOAD")),
    ),
    52: packet(
        "Permitted braking distance", ANY,
        profile("restrictions", "D_PBD Q_GDIR G_PBDSR Q_PBDSR D_PBDSR L_PBDSR"),
    ),
    57: packet("MA request parameters", (RBC,), "T_MAR T_TIMEOUTRQST T_CYCRQST"),
    58: packet(
        "Position report parameters", (RBC,),
        "Q_SCALE T_CYCLOC D_CYCLOC M_LOC", any_number("locations", "D_LOC Q_LGTLOC"),
    ),
    63: packet("Balises of the SR authority", (RBC,), any_number("groups", GROUP)),
    64: packet("Inhibition of revocable TSRs from balises", (RBC,)),
    65: packet("Temporary speed restriction", ANY, "Q_SCALE NID_TSR D_TSR L_TSR Q_FRONT V_TSR"),
    66: packet("Revocation of a temporary speed restriction", ANY, "NID_TSR"),
    67: packet("Big metal masses", (BALISE,), "Q_SCALE", one_or_more("areas", "D_TRACKCOND L_TRACKCOND")),
    68: packet("Track condition", ANY, profile("conditions", "D_TRACKCOND L_TRACKCOND M_TRACKCOND")),
    69: packet("Station platforms", ANY,
               profile("platforms", "D_TRACKCOND L_TRACKCOND M_PLATFORM Q_PLATFORM")),
    70: packet(
        "Route suitability", ANY,
        profile(
            "requirements", "D_SUITABILITY Q_SUITABILITY",
            when("Q_SUITABILITY", 0, "M_LINEGAUGE"),
            when("Q_SUITABILITY", 1, "M_AXLELOADCAT"),
            when("Q_SUITABILITY", 2, TRACTION),
        ),
    ),
    71: packet("Adhesion factor", ANY, "Q_SCALE D_ADHESION L_ADHESION M_ADHESION"),
    72: packet("Plain text", (BALISE, RBC), TEXT_CONDITIONS, _TEXT_REPORT, Text()),
    76: packet("Fixed text", (BALISE, RBC), TEXT_CONDITIONS, _TEXT_REPORT, "Q_TEXT"),
    79: packet(
        "Geographical position", (BALISE, RBC),
        "Q_SCALE", one_or_more("references", GROUP, "D_POSOFF Q_MPOSITION M_POSITION"),
    ),
    80: packet(
        "Mode profile", ANY,
        "Q_SCALE", one_or_more("areas", "D_MAMODE M_MAMODE V_MAMODE L_MAMODE L_ACKMAMODE Q_MAMODE"),
    ),
    88: packet(
        "Level crossing", ANY,
        "Q_SCALE NID_LX D_LX L_LX", flagged("Q_LXSTATUS", "V_LX", flagged("Q_STOPLX", "L_STOPLX")),
    ),
    90: packet("Track ahead free up to the level 2/3 border", (BALISE,), GROUP),
    131: packet("RBC transition order", (BALISE, RBC),
                "Q_SCALE D_RBCTR NID_C NID_RBC NID_RADIO Q_SLEEPSESSION"),
    132: packet("Danger for shunting", (BALISE,), "Q_ASPECT"),
    133: packet("Radio infill area", (BALISE,),
                "Q_SCALE Q_RIU NID_C NID_RIU NID_RADIO D_INFILL NID_C:NID_C_BG NID_BG"),
    134: packet("End of loop marker", (BALISE,), "Q_SCALE NID_LOOP D_LOOP L_LOOP Q_LOOPDIR Q_SSCODE"),
    135: packet("Stop shunting on desk opening", (BALISE,)),
    136: packet("Infill location reference", (BALISE, LOOP, RIU), GROUP),
    137: packet("Stop if in Staff Responsible", (BALISE,), "Q_SRSTOP"),
    138: packet("Reversing area", ANY, "Q_SCALE D_STARTREVERSE L_REVERSEAREA"),
    139: packet("Reversing supervision", ANY, "Q_SCALE D_REVERSE V_REVERSE"),
    140: packet("Train running number from the RBC", (RBC,), "NID_OPERATIONAL"),
    141: packet("Default gradient for TSRs", (BALISE,), "Q_GDIR G_TSR"),
    143: packet("Session with the neighbouring infill unit", (RIU,), "Q_RIU NID_C NID_RIU NID_RADIO"),
    145: packet("Inhibition of the message consistency reaction", (BALISE,)),
    180: packet("LSSMA display order", ANY, flagged("Q_LSSMA", "T_LSSMA")),
    181: packet("Generic LS function marker", (BALISE,)),
    254: packet("Default information", (BALISE, LOOP, RIU)),
}
# fmt: on
