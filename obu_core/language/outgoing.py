"""What the train sends, in the language of a version 1 RBC or infill unit (6.6.3.4)."""

from collections.abc import Iterable
from dataclasses import replace

from obu_core.language.building import message, train_packet
from obu_core.language.record import Message, Packet, Values
from obu_core.language.version1 import CATEGORIES
from obu_core.language.versions import CURRENT_VERSION, language

_UNKNOWN_RUNNING_NUMBER = 0xFFFFFFFF
_TRACK_DESCRIPTION_DELETED = 0b01000
_EMERGENCY_STOP_ANSWERS = (0, 0, 2, 1)  # [5]
_HALF_TONNES = (32, 34, 36, 36, 40, 40, 40, 45, 45, 45, 45, 50, 50)  # [3d], by M_AXLELOADCAT
_SHUNTING, _PASSIVE_SHUNTING = 3, 15
_SESSION_ESTABLISHED = 159  # the only message that differs between 2.0 and 2.1


def for_version(outgoing: Message, version: int, nid_operational: int | None = None) -> Message | None:
    """`message_for`, starting from a message of the current version."""
    return message_for(outgoing.number, outgoing.to_dict(), outgoing.packets, version, nid_operational)


def message_for(
    number: int, header: Values, packets: Iterable[Packet], version: int, running_number: int | None
) -> Message | None:
    """The message for a peer of this raw M_VERSION, or None if that version has no such message.

    Version 1 sends the train running number, given raw, with the train data.
    """
    if version >= CURRENT_VERSION:
        return message(
            number, header, packets, version if number == _SESSION_ESTABLISHED else CURRENT_VERSION
        )
    if number not in language(version).messages:
        return None
    values = dict(header)
    if "Q_MARQSTREASON" in values:  # [4]
        values["Q_TRACKDEL"] = bool(values.pop("Q_MARQSTREASON") & _TRACK_DESCRIPTION_DELETED)
    if "Q_EMERGENCYSTOP" in values:
        values["Q_EMERGENCYSTOP"] = _EMERGENCY_STOP_ANSWERS[values["Q_EMERGENCYSTOP"]]
    older = [_packet(packet, version, running_number) for packet in packets]
    return message(number, values, [packet for packet in older if packet is not None], version)


def _packet(packet: Packet, version: int, running_number: int | None) -> Packet | None:
    if packet.number == 5 or packet.get("M_ERROR") in (7, 8):  # [2]
        return None
    if packet.get("M_ERROR") == 6:
        return train_packet(packet.number, {"M_ERROR": 7}, version)
    if packet.get("M_MODE") == _PASSIVE_SHUNTING:  # [1]
        return train_packet(packet.number, packet.to_dict() | {"M_MODE": _SHUNTING}, version)
    if packet.number == 11:  # [3]
        values = packet.to_dict()
        del values["NC_CDTRAIN"], values["N_AXLE"]
        values |= {
            "NID_OPERATIONAL": _UNKNOWN_RUNNING_NUMBER if running_number is None else running_number,
            "NC_TRAIN": _categories(packet),
            "M_LOADINGGAUGE": 0,
            "M_AXLELOAD": _HALF_TONNES[values.pop("M_AXLELOADCAT")],
            "tractions": [],
        }
        return train_packet(packet.number, values, version)
    return replace(packet, version=version)  # the others have the same layout in both versions


def _categories(train_data: Packet) -> int:
    """[3b]: bit n of NC_TRAIN is the category that version 1 calls NC_DIFF n."""
    return sum(
        1 << bit
        for bit, (name, code) in enumerate(CATEGORIES)
        if (train_data["NC_CDTRAIN"] == code if name == "NC_CDDIFF" else train_data["NC_TRAIN"] >> code & 1)
    )
