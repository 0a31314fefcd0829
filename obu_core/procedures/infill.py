"""Infill in level 1 by Euroloop (3.9.2) and by radio (3.9.3)."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from obu_core.acceptance.unpacking import unpack_telegrams
from obu_core.inspection import Entry
from obu_core.interfaces import LoopMessage, Peer, Topic
from obu_core.language import LanguageError, Medium, consistency_error, decode_loop, is_supported
from obu_core.part import Part
from obu_core.position.events import GroupLeftBehind
from obu_core.position.origin import Origin, Rejected
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import GroupId, TrainEnd
from obu_core.radio.session import Connection, phone_number
from obu_core.track.information import Information

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_ENTER, _EXIT = 0, 1  # Q_INFILL


class Loop(NamedTuple):
    identity: tuple[int, int]
    nominal: int  # its direction on the axis


@dataclass
class InfillArea:
    unit: Peer
    phone: str
    establish: bool
    site: Site
    main_group: GroupId
    entered: bool = False


class Infill(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.loop: Loop | None = None
        self._ahead: InfillArea | None = None
        self._area: InfillArea | None = None
        self._sites = Sites(core.position)

    @property
    def unit(self) -> Peer | None:
        return self._area.unit if self._area else None

    def announce_loop(self, info: Information) -> str:
        """Packet 134."""
        marker, packet = info.origin.reference(), info.record
        nominal = marker.nominal if packet["Q_LOOPDIR"] else -marker.nominal
        self.loop = Loop((info.origin.country, packet["NID_LOOP"]), nominal)
        return f"loop {info.origin.country}/{packet['NID_LOOP']} is announced"

    def receive_loop(self, event: LoopMessage) -> None:
        core = self.core
        core.recorder.loop_message(event.data)
        try:
            message = decode_loop(event.data)
        except LanguageError as error:
            core.situation.explain(Topic.REJECTED, f"Loop message rejected: {error}", "3.16.1.1")
            return
        identity, version = (message["NID_C"], message["NID_LOOP"]), message["M_VERSION"]
        if not is_supported(version):
            core.situation.explain(
                Topic.REJECTED, "Loop message rejected: its version is not supported", "3.17.3.6"
            )
        elif (problem := consistency_error(message)) is not None:
            core.situation.explain(Topic.REJECTED, f"Loop message rejected: {problem}", "3.16.1.1")
        elif self.loop is None or self.loop.identity != identity:
            why = f"Loop message rejected: loop {identity[0]}/{identity[1]} was not announced"
            core.situation.explain(Topic.REJECTED, why, "3.9.2.6")
        else:
            if core.national.is_foreign(identity[0]):
                core.version.restart_from(version)
            core.version.note_trackside(version)
            origin = Origin(
                Medium.LOOP, identity[0], core.situation.now_ms, version, loop_nominal=self.loop.nominal
            )
            core.acceptance.evaluate(unpack_telegrams(core, [message], origin))

    def announce_area(self, info: Information) -> str:
        """Packet 133."""
        packet = info.record
        unit = Peer(packet["NID_C"], packet["NID_RIU"], infill_unit=True)
        start = info.origin.place(packet.distance_m("D_INFILL"))
        establish, main_group = bool(packet["Q_RIU"]), (packet["NID_C_BG"], packet["NID_BG"])
        if establish:
            self.core.network.require_registration()
        site, action = (
            self._sites.add((unit, establish, main_group), start),
            "contact" if establish else "leave",
        )
        if site.was_entered(TrainEnd.FRONT):
            return f"the order to {action} {unit} has been carried out already"
        self._ahead = InfillArea(unit, phone_number(packet), establish, site, main_group)
        return f"{action} {unit}, {self.core.position.ahead(start.m)}"

    def manage_neighbour(self, info: Information) -> str:
        """Packet 143 (3.9.3.6)."""
        core, packet = self.core, info.record
        unit = Peer(packet["NID_C"], packet["NID_RIU"], infill_unit=True)
        if not packet["Q_RIU"]:
            self._terminate([unit], "an infill unit has ordered it")
            return f"order to terminate the session with {unit}"
        if core.situation.configuration.radio_sessions < 2:
            raise Rejected("the on-board handles one session at a time", "3.9.3.6 a")
        self._terminate(self._units_but(unit, self.unit), f"{unit} is to be contacted")
        core.sessions.open(unit, phone_number(packet), "an infill unit has ordered it", "3.9.3.6")
        return f"order to contact {unit}"

    def update(self) -> None:
        core, ahead = self.core, self._ahead
        if ahead is not None and ahead.site.entered(TrainEnd.FRONT):
            self._ahead = None
            if ahead.establish:  # 3.9.3.5
                self._area = ahead
                self._terminate(self._units_but(ahead.unit), f"{ahead.unit} is to be contacted")
                core.sessions.open(ahead.unit, ahead.phone, "the train has entered its area", "3.9.3.5")
            else:
                self._terminate([ahead.unit], "a balise group has ordered it")
        if self._area is not None and not self._area.entered:
            self._area.entered = self._tell(self._area, _ENTER)

    def pass_group(self, identity: GroupId) -> None:
        """The main signal's group is read or missed (3.9.3.10 b)."""
        if self._area is not None and self._area.main_group == identity:
            self._tell(self._area, _EXIT)
            self._area = None

    def on_group_left_behind(self, event: GroupLeftBehind) -> None:
        self.pass_group(event.group)

    def clear_areas(self) -> None:
        self._ahead = self._area = None
        self._sites.clear()

    def forget_loop(self) -> None:
        self.loop = None

    def cut(self, place: Place) -> None:
        if self._ahead is not None and self._ahead.site.start.m > place.m:
            self._ahead = None

    def turn(self) -> None:
        self.loop = self.loop and self.loop._replace(nominal=-self.loop.nominal)

    def leave(self, why: str) -> None:
        """3.5.5.1 f"""
        self.clear_areas()
        self._terminate(self._units_but(), why)

    def entries(self) -> list[Entry]:
        loops = [Entry(f"loop {self.loop.identity[0]}/{self.loop.identity[1]}")] if self.loop else []
        return loops + [
            Entry(str(area.unit), area.site.start.m) for area in (self._area, self._ahead) if area
        ]

    def _tell(self, area: InfillArea, event: int) -> bool:
        session = self.core.sessions.current(area.unit)
        if session is None or not session.established:
            return False
        country, group = area.main_group
        self.core.sender.send(session, 153, {"NID_C": country, "NID_BG": group, "Q_INFILL": event})
        return True

    def _units_but(self, *kept: Peer | None) -> list[Peer]:
        return [s.peer for s in self.core.sessions.all if s.peer.infill_unit and s.peer not in kept]

    def _terminate(self, units: list[Peer], why: str) -> None:
        for unit in units:
            session = self.core.sessions.current(unit)
            if session is not None and session.connection is Connection.UP:
                self.core.sessions.terminate(session, why, "3.5.5.1")
            elif session is not None:
                self.core.sessions.close(session, why, "3.5.4.3 c")
