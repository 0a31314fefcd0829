"""Checks of what crosses an interface: messages, telegrams, records, connection primitives and sounds."""

import re
from collections.abc import Callable, Mapping
from functools import cache, partial
from math import inf
from typing import NamedTuple

from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.times_and_places import Sum, read_time
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import Metres, read_variable
from dmi_app.storage.spelling import folded
from dmi_app.world import trace_text
from dmi_app.world.trace import Interface, TraceEntry
from obu_core import interfaces, juridical
from obu_core.controls import Button
from obu_core.interfaces import Explanation, Peer, Topic
from obu_core.juridical import JuridicalRecord
from obu_core.language import CURRENT_VERSION, FORMER_NAMES, Message, Telegram, Variable, language
from obu_core.screen import Sound
from obu_core.terms import BaselineName

_STAMP_TOLERANCE_S = 0.2
_SYMBOL_RECORD = 21
_STATUS_RECORD = 23
_STAMPS = {"T_TRAIN": slice(1), "T_TRAIN_REF": slice(1, 2)}  # which T_TRAIN of a message each one is
_VARIABLES = {**language(CURRENT_VERSION).variables}
_VARIABLES["T_TRAIN_REF"] = _VARIABLES["T_TRAIN"]._replace(name="T_TRAIN_REF")
_VARIABLES |= {new: _VARIABLES[former] for new, former in FORMER_NAMES.items()}
_MESSAGE_NUMBERS = tuple(map(str, language().messages))
_PAYLOADS = {"radio": Interface.RTM, "balise": Interface.BTM, "loop": Interface.LTM}
BITS_KEYS = {
    "packets": "Packets that it must hold. '0 or 1' takes either.",
    "no_packets": "Packets that it must not hold.",
}
MESSAGE_KEYS = {"message": "NID_MESSAGE.", "rbc": "The RBC at the other end. Without it: any.", **BITS_KEYS}
RECORD_KEYS = {
    "jru": "The number of the juridical message.",
    "symbol": "Symbols whose bit is 1 (message 21).",
    "no_symbol": "Symbols whose bit is 0.",
    "status": "System status messages whose bit is 1 (message 23).",
    "no_status": "System status messages whose bit is 0.",
    **MESSAGE_KEYS,
}
EXPLANATION_KEYS = {"topic": ", ".join(Topic), "clause": "Its beginning.", "text": "A part of the sentence."}


class Contents(NamedTuple):
    """An entry's bits, decoded. A juridical record comes with the message that it holds."""

    record: JuridicalRecord | None
    carrier: Message | Telegram | None
    peer: Peer | None

    def values(self, name: str) -> list[tuple[int, float | str]]:
        """Each occurrence of a variable: raw, and in its unit or as text."""
        record, carrier = self.record, self.carrier
        if record and name in ("DRIVER_ID", "X_TEXT"):
            return [(0, record.driver_id if name == "DRIVER_ID" else record.text)]
        # What a recorded message says counts before the record's header.
        for parts in ([carrier, *carrier.packets] if carrier else [], [record] if record else []):
            found = [
                (raw, part.variables[name].quantity(raw, part.scale) if name[:2] in ("D_", "L_") else raw)
                for part in parts
                for field, raw in getattr(part, "header_fields", part.fields)
                if FORMER_NAMES.get(field, field)
                == ("T_TRAIN" if name in _STAMPS else FORMER_NAMES.get(name, name))
            ]
            if found:
                return list(found[_STAMPS.get(name, slice(None))])
        return []


class Wanted(NamedTuple):
    """What one variable must be: any of `ranges`, in raw values or in metres, a text, or a time stamp."""

    name: str
    written: str
    ranges: tuple[tuple[float, float, bool], ...] = ()
    stamp: Sum | None = None

    def fits(self, raw: int, value: float | str, scene: Scene) -> bool:
        if self.stamp:
            return abs(raw / 100 - self.stamp.time_s(scene.marks, scene.now)) <= _STAMP_TOLERANCE_S
        if isinstance(value, str):
            return value == self.written
        return any(low <= (value if in_metres else raw) <= high for low, high, in_metres in self.ranges)


class EventCheck(NamedTuple):
    key: str
    text: str
    number: int | None = None  # the first byte of the bits
    peer: Peer | None = None
    message: int | None = None  # inside a juridical record
    packets: tuple[tuple[tuple[int, ...], bool], ...] = ()  # alternatives, and whether one is there
    variables: tuple[Wanted, ...] = ()
    bits: tuple[tuple[str, str, int, bool], ...] = ()  # name, variable, mask, whether it is set
    value: object = None
    words: tuple[tuple[str, str], ...] = ()  # of an explanation

    @property
    def claim(self) -> object:
        """An event serves one step; a status word serves one step for each of its bits."""
        return self.bits or self.key

    @property
    def missing(self) -> str:
        """What was seen if it did not come."""
        return f"no {re.sub('^(an?|the) ', '', self.text)}"

    def is_like(self, entry: TraceEntry) -> bool:
        """Whether the entry is of the right kind. This needs no decoding."""
        kind, value = EVENTS[self.key], entry.value
        if entry.interface is not kind.interface or entry.io != kind.io or not isinstance(value, kind.type):
            return False
        return self.number is None or (entry.data or b"")[:1] == bytes([self.number])

    def difference(self, entry: TraceEntry, scene: Scene) -> str:
        """Why an entry of the right kind is not the one; empty if it is."""
        value = entry.value
        if isinstance(value, Explanation):
            return next((f"another {key}" for key, word in self.words if not _says(value, key, word)), "")
        if self.value is not None and value != self.value:
            return "another one"
        if entry.peer and self.peer and entry.peer != self.peer:
            return "another RBC"
        asks_more = self.packets or self.variables or self.bits or self.message or self.peer
        return self._difference_in(contents(entry), scene) if asks_more and entry.data is not None else ""

    def readings(self, entry: TraceEntry) -> str:
        """The entry in words, with the variables that were asked for."""
        if not self.variables:
            return trace_text.describe(entry)
        decoded = contents(entry)
        found = ", ".join(_reading(decoded, wanted.name) for wanted in self.variables)
        return f"{trace_text.describe(entry)} ({found})"

    def _difference_in(self, decoded: Contents, scene: Scene) -> str:
        carrier = decoded.carrier
        if self.peer and decoded.peer != self.peer:
            return "another RBC"
        if self.message is not None and not (isinstance(carrier, Message) and carrier.number == self.message):
            return "another message"
        held = {packet.number for packet in carrier.packets} if carrier else set()
        for numbers, present in self.packets:
            if held.isdisjoint(numbers) is present:
                return f"{'without' if present else 'with'} packet {_either(numbers)}"
        for name, variable, mask, is_set in self.bits:
            if not decoded.record or bool(decoded.record.get(variable, 0) & mask) is not is_set:
                return f"the bit of {name} is {int(not is_set)}"
        for wanted in self.variables:
            if not any(wanted.fits(raw, value, scene) for raw, value in decoded.values(wanted.name)):
                return f"another {wanted.name}"
        return ""

    def __str__(self) -> str:
        return self.text


class EventKind(NamedTuple):
    interface: Interface
    io: str
    type: type
    about: str
    read: Callable[[str, Node, Setting], EventCheck]
    keys: Mapping[str, str] = {}


def contents(entry: TraceEntry) -> Contents:
    decoded = trace_text.decode(entry)
    if not isinstance(decoded, JuridicalRecord):
        return Contents(None, decoded, entry.peer)
    medium = _PAYLOADS.get(decoded.layout.payload)
    inner = trace_text.decode(entry._replace(interface=medium, value=decoded.payload)) if medium else None
    number = decoded.get("NID_RBC", decoded.get("NID_RIU"))
    peer = None if number is None else Peer(decoded["NID_C"], number, "NID_RIU" in decoded)
    return Contents(decoded, None if isinstance(inner, JuridicalRecord) else inner, peer)


def _says(explanation: Explanation, key: str, word: str) -> bool:
    if key == "text":
        return word in explanation.text.casefold()
    return explanation.topic == word if key == "topic" else explanation.clause.casefold().startswith(word)


def _reading(decoded: Contents, name: str) -> str:
    found = [value if isinstance(value, str) else str(raw) for raw, value in decoded.values(name)]
    return f"{name} = {'/'.join(found)}" if found else f"no {name}"


def _either(numbers: tuple[int, ...]) -> str:
    return " or ".join(map(str, numbers))


def _primitive(phrase: str, key: str, node: Node, setting: Setting) -> EventCheck:
    if node.text().casefold() == "any":
        return EventCheck(key, f"{phrase} any RBC")
    peer = setting.station(node).peer
    return EventCheck(key, f"{phrase} {peer}", peer=peer)


def _registration(key: str, node: Node, _: Setting) -> EventCheck:
    network = node.integer(0, 999_999)
    return EventCheck(key, f"a request to register with {network}", value=interfaces.RegisterRequest(network))


def _sound(key: str, node: Node, _: Setting) -> EventCheck:
    sound = Sound(node.choice(Sound))
    return EventCheck(key, f"the {sound} sound", value=sound)


def _press(key: str, node: Node, _: Setting) -> EventCheck:
    button = Button(node.choice(Button))
    return EventCheck(key, f"a press of {button}", value=interfaces.Press(button))


def _explanation(key: str, node: Node, _: Setting) -> EventCheck:
    keys = node.mapping(optional=EXPLANATION_KEYS)
    words = {n: value.choice(Topic) if n == "topic" else value.text().casefold() for n, value in keys.items()}
    text = ", ".join(f"{name} '{word}'" for name, word in words.items())
    return EventCheck(key, f"an explanation with {text}", words=tuple(words.items()))


@cache
def _known_in(baseline: BaselineName) -> tuple[Mapping[str, Variable], Mapping[str, tuple[str, ...]]]:
    """The variables that a record may hold, and the numbers of records and messages."""
    layouts = juridical.layouts_of(baseline)
    numbers = {"jru": tuple(map(str, layouts.records)), "message": _MESSAGE_NUMBERS}
    return {**layouts.variables, **_VARIABLES}, numbers


def _bits(key: str, node: Node, setting: Setting) -> EventCheck:
    """A radio message, a telegram or a juridical record. A number alone is the number of the message."""
    own = EVENTS[key].keys
    is_record = "jru" in own
    record_variables, numbered = _known_in(setting.vehicle.configuration.baseline)
    variables = record_variables if is_record else _VARIABLES
    first = next(iter(own))
    keys = {first: node} if node.is_scalar else node.mapping(("jru",) * is_record, (*own, *variables))
    found = {name: int(keys[name].choice(numbers)) for name, numbers in numbered.items() if name in keys}
    if "message" in found and not is_record and (found["message"] >= 128) != (key == "sent"):
        raise keys["message"].error(f"this message goes the other way: the on-board has not '{key}' it")
    packets = [
        (tuple(entry.replaced(word).integer(0, 255) for word in re.split(r" or ", entry.text())), present)
        for name, present in (("packets", True), ("no_packets", False))
        if name in keys
        for entry in keys[name].list()
    ]
    check = EventCheck(
        key,
        "",
        found.get(first),
        setting.station(keys["rbc"]).peer if "rbc" in keys else None,
        found.get("message") if is_record else None,
        tuple(packets),
        tuple(_wanted(variables[name], value, setting) for name, value in keys.items() if name in variables),
        _status_bits(keys, found.get("jru")),
    )
    return check._replace(text=_text(check))


def _status_bits(keys: Mapping[str, Node], record: int | None) -> tuple[tuple[str, str, int, bool], ...]:
    words = {
        "symbol": (_SYMBOL_RECORD, "DMI_SYMB_STATUS", juridical.SYMBOL_BITS),
        "status": (_STATUS_RECORD, "SYSTEM_STATUS_MESSAGE", juridical.SYSTEM_STATUS_BITS),
    }
    bits = []
    for key, node in keys.items():
        if word := words.get(key.removeprefix("no_")):
            number, variable, positions = word
            if record != number:
                raise node.error(f"this is in juridical message {number}")
            names = [entry.choice(tuple(positions)) for entry in node.list()]
            bits += [(name, variable, 1 << positions[name] - 1, key in words) for name in names]
    return tuple(bits)


def _wanted(variable: Variable, node: Node, setting: Setting) -> Wanted:
    name = variable.name
    if name in ("DRIVER_ID", "X_TEXT"):
        return Wanted(name, node.text())
    if name in _STAMPS and node.is_scalar and node.text()[:1].isalpha() and folded(node.text()) != "unknown":
        return Wanted(name, node.text(), stamp=read_time(node, setting.marks))

    def amount(node: Node) -> tuple[float, bool]:
        value = read_variable(variable, node)
        return (value.value, True) if isinstance(value, Metres) else (value, False)

    if node.is_mapping:
        limits = {key: amount(limit) for key, limit in node.mapping(optional=("min", "max")).items()}
        (low, _), (high, _) = limits.get("min", (-inf, False)), limits.get("max", (inf, False))
        if low > high and len({in_metres for _, in_metres in limits.values()}) == 1:
            node.warn("'min' is above 'max', so nothing can match")
        written = " and ".join(f"{key} {limit.text()}" for key, limit in node.items())
        return Wanted(name, written, ((low, high, any(in_metres for _, in_metres in limits.values())),))
    if not node.list():
        node.warn("the value is missing, so nothing can match")
    ranges = tuple((value, value, in_metres) for value, in_metres in map(amount, node.list()))
    return Wanted(name, " or ".join(entry.text() for entry in node.list()), ranges)


def _text(check: EventCheck) -> str:
    number = "" if check.number is None else f" {check.number}"
    head = {
        "sent": f"message{number} to {check.peer or 'an RBC'}",
        "received": f"message{number} from {check.peer or 'an RBC'}",
        "balise": "a balise telegram",
        "loop": "a loop message",
        "recorded": f"juridical message{number}{f' for {check.peer}' if check.peer else ''}",
    }[check.key]
    details = [f"message {check.message}"] if check.message else []
    details += [f"{'' if present else 'no '}packet {_either(numbers)}" for numbers, present in check.packets]
    details += [f"the bit of {name} at {int(is_set)}" for name, _, _, is_set in check.bits]
    details += [f"{wanted.name} = {wanted.written}" for wanted in check.variables]
    return f"{head} with {', '.join(details)}" if details else head


_RTM = Interface.RTM
# fmt: off
EVENTS: Mapping[str, EventKind] = {
    "sent": EventKind(_RTM, "O", interfaces.RadioMessage, "A message from the train.", _bits, MESSAGE_KEYS),
    "received": EventKind(_RTM, "I", interfaces.RadioMessage, "A message to the train.", _bits, MESSAGE_KEYS),
    "connect_request": EventKind(_RTM, "O", interfaces.ConnectRequest, "A call to this RBC, or to 'any'.",
                                 partial(_primitive, "SA-CONNECT.request to")),
    "connected": EventKind(_RTM, "I", interfaces.Connected, "The safe connection is set up.",
                           partial(_primitive, "SA-CONNECT.confirm from")),
    "disconnect_request": EventKind(_RTM, "O", interfaces.DisconnectRequest, "The train hangs up.",
                                    partial(_primitive, "SA-DISCONNECT.request to")),
    "disconnected": EventKind(_RTM, "I", interfaces.Disconnected, "The connection is gone, or was refused.",
                              partial(_primitive, "SA-DISCONNECT.indication from")),
    "register_request": EventKind(_RTM, "O", interfaces.RegisterRequest,
                                  "The train registers with this radio network.", _registration),
    "balise": EventKind(Interface.BTM, "I", interfaces.BaliseTelegram, "A balise is read.", _bits, BITS_KEYS),
    "loop": EventKind(Interface.LTM, "I", interfaces.LoopMessage, "A loop is heard.", _bits, BITS_KEYS),
    "recorded": EventKind(Interface.JRU, "O", bytes, "A juridical message.", _bits, RECORD_KEYS),
    "sound": EventKind(Interface.DMI, "O", Sound, "A sound is played: info or overspeed.", _sound),
    "pressed": EventKind(Interface.DMI, "I", interfaces.Press, "The driver presses this button.", _press),
    "explained": EventKind(Interface.INT, "O", Explanation, "The on-board says why it did something.",
                           _explanation, EXPLANATION_KEYS),
}
# fmt: on
