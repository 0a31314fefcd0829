import importlib
import pkgutil
import sys

import pytest
from PySide6.QtWidgets import QVBoxLayout, QWidget

from dmi_app import cab, desk
from dmi_app.qt_overrides import guard_overrides, qt_overrides


@pytest.mark.filterwarnings("ignore:Invalid return value")
@pytest.mark.parametrize("method", ["showEvent", "paintEvent", "resizeEvent", "sizeHint", "event"])
def test_an_error_in_a_method_that_qt_calls_is_reported_and_does_not_crash(qtbot, monkeypatch, method):
    reported = []
    monkeypatch.setattr(sys, "excepthook", lambda kind, *_: reported.append(kind))
    faulty = guard_overrides(type("Faulty", (QWidget,), {method: lambda *_: 1 / 0}))
    window = QWidget()
    QVBoxLayout(window).addWidget(faulty())
    window.resize(200, 200)
    window.show()
    window.grab()
    delattr(faulty, method)
    window.close()
    qtbot.wait(10)
    assert set(reported) == {ZeroDivisionError}


def test_every_override_of_the_window_is_guarded():
    overrides = {
        f"{module.name}.{cls.__name__}.{name}": hasattr(vars(cls)[name], "__wrapped__")
        for package in (cab, desk)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        for cls in vars(importlib.import_module(module.name)).values()
        if isinstance(cls, type) and cls.__module__ == module.name
        for name in qt_overrides(cls)
    }
    assert "dmi_app.cab.widget.CabWidget.paintEvent" in overrides
    assert [name for name, is_guarded in overrides.items() if not is_guarded] == []
