"""The track description: static and axle load speeds, gradients, braking distances, adhesion (3.11)."""

from collections.abc import Iterable, Iterator
from math import inf
from typing import Any

from obu_core.inspection import Entry
from obu_core.language import Record
from obu_core.phrases import kmh, metres
from obu_core.position.origin import Origin
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.position.train_position import TrainPosition
from obu_core.track.information import Information
from obu_core.track.limits import Interval, Limit
from obu_core.track.profile import Profile, Stretch, areas, locate, replaced_from
from obu_core.track.values import Area, Gradient
from obu_core.train import TrainData

_SPEEDS, _GRADIENTS = 27, 21
_BY_CANT, _REPLACES_CANT = 0, 1  # Q_DIFF: a cant deficiency, and a category that replaces its speed


class TrackDescription:
    def __init__(self, position: TrainPosition) -> None:
        self._position = position
        self.speeds: Profile[Record] = Profile()
        self.gradients: Profile[int] = Profile()
        self.axle_loads: Profile[Record] = Profile()
        self.braking_distances: Profile[Record] = Profile()
        self.adhesion: Profile[Record] = Profile()
        self._with_authority = self.speeds, self.gradients, self.axle_loads, self.braking_distances

    def store_speeds(self, info: Information) -> str:
        self.speeds.replace_from(*_read_speeds(info.record, info.origin))
        return self._reach(self.speeds)

    def store_gradients(self, info: Information) -> str:
        self.gradients.replace_from(*_read_gradients(info.record, info.origin))
        return self._reach(self.gradients)

    def store_axle_loads(self, info: Information) -> str:
        new = areas(info.record.rows("restrictions"), info.origin, "D_AXLELOAD", "L_AXLELOAD")
        self.axle_loads.replace_from(replaced_from(info, new), new)
        return f"{len(new)} restriction(s)"

    def store_braking_distances(self, info: Information) -> str:
        new = areas(info.record.rows("restrictions"), info.origin, "D_PBDSR", "L_PBDSR")
        self.braking_distances.replace_from(replaced_from(info, new), new)
        return ", ".join(metres(stretch.value.distance_m("D_PBD")) for stretch in new) or "no restriction"

    def store_adhesion(self, info: Information) -> str:
        (new,) = areas([info.record], info.origin, "D_ADHESION", "L_ADHESION")
        slippery = info.record["M_ADHESION"] == 0
        self.adhesion.replace_from(new.start, [new] if slippery else [])
        return f"{'slippery' if slippery else 'normal'} rail from {self._position.ahead(new.start_m)}"

    def known_until(self, location_m: float) -> float:
        """How far both speeds and gradients are known from there."""
        return min(self.speeds.known_until(location_m), self.gradients.known_until(location_m))

    def known_with(self, info: Information, location_m: float) -> float:
        """The same, with the profiles that came together with an MA (3.7.2.3)."""
        speeds, gradients = Profile(self.speeds), Profile(self.gradients)
        if _SPEEDS in info.together:
            speeds.replace_from(*_read_speeds(info.together[_SPEEDS], info.origin))
        if _GRADIENTS in info.together:
            gradients.replace_from(*_read_gradients(info.together[_GRADIENTS], info.origin))
        return min(speeds.known_until(location_m), gradients.known_until(location_m))

    def cut(self, place: Place) -> None:
        for profile in self._with_authority:
            profile.cut(place)

    def forget_before(self, location_m: float) -> None:
        for profile in (*self._with_authority, self.adhesion):
            profile.forget_before(location_m)

    def forget_in_rear_of(self, location_m: float) -> None:
        """3.18.3.8"""
        self.speeds.start_at(location_m)
        self.gradients.start_at(location_m)

    def limits(self, train: TrainData) -> Iterator[Limit]:
        for start, end, row in self.speeds:
            yield Limit(start, end, _static_speed(row, train), "static speed profile", not row["Q_FRONT"])
        for start, end, row in self.axle_loads:
            speed_mps = _axle_load_speed(row, train)
            if speed_mps < inf:
                yield Limit(start, end, speed_mps, "axle load speed profile", not row["Q_FRONT"])

    def slopes(self, interval: Interval | None = None) -> tuple[Gradient, ...]:
        """With an interval they keep their distance to the targets of the emergency brake."""
        slopes, last_end_m = [], -inf
        for start, end, slope in self.gradients:
            start_m = interval.for_max_m(start) if interval else start.m
            end_m = interval.for_max_m(end) if interval else end.m
            if start_m <= end_m >= last_end_m:
                slopes.append(Gradient(last_end_m if last_end_m > start_m else start_m, end_m, slope))
                last_end_m = end_m
        return tuple(slopes)

    def slippery_areas(self, interval: Interval) -> tuple[Area, ...]:
        return tuple(Area(interval.for_max_m(s.start), interval.for_min_m(s.end)) for s in self.adhesion)

    def is_slippery_under_train(self) -> bool:
        position = self._position
        return any(
            start.for_max_m <= position.max_front_m and position.min_rear_m <= end.for_min_m
            for start, end, _ in self.adhesion
        )

    def entries(self, limits: Iterable[Limit]) -> dict[str, list[Entry]]:
        found: dict[str, list[Entry]] = {}
        for start, end, speed_mps, source, _, _ in limits:
            found.setdefault(source.capitalize(), []).append(Entry(kmh(speed_mps), start.m, end.m))
        found["Gradients"] = [Entry(f"{g.per_mille:+.0f} ‰", g.start_m, g.end_m) for g in self.slopes()]
        found["Adhesion"] = [Entry("slippery rail", area.start_m, area.end_m) for area in self.adhesion]
        return found

    def _reach(self, profile: Profile[Any]) -> str:
        if not profile:
            return "empty"
        end_m = profile.stretches[-1].end_m
        return "it has no end" if end_m == inf else f"it ends {self._position.ahead(end_m)}"


def per_mille(row: Record, name: str) -> int:
    return row[name] if row["Q_GDIR"] else -row[name]


def _read_speeds(packet: Record, origin: Origin) -> tuple[Place, list[Stretch[Record]]]:
    return _continuous(list(locate(packet.rows("speeds"), origin, "D_STATIC")), "V_STATIC")


def _read_gradients(packet: Record, origin: Origin) -> tuple[Place, list[Stretch[int]]]:
    first, stretches = _continuous(list(locate(packet.rows("gradients"), origin, "D_GRADIENT")), "G_A")
    return first, [Stretch(start, end, per_mille(row, "G_A")) for start, end, row in stretches]


def _continuous(points: list[tuple[Place, Record]], value: str) -> tuple[Place, list[Stretch[Record]]]:
    """3.6.3.2.2: the last value holds for ever, unless it is the one that ends the profile."""
    ends = [*(place for place, _ in points[1:]), FAR_AHEAD]
    return points[0][0], [
        Stretch(start, end, row)
        for (start, row), end in zip(points, ends, strict=True)
        if not row.is_special(value)
    ]


def _static_speed(row: Record, train: TrainData) -> float:
    """3.11.3.2.3, 3.11.3.2.6"""
    if not (categories := row.rows("categories")):
        return row.speed_mps("V_STATIC")
    by_cant = [c for c in categories if c["Q_DIFF"] == _BY_CANT and c["NC_CDDIFF"] <= train.nc_cdtrain]
    others = [c for c in categories if c["Q_DIFF"] != _BY_CANT and train.nc_train >> c["NC_DIFF"] & 1]
    speeds = [category.speed_mps("V_DIFF") for category in others]
    if all(category["Q_DIFF"] != _REPLACES_CANT for category in others):
        best = max(by_cant, key=lambda category: category["NC_CDDIFF"], default=None)
        speeds.append(row.speed_mps("V_STATIC") if best is None else best.speed_mps("V_DIFF"))
    return min(speeds)


def _axle_load_speed(row: Record, train: TrainData) -> float:
    """3.11.4.3"""
    concerned = (c for c in row.rows("categories") if c["M_AXLELOADCAT"] <= train.axle_load_category)
    return min((category.speed_mps("V_AXLELOAD") for category in concerned), default=inf)
