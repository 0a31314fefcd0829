"""What is deleted on entering a mode (4.10.1.3) or a level (4.9), and on the occasions of A.3.4."""

from collections.abc import Callable
from typing import NamedTuple

from obu_core.baseline.procedures import ProcedureRules
from obu_core.fixed_values import KEPT_BEHIND_TRAIN_M
from obu_core.modes.levels import Levels
from obu_core.position.linking import Linking
from obu_core.position.report import Integrity
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.authority_requests import AuthorityRequests
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.events import StartOfMissionAbandoned
from obu_core.procedures.handover import Handover
from obu_core.procedures.infill import Infill
from obu_core.procedures.lssma import Lssma
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.reports import Reports
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.radio.events import SessionEnded
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import LevelEntered, ModeEntered, TrainTurned
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, Level, Mode, modes
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.events import AuthorityShortened
from obu_core.track.geography import Geography
from obu_core.track.national import NationalValueKeeper
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.texts import Texts


class Rule(NamedTuple):
    """`entering` are the modes marked D or R, or TBR where the action only makes the data invalid."""

    entering: frozenset[Mode]
    action: Callable[[], object]
    ends_with_start_of_mission: bool = True  # A.3.4.1.2 k
    unless_from: frozenset[Mode] = frozenset()


_WITH_AUTHORITY = modes("NP SB PS SH SR SL NL UN TR SN RV")
_END_LEVEL_ORDER = modes("NP SB SH SR SL NL UN SN RV")
# After these modes the train may well come the same way again, which A.3.5.1 does not mean.
_NEW_JOURNEY = modes("NP SB SH SL NL RV")


class Deletion:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        linking: Linking,
        integrity: Integrity,
        buffer: TransitionBuffer,
        description: TrackDescription,
        restrictions: Restrictions,
        authority: AuthorityKeeper,
        conditions: TrackConditions,
        crossings: LevelCrossings,
        suitability: RouteSuitability,
        texts: Texts,
        national: NationalValueKeeper,
        geography: Geography,
        sessions: Sessions,
        mode_profile: ModeProfile,
        staff_responsible: StaffResponsible,
        reversing: Reversing,
        lssma: Lssma,
        shunting: Shunting,
        emergency: EmergencyStops,
        track_ahead_free: TrackAheadFree,
        reports: Reports,
        authority_requests: AuthorityRequests,
        handover: Handover,
        infill: Infill,
        levels: Levels,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._position, self._linking, self._buffer = situation, position, linking, buffer
        self._description, self._restrictions, self._crossings = description, restrictions, crossings
        self._sessions, self._shunting, self._track_ahead_free = sessions, shunting, track_ahead_free
        self._reports, self._authority_requests, self._handover = reports, authority_requests, handover
        self._infill = infill
        # Data that every mode leaves unchanged have no row.
        self.rules = {
            "National Values not yet applicable": Rule(modes("NP"), national.clear_announced),
            "linking": Rule(_WITH_AUTHORITY, linking.clear),
            "movement authority": Rule(_WITH_AUTHORITY, authority.clear),
            "gradients": Rule(_WITH_AUTHORITY, description.gradients.clear),
            "static speeds": Rule(_WITH_AUTHORITY, description.speeds.clear),
            "axle load speeds": Rule(_WITH_AUTHORITY, description.axle_loads.clear),
            "level transition order": Rule(_END_LEVEL_ORDER, levels.delete_order, unless_from=modes("SH PS")),
            "stop shunting on desk opening": Rule(modes("NP SB SL"), shunting.clear_stop, False),
            "balises for shunting": Rule(modes("NP SB SR SL NL UN TR SN RV"), shunting.clear_list),
            "MA request parameters": Rule(modes("NP"), authority_requests.clear, False),
            "position report parameters": Rule(modes("NP"), reports.clear, False),
            "SR limits and balises": Rule(
                modes("NP SB PS SH FS LS OS SL NL UN TR SN RV"), staff_responsible.clear
            ),
            "temporary restrictions": Rule(modes("NP SB PS SH SL NL SN RV"), restrictions.temporary.clear),
            "inhibition of restrictions": Rule(
                modes("NP SB PS SH SR SL NL UN SN RV"), restrictions.end_inhibition
            ),
            "default gradient": Rule(modes("NP SB PS SH SL NL SN RV"), restrictions.clear_gradient),
            "signalling speed": Rule(_WITH_AUTHORITY, restrictions.signalling.clear),
            "route suitability": Rule(_WITH_AUTHORITY, suitability.clear),
            "adhesion from trackside": Rule(modes("NP SB PS SH SL NL SN"), description.adhesion.clear),
            "adhesion from driver": Rule(modes("NP SB PS SH SL NL"), data.select_adhesion),
            "texts": Rule(rules.texts_deleted_in, texts.clear),
            "geographical position": Rule(modes("NP PS SH SL SN RV"), geography.clear, False),
            "mode profile": Rule(_WITH_AUTHORITY, mode_profile.clear),
            "RBC transition order": Rule(_WITH_AUTHORITY, handover.clear),
            "radio infill area": Rule(_WITH_AUTHORITY | {Mode.OS}, infill.clear_areas),
            "track conditions": Rule(modes("NP SB PS SH SR SL UN SN RV"), conditions.clear_general),
            "horn and stopping areas": Rule(_WITH_AUTHORITY | {Mode.PT}, conditions.clear_stopping_and_horn),
            "big metal masses": Rule(modes("NP SB PS SH SR SL RV"), conditions.clear_metal_masses),
            "emergency stops": Rule(modes("NP SB PS SH SR SL NL UN SN RV"), emergency.clear),
            "train position, invalid": Rule(modes("NP"), position.invalidate, False),
            "train data": Rule(modes("NP"), data.train.delete, False),
            "train data, invalid": Rule(modes("SB SH"), data.train.invalidate),
            "level, invalid": Rule(modes("NP"), data.level.invalidate, False),
            "driver ID": Rule(modes("NP SL"), data.driver_id.delete, False),
            "driver ID, invalid": Rule(modes("SB"), data.driver_id.invalidate),
            "RBC contact": Rule(rules.rbc_contact_deleted_in, data.rbc.delete, False),
            "RBC contact, invalid": Rule(modes("NP"), data.rbc.invalidate, False),
            "running number": Rule(modes("NP SL"), data.running_number.delete, False),
            "running number, invalid": Rule(modes("SB"), data.running_number.invalidate),
            "reversing": Rule(modes("NP SB PS SH SR SL NL UN TR SN"), reversing.clear),
            "track ahead free request": Rule(
                modes("NP SB PS SH FS LS SL NL UN TR SN RV"), track_ahead_free.clear
            ),
            "braking distances": Rule(_WITH_AUTHORITY, description.braking_distances.clear),
            "level crossings": Rule(_WITH_AUTHORITY, crossings.clear),
            "LSSMA order": Rule(modes("NP SB PS SH FS SR OS SL NL UN TR SN RV"), lssma.clear),
        }
        # The rows of A.3.4.1.3 that are marked [1] or [10]; the MA itself is its keeper's.
        self._cuts = (
            *(national.cut, description.cut, restrictions.signalling.cut, suitability.cut, texts.cut),
            *(mode_profile.cut, handover.cut, infill.cut, conditions.cut, reversing.cut),
        )
        # What survives a closed desk is mirrored or dropped (3.11.5.10, 5.12).
        self._turns = (
            *(position.turn, national.turn, geography.turn, infill.turn, reports.turn, levels.turn),
            *(restrictions.temporary.clear, description.adhesion.clear, conditions.clear, texts.clear),
            *(handover.forget, integrity.forget),
        )
        self._levels = levels
        self._new_journey = (levels.forget_borders, national.forget_borders, geography.forget_passed)

    def on_mode_entered(self, event: ModeEntered) -> None:
        for rule in self.rules.values():
            if event.new in rule.entering and (event.old not in rule.unless_from or event.new is Mode.NP):
                rule.action()
        for forget in self._new_journey if event.new in _NEW_JOURNEY else ():
            forget()

    def on_level_entered(self, event: LevelEntered) -> None:
        if event.new.level not in RADIO_LEVELS:  # 4.9.1.3.1
            self._restrictions.end_inhibition()
            if event.old.level in RADIO_LEVELS:
                self._authority_requests.stop()
                self._handover.end_crossing()  # an order for a border ahead stays (4.9.1.4)
                self._sessions.leave_radio_levels(self._levels.in_radio_area)
        if event.new.level is Level.L1:  # 4.9.1.3
            self._authority_requests.clear()
            self._reports.clear()
            self._track_ahead_free.clear()
        else:
            self._infill.leave("the train has left level 1")

    def on_start_of_mission_abandoned(self, _: StartOfMissionAbandoned) -> None:
        for rule in self.rules.values():
            if rule.ends_with_start_of_mission:
                rule.action()

    def on_authority_shortened(self, event: AuthorityShortened) -> None:
        for cut in self._cuts:
            cut(event.place)
        if not event.keeps_linking:
            self._linking.cut(event.place.m)
        if self._situation.mode is not Mode.SH:
            self._shunting.clear_list()

    def on_train_turned(self, _: TrainTurned) -> None:
        for turn in self._turns:
            turn()

    def forget_behind(self) -> None:
        """A.3.6.2.1: what lies well behind the train is of no more use."""
        behind_m = self._position.min_rear_m - KEPT_BEHIND_TRAIN_M
        for data in (self._description, self._restrictions.temporary, self._crossings):
            data.forget_before(behind_m)

    def on_session_ended(self, event: SessionEnded) -> None:
        self._buffer.drop_from(event.peer)  # 4.8.5.4 c
        self._restrictions.end_inhibition_by(event.peer)  # 3.11.5.14
