import pytest

from dmi_app.errors import InputError
from dmi_app.storage.settings import load_settings, save_settings

DEFAULTS = {"language": "en", "volume": 0.5, "muted": False}


@pytest.fixture
def file(tmp_path, monkeypatch):
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path))
    return tmp_path / "settings.json"


def test_saving_one_setting_keeps_the_others(file):
    save_settings({"language": "nl"})
    save_settings({"muted": True})
    assert load_settings(DEFAULTS) == {"language": "nl", "volume": 0.5, "muted": True}


def test_format_1_stays_readable_and_a_wrong_type_falls_back(file):
    file.write_text('{"format": 1, "language": "de", "volume": 1, "muted": "very"}')
    assert load_settings(DEFAULTS) == {"language": "de", "volume": 1.0, "muted": False}


@pytest.mark.parametrize(
    "content",
    [b"", b'{"format": 1, "lang', b"[1]", b"\0\xff\0\0\0", b"[" * 9999, b'{"format": 1, "volume": NaN}'],
    ids=["empty", "cut short", "list", "binary", "deep", "not finite"],
)
def test_damaged_settings_give_the_defaults_and_can_be_saved_over(file, content):
    file.write_bytes(content)
    assert load_settings(DEFAULTS) == DEFAULTS
    save_settings({"language": "fr"})
    assert load_settings(DEFAULTS)["language"] == "fr"


def test_settings_of_a_newer_version_are_neither_used_nor_overwritten(file):
    newer = '{"format": 2, "language": "de"}'
    file.write_text(newer)
    assert load_settings(DEFAULTS) == DEFAULTS
    with pytest.raises(InputError, match="settings format 2"):
        save_settings({"language": "fr"})
    assert file.read_text() == newer
