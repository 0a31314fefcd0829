"""Values as they are written in explanations."""

from math import isinf

from obu_core.terms import KMH, major


def kmh(speed_mps: float) -> str:
    return f"{speed_mps / KMH:.0f} km/h"


def metres(distance_m: float) -> str:
    return "an unlimited distance" if isinf(distance_m) else f"{distance_m:.0f} m"


def group_name(identity: tuple[int, int]) -> str:
    return f"balise group {identity[0]}/{identity[1]}"


def sentence(text: str) -> str:
    """`str.capitalize` would spoil abbreviations such as RBC."""
    return text[:1].upper() + text[1:]


def version_name(version: int) -> str:
    return f"{major(version)}.{version & 15}"
