"""Every cell and condition of 4.6.2, reached and fulfilled by real inputs."""

import pytest

from dmi_app.world.actions import Fault, SetCab, SetDirection, SetFault
from obu_core.interfaces import Cab, Direction
from obu_core.modes.table import TRANSITIONS
from tests.obu_core.bench import (
    CALL_RBC,
    REVERSING_AREA,
    description,
    level_order,
    mode_area,
    national_values,
    train_in,
)

OWN_LEVEL = {"UN": "L0", "SN": "LNTC"}
TRIP_ORDER = "packet: 12, V_MAIN: 0, V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 0"
STOP_IN_SH = "packet: 132, Q_ASPECT: 0"
LINK = "packet: 5, D_LINK: {}, NID_BG: 90, Q_LINKORIENTATION: 1, Q_LINKREACTION: 0, Q_LOCACC: 1"


def close_desk(train):
    train.do(SetCab(Cab.NONE))


def open_desk(train):
    train.do(SetCab(Cab.A))


def start(train):
    train.select("main", "start")
    train.acknowledge()


def shunting(train):
    train.select("main", "shunting")


def override(train):
    train.select("override", "eoa")


def acknowledge(train):
    train.acknowledge()


def authority(train):
    train.give_authority()


def inside(mode):
    return lambda train: train.give_authority(mode_area(mode))


def acknowledged(mode):
    def fulfil(train):
        start_m = 0 if train.mode in ("SB", "PT") else 100
        areas = [mode_area(mode, start_m, acknowledgement_m=150)]
        if train.mode in ("OS", "LS"):
            areas.insert(0, mode_area(train.mode, length_m=100))
        rows = ", ".join("{" + area.removeprefix("packet: 80, ") + "}" for area in areas)
        train.give_authority(f"packet: 80, areas: [{rows}]")
        train.acknowledge()

    return fulfil


def border_with(*packets):
    return lambda train: train.give_authority(level_order("L1"), *packets)


def border(level):
    return lambda train: train.balise(level_order(level))


def in_turn(*steps):
    def fulfil(train):
        for step in steps:
            step(train)

    return fulfil


def switch(name, on=True):
    return lambda train: train.switch(name, on)


def balise(*packets, **options):
    return lambda train: train.balise(*packets, **options)


def creep(train):
    train.drive(15)


def pass_end_of_authority(train):
    profile = [mode_area(train.mode)] if train.mode in ("OS", "LS") else []
    train.give_authority(*profile, length_m=20, fields="Q_DANGERPOINT: 1, D_DP: 200, V_RELEASEDP: 25 km/h")
    creep(train)


def emergency_stop(train):
    """In level 0 and NTC the order waits for the level 2 border, with an MA that would otherwise do."""
    if train.mode not in OWN_LEVEL:
        train.radio(16, NID_EM=1)
        return
    train.balise(CALL_RBC, level_order("L2", 1000))
    train.wait(3)
    train.give_authority(level="L2")
    train.radio(16, NID_EM=1)
    train.balise(level_order("L2"))


def radio_silence(train):
    train.balise(national_values("T_NVCONTACT: 10 s, M_NVCONTACT: 0"))
    train.do(SetFault(Fault.SILENT_RBC, True))


def unlisted_in_sr(train):
    train.radio(2, "packet: 63", Q_SCALE=1, D_SR=32767)
    train.balise()


def unlisted_in_sh(train):
    train.select("main", "exit_shunting")
    train.enter()
    train.select("main", "train_data")
    train.enter()
    train.enter()
    train.enter()
    train.give_authority(mode_area("SH"), "packet: 49")
    train.acknowledge()
    train.balise()


def pass_former_end(train):
    train.balise(national_values("T_NVOVTRP: 1 s"))
    train.give_authority(length_m=20)
    override(train)
    creep(train)


def roll_behind_description(train):
    train.balise(national_values("D_NVROLL: 100"))
    train.drive(-5)


def trip_without_train_data(train):
    """From Shunting, which needs none, over a border to level 0."""
    start_from = train_in("L1", "SH")
    train.sim, train.last_group = start_from.sim, start_from.last_group
    train.balise(STOP_IN_SH)
    train.balise(level_order("L0"))
    while train.mode == "TR":
        train.acknowledge()


def reverse(train):
    train.give_authority(*REVERSING_AREA, *([mode_area(train.mode)] if train.mode != "FS" else []))
    train.do(SetDirection(Direction.BACKWARD))
    train.acknowledge()


def maintain_shunting(train):
    train.switch("passive_shunting")
    train.select("main", "maintain_shunting")


# By condition: the level to start in (UN and SN have their own), and the inputs.
CONDITIONS = {
    1: ("L1", switch("isolated")),
    2: ("L1", open_desk),
    3: ("L1", switch("sleeping", False)),
    4: ("L1", switch("powered")),
    5: ("L1", shunting),
    6: ("L2", shunting),
    7: ("L1", acknowledge),
    8: ("L1", start),
    10: ("L2", authority),
    12: ("L1", pass_end_of_authority),
    13: ("L1", lambda train: train.do(SetFault(Fault.ONBOARD_FAILURE, True))),
    14: ("L1", in_turn(close_desk, switch("sleeping"))),
    15: ("L2", acknowledged("OS")),
    16: ("L2", pass_end_of_authority),
    17: ("L1", in_turn(balise(LINK.format(10)), creep)),
    18: ("L1", balise(TRIP_ORDER)),
    19: ("L1", lambda train: train.select("main", "exit_shunting")),
    20: ("L2", emergency_stop),
    21: ("L1", border("L0")),
    22: ("L1", in_turn(balise("packet: 135"), open_desk)),
    23: ("L1", open_desk),
    25: ("L1", border_with()),
    26: ("L1", in_turn(maintain_shunting, close_desk)),
    27: ("L1", close_desk),
    28: ("L1", close_desk),
    29: ("L1", switch("powered", False)),
    30: ("L1", in_turn(maintain_shunting, switch("passive_shunting", False), close_desk)),
    31: ("L2", authority),
    32: ("L1", authority),
    34: ("L1", border_with(mode_area("OS"))),
    35: ("L1", in_turn(switch("national_trip"), shunting)),
    36: ("L2", unlisted_in_sr),
    37: ("L2", override),
    38: ("L1", in_turn(switch("national_trip"), border("L0"))),
    39: ("L1", border("L1")),
    40: ("L1", inside("OS")),
    41: ("L2", radio_silence),
    42: (
        "L1",
        in_turn(
            balise(national_values("D_NVSTFF: 30")),
            creep,
            lambda t: t.wait(5),
            balise(national_values("D_NVSTFF: 1")),
        ),
    ),
    43: ("L1", pass_former_end),
    44: ("L1", in_turn(override, border("L1"))),
    45: ("L1", in_turn(override, border("L2"))),
    46: ("L1", in_turn(switch("non_leading"), lambda train: train.select("main", "non_leading"))),
    47: ("L1", switch("non_leading", False)),
    49: ("L1", balise(STOP_IN_SH)),
    50: ("L2", acknowledged("SH")),
    51: ("L1", inside("SH")),
    52: ("L1", unlisted_in_sh),
    54: ("L1", balise("packet: 137, Q_SRSTOP: 0")),
    56: ("L1", border("LNTC")),
    58: ("LNTC", start),
    59: ("L1", reverse),
    60: ("L0", start),
    61: ("L1", border_with(mode_area("SH"))),
    62: ("L0", acknowledge),
    63: ("LNTC", acknowledge),
    65: ("L1", balise(header={"M_VERSION": 48})),
    66: ("L1", in_turn(balise(LINK.format(1)), balise(number=90, orientation=-1))),
    67: ("L1", balise(level_order("L1"), TRIP_ORDER, *description())),
    68: ("L1", trip_without_train_data),
    69: ("L1", roll_behind_description),
    70: ("L2", acknowledged("LS")),
    71: ("L1", border_with(mode_area("LS"))),
    72: ("L1", inside("LS")),
    73: ("L1", inside("OS")),
    74: ("L1", inside("LS")),
}


@pytest.mark.parametrize(
    "transition", TRANSITIONS.values(), ids=lambda t: f"{t.source}-{t.condition}-{t.target}"
)
def test_condition_leads_to_the_mode_in_the_table(transition):
    level, fulfil = CONDITIONS[transition.condition]
    train = train_in(OWN_LEVEL.get(transition.source, level), transition.source)
    change = f"Mode {transition.source} changes to {transition.target}:"

    fulfil(train)

    clause = f"4.6.3 [{transition.condition}]"
    train.until(lambda: any(e.text.startswith(change) and e.clause == clause for e in train.explanations), 60)
    assert train.mode is transition.target
