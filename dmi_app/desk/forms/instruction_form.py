"""The form of a European Instruction, for the driver who takes it down and the trainer who dictates it."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from dmi_app.desk.forms.box import DIGITS, Blank, Box, Option
from dmi_app.desk.forms.form import Form
from dmi_app.words import _
from dmi_app.world.signaller.instructions import BOXES, Instruction, Order
from dmi_app.world.signaller.wording import BOX_NAMES
from dmi_app.world.train.equipment import Device

_YES, _NO = "yes", "no"
_OPTIONS = {
    "exempt": (Option(_YES, _("Yes")), Option(_NO, _("No"))),
    "device": (
        Option(Device.PANTOGRAPH, _("Pantograph lowered")),
        Option(Device.MAIN_SWITCH, _("Main switch open")),
    ),
}
_SHORT_NAMES = {"exempt": _("On-sight exemption")}
_PLACES = ("from_m", "to_m")


class InstructionForm(Form):
    def __init__(self, across: int = 2) -> None:
        super().__init__(_("Form of the instruction"), across)
        self._order = Order.STAND

    def lay_out(self, model: Instruction, markers: Sequence[str]) -> None:
        """The empty form on which `model` can be written."""
        self._order = model.order
        self.ask([_blank(key, model, markers) for key in ("train", *BOXES[model.order], "identifier")])

    def fill_in(self, instruction: Instruction) -> None:
        for key, box in self.boxes.items():
            box.write(_as_written(key, getattr(instruction, key)))
        self.select(self.box.blank.key)

    @property
    def instruction(self) -> Instruction:
        boxes = {key: _READERS.get(key, _text)(box) for key, box in self.boxes.items() if box.values}
        return Instruction(self._order, **boxes)


def signs_for(text: str) -> str:
    """A scenario may put letters into a number, which the keypad must then have."""
    return DIGITS + "".join(sorted(set("".join(text.upper().split())) - set(DIGITS)))


def _blank(key: str, model: Instruction, markers: Sequence[str]) -> Blank:
    name = _SHORT_NAMES.get(key, BOX_NAMES[key])
    if key == "markers":
        options = tuple(Option(marker, marker) for marker in markers)
        return Blank(key, name, options=options, takes_several=True, has_names=True)
    if key in _OPTIONS:
        return Blank(key, name, options=_OPTIONS[key], has_names=True)
    if key in _PLACES:
        is_negative = (getattr(model, key) or 0) < 0
        return Blank(key, name, DIGITS + "." + "-" * is_negative)
    if key == "speed_kmh":
        return Blank(key, name, DIGITS, unit="km/h")
    return Blank(key, name, signs_for(getattr(model, key)))


def _as_written(key: str, value: Any) -> tuple[str, ...]:
    if key == "exempt":
        return (_YES if value else _NO,)
    if value is None:
        return ()
    return value if isinstance(value, tuple) else (f"{value / 1000:.1f}" if key in _PLACES else str(value),)


def _text(box: Box) -> str:
    return box.value


def _metres(box: Box) -> float | None:
    try:
        return float(round(float(box.value) * 1000))
    except ValueError:  # a point alone
        return None


_READERS: Mapping[str, Callable[[Box], Any]] = {
    "markers": lambda box: box.values,
    "from_m": _metres,
    "to_m": _metres,
    "speed_kmh": lambda box: int(box.value),
    "exempt": lambda box: box.value == _YES,
    "device": lambda box: Device(box.value),
}
