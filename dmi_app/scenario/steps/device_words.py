"""How a file names the positions of the pantograph, the main switch, the air intake and the horn."""

from dmi_app.storage.node import Node
from dmi_app.world.train.equipment import Device

DEVICE_WORDS = {  # for off and on
    Device.PANTOGRAPH: ("down", "up"),
    Device.MAIN_SWITCH: ("open", "closed"),
    Device.AIR_INTAKE: ("closed", "open"),
    Device.HORN: ("off", "on"),
}
_OTHER_DEVICE_WORDS = {
    Device.PANTOGRAPH: {"lowered": False, "raised": True, "lower": False, "raise": True},
    Device.MAIN_SWITCH: {"off": False, "on": True, "close": True},
    Device.AIR_INTAKE: {"close": False},
    Device.HORN: {"no": False, "yes": True, "false": False, "true": True},
}


def read_device(device: Device, node: Node) -> bool:
    off, on = DEVICE_WORDS[device]
    return node.choice({on: True, off: False, **_OTHER_DEVICE_WORDS[device]})
