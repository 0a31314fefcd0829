"""A stretch of a free drive that is held against the rules, and against a lesson's usual limits."""

from dmi_app.scenario.steps.observation import Scene
from dmi_app.training.assessment import Finding, assess
from dmi_app.training.lesson import USUAL_LIMITS
from dmi_app.training.lesson_runs import help_taken
from dmi_app.training.logbook import Logbook
from dmi_app.world.simulation import Simulation
from obu_core.controls import Button

_FREE_TO_CHOOSE = (Button.SHUNTING, Button.MAINTAIN_SHUNTING, Button.NON_LEADING)


class JudgedDrive:
    """It is pickled with the run."""

    def __init__(self, simulation: Simulation) -> None:
        self.simulation = simulation
        simulation.signaller.is_on_duty = True
        simulation.signaller.troubles.begin_afresh(simulation.now_ms)
        self.logbook = Logbook(simulation, called_for=_FREE_TO_CHOOSE, excuses_faults=True)
        self.finished = False
        self._scene = Scene(simulation, 0.0)

    def findings(self) -> list[Finding]:
        return assess(self.logbook, USUAL_LIMITS)

    def follow(self) -> None:
        """After each cycle."""
        if not self.finished:
            self.logbook.follow(self._scene, help_taken(self.simulation))
            self.finished = self.simulation.collision is not None

    def end(self) -> None:
        if not self.finished:
            self.logbook.close()
            self.finished = True
