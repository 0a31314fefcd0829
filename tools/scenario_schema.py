"""The JSON Schema of scenario files, made from the tables that the reader uses.

It helps an editor with keys and descriptions. Values are checked on loading, because any of them may be a
parameter or depend on the combination. `python tools/scenario_schema.py` prints it.
"""

import json
from collections.abc import Mapping
from typing import Any

from dmi_app.scenario import train_and_line
from dmi_app.scenario.reading import scenario_file, start_conditions, step_expansion, step_reader, variation
from dmi_app.scenario.steps import times_and_places, verbs
from dmi_app.scenario.steps.event_checks import EVENTS
from dmi_app.scenario.steps.gauges import GAUGES, OBSERVABLE, Gauge
from obu_core.terms import Mode

Schema = dict[str, Any]
# Besides its own keys, a mapping may hold a choice, a parameter's entries, or ETCS variables.
_CHOICES = "^(by_.+|<)$"
_VARIABLES = "^[A-Z][A-Z0-9_]*$"


def scenario_schema() -> Schema:
    step_lists = {key: _use("steps") for key in ("steps", "instead", "on_the_way")}
    bounds = {key: _use("bound") for key in ("at", "from", "wait")}
    looks = {look.value: _use("checks") for look in step_reader.Look}
    step_keys = {
        **step_expansion.FRAME_KEYS,
        **step_expansion.CALL_KEYS,
        **step_expansion.BLOCK_KEYS,
        **step_reader.BODY_KEYS,
    }
    parts = {
        "format": {"const": scenario_file.FORMAT},
        "combinations": _combinations(),
        "variants": {"additionalProperties": _mapping(scenario_file.VARIANT_KEYS)},
        "vary": {"additionalProperties": _mapping(variation.RANGE_KEYS)},
        "train": _mapping(train_and_line.TRAIN_KEYS),
        "track": _verbs(verbs.TRACK),
        "rbcs": {"additionalProperties": _mapping(train_and_line.RBC_KEYS)},
        "start": _mapping(start_conditions.KEYS, {**step_lists, "conditions": _use("conditions")}),
        "steps": _use("steps"),
        "end": _use("conditions"),
        "sequences": {"additionalProperties": _mapping(step_expansion.SEQUENCE_KEYS, step_lists)},
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "etcs-dmi scenario",
        "type": "object",
        "required": ["combinations", "steps"],
        **_mapping(scenario_file.KEYS, parts),
        "$defs": {
            "steps": _one_or_more("step"),
            "step": {
                "type": "object",
                **_mapping(step_keys, {**step_lists, **bounds, **looks, "do": _one_or_more("actions")}),
            },
            "actions": _verbs(verbs.VERBS),
            "bound": _mapping(times_and_places.BOUND_KEYS),
            "checks": _one_or_more("check"),
            "check": _checks(OBSERVABLE),
            "conditions": _one_or_more("condition"),
            "condition": _checks(GAUGES),
        },
    }


def schema_text() -> str:
    return json.dumps(scenario_schema(), indent=1) + "\n"


def _mapping(keys: Mapping[str, str], inner: Mapping[str, Schema] = {}, others: str = _CHOICES) -> Schema:
    """It leaves a value alone that is not a mapping, such as a short form or a parameter."""
    return {
        "properties": {key: {"description": about, **inner.get(key, {})} for key, about in keys.items()},
        "patternProperties": {others: {}},
        "additionalProperties": False,
    }


def _use(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _one_or_more(name: str) -> Schema:
    return {"if": {"type": "array"}, "then": {"items": _use(name)}, "else": _use(name)}


def _with_variables(keys: Mapping[str, str]) -> Schema:
    return _mapping(keys, others=f"{_CHOICES}|{_VARIABLES}")


def _verbs(verbs: Mapping[str, verbs.Verb]) -> Schema:
    inner = {word: _with_variables(verb.keys) for word, verb in verbs.items() if verb.keys}
    return _mapping({word: verb.about for word, verb in verbs.items()}, inner)


def _checks(gauges: Mapping[str, Gauge]) -> Schema:
    inner = {key: _with_variables(kind.keys) for key, kind in EVENTS.items() if kind.keys}
    abouts = {key: kind.about for key, kind in EVENTS.items()}
    return _mapping(abouts | {key: gauge.about for key, gauge in gauges.items()}, inner)


def _combinations() -> Schema:
    levels, in_words = {}, {}
    for level, modes in scenario_file.MODES_OF_LEVEL.items():
        mode = {"enum": [mode.value for mode in Mode if mode in modes]}
        levels[level.value] = {"anyOf": [mode, {"type": "array", "items": mode}]}
        in_words[f"^([Ll]evel ?)?{level[1:]}$"] = levels[level.value]
    return {
        "type": "object",
        "properties": levels,
        "patternProperties": in_words,
        "additionalProperties": False,
    }


if __name__ == "__main__":
    print(schema_text(), end="")
