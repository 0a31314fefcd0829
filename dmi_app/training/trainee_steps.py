"""A lesson's steps as a trainee meets them: the driver's part is taken out, and must be seen to be done."""

from collections.abc import Collection
from dataclasses import replace

from dmi_app.scenario.playing.run import agrees
from dmi_app.scenario.reading.step_reader import Look, Step
from dmi_app.scenario.size_limits import SIMULATED_S
from dmi_app.scenario.steps import tasks
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.state_checks import Between
from dmi_app.world import actions
from dmi_app.world.actions import Action, SetSwitch, Switch
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.signaller.calls import DriverCall, Saying, TakeCall
from obu_core.controls import Button
from obu_core.data_classes import frozen
from obu_core.interfaces import DriverInput, Press
from obu_core.terms import KMH

_NEAR_ENOUGH_KMH = 5.0


def is_the_drivers(action: Action) -> bool:
    return isinstance(action, actions.CabAction | DriverInput | DriverCall)


def left_to_the_trainee(step: Step, is_task: bool, switches: Collection[Switch], done: list[Action]) -> Step:
    """Of the switches only these are the driver's. `done` grows with what the trainee does."""
    kept: list[tasks.Task] = []
    deed = None
    for task in step.tasks:
        if not is_the_drivers_task(task, switches):
            kept.append(task)
            continue
        deed = task
        if kept and isinstance(kept[-1], tasks.WaitUntil):
            kept.pop()  # it was the driver who waited
    is_awaited = step.look is Look.EXPECT and step.looks
    if deed and is_task and not is_awaited:
        kept.append(SeenDone(deed.text, deed, done))
    step = replace(step, say=step.caption, tasks=tuple(kept))
    if (is_awaited or (deed and not step.looks)) and not step.is_condition:
        return replace(step, window=step.window._replace(longest_s=SIMULATED_S))
    return step


def is_the_drivers_task(task: tasks.Task, switches: Collection[Switch]) -> bool:
    if isinstance(task, tasks.Apply):
        return any(
            it.switch in switches if isinstance(it, SetSwitch) else is_the_drivers(it) for it in task.applied
        )
    return task.interface == "DMI" or isinstance(task, tasks.Drive | tasks.WaitFor)


@frozen
class SeenDone(tasks.Task):
    """For a task that expects nothing: it waits for the last thing that its step does as the driver."""

    deed: tasks.Task
    done: list[Action]
    acts = False
    longest_s = SIMULATED_S

    def narrow(self, lull: Lull, doing: tasks.Doing) -> None:
        lull.end_by(0)

    def is_done(self, scene: Scene, doing: tasks.Doing) -> bool:
        deed, train = self.deed, scene.simulation.train
        match deed:
            case tasks.PressButton():
                return self._uses(Press(deed.button))
            case tasks.EnterValues():
                return self._uses(deed.entry)
            case tasks.AcknowledgeAll():
                return deed.is_done(scene, doing) and (
                    doing.started == scene.now or self._uses(Press(Button.ACKNOWLEDGE))
                )
            case tasks.Drive():
                return abs(abs(train.speed_mps) - abs(deed.speed_mps)) / KMH <= _NEAR_ENOUGH_KMH * bool(
                    deed.speed_mps
                )
            case tasks.WaitFor(state=Between(low=low, high=high)):
                return (
                    bool(train.speed_mps)
                    and low - _NEAR_ENOUGH_KMH <= abs(train.speed_mps) / KMH <= high + _NEAR_ENOUGH_KMH
                )
            case tasks.Apply():
                return all(_has_had_its_effect(action, scene) for action in deed.applied)
        return deed.is_done(scene, doing)

    def _uses(self, wanted: DriverInput) -> bool:
        """Each input counts for one task, also if it came early."""
        for number, action in enumerate(self.done):
            if agrees(action, wanted):
                self.done[number] = actions.StopAnswering()
                return True
        return False


def _has_had_its_effect(action: Action, scene: Scene) -> bool:
    train, signaller = scene.simulation.train, scene.simulation.signaller
    match action:
        case actions.SetLever(position):
            return train.lever * position > 0 or train.lever == position
        case actions.SetDirection(direction):
            return train.signals.direction is direction
        case actions.SetCab(cab):
            return train.signals.cab is cab
        case SetSwitch(switch, on):
            return getattr(train.signals, switch) is on
        case actions.SetDevice(device, on):
            return bool(getattr(train.equipment, device) == on)
        case TakeCall(None):
            return not signaller.is_busy and any(said.saying is Saying.CORRECT for said in signaller.log[-1:])
        case TakeCall(report):
            return not signaller.is_busy and report in signaller.troubles.reported
        case FollowLimits():
            return bool(train.speed_mps)
    return True
