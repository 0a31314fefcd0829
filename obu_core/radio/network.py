"""Registering with the radio network (3.5.6).

A request goes to every mobile terminal that is free, so it is made again when one that was in use comes free.
"""

from typing import TYPE_CHECKING

from obu_core.interfaces import Peer, Registered, RegisterRequest, Topic
from obu_core.language import raw_to_digits
from obu_core.part import Part
from obu_core.position.origin import Rejected
from obu_core.track.information import Information

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Network(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        networks = core.situation.configuration.radio_networks
        self.identity = networks[0] if networks else 0  # 3.5.6.2, 3.5.6.3
        self.registered = False
        self.registering = False  # until the first terminal answers for this network; new calls wait
        self._left_behind: list[Peer] = []  # whose terminals are still on the former network

    def power_up(self) -> None:
        self.registered = False
        self.select(self.identity)

    def order(self, info: Information) -> str:
        """Packet 45."""
        number = raw_to_digits("NID_MN", info.record["NID_MN"])
        if not number.isdigit():
            raise Rejected("it names no network", "3.5.6.5")
        self.select(int(number))
        return f"network {number}"

    def select(self, identity: int) -> None:
        """3.5.6.5"""
        if identity != self.identity or not self.registered:
            self.identity, self.registering = identity, True
            self._left_behind = self.core.sessions.using_terminals()
            if len(self._left_behind) < self.core.situation.configuration.radio_sessions:
                self._request()

    def update(self) -> None:
        """3.5.6.6, 5.15.2.2.7, 5.15.3.2.5.2"""
        if self._left_behind:
            in_use = self.core.sessions.using_terminals()
            still_in_use = [peer for peer in self._left_behind if peer in in_use]
            if still_in_use != self._left_behind:
                self._left_behind = still_in_use
                self._request()

    def take_answer(self, answer: Registered) -> None:
        if answer.network == self.identity:
            self.registered, self.registering = answer.success, False
            outcome = "Registered with" if answer.success else "Not registered with"
            self.core.situation.explain(Topic.RADIO, f"{outcome} radio network {answer.network}", "3.5.6")

    def require_registration(self) -> None:
        if not self.registered and not self.registering:
            raise Rejected("no mobile terminal is registered with a radio network", "3.5.6.7")

    def _request(self) -> None:
        self.core.radio_out.append(RegisterRequest(self.identity))
