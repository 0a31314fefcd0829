"""Tells the kinds of file apart, so that one given to the wrong command is named for what it is."""

from pathlib import Path
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.storage.document import parse_document
from dmi_app.storage.files import read_text, source_name
from dmi_app.storage.node import Node

RECORDING_MARK = "etcs-dmi recording"  # stands in the first line of each
RECORDING_SUFFIX = ".etcsrec"


class FileKind(NamedTuple):
    name: str
    command: str
    telling_keys: tuple[str, ...] = ()  # no other kind has them at its top


SCENARIO = FileKind("a scenario", "run", ("steps", "combinations"))
LINE = FileKind("a line", "drive", ("levels", "speeds", "length", "balise_groups", "radio_messages"))
FIELDS = FileKind("the variables of a telegram or message", "encode", ("fields",))
BRAKING_CASE = FileKind("a braking case", "curves")
RECORDING = FileKind("a recording", "replay")


def read_file(path: str | Path, wanted: FileKind) -> Node:
    """The content of a YAML or JSON file, unless it is plainly of another kind."""
    source = source_name(path)
    if source.lower().endswith(RECORDING_SUFFIX):
        raise wrong_kind(source, RECORDING, wanted)
    text = read_text(path)
    if text.startswith("{") and f'"{RECORDING_MARK}"' in text.partition("\n")[0]:
        raise wrong_kind(source, RECORDING, wanted)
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
