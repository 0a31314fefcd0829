import random

import pytest

from dmi_app.errors import InputError
from dmi_app.storage.document import parse_document
from dmi_app.storage.packets.reader import read_message_header, read_packet, read_telegram_header
from dmi_app.storage.yaml_form import yaml_text
from obu_core.language import (
    SCALE_M,
    Field,
    Kind,
    Repeat,
    Rest,
    Text,
    When,
    balise_telegram,
    digits_to_raw,
    language,
    message,
    raw_to_digits,
    track_packet,
)


def node(text):
    return parse_document(text, "a.yaml")


def fields(text, **options):
    return " ".join(f"{name}={raw}" for name, raw in read_packet(node(text), **options).fields)


def test_a_short_packet_is_filled_in():
    assert fields("{packet: 68, D_TRACKCOND: 1 km, l_trackcond: 2km, M_TRACKCOND: Radio hole}") == (
        "NID_PACKET=68 Q_DIR=2 L_PACKET=65 Q_SCALE=1 Q_TRACKINIT=0 "
        "D_TRACKCOND=1000 L_TRACKCOND=2000 M_TRACKCOND=4 N_ITER=0"
    )


@pytest.mark.parametrize(
    ("text", "part"),
    [
        (
            "packet: 138, D_STARTREVERSE: 40 km, L_REVERSEAREA: 500",
            "Q_SCALE=2 D_STARTREVERSE=4000 L_REVERSEAREA=50",
        ),
        ("packet: 16, L_SECTION: 12.5 m", "Q_SCALE=0 L_SECTION=125"),
        ("packet: 16, Q_SCALE: 10m, L_SECTION: 7", "Q_SCALE=2 L_SECTION=7"),
        ("packet: 139, D_REVERSE: infinite, V_REVERSE: 30km/h", "Q_SCALE=1 D_REVERSE=32767 V_REVERSE=6"),
        ("packet: 41, D_LEVELTR: now, M_LEVELTR: L2, L_ACKLEVELTR: 0", "D_LEVELTR=32767 M_LEVELTR=3"),
        (
            "packet: 15, L_ENDSECTION: 1 km, D_DP: 50 m, V_RELEASEDP: 0",
            "Q_ENDTIMER=0 Q_DANGERPOINT=1 D_DP=50",
        ),
        ("packet: 68, D_TRACKINIT: 5 m", "Q_TRACKINIT=1 D_TRACKINIT=5"),
        (
            "packet: 49, groups: [{NID_BG: 1}, {NID_C: 2, NID_BG: 3}]",
            "N_ITER=2 Q_NEWCOUNTRY=0 NID_BG=1 Q_NEWCOUNTRY=1",
        ),
        ("packet: 140, NID_OPERATIONAL: 0123", f"NID_OPERATIONAL={0x0123FFFF}"),
        ("packet: 70, D_SUITABILITY: 0, M_LINEGAUGE: [G1, GB]", "Q_SUITABILITY=0 M_LINEGAUGE=5"),
        (
            "packet: 72, Q_TEXTCLASS: 0, Q_TEXTDISPLAY: 0, M_MODETEXTDISPLAY: LS, X_TEXT: a",
            "M_MODETEXTDISPLAY=12",
        ),
        ("packet: 2, M_VERSION: 1.1", "M_VERSION=17"),
        ("packet: 3, countries: [1, 2], T_NVCONTACT: 0.5 min", "M_NVCONTACT=2 T_NVCONTACT=30"),
        ("packet: 99, OTHER_DATA: 01", "OTHER_BIT=0 OTHER_BIT=1"),
    ],
)
def test_units_names_and_omissions_give_the_raw_values(text, part):
    assert f" {part} " in fields("{" + text + "}") + " "


def test_national_values_default_to_those_of_the_srs():
    assert fields("{packet: 3}", defaults={"NID_C": 5}).endswith(
        "D_VALIDNV=32767 NID_C=5 N_ITER=0 V_NVSHUNT=6 V_NVSTFF=8 V_NVONSIGHT=6 V_NVLIMSUPERV=20 V_NVUNFIT=20 "
        "V_NVREL=8 D_NVROLL=2 Q_NVSBTSMPERM=1 Q_NVEMRRLS=0 Q_NVGUIPERM=0 Q_NVSBFBPERM=0 Q_NVINHSMICPERM=0 "
        "V_NVALLOWOVTRP=0 V_NVSUPOVTRP=6 D_NVOVTRP=200 T_NVOVTRP=60 D_NVPOTRP=200 M_NVCONTACT=2 "
        "T_NVCONTACT=255 M_NVDERUN=1 D_NVSTFF=32767 Q_NVDRIVER_ADHES=0 A_NVMAXREDADH1=20 A_NVMAXREDADH2=14 "
        "A_NVMAXREDADH3=14 Q_NVLOCACC=12 M_NVAVADH=0 M_NVEBCL=9 Q_NVKINT=0"
    )


def test_the_caller_resolves_its_own_words():
    def resolve(key, scalar):
        return "1.2 km" if scalar.text() == "signal" else None

    assert fields("{packet: 16, L_SECTION: signal}", resolve=resolve).endswith("L_SECTION=1200")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("packet: 66\nNID_TRS: 1", r"line 2: unknown key 'NID_TRS'; did you mean 'NID_TSR'"),
        ("packet: 66", "the key 'NID_TSR' is missing"),
        ("packet: 99", "no packet 99 in system version 2.0"),
        ("packet: 139\nD_REVERSE: infinte\nV_REVERSE: 0", "line 2.*did you mean 'infinite'"),
        ("packet: 139\nD_REVERSE: 0\nV_REVERSE: 160", "line 3.*write 160 km/h"),
        ("packet: 139\nD_REVERSE: 0\nV_REVERSE: 42 km/h", "line 3.*steps of 5 km/h"),
        ("packet: 139\nD_REVERSE: 400 km\nV_REVERSE: 0", "line 2.*goes from 0 to"),
        ("packet: 180\nQ_LSSMA: 0\nT_LSSMA: 5", "line 3.*only sent if Q_LSSMA is 1"),
        ("packet: 15\nL_SECTION: 1\nL_ENDSECTION: 2", "line 2.*belongs in a row of 'sections'"),
        ("packet: 49\nN_ITER: 0", "line 2.*filled in"),
        ("packet: 66\nNID_TSR: 1\nL_PACKET: 5", "line 3.*must be 31"),
        ("packet: 72\nQ_TEXTCLASS: 0\nQ_TEXTDISPLAY: 0\nX_TEXT: Łódź", "line 4.*Latin-1"),
    ],
)
def test_a_faulty_packet_is_refused_with_line_and_fix(text, message):
    with pytest.raises(InputError, match=message):
        read_packet(node(text))


def test_a_message_header_takes_the_callers_defaults():
    text = "{message: 33, NID_LRBG: 1/2, D_REF: -20 m}"
    authority = read_packet(node("{packet: 15, L_ENDSECTION: 1 km}"))
    read = message(*read_message_header(node(text), defaults={"T_TRAIN": 7}), [authority])
    assert (read["T_TRAIN"], read["M_ACK"], read["NID_LRBG"], read.distance_m("D_REF")) == (7, 0, 16386, -20)
    assert read.packet(15).distance_m("L_ENDSECTION") == 1000


def test_a_telegram_header_needs_only_the_groups_identity():
    telegram = balise_telegram(read_telegram_header(node("{NID_C: 1, NID_BG: 2, at: 5}"), other_keys=("at",)))
    assert [raw for _, raw in telegram.header_fields] == [1, 32, 0, 0, 0, 0, 255, 1, 2, 1]


def random_values(items, variables, chance, latest):
    values = {}
    for item in items:
        if isinstance(item, Field):
            highest = (1 << variables[item.name].bits) - 1
            values[item.key] = latest[item.key] = chance.choice([0, 1, highest, chance.randint(0, highest)])
        elif isinstance(item, When) and latest[item.key] in item.values:
            values |= random_values(item.items, variables, chance, latest)
        elif isinstance(item, Repeat):
            rows = range(chance.randint(item.leading, 2))
            values[item.key] = [random_values(item.items, variables, chance, latest) for _ in rows]
        elif isinstance(item, Text | Rest):
            values[item.key] = chance.choice(["", "0110"])
    return values


def in_words(variable, raw, scale):
    """With its name or unit, where it has one."""
    if variable.is_special(raw):
        return variable.names[raw]
    if variable.kind is Kind.DIGITS:
        digits = raw_to_digits(variable.name, raw)
        return digits if digits.isdigit() and digits_to_raw(variable.name, digits) == raw else hex(raw)
    has_step = variable.kind is Kind.QUANTITY or (variable.kind is Kind.DISTANCE and scale < len(SCALE_M))
    if has_step and variable.unit and not variable.is_spare(raw):
        return f"{variable.quantity(raw, scale):.12g} {variable.unit}"
    return raw


def written(values, items, packet):
    data = dict(values)
    for item in items:
        if isinstance(item, When):
            data |= {
                key: text for key, text in written(values, item.items, packet).items() if text != values[key]
            }
        elif isinstance(item, Field) and item.key in values:
            data[item.key] = in_words(packet.variables[item.name], values[item.key], packet.scale)
        elif isinstance(item, Repeat) and item.key in values:
            data[item.key] = [written(row, item.items, packet) for row in values[item.key]]
    return data


@pytest.mark.parametrize("version", [16, 32])
def test_every_packet_survives_being_written_and_read(version):
    tables, chance = language(version), random.Random(1)
    for number, layout in list(tables.track_packets.items()) * 8:
        packet = track_packet(number, random_values(layout.items, tables.variables, chance, {}), version)
        data = {"packet": number, **written(packet.to_dict(), layout.items, packet)}
        assert read_packet(node(yaml_text(data)), version).fields == packet.fields
