"""Builds the desktop bundle for the system that runs this, and packs it into one archive."""

import argparse
import platform
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from bundle import notices
from bundle.contents import ROOT
from dmi_app.product import VERSION

_HERE = Path(__file__).resolve().parent
_ICON = ROOT / "resources" / "icon.svg"
_ICON_SIZE = QSize(512, 512)
_SYSTEM_NAMES = {"win32": "windows", "darwin": "macos"}


def main() -> int:
    parser = argparse.ArgumentParser(prog="launch.py bundle", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist", help="default: dist")
    output = parser.parse_args().folder.resolve()
    with tempfile.TemporaryDirectory() as work:
        _draw_icon(Path(work, "etcs-dmi.png"))
        options = ["--noconfirm", "--log-level", "WARN", "--distpath", str(output), "--workpath", work]
        if status := subprocess.call(
            [sys.executable, "-m", "PyInstaller", *options, _HERE / "etcs-dmi.spec"]
        ):
            return status
        shutil.copy(Path(work, notices.FILE_NAME), output / "etcs-dmi")
    if sys.platform == "linux":
        shutil.copy(_ICON, output / "etcs-dmi" / "etcs-dmi.svg")
        for name in ("etcs-dmi.desktop", "add-to-menu.sh"):
            shutil.copy(_HERE / name, output / "etcs-dmi")
    print(_pack(output))
    return 0


def _draw_icon(target: Path) -> None:
    """PyInstaller turns this picture into the icon formats of Windows and macOS."""
    reader = QImageReader(str(_ICON))
    reader.setScaledSize(_ICON_SIZE)
    if not reader.read().save(str(target)):
        sys.exit(f"cannot draw {_ICON}: {reader.errorString()}")


def _pack(output: Path) -> str:
    system = _SYSTEM_NAMES.get(sys.platform, sys.platform)
    name = f"etcs-dmi-{VERSION}-{system}-{platform.machine().lower()}"
    kind = "zip" if system == "windows" else "gztar"  # tar keeps links and permissions
    folder = "etcs-dmi.app" if system == "macos" else "etcs-dmi"
    return shutil.make_archive(str(output / name), kind, output, folder)


if __name__ == "__main__":
    sys.exit(main())
