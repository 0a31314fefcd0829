"""The menu windows and when each button is enabled (DMI Tables 33 to 37)."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from obu_core.acceptance.covers import MAX_COVERS
from obu_core.controls import Button, WindowId
from obu_core.terms import RADIO_LEVELS, Mode, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

MENUS = {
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
    WindowId.RBC_CONTACT: (
        Button.CONTACT_LAST_RBC,
        Button.USE_SHORT_NUMBER,
        Button.ENTER_RBC_DATA,
        Button.RADIO_NETWORK,
    ),
}

_ON_A_MISSION = modes("FS LS SR OS UN SN")
_IDENTIFIED_IN = _ON_A_MISSION | modes("SH NL")
_SETTINGS_IN = _IDENTIFIED_IN | modes("TR PT RV")
_LEVEL_IN = _ON_A_MISSION | modes("SB NL")
_OVERRIDE_IN = _ON_A_MISSION | modes("PT SH")
_NON_LEADING_IN = modes("SB SH FS LS SR OS")
_INTEGRITY_IN = modes("SB FS LS SR OS PT")
_RBC_CONTACT_IN = _INTEGRITY_IN | modes("NL")


def _identified(core: "Kernel") -> bool:
    return core.data.driver_id.valid and core.data.level.valid


def _stands_identified(core: "Kernel") -> bool:
    return core.situation.standstill and _identified(core)


def _has_all_data(core: "Kernel") -> bool:
    return _identified(core) and core.data.train.valid


def _may_leave_post_trip(core: "Kernel") -> bool:
    """Table 33 does not name the RBC's recognition, but SRS 5.11.2.2 S120 waits for it."""
    answered = core.trip.exit_recognised_ms is not None and not core.emergency.pending
    return core.situation.standstill and (core.situation.level not in RADIO_LEVELS or answered)


def _may_ask_for_shunting(core: "Kernel") -> bool:
    return core.situation.level not in RADIO_LEVELS or core.sessions.with_supervising_rbc() is not None


def _start(core: "Kernel") -> bool:
    if core.situation.mode is Mode.SB:
        return core.situation.standstill and _has_all_data(core) and core.data.running_number.valid
    if core.situation.mode is Mode.PT:
        return core.data.train.valid and _may_leave_post_trip(core)
    return core.situation.mode is Mode.SR and core.situation.level in RADIO_LEVELS


def _driver_id(core: "Kernel") -> bool:
    """M_NVDERUN governs SB too (3.18.4.1.2), where Table 33 asks for a standstill."""
    allowed = core.situation.standstill or core.situation.national_values.m_nvderun
    return allowed and (
        core.situation.mode in _IDENTIFIED_IN or (core.situation.mode is Mode.SB and _identified(core))
    )


def _train_data(core: "Kernel") -> bool:
    return _stands_identified(core) and (
        core.situation.mode in _ON_A_MISSION or core.situation.mode is Mode.SB
    )


def _running_number(core: "Kernel") -> bool:
    return _stands_identified(core) if core.situation.mode is Mode.SB else core.situation.mode in _LEVEL_IN


def _shunting(core: "Kernel") -> bool:
    ready = _may_leave_post_trip(core) if core.situation.mode is Mode.PT else _train_data(core)
    return ready and _may_ask_for_shunting(core)


def _override(core: "Kernel") -> bool:
    """5.8.2.1"""
    slow = (
        core.situation.standstill or core.situation.speed_mps <= core.situation.national_values.v_nvallowovtrp
    )
    if core.situation.mode is Mode.SB:
        return slow and _has_all_data(core) and core.situation.level in RADIO_LEVELS
    return (
        slow
        and core.situation.mode in _OVERRIDE_IN
        and (core.data.train.valid or core.situation.mode is Mode.SH)
    )


def _adhesion(core: "Kernel") -> bool:
    in_stand_by = core.situation.mode is Mode.SB and core.situation.standstill and _has_all_data(core)
    return core.situation.national_values.q_nvdriver_adhes and (
        core.situation.mode in _ON_A_MISSION or in_stand_by
    )


def _stands_by(core: "Kernel") -> bool:
    return core.situation.standstill and core.situation.mode is Mode.SB


def _setting(core: "Kernel") -> bool:
    return _stands_by(core) or core.situation.mode in _SETTINGS_IN


def _radio_network(core: "Kernel") -> bool:
    ready = (
        _stands_identified(core)
        and core.situation.level in RADIO_LEVELS
        and core.situation.mode in _RBC_CONTACT_IN
    )
    return ready and not (core.data.rbc.valid and core.network.registered)


def _rbc(core: "Kernel") -> bool:
    return _radio_network(core) and core.network.registered


ENABLED: dict[Button, Callable[["Kernel"], bool]] = {
    Button.START: _start,
    Button.DRIVER_ID: _driver_id,
    Button.TRAIN_DATA: _train_data,
    Button.LEVEL: lambda core: (
        core.situation.standstill and core.data.driver_id.valid and core.situation.mode in _LEVEL_IN
    ),
    Button.TRAIN_RUNNING_NUMBER: _running_number,
    Button.SHUNTING: _shunting,
    Button.EXIT_SHUNTING: lambda core: core.situation.standstill,
    Button.NON_LEADING: lambda core: (
        _stands_identified(core)
        and core.situation.mode in _NON_LEADING_IN
        and core.situation.signals.non_leading
    ),
    Button.MAINTAIN_SHUNTING: lambda core: (
        core.situation.mode is Mode.SH and core.situation.signals.passive_shunting
    ),
    Button.EOA: _override,
    Button.ADHESION: _adhesion,
    Button.SR_DATA: lambda core: core.situation.standstill and core.situation.mode is Mode.SR,
    Button.TRAIN_INTEGRITY: lambda core: (
        core.situation.standstill and _has_all_data(core) and core.situation.mode in _INTEGRITY_IN
    ),
    Button.LANGUAGE: _setting,
    Button.VOLUME: _setting,
    Button.BRIGHTNESS: _setting,
    Button.SYSTEM_VERSION: _setting,
    Button.SET_VBC: lambda core: _stands_by(core) and len(core.covers.stored) < MAX_COVERS,
    Button.REMOVE_VBC: lambda core: _stands_by(core) and bool(core.covers.stored),
    Button.CONTACT_LAST_RBC: lambda core: _rbc(core) and core.data.rbc.value is not None,
    Button.USE_SHORT_NUMBER: _rbc,
    Button.ENTER_RBC_DATA: _rbc,
    Button.RADIO_NETWORK: _radio_network,
}
