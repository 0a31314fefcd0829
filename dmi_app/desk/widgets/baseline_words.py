"""How the window names a baseline, and the choice of one."""

from dmi_app.words import _
from obu_core.terms import BaselineName

BASELINE = _("Baseline")
WHAT_BASELINE_IS = _("The version of ETCS on the train. Another starts the run afresh")


def baseline_words(baseline: BaselineName) -> str:
    return _("Baseline $version", version=str(baseline))
