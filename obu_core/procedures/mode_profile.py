"""The modes that an MA and its mode profile ask for (5.7, 5.9, 5.19)."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

from obu_core.baseline.procedures import ProcedureRules
from obu_core.data_classes import frozen
from obu_core.fixed_values import DRIVER_ACKNOWLEDGEMENT_MS
from obu_core.inspection import Entry
from obu_core.language import Record
from obu_core.phrases import kmh
from obu_core.position.place import FAR_AHEAD, FAR_BEHIND, ROUNDING_M, Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, MAX_FRONT, MIN_FRONT, TrainPosition
from obu_core.procedures.proposal import ModeProposal
from obu_core.situation.acknowledgements import Acknowledgements, ModeRequest
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, UNEQUIPPED_LEVELS, Mode, modes
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.events import AuthorityReceived
from obu_core.track.information import Information
from obu_core.track.limits import Limit, Stop
from obu_core.track.profile import Stretch, areas, leaves_remnant

_PROFILE = 80
_MODES = (Mode.OS, Mode.SH, Mode.LS)  # by M_MAMODE
_NAMES = {Mode.OS: "On Sight", Mode.SH: "Shunting", Mode.LS: "Limited Supervision"}
_FS, _SH = Mode.FS, Mode.SH  # asked for in every cycle
_AWAITING_AUTHORITY = modes("SB PT")
_WITH_AUTHORITY = modes("FS LS OS")
# 4.6.3: the conditions that the front inside an area fulfils, and those of an acknowledgement.
_INSIDE = {Mode.OS: (40, 73), Mode.SH: (51,), Mode.LS: (72, 74)}
_INSIDE_AT_LEVEL_BORDER = {Mode.OS: 34, Mode.SH: 61, Mode.LS: 71}
_ACKNOWLEDGED = {Mode.OS: 15, Mode.SH: 50, Mode.LS: 70}


@frozen
class ModeArea:
    mode: Mode
    site: Site
    speed_mps: float | None  # None: the national value
    acknowledgement_m: float  # how far before its start the driver may be asked
    start_is_supervised_location: bool

    @property
    def begun(self) -> bool:
        """3.12.4.5"""
        return self.site.entered(MAX_FRONT)

    @property
    def ended(self) -> bool:
        """3.12.4.6"""
        return self.site.left(MIN_FRONT)

    @property
    def near(self) -> bool:
        """5.7.3.2 a, 5.9.3.2 a, 5.19.3.2 a"""
        return self.site.entered(FRONT, self.acknowledgement_m)


class ModeProfile:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        mode_conditions: ModeConditions,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
        authority: AuthorityKeeper,
        proposal: ModeProposal,
        rules: ProcedureRules,
    ) -> None:
        self._situation, self._data, self._mode_conditions = situation, data, mode_conditions
        self._acknowledgements, self._brakes, self._position = acknowledgements, brakes, position
        self._authority, self._proposal = authority, proposal
        self._svl_behind_loa = rules.svl_behind_loa
        self.areas: list[ModeArea] = []
        self.required: ModeArea | None = None
        self.shunting_speed_mps: float | None = None  # of the area in which Shunting has begun
        self._offered: ModeArea | None = None  # to be acknowledged before its mode is entered
        self._chosen: ModeArea | None = None
        self.overdue_ms = inf  # of an acknowledgement after the mode was entered
        self._sites = Sites(position)
        self.changes = 0

    def on_authority_received(self, event: AuthorityReceived) -> None:
        """With every new MA (3.12.4.3, 3.12.4.4)."""
        info, former = event.info, self.areas
        new = [self._area(*stretch) for stretch in _read(info)]
        self.cut(info.origin.place(0) if info.origin.infill_group is not None else FAR_BEHIND)
        self.areas += new
        for old in former:
            if not any(area.site.shares_start_with(old.site) for area in self.areas):
                self._sites.withdraw(old.site)

    def cut(self, place: Place) -> None:
        self.areas = [
            replace(area, site=area.site.until(place))
            for area in self.areas
            if area.site.start.m < place.m and not leaves_remnant(area.site.start.m, area.site.end.m, place.m)
        ]
        self.changes += 1

    def clear(self) -> None:
        self.areas, self.required, self._chosen = [], None, None
        self.changes += 1
        self._sites.clear()
        self._offer(None)

    def starts_limited_supervision(self, info: Information) -> bool:
        front_m = self._position.max_front_m
        return any(
            _MODES[row["M_MAMODE"]] is Mode.LS and start.for_max_m <= front_m <= end.for_max_m
            for start, end, row in _read(info)
        )

    def speed_limit(self, area: ModeArea) -> float:
        """3.11.7.1.1"""
        if area.speed_mps is not None:
            return area.speed_mps
        national = self._situation.national_values
        by_mode = {Mode.OS: national.v_nvonsight, Mode.SH: national.v_nvshunt}
        return by_mode.get(area.mode, national.v_nvlimsuperv)

    def propose_mode(self) -> None:
        """Fulfils the conditions of 4.6.3 that an MA and its mode profile decide."""
        situation, mode = self._situation, self._situation.mode
        if self._authority.current is None or (mode is _FS and not self.areas and self._offered is None):
            return
        if situation.level in UNEQUIPPED_LEVELS:  # 5.9.4.1
            self._offer(None)
            return
        required = self._find_required()
        if required is not self.required:
            self.required = required
            self.changes += 1
        if mode in _AWAITING_AUTHORITY:
            self._proposal.withdraw()  # an MA is better than Staff Responsible
            self._offer(required)  # 5.7.4, 5.9.5, 5.19.5
        elif mode in _WITH_AUTHORITY and (required is None or required.mode is mode):
            self._offer(self._find_approached())
        if required is None:
            self._propose_full_supervision()
        elif required.mode is not mode:
            why = f"the max safe front end is inside the {_NAMES[required.mode]} area of the mode profile"
            at_border = (_INSIDE_AT_LEVEL_BORDER[required.mode],) if situation.level_switching else ()
            for condition in (*_INSIDE[required.mode], *at_border):
                self._mode_conditions.fulfil(condition, why)
            self._chosen = required

    def acknowledge(self, mode: Mode) -> None:
        self.overdue_ms = inf
        self._brakes.release(Cause.MODE_NOT_ACKNOWLEDGED, "the driver has acknowledged the mode")
        if self._offered is not None and self._offered.mode is mode:
            self._chosen, self._offered = self._offered, None
            self._mode_conditions.fulfil(_ACKNOWLEDGED[mode], f"the driver has acknowledged {_NAMES[mode]}")

    def on_mode_entered(self, event: ModeEntered) -> None:
        """A mode that the profile imposes is acknowledged afterwards (5.7.2.3, 5.9.2.3, 5.19.2.3)."""
        mode, condition = event.new, event.condition
        if self.overdue_ms < inf:
            self._acknowledgements.withdraw(ModeRequest(event.old))
        self.overdue_ms = inf
        if mode not in (Mode.SH, Mode.PS):
            self.shunting_speed_mps = None
        if mode not in _MODES:
            return
        imposed = condition in (*_INSIDE[mode], _INSIDE_AT_LEVEL_BORDER[mode])
        if mode is Mode.SH and self._chosen is not None and (imposed or condition == _ACKNOWLEDGED[mode]):
            self.shunting_speed_mps = self._chosen.speed_mps
        if imposed:
            if self._offered is not None and self._offered.mode is mode:
                self._offered = None
            self._offer(None)
            self._acknowledgements.request(ModeRequest(mode))
            self.overdue_ms = self._situation.now_ms + DRIVER_ACKNOWLEDGEMENT_MS

    def brake_for_acknowledgement(self) -> None:
        why = f"the driver has not acknowledged {_NAMES[self._situation.mode]} within 5 s"
        self._brakes.demand(Cause.MODE_NOT_ACKNOWLEDGED, why, "5.7.2.4, 5.9.2.4, 5.19.2.4")

    def stops(self) -> Iterator[Stop]:
        """5.7.3.4, 5.9.3.5, 5.19.3.5"""
        for area in self.areas:
            if self._is_ahead(area) and area.mode is not self._situation.mode:
                source = f"start of the {_NAMES[area.mode]} area"
                yield Stop(area.site.start, source, area.start_is_supervised_location)
                if self._svl_behind_loa and not area.start_is_supervised_location:
                    yield from self._stop_behind_loa(area)

    def limits(self) -> Iterator[Limit]:
        """Other areas of the present mode, which may be slower: ahead, or not yet left (3.12.4.6)."""
        for area in self.areas:
            if area.mode is self._situation.mode and area is not self.required:
                start = FAR_BEHIND if area.begun else area.site.start
                yield Limit(start, area.site.end, self.speed_limit(area), f"{_NAMES[area.mode]} speed limit")

    def entries(self) -> list[Entry]:
        return [
            Entry(f"{_NAMES[a.mode]}, {kmh(self.speed_limit(a))}", a.site.start.m, a.site.end.m)
            for a in self.areas
        ]

    def _area(self, start: Place, end: Place, row: Record) -> ModeArea:
        mode = _MODES[row["M_MAMODE"]]
        return ModeArea(
            mode,
            self._sites.add(mode, start, FAR_AHEAD if mode is Mode.SH else end),  # 3.12.4.2
            None if row.is_special("V_MAMODE") else row.speed_mps("V_MAMODE"),
            row.distance_m("L_ACKMAMODE"),
            bool(row["Q_MAMODE"]),
        )

    def _stop_behind_loa(self, area: ModeArea) -> Iterator[Stop]:
        """The SvL that the MA would have without its target speed. The area's start is the nearer EoA."""
        authority = self._authority.current
        if authority is not None and authority.is_limit:
            place = authority.end_of_margin
            if area.site.start.m <= place.m + ROUNDING_M:
                yield Stop(place, "supervised location")

    def _is_ahead(self, area: ModeArea) -> bool:
        return area is not self.required and not area.begun

    def _find_required(self) -> ModeArea | None:
        """Forgets the areas that are over. One whose mode was acknowledged early counts from then on."""
        mode, entered = self._situation.mode, []
        for area in self.areas:
            if not area.begun:
                continue
            if area.ended:
                self.areas = [other for other in self.areas if other is not area]
                self.changes += 1
            else:
                entered.append(area)
        if entered and entered[-1].mode in (mode, _SH):  # 4.6.3 [51] has no exception, unlike [73], [74]
            return entered[-1]
        for area in self.areas:
            if area.mode is mode and not area.begun and area.near:
                return area
        return entered[-1] if entered else None

    def _find_approached(self) -> ModeArea | None:
        """5.7.3.2, 5.9.3.2, 5.19.3.2. Once asked, the driver stays asked."""
        situation, offered_mode = self._situation, self._offered and self._offered.mode
        for area in self.areas:
            near = self._is_ahead(area) and area.mode is not situation.mode and area.near
            if near and (offered_mode is area.mode or situation.speed_mps <= self.speed_limit(area)):
                return area
        return None

    def _offer(self, area: ModeArea | None) -> None:
        old, self._offered = self._offered, area
        if old is not None and (area is None or area.mode is not old.mode):
            self._acknowledgements.withdraw(ModeRequest(old.mode))
        if area is not None and (old is None or area.mode is not old.mode):
            self._acknowledgements.request(ModeRequest(area.mode))

    def _propose_full_supervision(self) -> None:
        situation = self._situation
        if situation.mode is _FS:
            return
        why = "an MA with speed profile and gradient is on board, and no other mode is required"
        if self._data.train.valid:
            self._mode_conditions.fulfil(10, why)
        if situation.level_switching:
            self._mode_conditions.fulfil(25, why)
        self._mode_conditions.fulfil(31 if situation.level in RADIO_LEVELS else 32, why)


def profile_modes(info: Information) -> set[Mode]:
    return {_MODES[row["M_MAMODE"]] for _, _, row in _read(info)}


def _read(info: Information) -> list[Stretch[Record]]:
    packet = info.together.get(_PROFILE)
    return areas(packet.rows("areas") if packet else (), info.origin, "D_MAMODE", "L_MAMODE")
