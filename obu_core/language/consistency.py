"""Whether readable bits also respect the language (3.16.1.1 a, 3.17.3.11, 8.4)."""

from collections.abc import Iterator, Sequence

from obu_core.language.layout import RBC, RIU, Medium
from obu_core.language.messages import Q_MEDIA
from obu_core.language.record import Fields, Message, Packet, Telegram
from obu_core.language.versions import CURRENT_VERSION, LATEST_VERSION, is_newer_compatible

_MAY_REPEAT = frozenset({0, 6, 44, 65, 66, 88, 145, 200, 254})  # 8.4.1.4.1 to .9, 6.5.1.6.2
_COVER_MARKERS = (0, 200)
_INFILL_REFERENCE = 136
_FIXED_TEXT = 76
_DIRECTIONS = {0: ("reverse",), 1: ("nominal",), 2: ("nominal", "reverse")}


def consistency_error(received: Telegram | Message, radio_peer: Medium | None = None) -> str | None:
    """The first breach as a sentence with its clause, or None.

    `radio_peer` is RBC or RIU; without it, a message may be from or for either.
    """
    return next(_breaches(received, radio_peer), None)


def _breaches(received: Telegram | Message, radio_peer: Medium | None) -> Iterator[str]:
    yield from _spare_values(received, received.header_fields)
    known = []
    for packet in received.packets:
        if packet.layout.media:
            known.append(packet)
            yield from _spare_values(packet, packet.fields)
        elif not _is_passed_over(packet, received):
            yield f"packet {packet.number} is not defined in this system version (7.3.3.4)"
    if isinstance(received, Telegram):
        yield from _misplaced_in_telegram(received, known)
    else:
        yield from _misplaced_in_message(received, known, radio_peer)
    yield from _repeated(known)


def _spare_values(part: Packet | Telegram | Message, fields: Fields) -> Iterator[str]:
    variables = part.variables
    for name, raw in fields:
        if variables[name].is_spare(raw):
            place = _name(part) if isinstance(part, Packet) else "the header"
            yield f"{name} has the spare value {raw} in {place} (3.16.1.1.1)"


def _is_passed_over(unknown: Packet, received: Telegram | Message) -> bool:
    if received.version < CURRENT_VERSION:
        return unknown.number == _FIXED_TEXT  # 6.6.3.2.3 rejects this packet alone
    takes_any = isinstance(received, Telegram) or bool(received.layout.optional)
    return takes_any and is_newer_compatible(received.version, received.highest)


def _misplaced_in_telegram(telegram: Telegram, packets: Sequence[Packet]) -> Iterator[str]:
    medium = telegram.medium
    if telegram["Q_UPDOWN"] != 1:
        yield "Q_UPDOWN marks the telegram as sent from train to track (8.4.2.1)"
    if telegram["Q_MEDIA"] != Q_MEDIA[medium]:
        yield f"Q_MEDIA does not mark the telegram as from a {medium} (8.4.2.1, 8.4.3.1)"
    for packet in packets:
        if medium not in packet.layout.media:
            yield f"a {medium} may not send {_name(packet)} (7.4.2)"
        if packet.number in _COVER_MARKERS and packet is not telegram.packets[0]:
            yield f"{_name(packet)} must come first in the telegram (8.4.2.3)"


def _misplaced_in_message(message: Message, packets: Sequence[Packet], peer: Medium | None) -> Iterator[str]:
    layout = message.layout
    name = f"message {message.number} ({message.title})"
    if peer is not None and peer not in layout.media:
        yield f"{name} is not exchanged with an {peer} (8.5)"
    others = [packet.number for packet in packets]
    for choices in layout.required:  # 8.4.1.3: the receiver does not depend on the order
        found = next((number for number in others if number in choices), None)
        if found is None:
            yield f"{name} lacks packet {' or '.join(map(str, choices))} (8.4.4.3)"
        else:
            others.remove(found)
    from_riu = layout.optional if layout.optional_from_riu is None else layout.optional_from_riu
    allowed = {RBC: layout.optional, RIU: from_riu, None: layout.optional + from_riu}[peer]
    for number in others:
        if number not in allowed:
            yield f"{name} may not carry packet {number} (8.4.4.4)"


def _repeated(packets: Sequence[Packet]) -> Iterator[str]:
    seen = set()
    infill: set[str] = set()  # what follows packet 136 is a message of its own (8.4.1.3.1)
    for packet in packets:
        directions = _DIRECTIONS.get(packet.get("Q_DIR", 2), ())
        if packet.number == _INFILL_REFERENCE:
            infill.update(directions)
        if packet.number in _MAY_REPEAT and not (
            packet.from_train and packet.version >= LATEST_VERSION
        ):  # 8.4.1.5
            continue
        for direction in directions:
            instance = (packet.number, direction, direction in infill)
            if instance in seen:
                yield f"{_name(packet)} comes twice for the same direction (8.4.1.4)"
            seen.add(instance)


def _name(packet: Packet) -> str:
    return f"packet {packet.number} ({packet.title})"
