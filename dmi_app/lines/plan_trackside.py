"""Builds the trackside of a plan: gradients, balises, loops, signals, radio holes and RBCs."""

from collections.abc import Iterable, Mapping

from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.flaws.train_flaws import train_flaws
from dmi_app.lines.line import Feature, FeatureKind, Line, national_system_name
from dmi_app.lines.plan import Flaw, Plan, value_at
from dmi_app.lines.scenery.from_plan import scenery_of_plan
from dmi_app.lines.signalling.interlocking import Interlocking
from dmi_app.lines.signalling.line_rbc import LineRbc
from dmi_app.storage.warnings import warn
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import ZONE_KINDS
from dmi_app.world.trackside.track import Stretch
from obu_core.data_classes import frozen


@frozen
class GeneratedTrackside:
    layout: Layout
    source: str
    places: Mapping[tuple[str, int | None], str]  # in the file, by key and the location of the entry

    def report(self, flaws: Iterable[Flaw]) -> None:
        """Warns once of each entry of the file, with the first cause: the others tend to follow from it."""
        causes: dict[tuple[str, int | None], str] = {}
        for flaw in flaws:
            causes.setdefault(flaw[:2], flaw.cause)
        for (key, location_m), cause in causes.items():
            place = self.places.get((key, location_m)) or self.places.get((key, None), self.source)
            warn(place, f"{key}: {cause}")

    def install(self, simulation: Simulation) -> None:
        plan, track, vehicle = self.layout.plan, simulation.track, simulation.train.vehicle
        self.report(train_flaws(self.layout, vehicle))
        track.set_gradients(plan.gradients)
        track.set_scenery(scenery_of_plan(plan))
        track.weather = plan.weather
        for hole in plan.radio_holes:
            track.add_radio_hole(Stretch(hole.start_m, hole.end_m))
        simulation.signalling = interlocking = Interlocking(self.layout, track, vehicle)
        for _, peer in plan.rbcs:
            simulation.radio.rbcs[peer] = LineRbc(peer, interlocking, simulation.radio)


def line_of(plan: Plan, trackside: GeneratedTrackside, title: str, summary: str, vehicle: str) -> Line:
    level, system = value_at(plan.levels, plan.start_m)
    rbc = value_at(plan.rbcs, plan.start_m) if plan.rbcs else None
    briefing = AnswerDmi(level, national_system_name(system), rbc)
    systems = tuple(area.national_system for _, area in plan.levels if area.national_system is not None)
    ends_m, features = (plan.start_m, plan.length_m), _features(plan)
    return Line(title, summary, *ends_m, vehicle, briefing, features, systems, trackside, plan.last_stop_m)


def _features(plan: Plan) -> tuple[Feature, ...]:
    features = [
        *(Feature(FeatureKind.SIGNAL, at_m, at_m, name) for at_m, name, *_ in plan.signals),
        *(Feature(FeatureKind.LEVEL_BORDER, at_m, at_m, area.level.value) for at_m, area in plan.levels[1:]),
        *(Feature(FeatureKind.RBC_BORDER, at_m, at_m, str(peer)) for at_m, peer in plan.rbcs[1:]),
        *(Feature(FeatureKind.RADIO_HOLE, *hole[:2], "radio hole") for hole in plan.radio_holes),
        *(Feature(FeatureKind.STATION, *station) for station in plan.stations),
        *(Feature(FeatureKind.CONDITION, *area[:2], ZONE_KINDS[area.kind].value) for area in plan.conditions),
        *(Feature(FeatureKind.MODE_AREA, *area[:2], area.mode.value) for area in plan.areas),
    ]
    return tuple(sorted(features, key=lambda feature: feature.start_m))
