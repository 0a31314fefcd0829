"""The words of the debrief, and those that the task side shares with it."""

from dmi_app.training.assessment import Finding
from dmi_app.training.attempt import Outcome
from dmi_app.training.debriefing.ledger import Ledger
from dmi_app.words import _

RETRY = _("Try again from just before")
OUTCOMES = {
    Outcome.PASSED: _("Passed"),
    Outcome.PRACTISED: _("Practised, not passed"),
    Outcome.FAILED: _("Not passed"),
    Outcome.GIVEN_UP: _("Given up"),
    None: _("Not finished"),
}
# The template's own, by the names under which it asks for them.
PAGE = {
    "mistakes": _("Mistakes"),
    "no_mistakes": _("No mistake was seen."),
    "taken_back": _("taken back by going back in time"),
    "happened": _("What happened"),
    "asks": _("What the rule asks"),
    "instead": _("Next time"),
    "retry": _("Try again"),
    "view": _("The view ahead at that moment"),
    "dmi": _("The DMI at that moment"),
    "repeat": _("This command repeats the drive from its beginning, also on another day:"),
    "assessment": _("Assessment"),
    "as_it_stands": _("The assessment, tasks, calls and charts show the drive as it stood after going back."),
    "point": _("Point${#of an assessment}"),
    "measured": _("Measured"),
    "limit": _("Limit"),
    "result": _("Result"),
    "tasks": _("Tasks"),
    "calls": _("Calls"),
    "no_calls": _("There was no call."),
    "speed": _("Speed"),
    "speed_kmh": _("the train"),
    "permitted_kmh": _("permitted"),
    "intervention_kmh": _("intervention"),
    "braked": _("the on-board brakes"),
    "mark": _("where to stop"),
    "by_place": _("place (km)"),
    "by_time": _("time (s)"),
    "moments": _("Other key moments"),
    "briefing": _("Briefing"),
    "rules": _(
        "These are the harmonised European operating rules as we read them, not a railway's rule book."
    ),
    "footer": _(
        "Made by etcs-dmi, a training and review tool for SRS 3.4.0. This page is not a certification, "
        "nor evidence of conformity or of competence for real operation."
    ),
}


def finding_line(finding: Finding) -> str:
    return _("$name: $measured", name=finding.name, measured=finding.measured)


def explained(ledger: Ledger) -> str:
    """Why the outcome is not what the drive, as it now stands, would suggest."""
    if ledger.outcome is Outcome.PRACTISED:
        return _("You got through, but only after going back on a mistake. To pass, drive it in one go.")
    if ledger.outcome in (Outcome.FAILED, Outcome.GIVEN_UP) and ledger.is_practising:
        if ledger.is_completed:
            return _("This time you got through, but the first result stands. To pass, drive it in one go.")
        return _("What you drive after the end is practice: the first result stands.")
    if ledger.outcome is Outcome.GIVEN_UP and ledger.is_completed:
        return _("The train did not move, so there was nothing to assess.")
    return ""
