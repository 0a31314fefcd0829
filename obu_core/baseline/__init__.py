"""All that differs between the baselines. Each file here has its rules for 3.4.0 and 3.6.0 side by side.

`onboard` looks the baseline up once, and gives each part the rules that its constructor names.
"""

from typing import NamedTuple

from obu_core.baseline import display, procedures, radio, supervision, train_interface
from obu_core.terms import BaselineName


class Baseline(NamedTuple):
    supervision: supervision.SupervisionRules
    radio: radio.RadioRules
    procedures: procedures.ProcedureRules
    display: display.DisplayRules
    train_interface: train_interface.TrainInterfaceRules


BASELINES = {
    BaselineName.V3_4_0: Baseline(
        supervision.V3_4_0, radio.V3_4_0, procedures.V3_4_0, display.V3_4_0, train_interface.V3_4_0
    ),
    BaselineName.V3_6_0: Baseline(
        supervision.V3_6_0, radio.V3_6_0, procedures.V3_6_0, display.V3_6_0, train_interface.V3_6_0
    ),
}
