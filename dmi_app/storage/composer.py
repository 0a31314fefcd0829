"""Builds nodes from the YAML parser's events, within limits. Nothing here constructs an object by name."""

import re
from collections.abc import Callable
from typing import Any

import yaml

from dmi_app.errors import InputError
from dmi_app.storage.comments import Comments
from dmi_app.storage.node import MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_LARGE, Node, duplicate_key, merged
from dmi_app.storage.spelling import quoted

MAX_CHARACTERS = 16_000_000  # an alias counts as all that it stands for

_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
_DATA_TAGS = frozenset(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "map", "seq"))
_WHOLE_PART = re.compile(r"(?:.*\s)?[+-]?\d+", re.DOTALL)
_DECIMALS_WITH_UNIT = re.compile(r"\d+\s*[^\W\d][\w/²]*")


class Composer:
    def __init__(self, next_event: Callable[[], Any], source: str, comments: Comments) -> None:
        self._next_event = next_event
        self._comments = comments
        self._source = source
        self._values = 0
        self._characters = 0
        self._deepest = 0
        self._anchors: dict[str, tuple[Node, int, int, int]] = {}  # node, values, characters, depth

    def document(self) -> Node:
        self._next_event()  # the start of the stream
        if isinstance(self._next_event(), yaml.StreamEndEvent):
            raise InputError(f"{self._source}: the file is empty")
        event = self._next_event()
        root = self._node(event, event.start_mark.line + 1, "", 0)
        self._next_event()  # the end of the document
        if not isinstance(self._next_event(), yaml.StreamEndEvent):  # a closing `---` does no harm
            event = self._next_event()
            if getattr(event, "value", None) != "" or not self._ends_after_document():
                raise self._error(event, "a second document starts here; a file holds one")
        return root

    def _ends_after_document(self) -> bool:
        self._next_event()
        return isinstance(self._next_event(), yaml.StreamEndEvent)

    def _node(self, event: Any, line: int, name: str, depth: int) -> Node:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self._alias(event, line, name, depth)
        if event.tag is not None and event.tag not in _DATA_TAGS:
            tag = event.tag.replace("tag:yaml.org,2002:", "!!")
            raise self._error(
                event, f"the tag {quoted(tag)} is not allowed; text starting with ! needs quotes"
            )
        if event.anchor is not None:
            return self._anchored(event, line, name, depth)
        self._values += 1
        if kind is yaml.ScalarEvent:
            text = event.value
            self._characters += len(text)
            node = Node(None if text in _NULLS and not event.style else text, self._source, line, name)
            if not event.style:
                self._comments.check(node, event.end_mark.line, event.end_mark.column)
            return node
        self._reach(event, depth + 1)
        if kind is yaml.MappingStartEvent:
            return Node(self._entries(event.flow_style, depth + 1), self._source, line, name)
        return Node(self._elements(event.flow_style, name, depth + 1), self._source, line, name)

    def _elements(self, in_brackets: bool, name: str, depth: int) -> list[Node]:
        elements = []
        previous = None
        while type(event := self._next_event()) is not yaml.SequenceEndEvent:
            if in_brackets and _split_number(previous, event) and _DECIMALS_WITH_UNIT.fullmatch(event.value):
                raise self._decimal_comma(previous, event, "[ ]")
            elements.append(self._node(event, event.start_mark.line + 1, name, depth))
            previous = event
            if self._values > MAX_VALUES:
                raise self._error(event, TOO_LARGE)
        return elements

    def _entries(self, in_braces: bool, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        previous = None
        while type(key := self._next_event()) is not yaml.MappingEndEvent:
            if not _is_scalar(key):
                raise self._error(key, "a key must be plain text; text starting with { or [ needs quotes")
            event = self._next_event()
            node = self._node(event, key.start_mark.line + 1, key.value, depth)
            if in_braces and node.value is None and _split_number(previous, key):
                raise self._decimal_comma(previous, key, "{ }")
            if (first := entries.setdefault(key.value, node)) is not node:
                raise duplicate_key(key.value, node, first)
            previous = event
            self._characters += len(key.value)
            if self._values > MAX_VALUES:
                raise self._error(event, TOO_LARGE)
        return merged(entries)

    def _anchored(self, event: Any, line: int, name: str, depth: int) -> Node:
        anchor, event.anchor = event.anchor, None
        values, characters, deepest = self._values, self._characters, self._deepest
        self._deepest = depth
        node = self._node(event, line, name, depth)
        height = self._deepest - depth
        self._anchors[anchor] = (node, self._values - values, self._characters - characters, height)
        self._deepest = max(deepest, self._deepest)
        return node

    def _alias(self, event: Any, line: int, name: str, depth: int) -> Node:
        if event.anchor not in self._anchors:
            raise self._error(event, f"the alias *{event.anchor} has no finished &{event.anchor} above it")
        node, values, characters, height = self._anchors[event.anchor]
        self._values += values
        self._characters += characters
        if self._values > MAX_VALUES or self._characters > MAX_CHARACTERS:
            raise self._error(
                event,
                f"aliases expand too far; the limit is {MAX_VALUES} values or {MAX_CHARACTERS} characters",
            )
        self._reach(event, depth + height)
        return Node(node.value, self._source, line, name)

    def _reach(self, event: Any, depth: int) -> None:
        if depth > self._deepest:
            self._deepest = depth
            if depth > MAX_DEPTH:
                raise self._error(event, TOO_DEEP)

    def _decimal_comma(self, before: Any, after: Any, brackets: str) -> InputError:
        return self._error(
            after,
            f"the comma in {quoted(f'{before.value},{after.value}')} is ambiguous: inside {brackets} it "
            "separates values; write a decimal point and no thousands separator, or put the value in quotes",
        )

    def _error(self, event: Any, message: str) -> InputError:
        return Node(None, self._source, event.start_mark.line + 1).error(message)


def _is_scalar(event: object) -> bool:
    return type(event) is yaml.ScalarEvent


def _split_number(before: Any, after: Any) -> bool:
    """Whether two unquoted scalars are digits on either side of a bare comma."""
    return (
        _is_scalar(before)
        and not before.style
        and _is_scalar(after)
        and not after.style
        and after.start_mark.index == before.end_mark.index + 1
        and after.value[:1].isdigit()
        and _WHOLE_PART.fullmatch(before.value) is not None
    )
