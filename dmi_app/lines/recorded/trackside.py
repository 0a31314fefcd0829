"""A line given as the balise groups and RBC messages of a recorded run."""

from collections import deque
from typing import NamedTuple

from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.balises import BaliseGroup
from dmi_app.world.trackside.rbc import Rbc
from dmi_app.world.trackside.scenery import Scenery
from obu_core.data_classes import frozen
from obu_core.interfaces import Peer
from obu_core.language import UNKNOWN_LRBG, decode_radio

# These answer the train, so they are sent when it asks and not where the recorded train happened to be.
ANSWERS = frozenset({6, 8, 27, 28, 32, 38, 39, 40, 41, 43})
_REPORT_WAIT_M = 100  # how long a message waits for the train to report the LRBG that it refers to


class RecordedMessage(NamedTuple):
    trigger_m: float
    lrbg: int
    data: bytes


class RecordedRbc(Rbc):
    """Plays the messages that are due, once the session allows them. RBCs of one line share the queue."""

    def __init__(self, peer: Peer, version: int, messages: deque[RecordedMessage]) -> None:
        super().__init__(peer, version)
        self._messages = messages
        self._reported = {UNKNOWN_LRBG}

    def receive(self, data: bytes) -> None:
        super().receive(data)
        self._reported.add(self.lrbg)

    def _supervise(self, now_ms: int, front_m: float) -> None:
        messages = self._messages
        while messages and messages[0].trigger_m <= front_m and self.has_train_data:
            if messages[0].lrbg not in self._reported and front_m < messages[0].trigger_m + _REPORT_WAIT_M:
                break
            self.send_message(decode_radio(messages.popleft().data, self.layouts))


@frozen
class RecordedTrackside:
    groups: tuple[BaliseGroup, ...]
    rbcs: tuple[Peer, ...]
    version: int
    messages: tuple[RecordedMessage, ...]  # in rising order
    t_nvcontact_s: int  # the shortest on the line
    scenery: Scenery

    def install(self, simulation: Simulation) -> None:
        for group in self.groups:
            simulation.track.place(group)
        simulation.track.set_scenery(self.scenery)
        messages = deque(self.messages)
        for peer in self.rbcs:
            simulation.radio.rbcs[peer] = rbc = RecordedRbc(peer, self.version, messages)
            rbc.heed_contact_time(self.t_nvcontact_s)
