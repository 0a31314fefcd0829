"""The advice that fits the moment: what is urgent, then the lesson's own, then how to work the cab."""

from dmi_app.training.lesson_runs import LessonRun
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.motion import Train
from obu_core.controls import WindowId
from obu_core.interfaces import Direction
from obu_core.screen import AcknowledgementArea, Display
from obu_core.terms import Mode, Status, modes

_TOO_FAST = {
    Status.OVERSPEED: "You are above the permitted speed. Take the power off and brake (S).",
    Status.WARNING: "Brake hard now (B), or the on-board will do it for you.",
    Status.INTERVENTION: "You were too fast, and the on-board is braking. Move the lever to Brake.",
}
_TO_ACKNOWLEDGE = {
    AcknowledgementArea.ANNOUNCEMENT: "Acknowledge: press the symbol in the flashing frame, or Space.",
    AcknowledgementArea.BRAKE: "Press the flashing brake symbol to release the brake.",
    AcknowledgementArea.TEXT: "Read the text in the flashing frame, and press it to acknowledge.",
}
_IN_WINDOW = {
    WindowId.DRIVER_ID: "Type any driver ID, and press the input field to accept it.",
    WindowId.LEVEL: "Choose the level, and press the input field to accept it.",
    WindowId.TRAIN_DATA: "Press each field to accept its value, and then Yes under “entry complete?”.",
    WindowId.VALIDATE_TRAIN_DATA: "Check the values. Choose Yes, and press the input field to accept it.",
    WindowId.TRAIN_RUNNING_NUMBER: "Type any train running number, and press the input field to accept it.",
}
_RUNNING_MODES = modes("FS LS OS SR SH UN SN")
_NOTICEABLY_FASTER_KMH = 5


def hint(run: LessonRun) -> str:
    if run.finished:
        return ""
    display = run.simulation.display
    if display.limits and display.limits.status in _TOO_FAST and display.speed_kmh:
        return _TOO_FAST[display.limits.status]
    own = next((cue.say for cue in run.lesson.hints if cue.applies(run.scene)), "")
    return own or _on_the_display(display) or _at_the_controls(run.simulation, run.steps[run.current].hint)


def why_no_power(train: Train) -> tuple[str, str] | None:
    """What is wrong, and how to mend it."""
    if train.traction_locked:
        return "Take the power off.", "After an emergency stop the lever must leave Power first."
    if not train.equipment.pantograph:
        return "The pantograph is lowered.", "There is no power until you raise it (P)."
    if not train.equipment.main_switch:
        return "The main switch is open.", "There is no power until you close it (M)."
    return None


def _on_the_display(display: Display) -> str:
    if display.acknowledgement is AcknowledgementArea.ANNOUNCEMENT and display.symbols.announcement == "MO10":
        return "Acknowledge: hold the symbol in the flashing frame, or Space, for 2 s, and then let go."
    if display.acknowledgement:
        return _TO_ACKNOWLEDGE[display.acknowledgement]
    if display.mode is Mode.TR:
        return "The train is tripped. Move the lever to Brake, and wait until it stands."
    if display.window and display.window.waiting:
        return "The hour glass shows that the on-board is waiting for the RBC."
    return _IN_WINDOW.get(display.window.id, "") if display.window else ""


def _at_the_controls(simulation: Simulation, for_the_task: str) -> str:
    display, train = simulation.display, simulation.train
    limits = display.limits
    if limits and limits.status is Status.INDICATION and limits.target_kmh is not None and train.lever >= 0:
        easy_kmh = max(limits.target_kmh, limits.release_kmh or 0) + _NOTICEABLY_FASTER_KMH
        if (display.speed_kmh or 0) > easy_kmh:
            return "The pointer is yellow: start braking (S), and keep it under the hook as the hook falls."
    if train.lever > 0 and (lack := why_no_power(train)):
        return " ".join(lack)
    if display.mode in _RUNNING_MODES and train.signals.direction is Direction.NEUTRAL:
        return f"{for_the_task} Choose Forward (F) before you apply power (W).".strip()
    return for_the_task
