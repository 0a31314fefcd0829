from dmi_app.storage.document import parse_document
from dmi_app.storage.warnings import collected_warnings, warn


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
