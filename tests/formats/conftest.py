import shutil
from pathlib import Path

import pytest

from dmi_app.cli.main import main


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """The working folder, with a copy of each kept sample."""
    folder = shutil.copytree(Path(__file__).with_name("v1"), tmp_path / "Übungen à Besançon")
    for later in ("v1-scenery", "v1-window", "v2"):
        shutil.copytree(Path(__file__).with_name(later), folder, dirs_exist_ok=True)
    monkeypatch.chdir(folder)
    monkeypatch.setenv("ETCS_DMI_HOME", str(folder))
    return folder


@pytest.fixture
def command(folder, capsys):
    """Takes the words after `etcs-dmi`, and gives the status, the output and the error output."""
    return lambda words: (main(words.split()), *capsys.readouterr())


@pytest.fixture
def edit(folder):
    def replace_once(name, old, new):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")

    return replace_once
