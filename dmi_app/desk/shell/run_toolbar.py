"""The Run menu and the toolbar: play, step, go back, speed and timeline."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolButton

from dmi_app.desk.running.controller import SPEEDS, Controller
from dmi_app.desk.shell.docks import Docks
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.timeline import Timeline
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.commands import chooser, command, tool_button
from dmi_app.desk.widgets.icons import icon

_BACK_MS = 5000
_PANEL_BUTTONS = {
    "scenario": ("Scenario", "The steps, the level and mode, or the signals of the line"),
    "inject": ("Inject", "Send a balise group or a radio message"),
    "why": ("Why?", "What limits the speed, and why the brake is on"),
}
WAYS = {
    "Home": "Back to the three choices (Ctrl+H)",
    "Choose…": "Any lesson, test case or line (Ctrl+K)",
    "Full screen": "The station on the whole screen (F11)",
}


class Transport(QObject):
    def __init__(
        self, window: Window, controller: Controller, ways: Mapping[str, Callable[[], object]]
    ) -> None:
        """`ways` has what the buttons of WAYS do."""
        super().__init__(window)
        self._controller, self._toolbar = controller, window.toolbar
        self._icons = {"Play": icon("play"), "Pause": icon("pause")}
        self.buttons: dict[str, QToolButton] = {}
        menu, toolbar = window.menus["Run"], window.toolbar
        toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        toolbar.setIconSize(QSize(14, 14))
        toolbar.setStyleSheet("QToolBar { spacing: 4px; padding: 3px; border: 0; }" + theme.SWITCH_STYLE)
        if overflow := toolbar.findChild(QToolButton, "qt_toolbar_ext_button"):  # Qt's own icon is black
            overflow.setIcon(icon("more"))
            overflow.setStyleSheet("padding: 0")

        for text, hint in WAYS.items():
            self.buttons[text] = tool_button(text, hint)
            self.buttons[text].clicked.connect(lambda _checked=False, way=ways[text]: way())
        toolbar.addWidget(self.buttons["Home"])
        toolbar.addWidget(self.buttons["Choose…"])
        toolbar.addSeparator()
        self._play = command(menu, "Play", controller.toggle, "Ctrl+P")
        self._add(self._play, "play", "Play or pause")
        self.buttons["Play"].setMinimumWidth(toolbar.fontMetrics().horizontalAdvance("Pause") + 48)
        self._add(command(menu, "Next step", controller.next_step, "Ctrl+N"), "next", "Play one step")
        self._add(command(menu, "Back 5 s", self._back, "Ctrl+B"), "back", "Go back five seconds")
        self._add(command(menu, "Restart", controller.restart, "Ctrl+R"), "restart", "Go back to the start")
        menu.addSeparator()
        command(menu, "Faster", lambda: self._change_speed(1), "Ctrl+.")
        command(menu, "Slower", lambda: self._change_speed(-1), "Ctrl+,")

        self.speed = chooser("Playback speed", "Playback speed (Ctrl+, and Ctrl+.)")
        self.speed.addItems([f"{speed}×" for speed in SPEEDS])
        self.speed.activated.connect(lambda index: controller.set_speed(SPEEDS[index]))
        toolbar.addWidget(self.speed)
        self.timeline = Timeline(controller)
        self.timeline.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        toolbar.addWidget(self.timeline)
        for name, (text, hint) in _PANEL_BUTTONS.items():
            button = self.buttons[text] = tool_button(text, hint, checkable=True)
            dock = window.docks.by_name[name]
            button.setChecked(dock.seen)
            button.clicked.connect(partial(self._toggle_panel, window.docks, name, button))
            dock.visibilityChanged.connect(button.setChecked)
            toolbar.addWidget(button)
        toolbar.addWidget(self.buttons["Full screen"])
        controller.state_changed.connect(self._follow_state)

    def _add(self, action: QAction, icon_name: str, hint: str) -> None:
        action.setIcon(icon(icon_name))
        action.setToolTip(f"{hint} ({action.shortcut().toString()})")
        button = self.buttons[action.text()] = QToolButton(toolButtonStyle=self._toolbar.toolButtonStyle())
        button.setIconSize(self._toolbar.iconSize())
        button.setDefaultAction(action)
        self._toolbar.addWidget(button)

    def _toggle_panel(self, docks: Docks, name: str, button: QToolButton, *_checked: bool) -> None:
        docks.toggle(name)
        button.setChecked(not docks.by_name[name].isHidden())

    def _back(self) -> None:
        self._controller.seek(self._controller.now_ms - _BACK_MS)

    def _change_speed(self, steps: int) -> None:
        index = max(0, min(len(SPEEDS) - 1, self.speed.currentIndex() + steps))
        self._controller.set_speed(SPEEDS[index])

    def _follow_state(self) -> None:
        text = "Play" if self._controller.paused else "Pause"
        self._play.setText(text)
        self._play.setIcon(self._icons[text])
        self._play.setEnabled(self._controller.can_play)
        self.speed.setCurrentIndex(SPEEDS.index(self._controller.speed))
