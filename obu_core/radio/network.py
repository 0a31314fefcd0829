"""The mobile terminals: what leaves through them, and their registration with a network (3.5.6).

A request goes to every mobile terminal that is free, so it is made again when one that was in use comes free.
"""

from obu_core.interfaces import Peer, RadioOutput, Registered, RegisterRequest, Topic
from obu_core.position.origin import Rejected
from obu_core.situation.situation import Situation


class Network:
    def __init__(self, situation: Situation) -> None:
        self._situation = situation
        networks = situation.configuration.radio_networks
        self.identity = networks[0] if networks else 0  # 3.5.6.2, 3.5.6.3
        self.registered = False
        self.registering = False  # until the first terminal answers for this network; new calls wait
        self.ordered_ms = 0  # when a registration was last ordered
        self.left_behind: list[Peer] = []  # whose terminals are still on the former network
        self.outgoing: tuple[RadioOutput, ...] = ()

    @property
    def usable(self) -> bool:
        return self.registered or self.registering

    def transmit(self, output: RadioOutput) -> None:
        self.outgoing += (output,)

    def take_outgoing(self) -> tuple[RadioOutput, ...]:
        outgoing, self.outgoing = self.outgoing, ()
        return outgoing

    def power_up(self) -> None:
        self.registered = False
        self.select(self.identity, [])

    def select(self, identity: int, in_use: list[Peer]) -> None:
        """3.5.6.5"""
        if identity != self.identity or not self.registered:
            self.identity, self.registering, self.left_behind = identity, True, in_use
            if len(in_use) < self._situation.configuration.radio_sessions:
                self._order_registration()

    def follow(self, in_use: list[Peer]) -> None:
        """3.5.6.6, 5.15.2.2.7, 5.15.3.2.5.2"""
        still_in_use = [peer for peer in self.left_behind if peer in in_use]
        if still_in_use != self.left_behind:
            self.left_behind = still_in_use
            self._order_registration()

    def take_answer(self, answer: Registered) -> None:
        if answer.network == self.identity:
            self.registered, self.registering = answer.success, False
            outcome = "Registered with" if answer.success else "Not registered with"
            self._situation.explain(Topic.RADIO, f"{outcome} radio network {answer.network}", "3.5.6")

    def require_registration(self) -> None:
        if not self.usable:
            raise Rejected("no mobile terminal is registered with a radio network", "3.5.6.7")

    def _order_registration(self) -> None:
        self.ordered_ms = self._situation.now_ms
        self.transmit(RegisterRequest(self.identity))
