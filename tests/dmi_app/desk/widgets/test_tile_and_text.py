from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel, QWidget

from dmi_app.desk.widgets.card import Text
from dmi_app.desk.widgets.tile import Tile


def test_the_second_half_of_a_double_click_does_not_press_the_tile_that_has_come_to_light(qtbot):
    window, clicks = QWidget(), []
    qtbot.addWidget(window)
    for name in ("Automatic", "Read back"):
        tile = Tile(name)
        tile.setParent(window)
        tile.setGeometry(0, 0, 100, 100)
        tile.clicked.connect(lambda _, name=name: clicks.append(name))
    tile.clicked.connect(tile.hide)
    window.resize(100, 100)
    window.show()
    qtbot.waitExposed(window)
    QTest.mouseDClick(window.windowHandle(), Qt.MouseButton.LeftButton)
    assert clicks == ["Read back"]
    QTest.mouseDClick(window.windowHandle(), Qt.MouseButton.LeftButton)
    assert clicks == ["Read back", "Automatic", "Automatic"]


def test_no_line_ends_inside_a_speed_or_a_place(qtbot):
    text = Text(1, text="Keep to 50 km/h from km 1.600")
    qtbot.addWidget(text)
    assert text.text() == "Keep to 50 km/h from km 1.600"
    assert QLabel.text(text).split(" ") == ["Keep", "to", "50\xa0km/\u2060h", "from", "km\xa01.600"]
