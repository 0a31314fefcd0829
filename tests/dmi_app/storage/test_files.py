import errno
import io
import os
import sys

import pytest

from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder, read_text, user_folder, write_atomically

TEXT = "title: Gare de l'Est – café 5 €\nspeed: 80 km/h\n"
UNICODE_ENCODINGS = ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"]


@pytest.fixture
def file(tmp_path):
    return tmp_path / "scénario à essayer.yaml"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("cp1252", ""), *((name, mark) for name in UNICODE_ENCODINGS for mark in ("", "\ufeff"))],
)
def test_text_is_the_same_however_it_was_saved(file, encoding, mark, line_end):
    file.write_bytes((mark + TEXT.replace("\n", line_end)).encode(encoding))
    assert read_text(file) == TEXT


@pytest.mark.parametrize(
    ("text", "code_page"),
    [("Wrocław Główny", "cp1250"), ("Пловдив", "cp1251"), ("서울역", "cp949"), ("ホーム", "cp932")],
)
def test_another_code_page_is_refused_until_the_file_names_it(file, text, code_page):
    file.write_bytes(f"id: 1\ntitle: {text}".encode(code_page))
    with pytest.raises(InputError, match=r"line 2.*save the file as UTF-8"):
        read_text(file)
    file.write_bytes(f"# encoding: {code_page}\ntitle: {text}".encode(code_page))
    assert read_text(file).endswith(text)


def test_a_dash_reads_standard_input(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(TEXT.encode("utf-16"))))
    assert read_text("-") == TEXT


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a text file"),
        (TEXT.encode("utf-16")[:-1], "cut short"),
        ("Zürich".encode() + b"\xe9", "neither UTF-8"),
        (b"x" * 1001, "too large"),
    ],
)
def test_what_is_not_usable_text_is_refused_with_the_cause(file, content, cause):
    file.write_bytes(content)
    with pytest.raises(InputError, match=f"essayer.yaml.*{cause}"):
        read_text(file, max_bytes=1000)


def test_a_missing_file_is_named(file):
    with pytest.raises(InputError, match=r"essayer\.yaml: there is no such file"):
        read_text(file)


def test_a_save_replaces_the_content_and_leaves_nothing_else(file):
    file.write_text("old")
    write_atomically(file, TEXT)
    assert file.read_bytes() == TEXT.encode()
    assert list(file.parent.iterdir()) == [file]


@pytest.mark.parametrize(
    ("call", "number", "cause"),
    [("fsync", errno.ENOSPC, "disk is full"), ("replace", errno.EACCES, "read-only")],
)
def test_a_failed_save_says_why_and_loses_nothing(file, monkeypatch, call, number, cause):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    file.write_text("old")
    monkeypatch.setattr(os, call, fail)
    with pytest.raises(InputError, match=f"cannot save .*{cause}"):
        write_atomically(file, "new")
    assert file.read_text() == "old"
    assert list(file.parent.iterdir()) == [file]


def test_a_save_into_a_missing_folder_says_so(tmp_path):
    with pytest.raises(InputError, match="its folder does not exist"):
        write_atomically(tmp_path / "absent" / "report.html", "")


@pytest.mark.skipif(sys.platform == "win32", reason="needs links and modes")
def test_a_save_keeps_a_link_and_the_permissions(file):
    file.write_text("old")
    file.chmod(0o640)
    link = file.with_name("link")
    link.symlink_to(file)
    write_atomically(link, b"new")
    assert (link.is_symlink(), file.read_text(), file.stat().st_mode & 0o777) == (True, "new", 0o640)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a named pipe")
def test_a_pipe_is_written_to_rather_than_replaced(file):
    os.mkfifo(file)
    with open(os.open(file, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        write_atomically(file, "report")
        assert reader.read() == b"report"


def test_the_user_folder_follows_the_environment(tmp_path, monkeypatch):
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path / "a" / "b"))
    assert make_folder(user_folder()).samefile(tmp_path / "a" / "b")
    monkeypatch.delenv("ETCS_DMI_HOME")
    assert user_folder().name == "etcs-dmi"
