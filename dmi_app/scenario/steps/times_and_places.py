"""Times and places as a file writes them, and the windows in which a step looks."""

import re
from collections.abc import Callable, Collection, Mapping
from math import inf
from typing import NamedTuple

from dmi_app.scenario import size_limits
from dmi_app.scenario.steps.observation import Moment
from dmi_app.storage.node import Node
from dmi_app.storage.quantities import DISTANCE, DURATION, split_quantity
from dmi_app.storage.spelling import folded
from obu_core.terms import CYCLE_MS

TIME = "time"
OWN_MARKS = ("here", "now")  # where and when the step began
_POINTS: dict[str, Callable[[Moment], float]] = {
    "front": lambda m: m.front_m,
    "rear": lambda m: m.front_m - m.facing * m.length_m,
    "estimated_front": lambda m: m.estimated_m,
    "max_safe_front": lambda m: m.estimated_m + m.facing * m.doubt_m,
    "min_safe_front": lambda m: m.estimated_m - m.facing * m.doubt_m,
    "min_safe_rear": lambda m: m.estimated_m - m.facing * (m.doubt_m + m.length_m),
}
BOUND_KEYS = {
    TIME: "A time from the beginning of the step, or from a mark: 't0 + 15 s'.",
    **{point: f"When the {point.replace('_', ' ')} end of the train is at this place." for point in _POINTS},
}
WINDOW_KEYS = {
    "at": "The time or place at which it must happen: neither earlier nor later.",
    "tolerance": "How exact 'at' is. Without it: 0.3 s, or 2 m.",
    "from": "The time or place at which the window opens.",
    "until": "Where it closes: a time, a place, {step: N} or 'end'.",
    "within": "How long the step may take. Without it: 5 s.",
    "for": "How long 'never' or 'always' watches.",
}
_SIGN = re.compile(r"(?<=[\w)])\s*([+]|(?<=\s)-|-(?=\s))\s*")
_TOLERANCE_S = 0.3
_TOLERANCE_M = 2.0
_REACTION_S = 2 * CYCLE_MS / 1000  # a place is passed between two cycles


class Sum(NamedTuple):
    """Metres or seconds, from a mark or from the origin."""

    mark: str | None
    amount: float

    def place_m(self, marks: Mapping[str, Moment], began: Moment) -> float:
        return self.amount + (marks.get(self.mark, began).front_m if self.mark else 0.0)

    def time_s(self, marks: Mapping[str, Moment], began: Moment) -> float:
        return self.amount + marks.get(self.mark or "", began).time_ms / 1000

    def text(self, unit: str) -> str:
        if not self.mark:
            return f"{self.amount:.10g} {unit}"
        sign = "-" if self.amount < 0 else "+"
        return f"{self.mark} {sign} {abs(self.amount):.10g} {unit}" if self.amount else self.mark


class Bound(NamedTuple):
    """A time, or a place that one point of the train reaches."""

    point: str
    where: Sum

    def beyond(self, moment: Moment, marks: Mapping[str, Moment], began: Moment) -> float:
        """By how many seconds or metres `moment` is past the bound; negative before it."""
        point, where = self.point, self.where
        if (mark := where.mark) and mark not in marks and mark not in OWN_MARKS:
            return -inf  # the step that sets the mark is still looking, alongside
        if point == TIME:
            return round(moment.time_ms / 1000 - where.time_s(marks, began), 3)
        return (_POINTS[point](moment) - where.place_m(marks, began)) * moment.way

    def seen(self, moment: Moment) -> str:
        time = f"at {moment.time_ms / 1000:.1f} s"
        point = "front" if self.point == TIME else self.point
        return f"{time}, with the {point.replace('_', ' ')} at {_POINTS[point](moment):.0f} m"

    def missed_by(self, moment: Moment, marks: Mapping[str, Moment], began: Moment) -> str:
        beyond = self.beyond(moment, marks, began)
        if beyond == -inf:
            return f"before {self.where.mark} was marked"
        amount = f"{abs(beyond):.1f} s" if self.point == TIME else f"{abs(beyond):.0f} m"
        return f"{amount} too {'early' if beyond < 0 else 'late'}"

    def __str__(self) -> str:
        if self.point == TIME:
            return self.where.text("s") + ("" if self.where.mark else " from the beginning of the step")
        return f"the {self.point.replace('_', ' ')} is at {self.where.text('m')}"


class Window(NamedTuple):
    opens: Bound | None = None
    closes: Bound | None = None
    tolerance: float | None = None  # set for 'at'
    longest_s: float | None = None

    def is_early(self, moment: Moment, marks: Mapping[str, Moment], began: Moment) -> bool:
        return self.opens is not None and self.opens.beyond(moment, marks, began) < -(self.tolerance or 0)

    def is_late(self, moment: Moment, marks: Mapping[str, Moment], began: Moment) -> bool:
        _, closes, tolerance, longest_s = self
        if longest_s is not None and moment.time_ms - began.time_ms > longest_s * 1000:
            return True
        slack = tolerance or 0.0
        if closes and tolerance is not None and closes.point != TIME:
            slack += abs(moment.speed_mps) * _REACTION_S
        return closes is not None and closes.beyond(moment, marks, began) > slack

    @property
    def needs_movement(self) -> bool:
        """Whether it stays open for ever if the train stands."""
        return self.longest_s is None and self.closes is not None and self.closes.point != TIME

    def seen(self, moment: Moment) -> str:
        return (self.closes or self.opens or Bound(TIME, Sum(None, 0))).seen(moment)

    def __str__(self) -> str:
        if self.tolerance is not None and self.opens:
            return f"{'at' if self.opens.point == TIME else 'when'} {self.opens}"
        parts = []
        if self.opens:
            parts.append(f"{'from' if self.opens.point == TIME else 'once'} {self.opens}")
        if self.closes:
            parts.append(f"until {self.closes}")
        if self.longest_s is not None:
            parts.append(f"within {self.longest_s:g} s")
        return " ".join(parts)


def read_place(node: Node, marks: Collection[str]) -> Sum:
    mark, terms = _terms(node, marks)
    limit = size_limits.FARTHEST_M
    return Sum(mark, sum(sign * term.distance_m(-limit, limit) for sign, term in terms))


def read_time(node: Node, marks: Collection[str]) -> Sum:
    mark, terms = _terms(node, marks)
    return Sum(mark, sum(sign * read_duration(term) for sign, term in terms))


def read_duration(node: Node) -> float:
    return node.duration_s(0, size_limits.SIMULATED_S)


def read_bound(node: Node, marks: Collection[str]) -> Bound:
    """`{point: place}`, or a bare time or place, which its unit tells apart."""
    if node.is_mapping:
        keys = node.mapping(optional=BOUND_KEYS)
        if len(keys) != 1:
            raise node.error(f"give exactly one of {', '.join(BOUND_KEYS)}")
        ((point, node),) = keys.items()
    else:
        terms = _terms(node, marks)[1]
        unit = terms[0][1].parsed(split_quantity)[1] if terms else ""
        if unit not in DURATION.units and unit not in DISTANCE.units:
            raise node.error("is this a time or a place? Give it a unit, as in '10 s' or '800 m'")
        point = TIME if unit in DURATION.units else "front"
    return Bound(point, (read_time if point == TIME else read_place)(node, marks))


def read_window(keys: Mapping[str, Node], marks: Collection[str]) -> Window:
    for first, second in (("at", "from"), ("at", "until"), ("within", "for")):
        if first in keys and second in keys:
            raise keys[second].error(f"this cannot stand beside '{first}'; keep one of them")
    longest = keys.get("within") or keys.get("for")
    longest_s = read_duration(longest) if longest else None
    tolerance = keys.get("tolerance")
    if "at" in keys:
        bound = read_bound(keys["at"], marks)
        if bound.point == TIME:
            return Window(bound, bound, read_duration(tolerance) if tolerance else _TOLERANCE_S, longest_s)
        return Window(bound, bound, tolerance.distance_m(0) if tolerance else _TOLERANCE_M, longest_s)
    if tolerance:
        raise tolerance.error("this belongs to 'at'")
    opens, closes = (read_bound(keys[key], marks) if key in keys else None for key in ("from", "until"))
    return Window(opens, closes, None, longest_s)


def _terms(node: Node, marks: Collection[str]) -> tuple[str | None, list[tuple[int, Node]]]:
    first, *rest = _SIGN.split(node.text().strip())
    signs = [-1 if sign == "-" else 1 for sign in rest[::2]]
    terms = [(sign, node.replaced(term)) for sign, term in zip(signs, rest[1::2], strict=True)]
    if first[:1].isalpha():
        return folded(node.replaced(first).choice((*marks, *OWN_MARKS))), terms
    return None, [(1, node.replaced(first)), *terms]
