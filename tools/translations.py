"""Brings the .ts files up to date with the cab's labels, and compiles them to .qm.

Run it after changing a file of WORDS or a translation: python tools/translations.py
"""

import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
WORDS = (ROOT / "dmi_app/cab/painting/labels.py", ROOT / "dmi_app/cab/screen_reader/words.py")
LANGUAGES = ("de", "fr")


def qt_tool(name: str, *arguments: str | Path) -> None:
    subprocess.run([Path(sysconfig.get_path("scripts")) / f"pyside6-{name}", *arguments], check=True)


def update(folder: Path) -> None:
    sources = [folder / f"cab_{language}.ts" for language in LANGUAGES]
    options = ("-silent", "-no-obsolete", "-locations", "none", "-tr-function-alias", "QT_TR_NOOP+=_")
    qt_tool("lupdate", *options, *WORDS, "-ts", *sources)
    qt_tool("lrelease", "-silent", *sources)


if __name__ == "__main__":
    update(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "resources" / "translations")
