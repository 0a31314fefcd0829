"""Gathers the licences of everything that the bundle holds, from what is installed."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement

FILE_NAME = "THIRD-PARTY-NOTICES.txt"

_INTRODUCTION = """\
Third-party software in etcs-dmi

Qt and Qt for Python (PySide6, Shiboken6) are used under the GNU Lesser General Public License, version 3
(https://www.gnu.org/licenses/lgpl-3.0.txt). They are unmodified shared libraries, which you may replace.
Their source is at https://download.qt.io/official_releases/, and the software that they contain is listed
at https://doc.qt.io/qt-6/licenses-used-in-qt.html. It includes ICU (Unicode licence) and FFmpeg (GNU Lesser
General Public License, version 2.1 or later; source at https://ffmpeg.org/download.html).

The program is started by PyInstaller's bootloader, whose licence lets it be shipped with any program.
"""
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_COMMON_LICENCES = Path("/usr/share/common-licenses")
_RULE = "=" * 100


def third_party_notices(libraries: Iterable[Path]) -> str:
    """`libraries` are the shared libraries that were copied into the bundle."""
    sections = {
        f"Python {platform.python_version()}": _python_licence(),
        **{f"{found.name} {found.version}": _licence(found) for found in _dependencies("etcs-dmi")},
        **_system_licences(libraries),
    }
    sections |= _common_licences("".join(sections.values()))
    return _INTRODUCTION + "".join(
        f"\n{_RULE}\n{title}\n{_RULE}\n{text}\n" for title, text in sections.items()
    )


def _dependencies(project: str) -> list[metadata.Distribution]:
    found: dict[str, metadata.Distribution] = {}
    waiting = [metadata.distribution(project)]
    while waiting:
        for requirement in map(Requirement, waiting.pop().requires or ()):
            if requirement.marker is None or requirement.marker.evaluate({"extra": ""}):
                distribution = metadata.distribution(requirement.name)
                if found.setdefault(distribution.name.lower(), distribution) is distribution:
                    waiting.append(distribution)
    return [found[name] for name in sorted(found)]


def _licence(distribution: metadata.Distribution) -> str:
    stated = distribution.metadata.get_all("License-Expression") or distribution.metadata.get_all("License")
    files = [
        Path(str(file.locate()))
        for file in distribution.files or ()
        if file.parts[0].endswith(".dist-info") and _LICENCE_FILE.search("/".join(file.parts[1:]))
    ]
    return "\n\n".join([*(stated or ()), *map(_read, files)])


def _python_licence() -> str:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    files = [place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").is_file()]
    return _read(files[0]) if files else "https://docs.python.org/3/license.html"


def _system_licences(libraries: Iterable[Path]) -> dict[str, str]:
    """Debian's family says where each library's licence is. Elsewhere the libraries are only named."""
    sections, unknown = {}, []
    for library in sorted(libraries):
        if library.is_relative_to(sys.prefix) or library.name.lower().startswith(("libpython", "python")):
            continue
        package = _debian_package(library)
        if package and (notice := Path("/usr/share/doc", package, "copyright")).is_file():
            sections[package] = _read(notice)
        else:
            unknown.append(library.name)
    if unknown:
        sections["Libraries of the system that built this bundle, under their own licences"] = "\n".join(
            unknown
        )
    return sections


def _debian_package(library: Path) -> str:
    if not shutil.which("dpkg-query"):
        return ""
    search = ["dpkg-query", "--search", f"*/{library.parent.name}/{library.name}"]
    return subprocess.run(search, capture_output=True, text=True).stdout.partition(":")[0]


def _common_licences(referring_text: str) -> dict[str, str]:
    """Debian's notices only point to these texts, and Qt's packages come without theirs."""
    named = {"GPL-3", "LGPL-2.1", "LGPL-3", *re.findall(r"common-licenses/([\w.-]*\w)", referring_text)}
    return {
        name: _read(_COMMON_LICENCES / name) for name in sorted(named) if (_COMMON_LICENCES / name).is_file()
    }


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
