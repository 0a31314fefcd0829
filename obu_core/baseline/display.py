"""What the driver is shown and may select (4.7, and the DMI specification)."""

from typing import NamedTuple


class DisplayRules(NamedTuple):
    pass


V3_4_0 = DisplayRules()
V3_6_0 = DisplayRules()
