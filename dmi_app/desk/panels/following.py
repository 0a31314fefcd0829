"""What all panels that show a run have in common: they work only while they can be seen."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from dmi_app.desk.running.controller import Controller
from dmi_app.qt_overrides import guard_overrides

_REST_MS = 350  # between two updates while the run plays


@guard_overrides
class FollowingPanel(QWidget):
    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self.controller = controller
        self._must_start_again = True
        self._is_behind = False
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._after_rest)
        controller.reset.connect(self._jumped)
        controller.rewound.connect(self._jumped)
        controller.advanced.connect(self._advanced)
        controller.selected.connect(self._show_selection)

    def start_again(self) -> None:
        """Forgets what was taken from the run. `catch_up` follows."""

    def catch_up(self) -> None:
        """Shows the run as it is now."""

    def show_moment(self, time_ms: int | None) -> None:
        """Shows which moment is selected."""

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._update()
        self._show_selection()

    def _jumped(self) -> None:
        self._must_start_again = True
        self._update()
        self._show_selection()

    def _advanced(self) -> None:
        if self._rest.isActive() and not self.controller.paused:
            self._is_behind = True
        else:
            self._update()

    def _after_rest(self) -> None:
        if self._is_behind:
            self._update()

    def _show_selection(self) -> None:
        if self.isVisible():
            selected_ms = self.controller.selected_ms
            is_past = selected_ms is not None and selected_ms <= self.controller.now_ms
            self.show_moment(selected_ms if is_past else None)

    def _update(self) -> None:
        self._is_behind = False
        if not self.isVisible():
            return
        if self._must_start_again:
            self._must_start_again = False
            self.start_again()
        self.catch_up()
        self._rest.start()
