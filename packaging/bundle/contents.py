"""What goes into the bundle beyond what PyInstaller finds by following imports, and what stays out."""

import re
from importlib import metadata
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
_PACKAGES = ("dmi_app", "obu_core")

# Optional imports of our libraries, which the program never reaches. Readline is under the GPL.
EXCLUDED_MODULES = [
    "readline",
    "tkinter",
    "PIL",
    "pip",
    "setuptools",
    "pytest",
    "hypothesis",
    "mypy",
    "PySide6.QtDBus",
]
# Plug-ins that Qt's hooks bring unasked. The virtual keyboard is not under the LGPL.
_UNUSED_QT = re.compile(r"virtualkeyboard|qgtk3|qpdf|qt6?pdf|Qt[/\\]translations", re.IGNORECASE)
_SDL_ITSELF = re.compile(r"sdl2dll/dll/(lib)?SDL2[-.]")  # without its libraries for pictures, sound and fonts


def own_modules() -> list[str]:
    """All of them, because subcommands are imported by name."""
    files = (path.relative_to(ROOT) for package in _PACKAGES for path in (ROOT / package).rglob("*.py"))
    names = (".".join(path.with_suffix("").parts).removesuffix(".__init__") for path in files)
    return sorted(name for name in names if not name.endswith(".__main__"))


def own_data() -> list[tuple[str, str]]:
    """Pairs of a file or folder and the folder that takes it, laid out as in the wheel."""
    beside_code = [
        (str(path), str(path.parent.relative_to(ROOT)))
        for package in _PACKAGES
        for path in sorted((ROOT / package).rglob("*"))
        if path.is_file() and path.suffix not in (".py", ".pyc")
    ]
    return [*((str(ROOT / name), f"dmi_app/{name}") for name in ("resources", "docs")), *beside_code]


def sdl_library() -> list[tuple[str, str]]:
    """In the same form. PySDL2 loads it by its path, which no import leads to."""
    files = metadata.files("pysdl2-dll") or ()
    return [(str(file.locate()), str(file.parent)) for file in files if _SDL_ITSELF.match(file.as_posix())]


def without_unused_qt(entries: list[tuple[str, str, str]]) -> list[tuple[str, str, str]]:
    return [entry for entry in entries if not _UNUSED_QT.search(entry[0])]
