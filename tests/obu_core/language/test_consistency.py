import pytest

from obu_core.language import Medium, consistency_error, message, track_packet
from tests.obu_core.language.samples import FROM_TRACK, TSR, general_message, telegram

UNKNOWN = track_packet(99, {"Q_DIR": 2, "OTHER_DATA": "1"})
MARKER = track_packet(0, {"NID_VBCMK": 1})
RESTRICTION = track_packet(65, TSR)
INFILL = track_packet(136, {"Q_DIR": 1, "Q_NEWCOUNTRY": 0, "NID_BG": 9})


def reversing(direction):
    return track_packet(139, {"Q_DIR": direction, "Q_SCALE": 1, "D_REVERSE": 10, "V_REVERSE": 4})


@pytest.mark.parametrize(
    "received",
    [
        telegram(MARKER, RESTRICTION, RESTRICTION),
        telegram(reversing(0), reversing(1)),
        telegram(reversing(1), INFILL, reversing(1)),
        telegram(UNKNOWN, M_VERSION=34),
        general_message(UNKNOWN, version=34),
    ],
)
def test_what_the_rules_allow_is_consistent(received):
    assert consistency_error(received) is None


@pytest.mark.parametrize(
    ("received", "words"),
    [
        (telegram(M_DUP=3), "M_DUP has the spare value 3 in the header"),
        (telegram(track_packet(65, TSR | {"V_TSR": 121})), "V_TSR has the spare value 121 in packet 65"),
        (telegram(track_packet(45, {"Q_DIR": 1, "NID_MN": 0x12AFFF})), "NID_MN has the spare value"),
        (telegram(UNKNOWN), "packet 99 is not defined"),
        (telegram(UNKNOWN, M_VERSION=17), "packet 99 is not defined"),
        (message(6, FROM_TRACK, [UNKNOWN], 33), "packet 99 is not defined"),
        (telegram(Q_UPDOWN=0), "Q_UPDOWN"),
        (telegram(Q_MEDIA=1), "Q_MEDIA"),
        (telegram(track_packet(64, {"Q_DIR": 1})), "a balise may not send packet 64"),
        (telegram(RESTRICTION, MARKER), "must come first"),
        (telegram(reversing(2), reversing(1)), "twice for the same direction"),
        (message(3, FROM_TRACK), "lacks packet 15"),
        (message(6, FROM_TRACK, [RESTRICTION]), "may not carry packet 65"),
    ],
)
def test_each_breach_is_named(received, words):
    assert words in consistency_error(received)


def test_an_infill_unit_may_send_less_than_an_rbc():
    assert consistency_error(general_message(RESTRICTION), Medium.RBC) is None
    assert "may not carry packet 65" in consistency_error(general_message(RESTRICTION), Medium.RIU)
    assert "not exchanged with an RIU" in consistency_error(message(6, FROM_TRACK), Medium.RIU)
