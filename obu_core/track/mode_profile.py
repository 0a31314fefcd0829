"""The modes that an MA and its mode profile ask for (5.7, 5.9, 5.19)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf
from typing import TYPE_CHECKING

from obu_core.acceptance.information import Information, listed_groups
from obu_core.display.acknowledgements import ModeRequest
from obu_core.fixed_values import DRIVER_ACKNOWLEDGEMENT_MS
from obu_core.inspection import Entry
from obu_core.language import Medium
from obu_core.part import Part
from obu_core.phrases import kmh
from obu_core.supervision.brakes import Cause
from obu_core.supervision.values import Restriction, TemporaryStop
from obu_core.terms import RADIO_LEVELS, Level, Mode, modes
from obu_core.track.profile import areas, leaves_remnant

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

_PROFILE, _SHUNTING_LIST, _LS_MARKER = 80, 49, 181
_MODES = (Mode.OS, Mode.SH, Mode.LS)  # by M_MAMODE
_NAMES = {Mode.OS: "On Sight", Mode.SH: "Shunting", Mode.LS: "Limited Supervision"}
_WITH_AUTHORITY = modes("FS LS OS")
# 4.6.3: the conditions that the front inside an area fulfils, and those of an acknowledgement.
_INSIDE = {Mode.OS: (40, 73), Mode.SH: (51,), Mode.LS: (72, 74)}
_INSIDE_AT_LEVEL_BORDER = {Mode.OS: 34, Mode.SH: 61, Mode.LS: 71}
_ACKNOWLEDGED = {Mode.OS: 15, Mode.SH: 50, Mode.LS: 70}


@dataclass(frozen=True)
class ModeArea:
    mode: Mode
    start_m: float
    end_m: float
    speed_mps: float | None  # None: the national value
    acknowledgement_m: float  # where the driver may be asked
    start_is_supervised_location: bool


class ModeProfile(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.areas: list[ModeArea] = []
        self.required: ModeArea | None = None
        self._offered: ModeArea | None = None  # to be acknowledged before its mode is entered
        self._chosen: ModeArea | None = None
        self._overdue_ms = inf  # of an acknowledgement after the mode was entered

    def replace(self, info: Information) -> None:
        """With every new MA (3.12.4.3, 3.12.4.4)."""
        new = _read(info)
        self.cut(info.origin.at(0) if info.origin.infill_group is not None else -inf)
        self.areas += new
        if any(area.mode is Mode.SH for area in new):
            self.core.shunting.expected = listed_groups(
                info.together.get(_SHUNTING_LIST), info.origin.country
            )
        by_balise = info.origin.medium is Medium.BALISE
        if by_balise and _LS_MARKER not in info.together and any(area.mode is Mode.LS for area in new):
            self.core.lssma.marker = False  # 4.4.19.1.4.8

    def cut(self, location_m: float) -> None:
        self.areas = [
            replace(area, end_m=min(area.end_m, location_m))
            for area in self.areas
            if area.start_m < location_m and not leaves_remnant(area.start_m, area.end_m, location_m)
        ]

    def clear(self) -> None:
        self.areas, self.required, self._chosen = [], None, None
        self._offer(None)

    def starts_limited_supervision(self, info: Information) -> bool:
        front_m = self.core.position.max_front_m
        return any(area.mode is Mode.LS and area.start_m <= front_m <= area.end_m for area in _read(info))

    def speed_limit(self, area: ModeArea) -> float:
        """3.11.7.1.1"""
        national = self.core.national_values
        by_mode = {
            Mode.OS: national.v_nvonsight,
            Mode.SH: national.v_nvshunt,
            Mode.LS: national.v_nvlimsuperv,
        }
        return by_mode[area.mode] if area.speed_mps is None else area.speed_mps

    def propose_mode(self) -> None:
        """Fulfils the conditions of 4.6.3 that an MA and its mode profile decide."""
        core, mode = self.core, self.core.mode
        if not self.areas and mode is Mode.FS and self._offered is None:
            return
        if core.authority.current is None:
            return
        if core.level in (Level.L0, Level.LNTC):  # 5.9.4.1
            self._offer(None)
            return
        required = self._find_required()
        if required is not self.required:
            self.required, core.track_changed = required, True
        if mode in (Mode.SB, Mode.PT):
            core.start_of_mission.withdraw_proposal()  # an MA is better than Staff Responsible
            self._offer(required)  # 5.7.4, 5.9.5, 5.19.5
        elif mode in _WITH_AUTHORITY and (required is None or required.mode is mode):
            self._offer(self._find_approached())
        if required is None:
            self._propose_full_supervision()
        elif required.mode is not mode:
            why = f"the max safe front end is inside the {_NAMES[required.mode]} area of the mode profile"
            at_border = (_INSIDE_AT_LEVEL_BORDER[required.mode],) if core.levels.switching else ()
            for condition in (*_INSIDE[required.mode], *at_border):
                core.modes.fulfil(condition, why)
            self._chosen = required

    def acknowledge(self, mode: Mode) -> None:
        self._overdue_ms = inf
        self.core.brakes.release(Cause.MODE_NOT_ACKNOWLEDGED, "the driver has acknowledged the mode")
        if self._offered is not None and self._offered.mode is mode:
            self._chosen, self._offered = self._offered, None
            self.core.modes.fulfil(_ACKNOWLEDGED[mode], f"the driver has acknowledged {_NAMES[mode]}")

    def enter(self, old: Mode, condition: int) -> None:
        """A mode that the profile imposes is acknowledged afterwards (5.7.2.3, 5.9.2.3, 5.19.2.3)."""
        core, mode = self.core, self.core.mode
        if self._overdue_ms < inf:
            core.acknowledgements.withdraw(ModeRequest(old))
            core.brakes.release(Cause.MODE_NOT_ACKNOWLEDGED, f"mode {old} is left")
        self._overdue_ms = inf
        if mode not in _MODES:
            return
        imposed = condition in (*_INSIDE[mode], _INSIDE_AT_LEVEL_BORDER[mode])
        if mode is Mode.SH and self._chosen is not None and (imposed or condition == _ACKNOWLEDGED[mode]):
            core.shunting.speed_mps = self._chosen.speed_mps
        if imposed:
            if self._offered is not None and self._offered.mode is mode:
                self._offered = None
            self._offer(None)
            core.acknowledgements.request(ModeRequest(mode))
            self._overdue_ms = core.now_ms + DRIVER_ACKNOWLEDGEMENT_MS

    def update(self) -> None:
        if self.core.now_ms >= self._overdue_ms:
            why = f"the driver has not acknowledged {_NAMES[self.core.mode]} within 5 s"
            self.core.brakes.demand(Cause.MODE_NOT_ACKNOWLEDGED, why, "5.7.2.4, 5.9.2.4, 5.19.2.4")

    def stops(self) -> Iterator[TemporaryStop]:
        """5.7.3.4, 5.9.3.5, 5.19.3.5"""
        for area in self._ahead():
            if area.mode is not self.core.mode:
                svl_m = area.start_m if area.start_is_supervised_location else None
                yield TemporaryStop(area.start_m, svl_m, f"start of the {_NAMES[area.mode]} area")

    def limits(self) -> Iterator[Restriction]:
        """Further areas of the present mode, which may be slower."""
        for area in self._ahead():
            if area.mode is self.core.mode:
                yield Restriction(
                    area.start_m, area.end_m, self.speed_limit(area), f"{_NAMES[area.mode]} speed limit"
                )

    def entries(self) -> list[Entry]:
        return [
            Entry(f"{_NAMES[a.mode]}, {kmh(self.speed_limit(a))}", a.start_m, a.end_m) for a in self.areas
        ]

    def _ahead(self) -> list[ModeArea]:
        front_m = self.core.position.max_front_m
        return [area for area in self.areas if area is not self.required and area.start_m > front_m]

    def _find_required(self) -> ModeArea | None:
        """3.12.4.5, 3.12.4.6. An area whose mode was acknowledged early counts from then on."""
        position, mode = self.core.position, self.core.mode
        entered = [
            a for a in self.areas if a.start_m <= position.max_front_m and position.min_front_m <= a.end_m
        ]
        if entered and entered[-1].mode is mode:
            return entered[-1]
        for area in self.areas:
            if (
                area.mode is mode
                and area.acknowledgement_m <= position.front_m
                and position.max_front_m < area.start_m
            ):
                return area
        return entered[-1] if entered else None

    def _find_approached(self) -> ModeArea | None:
        """5.7.3.2, 5.9.3.2, 5.19.3.2. Once asked, the driver stays asked."""
        core, offered = self.core, self._offered
        for area in self._ahead():
            near = area.mode is not core.mode and core.position.front_m > area.acknowledgement_m
            if near and ((offered and offered.mode is area.mode) or core.speed_mps <= self.speed_limit(area)):
                return area
        return None

    def _offer(self, area: ModeArea | None) -> None:
        old, self._offered = self._offered, area
        if old is not None and (area is None or area.mode is not old.mode):
            self.core.acknowledgements.withdraw(ModeRequest(old.mode))
        if area is not None and (old is None or area.mode is not old.mode):
            self.core.acknowledgements.request(ModeRequest(area.mode))

    def _propose_full_supervision(self) -> None:
        core = self.core
        if core.mode is Mode.FS:
            return
        why = "an MA with speed profile and gradient is on board, and no other mode is required"
        if core.data.train.valid:
            core.modes.fulfil(10, why)
        if core.levels.switching:
            core.modes.fulfil(25, why)
        core.modes.fulfil(31 if core.level in RADIO_LEVELS else 32, why)


def _read(info: Information) -> list[ModeArea]:
    packet = info.together.get(_PROFILE)
    return [
        ModeArea(
            _MODES[row["M_MAMODE"]],
            start_m,
            inf if _MODES[row["M_MAMODE"]] is Mode.SH else end_m,  # 3.12.4.2
            None if row.is_special("V_MAMODE") else row.speed_mps("V_MAMODE"),
            start_m - row.distance_m("L_ACKMAMODE"),
            bool(row["Q_MAMODE"]),
        )
        for start_m, end_m, row in areas(
            packet.rows("areas") if packet else (), info.origin, "D_MAMODE", "L_MAMODE"
        )
    ]
