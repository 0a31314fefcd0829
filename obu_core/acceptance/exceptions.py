"""The numbered exceptions of the filter tables. Each says why it rejects, or gives None."""

from collections.abc import Callable
from typing import ClassVar

from obu_core.acceptance.tables import Cell
from obu_core.interfaces import Peer
from obu_core.modes.levels import Levels
from obu_core.position.origin import Rejected
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.handover import Handover
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.rbc_calls import LAST_KNOWN_RBC
from obu_core.procedures.trip import Trip
from obu_core.radio.sessions import Sessions
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, UNEQUIPPED_LEVELS, Level
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.track.restrictions import NOT_REVOCABLE, Restrictions
from obu_core.track.texts import Texts

Check = Callable[["Exceptions", Information], str | None]

_LEVEL_ORDER, _RBC_TRANSITION = 41, 131
_NO_RADIO_LEVEL = "no transition to level 2 or 3 is announced"
STORED_IF_ANNOUNCED = {1: frozenset({Level.L1}), 2: RADIO_LEVELS}


class Exceptions:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        restrictions: Restrictions,
        authority: AuthorityKeeper,
        texts: Texts,
        sessions: Sessions,
        mode_profile: ModeProfile,
        trip: Trip,
        emergency: EmergencyStops,
        handover: Handover,
        levels: Levels,
    ) -> None:
        self._situation, self._data, self._restrictions = situation, data, restrictions
        self._authority, self._texts, self._sessions = authority, texts, sessions
        self._mode_profile, self._trip, self._emergency, self._levels = mode_profile, trip, emergency, levels
        self._handover = handover

    def check(self, info: Information, by_mode: Cell, by_level: Cell) -> None:
        tables = (by_mode, self.BY_MODE, "4.8.4.2"), (by_level, self.BY_LEVEL, "4.8.3.1.1")
        for cell, checks, clause in tables:
            for number in cell.exceptions:
                if number in checks and (why := checks[number](self, info)) is not None:
                    raise Rejected(why, f"{clause} [{number}]")

    def _train_data_unacknowledged(self, info: Information) -> str | None:
        session = self._sessions.find(info.origin.peer)
        waiting = session is not None and session.train_data_stamp is not None
        return "the RBC has not yet acknowledged the Train Data" if waiting else None

    def _revocable_tsr_inhibited(self, info: Information) -> str | None:
        in_force = self._restrictions.inhibited_by is not None and self._situation.active.inhibit_restrictions
        inhibited = in_force and info.record["NID_TSR"] != NOT_REVOCABLE
        return "the RBC has inhibited revocable restrictions from balises" if inhibited else None

    def _coordinates_ambiguous(self, info: Information) -> str | None:
        ambiguous = info.origin.reference().ambiguous
        return "the LRBG was reported with different previous LRBGs" if ambiguous else None

    def _other_level_order(self, info: Information) -> str | None:
        ordered = _LEVEL_ORDER in info.together or self._levels.announced is not None
        return "a level transition order takes precedence" if ordered else None

    def _text_identifier_in_use(self, info: Information) -> str | None:
        in_use = self._texts.awaits_report(info.record.get("NID_TEXTMESSAGE"))
        return "a text with the same identifier has not been acknowledged" if in_use else None

    def _no_immediate_level_order(self, info: Information) -> str | None:
        order = info.together.get(_LEVEL_ORDER)
        immediate = order is not None and Information(Kind.LEVEL_ORDER, order, info.origin).is_immediate
        if order is not None and immediate and self._levels.select(order).level not in UNEQUIPPED_LEVELS:
            return None
        return "it did not come with an immediate transition to level 1, 2 or 3"

    def _calls_accepting_rbc(self, info: Information) -> str | None:
        peer, known = Peer(info.record["NID_C"], info.record["NID_RBC"]), self._data.rbc.value
        if peer.number == LAST_KNOWN_RBC and known is not None:
            peer = known.peer
        accepting = [each.accepting for each in (self._handover.order, self._handover.crossing) if each]
        if (order := info.together.get(_RBC_TRANSITION)) is not None:
            accepting.append(Peer(order["NID_C"], order["NID_RBC"]))
        calls = info.record["Q_RBC"] and peer in accepting
        return f"{peer} is contacted by the RBC transition order" if calls else None

    def _trip_exit_not_recognised(self, info: Information) -> str | None:
        if self._situation.level not in RADIO_LEVELS:
            return "it is not accepted in Post Trip in level 1"
        recognised_ms = self._trip.exit_recognised_ms
        if recognised_ms is None or info.origin.time_ms <= recognised_ms:
            return "the RBC has not yet recognised the exit from Trip"
        return None

    def _not_immediate(self, info: Information) -> str | None:
        return None if info.is_immediate else "an announcement is not accepted while shunting"

    def _outside_limited_supervision_area(self, info: Information) -> str | None:
        inside = self._mode_profile.starts_limited_supervision(info)
        return None if inside else "the train is not inside a Limited Supervision area of the same message"

    # 4.8.3.1.1. Exceptions [1] and [2] store information instead of rejecting it.
    BY_LEVEL: ClassVar[dict[int, Check]] = {
        3: _train_data_unacknowledged,
        4: lambda self, info: self._authority.find_gap(info),
        5: lambda self, _: "an emergency stop has not been revoked" if self._emergency.pending else None,
        8: _revocable_tsr_inhibited,
        9: lambda self, _: None if self._levels.announced in RADIO_LEVELS else _NO_RADIO_LEVEL,
        10: _coordinates_ambiguous,
        11: _other_level_order,
        12: _text_identifier_in_use,
        13: _no_immediate_level_order,
        14: _calls_accepting_rbc,
    }
    # 4.8.4.2. Exception [3] changes what an order does, so its handler knows it.
    BY_MODE: ClassVar[dict[int, Check]] = {
        1: _trip_exit_not_recognised,
        2: lambda self, _: None if self._situation.desk_open else "no cab is active",
        4: lambda self, _: None if self._data.train.valid else "there are no valid Train Data",
        5: lambda _, info: "only an announcement is accepted in Post Trip" if info.is_immediate else None,
        6: lambda self, _: "the override is active" if self._situation.override_active else None,
        7: _not_immediate,
        8: _not_immediate,
        9: _outside_limited_supervision_area,
    }
