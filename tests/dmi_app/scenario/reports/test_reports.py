from base64 import b64decode
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage, QPainter

from dmi_app.cab.render import GRID, render_image
from dmi_app.cli.main import main
from dmi_app.desk.report_pictures import TiledPictures
from dmi_app.scenario.reports import write_junit
from dmi_app.scenario.reports.messages import decoded
from dmi_app.scenario.reports.page import report_page
from dmi_app.scenario.reports.tally import clause_order, passed_refs
from dmi_app.scenario.results import RunResult, StepResult, Verdict
from obu_core.language import encode, message, track_packet
from obu_core.terms import Level, Mode
from tests.dmi_app.cab.states import STANDING, planned, with_texts

pytestmark = pytest.mark.usefixtures("qapp")
HOSTILE = '<script>alert("x")</script> & {{ 7 * 7 }} ]]> \x07'
MINE = """
id: mine
title: Mine
clauses: [4.8.3, 3.16.2, 3.4.4]
combinations: {L1: [FS], L2: [FS]}
steps:
  - {ref: 1, say: Full Supervision is shown., expect: {symbol: MO11}}
  - ref: 2
    when: {level: L2}
    not_applicable: There is no RBC in level 1 (4.8.3).
    do: {send: {message: 24, packets: [{packet: 65, NID_TSR: 7, D_TSR: 1 km, L_TSR: 50 m, V_TSR: 40 km/h}]}}
  - {ref: 3, say: The level is 1., expect: {level: L1}}
  - {ref: 4, expect: {symbol: MO11}}
"""


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(source)
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += f" {data}"

    def all(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]


def result(*steps, text="case", mode=Mode.FS):
    return RunResult(text, text, text, (text,), Level.L2, mode, 1.0, steps)


def step(ref, verdict, **more):
    return StepResult(ref, "", verdict, 0.0, **more)


@pytest.fixture(scope="module")
def folder(tmp_path_factory, qapp):
    folder = tmp_path_factory.mktemp("reports")
    (folder / "mine.yaml").write_text(MINE)
    reports = ["--html", str(folder / "page.html"), "--junit", str(folder / "junit.xml")]
    assert main(["run", str(folder / "mine.yaml"), *reports]) == 1
    return folder


@pytest.fixture(scope="module")
def page(folder):
    return Page((folder / "page.html").read_text(encoding="utf-8"))


def test_junit_has_a_test_for_each_combination_and_says_why_one_failed(folder):
    root = ElementTree.parse(folder / "junit.xml").getroot()
    passed, failed = root.iter("testcase")
    assert (root.get("tests"), root.get("failures")) == ("2", "1")
    assert (passed.get("name"), passed.find("failure")) == ("mine L1/FS", None)
    assert failed.find("failure").get("message").startswith("Step 3: expected level L1")
    counts = {it.get("name"): it.get("value") for it in passed.iter("property")}
    assert (counts["steps_pass"], counts["steps_not_applicable"]) == ("5", "1")


def test_the_page_counts_steps_that_are_not_applicable_apart(page):
    assert "1 of 2 runs passed, 1 failed" in page.text
    assert "8 passed 1 failed 1 not applicable 2 not reached" in page.text
    assert "There is no RBC in level 1 (4.8.3)." in page.text
    assert "not a certification" in page.text


def test_the_page_shows_what_was_expected_and_observed_and_the_decoded_message(page):
    assert "level L1 within 5 s level L2" in page.text
    assert "NID_TSR=7" in page.text
    assert "V_TSR=8 (40 km/h)" in page.text


def test_clauses_are_listed_in_the_order_of_the_standard(page):
    assert "3.4.4 mine ✗ 3.16.2 mine ✗ 4.8.3 mine ✗" in page.text
    assert sorted(["A.3.1", "10.2", "3.4"], key=clause_order) == ["3.4", "10.2", "A.3.1"]


def test_the_page_needs_no_other_file_and_every_link_has_its_target(page):
    ids = [attributes["id"] for _, attributes in page.tags if "id" in attributes]
    links = [attributes[key] for _, attributes in page.tags for key in ("href", "src") if key in attributes]
    assert len(ids) == len(set(ids))
    assert {"#run-1-L1-FS", "#run-1-L2-FS", "#t0"} <= set(links)
    assert all(link.startswith("data:image/png") or link[1:] in ids for link in links)


def test_a_users_words_stay_text(tmp_path):
    words = dict.fromkeys(("reason", "expected", "observed", "variant"), HOSTILE)
    results = [result(StepResult(1, HOSTILE, Verdict.FAIL, 0.0, **words), text=HOSTILE)]
    spelt_out = HOSTILE.replace("\x07", "\\x07")
    page = Page(report_page(results, TiledPictures()))
    assert spelt_out in page.text
    assert not page.all("script")
    write_junit(results, tmp_path / "junit.xml")
    assert ElementTree.parse(tmp_path / "junit.xml").find(".//testcase").get("classname") == spelt_out


def test_an_edited_copy_keeps_its_own_row_beside_the_original():
    results = [result(step(1, Verdict.FAIL)), result(step(1, Verdict.PASS))]
    links = {link["href"] for link in Page(report_page(results, TiledPictures())).all("a")}
    assert {"#run-1-L2-FS", "#run-2-L2-FS"} <= links


def test_a_numbered_step_counts_as_passed_only_where_a_run_passed_all_of_it():
    first = result(step(1, Verdict.NOT_APPLICABLE), step(2, Verdict.PASS), step(2, Verdict.FAIL))
    second = result(step(1, Verdict.PASS), step(3, Verdict.NOT_APPLICABLE), mode=Mode.OS)
    assert passed_refs([first, second]) == {1: True, 2: False, 3: False}


def test_the_tiles_of_a_picture_give_exactly_what_the_cab_paints():
    pictures = TiledPictures()
    for display in (STANDING, planned((900, 60), (2000, 0)), with_texts("Look out")):
        image = QImage(GRID, QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            for tile in (pictures.tiles[number] for number in pictures.tiles_of(display)):
                painter.drawImage(tile.x, tile.y, QImage.fromData(b64decode(tile.uri.split(",")[1])))
        assert image == render_image(display)


def test_pictures_that_differ_in_the_clock_share_all_other_tiles():
    pictures = TiledPictures()
    first, second = (pictures.tiles_of(STANDING._replace(clock_s=second)) for second in (1, 2))
    assert len(pictures.tiles) == len(first) + 1 == len({*first, *second})


def test_a_version_1_message_and_damaged_bits_are_both_told():
    values = {"Q_DIR": 2, "Q_SCALE": 1, "D_TRACTION": 10, "M_TRACTION": 3}
    header = {"T_TRAIN": 1, "M_ACK": 0, "NID_LRBG": 1}
    older = encode(message(24, header, [track_packet(39, values, 16)], 16))
    assert "M_TRACTION=3" in decoded("radio", older).lines[1]
    assert decoded("radio", b"\x18\x01").title.startswith("Bits that cannot be decoded")
