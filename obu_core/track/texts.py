"""Plain and fixed texts from the trackside: when they start, end and need acknowledging (3.12.3)."""

from collections import deque
from dataclasses import dataclass, field

from obu_core.inspection import Entry
from obu_core.language import Record
from obu_core.position.origin import Rejected
from obu_core.position.place import FAR_AHEAD, Place
from obu_core.position.sites import REMEMBERED_SITES, Site, Sites
from obu_core.position.train_position import FRONT, TrainPosition
from obu_core.screen import Sound, Text, TextKind
from obu_core.situation.acknowledgements import Acknowledgements, TextRequest
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events
from obu_core.situation.situation import Situation
from obu_core.terms import M_LEVEL, M_MODE
from obu_core.track.events import TextAcknowledged, TextRemoved, TextShown
from obu_core.track.information import Information

FIXED_TEXTS = ("Level crossing not protected", "Acknowledgement")  # by Q_TEXT
_ANY_MODE, _ANY_LEVEL, _NO_TIME_LIMIT = 15, 5, 1023
_BRAKES = {2: Cause.TEXT_SERVICE_BRAKE, 3: Cause.TEXT_EMERGENCY_BRAKE}  # by Q_TEXTCONFIRM
_CONDITIONS = ("Q_TEXTCLASS", "Q_TEXTCONFIRM", "NID_TEXTMESSAGE", "M_MODETEXTDISPLAY", "M_LEVELTEXTDISPLAY")


@dataclass(eq=False, repr=False)
class TracksideText:
    serial: int
    packet: Record
    site: Site | None  # None: no location starts or ends it
    shown: Text | None = None
    shown_ms: int = 0
    to_acknowledge: bool = False
    overdue: bool = False  # its end has come before the acknowledgement
    was_in: set[str] = field(default_factory=set)  # "mode", "level": those that end it when left

    @property
    def wording(self) -> str:
        return _wording(self.packet)

    @property
    def start_m(self) -> float | None:
        return self.site.start.m if self.site and not self.packet.is_special("D_TEXTDISPLAY") else None

    @property
    def end_m(self) -> float | None:
        return self.site.end.m if self.site and not self.packet.is_special("L_TEXTDISPLAY") else None

    def holds(self, met: list[bool]) -> bool:
        """3.12.3.4.3.1"""
        return all(met) if self.packet["Q_TEXTDISPLAY"] else any(met)


class Texts:
    def __init__(
        self,
        situation: Situation,
        acknowledgements: Acknowledgements,
        brakes: Brakes,
        position: TrainPosition,
        events: Events,
    ) -> None:
        self._situation, self._acknowledgements, self._brakes = situation, acknowledgements, brakes
        self._events = events
        self.stored: list[TracksideText] = []
        self._serial = 0
        self._sites = Sites(position)
        self._shown_at: deque[Site] = deque(maxlen=REMEMBERED_SITES)
        self.changes = 0

    def store(self, info: Information) -> str:
        packet = info.record
        if self.awaits_report(packet.get("NID_TEXTMESSAGE")):
            raise Rejected("a text with the same identifier has not been acknowledged", "3.12.3.5.3")
        site = self._site_of(info)
        repeated = [text for text in self.stored if site and text.site and site.repeats(text.site)]
        for text in repeated:
            if text.shown is not None:
                text.packet, text.site = packet, site
                return f'"{text.wording}" is already shown'
            self.stored.remove(text)
        if site is not None and any(map(site.repeats, self._shown_at)) and not _is_asked_anew(info):
            return f'"{_wording(packet)}" has been shown for this location, and is not shown twice'
        self._serial += 1
        text = TracksideText(self._serial, packet, site, to_acknowledge=packet["Q_TEXTCONFIRM"] > 0)
        self.stored.append(text)
        return f'"{text.wording}"'

    def awaits_report(self, identifier: int | None) -> bool:
        """3.12.3.5.3"""
        return identifier is not None and any(
            text.to_acknowledge and text.packet.get("NID_TEXTMESSAGE") == identifier for text in self.stored
        )

    def update(self) -> None:
        if self._situation.active.display_texts:
            for text in tuple(self.stored):
                if text.shown is not None:
                    if not text.overdue and self._has_ended(text):
                        self._end(text)
                elif self._has_started(text):
                    self._start(text)

    def acknowledge(self, serial: int) -> None:
        text = next(text for text in self.stored if text.serial == serial)
        packet, text.to_acknowledge = text.packet, False
        self._events.publish(TextAcknowledged(packet))
        ends_it = not packet["Q_CONFTEXTDISPLAY"] or self._situation.is_version_1  # 6.6.2.1.1
        if ends_it or text.overdue or not self._end_events(text):
            self._remove(text)
        self.changes += 1

    def cut(self, place: Place) -> None:
        """A.3.4.1.3 [8], [13]"""
        for text in [t for t in self.stored if t.start_m is not None and t.start_m > place.m]:
            self._remove(text)

    def clear(self) -> None:
        for text in tuple(self.stored):
            self._remove(text)
        self._sites.clear()
        self._shown_at.clear()

    def entries(self) -> list[Entry]:
        return [Entry(text.wording, text.start_m, text.end_m) for text in self.stored]

    def _site_of(self, info: Information) -> Site | None:
        packet = info.record
        starts, ends = (not packet.is_special(name) for name in ("D_TEXTDISPLAY", "L_TEXTDISPLAY"))
        if not starts and not ends:
            return None
        start = info.origin.place(packet.distance_m("D_TEXTDISPLAY") if starts else 0.0)
        end = start.plus(packet.distance_m("L_TEXTDISPLAY")) if ends else FAR_AHEAD  # 3.12.3.4.6
        return self._sites.add((_wording(packet), *map(packet.get, _CONDITIONS)), start, end)

    def _has_started(self, text: TracksideText) -> bool:
        packet, met = text.packet, []
        if text.site and text.start_m is not None:
            met.append(text.site.entered(FRONT))
        if packet["M_MODETEXTDISPLAY"] != _ANY_MODE:
            met.append(M_MODE[self._situation.mode] == packet["M_MODETEXTDISPLAY"])
        if packet["M_LEVELTEXTDISPLAY"] != _ANY_LEVEL:
            met.append(self._is_in_level(packet["M_LEVELTEXTDISPLAY"], packet.get("NID_NTC")))
        return not met or text.holds(met)

    def _has_ended(self, text: TracksideText) -> bool:
        met = self._end_events(text)
        return bool(met) and text.holds(met)

    def _end_events(self, text: TracksideText) -> list[bool]:
        packet, met = text.packet, []
        if text.site and text.end_m is not None:
            met.append(text.site.left(FRONT))
        if packet["T_TEXTDISPLAY"] != _NO_TIME_LIMIT:
            met.append(self._situation.now_ms - text.shown_ms >= packet["T_TEXTDISPLAY"] * 1000)
        if packet["M_MODETEXTDISPLAY_END"] != _ANY_MODE:
            inside = M_MODE[self._situation.mode] == packet["M_MODETEXTDISPLAY_END"]
            met.append(_has_left(text, "mode", inside))
        if packet["M_LEVELTEXTDISPLAY_END"] != _ANY_LEVEL:
            inside = self._is_in_level(packet["M_LEVELTEXTDISPLAY_END"], packet.get("NID_NTC_END"))
            met.append(_has_left(text, "level", inside))
        return met

    def _is_in_level(self, code: int, system: int | None) -> bool:
        current = self._situation.level_choice
        return M_LEVEL[current.level] == code and system in (None, current.system)

    def _start(self, text: TracksideText) -> None:
        situation, packet = self._situation, text.packet
        text.shown_ms = situation.now_ms
        if self._has_ended(text):  # 3.12.3.4.4
            self.stored.remove(text)
            return
        if text.site is not None:
            self._shown_at.append(text.site)
        kind = TextKind.FIXED if "Q_TEXT" in packet else TextKind.PLAIN
        text.shown = Text(kind, text.wording, packet["Q_TEXTCLASS"] == 1, situation.clock_s)
        self._events.publish(TextShown(packet))
        self.changes += 1
        if text.to_acknowledge:
            self._acknowledgements.request(TextRequest(text.serial))
        elif text.shown.important:
            situation.play(Sound.INFO)

    def _end(self, text: TracksideText) -> None:
        if not text.to_acknowledge:
            self._remove(text)
            return
        text.overdue = True  # 3.12.3.4.7.1
        if cause := _BRAKES.get(text.packet["Q_TEXTCONFIRM"]):
            why = f'the text "{text.wording}" was not acknowledged in time'
            self._brakes.demand(cause, why, "3.12.3.4.7")

    def _remove(self, text: TracksideText) -> None:
        self.stored.remove(text)
        if text.shown is not None:
            self._events.publish(TextRemoved(text.packet))
            self._acknowledgements.withdraw(TextRequest(text.serial))
            self.changes += 1
        for confirmation, cause in _BRAKES.items():  # 3.14.1.7.5
            if not any(t.overdue and t.packet["Q_TEXTCONFIRM"] == confirmation for t in self.stored):
                self._brakes.release(cause, "the text no longer awaits acknowledgement")


def _wording(packet: Record) -> str:
    return FIXED_TEXTS[packet["Q_TEXT"]] if "Q_TEXT" in packet else packet.text


def _is_asked_anew(info: Information) -> bool:
    """The RBC wants another report (3.12.3.5.3), or names no start but its reference, which means now."""
    packet = info.record
    from_reference = packet["D_TEXTDISPLAY"] == 0 and packet.is_special("L_TEXTDISPLAY")
    from_now = from_reference or packet.is_special("D_TEXTDISPLAY")
    return info.origin.peer is not None and (from_now or bool(packet.get("Q_TEXTREPORT")))


def _has_left(text: TracksideText, what: str, inside: bool) -> bool:
    if inside:
        text.was_in.add(what)
    return what in text.was_in and not inside
