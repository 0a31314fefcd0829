"""What is due in the sections of the line: the equipment, the horn, and where not to stop."""

from collections.abc import Iterator
from math import inf

from dmi_app.scenario.steps.derived import is_braking
from dmi_app.training.rules.glance import Breach, Glance
from dmi_app.training.rules.table import Key
from dmi_app.words import _, km
from dmi_app.world.driver.track_conditions import Protection
from dmi_app.world.signaller.instructions import Order
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.scenery import CrossingState, Zone, ZoneKind
from dmi_app.world.train.equipment import Device

_HORN_WITHIN_M = 500.0  # before the place
_SURELY_INSIDE_M = 50.0  # the on-board counts from the ends of its confidence interval
_STRANDED_KMH = 10  # for a slower train a section is made live
_MAY_DRAW_UP_MS = 30_000
_IN_THE_WAY_M = 200.0
_UNPREPARED = {
    Device.PANTOGRAPH: Breach(Key.PANTOGRAPH, _("The pantograph was raised where it had to be down.")),
    Device.MAIN_SWITCH: Breach(Key.MAIN_SWITCH, _("The main switch was closed where it had to be open.")),
    Device.AIR_INTAKE: Breach(Key.AIR_INTAKE, _("The air intakes were open where they had to be closed.")),
}
_DEVICES = {
    ZoneKind.LOWER_PANTOGRAPH: Device.PANTOGRAPH,
    ZoneKind.NEUTRAL_SECTION: Device.MAIN_SWITCH,
    ZoneKind.AIR_TIGHTNESS: Device.AIR_INTAKE,
}


def _sections(simulation: Simulation) -> list[Zone]:
    """As they lie on the track; of a kind that does not, as the train was told."""
    zones, front_m = list(simulation.track.scenery.zones), simulation.train.front_m
    laid = {zone.kind for zone in zones}
    return zones + [
        Zone(front_m + to_start_m + _SURELY_INSIDE_M, front_m + to_end_m - _SURELY_INSIDE_M, ZoneKind(kind))
        for kind, to_start_m, to_end_m, _rest in simulation.outputs.track_conditions
        if kind in (*_DEVICES, ZoneKind.NON_STOPPING) and kind not in laid and simulation.train.facing > 0
    ]


class Equipment:
    def __init__(self, simulation: Simulation) -> None:
        self._protection: Protection | None = simulation.condition_work.protection

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, equipment = now.simulation, now.simulation.train.equipment
        if (protection := simulation.condition_work.protection) is not self._protection and protection:
            self._protection = protection
            yield _UNPREPARED[protection.device]
        if not now.speed_kmh:
            return
        is_live = now.speed_kmh < _STRANDED_KMH or simulation.condition_work.section_is_live
        due = [_DEVICES.get(it.kind) for it in _sections(simulation) if it.start_m <= now.front_m <= it.end_m]
        due += [
            it.instruction.device
            for it in simulation.signaller.holding(Order.POWER)
            if it.stretch[0] <= now.front_m
        ]
        for device in filter(None, due):
            is_spared = device is Device.MAIN_SWITCH and not equipment.pantograph
            is_spared |= is_live and device is not Device.AIR_INTAKE
            if getattr(equipment, device) and not is_spared:
                yield _UNPREPARED[device]


class Horn:
    def __init__(self) -> None:
        self._sounded_m = -inf
        self._asked_m: float | None = None  # where the symbol came

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, scenery = now.simulation, now.simulation.track.scenery
        if simulation.train.equipment.horn:
            self._sounded_m = now.front_m
        zones = [it for it in scenery.zones if it.kind is ZoneKind.SOUND_HORN]
        due_m = [it.start_m for it in zones if now.has_passed(it.end_m)]
        if now.before.holding(Order.PASS_CROSSING):
            crossings = (it for it in scenery.crossings if it.state is not CrossingState.CLOSED)
            due_m += [it.start_m for it in crossings if now.has_passed(it.start_m)]
        if "TC35" in simulation.display.symbols.track_conditions:
            self._asked_m = now.front_m if self._asked_m is None else self._asked_m
        elif self._asked_m is not None:
            due_m += [self._asked_m] * (not zones and bool(now.speed_kmh))
            self._asked_m = None
        for at_m in due_m:
            if self._sounded_m < at_m - _HORN_WITHIN_M:
                yield Breach(Key.HORN, _("You did not sound the horn at $place.", place=km(at_m)))


class Stands:
    def __init__(self) -> None:
        self._unsafe_ms: int | None = None  # since when it stands in a tunnel, outside a safe area

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation = now.simulation
        if now.speed_kmh:
            self._unsafe_ms = None
        elif now.has_stopped and not _had_to_stop(now):
            train, sections = simulation.train, _sections(simulation)
            low_m, high_m = sorted((train.front_m, train.front_m - train.facing * train.length_m))
            under = [it for it in sections if it.start_m < high_m and low_m < it.end_m]
            if any(it.kind is ZoneKind.NON_STOPPING for it in under):
                yield Breach(Key.NON_STOPPING, _("You stopped in a non-stopping area."))
            for tunnel in simulation.track.scenery.tunnels:
                areas = [
                    it
                    for it in sections
                    if it.kind is ZoneKind.TUNNEL_STOPPING and tunnel.start_m <= it.start_m < tunnel.end_m
                ]
                is_safe = any(it.start_m <= low_m and high_m <= it.end_m for it in areas)
                if areas and tunnel.start_m < high_m and low_m < tunnel.end_m and not is_safe:
                    self._unsafe_ms = simulation.now_ms
        elif self._unsafe_ms is not None and simulation.now_ms - self._unsafe_ms >= _MAY_DRAW_UP_MS:
            self._unsafe_ms = None
            yield Breach(Key.SAFE_AREA, _("You stood in the tunnel, and not wholly in its safe area."))


def _had_to_stop(now: Glance) -> bool:
    simulation, situation = now.simulation, now.simulation.situation
    is_blocked = not situation.is_free_up_to(now.front_m + _IN_THE_WAY_M)
    is_stopped = is_braking(simulation) or now.before.display.symbols.brake is not None
    return is_stopped or is_blocked or situation.is_at_an_end or simulation.collision is not None
