"""Tells text that ` #` has cut short, as in `name: Signal #2`, from a value with a comment after it."""

import re

from dmi_app.storage.node import Node
from dmi_app.storage.spelling import folded, quoted

# Keys that take the user's own words.
_FREE_TEXT = frozenset(
    "id name title summary source notes say hint briefing not_applicable what "  # noqa: SIM905
    "text no_text x_text driver_id".split()
)
_NUMBER = re.compile(r"[ \t]+#\d| # \d+\w?\s*$")
_WORD = re.compile(r" #\w")
_LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")  # as the YAML parser counts them


class Comments:
    def __init__(self, text: str) -> None:
        self._lines = _LINE_BREAK.split(text) if "#" in text else []

    def check(self, node: Node, line: int, column: int) -> None:
        """For an unquoted value that ends at this line and column, both counted from 0."""
        if line >= len(self._lines) or "#" not in (rest := self._lines[line][column:]):
            return
        value = node.value if isinstance(node.value, str) else ""
        if folded(node.name) in _FREE_TEXT:
            is_cut = bool(_NUMBER.match(rest) or _WORD.match(rest))
        else:  # such as a parameter; a quantity or a name in capitals is whole
            is_cut = value[:1].isalpha() and not value.isupper() and rest[:2] == " #" and rest[2:3].isdigit()
        if is_cut:
            Node(None, node.source, line + 1, node.name).warn(
                f"{quoted((value + rest).strip(), from_end=True)} is read as {quoted(value, from_end=True)}, "
                "because ' #' begins a comment; put the text in quotes"
            )


def hides_a_bracket(line: str) -> bool:
    """As in `{name: Signal #2, at: 5 km}`."""
    before, _, comment = line.partition("#")
    opened = max(before.rfind("{"), before.rfind("["))
    is_open = opened >= 0 and set(before[opened:]).isdisjoint("}]'\"")
    return is_open and before.endswith(" ") and comment[:1].isalnum() and not set(comment).isdisjoint("}]")
