"""A bundled scenario as one file, with the text of the shared sequences that it calls."""

import re
from pathlib import Path
from textwrap import indent

from dmi_app.scenario.reading.step_expansion import library
from dmi_app.storage.document import read_document
from dmi_app.storage.files import read_text
from dmi_app.storage.node import Node
from dmi_app.storage.yaml_form import yaml_text

_SEQUENCES = re.compile(r"^sequences: *\n", re.MULTILINE)
_ANCHOR_OR_ALIAS = re.compile(r"[\s\[][&*]\w")
_SEQUENCE = re.compile(r"  \S.*\n(?:(?:   .*)?\n)*")


def with_sequences(path: Path) -> str:
    text, root = read_text(path), read_document(path)
    own = root.get("sequences")
    shared = {name: node for name, node in library().items() if not (own and own.get(name))}
    called: dict[str, Node] = {}
    _collect(root, shared, called)
    if not called:
        return text
    copied = "".join(_text_of(sequence) for sequence in called.values())
    if heading := _SEQUENCES.search(text):
        return text[: heading.end()] + copied + text[heading.end() :]
    return f"{text}\nsequences:\n{copied.rstrip()}\n"


def _collect(node: Node, shared: dict[str, Node], called: dict[str, Node]) -> None:
    name = node.value if node.name == "call" else None
    if isinstance(name, str) and name in shared and name not in called:
        called[name] = shared[name]
        _collect(shared[name], shared, called)
    elif node.is_mapping or node.is_list:
        for child in node.list() if node.is_list else [value for _, value in node.items()]:
            _collect(child, shared, called)


def _text_of(sequence: Node) -> str:
    lines = read_text(Path(sequence.source)).splitlines(keepends=True)
    found = _SEQUENCE.match("".join(lines[sequence.line - 1 :]))
    assert found, "a shared sequence is indented by two spaces"
    if _ANCHOR_OR_ALIAS.search(found[0]):  # its other half may stand in a sequence that is not copied
        return indent(yaml_text({sequence.name: sequence.plain()}), "  ") + "\n"
    return found[0].rstrip() + "\n\n"
