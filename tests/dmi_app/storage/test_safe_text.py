import csv
from xml.etree import ElementTree

import pytest

from dmi_app.storage.safe_text import write_csv, xml_safe


@pytest.mark.parametrize(
    ("cell", "stored"),
    [
        ("=1+1", "'=1+1"),
        ("+A1", "'+A1"),
        ("-2+3", "'-2+3"),
        (" @SUM(A1)", "' @SUM(A1)"),
        ("stop;=1+1", "stop;'=1+1"),
        ('Zürich, "HB"', 'Zürich, "HB"'),
        ("-1.5", "-1.5"),
        (-3, "-3"),
    ],
)
def test_no_cell_becomes_a_formula(tmp_path, cell, stored):
    write_csv(tmp_path / "log.csv", [[cell, "next"]])
    with open(tmp_path / "log.csv", encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [[stored, "next"]]


def test_any_text_survives_an_xml_round_trip():
    element = ElementTree.Element("failure", message=xml_safe("<b>é\x00\x1b\ud800</b>"))
    assert ElementTree.fromstring(ElementTree.tostring(element)).get("message") == r"<b>é\x00\x1b\ud800</b>"
