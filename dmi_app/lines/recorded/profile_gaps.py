"""Closes the gaps that messages missing from a recording leave in its speed and gradient profiles.

An on-board refuses an MA across such a gap (3.7.2.3), and a live RBC would leave none (3.7.2.2).
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from dmi_app.world.trackside.balises import BaliseGroup
from dmi_app.world.trackside.track import Stretch
from obu_core.language import SCALE_M, Packet, Record, track_packet

_OVERLAP_M = 50  # so that odometry cannot open the gap again


class _Profile(NamedTuple):
    rows: str
    distance: str
    value: str
    leniency: Callable[[Record], float]


_PROFILES = {
    21: _Profile("gradients", "D_GRADIENT", "G_A", lambda row: row["G_A"] * (1 if row["Q_GDIR"] else -1)),
    27: _Profile("speeds", "D_STATIC", "V_STATIC", lambda row: row["V_STATIC"]),
}


class GapCloser:
    """Takes the packets of a run in the order of sending."""

    def __init__(self) -> None:
        self.gaps: list[Stretch] = []
        self._ends: dict[int, tuple[float, Record]] = {}  # by packet: where it ended, and its last element

    def closed(self, packet: Packet, lrbg: BaliseGroup) -> Packet:
        """The packet, led if need be by an element with the more restrictive value from either side."""
        profile = _PROFILES.get(packet.number)
        if profile is None or not applies(packet, lrbg.orientation):
            return packet
        rows, unit_m = packet.rows(profile.rows), SCALE_M[packet.scale]
        before = self._ends.pop(packet.number, None)
        if len(rows) > 1 and rows[-1].is_special(profile.value):
            end_m = lrbg.location_m + sum(row[profile.distance] for row in rows) * unit_m
            self._ends[packet.number] = end_m, rows[-2]
        start = rows[0][profile.distance]
        start_m = lrbg.location_m + start * unit_m
        if before is None or start == 0 or before[0] >= start_m or rows[0].is_special(profile.value):
            return packet
        self.gaps.append(Stretch(before[0], start_m))
        earlier = max(0, int((before[0] - _OVERLAP_M - lrbg.location_m) / unit_m))
        elements: list[dict[str, Any]] = [
            {**min(before[1], rows[0], key=profile.leniency).to_dict(), profile.distance: earlier},
            {**rows[0].to_dict(), profile.distance: start - earlier},
            *(row.to_dict() for row in rows[1:]),
        ]
        return track_packet(packet.number, {**packet.to_dict(), profile.rows: elements}, packet.version)


def applies(packet: Packet, orientation: int) -> bool:
    """Whether a packet that refers to a group of this orientation is valid for the direction of the run."""
    return packet.get("Q_DIR") != (0 if orientation > 0 else 1)
