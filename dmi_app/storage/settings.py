"""The user's choices, kept between sessions."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder, read_text, user_folder, write_atomically
from dmi_app.storage.versions import newer_format

FORMAT = 1


def load_settings(defaults: Mapping[str, Any]) -> dict[str, Any]:
    """`defaults`, with each stored value of the same type in its place. Never fails."""
    stored = _stored()
    if stored.get("format") != FORMAT:
        return dict(defaults)
    return {name: _same_type_or_default(stored.get(name), default) for name, default in defaults.items()}


def save_settings(values: Mapping[str, Any]) -> None:
    """Stores `values` (JSON types) and keeps the other settings."""
    stored = _stored()
    version = stored.get("format")
    if isinstance(version, int) and version > FORMAT:
        raise InputError(f"{_path()}: {newer_format('settings', version, FORMAT)}")
    kept = stored if version == FORMAT else {}
    make_folder(user_folder())
    write_atomically(_path(), json.dumps({"format": FORMAT, **kept, **values}, indent=2) + "\n")


def is_new_user() -> bool:
    return not os.path.lexists(_path())


def _path() -> Path:
    return user_folder() / "settings.json"


def _stored() -> dict[str, Any]:
    try:
        stored = json.loads(read_text(_path()), parse_constant=lambda _not_finite: None)
    except (InputError, ValueError, RecursionError):
        return {}
    return stored if isinstance(stored, dict) else {}


def _same_type_or_default(value: object, default: object) -> object:
    if type(default) is float and type(value) is int and value.bit_length() < 64:
        return float(value)
    return value if type(value) is type(default) else default
