"""Train Data as the driver enters and sees them (DMI 11.3.9)."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from math import ceil

from obu_core.controls import Choice, EntryField, Field, Item, Keyboard
from obu_core.terms import KMH
from obu_core.train import AXLE_LOADS, CATEGORIES, LOADING_GAUGES, TrainData

_GAUGE_KEYS = (*LOADING_GAUGES[1:], LOADING_GAUGES[0])
NO_YES = ("No", "Yes")
SPEEDS_KMH = range(0, 601, 5)  # A.3.11
_ROUNDING = 1e-3  # of a value that has been converted from other units


def dedicated(field: Field, value: str, choices: Iterable[str]) -> EntryField:
    return EntryField(field, Keyboard.DEDICATED, value, tuple(map(Choice, choices)))


def no_yes(field: Field, value: str) -> EntryField:
    return EntryField(field, Keyboard.NO_YES, value, tuple(map(Choice, NO_YES)))


def number(field: Field, value: str, technical: range, operational: range | None = None) -> EntryField:
    return EntryField(field, Keyboard.NUMERIC, value, (), len(str(technical[-1])), technical, operational)


def quantity(field: Field, stored: float, technical: range, operational: range | None = None) -> EntryField:
    """Proposes the stored value within the field's range, rounded down to its resolution."""
    limited = min(max(stored + _ROUNDING, technical[0]), technical[-1])
    proposed = technical[int(limited - technical[0]) // technical.step]
    return number(field, str(proposed), technical, operational)


def train_fields(train: TrainData) -> tuple[EntryField, ...]:
    """The operational ranges are this on-board's own (DMI 10.3.4.1.2)."""
    percentages = () if train.brake_percentage is None else (train.brake_percentage,)
    return (
        dedicated(Field.TRAIN_CATEGORY, train.category, CATEGORIES),
        quantity(Field.LENGTH, ceil(train.length_m - _ROUNDING), range(4096), range(10, 1501)),
        *(quantity(Field.BRAKE_PERCENTAGE, each, range(10, 251), range(30, 251)) for each in percentages),
        quantity(Field.MAX_SPEED, round(train.max_speed_mps / KMH), SPEEDS_KMH, range(5, 401)),
        dedicated(Field.AXLE_LOAD, AXLE_LOADS[train.axle_load_category], AXLE_LOADS),
        no_yes(Field.AIRTIGHT, NO_YES[train.airtight]),
        dedicated(Field.LOADING_GAUGE, LOADING_GAUGES[train.loading_gauge], _GAUGE_KEYS),
    )


def train_items(train: TrainData) -> tuple[Item, ...]:
    """The maximum speed is the one that is supervised, also if it lies between the steps of its field."""
    values = {entry.field: entry.value for entry in train_fields(train)}
    values[Field.MAX_SPEED] = f"{train.max_speed_mps / KMH:.0f}"
    return tuple(Item(field, value) for field, value in values.items())


def entered_train(base: TrainData, values: Mapping[Field, str]) -> TrainData:
    percentage = values.get(Field.BRAKE_PERCENTAGE)
    return replace(
        base,
        category=values[Field.TRAIN_CATEGORY],
        length_m=float(values[Field.LENGTH]),
        brake_percentage=None if percentage is None else int(percentage),
        max_speed_mps=int(values[Field.MAX_SPEED]) * KMH,
        axle_load_category=AXLE_LOADS.index(values[Field.AXLE_LOAD]),
        airtight=values[Field.AIRTIGHT] == "Yes",
        loading_gauge=LOADING_GAUGES.index(values[Field.LOADING_GAUGE]),
    )
