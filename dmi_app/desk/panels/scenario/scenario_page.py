"""The scenario panel's page for a scenario: level, mode, who presses the buttons, and the steps."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QListWidgetItem

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.scenario.step_list import StepList
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject, nearest_subject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.commands import chooser
from dmi_app.desk.widgets.plain_text import plain_label, say
from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.results import Verdict


class ScenarioPage(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.level, self.mode, self.variant = (
            chooser(name, f"{name} in which the scenario starts") for name in ("Level", "Mode", "Variant")
        )
        self.user_drives = QCheckBox("I press the buttons")
        self.user_drives.setToolTip("At each of the driver's steps the scenario waits for you")
        self.user_drives.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.steps = StepList()
        self.status = plain_label()
        top = row(self.level, self.mode, self.variant, GAP, self.user_drives)
        column(top, (self.steps, 1), self.status, on=self)
        self.level.activated.connect(self._choose_combination)
        self.mode.activated.connect(self._choose_combination)
        self.variant.activated.connect(self._choose_variant)
        self.user_drives.clicked.connect(controller.set_user_drives)
        self.steps.itemClicked.connect(lambda item: controller.select(self.steps.time_of(item)))
        self.steps.itemDoubleClicked.connect(self._go_to)
        controller.state_changed.connect(self._update)

    def start_again(self) -> None:
        subject = self.controller.subject
        if not isinstance(subject, ScenarioSubject):
            return
        combinations, chosen = subject.scenario.combinations, subject.combination
        modes = [it.mode for it in combinations if it.level is chosen.level]
        variants = subject.scenario.variants(chosen)
        _offer(self.level, [(it.level, f"Level {it.level[1:]}") for it in combinations], chosen.level)
        _offer(self.mode, [(mode, f"Mode {mode}") for mode in modes], chosen.mode)
        _offer(self.variant, [(name, name) for name in variants], subject.variant or variants[0])
        self.variant.setVisible(len(variants) > 1)

    def catch_up(self) -> None:
        self.user_drives.setChecked(self.controller.user_drives)
        if run := self.controller.run:
            self.steps.show_run(run)
            say(self.status, *self._status(run))

    def _status(self, run: Run) -> tuple[str, str]:
        controller = self.controller
        verdicts = [result.verdict for result in run.results if result]
        if run.verdict is Verdict.FAIL:
            return "Failed: the step says why. Go back or restart to try again.", theme.BAD
        if run.finished:
            apart = verdicts.count(Verdict.NOT_APPLICABLE)
            rest = f", {apart} not applicable" if apart else ""
            return f"Passed: {verdicts.count(Verdict.PASS)} steps{rest}. Play drives on.", theme.GOOD
        if controller.user_drives and controller.course.awaited:
            return "Your turn: press what has a blue ring. If it blinks, hold it for 2 s.", theme.NOTE
        if controller.paused:
            verb = "start" if controller.now_ms == controller.start_ms else "go on"
            return f"Press Play to {verb}.", theme.TEXT
        return "Playing. You may touch the cab at any time.", theme.MUTED

    def _choose_combination(self) -> None:
        if isinstance(subject := self.controller.subject, ScenarioSubject):
            nearest = nearest_subject(subject.scenario, self.level.currentData(), self.mode.currentData())
            self.controller.load(replace(subject, combination=nearest.combination, variant=None))

    def _choose_variant(self) -> None:
        if isinstance(subject := self.controller.subject, ScenarioSubject):
            self.controller.load(replace(subject, variant=self.variant.currentData()))

    def _go_to(self, item: QListWidgetItem) -> None:
        if (time_ms := self.steps.time_of(item)) is not None:
            self.controller.seek(time_ms)


def _offer(box: QComboBox, choices: Iterable[tuple[str, str]], chosen: str) -> None:
    box.clear()
    for value, text in dict(choices).items():
        box.addItem(text, str(value))
    box.setCurrentIndex(box.findData(str(chosen)))
