"""Takes a lesson in the trainee's seat: it does the driver's part of each step, and not the trainer's."""

import copy
from dataclasses import replace

from dmi_app.catalogue.loading import find, in_baseline
from dmi_app.scenario.playing.sequencer import Sequencer
from dmi_app.scenario.reading.combination_script import make_script
from dmi_app.scenario.results import Verdict
from dmi_app.scenario.steps.tasks import WaitUntil
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.training.trainee_steps import as_on_the_dial, is_the_drivers_task
from dmi_app.world.actions import SetLever, Switch


class _HelpedRun(TraineeRun):
    """The understudy borrows the automatic driver's hands."""

    def _amiss(self):
        return []


def seeded(name, seed=None, baseline=None):
    (scenario,) = find(str(name))
    return in_baseline(replace(scenario, seed=seed), baseline)


def at_the_start(scenario, kind=TraineeRun):
    """With the goal that the automatic driver had until then."""
    run, goal = kind(scenario, scenario.combinations[0]), None
    while run.current == 0:
        goal = run.simulation.governor and run.simulation.governor.goal
        run.cycle()
    return run, goal


def faults(run):
    return {step.say: step.reason for step in run.result().steps if step.verdict is Verdict.FAIL}


def take(scenario):
    run, goal = at_the_start(scenario, _HelpedRun)
    simulation, switches = run.simulation, (Switch.POWERED, Switch.ISOLATED)
    steps = [
        replace(
            it,
            states=tuple(map(as_on_the_dial, it.states)),
            tasks=tuple(t for t in it.tasks if isinstance(t, WaitUntil) or is_the_drivers_task(t, switches)),
        )
        for it in make_script(scenario, run.combination, run.variant).steps
    ]
    part = Sequencer(steps, run.variant)
    scene = copy.deepcopy(run.scene, {id(simulation): simulation})
    run.apply(goal or SetLever(simulation.train.lever))
    part.judge(scene)
    while not run.finished:
        attempt = part.attempt
        if attempt and attempt.is_at_the_dmi and (given := attempt.driver_input(scene)):
            run.apply(given)
            attempt.input_given(scene)
        part.act(scene)
        run.cycle()
        scene.take(simulation.entries)
        part.judge(scene)
        assert not part.failure, f"the driver's part fails at '{part.failure.caption}': {part.failure.reason}"
    return run
