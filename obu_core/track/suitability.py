"""Whether the train fits the route (3.12.2)."""

from collections.abc import Iterator
from typing import NamedTuple

from obu_core.inspection import Entry
from obu_core.language import Record
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, TrainPosition
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import Mode, StatusMessage
from obu_core.track.information import Information
from obu_core.track.limits import Stop
from obu_core.track.profile import locate
from obu_core.train import TrainData

# By Q_SUITABILITY
_LOADING_GAUGE, _AXLE_LOAD, _TRACTION = range(3)
_NAMES = ("loading gauge", "axle load category", "traction system")
_MESSAGES = (
    StatusMessage.UNSUITABLE_LOADING_GAUGE,
    StatusMessage.UNSUITABLE_AXLE_LOAD,
    StatusMessage.UNSUITABLE_TRACTION,
)


class Demand(NamedTuple):
    site: Site
    kind: int
    met: bool  # judged on reception (3.12.2.3); other Train Data delete what lies ahead (3.18.3.7)


class RouteSuitability:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        position: TrainPosition,
    ) -> None:
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self.demands: list[Demand] = []
        self._sites = Sites(position)
        self.changes = 0

    def store(self, info: Information) -> str:
        packet = info.record
        if packet["Q_TRACKINIT"]:
            self.cut(info.origin.place(packet.distance_m("D_TRACKINIT")))
            return "back to the initial state"
        train = self._data.train.value
        new = []
        for place, row in locate(packet.rows("requirements"), info.origin, "D_SUITABILITY"):
            kind = row["Q_SUITABILITY"]
            new.append(Demand(self._sites.add(kind, place), kind, not train or fits(train, row)))
        kinds = {demand.kind for demand in new}  # 3.7.3.1 h to j
        self.demands = [demand for demand in self.demands if demand.kind not in kinds] + new
        self.changes += 1
        self.update()
        unfit = sorted({_NAMES[kind] for _, kind in self._unsuitable()})
        return f"the train does not fit by its {' and '.join(unfit)}" if unfit else "the train fits"

    def update(self) -> None:
        """A place that the driver passes on their own responsibility (5.8) is no stop afterwards."""
        if self._situation.mode is Mode.SR:
            for demand in self.demands:
                demand.site.entered(FRONT)

    def cut(self, place: Place) -> None:
        self.demands = [demand for demand in self.demands if demand.site.start.m < place.m]
        self.changes += 1

    def clear(self) -> None:
        self.demands = []
        self._sites.clear()
        self.changes += 1

    def tell_driver(self) -> None:
        supervised = self._situation.active.supervise_authority  # 4.5.2.1
        kinds = {kind for _, kind in self._unsuitable() if supervised}
        for kind, message in enumerate(_MESSAGES):
            self._status_messages.show_while(message, kind in kinds)

    def stops(self) -> Iterator[Stop]:
        """3.12.2.4"""
        for place, kind in self._unsuitable():
            yield Stop(place, f"route that is unsuitable by its {_NAMES[kind]}")

    def entries(self) -> list[Entry]:
        return [Entry(_NAMES[demand.kind], demand.site.start.m) for demand in self.demands]

    def _unsuitable(self) -> list[tuple[Place, int]]:
        unmet = (demand for demand in self.demands if not demand.met)
        return [(site.start, kind) for site, kind, _ in unmet if not site.was_entered(FRONT)]


def fits(train: TrainData, row: Record) -> bool:
    """3.12.2.3"""
    if row["Q_SUITABILITY"] == _LOADING_GAUGE:
        return train.loading_gauge > 0 and bool(row["M_LINEGAUGE"] >> (train.loading_gauge - 1) & 1)
    if row["Q_SUITABILITY"] == _AXLE_LOAD:
        return train.axle_load_category <= row["M_AXLELOADCAT"]
    return any(
        voltage == row["M_VOLTAGE"] and (not voltage or country == row["NID_CTRACTION"])
        for voltage, country in train.traction_systems
    )
