"""What the packages of release 1 listed in `__all__` can still be called in the same way."""

import inspect
import json
from importlib import import_module
from pathlib import Path

import pytest

OFFERED = json.loads(Path(__file__).with_name("release_1_names.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("package", OFFERED)
def test_every_name_is_there_and_takes_its_arguments(package):
    module = import_module(package)
    assert set(OFFERED[package]) <= set(module.__all__)
    for name, arguments in OFFERED[package].items():
        if arguments:
            signature = inspect.signature(getattr(module, name))
            assert list(signature.parameters)[: len(arguments.split())] == arguments.split(), name
            signature.bind(**dict.fromkeys(arguments.split()))
