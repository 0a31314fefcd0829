"""The order of evaluation (4.8.1), the numbered exceptions of 4.8.3 and 4.8.4, and A.3.4."""

import pytest

from tests.obu_core.bench import REVERSING_AREA, description, level_order, mode_area, train_in
from tests.obu_core.cab import (
    STOP_IN_SH,
    awake,
    close_desk,
    speed_restriction,
    text,
    track_condition,
    validate_train_data,
    withhold,
)

TSRS = "Temporary speed restrictions"


def test_level_exception_3_an_ma_waits_for_the_acknowledged_train_data():
    bench = train_in("L2", "SR")
    withhold(bench, "train_data")
    validate_train_data(bench)
    bench.give_authority()
    assert bench.mode == "SR" and "4.8.3.1.1 [3]" in bench.clauses
    bench.radio(8)
    bench.give_authority()
    assert bench.mode == "FS"


@pytest.mark.parametrize(("length_m", "mode"), [(5000, "FS"), (5001, "SR")])
def test_level_exception_4_the_track_must_be_described_to_the_end(length_m, mode):
    bench = train_in("L1", "SR")
    bench.give_authority(length_m=length_m)
    assert bench.mode == mode


def test_level_exception_5_no_ma_until_the_emergency_stop_is_revoked():
    bench = train_in("L2", "FS")
    bench.radio(15, NID_EM=1, Q_SCALE=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=100)
    bench.give_authority()
    assert round(bench.inspect().authority.end_m) == 100
    bench.radio(18, NID_EM=1)
    bench.give_authority()
    assert round(bench.inspect().authority.end_m) == 3000


def test_level_exception_8_only_revocable_restrictions_are_inhibited_and_not_in_level_1():
    bench = train_in("L2", "FS")
    bench.radio(24, "packet: 64")
    bench.balise(speed_restriction(1), speed_restriction(255))
    assert len(bench.inspect().stored[TSRS]) == 1
    bench.balise(level_order("L1"))
    bench.balise(level_order("L2"))
    bench.balise(speed_restriction(1))
    assert len(bench.inspect().stored[TSRS]) == 2


def test_level_exception_9_track_ahead_free_needs_an_announced_level_2():
    bench = train_in("L1", "FS")
    bench.balise("packet: 90, NID_BG: 9")
    assert "4.8.3.1.1 [9]" in bench.clauses
    bench.forget()
    bench.balise("packet: 90, NID_BG: 9", level_order("L2", 500))
    assert "4.8.3.1.1 [9]" not in bench.clauses


@pytest.mark.parametrize("together", [True, False])
def test_level_exception_11_a_conditional_order_gives_way_to_an_announcement(together):
    bench, orders = train_in("L1", "FS"), [level_order("L2", 500), "packet: 46, M_LEVELTR: 0"]
    for packets in [orders] if together else [orders[:1], orders[1:]]:
        bench.balise(*packets)
    assert (bench.sim.core.level, bench.display.symbols.announcement) == ("L1", "LE12")


def test_level_exception_12_a_text_identifier_is_in_use_until_acknowledged():
    bench = train_in("L2", "SR")
    reported = "Q_TEXTREPORT: 1, NID_TEXTMESSAGE: 4, NID_C: 22, NID_RBC: 1"
    for words in ("first", "second"):
        bench.radio(24, text(words, confirm=1).replace("Q_TEXTREPORT: 0", reported))
    bench.acknowledge()
    bench.wait(2)
    assert bench.texts == [] and "4.8.3.1.1 [12]" in bench.clauses


def test_level_exception_13_in_level_0_a_stop_for_shunting_needs_a_border():
    bench = train_in("L0", "SH")
    bench.balise(STOP_IN_SH)
    assert bench.mode == "SH"
    bench.balise(STOP_IN_SH, level_order("L1"))
    assert (bench.mode, bench.sim.core.level) == ("TR", "L1")


def test_mode_exception_1_post_trip_waits_for_the_recognition():
    bench = train_in("L2", "TR")
    withhold(bench, "trip")
    bench.acknowledge()
    bench.radio(18, NID_EM=1)
    bench.radio(24, speed_restriction())
    assert TSRS not in bench.inspect().stored
    bench.radio(6)
    bench.radio(24, speed_restriction())
    assert TSRS in bench.inspect().stored


def test_mode_exceptions_2_and_4_stand_by_needs_an_open_desk_and_train_data():
    bench = awake()
    bench.enter(level="Level 1")
    bench.balise(speed_restriction())
    close_desk(bench)
    bench.balise(level_order("L0"))
    assert {"4.8.4.2 [2]", "4.8.4.2 [4]"} <= set(bench.clauses)
    assert bench.sim.core.level == "L1" and TSRS not in bench.inspect().stored


def test_mode_exception_5_post_trip_takes_an_announcement_but_no_immediate_order():
    bench = train_in("L2", "PT")
    bench.radio(24, level_order("L1"))
    assert bench.sim.core.level == "L2"
    bench.radio(24, level_order("L1", 500))
    assert bench.display.symbols.announcement == "LE10"


def test_what_comes_with_an_immediate_order_is_judged_for_the_new_level():
    bench = train_in("L0", "UN")
    bench.give_authority()
    assert bench.inspect().authority is None
    bench.forget()
    bench.balise(
        *description(), "packet: 12, V_MAIN: 20, V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 900", level_order("L1")
    )
    assert [clause for clause in bench.clauses if clause.startswith("4.6.3")] == ["4.6.3 [25]"]


def test_a_shorter_ma_deletes_what_lies_beyond_it_but_not_restrictions_or_the_level_order():
    bench = train_in("L2", "FS")
    beyond = (mode_area("OS", 800), track_condition(3, 800, 50), speed_restriction(start_m=800))
    bench.give_authority(*beyond, level_order("L1", 900), *REVERSING_AREA)
    bench.radio(15, NID_EM=1, Q_SCALE=1, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=500)
    stored = bench.inspect().stored
    assert {TSRS, "Level transition"} <= set(stored) and not {"Mode profile", "Track conditions"} & set(
        stored
    )
    for heading in ("Static speed profile", "Gradients", "Reversing"):
        assert round(stored[heading][-1].end_m) == 500
