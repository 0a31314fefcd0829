"""The choice of language in the View menu, and the way by which a choice in the window reaches the DMI."""

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.running.welcome import WelcomeSubject
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.widgets.commands import command
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated
from dmi_app.desk.widgets.language_choice import add_languages
from dmi_app.training.lesson_runs import TraineeRun
from dmi_app.words import ENGLISH, _
from obu_core.controls import Button, Field, WindowId
from obu_core.interfaces import DriverInput, Enter, Press


class LanguageMenu(QMenu):
    def __init__(self, parent: QMenu, cab: CabWidget, controller: Controller) -> None:
        super().__init__(parent)
        parent.addMenu(self)
        keep_translated(self.setTitle, _("Lan&guage"))
        self._cab, self._controller = cab, controller
        self._fill()
        LANGUAGE.changed.connect(self._follow)
        self._take_language()

    def read_tables(self, *, tell_success: bool = True) -> None:
        from dmi_app.desk.shell.own_words import read_tables

        read_tables(self._window(), tell_success=tell_success)
        self._fill()
        self._cab.tick()
        LANGUAGE.show_in(LANGUAGE.code if LANGUAGE.code in self._items else ENGLISH)

    def _write_table(self) -> None:
        from dmi_app.desk.shell.own_words import ask_where_to_write

        ask_where_to_write(self._window())

    def _window(self) -> Window:
        owner = self.parent()
        while not isinstance(owner, Window):
            assert owner
            owner = owner.parent()
        return owner

    def _fill(self) -> None:
        for action in self.actions():  # one of them may be at work just now
            self.removeAction(action)
            action.deleteLater()
        self._items = add_languages(self)
        group = QActionGroup(self)
        for item in self._items.values():
            group.addAction(item)
        self.addSeparator()
        command(self, _("&Write a table of texts…"), self._write_table)
        command(self, _("&Read and check the tables"), self.read_tables)

    def _take_language(self) -> None:
        if item := self._items.get(LANGUAGE.code):  # another window may have read a table since
            item.setChecked(True)
        self._cab.help_language = LANGUAGE.code
        settings = self._controller.cab_settings
        settings.chosen = settings.chosen._replace(language=LANGUAGE.code)

    def _follow(self) -> None:
        controller = self._controller
        is_from_the_dmi = controller.cab_settings.chosen.language == LANGUAGE.code
        self._take_language()
        if is_from_the_dmi or controller.display.settings.language == LANGUAGE.code:
            return
        if isinstance(controller.subject, WelcomeSubject):
            controller.restart()
        elif not (_is_the_users_to_press(controller) and _choose_on_the_dmi(controller)):
            controller.refused.emit(
                _("The DMI takes this language with the next run, or in its own Settings.")
            )


def _is_the_users_to_press(controller: Controller) -> bool:
    """Not in a script or a recording, nor in the past, where a press would cut off what followed."""
    is_driven = isinstance(controller.subject, LineSubject) or isinstance(controller.run, TraineeRun)
    is_going = (
        not (controller.failure or controller.course.finished) and controller.now_ms >= controller.end_ms
    )
    return is_driven and is_going and controller.simulation.dialogue is None


def _choose_on_the_dmi(controller: Controller) -> bool:
    """By the presses that a driver would make, as the on-board has no other way in."""

    def give(driver_input: DriverInput) -> WindowId | None:
        controller.apply(driver_input)
        controller.advance(1)
        return controller.display.window.id if controller.display.window else None

    display = controller.display
    names = {code: name for name, code in controller.simulation.train.vehicle.configuration.languages}
    if (
        LANGUAGE.code not in names  # its table was read after this run had begun
        or not display.lit
        or display.acknowledgement
        or (display.window and not display.window.enabled(Button.SETTINGS))
    ):
        return False
    if give(Press(Button.SETTINGS)) is not WindowId.SETTINGS:
        return False
    if (window := controller.display.window) and window.enabled(Button.LANGUAGE):
        give(Press(Button.LANGUAGE))
        give(Enter(((Field.LANGUAGE, names[LANGUAGE.code]),)))
    give(Press(Button.CLOSE))
    return controller.display.settings.language == LANGUAGE.code
