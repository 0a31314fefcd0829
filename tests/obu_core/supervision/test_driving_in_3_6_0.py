"""Monitoring in 3.6.0 within the whole on-board: sounds, National Values, requests, crossings."""

import pytest

from dmi_app.world.actions import FollowLimits
from dmi_app.world.limit_curves import PlannedCurves
from dmi_app.world.stop_ahead import to_stop_m
from tests.obu_core.bench import mode_area, national_values
from tests.obu_core.cab import speed_restriction
from tests.obu_core.trackside import exact_train


def short_of_the_end(mode="FS", *packets, baseline="3.6.0", level="L2", **authority):
    bench = exact_train(level, mode, baseline=baseline)
    bench.give_authority(*packets, **{"length_m": 400, **authority})
    bench.forget()
    return bench


@pytest.mark.parametrize(("mode", "sounds"), [("FS", ["info"]), ("LS", [])])
def test_target_speed_monitoring_starts_at_the_marker_and_is_heard_but_in_limited_supervision(mode, sounds):
    bench = short_of_the_end(mode, *([mode_area("LS")] if mode == "LS" else []))
    bench.drive(30)
    while bench.display.limits.monitoring == "CSM":
        assert bench.sounds == []
        marker_m = bench.sim.core.monitor.indication_marker_m(0)
        bench.step()
    assert bench.sim.core.location.max_safe_m == pytest.approx(marker_m, abs=2)
    bench.wait(1)
    assert (bench.display.limits.monitoring, bench.display.limits.status, bench.sounds) == (
        "TSM",
        "IndS",
        sounds,
    )


def test_another_target_is_heard_and_so_is_overspeed():
    bench = short_of_the_end()
    bench.drive(30)
    bench.until(lambda: bench.display.limits.monitoring == "TSM")
    bench.forget()
    bench.give_authority(length_m=370)
    assert bench.sounds == ["info"]
    bench.until(lambda: bench.display.limits.status == "OvS")
    assert bench.sounds == ["info", "overspeed"]


def test_release_speed_monitoring_straight_from_ceiling_speed_monitoring_is_heard():
    bench = short_of_the_end(length_m=200, fields="Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 30 km/h")
    bench.drive(20)
    bench.until(lambda: bench.display.limits.monitoring != "CSM")
    assert (bench.display.limits.monitoring, bench.sounds) == ("RSM", ["info"])


@pytest.mark.parametrize(("baseline", "target_kmh"), [("3.4.0", None), ("3.6.0", 0)])
def test_the_raw_value_61_is_a_deceleration_or_asks_for_target_information(baseline, target_kmh):
    values = national_values("A_NVMAXREDADH1: 61, A_NVMAXREDADH2: 61")
    bench = short_of_the_end("FS", values, baseline=baseline, length_m=4900)
    limits = bench.display.limits
    assert (limits.monitoring, limits.target_kmh) == ("CSM", target_kmh)
    assert bench.sim.core.monitor.plan.national.a_nvmaxredadh2 == 3.05
    told = [entry.text for entry in bench.inspect().stored["National Values"]]
    assert any("A_NVMAXREDADH2" in text and "target information" in text for text in told) == (
        target_kmh == 0
    )


def test_the_charted_indication_is_the_one_that_is_supervised():
    bench = short_of_the_end("FS", national_values("Q_NVINHSMICPERM: 1"), length_m=2000)  # no speed error
    bench.drive(60)
    bench.until(lambda: bench.display.limits.monitoring == "TSM")
    planned, at_m = PlannedCurves(bench.sim.core.monitor.plan), bench.sim.core.location.max_safe_m
    for curves in (planned, planned.kept(0)):
        assert curves.speeds_at([at_m])["I"] == [pytest.approx(60, abs=0.5)]


def test_the_request_for_an_authority_is_timed_for_the_max_safe_front_end():
    bench = short_of_the_end("FS", "packet: 57, T_MAR: 3, T_TIMEOUTRQST: 1023, T_CYCRQST: 255", length_m=3000)
    bench.drive(60)
    bench.until(lambda: bench.sent(132))
    core = bench.sim.core
    assert core.location.max_safe_m == pytest.approx(core.monitor.request_location(3).max_safe_m, abs=3)


def test_a_crossing_is_shown_once_it_is_the_displayed_target():
    crossing = "packet: 88, NID_LX: 1, D_LX: 300, L_LX: 20, Q_LXSTATUS: 1, V_LX: 10 km/h"
    bench = short_of_the_end("FS", crossing, length_m=2000)
    bench.drive(30)
    bench.until(lambda: "LX01" in bench.display.symbols.ids())
    assert (bench.display.limits.monitoring, bench.display.limits.target_kmh) == ("TSM", 0)


@pytest.mark.parametrize("length_m", [20, 45, 80])
def test_the_automatic_driver_draws_up_to_an_end_that_is_not_displayed_at_rest(length_m):
    bench = short_of_the_end(length_m=length_m)
    assert bench.display.limits.target_kmh is None
    assert to_stop_m(bench.display) == pytest.approx(length_m - 12, abs=1)
    bench.do(FollowLimits())
    for _ in range(500):
        bench.step()
        assert bench.display.limits.status in ("NoS", "IndS")
    assert not bench.display.speed_kmh


@pytest.mark.parametrize("start_m", [100, 300])
def test_the_automatic_driver_slows_for_a_restriction_that_the_release_speed_hides(start_m):
    release = "Q_DANGERPOINT: 1, D_DP: 100, V_RELEASEDP: 40 km/h"
    bench = short_of_the_end("FS", speed_restriction(start_m=start_m, kmh=20), length_m=3000, fields=release)
    bench.do(FollowLimits())
    while bench.display.front_m < start_m + 10:
        bench.step()
        assert bench.display.limits.status in ("NoS", "IndS")


def test_the_stop_at_a_crossing_does_not_come_back_for_a_train_that_sets_back():
    """A.3.5.1"""
    crossing = "packet: 88, NID_LX: 1, D_LX: 200, L_LX: 20, Q_LXSTATUS: 1, V_LX: 20 km/h"
    bench = short_of_the_end("FS", crossing, national_values("D_NVROLL: 100"), length_m=2000)
    monitor = bench.sim.core.monitor
    assert monitor.plan.eoa_m < 300
    bench.drive(15)
    bench.until(lambda: monitor.plan.eoa_m > 300)
    freed_m = bench.display.front_m
    bench.drive(-10)
    bench.until(lambda: bench.display.front_m < freed_m - 30)
    assert monitor.plan.eoa_m > 300 and "LX01" in bench.display.symbols.ids()
