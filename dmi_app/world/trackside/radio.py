"""The radio network between the train and the RBCs and infill units: registration, calls and delay."""

from collections import deque
from collections.abc import Iterable

from dmi_app.world.faults import Fault
from dmi_app.world.trackside.rbc import Answer, Rbc
from obu_core.interfaces import (
    ANY_RBC,
    Connected,
    ConnectRequest,
    Disconnected,
    DisconnectRequest,
    Peer,
    RadioInput,
    RadioMessage,
    RadioOutput,
    Registered,
    RegisterRequest,
)

_FAULT_DELAY_MS = 10_000


class Radio:
    def __init__(self) -> None:
        self.delay_ms = 200  # each way
        self.setup_ms = 1000
        self.refusal_ms = 3000  # from the request until a call that gets no answer is given up
        self.registration_ms = 200
        self.rbcs: dict[Peer, Rbc] = {}
        self.faults: frozenset[Fault] = frozenset()
        self.reachable = True
        self._calls: dict[Peer, int] = {}  # when each call that is being set up was requested
        self._registration: tuple[int, int] | None = None  # when it is due, and the network
        # Each queue keeps its order even when the delay changes.
        self._to_train: deque[tuple[int, RadioInput]] = deque()
        self._to_track: deque[tuple[int, RadioMessage]] = deque()

    def exchange(self, now_ms: int, front_m: float, covered: bool) -> tuple[RadioInput, ...]:
        """Lets the trackside work for one cycle, and returns what reaches the train."""
        self.reachable = covered and not (self.faults and Fault.RADIO_LOST in self.faults)
        if self._calls:
            self._set_up_calls(now_ms, front_m)
        while self._to_track and self._to_track[0][0] <= now_ms:
            message = self._to_track.popleft()[1]
            self.rbcs[message.peer].receive(message.data)
        for rbc in self.rbcs.values():
            if rbc.connected and not self.reachable:
                self.drop(rbc.peer)
            if sent := rbc.transmit(now_ms, front_m):
                self._forward(now_ms, rbc, sent)
        arrived: tuple[RadioInput, ...] = ()
        if self._registration and self._registration[0] <= now_ms and self.reachable:
            arrived = (Registered(self._registration[1]),)
            self._registration = None
        while self._to_train and self._to_train[0][0] <= now_ms:
            arrived += (self._to_train.popleft()[1],)
        return arrived

    def take(self, now_ms: int, requests: Iterable[RadioOutput]) -> None:
        """Takes what the on-board sends."""
        for request in requests:
            match request:
                case RegisterRequest(network):
                    self._registration = now_ms + self.registration_ms, network
                case ConnectRequest(peer):
                    self._calls[peer] = now_ms
                case DisconnectRequest(peer):
                    self._calls.pop(peer, None)
                    self._hang_up(peer)
                    self._to_train.append((now_ms + self.delay_ms, Disconnected(peer)))
                case RadioMessage(peer) if peer in self.rbcs and self.rbcs[peer].connected:
                    self._to_track.append((now_ms + self._transit_ms(), request))

    def drop(self, peer: Peer) -> None:
        """The connection breaks, and what was on its way is lost."""
        if peer in self.rbcs and self.rbcs[peer].connected:
            self._hang_up(peer)
            self._to_track = deque(item for item in self._to_track if item[1].peer != peer)
            self._to_train.appendleft((0, Disconnected(peer)))

    def call_train(self, peer: Peer) -> None:
        """The trackside sets up a connection and opens a session (3.5.3.10)."""
        if self.reachable:
            self._connect(self.rbcs[peer])
            self.rbcs[peer].initiate_session()

    def switch_off(self) -> None:
        """The train's radios lose their power."""
        for rbc in self.rbcs.values():
            rbc.connected = False
        self._calls.clear()
        self._to_train.clear()
        self._registration = None

    def _set_up_calls(self, now_ms: int, front_m: float) -> None:
        for peer, requested_ms in list(self._calls.items()):
            if now_ms < requested_ms + self.setup_ms:
                continue
            rbc = self._called(peer, front_m)
            if rbc and self.reachable and Answer.CONNECTION not in rbc.withheld:
                del self._calls[peer]
                self._connect(rbc)
            elif now_ms >= requested_ms + self.refusal_ms:
                del self._calls[peer]
                self._to_train.append((now_ms, Disconnected(peer)))

    def _called(self, peer: Peer, front_m: float) -> Rbc | None:
        if peer == ANY_RBC:
            return next((rbc for rbc in self.rbcs.values() if rbc.answers_short_number(front_m)), None)
        return self.rbcs.get(peer)

    def _connect(self, rbc: Rbc) -> None:
        rbc.connected = True
        self._to_train.append((0, Connected(rbc.peer)))

    def _hang_up(self, peer: Peer) -> None:
        if peer in self.rbcs:
            self.rbcs[peer].connected = False
        self._to_train = deque(
            (due_ms, event)
            for due_ms, event in self._to_train
            if not (isinstance(event, RadioMessage | Connected) and event.peer == peer)
        )

    def _forward(self, now_ms: int, rbc: Rbc, sent: Iterable[bytes]) -> None:
        if not rbc.connected or Fault.SILENT_RBC in self.faults:
            return
        for data in sent:
            if Fault.RADIO_CORRUPTED in self.faults and len(data) > 1:
                data = bytes((data[0], data[1] ^ 0x10)) + data[2:]  # a bit of L_MESSAGE
            self._to_train.append((now_ms + self._transit_ms(), RadioMessage(rbc.peer, data)))

    def _transit_ms(self) -> int:
        return self.delay_ms + (_FAULT_DELAY_MS if Fault.RADIO_DELAYED in self.faults else 0)
