"""Which sub-level window is open, and what of it the driver may use (DMI 11.6, 11.7)."""

from obu_core.baseline.display import DisplayRules
from obu_core.configuration import TrainDataEntry
from obu_core.controls import RADIO_MENUS, Button, ButtonState, Window, WindowId
from obu_core.display.drafts import Drafts
from obu_core.display.forms import VALIDATIONS, Forms
from obu_core.display.menus import Menus
from obu_core.procedures.events import AnswerAwaited, Wait, WindowsDue
from obu_core.procedures.missions import Missions
from obu_core.procedures.network_choice import NetworkChoice
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.radio.network import Network
from obu_core.radio.session import Indication
from obu_core.radio.sessions import Sessions
from obu_core.situation.acknowledgements import Acknowledgements
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, Mode, modes
from obu_core.track.authority import AuthorityKeeper

OPENED_BY = {
    WindowId.MAIN: Button.MAIN,
    WindowId.OVERRIDE: Button.OVERRIDE,
    WindowId.DATA_VIEW: Button.DATA_VIEW,
    WindowId.SPECIAL: Button.SPECIAL,
    WindowId.SETTINGS: Button.SETTINGS,
    WindowId.DRIVER_ID: Button.DRIVER_ID,
    WindowId.TRAIN_DATA: Button.TRAIN_DATA,
    WindowId.LEVEL: Button.LEVEL,
    WindowId.TRAIN_RUNNING_NUMBER: Button.TRAIN_RUNNING_NUMBER,
    WindowId.ADHESION: Button.ADHESION,
    WindowId.SR_DATA: Button.SR_DATA,
    WindowId.LANGUAGE: Button.LANGUAGE,
    WindowId.VOLUME: Button.VOLUME,
    WindowId.BRIGHTNESS: Button.BRIGHTNESS,
    WindowId.SYSTEM_VERSION: Button.SYSTEM_VERSION,
    WindowId.SET_VBC: Button.SET_VBC,
    WindowId.REMOVE_VBC: Button.REMOVE_VBC,
    WindowId.RADIO_DATA: Button.RADIO_DATA,
    WindowId.RBC_DATA: Button.ENTER_RBC_DATA,
    WindowId.RADIO_NETWORK: Button.RADIO_NETWORK,
}
_ENTRY_OF = {validation: entry for entry, validation in VALIDATIONS.items()}
_VIEWS = (WindowId.DATA_VIEW, WindowId.SYSTEM_VERSION)
_STAY_OPEN = (*_VIEWS, WindowId.RADIO_DATA)  # DMI Table 48
_CLOSE_ALL_WINDOWS = modes("NP SF IS SL PS SB TR")  # on entering them
# 3.18.3.3.1, 4.4.11.1.5.1
_NEED_STANDSTILL = {
    WindowId.TRAIN_DATA: "the Train Data",
    WindowId.SR_DATA: "the limits for Staff Responsible",
}


class Dialogue:
    def __init__(
        self,
        situation: Situation,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        authority: AuthorityKeeper,
        network: Network,
        sessions: Sessions,
        shunting: Shunting,
        missions: Missions,
        network_choice: NetworkChoice,
        start_of_mission: StartOfMission,
        drafts: Drafts,
        forms: Forms,
        menus: Menus,
        rules: DisplayRules,
    ) -> None:
        self._situation, self._network_choice, self._rules = situation, network_choice, rules
        self._acknowledgements, self._brakes, self._authority = acknowledgements, brakes, authority
        self._network, self._sessions, self._shunting, self._missions = network, sessions, shunting, missions
        self._start_of_mission, self._drafts, self._forms = start_of_mission, drafts, forms
        self._menus = menus
        self.window: Window | None = None
        self._wait: Wait | None = None
        self._stack: list[WindowId] = []
        self._serial = 0
        self._after_trip: list[WindowId] = []
        self._rbc_is_asked_for = False  # by the on-board, and not by the button

    def show(self, *windows: WindowId) -> None:
        """In place of all that are open; with none, the default window."""
        self._wait, self._rbc_is_asked_for = None, any(window in RADIO_MENUS for window in windows)
        self._drafts.discard()
        self._take(list(windows))

    def open(self, window: WindowId) -> None:
        self._drafts.discard()
        self._take([*self._stack, window])

    def offer_networks(self) -> None:
        """DMI 11.7.2.4 S3-2-1, 11.7.3.3 S5-2-1"""
        if not self._network_choice.list_is_ready:
            self._wait = Wait.NETWORK_LIST
        elif self._situation.configuration.radio_networks:
            self.open(WindowId.RADIO_NETWORK)
        else:
            self._start_of_mission.report_failed_registration()

    def swap(self, window: WindowId) -> None:
        self._take([*self._stack[:-1], window])

    def back(self) -> None:
        if self._stack and self._stack[-1] in RADIO_MENUS:
            self._rbc_is_asked_for = False
        self._take(self._stack[:-1])

    def await_answer(self, wait: Wait) -> None:
        self._wait = wait

    def on_answer_awaited(self, event: AnswerAwaited) -> None:
        self.await_answer(event.wait)

    def on_windows_due(self, event: WindowsDue) -> None:
        self.show(*event.windows)

    def end_wait_for_authority(self) -> None:
        if self._wait is Wait.AUTHORITY:
            self.show()

    def abort_entry(self) -> bool:
        """For a request for acknowledgement (DMI 11.7.1.9). Tells whether there was one to abort."""
        entering = self.window is not None and bool(self.window.fields)
        if entering:
            self.back()
            self.refresh()
        return entering

    def on_mode_entered(self, event: ModeEntered) -> None:
        # A level that trips the train still needs its RBC, but only in Post Trip (5.10.3.15.2.1).
        mode, postponed = event.new, self._after_trip
        self._after_trip = self._stack if mode is Mode.TR and self._rbc_is_asked_for else []
        if postponed and mode is Mode.PT:
            self.show(*postponed)
        elif mode in _CLOSE_ALL_WINDOWS or self._wait in (Wait.AUTHORITY, Wait.SHUNTING):
            self.show()

    def update(self) -> None:
        if not self._situation.desk_open:
            self.show()
            return
        if self._wait is Wait.NETWORK_LIST:
            self._wait = None
            self.offer_networks()
        elif self._wait is not None and self._wait_is_over(self._wait):
            self._wait = None
        if self._stack and not self._start_of_mission.starting_up:
            self._abort_if_disabled()
        self.refresh()

    def refresh(self) -> None:
        """The fields stay as they were when the window was opened."""
        if (window := self.window) is not None:
            waiting = self._wait is not None or self._start_of_mission.waiting
            buttons = self._buttons(window.id, waiting)
            items = self._forms.items_of(window.id) if window.id in _VIEWS else window.items
            if (buttons, items, waiting) != (window.buttons, window.items, window.waiting):
                self.window = window._replace(buttons=buttons, items=items, waiting=waiting)

    def _take(self, stack: list[WindowId]) -> None:
        self._stack, self.window = stack, None
        if stack:
            self._serial += 1
            top = stack[-1]
            self.window = Window(top, self._serial, (), self._forms.fields_of(top), self._forms.items_of(top))

    def _buttons(self, window: WindowId, waiting: bool) -> tuple[ButtonState, ...]:
        starting_up = self._start_of_mission.starting_up
        close = ButtonState(Button.CLOSE, not waiting and not (starting_up and len(self._stack) == 1))
        if menu := self._menus.buttons.get(window):
            usable = not waiting and (starting_up or not self._acknowledgements.queue)
            shunting = self._situation.mode is Mode.SH
            shown = (Button.EXIT_SHUNTING if shunting and b is Button.SHUNTING else b for b in menu)
            return (*(ButtonState(b, usable and self._menus.is_enabled(b)) for b in shown), close)
        extra: tuple[Button, ...] = ()
        entry = self._situation.configuration.train_data_entry
        if window is WindowId.DRIVER_ID and starting_up:
            extra = (Button.TRAIN_RUNNING_NUMBER, Button.SETTINGS)
        elif window is WindowId.TRAIN_DATA and entry == TrainDataEntry.SWITCHABLE:
            extra = (Button.ENTER_DATA if self._drafts.selects_type else Button.SELECT_TYPE,)
        return (*(ButtonState(button, True) for button in extra), close)

    def _wait_is_over(self, wait: Wait) -> bool:
        if wait is Wait.SHUNTING:
            return self._shunting.asked is None
        if wait is Wait.REGISTRATION:
            overdue = self._network.registering and self._network_choice.registration_is_overdue
            if overdue or not self._network.usable:
                self._start_of_mission.report_failed_registration()
            return not self._network.registering
        session = self._sessions.current(self._sessions.supervising)
        if session is None or self._situation.level not in RADIO_LEVELS:
            return True
        if wait is Wait.SESSION:
            put_off = self._rules.put_off_call_frees_driver and self._sessions.is_put_off(session)
            return session.established or session.indication is Indication.LOST or put_off
        if wait is Wait.AUTHORITY and self._authority.current is not None:
            self.show()
        return not session.established or (wait is Wait.TRAIN_DATA and session.train_data_stamp is None)

    def _abort_if_disabled(self) -> None:
        """DMI 11.7.1.7"""
        top = _ENTRY_OF.get(self._stack[-1], self._stack[-1])
        if top not in OPENED_BY or top in _STAY_OPEN or self._menus.is_enabled(OPENED_BY[top]):
            return
        self.back()
        if top in _NEED_STANDSTILL and not self._situation.standstill and self._missions.on_going:
            why = f"the train has moved while the driver was entering {_NEED_STANDSTILL[top]}"
            self._brakes.demand(Cause.RUNAWAY, why, "3.14.1.7.3")
