"""What the driver is shown and may select (4.7, and the DMI specification)."""

from typing import NamedTuple

from obu_core.terms import Mode, modes


class DisplayRules(NamedTuple):
    planning_on_request_in: frozenset[Mode]  # DMI 8.3.1.1 c
    set_speed_in: frozenset[Mode]  # 4.7.2


V3_4_0 = DisplayRules(
    planning_on_request_in=frozenset(),
    set_speed_in=frozenset(),
)
V3_6_0 = DisplayRules(
    planning_on_request_in=modes("OS"),
    set_speed_in=modes("SB SH FS LS SR OS NL UN TR PT SN RV"),
)
