"""What the task side can show and offer."""

from enum import StrEnum
from typing import NamedTuple

from dmi_app.desk.panels.lessons.course import WHAT_DEBRIEF_DOES, WHAT_SHOW_ME_DOES
from dmi_app.desk.widgets import theme
from dmi_app.words import _


class Offer(StrEnum):
    START = _("Start")
    GO_ON = _("Go on")
    BACK = _("Back 30 s")
    RESTART = _("Restart")
    TRY_AGAIN = _("Try again")
    VARIANT = _("Another variant")
    NEXT_LESSON = _("Next lesson")
    DEBRIEF = _("Debrief")
    SHOW_ME = _("Show me")
    BRIEFING = _("Briefing")
    HINTS = _("Hints")
    PROGRESS = _("Progress")
    GIVE_UP = _("Give up")
    EXAM = _("Exam mode")
    JUDGE = _("Judge my drive")
    END = _("End and assess")
    DRIVE_ON = _("Drive on")
    STEPS = _("All steps")
    SIGNALS = _("Signals")
    PREPARE = _("Do it for me")
    CHOOSE = _("Choose…")


TOOLTIPS = {
    Offer.BACK: _("Go back half a minute, and drive on from there"),
    Offer.DEBRIEF: WHAT_DEBRIEF_DOES,
    Offer.SHOW_ME: WHAT_SHOW_ME_DOES,
    Offer.TRY_AGAIN: _("Drive this lesson yourself from its beginning, with the same seed"),
    Offer.VARIANT: _("This lesson with another seed, which varies places, speeds, train and weather"),
    Offer.PROGRESS: _("All tasks, and the assessment so far"),
    Offer.GIVE_UP: _("End this attempt here, and get its debrief"),
    Offer.EXAM: _("Take lessons without hints, pauses or going back"),
    Offer.JUDGE: _("From now on the operating rules judge this drive"),
    Offer.END: _("End the judged drive, and see its result"),
    Offer.DRIVE_ON: _("Drive on without being judged"),
    Offer.STEPS: _("The list of steps with their verdicts, and the level and mode"),
    Offer.SIGNALS: _("Set the signals of the line"),
    Offer.PREPARE: _("The automatic driver opens the desk and starts the mission"),
    Offer.CHOOSE: _("Another lesson, test case or line"),
}


class ToldMistake(NamedTuple):
    heading: str
    text: str
    retry_ms: int | None  # None: there is no going back
    is_taken_back: bool


class Task(NamedTuple):
    headline: str
    colour: str = theme.TEXT
    standing: str = ""  # such as "Task 2 of 7"
    progress: tuple[str, ...] = ()  # a colour for each task or step
    hint: str = ""
    body: str = ""
    offers: tuple[Offer, ...] = ()
    first_choice: Offer | None = None
    mistakes: tuple[ToldMistake, ...] = ()
    is_result: bool = False  # of an attempt; `hint` then explains the outcome
