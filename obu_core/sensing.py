"""Takes in the odometry and the signals of the train interface."""

from obu_core.interfaces import Cab, Odometry, TrainSignals
from obu_core.juridical import DriverAction
from obu_core.kernel import Kernel
from obu_core.modes.deletion import turn_round
from obu_core.modes.functions import Function
from obu_core.terms import Mode, modes
from obu_core.train import SpecialBrake

STANDSTILL_MPS = 0.01
_FAULT_IS_KEPT_FOR_LATER = modes("SL NL PS")


def sense_movement(core: Kernel, odometry: Odometry) -> None:
    moved_m = odometry.position_m - core.odometry.position_m
    core.odometry = odometry
    speed_mps = abs(odometry.speed_mps)
    standstill = speed_mps < STANDSTILL_MPS
    core.just_stopped = standstill and not core.standstill
    core.modes.signals_changed |= core.just_stopped
    core.standstill, core.speed_mps = standstill, 0.0 if standstill else speed_mps
    movement = moved_m if standstill else odometry.speed_mps
    if movement:
        core.running_direction = core.position.orientation if movement > 0 else -core.position.orientation
    core.position.update()


def sense_signals(core: Kernel, signals: TrainSignals) -> None:
    old = core.signals
    if Cab.NONE not in (old.cab, signals.cab) and old.cab is not signals.cab:
        signals = signals._replace(cab=Cab.NONE)  # one desk closes a cycle before the other opens
    core.signals, core.desk_open = signals, signals.cab is not Cab.NONE
    core.modes.signals_changed = True
    if core.desk_open and (signals.cab is Cab.A) != (core.position.orientation > 0):
        core.running_direction = -core.running_direction
        turn_round(core)
    if core.mode is Mode.NP:
        return
    core.recorder.signals(old, signals)
    core.protections.note_direction_controller()
    if signals.service_brake_failed != old.service_brake_failed:
        core.brakes.note_service_brake_state()
    if _brake_statuses(signals) != _brake_statuses(old):
        core.track_changed = True
    if signals.isolated and not old.isolated:
        core.recorder.driver_action(DriverAction.SELECT_ISOLATION)
    if signals.failed and not old.failed and core.mode in _FAULT_IS_KEPT_FOR_LATER:
        core.missions.note_fault()
    if signals.integrity is False and old.integrity is not False:
        core.integrity.forget()
        core.reports.request_if(Function.REPORT_INTEGRITY_LOST)


def _brake_statuses(signals: TrainSignals) -> tuple[SpecialBrake, bool]:
    return signals.active_brakes, signals.additional_brake_active
