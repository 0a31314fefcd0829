"""Holds the parts of the station. It places them itself, so that no change in one lays out the window."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QRect, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPalette, QResizeEvent
from PySide6.QtWidgets import QApplication, QWidget

from dmi_app.cab.widget import CabWidget
from dmi_app.desk.station.arrangement import Part, arrange
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.card import Card, scaled
from dmi_app.desk.widgets.notice import Notice
from dmi_app.qt_overrides import guard_overrides
from dmi_app.view.widget import ViewWidget

_SMALLEST = QSize(660, 440)
_PLAIN_SIDE = QSize(380, 420)  # of a side whose text has the application's size
_LARGEST_TEXT = 1.4
_LINES_ACROSS_CONTROLS = 20  # their least width, in heights of a line
_LAYOUT_EVENTS = (QEvent.Type.Resize, QEvent.Type.LayoutRequest, QEvent.Type.FontChange)


def _font_for(part: Part, side: QSize) -> QFont:
    """It grows with the room. The task can scroll, but the controls must keep their words."""
    font = QApplication.font()
    room = min(side.width() / _PLAIN_SIDE.width(), side.height() / _PLAIN_SIDE.height())
    factor = max(1, min(_LARGEST_TEXT, round(room, 1)))
    if part is not Part.TASK:
        factor = min(factor, side.width() / _LINES_ACROSS_CONTROLS / QFontMetrics(font).height())
    return scaled(font, max(0.4, factor))


@guard_overrides
class Stand(QWidget):
    """Has any of the parts, under bars that come and go."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: dict[Part, QWidget] = {}
        self._bars: list[QWidget] = []
        self._is_reading = False
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.Window, QColor(theme.BASE))
        self.setPalette(palette)
        self.setAutoFillBackground(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)  # a click anywhere gives the keys back to the cab

    def put(self, part: Part, widget: QWidget) -> None:
        if isinstance(before := widget.parent(), Stand) and before is not self:
            del before.parts[part]
            before.focus_cab()
            before.place()
        self.parts[part] = widget
        widget.setParent(self)
        self.place()
        widget.show()
        if part is Part.VIEW:
            widget.lower()  # under the papers and the phone

    def take_away(self, part: Part) -> None:
        if widget := self.parts.pop(part, None):
            widget.hide()
            self.place()

    def add_bar(self, bar: QWidget) -> None:
        """It goes on top, and is hidden until it shows itself."""
        self._bars.insert(0, bar)
        bar.setParent(self)
        bar.hide()

    def set_reading(self, is_reading: bool) -> None:
        if is_reading != self._is_reading:
            self._is_reading = is_reading
            self.place()

    def focus_cab(self) -> None:
        """Without the DMI it takes the keys itself, to hand them on."""
        self.setFocusProxy(self.parts.get(Part.DMI))  # type: ignore[arg-type]
        self.setFocus()

    def place(self) -> None:
        top, width = 0, self.width()
        for bar in self._bars:
            if not bar.isHidden():
                wanted = bar.heightForWidth(width) if bar.hasHeightForWidth() else bar.sizeHint().height()
                bar.setGeometry(0, top, width, min(wanted, self.height() // 5))
                top += bar.height()
        mount = self.parts.get(Part.DMI)
        captions = mount.captions if isinstance(mount, Mount) else 0
        places = arrange(self.size(), top, self.parts, captions, self._is_reading)
        for part, widget in self.parts.items():
            place = places[part]
            if isinstance(widget, Card):
                widget.set_text_font(_font_for(part, places[Part.CONTROLS].size()))
            if part is Part.PAPERS:
                place.setTop(max(place.top(), place.bottom() + 1 - widget.heightForWidth(place.width())))
            widget.setGeometry(place)
        if Part.CONTROLS in self.parts:
            self.parts[Part.CONTROLS].setVisible(Part.PHONE not in self.parts)

    def event(self, event: QEvent) -> bool:
        if event.type() in _LAYOUT_EVENTS:
            self.place()
        return super().event(event)


@guard_overrides
class Mount(QWidget):
    """The DMI, with room over it for what is not part of its picture."""

    resized = Signal()

    def __init__(self, cab: CabWidget) -> None:
        super().__init__()
        self.cab = cab
        self.captions = 0  # their height, while a second DMI is beside it
        self._place_in: Callable[[QRect], QRect] = QRect
        cab.setParent(self)
        cab.setMinimumSize(1, 1)
        self.setFocusProxy(cab)

    def share(self, captions: int = 0, place_in: Callable[[QRect], QRect] = QRect) -> None:
        """`place_in` is given the room, and returns what is left of it for the cab. Without: all of it."""
        self.captions, self._place_in = captions, place_in
        if isinstance(stand := self.parent(), Stand):
            stand.place()
        self._place()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place()

    def _place(self) -> None:
        self.cab.setGeometry(self._place_in(self.rect()))
        self.resized.emit()


class Station(Stand):
    def __init__(self, cab: CabWidget) -> None:
        super().__init__()
        self.cab, self.view, self.notice = cab, ViewWidget(), Notice()
        self.mount, self.task_side, self.control_side = Mount(cab), Card(), Card()
        self.view.setMinimumSize(1, 1)
        self.setMinimumSize(_SMALLEST)
        self.add_bar(self.notice)
        self.parts = {
            Part.VIEW: self.view,
            Part.TASK: self.task_side,
            Part.DMI: self.mount,
            Part.CONTROLS: self.control_side,
        }
        for widget in self.parts.values():
            widget.setParent(self)
        self.focus_cab()
