"""Takes the second on-board to the moment at which the run is, forwards or back."""

import pickle
import zlib
from collections.abc import Callable, Iterator

from dmi_app.world.twin import Given, Twin
from obu_core.configuration import Configuration

SNAPSHOT_MS = 5_000  # a rewind plays at most this much again


class TwinRun:
    def __init__(self, first: Configuration, cycles_after: Callable[[int], Iterator[Given]]) -> None:
        self.twin = Twin(first)
        self._cycles_after = cycles_after
        self._cycles = cycles_after(0)
        self._snapshots: list[bytes] = []  # one for each SNAPSHOT_MS, from 0 on
        self._keep()

    def go_towards(self, time_ms: int, most_cycles: int) -> bool:
        """Whether it has arrived."""
        nearest = min(time_ms // SNAPSHOT_MS, len(self._snapshots) - 1)
        if not nearest * SNAPSHOT_MS <= self.twin.now_ms <= time_ms:
            self.twin = pickle.loads(zlib.decompress(self._snapshots[nearest]))
            self._cycles = self._cycles_after(self.twin.now_ms)
        for _ in range(most_cycles):
            if self.twin.now_ms == time_ms:
                break
            self.twin.step(next(self._cycles))
            if self.twin.now_ms == len(self._snapshots) * SNAPSHOT_MS:
                self._keep()
        return self.twin.now_ms == time_ms

    def forget_after(self, time_ms: int) -> None:
        """The run takes another course from there."""
        del self._snapshots[time_ms // SNAPSHOT_MS + 1 :]
        self.go_towards(time_ms, 0)

    def _keep(self) -> None:
        self._snapshots.append(zlib.compress(pickle.dumps(self.twin, pickle.HIGHEST_PROTOCOL), 1))
