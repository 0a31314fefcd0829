"""The rules of the floors that no import contract can hold (docs/architecture.md)."""

import ast
import inspect
import re
from collections import defaultdict
from importlib import import_module
from pathlib import Path
from typing import get_args

import pytest

import obu_core
from obu_core.configuration import Configuration
from obu_core.interfaces import Event, Inputs, Press
from obu_core.onboard import Onboard
from obu_core.onboard.parts import Parts
from obu_core.onboard.reactions import reactions
from obu_core.situation.events import ModeEntered
from obu_core.situation.situation import Situation
from obu_core.terms import Mode
from tests.obu_core.bench import train_in

KINDS = Parts.__annotations__
CORE = Path(obu_core.__file__).parent
ANY_PART_MAY_CALL = {"explain", "play", "system_name"}


def nodes(kind, of_type):
    return [node for node in ast.walk(ast.parse(inspect.getsource(kind))) if isinstance(node, of_type)]


def given(kind):
    return {name for name, need in kind.__init__.__annotations__.items() if need in KINDS.values()}


def part_in(expression, kind):
    """The given part that `self._part.x.y` or `part.x` starts from."""
    first, second, *_ = [*ast.unparse(expression).replace("[", ".").split("."), ""]
    name = second.removeprefix("_") if first == "self" else first
    return name if name in given(kind) else None


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_part_writes_no_state_of_another_and_reads_nothing_private(kind):
    others = [node for node in nodes(kind, ast.Attribute | ast.Subscript) if part_in(node.value, kind)]
    written = [node for node in others if not isinstance(node.ctx, ast.Load)]
    private = [node for node in others if re.match("_(?!replace$)", getattr(node, "attr", ""))]
    changed = [node for node in others if getattr(node, "attr", "") in ("append", "pop", "extend", "insert")]
    assert [ast.unparse(node) for node in written + private + changed] == []


@pytest.mark.parametrize("kind", KINDS.values(), ids=KINDS)
def test_a_part_uses_every_part_that_it_is_given(kind):
    read = [node for node in nodes(kind, ast.Attribute) if isinstance(node.ctx, ast.Load)]
    passed_on = [argument for call in nodes(kind, ast.Call) for argument in call.args]
    assert given(kind) <= {part_in(node, kind) for node in read + passed_on}


def test_each_thing_in_the_situation_has_one_writer():
    callers = defaultdict(set)
    for kind in (*KINDS.values(), Onboard):
        for call in nodes(kind, ast.Call):
            owner, _, method = ast.unparse(call.func).rpartition(".")
            if owner.endswith("situation") and method not in ANY_PART_MAY_CALL:
                callers[method].add(kind)
    methods = {name for name, value in vars(Situation).items() if inspect.isfunction(value)}
    writers = {name for name in methods - ANY_PART_MAY_CALL if not name.startswith("_")}
    assert {name: len(callers[name]) for name in writers} == dict.fromkeys(writers, 1)


def test_the_table_has_a_row_for_every_event_and_every_input():
    modules = [import_module(f"obu_core.{path.parent.name}.events") for path in CORE.glob("*/events.py")]
    events = {kind for module in modules for kind in vars(module).values() if _is_event(kind, module)}
    table = reactions(Parts(Configuration()))
    assert set(table) == events | set(get_args(Event))
    assert all(table.values())


def _is_event(value, module):
    return isinstance(value, type) and issubclass(value, tuple) and value.__module__ == module.__name__


def test_an_event_of_the_parts_cannot_be_sent_in_from_outside():
    bench = train_in("L1", "FS")
    odometry, signals, _ = bench.sim.inputs
    forged = ModeEntered(Mode.FS, Mode.SB, 28, "forged", None)
    bench.sim.core.step(bench.sim.now_ms + 100, Inputs(odometry, signals, (forged,)))
    assert bench.inspect().authority is not None


def test_an_input_of_a_derived_class_counts_as_that_input():
    class TimedPress(Press):
        pass

    bench = train_in("L1", "FS")
    odometry, signals, _ = bench.sim.inputs
    pressed = Inputs(odometry, signals, (TimedPress(obu_core.Button.MAIN),))
    assert bench.sim.core.step(bench.sim.now_ms + 100, pressed).display.window is not None
