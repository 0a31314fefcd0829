"""The level, and transitions between levels (5.10)."""

from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING

from obu_core.fixed_values import DRIVER_ACKNOWLEDGEMENT_MS
from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import Record
from obu_core.part import Part
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import TrainEnd
from obu_core.radio.session import Awaited
from obu_core.situation.acknowledgements import LevelRequest
from obu_core.situation.brakes import Cause
from obu_core.situation.events import ModeEntered, PoweredUp
from obu_core.situation.functions import OUT_OF_SERVICE, Function
from obu_core.terms import RADIO_LEVELS, UNEQUIPPED_LEVELS, Level, LevelChoice, Mode, StatusMessage, modes
from obu_core.track.information import Information

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_ACKNOWLEDGED_IN = modes("SB FS LS SR OS UN TR SN")  # 4.7.2
_POSTPONED_IN = modes("SH PS")  # 4.4.8.1.5


@dataclass
class LevelOrder:
    target: LevelChoice
    supported: tuple[LevelChoice, ...]
    border: Site | None  # None: at once
    acknowledgement_m: float = 0.0  # before the border


class Levels(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.supported: tuple[LevelChoice, ...] = ()  # by the trackside, best first (5.10.2.8)
        self.order: LevelOrder | None = None
        self.to_acknowledge: LevelChoice | None = None
        self._asked_for: LevelChoice | None = None
        self._overdue_ms = inf
        self._exit_border: Place | None = None
        self._sites = Sites(core.position)

    @property
    def announced(self) -> Level | None:
        """An order that waits for the end of shunting announces nothing, and may be replaced (5.10.1.6.1)."""
        order = None if self.core.situation.mode in _POSTPONED_IN else self.order
        return (
            order.target.level
            if order is not None and order.target != self.core.situation.level_choice
            else None
        )

    def fitted(self) -> tuple[LevelChoice, ...]:
        """5.10.2.4.1"""
        systems = (
            LevelChoice(Level.LNTC, number)
            for number, _ in self.core.situation.configuration.national_systems
        )
        return (*map(LevelChoice, (Level.L1, Level.L2, Level.L3, Level.L0)), *systems)

    def select(self, packet: Record) -> LevelChoice:
        """5.10.2.4, 5.10.2.7"""
        supported, fitted = _supported(packet), self.fitted()
        return next((choice for choice in supported if choice in fitted), supported[-1])

    def store(self, info: Information) -> str:
        """Packet 41."""
        packet, position = info.record, self.core.position
        target, supported = self.select(packet), _supported(packet)
        if info.is_immediate:
            self._replace_order(LevelOrder(target, supported, None))
            return f"{target.level} at once"
        place = info.origin.place(packet.distance_m("D_LEVELTR"))
        border = self._sites.add(target, place, heading=info.origin.heading)
        if border.was_entered(TrainEnd.FRONT):
            return f"the transition to {target.level} at this border has been made already"
        acknowledgement_m = packet.rows("levels")[supported.index(target)].distance_m("L_ACKLEVELTR")
        self._replace_order(LevelOrder(target, supported, border, acknowledgement_m))
        return f"{target.level}, {position.ahead(place.m)}"

    def store_conditional(self, info: Information) -> str:
        """Packet 46 (5.10.3.14)."""
        supported = _supported(info.record)
        target = (
            self.core.situation.level_choice
            if self.core.situation.level is not None and self.core.situation.level_choice in supported
            else self.select(info.record)
        )
        self._replace_order(LevelOrder(target, supported, None))
        return (
            f"the level {'stays' if target == self.core.situation.level_choice else 'becomes'} {target.level}"
        )

    def choose(self, choice: LevelChoice) -> None:
        """By the driver (5.4.3.2 S2, 5.10.3.15)."""
        core = self.core
        core.data.level.set(choice)
        if choice != self.core.situation.level_choice or self.core.situation.level is None:
            for_this_level = self.order is not None and self.order.target == choice
            buffered = core.buffer.take_for_level() if for_this_level else []
            self.delete_order()
            self.forget_borders()
            self._switch(choice, "the driver has selected it", "5.10.3.15")
            core.acceptance.release(buffered)
            self._follow_with_mode()
            core.reports.request_if(Function.REPORT_SELECTED_LEVEL)

    def delete_order(self) -> None:
        self._replace_order(None)

    def forget_borders(self) -> None:
        self._sites.clear()

    def acknowledge(self) -> None:
        self.to_acknowledge, self._overdue_ms = None, inf
        self.core.brakes.release(Cause.LEVEL_NOT_ACKNOWLEDGED, "the driver has acknowledged the level")

    def on_powered_up(self, event: PoweredUp) -> None:
        if not event.has_stood_still:
            self.supported = ()

    def on_mode_entered(self, event: ModeEntered) -> None:
        if event.new not in OUT_OF_SERVICE:
            if event.new not in _ACKNOWLEDGED_IN or not self.core.situation.desk_open:
                self._stop_asking()
            self.update()

    def turn(self) -> None:
        self._exit_border = None
        self.forget_borders()
        if self.order is not None and (old := self.order.border) is not None:
            self.order.border = self._sites.add(old.what, old.start.mirrored(), heading=-old.heading)

    def update(self) -> None:
        core, order = self.core, self.order
        if order is not None and core.situation.mode not in _POSTPONED_IN:
            border = order.border
            if border is None or border.entered(TrainEnd.MAX_FRONT, order.acknowledgement_m):
                self._ask_for(order.target)
            if border is None or border.entered(TrainEnd.FRONT):
                self._execute(order)
        if core.situation.now_ms >= self._overdue_ms:
            why = "the driver has not acknowledged the level transition within 5 s"
            core.brakes.demand(Cause.LEVEL_NOT_ACKNOWLEDGED, why, "5.10.4.2")
        exit_border = None if self.core.situation.level_switching else self._exit_border  # 3.6.5.1.8
        if exit_border is not None and core.position.beyond_m(TrainEnd.MIN_REAR, exit_border) >= 0:
            self._report_exit()

    def entries(self) -> list[Entry]:
        order = self.order
        return (
            [Entry(f"to {order.target.level}", order.border.start.m if order.border else None)]
            if order
            else []
        )

    def _replace_order(self, order: LevelOrder | None) -> None:
        """5.10.1.6, 4.8.5.4 a"""
        if self.order is not None and (order is None or order.target != self.order.target):
            self.core.buffer.take_for_level()
            if self._asked_for == self.order.target:
                self._stop_asking()
        self.order = order

    def _ask_for(self, target: LevelChoice) -> None:
        """5.10.4.4"""
        core, current = self.core, self.core.situation.level_choice
        needed = target != current and (target.level in UNEQUIPPED_LEVELS or current.level is Level.LNTC)
        if (
            needed
            and self.core.situation.level is not None
            and self._asked_for != target
            and core.situation.mode in _ACKNOWLEDGED_IN
            and core.situation.desk_open
        ):
            self._asked_for = self.to_acknowledge = target
            core.acknowledgements.request(LevelRequest())

    def _stop_asking(self) -> None:
        self._asked_for = self.to_acknowledge = None
        self._overdue_ms = inf
        self.core.acknowledgements.withdraw(LevelRequest())
        self.core.brakes.release(Cause.LEVEL_NOT_ACKNOWLEDGED, "no level awaits acknowledgement")

    def _execute(self, order: LevelOrder) -> None:
        core = self.core
        self.order, self.supported, self._asked_for = None, order.supported, None
        core.data.level.set(order.target)
        if order.target == self.core.situation.level_choice and self.core.situation.level is not None:
            return
        leaves_radio = (
            self.core.situation.level_choice.level in RADIO_LEVELS and order.target.level not in RADIO_LEVELS
        )
        if self.to_acknowledge is not None:
            self._overdue_ms = core.situation.now_ms + DRIVER_ACKNOWLEDGEMENT_MS
        self._switch(order.target, "the trackside has ordered it", "5.10.1")
        if leaves_radio:
            self._exit_border = Place(core.position.front_m) if order.border is None else order.border.start
        core.acceptance.release(core.buffer.take_for_level())
        self._follow_with_mode()
        core.reports.request_if(Function.REPORT_ORDERED_LEVEL)

    def _switch(self, choice: LevelChoice, why: str, clause: str) -> None:
        core, old = self.core, self.core.situation.level_choice.level
        core.situation.enter_level(choice)
        name = (
            f"{choice.level} ({self.core.situation.system_name(choice)})"
            if choice.level is Level.LNTC
            else choice.level
        )
        core.situation.explain(Topic.LEVEL, f"The level is now {name}: {why}", clause)
        core.recorder.level_changed(choice)
        core.proposal.withdraw()  # the mode was proposed for the former level
        if choice.level in RADIO_LEVELS:
            self._exit_border = None
            core.version.follow_rbc()
            if core.sessions.with_supervising_rbc() is None:
                core.contact.count_from_now()
        else:  # 4.9.1.3.1
            core.restrictions.end_inhibition()
            if old in RADIO_LEVELS:
                core.authority_requests.stop()
                core.handover.end_crossing()  # an order for a border ahead stays (4.9.1.4)
                core.sessions.stop_attempts("the train has left level 2 and 3")
        if choice.level is Level.L1:  # 4.9.1.3
            core.authority_requests.clear()
            core.reports.clear()
            core.track_ahead_free.clear()
        else:
            core.infill.leave("the train has left level 1")

    def _follow_with_mode(self) -> None:
        """The conditions of 4.6.3 that start with "level switches to"; those with an MA are the profile's."""
        core, level = self.core, self.core.situation.level_choice.level
        why = f"the level has switched to {level}"
        if (
            core.situation.mode is Mode.SN
            and core.situation.signals.national_trip
            and level is not Level.LNTC
        ):
            core.mode_conditions.fulfil(38, f"{why} during a national trip")
        if level in UNEQUIPPED_LEVELS:
            core.mode_conditions.fulfil(21 if level is Level.L0 else 56, why)
            return
        if core.situation.override_active and level is Level.L1:
            core.mode_conditions.fulfil(44, f"{why} with the override active")
        elif core.situation.override_active and not core.emergency.unconditional:
            core.mode_conditions.fulfil(45, f"{why} with the override active")
        if core.authority.current is None:
            core.mode_conditions.fulfil(39, f"{why} without an MA", StatusMessage.NO_MA_AT_LEVEL_TRANSITION)

    def _report_exit(self) -> None:
        """3.6.5.1.4 f, 3.5.5.1 e"""
        core = self.core
        self._exit_border = None
        sessions = core.sessions.with_rbcs()  # two, if a handover was under way
        if sessions and core.situation.is_active(Function.REPORT_LEVEL_BORDER):
            core.situation.explain(
                Topic.RADIO, "The whole train has left the level 2 or 3 area", "3.6.5.1.4 f"
            )
            for session in sessions:
                core.sender.send_until(session, 136, Awaited.TERMINATION_AFTER_BORDER)


def _supported(packet: Record) -> tuple[LevelChoice, ...]:
    return tuple(
        LevelChoice(tuple(Level)[row["M_LEVELTR"]], row.get("NID_NTC", 0)) for row in packet.rows("levels")
    )
