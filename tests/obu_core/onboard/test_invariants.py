"""Whatever comes in, in whatever order, the on-board raises nothing and stays safe and truthful.

ETCS_DMI_SEEDS sets how many seeds are tried in each starting state. The baselines take turns.
"""

import os
import pickle
import random

import pytest

from dmi_app.world.actions import AddRbc
from obu_core.juridical import SYMBOL_BITS, decode_record
from obu_core.terms import BaselineName, Mode, modes
from tests.obu_core.bench import train_in
from tests.obu_core.random_inputs import PEERS, random_action

STARTS = "L0/UN LNTC/SN L1/SB L1/SR L1/FS L1/LS L1/SH L1/RV L2/SB L2/SR L2/FS L2/OS L2/PT L2/NL L2/SL L3/FS"
SEEDS = range(int(os.environ.get("ETCS_DMI_SEEDS", "3")))
LEVELS_OF = {"FS": "L1 L2 L3", "OS": "L1 L2 L3", "LS": "L1 L2 L3", "SR": "L1 L2 L3", "UN": "L0", "SN": "LNTC"}
BESIDE_THE_SYMBOL_AREAS = {"ST05", "DR02", "DR03"}


class Watcher:
    def __init__(self, bench):
        self.bench = bench
        self.recorded = set(bench.display.symbols.ids())

    def step(self):
        bench = self.bench
        bench.forget()
        bench.step()
        mode, display, commands = bench.mode, bench.display, bench.commands
        for bits in bench.record_bits:
            if bits[0] == 21:
                status = decode_record(bits)["DMI_SYMB_STATUS"]
                self.recorded = {name for name, bit in SYMBOL_BITS.items() if status >> bit - 1 & 1}
        if mode is not Mode.NP:
            assert (
                self.recorded - BESIDE_THE_SYMBOL_AREAS
                == set(display.symbols.ids()) - BESIDE_THE_SYMBOL_AREAS
            )
        if mode in modes("TR SF NP"):
            assert commands.emergency_brake
        if mode in modes("SL NL PS IS"):
            assert not (commands.emergency_brake or commands.service_brake)
        if display.speed_kmh is not None:
            assert (display.symbols.brake == "ST01") == (commands.emergency_brake or commands.service_brake)
        if mode in LEVELS_OF:
            assert bench.sim.core.level in LEVELS_OF[mode].split()
        if mode in modes("FS OS LS") and bench.explanations:
            state = bench.inspect()
            assert state.authority is not None
            assert state.train is not None
        if mode is Mode.FS:
            assert display.limits.shown.gauge
        if (limits := display.limits) and display.baseline is BaselineName.V3_6_0:
            assert limits.monitoring != "PIM"
            assert limits.status != ("IndS" if limits.monitoring == "CSM" else "NoS")
            assert limits.monitoring == "CSM" or limits.target_kmh is not None


def play(bench, seed, actions=80):
    rng, watcher = random.Random(seed), Watcher(bench)
    bench.do(*map(AddRbc, PEERS))
    for _ in range(actions):
        bench.sim.apply(random_action(rng, bench))
        for _ in range(rng.choice((0, 1, 1, 5, 5, 12, 60))):
            watcher.step()
            yield bench.sim.outputs


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("start", STARTS.split())
def test_random_inputs_break_no_invariant(start, seed):
    baseline = list(BaselineName)[(seed // 2 + STARTS.split().index(start)) % 2]
    bench = train_in(*start.split("/"), radio_sessions=1 + seed % 2, baseline=baseline)
    assert any(outputs.explanations for outputs in list(play(bench, f"{start} {seed}")))


@pytest.mark.parametrize("baseline", BaselineName)
def test_a_copy_goes_on_exactly_as_the_original(baseline):
    bench = train_in("L2", "FS", baseline=baseline)
    list(play(bench, "before", 15))
    copy = pickle.loads(pickle.dumps(bench))
    assert list(play(bench, "after", 40)) == list(play(copy, "after", 40))
