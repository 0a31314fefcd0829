"""What is said between driver and signaller, as a step would write it: the inverse of `steps.call_verbs`."""

from typing import Any

from dmi_app.scenario.size_limits import FARTHEST_M
from dmi_app.scenario.steps.call_verbs import BOX_OF_KEY, SPEEDS_KMH
from dmi_app.world.signaller import calls
from dmi_app.world.signaller.calls import CallAction
from dmi_app.world.signaller.instructions import BOXES, Instruction
from dmi_app.world.signaller.wording import REPORTS

_KEY_OF_BOX = {box: key for key, box in BOX_OF_KEY.items()}

Words = dict[str, Any]


def call_words(action: CallAction) -> Words | None:
    """None where no word repeats it exactly. The words for `TakeCall` would hold up the steps that follow."""
    match action:
        case calls.Call(train, place_m, report) if place := _place(place_m):
            return {"call_signaller": {"report": str(report), "train": train, "at": place}}
        case calls.Respond(response):
            return {"answer_signaller": str(response)}
        case calls.ReadBack(instruction) if form := _form(instruction):
            return {"read_back": form}
        case calls.Dictate(instruction) if form := _form(instruction):
            return {"dictate": form}
        case calls.Tell(text, about) if text and text == " ".join(text.split()):
            return {"tell": {"say": str(text), "about": str(about)} if about else str(text)}
        case calls.SetSignaller(automatic):
            return {"signaller": "automatic" if automatic else "trainer"}
        case calls.SeedSignaller(seed):
            return {"signaller": {"seed": "none" if seed is None else seed}}
        case calls.Brief(speed_kmh, exempt, markers, withholds, slip):
            speed = {"speed": f"{speed_kmh} km/h"} if speed_kmh else {}
            flags = {key: "yes" for key, on in (("exempt", exempt), ("withholds", withholds)) if on}
            return {"signaller": {**speed, **flags, "markers": markers, "slip": str(slip)}}
    return None


def call_sentence(action: CallAction) -> str:
    match action:
        case calls.Call(report=report) | calls.TakeCall(report=calls.Report() as report):
            return f"The driver calls the signaller: “{REPORTS[report]}”"
        case calls.Respond(response):
            return f"The driver answers: {response.replace('_', ' ')}."
        case calls.ReadBack(instruction):
            return f"The driver reads back Instruction {instruction.order.value}."
        case calls.TakeCall():
            return "The driver takes the signaller's call."
        case calls.Dictate(instruction):
            return f"The signaller dictates Instruction {instruction.order.value}."
        case calls.Tell(text):
            return f"The signaller says: “{text}”"
        case calls.SetSignaller(automatic):
            return "The automatic signaller answers." if automatic else "A trainer is the signaller."
    return "The signaller is briefed."


def _form(instruction: Instruction) -> Words | None:
    words: Words = {"instruction": instruction.order.value}
    for box in ("train", *BOXES[instruction.order], "identifier"):
        value = getattr(instruction, box)
        if value is not False and value not in (None, "", ()):
            words[_KEY_OF_BOX.get(box, box)] = _box(box, value)
    return None if None in words.values() else words


def _box(box: str, value: Any) -> object:
    match box:
        case "markers":
            return list(value)
        case "from_m" | "to_m":
            return _place(value)
        case "speed_kmh":
            return f"{value} km/h" if SPEEDS_KMH[0] <= value <= SPEEDS_KMH[1] else None
        case "exempt":
            return "yes"
    return str(value)


def _place(location_m: float) -> str | None:
    text = f"{location_m:.3f}".rstrip("0").removesuffix(".")
    return f"{text} m" if float(text) == location_m and abs(location_m) <= FARTHEST_M else None
