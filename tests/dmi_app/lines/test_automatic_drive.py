import json

import pytest

from dmi_app.cli.main import main


def drive(capsys, *words):
    assert main(["drive", *words, "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def states(result):
    return [(change["level"], change["mode"]) for change in result["changes"]]


def test_the_heath_line_goes_from_level_0_into_level_1(capsys):
    result = drive(capsys, "heath")
    assert states(result) == [("L0", "SB"), ("L0", "UN"), ("L1", "FS")]
    assert result["changes"][-1]["location_m"] == pytest.approx(3000, abs=20)
    assert (result["brake_interventions"], result["arrived"]) == (0, True)
    assert 23_800 < result["end_m"] < 23_950


def test_the_ridge_line_is_driven_through_handover_and_radio_hole(capsys):
    result = drive(capsys, "Ridge")
    assert states(result) == [("L2", "SB"), ("L2", "SR"), ("L2", "FS"), ("L2", "OS")]
    assert (result["brake_interventions"], result["arrived"]) == (0, True)


def test_amsterdam_to_utrecht_is_driven_in_level_2(capsys, shared):
    result = drive(capsys, str(shared / "samples" / "amsterdam-utrecht.json"))
    assert states(result) == [("LNTC", "SB"), ("LNTC", "SN"), ("L2", "FS"), ("LNTC", "SN")]
    assert [change["location_m"] for change in result["changes"][2:]] == pytest.approx([3600, 32_000], abs=30)
    assert result["brake_interventions"] == 0
    assert result["end_m"] > 32_500


def test_a_signal_at_stop_holds_the_train(capsys, tmp_path):
    path = tmp_path / "short.yaml"
    path.write_text(
        "{title: Short, length: 3 km, levels: {from: 0, level: L0}, speeds: {from: 0, speed: 60},"
        " signals: {name: A, at: 500, aspect: stop}}"
    )
    assert main(["drive", str(path), "--train", "freight"]) == 0
    output = capsys.readouterr().out
    assert "Held short of the end (3000 m) at 48" in output
    assert "signal A is at stop" in output


def test_only_a_real_loss_of_radio_brakes_the_train_and_the_reason_is_given(capsys, tmp_path):
    path = tmp_path / "hole.yaml"
    path.write_text(
        "{title: Hole, length: 2 km, levels: {from: 0, level: L2}, speeds: {from: 0, speed: 100},"
        " rbcs: {from: 0, id: 1}, national_values: {T_NVCONTACT: 4 s, M_NVCONTACT: 1},"
        " radio_holes: {from: 900, to: 1050, announced: no}}"
    )
    (intervention,) = drive(capsys, str(path))["interventions"]
    assert 900 < intervention["location_m"] < 1050
    assert "T_NVCONTACT" in intervention["reason"]
    assert main(["drive", str(path)]) == 0
    assert intervention["reason"] in capsys.readouterr().out


def test_an_unknown_name_lists_the_bundled_lines(capsys):
    assert main(["drive", "heth"]) == 2
    assert "heath, ridge" in capsys.readouterr().err
