"""Whether what the driver enters is what the train's sheet says."""

from collections.abc import Iterator

from dmi_app.scenario.steps.derived import inspection, unlike_the_sheet
from dmi_app.training.rules.glance import Breach, Glance
from dmi_app.training.rules.table import Key
from dmi_app.training.train_sheet import sheet_rows
from dmi_app.words import _, joined
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import Enter


class Entries:
    def __init__(self) -> None:
        self._number: str | None = None  # entered, and not yet judged

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, window = now.simulation, now.before.display.window
        for event in simulation.inputs.events:
            if type(event) is Enter and window:
                values = {it.field: it.value for it in window.fields} | dict(event.values)
                self._number = values.get(Field.TRAIN_RUNNING_NUMBER, self._number)
                if window.id is WindowId.VALIDATE_TRAIN_DATA and values.get(Field.CONFIRM) == "Yes":
                    yield from _train_data(now)
        if self._number is not None and (now.speed_kmh or now.pressed(Button.START)):
            entered, wanted, self._number = self._number, simulation.signaller.train, None
            if simulation.signaller.has_timetable and entered.lstrip("0") != wanted:
                text = _("You entered $entered, and your train is $wanted.", entered=entered, wanted=wanted)
                yield Breach(Key.RUNNING_NUMBER, text)


def _train_data(now: Glance) -> Iterator[Breach]:
    data = inspection(now.simulation).train
    if data and (fields := unlike_the_sheet(now.simulation)):
        entered, sheet = sheet_rows(data), sheet_rows(now.simulation.train.sheet)
        wrong = (
            _(
                "$name: you validated $entered, and the sheet says $wanted.",
                name=sheet[it].name,
                entered=entered[it].value,
                wanted=sheet[it].value,
            )
            for it in fields
        )
        yield Breach(Key.TRAIN_DATA, joined(wrong))
