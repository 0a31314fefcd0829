"""Lets each tree run its own benchmark of one name, as only that knows the tree's insides."""

import json

from tests.benchmarks.figures import Figure
from tests.benchmarks.trees import TreeError

# This runs in earlier commits too, so `BENCHMARKS` and the first five fields of a figure must stay.
_MEASURE = """
import json, pkgutil, sys
from tests.benchmarks.__main__ import BENCHMARKS
if sys.argv[1] not in BENCHMARKS:
    sys.exit("it has no benchmark of this name")
figures = pkgutil.resolve_name("tests.benchmarks." + BENCHMARKS[sys.argv[1]])()
print()
print(json.dumps([figure[:5] for figure in figures]))
"""


def side_by_side(name, trees):
    """The working tree's figures, each with the earlier tree's figure of the same words beside it."""
    figures = _measured(name, trees[0])
    if len(trees) == 1:
        return figures
    try:
        earlier = {(figure.what, figure.unit): figure.value for figure in _measured(name, trees[1])}
    except TreeError as error:
        print(f"  not compared: {error}")
        return figures
    return [figure._replace(earlier=earlier.get((figure.what, figure.unit))) for figure in figures]


def _measured(name, tree):
    if not (tree.root / "tests/benchmarks/__main__.py").exists():
        raise TreeError(f"{tree.name} has no benchmarks")
    process = tree.python("-c", _MEASURE, name)
    if process.returncode:
        raise tree.failure(process)
    return [Figure(*fields) for fields in json.loads(process.stdout.splitlines()[-1])]
