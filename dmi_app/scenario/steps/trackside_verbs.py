"""What a step can have the trackside do: balises, loops and RBCs."""

from collections.abc import Callable
from functools import partial

from dmi_app.lines.scenery.entries import STRETCH_KEYS
from dmi_app.scenario.steps import tasks, trackside_data
from dmi_app.scenario.steps.tasks import Task, applying
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.steps.trackside_data import Places
from dmi_app.scenario.train_and_line import ANSWERS, COUNTRY, Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.world import actions
from dmi_app.world.actions import Action
from obu_core.interfaces import Peer

SLOPE_KEYS = {"from": "Where it begins.", "per_mille": "Uphill is positive."}
ANSWER_KEYS = {"rbc": "Without it: rbc1.", "answers": f"Of {', '.join(ANSWERS)}."}


def read_send(node: Node, setting: Setting) -> list[Task]:
    if node.is_scalar:
        node = node.replaced({"message": node})
    sender, places = setting.station(node.get("rbc")), Places(setting.marks)
    if arrives := node.get("arrives"):
        arrives.flag()
    if place := node.get("at"):
        places.of(place)
    if bits := node.get("hex"):
        node.mapping(optional=("hex", "rbc", "arrives"))
        return [tasks.Send(f"{sender.peer} sends {trackside_data.read_hex(bits).hex()}", node, sender)]
    built = trackside_data.read_radio_message(node, sender, places, lambda _: None)
    packets = "".join(f", packet {packet.number}" for packet in built.packets)
    return [tasks.Send(f"{sender.peer} sends message {built.number}{packets}", node, sender)]


def read_groups(task: Callable[[str, Node], Task], text: str, node: Node, setting: Setting) -> list[Task]:
    places = Places(setting.marks)
    for entry in node.list():
        place = entry.get("at")
        trackside_data.read_group(entry, places, places.of(place) if place else 0.0, 1)
    return [task(text, entry) for entry in node.list()]


def read_loops(task: Callable[[str, Node], Task], text: str, node: Node, setting: Setting) -> list[Task]:
    for entry in node.list():
        trackside_data.read_loop(entry, Places(setting.marks), 0.0)
    return [task(text, entry) for entry in node.list()]


def read_removal(node: Node, _: Setting) -> list[Task]:
    if node.is_scalar and "/" in node.text():
        country, number = divmod(read_raw("NID_LRBG", node), 1 << 14)
    else:
        keys = {"NID_BG": node} if node.is_scalar else node.mapping(("NID_BG",), ("NID_C",))
        country = read_raw("NID_C", keys["NID_C"]) if "NID_C" in keys else COUNTRY
        number = read_raw("NID_BG", keys["NID_BG"])
    return applying(f"take away group {country}/{number}", actions.RemoveGroup(country, number))


def read_radio_holes(node: Node, _: Setting) -> list[Task]:
    ends = [entry.mapping(STRETCH_KEYS).values() for entry in node.list()]
    holes = [actions.AddRadioHole(*sorted(read_place(end, ()).amount for end in pair)) for pair in ends]
    return applying("a stretch without radio coverage", *holes)


def read_gradients(node: Node, _: Setting) -> list[Task]:
    rows = [entry.mapping(SLOPE_KEYS) for entry in node.list()]
    slopes = tuple((read_place(row["from"], ()).amount, row["per_mille"].number(-254, 254)) for row in rows)
    return applying("the track's gradients", actions.SetGradients(slopes))


def read_answers(on: bool, node: Node, setting: Setting) -> list[Task]:
    keys = node.mapping(("answers",), ANSWER_KEYS) if node.is_mapping else {"answers": node}
    peer = setting.station(keys.get("rbc")).peer
    answers = [entry.choice(ANSWERS) for entry in keys["answers"].list()]
    text = f"{peer} {'answers' if on else 'withholds'}: {', '.join(answers)}"
    return applying(text, *(actions.SetAnswer(peer, answer, on) for answer in answers))


def read_rbc_action(action: Callable[[Peer], Action], text: str, node: Node, setting: Setting) -> list[Task]:
    peer = setting.station(node).peer
    return applying(text.format(peer), action(peer))


lay_groups = partial(read_groups, tasks.LayGroup, "lay a balise group")
lay_loops = partial(read_loops, tasks.LayLoop, "lay a loop")
