"""The Lesson panel: choose one, read its briefing, drive it with hints, and see the result."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QCheckBox, QComboBox

from dmi_app.catalogue.loading import entries, load_bundled
from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.lessons.progress import Progress
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.scenario_subject import ScenarioSubject, TraineeSubject, nearest_subject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row, scrolling
from dmi_app.desk.widgets.commands import chooser, tool_button
from dmi_app.desk.widgets.plain_text import bold_font, plain_label, tint
from dmi_app.errors import InputError
from dmi_app.scenario.results import Verdict
from dmi_app.training.hints import hint
from dmi_app.training.lesson_runs import LessonRun, TraineeRun

_GROUP = "lessons"
_INVITATION = (
    "Choose a lesson above. You read a short briefing, drive the train yourself, and get an assessment "
    "and a debrief."
)
_KEYS = "Keys: W more power, S more brake, X coast, B full brake, F forward, Space acknowledge."


class LessonPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self._entries = [entry for entry in entries() if entry.group == _GROUP]
        self.lessons = chooser("Lesson", "The bundled lessons")
        self.lessons.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.lessons.setMaxVisibleItems(len(self._entries))
        self.lessons.addItems([f"{number}. {it.title}" for number, it in enumerate(self._entries, 1)])
        self.show_briefing = tool_button("Briefing", "Read the briefing again", checkable=True)
        self.hints = QCheckBox("Hints")
        self.hints.setChecked(True)
        self.briefing, self.headline = plain_label(narrow=True), plain_label(narrow=True)
        self.hint = plain_label(colour=theme.NOTE, narrow=True)
        self.note = plain_label(colour=theme.MUTED, narrow=True)
        self.progress = Progress()
        self.start = tool_button("Start", "Drive this lesson yourself, from its beginning")
        self.watch = tool_button("Show me", "Watch the automatic driver take this lesson")
        self.debrief = tool_button("Debrief", "Save a page with the charts and the key moments, and open it")
        self._lay_out()
        self.lessons.activated.connect(self._choose)
        self.show_briefing.toggled.connect(self._update)
        self.hints.toggled.connect(self._update)
        self.start.clicked.connect(lambda: self._drive(TraineeSubject))
        self.watch.clicked.connect(lambda: self._drive(ScenarioSubject))
        self.debrief.clicked.connect(self._debrief)
        controller.state_changed.connect(self._follow_state)

    @property
    def _run(self) -> LessonRun | None:
        run = self.controller.run
        return run if isinstance(run, LessonRun) else None

    def start_again(self) -> None:
        run, subject = self._run, self.controller.subject
        self.lessons.setPlaceholderText(subject.title if run else "Choose a lesson")
        paths = [entry.path for entry in self._entries]
        self.lessons.setCurrentIndex(paths.index(subject.path) if subject.path in paths else -1)
        self.briefing.setText("\n\n".join((*run.lesson.briefing, _KEYS)) if run else _INVITATION)
        self.note.hide()
        for control in (self.show_briefing, self.start, self.watch):
            control.setEnabled(run is not None)
        self.show_briefing.setChecked(not run or self._is_untouched)

    def catch_up(self) -> None:
        run, reading = self._run, self.show_briefing.isChecked()
        self.briefing.setVisible(reading)
        self.progress.setVisible(not reading)
        self.start.setText("Start" if not run or self._is_untouched else "Try again")
        self.debrief.setEnabled(run is not None and not self._is_untouched)
        if run:
            self.progress.show_run(run)
        text, colour = self._headline(run) if run and not self._is_untouched else ("", theme.TEXT)
        advice = hint(run) if text and isinstance(run, TraineeRun) and self.hints.isChecked() else ""
        for label, words in ((self.headline, text), (self.hint, advice)):
            label.setText(words)
            label.setVisible(bool(words))
        tint(self.headline, colour)

    @property
    def _is_untouched(self) -> bool:
        return self.controller.paused and self.controller.now_ms == self.controller.start_ms

    def _headline(self, run: LessonRun) -> tuple[str, str]:
        if run.finished:
            failed = [step.say or step.reason for step in run.result().steps if step.verdict is Verdict.FAIL]
            lines = ["Not passed. The debrief shows why.", *(f"✗ {words}" for words in failed)]
            return ("\n".join(lines), theme.BAD) if failed else ("Passed.", theme.GOOD)
        text = "Paused: press Play to go on." if self.controller.paused else run.steps[run.current].say
        if (ahead_m := run.mark_ahead_m) is not None:
            side = "ahead" if ahead_m >= 0 else "behind you"
            text += f"\nThe stopping mark is {abs(ahead_m):.0f} m {side}."
        return text.strip(), theme.TEXT

    def _lay_out(self) -> None:
        self.headline.setFont(bold_font(self))
        self.note.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        texts = (self.headline, self.hint, self.note, self.briefing)
        scroll = scrolling(column(*texts, GAP, self.progress, margins=(0, 0, 4, 0)))
        for widget in (scroll, self.hints):
            widget.setFocusPolicy(Qt.FocusPolicy.TabFocus)  # a click leaves the keys with the cab
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = row((self.lessons, 1), self.show_briefing, self.hints)
        bottom = row(self.start, self.watch, GAP, self.debrief)
        column(top, (scroll, 1), bottom, on=self, margins=(6, 6, 6, 4))

    def _follow_state(self) -> None:
        if self._run and not self.controller.paused:
            self.show_briefing.setChecked(False)
        self._update()

    def _choose(self, index: int) -> None:
        self.controller.load(nearest_subject(load_bundled(self._entries[index]), None, None))

    def _drive(self, kind: type[ScenarioSubject]) -> None:
        controller, subject = self.controller, self.controller.subject
        if isinstance(subject, ScenarioSubject):
            if type(subject) is not kind or not self._is_untouched:
                controller.load(kind(subject.scenario, subject.combination, subject.variant))
            controller.play()

    def _debrief(self) -> None:
        from dmi_app.desk.panels.lessons.debriefing import save_debrief

        if run := self._run:
            self.controller.pause()
            try:
                path = save_debrief(run)
            except InputError as error:
                self.controller.refused.emit(str(error))
                return
            self.note.setText(f"The debrief is saved as {path}")
            self.note.show()
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))
