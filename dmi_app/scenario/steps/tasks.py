"""The parts of a step's `do`: what each one does to the world, and what it then waits for."""

from dataclasses import replace
from typing import ClassVar

from dmi_app.scenario.steps import trackside_data
from dmi_app.scenario.steps.derived import enabled_buttons, takes_entry
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Moment, Scene
from dmi_app.scenario.steps.state_checks import StateCheck
from dmi_app.scenario.steps.times_and_places import TIME, Bound, Sum
from dmi_app.scenario.steps.trackside_data import Places
from dmi_app.scenario.train_and_line import Station
from dmi_app.storage.node import Node
from dmi_app.world import actions, trace_text
from dmi_app.world.actions import Action
from dmi_app.world.driver.dialogue import AnswerDmi, Dialogue
from dmi_app.world.driver.governor import HoldSpeed
from dmi_app.world.trace import Interface, TraceEntry
from dmi_app.world.trackside.balises import BALISE_SPACING_M, BaliseGroup
from dmi_app.world.trackside.rbc import FILLED_IN
from obu_core.controls import Button, WindowId
from obu_core.data_classes import frozen, mutable
from obu_core.interfaces import BaliseTelegram, DriverInput, Enter, LoopMessage, Press, RadioMessage
from obu_core.language import Message, encode

_ANSWER_S = 30.0  # for a button to become enabled, or a message to arrive
_JUST_AHEAD_M = 1.0
_FIRST_SPARE_GROUP = 9000


@mutable
class Doing:
    """How far one task has got."""

    began: Moment  # the step
    started: Moment  # this task
    first_event: int
    inputs_given: int = 0
    awaited: object = None
    seen: TraceEntry | None = None
    is_first_action: bool = False  # of its step
    telegrams: tuple[bytes, ...] = ()  # of the group or loop that the train runs towards
    reached_ms: int | None = None  # when it read the first of them

    def places(self, scene: Scene) -> Places:
        return Places(scene.marks, lambda place: place.place_m(scene.marks, self.began))


@frozen
class Task:
    text: str
    interface: ClassVar[str] = "INT"
    acts: ClassVar[bool] = True  # False: it only waits
    is_immediate: ClassVar[bool] = False  # it needs nothing that the cycle before it brings
    takes_time: ClassVar[bool] = False  # not even an immediate task begins before it is done
    longest_s: ClassVar[float | None] = _ANSWER_S  # None: as long as the train keeps moving

    @property
    def words(self) -> str:
        """For a step's caption."""
        return self.text

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        return []

    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        """What the driver is to do next, if it can be done now."""
        return None

    def may_ask_for(self, given: DriverInput) -> bool:
        """Whether it could miss this input, if that came before its time."""
        return False

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        return True

    def narrow(self, lull: Lull, doing: Doing) -> None:
        """While it is not done: to what it waits for, other than an event."""

    def obstacle(self, scene: Scene) -> str:
        return f"the train at {scene.now.front_m:.0f} m, running at {abs(scene.now.speed_mps) * 3.6:.0f} km/h"


@frozen
class Apply(Task):
    applied: tuple[Action, ...]
    is_immediate = True

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        return list(self.applied)


def applying(text: str, *applied: Action) -> list[Task]:
    return [Apply(text, applied)]


@frozen
class Drive(Task):
    speed_mps: float
    stop_at: Sum | None = None
    is_immediate = True

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        if self.speed_mps:
            scene.turn(scene.now.facing if self.speed_mps > 0 else -scene.now.facing)
        return [HoldSpeed(self.speed_mps, self.stop_at and self.stop_at.place_m(scene.marks, doing.began))]


@frozen
class WaitUntil(Task):
    bound: Bound
    acts = False
    longest_s = None

    @property
    def words(self) -> str:
        point, where = self.bound
        return f"wait {where.text('s')}" if point == TIME and not where.mark else self.text

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        origin = doing.started if self.bound.point == TIME else doing.began
        return self.bound.beyond(scene.now, scene.marks, origin) >= 0

    def narrow(self, lull: Lull, doing: Doing) -> None:
        lull.end_before(self.bound, doing.started if self.bound.point == TIME else doing.began)


@frozen
class WaitFor(Task):
    state: StateCheck
    acts = False
    longest_s = None

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        return self.state.holds(scene)

    def narrow(self, lull: Lull, doing: Doing) -> None:
        lull.states.append((self.state, False))


class _AtTheDmi(Task):
    interface = "DMI"

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        return doing.inputs_given > 0

    def obstacle(self, scene: Scene) -> str:
        display = scene.simulation.display
        if not display.lit:
            return "a dark display"
        window = f"the {display.window.id} window" if display.window else "the default window"
        return f"{window}, in which these can be pressed: {', '.join(enabled_buttons(display)) or 'none'}"


@frozen
class PressButton(_AtTheDmi):
    button: Button

    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        return Press(self.button) if self.button in enabled_buttons(scene.simulation.display) else None

    def may_ask_for(self, given: DriverInput) -> bool:
        return given == Press(self.button)


@frozen
class EnterValues(_AtTheDmi):
    entry: Enter

    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        return self.entry if takes_entry(scene.simulation.display, self.entry) else None

    def may_ask_for(self, given: DriverInput) -> bool:
        return isinstance(given, Enter)


@frozen
class OpenMenu(_AtTheDmi):
    menu: WindowId | None  # None: the default window

    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        display = scene.simulation.display
        button = Button.CLOSE if display.window or not self.menu else Button(self.menu)
        return Press(button) if button in enabled_buttons(display) else None

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        window = scene.simulation.display.window
        return (window and window.id) == self.menu


class AcknowledgeAll(_AtTheDmi):
    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        return Press(Button.ACKNOWLEDGE)

    def may_ask_for(self, given: DriverInput) -> bool:
        return given == Press(Button.ACKNOWLEDGE)

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        return scene.simulation.display.acknowledgement is None


@frozen
class CompleteWindows(_AtTheDmi):
    """Fills in each window that opens, as the automatic driver would, until the Main window is back."""

    briefing: AnswerDmi

    def driver_input(self, scene: Scene, doing: Doing) -> DriverInput | None:
        simulation = scene.simulation
        if simulation.display.window is None:
            return None
        return Dialogue(replace(self.briefing, reaction_ms=0)).answer(0, simulation.display, simulation.train)

    def may_ask_for(self, given: DriverInput) -> bool:
        return isinstance(given, Enter)

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        window = scene.simulation.display.window
        return window is not None and window.id is WindowId.MAIN and not window.waiting


@frozen
class _Delivery(Task):
    """Done when the on-board has been given what `actions` left in `doing.awaited`."""

    node: Node

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        if doing.awaited is None:
            return True
        if doing.first_event == scene.event_count:
            return False
        entries = [each.entry for each in scene.events_from(doing.first_event) if each.entry.io == "I"]
        doing.seen = next((entry for entry in entries if self._is(entry, doing.awaited)), None)
        if doing.reached_ms is None and any(entry.data in doing.telegrams for entry in entries):
            doing.reached_ms = scene.now.time_ms
        doing.first_event = scene.event_count
        return doing.seen is not None

    def _is(self, entry: TraceEntry, awaited: object) -> bool:
        return entry.interface == self.interface and entry.data == awaited


@frozen
class Send(_Delivery):
    sender: Station
    interface = "RTM"

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        peer, places = self.sender.peer, doing.places(scene)
        arrives, place = self.node.get("arrives"), self.node.get("at")
        waits = not place and (arrives is None or arrives.flag())
        if bits := self.node.get("hex"):
            doing.awaited = trackside_data.read_hex(bits) if waits else None
            return [actions.SendBits(peer, trackside_data.read_hex(bits))]

        node, reported = self.node, scene.simulation.radio.rbcs[peer].lrbg
        given = tuple(name for name in FILLED_IN if node.get(name))
        if place and "NID_LRBG" not in given and trackside_data.names_a_place(node):
            node = node.replaced({**dict(node.items()), "NID_LRBG": reported})  # there may be another by then

        def place_of_group(lrbg: int) -> float | None:
            stated_m = scene.place_of_group(lrbg)
            return scene.place_of_group(reported) if stated_m is None else stated_m

        built = trackside_data.read_radio_message(node, self.sender, places, place_of_group)
        doing.awaited = built if waits else None
        if place:
            return [actions.SendMessageAt(peer, encode(built), built.version, places.of(place), given)]
        return [actions.SendMessage(peer, encode(built), built.version, given)]

    def obstacle(self, scene: Scene) -> str:
        is_up = scene.simulation.radio.rbcs[self.sender.peer].connected
        return "nothing arrive" + ("" if is_up else f": there is no connection to {self.sender.peer}")

    def _is(self, entry: TraceEntry, awaited: object) -> bool:
        if not isinstance(entry.value, RadioMessage) or entry.peer != self.sender.peer:
            return False
        if not isinstance(awaited, Message):
            return entry.data == awaited
        if entry.value.data[:1] != bytes([awaited.number]):
            return False
        arrived = trace_text.decode(entry)  # None if a fault has damaged it on the way
        return not isinstance(arrived, Message) or _numbers(arrived) == _numbers(awaited)


class LayGroup(_Delivery):
    """Lays a group where the file says, or else just ahead of the train."""

    interface = "BTM"
    is_immediate = True
    longest_s = None

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        return [actions.PlaceGroup(self._group(scene, doing))]

    def _group(self, scene: Scene, doing: Doing) -> BaliseGroup:
        places, train = doing.places(scene), scene.simulation.train
        spare = _FIRST_SPARE_GROUP + len(scene.simulation.track.groups)
        if place := self.node.get("at"):
            return trackside_data.read_group(self.node, places, places.of(place), spare)
        ahead_m = train.position_m + scene.way * _JUST_AHEAD_M
        location_m = round(ahead_m + scene.way / 2)
        group = trackside_data.read_group(self.node, places, location_m, spare)
        if group.orientation == scene.way:
            return group
        span_m = len(group.balises) * BALISE_SPACING_M
        return trackside_data.read_group(self.node, places, location_m + scene.way * span_m, spare)


class PassGroup(LayGroup):
    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        group = self._group(scene, doing)
        if group.balises:
            doing.awaited = max(group.balises, key=lambda balise: balise.offset_m * scene.way).data
            doing.telegrams = tuple(balise.data for balise in group.balises)
        return [actions.PlaceGroup(group)]


class ReadGroup(_Delivery):
    interface = "BTM"

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        here_m = scene.simulation.train.position_m
        group = trackside_data.read_group(self.node, doing.places(scene), here_m, _FIRST_SPARE_GROUP - 1)
        doing.awaited = BaliseTelegram if group.balises else None
        return [actions.SendGroup(group)]

    def _is(self, entry: TraceEntry, awaited: object) -> bool:
        return entry.interface is Interface.BTM


class LayLoop(_Delivery):
    interface = "LTM"
    longest_s = None

    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        loop = trackside_data.read_loop(self.node, doing.places(scene), scene.now.front_m)
        return [actions.PlaceLoop(loop) if self.node.get("from") else LoopMessage(loop.data)]


class HearLoop(LayLoop):
    def actions(self, scene: Scene, doing: Doing) -> list[Action]:
        data = trackside_data.read_loop(self.node, doing.places(scene), scene.now.front_m).data
        doing.awaited, doing.telegrams = data, (data,)
        return super().actions(scene, doing)


def _numbers(message: Message) -> list[int]:
    return [packet.number for packet in message.packets]
