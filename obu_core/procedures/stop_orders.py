"""The balise groups that trip a train in Shunting or Staff Responsible, unless the override is active."""

from obu_core.phrases import group_name
from obu_core.position.train_position import GroupId
from obu_core.procedures.override import Override
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import Mode, StatusMessage
from obu_core.track.information import Information


class StopOrders:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        staff_responsible: StaffResponsible,
        override: Override,
        shunting: Shunting,
    ) -> None:
        self._situation, self._mode_conditions = situation, mode_conditions
        self._staff_responsible, self._override, self._shunting = staff_responsible, override, shunting

    def take_danger(self, info: Information) -> str:
        """Packet 132."""
        if info.record["Q_ASPECT"]:
            return "go if in Shunting"
        self._stop(49, "a balise group orders shunting movements to stop", StatusMessage.SH_STOP_ORDER)
        return "stop if in Shunting"

    def take_stop_order(self, info: Information) -> str:
        """Packet 137."""
        identity = info.origin.reference().identity
        if info.record["Q_SRSTOP"]:
            return "go if in Staff Responsible"
        self._override.forget_former_end()  # 5.8.3.1.3 a
        listed = identity in (self._staff_responsible.expected or ()) and not self._situation.is_version_1
        if listed and not self._situation.override_active:
            return "the RBC has allowed this balise group to be passed"
        why = f"{group_name(identity)} orders trains in Staff Responsible to stop"
        self._stop(54, why, StatusMessage.SR_STOP_ORDER)
        return "stop if in Staff Responsible"

    def check_expected(self, identity: GroupId) -> None:
        mode, why = self._situation.mode, f"{group_name(identity)} is not in the list for"
        if mode is Mode.SH and _is_unexpected(identity, self._shunting.expected):
            self._stop(52, f"{why} Shunting", StatusMessage.SH_STOP_ORDER)
        elif mode is Mode.SR and _is_unexpected(identity, self._staff_responsible.expected):
            self._stop(36, f"{why} Staff Responsible", StatusMessage.SR_STOP_ORDER)

    def _stop(self, condition: int, why: str, message: StatusMessage) -> None:
        if self._situation.override_active:
            self._override.end_after_this_group(why)
        else:
            self._mode_conditions.fulfil(condition, why, message)


def _is_unexpected(identity: GroupId, expected: frozenset[GroupId] | None) -> bool:
    return expected is not None and identity not in expected
