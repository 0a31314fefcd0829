import pytest

from dmi_app.errors import InputError
from dmi_app.storage.document import parse_document
from dmi_app.storage.node import node_of


def keys(text):
    return parse_document(text, "a.yaml").mapping(required=["title"], optional=["max_speed"])


def test_keys_match_in_any_case_and_come_back_in_our_spelling():
    assert list(keys("Max speed: 1\nTITLE: a")) == ["max_speed", "title"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: a\nmax_sped: 1", r"line 2: unknown key 'max_sped'; did you mean 'max_speed'\?"),
        ("title: a\ncolour:\n  - red", "line 2: unknown key 'colour'; expected one of title, max_speed"),
        ("title: a\nTitle: b", "line 2: duplicate key 'Title', already given on line 1"),
        ("max_speed: 1", "the key 'title' is missing"),
        ("{title: Stop, then go}", "text with a comma needs quotes"),
        ("title:a", "space after the colon"),
        ("- title", "found a list"),
    ],
)
def test_a_wrong_key_is_never_ignored(text, message):
    with pytest.raises(InputError, match=message):
        keys(text)


@pytest.mark.parametrize(
    ("method", "text", "value"),
    [
        ("speed_mps", "80km/h", 80 / 3.6),
        ("speed_mps", "80\u202fKM / H", 80 / 3.6),
        ("speed_mps", "80", 80 / 3.6),
        ("speed_mps", "10 m/s", 10),
        ("distance_m", "1,5 km", 1500),
        ("distance_m", "0,125\xa0Km", 125),
        ("distance_m", "1.500 km", 1500),
        ("distance_m", "1 500 m", 1500),
        ("distance_m", "1'500", 1500),
        ("distance_m", "1.500,5 m", 1500.5),
        ("distance_m", "1,500.5 m", 1500.5),
        ("distance_m", "−20 m", -20),
        ("duration_s", "2 min", 120),
        ("duration_s", "300ms", 0.3),
        ("acceleration_mps2", "0,7 m/s²", 0.7),
        ("number", "1e-3", 0.001),
        ("integer", "010", 10),
        ("integer", "0x1F", 31),
        ("integer", "4.0", 4),
        ("flag", "No", False),
        ("flag", "TRUE", True),
    ],
)
def test_values_are_read_as_people_write_them(method, text, value):
    assert getattr(node_of(text, "form"), method)() == value


@pytest.mark.parametrize(
    ("method", "text", "message"),
    [
        ("distance_m", "1,500 m", "comma may mark thousands or decimals; write 1500 or 1.5"),
        ("distance_m", "1.500 m", "point may mark thousands"),
        ("distance_m", "80 km/h", "no unit of distance"),
        ("distance_m", "far", "no distance; write it as in"),
        ("number", ".nan", "not a number"),
        ("number", "1e999", "too large"),
        ("number", "1 2", "not a number"),
        ("integer", "9" * 5000, "not a number"),
        ("integer", "1.5", "not a whole number"),
        ("flag", "ture", "did you mean 'true'"),
        ("text", None, "found nothing"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_doubtful_value_is_refused_with_the_cause(method, text, message):
    with pytest.raises(InputError, match=f"form: .*{message}"):
        getattr(node_of(text, "form"), method)()


def test_a_limit_is_told_in_the_users_unit():
    with pytest.raises(InputError, match="the limit is 600 km/h"):
        node_of("700 km/h", "form").speed_mps(maximum=600 / 3.6)


def test_a_single_value_stands_for_a_list_of_one():
    assert [node.choice({"FS": 0, "OS": 1}) for node in node_of("os", "form").list()] == [1]
