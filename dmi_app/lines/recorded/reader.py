"""Reads a line that is given as the telegrams and radio messages of a recorded run."""

from collections.abc import Iterator
from contextlib import contextmanager
from operator import itemgetter

from dmi_app.lines.line import Equipment, Feature, FeatureKind, Line, national_system_name
from dmi_app.lines.recorded.profile_gaps import GapCloser, applies
from dmi_app.lines.recorded.scenery import Told, ordered_levels, scenery_of_run
from dmi_app.lines.recorded.trackside import ANSWERS, RecordedMessage, RecordedTrackside
from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.trackside.balises import Balise, BaliseGroup
from dmi_app.world.trackside.rbc import NO_CONTACT_TIME
from dmi_app.world.trackside.track import Stretch
from dmi_app.world.train.vehicles import DEFAULT_VEHICLE
from obu_core.interfaces import Peer
from obu_core.language import (
    CURRENT_VERSION,
    SCALE_M,
    UNKNOWN_LRBG,
    LanguageError,
    Packet,
    balise_telegram,
    encode,
    is_supported,
    message,
    track_packet_from_fields,
)
from obu_core.terms import RADIO_LEVELS, Level

_RUN_UP_M = 200.0  # from the start to the first balise
_RUN_OUT_M = 100.0
_FURTHEST_M = 2_000_000
_ORIENTATIONS = {"nominal": 1, "reverse": -1}
_LAST_KNOWN_RBC = 16383
_NOTES = ("notes", "source")

_Orders = list[tuple[float, Packet]]  # the packets that apply to the run, and where it meets them


def read_recorded_line(root: Node) -> Line:
    keys = root.mapping(("balise_groups",), ("format", "name", "version", "radio_messages", *_NOTES))
    version = _version(keys["version"]) if "version" in keys else CURRENT_VERSION
    orders: _Orders = []
    groups = _groups(keys["balise_groups"], orders)
    told = [Told(at_m, at_m, packet) for at_m, packet in orders]
    messages, closer = _list(keys, "radio_messages"), GapCloser()
    played = tuple(_messages(messages, min(version, CURRENT_VERSION), groups, closer, orders, told))
    orders.sort(key=itemgetter(0))
    rbcs = _rbcs(orders) or ((Peer(groups[0].country, 1),) if messages else ())
    areas = [area for _, packet in orders for area in ordered_levels(packet)]
    t_nvcontact_s = min([NO_CONTACT_TIME, *(each["T_NVCONTACT"] for _, each in orders if each.number == 3)])
    places_m = [group.location_m + balise.offset_m for group in groups for balise in group.balises]
    briefing = _briefing(areas, orders, rbcs)
    scenery = scenery_of_run(told, briefing.level)
    return Line(
        title=keys["name"].text() if "name" in keys else root.source,
        summary=_summary(len(groups), len(messages), closer.gaps),
        start_m=min(places_m) - _RUN_UP_M,
        end_m=max(places_m) + _RUN_OUT_M,
        vehicle=DEFAULT_VEHICLE,
        briefing=briefing,
        features=_borders(groups, orders),
        national_systems=tuple(area.national_system for area in areas if area.national_system is not None),
        trackside=RecordedTrackside(tuple(groups), rbcs, version, played, t_nvcontact_s, scenery),
    )


def _groups(node: Node, orders: _Orders) -> list[BaliseGroup]:
    groups: dict[tuple[int, int], BaliseGroup] = {}
    for item in node.list():
        group = _group(item, orders)
        if groups.setdefault(group.identity, group) is not group:
            raise item.error(f"balise group {group.country}/{group.number} is there twice")
    if not groups:
        raise node.error("a line needs at least one balise group")
    return list(groups.values())


def _group(node: Node, orders: _Orders) -> BaliseGroup:
    keys = node.mapping(("NID_C", "NID_BG", "location_m", "passed", "balises"), _NOTES)
    location_m, orientation = _location(keys["location_m"]), keys["passed"].choice(_ORIENTATIONS)
    balises = []
    for item in keys["balises"].list():
        parts = item.mapping(("location_m", "header"), ("packets", *_NOTES))
        header = _header(parts["header"])
        version = header.get("M_VERSION", CURRENT_VERSION)
        packets = [_packet(each, version) for each in _list(parts, "packets")]
        with _reported_at(parts["header"]):
            data = encode(balise_telegram(header, packets))
        balises.append(Balise(_location(parts["location_m"]) - location_m, data))
        orders += [(location_m, each) for each in packets if applies(each, orientation)]
    if not balises:
        raise keys["balises"].error("a group needs at least one balise")
    country, number = keys["NID_C"].integer(0, 1023), keys["NID_BG"].integer(0, 16383)
    return BaliseGroup(country, number, location_m, tuple(balises[::orientation]), orientation)


def _messages(
    nodes: list[Node],
    version: int,
    groups: list[BaliseGroup],
    closer: GapCloser,
    orders: _Orders,
    told: list[Told],
) -> Iterator[RecordedMessage]:
    by_lrbg = {group.country << 14 | group.number: group for group in groups}
    entries = [node.mapping(("trigger_m", "header"), ("lrbg", "packets", *_NOTES)) for node in nodes]
    for trigger_m, keys in sorted(
        [(_location(keys["trigger_m"]), keys) for keys in entries], key=itemgetter(0)
    ):
        header = _header(keys["header"])
        header.pop("L_MESSAGE", None)
        if "NID_MESSAGE" not in header:
            raise keys["header"].error("NID_MESSAGE is missing")
        number = header.pop("NID_MESSAGE")
        packets = [_packet(each, version) for each in _list(keys, "packets")]
        orders += [(trigger_m, packet) for packet in packets]
        if number in ANSWERS:
            continue
        with _reported_at(keys["header"]):
            if lrbg := by_lrbg.get(header.get("NID_LRBG", UNKNOWN_LRBG)):
                packets = [closer.closed(packet, lrbg) for packet in packets]
            built = message(number, {**header, "T_TRAIN": 0}, packets, version)
        if lrbg:
            is_shifted = "D_REF" in built and built["Q_SCALE"] < len(SCALE_M)
            from_m = lrbg.location_m + (lrbg.orientation * built.distance_m("D_REF") if is_shifted else 0)
            told += [Told(trigger_m, from_m, it) for it in packets if applies(it, lrbg.orientation)]
        if built.from_train:
            raise keys["header"].error(f"message {number} is one that the train sends")
        yield RecordedMessage(trigger_m, built["NID_LRBG"], encode(built))


def _summary(groups: int, messages: int, gaps: list[Stretch]) -> str:
    text = f"A recorded run with {groups} balise groups and {messages} radio messages."
    stretches = ", ".join(dict.fromkeys(f"{start_m:.0f} to {end_m:.0f} m" for start_m, end_m in gaps))
    return f"{text} The RBC fills in the track description that it lacks from {stretches}." if gaps else text


def _packet(node: Node, version: int) -> Packet:
    fields = []
    for pair in node.list():
        if len(parts := pair.list()) != 2:
            raise pair.error('expected a variable\'s name and its value, such as ["Q_DIR", 1]')
        name, value = parts
        fields.append((name.text().upper(), value.integer()))
    with _reported_at(node):
        return track_packet_from_fields(fields, version)


def _header(node: Node) -> dict[str, int]:
    return {name.upper(): value.integer() for name, value in node.items()}


def _version(node: Node) -> int:
    version = read_raw("M_VERSION", node)
    if not is_supported(version):
        raise node.error(
            f"M_VERSION {version} cannot be played; 16 is version 1.0, 17 is 1.1, 32 is 2.0, 33 is 2.1"
        )
    return version


def _location(node: Node) -> float:
    return node.distance_m(-_FURTHEST_M, _FURTHEST_M)


def _list(keys: dict[str, Node], key: str) -> list[Node]:
    return keys[key].list() if key in keys else []


@contextmanager
def _reported_at(node: Node) -> Iterator[None]:
    try:
        yield
    except LanguageError as error:
        raise node.error(str(error)) from None


def _rbcs(orders: _Orders) -> tuple[Peer, ...]:
    named = (Peer(packet["NID_C"], packet["NID_RBC"]) for _, packet in orders if packet.number in (42, 131))
    return tuple(dict.fromkeys(peer for peer in named if peer.number != _LAST_KNOWN_RBC))


def _briefing(areas: list[Equipment], orders: _Orders, rbcs: tuple[Peer, ...]) -> AnswerDmi:
    """The file does not say in which level the run began, so that is read from the orders on the way.

    A run that is never told to call its RBC began under it. Any other began in the first level without
    radio that an order names as its choice or fallback, short of level 1, or else in level 0.
    """
    is_called = any(packet.number == 42 and packet["Q_RBC"] for _, packet in orders)
    if rbcs and not (is_called and areas):
        return AnswerDmi(Level.L2, rbc=rbcs[0])
    if not areas:
        return AnswerDmi(Level.L1)
    without_radio = (area for area in areas if area.level not in (*RADIO_LEVELS, Level.L1))
    level, system = next(without_radio, Equipment(Level.L0))
    return AnswerDmi(level, national_system_name(system), rbcs[0] if rbcs else None)


def _borders(groups: list[BaliseGroup], orders: _Orders) -> tuple[Feature, ...]:
    """Where an order from a balise group puts another level first than the one before it."""
    features: list[Feature] = []
    places_m = {group.location_m for group in groups}
    for place_m, packet in orders:
        if place_m in places_m and (ordered := ordered_levels(packet)):
            label = ordered[0].level.value
            if "D_LEVELTR" in packet and not packet.is_special("D_LEVELTR"):
                place_m += packet.distance_m("D_LEVELTR")
            if not features or features[-1].label != label:
                features.append(Feature(FeatureKind.LEVEL_BORDER, place_m, place_m, label))
    return tuple(features)
