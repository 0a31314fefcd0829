"""Registering with the radio network (3.5.6). The mobile terminals are treated as one."""

from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information, Rejected
from obu_core.interfaces import Registered, RegisterRequest, Topic
from obu_core.language import raw_to_digits
from obu_core.part import Part
from obu_core.radio.session import Connection

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Network(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        networks = core.configuration.radio_networks
        self.identity = networks[0] if networks else 0  # 3.5.6.2, 3.5.6.3
        self.registered = False
        self.registering = False
        self._due = False

    def power_up(self) -> None:
        self.registered = False
        self._request()

    def order(self, info: Information) -> str:
        """Packet 45."""
        number = raw_to_digits("NID_MN", info.record["NID_MN"])
        if not number.isdigit():
            raise Rejected("it names no network", "3.5.6.5")
        self.select(int(number))
        return f"network {number}"

    def select(self, identity: int) -> None:
        if identity != self.identity or not self.registered:
            self.identity, self._due = identity, True
            self.update()

    def update(self) -> None:
        """3.5.6.5, 3.5.6.6: a terminal that is in use registers later."""
        if self._due:
            in_use = sum(s.connection is not Connection.DOWN or s.established for s in self.core.sessions.all)
            if in_use < self.core.configuration.radio_sessions:
                self._request()

    def take_answer(self, answer: Registered) -> None:
        if answer.network == self.identity:
            self.registered, self.registering = answer.success, False
            outcome = "Registered with" if answer.success else "Not registered with"
            self.core.explain(Topic.RADIO, f"{outcome} radio network {answer.network}", "3.5.6")

    def is_ready(self) -> bool:
        """Whether a new call may be made: a registration that is due comes first (5.15.3.2.5.2)."""
        return not self._due and not self.registering

    def require_registration(self) -> None:
        if not self.registered and not self.registering:
            raise Rejected("no mobile terminal is registered with a radio network", "3.5.6.7")

    def _request(self) -> None:
        self._due, self.registering = False, True
        self.core.radio_out.append(RegisterRequest(self.identity))
