"""What happens when the driver completes an entry window, and which window follows (DMI 11.7)."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from obu_core.configuration import TrainDataEntry
from obu_core.controls import Field, WindowId
from obu_core.display.forms import ADHESION, LANGUAGES, VALIDATIONS, level_choices
from obu_core.display.train_fields import entered_train
from obu_core.interfaces import Peer
from obu_core.juridical import DriverAction
from obu_core.juridical.recorder import RbcEntry
from obu_core.part import Part
from obu_core.procedures.events import Wait
from obu_core.procedures.start_of_mission import Step
from obu_core.terms import KMH, RADIO_LEVELS, Level
from obu_core.train import TrainData

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_LEVEL_SELECTED = {
    Level.L0: DriverAction.SELECT_LEVEL_0,
    Level.L1: DriverAction.SELECT_LEVEL_1,
    Level.L2: DriverAction.SELECT_LEVEL_2,
    Level.L3: DriverAction.SELECT_LEVEL_3,
    Level.LNTC: DriverAction.SELECT_LEVEL_NTC,
}


class Entries(Part):
    """Also holds what has been entered but not yet validated."""

    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.selects_type = core.situation.configuration.train_data_entry == TrainDataEntry.FIXED
        self.type_name = ""
        self.cover_code = ""
        self._train: TrainData | None = None
        self._after_train_data = False

    def discard_drafts(self) -> None:
        self.type_name, self.cover_code, self._train = self.core.train_data.type_name, "", None
        self._after_train_data = False

    def proposed_train(self) -> TrainData:
        core = self.core
        return self._train or core.train_data.proposed or core.data.assumed_train

    def complete(self, window: WindowId, values: Mapping[Field, str]) -> None:
        core, dialogue = self.core, self.core.dialogue
        if window in VALIDATIONS:
            self._keep_draft(values)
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
            choice = level_choices(core)[values[Field.LEVEL]]
            core.recorder.driver_action(_LEVEL_SELECTED[choice.level])
            core.levels.choose(choice)
            core.start_of_mission.take_level()
        elif window is WindowId.RBC_DATA:
            core.start_of_mission.contact(
                Peer(*divmod(int(values[Field.RBC_ID]), 2**14)), values[Field.RBC_PHONE]
            )
            core.recorder.additional_data(RbcEntry.ENTERED)
        else:
            dialogue.back()
            self._take_simple_entry(window, values)

    def _keep_draft(self, values: Mapping[Field, str]) -> None:
        if Field.VBC_CODE in values:
            self.cover_code = values[Field.VBC_CODE]
        elif Field.TRAIN_TYPE in values:
            self.type_name = values[Field.TRAIN_TYPE]
            self._train = dict(self.core.situation.configuration.train_types)[self.type_name]
        else:
            self.type_name, self._train = "", entered_train(self.proposed_train(), values)

    def _take_driver_id(self, driver_id: str) -> None:
        core = self.core
        core.data.driver_id.set(driver_id)
        core.recorder.additional_data()
        if core.start_of_mission.state is Step.DRIVER_ID:
            core.start_of_mission.take_driver_id()
        else:
            core.dialogue.back()

    def _take_running_number(self, number: str) -> None:
        core = self.core
        core.data.running_number.set(number)
        core.recorder.additional_data()
        core.train_data.send_running_number()
        core.dialogue.back()
        if self._after_train_data:
            self._await_rbc()

    def _take_train_data(self) -> None:
        core = self.core
        core.recorder.driver_action(DriverAction.VALIDATE_TRAIN_DATA)
        core.train_data.take_from_driver(self.proposed_train(), self.type_name)
        if core.data.running_number.valid:
            core.dialogue.back()
            self._await_rbc()
        else:  # 5.4.3.2 D12
            core.dialogue.swap(WindowId.TRAIN_RUNNING_NUMBER)
            self._after_train_data = True

    def _await_rbc(self) -> None:
        if self.core.situation.level in RADIO_LEVELS:
            self.core.dialogue.await_answer(Wait.TRAIN_DATA)

    def _take_simple_entry(self, window: WindowId, values: Mapping[Field, str]) -> None:
        core, dialogue = self.core, self.core.dialogue
        match window:
            case WindowId.RADIO_NETWORK:
                core.data.rbc.delete()  # 5.4.3.2 S3
                for session in core.sessions.with_rbcs():  # it would keep the terminal from registering
                    core.sessions.terminate(session, "the driver has selected a radio network", "5.4.3.2 S3")
                core.sessions.select_network(int(values[Field.RADIO_NETWORK]))
                core.recorder.additional_data()
                dialogue.await_answer(Wait.REGISTRATION)
            case WindowId.LANGUAGE:
                core.recorder.driver_action(DriverAction.SELECT_LANGUAGE)
                core.preferences.choose(
                    core.preferences.settings._replace(language=LANGUAGES[values[Field.LANGUAGE]])
                )
            case WindowId.VOLUME:
                core.preferences.choose(core.preferences.settings._replace(volume=int(values[Field.VOLUME])))
            case WindowId.BRIGHTNESS:
                core.preferences.choose(
                    core.preferences.settings._replace(brightness=int(values[Field.BRIGHTNESS]))
                )
            case WindowId.ADHESION:
                core.data.select_adhesion(values[Field.ADHESION] == ADHESION[1])
                core.recorder.additional_data()
            case WindowId.SR_DATA:
                speed_kmh, distance_m = int(values[Field.SR_SPEED]), int(values[Field.SR_DISTANCE])
                core.staff_responsible.take_from_driver(speed_kmh * KMH, distance_m)
                core.recorder.staff_responsible_limits(speed_kmh, distance_m)
            case WindowId.VALIDATE_SET_VBC:  # DMI 11.3.12
                code = int(self.cover_code)
                country, marker, days = code >> 6 & 1023, code & 63, code >> 16
                core.covers.set(country, marker, days)
                core.recorder.cover_set(country, marker, days)
            case WindowId.VALIDATE_REMOVE_VBC:  # DMI 11.3.13
                marker, country = divmod(int(self.cover_code) % 2**16, 1024)
                core.covers.remove(country, marker)
                core.recorder.cover_removed(country, marker)
