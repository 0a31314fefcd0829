"""Reads YAML and JSON into nodes."""

import json
import re
from pathlib import Path
from typing import Any

from dmi_app.storage.files import read_text, source_name
from dmi_app.storage.node import MAX_DEPTH, MAX_VALUES, TOO_DEEP, TOO_LARGE, Node, duplicate_key, merged

_JSON_TOKEN = re.compile(r'"[^"\\]*+(?:\\.[^"\\]*+)*+"|[\n\[\]{}]|[-+.\w]++', re.ASCII)


def read_document(path: str | Path) -> Node:
    """The content of a YAML or JSON file; `-` is standard input."""
    return parse_document(read_text(path), source_name(path))


def parse_document(text: str, source: str) -> Node:
    """The content of YAML or JSON text. `source` names it in messages."""
    if _is_json(text):
        return _parse_json(text, source)
    from dmi_app.storage.yaml_form import parse_yaml  # the library is slow to import

    return parse_yaml(text, source)  # which also says what is wrong with faulty JSON


def _is_json(text: str) -> bool:
    try:
        return text.lstrip().startswith(("{", "[")) and json.loads(text) is not None
    except (ValueError, RecursionError):
        return False


def _parse_json(text: str, source: str) -> Node:
    """`json` has found it sound, but tells no line numbers. Commas and colons need no second look."""
    parent: Any = Node([], source)
    outer: list[Node] = []
    line, values, keyed = 1, 0, None
    for token in _JSON_TOKEN.findall(text):
        if token == "\n":
            line += 1
        elif token in "]}":
            if token == "}":
                parent.value = merged(parent.value)
            parent = outer.pop()
        elif keyed is None and type(parent.value) is dict:
            keyed = Node(None, source, line, _json_text(token))
            if (first := parent.value.setdefault(keyed.name, keyed)) is not keyed:
                raise duplicate_key(keyed.name, keyed, first)
        else:
            node, keyed = keyed, None
            if node is None:
                parent.value.append(node := Node(None, source, line, parent.name))
            if token in "[{":
                outer.append(parent)
                parent, node.value = node, [] if token == "[" else {}
            elif token != "null":
                node.value = _json_text(token) if token[0] == '"' else token
            values += 1
            if values > MAX_VALUES or len(outer) > MAX_DEPTH:
                raise Node(None, source, line).error(TOO_LARGE if values > MAX_VALUES else TOO_DEEP)
    root: Node = parent.value[0]
    return root


def _json_text(string: str) -> str:
    """Half a surrogate pair becomes a question mark."""
    return str(json.loads(string)).encode("utf-8", "replace").decode() if "\\" in string else string[1:-1]
