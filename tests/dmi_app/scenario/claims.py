"""What a step says is to be seen on the cab, for the tests that look at its pixels."""

from typing import NamedTuple

from dmi_app.scenario.reading.step_reader import Look

_KINDS = {"symbol": "symbol", "text": "text", "object": "object", "enabled": "button", "disabled": "button"}


class Claim(NamedTuple):
    kind: str
    name: str
    present: bool


def display_claims(step):
    """What the cab shows at the verdict, or in the whole window of a watch."""
    return tuple(
        Claim(kind, str(check.item), (check.present and check.key != "disabled") != (step.look is Look.NEVER))
        for check in step.states
        if (kind := _KINDS.get(check.key.removeprefix("no_")))
    )
