"""Turns steps with calls and conditions into the plain list that one combination plays."""

from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from dmi_app.paths import RESOURCES
from dmi_app.scenario import size_limits
from dmi_app.scenario.reading.parameters import Scope
from dmi_app.scenario.reading.scenario_file import FORMAT, VARIANT_KEYS, applies
from dmi_app.storage.document import read_document
from dmi_app.storage.node import Node
from dmi_app.storage.versions import check_format
from dmi_app.words import joined, sentence

LIBRARY = RESOURCES / "scenarios" / "sequences"
_REQUIRED = "required"
SEQUENCE_KEYS = {
    "summary": "What the sequence does.",
    "parameters": f"Each with its default value, or the word '{_REQUIRED}'.",
    "steps": "Its steps. A 'ref' of +2 is two above the 'ref' of the call.",
}
FRAME_KEYS = {
    "ref": "The step's number in the test case.",
    "say": "What happens and what to look at.",
    **VARIANT_KEYS,
    "not_applicable": "The reason, with its clause, where 'when' or 'unless' rules the step out.",
    "instead": "Steps to play where it is ruled out.",
}
CALL_KEYS = {"call": "The name of a sequence.", "with": "Values for its parameters."}
BLOCK_KEYS = {"steps": "Steps that share a 'ref' or a condition."}


class Draft(NamedTuple):
    """A step of one combination, with its parameters filled in."""

    node: Node
    ref: int | None
    say: str
    body: Mapping[str, Node]
    not_applicable: str = ""


class _Frame(NamedTuple):
    """What the steps around a step hand down to it."""

    scope: Scope
    ref: int | None = None
    calls: tuple[str, ...] = ()
    ruled_out: bool = False


@cache
def library() -> Mapping[str, Node]:
    """The bundled sequences, which every file can call."""
    sequences: dict[str, Node] = {}
    for path in sorted(LIBRARY.glob("*.yaml")):
        root = read_document(path)
        check_format(root, "sequence library", FORMAT)
        for name, node in root.mapping(("sequences",), ("format",))["sequences"].items():
            if sequences.setdefault(name, node) is not node:
                raise node.error(f"this sequence is already defined in {sequences[name].place}")
    return sequences


class Expander:
    def __init__(self, own_sequences: Node, scope: Scope, body_keys: Mapping[str, str]) -> None:
        self._sequences = {**library(), **dict(own_sequences.items())}
        self._scope = scope
        self._body_keys = tuple(body_keys)
        self._count = 0
        for _, sequence in own_sequences.items():
            sequence.mapping(("steps",), SEQUENCE_KEYS)

    def drafts(self, steps: Node) -> list[Draft]:
        return list(self._steps(steps, _Frame(self._scope)))

    def _steps(self, steps: Node, frame: _Frame) -> Iterator[Draft]:
        for node in steps.list():
            self._count += 1
            if self._count > size_limits.STEPS:
                raise node.error(f"with its calls expanded, the scenario has over {size_limits.STEPS} steps")
            yield from self._step(node, frame)

    def _step(self, node: Node, outer: _Frame) -> Iterator[Draft]:
        keys = _keys_of(node, self._body_keys)
        frame = outer._replace(ref=_ref(keys["ref"], outer)) if "ref" in keys else outer
        if applies(keys, frame.scope):
            yield from self._contents(node, keys, frame)
            return
        if "not_applicable" in keys:
            reason = frame.scope.filled(keys["not_applicable"]).text()
            skipped = self._contents(node, keys, frame._replace(ruled_out=True))
            first_of_each = {draft.ref: draft for draft in reversed(list(skipped))}
            for ref in sorted(first_of_each, key=lambda ref: ref or 0):
                yield first_of_each[ref]._replace(not_applicable=reason)
        if "instead" in keys and not frame.ruled_out:
            yield from self._steps(keys["instead"], frame._replace(ref=None))

    def _contents(self, node: Node, keys: Mapping[str, Node], frame: _Frame) -> Iterator[Draft]:
        say = sentence(frame.scope.filled(keys["say"]).text()) if "say" in keys else ""
        if "call" in keys:
            inner = self._called(keys, frame)
        elif "steps" in keys:
            inner = self._steps(keys["steps"], frame)
        else:
            wanted = () if frame.ruled_out else self._body_keys
            body = {key: frame.scope.filled(value) for key, value in keys.items() if key in wanted}
            yield Draft(node, frame.ref, say, body)
            return
        for draft in inner:
            yield draft._replace(say=joined((say, draft.say))) if say else draft
            say = ""

    def _called(self, keys: Mapping[str, Node], frame: _Frame) -> Iterator[Draft]:
        call = keys["call"]
        name = frame.scope.filled(call).choice(tuple(self._sequences))
        if name in frame.calls:
            raise call.error(f"'{name}' calls itself: {' > '.join((*frame.calls, name))}")
        if len(frame.calls) >= size_limits.CALL_DEPTH:
            raise call.error(f"sequences call each other more than {size_limits.CALL_DEPTH} deep")
        sequence = self._sequences[name].mapping(("steps",), SEQUENCE_KEYS)
        defaults = dict(sequence["parameters"].items()) if "parameters" in sequence else {}
        required = [key for key, default in defaults.items() if default.value == _REQUIRED]
        arguments = frame.scope.filled(keys.get("with") or call.replaced(None))
        given = arguments.mapping(required, defaults)
        scope = self._scope.extended(given)
        for key, default in defaults.items():
            if key not in given:
                scope = scope.extended({key: scope.filled(default)})
        return self._steps(sequence["steps"], frame._replace(scope=scope, calls=(*frame.calls, name)))


@lru_cache(maxsize=4096)  # every combination asks
def _keys_of(node: Node, body_keys: tuple[str, ...]) -> Mapping[str, Node]:
    if not node.is_mapping:
        raise node.error("a step is made of keys such as 'say', 'do' and 'expect'")
    own_keys = CALL_KEYS if node.get("call") else BLOCK_KEYS if node.get("steps") else body_keys
    keys = node.mapping(optional=(*FRAME_KEYS, *own_keys, *(() if node.get("with") else ("call",))))
    if "when" not in keys and "unless" not in keys:
        for key in ("not_applicable", "instead"):
            if key in keys:
                raise keys[key].error("this needs 'when' or 'unless' to say where the step is ruled out")
    return keys


def _ref(node: Node, outer: _Frame) -> int | None:
    node = outer.scope.filled(node)
    if node.is_null:
        return None
    number = node.integer(0, 9999)
    if node.text().startswith("+"):
        return None if outer.ref is None else outer.ref + number
    return number
