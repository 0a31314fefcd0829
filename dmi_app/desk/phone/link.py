"""Joins the phone and the papers to the run. Both are built only when they are first wanted."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QSizePolicy, QWidget

from dmi_app.desk.phone.pile import Pile, pile_of
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.station.arrangement import Part
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.commands import command, leave_letter_to_others
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.words import _
from dmi_app.world.signaller.calls import DRIVERS_SAYINGS, Exchange, Saying, Stage, Utterance
from obu_core.controls import WindowId
from obu_core.screen import Display, Sound

if TYPE_CHECKING:
    from dmi_app.desk.phone.papers import Papers
    from dmi_app.desk.phone.phone import Phone

KEY = "C"
_IN_SIGHT_MS, _CORRECT_IN_SIGHT_MS = 30_000, 8000  # the signaller's last words, beside a closed phone
_NEED_THE_SHEET = (WindowId.TRAIN_DATA, WindowId.VALIDATE_TRAIN_DATA)


class PhoneLink(QObject):
    def __init__(self, window: Window, controller: Controller, controls: QWidget) -> None:
        super().__init__(controller)
        self._station, self._controller = window.station, controller
        self.button = Tile(_("Signaller"), _("Call the signaller, or take a call"), key=KEY, detail=_("Call"))
        self.sheet = Tile("", _("Show the train's sheet, or put it away"), detail=_("Sheet"))
        self.sheet.setCheckable(True)
        self._exchange = Exchange()
        self._unread: Utterance | None = None
        self._until_ms: int | None = None  # while the latest words are in sight
        self._is_watched = False  # the phone has opened by itself, for a call that is not the user's
        self._needs_sheet = False
        self._pile = Pile()
        self._put_over(controls)
        action = command(window.menus["Drive"], _("Signaller"), self.toggle, KEY)
        action.setAutoRepeat(False)
        leave_letter_to_others(action, window.cab)
        self.button.clicked.connect(self.toggle)
        self.sheet.clicked.connect(self._lay_papers)
        controller.displayed.connect(self._follow)
        controller.reset.connect(self._begin)
        controller.rewound.connect(self._jump)
        self._begin()

    @cached_property
    def phone(self) -> "Phone":
        from dmi_app.desk.phone.phone import Phone

        phone = Phone(self._controller, self._station.cab, KEY)
        phone.put_down.connect(self.close)
        return phone

    @cached_property
    def papers(self) -> "Papers":
        from dmi_app.desk.phone.papers import Papers

        return Papers()

    @property
    def is_open(self) -> bool:
        return Part.PHONE in self._station.parts

    def toggle(self) -> None:
        if self.is_open:
            self.close()
        else:
            self._open()
            self._station.activateWindow()
            self.phone.take_the_keys()

    def close(self) -> None:
        self._is_watched = False
        if self.is_open:
            self._station.take_away(Part.PHONE)
            self._station.focus_cab()
        self._show_state()

    def _put_over(self, controls: QWidget) -> None:
        page = QWidget()
        for tile in (self.sheet, self.button):
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            tile.setMinimumHeight(FINGER)
        controls.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        bar = row((self.sheet, 2), (self.button, 3), margins=(10, 10, 10, 0), spacing=6)
        column((bar, 2), (controls, 15), on=page, spacing=0)
        self._station.control_side.turn_to(page)

    def _open(self) -> None:
        self._station.put(Part.PHONE, self.phone)
        self.phone.take_up(has_news=self._unread is not None)
        self._unread = self._until_ms = None
        self._show_state()

    def _begin(self) -> None:
        self.sheet.setChecked(False)
        self._jump()

    def _jump(self) -> None:
        """The phone is open where a call was going on, and words that were fresh then are so again."""
        self._exchange = self._controller.simulation.signaller.exchange
        self._unread = self._until_ms = None
        if "phone" in vars(self):
            self.phone.talk_page.forget_the_form()
        if self._exchange.stage is not Stage.IDLE:
            self._open()
            self._is_watched = self._is_anothers_call
            return
        if self._exchange.said:
            self._keep_in_sight(self._exchange.said[-1])
        self.close()

    @property
    def _is_anothers_call(self) -> bool:
        controller = self._controller
        return bool(controller.simulation.caller) or isinstance(controller.subject, RecordedSubject)

    def _follow(self, display: Display, _sounds: object) -> None:
        """After every batch of cycles, so it must be quick when nothing has changed."""
        simulation = self._controller.simulation
        if (exchange := simulation.signaller.exchange) != self._exchange:
            before, self._exchange = self._exchange, exchange
            if exchange.said and exchange.said != before.said:
                self._hear(exchange.said[-1])
            self._show_state()
        if self._until_ms is not None and simulation.now_ms >= self._until_ms:
            self._until_ms = None
            self._show_state()
        if (bool(display.window and display.window.id in _NEED_THE_SHEET)) != self._needs_sheet:
            self._needs_sheet = not self._needs_sheet
            self.sheet.setChecked(self._needs_sheet)
        if self.sheet.isChecked() or any(self._pile):
            self._lay_papers()
        if self.is_open:
            self.phone.follow()

    def _hear(self, said: Utterance) -> None:
        controller, is_over = self._controller, self._exchange.stage is Stage.IDLE
        is_unasked = said.saying is Saying.TELL or len(self._exchange.said) == 1
        is_news = said.saying not in DRIVERS_SAYINGS and (is_unasked or not self.is_open)
        is_fresh = 0 <= controller.simulation.now_ms - said.time_ms < 1000 * controller.speed
        if is_news and is_fresh and not controller.is_hurrying:
            self._station.cab.set_display(controller.display, (Sound.INFO,))
        if self.is_open and is_over and (self._is_watched or said.saying is Saying.CORRECT):
            self.close()
        elif not (self.is_open or is_over) and self._is_anothers_call:
            self._open()
            self._is_watched = True
        if not self.is_open:
            self._keep_in_sight(said)

    def _keep_in_sight(self, said: Utterance) -> None:
        is_correct = said.saying is Saying.CORRECT
        until_ms = said.time_ms + (_CORRECT_IN_SIGHT_MS if is_correct else _IN_SIGHT_MS)
        is_news = said.saying not in DRIVERS_SAYINGS and self._controller.simulation.now_ms < until_ms
        self._until_ms = until_ms if is_news else None
        self._unread = said if is_news and not is_correct else None

    def _show_state(self) -> None:
        stage = self._exchange.stage
        if stage is Stage.OFFERED:
            state = _("Is calling you")
        elif stage is not Stage.IDLE:
            state = _("Is on the line")
        else:
            state = _("Has a message") if self._unread else _("Call")
        is_lit = stage is not Stage.IDLE or self._unread is not None
        self.button.set_state(state, theme.NOTE if is_lit else "")
        self.button.set_primary(is_lit)
        self.sheet.set_words(_("Train $train", train=self._exchange.train))
        self._lay_papers()

    def _lay_papers(self) -> None:
        pile = pile_of(
            self._controller.simulation,
            on_the_phone=self.is_open,
            with_words=self._until_ms is not None,
            with_sheet=self.sheet.isChecked(),
        )
        if pile == self._pile:
            return
        self._pile = pile
        if any(pile):
            self.papers.lay(pile)
            self._station.put(Part.PAPERS, self.papers)
        else:
            self._station.take_away(Part.PAPERS)
