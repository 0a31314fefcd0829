"""Where along a line an RBC can be relied on to reach the train."""

from bisect import bisect_right
from math import ceil, inf

from dmi_app.lines.plan import RADIO_HOLE, Condition, Plan, RadioHole, values_over
from obu_core.terms import KMH

HOLE_MARGIN_M = 100  # a radio hole is announced this much longer at each end
CALL_S = 6  # for a session, the Train Data and an authority
_ANSWER_S = 2


class Coverage:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        # The holes, lengthened by what a train runs while it calls again, and so joined where they are close.
        self.silences = _joined([self._silence(hole) for hole in plan.radio_holes])
        self.announced = [
            Condition(*ends, RADIO_HOLE)
            for ends in _joined([extent(hole) for hole in plan.radio_holes if hole.announced])
        ]

    def run_m(self, seconds: float, about_m: int) -> int:
        """How far a train may get in this time."""
        return ceil(max(values_over(self._plan.speeds_kmh, about_m - 500, about_m + 500)) * KMH * seconds)

    def heard_from_m(self, location_m: int) -> int:
        """The first place from here on at which a message gets through."""
        silence = self.silence_at(location_m)
        return silence[1] if silence else location_m

    def silence_at(self, location_m: float) -> tuple[int, int] | None:
        index = bisect_right(self.silences, (location_m, inf)) - 1
        return self.silences[index] if index >= 0 and location_m < self.silences[index][1] else None

    def last_call_m(self, before_m: int) -> int:
        """The last place from which a whole call can be made before the train gets there."""
        from_m = before_m - self.run_m(CALL_S, before_m)
        for start_m, end_m in reversed(self.silences):
            if start_m < before_m and end_m > from_m:
                before_m = start_m
                from_m = before_m - self.run_m(CALL_S, before_m)
        return from_m

    def _silence(self, hole: RadioHole) -> tuple[int, int]:
        start_m, end_m = extent(hole)
        return start_m - self.run_m(_ANSWER_S, start_m), end_m + self.run_m(CALL_S, end_m)


def extent(hole: RadioHole) -> tuple[int, int]:
    """Where the on-board has no connection: it does without one wherever a hole is announced (3.5.4.4)."""
    margin_m = HOLE_MARGIN_M if hole.announced else 0
    return hole.start_m - margin_m, hole.end_m + margin_m


def _joined(stretches: list[tuple[int, int]]) -> list[tuple[int, int]]:
    joined: list[tuple[int, int]] = []
    for start_m, end_m in sorted(stretches):
        if joined and start_m <= joined[-1][1]:
            joined[-1] = joined[-1][0], max(end_m, joined[-1][1])
        else:
            joined.append((start_m, end_m))
    return joined
