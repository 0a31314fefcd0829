"""Composes any balise group, loop or radio message, in a form and in hex that follow each other."""

from collections.abc import Callable

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QFontDatabase, QResizeEvent
from PySide6.QtWidgets import QPlainTextEdit, QPushButton, QWidget

from dmi_app.desk.panels.injector.editors import distance_box
from dmi_app.desk.panels.injector.form import Form
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row, split
from dmi_app.desk.widgets.commands import Choice
from dmi_app.desk.widgets.plain_text import plain_label, say
from dmi_app.errors import InputError
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.actions import Action
from dmi_app.world.injection.delivery import LOOP_LENGTH_M, Bits, bits_of
from dmi_app.world.injection.draft import Draft
from dmi_app.world.injection.pasted_hex import draft_of_bits, pasted_bits
from dmi_app.world.injection.presets.preset import Injection
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.injection.typed_values import FieldError, Sheet
from dmi_app.world.simulation import Simulation
from obu_core.interfaces import Peer
from obu_core.language import Medium

_FIRST_TRAIN_MESSAGE = 128
_PLACE_AHEAD_M = 500
_WIDE_PX = 560
_FORM_TO_HEX = (5000, 1000)
_Source = tuple[Medium, Peer | None]


@guard_overrides
class FormPage(QWidget):
    sending = Signal(str, object, object, object)  # title, Bits, other Actions, metres ahead or None for now

    def __init__(self, simulation: Callable[[], Simulation]) -> None:
        super().__init__()
        self._simulation = simulation
        self.source, self.message = Choice(), Choice()
        self.form, self.note = Form(), plain_label()
        self.hex = QPlainTextEdit(placeholderText="Paste hex", tabChangesFocus=True)
        self.send_button, self.place_button = QPushButton("Send now"), QPushButton("Place")
        self.ahead = distance_box(" m ahead")
        self._sources: list[_Source] = []
        self._sender: Peer | None = None
        self._actions: tuple[Action, ...] = ()  # of the preset that was opened
        self._bits: Bits | None = None
        self._problem: InputError | None = None
        self._draft = self._situation().by_balise().draft
        self._proposed: Sheet = {}  # the header as it was offered
        self._lay_out()
        self.source.activated.connect(self._change_source)
        self.message.activated.connect(self._change_message)
        self.form.edited.connect(self._take_form)
        self.hex.textChanged.connect(self._take_hex)
        self.send_button.clicked.connect(lambda: self._send(None))
        self.place_button.clicked.connect(lambda: self._send(self.ahead.value()))
        self._show(self._draft)

    def open(self, injection: Injection) -> None:
        assert injection.draft is not None
        self._sender, self._actions = injection.sender, injection.actions
        self._show(injection.draft)

    def check(self) -> None:
        """Follows the run: its RBCs, its country, and the place that distances count from."""
        rbcs = self._simulation().radio.rbcs
        if self._sender is not None and self._sender not in rbcs:
            self._sender = None
        if self._draft.medium is Medium.BALISE:
            self._renew_header()
        self._list_sources()
        self._tell()

    def resizeEvent(self, event: QResizeEvent) -> None:
        is_flat = self.width() > _WIDE_PX and self.width() > 2 * self.height()
        orientation = Qt.Orientation.Horizontal if is_flat else Qt.Orientation.Vertical
        if orientation is not self._halves.orientation():
            self._halves.setOrientation(orientation)
            self._halves.setSizes(_FORM_TO_HEX)

    def _lay_out(self) -> None:
        self.source.setAccessibleName("Sender")
        self.message.setAccessibleName("Message")
        self.hex.setAccessibleName("Hex")
        self.ahead.setAccessibleName("Distance ahead")
        fixed = self.hex.font()  # only its family is set, so that it follows the text size
        fixed.setFamily(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family())
        self.hex.setFont(fixed)
        self.hex.setToolTip(
            "Paste hex here to edit it: one balise a line, as user bits or as in the air gap."
        )
        self.hex.setMinimumSize(50, self.fontMetrics().height() + 10)
        self.ahead.setValue(_PLACE_AHEAD_M)
        self.place_button.setToolTip(
            f"Lays the group, or {LOOP_LENGTH_M} m of loop. A message is sent when the train gets there."
        )
        self._halves = split(self.form, self.hex, _FORM_TO_HEX, stacked=True)
        top = row((self.source, 2), (self.message, 3))
        bottom = row(self.send_button, GAP, self.place_button, self.ahead)
        column(top, (self._halves, 1), self.note, bottom, on=self, margins=(4, 4, 4, 4), spacing=3)

    def _situation(self) -> Situation:
        return Situation(self._simulation())

    def _renew_header(self) -> None:
        """What the user has left alone follows the track: the country, the version and a free number."""
        header, fresh = self._draft.header, self._situation().by_balise().draft.header
        changes = {key: new for key, new in fresh.items() if header[key] == self._proposed.get(key) != new}
        if changes:
            header |= changes
            self._proposed |= changes
            self.form.refresh()

    def _list_sources(self) -> None:
        sources: list[_Source] = [(Medium.BALISE, None), (Medium.LOOP, None)]
        for peer in self._simulation().radio.rbcs:
            sources.append((Medium.RIU if peer.infill_unit else Medium.RBC, peer))
        current = (self._draft.medium, self._sender if self._draft.is_radio else None)
        if current not in sources:
            sources.append(current)
        if sources != self._sources:
            self._sources = sources
            self.source.clear()
            self.source.addItems([_source_title(*source) for source in sources])
        if not self.source.view().isVisible():
            self.source.setCurrentIndex(sources.index(current))

    def _change_source(self, index: int) -> None:
        medium, peer = self._sources[index]
        situation = self._situation()
        sender = self._simulation().radio.rbcs.get(peer) if peer else None
        is_alike = medium is self._draft.medium and (sender is None or sender.version == self._draft.version)
        self._sender = peer
        if is_alike:
            self._take_form()
            return
        self._actions = ()
        if sender:
            self._show(situation.from_sender(sender).draft)
        else:
            self._show((situation.by_loop() if medium is Medium.LOOP else situation.by_balise()).draft)

    def _change_message(self, index: int) -> None:
        self._draft.change_message(self.message.itemData(index))
        self._show(self._draft)

    def _show(self, draft: Draft) -> None:
        self._proposed = dict(draft.header)
        self._show_form(draft)
        self._take_form()

    def _show_form(self, draft: Draft) -> None:
        self._draft = draft
        self.form.show_draft(draft)
        self._list_sources()
        self.message.setVisible(draft.is_radio)
        self.message.clear()
        for number, layout in draft.tables.messages.items():
            if number == draft.number or (number < _FIRST_TRAIN_MESSAGE and draft.medium in layout.media):
                self.message.addItem(f"{layout.title} ({number})", number)
        self.message.setCurrentIndex(self.message.findData(draft.number))

    def _take_form(self) -> None:
        try:
            self._bits, self._problem = bits_of(self._draft, self._sender), None
        except InputError as error:
            self._bits, self._problem = None, error
        parts = self._bits.parts if self._bits else ()
        with QSignalBlocker(self.hex):
            self.hex.setPlainText("\n\n".join(data.hex().upper() for data in parts))
        self._tell()

    def _take_hex(self) -> None:
        """Bits that cannot be read can still be sent as they are, to show how the on-board reacts."""
        medium, sender = self._draft.medium, self._sender if self._draft.is_radio else None
        self._bits, self._problem, self._actions, self._proposed = None, None, (), {}
        try:
            self._bits = Bits(medium, tuple(pasted_bits(self.hex.toPlainText(), medium)), sender)
            self._show_form(draft_of_bits(self._bits.parts, medium, self._draft.radio_version))
            if self._draft.is_radio:
                self._bits = bits_of(self._draft, sender)
        except InputError as error:
            self._problem = error
        self._tell()

    def _tell(self) -> None:
        problem = self._problem
        self.form.mark(problem if isinstance(problem, FieldError) else None)
        note = f"{problem}." if problem else self._situation().reference_of(self._draft)
        say(self.note, note, theme.BAD if problem else theme.MUTED)
        self.send_button.setText("Send as it is" if problem and self._bits else "Send now")
        self.send_button.setEnabled(self._bits is not None)
        self.place_button.setEnabled(self._bits is not None)

    def _send(self, ahead_m: int | None) -> None:
        title = self.source.currentText()
        if self._problem:
            title += ", as pasted"
        elif self._draft.is_radio:
            title += f": {self.message.currentText()}"
        self.sending.emit(title, self._bits, self._actions, ahead_m)
        self.check()


def _source_title(medium: Medium, peer: Peer | None) -> str:
    on_track = {Medium.BALISE: "Balise group", Medium.LOOP: "Loop"}
    return on_track.get(medium, f"From {peer or 'no ' + medium}")
