"""What the driver's buttons do. A button that is not shown, or is disabled, does nothing."""

from obu_core.controls import Button, Window, WindowId
from obu_core.display.acknowledging import Acknowledging
from obu_core.display.dialogue import OPENED_BY, Dialogue
from obu_core.display.drafts import Drafts
from obu_core.display.entries import Entries
from obu_core.display.preferences import Preferences
from obu_core.display.presenter import DRIVEN, Presenter
from obu_core.interfaces import ANY_RBC, SHORT_NUMBER, Enter, Press, Topic
from obu_core.juridical import DriverAction
from obu_core.juridical.recorder import RbcEntry, Recorder
from obu_core.position.report import Integrity
from obu_core.procedures.network_choice import NetworkChoice
from obu_core.procedures.override import Override
from obu_core.procedures.reports import Reports
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.situation.acknowledgements import Acknowledgements
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages

_OPENS = {button: window for window, button in OPENED_BY.items()}
_ON_DEFAULT_WINDOW = (Button.MAIN, Button.OVERRIDE, Button.DATA_VIEW, Button.SPECIAL, Button.SETTINGS)
_RECORDED = {
    Button.SHUNTING: DriverAction.SELECT_SHUNTING,
    Button.NON_LEADING: DriverAction.SELECT_NON_LEADING,
    Button.EOA: DriverAction.SELECT_OVERRIDE,
    Button.MAINTAIN_SHUNTING: DriverAction.MAINTAIN_SHUNTING,
    Button.EXIT_SHUNTING: DriverAction.EXIT_SHUNTING,
    Button.START: DriverAction.SELECT_START,
    Button.TRAIN_DATA: DriverAction.REQUEST_TRAIN_DATA_ENTRY,
    Button.TRACK_AHEAD_FREE: DriverAction.CONFIRM_TRACK_AHEAD_FREE,
    Button.TRAIN_INTEGRITY: DriverAction.CONFIRM_TRAIN_INTEGRITY,
    Button.SCROLL_UP: DriverAction.SCROLL_UP,
    Button.SCROLL_DOWN: DriverAction.SCROLL_DOWN,
}
_BACK_TO_DEFAULT_WINDOW = (Button.NON_LEADING, Button.MAINTAIN_SHUNTING, Button.EOA, Button.TRAIN_INTEGRITY)


class Driver:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        mode_conditions: ModeConditions,
        status_messages: StatusMessages,
        acknowledgements: Acknowledgements,
        integrity: Integrity,
        override: Override,
        shunting: Shunting,
        track_ahead_free: TrackAheadFree,
        reports: Reports,
        network_choice: NetworkChoice,
        start_of_mission: StartOfMission,
        recorder: Recorder,
        preferences: Preferences,
        drafts: Drafts,
        dialogue: Dialogue,
        entries: Entries,
        acknowledging: Acknowledging,
        presenter: Presenter,
    ) -> None:
        self._situation, self._data, self._mode_conditions = situation, data, mode_conditions
        self._status_messages, self._acknowledgements = status_messages, acknowledgements
        self._integrity, self._override, self._shunting = integrity, override, shunting
        self._track_ahead_free, self._reports = track_ahead_free, reports
        self._start_of_mission, self._recorder, self._preferences = start_of_mission, recorder, preferences
        self._drafts, self._dialogue, self._entries = drafts, dialogue, entries
        self._acknowledging, self._presenter, self._network_choice = acknowledging, presenter, network_choice

    def press(self, event: Press) -> None:
        dialogue, button = self._dialogue, event.button
        dialogue.refresh()
        window = dialogue.window
        if not self._is_available(button, window):
            name = button.replace("_", " ")
            self._situation.explain(Topic.REJECTED, f"The button '{name}' is not available now", "4.7.2")
            return
        if button in _RECORDED:
            self._recorder.driver_action(_RECORDED[button])
        if window and window.id is WindowId.MAIN and window.enabled(button) and button != Button.CLOSE:
            self._status_messages.note_main_button()
        if button in _BACK_TO_DEFAULT_WINDOW:
            dialogue.show()
        if button in _OPENS:
            self._open(_OPENS[button])
        else:
            self._act(button)

    def enter(self, entry: Enter) -> None:
        window = self._dialogue.window
        if window is None or not window.fields:
            self._situation.explain(Topic.REJECTED, "An entry is rejected: no entry window is open", "4.7.2")
            return
        values = {item.field: item.value for item in window.fields}
        strays = [field for field, _ in entry.values if field not in values]
        values.update(entry.values)
        wrong = [item.field for item in window.fields if not item.accepts(values[item.field])]
        if strays:
            why = f"the open window has no field '{strays[0].replace('_', ' ')}'"
        elif wrong:
            why = f"'{values[wrong[0]]}' is no valid {wrong[0].replace('_', ' ')}"
        else:
            self._entries.complete(window.id, values)
            return
        self._situation.explain(Topic.REJECTED, f"An entry is rejected: {why}", "A.3.11")

    def _is_available(self, button: Button, window: Window | None) -> bool:
        shown = self._presenter.display
        if not (self._situation.desk_open and self._situation.mode in DRIVEN):
            return False
        if window is not None and window.enabled(button):
            return True
        return {
            Button.ACKNOWLEDGE: self._acknowledgements.shown is not None,
            Button.TRACK_AHEAD_FREE: self._track_ahead_free.shown and window is None,
            Button.TOGGLE_LIMITS: shown.limits_toggle,
            Button.TOGGLE_GEOGRAPHICAL_POSITION: shown.geographical_position_m is not None and window is None,
            Button.TOGGLE_TUNNEL: shown.symbols.tunnel is not None,
            Button.SCROLL_UP: True,
            Button.SCROLL_DOWN: True,
        }.get(button, window is None and button in _ON_DEFAULT_WINDOW)

    def _open(self, window: WindowId) -> None:
        start_of_mission = self._start_of_mission
        if window is WindowId.LEVEL and start_of_mission.on_going:  # 5.4.3.3
            start_of_mission.reopen_level()
        if window is WindowId.RADIO_NETWORK:
            self._network_choice.ask_for_list()
            self._dialogue.offer_networks()
        else:
            self._dialogue.open(window)

    def _act(self, button: Button) -> None:
        match button:
            case Button.CLOSE:
                self._dialogue.back()
            case Button.ACKNOWLEDGE:
                self._acknowledging.acknowledge()
            case Button.START:
                self._start_of_mission.start()
            case Button.SHUNTING:
                self._shunting.select()
            case Button.EXIT_SHUNTING:
                self._mode_conditions.fulfil(19, "the driver has selected Exit Shunting")
            case Button.NON_LEADING:
                self._mode_conditions.fulfil(46, "the driver has selected Non-Leading")
            case Button.MAINTAIN_SHUNTING:
                self._shunting.maintain()
            case Button.EOA:
                self._override.select()
            case Button.TRAIN_INTEGRITY:
                self._integrity.confirm_by_driver()
                self._reports.request(self._situation.active.report_integrity_confirmed)
            case Button.TRACK_AHEAD_FREE:
                self._track_ahead_free.confirm()
            case Button.CONTACT_LAST_RBC:
                assert self._data.rbc.value is not None
                self._start_of_mission.contact(*self._data.rbc.value)
                self._recorder.additional_data(RbcEntry.LAST_KNOWN)
            case Button.USE_SHORT_NUMBER:
                self._start_of_mission.contact(ANY_RBC, SHORT_NUMBER)
                self._recorder.additional_data(RbcEntry.SHORT_NUMBER)
            case Button.SELECT_TYPE | Button.ENTER_DATA:
                self._drafts.switch_entry(button is Button.SELECT_TYPE)
                self._dialogue.swap(WindowId.TRAIN_DATA)
            case Button.TOGGLE_LIMITS:
                self._recorder.driver_action(self._preferences.toggle_limits())
            case Button.TOGGLE_GEOGRAPHICAL_POSITION:
                self._recorder.driver_action(self._preferences.toggle_geographical_position())
            case Button.TOGGLE_TUNNEL:
                self._recorder.driver_action(self._preferences.toggle_tunnel())
