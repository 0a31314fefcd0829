"""Holds a logbook against a lesson's limits, and lists the rules that were broken."""

from typing import NamedTuple

from dmi_app.training.lesson import Limits, StopMark
from dmi_app.training.logbook import Kind, Logbook, Note
from dmi_app.training.rules.table import RULES, Key
from dmi_app.words import _, joined, km

_REASONS_NAMED = 3
_NONE = _("none")


class Finding(NamedTuple):
    rule: Key
    name: str
    limit: str
    measured: str
    met: bool | None  # None: it has yet to come
    notes: tuple[Note, ...] = ()  # the moments that it rests on

    @property
    def reason(self) -> str:
        """Why it is not met."""
        texts = dict.fromkeys(note.detail or note.text for note in self.notes[:_REASONS_NAMED])
        if self.notes and self.notes[0].kind is Kind.BREACH:
            return joined((self.name, joined(texts)), ". ")
        head = _(
            "$name: $measured, and the limit is $limit.",
            name=self.name,
            measured=self.measured,
            limit=self.limit,
        )
        return joined((head, joined(texts, "; ")))


def assess(logbook: Logbook, limits: Limits) -> list[Finding]:
    """A rule is a point only once it has been broken, as no lesson allows that."""
    findings = [
        _highest(Key.OVERSPEED, logbook.of_kind(Kind.OVERSPEED), limits.overspeed_kmh, "km/h"),
        _counted(Key.INTERVENTION, logbook.of_kind(Kind.INTERVENTION), limits.interventions),
        _highest(Key.ACKNOWLEDGEMENT, logbook.of_kind(Kind.ACKNOWLEDGEMENT), limits.acknowledgement_s, "s"),
        _counted(Key.WRONG_ACTION, logbook.of_kind(Kind.WRONG_ACTION), limits.wrong_actions),
    ]
    findings += [_stop(logbook, limits.stop)] if limits.stop else []
    breaches = logbook.of_kind(Kind.BREACH)
    for rule in dict.fromkeys(note.rule for note in breaches if note.rule):
        notes = [note for note in breaches if note.rule is rule]
        findings.append(_counted(rule, notes, 0)._replace(name=RULES[rule].name))
    return findings + [_collision(note) for note in logbook.of_kind(Kind.COLLISION)]


def _collision(note: Note) -> Finding:
    measured = _("at $speed km/h", speed=f"{note.amount:.1f}")
    return Finding(Key.COLLISION, RULES[Key.COLLISION].title, _NONE, measured, False, (note,))


def _highest(rule: Key, notes: list[Note], limit: float, unit: str) -> Finding:
    name, most = RULES[rule].title, _("$amount $unit", amount=f"{limit:g}", unit=unit)
    worst = max(notes, key=lambda note: note.amount, default=None)
    if worst is None:
        return Finding(rule, name, most, _NONE, True)
    measured = _("$amount $unit", amount=f"{worst.amount:.1f}", unit=unit)
    return Finding(rule, name, most, measured, worst.amount <= limit, (worst,))


def _counted(rule: Key, notes: list[Note], limit: int) -> Finding:
    return Finding(rule, RULES[rule].title, str(limit), str(len(notes)), len(notes) <= limit, tuple(notes))


def _stop(logbook: Logbook, mark: StopMark) -> Finding:
    """The stand nearest to the mark counts, so a trainee may draw up."""
    name = RULES[Key.STOP].title
    limit = _("0 to $within m short of $place", within=f"{mark.within_m:g}", place=km(mark.at_m))
    stop = min(logbook.of_kind(Kind.STOP), key=lambda note: abs(note.front_m - mark.at_m), default=None)
    if stop is None:
        return Finding(Key.STOP, name, limit, _("no stop"), None)
    short_m = (mark.at_m - stop.front_m) * mark.way_from(logbook.points[0].front_m)
    off = f"{abs(short_m):.0f}"
    if short_m >= 0:
        measured = _("$distance m short", distance=off)
        text = _("The train comes to a stand $distance m short of the mark", distance=off)
    else:
        measured = _("$distance m beyond", distance=off)
        text = _("The train comes to a stand $distance m beyond the mark", distance=off)
    met = None if round(short_m) > mark.within_m else short_m >= 0
    return Finding(Key.STOP, name, limit, measured, met, (stop._replace(text=text),))
