"""Speed and distance monitoring (3.13), and the request for an MA that goes with it."""

from enum import Enum
from typing import NamedTuple

from obu_core.national_values import ADHESION_STEP_MPS2


class TsmStart(Enum):
    """Where target speed monitoring starts (Table 16 [1]). Each has a monitor of its own."""

    PRE_INDICATION = "pre-indication"
    INDICATION = "indication"


class CsmInformation(Enum):
    """What a National Value for reduced adhesion asks for in place of a highest deceleration."""

    TARGET = "target information"
    TIME_TO_INDICATION = "the time to indication"
    NOTHING = "nothing"


class SupervisionRules(NamedTuple):
    tsm_start: TsmStart
    pre_indication_s: float  # T_preindication (A.3.1)
    added_indication_s: float  # to T_indication (3.13.9.3.6.2 and 4)
    csm_information: dict[int, CsmInformation]  # by the raw value of A_NVMAXREDADH1 to 3 (7.5.0.1 to 3)
    ma_request_before: str  # the location that T_MAR counts back from (3.8.2.3 a)

    def asked_for_by(self, a_nvmaxredadh_mps2: float) -> CsmInformation | None:
        """None if the value is a deceleration."""
        return self.csm_information.get(round(a_nvmaxredadh_mps2 / ADHESION_STEP_MPS2))


V3_4_0 = SupervisionRules(
    tsm_start=TsmStart.PRE_INDICATION,
    pre_indication_s=7.0,
    added_indication_s=0.0,
    csm_information={},
    ma_request_before="pre-indication",
)
V3_6_0 = SupervisionRules(
    tsm_start=TsmStart.INDICATION,
    pre_indication_s=0.0,
    added_indication_s=4.0,  # T_driver
    csm_information={
        61: CsmInformation.TARGET,
        62: CsmInformation.TIME_TO_INDICATION,
        63: CsmInformation.NOTHING,
    },
    ma_request_before="perturbation location",
)
