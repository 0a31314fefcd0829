"""The speed, distance and balise groups that limit Staff Responsible (4.4.11)."""

from math import inf

from obu_core.inspection import Entry
from obu_core.phrases import group_name, kmh, metres
from obu_core.position.origin import Rejected, group_identities
from obu_core.position.train_position import GroupId, TrainPosition, packed
from obu_core.procedures.events import StaffResponsibleAuthorised
from obu_core.procedures.proposal import ModeProposal
from obu_core.situation.events import Events, ModeEntered
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import Mode, StatusMessage
from obu_core.track.information import Information, listed_groups

_LIST = 63


class StaffResponsible:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        position: TrainPosition,
        proposal: ModeProposal,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions, self._position = situation, mode_conditions, position
        self._proposal, self._events = proposal, events
        self._speed_mps: float | None = None  # None, here and below: the national value
        self._distance_m: float | None = None
        self._from_m = 0.0  # on the odometer, which a relocation does not move
        self.expected: frozenset[GroupId] | None = None
        self._loop_signal: GroupId | None = None
        self._passed_signal: GroupId | None = None
        self.changes = 0

    @property
    def speed_mps(self) -> float:
        return self._situation.national_values.v_nvstff if self._speed_mps is None else self._speed_mps

    @property
    def end_m(self) -> float:
        position, national = self._position, self._situation.national_values
        distance_m = national.d_nvstff if self._distance_m is None else self._distance_m
        return position.antenna_at(self._from_m) + position.antenna_m + distance_m

    def authorise(self, info: Information) -> str:
        """Message 2."""
        self._limit_distance(info.record.distance_m("D_SR"))
        self.expected = listed_groups(info.together.get(_LIST), info.origin.country)  # 4.4.11.1.6.6
        self._events.publish(StaffResponsibleAuthorised())
        if self._situation.mode is not Mode.SR:
            self._proposal.propose(Mode.SR)
        return f"for {metres(info.record.distance_m('D_SR'))}"

    def take_loop_distance(self, info: Information) -> str:
        """Packet 13 (4.4.11.1.3.1 c)."""
        position, rows = self._position, info.record.rows("references")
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

    def pass_group(self, identity: GroupId) -> None:
        if identity == self._loop_signal:
            self._passed_signal = identity

    def use_national_values(self) -> None:
        """4.4.11.1.6.5"""
        self._speed_mps = None
        self._limit_distance(None)

    def on_mode_entered(self, _: ModeEntered) -> None:
        if self._situation.mode is Mode.SR and self._distance_m is None:
            self.use_national_values()

    def clear(self) -> None:
        self._speed_mps = self._distance_m = self.expected = self._loop_signal = self._passed_signal = None
        self.changes += 1

    def update(self) -> None:
        """In Staff Responsible."""
        if self._position.front_m > self.end_m and not self._situation.override_active:
            why = "the front end has passed the end of the distance for Staff Responsible"
            self._mode_conditions.fulfil(42, why, StatusMessage.SR_DISTANCE_EXCEEDED)

    def entries(self) -> list[Entry]:
        if self._situation.mode is not Mode.SR:
            return []
        limit = Entry(kmh(self.speed_mps), None, self.end_m if self.end_m < inf else None)
        return [limit, *(Entry(f"may pass {group_name(group)}") for group in sorted(self.expected or ()))]

    def _limit_distance(self, distance_m: float | None) -> None:
        self._distance_m, self._from_m = distance_m, self._situation.odometry.position_m
        self.changes += 1
