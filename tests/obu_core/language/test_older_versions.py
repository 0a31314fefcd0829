import pytest

from obu_core.language import (
    UNKNOWN_LRBG,
    Field,
    consistency_error,
    for_version,
    language,
    message,
    to_current,
    track_packet,
    train_packet,
)
from tests.obu_core.language.samples import FROM_TRACK, FROM_TRAIN, TSR, telegram

PROFILE = {"Q_SCALE": 1, "Q_TRACKINIT": 0}


def zeros(layout):
    return {item.key: 0 for item in layout.items if isinstance(item, Field)}


def old(number, **values):
    return track_packet(number, zeros(language(17).track_packets[number]) | {"Q_DIR": 1} | values, 17)


def translated(*packets, operated=32):
    return to_current(telegram(*packets, M_VERSION=17), operated)


def one(packet):
    (result,) = translated(packet).packets
    return result


def conditions(number, name, kind, **values):
    return old(number, **PROFILE, conditions=[{"D_TRACKCOND": 1, "L_TRACKCOND": 2, name: kind}], **values)


def test_version_2_needs_no_translation():
    received = telegram(track_packet(65, TSR))
    assert to_current(received) is received


def test_old_national_values_leave_the_newer_ones_alone():
    values = one(old(3, Q_NVSRBKTRG=1, D_VALIDNV=32767, countries=[{"NID_C": 4}]))
    assert values["Q_NVSBTSMPERM"] == 1
    assert not values.is_special("D_VALIDNV")
    assert not any(key in values for key in ("Q_NVLOCACC", "V_NVLIMSUPERV", "M_NVEBCL", "Q_NVKINT"))


def test_operating_version_1_resets_the_values_that_it_lacks():
    values = translated(old(3), operated=16).packet(3)
    assert (values["Q_NVLOCACC"], values["V_NVLIMSUPERV"]) == (12, 20)


def test_braking_values_from_another_balise_of_the_group_join_packet_3():
    group = [telegram(old(3), M_VERSION=17), telegram(old(203, M_NVEBCL=7), M_VERSION=17)]
    first, second = (to_current(each, group=group) for each in group)
    assert first.packet(3)["M_NVEBCL"] == 7
    assert second.packets == second.ignored == ()


def test_braking_values_alone_are_ignored_with_a_reason():
    assert "without packet 3" in translated(old(203)).ignored[0].reason


def test_train_categories_split_into_cant_deficiency_and_others():
    categories = [{"NC_DIFF": code, "V_DIFF": 20} for code in (0, 10, 13)]
    speeds = [{"D_STATIC": 0, "V_STATIC": 16, "Q_FRONT": 0, "categories": categories}]
    assert one(old(27, speeds=speeds)).to_dict()["speeds"][0]["categories"] == [
        {"Q_DIFF": 0, "NC_CDDIFF": 9, "V_DIFF": 20},
        {"Q_DIFF": 1, "NC_DIFF": 1, "V_DIFF": 20},
        {"Q_DIFF": 0, "NC_CDDIFF": 6, "V_DIFF": 20},
    ]


def test_axle_loads_become_categories():
    categories = [{"M_AXLELOAD": load, "V_AXLELOAD": 1} for load in (32, 33, 36, 37, 45, 46, 126)]
    rows = [{"D_AXLELOAD": 0, "L_AXLELOAD": 1, "Q_FRONT": 0, "categories": categories}]
    result = one(old(51, restrictions=rows)).rows("restrictions")[0].rows("categories")
    assert [row["M_AXLELOADCAT"] for row in result] == [0, 1, 2, 4, 7, 11, 11]
    assert one(old(51, Q_TRACKINIT=1))["D_TRACKINIT"] == 0


def test_only_listed_traction_systems_are_taken():
    change = one(old(39, M_TRACTION=6))
    assert (change["M_VOLTAGE"], change["NID_CTRACTION"]) == (4, 1)
    assert translated(old(39, M_TRACTION=4)).packets == ()


def test_a_bridge_is_a_non_stopping_area():
    assert one(conditions(68, "M_TRACKCOND", 1)).rows("conditions")[0]["M_TRACKCOND"] == 0


def test_packet_206_replaces_68_in_its_own_direction_only():
    result = translated(conditions(68, "M_TRACKCOND", 4, Q_DIR=2), conditions(206, "M_TRACKCONDBC", 2))
    kinds = [(p.number, p["Q_DIR"], p.rows("conditions")[0]["M_TRACKCOND"]) for p in result.packets]
    assert kinds == [(68, 0, 4), (68, 1, 2)]
    assert "packet 206" in result.ignored[0].reason


def test_route_suitability_keeps_the_traction_systems_at_their_places():
    rows = [
        {"D_SUITABILITY": 100, "Q_SUITABILITY": 1, "M_AXLELOAD": 40},
        {"D_SUITABILITY": 50, "Q_SUITABILITY": 2, "M_TRACTION": 1},
    ]
    assert one(old(70, requirements=rows)).to_dict()["requirements"] == [
        {"D_SUITABILITY": 150, "Q_SUITABILITY": 2, "M_VOLTAGE": 3, "NID_CTRACTION": 10}
    ]


def test_the_smaller_translations():
    area = {"D_MAMODE": 0, "M_MAMODE": 0, "V_MAMODE": 1, "L_MAMODE": 1, "L_ACKMAMODE": 1}
    last = {"Q_NEWCOUNTRY": 0, "NID_BG": 1, "D_POSOFF": 0, "Q_MPOSITION": 0, "M_POSITION": 1048575}
    assert one(old(80, areas=[area])).rows("areas")[0]["Q_MAMODE"] == 1
    assert one(old(79, references=[last])).rows("references")[0]["M_POSITION"] == 16777215
    assert one(old(72, Q_TEXTCONFIRM=1, X_TEXT="Hi"))["Q_TEXTREPORT"] == 0
    assert one(old(140, NID_OPERATIONAL=0xFF12F345))["NID_OPERATIONAL"] == 0x12345FFF
    assert one(old(200, NID_VBCMK=9)).fields == (("NID_PACKET", 0), ("NID_VBCMK", 9))
    assert one(old(239)).number == 39


def test_a_fixed_text_is_rejected_without_spoiling_the_telegram():
    received = telegram(track_packet(76, {"Q_DIR": 1, "OTHER_DATA": "0" * 69}, 16), M_VERSION=16)
    assert consistency_error(received) is None
    assert [ignored.packet.number for ignored in to_current(received).ignored] == [76]


def test_old_messages_get_the_variables_of_version_2():
    stop = {"NID_EM": 1, "Q_SCALE": 2, "Q_DIR": 1, "D_EMERGENCYSTOP": 30}
    result = to_current(message(15, FROM_TRACK | stop, (), 16))
    assert (result.number, result["D_REF"], result.distance_m("D_EMERGENCYSTOP")) == (15, 0, 300)
    assert to_current(message(41, FROM_TRACK, (), 16))["NID_LRBG"] == UNKNOWN_LRBG


def from_train(number, **values):
    return train_packet(number, zeros(language().train_packets[number]) | values)


def test_train_data_go_to_an_old_rbc_with_the_running_number():
    data = from_train(11, NC_CDTRAIN=6, NC_TRAIN=0b100, M_AXLELOADCAT=8, tractions=[{"M_VOLTAGE": 0}])
    sent = for_version(message(129, FROM_TRAIN, [from_train(0), data]), 16, 0x123FFFFF).packet(11)
    assert (sent["NID_OPERATIONAL"], sent["M_AXLELOAD"], sent.rows("tractions")) == (0x123FFFFF, 45, ())
    assert sent["NC_TRAIN"] == 0b010_1000_0000_0000


@pytest.mark.parametrize(("error", "sent"), [(3, [3]), (6, [7]), (7, []), (8, [])])
def test_a_position_report_loses_what_an_old_rbc_does_not_know(error, sent):
    packets = [from_train(0, M_MODE=15), from_train(4, M_ERROR=error), from_train(5)]
    position, *others = for_version(message(136, FROM_TRAIN, packets), 16).packets
    assert position["M_MODE"] == 3
    assert [packet["M_ERROR"] for packet in others] == sent


def test_other_messages_to_an_old_rbc():
    def sent(number, **values):
        return for_version(message(number, FROM_TRAIN | values, [from_train(0)]), 17)

    assert [sent(132, Q_MARQSTREASON=reason)["Q_TRACKDEL"] for reason in (1, 9)] == [0, 1]
    assert [sent(147, NID_EM=1, Q_EMERGENCYSTOP=q)["Q_EMERGENCYSTOP"] for q in range(4)] == [0, 0, 2, 1]
    assert sent(158, NID_TEXTMESSAGE=1) is None
