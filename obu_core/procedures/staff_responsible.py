"""The speed, distance and balise groups that limit Staff Responsible (4.4.11)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.inspection import Entry
from obu_core.part import Part
from obu_core.phrases import group_name, kmh, metres
from obu_core.position.origin import Rejected, group_identities
from obu_core.position.train_position import GroupId, packed
from obu_core.situation.events import ModeEntered
from obu_core.terms import Mode, StatusMessage
from obu_core.track.information import Information, listed_groups

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_LIST = 63


class StaffResponsible(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self._speed_mps: float | None = None  # None, here and below: the national value
        self._distance_m: float | None = None
        self._from_m = 0.0  # on the odometer, which a relocation does not move
        self._expected: frozenset[GroupId] | None = None
        self._loop_signal: GroupId | None = None
        self._passed_signal: GroupId | None = None

    @property
    def speed_mps(self) -> float:
        return self.core.situation.national_values.v_nvstff if self._speed_mps is None else self._speed_mps

    @property
    def end_m(self) -> float:
        position = self.core.position
        distance_m = (
            self.core.situation.national_values.d_nvstff if self._distance_m is None else self._distance_m
        )
        return position.antenna_at(self._from_m) + position.antenna_m + distance_m

    def authorise(self, info: Information) -> str:
        """Message 2."""
        core = self.core
        self._limit_distance(info.record.distance_m("D_SR"))
        self._expected = listed_groups(info.together.get(_LIST), info.origin.country)  # 4.4.11.1.6.6
        core.authority_requests.stop()
        core.dialogue.end_wait_for_authority()
        if core.situation.mode is not Mode.SR:
            core.start_of_mission.propose(Mode.SR)
        return f"for {metres(info.record.distance_m('D_SR'))}"

    def take_loop_distance(self, info: Information) -> str:
        """Packet 13 (4.4.11.1.3.1 c)."""
        position = self.core.position
        rows = info.record.rows("references")
        signal, *references = group_identities([info.record, *rows], info.origin.country)
        if signal == self._passed_signal:
            raise Rejected("the train has passed the loop's main signal", "4.4.11.1.6.7")
        for identity, row in zip(references, rows, strict=True):
            group = position.find(packed(identity))
            if group is not None and group is position.lrbg:
                self._loop_signal = signal
                self._limit_distance(group.location_m + row.distance_m("D_SR") - position.front_m)
                return f"it ends {position.ahead(self.end_m)}"
        raise Rejected("the LRBG is not among its reference balise groups", "4.4.11.1.3.1 c")

    def take_from_driver(self, speed_mps: float, distance_m: float) -> None:
        self._speed_mps = speed_mps
        self._limit_distance(distance_m)

    def take_stop_order(self, info: Information) -> str:
        """Packet 137."""
        core, identity = self.core, info.origin.reference().identity
        if info.record["Q_SRSTOP"]:
            return "go if in Staff Responsible"
        core.override.forget_former_end()  # 5.8.3.1.3 a
        listed = self._expected is not None and identity in self._expected and not core.situation.is_version_1
        if listed and not core.situation.override_active:
            return "the RBC has allowed this balise group to be passed"
        self._trip_unless_overridden(54, f"{group_name(identity)} orders trains in Staff Responsible to stop")
        return "stop if in Staff Responsible"

    def check_expected(self, identity: GroupId) -> None:
        if identity == self._loop_signal:
            self._passed_signal = identity
        if (
            self.core.situation.mode is Mode.SR
            and self._expected is not None
            and identity not in self._expected
        ):
            self._trip_unless_overridden(
                36, f"{group_name(identity)} is not in the list for Staff Responsible"
            )

    def use_national_values(self) -> None:
        """4.4.11.1.6.5"""
        self._speed_mps = None
        self._limit_distance(None)

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self.core.situation.mode is Mode.SR and self._distance_m is None:
            self.use_national_values()

    def clear(self) -> None:
        self._speed_mps = self._distance_m = self._expected = self._loop_signal = self._passed_signal = None

    def update(self) -> None:
        core = self.core
        if (
            core.situation.mode is Mode.SR
            and core.position.front_m > self.end_m
            and not core.situation.override_active
        ):
            why = "the front end has passed the end of the distance for Staff Responsible"
            core.mode_conditions.fulfil(42, why, StatusMessage.SR_DISTANCE_EXCEEDED)

    def entries(self) -> list[Entry]:
        if self.core.situation.mode is not Mode.SR:
            return []
        limit = Entry(kmh(self.speed_mps), None, self.end_m if self.end_m < inf else None)
        return [
            limit,
            *(Entry(f"may pass {group_name(identity)}") for identity in sorted(self._expected or ())),
        ]

    def _limit_distance(self, distance_m: float | None) -> None:
        self._distance_m, self._from_m = distance_m, self.core.situation.odometry.position_m
        self.core.track_changed = True

    def _trip_unless_overridden(self, condition: int, why: str) -> None:
        if self.core.situation.override_active:
            self.core.override.end_after_this_group(why)
        else:
            self.core.mode_conditions.fulfil(condition, why, StatusMessage.SR_STOP_ORDER)
