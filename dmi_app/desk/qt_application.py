"""Starts Qt."""

import os
import sys

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from dmi_app.desk.widgets.theme import apply_theme


def has_display() -> bool:
    """Without one Qt would abort the process. Whoever names a platform is trusted to know it."""
    if sys.platform in ("win32", "darwin"):
        return True
    named = os.environ.get("QT_QPA_PLATFORM", "")
    needs_server = not named or named.startswith(("xcb", "wayland"))
    return not needs_server or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


def application(*qt_arguments: str) -> QApplication:
    running = QApplication.instance()
    started = running if isinstance(running, QApplication) else _start(qt_arguments)
    started.setApplicationName("etcs-dmi")
    started.setDesktopFileName("etcs-dmi")
    apply_theme(started)
    return started


def application_without_screen() -> QApplication:
    """Only on Linux does the offscreen platform find the system's fonts."""
    return application(*(("-platform", "offscreen") if sys.platform == "linux" else ()))


def _start(qt_arguments: tuple[str, ...]) -> QApplication:
    """Where Qt cannot reach the display it aborts, and only its message handler comes before that."""
    warnings: list[str] = []

    def hear(kind: QtMsgType, _context: QMessageLogContext, text: str) -> None:
        warnings.append(" ".join(text.split()))
        if kind == QtMsgType.QtFatalMsg:
            print(f"etcs-dmi: the display cannot be opened: {warnings[0]}", file=sys.stderr, flush=True)
            os._exit(2)

    qInstallMessageHandler(hear)
    try:
        return QApplication(["etcs-dmi", *qt_arguments])
    finally:
        qInstallMessageHandler(None)
