"""The source that is measured: the working tree, or a commit exported beside it."""

import os
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
_PACKAGES = ("obu_core", "dmi_app")


class TreeError(Exception):
    """A commit cannot be had, or does not run."""


class Tree(NamedTuple):
    name: str
    root: Path
    home: Path  # its user folder, so that no tree reads what another has stored
    commit: str = ""

    def python(self, *arguments):
        """Runs Python on this tree's source, whichever tree is installed."""
        environment = os.environ | {"PYTHONPATH": str(self.root), "ETCS_DMI_HOME": str(self.home)}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.run(command, cwd=self.root, env=environment, capture_output=True, encoding="utf-8")

    def failure(self, process):
        cause = process.stderr.strip().splitlines() or [f"exit status {process.returncode}"]
        return TreeError(f"{self.name} cannot run this: {cause[-1]}")

    def prepare(self):
        """Compiles it, so that no timing includes that, and makes sure that it is what Python imports."""
        self.home.mkdir()
        self.python("-m", "compileall", "-q", *_PACKAGES)
        for package in _PACKAGES:
            found = self.python("-c", f"import {package}; print({package}.__file__)").stdout.strip()
            if not Path(found).is_relative_to(self.root):
                raise TreeError(f"{self.name} has no package {package} of its own")
        return self


def working_tree(folder):
    return Tree("the working tree", ROOT, folder / "home").prepare()


def exported(name, folder, repository=ROOT):
    commit = full_hash(name, repository)
    archive, root = folder / "earlier.zip", folder.resolve() / "earlier"
    if failed := _git(repository, "archive", f"--output={archive}", commit).stderr:
        raise TreeError(f"commit {name} cannot be exported: {failed.strip()}")
    with zipfile.ZipFile(archive) as files:
        files.extractall(root)
    return Tree(commit[:7], root, folder / "earlier-home", commit).prepare()


def full_hash(name, repository=ROOT):
    if not (repository / ".git").exists():
        raise TreeError(f"{repository} is not a git checkout, so it has no commit '{name}'")
    found = _git(repository, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{name}^{{commit}}")
    if found.returncode:
        raise TreeError(found.stderr.strip() or f"the history has no commit '{name}'")
    return found.stdout.strip()


def _git(repository, *arguments):
    try:
        return subprocess.run(["git", "-C", repository, *arguments], capture_output=True, encoding="utf-8")
    except FileNotFoundError:
        raise TreeError("git is not installed, and only it can export a commit") from None
