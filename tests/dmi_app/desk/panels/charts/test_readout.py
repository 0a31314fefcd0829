from itertools import combinations

import pytest
from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtWidgets import QApplication

from dmi_app.desk.panels.charts.plot import LIMITS
from dmi_app.desk.panels.charts.readout import Value
from dmi_app.desk.shell.docking.layouts import LAYOUTS
from dmi_app.desk.widgets.text_size import set_text_percent

LONGEST = (
    ["10:59:59.9", "km -1234.567", "400 km/h", "P 400", "SBI 415", "SN LNTC", "-1234/+1234 m", "brake"],
    ["km -1234.567", "400 km/h", *(f"{name} 415" for name in LIMITS)],
)


@pytest.mark.parametrize("percent", [100, 150])
def test_every_value_is_whole_in_every_layout_of_a_small_screen(user, request, percent):
    request.addfinalizer(lambda: set_text_percent(100))
    user.open("5180500.3")
    set_text_percent(percent)
    for layout in LAYOUTS:
        user.window.docks.choose(layout)
        chart = user.panel("speed")
        readout = chart.readout
        for texts in LONGEST:
            readout.show_values([Value(text) for text in texts])
            for _ in range(3):  # the new height passes up through the layouts
                QApplication.processEvents()
            buttons = [
                QRect(it.mapTo(readout, QPoint()), it.size()) for it in (chart.follow, chart.whole_run)
            ]
            places = readout.places()
            assert len(places) == len(texts)
            assert all(readout.visibleRegion().boundingRect().contains(it) for it in places + buttons)
            assert not any(one.intersects(other) for one, other in combinations(places + buttons, 2))
            assert chart.plot.widget.y() >= readout.height()
        assert user.window.size() == QSize(1366, 768)
