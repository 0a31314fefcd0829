"""Ctrl+C ends the program without a traceback, whatever it is doing."""

import _signal as signal  # type: ignore[import-not-found]  # `signal` takes milliseconds to import
import os
import sys
from types import FrameType

_INTERRUPTED = 130


def end_quietly_on_interrupt() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:  # a background job ignores it
        signal.signal(signal.SIGINT, _on_interrupt)
        sys.unraisablehook = _on_unraisable
    if hasattr(signal, "pthread_sigmask"):  # launch.py holds it back while this Python starts
        signal.pthread_sigmask(signal.SIG_UNBLOCK, {signal.SIGINT})


def _on_interrupt(_number: int, frame: FrameType | None) -> None:
    """Unwinds, to tidy up, unless the exception would be printed or turned into another on its way."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a second one does not wait for that
    if "PySide6" in sys.modules or not _can_unwind(frame):
        os._exit(_INTERRUPTED)
    raise KeyboardInterrupt


def _can_unwind(frame: FrameType | None) -> bool:
    """Inside `main`, and not in the middle of an import."""
    while frame and not frame.f_code.co_filename.startswith("<frozen importlib"):
        if frame.f_globals.get("__name__") == "dmi_app.cli.main":
            return True
        frame = frame.f_back
    return False


def _on_unraisable(unraisable: "sys.UnraisableHookArgs") -> None:
    if unraisable.exc_type is KeyboardInterrupt:  # in a finaliser, where it would be printed and lost
        os._exit(_INTERRUPTED)
    sys.__unraisablehook__(unraisable)
