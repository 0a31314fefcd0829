"""Holds a logbook against a lesson's limits."""

from typing import NamedTuple

from dmi_app.training.lesson import Limits, StopMark
from dmi_app.training.logbook import Kind, Logbook, Note

_REASONS_NAMED = 3


class Finding(NamedTuple):
    name: str
    limit: str
    measured: str
    met: bool | None  # None: it has yet to come
    notes: tuple[Note, ...] = ()  # the moments that it rests on

    @property
    def reason(self) -> str:
        """Why it is not met."""
        causes = "; ".join(dict.fromkeys(note.text for note in self.notes[:_REASONS_NAMED]))
        return f"{self.name}: {self.measured}, and the limit is {self.limit}. {causes}".strip()


def assess(logbook: Logbook, limits: Limits) -> list[Finding]:
    findings = [
        _highest("Overspeed", logbook.of_kind(Kind.OVERSPEED), limits.overspeed_kmh, "km/h"),
        _counted("Brake interventions", logbook.of_kind(Kind.INTERVENTION), limits.interventions),
        _highest("Time to acknowledge", logbook.of_kind(Kind.ACKNOWLEDGEMENT), limits.acknowledgement_s, "s"),
        _counted("Wrong actions", logbook.of_kind(Kind.WRONG_ACTION), limits.wrong_actions),
    ]
    findings += [_stop(logbook, limits.stop)] if limits.stop else []
    return findings + [_collision(note) for note in logbook.of_kind(Kind.COLLISION)]


def _collision(note: Note) -> Finding:
    """No lesson allows one, so it is a point only once it has happened."""
    return Finding("Collision", "none", f"at {note.amount:.1f} km/h", False, (note,))


def _highest(name: str, notes: list[Note], limit: float, unit: str) -> Finding:
    worst = max(notes, key=lambda note: note.amount, default=None)
    if worst is None:
        return Finding(name, f"{limit:g} {unit}", "none", True)
    return Finding(name, f"{limit:g} {unit}", f"{worst.amount:.1f} {unit}", worst.amount <= limit, (worst,))


def _counted(name: str, notes: list[Note], limit: int) -> Finding:
    return Finding(name, str(limit), str(len(notes)), len(notes) <= limit, tuple(notes))


def _stop(logbook: Logbook, mark: StopMark) -> Finding:
    """The stand nearest to the mark counts, so a trainee may draw up."""
    name, limit = "Stopping accuracy", f"0 to {mark.within_m:g} m short of km {mark.at_m / 1000:.3f}"
    stop = min(logbook.of_kind(Kind.STOP), key=lambda note: abs(note.front_m - mark.at_m), default=None)
    if stop is None:
        return Finding(name, limit, "no stop", None)
    short_m = (mark.at_m - stop.front_m) * mark.way_from(logbook.points[0].front_m)
    measured = f"{abs(short_m):.0f} m {'short' if short_m >= 0 else 'beyond'}"
    note = stop._replace(text=f"{stop.text} {measured}{' of' if short_m >= 0 else ''} the mark")
    return Finding(name, limit, measured, None if round(short_m) > mark.within_m else short_m >= 0, (note,))
