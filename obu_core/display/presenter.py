"""Puts together what the mode lets the driver see (4.7.2, DMI chapter 8)."""

from math import inf
from typing import TYPE_CHECKING

from obu_core.display.condition_symbols import ConditionSymbols
from obu_core.display.planning import Planner
from obu_core.part import Part
from obu_core.radio.session import Indication
from obu_core.screen import AcknowledgementArea, Display, Limits, Shown, Sound, Symbols, Text
from obu_core.situation.acknowledgements import BrakeRequest, LevelRequest, ModeRequest, TextRequest
from obu_core.situation.events import BrakeReleasedByItself, ModeEntered
from obu_core.situation.functions import Function
from obu_core.supervision.values import Supervised
from obu_core.terms import KMH, Level, LevelChoice, Mode, Monitoring, Status, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

MODE_SYMBOLS = {
    Mode.SH: "MO01",
    Mode.TR: "MO04",
    Mode.PT: "MO06",
    Mode.OS: "MO07",
    Mode.SR: "MO09",
    Mode.FS: "MO11",
    Mode.NL: "MO12",
    Mode.SB: "MO13",
    Mode.RV: "MO14",
    Mode.UN: "MO16",
    Mode.SF: "MO18",
    Mode.SN: "MO19",
    Mode.LS: "MO21",
}
_MODES_TO_ACKNOWLEDGE = {
    Mode.SH: "MO02",
    Mode.TR: "MO05",
    Mode.OS: "MO08",
    Mode.SR: "MO10",
    Mode.RV: "MO15",
    Mode.UN: "MO17",
    Mode.SN: "MO20",
    Mode.LS: "MO22",
}
# Current, announced, to acknowledge.
_LEVEL_SYMBOLS = {
    Level.L0: ("LE01", "LE06", "LE07"),
    Level.LNTC: ("LE02", "LE08", "LE09"),
    Level.L1: ("LE03", "LE10", "LE11"),
    Level.L2: ("LE04", "LE12", "LE13"),
    Level.L3: ("LE05", "LE14", "LE15"),
}
_RADIO_SYMBOLS = {Indication.NO_CONNECTION: None, Indication.UP: "ST03", Indication.LOST: "ST04"}
_AREAS = {
    ModeRequest: AcknowledgementArea.ANNOUNCEMENT,
    LevelRequest: AcknowledgementArea.ANNOUNCEMENT,
    BrakeRequest: AcknowledgementArea.BRAKE,
    TextRequest: AcknowledgementArea.TEXT,
}
# 4.7.2
_DRIVEN = modes("SB SH FS LS SR OS NL UN TR PT SN RV")
_ANNOUNCE_LEVELS = modes("FS LS SR OS NL UN TR PT SN")
_SHOW_ADHESION = modes("SB FS LS SR OS UN TR PT SN RV")
_ON_REQUEST = modes("OS SR SH")
# DMI Tables 9 to 15: in ceiling speed monitoring, and with a target.
_SHOWN = {
    Mode.FS: (
        Shown(gauge=True),
        Shown(gauge=True, release_number=True, distance_bar=True, distance_number=True),
    ),
    Mode.OS: (
        Shown(permitted_hook=True),
        Shown(permitted_hook=True, target_hook=True, release_number=True, distance_number=True),
    ),
    Mode.SR: (Shown(permitted_hook=True), Shown(permitted_hook=True, target_hook=True, distance_number=True)),
    Mode.SH: (Shown(permitted_hook=True),) * 2,
    Mode.RV: (Shown(permitted_hook=True, distance_bar=True, distance_number=True),) * 2,
    Mode.LS: (Shown(), Shown(release_number=True)),
    Mode.UN: (Shown(),) * 2,
}
_NOTHING = Shown()


class Presenter(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.display = Display()
        self.conditions = ConditionSymbols(core)
        self.planning = Planner(core)
        self._texts_for = -1
        self._texts: tuple[Text, ...] = ()
        self._limits: Limits | None = None
        self._limits_from: tuple[Supervised | None, bool] = (None, False)

    @property
    def takes_input(self) -> bool:
        return self.core.situation.desk_open and self.core.situation.mode in _DRIVEN

    def on_brake_released(self, _: BrakeReleasedByItself) -> None:
        """DMI 8.2.2.3.6"""
        if self.display.symbols.brake is not None:
            self.core.situation.play(Sound.INFO)

    def on_mode_entered(self, _: ModeEntered) -> None:
        self._texts_for = -1
        self._limits_from = (None, False)

    def present(self) -> Display:
        self.display = self._driven() if self.takes_input else self._idle()
        return self.display

    def _idle(self) -> Display:
        core, mode = self.core, self.core.situation.mode
        lit = mode is Mode.IS or (mode is Mode.SF and core.situation.desk_open)
        symbols = Symbols(MODE_SYMBOLS.get(mode) if lit else None)
        fitted = core.situation.configuration
        idle = Display(
            lit, mode, dial_kmh=fitted.dial_kmh, symbols=symbols, settings=core.preferences.settings
        )
        return self.display if idle == self.display else idle

    def _driven(self) -> Display:
        core, mode, result = self.core, self.core.situation.mode, self.core.driving.result
        self.conditions.update()
        changes = core.texts.changes + core.status_messages.changes + core.acknowledgements.changes
        if changes != self._texts_for:
            self._texts_for, self._texts = changes, self._collect_texts()
        if (
            result is not self._limits_from[0]
            or core.preferences.limits_on != self._limits_from[1]
            or mode is Mode.RV
        ):
            self._limits_from, self._limits = (
                (result, core.preferences.limits_on),
                result and self._limits_of(result),
            )
        request = core.acknowledgements.shown
        announcement, announced = self._announcement()
        lssma_kmh = core.lssma.shown_kmh() if mode is Mode.LS else None
        symbols = self._symbols(announcement, lssma_kmh)
        located = core.geography.position_m is not None and core.situation.is_active(
            Function.GEOGRAPHICAL_POSITION
        )
        planned = result is not None and Function.PLANNING in core.situation.functions
        return Display(
            True,
            mode,
            core.situation.level if core.data.level.valid else None,
            core.situation.configuration.dial_kmh,
            core.situation.speed_mps / KMH,
            self._limits if result else None,
            result is not None and result.status is Status.WARNING,
            self.display.symbols if symbols == self.display.symbols else symbols,
            core.situation.system_name(core.situation.level_choice)
            if core.situation.level is Level.LNTC
            else "",
            core.situation.system_name(announced) if announced and announced.level is Level.LNTC else "",
            lssma_kmh,
            self.conditions.tunnel_distance_m,
            core.geography.position_m if located else None,
            core.preferences.geographical_position_on,
            mode in _ON_REQUEST,
            _AREAS[type(request)] if request else None,
            self._texts,
            core.track_ahead_free.shown,
            core.position.front_m,
            self.planning.current(result.indication_m) if planned and result else None,
            core.dialogue.window,
            core.preferences.settings,
            core.situation.clock_s,
        )

    def _symbols(self, announcement: str | None, lssma_kmh: int | None) -> Symbols:
        core, mode = self.core, self.core.situation.mode
        slippery = core.data.slippery_rail or (
            bool(core.description.adhesion) and core.description.is_slippery_under_train()
        )
        return Symbols(
            MODE_SYMBOLS[mode],
            _LEVEL_SYMBOLS[core.situation.level_choice.level][0] if core.data.level.valid else None,
            announcement,
            "MO03" if core.situation.override_active else None,
            "ST01" if core.brakes.demands else None,
            _RADIO_SYMBOLS[core.sessions.indication(core.infill.unit)],
            "ST02" if slippery and mode in _SHOW_ADHESION else None,
            "ST06" if core.reversing.permitted else None,
            self.conditions.tunnel,
            None if lssma_kmh is None else "LS01",
            self.conditions.symbols,
        )

    def _announcement(self) -> tuple[str | None, LevelChoice | None]:
        """Area C1 (DMI 8.2.3.1.6, 8.2.3.2.6 to 8.2.3.2.8)."""
        core, levels, request = self.core, self.core.levels, self.core.acknowledgements.shown
        if request is not None:
            if isinstance(request, ModeRequest):
                return _MODES_TO_ACKNOWLEDGE[request.mode], None
            if isinstance(request, LevelRequest) and levels.to_acknowledge is not None:
                return _LEVEL_SYMBOLS[levels.to_acknowledge.level][2], levels.to_acknowledge
        if (
            levels.order is not None
            and levels.announced is not None
            and core.situation.mode in _ANNOUNCE_LEVELS
        ):
            return _LEVEL_SYMBOLS[levels.order.target.level][1], levels.order.target
        return None, None

    def _limits_of(self, result: Supervised) -> Limits:
        mode = self.core.situation.mode
        shown = _SHOWN[mode][result.monitoring is not Monitoring.CSM]
        distance_m = result.target_distance_m
        if mode is Mode.RV:  # 4.4.18.1.5
            remaining_m = self.core.reversing.remaining_m
            distance_m = max(remaining_m, 0.0) if remaining_m < inf else None
        return Limits(
            result.monitoring,
            result.status,
            _NOTHING if mode in _ON_REQUEST and not self.core.preferences.limits_on else shown,
            round(result.permitted_mps / KMH, 3),
            round(result.sbi_mps / KMH, 3),
            None if result.target_mps is None else round(result.target_mps / KMH, 3),
            distance_m,
            None if result.release_mps is None else round(result.release_mps / KMH, 3),
        )

    def _collect_texts(self) -> tuple[Text, ...]:
        """DMI 5.4.1.10, 8.2.3.4.7, 8.2.3.4.8"""
        core, acknowledgements = self.core, self.core.acknowledgements
        trackside = core.texts.stored if core.situation.is_active(Function.DISPLAY_TEXTS) else []
        if any(isinstance(request, TextRequest) for request in acknowledgements.queue):
            return tuple(
                t.shown for t in trackside if t.shown and TextRequest(t.serial) == acknowledgements.shown
            )
        own = (*core.status_messages.showing.values(), core.trip.national_reason)
        timed = [(showing.since_ms, showing.text) for showing in own if showing]
        timed += [(text.shown_ms, text.shown) for text in trackside if text.shown]
        timed.sort(key=lambda item: (item[1].important, item[0]))
        return tuple(text for _, text in reversed(timed))
