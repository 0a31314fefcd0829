"""A measured value, and the target that it is held to."""

from math import inf
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    at_least: float = -inf
    at_most: float = inf
    earlier: float | None = None  # the same figure of the commit that is compared

    @property
    def is_met(self):
        return self.at_least <= self.value <= self.at_most

    def __str__(self):
        earlier = "" if self.earlier is None else f"({_rounded(self.earlier)})"
        bounds = (("at least", self.at_least), ("at most", self.at_most))
        target = ", ".join(f"{words} {bound:g}" for words, bound in bounds if abs(bound) != inf)
        verdict = f"{'met' if self.is_met else 'MISSED'}: {target}" if target else ""
        return f"  {self.what:58} {_rounded(self.value):>6} {earlier:9} {self.unit:10} {verdict}".rstrip()


def _rounded(value):
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"
