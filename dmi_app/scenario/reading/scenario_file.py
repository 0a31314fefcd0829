"""A scenario file as it was read: its heading, and its other parts still as nodes."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from dmi_app.scenario import size_limits
from dmi_app.scenario.reading.parameters import Budget, Scope
from dmi_app.scenario.reading.variation import drawn
from dmi_app.storage.node import Node, node_of
from dmi_app.storage.versions import check_format
from obu_core.data_classes import frozen
from obu_core.terms import M_LEVEL, M_MODE, BaselineName, Level, Mode, modes

FORMAT = 1
KEYS = {
    "format": "The version of the file format: 1.",
    "id": "A short name for commands and reports. Without it, the name of the file.",
    "title": "One line.",
    "summary": "What the scenario shows.",
    "clauses": "The clauses of the SRS that it rests on.",
    "baseline": f"The on-board's: {' or '.join(BaselineName)}. Without it: {BaselineName.V3_4_0}.",
    "combinations": "For each level, the modes in which the scenario is run.",
    "variants": "Several ways to play one combination, each with an optional 'when' or 'unless'.",
    "vary": "Parameters that a seed draws: each a list, or 'from', 'to' and 'step'.",
    "parameters": "Values to use as $name.",
    "train": "The train and its on-board.",
    "line": "A bundled line or a line file to run on, in place of an empty track.",
    "track": "What lies along the track.",
    "heed_track_conditions": "'yes': the equipment is worked, and powerless sections take the power.",
    "rbcs": "RBCs and infill units, by name. rbc1 is always there.",
    "start": "The start conditions.",
    "steps": "What is done and observed, in order.",
    "end": "The end conditions.",
    "sequences": "Steps that are named once and called.",
    "lesson": "The briefing and assessment of a lesson.",
}
VARIANT_KEYS = {"when": "Played only if this holds.", "unless": "Not played if this holds."}

# The "Used in levels" clauses of 4.4
_EVERYWHERE = modes("SB SH PS SL NL TR SF IS NP")
_WITH_ETCS_TRACKSIDE = _EVERYWHERE | modes("FS LS OS SR PT RV")
MODES_OF_LEVEL = {
    Level.L0: _EVERYWHERE | {Mode.UN},
    Level.LNTC: _EVERYWHERE | {Mode.SN},
    Level.L1: _WITH_ETCS_TRACKSIDE,
    Level.L2: _WITH_ETCS_TRACKSIDE,
    Level.L3: _WITH_ETCS_TRACKSIDE,
}


class Combination(NamedTuple):
    level: Level
    mode: Mode

    def __str__(self) -> str:
        return f"{self.level}/{self.mode}"


@frozen
class Scenario:
    id: str
    title: str
    summary: str
    clauses: tuple[str, ...]
    combinations: tuple[Combination, ...]
    path: Path
    root: Node
    parts: Mapping[str, Node]
    seed: int | None = None
    baseline: BaselineName = BaselineName.V3_4_0

    @property
    def extras(self) -> dict[str, Node]:
        return {key: node for key, node in self.parts.items() if key == "lesson"}

    def part(self, key: str) -> Node:
        return self.parts.get(key) or Node(None, self.root.source, self.root.line, key)

    def variants(self, combination: Combination) -> tuple[str, ...]:
        if not self._variants():
            return ("",)
        played = tuple(
            name
            for name, node in self._variants().items()
            if applies(node.mapping(optional=VARIANT_KEYS), self.scope(combination, name))
        )
        if not played:
            raise self.part("variants").error(f"none of them is played in {combination}")
        return played

    def scope(self, combination: Combination, variant: str) -> Scope:
        """The built-in parameters and the file's own."""
        level, mode = combination
        built_in = {"level": level, "mode": mode, "variant": variant, "baseline": self.baseline}
        codes = {"M_LEVEL": M_LEVEL[level], "M_MODE": M_MODE.get(mode)}
        values = dict(node_of(built_in | codes, self.root.source).items())
        scope = Scope(values, tuple(self._variants()), Budget(), "vary" in self.parts)
        for name, node in self.part("vary").items():
            scope = scope.extended({name: drawn(name, scope.filled(node), self.seed, self.id)})
        for name, node in self.part("parameters").items():
            scope = scope.extended({name: scope.filled(node)})
        return scope

    def _variants(self) -> dict[str, Node]:
        node = self.part("variants")
        named = [(n.text(), n.replaced(None)) for n in node.list()] if node.is_list else node.items()
        if len(named) > size_limits.VARIANTS:
            raise node.error(f"there are {len(named)}; the limit is {size_limits.VARIANTS}")
        return dict(named)


def applies(keys: Mapping[str, Node], scope: Scope) -> bool:
    wanted = scope.holds(keys["when"]) if "when" in keys else True
    barred = "unless" in keys and scope.holds(keys["unless"])
    return wanted and not barred


def read_scenario(root: Node, path: Path) -> Scenario:
    check_format(root, "scenario", FORMAT)
    parts = root.mapping(("combinations", "steps"), KEYS)
    name, title = read_names(root, path)
    if not parts["steps"].list():
        raise parts["steps"].error("a scenario needs at least one step")
    return Scenario(
        name,
        title,
        parts["summary"].text().strip() if "summary" in parts else "",
        tuple(node.text() for node in parts["clauses"].list()) if "clauses" in parts else (),
        read_combinations(parts["combinations"]),
        path,
        root,
        parts,
        baseline=read_baseline(parts.get("baseline")),
    )


def read_baseline(node: Node | None) -> BaselineName:
    return BaselineName(node.choice(BaselineName)) if node and not node.is_null else BaselineName.V3_4_0


def read_names(root: Node, path: Path) -> tuple[str, str]:
    """The id and the title."""
    name, title = root.get("id"), root.get("title")
    identity = name.text() if name else path.stem
    return identity, title.text() if title and not title.is_null else identity


def read_combinations(node: Node) -> tuple[Combination, ...]:
    found: list[Combination] = []
    for name, listed in node.mapping(optional=Level).items():
        for entry in listed.list():
            combination = Combination(Level(name), read_mode(entry, Level(name)))
            if combination in found:
                raise entry.error(f"{combination.mode} is listed twice")
            found.append(combination)
    if not found:
        raise node.error("name at least one level and mode, as in {L2: [FS]}")
    return tuple(found)


def read_mode(node: Node, level: Level) -> Mode:
    mode = node.choice(Mode.__members__)
    if mode not in MODES_OF_LEVEL[level]:
        possible = " ".join(mode for mode in Mode if mode in MODES_OF_LEVEL[level])
        raise node.error(f"there is no {mode} in {level} (4.4); its modes are {possible}")
    return mode
