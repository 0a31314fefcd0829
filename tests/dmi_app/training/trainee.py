"""Trainees for the tests. They reach the train only as a user can: by lever, switches and the DMI."""

import copy
import pickle
from dataclasses import replace
from functools import cache
from pathlib import Path

from dmi_app.catalogue.loading import find
from dmi_app.scenario.results import Verdict
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.world.actions import SetCab, SetDirection, SetLever
from dmi_app.world.driver.dialogue import Dialogue
from dmi_app.world.driver.governor import FollowLimits, Governor, HoldSpeed
from obu_core.interfaces import Press
from obu_core.terms import KMH
from tests.dmi_app.scenario.playing_on import prepare


def released(name):
    """The lesson as the first release had it."""
    return str(Path(__file__).parents[2] / "formats" / "v1-lessons" / f"{name}.yaml")


@cache
def _prepared(name):
    (scenario,) = find(name)
    run = TraineeRun(scenario, scenario.combinations[0])
    prepare(run)
    return pickle.dumps(run)


class Trainee:
    def __init__(self, name):
        self.run = pickle.loads(_prepared(name))
        self.simulation = self.run.simulation
        self._hand = self._finger = None
        self.helps_the_brake = True

    def answers(self, **changes):
        self._finger = Dialogue(replace(self.run.setting.briefing, **changes))
        return self

    def follows_limits(self, kmh=300):
        self._hand = Governor(FollowLimits(kmh * KMH))
        return self

    def holds(self, kmh, stop_at_m=None):
        self._hand = Governor(HoldSpeed(kmh * KMH, stop_at_m))
        return self

    def coasts(self):
        self._hand, self.helps_the_brake = None, False
        self.run.apply(SetLever(0.0))
        return self

    def presses(self, *buttons):
        for button in buttons:
            self.run.apply(Press(button))
            self.waits(1)
        return self

    def waits(self, seconds):
        end_ms = self.simulation.now_ms + seconds * 1000
        return self.until(lambda simulation: simulation.now_ms >= end_ms)

    def until_mode(self, mode):
        return self.until(lambda simulation: simulation.core.mode == mode)

    def until_standing(self):
        return self.until(lambda simulation: not simulation.train.speed_mps)

    def until(self, condition):
        for _ in range(6000):
            if condition(self.simulation):
                return self
            self._work()
            self.run.cycle()
        raise AssertionError(
            f"stuck at: {self.run.steps[min(self.run.current, len(self.run.steps) - 1)].say}"
        )

    def finishes(self):
        return self.until(lambda _: self.run.finished)

    def faults(self):
        return {step.say: step.reason for step in self.run.result().steps if step.verdict is not Verdict.PASS}

    def _work(self):
        simulation, train = self.simulation, self.simulation.train
        wished = copy.copy(train)
        if self._finger and (answer := self._finger.answer(simulation.now_ms, simulation.display, wished)):
            self.run.apply(answer)
        if self._hand:
            self._hand.drive(simulation.display, wished, simulation.track)
        if self.helps_the_brake and simulation.display.symbols.brake:
            wished.lever = -1.0
        if wished.lever != train.lever:
            self.run.apply(SetLever(wished.lever))
        if wished.signals != train.signals:
            self.run.apply(SetCab(wished.signals.cab))
            self.run.apply(SetDirection(wished.signals.direction))
