"""The scenery that follows from a plan, beside that which its file lists."""

from collections.abc import Iterator

from dmi_app.lines.plan import Plan
from dmi_app.lines.scenery.crossings import told_crossings
from dmi_app.world.trackside.scenery import Board, BoardKind, Scenery, level_board
from obu_core.terms import RADIO_LEVELS

_AT_A_SIGNAL_M = 30


def scenery_of_plan(plan: Plan) -> Scenery:
    """Without the signals and speed boards, which the interlocking puts up."""
    borders = (level_board(at_m, area.level) for at_m, area in plan.levels[1:])
    last_stop = Board(plan.last_stop_m, BoardKind.STOP_MARKER)
    boards = [*borders, last_stop, *_location_markers(plan)]
    return Scenery().with_fixtures(boards).with_fixtures(told_crossings(plan)).with_fixtures(plan.fixtures)


def has_lights(plan: Plan, signal_m: int) -> bool:
    """Inside levels 2 and 3 a stop marker is enough."""
    return not plan.levels_over(signal_m - 1, signal_m).issubset(RADIO_LEVELS)


def _location_markers(plan: Plan) -> Iterator[Board]:
    """Where an authority by radio can end, or change its mode, and no signal stands."""
    places = [*((area.start_m, area.mode.value) for area in plan.areas), *((m, "") for m, _ in plan.rbcs[1:])]
    for at_m, name in places:
        is_marked = any(abs(signal.location_m - at_m) < _AT_A_SIGNAL_M for signal in plan.signals)
        if plan.level_at(at_m) in RADIO_LEVELS and not is_marked:
            yield Board(at_m, BoardKind.LOCATION_MARKER, name)
