"""The train's sheet: its data as the driver reads them, in the order of the Train data window."""

from typing import NamedTuple

from dmi_app.words import Phrase, _
from obu_core.controls import Field
from obu_core.terms import KMH
from obu_core.train import AXLE_LOADS, LOADING_GAUGES, TrainData


class Row(NamedTuple):
    name: Phrase
    value: str


def sheet_rows(data: TrainData) -> dict[Field, Row]:
    percentage = "–" if data.brake_percentage is None else f"{data.brake_percentage} %"
    return {
        Field.TRAIN_CATEGORY: Row(_("Train category"), data.category),
        Field.LENGTH: Row(_("Length"), f"{data.length_m:.0f} m"),
        Field.BRAKE_PERCENTAGE: Row(_("Brake percentage"), percentage),
        Field.MAX_SPEED: Row(_("Maximum speed"), f"{data.max_speed_mps / KMH:.0f} km/h"),
        Field.AXLE_LOAD: Row(_("Axle load category"), AXLE_LOADS[data.axle_load_category]),
        Field.AIRTIGHT: Row(_("Airtight"), _("Yes") if data.airtight else _("No")),
        Field.LOADING_GAUGE: Row(_("Loading gauge"), LOADING_GAUGES[data.loading_gauge]),
    }
