"""Shunting selected by the driver (5.6), and what limits a shunting movement (4.4.8, 4.4.20)."""

from typing import TYPE_CHECKING

from obu_core.display.dialogue import Wait
from obu_core.inspection import Entry
from obu_core.part import Part
from obu_core.phrases import group_name
from obu_core.position.origin import Rejected
from obu_core.position.train_position import GroupId
from obu_core.radio.session import Awaited, Session
from obu_core.situation.events import ModeEntered
from obu_core.terms import RADIO_LEVELS, Mode, StatusMessage
from obu_core.track.information import Information, listed_groups

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_REQUEST, _LIST = 130, 49


class Shunting(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.expected: frozenset[GroupId] | None = None
        self.speed_mps: float | None = None  # from the mode profile
        self.continue_on_desk_closure = False
        self.stop_on_desk_opening = False
        self.asked: Session | None = None

    def select(self) -> None:
        core = self.core
        core.position.forget_if_invalid()  # 5.4.3.2 S10
        session = core.sessions.with_supervising_rbc()
        if core.situation.level in RADIO_LEVELS and session is not None:
            self.asked = session
            core.sender.send_until(session, _REQUEST, Awaited.SHUNTING_ANSWER)
            core.dialogue.wait = Wait.SHUNTING
            return
        core.dialogue.show()
        if core.situation.mode is Mode.SN and core.situation.signals.national_trip:
            core.mode_conditions.fulfil(
                35, "Shunting was selected during a national trip", StatusMessage.SH_REFUSED
            )
        else:
            self.expected = None
            core.mode_conditions.fulfil(5, "the driver has selected Shunting")

    def update(self) -> None:
        """5.6.4.1.2: the request has ended with its session."""
        asked = self.asked
        if asked is not None and (
            Awaited.SHUNTING_ANSWER not in asked.repetitions or asked not in self.core.sessions.all
        ):
            self.asked = None
            self.core.status_messages.show_until_main_button(StatusMessage.SH_REQUEST_FAILED)

    def take_authorisation(self, info: Information) -> str:
        core = self.core
        self._check_answer(info)
        self._stop_asking()
        if not core.situation.standstill:
            raise Rejected("the train is no longer at a standstill", "4.6.3 [6]")
        self.expected = listed_groups(info.together.get(_LIST), info.origin.country)
        core.mode_conditions.fulfil(6, "the RBC has granted the driver's request for Shunting")
        core.dialogue.show()
        return "any balise group may be passed" if self.expected is None else "with a list of balise groups"

    def take_refusal(self, info: Information) -> str:
        self._check_answer(info)
        self._stop_asking()
        self.core.status_messages.show_until_main_button(StatusMessage.SH_REFUSED)
        return "the mode stays as it is"

    def take_danger(self, info: Information) -> str:
        """Packet 132."""
        if info.record["Q_ASPECT"]:
            return "go if in Shunting"
        self._trip_unless_overridden(49, "a balise group orders shunting movements to stop")
        return "stop if in Shunting"

    def check_expected(self, identity: GroupId) -> None:
        if (
            self.core.situation.mode is Mode.SH
            and self.expected is not None
            and identity not in self.expected
        ):
            self._trip_unless_overridden(52, f"{group_name(identity)} is not in the list for Shunting")

    def store_stop_on_desk_opening(self) -> str:
        self.stop_on_desk_opening = True
        return "opening a desk will lead to Stand By"

    def clear_stop(self) -> None:
        self.stop_on_desk_opening = False

    def clear_list(self) -> None:
        self.expected = None

    def on_mode_entered(self, _: ModeEntered) -> None:
        self._stop_asking()
        self.continue_on_desk_closure = False  # 4.4.20.1.7
        if self.core.situation.mode not in (Mode.SH, Mode.PS):
            self.speed_mps = None

    def entries(self) -> list[Entry]:
        if self.expected is None:
            return []
        return [Entry(group_name(identity)) for identity in sorted(self.expected)] or [
            Entry("no balise group")
        ]

    def _check_answer(self, info: Information) -> None:
        request = self.asked.repetitions.get(Awaited.SHUNTING_ANSWER) if self.asked else None
        if request is None or info.record["T_TRAIN_REF"] not in request.stamps:
            raise Rejected("it does not answer a request for Shunting", "5.6.2.2 S050")

    def _stop_asking(self) -> None:
        if self.asked is not None:
            self.asked.stop_repeating(Awaited.SHUNTING_ANSWER)
            self.asked = None

    def _trip_unless_overridden(self, condition: int, why: str) -> None:
        if self.core.situation.override_active:
            self.core.override.end_after_this_group(why)
        else:
            self.core.mode_conditions.fulfil(condition, why, StatusMessage.SH_STOP_ORDER)
