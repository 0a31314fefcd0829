"""What the juridical records of a format 1 recording say that the cab showed and the on-board commanded."""

from dmi_app.recordings.footage import Cycle
from obu_core.configuration import Configuration
from obu_core.interfaces import Cab, Outputs, Peer, RadioMessage, TrainCommands
from obu_core.juridical import JuridicalRecord, RecordLayouts, decode_record
from obu_core.language import LanguageError
from obu_core.screen import AcknowledgementArea, Display, Limits, Shown, Sound, Symbols, Text, TextKind
from obu_core.terms import KMH, Level, Mode, Monitoring, Status

# The codes as they were written, whatever today's core makes of them.
_MODES = tuple(map(Mode, "FS OS SR SH UN SL SB TR PT SF IS NL LS SN RV PS".split()))  # noqa: SIM905
_LEVELS = (Level.L0, Level.LNTC, Level.L1, Level.L2, Level.L3)
_MONITORING = tuple(map(Monitoring, ("CSM", "PIM", "TSM", "RSM")))
_STATUSES = tuple(map(Status, ("NoS", "IndS", "OvS", "WaS", "IntS")))
_FIXED_TEXTS = ("Level crossing not protected", "Acknowledgement")
_COMMANDS = {3: "emergency_brake", 4: "service_brake", 43: "traction_cut_off"}
_SOUNDS = {1: Sound.INFO, 2: Sound.OVERSPEED}
_TO_ACKNOWLEDGE = "MO02 MO05 MO08 MO10 MO15 MO17 MO20 MO22 LE07 LE09 LE11 LE13 LE15"
_AREAS = {
    "mode": "MO01 MO04 MO06 MO07 MO09 MO11 MO12 MO13 MO14 MO16 MO18 MO19 MO21",
    "level": "LE01 LE02 LE03 LE04 LE05",
    "announcement": f"{_TO_ACKNOWLEDGE} LE06 LE08 LE10 LE12 LE14",
    "override": "MO03",
    "brake": "ST01",
    "radio": "ST03 ST04",
    "adhesion": "ST02",
    "reversing": "ST06",
    "tunnel": "DR05 TC36 TC37",
    "lssma": "LS01",
}
_DAY_S = 86_400


class RecordsReader:
    """Give it every cycle, from the first on."""

    def __init__(self, configuration: Configuration, layouts: RecordLayouts) -> None:
        self._configuration, self._layouts = configuration, layouts
        self.level: Level | None = None
        self._switch_off()

    def outputs(self, cycle: Cycle) -> Outputs:
        fitted = self._configuration
        self._clock_s = (fitted.start_time_s + fitted.utc_offset_s + cycle.time_ms // 1000) % _DAY_S
        self._sounds: list[Sound] = []
        self._sent: list[RadioMessage] = []
        for data in cycle.records:
            try:
                self._take(decode_record(data, self._layouts))
            except (LanguageError, IndexError):  # the records panel shows that it is damaged
                continue
        if not cycle.inputs.signals.powered:  # nothing is recorded then, but the brake is applied (4.4.4.3.2)
            self._switch_off()
        commands = self._commands._replace(isolated=self.mode is Mode.IS)
        return Outputs(commands, self._display(cycle), tuple(self._sent), cycle.records, tuple(self._sounds))

    def shown_value(self, name: str) -> int | None:
        """A value of the last record 20, unless the cab did not show it."""
        record = self._monitoring
        return None if record is None or record[name] in record.variables[name].names else record[name]

    def _switch_off(self) -> None:
        self.mode = Mode.NP
        self._commands = TrainCommands(emergency_brake=True)
        self._monitoring: JuridicalRecord | None = None
        self._symbol_ids: list[str] = []
        self._symbols = Symbols()
        self._texts: list[Text] = []  # newest first
        self._national_system = ""
        self._lssma_kmh: int | None = None

    def _take(self, record: JuridicalRecord) -> None:
        self.mode, self.level = _MODES[record["M_MODE"]], _LEVELS[record["M_LEVEL"]]
        match record.number:
            case 3 | 4 | 43:
                is_on = bool(record.fields[-1][1])
                self._commands = self._commands._replace(**{_COMMANDS[record.number]: is_on})
            case 5 | 10:
                peer = Peer(record["NID_C"], record.fields[-1][1], record.number == 5)
                self._sent.append(RadioMessage(peer, record.payload))
            case 16 | 17:
                self._show_text(TextKind.FIXED, _FIXED_TEXTS[record["Q_TEXT"]], record.number == 16)
            case 18 | 19:
                self._show_text(TextKind.PLAIN, record.text, record.number == 18)
            case 20:
                self._monitoring = record
            case 21:
                self._show_symbols(_flags(record, "DMI_SYMB_STATUS"))
            case 22:
                self._sounds += [sound for bit, sound in _SOUNDS.items() if record["DMI_SOUND_STATUS"] & bit]
            case 23:
                before = [text.text for text in self._texts if text.kind is TextKind.STATUS]
                now = _flags(record, "SYSTEM_STATUS_MESSAGE")
                for words in (*before, *now):
                    if (words in before) != (words in now):
                        self._show_text(TextKind.STATUS, words, words in now)
            case 26:
                number = record["NID_NTC"]
                self._national_system = dict(self._configuration.national_systems).get(number, "")
            case 44:
                self._lssma_kmh = None if record.is_special("V_LSSMA") else record["V_LSSMA"]

    def _show_text(self, kind: TextKind, words: str, shown: bool) -> None:
        if shown:
            self._texts.insert(0, Text(kind, words, kind is TextKind.STATUS, self._clock_s))
        elif alike := [text for text in self._texts if (text.kind, text.text) == (kind, words)]:
            self._texts.remove(alike[-1])

    def _show_symbols(self, ids: list[str]) -> None:
        """A track condition keeps its place, and a new one takes the first that is free (DMI 8.2.3.5)."""
        conditions = [it for it in ids if it[:2] in ("TC", "LX") and it not in _AREAS["tunnel"]]
        places = [it if it in conditions else None for it in self._symbols.track_conditions]
        for symbol in conditions:
            if symbol not in places and None in places:
                places[places.index(None)] = symbol
        areas = {area: next((it for it in ids if it in known), None) for area, known in _AREAS.items()}
        self._symbol_ids, self._symbols = ids, Symbols(**areas, track_conditions=tuple(places))

    def _display(self, cycle: Cycle) -> Display:
        mode, symbols = self.mode, self._symbols
        has_desk = cycle.inputs.signals.cab is not Cab.NONE and mode not in (Mode.NP, Mode.SL, Mode.PS)
        is_lit = has_desk or mode is Mode.IS
        idle = Display(is_lit, mode, dial_kmh=self._configuration.dial_kmh, symbols=symbols)
        if not has_desk or mode in (Mode.IS, Mode.SF):
            return idle
        speed_kmh = abs(cycle.inputs.odometry.speed_mps) / KMH
        limits = self._limits(speed_kmh)
        must_acknowledge = symbols.announcement is not None and symbols.announcement in _TO_ACKNOWLEDGE
        return idle._replace(
            level=self.level if symbols.level else None,
            speed_kmh=speed_kmh,
            limits=limits,
            warning_sound=limits is not None and limits.status is Status.WARNING,
            level_name=self._national_system if self.level is Level.LNTC else "",
            lssma_kmh=self._lssma_kmh,
            geographical_position_m=0 if "DR03" in self._symbol_ids else None,
            acknowledgement=AcknowledgementArea.ANNOUNCEMENT if must_acknowledge else None,
            texts=tuple(sorted(self._texts, key=lambda text: not text.important)),
            track_ahead_free="DR02" in self._symbol_ids,
            clock_s=self._clock_s,
        )

    def _limits(self, speed_kmh: float) -> Limits | None:
        record = self._monitoring
        if record is None or record["M_SDMSUPSTAT"] >= len(_STATUSES):
            return None
        monitoring, status = _MONITORING[record["M_SDMTYPE"]], _STATUSES[record["M_SDMSUPSTAT"]]
        permitted, sbi, target, distance_m, release = map(
            self.shown_value, ("V_PERM", "V_SBI", "V_TARGET", "D_TARGET", "V_RELEASE")
        )
        if permitted is None and (monitoring, status) == (Monitoring.CSM, Status.NORMAL):
            return None
        gauge = permitted is not None and self.mode is Mode.FS
        shown = Shown(
            gauge,
            permitted_hook=permitted is not None and not gauge,
            target_hook=target is not None and not gauge,
            release_number=release is not None,
            distance_bar=distance_m is not None and self.mode in (Mode.FS, Mode.RV),
            distance_number=distance_m is not None,
        )
        # A limit that was not shown only colours the pointer, so it need only lie on the right side of it.
        unseen = speed_kmh if status in (Status.NORMAL, Status.INDICATION) else 0.0
        permitted_kmh = unseen if permitted is None else permitted
        return Limits(
            monitoring, status, shown, permitted_kmh, sbi or permitted_kmh, target, distance_m, release
        )


def _flags(record: JuridicalRecord, name: str) -> list[str]:
    return [flag for mask, flag in record.variables[name].names.items() if record[name] & mask]
