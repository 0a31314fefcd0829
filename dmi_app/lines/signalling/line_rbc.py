"""The RBC of one area of a line: it gives authorities as the signals allow, and hands trains over."""

from collections.abc import Sequence
from math import inf

from dmi_app.lines.engineering.fixed_packets import handover_order
from dmi_app.lines.engineering.layout import capacity_of
from dmi_app.lines.engineering.survey import Site
from dmi_app.lines.plan import between, value_at, values_over
from dmi_app.lines.signalling.interlocking import Interlocking
from dmi_app.lines.signalling.session_end import DOUBT_M, Passage, is_time_to_part
from dmi_app.lines.signalling.track_description import End
from dmi_app.world.trackside.radio import Radio
from dmi_app.world.trackside.rbc import BOTH_DIRECTIONS, NO_CONTACT_TIME, Answer, Rbc, Report
from obu_core.interfaces import Peer
from obu_core.language import Message, Packet, track_packet
from obu_core.terms import RADIO_LEVELS, Mode, modes

_SUPERVISED_MODES = modes("FS LS OS")
_RUNNING_MODES = modes("FS LS OS SR UN SN")
_WORTH_EXTENDING_M = 2000
_RECALL_MS = 2000  # a train that a balise has told to call is quicker
_OVERRIDE_M = 200  # in SR this close to a signal at stop, the driver means to pass it
_INSIDE_M = 10
_ORDER_S, _GAINED_MPS = 1, 10  # until an order has taken effect; since the last report
_LONGEST_WAIT_M = 300
_NOMINAL = 1
_REQUEST_PARAMETERS = {"T_MAR": 20, "T_TIMEOUTRQST": 1023, "T_CYCRQST": 30}
_REPORT_PARAMETERS = {"Q_SCALE": 1, "T_CYCLOC": 10, "D_CYCLOC": 32767, "M_LOC": 1}


class LineRbc(Rbc):
    def __init__(self, peer: Peer, interlocking: Interlocking, radio: Radio) -> None:
        super().__init__(peer, interlocking.plan.system_version)
        contact_s = min(values.t_nvcontact for _, values in interlocking.plan.national)
        self.heed_contact_time(int(min(contact_s, NO_CONTACT_TIME)))
        self._interlocking, self._radio = interlocking, radio
        self._changes_seen = interlocking.changes
        self._has_news = False
        self._met_at_m: float | None = None  # where the front was when the session began
        self._recall_ms: int | None = None  # after ending a session: when to call a train that needs one
        self._request: Message | None = None
        self._given_m: int | None = None  # the end of the authority that the train holds
        self._entry_given_m: float | None = None  # the last border ahead of which one was sent
        self._linked_to = 0  # the last group that this authority could announce
        self._emergency_stops: list[int] = []  # NID_EM of those not yet revoked

    def answers_short_number(self, front_m: float) -> bool:
        return value_at(self._interlocking.plan.rbcs, front_m) == self.peer

    def send_message(self, draft: Message, given: Sequence[str] = ()) -> None:
        super().send_message(draft, given)
        if draft.number in (15, 16):
            self._emergency_stops.append(draft["NID_EM"])

    def transmit(self, now_ms: int, front_m: float) -> Sequence[bytes]:
        if not self.in_session:
            self._met_at_m = None
            if self._recall_ms is not None and now_ms >= self._recall_ms:
                self._recall(now_ms, front_m)
        elif self._met_at_m is None:
            self._met_at_m, self._recall_ms = front_m, None
        return super().transmit(now_ms, front_m)

    def _recall(self, now_ms: int, front_m: float) -> None:
        """3.5.3.10. Only a train in level 2 or 3 takes the call (4.8.3)."""
        self._recall_ms = now_ms + _RECALL_MS
        levels = self._interlocking.plan.levels_over(front_m - _INSIDE_M, front_m)
        is_here = levels <= RADIO_LEVELS and self._has_area_at(front_m)
        if is_here and not self.connected and self._radio.reachable:
            self._radio.call_train(self.peer)

    def _on_authority_request(self, request: Message) -> None:
        self._request = request

    def _on_report(self, report: Report, before: Report | None) -> None:
        super()._on_report(report, before)
        self._has_news = True
        if before is None or (report.mode is not before.mode and report.mode not in _SUPERVISED_MODES):
            self._given_m = None
        elif (report.level in RADIO_LEVELS) != (before.level in RADIO_LEVELS):
            self._given_m = None  # not all that was sent ahead of a border is kept (4.8.3)
        if report.mode is Mode.PT and Answer.TRIP not in self.withheld:
            for number in self._emergency_stops:
                self.send(18, {"NID_EM": number})
            self._emergency_stops.clear()

    def _supervise(self, now_ms: int, front_m: float) -> None:
        if self.report and (self._has_news or self._changes_seen != self._interlocking.changes):
            self._has_news, self._changes_seen = False, self._interlocking.changes
            request, self._request = self._request, None
            parts = self._is_time_to_part(self.report, front_m)
            if parts and self._awaits_call_back(self.report, front_m):
                parts, self._has_news = False, True
            if parts:
                self.order_termination()
                self._recall_ms = now_ms + _RECALL_MS if self._interlocking.rbcs_call else None
            elif Answer.MA_REQUEST not in self.withheld:
                authorised = self._authorise(self.report, front_m, request)
                if request and not authorised:
                    super()._on_authority_request(request)

    def _awaits_call_back(self, report: Report, front_m: float) -> bool:
        """A train that stays is let go just before a group that makes it call again, not long before."""
        ahead_m = [it.location_m - front_m for it in self._interlocking.calls_back if it.location_m > front_m]
        stays = report.level in RADIO_LEVELS and self._has_area_at(front_m)
        near_m = (report.packet.speed_mps("V_TRAIN") + _GAINED_MPS) * _ORDER_S
        return stays and bool(ahead_m) and near_m < ahead_m[0] < self._length_m() + _LONGEST_WAIT_M

    def _length_m(self) -> int:
        train_data = self.latest[129].packet(11) if self.has_train_data else None
        return train_data["L_TRAIN"] if train_data else 0

    def _is_time_to_part(self, report: Report, front_m: float) -> bool:
        """3.15.1.2.7, 5.10.3.3.4"""
        if report.mode is Mode.SB or report.packet["Q_DIRLRBG"] != _NOMINAL or self._met_at_m is None:
            return False
        length_m = self._length_m()
        passage = Passage(
            self._met_at_m - length_m,
            front_m - length_m,
            front_m,
            report.packet.distance_m("L_DOUBTOVER"),
            report.packet.speed_mps("V_TRAIN"),
            report.level in RADIO_LEVELS,
        )
        return is_time_to_part(self._interlocking.layout, self.peer, passage)

    def _authorise(self, report: Report, front_m: float, request: Message | None) -> bool:
        """Sends an MA if the train can use one and it is news or was asked for."""
        site = self._reference(report)
        ready = report.mode in _RUNNING_MODES or (request and report.mode in (Mode.SB, Mode.PT))
        entry_m = self._entry_m(report, site, front_m) if site and ready and self.has_train_data else None
        if site is None or entry_m is None or not self._is_in_charge(report, entry_m):
            return False
        if report.level not in RADIO_LEVELS and entry_m != self._entry_given_m:
            self._given_m, self._entry_given_m = None, entry_m  # the last was used up in a radio hole
        given_m = self._given_m
        # A train that slides past its end of authority must not find the way beyond it open.
        end = self._interlocking.end_of_authority(site, min(front_m, given_m or inf))
        if end.location_m <= site.location_m:
            return False
        may_override = report.mode is Mode.SR and report.level in RADIO_LEVELS
        if end.location_m <= entry_m + (_OVERRIDE_M if may_override else 0) and given_m is None:
            return False
        if given_m is not None and not request and not self._is_news(site, end, given_m):
            return True
        self._given_m, self._linked_to = end.location_m, site.number + capacity_of(site).links
        packets = self._interlocking.description.radio_authority(site, end)
        self.send(3, {"M_ACK": 1}, (*packets, *self._orders(site, entry_m, end.location_m)))
        return True

    def _is_in_charge(self, report: Report, location_m: float) -> bool:
        """In its own area, and beyond it while the train has no terminal free for the next (3.15.1.3.2)."""
        peer = value_at(self._interlocking.plan.rbcs, location_m)
        if report.level not in RADIO_LEVELS:
            return peer == self.peer
        return self._has_area_at(location_m) or not self._radio.rbcs[peer].in_session

    def _has_area_at(self, front_m: float) -> bool:
        """The on-board changes its RBC by the max safe front end (3.15.1.3.1)."""
        return self.peer in values_over(self._interlocking.plan.rbcs, front_m, front_m + DOUBT_M)

    def _is_news(self, site: Site, end: End, given_m: int) -> bool:
        if site.number >= self._linked_to - 1:
            return True
        is_needed = given_m < self._interlocking.layout.wanted_m(site)
        if self._interlocking.is_open_end(end) and not is_needed:
            return end.location_m >= given_m + _WORTH_EXTENDING_M
        return end.location_m != given_m

    def _reference(self, report: Report) -> Site | None:
        """The LRBG, if it is one of this line's and the train faces along the line."""
        country, number = divmod(self.lrbg, 1 << 14)
        sites = self._interlocking.layout.sites
        known = country == self._interlocking.plan.country and 0 < number <= len(sites)
        return sites[number - 1] if known and report.packet["Q_DIRLRBG"] == _NOMINAL else None

    def _entry_m(self, report: Report, site: Site, front_m: float) -> float | None:
        """From where the train runs under an RBC: at once, or from a border that it has been told of."""
        if report.level in RADIO_LEVELS:
            return front_m
        for border in self._interlocking.layout.borders:
            if border.enters_radio and border.is_announced_at(site.location_m):
                return border.location_m
        return None

    def _orders(self, site: Site, entry_m: float, end_m: int) -> list[Packet]:
        plan = self._interlocking.plan
        orders = [
            track_packet(57, {"Q_DIR": BOTH_DIRECTIONS, **_REQUEST_PARAMETERS}),
            track_packet(58, {"Q_DIR": BOTH_DIRECTIONS, **_REPORT_PARAMETERS}),
        ]
        for border_m, peer in between(plan.rbcs, entry_m, end_m)[:1]:
            levels = {after.level for _, after in between(plan.levels, entry_m, border_m)}
            if peer != self.peer and levels <= RADIO_LEVELS:
                orders.append(handover_order(border_m - site.location_m, peer))
        return orders
