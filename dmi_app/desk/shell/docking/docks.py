"""The docks around the station: built when first seen, and remembered for each layout."""

from collections.abc import Callable, Mapping
from itertools import pairwise

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QSizePolicy, QSpacerItem, QTabWidget, QWidget

from dmi_app.desk.shell.docking.layouts import FIRST_LAYOUT, LAYOUTS, STATE_VERSION, Layout
from dmi_app.desk.shell.docking.panel_table import PANELS, PanelEntry
from dmi_app.desk.shell.docking.release_1_layouts import upgraded
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.language import keep_translated
from dmi_app.desk.widgets.theme import PANEL_STYLE

_RIGHT, _BOTTOM = Qt.DockWidgetArea.RightDockWidgetArea, Qt.DockWidgetArea.BottomDockWidgetArea
_SMALLEST = 80  # an empty dock would have no size, and so never be seen and filled
_SIDE_SHARE = 0.39
_UNDER_CAB_SHARE = 0.27
_UPPER_SHARE = 0.6
_HIGH_WINDOW = 900  # in a lower one, a panel under the station would leave no view

Builder = Callable[[PanelEntry], QWidget]


class Dock(QDockWidget):
    def __init__(self, entry: PanelEntry, window: QMainWindow) -> None:
        super().__init__(window)
        keep_translated(self.setWindowTitle, entry.title)
        self.setObjectName(entry.name)
        self.entry = entry
        self.panel: QWidget | None = None
        self._builder: Builder | None = None
        self.seen = False
        self._no_title = QWidget(self)
        self._no_title.hide()
        self._room = QSpacerItem(0, _SMALLEST, vData=QSizePolicy.Policy.MinimumExpanding)
        holder = QWidget()
        self._box = column(on=holder)
        self._box.addStrut(_SMALLEST)
        self._box.addSpacerItem(self._room)
        self.setWidget(holder)
        self.visibilityChanged.connect(self._set_seen)

    def fill_with(self, builder: Builder) -> None:
        self._builder = builder
        self._set_seen(self.seen)

    def set_movable(self, movable: bool) -> None:
        self.setTitleBarWidget(None if movable or self.isFloating() else self._no_title)  # type: ignore[arg-type]

    def _set_seen(self, seen: bool) -> None:
        """Behind another tab a dock still counts as visible, so its panel is hidden here."""
        self.seen = seen
        if seen and self._builder and self.panel is None:
            self.panel = self._builder(self.entry)
            self.setStyleSheet(PANEL_STYLE)
            self._box.removeItem(self._room)
            self._box.addWidget(self.panel)
        if self.panel:
            self.panel.setVisible(seen)


class Docks:
    def __init__(self, window: QMainWindow, layout: str, states: Mapping[str, object]) -> None:
        self._window = window
        self._states = {name: state for name, state in states.items() if isinstance(state, str)}
        self.layout = layout if layout in LAYOUTS else FIRST_LAYOUT
        self.by_name = {entry.name: Dock(entry, window) for entry in PANELS}
        self.movable = self._are_away = self._is_locked = False
        self.commands = [dock.toggleViewAction() for dock in self.by_name.values()]  # that a lock greys out
        window.setDockOptions(window.DockOption.AllowTabbedDocks | window.DockOption.AllowNestedDocks)
        window.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        window.setCorner(Qt.Corner.BottomRightCorner, _RIGHT)
        self._restore()

    def fill_with(self, builder: Builder) -> None:
        for dock in self.by_name.values():
            dock.fill_with(builder)

    def reveal(self, name: str) -> None:
        if self._is_locked:
            return
        dock, was_alone = self.by_name[name], not self._shown()
        dock.show()
        dock.raise_()
        if was_alone and self._window.dockWidgetArea(dock) is _RIGHT:
            self._give_side_its_share(dock)

    def toggle(self, name: str) -> None:
        """Shows a panel, or puts it away again unless it belongs to the layout."""
        if self.by_name[name].seen and (self._are_away or name not in LAYOUTS[self.layout].shown):
            self.by_name[name].hide()
        else:
            self.reveal(name)

    def put_away(self) -> None:
        self._states, self._are_away = self.states(), True
        self._hide()

    def lock(self, is_locked: bool) -> None:
        """No panel can be seen until the lock is lifted, and then each is where it was."""
        if is_locked != self._is_locked:
            self._states, self._is_locked = self.states(), is_locked
            for action in self.commands:
                action.setEnabled(not is_locked)
            if is_locked or self._are_away:
                self._hide()
            else:
                self._restore()

    def bring_back(self) -> None:
        self._are_away = False
        self._restore()

    def choose(self, layout: str) -> None:
        self._states = self.states()
        self.layout = layout
        self._restore()

    def reset(self) -> None:
        self._states.pop(self.layout, None)
        self._restore()

    def set_movable(self, movable: bool) -> None:
        """The title bars by which docks are dragged cost room, so they are there only on request."""
        self.movable = movable
        for dock in self.by_name.values():
            dock.set_movable(movable)

    def states(self) -> dict[str, str]:
        if self._are_away or self._is_locked:
            return self._states
        state = bytes(self._window.saveState(STATE_VERSION).toBase64().data()).decode()
        return {**self._states, self.layout: state}

    def _hide(self) -> None:
        for dock in self.by_name.values():
            dock.hide()

    def _restore(self) -> None:
        if self._is_locked:
            return
        for dock in self.by_name.values():
            dock.blockSignals(True)  # or each panel would be built as it passes by
        self._arrange(LAYOUTS[self.layout])
        if state := self._states.get(self.layout):
            self._restore_state(QByteArray.fromBase64(state.encode(errors="replace")))
        self.set_movable(self.movable)
        if layout := self._window.layout():
            layout.activate()
        for dock in self.by_name.values():
            dock.blockSignals(False)
            dock.visibilityChanged.emit(dock.isVisible() and dock.geometry().right() >= 0)

    def _restore_state(self, state: QByteArray) -> None:
        window = self._window
        if not window.restoreState(state, STATE_VERSION):
            has_room_below = window.height() >= _HIGH_WINDOW
            if newer := upgraded(state, self.layout, has_room_below):
                window.restoreState(newer, STATE_VERSION)

    def _shown(self) -> set[str]:
        return {name for name, dock in self.by_name.items() if not dock.isHidden()}

    def _give_side_its_share(self, dock: Dock) -> None:
        self._window.resizeDocks([dock], [int(self._window.width() * _SIDE_SHARE)], Qt.Orientation.Horizontal)

    def _arrange(self, layout: Layout) -> None:
        window, placed = self._window, layout.upper + layout.lower + layout.under_cab
        others = tuple(name for name in self.by_name if name not in placed)
        tabs = (layout.upper + others, layout.lower, layout.under_cab)
        if window.height() < _HIGH_WINDOW:
            tabs = (tabs[0], layout.under_cab + layout.lower, ())
        groups = [[self.by_name[name] for name in names] for names in tabs if names]
        for dock in self.by_name.values():
            dock.setFloating(False)
            window.removeDockWidget(dock)
        for group, area in zip(groups, (_RIGHT, _RIGHT, _BOTTOM), strict=False):
            window.addDockWidget(area, group[0], Qt.Orientation.Vertical)
            for before, dock in pairwise(group):
                window.tabifyDockWidget(before, dock)
        for name, dock in self.by_name.items():
            dock.setVisible(name in layout.shown)
        fronts = [group[0] for group in groups]
        for dock in fronts:
            dock.raise_()
        shares = (_UPPER_SHARE, 1 - _UPPER_SHARE, _UNDER_CAB_SHARE)[: len(fronts)]
        self._give_side_its_share(fronts[0])
        window.resizeDocks(fronts, [int(window.height() * it) for it in shares], Qt.Orientation.Vertical)
