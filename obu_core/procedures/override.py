"""Override: passing the end of authority without being tripped (5.8)."""

from math import inf

from obu_core.baseline.procedures import ProcedureRules
from obu_core.interfaces import Topic
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.position.train_position import MIN_FRONT, TrainPosition
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.situation.events import LevelEntered, ModeEntered
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import Level, Mode, StatusMessage
from obu_core.track.events import AuthorityReceived


class Override:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        position: TrainPosition,
        staff_responsible: StaffResponsible,
        supervised_track: SupervisedTrack,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._mode_conditions, self._position = situation, mode_conditions, position
        self._staff_responsible, self._supervised_track = staff_responsible, supervised_track
        self._hidden_on_entering = rules.override_hidden_on_entering
        self.shown = False  # to the driver (5.8.3.7)
        self._selected_in: Level | None = None
        self._since_ms, self._from_odometer_m = 0, 0.0
        self.former_end = FAR_AHEAD
        self._former_sr_end_m = inf
        self._ending: str | None = None

    def select(self) -> None:
        situation = self._situation
        self._position.forget_if_invalid()  # 5.4.5.3 a
        if situation.active.supervise_authority:  # 5.8.3.1.1
            self.former_end = self._supervised_track.end_of_authority()
        elif situation.mode in (Mode.SB, Mode.PT):
            self.former_end = Place(self._position.front_m)
        ahead = situation.mode is Mode.SR and self._staff_responsible.end_m >= self._position.front_m
        self._former_sr_end_m = self._staff_responsible.end_m if ahead else inf
        self._staff_responsible.use_national_values()
        situation.switch_override(True)
        self.shown, self._selected_in = True, situation.level
        self._since_ms, self._from_odometer_m = situation.now_ms, situation.odometry.position_m
        situation.explain(Topic.PROCEDURE, "The override is active: the train is not tripped", "5.8.3.6")
        self._mode_conditions.fulfil(37, "the driver has selected Override")

    def end(self, why: str, clause: str) -> None:
        """For what the trackside says. In UN and SN only time and distance count (5.8.4.1.1)."""
        if self._situation.mode not in (Mode.UN, Mode.SN):
            self._end(why, clause)

    def on_authority_received(self, event: AuthorityReceived) -> None:
        if not event.info.is_trip_order:
            self.end("a movement authority has come", "5.8.4.1 e, f")

    def end_after_this_group(self, why: str) -> None:
        """The override covers the whole message that ends it (5.8.4.1 d, g)."""
        self._ending = why

    def forget_former_end(self) -> None:
        self.former_end = FAR_AHEAD

    def on_mode_entered(self, event: ModeEntered) -> None:
        situation = self._situation
        if event.old is Mode.SR:  # 5.8.3.1.3 b
            self.forget_former_end()
        if situation.mode is Mode.SH or not situation.active.override:
            self._end(f"mode {situation.mode} is entered", "5.8.4.1 i")

    def on_level_entered(self, event: LevelEntered) -> None:
        if event.new.level in self._hidden_on_entering and event.new.level is not self._selected_in:
            self.shown = False

    def update(self) -> None:
        situation, position, national = self._situation, self._position, self._situation.national_values
        passed = position.beyond_m(MIN_FRONT, self.former_end) > position.antenna_m
        if passed:
            self.forget_former_end()
        if not situation.override_active:
            if passed:
                why = "the train has passed the former end of authority after the override had ended"
                self._mode_conditions.fulfil(43, why, StatusMessage.PASSING_OF_EOA)
        elif self._ending is not None:
            self._end(self._ending, "5.8.4.1 d, g")
        elif passed:
            self._end("the former end of authority is passed", "5.8.4.1 c")
        elif situation.now_ms - self._since_ms >= national.t_nvovtrp * 1000:
            self._end(f"{national.t_nvovtrp:.0f} s have gone by", "5.8.4.1 a")
        elif abs(situation.odometry.position_m - self._from_odometer_m) > national.d_nvovtrp:
            self._end(f"the train has run {national.d_nvovtrp:.0f} m", "5.8.4.1 b")
        elif position.front_m > self._former_sr_end_m:
            self.end("the former distance for Staff Responsible is passed", "5.8.4.1 h")

    def _end(self, why: str, clause: str) -> None:
        self._ending, self.shown = None, False
        if self._situation.override_active:
            self._situation.switch_override(False)
            self._situation.explain(Topic.PROCEDURE, f"The override has ended: {why}", clause)
