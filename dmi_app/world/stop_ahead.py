"""How far the stop ahead is, as a driver reads it from the display."""

from math import inf

from obu_core.screen import Display


def to_stop_m(display: Display) -> float:
    """In 3.6.0 a slow train can be close to it with no target shown. Then the planning area tells."""
    limits, planning = display.limits, display.planning
    if limits and limits.target_kmh == 0:
        return limits.target_distance_m or 0.0
    if planning and planning.indication_for is not None:
        location_m, speed_kmh = planning.speeds[planning.indication_for]
        return inf if speed_kmh else location_m - display.front_m
    return inf
