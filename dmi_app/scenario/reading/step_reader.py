"""One step, ready to be played: what it does, what it looks for, and when."""

from collections.abc import Mapping, Sequence
from enum import StrEnum, auto
from functools import cached_property, partial

from dmi_app.scenario.reading.state_reader import read_states
from dmi_app.scenario.reading.step_expansion import Draft
from dmi_app.scenario.steps.event_checks import EVENTS, EventCheck
from dmi_app.scenario.steps.gauges import GAUGES, OBSERVABLE, STORED, Gauge
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.read_once import as_written, read_once
from dmi_app.scenario.steps.scenery_verbs import signals_put_up
from dmi_app.scenario.steps.state_checks import Collided, StateCheck
from dmi_app.scenario.steps.tasks import Task
from dmi_app.scenario.steps.times_and_places import OWN_MARKS, WINDOW_KEYS, Window, read_window
from dmi_app.scenario.steps.verbs import VERBS, read_tasks, read_wait
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.storage.spelling import folded
from dmi_app.words import sentence
from obu_core.data_classes import frozen

_USUAL_WAIT_S = 5.0
BODY_KEYS = {
    "hint": "Help for a trainee, which can be switched off.",
    "wait": "A time or a place to wait for first.",
    "do": "What is done.",
    "expect": "What must come about in the window.",
    "never": "What must not be seen in the whole window.",
    "always": "What must hold in the whole window.",
    **WINDOW_KEYS,
    "since": "A mark: events from then on count, though other steps came between.",
    "alongside": "Whether the next steps go on while this one looks.",
    "mark": "A name for the time and place of this step's verdict.",
}


class Look(StrEnum):
    EXPECT = auto()
    NEVER = auto()
    ALWAYS = auto()


_LOOKS = frozenset(Look)
_LOOKS_IN_WORDS = {
    Look.EXPECT: "expect",
    Look.NEVER: "there must never be",
    Look.ALWAYS: "there must always be",
}
_CHECKS = {**GAUGES, **EVENTS}


@frozen
class Step:
    ref: int | None
    say: str
    hint: str = ""
    tasks: tuple[Task, ...] = ()
    look: Look = Look.EXPECT
    states: tuple[StateCheck, ...] = ()
    events: tuple[EventCheck, ...] = ()
    window: Window = Window()
    steps_to_watch: int | None = None  # it watches until so many of the following steps are over
    since: str | None = None
    alongside: bool = False
    mark: str | None = None
    not_applicable: str = ""
    is_condition: bool = False

    @cached_property
    def looks(self) -> bool:
        return bool(self.states or self.events)

    def is_due(self, scene: Scene) -> bool:
        return not self.window.is_early(scene.now, scene.marks, scene.now)

    @cached_property
    def interfaces(self) -> tuple[str, ...]:
        found = [GAUGES[check.key].interface for check in self.states]
        found += [EVENTS[check.key].interface.value for check in self.events]
        return tuple(dict.fromkeys(found or (task.interface for task in self.tasks)))

    @cached_property
    def on_display(self) -> bool:
        return any(GAUGES[check.key].interface == "DMI" for check in self.states)

    @property
    def wants_collision(self) -> bool | None:
        """None if it says nothing of one."""
        wanted = (check.options[0] for check in self.states if isinstance(check, Collided))
        return next((it is not (self.look is Look.NEVER) for it in wanted), None)

    @cached_property
    def caption(self) -> str:
        """What to show of it: `say`, or else a sentence from what it does and looks for."""
        if self.say or self.not_applicable:
            return self.say or "This step does not apply here."
        parts = [", ".join(task.words for task in self.tasks)] if self.tasks else []
        if self.looks:
            parts.append(f"{_LOOKS_IN_WORDS[self.look]} {self._checks}")
        sentence = "; ".join(parts) or "Go on"
        return f"{sentence[0].upper()}{sentence[1:]}."

    @property
    def _checks(self) -> str:
        return (" or " if self.look is Look.NEVER else " and ").join(map(str, (*self.events, *self.states)))

    @cached_property
    def expected(self) -> str:
        if not self.looks:
            return ", ".join(task.text for task in self.tasks)
        window = str(self.window) if self.look is Look.EXPECT else str(self.window).replace("within", "for")
        if self.steps_to_watch is not None:
            steps = "step" if self.steps_to_watch == 1 else f"{self.steps_to_watch} steps"
            window = f"{window} during the next {steps}".strip()
        return f"{'' if self.look is Look.EXPECT else f'{self.look} '}{self._checks} {window}".strip()


def read_steps(drafts: Sequence[Draft], setting: Setting) -> list[Step]:
    steps, refs = [], tuple([draft.ref for draft in drafts])
    for index, draft in enumerate(drafts, 1):
        later = refs[index:] if "until" in draft.body else ()
        written = draft.ref, draft.say, draft.not_applicable, *draft.body, as_written(draft.body.values())
        steps.append(
            read_once(partial(_read_step, draft, later, setting), written, later, setting.for_steps())
        )
        if mark := steps[-1].mark:
            setting.marks.append(mark)
        setting.signals += signals_put_up(steps[-1].tasks)
    return steps


def read_conditions(say: str, node: Node, setting: Setting) -> Step:
    """A step that may also look at what the on-board stores."""
    read = partial(_read_checks, node, setting, GAUGES)
    states, events = read_once(read, as_written([node]), setting.for_steps())
    window = Window(longest_s=_USUAL_WAIT_S if states or events else None)
    return Step(None, say, states=states, events=events, window=window, is_condition=True)


def _read_step(draft: Draft, later: Sequence[int | None], setting: Setting) -> Step:
    if draft.not_applicable:
        return Step(draft.ref, draft.say, not_applicable=draft.not_applicable)
    keys = {key: node for key, node in draft.body.items() if not node.is_null or key in _LOOKS}
    tasks = read_wait(keys["wait"], setting) if "wait" in keys else []
    tasks += read_tasks(keys["do"], setting, VERBS) if "do" in keys else []
    looks = [Look(key) for key in keys if key in _LOOKS]
    if len(looks) > 1:
        raise keys[looks[1]].error(f"this cannot stand beside '{looks[0]}'; make it a step of its own")
    if not looks and not tasks:
        raise draft.node.error("this step does nothing; give it 'do', 'wait', 'expect', 'never' or 'always'")
    look = looks[0] if looks else Look.EXPECT
    states, events = _read_checks(keys[look], setting, OBSERVABLE) if looks else ((), ())
    if looks and not (states or events):
        raise keys[look].error("say what to look for, as in {symbol: ST03}")
    if look is Look.ALWAYS and events:
        raise keys[look].error(f"'{events[0].key}' is an event, which cannot hold all the time")
    watched = _steps_to_watch(keys.get("until"), later)
    if watched is not None:
        until = keys.pop("until")
        if look is Look.EXPECT:
            raise until.error("this goes with 'never' or 'always'")
    window = read_window(keys, setting.marks)
    if not looks:
        for key in ("at", "from", "until", "since", "alongside"):
            if key in keys:
                raise keys[key].error("this needs 'expect', 'never' or 'always'; to act later, use 'wait'")
    elif window.closes is None and window.longest_s is None and watched is None:
        if look is not Look.EXPECT or window.opens:
            raise keys[look].error("say how long to look, with 'until', 'within' or 'for'")
        window = window._replace(longest_s=_USUAL_WAIT_S)
    since = folded(keys["since"].choice(setting.marks)) if "since" in keys else None
    return Step(
        draft.ref,
        draft.say,
        sentence(keys["hint"].text()) if "hint" in keys else "",
        tuple(tasks),
        look,
        states,
        events,
        window,
        watched,
        since,
        watched is not None or ("alongside" in keys and keys["alongside"].flag()),
        _new_mark(keys["mark"]) if "mark" in keys else None,
    )


def _read_checks(
    node: Node, setting: Setting, gauges: Mapping[str, Gauge]
) -> tuple[tuple[StateCheck, ...], tuple[EventCheck, ...]]:
    states: list[StateCheck] = []
    events: list[EventCheck] = []
    for entry in node.list():
        for key, value in entry.mapping(optional=_CHECKS).items():
            if key in EVENTS:
                events += [EVENTS[key].read(key, one, setting) for one in value.list() or [value]]
            elif key in gauges:
                states += read_states(key, value, setting)
            elif key in STORED:
                raise value.error("no interface shows this, so it can only be a start or end condition")
    return tuple(states), tuple(events)


def _steps_to_watch(until: Node | None, later: Sequence[int | None]) -> int | None:
    if until is None:
        return None
    if until.is_scalar and folded(until.text()) == "end":
        if not later:
            until.warn("no step follows, so this watches for no time at all; put it first, or use 'for'")
        return len(later)
    if not until.is_mapping or until.get("step") is None:
        return None
    node = until.mapping(("step",))["step"]
    counts = [count for count, ref in enumerate(later, 1) if ref == node.integer()]
    if not counts:
        raise node.error(f"no later step has the ref {node.text()}")
    return counts[-1]


def _new_mark(node: Node) -> str:
    name = folded(node.text())
    if not name.isidentifier() or not name[0].isalpha() or name in (*OWN_MARKS, "end"):
        raise node.error("a mark is a word of letters, digits and '_', other than here, now and end")
    return name
