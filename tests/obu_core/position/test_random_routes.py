"""On random routes, nothing that is tied to a location is undone or done twice (A.3.5.1).

ETCS_DMI_SEEDS sets how many routes are tried.
"""

import copy
import os
import random

import pytest

from dmi_app.world.actions import AddRbc
from dmi_app.world.driver.governor import FollowLimits
from obu_core.interfaces import Peer
from obu_core.terms import KMH
from tests.obu_core.bench import COUNTRY, RBC, level_order, national_values, packet
from tests.obu_core.position.route import CONDITIONS, LENGTH_M, TRACTION_SYMBOLS, Route, handover

SEEDS = range(int(os.environ.get("ETCS_DMI_SEEDS", "3")))
RIU = Peer(COUNTRY, 7, True)
REQUESTS = ("MO08", "LE07")  # On Sight, level 0


def describe(bench, route, index):
    values = {"NID_LRBG": COUNTRY << 14 | route.number(index)}
    bench.sim.radio.rbcs[RBC].send(3, values, map(packet, route.description(index)))


def any_known_group(chance, route, bench):
    """The RBC counts from the LRBG, or from one before it."""
    return max(route.index_of_lrbg(bench) - chance.choice((0, 0, 1, 3)), 0)


def answer(bench):
    if bench.display.symbols.announcement in REQUESTS:
        bench.press("acknowledge")
    else:
        bench.step()


def seen(bench):
    """All that the cab paints or plays. Of the planning area that is what lies ahead."""
    display = bench.display
    front_m, planning, limits = display.front_m, display.planning, display.limits
    ahead = planning and (
        [(round(at_m, 3), symbol) for at_m, symbol in planning.orders if at_m > front_m],
        [(round(max(s, front_m), 3), round(e, 3), grade) for s, e, grade in planning.slopes if e > front_m],
        [(round(at_m, 3), kmh) for at_m, kmh in planning.speeds if at_m > front_m],
    )
    limits = [round(value, 3) if isinstance(value, float) else value for value in limits]
    outputs = {"sounds": bench.sim.outputs.sounds, "commands": bench.commands}
    return display._replace(planning=ahead, limits=limits)._asdict() | outputs


def differences(first, second):
    one, other = seen(first), seen(second)
    return {name: (one[name], other[name]) for name in one if one[name] != other[name]}


@pytest.mark.parametrize("seed", SEEDS)
def test_repeating_the_track_description_changes_nothing_that_the_driver_sees(seed):
    chance = random.Random(seed)
    route = Route(chance, restrictive=True)
    told_once = route.train()
    describe(told_once, route, 0)
    told_once.wait(1)
    told_once.do(FollowLimits(60 * KMH))
    told_again = copy.deepcopy(told_once)
    while told_once.sim.train.front_m < LENGTH_M:
        if chance.random() < 0.03:
            describe(told_again, route, any_known_group(chance, route, told_again))
        for bench in (told_once, told_again):
            answer(bench)
        assert not differences(told_once, told_again), f"at {told_once.sim.train.front_m:.0f} m"
        assert told_once.mode in ("FS", "OS")
        assert told_once.sim.now_ms < 500_000
    repetitions = sum(
        str(each.text).startswith("Movement authority accepted") for each in told_again.explanations
    )
    assert repetitions > 10


class Phases:
    """What each action has shown so far, without repetitions of the same value."""

    def __init__(self, bench, route):
        self.bench, self.route, self.seen = bench, route, {}

    def look(self):
        """Tells whether an action has just taken place."""
        bench, display = self.bench, self.bench.display
        symbols = display.symbols.ids()
        now = {
            "mode": bench.mode,
            "level": bench.sim.core.level,
            "text": "Look" in bench.texts,
            "kilometres": display.geographical_position_m is not None,
            "track ahead free": display.track_ahead_free,
            "National Values": bench.sim.core.monitor.plan.national.v_nvshunt < 5,
            **{request: request in symbols for request in REQUESTS},
        }
        for name, series in self.series().items():
            now[name] = next((symbol for symbol in series if symbol in symbols), None)
        if display.speed_kmh == 0:
            now["reversing"] = "ST06" in symbols
        changed = [name for name, value in now.items() if self.seen.setdefault(name, [value])[-1] != value]
        for name in changed:
            self.seen[name].append(now[name])
        return bool(changed)

    def series(self):
        return {"traction": TRACTION_SYMBOLS} | {kind: CONDITIONS[kind] for *_, kind in self.route.conditions}

    def undone(self):
        once = [False, True, False]
        allowed = {"mode": ["FS", "OS", "FS", "UN"], "level": ["L1", "L2", "L0"], "National Values": once[:2]}
        allowed |= {name: [None, *series, None] for name, series in self.series().items()}
        return {name: seen for name, seen in self.seen.items() if not in_order(seen, allowed.get(name, once))}


def in_order(seen, allowed):
    remaining = iter(allowed)
    return all(value in remaining for value in seen)


@pytest.mark.parametrize("level", ["L1", "L2"])
@pytest.mark.parametrize("seed", SEEDS)
def test_relocation_and_rolling_back_undo_no_action(seed, level):
    chance = random.Random(seed)
    route = Route(chance, accuracy_m=chance.choice((1, 6, 12)))
    bench, infill_m = route.train(level), chance.randrange(15, 40)  # On Sight would delete a later area
    bench.sim.odometer.doubt, bench.sim.odometer.error = 0.1, chance.uniform(-0.09, 0.09)
    beyond = (national_values("D_NVROLL: 32767"), level_order("L0", LENGTH_M + 60, 80))
    if level == "L2":
        bench.radio(24, *beyond)
        describe(bench, route, 0)
        bench.radio(24, handover(LENGTH_M - 20))
    else:
        bench.do(AddRbc(RIU))
        infill = f"packet: 133, Q_RIU: 1, NID_C: 22, NID_RIU: 7, NID_RADIO: '1', D_INFILL: {infill_m}"
        bench.balise(*beyond, number=route.number(0))
        bench.balise(*route.description(0, 12), f"{infill}, NID_C_BG: 22, NID_BG: 99", number=route.number(0))
    phases, back_to_m, asked = Phases(bench, route), None, False
    bench.wait(1)
    bench.drive(20)
    while bench.sim.train.front_m < LENGTH_M + 120:
        front_m = bench.sim.train.front_m
        is_supervising = level == "L2" and front_m < LENGTH_M - 150
        if is_supervising and chance.random() < 0.02 and back_to_m is None:
            describe(bench, route, route.index_of_lrbg(bench))
        if is_supervising and bench.mode == "OS" and not asked:
            distance_m = round(front_m) - route.groups[route.index_of_lrbg(bench)] + 20
            bench.sim.radio.rbcs[RBC].send(
                34, {"Q_SCALE": 1, "D_REF": 0, "Q_DIR": 2, "D_TAFDISPLAY": distance_m, "L_TAFDISPLAY": 30}
            )
            asked = True
        if chance.random() < 0.04:
            answer(bench)
        else:
            bench.step()
        if phases.look() and back_to_m is None and chance.random() < 0.6:
            back_to_m = front_m - chance.uniform(2, 12)
            bench.drive(-10)
        elif back_to_m is not None and front_m < back_to_m:
            back_to_m = None
            bench.drive(20)
        assert not phases.undone(), f"at {front_m:.0f} m"
        assert bench.sim.now_ms < 2_000_000
    assert phases.seen["mode"] == ["FS", "OS", "FS", "UN"]
    assert phases.seen["text"] == phases.seen["kilometres"] == phases.seen["LE07"] == [False, True, False]
    assert phases.seen["National Values"] == [False, True]
    crossed = [each for each in bench.explanations if each.clause == "3.15.1.3.1 b"]
    assert len(crossed if level == "L2" else bench.sent(153)) == 1
