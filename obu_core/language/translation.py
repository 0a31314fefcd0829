"""What version 1 trackside sends, as version 2 data (6.6.3.2, 6.6.3.3)."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from obu_core.language.building import track_packet
from obu_core.language.digits import digits_to_raw, raw_to_digits
from obu_core.language.layout import keys_of
from obu_core.language.record import IgnoredPacket, Message, Packet, Telegram
from obu_core.language.variables import UNKNOWN_LRBG
from obu_core.language.version1 import CATEGORIES, TRACK_PACKETS_1, TRACTION_SYSTEMS
from obu_core.language.versions import CURRENT_VERSION

_Received = TypeVar("_Received", Telegram, Message)
_Values = dict[str, Any]
_Outcome = Iterator[Packet | IgnoredPacket]

_BOTH_DIRECTIONS = 2
_LONGEST = 32767
_SUCCESSORS = {3: 203, 39: 239, 68: 206, 70: 207}  # the packets of 1.1 that complete or replace one of 1.0
_SUCCESSOR_CLAUSES = {39: "6.6.3.2.3 [13]", 68: "6.6.3.2.3 [9]", 70: "6.6.3.2.3 [11]"}
# [5]: the heaviest M_AXLELOAD (half tonnes) of the categories A, HS17, B1, C2 and D2; above that, E4.
_AXLE_LOAD_CATEGORIES = ((32, 0), (34, 1), (36, 2), (40, 4), (45, 7), (127, 11))
_DEFAULTS_NEW_IN_VERSION_2 = {"V_NVLIMSUPERV": 20, "Q_NVLOCACC": 12}  # A.3.2: 100 km/h, 12 m


def to_current(
    received: _Received, operated_version: int = CURRENT_VERSION, group: Iterable[Telegram] = ()
) -> _Received:
    """The same information in the packets of version 2; what is left out is listed in `ignored`.

    `received` must have passed `consistency_error`. `group` gives all telegrams of the balise group,
    which count as one message. In the resulting packet 3, a national value that is absent keeps
    its stored value (notes [1b] and [2]).
    """
    if received.version >= CURRENT_VERSION:
        return received
    same_message = [*received.packets, *(p for t in group if t.version < CURRENT_VERSION for p in t.packets)]
    country = received.get("NID_C", received.get("NID_LRBG", UNKNOWN_LRBG) >> 14)
    outcomes: list[Packet | IgnoredPacket] = []
    for packet in received.packets:
        for part, successor in _by_successor(packet, same_message):
            if part.number == 3:
                outcomes.append(values_under(_national_values(part, successor, country), operated_version))
            elif successor is not None:
                reason = f"packet {successor.number} in the same message replaces it"
                outcomes.append(IgnoredPacket(part, reason, _SUCCESSOR_CLAUSES[part.number]))
            elif part.number == 203:
                if not any(other.number == 3 for other in same_message):
                    outcomes.append(IgnoredPacket(part, "it came without packet 3", "6.5.1.7.5"))
            elif part.number in _TRANSLATIONS:
                outcomes += _TRANSLATIONS[part.number](part, part.to_dict())
            else:
                outcomes.append(part)
    return replace(
        received,
        _values=_header(received),
        version=CURRENT_VERSION,
        packets=tuple(outcome for outcome in outcomes if isinstance(outcome, Packet)),
        ignored=tuple(outcome for outcome in outcomes if isinstance(outcome, IgnoredPacket)),
    )


def values_under(translated: Packet, operated_version: int) -> Packet:
    """Packet 3. While version 1 is operated, the values that it lacks return to their defaults ([1a])."""
    if operated_version >= CURRENT_VERSION:
        return translated
    lacking = {key: raw for key, raw in _DEFAULTS_NEW_IN_VERSION_2.items() if key not in translated}
    return replace(
        translated, _values={**translated._values, **lacking}, fields=(*translated.fields, *lacking.items())
    )


def _header(received: Telegram | Message) -> _Values:
    values = dict(received._values)
    if values.get("NID_MESSAGE") in (15, 34):  # 6.6.3.3.2 [1]
        values["D_REF"] = 0
    if values.get("NID_MESSAGE") in (40, 41):  # [2]
        values["NID_LRBG"] = UNKNOWN_LRBG
    return values


def _by_successor(packet: Packet, same_message: Sequence[Packet]) -> list[tuple[Packet, Packet | None]]:
    """The packet with its successor, split by direction where the two directions differ in that."""
    if packet.number not in _SUCCESSORS:
        return [(packet, None)]
    candidates = [other for other in same_message if other.number == _SUCCESSORS[packet.number]]
    directions = (1, 0) if packet["Q_DIR"] == _BOTH_DIRECTIONS else (packet["Q_DIR"],)
    found = [next((c for c in candidates if c["Q_DIR"] in (d, _BOTH_DIRECTIONS)), None) for d in directions]
    if found[0] is found[-1]:
        return [(packet, found[0])]
    return [
        (track_packet(packet.number, {**packet.to_dict(), "Q_DIR": direction}, packet.version), successor)
        for direction, successor in zip(directions, found, strict=True)
    ]


def _national_values(packet: Packet, braking: Packet | None, country: int) -> Packet:
    values = packet.to_dict()
    values["Q_NVSBTSMPERM"] = values.pop("Q_NVSRBKTRG")
    values["D_VALIDNV"] = min(values["D_VALIDNV"], _LONGEST - 1)  # version 1 has no "now"
    values["countries"] = values["countries"] or [{"NID_C": country}]
    unaffected = _DEFAULTS_NEW_IN_VERSION_2  # [1b]
    if braking is None:  # [2]
        keys = keys_of(TRACK_PACKETS_1[203].items[3:-1])  # between the header and the correction factors
        unaffected = {**unaffected, **dict.fromkeys(keys, 0)}
    else:  # [16]
        values = {**braking.to_dict(), **values}
    complete = track_packet(3, {**unaffected, **values})
    return complete.without(unaffected)


def _speed_profile(packet: Packet, values: _Values) -> _Outcome:  # [3]
    for speed in values["speeds"]:
        # No train is in category 15, the only one that the table lacks.
        known = [row for row in speed["categories"] if row["NC_DIFF"] < len(CATEGORIES)]
        speed["categories"] = []
        for row in known:
            name, code = CATEGORIES[row["NC_DIFF"]]
            speed["categories"].append({"Q_DIFF": name == "NC_DIFF", name: code, "V_DIFF": row["V_DIFF"]})
    yield track_packet(27, values)


def _traction(m_traction: int | None) -> _Values | None:
    if m_traction == 0:
        return {"M_VOLTAGE": 0}
    if m_traction not in TRACTION_SYSTEMS:
        return None
    return dict(zip(("M_VOLTAGE", "NID_CTRACTION"), TRACTION_SYSTEMS[m_traction], strict=True))


def _traction_change(packet: Packet, values: _Values) -> _Outcome:  # [13]
    if traction := _traction(values.pop("M_TRACTION")):
        yield track_packet(39, values | traction)
    else:
        yield IgnoredPacket(packet, f"M_TRACTION {packet['M_TRACTION']} has no equivalent", "6.6.3.2.3 [13]")


def _axle_load_profile(packet: Packet, values: _Values) -> _Outcome:  # [4], [5]
    if values["Q_TRACKINIT"]:
        values["D_TRACKINIT"] = 0
    for restriction in values.get("restrictions", ()):
        for row in restriction["categories"]:
            load = row.pop("M_AXLELOAD")
            row["M_AXLELOADCAT"] = next(code for heaviest, code in _AXLE_LOAD_CATEGORIES if load <= heaviest)
    yield track_packet(51, values)


def _track_conditions(packet: Packet, values: _Values) -> _Outcome:  # [8]
    for row in values.get("conditions", ()):
        if row["M_TRACKCOND"] in (1, 2):
            row["M_TRACKCOND"] = 0
    yield track_packet(68, values)


def _newer_track_conditions(packet: Packet, values: _Values) -> _Outcome:  # [17]
    for row in values.get("conditions", ()):
        row["M_TRACKCOND"] = row.pop("M_TRACKCONDBC")
    yield track_packet(68, values)


def _route_suitability(packet: Packet, values: _Values) -> _Outcome:  # [11], [12]
    kept, distance = [], 0
    for row in packet.rows("requirements"):
        distance += row["D_SUITABILITY"]  # counted from the previous row, whether that is kept or not
        if traction := _traction(row.get("M_TRACTION")):
            kept.append({"D_SUITABILITY": min(distance, _LONGEST), "Q_SUITABILITY": 2, **traction})
            distance = 0
    if len(kept) < len(packet.rows("requirements")):
        yield IgnoredPacket(packet, "only known traction systems are taken from it", "6.6.3.2.3 [12]")
    if kept:
        yield track_packet(70, {**values, "requirements": kept})
    elif values["Q_TRACKINIT"]:
        yield track_packet(70, values)


def _plain_text(packet: Packet, values: _Values) -> _Outcome:  # [6]
    if values["Q_TEXTCONFIRM"]:
        values |= {"Q_CONFTEXTDISPLAY": 0, "Q_TEXTREPORT": 0}
    yield track_packet(72, values)


def _fixed_text(packet: Packet, values: _Values) -> _Outcome:
    yield IgnoredPacket(packet, "version 1 has no agreed fixed texts", "6.6.3.2.3")


def _geographical_position(packet: Packet, values: _Values) -> _Outcome:  # [14]
    for row in values["references"]:
        if row["M_POSITION"] == 0xFFFFF:
            row["M_POSITION"] = 0xFFFFFF
    yield track_packet(79, values)


def _mode_profile(packet: Packet, values: _Values) -> _Outcome:  # [7]
    yield track_packet(80, {**values, "areas": [{**row, "Q_MAMODE": 1} for row in values["areas"]]})


def _running_number(packet: Packet, values: _Values) -> _Outcome:  # [10]
    if digits := raw_to_digits("NID_OPERATIONAL", values["NID_OPERATIONAL"]):
        yield track_packet(140, {**values, "NID_OPERATIONAL": digits_to_raw("NID_OPERATIONAL", digits)})
    else:
        yield IgnoredPacket(packet, "it gives the train running number as unknown", "6.5.1.5.34.2")


def _cover_marker(packet: Packet, values: _Values) -> _Outcome:  # [15]
    yield track_packet(0, {"NID_VBCMK": values["NID_VBCMK"]})


def _renumbered(packet: Packet, values: _Values) -> _Outcome:  # [18], [19]
    yield track_packet({207: 70, 239: 39}[packet.number], values)


_TRANSLATIONS: Mapping[int, Callable[[Packet, _Values], _Outcome]] = {
    27: _speed_profile,
    39: _traction_change,
    51: _axle_load_profile,
    68: _track_conditions,
    70: _route_suitability,
    72: _plain_text,
    76: _fixed_text,
    79: _geographical_position,
    80: _mode_profile,
    140: _running_number,
    200: _cover_marker,
    206: _newer_track_conditions,
    207: _renumbered,
    239: _renumbered,
}
