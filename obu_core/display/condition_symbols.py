"""The symbols for track conditions and level crossings (5.18, DMI 8.2.3.5, 8.2.3.6, 8.3.4)."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from obu_core.display.preferences import Preferences
from obu_core.fixed_values import HORN_REACTION_S, TRACK_CONDITION_LINGER_MS
from obu_core.position.train_position import FRONT, MAX_FRONT, MIN_FRONT, TrainPosition
from obu_core.screen import Order
from obu_core.situation.situation import Situation
from obu_core.supervision.driving import Driving
from obu_core.track.condition_output import ANNOUNCEMENT_S, SPEED_STEP_MPS, speed_step
from obu_core.track.conditions import POWERLESS, STOPPING_AND_HORN, Condition, ConditionType, TrackConditions
from obu_core.track.crossings import LevelCrossings

Pair = tuple[str, str]  # when the train acts by itself, when the driver has to

_EMPTY = (None, None, None)
_HORN, _NON_STOPPING = ConditionType.HORN, ConditionType.NON_STOPPING  # asked for in every cycle
_TUNNEL_STOPPING, _TRACTION_SYSTEM = ConditionType.TUNNEL_STOPPING, ConditionType.TRACTION_SYSTEM


class Look(NamedTuple):
    announced: Pair | None
    inside: str
    planned: Pair
    after: Pair | None = None
    planned_end: Pair | None = None


_PANTOGRAPH = Look(("TC02", "TC03"), "TC01", ("PL01", "PL02"), ("TC04", "TC05"), ("PL03", "PL04"))
_MAIN_SWITCH = Look(("TC06", "TC07"), "TC06", ("PL05", "PL06"), ("TC08", "TC09"), ("PL07", "PL08"))
_AIR_TIGHTNESS = Look(("TC19", "TC21"), "TC19", ("PL17", "PL19"), ("TC20", "TC22"), ("PL18", "PL20"))
_EDDY_CURRENT = Look(("TC15", "TC16"), "TC15", ("PL13", "PL14"))
_LOOKS = {
    ConditionType.PANTOGRAPH: _PANTOGRAPH,
    ConditionType.MAIN_SWITCH: _MAIN_SWITCH,
    ConditionType.AIR_TIGHTNESS: _AIR_TIGHTNESS,
    ConditionType.NON_STOPPING: Look(("TC11", "TC11"), "TC10", ("PL09", "PL09")),
    ConditionType.RADIO_HOLE: Look(None, "TC12", ("PL10", "PL10")),
    ConditionType.MAGNETIC_SHOE_BRAKE: Look(("TC13", "TC14"), "TC13", ("PL11", "PL12")),
    ConditionType.EDDY_CURRENT_SERVICE: _EDDY_CURRENT,
    ConditionType.EDDY_CURRENT_EMERGENCY: _EDDY_CURRENT,
    ConditionType.REGENERATIVE_BRAKE: Look(("TC17", "TC18"), "TC17", ("PL15", "PL16")),
    ConditionType.HORN: Look(("TC35", "TC35"), "TC35", ("PL24", "PL24")),
}
_TRACTION_LOOKS = (  # by M_VOLTAGE
    Look(("TC23", "TC24"), "TC23", ("PL25", "PL26")),
    Look(("TC25", "TC26"), "TC25", ("PL27", "PL28")),
    Look(("TC27", "TC28"), "TC27", ("PL29", "PL30")),
    Look(("TC29", "TC30"), "TC29", ("PL31", "PL32")),
    Look(("TC31", "TC32"), "TC31", ("PL33", "PL34")),
    Look(("TC33", "TC34"), "TC33", ("PL35", "PL36")),
)


class ConditionSymbols:
    def __init__(
        self,
        situation: Situation,
        position: TrainPosition,
        conditions: TrackConditions,
        crossings: LevelCrossings,
        driving: Driving,
        preferences: Preferences,
    ) -> None:
        self._situation, self._position, self._conditions = situation, position, conditions
        self._crossings, self._driving, self._preferences = crossings, driving, preferences
        self.symbols: tuple[str | None, ...] = _EMPTY
        self.tunnel: str | None = None
        self.tunnel_distance_m: int | None = None
        self._places: list[str | None] = [None, None, None]  # what holds B3, B4 and B5
        self._manual = int(not situation.configuration.automatic_track_conditions)

    @property
    def speed_step(self) -> int:
        return speed_step(self._situation.speed_mps)

    def update(self) -> None:
        if not (self._conditions.stored or self._crossings.stored or self.tunnel) and self.symbols is _EMPTY:
            return
        wanted = self._of_conditions() if self._situation.active.track_conditions else {}
        if self._crossings.indicated:
            wanted["LX01"] = "LX01"
        if wanted or self.symbols is not _EMPTY:
            self._place(wanted)
        self._advise_tunnel()

    def orders(self, doubt_m: float) -> Iterator[Order]:
        """Each stands where the estimated front end will be when its symbol appears (DMI 8.3.4.22)."""
        for condition in self._conditions.stored:
            look, start, end = _look(condition), condition.site.start, condition.site.end
            if look is None or self._is_over(condition):
                continue
            start_m = start.m if condition.type is _HORN else start.for_max_m - doubt_m
            yield Order(start_m - self._lead_m(condition, look), look.planned[self._manual])
            if look.planned_end is not None:
                delay_m = 0.0 if condition.type in POWERLESS else self._position.length_m
                yield Order(end.for_min_m + delay_m + doubt_m, look.planned_end[self._manual])

    def _is_over(self, condition: Condition) -> bool:
        return self._situation.now_ms >= condition.left_ms + TRACK_CONDITION_LINGER_MS

    def _of_conditions(self) -> dict[str, str]:
        """One symbol of each kind: being inside an area comes first, then the next one's announcement."""
        wanted: dict[str, str] = {}
        for condition in self._conditions.stored:
            look = _look(condition)
            hidden = condition.type in STOPPING_AND_HORN and not self._situation.active.supervise_authority
            if look is None or hidden:  # 4.7.2
                continue
            symbol, earlier = self._symbol(condition, look), wanted.get(look.inside)
            if symbol and (symbol == look.inside or earlier is None or earlier in (look.after or ())):
                wanted[look.inside] = symbol
        return wanted

    def _lead_m(self, condition: Condition, look: Look) -> float:
        if look.announced is None or condition.type is _NON_STOPPING:
            return 0.0
        seconds = HORN_REACTION_S if condition.type is _HORN else ANNOUNCEMENT_S
        return self.speed_step * SPEED_STEP_MPS * seconds

    def _symbol(self, condition: Condition, look: Look) -> str | None:
        site, kind = condition.site, condition.type
        if kind is _NON_STOPPING:
            return self._non_stopping_symbol(condition, look)
        front = FRONT if kind is _HORN else MAX_FRONT
        if not site.entered(front):
            near = site.entered(front, self._lead_m(condition, look), varies=True)
            return look.announced[self._manual] if look.announced and near else None
        if kind is _HORN:
            return None if site.left(front) else look.inside
        if self._is_over(condition):
            return None
        left = site.left(MIN_FRONT) if kind in POWERLESS else condition.left_ms < inf
        if not left or kind is _TRACTION_SYSTEM:
            return look.inside
        return look.after[self._manual] if look.after else None

    def _non_stopping_symbol(self, condition: Condition, look: Look) -> str | None:
        """5.18.4.2. It follows the train's speed and position, forwards and backwards (A.3.5.1)."""
        position, plan, state = self._position, self._driving.monitor.plan, self._driving.state()
        start_m, end_m = condition.site.start.for_max_m, condition.site.end.for_min_m + position.length_m
        too_early = position.max_front_m < plan.service_stop_limit_m(start_m, state)
        if too_early or position.min_front_m > plan.service_stop_limit_m(end_m, state):
            return None
        ahead = position.max_front_m < start_m
        return look.announced[self._manual] if look.announced and ahead else look.inside

    def _place(self, wanted: dict[str, str]) -> None:
        """DMI 8.2.3.5.3: a symbol keeps its area, and a fourth one waits."""
        places = self._places = [holder if holder in wanted else None for holder in self._places]
        for holder in wanted:
            if holder not in places and None in places:
                places[places.index(None)] = holder
        self.symbols = tuple(holder and wanted[holder] for holder in places) if wanted else _EMPTY

    def _advise_tunnel(self) -> None:
        """5.18.8.3"""
        front_m = self._position.front_m
        self.tunnel = self.tunnel_distance_m = None
        if not self._situation.active.supervise_authority:
            return
        for area in self._conditions.stored:
            if area.type is not _TUNNEL_STOPPING:
                continue
            site, plan, advised = area.site, self._driving.monitor.plan, self._preferences.tunnel_on
            ahead, left = not site.entered(FRONT), site.left(FRONT)
            if not left and front_m <= plan.service_permitted_limit_m(site.end.m, self._driving.state()):
                self.tunnel = ("TC37" if ahead else "TC36") if advised else "DR05"
                self.tunnel_distance_m = round(site.start.m - front_m) if ahead and advised else None
                return


def _look(condition: Condition) -> Look | None:
    if condition.type is _TRACTION_SYSTEM:
        return _TRACTION_LOOKS[dict(condition.details)["M_VOLTAGE"]]
    return _LOOKS.get(condition.type)
