"""The other baseline's cab beside the run's own, with a name over each and their difference below."""

from PySide6.QtCore import QEvent, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QApplication, QWidget

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.station.arrangement import MARGIN
from dmi_app.desk.station.side_by_side.differences import difference
from dmi_app.desk.station.stand import Mount
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.baseline_words import baseline_words
from dmi_app.desk.widgets.card import Text, scaled
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated
from dmi_app.errors import InputError
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, joined
from dmi_app.world.twin import is_same_window
from obu_core.interfaces import DriverInput
from obu_core.screen import Display
from obu_core.terms import BaselineName

_CYCLES_AT_ONCE = 100  # of catching up, between two of the window's events
_TEXT_SIZE, _LINES, _AIR = 1.25, 3, 12  # a line for the names, and two for the difference


@guard_overrides
class SecondCab(QWidget):
    """It lies under the run's own cab. The older baseline is always on the left."""

    gave_up = Signal()

    def __init__(self, mount: Mount, controller: Controller) -> None:
        super().__init__(mount)
        self._mount, self._controller, self._first = mount, controller, mount.cab
        self._is_on = False
        self.cab = CabWidget()
        self.cab.setParent(self)
        self.cab.setMinimumSize(1, 1)
        self.cab.set_muted(True)
        self.cab.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        keep_translated(self.cab.setAccessibleName, _("DMI of the other baseline"))
        self.names = {baseline: Text(_TEXT_SIZE, bold=True) for baseline in BaselineName}
        self.line = Text(_TEXT_SIZE)
        for text in (*self.names.values(), self.line):
            text.setParent(self)
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._catching_up = QTimer(self, singleShot=True, interval=0)
        self._catching_up.timeout.connect(self._show)
        self.cab.driver_input.connect(self._pass_on)
        self._first.soft_keys_changed.connect(self._follow_first)
        LANGUAGE.changed.connect(self._follow_first)
        self.lower()

    def turn(self, on: bool) -> None:
        """Also for each new run."""
        controller = self._controller
        controller.set_twin(on)
        if on and not self._is_on:
            controller.displayed.connect(self._show)
            controller.rewound.connect(self.cab.settle)
        elif self._is_on and not on:
            controller.displayed.disconnect(self._show)
            controller.rewound.disconnect(self.cab.settle)
        self._is_on = on
        self.setVisible(on)
        self._share_mount()
        for baseline, name in self.names.items():
            is_own = baseline is controller.baseline
            words = joined((baseline_words(baseline), _("controls the train") if is_own else ""), " · ")
            name.say(words, theme.ACCENT if is_own else theme.TEXT)
        self._follow_first()
        self._show()
        self.cab.settle()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange and self._is_on:
            self._share_mount()

    def _share_mount(self) -> None:
        font = QApplication.font()
        for text in (*self.names.values(), self.line):
            text.follow_font(font)
        if self._is_on:
            self._mount.share(_LINES * QFontMetrics(scaled(font, _TEXT_SIZE)).height() + _AIR, self._place)
        else:
            self._mount.share()

    def _place(self, room: QRect) -> QRect:
        self.setGeometry(room)
        wide, top = (room.width() - MARGIN) // 2, self._mount.captions // _LINES
        high = room.height() - self._mount.captions
        places = {it: QRect(at * (wide + MARGIN), top, wide, high) for at, it in enumerate(BaselineName)}
        for baseline, place in places.items():
            self.names[baseline].setGeometry(place.x(), 0, wide, top)
        self.line.setGeometry(0, top + high, room.width(), room.height() - top - high)
        own = places.pop(self._controller.baseline)
        self.cab.setGeometry(*places.values())
        return own

    def _follow_first(self) -> None:
        self.cab.set_soft_keys(self._first.soft_keys)
        self.cab.help_language = LANGUAGE.code

    def _pass_on(self, driver_input: DriverInput) -> None:
        """There is one driver, so a press on either cab reaches both."""
        if is_same_window(self.cab.display.window, self._first.display.window):
            self._first.driver_input.emit(driver_input)

    def _show(self) -> None:
        controller = self._controller
        if not (run := controller.twin_run):
            return
        try:
            has_arrived = not controller.failure and run.go_towards(controller.now_ms, _CYCLES_AT_ONCE)
        except InputError as error:  # of a recording whose inputs are damaged
            controller.refused.emit(str(error))
            self.gave_up.emit()
            return
        self.cab.set_help_enabled(self._first.is_help_enabled)
        self.cab.set_display(run.twin.outputs.display if has_arrived else Display())
        if has_arrived:
            words, have_parted = difference(controller.simulation.outputs, run.twin)
            self.line.say(words, theme.NOTE if have_parted else theme.TEXT)
        elif controller.failure:
            self.line.say("")
        else:
            self.line.say(_("The second cab is catching up…"), theme.MUTED)
            self._catching_up.start()
