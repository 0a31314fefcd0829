"""A short seeded run of each fuzzing target. ETCS_DMI_SEEDS makes it longer."""

import os
import random

import pytest

from tests.fuzzing.targets import TARGETS, damaged

SEEDS = range(int(os.environ.get("ETCS_DMI_SEEDS", "2")))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("name", TARGETS)
def test_damaged_input_is_used_or_refused_but_never_crashes(name, seed):
    target, rng = TARGETS[name], random.Random(f"{name} {seed}")
    samples = target.samples()
    assert samples
    for _ in range(8):
        target.read(damaged(rng.choice(samples), rng, target.is_text))
