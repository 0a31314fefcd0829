"""In SL, PS and SH the crossing direction decides what is valid, from any medium (3.6.3.1.3)."""

import pytest

from dmi_app.world.actions import AddRbc
from obu_core.interfaces import LoopMessage, Peer
from obu_core.language import encode, loop_telegram
from tests.obu_core.bench import COUNTRY, packet
from tests.obu_core.cab import close_desk, withhold
from tests.obu_core.trackside import exact_train, group, lay, on_track, run_to

REVERSE, NOMINAL = 0, 1  # Q_DIR
NEXT_RBC = Peer(COUNTRY, 2)


def pulled_backwards(mode):
    """From group 1 at 0 m, which it had passed forwards, and over a group at -50 m."""
    bench = exact_train("L2", mode if mode == "SL" else "SB")
    withhold(bench, "end_of_mission")
    if mode != "SL":
        bench.switch("passive_shunting")
        bench.select("main", "shunting")
        bench.until(lambda: bench.mode == "SH")
    if mode == "PS":
        bench.select("main", "maintain_shunting")
        close_desk(bench)
    lay(bench, group(100, -50))
    run_to(bench, -70, 20)
    return bench


@pytest.mark.parametrize("mode", ["SL", "PS", "SH"])
@pytest.mark.parametrize("direction", [REVERSE, NOMINAL])
def test_radio_information_is_valid_and_counted_in_the_direction_of_the_last_crossing(mode, direction):
    bench = pulled_backwards(mode)
    values = f"packet: 3, Q_DIR: {direction}, D_VALIDNV: 120, NID_C: {COUNTRY}, D_NVROLL: 7"
    bench.radio(24, values, NID_LRBG=COUNTRY << 14 | 1)
    run_to(bench, -118, 20)
    assert bench.inspect().national_values.d_nvroll == 2
    run_to(bench, -122, 20)
    assert (bench.mode, bench.inspect().national_values.d_nvroll) == (mode, 7 if direction == REVERSE else 2)


def test_a_sleeping_engine_that_runs_backwards_is_handed_over_at_the_border_behind_it():
    bench = exact_train("L2", "SL")
    bench.do(AddRbc(NEXT_RBC))
    lay(bench, group(100, -50))
    run_to(bench, -70)
    order = f"NID_C: {COUNTRY}, NID_RBC: 2, NID_RADIO: '1', Q_SLEEPSESSION: 1"
    bench.radio(24, f"packet: 131, Q_DIR: {REVERSE}, D_RBCTR: 300, {order}")
    (border,) = bench.inspect().stored["RBC transition"]
    assert on_track(bench, border.start_m) == -300
    run_to(bench, -330)
    assert bench.sent(136, NEXT_RBC)


@pytest.mark.parametrize(("direction", "texts"), [(REVERSE, ["Trackside malfunction"]), (NOMINAL, [])])
def test_a_loop_is_crossed_in_the_direction_of_running(direction, texts):
    bench = exact_train("L1", "SH")
    lay(bench, group(100, -10, "packet: 134, NID_LOOP: 9, D_LOOP: 0, L_LOOP: 300, Q_LOOPDIR: 1, Q_SSCODE: 0"))
    run_to(bench, -30, 20)
    header = {"M_VERSION": 32, "NID_C": COUNTRY, "NID_LOOP": 9}
    bench.do(LoopMessage(encode(loop_telegram(header, [packet(f"packet: 254, Q_DIR: {direction}")]))))
    assert bench.texts == texts
