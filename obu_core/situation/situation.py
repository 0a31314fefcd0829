"""Time, movement, desk, mode, level and the values in force. Each has one method that writes it."""

from obu_core.baseline.procedures import ProcedureRules
from obu_core.baseline.radio import RadioRules
from obu_core.configuration import Configuration
from obu_core.interfaces import Cab, Explanation, Odometry, Topic, TrainSignals
from obu_core.national_values import NationalValues
from obu_core.screen import Sound
from obu_core.situation.events import Events, SignalsChanged, TrainTurned
from obu_core.situation.functions import ActiveFunctions
from obu_core.terms import Level, LevelChoice, Mode, major
from obu_core.train import SpecialBrake

_STANDSTILL_MPS = 0.01
_DAY_S = 86_400


class Situation:
    def __init__(
        self, configuration: Configuration, events: Events, functions: ProcedureRules, radio: RadioRules
    ) -> None:
        self.configuration, self._events = configuration, events
        self._system_names = dict(configuration.national_systems)
        self.now_ms = 0
        self._start_s = configuration.start_time_s + configuration.utc_offset_s
        self.clock_s = self._start_s % _DAY_S  # the local time of day
        self.odometry = Odometry()
        self.speed_mps = 0.0  # never negative
        self.standstill, self.just_stopped = True, False
        self.orientation = 1  # +1 if the axis grows with the odometer
        self.running_direction = 1  # on the axis; at a standstill, that of the last movement
        self.signals = TrainSignals(powered=False)
        self.desk_open = False
        self.cab_changes = 0  # counts new signals, and each time that the train stops
        self.mode = Mode.NP
        self._functions = functions
        self.active = ActiveFunctions(Mode.NP, functions)
        self.override_active = False
        self.level: Level | None = None
        # Level 0 stands in for filters and reports while the level is not known.
        self.level_choice = self.former_level = LevelChoice(Level.L0)
        self.level_switching = False  # from the transition until the mode has followed it
        self.national_values = NationalValues()
        self.version = radio.system_version  # the operated one
        self.explanations: tuple[Explanation, ...] = ()  # of this cycle, like the sounds
        self.sounds: tuple[Sound, ...] = ()
        self.changes = 0  # of what bears on speed monitoring

    @property
    def is_version_1(self) -> bool:
        """The exceptions of 6.6.2 apply."""
        return major(self.version) == 1

    @property
    def moving_backwards(self) -> bool:
        return not self.standstill and self.running_direction < 0

    def system_name(self, choice: LevelChoice) -> str:
        return self._system_names.get(choice.system, "NTC")

    def explain(self, topic: Topic, text: str, clause: str) -> None:
        self.explanations += (Explanation(topic, text, clause),)

    def play(self, sound: Sound) -> None:
        if sound not in self.sounds:
            self.sounds += (sound,)

    def begin_cycle(self, now_ms: int, odometry: Odometry) -> None:
        position_m, speed_mps, _, _, _ = odometry
        standstill = -_STANDSTILL_MPS < speed_mps < _STANDSTILL_MPS
        movement = position_m - self.odometry.position_m if standstill else speed_mps
        self.now_ms, self.clock_s, self.odometry = now_ms, (self._start_s + now_ms // 1000) % _DAY_S, odometry
        self.explanations = self.sounds = ()
        self.just_stopped = standstill and not self.standstill
        if self.just_stopped:
            self.cab_changes += 1
        self.standstill, self.speed_mps = standstill, 0.0 if standstill else abs(speed_mps)
        if movement:
            self.running_direction = self.orientation if movement > 0 else -self.orientation

    def take_signals(self, signals: TrainSignals) -> None:
        old = self.signals
        if Cab.NONE not in (old.cab, signals.cab) and old.cab is not signals.cab:
            signals = signals._replace(cab=Cab.NONE)  # one desk closes a cycle before the other opens
        self.signals, self.desk_open = signals, signals.cab is not Cab.NONE
        self.cab_changes += 1
        self.changes += _brake_statuses(signals) != _brake_statuses(old)
        if self.desk_open and (signals.cab is Cab.A) != (self.orientation > 0):
            self.orientation, self.running_direction = -self.orientation, -self.running_direction
            self._events.publish(TrainTurned())
        if self.mode is not Mode.NP:
            self._events.publish(SignalsChanged(old, signals))

    def enter_mode(self, mode: Mode) -> None:
        self.mode, self.active = mode, ActiveFunctions(mode, self._functions)
        self.changes += 1

    def enter_level(self, choice: LevelChoice) -> None:
        self.former_level, self.level_choice = self.level_choice, choice
        self.level, self.level_switching = choice.level, True
        self.changes += 1

    def end_level_switch(self) -> None:
        self.level_switching = False

    def switch_override(self, active: bool) -> None:
        self.override_active = active
        self.changes += 1

    def take_national_values(self, values: NationalValues) -> None:
        self.national_values = values
        self.changes += 1

    def operate_version(self, version: int) -> None:
        self.version = version


def _brake_statuses(signals: TrainSignals) -> tuple[SpecialBrake, bool]:
    return signals.active_brakes, signals.additional_brake_active
