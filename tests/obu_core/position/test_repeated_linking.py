"""True linking gives no error, whenever and from whichever LRBG the RBC repeats it (3.7.3.1 m)."""

import os
from itertools import accumulate
from random import Random

import pytest

from tests.obu_core.bench import COUNTRY
from tests.obu_core.trackside import (
    NO_REACTION,
    TRIP,
    balise_errors,
    exact_train,
    group,
    lay,
    link,
    linking,
    lrbg,
    run_to,
)

GROUPS = 7


@pytest.mark.parametrize("seed", range(int(os.environ.get("ETCS_DMI_SEEDS", "5"))))
def test_only_the_group_that_is_missing_gives_an_error_and_only_once(seed):
    random, bench = Random(seed), exact_train("L2")
    bench.sim.odometer.error = random.uniform(-0.015, 0.015)
    numbers = [lrbg(bench), *range(101, 101 + GROUPS)]
    gaps_m = [random.randint(40, 120) for _ in range(GROUPS)]
    places_m, missing = list(accumulate(gaps_m)), random.choice(numbers[1:])
    links = []
    for number, gap_m, at_m in zip(numbers[1:], gaps_m, places_m, strict=True):
        nominal = random.randint(0, 1)
        links.append(link(number, gap_m, NO_REACTION if number == missing else TRIP, nominal))
        if number != missing:
            lay(bench, group(number, at_m, size=random.randint(1, 3), orientation=1 if nominal else -1))
    bench.radio(24, linking(*links))
    bench.drive(40)
    while bench.sim.train.front_m < places_m[-1] and not any(bench.commands):
        bench.wait(random.uniform(0, 2))
        known = numbers[: min(numbers.index(lrbg(bench)) + 1, GROUPS)]
        reference = random.choice([number for number in known if number != missing])
        ahead = linking(*links[numbers.index(reference) :])
        bench.radio(24, ahead, NID_LRBG=COUNTRY << 14 | reference)
    run_to(bench, places_m[-1] + 40)
    assert (bench.mode, balise_errors(bench), any(bench.commands)) == ("FS", [(missing, 0)], False)
