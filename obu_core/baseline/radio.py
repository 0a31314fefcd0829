"""The system version, the language, and sessions with RBCs and infill units."""

from typing import NamedTuple


class RadioRules(NamedTuple):
    system_version: int  # the on-board's highest, as M_VERSION


V3_4_0 = RadioRules(system_version=32)
V3_6_0 = RadioRules(system_version=33)
