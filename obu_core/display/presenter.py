"""Puts together what the mode lets the driver see (4.7.2, DMI chapter 8)."""

from math import inf

from obu_core.baseline.display import DisplayRules
from obu_core.display.condition_symbols import ConditionSymbols
from obu_core.display.dialogue import Dialogue
from obu_core.display.planning import Planner, shown_kmh
from obu_core.display.preferences import Preferences
from obu_core.modes.levels import Levels
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.infill import Infill
from obu_core.procedures.lssma import Lssma
from obu_core.procedures.override import Override
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.procedures.trip import Trip
from obu_core.radio.session import Indication
from obu_core.radio.sessions import Sessions
from obu_core.screen import AcknowledgementArea, Display, Limits, Shown, Sound, Symbols, Text
from obu_core.situation.acknowledgements import (
    Acknowledgements,
    BrakeRequest,
    LevelRequest,
    ModeRequest,
    Request,
    TextRequest,
)
from obu_core.situation.brakes import Brakes
from obu_core.situation.events import BrakeReleasedByItself, ModeEntered
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.supervision.driving import Driving
from obu_core.supervision.fixed_values import T_DISP_TTI_S
from obu_core.supervision.values import Supervised
from obu_core.terms import KMH, Level, LevelChoice, Mode, Monitoring, Status, modes
from obu_core.track.description import TrackDescription
from obu_core.track.geography import Geography
from obu_core.track.texts import Texts

# Current, and to acknowledge.
_MODE_SYMBOLS = {
    Mode.SH: ("MO01", "MO02"),
    Mode.TR: ("MO04", "MO05"),
    Mode.PT: ("MO06", None),
    Mode.OS: ("MO07", "MO08"),
    Mode.SR: ("MO09", "MO10"),
    Mode.FS: ("MO11", None),
    Mode.NL: ("MO12", None),
    Mode.SB: ("MO13", None),
    Mode.RV: ("MO14", "MO15"),
    Mode.UN: ("MO16", "MO17"),
    Mode.SF: ("MO18", None),
    Mode.SN: ("MO19", "MO20"),
    Mode.LS: ("MO21", "MO22"),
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
DRIVEN = modes("SB SH FS LS SR OS NL UN TR PT SN RV")
_ANNOUNCE_LEVELS = modes("FS LS SR OS NL UN TR PT SN")
_SHOW_ADHESION = modes("SB FS LS SR OS UN TR PT SN RV")
_ON_REQUEST = modes("OS SR SH")
_NOTHING, _GAUGE, _HOOK = Shown(), Shown(gauge=True), Shown(permitted_hook=True)
_GAUGE_AND_DISTANCE = _GAUGE._replace(distance_bar=True, distance_number=True)
_HOOKS_AND_DISTANCE = _HOOK._replace(target_hook=True, distance_number=True)
# DMI Tables 9 to 15: in ceiling speed monitoring, the same with target information, and braking to a target.
_SHOWN = {
    Mode.FS: (_GAUGE, _GAUGE_AND_DISTANCE, _GAUGE_AND_DISTANCE._replace(release_number=True)),
    Mode.OS: (_HOOK, _HOOKS_AND_DISTANCE, _HOOKS_AND_DISTANCE._replace(release_number=True)),
    Mode.SR: (_HOOK, _HOOKS_AND_DISTANCE, _HOOKS_AND_DISTANCE),
    Mode.SH: (_HOOK,) * 3,
    Mode.RV: (_HOOK._replace(distance_bar=True, distance_number=True),) * 3,
    Mode.LS: (_NOTHING, _NOTHING, Shown(release_number=True)),
    Mode.UN: (_NOTHING,) * 3,
}
_SHOW_TIME_TO_INDICATION = modes("FS OS SR")  # DMI Table 15a
_SQUARE_SIZES = 10  # DMI 8.2.2.5.3
_LS, _RV, _LNTC, _WARNING = Mode.LS, Mode.RV, Level.LNTC, Status.WARNING  # asked for in every cycle
_CSM = Monitoring.CSM


class Presenter:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        status_messages: StatusMessages,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
        description: TrackDescription,
        texts: Texts,
        geography: Geography,
        sessions: Sessions,
        driving: Driving,
        reversing: Reversing,
        lssma: Lssma,
        override: Override,
        trip: Trip,
        track_ahead_free: TrackAheadFree,
        infill: Infill,
        levels: Levels,
        preferences: Preferences,
        dialogue: Dialogue,
        condition_symbols: ConditionSymbols,
        planner: Planner,
        rules: DisplayRules,
    ) -> None:
        self._planning_on_request_in, self._set_speed_in = rules.planning_on_request_in, rules.set_speed_in
        self._situation, self._data, self._status_messages = situation, data, status_messages
        self._acknowledgements, self._brakes, self._position = acknowledgements, brakes, position
        self._description, self._texts, self._geography = description, texts, geography
        self._sessions, self._driving, self._reversing, self._lssma = sessions, driving, reversing, lssma
        self._trip, self._track_ahead_free, self._infill = trip, track_ahead_free, infill
        self._levels, self._preferences, self._dialogue = levels, preferences, dialogue
        self._condition_symbols, self._planner = condition_symbols, planner
        self._override = override
        self.display = Display()
        self._texts_for = -1
        self._shown_texts: tuple[Text, ...] = ()
        self._limits: Limits | None = None
        self._limits_from: Supervised | None = None
        self._limits_on = False

    def on_brake_released(self, _: BrakeReleasedByItself) -> None:
        """DMI 8.2.2.3.6"""
        if self.display.symbols.brake is not None:
            self._situation.play(Sound.INFO)

    def on_mode_entered(self, _: ModeEntered) -> None:
        self._texts_for, self._limits_from = -1, None

    def present(self) -> Display:
        is_driven = self._situation.desk_open and self._situation.mode in DRIVEN
        self.display = self._driven() if is_driven else self._idle()
        return self.display

    def _idle(self) -> Display:
        mode, fitted = self._situation.mode, self._situation.configuration
        failed = mode is Mode.SF and self._situation.desk_open
        lit, symbols = failed or mode is Mode.IS, Symbols(_MODE_SYMBOLS[mode][0] if failed else None)
        idle = Display(lit, mode, dial_kmh=fitted.dial_kmh, symbols=symbols, baseline=fitted.baseline)
        return idle._replace(settings=self._preferences.settings)

    def _driven(self) -> Display:
        situation, preferences, result = self._situation, self._preferences, self._driving.result
        mode, request = situation.mode, self._acknowledgements.shown
        self._condition_symbols.update()
        changes = self._texts.changes + self._status_messages.changes + self._acknowledgements.changes
        if changes != self._texts_for:
            self._texts_for, self._shown_texts = changes, self._collect_texts()
        if result is not self._limits_from or preferences.limits_on is not self._limits_on or mode is _RV:
            self._limits_from, self._limits_on = result, preferences.limits_on
            self._limits = self._limits_of(result) if result else None
        announcing = request or self._levels.order
        announcement, announced = self._announcement(request) if announcing else (None, None)
        lssma_kmh = self._lssma.shown_kmh() if mode is _LS else None
        plans = preferences.limits_on if mode in self._planning_on_request_in else situation.active.planning
        set_mps = situation.signals.set_speed_mps
        fields = (
            True,
            mode,
            situation.level if self._data.level.valid else None,
            situation.configuration.dial_kmh,
            situation.speed_mps / KMH,
            self._limits if result else None,
            result is not None and result.status is _WARNING,
            self._symbols(announcement, lssma_kmh),
            situation.system_name(situation.level_choice) if situation.level is _LNTC else "",
            situation.system_name(announced) if announced and announced.level is _LNTC else "",
            lssma_kmh,
            self._condition_symbols.tunnel_distance_m,
            self._geography.position_m if situation.active.geographical_position else None,
            preferences.geographical_position_on,
            mode in _ON_REQUEST,
            _AREAS[type(request)] if request else None,
            self._shown_texts,
            self._track_ahead_free.shown,
            self._position.front_m,
            self._planner.current(result) if result and plans else None,
            self._dialogue.window,
            preferences.settings,
            situation.clock_s,
            situation.configuration.baseline,
            None if set_mps is None or mode not in self._set_speed_in else shown_kmh(set_mps),
        )
        return tuple.__new__(Display, fields)  # for speed

    def _symbols(self, announcement: str | None, lssma_kmh: int | None) -> Symbols:
        situation, mode, track = self._situation, self._situation.mode, self._description
        slippery = self._data.slippery_rail or (track.adhesion.stretches and track.is_slippery_under_train())
        symbols = (
            _MODE_SYMBOLS[mode][0],
            _LEVEL_SYMBOLS[situation.level_choice.level][0] if self._data.level.valid else None,
            announcement,
            "MO03" if self._override.shown else None,
            "ST01" if self._brakes.demands else None,
            _RADIO_SYMBOLS[self._sessions.indication(self._infill.area.unit if self._infill.area else None)],
            "ST02" if slippery and mode in _SHOW_ADHESION else None,
            "ST06" if self._reversing.permitted else None,
            self._condition_symbols.tunnel,
            None if lssma_kmh is None else "LS01",
            self._condition_symbols.symbols,
        )
        shown = self.display.symbols
        is_same = symbols == shown
        return shown if is_same else Symbols(*symbols)

    def _announcement(self, request: Request | None) -> tuple[str | None, LevelChoice | None]:
        """Area C1 (DMI 8.2.3.1.6, 8.2.3.2.6 to 8.2.3.2.8)."""
        levels = self._levels
        if isinstance(request, ModeRequest):
            return _MODE_SYMBOLS[request.mode][1], None
        if isinstance(request, LevelRequest) and levels.to_acknowledge is not None:
            return _LEVEL_SYMBOLS[levels.to_acknowledge.level][2], levels.to_acknowledge
        if levels.order and levels.announced and self._situation.mode in _ANNOUNCE_LEVELS:
            return _LEVEL_SYMBOLS[levels.order.target.level][1], levels.order.target
        return None, None

    def _limits_of(self, result: Supervised) -> Limits:
        mode = self._situation.mode
        hidden = mode in _ON_REQUEST and not self._preferences.limits_on
        column = result.target_mps is not None if result.monitoring is _CSM else 2
        distance_m, time_s = result.target_distance_m, result.time_to_indication_s
        if mode is _RV:  # 4.4.18.1.5
            remaining_m = self._reversing.remaining_m
            distance_m = max(remaining_m, 0.0) if remaining_m < inf else None
        fields = (
            result.monitoring,
            result.status,
            _NOTHING if hidden else _SHOWN[mode][column],
            shown_kmh(result.permitted_mps),
            shown_kmh(result.sbi_mps),
            None if result.target_mps is None else shown_kmh(result.target_mps),
            distance_m,
            None if result.release_mps is None else shown_kmh(result.release_mps),
            None if hidden or time_s is None else self._announce_indication(time_s),
        )
        return tuple.__new__(Limits, fields)

    def _announce_indication(self, time_s: float) -> int | None:
        """The size of the white square, with a sound when it appears (DMI 8.2.2.5)."""
        if self._situation.mode not in _SHOW_TIME_TO_INDICATION:
            return None
        if self.display.limits is None or self.display.limits.time_to_indication is None:
            self._situation.play(Sound.INFO)
        return _SQUARE_SIZES - int(time_s * _SQUARE_SIZES / T_DISP_TTI_S)

    def _collect_texts(self) -> tuple[Text, ...]:
        """DMI 5.4.1.10, 8.2.3.4.7, 8.2.3.4.8"""
        queue, asked = self._acknowledgements.queue, self._acknowledgements.shown
        trackside = self._texts.stored if self._situation.active.display_texts else []
        if any(isinstance(request, TextRequest) for request in queue):
            return tuple(t.shown for t in trackside if t.shown and TextRequest(t.serial) == asked)
        own = (*self._status_messages.showing.values(), self._trip.national_reason)
        timed = [(showing.since_ms, showing.text) for showing in own if showing]
        timed += [(text.shown_ms, text.shown) for text in trackside if text.shown]
        timed.sort(key=lambda item: (item[1].important, item[0]))
        return tuple(text for _, text in reversed(timed))
