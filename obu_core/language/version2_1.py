"""Where system version 2.1 differs from 2.0: chapters 7 and 8 of SRS 3.6.0.

No bit from the track has moved. A renamed variable keeps its former name as its key, so
whoever uses a packet need not know its version.
"""

from collections.abc import Mapping

from obu_core.language.layout import RBC, RIU, Field, MessageLayout, PacketLayout, one_or_more
from obu_core.language.messages import MESSAGES
from obu_core.language.track_packets import TRACK_PACKETS
from obu_core.language.train_packets import TRAIN_PACKETS, packet
from obu_core.language.variable import Variable, Variables, table
from obu_core.language.variables import VARIABLES

NEW_NAMES = {"V_LOA": "V_EMA", "T_LOA": "T_EMA"}
FORMER_NAMES = {new: former for former, new in NEW_NAMES.items()}
_ADHESION_LIMITS = ("A_NVMAXREDADH1", "A_NVMAXREDADH2", "A_NVMAXREDADH3")
NEW_MEANINGS: Mapping[str, Mapping[int, str]] = {
    # 7.5.0.1 to .3: none of the three limits the deceleration
    **{
        name: {61: "target information", 62: "time to indication", 63: "no limit"}
        for name in _ADHESION_LIMITS
    },
    "Q_MARQSTREASON": {0b10: "nearing the perturbation location"},
}


def _reworded(name: str, title: str = "") -> Variable:
    former = VARIABLES[name]
    names = {**former.names, **NEW_MEANINGS.get(name, {})}
    return former._replace(name=NEW_NAMES.get(name, name), title=title or former.title, names=names)


def _with_new_names(layout: PacketLayout) -> PacketLayout:
    items = (
        Field(NEW_NAMES.get(it.name, it.name), it.key) if type(it) is Field else it for it in layout.items
    )
    return layout._replace(items=tuple(items))


# fmt: off
VARIABLES_2_1: Variables = {**VARIABLES, **table(
    *(_reworded(it, VARIABLES[it].title.replace(":", ", or what CSM shows:")) for it in _ADHESION_LIMITS),
    _reworded("Q_MARQSTREASON"),
    _reworded("T_LOA", "Time-out of the speed at the end of the MA"),
    _reworded("T_MAR", "Ask for an MA this long before the perturbation location"),
    _reworded("V_LOA", "Speed at the end of the MA"),
)}
# fmt: on

TRACK_PACKETS_2_1: Mapping[int, PacketLayout] = {
    **TRACK_PACKETS,
    **{number: _with_new_names(TRACK_PACKETS[number]) for number in (12, 15)},
}

# Packet 3 stays, for on-boards of version 2.0 (6.5.2.3.3).
TRAIN_PACKETS_2_1: Mapping[int, PacketLayout] = {
    **TRAIN_PACKETS,
    2: packet("Supported system versions", (RBC, RIU), one_or_more("versions", "M_VERSION")),
}

MESSAGES_2_1: Mapping[int, MessageLayout] = {
    **{number: layout for number, layout in MESSAGES.items() if number != 38},
    159: MESSAGES[159]._replace(required=((2, 3),), optional=()),
}
