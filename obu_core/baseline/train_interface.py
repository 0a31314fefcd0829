"""What the train's equipment and the juridical recorder are told."""

from typing import NamedTuple


class TrainInterfaceRules(NamedTuple):
    pass


V3_4_0 = TrainInterfaceRules()
V3_6_0 = TrainInterfaceRules()
