"""Says over a dark DMI why it is dark, and wakes it."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtWidgets import QApplication, QWidget

from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import CABS, give
from dmi_app.desk.running.recording_subject import RecordedSubject
from dmi_app.desk.station.stand import Mount
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import GAP, column, row
from dmi_app.desk.widgets.card import Text, scaled
from dmi_app.desk.widgets.tile import Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _
from dmi_app.world.actions import Action, SetCab, SetFault, SetSwitch, Switch
from dmi_app.world.faults import Fault
from dmi_app.world.simulation import Simulation
from obu_core.interfaces import Cab
from obu_core.terms import Mode

_PLAIN_HEIGHT = 430  # on a larger DMI the words grow with it
_OFF, _ON = SetSwitch(Switch.POWERED, False), SetSwitch(Switch.POWERED, True)


class Darkness(NamedTuple):
    what: str
    how: str
    button: str = ""
    remedy: tuple[Action, ...] = ()  # a cycle passes after each; without any, the run starts again
    is_only_closed: bool = False


_STOPPED = Darkness(_("The run has stopped."), _("Go back in time, or restart."), _("Restart"))


def why_dark(simulation: Simulation) -> Darkness | None:
    """None while the DMI can be driven with."""
    signals, mode = simulation.train.signals, simulation.display.mode
    if signals.isolated or mode is Mode.IS:
        how = _("No switch in the cab ends that. Go back in time, or restart.")  # 4.4.3.1.3
        return Darkness(_("ETCS is isolated."), how, _("Restart"))
    if not signals.powered:
        return Darkness(
            _("ETCS is switched off."), _("The brakes stay on without it."), _("Switch it on"), (_ON,)
        )
    if mode is Mode.SF:
        mend = SetFault(Fault.ONBOARD_FAILURE, False)
        how = _("Mend the fault, and switch it off and on again.")
        return Darkness(_("ETCS has failed."), how, _("Mend and reset it"), (mend, _OFF, _ON))
    if signals.cab is not Cab.NONE:
        return None
    cab, control = (Cab.A, CABS[0]) if simulation.train.facing > 0 else (Cab.B, CABS[1])
    button = _("Open desk $cab", cab=cab)
    how = _("Open desk $cab ($key) to wake the DMI.", cab=cab, key=control.key)
    if mode is Mode.SL:
        return Darkness(
            _("This engine is sleeping."), how, button, (SetSwitch(Switch.SLEEPING, False), SetCab(cab))
        )
    return Darkness(_("The desk is closed."), how, button, (SetCab(cab),), is_only_closed=True)


@guard_overrides
class DarkCab(QWidget):
    def __init__(self, controller: Controller, mount: Mount) -> None:
        super().__init__(mount)
        self._controller, self._mount = controller, mount
        self._shown: Darkness | None = None
        self._mode = Mode.NP
        self.what, self.how = Text(1.5, bold=True), Text(1.1, theme.MUTED)
        self.button = Tile("", size=1.15)
        self.button.set_primary(True)
        for text in (self.what, self.how):
            text.setAlignment(Qt.AlignmentFlag.AlignCenter)
        column(GAP, self.what, self.how, row(GAP, self.button, GAP), GAP, on=self, spacing=10)
        self.hide()
        self.button.clicked.connect(self._wake)
        mount.resized.connect(self._place)
        controller.displayed.connect(self._follow)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.FontChange:
            self._place()

    def _follow(self) -> None:
        controller = self._controller
        darkness = _STOPPED if controller.failure else why_dark(controller.simulation)
        if darkness and isinstance(controller.subject, RecordedSubject):
            darkness = Darkness(darkness.what, _("So it was at this moment of the recording."))
        mode = controller.simulation.display.mode
        if darkness and mode is Mode.SF and controller.run and not controller.failure:
            darkness = Darkness(darkness.what, "")  # the steps say what is to be done
        if (darkness, mode) != (self._shown, self._mode):
            self._shown, self._mode = darkness, mode
            if darkness:
                self.what.say(darkness.what)
                self.how.say(darkness.how)
                self.button.set_words(darkness.button)
                self.button.setVisible(bool(darkness.button))
                self._place()
            self.setVisible(darkness is not None)

    def _place(self) -> None:
        """Clear of where the DMI itself shows an isolation or a failure."""
        cab = self._mount.cab
        width, height = cab.width(), cab.height()
        is_blank = self._controller.simulation.display.mode not in (Mode.IS, Mode.SF)
        whole = QRect(width // 20, 0, width * 9 // 10, height)
        place = whole if is_blank else QRect(width // 20, 0, width * 9 // 20, height * 6 // 10)
        self.setGeometry(place.translated(cab.pos()))
        font = scaled(QApplication.font(), max(1, height / _PLAIN_HEIGHT))
        self.button.setFont(font)
        for text in (self.what, self.how):
            text.follow_font(font)

    def _wake(self) -> None:
        controller = self._controller
        remedy = self._shown.remedy if self._shown else ()
        for action in remedy:
            give(controller, action)
            if not controller.paused:
                controller.advance(1)
        if not remedy:
            controller.restart()
            controller.play()
