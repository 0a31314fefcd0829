import json
from dataclasses import replace

import pytest

from dmi_app.cli.main import main
from dmi_app.errors import InputError
from dmi_app.scenario.playing.run import Run
from tests.dmi_app.scenario.from_text import scenario_of

VARY = "vary: {speed: [40 km/h, 60 km/h], marker: {from: 1.2 km, to: 1500 m, step: 100 m}, gap: [50 m]}"


def said(words, seed=None, vary=VARY):
    scenario = replace(scenario_of(f"{vary}\nsteps: [{{say: '{words}', wait: 1 s}}]"), seed=seed)
    return Run(scenario, scenario.combinations[0]).steps[1].say


def test_without_a_seed_the_first_values_apply_and_sums_follow_them():
    words = "$speed, ${speed + 5 km/h}, ${marker - gap + 0.1 km}, ${marker - 1 m in km}, ${not a sum}"
    assert said(words) == "40 km/h, 45 km/h, 1250 m, km 1.199, ${not a sum}"


def test_seeds_draw_every_value_and_the_same_seed_the_same():
    drawn = [said("$speed $marker", seed) for seed in range(60)]
    assert set(drawn) == {f"{speed} km/h {at} m" for speed in (40, 60) for at in range(1200, 1501, 100)}
    assert drawn[:5] == [said("$speed $marker", seed) for seed in range(5)]


@pytest.mark.parametrize(
    ("vary", "words", "message"),
    [
        ("vary: {a: 5}", "x", "list the values"),
        ("vary: {a: {from: 5 m, to: 1 m, step: 1 m}}", "x", "may not be below"),
        ("vary: {a: {from: 1 m, to: 9 km/h, step: 1 m}}", "x", "needs the unit"),
        (VARY, "${speed + 5 m}", "needs the unit"),
        (VARY, "${speed in km}", "no place"),
        (VARY, "${sped + 5 km/h}", "did you mean 'speed'"),
    ],
)
def test_a_fault_is_named_with_its_line(vary, words, message):
    with pytest.raises(InputError, match=f"mine.yaml, line \\d.*{message}"):
        said(words, vary=vary)


def test_a_file_without_vary_keeps_the_braces_that_release_1_kept():
    words = "${x + y} ${größe} ${10 - 2} ${speed + 5} ${speed in km}"
    assert said(words, vary="parameters: {speed: 40 km/h}") == words


def test_a_fine_step_is_not_rounded_away():
    assert said("$a", vary="vary: {a: {from: 0.125, to: 1, step: 0.125}}") == "0.125"


def test_a_faulty_value_is_named_with_its_seed_before_anything_runs(tmp_path, capsys):
    text = "{id: bad, combinations: {L1: [SB]}, vary: {a: [1 s, fast]}, steps: [{wait: $a}]}"
    (tmp_path / "bad.yaml").write_text(text, encoding="utf-8")
    assert main(["run", "lesson.26", str(tmp_path / "bad.yaml"), "--seed", "1"]) == 2
    out, error = capsys.readouterr()
    assert (out, "'fast'" in error, "(with --seed 1)" in error) == ("", True, True)


def test_run_repeats_a_lesson_with_the_same_seed_and_varies_it_with_another(capsys):
    def run(seed):
        assert main(["run", "lesson.4", "--json", "--trace", "--seed", seed]) == 0
        return json.loads(capsys.readouterr().out)

    assert run("7") == run("7") != run("8")
