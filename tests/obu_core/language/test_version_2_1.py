"""System version 2.1: its tables beside the text of SRS 3.6.0, and what differs from 2.0."""

import re

import pytest

from obu_core.language import (
    NEW_NAMES,
    Kind,
    UnknownMessageError,
    consistency_error,
    decode_radio,
    encode,
    evident_version,
    keys_of,
    language,
    meaning,
    message,
    message_from_fields,
    train_packet,
)
from tests.obu_core.bench import packet
from tests.obu_core.language.samples import names_in_order

TABLES = language(33)
FROM_TRAIN, FROM_TRACK = {"T_TRAIN": 1, "NID_ENGINE": 2}, {"T_TRAIN": 1, "M_ACK": 0, "NID_LRBG": 2}
VERSIONS = train_packet(2, {"versions": [{"M_VERSION": 33}, {"M_VERSION": 17}]}, 33)
AUTHORITY = encode(
    message(3, FROM_TRACK, [packet("packet: 15, V_EMA: 40 km/h, T_EMA: 9 s, L_ENDSECTION: 5")])
)
ROW = re.compile(r"(?m)^\s*(?:Content\s+)?([A-Z]+_[A-Z_\d]+) ?(?:\([^)]*\))? +(\d+(?: ?\+ ?\d+)?)(?: |$)")
NUMBERED_ROW = re.compile(r"(?m)^\s*\d+ +([A-Z]+_[A-Z_]+)\b")
LENGTH = re.compile(r"(?ims)Length of variable.*?^\s*(\d+(?: ?\+ ?\d+)?) ?bit")


def length(printed):
    return sum(map(int, printed.split("+")))


@pytest.fixture(scope="module")
def sections(shared):
    def of(chapter, heading):
        """What follows each heading, by what the heading names. The last of two is not from the contents."""
        path = shared / f"standards/subset-026-3.6.0/SUBSET-026-{chapter}_v360.txt"
        parts = re.split(
            rf"^\s*({chapter}\.\d[\d.]*) +(.*)", path.read_text(encoding="utf-8"), flags=re.MULTILINE
        )
        titled = zip(parts[1::3], parts[2::3], parts[3::3], strict=True)
        return {
            found[1]: text
            for clause, title, text in titled
            if (found := re.match(heading, f"{clause} {title}"))
        }

    return of


@pytest.mark.parametrize(("section", "table"), [("7.4.2", "track_packets"), ("7.4.3", "train_packets")])
def test_packets_have_the_printed_variables_and_lengths(sections, section, table):
    printed, layouts = sections(7, rf"{section}\S* Packet (?:[Nn]umber )?(\d+)"), getattr(TABLES, table)
    printed.pop("255", None)
    if table == "train_packets":
        printed |= sections(6, r"6\.5\.1\.5\.25\.1 .*Packet Number (3)")
    else:  # the length stands a line above the name
        printed["70"] = re.sub(r"(?m)^ +(10 .*)\n +(NID_CTRACTION\S+)", r"\2 \1", printed["70"])
    assert set(layouts) == set(map(int, printed))
    for number, layout in layouts.items():
        ours = [(name, TABLES.variables[name].bits) for name in names_in_order(layout.items)]
        assert ours == [(name, length(bits)) for name, bits in ROW.findall(printed[str(number)])], number


def test_messages_have_the_printed_variables(sections):
    """The narrow column breaks a name of more than 11 letters."""
    printed = sections(8, r"8\.[67]\S* Message (\d+)")
    assert {n: [name[:11] for name in names_in_order(it.items)] for n, it in TABLES.messages.items()} == {
        int(number): [name[:11] for name in NUMBERED_ROW.findall(text)] for number, text in printed.items()
    }


def test_variables_have_the_printed_lengths(sections):
    printed = sections(7, r"7\.5\S* ([A-Z]+_\w+)")
    assert set(printed) == set(TABLES.variables) - {"OTHER_DATA", "OTHER_BIT", *NEW_NAMES}
    for name, text in printed.items():
        variable = TABLES.variables[name]
        assert variable.bits == length(LENGTH.search(text)[1]), name
        assert (variable.kind is Kind.DISTANCE) == ("Q_SCALE" in text and name != "Q_SCALE"), name


def test_the_same_bits_of_an_ma_have_other_names():
    old, new = (dict(decode_radio(AUTHORITY, version).fields) for version in (32, 33))
    assert (old["V_LOA"], old["T_LOA"]) == (new["V_EMA"], new["T_EMA"]) == (8, 9)
    assert "V_EMA" not in old
    assert "V_LOA" not in new


@pytest.mark.parametrize("named_in", [32, 33])
@pytest.mark.parametrize("encoded_in", [17, 32, 33])
def test_a_list_of_fields_may_use_either_name(named_in, encoded_in):
    assert encode(message_from_fields(decode_radio(AUTHORITY, named_in).fields, encoded_in)) == AUTHORITY


@pytest.mark.parametrize(
    ("name", "raw", "old", "new"),
    [
        ("A_NVMAXREDADH1", 60, "3 m/s²", "3 m/s²"),
        ("A_NVMAXREDADH1", 61, "3.05 m/s²", "target information"),
        ("A_NVMAXREDADH2", 62, "3.1 m/s²", "time to indication"),
        ("A_NVMAXREDADH3", 63, "3.15 m/s²", "no limit"),
        ("Q_MARQSTREASON", 2, "nearing the pre-indication location", "nearing the perturbation location"),
    ],
)
def test_values_with_a_new_meaning(name, raw, old, new):
    assert (meaning(name, raw), meaning(name, raw, version=33)) == (old, new)


def test_message_159_needs_the_versions_or_the_numbers():
    numbers = train_packet(3, {"numbers": []})
    errors = [consistency_error(message(159, FROM_TRAIN, it, 33)) for it in ([VERSIONS], [numbers], [])]
    assert errors == [None, None, "message 159 (Session established) lacks packet 2 or 3 (8.4.4.3)"]
    assert VERSIONS["L_PACKET"] == 8 + 13 + 7 + 5 + 7


def test_message_38_is_gone():
    with pytest.raises(UnknownMessageError, match=r"no message 38 since system version 2\.1"):
        decode_radio(encode(message(38, FROM_TRACK)), 33)


def test_a_train_sends_no_packet_twice():
    position = dict.fromkeys(set(keys_of(TABLES.train_packets[0].items[2:])) - {"L_TRAININT", "NID_NTC"}, 0)
    packets = [train_packet(0, position), *[train_packet(44, {"NID_XUSER": 1})] * 2]
    assert consistency_error(message(136, FROM_TRAIN, packets, 32)) is None
    assert "comes twice" in consistency_error(message(136, FROM_TRAIN, packets, 33))


def test_bits_that_fit_one_version_alone_are_read_in_that():
    assert evident_version(encode(message(159, FROM_TRAIN, [VERSIONS], 33)), 17) == 33
    assert evident_version(encode(message(159, FROM_TRAIN)), 17) == 17
    assert evident_version(encode(message(38, FROM_TRACK)), 33) == 32
