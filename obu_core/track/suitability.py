"""Whether the train fits the route (3.12.2)."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from obu_core.acceptance.information import Information
from obu_core.display.status_messages import StatusMessage
from obu_core.inspection import Entry
from obu_core.language import Record
from obu_core.part import Part
from obu_core.supervision.values import TemporaryStop
from obu_core.track.profile import locate
from obu_core.train import TrainData

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

# By Q_SUITABILITY
_LOADING_GAUGE, _AXLE_LOAD, _TRACTION = range(3)
_NAMES = ("loading gauge", "axle load category", "traction system")
_MESSAGES = (
    StatusMessage.UNSUITABLE_LOADING_GAUGE,
    StatusMessage.UNSUITABLE_AXLE_LOAD,
    StatusMessage.UNSUITABLE_TRACTION,
)


class Demand(NamedTuple):
    location_m: float
    kind: int
    met: bool  # judged on reception (3.12.2.3); other Train Data delete what lies ahead (3.18.3.7)


class RouteSuitability(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._demands: list[Demand] = []

    def store(self, info: Information) -> str:
        packet = info.record
        if packet["Q_TRACKINIT"]:
            self.cut(info.origin.at(packet.distance_m("D_TRACKINIT")))
            return "back to the initial state"
        train = self.core.data.train.value
        new = [
            Demand(location_m, row["Q_SUITABILITY"], train is None or _fits(train, row))
            for location_m, row in locate(packet.rows("requirements"), info.origin, "D_SUITABILITY")
        ]
        kinds = {demand.kind for demand in new}  # 3.7.3.1 h to j
        self._demands = [demand for demand in self._demands if demand.kind not in kinds] + new
        unfit = sorted({_NAMES[kind] for _, kind in self._unsuitable()})
        return f"the train does not fit by its {' and '.join(unfit)}" if unfit else "the train fits"

    def cut(self, location_m: float) -> None:
        self._demands = [demand for demand in self._demands if demand.location_m < location_m]

    def clear(self) -> None:
        self._demands = []

    def tell_driver(self) -> None:
        kinds = {kind for _, kind in self._unsuitable()}
        for kind, message in enumerate(_MESSAGES):
            self.core.status_messages.show_while(message, kind in kinds)

    def stops(self) -> Iterator[TemporaryStop]:
        """3.12.2.4"""
        for location_m, kind in self._unsuitable():
            yield TemporaryStop(location_m, location_m, f"route that is unsuitable by its {_NAMES[kind]}")

    def entries(self) -> list[Entry]:
        return [Entry(_NAMES[demand.kind], demand.location_m) for demand in self._demands]

    def _unsuitable(self) -> list[tuple[float, int]]:
        return [(demand.location_m, demand.kind) for demand in self._demands if not demand.met]


def _fits(train: TrainData, row: Record) -> bool:
    """3.12.2.3"""
    if row["Q_SUITABILITY"] == _LOADING_GAUGE:
        return train.loading_gauge > 0 and bool(row["M_LINEGAUGE"] >> (train.loading_gauge - 1) & 1)
    if row["Q_SUITABILITY"] == _AXLE_LOAD:
        return train.axle_load_category <= row["M_AXLELOADCAT"]
    return any(
        voltage == row["M_VOLTAGE"] and (not voltage or country == row["NID_CTRACTION"])
        for voltage, country in train.traction_systems
    )
