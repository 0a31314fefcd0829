"""What launch.py does with its arguments."""

import os
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

from launcher import qt_needs
from launcher.environment import Environment
from launcher.messages import LaunchError, say

PICTURE = "etcs-dmi-window.png"
_SCREENSHOT = ("screenshot", "5180500.1", "--level", "L2", "--mode", "FS", "--step", "2", "-o", PICTURE)
_PAINTING_WORDS = ("screenshot", "--plot", "--html")
_CHECKS = (("ruff", "check"), ("ruff", "format", "--check"), ("mypy",), ("lint-imports",))


def main(root: str, arguments: list[str]) -> int:
    environment = Environment(Path(root))
    try:
        if arguments and arguments[0] in _OWN_COMMANDS:
            return _OWN_COMMANDS[arguments[0]](environment, arguments[1:])
        if not arguments and not qt_needs.has_display():
            return _tour_without_display(environment)
        return _application(environment, arguments)
    except (LaunchError, OSError) as error:
        say(str(error))
        return 2
    except KeyboardInterrupt:
        return 130


def _application(environment: Environment, arguments: list[str]) -> int:
    if not arguments or arguments[0] in ("open", "--quit-after-first-frame"):
        qt_needs.provide(qt_needs.essential_for_window())
    elif any(word.startswith(_PAINTING_WORDS) for word in arguments):
        qt_needs.provide(essential=[])
    environment.prepare()
    if sys.platform != "win32":  # until etcs-dmi is ready for it, Ctrl+C would bring Python's traceback
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    return _hand_over([str(environment.program("etcs-dmi")), *arguments])


def _tour_without_display(environment: Environment) -> int:
    say(f"there is no display, so this runs the bundled scenarios without one and saves {PICTURE}")
    environment.prepare()
    application = environment.program("etcs-dmi")
    run_status = subprocess.call([application, "run"])
    qt_needs.provide(qt_needs.FOR_PAINTING)
    picture_status = subprocess.call([application, *_SCREENSHOT])
    if picture_status == 0:
        say(f"a picture of the window is in {Path(PICTURE).resolve()}")
    return run_status or picture_status


def _test(environment: Environment, arguments: list[str]) -> int:
    qt_needs.provide(qt_needs.FOR_PAINTING)
    environment.prepare("test")
    os.chdir(environment.root)
    return _hand_over([str(environment.program("pytest")), "-n", "logical", "--dist=worksteal", *arguments])


def _check(environment: Environment, arguments: list[str]) -> int:
    if arguments:
        raise LaunchError("check takes no arguments")
    environment.prepare("test")
    failed = []
    for program, *options in _CHECKS:
        title = " ".join([program, *options])
        say(title)
        if subprocess.call([environment.program(program), *options], cwd=environment.root) != 0:
            failed.append(title)
    say(f"failed: {', '.join(failed)}" if failed else "all checks passed")
    return 1 if failed else 0


def _benchmark(environment: Environment, arguments: list[str]) -> int:
    qt_needs.provide(qt_needs.essential_for_window())
    environment.prepare("test")
    os.chdir(environment.root)
    return _hand_over([str(environment.program("python")), "-m", "tests.benchmarks", *arguments])


def _bundle(environment: Environment, arguments: list[str]) -> int:
    qt_needs.provide(qt_needs.FOR_PAINTING + qt_needs.FOR_X11)  # the bundle takes copies of them
    environment.prepare("bundle")
    os.environ["PYTHONPATH"] = str(environment.root / "packaging")
    return _hand_over([str(environment.program("python")), "-m", "bundle.build", *arguments])


def _hand_over(command: list[str]) -> int:
    """Becomes the command, so that signals reach it. Windows cannot, and waits for it instead."""
    if sys.platform != "win32":
        os.execv(command[0], command)
    return subprocess.call(command)


_OWN_COMMANDS: dict[str, Callable[[Environment, list[str]], int]] = {
    "test": _test,
    "check": _check,
    "benchmark": _benchmark,
    "bundle": _bundle,
}
