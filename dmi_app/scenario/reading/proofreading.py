"""Finds misspelt keys also in steps that no combination plays."""

from collections.abc import Collection

from dmi_app.scenario.reading.parameters import is_placeholder
from dmi_app.scenario.reading.scenario_file import Scenario
from dmi_app.scenario.reading.step_expansion import BLOCK_KEYS, CALL_KEYS, FRAME_KEYS
from dmi_app.scenario.reading.step_reader import BODY_KEYS, Look
from dmi_app.scenario.steps.event_checks import EVENTS
from dmi_app.scenario.steps.gauges import GAUGES
from dmi_app.scenario.steps.verbs import VERBS
from dmi_app.storage.node import Node


def proofread(scenario: Scenario) -> None:
    _steps(scenario.part("steps"))
    for _, sequence in scenario.part("sequences").items():
        _steps(sequence.get("steps"))


def _steps(steps: Node | None) -> None:
    for step in steps.list() if steps else ():
        keys = step.mapping(optional=(*FRAME_KEYS, *CALL_KEYS, *BLOCK_KEYS, *BODY_KEYS))
        _words(keys.get("do"), VERBS)
        for look in Look:
            _words(keys.get(look), (*GAUGES, *EVENTS))
        _steps(keys.get("steps"))
        _steps(keys.get("instead"))


def _words(node: Node | None, known: Collection[str]) -> None:
    for entry in node.list() if node else ():
        if entry.is_mapping:
            entry.mapping(optional=(*known, *(key for key, _ in entry.items() if is_placeholder(key))))
