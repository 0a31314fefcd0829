"""The `lesson` part of a scenario file."""

from typing import NamedTuple

from dmi_app.scenario.reading.step_reader import read_conditions
from dmi_app.scenario.size_limits import SIMULATED_S
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.state_checks import StateCheck
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.versions import check_format
from dmi_app.words import joined, paragraphs
from obu_core.terms import KMH

FORMAT = 2
KEYS = {
    "format": "2: the driver needs the signaller. Without it: 1, where the briefing gives the authority.",
    "briefing": "What the trainee reads first. An empty line begins a paragraph.",
    "hints": "Advice for a situation. The first one that fits is shown.",
    "wrong_actions": "Situations that count as a wrong action each time they come about.",
    "limits": "What the trainee must keep to.",
    "side_by_side": "yes: the window shows the cabs of both baselines.",
}
CUE_KEYS = {"when": "States, as in 'expect'.", "say": "The words for the trainee."}
LIMIT_KEYS = {
    "overspeed": "By how much the permitted speed may be exceeded. Without it: 3 km/h.",
    "interventions": "How often the on-board may brake, with what the lesson provokes. Without it: 0.",
    "acknowledgement": "How long an acknowledgement may wait. Without it: 10 s.",
    "wrong_actions": "How many are forgiven. Without it: 0.",
    "stop": "Where the train must come to a stand.",
    "time": "When the lesson is broken off. Without it: 30 min.",
}
STOP_KEYS = {"at": "The place that the front must not pass.", "within": "How far short of it is near enough."}


class Cue(NamedTuple):
    when: tuple[StateCheck, ...]
    say: str

    def applies(self, scene: Scene) -> bool:
        return all(check.holds(scene) for check in self.when)


class StopMark(NamedTuple):
    at_m: float
    within_m: float

    def way_from(self, start_m: float) -> int:
        """+1 if the train comes to it towards greater positions."""
        return 1 if self.at_m >= start_m else -1

    def zone_m(self, start_m: float) -> list[float]:
        return sorted((self.at_m, self.at_m - self.way_from(start_m) * self.within_m))


class Limits(NamedTuple):
    overspeed_kmh: float
    interventions: int
    acknowledgement_s: float
    wrong_actions: int
    stop: StopMark | None
    time_s: float


USUAL_LIMITS = Limits(3.0, 0, 10.0, 0, None, 1800.0)


class Lesson(NamedTuple):
    briefing: tuple[str, ...]  # paragraphs
    hints: tuple[Cue, ...]
    wrong_actions: tuple[Cue, ...]
    limits: Limits
    format: int
    side_by_side: bool = False


def read_lesson(node: Node, setting: Setting) -> Lesson:
    check_format(node, "lesson", FORMAT)
    keys = node.mapping(("briefing",), KEYS)
    absent = node.replaced(None)
    return Lesson(
        paragraphs(keys["briefing"].text()),
        tuple(_cue(entry, setting) for entry in keys.get("hints", absent).list()),
        tuple(_cue(entry, setting) for entry in keys.get("wrong_actions", absent).list()),
        _limits(keys.get("limits", absent)),
        keys["format"].integer() if "format" in keys else 1,
        "side_by_side" in keys and keys["side_by_side"].flag(),
    )


def _cue(node: Node, setting: Setting) -> Cue:
    keys = node.mapping(CUE_KEYS)
    conditions = read_conditions("", keys["when"], setting)
    if conditions.events:
        raise keys["when"].error(f"'{conditions.events[0].key}' is an event; name a state, such as a symbol")
    if not conditions.states:
        raise keys["when"].error("say when it applies, as in {mode: TR}")
    return Cue(conditions.states, joined(paragraphs(keys["say"].text())))


def _limits(node: Node) -> Limits:
    keys, usual = node.mapping(optional=LIMIT_KEYS), USUAL_LIMITS
    return Limits(
        round(keys["overspeed"].speed_mps(0) / KMH, 1) if "overspeed" in keys else usual.overspeed_kmh,
        keys["interventions"].integer(0) if "interventions" in keys else usual.interventions,
        keys["acknowledgement"].duration_s(0) if "acknowledgement" in keys else usual.acknowledgement_s,
        keys["wrong_actions"].integer(0) if "wrong_actions" in keys else usual.wrong_actions,
        _stop_mark(keys["stop"]) if "stop" in keys else None,
        keys["time"].duration_s(1, SIMULATED_S) if "time" in keys else usual.time_s,
    )


def _stop_mark(node: Node) -> StopMark:
    keys = node.mapping(STOP_KEYS)
    return StopMark(read_place(keys["at"], ()).amount, keys["within"].distance_m(1))
