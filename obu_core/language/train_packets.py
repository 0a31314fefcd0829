"""The packets from train to track, system version 2 (7.4.3)."""

from collections.abc import Mapping

from obu_core.language.layout import (
    RBC,
    RIU,
    Filled,
    Medium,
    PacketLayout,
    Part,
    Rest,
    any_number,
    sequence,
    when,
)
from obu_core.language.track_packets import TRACTION


def packet(title: str, media: tuple[Medium, ...], *parts: Part) -> PacketLayout:
    return PacketLayout(title, media, sequence(Filled("NID_PACKET"), Filled("L_PACKET"), *parts))


# fmt: off
_POSITION = [*sequence(
    "D_LRBG Q_DIRLRBG Q_DLRBG L_DOUBTOVER L_DOUBTUNDER Q_LENGTH", when("Q_LENGTH", (1, 2), "L_TRAININT"),
    "V_TRAIN Q_DIRTRAIN M_MODE M_LEVEL", when("M_LEVEL", 1, "NID_NTC"),
)]

UNKNOWN_TRAIN_PACKET = packet("Unknown packet", (), Rest())

TRAIN_PACKETS: Mapping[int, PacketLayout] = {
    0: packet("Position report", (RBC, RIU), "Q_SCALE NID_LRBG", _POSITION),
    1: packet("Position report from two groups", (RBC, RIU), "Q_SCALE NID_LRBG NID_PRVLRBG", _POSITION),
    3: packet("On-board telephone numbers", (RBC, RIU), any_number("numbers", "NID_RADIO")),
    4: packet("Error report", (RBC,), "M_ERROR"),
    5: packet("Train running number", (RBC,), "NID_OPERATIONAL"),
    9: packet("Level 2/3 transition information", (RBC,), "NID_LTRBG"),
    11: packet(
        "Validated train data", (RBC,),
        "NC_CDTRAIN NC_TRAIN L_TRAIN V_MAXTRAIN M_LOADINGGAUGE M_AXLELOADCAT M_AIRTIGHT N_AXLE",
        any_number("tractions", TRACTION), any_number("ntcs", "NID_NTC"),
    ),
    44: packet("Data for applications outside ETCS", (RBC, RIU), "NID_XUSER", Rest()),
}
# fmt: on
