import importlib.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from launcher import commands, environment, package_managers, qt_needs
from launcher.environment import Environment
from launcher.messages import LaunchError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="stands in for Linux programs")


def script(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)


class Installers:
    """Stands in for venv and pip."""

    def __init__(self, root):
        self.root, self.calls, self.pip_status = root, [], 0

    def __call__(self, command):
        if command[2] == "venv":
            shutil.rmtree(self.root / ".venv", ignore_errors=True)
            script(self.root / ".venv/bin/python", "exit 0")
            self.calls.append("venv")
            return 0
        if command[2] == "compileall":
            return subprocess.call([sys.executable, "-E", "-B", *command[1:]])
        self.calls.append(command[-1].replace(str(self.root), "pip "))
        if self.pip_status is None:
            raise KeyboardInterrupt
        return self.pip_status


@pytest.fixture
def installers(tmp_path, monkeypatch):
    (tmp_path / "pyproject.toml").write_text("first")
    monkeypatch.setattr(environment, "run_python_aside", stand_in := Installers(tmp_path))
    return stand_in


def test_the_project_is_installed_again_only_for_a_new_extra_or_a_changed_pyproject(tmp_path, installers):
    for extras in ((), (), ("test",), (), ("test",)):
        Environment(tmp_path).prepare(*extras)
    assert installers.calls == ["venv", "pip ", "pip [test]"]
    (tmp_path / "pyproject.toml").write_text("second")
    Environment(tmp_path).prepare()
    assert installers.calls[3:] == ["pip [test]"]


def test_the_install_compiles_the_source_even_where_python_keeps_no_bytecode(tmp_path, installers):
    for package in ("obu_core", "dmi_app"):
        (tmp_path / package).mkdir()
        (tmp_path / package / "part.py").touch()
    Environment(tmp_path).prepare()
    assert len(list(tmp_path.glob("*/__pycache__/part.*.pyc"))) == 2


def test_an_interrupted_install_starts_afresh(tmp_path, installers):
    installers.pip_status = None
    with pytest.raises(KeyboardInterrupt):
        Environment(tmp_path).prepare()
    installers.pip_status = 0
    Environment(tmp_path).prepare()
    assert installers.calls == ["venv", "pip ", "venv", "pip "]


def test_failing_to_add_the_test_tools_leaves_the_application_usable(tmp_path, installers):
    Environment(tmp_path).prepare()
    installers.pip_status = 1
    with pytest.raises(LaunchError, match="network"):
        Environment(tmp_path).prepare("test")
    Environment(tmp_path).prepare()
    assert installers.calls == ["venv", "pip ", "pip [test]"]


def test_the_users_own_environment_is_kept(tmp_path, installers):
    script(tmp_path / ".venv/bin/python", "exit 0")
    Environment(tmp_path).prepare()
    assert installers.calls == ["pip "]


@pytest.fixture
def programs(tmp_path, monkeypatch):
    """The only folder on the PATH of a user who is not root."""
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    return tmp_path / "bin"


def test_a_python_without_ensurepip_gets_the_line_to_run(tmp_path, installers, programs, monkeypatch):
    script(programs / "apt-get", "exit 1")
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    with pytest.raises(LaunchError, match=rf"sudo apt-get install .* python3.{sys.version_info.minor}-venv"):
        Environment(tmp_path).prepare()


@pytest.mark.parametrize(
    ("manager", "line"),
    [
        (
            "apt-get",
            "sudo apt-get install -y -qq --no-install-recommends libxcb-icccm4 fontconfig fonts-liberation",
        ),
        ("dnf", "sudo dnf install -y 'libxcb-icccm.so.4()(64bit)' fontconfig liberation-sans-fonts"),
        ("pacman", "sudo pacman -S --needed --noconfirm xcb-util-wm fontconfig ttf-liberation"),
        (
            "zypper",
            "sudo zypper --non-interactive install 'libxcb-icccm.so.4()(64bit)' fontconfig liberation-fonts",
        ),
    ],
)
def test_a_missing_library_stops_only_what_needs_it_and_gives_the_line(
    programs, monkeypatch, capsys, manager, line
):
    script(programs / manager, "exit 1")
    monkeypatch.setattr(qt_needs, "_loads", lambda library: library != "libxcb-icccm.so.4")
    qt_needs.provide(qt_needs.FOR_PAINTING)
    assert line in capsys.readouterr().err
    with pytest.raises(LaunchError) as refusal:
        qt_needs.provide(qt_needs.FOR_X11)
    assert line in str(refusal.value)


def test_root_gets_what_is_missing_installed(programs, monkeypatch, capsys):
    ran = []

    def install(command):
        ran.append(" ".join(command))
        script(programs / "fc-list", "echo 'Liberation Sans'")

    script(programs / "apt-get", "exit 1")
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.setattr(qt_needs, "_loads", lambda library: True)
    monkeypatch.setattr(package_managers, "run_aside", install)
    qt_needs.provide([qt_needs.FONT])
    assert "apt-get update" in ran[0] and ran[1].endswith("fonts-liberation")
    assert "Run:" not in capsys.readouterr().err


def test_without_a_display_the_scenarios_run_and_a_picture_is_saved(tmp_path, installers, monkeypatch, capfd):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(qt_needs, "_lacking", list)
    Environment(tmp_path).prepare()
    script(tmp_path / ".venv/bin/etcs-dmi", 'echo "$@"')
    assert commands.main(str(tmp_path), []) == 0
    out, err = capfd.readouterr()
    assert out.splitlines() == [
        "run",
        "screenshot 5180500.1 --level L2 --mode FS --step 2 -o etcs-dmi-window.png",
    ]
    assert "there is no display" in err


def test_every_check_runs_and_one_failure_fails_the_command(tmp_path, installers, capfd):
    Environment(tmp_path).prepare("test")
    for name, status in (("ruff", 0), ("mypy", 1), ("lint-imports", 0)):
        script(tmp_path / ".venv/bin" / name, f'echo {name} "$@"; exit {status}')
    assert commands.main(str(tmp_path), ["check"]) == 1
    out, err = capfd.readouterr()
    assert out.splitlines() == ["ruff check", "ruff format --check", "mypy", "lint-imports"]
    assert "failed: mypy" in err


def test_an_old_python_hands_over_to_a_newer_one_or_says_what_is_needed(programs, monkeypatch, capfd):
    import launch

    monkeypatch.setattr(sys, "argv", ["launch.py", "list"])
    assert launch.hand_over_to_newer_python() == 2
    assert "needs Python 3.11 or newer" in capfd.readouterr().err
    script(programs / "python3.12", 'echo "$@"')
    assert launch.hand_over_to_newer_python() == 0
    assert capfd.readouterr().out == f"{Path(launch.__file__).resolve()} list\n"
