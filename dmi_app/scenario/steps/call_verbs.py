"""The words of a step for calls between driver and signaller."""

from collections.abc import Mapping
from typing import Any

from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.tasks import Apply, Doing, Task
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.train_and_line import Setting
from dmi_app.storage.node import Node
from dmi_app.words import joined, paragraphs
from dmi_app.world.actions import Action
from dmi_app.world.signaller import calls
from dmi_app.world.signaller.calls import Report, Response, Slip
from dmi_app.world.signaller.instructions import BOXES, NEEDED, Instruction, Order
from dmi_app.world.train.equipment import Device
from obu_core.data_classes import frozen
from obu_core.terms import KMH

CALL_KEYS = {
    "report": f"One of {', '.join(Report)}.",
    "train": "The running number that the driver gives.",
    "at": "The place that the driver gives.",
}
INSTRUCTION_KEYS = {
    "instruction": "Its number, 1 to 9.",
    "train": "The running number. Without it: the train's own.",
    "identifier": "Without it: the signaller's next.",
    "markers": "The stop markers or signals that may be passed.",
    "from": "Where it begins, or the place of the crossing or the end of authority.",
    "to": "Where it ends.",
    "speed": "The highest speed.",
    "exempt": "Whether the driver need not run on sight.",
    "device": "pantograph or main_switch.",
    "revokes": "An identifier. Without it: that of the latest instruction that holds.",
}
TELL_KEYS = {"say": "The words.", "about": "A report that the driver then need not make."}
BRIEF_KEYS = {
    "speed": "The highest speed in instructions 1, 2, 7 and 8.",
    "exempt": "Whether they exempt from running on sight, where the track is free.",
    "markers": "How many stop markers 1 and 7 let the train pass.",
    "withholds": "Whether it takes reports, but lets no train go on.",
    "slip": f"What is wrong in the next instruction: {', '.join(Slip)}.",
    "seed": "The seed of its identifiers and slips, or 'none'. Alone, it leaves the rest as it is.",
}
SPEEDS_KMH = (5, 600)
_LARGEST_SEED = 2**63
BOX_OF_KEY = {"from": "from_m", "to": "to_m", "speed": "speed_kmh"}
_PROPERLY = "properly"


@frozen
class Speak(Apply):
    """One that needs the signaller on duty."""


@frozen
class SeeCallThrough(Speak):
    is_immediate = False
    takes_time = True
    longest_s = 300.0

    def is_done(self, scene: Scene, doing: Doing) -> bool:
        return scene.simulation.caller is None

    def obstacle(self, scene: Scene) -> str:
        moving = ", and the train moving" if scene.simulation.train.speed_mps else ""
        return f"the call {scene.simulation.signaller.stage}{moving}"


def read_call(node: Node, _: Setting) -> list[Task]:
    if node.is_scalar:
        report = Report(node.choice(Report))
        return [SeeCallThrough(f"call the signaller: {report.replace('_', ' ')}", (calls.TakeCall(report),))]
    keys = node.mapping(CALL_KEYS)
    call = calls.Call(keys["train"].text(), _place_m(keys["at"]), Report(keys["report"].choice(Report)))
    return _speak("call the signaller", call)


def read_response(node: Node, _: Setting) -> list[Task]:
    word = node.choice((_PROPERLY, *Response))
    if word == _PROPERLY:
        return [SeeCallThrough("take the signaller's call", (calls.TakeCall(),))]
    return _speak(f"answer the signaller: {word.replace('_', ' ')}", calls.Respond(Response(word)))


def read_read_back(node: Node, _: Setting) -> list[Task]:
    return _speak("read the instruction back", calls.ReadBack(_instruction(node)))


def read_dictation(node: Node, _: Setting) -> list[Task]:
    instruction = _instruction(node)
    keys_of_boxes = {box: key for key, box in BOX_OF_KEY.items()}
    for box in NEEDED.get(instruction.order, ()):
        if getattr(instruction, box) is None:
            raise node.error(f"instruction {instruction.order.value} needs '{keys_of_boxes.get(box, box)}'")
    return _speak(f"the signaller dictates instruction {instruction.order.value}", calls.Dictate(instruction))


def read_telling(node: Node, _: Setting) -> list[Task]:
    keys = {"say": node} if node.is_scalar else node.mapping(("say",), TELL_KEYS)
    about = Report(keys["about"].choice(Report)) if "about" in keys else None
    return _speak("the signaller calls", calls.Tell(joined(paragraphs(keys["say"].text())), about))


def read_brief(node: Node, _: Setting) -> list[Task]:
    if node.is_scalar:
        automatic = node.choice({"automatic": True, "trainer": False})
        return _speak(f"the signaller's place: {node.text()}", calls.SetSignaller(automatic))
    keys = node.mapping(optional=BRIEF_KEYS)
    seeded = _seeding(keys.pop("seed")) if "seed" in keys else []
    if seeded and not keys:
        return seeded
    brief = calls.Brief(
        _kmh(keys["speed"]) if "speed" in keys else None,
        "exempt" in keys and keys["exempt"].flag(),
        keys["markers"].integer(0, 9) if "markers" in keys else 0,
        "withholds" in keys and keys["withholds"].flag(),
        Slip(keys["slip"].choice(Slip)) if "slip" in keys else Slip.BY_CHANCE,
    )
    return [*seeded, *_speak("the signaller is briefed", brief)]


def _seeding(node: Node) -> list[Task]:
    seed = None if node.text() == "none" else node.integer(-_LARGEST_SEED, _LARGEST_SEED)
    return _speak(f"the signaller's seed: {node.text()}", calls.SeedSignaller(seed))


def _speak(text: str, action: Action) -> list[Task]:
    return [Speak(text, (action,))]


def _instruction(node: Node) -> Instruction:
    keys = {"instruction": node} if node.is_scalar else node.mapping(("instruction",), INSTRUCTION_KEYS)
    order = Order(keys.pop("instruction").integer(1, len(Order)))
    boxes = {}
    for key, value in keys.items():
        box = BOX_OF_KEY.get(key, key)
        if box not in ("train", "identifier", *BOXES[order]):
            raise value.error(f"instruction {order.value} has no such box")
        boxes[box] = _READERS.get(box, Node.text)(value)
    return Instruction(order, **boxes)


def _place_m(node: Node) -> float:
    place = read_place(node, ())
    if place.mark:
        raise node.error("a call names a place on the line, such as 2.4 km, and none from the train")
    return float(place.amount)


def _kmh(node: Node) -> int:
    return round(node.speed_mps(SPEEDS_KMH[0] * KMH, SPEEDS_KMH[1] * KMH) / KMH)


_READERS: Mapping[str, Any] = {
    "markers": lambda node: tuple(entry.text() for entry in node.list()),
    "from_m": _place_m,
    "to_m": _place_m,
    "speed_kmh": _kmh,
    "exempt": Node.flag,
    "device": lambda node: Device(node.choice((Device.PANTOGRAPH, Device.MAIN_SWITCH))),
}
