"""The virtual environment `.venv`, with the project installed in it."""

import hashlib
import importlib.util
import json
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from launcher import package_managers
from launcher.messages import LaunchError, run_python_aside, say
from launcher.turns import one_at_a_time

_PACKAGES = ("obu_core", "dmi_app")
_VENV_PACKAGE = f"python3.{sys.version_info.minor}-venv"
_ENSUREPIP = package_managers.Need(
    "Python's ensurepip module", _VENV_PACKAGE, "python", "python3-pip", "python3-pip"
)


class Installed(NamedTuple):
    """The record of an installation. While one is under way the record's file is empty."""

    root: str
    pyproject_digest: str
    extras: list[str]


class Environment:
    def __init__(self, root: Path) -> None:
        self.root = root
        self._folder = root / ".venv"
        self._record = self._folder / "etcs-dmi-installed.json"

    def program(self, name: str) -> Path:
        if sys.platform == "win32":
            return self._folder / "Scripts" / f"{name}.exe"
        return self._folder / "bin" / name

    def prepare(self, *extras: str) -> None:
        """Installs the project with these optional dependencies, unless that has been done."""
        pyproject = self.root / "pyproject.toml"
        digest = hashlib.sha256(pyproject.read_bytes()).hexdigest()
        with one_at_a_time(pyproject):  # or another launcher's work would pass for an interrupted install
            installed = self._installed()
            if installed is None:
                if self._record.exists() or not self._has_pip():  # else it is the user's own: keep it
                    self._create()
                installed = Installed(str(self.root), "", [])
            if installed.pyproject_digest != digest or not set(extras) <= set(installed.extras):
                self._install(
                    installed, Installed(installed.root, digest, sorted({*installed.extras, *extras}))
                )

    def _installed(self) -> Installed | None:
        """None if the environment is absent, unfinished, moved, or has lost its Python."""
        try:
            installed = Installed(**json.loads(self._record.read_bytes()))
        except (OSError, ValueError, TypeError):
            return None
        return installed if installed.root == str(self.root) and self.program("python").exists() else None

    def _has_pip(self) -> bool:
        probe = "import pip, sys; sys.exit(sys.version_info < (3, 11))"
        try:
            return subprocess.run([self.program("python"), "-c", probe], capture_output=True).returncode == 0
        except OSError:
            return False

    def _create(self) -> None:
        _provide_ensurepip()
        say(f"making the environment {self._folder}")
        if run_python_aside([sys.executable, "-m", "venv", "--clear", self._folder]) != 0:
            raise LaunchError(f"cannot make {self._folder}; is the folder read-only, or the disk full?")

    def _install(self, before: Installed, wanted: Installed) -> None:
        say("installing etcs-dmi and its libraries; the first time this takes a minute or two")
        project = f"{self.root}[{','.join(wanted.extras)}]" if wanted.extras else str(self.root)
        self._record.write_text("")
        pip = [str(self.program("python")), "-m", "pip", "--disable-pip-version-check"]
        status = run_python_aside([*pip, "install", "--quiet", "--editable", project])
        if status >= 0:  # pip undoes what it began, unless a signal ends it
            self._record.write_text(json.dumps((before if status else wanted)._asdict()))
        if status != 0:
            raise LaunchError(
                "pip could not install the libraries; its reason is above. "
                "Check the network connection and the free disk space, then run this again."
            )
        # pip compiles only the libraries. Where Python may keep no bytecode, each start would do the rest.
        sources = [str(self.root / package) for package in _PACKAGES]
        run_python_aside([self.program("python"), "-m", "compileall", "-qq", *sources])


def _provide_ensurepip() -> None:
    """Debian and Ubuntu ship it apart from Python."""
    if importlib.util.find_spec("ensurepip"):
        return
    package_managers.try_to_install([_ENSUREPIP])
    importlib.invalidate_caches()
    if not importlib.util.find_spec("ensurepip"):
        raise LaunchError(package_managers.advice([_ENSUREPIP]))
