"""Tells the kinds of file apart, so that one given to the wrong command is named for what it is."""

import codecs
import os
from pathlib import Path
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.decoding import decode_text
from dmi_app.storage.document import parse_document
from dmi_app.storage.files import read_bytes, source_name
from dmi_app.storage.node import Node

RECORDING_MARK = "etcs-dmi recording"  # stands in the first line of each
RECORDING_SUFFIX = ".etcsrec"
_MARK_WITHIN = 4096  # bytes


class FileKind(NamedTuple):
    name: str
    command: str
    telling_keys: tuple[str, ...] = ()  # no other kind has them at its top


SCENARIO = FileKind("a scenario", "run", ("steps", "combinations"))
LINE = FileKind("a line", "drive", ("levels", "speeds", "length", "balise_groups", "radio_messages"))
FIELDS = FileKind("the variables of a telegram or message", "encode", ("fields",))
BRAKING_CASE = FileKind("a braking case", "curves")
RECORDING = FileKind("a recording", "replay")


def is_recording(path: str | Path) -> bool:
    """By its name or its first line."""
    if str(path).lower().endswith(RECORDING_SUFFIX):
        return True
    try:
        if not os.path.isfile(path):  # a pipe can be read only once
            return False
        with open(path, "rb") as file:
            return _begins_as_recording(file.readline(_MARK_WITHIN))
    except OSError:
        return False


def read_file(path: str | Path, wanted: FileKind) -> Node:
    """The content of a YAML or JSON file, unless it is plainly of another kind."""
    return parse_as(read_text_as(path, wanted), source_name(path), wanted)


def read_text_as(path: str | Path, wanted: FileKind) -> str:
    source = source_name(path)
    if is_recording(path) or _begins_as_recording(data := read_bytes(path)):
        raise wrong_kind(source, RECORDING, wanted)
    return decode_text(data, source)


def parse_as(text: str, source: str, wanted: FileKind) -> Node:
    root = parse_document(text, source)
    found = kinds_of(root)
    if found and wanted not in found:
        raise wrong_kind(source, found[0], wanted)
    return root


def kinds_of(root: Node) -> list[FileKind]:
    """The kinds that a document shows signs of."""
    top = next(iter(root.list()), root)
    if not top.is_mapping:
        return []
    found = [kind for kind in (SCENARIO, LINE, FIELDS) if any(map(top.get, kind.telling_keys))]
    # A scenario may have both keys too, but has no target on its track.
    train, track = top.get("train"), top.get("track")
    return [*found, BRAKING_CASE] if train and track and track.is_mapping and track.get("target") else found


def wrong_kind(source: str, found: FileKind, wanted: FileKind) -> InputError:
    return InputError(
        f"{source}: this looks like {found.name}, not {wanted.name}; 'etcs-dmi {found.command}' takes it"
    )


def _begins_as_recording(data: bytes) -> bool:
    """Without its zeros, the mark reads the same in UTF-16."""
    line = (
        data[:_MARK_WITHIN].partition(b"\n")[0].replace(b"\0", b"").lstrip(codecs.BOM_UTF8 + codecs.BOM_UTF16)
    )
    return line.startswith(b"{") and f'"{RECORDING_MARK}"'.encode() in line
