"""Which National Values apply (3.18.2)."""

from typing import NamedTuple

from obu_core.baseline.supervision import SupervisionRules
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Record
from obu_core.national_values import NationalValues
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, TrainPosition
from obu_core.situation.events import Events
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.track.events import CountryEntered
from obu_core.track.information import Information


class Announced(NamedTuple):
    packet: Record
    site: Site


class NationalValueKeeper:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        events: Events,
        rules: SupervisionRules,
    ) -> None:
        self._situation, self._data, self._position, self._events = situation, data, position, events
        self._rules = rules
        self._countries: tuple[int, ...] = ()
        self.announced: Announced | None = None
        self._sites = Sites(position)

    def store(self, info: Information) -> str:
        packet = info.record
        if packet.is_special("D_VALIDNV"):
            self._apply(packet)
            return "they apply from now on"
        start = info.origin.place(packet.distance_m("D_VALIDNV"))
        what = (_countries(packet), NationalValues.from_packet(packet, NationalValues()))
        site = self._sites.add(what, start, heading=info.origin.heading)
        if site.was_entered(FRONT) and not start.is_at_its_group:
            return "they have been applied at this location already"
        self.announced = Announced(packet, site)  # 3.18.2.9
        self.update()
        return f"they apply from {self._position.ahead(start.m)}"

    def update(self) -> None:
        if self.announced is not None and self.announced.site.entered(FRONT):
            self._apply(self.announced.packet)
            self._situation.explain(Topic.PROCEDURE, "The announced National Values now apply", "3.18.2.3")

    def is_foreign(self, country: int) -> bool:
        return bool(self._countries) and country not in self._countries

    def check_country(self, country: int, version: int) -> None:
        """3.18.2.5, 3.18.2.10, 3.17.2.6"""
        self.update()
        if self.is_foreign(country):
            self._countries = ()
            self.forget_borders()
            self._take(NationalValues())
            self._events.publish(CountryEntered(version))
            why = f"The default values apply: the National Values are not those of country {country}"
            self._situation.explain(Topic.DELETED, why, "3.18.2.5")

    def clear_announced(self) -> None:
        self.announced = None

    def cut(self, place: Place) -> None:
        if self.announced is not None and self.announced.site.start.m > place.m:
            self.announced = None

    def forget_borders(self) -> None:
        self._sites.clear()

    def turn(self) -> None:
        self.forget_borders()
        if self.announced is not None:
            packet, old = self.announced
            site = self._sites.add(old.what, old.start.mirrored(), heading=-old.heading)
            self.announced = Announced(packet, site)

    def entries(self) -> list[Entry]:
        announced = [Entry("new values", self.announced.site.start.m)] if self.announced else []
        return [Entry(f"for country {country}") for country in self._countries] + announced + self._requests()

    def _requests(self) -> list[Entry]:
        """The values for reduced adhesion that are no deceleration."""
        values = self._situation.national_values
        adhesions_mps2 = values.a_nvmaxredadh1, values.a_nvmaxredadh2, values.a_nvmaxredadh3
        return [
            Entry(f"A_NVMAXREDADH{number} sets no limit, and adds {asked.value} to ceiling speed monitoring")
            for number, mps2 in enumerate(adhesions_mps2, 1)
            if (asked := self._rules.asked_for_by(mps2))
        ]

    def _apply(self, packet: Record) -> None:
        self.announced, self._countries = None, _countries(packet)
        self._take(NationalValues.from_packet(packet, self._situation.national_values))

    def _take(self, values: NationalValues) -> None:
        self._situation.take_national_values(values)
        if not values.q_nvdriver_adhes:  # 3.18.4.6.2.1
            self._data.select_adhesion(False)


def _countries(packet: Record) -> tuple[int, ...]:
    return tuple(row["NID_C"] for row in packet.rows("countries"))
