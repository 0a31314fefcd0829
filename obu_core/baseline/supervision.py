"""Speed and distance monitoring (3.13), and the request for an MA that goes with it."""

from typing import NamedTuple


class SupervisionRules(NamedTuple):
    pass


V3_4_0 = SupervisionRules()
V3_6_0 = SupervisionRules()
