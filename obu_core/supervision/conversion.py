"""The conversion model, which turns brake percentage and position into braking models (A.3.7 to A.3.9)."""

from functools import cache
from math import inf

from obu_core.terms import KMH
from obu_core.train import BrakePosition, Steps

SERVICE_PERCENTAGE_MAX = 135  # A.3.7.1

# A.3.7.5 and 6: from km/h, to km/h, a3, a2, a1, a0
_POLYNOMIALS = (
    (0, 100, -6.30e-07, 6.10e-05, 4.72e-03, 0.0663),
    (100, 120, 2.73e-07, -4.54e-06, 5.14e-03, 0.1300),
    (120, 150, 5.58e-08, -6.76e-06, 5.81e-03, 0.0479),
    (150, 180, 3.00e-08, -3.85e-06, 5.52e-03, 0.0480),
    (180, inf, 3.23e-09, 1.66e-06, 5.06e-03, 0.0559),
)

# A.3.8, A.3.9: the least length counted in m, then (a, b, c) for trains up to 900 m and for longer ones
_Coefficients = tuple[float, float, float]
_BuildUp = dict[BrakePosition, tuple[float, _Coefficients, _Coefficients]]
EMERGENCY_BUILD_UP: _BuildUp = {
    BrakePosition.PASSENGER_P: (400, (2.30, 0.00, 0.17), (2.30, 0.00, 0.17)),
    BrakePosition.FREIGHT_P: (400, (2.30, 0.00, 0.17), (-0.40, 1.60, 0.03)),
    BrakePosition.FREIGHT_G: (0, (12.00, 0.00, 0.05), (-0.40, 1.60, 0.03)),
}
SERVICE_BUILD_UP: _BuildUp = {
    BrakePosition.PASSENGER_P: (0, (3.00, 1.50, 0.10), (3.00, 1.50, 0.10)),
    BrakePosition.FREIGHT_P: (0, (3.00, 2.77, 0.00), (10.50, 0.32, 0.18)),
    BrakePosition.FREIGHT_G: (400, (3.00, 2.77, 0.00), (10.50, 0.32, 0.18)),
}

# A.3.8.5: lengthens both build up times when the target speed is above zero
KTO = {BrakePosition.PASSENGER_P: 1.20, BrakePosition.FREIGHT_P: 1.20, BrakePosition.FREIGHT_G: 1.16}


@cache
def basic_deceleration(percentage: float) -> Steps:
    """A.3.7.3 to 5"""
    limit_kmh = 16.85 * percentage**0.428
    return (
        (0.0, 0.0075 * percentage + 0.076),
        *(
            (max(from_kmh, limit_kmh) * KMH, ((a3 * percentage + a2) * percentage + a1) * percentage + a0)
            for from_kmh, to_kmh, a3, a2, a1, a0 in _POLYNOMIALS
            if limit_kmh < to_kmh
        ),
    )


def basic_build_up_s(table: _BuildUp, position: BrakePosition, length_m: float) -> float:
    least_m, short, long = table[position]
    a, b, c = short if length_m <= 900 else long
    hectometres = max(least_m, length_m) / 100
    return a + b * hectometres + c * hectometres**2
