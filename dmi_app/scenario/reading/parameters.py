"""Parameters (`$name`), values that depend on the combination (`by_mode`), and `when` conditions."""

import re
from collections.abc import Mapping
from functools import lru_cache

from dmi_app.errors import InputError
from dmi_app.scenario import size_limits
from dmi_app.scenario.reading.variation import worked_out
from dmi_app.scenario.steps.read_once import as_written
from dmi_app.storage.node import Node
from dmi_app.storage.spelling import folded, quoted, suggestion
from dmi_app.words import GAP, phrase
from obu_core.terms import BaselineName, Level, Mode

_WORD = re.compile(r"(?:level\s+(?=(?:[0-3]|ntc)\b))?[^\s,/]+", re.IGNORECASE)
_CHOOSER = "by_"
_MERGE = "<"
_OTHERWISE = "else"
_SYNONYMS = {"yes": "true", "on": "true", "no": "false", "off": "false"}
_BUILT_IN_CHOICES: Mapping[str, tuple[str, ...]] = {"level": tuple(Level), "mode": tuple(Mode)}
_BASELINES = tuple(BaselineName)


class Budget:
    """Stops parameters that are built from each other from growing without end."""

    def __init__(self) -> None:
        self._values = 0

    def spend(self, node: Node) -> None:
        self._values += 1
        if self._values > size_limits.VALUES:
            raise node.error(
                f"with its parameters filled in, the scenario has over {size_limits.VALUES} values"
            )
        if isinstance(node.value, (list, dict)):
            for child in node.value if isinstance(node.value, list) else node.value.values():
                self.spend(child)


class Scope:
    """The parameters that can be used at one place in a file."""

    def __init__(
        self, values: Mapping[str, Node], variants: tuple[str, ...], budget: Budget, varies: bool
    ) -> None:
        self._values = {folded(name): node for name, node in values.items()}
        self._variants = variants
        self._budget = budget
        self._varies = varies

    def extended(self, values: Mapping[str, Node]) -> "Scope":
        scope = Scope(values, self._variants, self._budget, self._varies)
        scope._values = self._values | scope._values
        return scope

    def filled(self, node: Node) -> Node:
        """The node with every parameter and choice replaced by its value."""
        value = node.value
        if isinstance(value, str):
            return self._filled_text(node, value) if "$" in value else node
        if value is None or _is_fixed(node):
            return node
        if isinstance(value, list):
            elements = [item for child in value for item in self._elements(child)]
            return Node(elements, node.source, node.line, node.name)
        if len(value) == 1 and (key := next(iter(value))).lower().startswith(_CHOOSER):
            return _named(self.filled(self._chosen(key[len(_CHOOSER) :], value[key])), node.name)
        entries: dict[str, Node] = {}
        for key, child in value.items():
            filled = self.filled(child)
            if key == _MERGE:  # a mapping in a parameter, whose entries are taken over
                entries.update(filled.items())
            else:
                entries[key] = filled
        return Node(entries, node.source, node.line, node.name)

    def holds(self, condition: Node) -> bool:
        """Whether each named parameter has one of the listed values. Of a list, one entry is enough."""
        verdicts = [  # all are worked out, so that a misspelt one is found in every combination
            [self._is_among(name, wanted, self.filled(wanted).list()) for name, wanted in entry.items()]
            for entry in condition.list()
        ]
        return any(map(all, verdicts))

    def _elements(self, child: Node) -> list[Node]:
        """In a list, a parameter or a choice may stand for several elements or for none."""
        filled = self.filled(child)
        return [filled] if child.is_list or child.is_null else filled.list()

    def _chosen(self, name: str, options: Node) -> Node:
        chosen = None
        for key, option in options.items():
            words = [option.replaced(word) for word in _WORD.findall(key)]
            if folded(key) != _OTHERWISE and self._is_among(name, option, words):
                chosen = chosen or option
        chosen = chosen or options.get(_OTHERWISE)
        if chosen is None:
            present = self._value(name, options).plain()
            raise options.error(f"there is no value for {name} {present}; add it, or add '{_OTHERWISE}'")
        return chosen

    def _is_among(self, name: str, place: Node, wanted: list[Node]) -> bool:
        present = self._value(name, place)
        known = self._variants if folded(name) == "variant" else _BUILT_IN_CHOICES.get(folded(name))
        if folded(name) == "baseline" and present.value in _BASELINES:  # else it is the file's own parameter
            known = _BASELINES
        words = [node.choice(known) if known else node.text() for node in wanted]
        return present.is_scalar and _word(present.text()) in map(_word, words)

    def _filled_text(self, node: Node, text: str) -> Node:
        if (whole := GAP.fullmatch(text)) and text != "$$" and (value := self._in_gap(whole, node)):
            self._budget.spend(value)
            return _named(value, node.name)
        values, length, place = {}, len(text), node
        for gap in GAP.finditer(text):
            if gap[0] != "$$" and (value := self._in_gap(gap, node)):
                # What is wrong in a bundled sequence is what the user passed to it.
                if value.source != node.source:
                    place = value
                values[gap[1] or gap[2]] = value.text()
                length += len(value.text()) - len(gap[0])
        if length > size_limits.TEXT_LENGTH:
            raise node.error(
                f"with its parameters filled in, this has over {size_limits.TEXT_LENGTH} characters"
            )
        return Node(phrase(text, values), place.source, place.line, place.name)

    def _in_gap(self, gap: re.Match[str], place: Node) -> Node | None:
        """None for braces that hold neither a name nor a sum."""
        name = gap[1] or gap[2]
        if name.isascii() and name.replace("_", "a").isalnum():
            return self._value(name, place)
        try:
            return worked_out(name, lambda term: self._value(term, place), place)
        except InputError:
            if self._varies:
                raise
            return None  # the file may be older than sums, and mean these very signs

    def _value(self, name: str, place: Node) -> Node:
        value = self._values.get(folded(name))
        if value is None:
            raise place.error(f"there is no parameter {quoted(name)}; {suggestion(name, self._values)}")
        return value


def is_placeholder(key: str) -> bool:
    """Whether a key stands for others, which only a combination brings."""
    return key == _MERGE or key.lower().startswith(_CHOOSER)


@lru_cache(maxsize=4096)  # every combination asks
def _is_fixed(node: Node) -> bool:
    """Whether there is nothing to fill in."""
    return not any(
        "$" in it if isinstance(it, str) else isinstance(it, tuple) and any(map(is_placeholder, it))
        for it, _, _, _ in as_written([node])
    )


def _named(node: Node, name: str) -> Node:
    return Node(node.value, node.source, node.line, name)


def _word(text: str) -> str:
    return _SYNONYMS.get(folded(text), folded(text))
