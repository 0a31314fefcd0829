"""Shunting selected by the driver (5.6), and what limits a shunting movement (4.4.8, 4.4.20)."""

from obu_core.inspection import Entry
from obu_core.phrases import group_name
from obu_core.position.origin import Rejected
from obu_core.position.train_position import GroupId, TrainPosition
from obu_core.procedures.events import AnswerAwaited, Wait, WindowsDue
from obu_core.procedures.mode_profile import profile_modes
from obu_core.radio.sender import Sender
from obu_core.radio.session import Awaited, Session
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events, ModeEntered
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import RADIO_LEVELS, Mode, StatusMessage
from obu_core.track.events import AuthorityReceived
from obu_core.track.information import Information, listed_groups

_REQUEST, _LIST = 130, 49


class Shunting:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        status_messages: StatusMessages,
        position: TrainPosition,
        sender: Sender,
        sessions: Sessions,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions = situation, mode_conditions
        self._status_messages, self._position, self._sender = status_messages, position, sender
        self._sessions, self._events = sessions, events
        self.expected: frozenset[GroupId] | None = None
        self.continue_on_desk_closure = self.stop_on_desk_opening = False
        self.asked: Session | None = None

    def select(self) -> None:
        self._position.forget_if_invalid()  # 5.4.3.2 S10
        situation, session = self._situation, self._sessions.with_supervising_rbc()
        if situation.level in RADIO_LEVELS and session is not None:
            self.asked = session
            self._sender.send_until(session, _REQUEST, Awaited.SHUNTING_ANSWER)
            self._events.publish(AnswerAwaited(Wait.SHUNTING))
            return
        self._events.publish(WindowsDue())
        if situation.mode is Mode.SN and situation.signals.national_trip:
            why = "Shunting was selected during a national trip"
            self._mode_conditions.fulfil(35, why, StatusMessage.SH_REFUSED)
        else:
            self.expected = None
            self._mode_conditions.fulfil(5, "the driver has selected Shunting")

    def watch_request(self, asked: Session) -> None:
        """5.6.4.1.2: the request ends with its session."""
        if Awaited.SHUNTING_ANSWER not in asked.repetitions or asked not in self._sessions.all:
            self.asked = None
            self._status_messages.show_until_main_button(StatusMessage.SH_REQUEST_FAILED)

    def take_authorisation(self, info: Information) -> str:
        self._take_answer(info)
        if not self._situation.standstill:
            raise Rejected("the train is no longer at a standstill", "4.6.3 [6]")
        self._take_list(info)
        self._mode_conditions.fulfil(6, "the RBC has granted the driver's request for Shunting")
        self._events.publish(WindowsDue())
        return "any balise group may be passed" if self.expected is None else "with a list of balise groups"

    def take_refusal(self, info: Information) -> str:
        self._take_answer(info)
        self._status_messages.show_until_main_button(StatusMessage.SH_REFUSED)
        return "the mode stays as it is"

    def on_authority_received(self, event: AuthorityReceived) -> None:
        if Mode.SH in profile_modes(event.info):
            self._take_list(event.info)

    def maintain(self) -> None:
        self.continue_on_desk_closure = True

    def store_stop_on_desk_opening(self, _: Information) -> str:
        self.stop_on_desk_opening = True
        return "opening a desk will lead to Stand By"

    def clear_stop(self) -> None:
        self.stop_on_desk_opening = False

    def clear_list(self) -> None:
        self.expected = None

    def on_mode_entered(self, _: ModeEntered) -> None:
        self._stop_asking()
        self.continue_on_desk_closure = False  # 4.4.20.1.7

    def entries(self) -> list[Entry]:
        if self.expected is None:
            return []
        return [Entry(group_name(group)) for group in sorted(self.expected)] or [Entry("no balise group")]

    def _take_list(self, info: Information) -> None:
        self.expected = listed_groups(info.together.get(_LIST), info.origin.country)

    def _take_answer(self, info: Information) -> None:
        request = self.asked.repetitions.get(Awaited.SHUNTING_ANSWER) if self.asked else None
        if request is None or info.record["T_TRAIN_REF"] not in request.stamps:
            raise Rejected("it does not answer a request for Shunting", "5.6.2.2 S050")
        self._stop_asking()

    def _stop_asking(self) -> None:
        if self.asked is not None:
            self.asked.stop_repeating(Awaited.SHUNTING_ANSWER)
            self.asked = None
