"""The controls beside the DMI: lever, cruise control, brake gauge, direction, equipment and desks."""

from functools import partial

from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QGridLayout, QMenu, QSizePolicy, QWidget

from dmi_app.desk.running import driver_controls as desk
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import Control
from dmi_app.desk.station.brake_gauge import BrakeGauge
from dmi_app.desk.station.lever import Lever
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import row
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.tile import FINGER, Tile
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, joined
from obu_core.terms import KMH

_GAP = 5
_PANTOGRAPH, _MAIN_SWITCH, _AIR_INTAKE = desk.EQUIPMENT
# The words and the lamp, when it is on and when it is off. Amber is what the driver must put right again.
_STATES = {
    _PANTOGRAPH: ((_("Raised"), theme.GOOD), (_("Lowered"), theme.NOTE)),
    _MAIN_SWITCH: ((_("Closed${#main switch}"), theme.GOOD), (_("Open${#main switch}"), theme.NOTE)),
    _AIR_INTAKE: ((_("Open${#state}"), theme.GOOD), (_("Closed${#state}"), theme.NOTE)),
    desk.HORN: ((_("Sounding"), theme.NOTE), (_("Hold${#the horn button}"), "")),
    **dict.fromkeys(desk.CABS, ((_("Open${#state}"), theme.GOOD), (_("Closed${#state}"), ""))),
    desk.AUTOMATIC: ((_("Driving${#the automatic driver is}"), theme.GOOD), (_("Off"), "")),
}
_SLOWER, _FASTER = desk.SET_SPEED
_CRUISE_ROW = (_SLOWER, desk.CRUISE_CONTROL, _FASTER)
_SHORT_LABELS = {desk.AUTOMATIC: _("Automatic"), _SLOWER: "−", _FASTER: "+"}


@guard_overrides
class Controls(QWidget):
    """Each part repaints only when what it shows has changed."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._shown: object = None
        self.lever, self.gauge = Lever(), BrakeGauge()
        paired = (*desk.EQUIPMENT, desk.HORN, *desk.CABS, desk.AUTOMATIC)
        controls = (*_CRUISE_ROW, *reversed(desk.DIRECTIONS), *paired)
        self._tiles = {control: self._tile(control) for control in controls}
        self.buttons = {control.label: tile for control, tile in self._tiles.items()}
        self.more = Tile(
            _("Switches…"), _("ETCS power, sleeping, isolation and the like"), detail=_("Normal")
        )
        self.switches = QMenu(self)
        self.switches.setStyleSheet(f"QMenu::item {{ min-height: {FINGER}px; padding: 0 16px; }}")
        self._items = {control: self._item(control) for control in desk.SWITCHES}
        self._lay_out()
        self.more.clicked.connect(
            lambda: self.switches.popup(self.more.mapToGlobal(self.more.rect().topLeft()))
        )
        self.lever.moved.connect(self._move_lever)
        controller.displayed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _lay_out(self) -> None:
        grid, tiles = QGridLayout(), [*self._tiles.values(), self.more]
        grid.setSpacing(_GAP)
        for tile in tiles:
            tile.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        slower, cruise, faster, *others = tiles
        for tile in (slower, faster):
            tile.setMinimumWidth(FINGER)
        grid.addLayout(row((slower, 1), (cruise, 3), (faster, 1), spacing=_GAP), 0, 0, 1, 2)
        grid.setRowStretch(0, 1)
        directions = len(desk.DIRECTIONS)
        grid.addWidget(self.gauge, 1, 0, directions, 1)
        for number, tile in enumerate(others):
            line, place = (number, 1) if number < directions else divmod(number + directions, 2)
            grid.addWidget(tile, line + 1, place)
            grid.setRowStretch(line + 1, 1)
            grid.setColumnStretch(place, 1)
        row((self.lever, 3), (grid, 8), on=self, margins=(10, 10, 10, 10), spacing=_GAP + 2)

    def _tile(self, control: Control) -> Tile:
        tile = Tile(_SHORT_LABELS.get(control, control.label), control.hint, key=control.key)
        keep_translated(tile.setAccessibleName, control.label)
        if control is desk.HORN:
            tile.pressed.connect(lambda: desk.sound_horn(self._controller, True))
            tile.released.connect(lambda: desk.sound_horn(self._controller, False))
        else:
            tile.setCheckable(control not in (*desk.EQUIPMENT, *desk.SET_SPEED))
            tile.setAutoRepeat(control in desk.SET_SPEED)
            tile.clicked.connect(partial(self._operate, control))
        return tile

    def _item(self, control: Control) -> QAction:
        item = self.switches.addAction("")
        keep_translated(item.setText, joined((control.label, control.key), "\t"))
        item.setCheckable(True)
        item.triggered.connect(partial(self._operate, control))
        return item

    def _operate(self, control: Control, *_checked: bool) -> None:
        control.operate(self._controller)
        self._shown = None  # a button that was refused must spring back
        self._follow()

    def _move_lever(self, position: float) -> None:
        desk.set_lever(self._controller, position)
        self._follow()

    def _follow(self) -> None:
        simulation = self._controller.simulation
        train = simulation.train
        self.lever.show_position(train.lever)
        self.gauge.show_pressure(train.brake_bar)
        state = (train.signals, train.equipment, simulation.governor is None)
        if state == self._shown:
            return
        self._shown = state
        on = {it for it in (*self._tiles, *self._items) if it.is_on and it.is_on(simulation)}
        for control, tile in self._tiles.items():
            tile.setChecked(control in on)
            if control in _STATES:
                tile.set_state(*_STATES[control][control not in on])
        set_mps = train.signals.set_speed_mps
        cruising = (f"{set_mps / KMH:.0f} km/h", theme.GOOD) if set_mps else (_("Off"), "")
        self._tiles[desk.CRUISE_CONTROL].set_state(*cruising)
        for control, item in self._items.items():
            item.setChecked(control in on)
        power, *others = desk.SWITCHES
        unusual = [_("No power")] * (power not in on) + [it.label for it in others if it in on]
        self.more.set_state(joined(unusual, ", ") or _("Normal"), theme.NOTE if unusual else "")
