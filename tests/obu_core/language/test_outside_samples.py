"""Telegrams that other people's tools made."""

import json

import pytest

from obu_core import language as etcs


def load(shared, name):
    return json.loads((shared / "samples" / name).read_text(encoding="utf-8"))


def as_bits(data):
    return "".join(f"{byte:08b}" for byte in data)


def test_telegrams_give_their_values_and_their_bits_back(shared):
    cases = load(shared, "telegrams.json")
    assert len(cases) == 22
    for case in cases:
        data = bytes.fromhex(case["hex"])
        decoded = (
            etcs.decode_balise(data) if case["kind"] == "balise" else etcs.decode_radio(data, case["version"])
        )
        remaining = iter(decoded.fields)
        assert all(tuple(field) in remaining for field in case["expect"]), case["source"]
        again, length = etcs.encode(decoded), decoded.bit_length
        assert as_bits(again)[:length] == as_bits(data)[:length]
        assert again == data or set(as_bits(data)[length:830]) == {"1"}  # filled up to a long telegram


def test_the_amsterdam_utrecht_line_is_coded_consistent_and_translated(shared):
    line = load(shared, "amsterdam-utrecht.json")

    def packets(sender):
        return [etcs.track_packet_from_fields(fields, 16) for fields in sender["packets"]]

    received = []
    for balise in (balise for group in line["balise_groups"] for balise in group["balises"]):
        received.append(
            etcs.decode_balise(etcs.encode(etcs.balise_telegram(balise["header"], packets(balise))))
        )
        assert [[list(field) for field in p.fields] for p in received[-1].packets] == balise["packets"]
    for sent in line["radio_messages"]:
        number = sent["header"]["NID_MESSAGE"]
        header = sent["header"] | {"T_TRAIN": 1} | ({"T_TRAIN_REF": 0} if number == 8 else {})
        received.append(etcs.decode_radio(etcs.encode(etcs.message(number, header, packets(sent), 16)), 16))
    assert len(received) == 246
    for each in received:
        assert etcs.consistency_error(each) is None
        assert [p.number for p in etcs.to_current(each).packets] == [p.number for p in each.packets]


def test_air_gap_telegrams_give_their_user_bits(shared):
    cases = load(shared, "shaped.json")
    assert len(cases) == 24
    for case in cases:
        assert etcs.unshape(bytes.fromhex(case["shaped"])) == (bytes.fromhex(case["unshaped"]), False)


@pytest.fixture(params=[1023, 341])
def shaped(request, shared):
    """A telegram as a text of 0 and 1, and its user bits."""
    case = next(case for case in load(shared, "shaped.json") if case["bits"] == request.param)
    bits = as_bits(bytes.fromhex(case["shaped"]))
    return bits[: request.param], bytes.fromhex(case["unshaped"])


def unshape(bits):
    return etcs.unshape(int(bits + "0" * (-len(bits) % 8), 2).to_bytes((len(bits) + 7) // 8))


def test_reception_may_start_anywhere_and_be_inverted(shaped):
    bits, user_bits = shaped
    assert unshape(bits[100:] + bits[:100]) == (user_bits, False)
    assert unshape(bits.translate(str.maketrans("01", "10"))) == (user_bits, True)
    assert unshape((bits * 3)[:1023]) == (user_bits, False)


def test_any_one_wrong_bit_fails_the_check(shaped):
    bits, _ = shaped
    for place, bit in enumerate(bits):
        with pytest.raises(etcs.LanguageError, match="check bits"):
            unshape(bits[:place] + "10"[int(bit)] + bits[place + 1 :])
