"""Our tables beside the text of the SRS: names, order and lengths."""

import re
from collections import defaultdict

import pytest

from obu_core.language import TELEGRAM_HEADERS, Kind, Medium, language
from tests.obu_core.language.samples import names_in_order

VARIABLE_LINE = re.compile(
    r"^([\d.]+(?: a\))?) +([A-Z][A-Z_\d]+) ?(?:\([^)]*\))? \[([\d +]+)\]", re.MULTILINE
)


@pytest.fixture(scope="module")
def chapter(shared):
    return lambda n: next((shared / "standards/subset-026").glob(f"ch{n}-*")).read_text(encoding="utf-8")


def printed_layouts(text):
    layouts = defaultdict(list)
    for clause, name, bits in VARIABLE_LINE.findall(text):
        layouts[clause].append((name, sum(map(int, bits.split("+")))))
    return layouts


def ours(items, version):
    return [(name, language(version).variables[name].bits) for name in names_in_order(items)]


@pytest.mark.parametrize(("section", "table"), [("7.4.2", "track_packets"), ("7.4.3", "train_packets")])
def test_packets_of_version_2(chapter, section, table):
    layouts = printed_layouts(chapter(7))
    headings = re.findall(rf"^({section}[\d.]+) Packet (?:[Nn]umber )?(\d+):", chapter(7), re.MULTILINE)
    packets = getattr(language(32), table)
    assert {n: ours(layout.items, 32) for n, layout in packets.items()} == {
        int(number): layouts[clause] for clause, number in headings
    }


def test_senders_of_packets(chapter):
    found = re.findall(r"^7\.4\.2\S+ Packet \D*(\d+):.*\n.*Transmitted by: (.*)", chapter(7), re.MULTILINE)
    assert len(found) > 45
    for number, senders in found:
        names = senders.lower().replace("any", "balise, loop, rbc, riu").split(", ")
        assert {medium.lower() for medium in language().track_packets[int(number)].media} == set(names)


def test_packets_of_version_1(chapter):
    layouts = printed_layouts(
        chapter(6).replace("N_NVSTFF", "V_NVSTFF").replace("Q_SCALE [1]", "Q_SCALE [2]")
    )
    clauses = {3: "4.1", 27: "6.1", 39: "7.1", 44: "9.1", 51: "10.1", 70: "14.1", 72: "15.1", 79: "17.1"}
    clauses |= {80: "18.1", 200: "21.1", 203: "22.1", 206: "23.1", 207: "24.1", 239: "25 a)"}
    tables = language(16)
    for number, layout in tables.track_packets.items():
        if number in clauses:
            assert ours(layout.items, 16) == layouts[f"6.5.1.5.{clauses[number]}"]
        else:
            assert ours(layout.items, 16) == ours(language(32).track_packets[number].items, 32)
    assert ours(tables.train_packets[11].items, 16) == layouts["6.5.1.5.25.1 a)"]
    listed = [int(number) for number in re.findall(r"^6\.5\.1\.5\.2 (\d+) \|", chapter(6), re.MULTILINE)]
    assert sorted(tables.track_packets) + sorted(tables.train_packets) == listed


def test_messages_and_headers(chapter):
    def printed(clause):
        return re.findall(rf"^{re.escape(clause)} \d+ \| ([A-Z]+_[A-Z_]+)\b", chapter(8), re.MULTILINE)

    headings = re.findall(r"^(8\.[67]\.\d+) Message (\d+):", chapter(8), re.MULTILINE)
    assert {n: list(names_in_order(layout.items)) for n, layout in language().messages.items()} == {
        int(number): printed(clause) for clause, number in headings
    }
    assert list(names_in_order(TELEGRAM_HEADERS[Medium.BALISE])) == printed("8.4.2.1")
    assert list(names_in_order(TELEGRAM_HEADERS[Medium.LOOP])) == printed("8.4.3.1")


def test_variables(chapter):
    text = chapter(7).replace("7.5.1.144.1 T_CYCRQST", "7.5.1.144.1 T_LSSMA")  # a slip of the transcription
    printed = re.findall(r"^7\.5[\d.]+ ([A-Z]+_\w+) .*Length: (\d+) bit(.*)", text, re.MULTILINE)
    variables = language().variables
    assert {name for name, _, _ in printed} == set(variables) - {"OTHER_DATA", "OTHER_BIT"}
    for name, bits, rest in printed:
        variable = variables[name]
        assert variable.bits == int(bits), name
        assert (variable.kind is Kind.DISTANCE) == ("given by Q_SCALE" in rest), name
        if variable.kind is Kind.QUANTITY and (step := re.search(r"Resolution: ([\d.]+)(?! ms|\d)", rest)):
            assert variable.step == float(step[1]), name
        if variable.kind is Kind.CHOICE:
            codes = re.findall(r"[:;] (\d+) = (?![Ss]pare)", rest)
            assert set(variable.names) == set(map(int, codes)), name
