"""A lesson of format 2, with seeds and calls. A seed must go on giving the drive that it gave."""

from dataclasses import replace
from pathlib import Path

import pytest

from dmi_app.catalogue import batch, loading
from tests.dmi_app.scenario.playing_on import finish

SAMPLE = Path(__file__).parent / "v2" / "lesson-2.yaml"


@pytest.mark.parametrize(
    ("seed", "place", "speed_kmh"), [(None, "km 0.100", 20), (1, "km 0.120", 25), (2, "km 0.060", 20)]
)
def test_it_passes_and_each_seed_draws_what_it_drew(seed, place, speed_kmh):
    scenario = replace(loading.load(SAMPLE), seed=seed)
    run = batch.new_run(scenario, scenario.combinations[0])
    finish(run)
    assert run.verdict == "pass", run.result().failure
    leave, stand = run.simulation.signaller.taken
    assert (run.lesson.briefing, leave.speed_kmh) == ((f"Your authority ends at K1, at {place}.",), speed_kmh)
    assert (leave.train, leave.markers, stand.order) == ("815", ("K1",), 3)
