import json
import pickle

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from dmi_app.errors import InputError
from dmi_app.storage import composer, document, yaml_form
from dmi_app.storage.document import parse_document
from dmi_app.storage.versions import check_format
from dmi_app.storage.yaml_form import yaml_text


def parse(text):
    return parse_document(text, "a.yaml")


@pytest.fixture(params=["default", "without libyaml"])
def either_parser(request, monkeypatch):
    if request.param != "default":
        monkeypatch.setattr(yaml_form, "_Parser", yaml.BaseLoader)


def test_scalars_stay_as_written(either_parser):
    written = parse("id: 4080420.10\non: no\nat: 12:30\ndriver: 007\nnone: ~\ntext: 'null'").plain()
    assert written == {
        "id": "4080420.10",
        "on": "no",
        "at": "12:30",
        "driver": "007",
        "none": None,
        "text": "null",
    }


def test_a_node_keeps_its_place_through_pickle(either_parser):
    root = pickle.loads(pickle.dumps(parse("steps:\n  - say: a\n  - say: b\n")))
    assert str(root.get("steps").list()[1].get("say").error("too short")) == "a.yaml, line 3: say: too short"


def test_aliases_and_merges_are_followed(either_parser):
    root = parse("a: &base {x: 1, y: 2}\nb: {<<: *base, y: 3}\nc: *base\n---\n").plain()
    assert (root["b"], root["c"]) == ({"x": "1", "y": "3"}, {"x": "1", "y": "2"})


def test_no_break_spaces_from_a_word_processor_indent_like_spaces():
    assert parse("start:\n\xa0\xa0speed:\xa080\xa0km/h").plain() == {"start": {"speed": "80\xa0km/h"}}


def test_commas_between_whole_numbers_separate_them():
    assert parse("{a: [1,2,300], b: [1 km,2 km], 5: 6,7: 8}").plain()["a"] == ["1", "2", "300"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("# nothing\n", "the file is empty"),
        ("a: 1\nb: 2\na: 3", "line 3: duplicate key 'a', already given on line 1"),
        ('{"a": 1,\n"a": 2}', "line 2: duplicate key"),
        ("a: 1\nb: {D: 1,5 km, L: 2}", "line 2: the comma in '1,5 km' is ambiguous"),
        ("a: [1,5 km]", "line 1: the comma in '1,5 km' is ambiguous"),
        ("a:\n\tb: 1", "line 2: .*tab"),
        ("a: 1\nsay: Note: stop", "line 2: .*colon in quotes"),
        ("a: 'open\nb: 2\n", "from line 1.*closing quote"),
        ('{"a": [1,\n2', "line 2: .*closing bracket"),
        ("a: 1\n---\nb: 2", "line 3: a second document"),
        ("a: 1\nb: \x07", "line 2: the control character"),
        ("a: &a [*a]", r"alias \*a has no finished"),
        ("[a]: 1", "key must be plain text"),
        ("a: !!python/name:len ''", "tag .* is not allowed"),
    ],
)
def test_a_faulty_document_is_refused_with_line_and_cause(either_parser, text, message):
    with pytest.raises(InputError, match=f"a.yaml.*{message}"):
        parse(text)


def doubling(first, levels):
    return f"a0: &a0 {first}\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(levels))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (doubling("x", 40), "aliases expand too far"),
        (doubling("x" * 100_000, 10), "aliases expand too far"),
        ("[" * 51 + "]" * 51, "limit is 50 levels"),
        ("[" * 100_000, "limit is 50 levels"),
        ("- " * 100_000, "limit is 50 levels"),
        ("a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(60)), "limit is 50 levels"),
    ],
    ids=["values by alias", "text by alias", "just too deep", "brackets", "dashes", "depth by alias"],
)
def test_a_document_beyond_the_limits_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


@pytest.mark.parametrize(("reader", "text"), [(composer, "- x\n" * 101), (document, json.dumps([1] * 101))])
def test_too_many_values_are_refused(monkeypatch, reader, text):
    monkeypatch.setattr(reader, "MAX_VALUES", 100)
    with pytest.raises(InputError, match=r"too large; the limit is \d+ values"):
        parse(text)


def places(node):
    inner = node.value.values() if node.is_mapping else node.value if node.is_list else ()
    return node.line, node.name, node.plain(), [places(each) for each in inner]


def test_json_gives_the_nodes_that_it_gives_as_yaml():
    data = {"a": [1, [-2.5e30, None], {}, "null"], "b": {"<<": {"c": True}, "": 'x\n"]\\'}, "d": [{"e": []}]}
    text = "\n" + json.dumps(data, indent=2)
    assert places(parse(text)) == places(yaml_form.parse_yaml(text, "a.yaml"))


def test_a_newer_format_is_refused_by_name():
    check_format(parse("Format: 1"), "scenario", 1)
    with pytest.raises(InputError, match=r"line 1.*scenario format 2.*up to format 1"):
        check_format(parse("format: 2\nnew_key: 1"), "scenario", 1)


@settings(derandomize=True, max_examples=80, deadline=None)
@given(
    st.dictionaries(st.text(max_size=5), st.lists(st.text(max_size=8), max_size=2), max_size=3), st.booleans()
)
def test_json_and_written_yaml_read_back_the_same(data, only_ascii):
    data.pop("<<", None)
    assert parse(json.dumps(data, indent="\t", ensure_ascii=only_ascii)).plain() == data
    assert parse(yaml_text(data)).plain() == data


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.lists(st.sampled_from([*"a1,:-?[]{}&*!|>'\"#%\\\t\n ", ": ", "<<", "---", "\\U", "\u2028"])).map(
        "".join
    )
)
def test_any_text_gives_a_node_or_a_message_that_names_the_file(text):
    try:
        assert parse(text).source == "a.yaml"
    except InputError as error:
        assert str(error).startswith("a.yaml")
