"""The balise groups that a line's author gives."""

import pytest

from dmi_app.lines.automatic_drive import drive
from obu_core.language import language
from obu_core.terms import Mode
from tests.dmi_app.lines.engineering.rules import breaches, packets_of
from tests.dmi_app.lines.trials import loaded, tried
from tests.dmi_app.world.driving import driven, run_until

LEVEL_1 = {
    "levels": [{"from": 0, "level": "L1"}],
    "signals": [{"name": "A", "at": 100}, {"name": "B", "at": 800}],
}
AHEAD, LONG = "500 m", "200 m"
AREA = {"D_TRACKCOND": AHEAD, "L_TRACKCOND": LONG}
TSR = {"packet": 65, "NID_TSR": 1, "D_TSR": AHEAD, "L_TSR": LONG, "Q_FRONT": 0, "V_TSR": "40 km/h"}
CROSSING = {"packet": 88, "NID_LX": 1, "D_LX": AHEAD, "L_LX": "20 m", "Q_LXSTATUS": 1, "V_LX": "20 km/h"}
# Each with one distance of 500 m from its group, and any other distance 200 m or less.
LOCATED = [
    TSR,
    CROSSING | {"Q_STOPLX": 1, "L_STOPLX": "30 m"},
    {"packet": 3, "NID_C": 1, "D_VALIDNV": AHEAD, "D_NVROLL": "10 m"},
    {"packet": 16, "L_SECTION": AHEAD},
    {"packet": 21, "gradients": [{"D_GRADIENT": each, "Q_GDIR": 1, "G_A": 3} for each in (AHEAD, LONG)]},
    {
        "packet": 27,
        "speeds": [{"D_STATIC": each, "V_STATIC": "50 km/h", "Q_FRONT": 0} for each in (AHEAD, LONG)],
    },
    {"packet": 39, "D_TRACTION": AHEAD, "M_VOLTAGE": 0},
    {"packet": 40, "D_CURRENT": AHEAD, "M_CURRENT": 100},
    {"packet": 41, "D_LEVELTR": AHEAD, "levels": [{"M_LEVELTR": 2, "L_ACKLEVELTR": LONG}]},
    {"packet": 51, "restrictions": [{"D_AXLELOAD": AHEAD, "L_AXLELOAD": LONG, "Q_FRONT": 0}]},
    {
        "packet": 52,
        "restrictions": [
            {"D_PBD": LONG, "Q_GDIR": 1, "G_PBDSR": 0, "Q_PBDSR": 0, "D_PBDSR": AHEAD, "L_PBDSR": LONG}
        ],
    },
    {"packet": 67, "areas": [AREA, AREA | {"D_TRACKCOND": LONG}]},
    {"packet": 68, "conditions": [AREA | {"M_TRACKCOND": 2}]},
    {"packet": 68, "Q_TRACKINIT": 1, "D_TRACKINIT": AHEAD},
    {"packet": 69, "platforms": [AREA | {"M_PLATFORM": 1, "Q_PLATFORM": 0}]},
    {"packet": 70, "requirements": [{"D_SUITABILITY": AHEAD, "Q_SUITABILITY": 1, "M_AXLELOADCAT": 9}]},
    {"packet": 71, "D_ADHESION": AHEAD, "L_ADHESION": LONG, "M_ADHESION": 0},
    {
        "packet": 72,
        "Q_TEXTCLASS": 0,
        "Q_TEXTDISPLAY": 0,
        "D_TEXTDISPLAY": AHEAD,
        "L_TEXTDISPLAY": LONG,
        "X_TEXT": "Hi",
    },
    {"packet": 134, "NID_LOOP": 9, "D_LOOP": AHEAD, "L_LOOP": LONG, "Q_LOOPDIR": 1, "Q_SSCODE": 0},
    {"packet": 138, "D_STARTREVERSE": AHEAD, "L_REVERSEAREA": LONG},
]


def distances_m(packet):
    variables = language().variables
    return [
        variables[name].quantity(raw, packet.scale)
        for name, raw in packet.fields
        if variables[name].kind == "distance" and not variables[name].is_special(raw)
    ]


def checked_groups(line):
    track = line.simulation().track
    assert list(breaches(track, line.trackside.layout.plan)) == []
    return sorted(track.groups.values(), key=lambda group: group.location_m)


@pytest.mark.parametrize("given", LOCATED, ids=lambda packet: str(packet["packet"]))
def test_what_a_packet_describes_stays_in_place_when_its_group_has_to_move(given):
    plain = {group.location_m for group in checked_groups(loaded(**LEVEL_1)[0])}
    for scale, direction, at_m in ((0, 0, 787), (1, 1, 795), (2, 2, 791), (2, 1, 800)):
        packet = given | {"Q_SCALE": scale, "Q_DIR": direction}
        line, warnings = loaded(**LEVEL_1, balises=[{"at": at_m, "packets": [packet]}])
        assert not any("has to lie" in warning for warning in warnings)
        (group,) = (
            g for g in checked_groups(line) if g.location_m not in plain and abs(g.location_m - at_m) < 50
        )
        assert group.location_m != at_m
        (original,) = line.trackside.layout.plan.groups[0].packets
        ways = {}
        for sent in packets_of(group):
            way = 1 if sent["Q_DIR"] else -1
            ways[way] = [d + way * (group.location_m - at_m) if d > 300 else d for d in distances_m(sent)]
        expected = [{-1}, {1}, {-1, 1}][direction]
        assert ways == dict.fromkeys(expected, distances_m(original))


def test_a_group_with_room_stays_where_it_is_put():
    line, _ = loaded(**LEVEL_1, balises=[{"at": 760, "packets": [TSR]}])
    (group,) = (group for group in checked_groups(line) if any(p.number == 65 for p in packets_of(group)))
    assert (group.location_m, packets_of(group)[0]["D_TSR"]) == (760, 500)


def test_packets_that_one_group_may_not_say_together_all_reach_the_train():
    texts = [{"packet": 72, "Q_TEXTCLASS": 0, "Q_TEXTDISPLAY": 0, "X_TEXT": text} for text in ("One", "Two")]
    restrictions = [TSR | {"NID_TSR": number} for number in range(12)]
    line, warnings = loaded(balises=[{"at": 300, "packets": texts}, {"at": 300, "packets": restrictions}])
    sent = [[packet.number for packet in packets_of(group)] for group in checked_groups(line)]
    assert warnings == []
    assert [numbers for numbers in sent if {65, 72} & set(numbers)] == [[72], [72], [65] * 10, [65] * 2]


@pytest.mark.parametrize("at_m", [0, 20, 50, 60])
def test_the_authors_national_values_replace_those_of_the_file(at_m):
    values = {"packet": 3, "NID_C": 1, "V_NVUNFIT": "30 km/h"}
    line, warnings = loaded(length=600, balises=[{"at": at_m, "packets": [values]}])
    simulation = driven(line)
    run_until(simulation, lambda: simulation.train.front_m > 200)
    assert (warnings, simulation.core.mode) == ([], Mode.UN)
    assert simulation.display.limits.permitted_kmh == pytest.approx(30)
    assert drive(line).interventions == []


def test_the_driver_draws_up_into_a_short_stopping_area_before_a_crossing():
    crossing = CROSSING | {"D_LX": "800 m", "Q_STOPLX": 1, "L_STOPLX": "10 m"}
    line, warnings = loaded(**LEVEL_1, length=1200, balises=[{"at": 200, "packets": [crossing]}])
    trial = tried(line)
    assert (warnings, trial.troubles, trial.brakes) == ([], [], [])
