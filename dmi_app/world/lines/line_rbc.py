"""The RBC of one area of a line: it gives authorities as the signals allow, and hands trains over."""

from math import inf

from dmi_app.world.lines.interlocking import Interlocking
from dmi_app.world.lines.plan import between, value_at
from dmi_app.world.lines.survey import (
    ANNOUNCEMENT_AHEAD_M,
    NEAREST_GROUPS_M,
    SESSION_AHEAD_M,
    Site,
    handover_order,
)
from dmi_app.world.rbc import BOTH_DIRECTIONS, Answer, Rbc, Report
from obu_core.interfaces import Peer
from obu_core.language import Message, Packet, track_packet
from obu_core.terms import RADIO_LEVELS, Mode, modes

_SUPERVISED_MODES = modes("FS LS OS")
_RUNNING_MODES = modes("FS LS OS SR UN SN")
_WORTH_EXTENDING_M = 2000
_OVERRIDE_M = 200  # in SR this close to a signal at stop, the driver means to pass it
_NOMINAL = 1
_REQUEST_PARAMETERS = {"T_MAR": 20, "T_TIMEOUTRQST": 1023, "T_CYCRQST": 30}
_REPORT_PARAMETERS = {"Q_SCALE": 1, "T_CYCLOC": 10, "D_CYCLOC": 32767, "M_LOC": 1}


class LineRbc(Rbc):
    def __init__(self, peer: Peer, interlocking: Interlocking) -> None:
        super().__init__(peer)
        self.heed_contact_time(interlocking.plan.national_values["T_NVCONTACT"])
        self._interlocking = interlocking
        self._changes_seen = interlocking.changes
        self._has_news = False
        self._has_supervised = False  # in this session
        self._request: Message | None = None
        self._given_m: int | None = None  # the end of the authority that the train holds
        self._emergency_stops: list[int] = []  # NID_EM of those not yet revoked

    def answers_short_number(self, front_m: float) -> bool:
        return value_at(self._interlocking.plan.rbcs, front_m) == self.peer

    def send_message(self, draft: Message) -> None:
        super().send_message(draft)
        if draft.number in (15, 16):
            self._emergency_stops.append(draft["NID_EM"])

    def _on_authority_request(self, request: Message) -> None:
        self._request = request

    def _on_report(self, report: Report, before: Report | None) -> None:
        super()._on_report(report, before)
        self._has_news = True
        self._has_supervised = report.level in RADIO_LEVELS or (self._has_supervised and before is not None)
        if before is None or (report.mode is not before.mode and report.mode not in _SUPERVISED_MODES):
            self._given_m = None
        if report.mode is Mode.PT and Answer.TRIP not in self.withheld:
            for number in self._emergency_stops:
                self.send(18, {"NID_EM": number})
            self._emergency_stops.clear()

    def _supervise(self, now_ms: int, front_m: float) -> None:
        if self.report and (self._has_news or self._changes_seen != self._interlocking.changes):
            self._has_news, self._changes_seen = False, self._interlocking.changes
            request, self._request = self._request, None
            if self._has_left(self.report, front_m):
                self.order_termination()
            elif Answer.MA_REQUEST not in self.withheld:
                authorised = self._authorise(self.report, front_m, request)
                if request and not authorised:
                    super()._on_authority_request(request)
        super()._supervise(now_ms, front_m)

    def _has_left(self, report: Report, front_m: float) -> bool:
        """Whether the whole train is beyond this RBC's area (3.15.1.2.7, 5.10.3.3.4)."""
        plan = self._interlocking.plan
        train_data = self.latest[129].packet(11) if self.has_train_data else None
        rear_m = front_m - (train_data["L_TRAIN"] if train_data else 0)
        if report.mode is Mode.SB or report.packet["Q_DIRLRBG"] != _NOMINAL:
            return False
        ahead = between(plan.rbcs, rear_m, inf)
        if self.peer not in (value_at(plan.rbcs, rear_m), *(peer for _, peer in ahead)):
            return True
        # A train that leaves is let go as long as a group ahead will tell it to call again.
        called_m = ANNOUNCEMENT_AHEAD_M if self._has_supervised else SESSION_AHEAD_M
        coming = between(plan.levels, rear_m, front_m + called_m + NEAREST_GROUPS_M)
        return RADIO_LEVELS.isdisjoint((report.level, plan.level_at(rear_m), *(e.level for _, e in coming)))

    def _authorise(self, report: Report, front_m: float, request: Message | None) -> bool:
        """Sends an MA if the train can use one and it is news or was asked for."""
        site = self._reference(report)
        ready = report.mode in _RUNNING_MODES or (request and report.mode in (Mode.SB, Mode.PT))
        entry_m = self._entry_m(report, site, front_m) if site and ready and self.has_train_data else None
        if site is None or entry_m is None or value_at(self._interlocking.plan.rbcs, entry_m) != self.peer:
            return False
        given_m = self._given_m
        # A train that slides past its end of authority must not find the way beyond it open.
        end = self._interlocking.end_of_authority(site.location_m, min(front_m, given_m or inf))
        if end.location_m <= entry_m + (_OVERRIDE_M if report.mode is Mode.SR else 0) and given_m is None:
            return False
        if given_m is not None and not request:
            is_open_end = self._interlocking.is_open_end(end)
            if end.location_m == given_m or (is_open_end and end.location_m < given_m + _WORTH_EXTENDING_M):
                return True
        self._given_m = end.location_m
        packets = self._interlocking.description.radio_authority(site.location_m, end)
        self.send(3, {"M_ACK": 1}, (*packets, *self._orders(site, entry_m, end.location_m)))
        return True

    def _reference(self, report: Report) -> Site | None:
        """The LRBG, if it is one of this line's and the train faces along the line."""
        country, number = divmod(self.lrbg, 1 << 14)
        sites = self._interlocking.sites
        known = country == self._interlocking.plan.country and 0 < number <= len(sites)
        return sites[number - 1] if known and report.packet["Q_DIRLRBG"] == _NOMINAL else None

    def _entry_m(self, report: Report, site: Site, front_m: float) -> float | None:
        """From where the train runs under an RBC: at once, or from a border that it has been told of."""
        if report.level in RADIO_LEVELS:
            return front_m
        announced_m = site.location_m + ANNOUNCEMENT_AHEAD_M + NEAREST_GROUPS_M
        borders = between(self._interlocking.plan.levels, site.location_m, announced_m)
        return next((border_m for border_m, after in borders if after.level in RADIO_LEVELS), None)

    def _orders(self, site: Site, entry_m: float, end_m: int) -> list[Packet]:
        plan = self._interlocking.plan
        orders = [
            track_packet(57, {"Q_DIR": BOTH_DIRECTIONS, **_REQUEST_PARAMETERS}),
            track_packet(58, {"Q_DIR": BOTH_DIRECTIONS, **_REPORT_PARAMETERS}),
        ]
        for border_m, peer in between(plan.rbcs, entry_m, end_m)[:1]:
            if all(after.level in RADIO_LEVELS for _, after in between(plan.levels, entry_m, border_m)):
                orders.append(handover_order(border_m - site.location_m, peer))
        return orders
