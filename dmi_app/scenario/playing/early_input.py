"""Finds out whether the user is doing what the script will ask for next, only sooner."""

import pickle

from dmi_app.scenario.playing.run import Run, agrees
from obu_core.interfaces import DriverInput
from obu_core.terms import CYCLE_MS


def cycles_until_awaited(run: Run, given: DriverInput, within_s: float) -> int:
    """0 if the run awaits an input already, or if its next one is another or is further off."""
    ahead = (task for step in run.steps[run.current :] for task in step.tasks)
    if run.finished or run.pending is not None or not any(task.may_ask_for(given) for task in ahead):
        return 0
    trial: Run = pickle.loads(pickle.dumps(run))
    for cycles in range(1, round(within_s * 1000 / CYCLE_MS) + 1):
        trial.cycle()
        if trial.pending is not None:
            return cycles if agrees(given, trial.pending) else 0
        if trial.finished:
            break
    return 0
