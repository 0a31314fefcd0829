"""The level, and transitions between levels (5.10)."""

from math import inf

from obu_core.baseline.procedures import ProcedureRules
from obu_core.data_classes import mutable
from obu_core.fixed_values import DRIVER_ACKNOWLEDGEMENT_MS
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Record
from obu_core.modes.events import InformationReleased
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, MAX_FRONT, MIN_REAR, TrainPosition
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.reports import Reports
from obu_core.radio.sender import Sender
from obu_core.radio.session import Awaited
from obu_core.radio.sessions import Sessions
from obu_core.situation.acknowledgements import Acknowledgements, LevelRequest
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events, LevelEntered, ModeEntered, PoweredUp
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, UNEQUIPPED_LEVELS, Level, LevelChoice, Mode, StatusMessage, modes
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.information import Information

_ACKNOWLEDGED_IN = modes("SB FS LS SR OS UN TR SN")  # 4.7.2
_POSTPONED_IN = modes("SH PS")  # 4.4.8.1.5


@mutable
class LevelOrder:
    target: LevelChoice
    supported: tuple[LevelChoice, ...]
    border: Site | None  # None: at once
    acknowledgement_m: float = 0.0  # before the border


class Levels:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        mode_conditions: ModeConditions,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
        buffer: TransitionBuffer,
        authority: AuthorityKeeper,
        sender: Sender,
        sessions: Sessions,
        emergency: EmergencyStops,
        reports: Reports,
        events: Events,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._data, self._mode_conditions = situation, data, mode_conditions
        self._acknowledgements, self._brakes, self._position = acknowledgements, brakes, position
        self._buffer, self._authority, self._sender, self._sessions = buffer, authority, sender, sessions
        self._emergency, self._reports, self._events = emergency, reports, events
        self._asked_at_border_in = rules.level_acknowledged_at_border_in
        self.supported: tuple[LevelChoice, ...] = ()  # by the trackside, best first (5.10.2.8)
        self.order: LevelOrder | None = None
        self.to_acknowledge: LevelChoice | None = None
        self._asked_for: LevelChoice | None = None
        self._overdue_ms = inf
        self.exit_border: Place | None = None
        self._sites = Sites(position)

    @property
    def announced(self) -> Level | None:
        """An order that waits for the end of shunting announces nothing, and may be replaced (5.10.1.6.1)."""
        order = None if self._situation.mode in _POSTPONED_IN else self.order
        return order.target.level if order and order.target != self._situation.level_choice else None

    @property
    def in_radio_area(self) -> bool:
        return any(choice.level in RADIO_LEVELS for choice in self.supported)

    def fitted(self) -> tuple[LevelChoice, ...]:
        """5.10.2.4.1"""
        systems = self._situation.configuration.national_systems
        national = (LevelChoice(Level.LNTC, number) for number, _ in systems)
        return (*map(LevelChoice, (Level.L1, Level.L2, Level.L3, Level.L0)), *national)

    def select(self, packet: Record) -> LevelChoice:
        """5.10.2.4, 5.10.2.7"""
        supported, fitted = _supported(packet), self.fitted()
        return next((choice for choice in supported if choice in fitted), supported[-1])

    def store(self, info: Information) -> str:
        """Packet 41."""
        target, supported = self.select(info.record), _supported(info.record)
        if info.is_immediate:
            self._replace_order(LevelOrder(target, supported, None))
            return f"{target.level} at once"
        place = info.origin.place(info.record.distance_m("D_LEVELTR"))
        border = self._sites.add(target, place, heading=info.origin.heading)
        if border.was_entered(FRONT):
            return f"the transition to {target.level} at this border has been made already"
        acknowledgement_m = info.record.rows("levels")[supported.index(target)].distance_m("L_ACKLEVELTR")
        self._replace_order(LevelOrder(target, supported, border, acknowledgement_m))
        return f"{target.level}, {self._position.ahead(place.m)}"

    def store_conditional(self, info: Information) -> str:
        """Packet 46 (5.10.3.14)."""
        supported, current = _supported(info.record), self._situation.level_choice
        may_stay = self._situation.level is not None and current in supported
        target = current if may_stay else self.select(info.record)
        self._replace_order(LevelOrder(target, supported, None))
        return f"the level {'stays' if target == current else 'becomes'} {target.level}"

    def choose(self, choice: LevelChoice) -> None:
        """By the driver (5.4.3.2 S2, 5.10.3.15)."""
        self._data.level.set(choice)
        if choice != self._situation.level_choice or self._situation.level is None:
            for_this_level = self.order is not None and self.order.target == choice
            buffered = self._buffer.take_for_level() if for_this_level else []
            self.delete_order()
            self.forget_borders()
            self._switch(choice, "the driver has selected it", "5.10.3.15")
            self._events.publish(InformationReleased(buffered))
            self._follow_with_mode()
            self._reports.note_chosen_level()

    def delete_order(self) -> None:
        self._replace_order(None)

    def forget_borders(self) -> None:
        self._sites.clear()

    def acknowledge(self) -> None:
        self.to_acknowledge, self._overdue_ms = None, inf
        self._brakes.release(Cause.LEVEL_NOT_ACKNOWLEDGED, "the driver has acknowledged the level")

    def on_powered_up(self, event: PoweredUp) -> None:
        if not event.has_stood_still:
            self.supported = ()

    def on_mode_entered(self, event: ModeEntered) -> None:
        if event.new not in OUT_OF_SERVICE:
            if event.new not in _ACKNOWLEDGED_IN or not self._situation.desk_open:
                self._stop_asking()
            self.update()

    def turn(self) -> None:
        self.exit_border = None
        self.forget_borders()
        if self.order is not None and (old := self.order.border) is not None:
            self.order.border = self._sites.add(old.what, old.start.mirrored(), heading=-old.heading)

    def update(self) -> None:
        situation, order = self._situation, self.order
        if order is not None and situation.mode not in _POSTPONED_IN:
            border = order.border
            near = border is None or border.entered(MAX_FRONT, order.acknowledgement_m)
            reached = border is None or border.entered(FRONT)
            if reached if situation.mode in self._asked_at_border_in else near:
                self._ask_for(order.target)
            if reached:
                self._execute(order)
        if situation.now_ms >= self._overdue_ms:
            why = "the driver has not acknowledged the level transition within 5 s"
            self._brakes.demand(Cause.LEVEL_NOT_ACKNOWLEDGED, why, "5.10.4.2")
        exit_border = None if situation.level_switching else self.exit_border  # 3.6.5.1.8
        if exit_border is not None and self._position.beyond_m(MIN_REAR, exit_border) >= 0:
            self._report_exit()

    def entries(self) -> list[Entry]:
        if (order := self.order) is None:
            return []
        return [Entry(f"to {order.target.level}", order.border.start.m if order.border else None)]

    def _replace_order(self, order: LevelOrder | None) -> None:
        """5.10.1.6, 4.8.5.4 a"""
        if self.order is not None and (order is None or order.target != self.order.target):
            self._buffer.take_for_level()
            if self._asked_for == self.order.target:
                self._stop_asking()
        self.order = order

    def _ask_for(self, target: LevelChoice) -> None:
        """5.10.4.4"""
        situation, current = self._situation, self._situation.level_choice
        needed = target != current and (target.level in UNEQUIPPED_LEVELS or current.level is Level.LNTC)
        possible = situation.level is not None and situation.mode in _ACKNOWLEDGED_IN and situation.desk_open
        if needed and possible and self._asked_for != target:
            self._asked_for = self.to_acknowledge = target
            self._acknowledgements.request(LevelRequest())

    def _stop_asking(self) -> None:
        self._asked_for = self.to_acknowledge = None
        self._overdue_ms = inf
        self._acknowledgements.withdraw(LevelRequest())
        self._brakes.release(Cause.LEVEL_NOT_ACKNOWLEDGED, "no level awaits acknowledgement")

    def _execute(self, order: LevelOrder) -> None:
        situation = self._situation
        was_radio_area = self.in_radio_area
        self.order, self.supported, self._asked_for = None, order.supported, None
        if was_radio_area and not self.in_radio_area:
            self._sessions.leave_radio_area()
        self._data.level.set(order.target)
        if order.target == situation.level_choice and situation.level is not None:
            return
        leaves_radio = situation.level_choice.level in RADIO_LEVELS and order.target.level not in RADIO_LEVELS
        if self.to_acknowledge is not None:
            self._overdue_ms = situation.now_ms + DRIVER_ACKNOWLEDGEMENT_MS
        self._switch(order.target, "the trackside has ordered it", "5.10.1")
        if leaves_radio:
            self.exit_border = Place(self._position.front_m) if order.border is None else order.border.start
        self._events.publish(InformationReleased(self._buffer.take_for_level()))
        self._follow_with_mode()
        self._reports.request(self._situation.active.report_ordered_level)

    def _switch(self, choice: LevelChoice, why: str, clause: str) -> None:
        situation, old = self._situation, self._situation.level_choice
        situation.enter_level(choice)
        system = f" ({situation.system_name(choice)})" if choice.level is Level.LNTC else ""
        situation.explain(Topic.LEVEL, f"The level is now {choice.level}{system}: {why}", clause)
        if choice.level in RADIO_LEVELS:
            self.exit_border = None
        self._events.publish(LevelEntered(old, choice))

    def _follow_with_mode(self) -> None:
        """The conditions of 4.6.3 that start with "level switches to"; those with an MA are the profile's."""
        situation, level = self._situation, self._situation.level_choice.level
        why = f"the level has switched to {level}"
        if situation.mode is Mode.SN and situation.signals.national_trip and level is not Level.LNTC:
            self._mode_conditions.fulfil(38, f"{why} during a national trip")
        if level in UNEQUIPPED_LEVELS:
            self._mode_conditions.fulfil(21 if level is Level.L0 else 56, why)
            return
        if situation.override_active and level is Level.L1:
            self._mode_conditions.fulfil(44, f"{why} with the override active")
        elif situation.override_active and not self._emergency.unconditional:
            self._mode_conditions.fulfil(45, f"{why} with the override active")
        if self._authority.current is None:
            self._mode_conditions.fulfil(39, f"{why} without an MA", StatusMessage.NO_MA_AT_LEVEL_TRANSITION)

    def _report_exit(self) -> None:
        """3.6.5.1.4 f, 3.5.5.1 e"""
        self.exit_border = None
        sessions = self._sessions.with_rbcs()  # two, if a handover was under way
        if sessions and self._situation.active.report_level_border:
            text = "The whole train has left the level 2 or 3 area"
            self._situation.explain(Topic.RADIO, text, "3.6.5.1.4 f")
            for session in sessions:
                self._sender.send_until(session, 136, Awaited.TERMINATION_AFTER_BORDER)


def _supported(packet: Record) -> tuple[LevelChoice, ...]:
    rows = packet.rows("levels")
    return tuple(LevelChoice(tuple(Level)[row["M_LEVELTR"]], row.get("NID_NTC", 0)) for row in rows)
