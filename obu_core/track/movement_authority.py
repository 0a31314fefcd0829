"""A movement authority with its sections and timers (3.8.1, 3.8.3), and how it is read from a packet."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from obu_core.acceptance.information import Origin
from obu_core.language import Record
from obu_core.supervision.values import Authority, Release

_SPECIAL_RELEASE = {126: Release.CALCULATED, 127: Release.NATIONAL}


@dataclass
class Section:
    start_m: float
    end_m: float
    expires_ms: float = inf
    timer_stop_m: float = inf


@dataclass
class Timer:
    """The End Section timer or the Overlap timer."""

    before_end_m: float  # where it starts
    timeout_ms: float
    started_ms: float | None = None

    @property
    def expires_ms(self) -> float:
        return inf if self.started_ms is None else self.started_ms + self.timeout_ms


class Margin(NamedTuple):
    """A danger point or an overlap."""

    beyond_end_m: float
    release: float | Release | None


@dataclass
class MovementAuthority:
    sections: list[Section]
    end_speed_mps: float = 0.0
    end_speed_expires_ms: float = inf
    end_timer: Timer | None = None
    danger_point: Margin | None = None
    overlap: Margin | None = None
    overlap_timer: Timer | None = None

    @property
    def end_m(self) -> float:
        return self.sections[-1].end_m

    @property
    def is_limit(self) -> bool:
        return self.end_speed_mps > 0

    @property
    def supervised_location_m(self) -> float:
        """3.8.4.5. A limit of authority has none, so its own location stands in."""
        margin = self.overlap or self.danger_point
        return self.end_m + (margin.beyond_end_m if margin and not self.is_limit else 0.0)

    def for_supervision(self) -> Authority:
        margin = self.overlap or self.danger_point
        release = margin.release if margin and not self.is_limit else None
        return Authority(self.end_m, self.supervised_location_m, self.end_speed_mps, release)

    def cut_margins(self, location_m: float) -> None:
        """Neither danger point nor overlap reaches beyond the location any more."""
        longest_m = location_m - self.end_m
        self.danger_point, self.overlap = (
            margin and Margin(min(margin.beyond_end_m, longest_m), margin.release)
            for margin in (self.danger_point, self.overlap)
        )

    def ending_at(self, end_m: float, margin: Margin | None) -> "MovementAuthority":
        """What is left when the end is withdrawn: no target speed, overlap or timers of the old end."""
        kept = [section for section in self.sections if section.start_m < end_m] or [Section(end_m, end_m)]
        last = kept[-1]
        end_section = Section(last.start_m, end_m, last.expires_ms, last.timer_stop_m)
        return MovementAuthority([*kept[:-1], end_section], danger_point=margin)


def read_authority(packet: Record, origin: Origin) -> MovementAuthority:
    """Packet 12 or 15."""
    sections = []
    start_m = origin.at(0)
    lengths = [(row, "L_SECTION") for row in packet.rows("sections")] + [(packet, "L_ENDSECTION")]
    for row, length in lengths:
        section = Section(start_m, start_m + row.distance_m(length))
        if row["Q_SECTIONTIMER"]:  # 3.8.4.2.1
            section.expires_ms = origin.time_ms + row.quantity("T_SECTIONTIMER") * 1000
            section.timer_stop_m = start_m + row.distance_m("D_SECTIONTIMERSTOPLOC")
        sections.append(section)
        start_m = section.end_m
    authority = MovementAuthority(sections, packet.speed_mps("V_LOA"))
    if authority.is_limit:
        authority.end_speed_expires_ms = origin.time_ms + packet.quantity("T_LOA") * 1000
    if packet["Q_ENDTIMER"]:
        authority.end_timer = Timer(
            packet.distance_m("D_ENDTIMERSTARTLOC"), packet.quantity("T_ENDTIMER") * 1000
        )
    if packet["Q_DANGERPOINT"]:
        authority.danger_point = Margin(packet.distance_m("D_DP"), _release(packet, "V_RELEASEDP"))
    if packet["Q_OVERLAP"]:
        authority.overlap = Margin(packet.distance_m("D_OL"), _release(packet, "V_RELEASEOL"))
        authority.overlap_timer = Timer(packet.distance_m("D_STARTOL"), packet.quantity("T_OL") * 1000)
    return authority


def _release(packet: Record, name: str) -> float | Release | None:
    return _SPECIAL_RELEASE.get(packet[name]) or packet.speed_mps(name) or None
