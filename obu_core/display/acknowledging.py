"""Requests for acknowledgement are shown one at a time, in the order they arose (DMI 5.4.1)."""

from obu_core.display.dialogue import Dialogue
from obu_core.juridical import DriverAction
from obu_core.juridical.recorder import Recorder
from obu_core.modes.levels import Levels
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.proposal import ModeProposal
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.procedures.trip import Trip
from obu_core.screen import Sound
from obu_core.situation.acknowledgements import (
    Acknowledgements,
    BrakeRequest,
    LevelRequest,
    ModeRequest,
    TextRequest,
)
from obu_core.situation.brakes import Brakes
from obu_core.situation.situation import Situation
from obu_core.supervision.protections import Protections
from obu_core.terms import Level, Mode
from obu_core.track.texts import Texts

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


class Acknowledging:
    def __init__(
        self,
        situation: Situation,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        texts: Texts,
        protections: Protections,
        proposal: ModeProposal,
        mode_profile: ModeProfile,
        reversing: Reversing,
        trip: Trip,
        start_of_mission: StartOfMission,
        levels: Levels,
        recorder: Recorder,
        dialogue: Dialogue,
    ) -> None:
        self._situation, self._acknowledgements, self._brakes = situation, acknowledgements, brakes
        self._texts, self._protections, self._proposal = texts, protections, proposal
        self._mode_profile, self._reversing, self._trip = mode_profile, reversing, trip
        self._start_of_mission, self._levels, self._recorder = start_of_mission, levels, recorder
        self._dialogue = dialogue
        self._not_before_ms = 0

    def update(self) -> None:
        situation = self._situation
        if self._acknowledgements.shown is not None or not situation.desk_open:
            return
        if self._start_of_mission.starting_up or self._dialogue.abort_entry():
            self._not_before_ms = situation.now_ms + _PAUSE_MS
        elif situation.now_ms >= self._not_before_ms:
            self._acknowledgements.show_first()
            situation.play(Sound.INFO)

    def acknowledge(self) -> None:
        recorder, request = self._recorder, self._acknowledgements.shown
        assert request is not None
        self._acknowledgements.withdraw(request)
        self._not_before_ms = self._situation.now_ms + _PAUSE_MS
        self._brakes.note_acknowledgement()
        match request:
            case ModeRequest(mode):
                recorder.driver_action(_MODE_ACTIONS[mode])
                self._acknowledge_mode(mode)
            case LevelRequest():
                assert self._levels.to_acknowledge is not None
                recorder.driver_action(_LEVEL_ACTIONS[self._levels.to_acknowledge.level])
                self._levels.acknowledge()
            case BrakeRequest():
                recorder.driver_action(DriverAction.ACK_BRAKE_RELEASE)
                self._brakes.acknowledge()
                self._protections.restart_movement()
            case TextRequest(serial):
                self._texts.acknowledge(serial)

    def _acknowledge_mode(self, mode: Mode) -> None:
        if mode is Mode.TR:
            self._trip.acknowledge()
        elif mode is Mode.RV:
            self._reversing.acknowledge()
        elif mode in (Mode.OS, Mode.SH, Mode.LS):
            self._mode_profile.acknowledge(mode)
        else:
            self._proposal.acknowledge(mode)
