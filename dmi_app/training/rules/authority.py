"""Whether the driver had the authority for what was done."""

from collections.abc import Iterator

from dmi_app.training.rules.glance import Breach, Glance
from dmi_app.training.rules.table import Key
from dmi_app.words import _, km
from dmi_app.world.signaller.calls import Saying, Stage
from dmi_app.world.signaller.decisions import AT_A_MARKER_M, BY_THE_LINESIDE
from dmi_app.world.signaller.instructions import AUTHORITIES, Order, plain
from dmi_app.world.signaller.wording import BOX_NAMES
from dmi_app.world.trackside.scenery import CrossingState
from dmi_app.world.trackside.stop_points import stop_points, stop_points_ahead
from obu_core.controls import Button
from obu_core.terms import Mode, modes

_ROLLS_M = 2.0
_IGNORED_M = 2000.0
_FAIR_WARNING_MS = 15_000
_TRIPPED = modes("TR PT")
_WITHOUT_TRAIN_MOVEMENT = modes("TR PT SB SF NP")


def has_leave_for_staff_responsible(now: Glance) -> bool:
    """6.2.4: by an instruction, or where there are signals by the one ahead."""
    if now.before.holding(Order.STAND):
        return False
    ahead = stop_points_ahead(now.simulation.track, now.front_m)[:1]
    return bool(now.before.holding(*AUTHORITIES)) or any(not point.bars_the_way for point in ahead)


class Leave:
    """For Staff Responsible, for Override, and after a trip."""

    def __init__(self) -> None:
        self._is_tripped = False  # and no instruction has come since
        self._has_no_leave = False  # one movement without it is one mistake

    def look(self, now: Glance) -> Iterator[Breach]:
        mode, was = now.simulation.display.mode, now.before.display
        if now.before.holding(*AUTHORITIES):
            self._is_tripped = self._has_no_leave = False
        if mode in _TRIPPED and was.mode not in _TRIPPED:
            self._is_tripped, self._has_no_leave = True, False
        elif (
            mode is Mode.PT and not now.simulation.signaller.holding(*AUTHORITIES) and not self._has_no_leave
        ):
            self._is_tripped = True
        if breach := self._breach(now):
            self._is_tripped, self._has_no_leave = False, breach.rule is Key.AFTER_TRIP or mode is Mode.PT
            yield breach

    def _breach(self, now: Glance) -> Breach | None:
        mode, was = now.simulation.display.mode, now.before.display
        if now.pressed(Button.EOA) and was.window and was.window.enabled(Button.EOA):
            return _override(now)
        if self._is_tripped:
            if was.mode is Mode.PT and now.pressed(Button.START, Button.SHUNTING):
                return Breach(Key.AFTER_TRIP, _("You asked to go on after the trip without Instruction 2."))
            if now.speed_kmh and mode not in _WITHOUT_TRAIN_MOVEMENT:
                return Breach(Key.AFTER_TRIP, _("You set off after the trip without an instruction."))
            return None
        is_acknowledged = was.symbols.announcement == "MO10" and mode is Mode.SR and was.mode is not Mode.SR
        if is_acknowledged and not (self._has_no_leave or has_leave_for_staff_responsible(now)):
            return Breach(
                Key.STAFF_RESPONSIBLE, _("You acknowledged Staff Responsible without an authority.")
            )
        return None


def _override(now: Glance) -> Breach | None:
    for held in now.before.holding(Order.PASS_EOA, Order.START):
        if held.passes_m >= now.front_m:
            return None
        if held.instruction.from_m is not None and abs(now.front_m - held.given_m) <= AT_A_MARKER_M:
            return None
        return Breach(Key.OVERRIDE, _("You selected Override, but your instruction is not for this place."))
    return Breach(Key.OVERRIDE, _("You selected Override without Instruction 1 or 7."))


class Passing:
    """Of markers, ends of authority and open crossings."""

    def __init__(self) -> None:
        self._stop_shown_ms: int | None = None  # since when

    def look(self, now: Glance) -> Iterator[Breach]:
        simulation, was = now.simulation, now.before.display
        if simulation.display.mode is Mode.TR and was.mode is not Mode.TR:
            since_ms = self._stop_shown_ms
            was_warned = since_ms is not None and simulation.now_ms - since_ms >= _FAIR_WARNING_MS
            if was_warned and now.shows("Unauthorized passing of EOA"):
                yield Breach(
                    Key.END_OF_AUTHORITY, _("You passed the end of your authority, and were tripped.")
                )
        is_shown = (limits := simulation.display.limits) and limits.target_kmh == 0
        if not (is_shown or simulation.situation.to_end_of_authority_m <= AT_A_MARKER_M):
            self._stop_shown_ms = None
        elif self._stop_shown_ms is None:
            self._stop_shown_ms = simulation.now_ms
        if was.mode in BY_THE_LINESIDE and now.before.is_moving:
            yield from _markers_passed(now)
        for crossing in simulation.track.scenery.crossings:
            is_passed_open = crossing.state is not CrossingState.CLOSED and now.has_passed(crossing.start_m)
            if is_passed_open and not any(held.is_for_crossing(crossing) for held in now.before.held):
                text = _(
                    "You passed the open crossing at $place without Instruction 8.",
                    place=km(crossing.start_m),
                )
                yield Breach(Key.CROSSING, text)


def _markers_passed(now: Glance) -> Iterator[Breach]:
    named = {plain(name) for held in now.before.held for name in held.instruction.markers}
    for point in stop_points(now.simulation.track):
        if point.bars_the_way and now.has_passed(point.location_m) and plain(point.name) not in named:
            yield Breach(
                Key.STOP_MARKER, _("You passed $marker, which no instruction named.", marker=point.name)
            )


class Instructions:
    """How they are taken down, and Instruction 3."""

    def __init__(self) -> None:
        self._heard = 0
        self._ignored_m = 0.0  # run while an instruction waits

    def look(self, now: Glance) -> Iterator[Breach]:
        signaller = now.simulation.signaller
        for said in signaller.log[self._heard :]:
            if said.saying is Saying.READ_BACK and now.speed_kmh and now.before.is_moving:
                text = _("You took an instruction down at $speed km/h.", speed=f"{max(1, now.speed_kmh):.0f}")
                yield Breach(Key.WRITTEN_AT_A_STAND, text)
            elif said.saying is Saying.SLIP_NOT_QUERIED and said.instruction:
                is_the_train = said.instruction.train != signaller.train
                wrong = said.instruction.train if is_the_train else ", ".join(said.instruction.markers)
                box = BOX_NAMES["train" if is_the_train else "markers"]
                text = _(
                    "You accepted an instruction that was not yours. It said “$box: $wrong”.",
                    box=box,
                    wrong=wrong,
                )
                yield Breach(Key.INSTRUCTION_CHECKED, text)
        self._heard = len(signaller.log)
        self._ignored_m = self._ignored_m + now.unbraked_m if signaller.is_busy else 0.0
        if self._ignored_m > _IGNORED_M and signaller.stage is not Stage.CALLED:
            yield Breach(Key.CALL_ANSWERED, _("You ran on while the signaller had an instruction for you."))
        for held in signaller.holding(Order.STAND):
            if now.speed_kmh and abs(now.front_m - held.given_m) > _ROLLS_M:
                yield Breach(Key.STAND, _("You moved while Instruction 3 held you."))
