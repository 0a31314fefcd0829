import math
import pickle
import random

import pytest

from obu_core import language as etcs
from obu_core.language import LanguageError, Medium, language, message, track_packet, train_packet
from tests.obu_core.language.samples import (
    FROM_TRACK,
    FROM_TRAIN,
    TSR,
    general_message,
    random_values,
    telegram,
)

LINK = {"D_LINK": 1234, "Q_NEWCOUNTRY": 0, "NID_BG": 5, "Q_LINKORIENTATION": 1, "Q_LINKREACTION": 2}
LINK |= {"Q_LOCACC": 3}


def linking(*links, scale=1):
    return track_packet(5, {"Q_DIR": 1, "Q_SCALE": scale, "links": links})


def every_carrier(version, rng):
    """Each packet and each message of the version, with random content."""
    tables = language(version)
    for number, layout in tables.track_packets.items():
        values = random_values(layout.items, tables.variables, rng)
        packet = track_packet(number, values, version)
        assert packet.to_dict() == values
        yield telegram(packet, M_VERSION=version)
        yield etcs.loop_telegram({"M_VERSION": version, "NID_C": 1, "NID_LOOP": 2}, [packet])
        yield general_message(packet, version=version)
    for number, layout in tables.train_packets.items():
        packet = train_packet(number, random_values(layout.items, tables.variables, rng), version)
        yield message(136, FROM_TRAIN, [packet], version)
    for number, layout in tables.messages.items():
        yield message(number, random_values(layout.items, tables.variables, rng), (), version)


def decode_like(carrier, data):
    if isinstance(carrier, etcs.Message):
        return etcs.decode_radio(data, carrier.version)
    return etcs.decode_loop(data) if carrier.medium is Medium.LOOP else etcs.decode_balise(data)


@pytest.mark.parametrize("version", [16, 17, 32])
@pytest.mark.parametrize("seed", range(6))
def test_every_packet_and_message_comes_back_from_its_bits_and_from_its_fields(version, seed):
    for carrier in every_carrier(version, random.Random(f"{version} {seed}")):
        decoded = decode_like(carrier, etcs.encode(carrier))
        assert decoded == carrier
        assert pickle.loads(pickle.dumps(decoded)) == carrier
        without_lengths = [field for field in carrier.fields if field[0] not in ("L_PACKET", "L_MESSAGE")]
        if isinstance(carrier, etcs.Message):
            assert etcs.message_from_fields(without_lengths, version) == carrier
        else:
            assert etcs.telegram_from_fields(without_lengths, carrier.medium) == carrier


@pytest.mark.parametrize("version", [16, 32])
def test_damaged_bits_are_read_or_refused_but_break_nothing(version):
    rng = random.Random(version)
    outcomes = set()
    for carrier in every_carrier(version, rng):
        for _ in range(15):
            data = bytearray(etcs.encode(carrier))
            for _ in range(rng.randrange(3)):
                data[rng.randrange(len(data))] ^= 1 << rng.randrange(8)
            try:
                decoded = decode_like(
                    carrier, bytes(data[: rng.choice([None, None, rng.randrange(len(data))])])
                )
            except LanguageError as error:
                assert " at bit " in str(error)
                outcomes.add("refused")
                continue
            assert len(etcs.describe(decoded)) == len(decoded.fields)
            if etcs.consistency_error(decoded) is None:
                assert etcs.to_current(decoded).version >= 32
                outcomes.add("used")
    assert outcomes == {"refused", "used"}


def test_bits_that_end_early_name_packet_variable_and_offset():
    with pytest.raises(LanguageError, match=r"packet 5 \(Linking\), D_LINK at bit 75: needs 15 bits"):
        etcs.decode_balise(etcs.encode(telegram(linking(LINK)))[:10])


def test_a_wrong_packet_length_is_refused():
    data = bytearray(etcs.encode(telegram(track_packet(65, TSR))))
    data[9] ^= 0x80  # the last bit of L_PACKET
    with pytest.raises(LanguageError, match="L_PACKET at bit 60: says 70 bits, but the content takes 71"):
        etcs.decode_balise(bytes(data))


def test_a_wrong_message_length_is_refused():
    with pytest.raises(LanguageError, match="L_MESSAGE at bit 8: says 10 bytes, but the content takes 11"):
        etcs.decode_radio(etcs.encode(general_message()) + b"\0")


def test_a_telegram_needs_its_end_packet():
    with pytest.raises(LanguageError, match="ends without packet 255"):
        etcs.decode_balise(etcs.encode(telegram())[:7])


def test_an_unknown_message_has_an_error_of_its_own():
    with pytest.raises(etcs.UnknownMessageError, match="no message 99"):
        etcs.decode_radio(bytes([99, 2, 128]) + bytes(7))


def test_an_unknown_packet_is_stepped_over():
    unknown = track_packet(99, {"Q_DIR": 2, "OTHER_DATA": "10110011101"})
    decoded = etcs.decode_balise(etcs.encode(telegram(unknown, track_packet(65, TSR))))
    assert decoded.packets[0].fields[3:] == (("OTHER_DATA", 179), *(("OTHER_BIT", bit) for bit in (1, 0, 1)))
    assert decoded.packet(65)["V_TSR"] == 8


def test_the_header_can_be_read_whatever_follows():
    assert etcs.decode_header(etcs.encode(telegram(M_VERSION=48))[:7])["M_VERSION"] == 48


@pytest.mark.parametrize(
    ("links", "text", "path"),
    [
        ([], "links: takes 1 to 32 rows, not 0", ("links",)),
        ([LINK, LINK | {"D_LINK": 40000}], "row 2, D_LINK: 40000 does not fit", ("links", 1, "D_LINK")),
        ([LINK | {"D_LINK": -1}], "-1 does not fit", ("links", 0, "D_LINK")),
        ([LINK | {"D_LINK": 1.5}], "must be a whole number", ("links", 0, "D_LINK")),
        ([LINK | {"Q_NEWCOUNTRY": 1}], "NID_C: is missing", ("links", 0, "NID_C")),
        ([LINK | {"NID_C": 1}], "only sent if Q_NEWCOUNTRY is 1", ("links", 0, "NID_C")),
        ([{"d_lnk": 1}], "did you mean D_LINK", ("links", 0, "d_lnk")),
    ],
)
def test_builders_say_what_is_wrong_and_where(links, text, path):
    with pytest.raises(LanguageError, match=text) as raised:
        linking(*links)
    assert raised.value.path == path


def test_a_row_variable_at_the_top_is_sent_to_its_row():
    with pytest.raises(LanguageError, match="belongs in a row of links"):
        track_packet(5, {"Q_DIR": 1, "Q_SCALE": 1, **LINK})


def test_a_message_too_long_for_its_length_variable_is_refused():
    with pytest.raises(LanguageError, match="L_MESSAGE: would be"):
        general_message(*[track_packet(65, TSR)] * 120)


@pytest.mark.parametrize(("scale", "metres"), [(0, 123.4), (1, 1234), (2, 12340)])
def test_rows_take_the_scale_of_their_packet(scale, metres):
    decoded = etcs.decode_balise(etcs.encode(telegram(linking(LINK, LINK, scale=scale))))
    assert [row.distance_m("D_LINK") for row in decoded.packet(5).rows("links")] == [metres] * 2
    assert decoded.packet(5).rows("links")[0].distance_m("Q_LOCACC") == 3


def test_values_convert_to_quantities():
    shifted = message(33, FROM_TRACK | {"Q_SCALE": 2, "D_REF": -5})
    assert (shifted["D_REF"], shifted.distance_m("D_REF")) == (65531, -50)
    assert message(2, FROM_TRACK | {"Q_SCALE": 1, "D_SR": 32767}).distance_m("D_SR") == math.inf
    assert track_packet(65, TSR).speed_mps("V_TSR") == pytest.approx(40 / 3.6)
    assert message(8, FROM_TRACK | {"T_TRAIN_REF": 250}).quantity("T_TRAIN_REF") == 2.5


def test_quantities_convert_only_to_exact_raw_values():
    variables = language().variables
    assert variables["L_TRACKCOND"].raw_for(2000, 0) == 20000
    assert variables["M_NVKVINT"].raw_for(0.7) == 35
    assert variables["L_NVKRINT"].raw_for(2700) == 31
    with pytest.raises(LanguageError, match="steps of 5 km/h"):
        variables["V_TSR"].raw_for(42)
    with pytest.raises(LanguageError, match="0 to 600 km/h"):
        variables["V_STATIC"].raw_for(635)


@pytest.mark.parametrize(
    ("name", "raw", "words"),
    [
        ("M_TRACKCOND", 4, "radio hole"),
        ("M_TRACKCOND", 11, "spare value"),
        ("D_LINK", 15, "15 m"),
        ("V_RELEASEDP", 126, "calculated on board"),
        ("NID_LRBG", 6979937, "country 426, group 353"),
        ("M_LINEGAUGE", 5, "G1, GB"),
        ("NID_MN", 0x20421F, "20421"),
        ("M_VERSION", 17, "version 1.1"),
    ],
)
def test_meanings(name, raw, words):
    assert etcs.meaning(name, raw) == words


def test_digits_are_left_adjusted():
    assert etcs.digits_to_raw("NID_OPERATIONAL", "0123") == 0x0123FFFF
    assert etcs.raw_to_digits("NID_OPERATIONAL", 0x0123FFFF) == "0123"
    with pytest.raises(LanguageError, match="up to 8 decimal digits"):
        etcs.digits_to_raw("NID_OPERATIONAL", "1A2")


@pytest.mark.parametrize(
    "text", ["a00f10", "0xA00F10", "A0 0F\r\n10", "0xa0, 0xF, 0X10", "A0:0F:10", "'A00F1'"]
)
def test_hex_is_taken_as_people_paste_it(text):
    assert etcs.parse_hex(text) == b"\xa0\x0f\x10"


def test_a_stray_letter_in_hex_is_located():
    with pytest.raises(LanguageError, match=r"'O' \(character 7\)"):
        etcs.parse_hex("0xA0 1O")
