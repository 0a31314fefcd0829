"""Works the whole window with the mouse, on a clock that moves only when a test says so."""

from PySide6.QtCore import QPoint, QSize, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QTabBar

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.assembly import Desk
from dmi_app.desk.shell.main_window import Window
from dmi_app.desk.shell.open_and_save import subject_named
from obu_core.terms import CYCLE_MS, Mode
from tests.dmi_app.cab import driver
from tests.dmi_app.cab.driver import LEFT, PLAIN, Clock
from tests.dmi_app.cab.pixels import picture


class User:
    def __init__(self, settings):
        self.clock = Clock()
        self.presses_by = driver.mouse
        self.cab = CabWidget(clock=self.clock)
        self.cab.set_muted(True)
        self.window = Window(settings, self.cab, QSize(1366, 768))
        self.window.show_first_frame()
        self.desk = Desk(self.window, {**settings, "sound": False}, self.clock)
        self.controller, self.notice = self.desk.controller, self.window.notice
        self.desk.fill_docks()
        self.window.activateWindow()
        QApplication.processEvents()

    def open(self, name, level=None, mode=None):
        self.desk.documents.show(subject_named(str(name), level, mode))
        QApplication.processEvents()

    def panel(self, name):
        self.window.docks.reveal(name)
        QApplication.processEvents()
        return self.window.docks.by_name[name].panel

    def click(self, widget):
        assert widget.isVisible()
        assert widget.isEnabled()
        on_box = QPoint(6, widget.height() // 2)
        QTest.mouseClick(widget, LEFT, PLAIN, on_box if isinstance(widget, QCheckBox) else QPoint())

    def click_item(self, view, item):
        view.scrollToItem(item)
        QTest.mouseClick(view.viewport(), LEFT, PLAIN, view.visualItemRect(item).center())

    def choose(self, box, text):
        index = box.findText(text, Qt.MatchFlag.MatchStartsWith)
        assert index >= 0
        self.click(box)
        box.view().setCurrentIndex(box.model().index(index, 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)
        assert box.currentText().startswith(text)

    def tool(self, name):
        self.click(self.desk.transport.buttons[name])

    def control(self, name):
        controls = self.desk.controls
        if name in controls.buttons:
            self.click(controls.buttons[name])
            return
        self.click(controls.more)
        (item,) = (it for it in controls.switches.actions() if it.text().startswith(name))
        QTest.mouseClick(controls.switches, LEFT, PLAIN, controls.switches.actionGeometry(item).center())
        self.window.activateWindow()
        QApplication.processEvents()

    def move_lever(self, value):
        """From -20, the full brake, to 20."""
        lever = self.desk.controls.lever
        QTest.mouseClick(lever, LEFT, PLAIN, QPoint(lever.width() // 2, round(lever.y_of(value))))

    @property
    def task(self):
        """The task side, once it has caught up."""
        page = self.desk.task_side.page
        assert page.isVisible()
        page.catch_up()
        QApplication.processEvents()
        return page

    def offer(self, name):
        self.click(self.task.buttons[name])

    def menu(self, name, text):
        (action,) = (
            it for it in self.window.menus[name].actions() if it.text().replace("&", "").startswith(text)
        )
        action.trigger()
        QApplication.processEvents()

    def tabs(self):
        bars = [bar for bar in self.window.findChildren(QTabBar) if bar.parent() is self.window]
        return {
            bar.tabText(at) for bar in bars if bar.isVisible() and bar.x() >= 0 for at in range(bar.count())
        }

    def slide(self, slider, value):
        QTest.mouseClick(slider, LEFT, PLAIN, QPoint(slider.x_of(value), slider.height() // 2))

    def drag_timeline_to(self, time_ms):
        self.slide(self.desk.transport.timeline.slider, time_ms // CYCLE_MS)

    def touch(self, *targets):
        for target in targets:
            driver.click(self.cab, target, by=self.presses_by)
            self.wait(0.2)

    def hold(self, target):
        driver.hold(self.cab, self.clock, target, by=self.presses_by)
        self.wait(0.2)

    def wait(self, seconds):
        """On the wall clock."""
        for _ in range(round(seconds * 10)):
            self.clock.now_s += 0.1
            self.cab.tick()
            self.controller.tick()

    def wait_until(self, condition, seconds=60):
        for _ in range(seconds * 10):
            if condition():
                return
            self.wait(0.1)
        raise AssertionError(f"it did not happen within {seconds} s")

    def skip_until(self, condition, simulated_s=600):
        """For long stretches in which the user only watches."""
        self.controller.advance(simulated_s * 10, condition)
        assert condition()

    def cruise(self, line):
        """Leaves the run paused in Full Supervision, with the automatic driver on."""
        self.open(line)
        self.control("Automatic driver")
        self.skip_until(lambda: self.display.mode is Mode.FS and self.display.speed_kmh > 70)
        self.tool("Play")

    @property
    def display(self):
        return self.controller.display

    def sees(self):
        """Pixels are judged at no less than the DMI's own 640x480."""
        if self.cab.height() < 480:
            self.window.resize(1600, 880)
            QApplication.processEvents()
        return picture(self.cab)
