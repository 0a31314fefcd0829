"""Requests for acknowledgement are shown one at a time, in the order they arose (DMI 5.4.1)."""

from typing import TYPE_CHECKING

from obu_core.juridical import DriverAction
from obu_core.part import Part
from obu_core.screen import Sound
from obu_core.situation.acknowledgements import BrakeRequest, LevelRequest, ModeRequest, TextRequest
from obu_core.terms import Level, Mode

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_PAUSE_MS = 1000  # DMI 5.4.1.9, 11.7.1.8, 11.7.1.9
_MODE_ACTIONS = {
    Mode.OS: DriverAction.ACK_ON_SIGHT,
    Mode.SH: DriverAction.ACK_SHUNTING,
    Mode.TR: DriverAction.ACK_TRIP,
    Mode.SR: DriverAction.ACK_STAFF_RESPONSIBLE,
    Mode.UN: DriverAction.ACK_UNFITTED,
    Mode.RV: DriverAction.ACK_REVERSING,
    Mode.LS: DriverAction.ACK_LIMITED_SUPERVISION,
    Mode.SN: DriverAction.ACK_NATIONAL_SYSTEM,
}
_LEVEL_ACTIONS = {
    Level.L0: DriverAction.ACK_LEVEL_0,
    Level.L1: DriverAction.ACK_LEVEL_1,
    Level.L2: DriverAction.ACK_LEVEL_2,
    Level.L3: DriverAction.ACK_LEVEL_3,
    Level.LNTC: DriverAction.ACK_LEVEL_NTC,
}


class Acknowledging(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._not_before_ms = 0

    def update(self) -> None:
        core = self.core
        if (
            not core.acknowledgements.queue
            or core.acknowledgements.shown is not None
            or not core.situation.desk_open
        ):
            return
        if core.start_of_mission.starting_up or core.dialogue.abort_entry():
            self._not_before_ms = core.situation.now_ms + _PAUSE_MS
        elif core.situation.now_ms >= self._not_before_ms:
            core.acknowledgements.show_first()
            core.situation.play(Sound.INFO)

    def acknowledge(self) -> None:
        core, request = self.core, self.core.acknowledgements.shown
        assert request is not None
        core.acknowledgements.withdraw(request)
        self._not_before_ms = core.situation.now_ms + _PAUSE_MS
        core.brakes.note_acknowledgement()
        match request:
            case ModeRequest(mode):
                core.recorder.driver_action(_MODE_ACTIONS[mode])
                self._acknowledge_mode(mode)
            case LevelRequest():
                assert core.levels.to_acknowledge is not None
                core.recorder.driver_action(_LEVEL_ACTIONS[core.levels.to_acknowledge.level])
                core.levels.acknowledge()
            case BrakeRequest():
                core.recorder.driver_action(DriverAction.ACK_BRAKE_RELEASE)
                core.brakes.acknowledge()
                core.protections.restart_movement()
            case TextRequest(serial):
                core.texts.acknowledge(serial)

    def _acknowledge_mode(self, mode: Mode) -> None:
        core = self.core
        if mode is Mode.TR:
            core.trip.acknowledge()
        elif mode is Mode.RV:
            core.reversing.acknowledge()
        elif mode in (Mode.OS, Mode.SH, Mode.LS):
            core.mode_profile.acknowledge(mode)
        else:
            core.proposal.acknowledge(mode)
