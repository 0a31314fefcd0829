"""A movement authority with its sections and timers (3.8.1, 3.8.3), and how it is read from a packet."""

from dataclasses import replace
from math import inf
from typing import NamedTuple

from obu_core.data_classes import mutable
from obu_core.language import Record
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.track.information import Information
from obu_core.track.limits import Interval
from obu_core.track.values import Authority, Release

_RADIO_AUTHORITY = 15
_SPECIAL_RELEASE = {126: Release.CALCULATED, 127: Release.NATIONAL}


@mutable
class Section:
    start: Place
    end: Place
    expires_ms: float = inf
    timer_stop: Place = FAR_AHEAD


@mutable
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


@mutable
class MovementAuthority:
    sections: list[Section]
    end_speed_mps: float = 0.0
    end_speed_expires_ms: float = inf
    end_timer: Timer | None = None
    danger_point: Margin | None = None
    overlap: Margin | None = None
    overlap_timer: Timer | None = None

    @property
    def end(self) -> Place:
        return self.sections[-1].end

    @property
    def is_limit(self) -> bool:
        return self.end_speed_mps > 0

    @property
    def supervised_location(self) -> Place:
        """3.8.4.5. A limit of authority has none, so its own location stands in."""
        return self.end.plus(0.0) if self.is_limit else self.end_of_margin

    @property
    def end_of_margin(self) -> Place:
        """The end of the overlap, else the danger point, else the end itself."""
        margin = self.overlap or self.danger_point
        return self.end.plus(margin.beyond_end_m if margin else 0.0)

    def for_supervision(self, interval: Interval) -> Authority:
        margin = self.overlap or self.danger_point
        release = margin.release if margin and not self.is_limit else None
        svl_m = self.supervised_location.m
        return Authority(self.end.m, svl_m, self.end_speed_mps, release, interval.doubt_m(self.end))

    def cut_margins(self, location_m: float) -> None:
        """Neither danger point nor overlap reaches beyond the location any more."""
        longest_m = location_m - self.end.m
        self.danger_point, self.overlap = (
            margin and Margin(min(margin.beyond_end_m, longest_m), margin.release)
            for margin in (self.danger_point, self.overlap)
        )

    def ending_at(self, end: Place, margin: Margin | None) -> "MovementAuthority":
        """What is left when the end is withdrawn: no target speed, overlap or timers of the old end."""
        kept = [section for section in self.sections if section.start.m < end.m] or [Section(end, end)]
        last = kept[-1]
        end_section = Section(last.start, end, last.expires_ms, last.timer_stop)
        return MovementAuthority([*kept[:-1], end_section], danger_point=margin)

    def stopped_at(self, end: Place) -> "MovementAuthority":
        """After a conditional emergency stop. What is left of the End Section is still released in time."""
        rest, timer = self.ending_at(end, None), self.end_timer
        if timer is not None and len(rest.sections) == len(self.sections):
            before_end_m = timer.before_end_m - (self.end.m - end.m)
            if before_end_m >= 0 or timer.started_ms is not None:
                rest.end_timer = replace(timer, before_end_m=before_end_m)
        return rest


def read_authority(info: Information) -> MovementAuthority:
    """Packet 12 or 15, or the message that brings packet 15."""
    packet, origin = info.record if "V_LOA" in info.record else info.together[_RADIO_AUTHORITY], info.origin
    sections = []
    start = origin.place(0)
    lengths = [(row, "L_SECTION") for row in packet.rows("sections")] + [(packet, "L_ENDSECTION")]
    for row, length in lengths:
        section = Section(start, start.plus(row.distance_m(length)))
        if row["Q_SECTIONTIMER"]:  # 3.8.4.2.1
            section.expires_ms = origin.time_ms + row.quantity("T_SECTIONTIMER") * 1000
            section.timer_stop = start.plus(row.distance_m("D_SECTIONTIMERSTOPLOC"))
        sections.append(section)
        start = section.end
    authority = MovementAuthority(sections, packet.speed_mps("V_LOA"))
    if authority.is_limit:
        authority.end_speed_expires_ms = origin.time_ms + packet.quantity("T_LOA") * 1000
    if packet["Q_ENDTIMER"]:
        timeout_ms = packet.quantity("T_ENDTIMER") * 1000
        authority.end_timer = Timer(packet.distance_m("D_ENDTIMERSTARTLOC"), timeout_ms)
    if packet["Q_DANGERPOINT"]:
        authority.danger_point = Margin(packet.distance_m("D_DP"), _release(packet, "V_RELEASEDP"))
    if packet["Q_OVERLAP"]:
        authority.overlap = Margin(packet.distance_m("D_OL"), _release(packet, "V_RELEASEOL"))
        authority.overlap_timer = Timer(packet.distance_m("D_STARTOL"), packet.quantity("T_OL") * 1000)
    return authority


def _release(packet: Record, name: str) -> float | Release | None:
    return _SPECIAL_RELEASE.get(packet[name]) or packet.speed_mps(name) or None
