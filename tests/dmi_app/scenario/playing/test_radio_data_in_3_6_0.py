"""Steps, the automatic driver and the way back, where 3.6.0 has the Radio data window."""

import pytest

from dmi_app.scenario.playing.wrong_button import Detour
from dmi_app.world.driver.dialogue import AnswerDmi
from obu_core.controls import WindowId
from tests.dmi_app.scenario.from_text import played
from tests.obu_core.bench import RBC, Bench, train_in


@pytest.mark.parametrize(("baseline", "name"), [("3.6.0", "rbc_contact"), ("3.4.0", "radio_data")])
def test_a_step_may_call_the_radio_menu_by_the_name_of_the_other_baseline(baseline, name):
    text = f"""
        baseline: {baseline}
        steps:
          - never: {{window: {name}}}
            for: 1 s
          - do: {{press: level}}
          - do: {{enter: {{level: Level 2}}}}
            expect: {{window: {name}}}
    """
    assert played(text, "{L2: [SB]}").verdict == "pass"


@pytest.mark.parametrize("rbc", [RBC, None])
def test_the_automatic_driver_starts_a_mission_through_radio_data(rbc):
    bench = Bench(baseline="3.6.0")
    bench.do(AnswerDmi("L2", rbc=rbc, reaction_ms=0))
    bench.until(lambda: bench.mode == "SR", 15)
    assert bench.sent(157, RBC)


@pytest.mark.parametrize("level", ["L1", "L2"])
def test_the_automatic_driver_closes_radio_data_that_it_has_no_use_for(level):
    bench = train_in(level, "FS", baseline="3.6.0")
    bench.select("main", "radio_data")
    bench.do(AnswerDmi(reaction_ms=0))
    bench.wait(1)
    assert bench.display.window is None and not bench.sent(156)


@pytest.mark.parametrize("wrong", [("enter_rbc_data",), ("close", "close", "settings")])
def test_the_way_back_leads_to_radio_data(wrong):
    bench = train_in("L2", "FS", baseline="3.6.0")
    bench.select("main", "radio_data")
    detour = Detour.leaving(bench.display)
    bench.press(*wrong)
    for _ in wrong:
        bench.do(detour.way_back(bench.display))
    assert bench.display.window.id is WindowId.RADIO_DATA and detour.way_back(bench.display) is None
