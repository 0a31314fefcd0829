from dataclasses import FrozenInstanceError, dataclass, field

import pytest

from obu_core import Connected, Disconnected, Peer
from obu_core.data_classes import frozen, mutable


def sample(decorator):
    @decorator
    class Sample:
        number: int
        rows: list = field(hash=False)
        note: str = field(compare=False, repr=False)

    return Sample


def test_a_frozen_class_compares_hashes_and_prints_as_a_dataclass_does():
    ours, model = sample(frozen), sample(dataclass(frozen=True))
    assert ours(1, [], "a") == ours(1, [], "b") != ours(1, [2], "b")
    assert ours(1, [], "a") != sample(frozen)(1, [], "a")
    assert hash(ours(1, [2], "a")) == hash(model(1, [2], "a"))
    assert repr(ours(1, [2], "a")) == repr(model(1, [2], "a"))


def test_a_mutable_class_has_no_hash():
    with pytest.raises(TypeError):
        hash(sample(mutable)(1, [], "a"))


def test_a_promised_class_is_guarded_at_run_time_and_equals_only_its_kind():
    event = Connected(Peer(1, 2))
    assert event == Connected(Peer(1, 2)) != Disconnected(Peer(1, 2))
    with pytest.raises(FrozenInstanceError):
        event.peer = Peer(1, 3)
