"""The menu windows and when each button is enabled (DMI Tables 33 to 37)."""

from collections.abc import Callable
from typing import ClassVar

from obu_core.acceptance.covers import MAX_COVERS, Covers
from obu_core.baseline.display import DisplayRules
from obu_core.controls import RADIO_MENUS, Button, WindowId
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.trip import Trip
from obu_core.radio.network import Network
from obu_core.radio.sessions import Sessions
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, Mode, modes

_MENUS = {
    WindowId.MAIN: (
        Button.START,
        Button.DRIVER_ID,
        Button.TRAIN_DATA,
        Button.LEVEL,
        Button.TRAIN_RUNNING_NUMBER,
        Button.SHUNTING,
        Button.NON_LEADING,
        Button.MAINTAIN_SHUNTING,
    ),
    WindowId.OVERRIDE: (Button.EOA,),
    WindowId.SPECIAL: (Button.ADHESION, Button.SR_DATA, Button.TRAIN_INTEGRITY),
    WindowId.SETTINGS: (
        Button.LANGUAGE,
        Button.VOLUME,
        Button.BRIGHTNESS,
        Button.SYSTEM_VERSION,
        Button.SET_VBC,
        Button.REMOVE_VBC,
    ),
    **dict.fromkeys(
        RADIO_MENUS,
        (Button.CONTACT_LAST_RBC, Button.USE_SHORT_NUMBER, Button.ENTER_RBC_DATA, Button.RADIO_NETWORK),
    ),
}

_ON_A_MISSION = modes("FS LS SR OS UN SN")
_IDENTIFIED_IN = _ON_A_MISSION | modes("SH NL")
_SETTINGS_IN = _IDENTIFIED_IN | modes("TR PT RV")
_TRAIN_DATA_IN = _ON_A_MISSION | modes("SB")
_RUNNING_NUMBER_IN = _ON_A_MISSION | modes("NL")
_LEVEL_IN = _ON_A_MISSION | modes("SB NL")
_OVERRIDE_IN = _ON_A_MISSION | modes("PT SH")
_NON_LEADING_IN = modes("SB SH FS LS SR OS")
_INTEGRITY_IN = modes("SB FS LS SR OS PT")
_RBC_CONTACT_IN = _INTEGRITY_IN | modes("NL")


class Menus:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        network: Network,
        sessions: Sessions,
        trip: Trip,
        emergency: EmergencyStops,
        covers: Covers,
        rules: DisplayRules,
    ) -> None:
        self._situation, self._data, self._network, self._sessions = situation, data, network, sessions
        self._trip, self._emergency, self._covers = trip, emergency, covers
        self._rules = rules
        self.buttons = _MENUS | {WindowId.MAIN: (*_MENUS[WindowId.MAIN], *rules.further_main_buttons)}

    def is_enabled(self, button: Button) -> bool:
        """One that opens a menu always is."""
        return button not in self._ENABLED or self._ENABLED[button](self)

    def _identified(self) -> bool:
        return self._data.driver_id.valid and self._data.level.valid

    def _stands_in(self, allowed: frozenset[Mode]) -> bool:
        return self._situation.standstill and self._situation.mode in allowed

    def _has_all_data(self) -> bool:
        return self._identified() and self._data.train.valid

    def _may_leave_post_trip(self) -> bool:
        """Table 33 does not name the RBC's recognition, but SRS 5.11.2.2 S120 waits for it."""
        answered = self._trip.exit_recognised_ms is not None and not self._emergency.pending
        return self._situation.standstill and (self._situation.level not in RADIO_LEVELS or answered)

    def _lacks_session(self) -> bool:
        return self._situation.level in RADIO_LEVELS and self._sessions.with_supervising_rbc() is None

    def _start(self) -> bool:
        mode = self._situation.mode
        if mode is not Mode.SB and self._rules.start_needs_session and self._lacks_session():
            return False
        if mode is Mode.PT:
            return self._data.train.valid and self._may_leave_post_trip()
        if mode is Mode.SR:
            return self._situation.level in RADIO_LEVELS
        return self._stands_by() and self._has_all_data() and self._data.running_number.valid

    def _driver_id(self) -> bool:
        """M_NVDERUN governs SB too (3.18.4.1.2), where Table 33 asks for a standstill."""
        mode = self._situation.mode
        allowed = self._situation.standstill or self._situation.national_values.m_nvderun
        return allowed and (mode in _IDENTIFIED_IN or (mode is Mode.SB and self._identified()))

    def _train_data(self) -> bool:
        return self._stands_in(_TRAIN_DATA_IN) and self._identified()

    def _running_number(self) -> bool:
        return self._situation.mode in _RUNNING_NUMBER_IN or (self._stands_by() and self._identified())

    def _shunting(self) -> bool:
        ready = self._may_leave_post_trip() if self._situation.mode is Mode.PT else self._train_data()
        return ready and not self._lacks_session()

    def _override(self) -> bool:
        """5.8.2.1"""
        situation, mode = self._situation, self._situation.mode
        slow = situation.standstill or situation.speed_mps <= situation.national_values.v_nvallowovtrp
        numbered = self._data.running_number.valid or not self._rules.override_needs_running_number
        if mode is Mode.SB:
            return slow and self._has_all_data() and numbered and situation.level in RADIO_LEVELS
        return slow and mode in _OVERRIDE_IN and ((self._data.train.valid and numbered) or mode is Mode.SH)

    def _adhesion(self) -> bool:
        ready = self._situation.mode in _ON_A_MISSION or (self._stands_by() and self._has_all_data())
        return self._situation.national_values.q_nvdriver_adhes and ready

    def _stands_by(self) -> bool:
        return self._situation.standstill and self._situation.mode is Mode.SB

    def _setting(self) -> bool:
        return self._stands_by() or self._situation.mode in _SETTINGS_IN

    def _radio_network(self) -> bool:
        rules = self._rules
        ready = self._stands_in(rules.network_selectable_in) and self._identified()
        settled = (
            self._data.rbc.valid and self._network.registered and not rules.valid_radio_data_can_be_changed
        )
        return ready and self._situation.level in rules.network_selectable_in_levels and not settled

    def _rbc(self) -> bool:
        by_radio = self._situation.level in RADIO_LEVELS and self._situation.mode in _RBC_CONTACT_IN
        return by_radio and self._radio_network() and self._network.registered

    _ENABLED: ClassVar[dict[Button, Callable[["Menus"], bool]]] = {
        Button.START: _start,
        Button.DRIVER_ID: _driver_id,
        Button.TRAIN_DATA: _train_data,
        Button.LEVEL: lambda self: self._stands_in(_LEVEL_IN) and self._data.driver_id.valid,
        Button.TRAIN_RUNNING_NUMBER: _running_number,
        Button.SHUNTING: _shunting,
        Button.EXIT_SHUNTING: lambda self: self._situation.standstill,
        Button.NON_LEADING: lambda self: (
            self._stands_in(_NON_LEADING_IN) and self._identified() and self._situation.signals.non_leading
        ),
        Button.MAINTAIN_SHUNTING: lambda self: (
            self._situation.mode is Mode.SH and self._situation.signals.passive_shunting
        ),
        Button.RADIO_DATA: _radio_network,
        Button.EOA: _override,
        Button.ADHESION: _adhesion,
        Button.SR_DATA: lambda self: self._situation.standstill and self._situation.mode is Mode.SR,
        Button.TRAIN_INTEGRITY: lambda self: self._stands_in(_INTEGRITY_IN) and self._has_all_data(),
        Button.LANGUAGE: _setting,
        Button.VOLUME: _setting,
        Button.BRIGHTNESS: _setting,
        Button.SYSTEM_VERSION: _setting,
        Button.SET_VBC: lambda self: self._stands_by() and len(self._covers.stored) < MAX_COVERS,
        Button.REMOVE_VBC: lambda self: self._stands_by() and bool(self._covers.stored),
        Button.CONTACT_LAST_RBC: lambda self: self._rbc() and self._data.rbc.value is not None,
        Button.USE_SHORT_NUMBER: _rbc,
        Button.ENTER_RBC_DATA: _rbc,
        Button.RADIO_NETWORK: _radio_network,
    }
