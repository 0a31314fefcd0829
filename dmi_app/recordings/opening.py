"""A run on disk. Format 2 holds all that was shown; format 1 only inputs and juridical records."""

from contextlib import suppress
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.recordings.footage import Footage
from dmi_app.recordings.format_1.reader import read_format_1
from dmi_app.recordings.format_1.rerun import RerunFootage
from dmi_app.recordings.format_2.reader import StoredFootage
from dmi_app.recordings.format_2.writer import FORMAT
from dmi_app.storage import kinds
from dmi_app.storage.decoding import decode_text
from dmi_app.storage.document import parse_document
from dmi_app.storage.files import MAX_FILE_BYTES, MEGABYTE, read_bytes, source_name
from dmi_app.storage.versions import newer_format
from dmi_app.world.json_form import from_json, parse_json

SUFFIX = kinds.RECORDING_SUFFIX
_AS_WRITTEN = f'{{"kind":"{kinds.RECORDING_MARK}","format":{FORMAT},'.encode()
_MAX_BYTES = 256 * MEGABYTE  # about two days of driving


def open_recording(path: Path | str) -> Footage:
    source, data = source_name(path), read_bytes(path, _MAX_BYTES)
    # After a power cut, a file system can leave zeros where the last lines were to be.
    lines = _text_of(data.rstrip(b"\0") if data.startswith(b'{"') else data, source).split("\n")
    first = lines[0]
    place = f"{source}, line 1"
    header = parse_json(first, place) if f'"{kinds.RECORDING_MARK}"' in first else None
    if not isinstance(header, dict) or header.get("kind") != kinds.RECORDING_MARK:
        raise _not_a_recording(data, source)
    version = from_json(int, header.get("format"), f"{place}: format")
    if version > FORMAT:
        raise InputError(f"{source}: {newer_format('recording', version, FORMAT)}")
    if version == FORMAT:
        return StoredFootage(header, lines, source)
    return RerunFootage(read_format_1(header, lines[1:], source), Path(path).parent)


def _text_of(data: bytes, source: str) -> str:
    """Format 2 is written in ASCII, so a stray byte in it is damage and no sign of another encoding."""
    if data.startswith(_AS_WRITTEN):
        return data.decode("ascii", "replace").replace("\r\n", "\n").replace("\r", "\n")
    return decode_text(data, source)


def _not_a_recording(data: bytes, source: str) -> InputError:
    with suppress(InputError):
        is_small = len(data) <= MAX_FILE_BYTES
        if is_small and (found := kinds.kinds_of(parse_document(decode_text(data, source), source))):
            return kinds.wrong_kind(source, found[0], kinds.RECORDING)
    return InputError(f"{source}: this is not a recording; 'etcs-dmi run --record FILE' makes one")
