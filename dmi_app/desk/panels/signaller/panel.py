"""Lets a trainer follow the calls, answer them, and dictate instructions."""

from functools import partial

from PySide6.QtWidgets import QCheckBox, QLineEdit, QPushButton, QSizePolicy

from dmi_app.desk.forms.instruction_form import InstructionForm
from dmi_app.desk.forms.places import marker_names
from dmi_app.desk.forms.transcript import Transcript
from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.signaller.proposals import automatic_answer, proposal
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row, scrolling
from dmi_app.desk.widgets.commands import Choice
from dmi_app.desk.widgets.plain_text import plain_label, say
from dmi_app.world.signaller.calls import Dictate, Exchange, SetSignaller, Slip, Stage, Tell
from dmi_app.world.signaller.instructions import Held, Instruction, Order
from dmi_app.world.signaller.slips import with_slip
from dmi_app.world.signaller.wording import TITLES, spoken

_STAGES = {
    Stage.IDLE: "The line is free.",
    Stage.CALLED: "The driver waits for your answer.",
    Stage.OFFERED: "The driver has yet to say “Ready”.",
    Stage.DICTATED: "The read-back is due.",
}
_SLIPS = {Slip.TRAIN: "Wrong train", Slip.MARKER: "Wrong marker"}
_LATEST_SAID = 60
_LONGEST_WORDS = 400


class SignallerPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.in_place = QCheckBox("I am the signaller")
        self.in_place.setToolTip("The driver's calls wait for your answer")
        self.state, self.advice = plain_label(narrow=True), plain_label(colour=theme.MUTED, narrow=True)
        self.transcript, self.holding = Transcript(), plain_label(narrow=True)
        self.order, self.form = Choice(), InstructionForm(across=3)
        self.order.setAccessibleName("Instruction")
        self.order.addItems([f"{order.value}  {title}" for order, title in TITLES.items()])
        self.slips = {slip: QPushButton(label) for slip, label in _SLIPS.items()}
        self.dictate, self.tell = QPushButton("Dictate"), QPushButton("Say")
        self.words = QLineEdit(placeholderText="Words that need no form", maxLength=_LONGEST_WORDS)
        self.words.setAccessibleName("Words for the driver")
        self._shown: Exchange | None = None
        self._proposed: Instruction | None = None
        self._lay_out()
        self.in_place.clicked.connect(lambda: self._give(SetSignaller(not self.in_place.isChecked())))
        self.order.activated.connect(self._propose)
        self.form.changed.connect(self._offer_slips)
        for slip, button in self.slips.items():
            button.setToolTip("Puts this mistake into the form, for the driver to query")
            button.clicked.connect(partial(self._put_slip, slip))
        self.dictate.clicked.connect(self._dictate)
        self.tell.clicked.connect(self._tell)
        self.words.returnPressed.connect(self._tell)

    def _lay_out(self) -> None:
        paper = scrolling(column(self.form, GAP))
        for part in (paper, self.transcript):
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        for button in (*self.slips.values(), self.dictate):
            button.setMinimumWidth(1)
        call = column((self.transcript, 1), self.advice, self.holding, spacing=4)
        writing = column(self.order, (paper, 1), row(*self.slips.values(), self.dictate), spacing=4)
        top, bottom = row(self.in_place, (self.state, 1), spacing=12), row((self.words, 1), self.tell)
        column(
            top,
            (row((call, 2), (writing, 3), spacing=8), 1),
            bottom,
            on=self,
            margins=(6, 6, 6, 6),
            spacing=6,
        )

    def start_again(self) -> None:
        self._shown = None
        self._propose()
        is_live = not isinstance(self.controller.subject, RecordedSubject)
        for control in (self.in_place, self.order, self.form, self.dictate, self.words, self.tell):
            control.setEnabled(is_live)

    def catch_up(self) -> None:
        signaller = self.controller.simulation.signaller
        exchange = signaller.exchange
        if exchange.stage is Stage.IDLE and self.form.instruction == self._proposed:
            self._follow_the_train()
        if exchange == self._shown:
            return
        was_called, self._shown = self._shown is not None and self._shown.stage is Stage.CALLED, exchange
        is_called = exchange.stage is Stage.CALLED
        self.in_place.setChecked(not exchange.automatic)
        state = f"Train {exchange.train}. {_STAGES[exchange.stage]}"
        say(self.state, state, theme.NOTE if is_called else theme.MUTED)
        self.transcript.show_call(tuple(signaller.log[-_LATEST_SAID:]) or exchange.said)
        self.holding.setText("\n".join(map(_in_short, exchange.held)) or "No instruction holds.")
        if not (is_called and was_called):
            self._advise()

    def _advise(self) -> None:
        answer = automatic_answer(self.controller.simulation)
        self.advice.setVisible(answer is not None)
        if isinstance(answer, Instruction):
            self.advice.setText(f"The rules call for Instruction {answer.order.value}.")
            self._proposed = answer
            self._write(answer)
        elif answer:
            self.advice.setText(f"By the rules: {spoken(answer)}")

    @property
    def _chosen(self) -> Order:
        return list(TITLES)[self.order.currentIndex()]

    def _propose(self) -> None:
        self._proposed = proposal(self._chosen, self.controller.simulation)
        self._write(self._proposed)

    def _follow_the_train(self) -> None:
        """Until the trainer changes a box."""
        if proposal(self._chosen, self.controller.simulation) != self._proposed:
            self._propose()

    def _write(self, instruction: Instruction) -> None:
        self.order.setCurrentIndex(list(TITLES).index(instruction.order))
        self.form.lay_out(instruction, marker_names(self.controller.simulation, instruction.markers))
        self.form.fill_in(instruction)
        self._offer_slips()

    def _offer_slips(self) -> None:
        is_live = not isinstance(self.controller.subject, RecordedSubject)
        self.slips[Slip.TRAIN].setEnabled(is_live)
        self.slips[Slip.MARKER].setEnabled(is_live and bool(self.form.instruction.markers))

    def _put_slip(self, slip: Slip, *_checked: bool) -> None:
        self._write(with_slip(self.form.instruction, slip))

    def _dictate(self) -> None:
        self._give(Dictate(self.form.instruction))

    def _tell(self) -> None:
        if words := " ".join(self.words.text().split()):
            self._give(Tell(words))
            self.words.clear()

    def _give(self, action: Dictate | Tell | SetSignaller) -> None:
        give(self.controller, action)
        self.catch_up()


def _in_short(held: Held) -> str:
    order = held.instruction.order
    return f"Holds: {order.value}, {TITLES[order]} ({held.instruction.identifier})"
