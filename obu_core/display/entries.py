"""What happens when the driver completes an entry window, and which window follows (DMI 11.7)."""

from collections.abc import Mapping

from obu_core.acceptance.covers import Covers
from obu_core.controls import Field, WindowId
from obu_core.display.dialogue import Dialogue
from obu_core.display.drafts import Drafts
from obu_core.display.forms import ADHESION, VALIDATIONS, Forms
from obu_core.display.preferences import Preferences
from obu_core.interfaces import Peer
from obu_core.juridical import DriverAction
from obu_core.juridical.recorder import RbcEntry, Recorder
from obu_core.modes.levels import Levels
from obu_core.procedures.events import Wait
from obu_core.procedures.network_choice import NetworkChoice
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.start_of_mission import StartOfMission, Step
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import KMH, RADIO_LEVELS, Level

_LEVEL_SELECTED = {
    Level.L0: DriverAction.SELECT_LEVEL_0,
    Level.L1: DriverAction.SELECT_LEVEL_1,
    Level.L2: DriverAction.SELECT_LEVEL_2,
    Level.L3: DriverAction.SELECT_LEVEL_3,
    Level.LNTC: DriverAction.SELECT_LEVEL_NTC,
}


class Entries:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        network_choice: NetworkChoice,
        staff_responsible: StaffResponsible,
        start_of_mission: StartOfMission,
        train_data: TrainDataKeeper,
        levels: Levels,
        covers: Covers,
        recorder: Recorder,
        preferences: Preferences,
        drafts: Drafts,
        forms: Forms,
        dialogue: Dialogue,
    ) -> None:
        self._situation, self._data, self._network_choice = situation, data, network_choice
        self._staff_responsible, self._start_of_mission = staff_responsible, start_of_mission
        self._train_data, self._levels, self._covers, self._recorder = train_data, levels, covers, recorder
        self._preferences, self._drafts, self._forms, self._dialogue = preferences, drafts, forms, dialogue

    def complete(self, window: WindowId, values: Mapping[Field, str]) -> None:
        dialogue = self._dialogue
        if window in VALIDATIONS:
            self._drafts.keep(values)
            dialogue.swap(VALIDATIONS[window])
        elif values.get(Field.CONFIRM) == "No":
            dialogue.swap(next(entry for entry, validation in VALIDATIONS.items() if validation is window))
        elif window is WindowId.VALIDATE_TRAIN_DATA:
            self._take_train_data()
        elif window is WindowId.DRIVER_ID:
            self._take_driver_id(values[Field.DRIVER_ID])
        elif window is WindowId.TRAIN_RUNNING_NUMBER:
            self._take_running_number(values[Field.TRAIN_RUNNING_NUMBER])
        elif window is WindowId.LEVEL:
            choice = self._forms.level_choices()[values[Field.LEVEL]]
            self._recorder.driver_action(_LEVEL_SELECTED[choice.level])
            self._levels.choose(choice)
            self._start_of_mission.take_level()
        elif window is WindowId.RBC_DATA:
            peer = Peer(*divmod(int(values[Field.RBC_ID]), 2**14))
            self._start_of_mission.contact(peer, values[Field.RBC_PHONE])
            self._recorder.additional_data(RbcEntry.ENTERED)
        else:
            dialogue.back()
            self._take_simple_entry(window, values)

    def _take_driver_id(self, driver_id: str) -> None:
        self._data.driver_id.set(driver_id)
        self._recorder.additional_data()
        if self._start_of_mission.state is Step.DRIVER_ID:
            self._start_of_mission.take_driver_id()
        else:
            self._dialogue.back()

    def _take_running_number(self, number: str) -> None:
        self._data.running_number.set(number)
        self._recorder.additional_data()
        self._train_data.send_running_number()
        self._dialogue.back()
        if self._drafts.after_train_data:
            self._await_rbc()

    def _take_train_data(self) -> None:
        self._recorder.driver_action(DriverAction.VALIDATE_TRAIN_DATA)
        self._train_data.take_from_driver(self._drafts.proposed_train(), self._drafts.type_name)
        if self._data.running_number.valid:
            self._dialogue.back()
            self._await_rbc()
        else:  # 5.4.3.2 D12
            self._dialogue.swap(WindowId.TRAIN_RUNNING_NUMBER)
            self._drafts.follow_train_data()

    def _await_rbc(self) -> None:
        if self._situation.level in RADIO_LEVELS:
            self._dialogue.await_answer(Wait.TRAIN_DATA)

    def _take_simple_entry(self, window: WindowId, values: Mapping[Field, str]) -> None:
        recorder, preferences, settings = self._recorder, self._preferences, self._preferences.settings
        match window:
            case WindowId.RADIO_NETWORK:
                self._network_choice.select(int(values[Field.RADIO_NETWORK]))
                recorder.additional_data()
                self._dialogue.await_answer(Wait.REGISTRATION)
            case WindowId.LANGUAGE:
                recorder.driver_action(DriverAction.SELECT_LANGUAGE)
                language = dict(self._situation.configuration.languages)[values[Field.LANGUAGE]]
                preferences.choose(settings._replace(language=language))
            case WindowId.VOLUME:
                preferences.choose(settings._replace(volume=int(values[Field.VOLUME])))
            case WindowId.BRIGHTNESS:
                preferences.choose(settings._replace(brightness=int(values[Field.BRIGHTNESS])))
            case WindowId.ADHESION:
                self._data.select_adhesion(values[Field.ADHESION] == ADHESION[1])
                recorder.additional_data()
            case WindowId.SR_DATA:
                speed_kmh, distance_m = int(values[Field.SR_SPEED]), int(values[Field.SR_DISTANCE])
                self._staff_responsible.take_from_driver(speed_kmh * KMH, distance_m)
                recorder.staff_responsible_limits(speed_kmh, distance_m)
            case WindowId.VALIDATE_SET_VBC:  # DMI 11.3.12
                code = int(self._drafts.cover_code)
                country, marker, days = code >> 6 & 1023, code & 63, code >> 16
                self._covers.set(country, marker, days)
                recorder.cover_set(country, marker, days)
            case WindowId.VALIDATE_REMOVE_VBC:  # DMI 11.3.13
                marker, country = divmod(int(self._drafts.cover_code) % 2**16, 1024)
                self._covers.remove(country, marker)
                recorder.cover_removed(country, marker)
