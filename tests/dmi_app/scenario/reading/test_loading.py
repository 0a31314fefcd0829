"""What is wrong with a file is found on loading, with its line and the likely fix."""

import re
from pathlib import Path

import pytest

from dmi_app.catalogue import batch, loading
from dmi_app.errors import InputError
from dmi_app.scenario.reading import start_conditions
from dmi_app.scenario.steps.event_checks import EVENTS
from dmi_app.scenario.steps.gauges import GAUGES
from dmi_app.scenario.steps.verbs import VERBS

MANUAL = Path(__file__).parents[4] / "docs" / "scenarios.md"
DOUBLING = "".join(f"  s{n}: {{steps: [{{call: s{n + 1}}}, {{call: s{n + 1}}}]}}\n" for n in range(18))
GROWING = "".join(f"  p{n + 1}: [$p{n}, $p{n}, $p{n}]\n" for n in range(40))


def load(tmp_path, text):
    path = tmp_path / "mine.yaml"
    path.write_text(text, encoding="utf-8")
    return loading.load(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("steps:\n  - expekt: {mode: FS}", r"line 3: unknown key 'expekt'; did you mean 'expect'"),
        ("steps:\n  - expect: {symbol: ST3}", r"line 3: symbol: .*did you mean"),
        ("steps:\n  - do: {press: shunt}", r"line 3: .*did you mean 'shunting'"),
        ("steps:\n  - call: give_autority", r"line 3: .*did you mean 'give_authority'"),
        ("steps:\n  - wait: $later", r"line 3: .*no parameter 'later'"),
        ("steps:\n  - wait: t0 + 5 s", r"line 3: .*'t0' is not possible"),
        ("steps:\n  - wait: 5", r"line 3: .*time or a place"),
        ("steps:\n  - never: {mode: TR}", r"line 3: .*how long"),
        ("steps:\n  - expect: {stored: Linking}", r"line 3: .*only be a start or end condition"),
        ("steps:\n  - expect: {sent: 24}", r"line 3: .*other way"),
        ("steps:\n  - do: {send: {message: 24, packets: [{packet: 66}]}}", r"line 3: .*NID_TSR' is missing"),
        ("steps:\n  - do: {disconnect: rbc2}", r"line 3: .*rbc1"),
        ("steps:\n  - say: Hello", r"line 3: .*does nothing"),
        ("steps:\n  - {when: {level: L3}, wait: {by_mode: {SR: 1 s}}}", r"line 3: .*no value for mode FS"),
        ("steps:\n  - {when: {mode: SR}, do: {pres: main}}", r"line 3: .*did you mean 'press'"),
        ("start: {position: unknown}\nsteps: [wait: 1 s]", r"line 2: position: the way to FS"),
        ("steps: [call: a]\nsequences: {a: {steps: [call: a]}}", r"line 3: .*calls itself"),
        (f"steps: [call: s0]\nsequences:\n{DOUBLING}  s18: {{steps: [wait: 0 s]}}", r"over 5000 steps"),
        (f"steps: [wait: 1 s]\nparameters:\n  p0: x\n{GROWING}", r"over 200000 values"),
        ("steps: [wait: 1000 h]", r"line 2: .*too large"),
        ("steps: [wait: 2 h, wait: 2 h]", r"adds up to 4.0 h"),
        ("format: 2\nsteps: [wait: 1 s]", r"format.* 2"),
    ],
    ids=lambda value: value[:40],
)
def test_a_fault_is_named(tmp_path, text, message):
    with pytest.raises(InputError, match=f"mine.yaml.*{message}"):
        load(tmp_path, "combinations: {L2: [FS], L3: [FS]}\n" + text)


def test_a_mode_that_its_level_does_not_have_is_refused(tmp_path):
    with pytest.raises(InputError, match="there is no FS in L0"):
        load(tmp_path, "combinations: {L0: [FS]}\nsteps: [wait: 1 s]")


def test_a_file_is_read_as_people_write_it(tmp_path):
    text = "ID: 4080420.10\nCombinations: {l2: fs}\nStart: {Speed: 80km/h}\nSteps:\n- Wait: 0,2 km\n"
    scenario = load(tmp_path, text)
    assert (scenario.id, batch.play(*batch.jobs([scenario])).verdict) == ("4080420.10", "pass")


def test_the_example_in_the_manual_passes(tmp_path):
    example = re.search(r"```yaml\n(.*?)```", MANUAL.read_text(encoding="utf-8"), re.DOTALL)[1]
    assert batch.play(batch.jobs([load(tmp_path, example)])[0]).failure is None


def test_the_manual_names_every_action_observation_and_start_option():
    words = set(re.findall(r"\w+", MANUAL.read_text(encoding="utf-8")))
    assert {
        key.removeprefix("no_") for key in (*VERBS, *EVENTS, *GAUGES, *start_conditions.KEYS)
    } - words == set()
