"""What the train's equipment and the juridical recorder are told."""

from typing import NamedTuple

from obu_core.terms import Monitoring


class TrainInterfaceRules(NamedTuple):
    conditions_from_point_c: bool  # 5.20; else the train is told of all that are stored (3.12.1.5 b)
    juridical_edition: str  # of Subset-027, which has the layouts of the records (3.20.1.2.1)
    monitoring_types: tuple[Monitoring, ...]  # in the order of M_SDMTYPE (Subset-027 4.2.4.20)


V3_4_0 = TrainInterfaceRules(
    conditions_from_point_c=False,
    juridical_edition="3.1.0",
    monitoring_types=(Monitoring.CSM, Monitoring.PIM, Monitoring.TSM, Monitoring.RSM),
)
V3_6_0 = TrainInterfaceRules(
    conditions_from_point_c=True,
    juridical_edition="3.3.0",
    monitoring_types=(Monitoring.CSM, Monitoring.TSM, Monitoring.RSM),
)
