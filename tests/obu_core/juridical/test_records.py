import random
import re

import pytest

from obu_core.juridical import (
    HEADER,
    RECORDS,
    SYMBOL_BITS,
    SYSTEM_STATUS_BITS,
    VARIABLES,
    DriverAction,
    decode_record,
    encode_record,
)
from obu_core.language import LanguageError
from tests.obu_core.language.samples import names_in_order, random_values

ANY_HEADER = {field.key: 1 for field in HEADER} | {"DRIVER_ID": "Zoë 7"}


@pytest.mark.parametrize("number", RECORDS)
def test_every_record_comes_back_from_its_bits(number):
    rng = random.Random(number)
    for _ in range(12):
        header, values = (random_values(items, VARIABLES, rng) for items in (HEADER, RECORDS[number].items))
        payload = rng.randbytes(rng.randrange(40)) if RECORDS[number].payload else b""
        data = encode_record(number, header, values, payload)
        record = decode_record(data)
        assert (record.number, record["L_MESSAGE"], record.payload) == (number, len(data), payload)
        assert record.to_dict() == header | values
        assert record.summary().startswith(record.title)
        assert record.describe()[0].meaning == record.title


def test_the_body_follows_the_308_bits_of_the_header():
    data = encode_record(11, ANY_HEADER, {"M_DRIVER_ACTION": DriverAction.SELECT_START})
    assert (len(data), int.from_bytes(data) >> 4 & 0xFF) == (40, 19)
    assert decode_record(data).driver_id == "Zoë 7"
    assert decode_record(data).summary() == "Driver's action: M_DRIVER_ACTION select start"


def test_a_summary_names_the_radio_message_and_for_the_general_message_the_mode_and_level():
    sent = encode_record(10, ANY_HEADER, {"NID_C": 1, "NID_RBC": 2}, bytes([155, 0]))
    assert decode_record(sent).summary() == "Message to the RBC: message 155; NID_C 1; NID_RBC 2"
    general = decode_record(encode_record(1, ANY_HEADER | {"M_LEVEL": 3}, {}))
    assert general.summary() == "General message: M_MODE On Sight; M_LEVEL level 2"


def test_an_oversized_message_is_recorded_as_far_as_it_fits():
    assert len(encode_record(6, ANY_HEADER, {}, bytes(5000))) == 2047


@pytest.mark.parametrize(
    ("values", "words"),
    [({}, "is missing"), ({"V_LSSMA": 1024}, "does not fit"), ({"V_LSMA": 1}, "did you mean")],
)
def test_wrong_values_are_named(values, words):
    with pytest.raises(LanguageError, match=words):
        encode_record(44, ANY_HEADER, values)


def test_a_cut_record_is_refused():
    data = encode_record(18, ANY_HEADER, {"X_TEXT": "Hello"})
    for length in range(len(data)):
        with pytest.raises(LanguageError):
            decode_record(data[:length])


@pytest.fixture(scope="module")
def standard(shared):
    return (shared / "standards/subset-027/juridical-recording.txt").read_text(encoding="utf-8")


def test_layouts_agree_with_the_standard(standard):
    def check(clause, names):
        printed = re.findall(
            rf"^{clause} field (\w+)(?:\(.*?\)+(?:, \d\))?)?(?: \[(\d+)\])?", standard, re.MULTILINE
        )
        assert names == [name for name, _ in printed]
        assert all(VARIABLES[name].bits == int(bits) for name, bits in printed if bits)

    check(r"4\.2\.3\.\d+", ["NID_MESSAGE", "L_MESSAGE", *names_in_order(HEADER)])
    assert sorted(RECORDS) == [int(n) for n in re.findall(r"^4\.2\.1\.1 (\d+) \|", standard, re.MULTILINE)]
    for number, layout in RECORDS.items():
        check(rf"4\.2\.4\.{min(number, 45)}", list(names_in_order(layout.items)))


def test_bits_and_actions_agree_with_the_standard(standard):
    def bits(clause):
        return {
            name: int(bit)
            for bit, name in re.findall(rf"^{clause} +bit (\d+) = (.*)", standard, re.MULTILINE)
        }

    assert bits("4.2.4.21") == SYMBOL_BITS
    assert bits("4.2.4.23") == SYSTEM_STATUS_BITS
    actions = re.findall(r"^4\.2\.4\.11 +(\d+) \(.*\) = (?!Spare)", standard, re.MULTILINE)
    assert list(DriverAction) == list(map(int, actions))
