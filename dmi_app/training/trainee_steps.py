"""A lesson's steps as a trainee meets them: the driver's part is taken out, and must be seen to be done."""

import re
from collections.abc import Collection, Set
from dataclasses import replace

from dmi_app.scenario.playing.run import agrees
from dmi_app.scenario.reading.step_reader import Look, Step
from dmi_app.scenario.size_limits import SIMULATED_S
from dmi_app.scenario.steps import tasks
from dmi_app.scenario.steps.lull import Lull
from dmi_app.scenario.steps.observation import Scene
from dmi_app.scenario.steps.state_checks import Between, StateCheck
from dmi_app.world import actions
from dmi_app.world.actions import Action, SetSwitch, Switch
from dmi_app.world.driver.governor import FollowLimits
from dmi_app.world.signaller.calls import DriverCall, Saying, TakeCall
from obu_core.controls import Button, Field
from obu_core.data_classes import frozen
from obu_core.interfaces import DriverInput, Enter, Press
from obu_core.terms import KMH

_NEAR_ENOUGH_KMH = 5.0
_OWN_CHOICE = (Field.DRIVER_ID, Field.TRAIN_RUNNING_NUMBER)


def is_the_drivers(action: Action) -> bool:
    return isinstance(action, actions.CabAction | DriverInput | DriverCall)


def left_to_the_trainee(step: Step, is_task: bool, switches: Collection[Switch], done: list[Action]) -> Step:
    """Of the switches only these are the driver's. `done` grows with what the trainee does."""
    kept: list[tasks.Task] = []
    deed, set_off = None, None
    for task in step.tasks:
        if not is_the_drivers_task(task, switches):
            kept.append(task)
            continue
        if isinstance(task, tasks.WaitFor) and isinstance(deed, tasks.Drive) and deed.stop_at:
            set_off = task  # or a train that has never left would have stopped there
        deed = task
        if kept and isinstance(kept[-1], tasks.WaitUntil):
            kept.pop()  # it was the driver who waited
    is_awaited = step.look is Look.EXPECT and step.looks
    if deed and is_task and not is_awaited:
        kept += [SeenDone(it.text, it, done, f"{step.caption} {step.hint}") for it in (set_off, deed) if it]
    states = tuple(map(as_on_the_dial, step.states)) if is_awaited else step.states
    step = replace(step, say=step.caption, tasks=tuple(kept), states=states)
    if (is_awaited or (deed and not step.looks)) and not step.is_condition:
        return replace(step, window=step.window._replace(longest_s=SIMULATED_S))
    return step


def as_on_the_dial(check: StateCheck) -> StateCheck:
    """It rounds up, so it shows a speed before the train has quite reached it."""
    if isinstance(check, Between) and check.key == "speed" and check.low > 1:
        return check._replace(low=check.low - 1)
    return check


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
    told: str  # a figure that the trainee is not told cannot be asked for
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
                asked = (it for it in deed.entry.values if it[0] not in _OWN_CHOICE or self._names(it[1]))
                return self._uses(Enter(tuple(asked)), {field for field, _ in deed.entry.values})
            case tasks.AcknowledgeAll():
                return deed.is_done(scene, doing) and (
                    doing.started == scene.now or self._uses(Press(Button.ACKNOWLEDGE))
                )
            case tasks.Drive() if deed.speed_mps and not self._names(f"{abs(deed.speed_mps) / KMH:g}"):
                return bool(train.speed_mps)
            case tasks.Drive():
                return abs(abs(train.speed_mps) - abs(deed.speed_mps)) / KMH <= _NEAR_ENOUGH_KMH * bool(
                    deed.speed_mps
                )
            case tasks.WaitFor(state=Between(low=low, high=high)):
                return (
                    bool(train.speed_mps)
                    and low - _NEAR_ENOUGH_KMH <= abs(train.speed_mps) / KMH <= high + _NEAR_ENOUGH_KMH
                )
            case tasks.Apply(applied=(actions.StopAnswering(), actions.SetLever())):
                return True  # it only sends the automatic driver away
            case tasks.Apply():
                return all(_has_had_its_effect(action, scene) for action in deed.applied)
        return deed.is_done(scene, doing)

    def _names(self, figure: str) -> bool:
        return figure in re.findall(r"\w+", self.told)

    def _uses(self, wanted: DriverInput, fields: Set[Field] = frozenset()) -> bool:
        """Each input counts for one task, also if it came early."""
        for number, action in enumerate(self.done):
            entered = dict(action.values).keys() if isinstance(action, Enter) else frozenset()
            if agrees(action, wanted) and fields <= entered:
                self.done[number] = actions.StopAnswering()
                return True
        return False


def _has_had_its_effect(action: Action, scene: Scene) -> bool:
    train, signaller = scene.simulation.train, scene.simulation.signaller
    match action:
        case actions.SetLever(position):
            return train.lever * position > 0 or train.lever == position
        case actions.SetCruiseControl(speed_mps):
            return round(train.signals.set_speed_mps or 0, 1) == round(speed_mps or 0, 1)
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
