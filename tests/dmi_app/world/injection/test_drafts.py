import json

import pytest

from dmi_app.errors import InputError
from dmi_app.world.injection.delivery import bits_of
from dmi_app.world.injection.draft import Draft, PacketDraft, Part
from dmi_app.world.injection.pasted_hex import draft_of_bits, pasted_bits
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.injection.value_text import raw_of, text_of
from dmi_app.world.simulation import Simulation
from obu_core.language import Kind, Medium, consistency_error, language, parse_hex


def group_with(number, **values):
    return Situation(Simulation()).by_balise().add(number, **values).draft


@pytest.mark.parametrize("version", [16, 32])
def test_every_value_reads_back_from_its_words(version):
    for variable in language(version).variables.values():
        top = (1 << variable.bits) - 1
        for raw in {0, 1, top // 3, top // 2 + 1, top - 1, top, *variable.names}:
            for scale in range(4) if variable.kind is Kind.DISTANCE else (1,):
                assert raw_of(variable, text_of(variable, raw, scale), scale) == raw, variable.name


@pytest.mark.parametrize(
    ("name", "text", "raw"),
    [
        ("D_TSR", "1,5 km", 1500),
        ("V_TSR", "80km/h", 16),
        ("V_TSR", "80", 16),
        ("T_LOA", "2 min", 120),
        ("T_LOA", "Infinite", 1023),
        ("V_TSR", "raw 121", 121),
        ("NID_LRBG", "1/5", 16389),
        ("D_REF", "-2 m", 65534),
    ],
)
def test_values_are_read_as_people_write_them(name, text, raw):
    assert raw_of(language().variables[name], text) == raw


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"V_TSR": "62"}, r"Packet 65: Restricted speed \(V_TSR\): .* steps of 5 km/h"),
        ({"V_TSR": "60 kg"}, r"V_TSR.*must be in km/h"),
        ({"D_TSR": "40 km"}, r"D_TSR.*0 to 32767 m"),
        ({"NID_TSR": ""}, r"NID_TSR.*not a number"),
    ],
)
def test_an_error_names_the_field_and_the_cause(values, message):
    with pytest.raises(InputError, match=message):
        group_with(65, **values).build()


def test_another_scale_keeps_the_metres():
    packet = group_with(65, Q_SCALE="10 m", D_TSR="40 km").build()[0].packet(65)
    assert (packet["D_TSR"], packet.distance_m("L_TSR")) == (4000, 500)


def test_a_balise_that_is_too_full_is_refused():
    with pytest.raises(InputError, match=r"Balise 1 has \d+ bits, and a balise holds 830"):
        group_with(72, X_TEXT="x" * 100).build()


@pytest.mark.parametrize("version", [16, 32])
def test_every_new_message_with_every_new_packet_is_valid_and_survives_pasting(version):
    for number, layout in language(version).messages.items():
        if number < 128:
            draft = Draft(layout.media[0], {}, [Part()], radio_version=version)
            draft.change_message(number)
            packets = draft.parts[0].packets
            packets += [
                PacketDraft(each, {}) for each in draft.offered_packets() if each not in dict(packets)
            ]
            assert consistency_error(draft.build()[0], draft.medium) is None
            parts = bits_of(draft, None).parts
            assert bits_of(draft_of_bits(parts, draft.medium, version), None).parts == parts


def test_pasted_balises_are_told_apart_by_line_and_a_wrapped_one_is_joined():
    first, second = bits_of(group_with(65), None).parts
    assert pasted_bits(f"{first.hex()}\r\n0x{second.hex()}\n", Medium.BALISE) == [first, second]
    assert pasted_bits(f"{first[:9].hex(' ')}\n{first[9:].hex(' ')}", Medium.BALISE) == [first]


def test_air_gap_telegrams_are_unshaped_and_their_check_bits_checked(shared):
    samples = json.loads((shared / "samples" / "shaped.json").read_text())
    for sample in samples[:8]:
        shaped = sample["shaped"]
        assert pasted_bits(shaped, Medium.BALISE) == [parse_hex(sample["unshaped"])]
        damaged = shaped[:20] + ("0" if shaped[20] != "0" else "1") + shaped[21:]
        with pytest.raises(InputError, match="check"):
            pasted_bits(f"{shaped}\n{damaged}", Medium.BALISE)
