"""A measured value, and the target that it is held to."""

from math import inf
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    value: float
    unit: str
    at_least: float = -inf
    at_most: float = inf

    @property
    def is_met(self):
        return self.at_least <= self.value <= self.at_most

    def __str__(self):
        value = f"{self.value:.0f}" if self.value >= 100 else f"{self.value:.3g}"
        bounds = (("at least", self.at_least), ("at most", self.at_most))
        target = ", ".join(f"{words} {bound:g}" for words, bound in bounds if abs(bound) != inf)
        verdict = f"{'met' if self.is_met else 'MISSED'}: {target}" if target else ""
        return f"  {self.what:58} {value:>6} {self.unit:10} {verdict}".rstrip()
