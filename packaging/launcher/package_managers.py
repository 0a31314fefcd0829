"""Installs Linux packages where that needs no password, and otherwise says how."""

import os
import shlex
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from launcher.messages import run_aside, say
from launcher.turns import one_at_a_time


class Need(NamedTuple):
    """Something of the system, and the packages that bring it (separated by spaces)."""

    name: str
    apt: str
    pacman: str
    dnf: str
    zypper: str


class PackageManager(NamedTuple):
    column: str  # of Need
    install: str
    refresh: str = ""

    def commands(self, needs: Iterable[Need]) -> list[list[str]]:
        packages = dict.fromkeys(name for need in needs for name in getattr(need, self.column).split())
        install = [*self.install.split(), *packages]
        return [self.refresh.split(), install] if self.refresh else [install]


PACKAGE_MANAGERS = {
    "apt-get": PackageManager("apt", "apt-get install -y -qq --no-install-recommends", "apt-get update -qq"),
    "dnf": PackageManager("dnf", "dnf install -y"),
    "pacman": PackageManager("pacman", "pacman -S --needed --noconfirm"),
    "zypper": PackageManager("zypper", "zypper --non-interactive install"),
}


def try_to_install(needs: list[Need]) -> None:
    """The caller looks again afterwards: a failure here is not the last word."""
    manager, prefix = _package_manager(), _as_root()
    if manager is None or prefix is None:
        return
    say(f"installing system packages for {_names(needs)}")
    with one_at_a_time(Path(__file__)):  # a package manager refuses to run twice at once
        for command in manager.commands(needs):
            run_aside([*prefix, "env", "DEBIAN_FRONTEND=noninteractive", *command])


def advice(needs: list[Need]) -> str:
    lacking = f"this system lacks {_names(needs)}."
    manager = _package_manager()
    if manager is None:
        return f"{lacking} Install what is missing with the system's package manager."
    prefix = [] if _is_root() else ["sudo"]
    line = " && ".join(shlex.join([*prefix, *command]) for command in manager.commands(needs))
    return f"{lacking} Run:\n\n    {line}\n"


def _names(needs: list[Need]) -> str:
    return ", ".join(need.name for need in needs)


def _package_manager() -> PackageManager | None:
    return next((manager for program, manager in PACKAGE_MANAGERS.items() if shutil.which(program)), None)


def _is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _as_root() -> list[str] | None:
    """What to put before a command so that it runs as root, if that is allowed without a password."""
    if _is_root():
        return []
    if shutil.which("sudo") and subprocess.run(["sudo", "-n", "true"], capture_output=True).returncode == 0:
        return ["sudo", "-n"]
    return None
