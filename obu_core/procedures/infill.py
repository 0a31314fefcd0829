"""Infill in level 1 by Euroloop (3.9.2) and by radio (3.9.3)."""

from typing import NamedTuple

from obu_core.baseline.radio import RadioRules
from obu_core.data_classes import mutable
from obu_core.inspection import Entry
from obu_core.interfaces import Peer
from obu_core.position.events import GroupLeftBehind
from obu_core.position.origin import Rejected
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, GroupId, TrainPosition
from obu_core.radio.network import Network
from obu_core.radio.sender import Sender
from obu_core.radio.session import Connection, phone_number
from obu_core.radio.sessions import Sessions
from obu_core.situation.situation import Situation
from obu_core.track.information import Information

_ENTER, _EXIT = 0, 1  # Q_INFILL


class Loop(NamedTuple):
    identity: tuple[int, int]
    nominal: int  # its direction on the axis


@mutable
class InfillArea:
    unit: Peer
    phone: str
    establish: bool
    site: Site
    main_group: GroupId
    entered: bool = False


class Infill:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        network: Network,
        sender: Sender,
        sessions: Sessions,
        rules: RadioRules,
    ) -> None:
        self._situation, self._position, self._network, self._sender = situation, position, network, sender
        self._sessions, self._rules = sessions, rules
        self.loop: Loop | None = None
        self.ahead: InfillArea | None = None
        self.area: InfillArea | None = None
        self._sites = Sites(position)

    def announce_loop(self, info: Information) -> str:
        """Packet 134."""
        marker, packet = info.origin.reference(), info.record
        nominal = marker.nominal if packet["Q_LOOPDIR"] else -marker.nominal
        self.loop = Loop((info.origin.country, packet["NID_LOOP"]), nominal)
        return f"loop {info.origin.country}/{packet['NID_LOOP']} is announced"

    def announce_area(self, info: Information) -> str:
        """Packet 133."""
        packet = info.record
        unit = Peer(packet["NID_C"], packet["NID_RIU"], infill_unit=True)
        start = info.origin.place(packet.distance_m("D_INFILL"))
        establish, main_group = bool(packet["Q_RIU"]), (packet["NID_C_BG"], packet["NID_BG"])
        if establish:
            self._network.require_registration()
        site = self._sites.add((unit, establish, main_group), start)
        action = "contact" if establish else "leave"
        if site.was_entered(FRONT):
            return f"the order to {action} {unit} has been carried out already"
        self.ahead = InfillArea(unit, phone_number(packet), establish, site, main_group)
        return f"{action} {unit}, {self._position.ahead(start.m)}"

    def manage_neighbour(self, info: Information) -> str:
        """Packet 143 (3.9.3.6)."""
        packet = info.record
        unit = Peer(packet["NID_C"], packet["NID_RIU"], infill_unit=True)
        if not packet["Q_RIU"]:
            self._terminate([unit], "an infill unit has ordered it")
            return f"order to terminate the session with {unit}"
        if self._situation.configuration.radio_sessions < 2:
            raise Rejected("the on-board handles one session at a time", self._rules.cite("3.9.3.6 a"))
        others = self._units_but(unit, self.area.unit if self.area else None)
        self._terminate(others, f"{unit} is to be contacted")
        self._sessions.open(unit, phone_number(packet), "an infill unit has ordered it", "3.9.3.6")
        return f"order to contact {unit}"

    def update(self) -> None:
        ahead = self.ahead
        if ahead is not None and ahead.site.entered(FRONT):
            self.ahead = None
            if ahead.establish:  # 3.9.3.5
                self.area = ahead
                self._terminate(self._units_but(ahead.unit), f"{ahead.unit} is to be contacted")
                self._sessions.open(ahead.unit, ahead.phone, "the train has entered its area", "3.9.3.5")
            else:
                self._terminate([ahead.unit], "a balise group has ordered it")
        if self.area is not None and not self.area.entered:
            self.area.entered = self._tell(self.area, _ENTER)

    def pass_group(self, identity: GroupId) -> None:
        """The main signal's group is read or missed (3.9.3.10 b)."""
        if self.area is not None and self.area.main_group == identity:
            self._tell(self.area, _EXIT)
            self.area = None

    def on_group_left_behind(self, event: GroupLeftBehind) -> None:
        self.pass_group(event.group)

    def clear_areas(self) -> None:
        self.ahead = self.area = None
        self._sites.clear()

    def forget_loop(self) -> None:
        self.loop = None

    def cut(self, place: Place) -> None:
        if self.ahead is not None and self.ahead.site.start.m > place.m:
            self.ahead = None

    def turn(self) -> None:
        self.loop = self.loop and self.loop._replace(nominal=-self.loop.nominal)

    def leave(self, why: str) -> None:
        """3.5.5.1 f"""
        self.clear_areas()
        self._terminate(self._units_but(), why)

    def entries(self) -> list[Entry]:
        loops = [Entry(f"loop {self.loop.identity[0]}/{self.loop.identity[1]}")] if self.loop else []
        return loops + [Entry(str(area.unit), area.site.start.m) for area in (self.area, self.ahead) if area]

    def _tell(self, area: InfillArea, event: int) -> bool:
        if session := self._sessions.established_with(area.unit):
            country, group = area.main_group
            self._sender.send(session, 153, {"NID_C": country, "NID_BG": group, "Q_INFILL": event})
        return session is not None

    def _units_but(self, *kept: Peer | None) -> list[Peer]:
        return [s.peer for s in self._sessions.all if s.peer.infill_unit and s.peer not in kept]

    def _terminate(self, units: list[Peer], why: str) -> None:
        for unit in units:
            session = self._sessions.current(unit)
            if session is not None and session.connection is Connection.UP:
                self._sessions.terminate(session, why, "3.5.5.1")
            elif session is not None:
                self._sessions.close(session, why, "3.5.4.3 c")
