import gc
import weakref

from PySide6.QtWidgets import QComboBox

from dmi_app.collector import at_rest
from dmi_app.desk.widgets.all_widgets import all_widgets


def test_the_collector_destroys_no_widget_while_they_are_listed(qapp):
    usual = gc.get_threshold()
    with at_rest():
        box = QComboBox()
        box.view()  # which has children that Python has yet to wrap
        box.itself, forgotten = box, weakref.ref(box)
        del box
        gc.set_threshold(gc.get_count()[0] + 20)
    try:
        widgets = all_widgets()
    finally:
        gc.set_threshold(*usual)
    assert forgotten() in widgets
