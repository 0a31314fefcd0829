"""RBC/RBC handover with one or two sessions (3.15.1.3, 5.15)."""

from obu_core.baseline.radio import RadioRules
from obu_core.data_classes import mutable
from obu_core.inspection import Entry
from obu_core.interfaces import Peer, Topic
from obu_core.position.origin import Rejected
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, MAX_FRONT, MIN_REAR, TrainEnd, TrainPosition
from obu_core.procedures.events import SupervisionHandedOver
from obu_core.procedures.reports import Reports
from obu_core.radio.events import PositionReported
from obu_core.radio.network import Network
from obu_core.radio.session import Awaited, phone_number
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import Mode
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.information import Information
from obu_core.track.restrictions import Restrictions


@mutable
class Transition:
    accepting: Peer
    phone: str
    border: Site
    contact: bool  # False for a sleeping engine that the order leaves alone
    handing_over: Peer | None = None
    reported: bool = False  # to the Accepting RBC, from beyond the border
    rear_passed: bool = False
    at_once: bool = False  # ordered by the group at the border
    substituted: bool = False  # the stored RBC data are those of the Accepting RBC

    def front_is_beyond(self) -> bool:
        return self.border.entered(_leading_end(self.border.heading))

    def rear_is_beyond(self) -> bool:
        return self.border.entered(_leading_end(-self.border.heading))


def _leading_end(heading: int) -> TrainEnd:
    """A sleeping engine may be pulled backwards."""
    return MAX_FRONT if heading > 0 else MIN_REAR


class Handover:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        buffer: TransitionBuffer,
        restrictions: Restrictions,
        network: Network,
        sessions: Sessions,
        reports: Reports,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._data, self._position, self._buffer = situation, data, position, buffer
        self._restrictions, self._network, self._sessions = restrictions, network, sessions
        self._reports, self._rules, self._events = reports, rules, events
        self.order: Transition | None = None  # until the max safe front end passes the border
        self.crossing: Transition | None = None  # from then on
        self._under_train: list[Transition] = []  # earlier borders that the rear had not passed by then
        self._sites = Sites(position)

    @property
    def accepting(self) -> Peer | None:
        """The RBC whose information is held back."""
        for transition in (self.crossing, self.order):
            if transition is not None and transition.accepting != self._sessions.supervising:
                return transition.accepting
        return None

    @property
    def handing_over(self) -> Peer | None:
        """The RBC that is not called again if its session expires. A single terminal is for the next."""
        if (crossing := self.crossing) is None:
            return None
        recalls = self._rules.recalls_handing_over_rbc and self._situation.configuration.radio_sessions > 1
        return None if recalls and not crossing.rear_passed else crossing.handing_over

    @property
    def entered_rbc(self) -> tuple[Peer, str] | None:
        """The one to call, though another is stored, while only the max safe front end has crossed."""
        crossing = self.crossing
        return None if crossing is None or crossing.substituted else (crossing.accepting, crossing.phone)

    def has_left(self, peer: Peer) -> bool:
        return peer not in (self._sessions.supervising, self.accepting)

    def store(self, info: Information) -> str:
        """Packet 131."""
        sessions, packet = self._sessions, info.record
        peer, phone = Peer(packet["NID_C"], packet["NID_RBC"]), phone_number(packet)
        if self._situation.mode in (Mode.SH, Mode.PS):  # 4.8.4.2 [8]
            self._data.set_rbc(peer, phone)
            return f"{peer} is stored, but not contacted while shunting"
        if self.crossing is not None and self.crossing.accepting == peer:
            self.crossing.at_once |= info.is_immediate
            return f"the handover to {peer} is already under way"
        contact = self._situation.mode is not Mode.SL or bool(packet["Q_SLEEPSESSION"])
        place, heading = info.origin.place(packet.distance_m("D_RBCTR")), info.origin.heading
        border = self._sites.add(peer, place, heading=heading)
        if border.was_entered(_leading_end(heading)) and not info.is_immediate:
            return f"the handover to {peer} at this border has been done already"
        if self.crossing is None and sessions.supervising == peer and sessions.current(peer):
            self.delete_order()
            return f"{peer} is already the supervising RBC"
        if contact:
            self._network.require_registration()
        if info.origin.peer == peer:
            raise Rejected("an RBC cannot hand over to itself", "3.15.1.3.1")
        if self.order is not None and self.order.accepting != peer:  # 5.15.1.5
            replaced = sessions.current(self.order.accepting)
            if replaced is not None and replaced.peer != sessions.supervising:
                sessions.terminate(replaced, f"the handover now goes to {peer}", "3.5.3.5.2")
            self.delete_order()
        self.order = Transition(peer, phone, border, contact, at_once=info.is_immediate)
        if self._situation.configuration.radio_sessions > 1:  # 3.15.1.3.2 a
            self._contact(self.order)
        return f"handover to {peer}, {self._position.ahead(place.m)}"

    def delete_order(self) -> None:
        order, self.order = self.order, None
        if order is not None:
            self._buffer.drop_from(order.accepting)  # 4.8.5.4 b
            self._stop_calling(order.accepting, "the RBC transition order is deleted")

    def cut(self, place: Place) -> None:
        if self.order is not None and self.order.border.start.m > place.m:
            self.delete_order()

    def clear(self) -> None:
        self.delete_order()
        self._sites.clear()

    def forget(self) -> None:
        self.clear()
        self.end_crossing()

    def end_crossing(self) -> None:
        """The Accepting RBC is taken for the supervising one, without waiting for any report."""
        if self.crossing is not None:
            self._substitute_when_due(self.crossing)
            self._sessions.supervise_by(self.crossing.accepting)
            self.crossing, self._under_train = None, []

    def on_position_reported(self, event: PositionReported) -> None:
        if self.crossing is not None and event.peer == self.crossing.accepting:
            self.crossing.reported = True

    def update(self) -> None:
        if self.order is not None and self.order.front_is_beyond():
            self._cross(self.order)
        if self.crossing is not None:
            self._substitute_when_due(self.crossing)
            for crossing in (*self._under_train, self.crossing):
                if not crossing.rear_passed and crossing.rear_is_beyond():
                    self._leave(crossing)

    def switch_supervision(self, crossing: Transition) -> None:
        """3.15.1.3.5: once the Accepting RBC has been told that the front is beyond the border."""
        if not crossing.reported:
            return
        if self._sessions.supervising != crossing.accepting:
            self._sessions.supervise_by(crossing.accepting)
            self._explain(f"{crossing.accepting} is now the supervising RBC", "3.15.1.3.5")
            self._events.publish(SupervisionHandedOver())
        if crossing.rear_passed and self._sessions.find(crossing.handing_over) is None:
            self.crossing = None

    def entries(self) -> list[Entry]:
        return [Entry(f"to {t.accepting}", t.border.start.m) for t in (self.crossing, self.order) if t]

    def _cross(self, order: Transition) -> None:
        earlier = [] if self.crossing is None else [*self._under_train, self.crossing]
        self._under_train = [t for t in earlier if not t.rear_passed and t.handing_over != order.accepting]
        self.order, self.crossing = None, order
        if self._sessions.supervising != order.accepting:
            order.handing_over = self._sessions.supervising
        self._explain("The max safe front end has passed the RBC border", "3.15.1.3.1 b")
        if not self._rules.rbc_data_follow_front:
            self._substitute(order)
        for peer in (order.handing_over, *(transition.accepting for transition in earlier)):
            if peer != order.accepting:
                self._stop_calling(peer, "the train has passed the RBC border")
        self._restrictions.end_inhibition_by(order.handing_over)  # 3.11.5.14
        self._contact(order)  # a single terminal makes it wait for the other session's end
        self._reports.request()

    def _substitute_when_due(self, crossing: Transition) -> None:
        """3.15.1.3.7. The session with the Handing Over RBC keeps that one's number (3.15.1.3.8)."""
        if not crossing.substituted and (crossing.at_once or crossing.border.entered(FRONT)):
            self._substitute(crossing)
            if session := self._sessions.current(crossing.handing_over):
                session.hand_over()

    def _substitute(self, crossing: Transition) -> None:
        crossing.substituted = True
        self._data.set_rbc(crossing.accepting, crossing.phone)

    def _leave(self, crossing: Transition) -> None:
        crossing.rear_passed = True
        self._explain("The min safe rear end has passed the RBC border", "3.15.1.3.1 c")
        if session := self._sessions.established_with(crossing.handing_over):
            self._reports.report_until(session, Awaited.TERMINATION_AFTER_BORDER)
        elif self._rules.recalls_handing_over_rbc:
            self._stop_calling(crossing.handing_over, "the whole train has passed the RBC border")

    def _contact(self, order: Transition) -> None:
        if order.contact:
            self._sessions.open(order.accepting, order.phone, "it is the Accepting RBC", "3.15.1.3.2")

    def _stop_calling(self, peer: Peer | None, why: str) -> None:
        if session := self._sessions.current(peer):
            self._sessions.stop_calling(session, why)

    def _explain(self, text: str, clause: str) -> None:
        self._situation.explain(Topic.RADIO, text, clause)
