"""What chapters 3 to 5 do differently in 3.6.0, beside 3.4.0, and what they only say more clearly."""

import pytest

from dmi_app.world.actions import AddRbc
from dmi_app.world.trackside.rbc import PHONE
from obu_core.interfaces import Peer
from tests.obu_core.bench import CALL_RBC, COUNTRY, RBC, description, level_order, mode_area, train_in
from tests.obu_core.cab import asked, numbers_sent, override, text, withhold
from tests.obu_core.trackside import (
    authority,
    described,
    exact_train,
    extents,
    give,
    group,
    lay,
    link,
    linking,
    on_track,
    read,
    reported_errors,
    run_to,
    stored,
    telegram,
)

OLD, NEW = "3.4.0", "3.6.0"
NEIGHBOUR = Peer(COUNTRY, 2)
CALL_NEIGHBOUR = CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 2")
HANDOVER = f"packet: 131, D_RBCTR: 900, NID_C: {COUNTRY}, NID_RBC: 2, NID_RADIO: '{PHONE}', Q_SLEEPSESSION: 0"
LOA = "V_LOA: 60 km/h, T_LOA: 1023"
DANGER_POINT = "Q_DANGERPOINT: 1, D_DP: 80, V_RELEASEDP: 20 km/h"


def both(name, old, new):
    return pytest.mark.parametrize(("baseline", name), [(OLD, old), (NEW, new)])


def supervised_ends(bench):
    plan = bench.sim.core.monitor.plan
    return tuple(end_m and on_track(bench, end_m) for end_m in (plan.eoa_m, plan.svl_m))


def platform(start_m, length_m):
    return f"packet: 69, D_TRACKCOND: {start_m}, L_TRACKCOND: {length_m}, M_PLATFORM: 1, Q_PLATFORM: 0"


@both("kept", True, False)
def test_texts_in_non_leading(baseline, kept):
    bench = train_in("L1", "SB", baseline=baseline)
    bench.balise(text("Before"))
    bench.switch("non_leading")
    bench.select("main", "non_leading")
    bench.balise(text("After"))
    assert bench.mode == "NL"
    assert sorted(bench.texts) == sorted(stored(bench, "Texts")) == ["After", "Before"] * kept


@both("kept", False, True)
@pytest.mark.parametrize(("level", "mode"), [("L0", "UN"), ("LNTC", "SN")])
def test_the_last_rbc_outside_etcs(level, mode, baseline, kept):
    bench = train_in("L2", "FS", baseline=baseline)
    bench.balise(level_order(level))
    bench.balise(CALL_RBC.replace("Q_RBC: 1", "Q_RBC: 0"))
    bench.until(lambda: not bench.inspect().sessions)
    bench.balise(CALL_RBC.replace("NID_RBC: 1", "NID_RBC: 16383"))
    bench.wait(4)
    assert (bench.mode, 155 in numbers_sent(bench)) == (mode, kept)


@both("rejected", False, True)
@pytest.mark.parametrize("together", [False, True])
def test_a_balises_order_to_call_the_accepting_rbc(together, baseline, rejected):
    bench = train_in("L2", "FS", baseline=baseline)
    bench.do(AddRbc(NEIGHBOUR))
    if not together:
        bench.balise(HANDOVER)
    bench.balise(CALL_NEIGHBOUR, *[HANDOVER] * together)
    assert ("4.8.3.1.1 [14]" in bench.clauses) is rejected
    bench.wait(4)
    assert bench.sent(155, NEIGHBOUR)
    assert bool(bench.sent(156, RBC)) is (together and not rejected)


@pytest.mark.parametrize("order", [CALL_RBC, CALL_NEIGHBOUR.replace("Q_RBC: 1", "Q_RBC: 0")])
def test_other_session_orders_pass_during_a_handover(order):
    bench = train_in("L2", "FS", baseline=NEW)
    bench.do(AddRbc(NEIGHBOUR))
    bench.balise(HANDOVER)
    bench.balise(order)
    assert any(each.text.startswith("Session management accepted") for each in bench.explanations)


@both("outcome", "held back", "rejected")
def test_lssma_orders_from_the_accepting_rbc(baseline, outcome):
    bench = train_in("L2", "LS", baseline=baseline)
    bench.do(AddRbc(NEIGHBOUR))
    bench.balise(HANDOVER)
    bench.until(lambda: bench.sent(129, NEIGHBOUR))
    bench.radio(24, "packet: 180, Q_LSSMA: 0", peer=NEIGHBOUR)
    give_on = (authority(2000, number=15), "packet: 180, Q_LSSMA: 1, T_LSSMA: 0")
    bench.radio(3, *give_on, peer=NEIGHBOUR)
    fates = [each.text for each in bench.explanations if each.clause == "4.8.2.1 c" and "LSSMA" in each.text]
    assert [outcome in fate for fate in fates] == [True, True]


@both("reported", True, False)
def test_errors_in_shunting(baseline, reported):
    bench = train_in("L2", "FS", baseline=baseline)
    withhold(bench, "end_of_mission")
    bench.give_authority(mode_area("SH"))
    read(bench, telegram(0, 1, M_MCOUNT=1), telegram(1, 1, M_MCOUNT=2))
    bench.wait(1)
    assert bench.mode == "SH" and bench.inspect().sessions
    assert bool(reported_errors(bench)) is reported


@both("section_ends_m", [140, 2098], [42, 140])
def test_repositioning_with_a_section_end_between_the_group_and_the_front(baseline, section_ends_m):
    bench = exact_train(baseline=baseline)
    sections = "sections: [{L_SECTION: 42, Q_SECTIONTIMER: 0}]"
    bench.balise(*described(1958, sections), linking(link(16383, 200)))
    lay(bench, group(100, 40, "packet: 16, Q_DIR: 1, L_SECTION: 100"))
    run_to(bench, 60)
    assert [end_m for _, end_m in extents(bench, "Movement authority")] == section_ends_m


@both("shown", True, False)
def test_a_conditional_stop_before_an_loa_makes_it_an_eoa(baseline, shown):
    bench = exact_train("L2", baseline=baseline)
    give(bench, *described(2000, number=15, loa=LOA))
    bench.radio(15, NID_EM=1, Q_SCALE=1, Q_DIR=2, D_REF=0, D_EMERGENCYSTOP=1500)
    assert (supervised_ends(bench), "Emergency stop" in bench.texts) == ((1500, 1500), shown)


@both("shown", [], ["Unauthorized passing of EOA / LOA"])
def test_the_trip_reason_in_post_trip(baseline, shown):
    bench = train_in("L1", "PT", baseline=baseline)
    assert bench.texts == shown
    bench.select("main", "start")
    bench.acknowledge()
    assert (bench.mode, bench.texts) == ("SR", [])


@both("shown", [], ["Emergency stop"])
def test_a_revoked_stop_as_trip_reason(baseline, shown):
    assert train_in("L2", "PT", baseline=baseline).texts == shown


@both("shown", [], ["ATB brake demand"])
def test_a_national_trip_reason_in_post_trip(baseline, shown):
    bench = train_in("LNTC", "SN", baseline=baseline)
    bench.switch("national_trip")
    bench.give_authority(level_order("L1"))
    bench.acknowledge()
    bench.acknowledge()
    assert (bench.mode, bench.texts) == ("PT", shown)


def test_the_trip_reason_ends_with_a_trip_in_level_0():
    bench = train_in("L0", "TR", baseline=NEW)
    assert bench.texts
    bench.acknowledge()
    assert (bench.mode, bench.texts) == ("UN", [])


@both("svl_m", None, 2080)
@pytest.mark.parametrize("mode", ["OS", "SH", "LS"])
def test_the_svl_while_an_area_lies_before_an_loa(mode, baseline, svl_m):
    bench = exact_train(baseline=baseline)
    bench.balise(*described(2000, DANGER_POINT, loa=LOA), mode_area(mode, 1500, 500))
    assert supervised_ends(bench) == (1500, svl_m)
    assert bench.sim.core.monitor.plan.release is None


def test_the_svl_behind_an_loa_goes_when_the_area_is_entered():
    bench = exact_train(baseline=NEW)
    bench.balise(authority(2000, DANGER_POINT, loa=LOA), *description(), mode_area("OS", 100, 1900, 200))
    assert supervised_ends(bench) == (100, 2080)
    bench.acknowledge()
    assert (bench.mode, supervised_ends(bench)) == ("OS", (None, None))


@both("symbol", "MO03", None)
def test_the_override_symbol_after_a_transition_to_ntc(baseline, symbol):
    bench = train_in("L1", "FS", baseline=baseline)
    override(bench)
    assert bench.display.symbols.override == "MO03"
    bench.balise(level_order("LNTC"))
    assert (bench.mode, bench.display.symbols.override) == ("SN", symbol)
    bench.balise(level_order("L1"))
    assert (bench.mode, bench.display.symbols.override) == ("SR", symbol)  # it is still active


def test_an_override_selected_in_ntc_is_shown():
    bench = train_in("LNTC", "SN", baseline=NEW)
    override(bench)
    bench.balise(level_order("L0"))
    bench.balise(level_order("LNTC"))
    assert (bench.mode, bench.display.symbols.override) == ("SN", "MO03")


@both("early", True, False)
def test_the_acknowledgement_of_a_level_in_stand_by(baseline, early):
    bench = train_in("L1", "SB", baseline=baseline)
    bench.press("close")
    bench.balise(level_order("L0", 100, acknowledgement_m=200))
    bench.wait(1.2)
    assert bool(asked(bench)) is early
    bench.balise(level_order("L0"))
    bench.wait(1.2)
    assert (bench.sim.core.level, asked(bench)) == ("L0", "LE07")


def test_the_level_is_asked_for_once_stand_by_is_left():
    bench = train_in("L2", "SB", baseline=NEW)
    bench.balise(level_order("L0", 100, acknowledgement_m=200))
    bench.give_authority()
    bench.until(lambda: asked(bench) == "LE07", 5)
    assert bench.mode == "FS"


@pytest.mark.parametrize("baseline", [OLD, NEW])
def test_platforms_and_the_allowed_current_are_replaced(baseline):
    bench = exact_train(baseline=baseline)
    bench.balise(platform(500, 300), "packet: 40, D_CURRENT: 100, M_CURRENT: 800 A")
    bench.balise(platform(900, 100))
    bench.balise(
        platform(700, 50).replace("Q_PLATFORM: 0", "Q_PLATFORM: 1"),
        "packet: 40, D_CURRENT: 1200, M_CURRENT: 50",
    )
    assert extents(bench, "Track conditions") == [(500, 700), (700, 750), (1200, 1200)]
    bench.balise("packet: 69, Q_TRACKINIT: 1, D_TRACKINIT: 600")
    assert extents(bench, "Track conditions") == [(500, 600), (1200, 1200)]
