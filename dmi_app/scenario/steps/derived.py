"""Values that take some working out from the display or the inspection."""

from functools import lru_cache
from itertools import compress
from typing import Any

from dmi_app.world.simulation import Simulation
from obu_core.controls import Button, Field, WindowId
from obu_core.inspection import Inspection
from obu_core.interfaces import Enter
from obu_core.onboard import Onboard
from obu_core.screen import Display, Shown, Symbols
from obu_core.terms import KMH

OBJECTS = (*Shown._fields, "planning", "dial", "track_ahead_free", "lssma", "geographical_position")
MENUS = (WindowId.MAIN, WindowId.OVERRIDE, WindowId.DATA_VIEW, WindowId.SPECIAL, WindowId.SETTINGS)
_DEFAULT_WINDOW_BUTTONS = tuple(Button[menu.name] for menu in MENUS)
_AREA_BUTTONS = (
    Button.ACKNOWLEDGE, Button.TRACK_AHEAD_FREE, Button.TOGGLE_LIMITS, Button.TOGGLE_GEOGRAPHICAL_POSITION,
    Button.TOGGLE_TUNNEL,
)  # fmt: skip
_SCROLL_BUTTONS = (Button.SCROLL_UP, Button.SCROLL_DOWN)

SHEET = {  # the Train Data that a driver enters (Appendix A 6.4.1)
    Field.TRAIN_CATEGORY: "category",
    Field.LENGTH: "length_m",
    Field.BRAKE_PERCENTAGE: "brake_percentage",
    Field.MAX_SPEED: "max_speed_mps",
    Field.AXLE_LOAD: "axle_load_category",
    Field.AIRTIGHT: "airtight",
    Field.LOADING_GAUGE: "loading_gauge",
}

shown_symbols = lru_cache(Symbols.ids)  # a watch asks in every cycle


def enabled_buttons(display: Display) -> list[Button]:
    """All that the driver can press now."""
    if not display.lit:
        return []
    window = display.window
    buttons = [b for b, enabled in window.buttons if enabled] if window else _DEFAULT_WINDOW_BUTTONS
    has_place, free = display.geographical_position_m is not None, display.track_ahead_free and not window
    sensitive = display.acknowledgement, free, display.limits_toggle, has_place, display.symbols.tunnel
    return [*buttons, *compress(_AREA_BUTTONS, sensitive), *(_SCROLL_BUTTONS if display.texts else ())]


def takes_entry(display: Display, entry: Enter) -> bool:
    window = display.window
    offered = [field.field for field in window.fields] if window and not window.waiting else []
    return bool(offered) and all(field in offered for field, _ in entry.values)


def is_braking(simulation: Simulation) -> bool:
    commands = simulation.outputs.commands
    return commands.service_brake or commands.emergency_brake


def inspection(simulation: Simulation) -> Inspection:
    return _inspection(simulation.core, simulation.now_ms)


@lru_cache(maxsize=1)  # each condition asks, and asks again to put it into words
def _inspection(core: Onboard, _: int) -> Inspection:
    return core.inspect()


def unlike_the_sheet(simulation: Simulation) -> list[Field] | None:
    """None without valid Train Data."""
    entered, sheet = inspection(simulation).train, simulation.train.sheet
    if entered is None:
        return None
    return [
        field
        for field, name in SHEET.items()
        if _figure(getattr(entered, name)) != _figure(getattr(sheet, name))
    ]


def _figure(value: object) -> object:
    return round(value, 2) if isinstance(value, float) else value


def limit(name: str, simulation: Simulation) -> Any:
    return getattr(simulation.outputs.display.limits, name, None)


def shown_objects(simulation: Simulation) -> list[str]:
    display = simulation.display
    shown = (
        *(display.limits.shown if display.limits else Shown()),
        display.planning is not None,
        display.speed_kmh is not None,
        display.track_ahead_free,
        display.lssma_kmh is not None,
        display.geographical_position_on and display.geographical_position_m is not None,
    )
    return list(compress(OBJECTS, shown)) if display.lit else []


def disabled_buttons(simulation: Simulation) -> list[Button]:
    window = simulation.display.window
    return [button for button, enabled in window.buttons if not enabled] if window else []


def planned_orders(simulation: Simulation) -> list[str]:
    display = simulation.display
    orders = display.planning.orders if display.planning else ()
    return [order.symbol for order in orders if order.location_m >= display.front_m]


def planned_speeds(simulation: Simulation) -> list[int]:
    display = simulation.display
    changes = display.planning.speeds if display.planning else ()
    return [round(change.speed_kmh) for change in changes if change.location_m >= display.front_m]


def indication_target_kmh(simulation: Simulation) -> float | None:
    planning = simulation.display.planning
    if planning is None or planning.indication_for is None:
        return None
    return planning.speeds[planning.indication_for].speed_kmh


def indication_marker(simulation: Simulation) -> float | None:
    display = simulation.display
    place_m = display.planning.indication_m if display.planning else None
    return None if place_m is None else place_m - display.front_m


def cruise_kmh(simulation: Simulation) -> float | None:
    speed_mps = simulation.train.signals.set_speed_mps
    return None if speed_mps is None else speed_mps / KMH


def planning_end(simulation: Simulation) -> float | None:
    display = simulation.display
    changes = display.planning.speeds if display.planning else ()
    return next((change.location_m - display.front_m for change in changes if not change.speed_kmh), None)


def sessions(simulation: Simulation) -> list[object]:
    return [s.peer for s in inspection(simulation).sessions if s.state == "established"]


def authority_end(simulation: Simulation) -> float | None:
    known = inspection(simulation)
    return known.authority.end_m - known.location.estimated_m if known.authority else None
