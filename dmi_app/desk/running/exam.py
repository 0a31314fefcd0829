"""What exam mode keeps from a trainee."""

from dmi_app.training.trainee_steps import is_the_drivers
from dmi_app.words import _
from dmi_app.world.actions import Action
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.signaller.calls import TakeCall

NO_PAUSE = _("An exam cannot be paused.")
NO_REWIND = _("In exam mode you cannot go back in time.")
NO_HURRY = _("An exam runs in real time.")
NO_MODEL = _("In exam mode a lesson is not shown to you.")


def objection_to(action: Action) -> str:
    if isinstance(action, AnswerDmi | FollowLimits | HoldSpeed | TakeCall):
        return _("In an exam there is no automatic driver.")
    return "" if is_the_drivers(action) else _("In an exam only the driver's own controls work.")
