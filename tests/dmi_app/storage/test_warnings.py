import pytest

from dmi_app.catalogue.batch import new_run
from dmi_app.catalogue.loading import entries, load_bundled
from dmi_app.errors import InputError
from dmi_app.paths import RESOURCES
from dmi_app.storage.document import parse_document, read_document
from dmi_app.storage.node import Node
from dmi_app.storage.warnings import collected_warnings, warn
from tests.dmi_app.scenario.from_text import run_of


def test_a_warning_names_file_line_and_key_and_is_given_once():
    node = parse_document("name: A\nlength: 5", "line.yaml").get("length")
    with collected_warnings() as found:
        node.warn("rather short")
        node.warn("rather short")
    assert list(map(str, found)) == ["line.yaml, line 2: length: rather short"]


def test_only_the_innermost_listener_hears():
    with collected_warnings() as outer:
        with collected_warnings() as inner:
            warn("a.yaml", "first")
        warn("b.yaml", "second")
    warn("c.yaml", "third")
    assert [warning.message for warning in inner] == ["first"]
    assert [warning.message for warning in outer] == ["second"]


def warnings_of(text, read=lambda node: None):
    with collected_warnings() as found:
        for _, node in parse_document(text, "mine.yaml").items():
            read(node)
    return list(map(str, found))


@pytest.mark.parametrize("text", ["\nat: 7.000", '{\n"at": 7.000}', "\nat: '7.000'"])
def test_a_point_that_may_mark_thousands_is_quoted_with_its_line(text):
    assert warnings_of(text, Node.distance_m) == [
        "mine.yaml, line 2: at: '7.000' is read as 7 m, but the point may mark thousands; write 7000 m or 7 m"
    ]


@pytest.mark.parametrize(
    ("written", "read", "doubts"),
    [
        ("12.345", Node.distance_m, 1),
        ("-120.500", Node.distance_m, 1),
        ("1.800", Node.duration_s, 1),
        ("1.000", Node.integer, 1),
        ("0.125", Node.distance_m, 0),
        ("7.5", Node.distance_m, 0),
        ("7.000 km", Node.distance_m, 0),
        ("1234.500", Node.distance_m, 0),
        ("1.500", lambda node: node.duration_s(0, 200), 0),
        ("1.100", Node.number, 0),
        ("1.250", Node.acceleration_mps2, 0),
    ],
)
def test_only_a_number_with_two_likely_readings_is_doubted(written, read, doubts):
    assert len(warnings_of(f"value: {written}", read)) == doubts


@pytest.mark.parametrize(
    "line",
    ["name: Signal #2", "name: Signal # 2", "title: Gleis ü #A", "text:\n- Signal #2", "place: Signal #2"],
)
def test_text_that_a_comment_cuts_short_is_quoted_whole(line):
    (warning,) = warnings_of(line)
    assert f"'{line.split(': ')[-1].split('- ')[-1]}' is read as" in warning


@pytest.mark.parametrize(
    "line",
    [
        "name: Signal # the second",
        "name: Signal  #second",
        "name: 'Signal #2'",
        "name: 'Signal' #2",
        "name: Signal#2",
        "at: 5 km #2",
        "mode: FS #1",
        "train: freight #heavy",
        "name: A\n#2 comes later",
        "say: |\n  Signal #2",
    ],
)
def test_an_ordinary_comment_gives_no_warning(line):
    assert warnings_of(line) == []


def test_a_comment_that_hides_a_closing_brace_is_named_as_the_cause():
    with pytest.raises(InputError, match=r"line 2: .*Signal #2.*hides the closing bracket"):
        parse_document("signals:\n  - {name: Signal #2, at: 5 km}\n  - {name: B, at: 6 km}", "mine.yaml")


@pytest.mark.parametrize(
    "text",
    ["start: {authority: 7.000}\nsteps: [wait: 1 s]", "steps: [{call: send_authority, with: {end: 7.000}}]"],
)
def test_a_value_that_is_passed_to_a_bundled_sequence_is_doubted_where_the_user_wrote_it(text):
    with collected_warnings() as found:
        run_of(text)
    assert [warning.place for warning in found] == ["mine.yaml, line 2"]


def test_no_bundled_scenario_gives_a_warning():
    with collected_warnings() as found:
        for path in RESOURCES.rglob("*.yaml"):
            read_document(path)
        for scenario in map(load_bundled, entries()):
            new_run(scenario, scenario.combinations[0])
    assert found == []
