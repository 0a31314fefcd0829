"""Splits a message into the information that is valid for the train's direction (3.6.3.1)."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from obu_core.interfaces import Topic
from obu_core.language import Medium, Message, Packet, Record, Telegram, to_current
from obu_core.position.origin import Origin, group_identities
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.emergency import EmergencyStops
from obu_core.situation.situation import Situation
from obu_core.terms import modes
from obu_core.track.information import Information
from obu_core.track.kinds import Kind

_PACKETS = {
    2: Kind.VERSION_ORDER,
    3: Kind.NATIONAL_VALUES,
    5: Kind.LINKING,
    6: Kind.COVER_ORDER,
    13: Kind.SR_DISTANCE_FROM_LOOP,
    15: Kind.MOVEMENT_AUTHORITY,
    16: Kind.REPOSITIONING,
    21: Kind.GRADIENTS,
    27: Kind.STATIC_SPEEDS,
    39: Kind.TRACK_CONDITIONS,
    40: Kind.TRACK_CONDITIONS,
    41: Kind.LEVEL_ORDER,
    42: Kind.SESSION_ORDER,
    44: Kind.OUTSIDE_DATA,
    45: Kind.NETWORK_ORDER,
    46: Kind.CONDITIONAL_LEVEL_ORDER,
    51: Kind.AXLE_LOAD_SPEEDS,
    52: Kind.PERMITTED_BRAKING_DISTANCE,
    57: Kind.MA_REQUEST_PARAMETERS,
    58: Kind.REPORT_PARAMETERS,
    64: Kind.TSR_INHIBITION,
    65: Kind.TSR,
    66: Kind.TSR_REVOCATION,
    67: Kind.BIG_METAL_MASSES,
    69: Kind.TRACK_CONDITIONS,
    70: Kind.ROUTE_SUITABILITY,
    71: Kind.ADHESION,
    72: Kind.PLAIN_TEXT,
    76: Kind.FIXED_TEXT,
    79: Kind.GEOGRAPHICAL_POSITION,
    88: Kind.LEVEL_CROSSING,
    90: Kind.TRACK_FREE_TO_BORDER,
    131: Kind.RBC_TRANSITION,
    132: Kind.DANGER_FOR_SHUNTING,
    133: Kind.RADIO_INFILL_AREA,
    134: Kind.LOOP_MARKER,
    135: Kind.STOP_SHUNTING,
    137: Kind.STOP_IF_IN_SR,
    138: Kind.REVERSING_AREA,
    139: Kind.REVERSING_SUPERVISION,
    140: Kind.RUNNING_NUMBER,
    141: Kind.TSR_GRADIENT,
    143: Kind.NEIGHBOURING_RIU,
    181: Kind.LS_MARKER,
    254: Kind.DEFAULT_INFORMATION,
}
_MESSAGES = {
    2: Kind.SR_AUTHORISATION,
    6: Kind.TRIP_EXIT_RECOGNITION,
    8: Kind.TRAIN_DATA_ACKNOWLEDGEMENT,
    15: Kind.CONDITIONAL_STOP,
    16: Kind.UNCONDITIONAL_STOP,
    18: Kind.STOP_REVOCATION,
    27: Kind.SHUNTING_REFUSED,
    28: Kind.SHUNTING_AUTHORISED,
    32: Kind.SYSTEM_VERSION,
    34: Kind.TRACK_AHEAD_FREE_REQUEST,
    38: Kind.SESSION_INITIATION,
    39: Kind.TERMINATION_ACKNOWLEDGEMENT,
    40: Kind.TRAIN_REJECTED,
    41: Kind.TRAIN_ACCEPTED,
    43: Kind.POSITION_CONFIRMED,
    45: Kind.COORDINATE_SYSTEM,
}
_LEVEL_1_AUTHORITY, _CONDITIONS, _INFILL_REFERENCE, _LSSMA_TOGGLE = 12, 68, 136, 180
_SHORTENING_REQUEST = 9
_OUTSIDE_DATA = 44
_BY_CROSSING_DIRECTION = modes("SL PS SH")  # 3.6.3.1.3
_STOPPING_AND_HORN = (0, 1, 2)  # M_TRACKCOND

# Packets that are part of other information (4.8.3.1.1), and what they need beside them.
_AUTHORITIES = (Kind.MOVEMENT_AUTHORITY, Kind.SHORTENING_REQUEST)
_COMPANIONS = {
    49: (*_AUTHORITIES, Kind.SHUNTING_AUTHORISED),
    63: (Kind.SR_AUTHORISATION,),
    80: _AUTHORITIES,
}
_WITHOUT_EFFECT = {
    0: ("no virtual balise cover is set for its marker", "4.8.2.3"),
    145: ("all balises of the group were read", "4.8.2.2"),
}
_OF_A_NEWER_VERSION = ("it is of a newer system version", "3.17.3.11")


class Unpacker:
    def __init__(self, situation: Situation, position: TrainPosition, emergency: EmergencyStops) -> None:
        self._situation, self._position, self._emergency = situation, position, emergency

    def of_telegrams(self, telegrams: Sequence[Telegram], origin: Origin) -> list[Information]:
        """A balise group message, or a loop message."""
        current = [to_current(telegram, group=telegrams) for telegram in telegrams]
        return self._unpack(current, self._with_heading(origin), [])

    def of_message(self, received: Message, origin: Origin) -> list[Information]:
        message, origin = to_current(received), self._with_heading(origin)
        if "D_REF" in message:
            origin = replace(origin, shift_m=origin.nominal * message.distance_m("D_REF"))
        kind = _MESSAGES.get(message.number)
        own: list[tuple[Kind, Record]] = []
        if kind is not None and self._is_valid(message, kind, origin):
            own.append((kind, message))
        elif kind is Kind.CONDITIONAL_STOP:
            self._emergency.acknowledge_rejection(Information(kind, message, origin))
        items = self._unpack([message], origin, own)
        for index, item in enumerate(items):
            if message.number == _SHORTENING_REQUEST and item.kind is Kind.MOVEMENT_AUTHORITY:
                items[index] = replace(item, kind=Kind.SHORTENING_REQUEST, record=message)
        return items

    def _with_heading(self, origin: Origin) -> Origin:
        """By radio the last crossing counts: the group that the RBC names may be from an earlier movement."""
        if self._situation.mode not in _BY_CROSSING_DIRECTION:
            return origin
        crossed = origin.group if origin.peer is None else self._position.lrbg
        return replace(origin, heading=crossed.passed if crossed else self._situation.running_direction)

    def _unpack(
        self, parts: Iterable[Telegram | Message], origin: Origin, own: list[tuple[Kind, Record]]
    ) -> list[Information]:
        plain: list[Packet] = []
        infill: list[Packet] = []
        infill_origin = origin
        for part in parts:
            for ignored in part.ignored:
                self._reject(f"{ignored.packet.title} ignored: {ignored.reason}", ignored.clause)
            packets = plain
            for packet in part.packets:
                if not self._is_valid(packet, packet.title, origin):
                    continue
                if packet.number == _INFILL_REFERENCE:  # 8.4.1.3.1
                    (main_group,) = group_identities([packet], origin.country)
                    infill_origin, packets = replace(origin, infill_group=main_group), infill
                packets.append(packet)
        return self._classify(plain, origin, own) + self._classify(infill, infill_origin, [])

    def _classify(
        self, packets: list[Packet], origin: Origin, own: list[tuple[Kind, Record]]
    ) -> list[Information]:
        together = {packet.number: packet for packet in packets}
        found = own + [(kind, packet) for packet in packets for kind in _kinds(packet)]
        kinds = {kind for kind, _ in found}
        for packet in packets:
            needed = _COMPANIONS.get(packet.number)
            if needed and kinds.isdisjoint(needed):
                self._reject(f"{packet.title} rejected: it came without its authority", "3.7.1.1")
            elif not needed and not any(record is packet for _, record in found):
                why, clause = _WITHOUT_EFFECT.get(packet.number, _OF_A_NEWER_VERSION)
                self._reject(f"{packet.title} ignored: {why}", clause)
        return [Information(kind, record, origin, together) for kind, record in found]

    def _is_valid(self, record: Record, title: str, origin: Origin) -> bool:
        direction = record.get("Q_DIR", 2)
        if direction == 2 or (origin.nominal and direction == (origin.nominal == origin.heading)):
            return True
        if origin.nominal:
            self._reject(f"{title} ignored: it is valid for the other direction", "3.6.3.1.3")
        elif isinstance(record, Packet) and record.number == _OUTSIDE_DATA:  # 3.6.3.1.4.1
            return True
        elif origin.group is None and origin.medium is not Medium.LOOP:
            why = f"{title} rejected: it is valid for one direction, of a balise group that is not known"
            self._reject(why, "3.6.3.1.3.1")
        else:
            why = f"{title} rejected: it is valid for one direction, of a balise group that has none yet"
            self._reject(why, "3.6.3.1.4")
        return False

    def _reject(self, text: str, clause: str) -> None:
        self._situation.explain(Topic.REJECTED, text, clause)


def _kinds(packet: Packet) -> Iterator[Kind]:
    if packet.number == _LEVEL_1_AUTHORITY:
        yield Kind.MOVEMENT_AUTHORITY
        yield Kind.SIGNALLING_SPEED
    elif packet.number == _CONDITIONS:
        types = [row["M_TRACKCOND"] in _STOPPING_AND_HORN for row in packet.rows("conditions")]
        if not types or not all(types):
            yield Kind.TRACK_CONDITIONS
        if any(types):
            yield Kind.STOPPING_AND_HORN_CONDITIONS
    elif packet.number == _INFILL_REFERENCE:
        yield Kind.INFILL_REFERENCE
    elif packet.number == _LSSMA_TOGGLE:
        yield Kind.LSSMA_ON if packet["Q_LSSMA"] else Kind.LSSMA_OFF
    elif packet.number in _PACKETS:
        yield _PACKETS[packet.number]
