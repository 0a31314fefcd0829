"""The advice that fits the moment: what is urgent, then the lesson's own, then how to work the cab."""

from dmi_app.training.lesson_runs import LessonRun
from dmi_app.words import _, joined
from dmi_app.world.signaller.calls import Stage
from dmi_app.world.signaller.instructions import Order
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.motion import Train
from obu_core.controls import WindowId
from obu_core.interfaces import Direction
from obu_core.screen import AcknowledgementArea
from obu_core.terms import Mode, Status, modes

_TOO_FAST = {
    Status.OVERSPEED: _("You are above the permitted speed. Take the power off and brake (S)."),
    Status.WARNING: _("Brake hard now (B), or the on-board will do it for you."),
    Status.INTERVENTION: _("The on-board is braking. Move the lever to Brake (B) too."),
}
_TO_ACKNOWLEDGE = {
    AcknowledgementArea.ANNOUNCEMENT: _("Acknowledge: press the symbol in the flashing frame, or Space."),
    AcknowledgementArea.BRAKE: _("Press the flashing brake symbol to release the brake."),
    AcknowledgementArea.TEXT: _("Read the text in the flashing frame, and press it to acknowledge."),
}
_IN_WINDOW = {
    WindowId.DRIVER_ID: _("Type any driver ID, and press the input field to accept it."),
    WindowId.LEVEL: _("Choose the level, and press the input field to accept it."),
    WindowId.TRAIN_DATA: _(
        "Compare each field with the train's sheet, type what differs, and press the field to accept it. "
        "Then press Yes under “entry complete?”."
    ),
    WindowId.VALIDATE_TRAIN_DATA: _(
        "If all values are those of the train's sheet, choose Yes, and press the input field to accept it."
    ),
    WindowId.TRAIN_RUNNING_NUMBER: _(
        "Type the number on the train's sheet, and press the input field to accept it."
    ),
}
_IN_CALL = {
    Stage.CALLED: _("Wait for the signaller's answer."),
    Stage.OFFERED: _("The signaller has an instruction for you. Answer “Ready” on the phone."),
    Stage.DICTATED: _(
        "Is the instruction for your train, and for the marker ahead? If not, press “Query”. "
        "If it is, fill in the form and press “Read back”."
    ),
}
_TO_BRAKE = _("The pointer is yellow: start braking (S), and keep it under the hook as the hook falls.")
_TO_END_CRUISING = _(
    "The pointer is yellow, and the cruise control does not brake for that. Switch it off (V), and brake (S)."
)
CRUISING = _("The cruise control limits your speed: E raises it, Q lowers it, and V switches it off.")
_RUNNING_MODES = modes("FS LS OS SR SH UN SN")
_OF_DRIVING = ("speed", "moving", "mode")
_NOTICEABLY_FASTER_KMH = 5


def hint(run: LessonRun) -> str:
    if run.finished:
        return ""
    simulation = run.simulation
    if urgent := _urgent(simulation):
        return urgent
    own = next((cue.say for cue in run.lesson.hints if cue.applies(run.scene)), "")
    task = run.task_at_hand
    for_the_task = run.steps[run.current].hint or (run.steps[task].hint if task else "")
    if not own and simulation.display.acknowledgement and run.logbook.is_asking_first:
        return joined((_("Do not acknowledge yet: the signaller comes first."), for_the_task))
    step = run.steps[run.current]
    is_to_drive = bool(step.window.opens) or any(check.key in _OF_DRIVING for check in step.states)
    if simulation.train.signals.set_speed_mps is not None and not _teaches_cruising(run):
        for_the_task = joined((for_the_task, CRUISING))  # or "Apply power" would do nothing
    return own or _on_the_display(simulation) or _at_the_controls(simulation, for_the_task, is_to_drive)


def _teaches_cruising(run: LessonRun) -> bool:
    return any(check.key in ("set_speed", "cruise_control") for step in run.steps for check in step.states)


def why_no_power(train: Train) -> tuple[str, str] | None:
    """What is wrong, and how to mend it."""
    if train.traction_locked:
        return _("Take the power off."), _("After an emergency stop the lever must leave Power first.")
    if not train.equipment.pantograph:
        return _("The pantograph is lowered."), _("There is no power until you raise it (P).")
    if not train.equipment.main_switch:
        return _("The main switch is open."), _("There is no power until you close it (M).")
    return None


def _urgent(simulation: Simulation) -> str:
    display, train, stage = simulation.display, simulation.train, simulation.signaller.stage
    commands = simulation.outputs.commands
    if (commands.service_brake or commands.emergency_brake) and display.lit and train.lever >= 0:
        return _TOO_FAST[Status.INTERVENTION]
    is_too_fast = display.limits and display.limits.status in (Status.OVERSPEED, Status.WARNING)
    if display.limits and is_too_fast and display.speed_kmh:
        return _TOO_FAST[display.limits.status]
    if stage in (Stage.OFFERED, Stage.DICTATED) and train.speed_mps:
        return _("The signaller has an instruction for you. Stop the train (B) before you take it down.")
    if stage is Stage.DICTATED and (dictated := simulation.signaller.dictated) and not dictated.markers:
        return _(
            "Is the instruction for your train? If not, press “Query”. "
            "If it is, fill in the form and press “Read back”."
        )
    return _IN_CALL.get(stage, "")


def _on_the_display(simulation: Simulation) -> str:
    display = simulation.display
    if display.acknowledgement is AcknowledgementArea.ANNOUNCEMENT and display.symbols.announcement == "MO10":
        return _("Acknowledge: hold the symbol in the flashing frame, or Space, for 2 s, and then let go.")
    if display.acknowledgement:
        return _TO_ACKNOWLEDGE[display.acknowledgement]
    if display.mode is Mode.TR:
        return _("The train is tripped. Keep the lever at Brake, and wait until it stands.")
    if display.window and display.window.waiting:
        return _("The hour glass shows that the on-board is waiting for the RBC.")
    return _IN_WINDOW.get(display.window.id, "") if display.window else ""


def _at_the_controls(simulation: Simulation, for_the_task: str, is_to_drive: bool) -> str:
    display, train = simulation.display, simulation.train
    limits = display.limits
    is_indicated = limits and limits.status is Status.INDICATION and limits.shown.gauge
    if limits and is_indicated and limits.target_kmh is not None and train.lever >= 0:
        easy_kmh = max(limits.target_kmh, limits.release_kmh or 0) + _NOTICEABLY_FASTER_KMH
        if (display.speed_kmh or 0) > easy_kmh:
            return _TO_BRAKE if train.signals.set_speed_mps is None else _TO_END_CRUISING
    # In a section that asks for it, the lack of power is right.
    is_right = simulation.condition_work.is_asking or simulation.signaller.holding(Order.POWER)
    if train.lever > 0 and not is_right and (lack := why_no_power(train)):
        return joined(lack)
    is_in_neutral = display.mode in _RUNNING_MODES and train.signals.direction is Direction.NEUTRAL
    if is_in_neutral and (is_to_drive or train.lever >= 0):
        return joined((for_the_task, _("Choose Forward (F) before you apply power (W).")))
    return for_the_task
