"""Finds a line by its bundled name or its file."""

import re
from dataclasses import replace
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.lines.line import Line, LineText
from dmi_app.paths import RESOURCES
from dmi_app.storage.files import source_name
from dmi_app.storage.kinds import LINE, parse_as, read_text_as
from dmi_app.storage.spelling import folded
from dmi_app.storage.versions import check_format

FORMAT = 1
_BARE_NAME = re.compile(r"\w[\w-]*(\.\d+)?")  # no folder and no suffix


def bundled_lines() -> dict[str, Path]:
    return {path.stem: path for path in sorted((RESOURCES / "lines").glob("*.yaml"))}


def bundled_line_named(name: str) -> Path | None:
    return next((path for stem, path in bundled_lines().items() if folded(stem) == folded(name)), None)


def find_line(name: str | Path) -> Line:
    text, path = str(name), bundled_line_named(str(name))
    if path is None and _BARE_NAME.fullmatch(text) and not Path(text[:255]).exists():
        known = ", ".join(bundled_lines())
        raise InputError(f"'{text}' is neither a file nor a bundled line; those are {known}")
    return read_line(read_text_as(path or name, LINE), source_name(path or name))


def read_line(text: str, source: str) -> Line:
    root = parse_as(text, source, LINE)
    check_format(root, "line", FORMAT)
    # Most scenarios need no line, and no line needs both readers.
    if root.get("balise_groups") or root.get("radio_messages"):
        from dmi_app.lines.recorded.reader import read_recorded_line

        line = read_recorded_line(root)
    else:
        from dmi_app.lines.plan_file import read_planned_line

        line = read_planned_line(root)
    return replace(line, read_from=LineText(Path(source).name, text))
