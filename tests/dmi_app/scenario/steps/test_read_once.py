import pytest

from dmi_app.errors import InputError
from dmi_app.storage.warnings import collected_warnings
from tests.dmi_app.scenario.from_text import played, run_of


def test_a_step_that_was_read_before_warns_again():
    for _ in range(2):
        with collected_warnings() as warnings:
            run_of("steps: [{expect: {speed: {min: 9, max: 1}}}]")
        assert [warning.message for warning in warnings] == [
            "speed: 'min' is above 'max', so this can never hold"
        ]


def test_the_same_step_follows_the_rbcs_of_its_scenario():
    text = "steps: [{do: {disconnect: rbc1}}]\nrbcs: {rbc1: {NID_RBC: %d}}"
    said = [played(text % number).steps[1].expected for number in (1, 7)]
    assert said == ["the connection to RBC 1/1 breaks", "the connection to RBC 1/7 breaks"]


def test_parameters_that_nest_deeply_get_a_plain_error():
    chain = ", ".join(f"p{number + 1}: {{x: $p{number}}}" for number in range(400))
    with pytest.raises(InputError, match="the key 'packet' is missing"):
        run_of(f"parameters: {{p0: 1, {chain}}}\nstart: {{packets: $p400}}\nsteps: [{{wait: 1 s}}]")
