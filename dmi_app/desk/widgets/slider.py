"""A slider whose handle comes to the pointer, as a lever or a timeline should."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QSlider, QStyle

from dmi_app.desk.widgets.language import keep_translated
from dmi_app.qt_overrides import guard_overrides


@guard_overrides
class DirectSlider(QSlider):
    def __init__(self, name: str) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        keep_translated(self.setAccessibleName, name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def x_of(self, value: int) -> int:
        handle = self._handle_width()
        along = QStyle.sliderPositionFromValue(self.minimum(), self.maximum(), value, self.width() - handle)
        return along + handle // 2

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setSliderDown(True)
            self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            handle = self._handle_width()
            along, span = round(event.position().x()) - handle // 2, self.width() - handle
            self.setValue(QStyle.sliderValueFromPosition(self.minimum(), self.maximum(), along, span))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)

    def _handle_width(self) -> int:
        return self.style().pixelMetric(QStyle.PixelMetric.PM_SliderLength, None, self)
