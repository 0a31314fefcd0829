import json

import pytest

from dmi_app.cli.main import main
from obu_core.language import encode, loop_telegram, message, track_packet, train_packet
from tests.obu_core.bench import packet
from tests.obu_core.language.samples import FROM_TRACK, TSR, telegram

RESTRICTION = encode(telegram(track_packet(65, TSR))).hex().upper()
OLD_STOP = message(15, FROM_TRACK | {"NID_EM": 1, "Q_SCALE": 1, "Q_DIR": 1, "D_EMERGENCYSTOP": 9}, (), 16)
LOOP = loop_telegram({"M_VERSION": 32, "NID_C": 1, "NID_LOOP": 2}, [track_packet(65, TSR)])


@pytest.fixture
def command(capsys):
    def run(*words):
        status = main([str(word) for word in words])
        output = capsys.readouterr()
        return status, output.out if status == 0 else output.err

    return run


@pytest.mark.parametrize(
    ("kind", "digits", "options"),
    [
        ("balise", RESTRICTION, []),
        ("loop", encode(LOOP).hex().upper(), []),
        ("radio", encode(OLD_STOP).hex().upper(), ["--system-version", "16"]),
    ],
)
def test_encode_is_the_inverse_of_decode(command, tmp_path, kind, digits, options):
    file = tmp_path / "fields.json"
    file.write_text(command("decode", kind, digits, "--json", *options)[1], encoding="utf-16")
    assert command("encode", kind, file) == (0, digits + "\n")


def test_version_2_1_is_decoded_in_its_own_names_and_encoded_from_either(command, tmp_path):
    authority = packet("packet: 12, V_MAIN: 8, V_EMA: 4, L_ENDSECTION: 9")
    for version, name, other in ((32, "V_LOA", "V_EMA"), (33, "V_EMA", "V_LOA")):
        digits = encode(telegram(authority, M_VERSION=version)).hex().upper()
        output = command("decode", "balise", digits, "--json")[1]
        assert [name, 4] in json.loads(output)["fields"]
        (tmp_path / "fields.json").write_text(output.replace(name, other))
        assert command("encode", "balise", tmp_path / "fields.json") == (0, digits + "\n")


def test_decode_says_when_a_message_needs_version_2_1(command):
    versions = train_packet(2, {"versions": [{"M_VERSION": 33}]}, 33)
    digits = encode(message(159, {"T_TRAIN": 1, "NID_ENGINE": 1}, [versions], 33)).hex()
    assert "add --system-version 33" in command("decode", "radio", digits)[1]
    assert "2 Supported system versions" in command("decode", "radio", digits, "--system-version", "2.1")[1]


def test_decode_shows_meanings_and_takes_hex_in_pieces_or_from_a_file(command, tmp_path):
    status, output = command("decode", "balise", "0x" + RESTRICTION[:6].lower(), RESTRICTION[6:])
    assert status == 0
    assert "114 V_TSR 8 40 km/h Restricted speed" in " ".join(output.split())
    file = tmp_path / "balise.txt"
    file.write_text(RESTRICTION + "\r\n", encoding="utf-8-sig")
    assert command("decode", "balise", file) == (0, output)


def test_decode_shows_a_spare_value_and_says_so(command):
    status, output = command("decode", "balise", encode(telegram(M_DUP=3)).hex())
    assert status == 0
    assert "Inconsistent: M_DUP has the spare value 3" in output


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["decode", "balise", "A0G0"], "'G' (character 3) is not a hex digit"),
        (["decode", "balise", ""], "no hex digits"),
        (["decode", "balise", RESTRICTION[:24]], "packet 65 (Temporary speed restriction), D_TSR at bit 83"),
        (["decode", "radio", "18", "--system-version", "48"], "not supported"),
        (["unshape", "ABCD"], "1023 or 341 bits"),
        (["unshape", "AB" * 128], "check bits"),
        (["encode", "radio", "no such file.json"], "no such file"),
    ],
)
def test_bad_input_gets_status_2_and_its_cause(command, words, cause):
    status, error = command(*words)
    assert status == 2
    assert cause in error


@pytest.mark.parametrize(
    ("index", "field", "cause"),
    [
        (12, ["L_PACKET", 70], "L_PACKET at bit 60: says 70 bits, but the content takes 71"),
        (15, ["D_TSR", 40000], "40000 does not fit in 15 bits"),
        (15, ["D_TSR", 1.5], "D_TSR needs a whole number"),
        (15, ["D_TRS", 1], "D_TSR at bit 83: is expected here, but field 16 is D_TRS"),
        (15, ["D_TSR"], "a name and a raw value"),
    ],
)
def test_encode_names_the_wrong_field(command, tmp_path, index, field, cause):
    document = json.loads(command("decode", "balise", RESTRICTION, "--json")[1])
    document["fields"][index] = field
    (tmp_path / "fields.json").write_text(json.dumps(document))
    status, error = command("encode", "balise", tmp_path / "fields.json")
    assert status == 2
    assert cause in error


def test_unshape_prints_the_user_bits(command, shared):
    case = json.loads((shared / "samples/shaped.json").read_text(encoding="utf-8"))[0]
    assert command("unshape", case["shaped"]) == (0, case["unshaped"] + "\n")
