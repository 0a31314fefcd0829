"""The speed of Instruction 8 holds up to the far side of the crossing, and no further (B2 rule 7)."""

import pytest

from dmi_app.catalogue.loading import find
from dmi_app.training.lesson_runs import LessonRun
from dmi_app.training.rules.table import Key

LESSON = """
title: Over the crossing
combinations: {L2: [FS]}
track: {crossings: [{at: 100 m, state: open}]}
lesson: {format: 2, briefing: Pass it.}
steps:
  - do: {dictate: {instruction: 8, from: 100 m, speed: 20 km/h}, answer_signaller: properly}
  - do: [{horn: on}, {speed: 19 km/h}, {wait: PLACE}, {lever: 1}, {wait: 200 m}]
"""


@pytest.mark.parametrize(("place", "broken"), [("112 m", []), ("80 m", [Key.INSTRUCTED_SPEED])])
def test_the_train_may_speed_up_once_its_front_is_over(tmp_path, place, broken):
    path = tmp_path / "crossing.yaml"
    path.write_text(LESSON.replace("PLACE", place))
    (scenario,) = find(str(path))
    run = LessonRun(scenario, scenario.combinations[0])
    while not run.finished:
        run.cycle()
    assert run.simulation.train.front_m >= 200
    assert [note.rule for note in run.logbook.notes if note.rule] == broken
