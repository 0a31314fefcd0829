"""An RBC or radio infill unit that keeps up its side of the protocol, unless told to hold an answer back."""

from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum, auto
from typing import NamedTuple

from obu_core.interfaces import Peer
from obu_core.language import (
    CURRENT_VERSION,
    UNKNOWN_LRBG,
    UNKNOWN_TIME,
    LanguageError,
    Message,
    Packet,
    decode_radio,
    digits_to_raw,
    encode,
    message,
    track_packet,
)
from obu_core.terms import M_LEVEL, M_MODE, RADIO_LEVELS, Level, Mode

PHONE = "004930100"  # the network routes a call by the RBC's identity, so one number serves all
BOTH_DIRECTIONS = 2  # Q_DIR
NO_CONTACT_TIME = 255  # T_NVCONTACT
FILLED_IN = ("T_TRAIN", "T_TRAIN_REF", "NID_LRBG")
_MODES = {code: mode for mode, code in M_MODE.items()}
_LEVELS = {code: level for level, code in M_LEVEL.items()}
_REQUEST_ANSWERED = {8: 129, 27: 130, 28: 130}
_START_SELECTED = 1  # Q_MARQSTREASON
_VALID_POSITION = 1  # Q_STATUS
_NO_LIMIT = 32767
_ACKNOWLEDGEMENT_WAIT_MS = 5000
_KEEP_ALIVE_MS = 5000


class Answer(StrEnum):
    """What an RBC does by itself."""

    CONNECTION = auto()  # accepts calls
    VERSION = auto()  # 155: message 32
    START_OF_MISSION = auto()  # 157 with a position that is not valid: message 41
    TRAIN_DATA = auto()  # 129: message 8
    SHUNTING = auto()  # 130: message 28
    MA_REQUEST = auto()  # 132 after Start: an SR authorisation; on a line, every MA
    END_OF_MISSION = auto()  # 150, or a report of SH or SB: the order to end the session
    TERMINATION = auto()  # 156: message 39
    TRIP = auto()  # a report of PT: message 6
    KEEP_ALIVE = auto()  # an empty message 24 after `keep_alive_ms` of silence
    REPETITION = auto()  # sends again what was not acknowledged


class Report(NamedTuple):
    """The train's last position report."""

    mode: Mode
    level: Level
    packet: Packet  # 0 or 1


class _Outgoing(NamedTuple):
    number: int
    values: Mapping[str, int]  # T_TRAIN is among them only if it is not to be filled in
    packets: tuple[Packet, ...]


class Rbc:
    def __init__(self, peer: Peer, version: int = CURRENT_VERSION) -> None:
        self.peer = peer
        self.version = version
        self.withheld: frozenset[Answer] = frozenset()
        self.keep_alive_ms = _KEEP_ALIVE_MS
        self.connected = False
        self.in_session = False
        self.has_train_data = False
        self.report: Report | None = None
        self.lrbg = UNKNOWN_LRBG
        self.latest: dict[int, Message] = {}  # from the train, by NID_MESSAGE
        self.last_stamp = -1
        self._last_sent_ms = 0
        self._outbox: list[_Outgoing | bytes] = []
        self._placed: list[tuple[float, bool, Message, Sequence[str]]] = []  # with: whether that lay ahead
        self._unacknowledged: tuple[int, int, _Outgoing] | None = None  # time stamp, when to repeat, what

    @property
    def layouts(self) -> int:
        """The version that it writes in: 2.1 sends the same bits as 2.0."""
        return min(self.version, CURRENT_VERSION)

    def send(self, number: int, values: Mapping[str, int] = {}, packets: Iterable[Packet] = ()) -> None:
        """Sends a message in the next cycle, with the time stamp of that moment.

        Left out, M_ACK is 0, NID_LRBG the last one reported and T_TRAIN_REF that of the last request.
        """
        header = {"M_ACK": 0, "NID_LRBG": self.lrbg}
        if number in _REQUEST_ANSWERED:
            request = self.latest.get(_REQUEST_ANSWERED[number])
            header["T_TRAIN_REF"] = request["T_TRAIN"] if request else 0
        self._outbox.append(_Outgoing(number, {**header, **values}, tuple(packets)))

    def send_message(self, draft: Message, given: Sequence[str] = ()) -> None:
        """The same for a whole message, in which an unknown LRBG and a T_TRAIN_REF of 0 count as left out.

        The variables named in `given` stay as they are.
        """
        blanks = (("NID_LRBG", UNKNOWN_LRBG), ("T_TRAIN_REF", 0), ("T_TRAIN", draft["T_TRAIN"]))
        values = dict(item for item in draft.to_dict().items() if item not in blanks or item[0] in given)
        self.send(draft.number, values, draft.packets)

    def send_message_at(
        self, draft: Message, location_m: float, front_m: float, given: Sequence[str] = ()
    ) -> None:
        """Holds a message until the front, now at `front_m`, passes a place."""
        self._placed.append((location_m, front_m < location_m, draft, given))

    def send_bits(self, data: bytes) -> None:
        self._outbox.append(data)

    def heed_contact_time(self, t_nvcontact_s: int) -> None:
        """3.16.3.4.7: it must be heard before the on-board's timer expires."""
        self.keep_alive_ms = min(self.keep_alive_ms, t_nvcontact_s * 1000 // 2)

    def initiate_session(self) -> None:
        self._forget_train()
        unknown = {"T_TRAIN": UNKNOWN_TIME, "M_ACK": 0, "NID_LRBG": UNKNOWN_LRBG}
        self.send_bits(encode(message(38, unknown, (), self.layouts)))

    def order_termination(self) -> None:
        self.send(24, packets=[session_order(self.peer, establish=False)])

    def answers_short_number(self, front_m: float) -> bool:
        return not self.peer.infill_unit

    def transmit(self, now_ms: int, front_m: float) -> Sequence[bytes]:
        """What leaves in this cycle. `front_m` stands for what train detection tells a real RBC."""
        if self._placed:
            self._send_what_is_passed(front_m)
        if self.in_session and self.connected:
            self._supervise(now_ms, front_m)
            if not self._outbox:
                self._fill_silence(now_ms)
        if not self._outbox:
            return ()
        outbox, self._outbox = self._outbox, []
        self._last_sent_ms = now_ms
        return [item if isinstance(item, bytes) else self._stamped(now_ms, item) for item in outbox]

    def receive(self, data: bytes) -> None:
        try:
            received = decode_radio(data, self.version)
        except LanguageError:  # such as a later version's message, before the two sides have agreed on one
            return
        self.latest[received.number] = received
        position = received.packet(0) or received.packet(1)
        before = self.report
        if position:
            self.report = Report(_MODES[position["M_MODE"]], _LEVELS[position["M_LEVEL"]], position)
            unconfirmed = received.get("Q_STATUS", _VALID_POSITION) != _VALID_POSITION
            self.lrbg = UNKNOWN_LRBG if unconfirmed else position["NID_LRBG"]
        self._answer(received)
        if position and self.report:
            self._on_report(self.report, before)
            ends = received.number == 136 and _needs_no_session(self.report, before)
            if ends and Answer.END_OF_MISSION not in self.withheld:
                self.order_termination()

    def _answer(self, received: Message) -> None:
        match received.number:
            case 155:
                self._forget_train()
                self._unless_withheld(Answer.VERSION, 32, {"M_VERSION": self.version})
            case 159:
                self.in_session = True
            case 157 if received["Q_STATUS"] != _VALID_POSITION:
                self._unless_withheld(Answer.START_OF_MISSION, 41)
            case 129:
                self.has_train_data = True
                self._unless_withheld(Answer.TRAIN_DATA, 8)
            case 130:
                self._unless_withheld(Answer.SHUNTING, 28)
            case 132 if Answer.MA_REQUEST not in self.withheld:
                self._on_authority_request(received)
            case 146 if self._unacknowledged and self._unacknowledged[0] == received["T_TRAIN_REF"]:
                self._unacknowledged = None
            case 150 if Answer.END_OF_MISSION not in self.withheld:
                self.order_termination()
            case 156:
                self.in_session = False
                self._unless_withheld(Answer.TERMINATION, 39)

    def _on_authority_request(self, request: Message) -> None:
        after_start = request.get("Q_MARQSTREASON", _START_SELECTED) & _START_SELECTED
        if after_start and self.report and self.report.mode in (Mode.SB, Mode.PT, Mode.SR):
            self.send(2, {"Q_SCALE": 1, "D_SR": _NO_LIMIT})

    def _on_report(self, report: Report, before: Report | None) -> None:
        if before and before.mode is report.mode:
            return
        if report.mode is Mode.PT:
            self._unless_withheld(Answer.TRIP, 6)
        elif report.mode is Mode.SH and Answer.END_OF_MISSION not in self.withheld:
            self.order_termination()

    def _supervise(self, now_ms: int, front_m: float) -> None:
        """What the RBC of a line does by itself in each cycle of a session."""

    def _fill_silence(self, now_ms: int) -> None:
        waiting = self._unacknowledged
        if waiting and now_ms >= waiting[1] and Answer.REPETITION not in self.withheld:
            self._outbox.append(waiting[2])
        elif now_ms - self._last_sent_ms >= self.keep_alive_ms and not self.peer.infill_unit:
            self._unless_withheld(Answer.KEEP_ALIVE, 24)

    def _send_what_is_passed(self, front_m: float) -> None:
        for placed in list(self._placed):
            location_m, was_ahead, draft, given = placed
            if (front_m < location_m) != was_ahead:
                self._placed.remove(placed)
                self.send_message(draft, given)

    def _unless_withheld(self, answer: Answer, number: int, values: Mapping[str, int] = {}) -> None:
        if answer not in self.withheld:
            self.send(number, values)

    def _forget_train(self) -> None:
        self.in_session = self.has_train_data = False
        self.report = self._unacknowledged = None
        self.lrbg = UNKNOWN_LRBG

    def _stamped(self, now_ms: int, outgoing: _Outgoing) -> bytes:
        number, values, packets = outgoing
        self.last_stamp = max(now_ms // 10, self.last_stamp + 1)  # 3.16.3.3.2
        if values["M_ACK"] and "T_TRAIN" not in values:  # a repetition would need a new time stamp
            self._unacknowledged = self.last_stamp, now_ms + _ACKNOWLEDGEMENT_WAIT_MS, outgoing
        return encode(message(number, {"T_TRAIN": self.last_stamp, **values}, packets, self.layouts))


def _needs_no_session(report: Report, before: Report | None) -> bool:
    """In Stand By: after Sleeping (5.4.3.2 S0), or once the driver has left level 2 and 3 (5.10.3.15.3)."""
    if report.mode is not Mode.SB:
        return False
    if report.level in RADIO_LEVELS:
        return before is None or before.mode is not Mode.SB
    return before is not None and before.level in RADIO_LEVELS


def contact_details(peer: Peer) -> dict[str, int]:
    """The variables that name an RBC in packets 42 and 131."""
    phone = digits_to_raw("NID_RADIO", PHONE)
    return {"NID_C": peer.country, "NID_RBC": peer.number, "NID_RADIO": phone, "Q_SLEEPSESSION": 0}


def session_order(peer: Peer, *, establish: bool, direction: int = BOTH_DIRECTIONS) -> Packet:
    """An order to terminate holds for a sleeping engine too."""
    values = contact_details(peer) | {"Q_DIR": direction, "Q_RBC": establish, "Q_SLEEPSESSION": not establish}
    return track_packet(42, values)
