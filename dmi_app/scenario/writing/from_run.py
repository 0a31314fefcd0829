"""Turns what was driven and injected into a scenario file, with expectations from what happened.

The file starts as the run did and repeats each action in its own cycle, so it runs just as the run did.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise, zip_longest
from pathlib import Path
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines
from dmi_app.lines.line import Line
from dmi_app.scenario.reading.combination_script import HEED, START_MARK, make_script
from dmi_app.scenario.reading.scenario_file import FORMAT, Combination, Scenario, read_scenario
from dmi_app.scenario.train_and_line import ends_m
from dmi_app.scenario.writing.action_words import in_words
from dmi_app.scenario.writing.call_words import call_words
from dmi_app.scenario.writing.scenery_words import Whereabouts
from dmi_app.storage.document import parse_document
from dmi_app.storage.yaml_form import yaml_text
from dmi_app.world.actions import SetLever
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.sample import Sample
from dmi_app.world.signaller.calls import SeedSignaller
from dmi_app.world.signaller.signaller import Signaller
from dmi_app.world.trace import Change, TraceEntry
from obu_core.interfaces import ConnectRequest

_SLACK_MS = 2000  # so that a small change to the file does not fail every later step
_STEADY_CYCLES = 50  # a permitted speed that lasts this long is worth expecting
_START_PARTS = ("parameters", "train", "line", "track", "rbcs", "start")
_BRAKES = ("service_brake", "emergency_brake")

Words = dict[str, Any]


class Origin(NamedTuple):
    """How the run began."""

    title: str
    parts: Words  # of the file
    briefing: AnswerDmi
    ends_m: tuple[float, float]  # of the track
    first_words: tuple[Words, ...] = ()


def line_origin(line: Line, path: Path, vehicle: str, entries: Sequence[TraceEntry]) -> Origin:
    parts = {
        "combinations": {str(line.briefing.level): ["SB"]},
        "line": path.stem if path in bundled_lines().values() else str(path),
        "train": vehicle,
        HEED: "yes",
        "start": {"desk": "closed"},
    }
    # A scenario always has an RBC, where the line may have none.
    called = any(isinstance(entry.value, ConnectRequest) for entry in entries)
    unanswered = called and not line.simulation().radio.rbcs
    return Origin(
        line.title, parts, line.briefing, ends_m(line), ({"withhold": "connection"},) if unanswered else ()
    )


def scenario_origin(scenario: Scenario, combination: Combination, variant: str) -> Origin:
    scope, script = scenario.scope(combination, variant), make_script(scenario, combination, variant)
    level, mode = map(str, combination)
    parts: Words = {"combinations": {level: [mode]}}
    if variant:  # the others stay, unplayed, because the start conditions may name them
        listed = scenario.part("variants")
        names = [node.text() for node in listed.list()] if listed.is_list else dict(listed.items())
        parts["variants"] = {
            name: None if name == variant else {"unless": {"level": level}} for name in names
        }
    if varied := dict(scenario.part("vary").items()):  # each keeps only the value that was drawn
        drawn = {name: scope.filled(node.replaced(f"${{{name}}}")).plain() for name, node in varied.items()}
        parts["vary"] = {name: [value] for name, value in _escaped(drawn).items()}
    parts |= {key: scenario.parts[key].plain() for key in _START_PARTS if key in scenario.parts}
    parts |= {HEED: "yes"} if script.heeds_track_conditions else {}
    if "line" in parts and Path(line := scope.filled(scenario.part("line")).text()).suffix:
        parts["line"] = str((scenario.path.parent / line).absolute())
    if "sequences" in scenario.parts and "'call'" in repr(parts.get("start")):
        parts["sequences"] = scenario.parts["sequences"].plain()
    return Origin(scenario.title, parts, script.setting.briefing, ends_m(script.setting.line))


def scenario_text(
    path: Path,
    origin: Origin,
    cycles: Sequence[Sample],
    entries: Sequence[TraceEntry],
    signaller: Signaller | None = None,
) -> str:
    """`cycles` begins with the one in which the start conditions were reached."""
    if len(cycles) < 2:
        raise InputError("Nothing has been driven yet, so there is nothing to save.")
    start_ms, last = cycles[0].time_ms, cycles[-1]
    entries = [entry for entry in entries if entry.time_ms > start_ms]
    timed = [*_expectations(cycles, entries), *_actions(origin, cycles)]
    steps: list[Words] = [{"say": "No RBC answers.", "do": words} for words in origin.first_words]
    if signaller and signaller.log:
        seeding = call_words(SeedSignaller(signaller.seed))
        steps.append({"say": "The signaller will give the same instructions.", "do": seeding})
    steps += _with_lever_moves_joined(step for _, step in sorted(timed, key=lambda pair: pair[0]))
    steps.append({"say": "The run comes to its end.", "wait": _time(last.time_ms - start_ms)})
    heading = {"format": FORMAT, "title": path.stem, "summary": f"Saved from a run of: {origin.title}"}
    end: Words = {"mode": str(last.mode), **({"level": str(last.level)} if last.level else {})}
    end |= {"collided": "yes"} if last.collided else {}
    if signaller and signaller.taken:
        end["taken"] = sorted({instruction.order.value for instruction in signaller.taken})
    text = yaml_text({**heading, **origin.parts, "steps": _escaped(steps), "end": end})
    scenario = read_scenario(parse_document(text, f"{path.name} cannot be saved"), path)
    (combination,) = scenario.combinations
    make_script(scenario, combination, scenario.variants(combination)[0])
    return text


def _time(since_start_ms: int) -> str:
    return f"{START_MARK} + {since_start_ms / 1000:.1f} s"


def _actions(origin: Origin, cycles: Sequence[Sample]) -> Iterator[tuple[int, Words]]:
    """Each with the time after which it was done."""
    for before, cycle in pairwise(cycles):
        if cycle.applied_at is None:
            continue
        # Of the lever's positions within one cycle, only the last has any effect.
        pairs = zip_longest(cycle.applied, cycle.applied[1:])
        actions = [it for it, then in pairs if not (isinstance(it, SetLever) and isinstance(then, SetLever))]
        say, words = in_words(
            actions, origin.briefing, cycle.applied_at, Whereabouts(before.front_m, origin.ends_m)
        )
        wait = _time(before.time_ms - cycles[0].time_ms)
        yield before.time_ms, {"say": say, "wait": wait, "do": words if len(words) > 1 else words[0]}


def _with_lever_moves_joined(steps: Iterable[Words]) -> Iterator[Words]:
    """One drag of the lever is many actions, but only one step."""
    for moves_lever, group in groupby(steps, key=lambda step: list(step.get("do", ())) == ["lever"]):
        run = list(group)
        if moves_lever and len(run) > 1:
            yield {"say": run[-1]["say"], "do": [{"wait": step["wait"], **step["do"]} for step in run]}
        else:
            yield from run


def _expectations(cycles: Sequence[Sample], entries: Sequence[TraceEntry]) -> Iterator[tuple[int, Words]]:
    """One step for each cycle in which something happened that a driver would notice."""
    happened: defaultdict[int, list[tuple[str, str, Any]]] = defaultdict(list)
    for time_ms, say, key, value in (*_state_changes(cycles), *_output_changes(entries)):
        happened[time_ms].append((say, key, value))
    for time_ms, changes in happened.items():
        say = " ".join(sentence for sentence, _, _ in changes)
        expect = {key: value for _, key, value in changes}
        yield time_ms, {"say": say, "expect": expect, "until": _time(time_ms + _SLACK_MS - cycles[0].time_ms)}


def _state_changes(cycles: Sequence[Sample]) -> Iterator[tuple[int, str, str, Any]]:
    for before, cycle in pairwise(cycles):
        if cycle.mode is not before.mode:
            yield cycle.time_ms, f"The mode is {cycle.mode}.", "mode", str(cycle.mode)
        if cycle.level and cycle.level is not before.level:
            yield cycle.time_ms, f"The level is {cycle.level[1:]}.", "level", str(cycle.level)
    for kmh, group in groupby(cycles, key=lambda cycle: cycle.permitted_kmh):
        first, *rest = group
        if kmh and len(rest) >= _STEADY_CYCLES and first is not cycles[0]:
            speed = f"{kmh:.0f} km/h"
            yield first.time_ms, f"The permitted speed is {speed}.", "permitted_speed", speed


def _output_changes(entries: Sequence[TraceEntry]) -> Iterator[tuple[int, str, str, Any]]:
    for entry in entries:
        if entry.io != "O" or not isinstance(entry.value, Change):
            continue
        name, before, after = entry.value
        if name in _BRAKES:
            say = f"The {name.replace('_', ' ')} is {'applied' if after else 'released'}."
            yield entry.time_ms, say, name, "yes" if after else "no"
        elif name == "symbols":
            said_already = (*before.ids(), after.mode, after.level, after.brake)
            if new := [symbol for symbol in after.ids() if symbol not in said_already]:
                yield entry.time_ms, f"The cab shows {', '.join(new)}.", "symbol", new
        elif name == "texts":
            new = [text.text for text in after if text not in before and text.text.strip()]
            if new:
                yield entry.time_ms, f"The cab shows the text “{new[0]}”.", "text", new[0]


def _escaped(value: Any) -> Any:
    """In a step, a single dollar sign would begin a parameter."""
    if isinstance(value, dict):
        return {key: _escaped(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_escaped, value))
    return value.replace("$", "$$") if isinstance(value, str) else value
