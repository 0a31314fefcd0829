"""What the driver's buttons do. A button that is not shown, or is disabled, does nothing."""

from obu_core.controls import Button, Window, WindowId
from obu_core.display.dialogue import OPENED_BY
from obu_core.interfaces import ANY_RBC, SHORT_NUMBER, Enter, Press, Topic
from obu_core.juridical import DriverAction
from obu_core.juridical.recorder import RbcEntry
from obu_core.part import Part
from obu_core.situation.functions import Function
from obu_core.terms import StatusMessage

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


class Driver(Part):
    def press(self, event: Press) -> None:
        core, button = self.core, event.button
        core.dialogue.refresh()
        window = core.dialogue.window
        if not self._is_available(button, window):
            name = button.replace("_", " ")
            core.situation.explain(Topic.REJECTED, f"The button '{name}' is not available now", "4.7.2")
            return
        if button in _RECORDED:
            core.recorder.driver_action(_RECORDED[button])
        if (
            window is not None
            and window.id is WindowId.MAIN
            and window.enabled(button)
            and button != Button.CLOSE
        ):
            core.status_messages.note_main_button()
        if button in _BACK_TO_DEFAULT_WINDOW:
            core.dialogue.show()
        if button in _OPENS:
            self._open(_OPENS[button])
        else:
            self._act(button)

    def enter(self, entry: Enter) -> None:
        core, window = self.core, self.core.dialogue.window
        if window is None or not window.fields:
            core.situation.explain(Topic.REJECTED, "An entry is rejected: no entry window is open", "4.7.2")
            return
        values = {item.field: item.value for item in window.fields}
        strays = [field for field, _ in entry.values if field not in values]
        values.update(entry.values)
        wrong = [item.field for item in window.fields if not item.accepts(values[item.field])]
        if strays or wrong:
            name = (strays or wrong)[0].replace("_", " ")
            why = (
                f"the open window has no field '{name}'"
                if strays
                else f"'{values[wrong[0]]}' is no valid {name}"
            )
            core.situation.explain(Topic.REJECTED, f"An entry is rejected: {why}", "A.3.11")
            return
        core.entries.complete(window.id, values)

    def _is_available(self, button: Button, window: Window | None) -> bool:
        core, shown = self.core, self.core.presenter.display
        if not core.presenter.takes_input:
            return False
        if window is not None and window.enabled(button):
            return True
        return {
            Button.ACKNOWLEDGE: core.acknowledgements.shown is not None,
            Button.TRACK_AHEAD_FREE: core.track_ahead_free.shown and window is None,
            Button.TOGGLE_LIMITS: shown.limits_toggle,
            Button.TOGGLE_GEOGRAPHICAL_POSITION: shown.geographical_position_m is not None and window is None,
            Button.TOGGLE_TUNNEL: shown.symbols.tunnel is not None,
            Button.SCROLL_UP: True,
            Button.SCROLL_DOWN: True,
        }.get(button, window is None and button in _ON_DEFAULT_WINDOW)

    def _open(self, window: WindowId) -> None:
        core = self.core
        if window is WindowId.LEVEL and core.start_of_mission.on_going:  # 5.4.3.3
            core.start_of_mission.reopen_level()
        if window is WindowId.RADIO_NETWORK and not core.situation.configuration.radio_networks:  # 5.4.3.2 S3
            core.status_messages.show_until_main_button(StatusMessage.REGISTRATION_FAILED)
            core.start_of_mission.return_to_main()
        else:
            core.dialogue.open(window)

    def _act(self, button: Button) -> None:
        core = self.core
        match button:
            case Button.CLOSE:
                core.dialogue.back()
            case Button.ACKNOWLEDGE:
                core.acknowledging.acknowledge()
            case Button.START:
                core.start_of_mission.start()
            case Button.SHUNTING:
                core.shunting.select()
            case Button.EXIT_SHUNTING:
                core.mode_conditions.fulfil(19, "the driver has selected Exit Shunting")
            case Button.NON_LEADING:
                core.mode_conditions.fulfil(46, "the driver has selected Non-Leading")
            case Button.MAINTAIN_SHUNTING:
                core.shunting.maintain()
            case Button.EOA:
                core.override.select()
            case Button.TRAIN_INTEGRITY:
                core.integrity.confirm_by_driver()
                core.reports.request_if(Function.REPORT_INTEGRITY_CONFIRMED)
            case Button.TRACK_AHEAD_FREE:
                core.track_ahead_free.confirm()
            case Button.CONTACT_LAST_RBC:
                assert core.data.rbc.value is not None
                core.start_of_mission.contact(*core.data.rbc.value)
                core.recorder.additional_data(RbcEntry.LAST_KNOWN)
            case Button.USE_SHORT_NUMBER:
                core.start_of_mission.contact(ANY_RBC, SHORT_NUMBER)
                core.recorder.additional_data(RbcEntry.SHORT_NUMBER)
            case Button.SELECT_TYPE | Button.ENTER_DATA:
                core.entries.selects_type = button is Button.SELECT_TYPE
                core.dialogue.swap(WindowId.TRAIN_DATA)
            case Button.TOGGLE_LIMITS:
                core.recorder.driver_action(core.preferences.toggle_limits())
            case Button.TOGGLE_GEOGRAPHICAL_POSITION:
                core.recorder.driver_action(core.preferences.toggle_geographical_position())
            case Button.TOGGLE_TUNNEL:
                core.recorder.driver_action(core.preferences.toggle_tunnel())
