"""A call from its first words to its end: the transcript, the form, and what the driver can say."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.desk.forms.instruction_form import InstructionForm
from dmi_app.desk.forms.places import marker_names
from dmi_app.desk.forms.transcript import Transcript
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _
from dmi_app.world.signaller.calls import Exchange, ReadBack, Respond, Response, Saying, Stage
from dmi_app.world.signaller.instructions import Instruction
from dmi_app.world.signaller.wording import TITLES
from dmi_app.world.simulation import Simulation

_RESPONSES = {
    Response.READY: (_("Ready"), _("You stand, and are ready to write."), {Stage.OFFERED}),
    Response.SAY_AGAIN: (_("Say again"), _("Ask to hear it once more."), {Stage.OFFERED, Stage.DICTATED}),
    Response.QUERY: (_("Query"), _("It is not for your train, or not for where you are."), {Stage.DICTATED}),
    Response.HANG_UP: (_("Hang up"), _("End the call without an instruction."), set(Stage) - {Stage.IDLE}),
}
_ADVICE = {
    Stage.CALLED: _("Wait for the signaller's answer."),
    Stage.OFFERED: _("Answer “Ready” once the train stands."),
}
_FIRST_SERVED = 100  # a stretch factor: the transcript has the room that the form leaves


@guard_overrides
class TalkPage(QWidget):
    spoke = Signal(object)  # a DriverCall

    def __init__(self) -> None:
        super().__init__()
        self.transcript, self.form = Transcript(), InstructionForm()
        self.heading = Text(1, theme.TEXT, bold=True)
        self.note = Text(0.9, theme.MUTED, _("Boxes for which nothing was dictated stay empty."))
        self.responses = {response: Tile(words, hint) for response, (words, hint, _s) in _RESPONSES.items()}
        self.read_back = Tile(_("Read back"), _("Repeat what you have written down."))
        self.new_call, self.done = Tile(_("New call")), Tile(_("Back to the controls"))
        self._on_form: tuple[Instruction, int] | None = None
        self._marked = 0
        self._paper = sheet(column(self.form, GAP))
        self._lay_out()
        for response, tile in self.responses.items():
            tile.clicked.connect(partial(self._respond, response))
        self.read_back.clicked.connect(self._read_back)
        self.form.entered.connect(self._read_back)

    def _lay_out(self) -> None:
        ready, *others = self.responses.values()
        for tile in (ready, self.read_back, self.done):
            tile.set_primary(True)
        for tile in (*others, self.new_call):
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Minimum)
        for part in (self.transcript, self._paper):
            part.setMinimumHeight(2 * FINGER)
            part.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        lesser = row(*others, self.new_call, spacing=4)
        firsts = ready, self.read_back, self.done
        column(
            (self.transcript, 1),
            self.heading,
            self.note,
            (self._paper, _FIRST_SERVED),
            lesser,
            *firsts,
            on=self,
            spacing=6,
        )
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def show_call(self, exchange: Exchange, simulation: Simulation, can_speak: bool) -> None:
        stage = exchange.stage
        self.transcript.show_call(exchange.said)
        for response, tile in self.responses.items():
            tile.setVisible(can_speak and stage in _RESPONSES[response][2])
        is_written = can_speak and stage is Stage.DICTATED
        for part in (self.note, self._paper, self.read_back):
            part.setVisible(is_written)
        self.new_call.setVisible(can_speak and stage is Stage.IDLE)
        self.done.setVisible(stage is Stage.IDLE)
        if is_written and (dictated := exchange.dictated):
            self._show_form(dictated, exchange, simulation)
            self._fit_form()
        else:
            self._on_form = None
            self.heading.say(_ADVICE.get(stage, "") if can_speak else "")
        self.setFocusProxy(self.form if is_written else None)  # type: ignore[arg-type]

    def forget_the_form(self) -> None:
        self._on_form = None

    def go_on(self) -> None:
        """What Enter does where there is no form."""
        for tile in (self.responses[Response.READY], self.done):
            if tile.isVisible():
                tile.click()
                return

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_form()

    def _fit_form(self) -> None:
        """It keeps its height from box to box, so that nothing moves under the finger."""
        self._paper.setMaximumHeight(self.form.height_with_keypad())

    def _show_form(self, dictated: Instruction, exchange: Exchange, simulation: Simulation) -> None:
        said = exchange.said
        began = max(number for number, it in enumerate(said) if it.saying is Saying.READY)
        if is_new := (dictated, began) != self._on_form:
            self._on_form, self._marked = (dictated, began), 0
            self.form.lay_out(dictated, marker_names(simulation, dictated.markers))
            number, title = dictated.order.value, TITLES[dictated.order]
            self.heading.say(_("Instruction $number: $title", number=number, title=title))
        error = max((at for at in range(began, len(said)) if said[at].saying is Saying.ERROR), default=0)
        if error != self._marked:
            self._marked = error
            if is_new and (written := said[error - 1].instruction):  # after going back in time
                self.form.fill_in(written)
            self.form.mark_wrong(said[error].text.split())

    def _respond(self, response: Response, *_checked: bool) -> None:
        self.spoke.emit(Respond(response))

    def _read_back(self) -> None:
        """A double click on Ready, which stood in this button's place, must not read back an empty form."""
        if empty := [key for key in ("train", "identifier") if not self.form.boxes[key].values]:
            self.form.mark_wrong(empty)
        else:
            self.spoke.emit(ReadBack(self.form.instruction))
