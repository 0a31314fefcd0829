"""What the on-board has stored, in words, with every location seen from the train."""

from math import isinf

from dmi_app.world.injection.value_text import national_texts
from obu_core.baseline import BASELINES
from obu_core.inspection import Entry, Inspection
from obu_core.language import language
from obu_core.national_values import NationalValues
from obu_core.phrases import group_name, kmh, metres, sentence
from obu_core.terms import BaselineName
from obu_core.train import TrainData

Rows = list[tuple[str, str]]  # what, and where or how much
TRAIN_DATA, NATIONAL_VALUES = "Train Data", "National Values"
NOT_RECORDED = "Not in this recording"
_AUTHORITY = "Movement authority"


def sections(known: Inspection, baseline: BaselineName = BaselineName.V3_4_0) -> dict[str, Rows]:
    """By heading. The main ones are there even when empty, which is worth knowing."""
    found: dict[str, Rows] = {
        "State": _state(known),
        _AUTHORITY: _authority(known),
        "Sessions": [
            (
                f"{session.peer}{', supervising' * session.supervising}",
                f"{session.state}, {'connected' if session.connected else 'not connected'}",
            )
            for session in known.sessions
        ],
        "Linking": [],
        "Transition buffer": [],
    }
    for heading, entries in known.stored.items():
        found.setdefault(heading, []).extend((sentence(it.text), _place(known, it)) for it in entries)
    version = BASELINES[baseline].radio.system_version
    found[TRAIN_DATA] = _train_data(known.train) if known.train else []
    found[NATIONAL_VALUES] = found.pop(NATIONAL_VALUES, []) + _national_values(known.national_values, version)
    return found


def recorded_sections(known: Inspection) -> dict[str, Rows]:
    """Where only the juridical records tell of the on-board."""
    return {"State": [_state(known)[0], ("All else", NOT_RECORDED)]}


def _from_train(known: Inspection, location_m: float) -> str:
    ahead_m = location_m - known.location.estimated_m
    return f"{abs(ahead_m):.0f} m {'ahead' if ahead_m >= 0 else 'behind'}"


def _place(known: Inspection, entry: Entry) -> str:
    start, end = (
        None if at_m is None or isinf(at_m) else _from_train(known, at_m)
        for at_m in (entry.start_m, entry.end_m)
    )
    if start and end:
        return start if start == end else f"{start.removesuffix(' m ' + end.split()[-1])} to {end}"
    if start:
        return start if entry.end_m is None else f"from {start}"
    return f"up to {end}" if end else ""


def _state(known: Inspection) -> Rows:
    location = known.location
    lrbg = ("Last relevant balise group", "unknown")
    if location.lrbg and location.lrbg_m is not None:
        lrbg = (f"LRBG: {group_name(location.lrbg)}", _from_train(known, location.lrbg_m))
    doubts_m = (location.min_safe_m - location.estimated_m, location.max_safe_m - location.estimated_m)
    return [
        ("Mode and level", f"{known.mode}, {known.level or 'level unknown'}"),
        ("Mission", "on-going" if known.mission else "none"),
        lrbg,
        ("Confidence interval", " to ".join(f"{doubt_m:+.0f} m" for doubt_m in doubts_m)),
    ]


def _authority(known: Inspection) -> Rows:
    if known.authority is None:
        return []
    end_m, supervised_m, end_speed_mps = known.authority
    if end_speed_mps:
        return [(f"Limit of authority, {kmh(end_speed_mps)}", _from_train(known, end_m))]
    return [
        ("End of authority", _from_train(known, end_m)),
        ("Supervised location", _from_train(known, supervised_m)),
    ]


def _train_data(train: TrainData) -> Rows:
    variables = language().variables
    return [
        ("Category", train.category),
        ("Length", metres(train.length_m)),
        ("Maximum speed", kmh(train.max_speed_mps)),
        ("Brakes", "deceleration model" if train.brake_percentage is None else f"{train.brake_percentage} %"),
        ("Axle load category", variables["M_AXLELOADCAT"].meaning(train.axle_load_category)),
        ("Loading gauge", variables["M_LOADINGGAUGE"].meaning(train.loading_gauge)),
        ("Airtight", "yes" if train.airtight else "no"),
    ]


def _national_values(values: NationalValues, version: int) -> Rows:
    variables, defaults = language(version).variables, national_texts(NationalValues())
    rows = []
    for name, text in national_texts(values, version).items():
        if name in variables:
            default = "" if text == defaults[name] else f" (default {defaults[name]})"
            rows.append((f"{name}: {variables[name].title}", text + default))
    passenger = values.m_nvkvint_passenger
    for title, steps, step_text in (
        ("Kv, freight", values.m_nvkvint_freight, kmh),
        ("Kv, passenger, first set", passenger.a, kmh),
        ("Kv, passenger, second set", passenger.b, kmh),
        ("Kr", values.m_nvkrint, metres),
    ):
        factors = ", ".join(f"{factor:g} from {step_text(start)}" for start, factor in steps)
        rows.append((f"Correction factor {title}", factors))
    return rows
