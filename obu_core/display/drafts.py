"""What the driver has entered but not yet validated."""

from collections.abc import Mapping

from obu_core.configuration import TrainDataEntry
from obu_core.controls import Field
from obu_core.display.train_fields import entered_train
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.train import TrainData


class Drafts:
    def __init__(self, situation: Situation, data: MissionData, train_data: TrainDataKeeper) -> None:
        self._situation, self._data, self._train_data = situation, data, train_data
        self.selects_type = situation.configuration.train_data_entry == TrainDataEntry.FIXED
        self.type_name = self.cover_code = ""
        self.after_train_data = False  # the running number is asked for because they were validated
        self._train: TrainData | None = None

    def discard(self) -> None:
        self.type_name, self.cover_code, self._train = self._train_data.type_name, "", None
        self.after_train_data = False

    def switch_entry(self, selects_type: bool) -> None:
        self.selects_type = selects_type

    def follow_train_data(self) -> None:
        self.after_train_data = True

    def proposed_train(self) -> TrainData:
        return self._train or self._train_data.proposed or self._data.assumed_train

    def keep(self, values: Mapping[Field, str]) -> None:
        if Field.VBC_CODE in values:
            self.cover_code = values[Field.VBC_CODE]
        elif Field.TRAIN_TYPE in values:
            self.type_name = values[Field.TRAIN_TYPE]
            self._train = dict(self._situation.configuration.train_types)[self.type_name]
        else:
            self.type_name, self._train = "", entered_train(self.proposed_train(), values)
