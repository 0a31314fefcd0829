"""What the overlay shows: what the on-board has been told, and what the line holds that has no sign."""

from collections.abc import Iterator
from itertools import pairwise
from math import isfinite

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.language import LANGUAGE
from dmi_app.lines.line import Feature, FeatureKind
from dmi_app.view.landscape import Stretches
from dmi_app.view.overlay import Meaning, Unseen
from dmi_app.words import _, joined
from dmi_app.world.limit_curves import Curves
from dmi_app.world.simulation import Simulation
from obu_core.inspection import Inspection
from obu_core.terms import KMH

_AHEAD_M, _LINKS_AHEAD_M = 3000, 1200
_SAME_PLACE_M = 150  # an announced border is that of the line, a little off by odometry and slack
_STEP_M, _STEPS = 25, 200  # at which the permitted speed is sampled
_APART_M = 1.0
_LEVEL_BORDER, _RBC_BORDER = _("Level border"), _("RBC border")
_BORDERS = {FeatureKind.LEVEL_BORDER: _LEVEL_BORDER, FeatureKind.RBC_BORDER: _RBC_BORDER}
_ANNOUNCED_BORDERS = {"Level transition": _LEVEL_BORDER, "RBC transition": _RBC_BORDER}


class UnseenAhead:
    def __init__(self, controller: Controller) -> None:
        self._controller = controller
        self._features: tuple[Feature, ...] = ()
        self._borders: Stretches[Feature] = Stretches(())
        self._curves: Curves | None = None
        self._permitted: list[tuple[float, float | None]] = []  # where, and in km/h

    def gather(self) -> tuple[Unseen, ...]:
        simulation, known = self._controller.simulation, self._controller.inspection
        front_m = simulation.train.front_m
        real = list(self._on_line(front_m - _AHEAD_M, front_m + _AHEAD_M))
        told = (it for it in _announced(simulation, known) if not any(_is_same(it, other) for other in real))
        links = _links(simulation, known, self._controller.subject.has_true_track)
        near = (it for it in (*real, *told) if it.start_m - _AHEAD_M < front_m < it.end_m + _AHEAD_M)
        found = (*_authority(simulation, known), *self._braking(simulation), *near, *links)
        return tuple(it._replace(language=LANGUAGE.code) for it in found)

    def _on_line(self, low_m: float, high_m: float) -> Iterator[Unseen]:
        if (features := self._controller.subject.features) is not self._features:
            self._features, self._borders = (
                features,
                Stretches([it for it in features if it.kind in _BORDERS]),
            )
        for kind, at_m, _end_m, label in self._borders.between(low_m, high_m):
            yield Unseen(Meaning.BORDER, at_m, at_m, _border_to(_BORDERS[kind], label))
        for start_m, end_m in self._controller.simulation.track.radio_holes:
            yield Unseen(Meaning.RADIO_HOLE, start_m, end_m, _("Radio hole"))

    def _braking(self, simulation: Simulation) -> Iterator[Unseen]:
        """Where a falling permitted speed meets the speed that the train has now."""
        curves, front_m = simulation.curves, simulation.core.location.estimated_m
        kmh = simulation.train.speed_mps * simulation.train.facing / KMH
        if curves is None or kmh <= 0:
            return
        if curves != self._curves or not 0 <= front_m - self._permitted[0][0] < _STEP_M * _STEPS - _AHEAD_M:
            locations_m = [front_m + step * _STEP_M for step in range(_STEPS)]
            self._curves = curves
            self._permitted = list(zip(locations_m, curves.speeds_at(locations_m)["P"], strict=True))
        ahead = self._permitted[int((front_m - self._permitted[0][0]) // _STEP_M) :]
        for (from_m, before), (_to_m, after) in pairwise(ahead):
            if before is None or before < kmh:
                return
            if (after or 0.0) < kmh:
                at_m = simulation.on_track_m(from_m + _STEP_M * (before - kmh) / (before - (after or 0.0)))
                if abs(at_m - simulation.train.front_m) < _AHEAD_M:
                    yield Unseen(Meaning.BRAKING, at_m, at_m, _("Braking must begin"))
                return


def _authority(simulation: Simulation, known: Inspection) -> Iterator[Unseen]:
    if not (authority := known.authority):
        return
    end_m = simulation.on_track_m(authority.end_m)
    supervised_m = simulation.on_track_m(authority.supervised_location_m)
    is_apart = abs(supervised_m - end_m) >= _APART_M
    if authority.end_speed_mps:
        label: str = _("LoA at $speed km/h", speed=f"{authority.end_speed_mps / KMH:.0f}")
    else:
        label = "EoA" if is_apart else _("EoA and SvL")
    yield Unseen(Meaning.END_OF_AUTHORITY, end_m, end_m, label)
    if is_apart and not authority.end_speed_mps and abs(end_m - simulation.train.front_m) < _AHEAD_M:
        yield Unseen(Meaning.SUPERVISED_LOCATION, supervised_m, supervised_m, "SvL")


def _border_to(border: str, beyond: str) -> str:
    return _("$border to $beyond", border=border, beyond=beyond)


def _announced(simulation: Simulation, known: Inspection) -> Iterator[Unseen]:
    for heading, name in _ANNOUNCED_BORDERS.items():
        for text, start_m, _end_m in known.stored.get(heading, ()):
            if start_m is not None and isfinite(start_m):
                at_m = simulation.on_track_m(start_m)
                label = _border_to(name, text[3:]) if text.startswith("to ") else joined((name, text))
                yield Unseen(Meaning.BORDER, at_m, at_m, label)
    for text, start_m, end_m in known.stored.get("Track conditions", ()):
        if text == "radio hole" and start_m is not None and end_m is not None:
            low_m, high_m = sorted(simulation.on_track_m(at_m) for at_m in (start_m, end_m))
            yield Unseen(Meaning.RADIO_HOLE, low_m, high_m, _("Announced radio hole"))


def _links(simulation: Simulation, known: Inspection, has_true_track: bool) -> Iterator[Unseen]:
    """Each window as wide as the confidence interval makes it now (3.4.4.4.3)."""
    estimated_m, min_safe_m, max_safe_m, *_rest = known.location
    for link in known.links:
        first_m, last_m = link.first_m - (max_safe_m - estimated_m), link.last_m + (estimated_m - min_safe_m)
        if first_m - estimated_m > _LINKS_AHEAD_M:
            return
        low_m, high_m = sorted(simulation.on_track_m(at_m) for at_m in (first_m, last_m))
        found = (passage.group.identity for passage in simulation.track.passed(low_m, high_m))
        name = (
            _("group $number", number="{}/{}".format(*link.group))
            if link.group
            else _("a repositioning group")
        )
        if not has_true_track or any(link.group in (None, identity) for identity in found):
            yield Unseen(Meaning.LINKING, low_m, high_m, _("Linking window of $group", group=name))
        else:
            yield Unseen(
                Meaning.MISSING_GROUP, low_m, high_m, _("Linking window: $group is missing", group=name)
            )


def _is_same(one: Unseen, other: Unseen) -> bool:
    is_alike = one.meaning is other.meaning and (
        one.meaning is not Meaning.BORDER or one.label == other.label
    )
    return is_alike and abs(one.start_m - other.start_m) < _SAME_PLACE_M
