"""The Run menu and the toolbar: play, step, go back, speed and timeline."""

from collections.abc import Callable, Mapping
from functools import partial

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QSizePolicy, QToolButton

from dmi_app.desk.running.controller import SPEEDS, Controller
from dmi_app.desk.shell.docking.docks import Docks
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.timeline import Timeline
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.commands import chooser, command, tool_button
from dmi_app.desk.widgets.icons import icon
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, tr
from dmi_app.words import _, joined

_BACK_MS = 5000
_PLAY, _PAUSE = _("Play"), _("Pause")
_PANEL_BUTTONS = {
    "scenario": (_("Scenario"), _("The steps, the level and mode, or the signals of the line")),
    "inject": (_("Inject"), _("Send a balise group or a radio message")),
    "why": (_("Why?"), _("What limits the speed, and why the brake is on")),
}
WAYS = {
    _("Home"): _("Back to the three choices (Ctrl+H)"),
    _("Choose…"): _("Any lesson, test case or line (Ctrl+K)"),
    _("Full screen"): _("The station on the whole screen (F11)"),
}


class Transport(QObject):
    def __init__(
        self, window: Window, controller: Controller, ways: Mapping[str, Callable[[], object]]
    ) -> None:
        """`ways` has what the buttons of WAYS do."""
        super().__init__(window)
        self._controller, self._toolbar, self._menu = controller, window.toolbar, window.menus["Run"]
        self._icons = {_PLAY: icon("play"), _PAUSE: icon("pause")}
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
        self._play = self._add(_PLAY, controller.toggle, "Ctrl+P", "play", _("Play or pause"))
        step = self._add(_("Next step"), controller.next_step, "Ctrl+N", "next", _("Play one step"))
        back = self._add(_("Back 5 s"), self._back, "Ctrl+B", "back", _("Go back five seconds"))
        self._add(_("Restart"), controller.restart, "Ctrl+R", "restart", _("Go back to the start"))
        menu.addSeparator()
        faster = command(menu, _("Faster"), lambda: self._change_speed(1), "Ctrl+.")
        slower = command(menu, _("Slower"), lambda: self._change_speed(-1), "Ctrl+,")

        self.speed = chooser(_("Playback speed"), _("Playback speed (Ctrl+, and Ctrl+.)"))
        self.speed.addItems([f"{speed}×" for speed in SPEEDS])
        self.speed.activated.connect(lambda index: controller.set_speed(SPEEDS[index]))
        speed = toolbar.addWidget(self.speed)
        self.timeline = Timeline(controller)
        self.timeline.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        toolbar.addWidget(self.timeline)
        self.time_controls = (step, back, faster, slower, speed, self.timeline.slider)
        for name, (text, hint) in _PANEL_BUTTONS.items():
            button = self.buttons[text] = tool_button(text, hint, checkable=True)
            dock = window.docks.by_name[name]
            button.setChecked(dock.seen)
            button.clicked.connect(partial(self._toggle_panel, window.docks, name, button))
            dock.visibilityChanged.connect(button.setChecked)
            window.docks.commands.append(toolbar.addWidget(button))
        toolbar.addWidget(self.buttons["Full screen"])
        controller.state_changed.connect(self._follow_state)
        LANGUAGE.changed.connect(self._fit_play_button)
        self._fit_play_button()

    def _add(self, text: str, act: Callable[[], object], key: str, icon_name: str, hint: str) -> QAction:
        action = command(self._menu, text, act, key)
        action.setIcon(icon(icon_name))
        keep_translated(action.setToolTip, joined((hint, f"({key})")))
        button = self.buttons[text] = QToolButton(toolButtonStyle=self._toolbar.toolButtonStyle())
        button.setIconSize(self._toolbar.iconSize())
        button.setDefaultAction(action)
        self._toolbar.addWidget(button)
        return action

    def _fit_play_button(self) -> None:
        widest = max(self._toolbar.fontMetrics().horizontalAdvance(tr(it)) for it in (_PLAY, _PAUSE))
        self.buttons[_PLAY].setMinimumWidth(widest + 48)

    def _toggle_panel(self, docks: Docks, name: str, button: QToolButton, *_checked: bool) -> None:
        docks.toggle(name)
        button.setChecked(not docks.by_name[name].isHidden())

    def _back(self) -> None:
        self._controller.seek(self._controller.now_ms - _BACK_MS)

    def _change_speed(self, steps: int) -> None:
        index = max(0, min(len(SPEEDS) - 1, self.speed.currentIndex() + steps))
        self._controller.set_speed(SPEEDS[index])

    def _follow_state(self) -> None:
        text = _PLAY if self._controller.paused else _PAUSE
        keep_translated(self._play.setText, text)
        self._play.setIcon(self._icons[text])
        self._play.setEnabled(self._controller.can_toggle)
        self.speed.setCurrentIndex(SPEEDS.index(self._controller.speed))
