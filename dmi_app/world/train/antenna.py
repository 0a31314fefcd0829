"""What the train's antenna picks up from balises and loops."""

from dmi_app.world.faults import Fault
from dmi_app.world.trackside.balises import BaliseGroup, Loop
from dmi_app.world.trackside.track import Passage
from obu_core.interfaces import BaliseTelegram, Event, LoopMessage, Odometry

_LOOP_REPEAT_MS = 10_000
_INJECTED_SPACING_M = 0.01  # enough to tell the direction of passing


class Antenna:
    def __init__(self) -> None:
        self.faults: frozenset[Fault] = frozenset()
        self._loop: Loop | None = None
        self._loop_due_ms = 0

    def read_balises(
        self, passages: list[Passage], from_m: float, to_m: float, before: Odometry, after: Odometry
    ) -> tuple[Event, ...]:
        """Each telegram carries the odometry of its own moment within the cycle."""
        if Fault.MISSED_GROUP in self.faults:
            return ()
        telegrams: list[Event] = []
        for location_m, group, number in passages:
            if number == 0 and Fault.MISSED_BALISE in self.faults:
                continue
            share = (location_m - from_m) / (to_m - from_m)
            data = b"" if Fault.CORRUPTED_BALISE in self.faults else group.balises[number].data
            position_m = before.position_m + share * (after.position_m - before.position_m)
            doubt_m = before.doubt_m + share * (after.doubt_m - before.doubt_m)
            telegrams.append(BaliseTelegram(data, position_m, doubt_m))
        return tuple(telegrams)

    def read_loop(self, now_ms: int, loop: Loop | None) -> tuple[Event, ...]:
        """A loop sends all the time. Its message is handed on when it is new, and then now and again."""
        is_new, self._loop = loop != self._loop, loop
        if loop and (is_new or now_ms >= self._loop_due_ms):
            self._loop_due_ms = now_ms + _LOOP_REPEAT_MS
            return (LoopMessage(loop.data),)
        return ()


def read_at_once(group: BaliseGroup, odometry: Odometry, way: int) -> tuple[Event, ...]:
    """The telegrams of a group that the antenna has just passed, going `way` along the track."""
    balises = group.balises if group.orientation > 0 else group.balises[::-1]
    return tuple(
        BaliseTelegram(balise.data, odometry.position_m + way * index * _INJECTED_SPACING_M, odometry.doubt_m)
        for index, balise in enumerate(balises, 1 - len(balises))
    )
