import copy
import json

import pytest

from dmi_app.cli.main import main
from dmi_app.curves.cases import read_cases
from dmi_app.curves.figures import Figures
from dmi_app.storage.document import read_document
from obu_core.terms import KMH

# Brakes at 1 m/s2 after 2 s, so that every figure can be worked out on paper.
CASE = {
    "name": "paper",
    "train": {
        "model": "gamma",
        "length_m": 100,
        "brake_position": "passenger_P",
        "max_speed_kmh": 72,
        "A_brake_emergency": [[0, 1]],
        "Kdry_rst": [[0, 1]],
        "Kwet_rst": [[0, 1]],
        "T_brake_emergency": 2,
        "A_brake_service": [[0, 0.8]],
        "T_brake_service": 3,
        "service_brake_command": True,
    },
    "track": {"target": {"type": "EoA", "location_m": 5000, "svl_m": 5050}},
    "speeds_kmh": [72],
}


@pytest.fixture
def curves(tmp_path, capsys):
    def run(changes=None, options=("--json",)):
        case = copy.deepcopy(CASE)
        for path, value in (changes or {}).items():
            *parents, key = path.split(".")
            holder = case
            for parent in parents:
                holder = holder.setdefault(parent, {})
            holder[key] = value
        file = tmp_path / "case.json"
        file.write_text(json.dumps(case, indent=1))
        status = main(["curves", str(file), *options])
        return status, *capsys.readouterr()

    return run


def rows(result):
    assert result[0] == 0, result[2]
    return json.loads(result[1])[0]["rows"]


@pytest.mark.parametrize(("baseline", "earlier_s"), [("3.4.0", 0), ("3.6.0", 4)])
def test_every_figure_of_the_era_tool_is_met_within_a_metre(shared, capsys, baseline, earlier_s):
    """The tool is older than 3.6.0, which moves the indication limit and nothing else."""
    file = shared / "samples" / "braking.json"
    assert main(["curves", str(file), "--json", "--baseline", baseline]) == 0
    samples = json.loads(file.read_text())
    assert len(samples) == 20
    for sample, ours in zip(samples, json.loads(capsys.readouterr().out), strict=True):
        by_speed = {row["speed_kmh"]: row for row in ours["rows"]}
        for expected in sample["expect"]:
            row = by_speed[expected["speed_kmh"]]
            if expected.get("I") is not None:
                expected["I"] += earlier_s * expected["speed_kmh"] * KMH
            assert {key: row[key] for key in expected} == pytest.approx(expected, abs=1), sample["name"]


def test_pre_indication_and_start_of_release_speed_monitoring_match_the_era_tool(shared):
    file = shared / "samples" / "braking.json"
    pairs = zip(json.loads(file.read_text()), read_cases(read_document(file)), strict=True)
    summarised = [(sample["summary"], Figures(case)) for sample, case in pairs if "summary" in sample]
    assert summarised
    for summary, figures in summarised:
        ceiling = summary["ceiling_speed_kmh"] * KMH
        assert figures.pre_indication(ceiling) == pytest.approx(summary["pre_indication"], abs=1)
        assert figures.release_speed_start() == pytest.approx(summary["release_speed_start"], abs=1)


def test_the_more_restrictive_of_eoa_and_svl_gives_w_p_and_i(curves):
    expected = {"EBD": 150, "SBD": 250, "EBI": 190, "SBI1": 310, "SBI2": 250, "W": 350, "P": 390, "I": 490}
    assert rows(curves()) == [{"speed_kmh": 72, "GUI": None, **expected}]


def test_3_6_0_has_an_earlier_indication_and_no_pre_indication(curves):
    old, new = (json.loads(curves(options=("--json", *more))[1])[0] for more in ((), ("--baseline", "3.6.0")))
    assert old["pre_indication"] > 0
    assert new == old | {"baseline": "3.6.0", "pre_indication": None, "rows": [old["rows"][0] | {"I": 570}]}
    table = curves(options=("--baseline", "3.6.0"))[1]
    assert "3.6.0" in table
    assert "Pre-indication" not in table


def test_odometry_errors_move_the_limits_of_the_svl_only(curves):
    [row] = rows(curves({"odometry.position_error_m": 100, "odometry.speed_error_kmh": 7.2}))
    ebi = 22**2 / 2 + 22 * 2 - 50 + 100
    assert (row["EBD"], row["SBI1"], row["EBI"], row["W"]) == (150, 310, ebi, ebi + 60 + 40)


def test_a_speed_target_has_no_service_curve_and_no_rows_below_its_speed(curves):
    target = {"type": "speed", "location_m": 5000, "speed_kmh": 40}
    below, crossing = rows(curves({"track.target": target, "speeds_kmh": [30, 47.5]}))
    assert set(below.values()) == {30, None}
    assert (crossing["EBD"], crossing["SBD"], crossing["SBI1"]) == (0, None, None)


def test_the_guidance_curve_takes_over_the_permitted_limit(curves):
    [row] = rows(curves({"national_values.Q_NVGUIPERM": True, "train.A_brake_normal_service": [[0, 0.4]]}))
    assert (row["GUI"], row["P"], row["I"], row["W"]) == (500, 500, 600, 350)


def test_rows_go_up_to_the_maximum_speed_by_default(curves):
    assert [row["speed_kmh"] for row in rows(curves({"speeds_kmh": None}))] == [*range(0, 71, 5), 72]


def test_the_table_shows_the_curves_that_exist(curves):
    lines = [line.split() for line in curves(options=())[1].splitlines()]
    assert lines[2] == ["km/h", "EBD", "SBD", "EBI", "SBI1", "SBI2", "W", "P", "I"]
    assert lines[3][:3] == ["72", "150.0", "250.0"]


def test_the_plot_shows_the_curves(curves, tmp_path, qapp):
    from PySide6.QtGui import QImage

    file = tmp_path / "curves.png"
    assert curves(options=("--plot", str(file)))[0] == 0
    image = QImage(str(file))
    middle_row = {image.pixelColor(x, image.height() // 2).name() for x in range(image.width())}
    assert {"#bf0002", "#ea9100"} <= middle_row  # EBI and W


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"train.lenght_m": 3}, "did you mean 'length_m'"),
        ({"train.brake_percentage": 100}, "a gamma train has no such value"),
        ({"train.A_brake_service": [[10, 1]]}, "must start at 0"),
        ({"train.A_brake_service": [0, 1]}, "list of pairs"),
        ({"train.Kdry_rst": [[0, 0]]}, "Kdry_rst"),
        ({"track.gradients": [[500, 1], [100, 2]]}, "must start after"),
        ({"track.reduced_adhesion": [[500, 100]]}, "before its start"),
        ({"track.target.svl_m": 10}, "in rear of the EoA"),
        ({"track.target.speed_kmh": 40}, "use the type 'speed'"),
        ({"track.target.type": "speed"}, "only a target of type EoA"),
        ({"format": 2}, "format"),
        (
            {
                "train": {
                    "model": "lambda",
                    "brake_percentage": 100,
                    "length_m": 100,
                    "brake_position": "freight_G",
                    "max_speed_kmh": 250,
                }
            },
            "3.13.3.2.1",
        ),
    ],
)
def test_a_bad_case_is_refused_with_its_line(curves, changes, words):
    status, output, error = curves(changes)
    assert (status, output) == (2, "")
    assert words in error
    assert "case.json, line" in error


def test_there_is_no_curve_on_a_gradient_that_the_brake_cannot_hold(curves):
    (case,) = json.loads(curves({"track.gradients": [[0, -150]]})[1])
    assert set(case["rows"][0].values()) == {72, None}
    assert case["pre_indication"] is None
    assert "the gradient outweighs the safe emergency brake" in case["warnings"][0]


def test_a_short_steep_stretch_is_named_and_the_curves_go_round_it(curves):
    changes = {"track.gradients": [[0, 0], [4800, -150], [4820, 0]]}
    assert "Warning: from 4800 m up to 4920 m the train cannot be slowed" in curves(changes, ())[1]
    assert json.loads(curves(changes)[1])[0]["rows"][0]["EBD"] > 200
    assert json.loads(curves()[1])[0]["warnings"] == []


def test_an_loa_is_a_speed_target(curves):
    target = {"location_m": 5000, "speed_kmh": 40}
    by_name = curves({"track.target": target | {"type": "LoA"}})
    assert by_name[0] == 0
    assert by_name == curves({"track.target": target | {"type": "speed"}})
