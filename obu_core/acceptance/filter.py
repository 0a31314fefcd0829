"""The three filters of 4.8.1.2: by level and medium, by RBC, and by mode."""

from dataclasses import replace

from obu_core.acceptance.exceptions import STORED_IF_ANNOUNCED, Exceptions
from obu_core.acceptance.handlers import Handlers
from obu_core.acceptance.tables import Cell, Tables
from obu_core.baseline.procedures import ProcedureRules
from obu_core.interfaces import Topic
from obu_core.language import Medium
from obu_core.modes.events import InformationReleased
from obu_core.modes.levels import Levels
from obu_core.phrases import group_name
from obu_core.position.linking import Linking
from obu_core.position.origin import Rejected
from obu_core.position.train_position import GroupId
from obu_core.procedures.authority_requests import AuthorityRequests
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.handover import Handover
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.radio.sessions import Sessions
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import Mode
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.information import Information
from obu_core.track.kinds import Kind

# 4.8.1.3, 4.8.1.6. The MA comes before the track description, so that a shortening deletes only what
# was stored earlier; the order of the rest does not matter (8.4.1.3).
_FIRST = (
    Kind.VERSION_ORDER,  # 3.17.2.5
    Kind.LEVEL_ORDER,
    Kind.CONDITIONAL_LEVEL_ORDER,
    Kind.NETWORK_ORDER,
    Kind.LINKING,
    Kind.LS_MARKER,
    Kind.MOVEMENT_AUTHORITY,
    Kind.REPOSITIONING,
    Kind.TSR_REVOCATION,
    Kind.REVERSING_AREA,
)
_RANK = {kind: rank for rank, kind in enumerate(_FIRST)}
# 4.8.2.1 c
_FROM_ANY_RBC = (
    Kind.TRAIN_DATA_ACKNOWLEDGEMENT,
    Kind.SYSTEM_VERSION,
    Kind.SESSION_INITIATION,
    Kind.SESSION_ORDER,
    Kind.TERMINATION_ACKNOWLEDGEMENT,
)
_NEED_TRAIN_DATA = (Kind.MOVEMENT_AUTHORITY, Kind.SR_AUTHORISATION)  # which a train tripped in SH lacks


class Acceptance:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        linking: Linking,
        buffer: TransitionBuffer,
        sessions: Sessions,
        supervised_track: SupervisedTrack,
        emergency: EmergencyStops,
        authority_requests: AuthorityRequests,
        handover: Handover,
        levels: Levels,
        exceptions: Exceptions,
        handlers: Handlers,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._data, self._linking, self._buffer = situation, data, linking, buffer
        self._sessions, self._supervised_track, self._emergency = sessions, supervised_track, emergency
        self._authority_requests, self._handover, self._levels = authority_requests, handover, levels
        self._exceptions, self._handlers = exceptions, handlers
        self._tables = Tables(rules)
        self._never_from_accepting_rbc = [Kind[name] for name in rules.never_from_accepting_rbc]

    def evaluate(self, message: list[Information]) -> None:
        """Uses, holds back or rejects the information of one message, then acts on a level order in it."""
        self._filter(message)
        self._levels.update()

    def on_information_released(self, event: InformationReleased) -> None:
        """4.8.5.5"""
        for message in event.sets:
            self._filter(message)

    def release_for_handover(self) -> None:
        for message in self._buffer.take_for_handover():
            self._filter(message)

    def _filter(self, message: list[Information]) -> None:
        situation = self._situation
        for_level: list[Information] = []
        for_handover: list[Information] = []
        for info in sorted(message, key=self._rank):
            try:
                if self._waits_for_level(info):
                    for_level.append(info)
                    if info.kind is Kind.MOVEMENT_AUTHORITY and info.origin.medium is Medium.RBC:
                        self._authority_requests.stop()  # 3.8.2.4, 3.8.2.6: it has been received
                    text = f"{info.kind} held back until {self._levels.announced} is entered"
                    situation.explain(Topic.BUFFERED, text, "4.8.3.1.1, 4.8.5.1")
                elif self._waits_for_handover(info):
                    for_handover.append(info)
                    text = f"{info.kind} held back until {info.origin.peer} is the supervising RBC"
                    situation.explain(Topic.BUFFERED, text, "4.8.2.1 c")
                else:
                    self._use(info)
            except Rejected as rejection:
                situation.explain(Topic.REJECTED, f"{info.kind} rejected: {rejection.why}", rejection.clause)
                self._emergency.acknowledge_rejection(info)
        self._buffer.hold(for_level, for_handover)

    def _use(self, info: Information) -> None:
        situation = self._situation
        by_mode = self._tables.by_mode(info.kind, situation.mode)
        if not by_mode.accepted:
            raise Rejected(f"it is not accepted in mode {situation.mode}", "4.8.4.2")
        if info.kind in _NEED_TRAIN_DATA and situation.mode is Mode.PT and not self._data.train.valid:
            raise Rejected("there are no valid Train Data", "4.4.9.1.1, 5.11.2.2 S140")
        if info.origin.infill_group is not None:
            info = self._placed(info, info.origin.infill_group)
        self._exceptions.check(info, by_mode, self._by_level(info))
        outcome = self._handlers.by_kind[info.kind](info)
        self._supervised_track.note_information()
        situation.explain(Topic.ACCEPTED, f"{info.kind} accepted: {outcome}", "4.8.3.1.1, 4.8.4.2")

    def _by_level(self, info: Information, kind: Kind | None = None) -> Cell:
        level = self._situation.level_choice.level
        return self._tables.by_level(kind or info.kind, level, info.origin.medium is Medium.RBC)

    def _waits_for_level(self, info: Information) -> bool:
        cells, level = [self._by_level(info)], self._situation.level_choice.level
        if info.origin.infill_group is not None:
            cells.append(self._by_level(info, Kind.INFILL_REFERENCE))
        refusing = [cell for cell in cells if not cell.accepted]
        for cell in refusing:
            if not any(self._levels.announced in STORED_IF_ANNOUNCED[number] for number in cell.exceptions):
                source = "an RBC" if info.origin.medium is Medium.RBC else "this medium"
                raise Rejected(f"it is not accepted from {source} in {level}", "4.8.3.1.1")
        return bool(refusing)

    def _waits_for_handover(self, info: Information) -> bool:
        peer, from_rbc = info.origin.peer, info.origin.medium is Medium.RBC
        if not from_rbc or peer == self._sessions.supervising or info.kind in _FROM_ANY_RBC:
            return False
        if peer != self._handover.accepting:
            raise Rejected(f"{peer} is not the supervising RBC", "3.15.1.3.5")
        if info.kind in self._never_from_accepting_rbc:
            raise Rejected(f"{peer} is not yet the supervising RBC", "4.8.2.1 c")
        return True

    def _placed(self, info: Information, main_group: GroupId) -> Information:
        """Infill information, counted from the balise group at the next main signal (3.6.2.3.1)."""
        if self._situation.mode not in (Mode.FS, Mode.LS):
            raise Rejected(f"infill information is not accepted in mode {self._situation.mode}", "4.8.4.1.1")
        if (link := self._linking.find(main_group)) is None:
            raise Rejected(f"linking does not announce {group_name(main_group)} ahead", "3.8.4.6.4")
        return replace(info, origin=replace(info.origin, infill_m=link.location_m))

    def _rank(self, info: Information) -> tuple[bool, int]:
        """Infill information comes after the rest (4.8.1.5).

        Linking may relocate the message's reference, so it waits for a level order only if it needs one.
        """
        usable_linking = info.kind is Kind.LINKING and self._by_level(info).accepted
        rank = -1 if usable_linking else _RANK.get(info.kind, len(_RANK))
        return info.origin.infill_group is not None, rank
