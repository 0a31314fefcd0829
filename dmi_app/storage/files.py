"""Reading with a size limit, and writing that never leaves half a file."""

import contextlib
import errno
import os
import stat
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from dmi_app.errors import InputError
from dmi_app.storage.decoding import decode_text

MEGABYTE = 1024 * 1024
MAX_FILE_BYTES = 8 * MEGABYTE
STANDARD_INPUT = "-"
DRAFT = ".etcs-dmi-"  # begins the name of a file until it is complete

_CAUSES = {
    errno.EISDIR: "it is a folder, not a file",
    errno.ENOTDIR: "part of the path is a file, not a folder",
    errno.EACCES: "permission denied",
    errno.EPERM: "permission denied",
    errno.EROFS: "the disk is read-only",
    errno.ENOSPC: "the disk is full",
}
_READ_CAUSES = _CAUSES | {errno.ENOENT: "there is no such file"}
_WRITE_CAUSES = _CAUSES | {
    errno.ENOENT: "its folder does not exist",
    errno.EACCES: "permission denied, the file or its folder is read-only",
}


def source_name(path: str | Path) -> str:
    """How messages name the file."""
    return "standard input" if path == STANDARD_INPUT else str(path)


def read_bytes(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> bytes:
    """The content of a file; `-` is standard input."""
    data = read_head(path, max_bytes + 1)
    if len(data) > max_bytes:
        raise InputError(f"{source_name(path)}: too large; the limit is {max_bytes / MEGABYTE:g} MB")
    return data


def read_head(path: str | Path, size: int) -> bytes:
    """The first bytes of a file; `-` is standard input."""
    try:
        if path == STANDARD_INPUT:
            return sys.stdin.buffer.read(size)
        with open(path, "rb") as file:
            return file.read(size)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read {source_name(path)}: {_cause(error, _READ_CAUSES)}") from None


def read_text(path: str | Path, max_bytes: int = MAX_FILE_BYTES) -> str:
    """The text of a file in any usual encoding, with `\\n` line ends; `-` is standard input."""
    return decode_text(read_bytes(path, max_bytes), source_name(path))


def write_atomically(path: str | Path, content: str | bytes) -> None:
    """Saves all of `content` (text as UTF-8), or leaves what was there untouched."""
    data = content.encode("utf-8", "backslashreplace") if isinstance(content, str) else content
    with saving(path) as file:
        file.write(data)


@contextlib.contextmanager
def saving(path: str | Path) -> Iterator[BinaryIO]:
    """The same, for content that is written bit by bit."""
    try:
        if os.path.exists(path) and not os.path.isfile(path):  # a pipe or device must not be replaced
            with open(path, "wb") as stream:
                yield stream
        else:
            with _replacing(Path(os.path.realpath(path))) as file:
                yield file
    except (OSError, ValueError) as error:
        raise InputError(f"cannot save {path}: {_cause(error, _WRITE_CAUSES)}") from None


def make_folder(path: Path) -> Path:
    """Creates the folder and its parents where they are missing, and returns it."""
    try:
        path.mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot create the folder {path}: {_cause(error, _WRITE_CAUSES)}") from None
    return path


def user_folder() -> Path:
    """Where settings and saved recordings go. It may not exist yet."""
    if chosen := os.environ.get("ETCS_DMI_HOME"):
        return Path(chosen).expanduser()
    import platformdirs  # only when needed: it adds to the launch time

    return platformdirs.user_data_path("etcs-dmi", appauthor=False)


def words_folder() -> Path:
    return user_folder() / "words"


def word_tables() -> list[Path]:
    """A railway's own words. A workbook is listed too, so that its owner is told why it is not used."""
    try:
        files = sorted(it for it in words_folder().iterdir() if it.is_file() and it.name[0] not in ".~")
    except OSError:
        return []
    tables = [it for it in files if it.suffix.lower() in (".csv", ".tsv", ".txt")]
    saved = {it.stem for it in tables}
    return tables + [
        it for it in files if it.suffix.lower() in (".xlsx", ".xls", ".ods") and it.stem not in saved
    ]


@contextlib.contextmanager
def _replacing(target: Path) -> Iterator[BinaryIO]:
    replacing = target.exists()
    if replacing and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    draft = target.with_name(f"{DRAFT}{os.urandom(6).hex()}.tmp")
    try:
        with open(draft, "xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        if replacing:
            with contextlib.suppress(OSError):  # memory sticks and network drives may have no modes
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
        os.replace(draft, target)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _cause(error: OSError | ValueError, causes: dict[int, str]) -> str:
    if isinstance(error, OSError):
        return causes.get(error.errno or 0) or (error.strerror or str(error)).lower()
    return "that is not a possible file name"
