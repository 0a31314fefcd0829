"""The phone, which takes the place of the controls while it is open."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QStackedLayout, QWidget

from dmi_app.desk.phone.call_page import CallPage
from dmi_app.desk.phone.talk_page import TalkPage
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import LEVER, give
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.station.arrangement import MARGIN
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.card import Card
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.tile import Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _
from dmi_app.world.signaller.calls import DriverCall, Exchange, Stage

_FULL_BRAKE = LEVER[-1]
_K = Qt.Key
_CAB_KEYS = (_K.Key_Space, *range(_K.Key_F1, _K.Key_F11))


@guard_overrides
class Phone(Card):
    put_down = Signal()

    def __init__(self, controller: Controller, cab: QWidget, key: str) -> None:
        super().__init__()
        self._controller, self._cab = controller, cab
        self.call_page, self.talk_page = CallPage(), TalkPage()
        self.brake = Tile(_FULL_BRAKE.label, _FULL_BRAKE.hint, key=_FULL_BRAKE.key)
        self.brake.setCheckable(True)
        self.away = Tile(_("Close the phone"), _("Back to the controls. A call goes on."), key=key)
        self._shown: Exchange | None = None
        self._body = QStackedLayout()
        self._body.addWidget(self.call_page)
        self._body.addWidget(self.talk_page)
        self._lay_out()
        self.brake.clicked.connect(self._apply_brake)
        self.away.clicked.connect(self.put_down)
        self.talk_page.done.clicked.connect(self.put_down)
        self.talk_page.new_call.clicked.connect(self._begin_call)
        self.talk_page.spoke.connect(self._speak)
        self.call_page.called.connect(self._speak)

    def _lay_out(self) -> None:
        page = QWidget()
        for tile in (self.brake, self.away):
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        top = row(self.brake, self.away, spacing=4)
        column(top, (self._body, 1), on=page, margins=(MARGIN,) * 4, spacing=6)
        self.turn_to(page)
        keep_translated(self.setAccessibleName, _("Phone"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)  # or it would repaint with the view
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def take_up(self, has_news: bool) -> None:
        """With nothing to hear, the driver wants to call."""
        self._shown = self._controller.simulation.signaller.exchange
        if has_news or self._shown.stage is not Stage.IDLE or not self._can_speak:
            self._show_call(self._shown)
        else:
            self._begin_call()
        self.follow()

    def take_the_keys(self) -> None:
        if page := self._body.currentWidget():
            page.setFocus()

    def follow(self) -> None:
        simulation = self._controller.simulation
        self.brake.setChecked(simulation.train.lever == -1)
        if (exchange := simulation.signaller.exchange) != self._shown:
            has_words, self._shown = not self._shown or exchange.said != self._shown.said, exchange
            if has_words:
                self._show_call(exchange)
        if self._body.currentWidget() is self.call_page:
            self.call_page.follow(simulation)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == _K.Key_Escape:
            self.put_down.emit()
        elif event.key() in (_K.Key_Return, _K.Key_Enter):
            if not event.isAutoRepeat():
                self.talk_page.go_on()
        else:
            self._pass_on(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        self._pass_on(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.WINDOW))

    @property
    def _can_speak(self) -> bool:
        return not isinstance(self._controller.subject, RecordedSubject)

    def _pass_on(self, event: QKeyEvent) -> None:
        """An acknowledgement cannot wait for the end of a call."""
        if event.key() in _CAB_KEYS:
            self._cab.event(event)
            if event.key() != _K.Key_Space and event.type() == QEvent.Type.KeyRelease:
                self._cab.setFocus()  # for the window that has opened
        else:
            event.ignore()

    def _show_call(self, exchange: Exchange) -> None:
        had_the_keys = self.isAncestorOf(self.window().focusWidget() or self.window())
        self.talk_page.show_call(exchange, self._controller.simulation, self._can_speak)
        self._body.setCurrentWidget(self.talk_page)
        if had_the_keys:
            self.take_the_keys()

    def _begin_call(self) -> None:
        self.call_page.begin(self._controller.simulation)
        self._body.setCurrentWidget(self.call_page)
        self.take_the_keys()

    def _speak(self, words: DriverCall) -> None:
        self.take_the_keys()
        give(self._controller, words)

    def _apply_brake(self) -> None:
        _FULL_BRAKE.operate(self._controller)
        self.follow()
