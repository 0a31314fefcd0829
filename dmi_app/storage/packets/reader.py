"""Packets, radio messages and telegram headers as scenario and line files write them."""

from collections.abc import Mapping
from typing import Any

from dmi_app.errors import InputError
from dmi_app.storage.node import Node
from dmi_app.storage.packets.defaults import DEFAULTS, DEFAULTS_SINCE_VERSION_2
from dmi_app.storage.packets.layout_reader import LayoutReader, Resolver
from obu_core.language import (
    CURRENT_VERSION,
    TELEGRAM_HEADERS,
    Items,
    LanguageError,
    Medium,
    Packet,
    language,
    track_packet,
)

Defaults = Mapping[str, object] | None


def read_packet(
    node: Node, version: int = CURRENT_VERSION, defaults: Defaults = None, resolve: Resolver | None = None
) -> Packet:
    """A packet from track to train, such as `{packet: 66, NID_TSR: 1}`. `defaults` are written alike."""
    tables = language(version)
    stated = _number_node(node, "packet")
    number = stated.integer(minimum=0, maximum=254)
    if number not in tables.track_packets and node.get("OTHER_DATA") is None:
        raise stated.error(
            f"{_not_defined('packet', number, version)}; to send an unknown one, give OTHER_DATA"
        )
    items = tables.packet_layout(number, False).items
    values = read_values(node, items, version, defaults, resolve, other_keys=("packet",))
    try:
        return track_packet(number, values, version)
    except LanguageError as error:
        raise _at_its_line(error, node) from None


def read_message_header(
    node: Node,
    version: int = CURRENT_VERSION,
    defaults: Defaults = None,
    resolve: Resolver | None = None,
    other_keys: tuple[str, ...] = (),
) -> tuple[int, dict[str, Any]]:
    """The number under `message`, and the raw values of that message's own variables."""
    stated = _number_node(node, "message")
    number, layouts = stated.integer(), language(version).messages
    if number not in layouts:
        raise stated.error(_not_defined("message", number, version))
    items = layouts[number].items
    return number, read_values(node, items, version, defaults, resolve, ("message", *other_keys))


def read_telegram_header(
    node: Node, medium: Medium = Medium.BALISE, defaults: Defaults = None, other_keys: tuple[str, ...] = ()
) -> dict[str, Any]:
    """Raw values for `balise_telegram` or `loop_telegram`; by default of a linked group of one balise."""
    usual = {"Q_UPDOWN": "track to train", "M_VERSION": CURRENT_VERSION, "Q_MEDIA": medium.value}
    usual |= {"N_PIG": 0, "N_TOTAL": 0, "M_DUP": 0, "M_MCOUNT": "fits every message", "Q_LINK": "linked"}
    items = TELEGRAM_HEADERS[medium]
    return read_values(node, items, CURRENT_VERSION, {**usual, **(defaults or {})}, other_keys=other_keys)


def read_values(
    node: Node,
    items: Items,
    version: int = CURRENT_VERSION,
    defaults: Defaults = None,
    resolve: Resolver | None = None,
    other_keys: tuple[str, ...] = (),
) -> dict[str, Any]:
    """Raw values for any layout. `other_keys` are allowed in the node and left to the caller."""
    usual = DEFAULTS_SINCE_VERSION_2 if version >= CURRENT_VERSION else DEFAULTS
    reader = LayoutReader(language(version).variables, {**usual, **(defaults or {})}, resolve)
    return reader.read(node, items, other_keys)


def _number_node(node: Node, key: str) -> Node:
    if (stated := node.get(key)) is None:
        raise node.error(f"the key '{key}' is missing, which gives the {key}'s number")
    return stated


def _not_defined(kind: str, number: int, version: int) -> str:
    return f"there is no {kind} {number} in system version {version >> 4}.{version & 15}"


def _at_its_line(error: LanguageError, node: Node) -> InputError:
    """The language's complaint, at the line that its path leads to."""
    for step in error.path:
        if isinstance(step, int):
            node = node.list()[step] if step < len(node.list()) and node.is_list else node
        elif node.is_mapping:
            node = node.get(step) or node
    return Node(None, node.source, node.line).error(str(error))
