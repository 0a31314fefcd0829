"""Which tables belong to a system version (6.4)."""

from collections.abc import Mapping
from typing import NamedTuple

from obu_core.language.layout import MessageLayout, PacketLayout
from obu_core.language.messages import MESSAGES
from obu_core.language.track_packets import TRACK_PACKETS, UNKNOWN_TRACK_PACKET
from obu_core.language.train_packets import TRAIN_PACKETS, UNKNOWN_TRAIN_PACKET
from obu_core.language.variable import METRE_SCALE, Variables
from obu_core.language.variables import VARIABLES
from obu_core.language.version1 import MESSAGES_1, TRACK_PACKETS_1, TRAIN_PACKETS_1, VARIABLES_1
from obu_core.language.version2_1 import MESSAGES_2_1, TRACK_PACKETS_2_1, TRAIN_PACKETS_2_1, VARIABLES_2_1

CURRENT_VERSION = 32  # M_VERSION of 2.0, which holds wherever no version is named
LATEST_VERSION = 33  # of 2.1


class Language(NamedTuple):
    variables: Variables
    track_packets: Mapping[int, PacketLayout]
    train_packets: Mapping[int, PacketLayout]
    messages: Mapping[int, MessageLayout]

    def packet_layout(self, number: int, from_train: bool) -> PacketLayout:
        """An unknown packet still has the common header, so it can be stepped over (7.3.3.4)."""
        if from_train:
            return self.train_packets.get(number, UNKNOWN_TRAIN_PACKET)
        return self.track_packets.get(number, UNKNOWN_TRACK_PACKET)


_VERSION_1 = Language(VARIABLES_1, TRACK_PACKETS_1, TRAIN_PACKETS_1, MESSAGES_1)
_VERSION_2 = Language(VARIABLES, TRACK_PACKETS, TRAIN_PACKETS, MESSAGES)
_VERSION_2_1 = Language(VARIABLES_2_1, TRACK_PACKETS_2_1, TRAIN_PACKETS_2_1, MESSAGES_2_1)


def language(version: int = CURRENT_VERSION) -> Language:
    """The tables for a raw M_VERSION. A version that we do not support gets the nearest that we do."""
    if version == CURRENT_VERSION:
        return _VERSION_2
    return _VERSION_1 if version < CURRENT_VERSION else _VERSION_2_1


def is_supported(version: int) -> bool:
    return version >> 4 in (1, 2)


def is_newer_compatible(version: int, highest: int = CURRENT_VERSION) -> bool:
    """Beyond the reader's highest, so that unknown packets and messages are passed over (3.17.3.11)."""
    return version > highest and is_supported(version)


def meaning(name: str, raw: int, scale: int = METRE_SCALE, version: int = CURRENT_VERSION) -> str:
    """A raw value in words or with its unit. `scale` is the raw Q_SCALE."""
    return language(version).variables[name].meaning(raw, scale)
