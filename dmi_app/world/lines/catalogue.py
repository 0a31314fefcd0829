"""Finds a line by its bundled name or its file."""

import re
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.paths import RESOURCES
from dmi_app.storage.kinds import LINE, read_file
from dmi_app.storage.spelling import folded
from dmi_app.storage.versions import check_format
from dmi_app.world.lines.line import Line
from dmi_app.world.lines.plan_file import read_planned_line
from dmi_app.world.lines.recorded_file import read_recorded_line

FORMAT = 1
_BARE_NAME = re.compile(r"\w[\w-]*(\.\d+)?")  # no folder and no suffix


def bundled_lines() -> dict[str, Path]:
    return {path.stem: path for path in sorted((RESOURCES / "lines").glob("*.yaml"))}


def find_line(name: str | Path) -> Line:
    text, bundled = str(name), bundled_lines()
    path = next((path for stem, path in bundled.items() if folded(stem) == folded(text)), None)
    if path is None and _BARE_NAME.fullmatch(text) and not Path(text[:255]).exists():
        raise InputError(f"'{text}' is neither a file nor a bundled line; those are {', '.join(bundled)}")
    root = read_file(path or name, LINE)
    check_format(root, "line", FORMAT)
    is_recorded = root.get("balise_groups") or root.get("radio_messages")
    return read_recorded_line(root) if is_recorded else read_planned_line(root)
