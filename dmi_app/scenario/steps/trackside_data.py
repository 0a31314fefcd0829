"""Balise groups, loops and radio messages as a scenario writes them."""

from collections.abc import Callable, Collection
from functools import partial
from typing import NamedTuple

from dmi_app.scenario.steps.read_once import T, as_written, read_once
from dmi_app.scenario.steps.times_and_places import Sum, read_place
from dmi_app.scenario.train_and_line import COUNTRY, Station
from dmi_app.storage.node import Node
from dmi_app.storage.packets.reader import read_message_header, read_packet, read_telegram_header
from dmi_app.storage.packets.variable_text import Metres, read_variable
from dmi_app.storage.spelling import folded
from dmi_app.world.trackside.balises import LARGEST_GROUP, BaliseGroup, Loop, balise_group, group_of_telegrams
from dmi_app.world.trackside.rbc import PHONE
from obu_core.language import (
    CURRENT_VERSION,
    UNKNOWN_LRBG,
    LanguageError,
    Medium,
    Message,
    Packet,
    encode,
    language,
    loop_telegram,
    message,
    parse_hex,
)

GROUP_KEYS = {
    "at": "Its place.",
    "packets": "What it says.",
    "balises": "How many balises it has at least. Without it: 2.",
    "reversed": "Whether its nominal direction is towards lower places.",
    "duplicated": "Whether each balise is followed by its duplicate.",
    "missing": "The balises that are not there, by N_PIG.",
    "corrupted": "The balises that cannot be read, by N_PIG.",
    "hex": "The telegrams bit for bit, in place of 'packets'.",
}
LOOP_KEYS = {
    "from": "Where it begins. Without it, the train hears the message at once.",
    "to": "Where it ends.",
    "reference": "The place from which 'to' distances in its packets count.",
    "packets": "What it says.",
    "hex": "The message bit for bit, in place of 'packets'.",
}
MESSAGE_KEYS = {
    "message": "NID_MESSAGE.",
    "rbc": "The sender. Without it: rbc1.",
    "packets": "Its packets.",
    "hex": "The message bit for bit, time stamp included.",
    "at": "The place at which the RBC is to send it. The step does not wait for that.",
    "arrives": "'no' if the step is not to wait for it, as when it will be lost.",
}
_DEFAULTS = {
    "NID_C": COUNTRY,
    "NID_RADIO": PHONE,
    "NID_EM": 1,
    "D_REF": 0,
    "Q_SLEEPSESSION": 0,
    "Q_FRONT": 0,
    "Q_MAMODE": 0,
    "Q_TEXTCLASS": 0,
    "Q_TEXTDISPLAY": 0,
}
_BLANKS = {"T_TRAIN": 0, "T_TRAIN_REF": 0, "NID_LRBG": UNKNOWN_LRBG}  # where left out, the RBC fills these in
_OWN_HEADER = ("M_VERSION", "M_MCOUNT", "Q_LINK", "N_TOTAL", "M_DUP", "N_PIG", "Q_UPDOWN", "Q_MEDIA")
_TO = "to "
_FINEST_UP_TO_M = 32_000
# Each of these counts from the one before it in its packet (3.6.3.2.4, 3.8.3.3).
_CHAINED = frozenset(
    "D_LINK D_STATIC D_GRADIENT D_MAMODE D_TRACKCOND D_LOC D_AXLELOAD D_SUITABILITY D_PBDSR "  # noqa: SIM905
    "L_SECTION L_ENDSECTION".split()
)


class Places(NamedTuple):
    """Turns written places into metres. `locate` is None while a file is only being checked."""

    marks: Collection[str]
    locate: Callable[[Sum], float] | None = None

    def of(self, node: Node) -> float:
        place = read_place(node, self.marks)
        return self.locate(place) if self.locate else place.amount


class _Distances:
    """Works out `to PLACE` for one packet."""

    def __init__(self, places: Places, reference_m: float | None) -> None:
        self._places, self._reference_m = places, reference_m
        self._chain_m = self._start_m = 0.0

    def __call__(self, key: str, node: Node) -> str | None:
        if key[:2] not in ("D_", "L_"):
            return None
        base_m = self._chain_m if key in _CHAINED else self._start_m if key[0] == "L" else 0.0
        is_place = node.text().casefold().startswith(_TO)
        distance_m = self._to(node, base_m) if is_place else _metres(key, node)
        if key in _CHAINED:
            self._chain_m += distance_m
        if key[0] == "D":
            self._start_m = base_m + distance_m
        return f"{distance_m:.0f} m" if is_place else None

    def _to(self, node: Node, base_m: float) -> float:
        place_m = self._places.of(node.replaced(node.text()[len(_TO) :]))
        if self._places.locate is None:
            return 0.0
        if self._reference_m is None:
            raise node.error("there is no balise group to count from: the RBC knows no LRBG of the train")
        distance_m = abs(place_m - self._reference_m) - base_m
        return round(distance_m, 0 if distance_m < _FINEST_UP_TO_M else -1)


def read_group(node: Node, places: Places, location_m: float, spare_number: int) -> BaliseGroup:
    """`spare_number` serves if the file gives no NID_BG."""
    read = partial(_group, node, places, location_m, spare_number)
    return _once(read, node, places, location_m, location_m, spare_number)


def _group(node: Node, places: Places, location_m: float, spare_number: int) -> BaliseGroup:
    header = read_telegram_header(node, Medium.BALISE, _DEFAULTS | {"NID_BG": spare_number}, (*GROUP_KEYS,))
    identity = header["NID_C"], header["NID_BG"]
    orientation = -1 if _flag(node, "reversed") else 1
    if telegrams := _raw(node):
        _warn_of_unused(node, _OWN_HEADER)
        group = group_of_telegrams(*identity, location_m, map(read_hex, telegrams.list()), orientation)
    else:
        size = node.get("balises")
        try:
            group = balise_group(
                *identity,
                location_m,
                _packets(node, _layouts_of(header["M_VERSION"]), places, location_m),
                size=size.integer(1, LARGEST_GROUP) if size else 2,
                orientation=orientation,
                copies=2 if _flag(node, "duplicated") else 1,
                header={key: header[key] for key in _OWN_HEADER if node.get(key)},
            )
        except LanguageError as error:
            raise node.error(str(error)) from None
    corrupted, missing = (
        sorted({entry.integer(0, len(group.balises) - 1) for entry in _listed(node, key)}, reverse=True)
        for key in ("corrupted", "missing")
    )
    for index in corrupted:
        group = group.corrupted(index)
    for index in missing:
        group = group.without(index)
    return group


def read_loop(node: Node, places: Places, here_m: float) -> Loop:
    header = read_telegram_header(node, Medium.LOOP, _DEFAULTS | {"NID_LOOP": 1}, (*LOOP_KEYS,))
    start, end, reference = node.get("from"), node.get("to"), node.get("reference")
    if (start is None) != (end is None):
        raise node.error("a loop on the track needs both 'from' and 'to'")
    start_m, end_m = sorted((places.of(start), places.of(end))) if start and end else (here_m, here_m)
    if bits := _raw(node):
        _warn_of_unused(node, _OWN_HEADER)
        return Loop(header["NID_LOOP"], start_m, end_m, read_hex(bits))
    reference_m = places.of(reference) if reference else end_m
    packets = _packets(node, _layouts_of(header["M_VERSION"]), places, reference_m)
    return Loop(header["NID_LOOP"], start_m, end_m, encode(loop_telegram(header, packets)))


def read_radio_message(
    node: Node, sender: Station, places: Places, place_of_group: Callable[[int], float | None]
) -> Message:
    """`place_of_group` takes a raw NID_LRBG, which is the unknown one if the file gives none."""
    version = _layouts_of(sender.version)
    stated = node.get("NID_LRBG")
    lrbg = read_variable(language(version).variables["NID_LRBG"], stated) if stated else UNKNOWN_LRBG
    reference_m = place_of_group(lrbg) if isinstance(lrbg, int) else None
    resolve = _Distances(places, reference_m)
    number, values = read_message_header(node, version, _DEFAULTS | _BLANKS, resolve, (*MESSAGE_KEYS,))
    try:
        built = message(number, values, _packets(node, version, places, reference_m), version)
        encode(built)
    except LanguageError as error:
        raise node.error(str(error)) from None
    if built.from_train:
        raise node.error(f"message {number} is one that the train sends; to look for it, use 'expect'")
    return built


def names_a_place(node: Node, key: str = "") -> bool:
    """Whether a distance in it is written as `to PLACE`."""
    if node.is_scalar:
        return folded(key)[:2] in ("d_", "l_") and node.text().casefold().startswith(_TO)
    entries = node.items() if node.is_mapping else [(key, each) for each in node.list()]
    return any(names_a_place(value, name) for name, value in entries)


def read_hex(node: Node) -> bytes:
    return node.parsed(parse_hex)


def _layouts_of(version: int) -> int:
    """Trackside of a version that nobody knows still needs some layouts to be written in."""
    return version if version >> 4 == 1 else CURRENT_VERSION


def _packets(node: Node, version: int, places: Places, reference_m: float | None) -> list[Packet]:
    def read(each: Node) -> Packet:
        return read_packet(each, version, _DEFAULTS, _Distances(places, reference_m))

    return [_once(partial(read, it), it, places, reference_m, version) for it in _listed(node, "packets")]


def _once(read: Callable[[], T], node: Node, places: Places, reference_m: float | None, *more: float) -> T:
    written = as_written([node])
    named = [
        it[len(_TO) :] for it, _, _, _ in written if isinstance(it, str) and it.casefold().startswith(_TO)
    ]
    if any(place.lstrip()[:1].isalpha() for place in named):  # a mark, which is elsewhere in each run
        return read()
    return read_once(read, written, more, (reference_m,) if named and places.locate else None)


def _metres(key: str, node: Node) -> float:
    variable = language(CURRENT_VERSION).variables.get(key)
    if variable is None or not node.text()[:1].isdigit():
        return 0.0
    value = read_variable(variable, node)
    return value.value if isinstance(value, Metres) else value


def _raw(node: Node) -> Node | None:
    bits = node.get("hex")
    if bits and node.get("packets"):
        raise bits.error("this cannot stand beside 'packets'; keep one of them")
    return bits


def _warn_of_unused(node: Node, keys: Collection[str]) -> None:
    for stated in filter(None, map(node.get, keys)):
        stated.warn("this has no effect beside 'hex', which is sent bit for bit")


def _listed(node: Node, key: str) -> list[Node]:
    found = node.get(key)
    return found.list() if found else []


def _flag(node: Node, key: str) -> bool:
    found = node.get(key)
    return found is not None and found.flag()
