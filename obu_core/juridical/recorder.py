"""Writes a juridical record for each triggering event of Subset-027 4.3."""

from collections.abc import Mapping
from enum import IntEnum

from obu_core.baseline.train_interface import TrainInterfaceRules
from obu_core.configuration import TrainDataEntry
from obu_core.interfaces import (
    BaliseTelegram,
    Cab,
    ConditionAhead,
    Direction,
    LoopMessage,
    Peer,
    RadioMessage,
    TrainSignals,
)
from obu_core.juridical import SYMBOL_BITS, SYSTEM_STATUS_BITS, DriverAction
from obu_core.juridical.codec import row_encoder, with_header
from obu_core.juridical.condition_record import ConditionRecord
from obu_core.juridical.header import Header
from obu_core.juridical.layouts import EDITIONS
from obu_core.juridical.train_record import train_values
from obu_core.language import Record, digits_to_raw
from obu_core.position.events import BaliseErrorFound
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.events import TrainDataTaken
from obu_core.radio.events import MessageSent, RadioErrorFound
from obu_core.radio.network import Network
from obu_core.screen import Display, Limits, Sound, Symbols
from obu_core.situation.events import CommandsChanged, LevelEntered, PoweredUp, SignalsChanged
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import Level, Mode, Monitoring, Status
from obu_core.track.events import TextAcknowledged, TextRemoved, TextShown
from obu_core.train import SpecialBrake

_GENERAL_EVERY_MS = 5_000
_NP = Mode.NP
_NO_SPEED = 1023
_NO_DISTANCE = 32767
_UNKNOWN_GROUP = (1023, 16383)
_NOTHING_MONITORED = (0, 0, _NO_SPEED, _NO_SPEED, _NO_SPEED, _NO_DISTANCE, _NO_SPEED, 0)
_STATUS_CODES = {status: code for code, status in enumerate(Status)}
_ABOVE_PERMITTED = (Status.OVERSPEED, Status.WARNING, Status.INTERVENTION)
_SOUND_BITS = {Sound.INFO: 1, Sound.OVERSPEED: 2}
_WARNING_BIT = 4
_DIRECTIONS = {Direction.NEUTRAL: 0, Direction.BACKWARD: 1, Direction.FORWARD: 2}
_COLD_MOVEMENT = {False: 0, True: 1, None: 2}
_SWITCHES = (
    (30, "M_SLEEPING", "sleeping"),
    (31, "M_PASSIVE_SHUNTING", "passive_shunting"),
    (32, "M_NON_LEADING", "non_leading"),
    (40, "M_TRACTION_STATUS", "traction"),
)
_SPECIAL_BRAKES = (  # with the raw value of "active"
    (33, "M_RB_STATUS", SpecialBrake.REGENERATIVE, 1),
    (34, "M_MSB_STATUS", SpecialBrake.MAGNETIC_SHOE, 0),
    (35, "M_ECB_STATUS", SpecialBrake.EDDY_CURRENT, 1),
    (36, "M_EP_STATUS", SpecialBrake.ELECTRO_PNEUMATIC, 1),
)


class RbcEntry(IntEnum):
    """Q_RBCENTRY"""

    LAST_KNOWN = 0
    SHORT_NUMBER = 1
    ENTERED = 2


class Recorder:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        position: TrainPosition,
        network: Network,
        rules: TrainInterfaceRules,
    ) -> None:
        self._edition, layouts = rules.juridical_edition, EDITIONS[rules.juridical_edition].records
        self._monitoring_codes = {kind: code for code, kind in enumerate(rules.monitoring_types)}
        self._header = Header(situation, data, position)
        self._conditions = ConditionRecord() if 45 in layouts else None
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._position, self._network = position, network
        self._records: tuple[bytes, ...] = ()
        self._general_due_ms = 0
        self._rbc_entry = RbcEntry.LAST_KNOWN
        self._limits: Limits | None = None
        self._monitoring: tuple[int, ...] = _NOTHING_MONITORED
        self._symbol_sources: tuple[object, ...] = ()
        self._symbol_bits = self._status_bits = 0
        self._lssma_kmh: int | None = None
        self._set_speed_kmh: float | None = None
        self._warning = False

    def general(self) -> None:
        self._write(1)

    def on_powered_up(self, _: PoweredUp) -> None:
        self._symbol_sources, self._symbol_bits = (), 0
        self._write(15, {"M_COLD_MVT": _COLD_MOVEMENT[self._situation.signals.cold_movement]})
        self._signals(None, self._situation.signals)

    def on_signals_changed(self, event: SignalsChanged) -> None:
        self._signals(*event)
        if event.new.isolated and not event.old.isolated:
            self.driver_action(DriverAction.SELECT_ISOLATION)

    def on_level_entered(self, event: LevelEntered) -> None:
        self.general()
        if event.new.level is Level.LNTC:
            self._write(26, {"NID_NTC": event.new.system})

    def on_train_data_taken(self, event: TrainDataTaken) -> None:
        self._write(2, train_values(event.train))

    def on_commands_changed(self, event: CommandsChanged) -> None:
        old, new = event
        if old.emergency_brake != new.emergency_brake:
            self._write(3, {"M_BRAKE_COMMAND_STATE": new.emergency_brake})
        if old.service_brake != new.service_brake:
            self._write(4, {"M_BRAKE_COMMAND_STATE": new.service_brake})
        if old.traction_cut_off != new.traction_cut_off:
            self._write(43, {"M_TCO_COMMAND_STATE": new.traction_cut_off})

    def on_telegram(self, event: BaliseTelegram) -> None:
        if event.data:
            self._write(6, payload=event.data)

    def on_loop_message(self, event: LoopMessage) -> None:
        self._write(7, payload=event.data)

    def on_radio_message(self, event: RadioMessage) -> None:
        self._write(8 if event.peer.infill_unit else 9, _identity(event.peer), event.data)

    def on_message_sent(self, event: MessageSent) -> None:
        sent = event.message
        self._write(5 if sent.peer.infill_unit else 10, _identity(sent.peer), sent.data)

    def driver_action(self, action: DriverAction) -> None:
        self._write(11, {"M_DRIVER_ACTION": int(action)})

    def on_balise_error(self, event: BaliseErrorFound) -> None:
        lrbg = self._position.lrbg
        country, group = event.group or (lrbg.identity[0] if lrbg else _UNKNOWN_GROUP[0], _UNKNOWN_GROUP[1])
        self._write(12, {"NID_C": country, "NID_ERRORBG": group, "M_ERROR": int(event.error)})

    def on_radio_error(self, event: RadioErrorFound) -> None:
        self._write(13, {**_identity(event.peer), "M_ERROR": event.error})

    def on_text_shown(self, event: TextShown) -> None:
        self._text(16, event.packet)

    def on_text_acknowledged(self, event: TextAcknowledged) -> None:
        fixed = "Q_TEXT" in event.packet
        self.driver_action(DriverAction.ACK_FIXED_TEXT if fixed else DriverAction.ACK_PLAIN_TEXT)

    def on_text_removed(self, event: TextRemoved) -> None:
        self._text(17, event.packet)

    def additional_data(self, rbc_entry: RbcEntry | None = None) -> None:
        data, rbc = self._data, self._data.rbc.value
        self._rbc_entry = self._rbc_entry if rbc_entry is None else rbc_entry
        values = {
            "M_ADHESION": int(not data.slippery_rail),
            "NID_MN": digits_to_raw("NID_MN", str(self._network.identity)),
            "Q_RBCENTRY": int(self._rbc_entry),
            "NID_OPERATIONAL": digits_to_raw("NID_OPERATIONAL", data.running_number.value or ""),
        }
        if self._rbc_entry is RbcEntry.ENTERED and rbc is not None:
            values |= _identity(rbc.peer) | {"NID_RADIO": digits_to_raw("NID_RADIO", rbc.phone)}
        elif self._rbc_entry is RbcEntry.ENTERED:
            values["Q_RBCENTRY"] = int(RbcEntry.LAST_KNOWN)
        self._write(24, values)

    def staff_responsible_limits(self, speed_kmh: int, distance_m: int) -> None:
        self._write(25, {"D_SR": distance_m, "V_SR": speed_kmh})

    def safety_critical_fault(self) -> None:
        self._write(27)

    def cover_set(self, country: int, marker: int, days: int) -> None:
        self._write(28, {"NID_VBCMK": marker, "NID_C": country, "T_VBC": days})

    def cover_removed(self, country: int, marker: int) -> None:
        self._write(29, {"NID_C": country, "NID_VBCMK": marker})

    def finish_cycle(
        self, display: Display, sounds: tuple[Sound, ...], told: tuple[ConditionAhead, ...]
    ) -> tuple[bytes, ...]:
        """Records how the display has changed, and hands over the cycle's records."""
        if self._situation.now_ms >= self._general_due_ms:
            self._general_due_ms = self._situation.now_ms + _GENERAL_EVERY_MS
            self.general()
        if display.limits is not self._limits:
            self._note_limits(display.limits)
        waiting = display.window is not None and display.window.waiting
        locatable = display.geographical_position_m is not None and not display.geographical_position_on
        sources = display.symbols, waiting, display.track_ahead_free, locatable
        if sources != self._symbol_sources:
            self._symbol_sources = sources
            self._note_symbols(*sources)
        if self._status_messages.showing or self._status_bits:
            self._note_status_messages(display)
        if display.lssma_kmh != self._lssma_kmh:
            self._lssma_kmh = display.lssma_kmh
            self._write(44, {"V_LSSMA": _NO_SPEED if display.lssma_kmh is None else display.lssma_kmh})
        if (set_kmh := display.set_speed_kmh) != self._set_speed_kmh:
            self._set_speed_kmh = set_kmh
            self._write(46, {"V_SETSPEED": _NO_SPEED if set_kmh is None else _speed(set_kmh)})
        if (conditions := self._conditions) and (told or conditions.recorded):
            self._note_conditions(conditions, told)
        if sounds or (display.warning_sound and not self._warning):
            bits = sum(_SOUND_BITS[sound] for sound in sounds) + _WARNING_BIT * display.warning_sound
            self._write(22, {"DMI_SOUND_STATUS": bits})
        self._warning = display.warning_sound
        records, self._records = self._records, ()
        return records

    def _brake_statuses(self, old: TrainSignals | None, new: TrainSignals) -> None:
        """Only of the brakes that the on-board is interfaced with (4.3.1.1)."""
        fitted = self._data.assumed_train.brakes
        changed = SpecialBrake.ALL if old is None else old.active_brakes ^ new.active_brakes
        for number, name, brake, active in _SPECIAL_BRAKES:
            if brake in changed and brake in fitted.affect_emergency | fitted.affect_service:
                self._write(number, {name: active if brake in new.active_brakes else 1 - active})
        additional_changed = old is None or old.additional_brake_active != new.additional_brake_active
        if additional_changed and fitted.adhesion_independent_brake:
            self._write(37, {"M_AB_STATUS": new.additional_brake_active})

    def _note_limits(self, limits: Limits | None) -> None:
        self._limits = limits
        monitoring = _NOTHING_MONITORED if limits is None else _as_displayed(limits, self._monitoring_codes)
        if monitoring != self._monitoring:
            self._monitoring = monitoring
            if self._situation.mode is not _NP:  # the most frequent record, so it goes the shortest way
                self._records += (row_encoder(20, self._edition)(self._header.bits(), monitoring),)

    def _note_conditions(self, conditions: ConditionRecord, told: tuple[ConditionAhead, ...]) -> None:
        if values := conditions.values_due(self._situation.now_ms, told):
            self._write(45, values)

    def _note_symbols(self, symbols: Symbols, *others_shown: bool) -> None:
        others = (name for name, on in zip(("ST05", "DR02", "DR03"), others_shown, strict=True) if on)
        bits = sum(1 << SYMBOL_BITS[name] - 1 for name in {*symbols.ids(), *others})
        if bits != self._symbol_bits:
            self._symbol_bits = bits
            self._write(21, {"DMI_SYMB_STATUS": bits})

    def _note_status_messages(self, display: Display) -> None:
        shown = self._status_messages.showing if display.lit else ()
        bits = sum(1 << SYSTEM_STATUS_BITS[message] - 1 for message in shown)
        if bits != self._status_bits:
            self._status_bits = bits
            self._write(23, {"SYSTEM_STATUS_MESSAGE": bits})

    def _text(self, fixed_number: int, packet: Record) -> None:
        if "Q_TEXT" in packet:
            self._write(fixed_number, {"Q_TEXT": packet["Q_TEXT"]})
        else:
            self._write(fixed_number + 2, {"X_TEXT": packet.text})

    def _write(self, number: int, values: Mapping[str, object] | None = None, payload: bytes = b"") -> None:
        if self._situation.mode is not Mode.NP:
            self._records += (with_header(number, self._header.bits(), values or {}, payload, self._edition),)

    def _signals(self, old: TrainSignals | None, new: TrainSignals) -> None:
        for number, name, signal in _SWITCHES:
            if old is None or getattr(old, signal) != getattr(new, signal):
                self._write(number, {name: getattr(new, signal)})
        self._brake_statuses(old, new)
        cab_changed = old is None or old.cab is not new.cab
        if cab_changed:
            is_a, is_b = new.cab is Cab.A, new.cab is Cab.B
            self._write(38, {"M_CAB_A_STATUS": is_a, "Q_CAB_B": 1, "M_CAB_B_STATUS": is_b})
        if new.cab is not Cab.NONE and (cab_changed or (old and old.direction is not new.direction)):
            self._write(39, {"M_DIRECTION_CONTROLLER": _DIRECTIONS[new.direction]})
        if new.cab is not Cab.NONE and cab_changed:
            entry = self._situation.configuration.train_data_entry
            self._write(41, {"M_TRAIN_DATA_ENTRY": tuple(TrainDataEntry).index(entry)})


def _identity(peer: Peer) -> dict[str, int]:
    return {"NID_C": peer.country, "NID_RIU" if peer.infill_unit else "NID_RBC": peer.number}


def _as_displayed(limits: Limits, codes: Mapping[Monitoring, int]) -> tuple[int, ...]:
    """Subset-027 4.2.4.20 records what the driver sees, so the distance goes in steps of 10 m."""
    kind, status, shown, permitted_kmh, intervention_kmh, target_kmh, distance_m, release_kmh, tti = limits
    gauge, permitted_hook, target_hook, release_number, _, distance_number = shown
    distance = _NO_DISTANCE
    if distance_m is not None and distance_number:
        distance = min(round(distance_m / 10) * 10, _NO_DISTANCE - 1)
    return (
        codes[kind],
        _STATUS_CODES[status],
        _speed(permitted_kmh) if gauge or permitted_hook else _NO_SPEED,
        _speed(intervention_kmh) if gauge and status in _ABOVE_PERMITTED else _NO_SPEED,
        _speed(target_kmh) if target_kmh is not None and (gauge or target_hook) else _NO_SPEED,
        distance,
        _speed(release_kmh) if release_kmh is not None and release_number else _NO_SPEED,
        tti or 0,
    )


def _speed(speed_kmh: float) -> int:
    return round(speed_kmh) if speed_kmh < 600 else 600
