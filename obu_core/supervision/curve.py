"""A brake deceleration curve, made of arcs of parabola (3.13.8.1.3)."""

from bisect import bisect_right
from math import inf, sqrt

from obu_core.supervision.deceleration import Deceleration

# Stands in for a deceleration of zero or less where a curve must come to an end.
LEAST_DECELERATION_MPS2 = 0.001


class Curve:
    """Passes `speed_mps` at `location_m`, falls to `foot_mps` and is exact up to `top_mps`.

    Along an arc the square of the speed is linear in the location, so only the joints are kept, from
    the foot backwards. Above the last joint the last arc goes on.
    """

    def __init__(
        self, deceleration: Deceleration, location_m: float, speed_mps: float, foot_mps: float, top_mps: float
    ) -> None:
        self._behind = [-location_m]  # negated locations, so that both lists rise
        self._squares = [speed_mps * speed_mps]
        self._draw_forwards(deceleration, foot_mps * foot_mps)
        self.foot_m = -self._behind[0]
        self._foot_mps = foot_mps
        self._draw_backwards(deceleration, max(top_mps, speed_mps + 1) ** 2)

    def speed_at(self, location_m: float) -> float:
        """The foot's speed holds beyond the foot."""
        behind, squares = self._behind, self._squares
        after = bisect_right(behind, -location_m, 0, len(behind) - 1)
        if not after:
            return self._foot_mps
        joint = after - 1
        share = (-location_m - behind[joint]) / (behind[after] - behind[joint])
        return sqrt(squares[joint] + share * (squares[after] - squares[joint]))

    def location_at(self, speed_mps: float) -> float:
        """The foot's location holds below the foot's speed."""
        behind, squares = self._behind, self._squares
        square = speed_mps * speed_mps
        after = bisect_right(squares, square, 0, len(squares) - 1)
        if not after:
            return self.foot_m
        joint = after - 1
        share = (square - squares[joint]) / (squares[after] - squares[joint])
        return -behind[joint] - share * (behind[after] - behind[joint])

    def _draw_forwards(self, deceleration: Deceleration, foot_square: float) -> None:
        location, square = -self._behind[0], self._squares[0]
        starts = deceleration.starts
        while square > foot_square:
            zone = deceleration.zone_at(location)
            zone_end = starts[zone + 1] if zone + 1 < len(starts) else inf
            floor, a = max((v * v, a) for v, a in deceleration.steps(zone) if v * v < square)
            floor, a = max(floor, foot_square), max(a, LEAST_DECELERATION_MPS2)
            reached = location + (square - floor) / (2 * a)
            if reached <= zone_end:
                location, square = reached, floor
            else:
                location, square = zone_end, max(square - 2 * a * (zone_end - location), floor)
            self._behind.insert(0, -location)
            self._squares.insert(0, square)

    def _draw_backwards(self, deceleration: Deceleration, top_square: float) -> None:
        location, square = -self._behind[-1], self._squares[-1]
        zone = deceleration.zone_at(location)
        while square < top_square:
            zone_start = deceleration.starts[zone]
            if location <= zone_start:
                zone -= 1
                continue
            steps = deceleration.steps(zone)
            ceiling, a = top_square, steps[0][1]
            for speed, value in steps:
                if speed * speed > square:
                    ceiling = min(speed * speed, top_square)
                    break
                a = value
            if a < 0 and zone:
                gain = -2 * min(value for speed, value in steps if speed * speed <= square)
                location, square = zone_start, max(square - gain * (location - zone_start), self._squares[0])
                self._cut_down_to(square)
            else:
                a = max(a, LEAST_DECELERATION_MPS2)
                reached = location - (ceiling - square) / (2 * a)
                if reached >= zone_start:
                    location, square = reached, ceiling
                else:
                    location, square = zone_start, min(square + 2 * a * (location - zone_start), ceiling)
            self._behind.append(-location)
            self._squares.append(square)

    def _cut_down_to(self, square: float) -> None:
        """On a descent too steep for the brakes the curve keeps the speed at which it may be entered."""
        keep = bisect_right(self._squares, square)
        if keep < len(self._squares):
            self._behind[keep:] = [-self.location_at(sqrt(square))]
            self._squares[keep:] = [square]
