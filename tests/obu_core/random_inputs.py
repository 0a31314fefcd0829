"""Seeded inputs in any order: plausible trackside data, faulty bits, any button, any switch."""

from dataclasses import replace

from dmi_app.world import actions
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.trackside.balises import balise_group, group_of_telegrams
from obu_core.controls import Button
from obu_core.interfaces import Cab, Direction, Enter, LoopMessage, Peer, Press, TrainDataChanged
from obu_core.language import (
    Field,
    Kind,
    LanguageError,
    Medium,
    Repeat,
    Text,
    When,
    encode,
    language,
    loop_telegram,
    message,
    track_packet,
)
from obu_core.terms import Level
from obu_core.train import TrainData
from tests.obu_core.bench import COUNTRY, RBC, description, packet

PEERS = (RBC, Peer(COUNTRY, 2), Peer(COUNTRY, 1, infill_unit=True))
_NEARBY = {
    "NID_C": (COUNTRY,),
    "NID_RBC": (1, 2, 2, 16383),
    "NID_RIU": (1,),
    "NID_NTC": (1, 6, 9),
    "Q_DIR": (1, 2, 2, 2, 0),
}


def _raw(rng, variable, last_group):
    if variable.name in _NEARBY:
        return rng.choice(_NEARBY[variable.name])
    if variable.name == "NID_BG":
        return rng.choice((last_group, last_group + 1, last_group + 1, last_group + 2, 16383))
    if variable.kind is Kind.DIGITS:
        return (1 << variable.bits - 4) * 2 - 1
    if variable.kind is Kind.VERSION:
        return rng.choice((16, 32, 32, 48))
    highest = (1 << variable.bits) - 1
    limit = 3 if variable.name.startswith("NID_") else 400 if variable.kind is Kind.DISTANCE else 40
    while True:
        raw = rng.choice((0, highest, *[rng.randint(0, min(limit, highest))] * 5))
        if not variable.is_spare(raw):
            return raw


def _values(rng, items, variables, last_group, latest):
    values = {}
    for item in items:
        if isinstance(item, Field):
            values[item.key] = latest[item.key] = _raw(rng, variables[item.name], last_group)
        elif isinstance(item, When) and latest[item.key] in item.values:
            values |= _values(rng, item.items, variables, last_group, latest)
        elif isinstance(item, Repeat):
            count = item.leading + rng.randint(0, 2)
            values[item.key] = [_values(rng, item.items, variables, last_group, latest) for _ in range(count)]
        elif isinstance(item, Text):
            values[item.key] = "Text"
    return values


def _packet(rng, number, bench, version=32):
    tables = language(version)
    values = _values(rng, tables.track_packets[number].items, tables.variables, bench.last_group, {})
    return track_packet(number, values, version)


def _packets(rng, numbers, bench, version=32):
    chosen = rng.sample(numbers, min(rng.randint(0, 3), len(numbers)))
    return [_packet(rng, number, bench, version) for number in chosen]


def _sent_by(medium, version=32):
    return [n for n, layout in language(version).track_packets.items() if medium in layout.media and n != 255]


def _group(rng, bench):
    bench.last_group += 1
    version = rng.choice((32, 32, 32, 17))
    packets = _packets(rng, _sent_by(Medium.BALISE, version), bench, version)
    if version == 32 and rng.random() < 0.25:
        packets = [_packet(rng, 12, bench), *map(packet, description(30_000)), *packets]
    header = {"M_VERSION": version, "Q_LINK": rng.random() < 0.85}
    options = {
        "size": rng.randint(1, 3),
        "orientation": rng.choice((1, 1, 1, -1)),
        "copies": rng.choice((1, 1, 2)),
    }
    location_m = bench.sim.train.position_m + rng.uniform(-5, 60)
    group = balise_group(COUNTRY, bench.last_group, location_m, packets, header=header, **options)
    if rng.random() < 0.1:
        group = rng.choice((group.without, group.corrupted))(0)
    return rng.choice((actions.SendGroup, actions.PlaceGroup))(group)


def _message(rng, bench):
    tables = language(32)
    number = rng.choice([n for n in tables.messages if n < 128] + [3, 24] * 10)
    layout = tables.messages[number]
    values = _values(rng, layout.items, tables.variables, bench.last_group, {}) | {"NID_LRBG": 2**24 - 1}
    packets = [_packet(rng, choice[0], bench) for choice in layout.required]
    described = number in (3, 33) and rng.random() < 0.7
    packets += map(packet, description(30_000)) if described else ()
    packets += _packets(rng, [n for n in layout.optional if not (described and n in (21, 27))], bench)
    if "T_TRAIN_REF" in values:
        values["T_TRAIN_REF"] = 0
    return actions.SendMessage(rng.choice((RBC, RBC, *PEERS)), encode(message(number, values, packets)))


def _loop(rng, bench):
    header = {"M_VERSION": 32, "NID_C": COUNTRY, "NID_LOOP": rng.randint(0, 3)}
    return LoopMessage(encode(loop_telegram(header, _packets(rng, _sent_by(Medium.LOOP), bench))))


def _damaged(rng, bench):
    intact = _message(rng, bench).data if rng.random() < 0.5 else _loop(rng, bench).data
    data = bytearray(intact[: rng.randint(0, len(intact) + 20)])
    for _ in range(rng.randint(0, 3) if data else 0):
        data[rng.randrange(len(data))] ^= 1 << rng.randrange(8)
    as_balise = actions.SendGroup(group_of_telegrams(COUNTRY, 1, 0, [b"\xa0\x00" + data[2:]]))
    return rng.choice((actions.SendBits(RBC, bytes(data)), LoopMessage(bytes(data)), as_balise))


def _driver(rng, bench):
    window = bench.display.window
    if bench.display.acknowledgement and rng.random() < 0.7:
        return Press(Button.ACKNOWLEDGE)
    if window and window.fields and rng.random() < 0.8:
        return Enter(
            tuple(
                (
                    f.field,
                    rng.choice(f.choices).value if f.choices else rng.choice((f.value, "0", "40", "200")),
                )
                for f in window.fields
            )
        )
    enabled = [state.button for state in window.buttons if state.enabled] if window else []
    return Press(rng.choice(enabled or list(Button)))


def _cab(rng, bench):
    return rng.choice(
        (
            *[HoldSpeed(rng.choice((0, 0, 5, 25, -3)))] * 4,
            *[FollowLimits()] * 2,
            actions.SetLever(rng.choice((-1, 0, 1))),
            actions.SetDirection(rng.choice(list(Direction))),
        )
    )


def _upset(rng, bench):
    switch = rng.choice([s for s in actions.Switch if s is not actions.Switch.ISOLATED])
    train = replace(TrainData(), category=rng.choice(("PASS 1", "FG 2")), length_m=rng.choice((50, 700)))
    return rng.choice(
        (
            actions.SetCab(rng.choice((Cab.A, Cab.A, Cab.B, Cab.NONE))),
            actions.SetSwitch(switch, rng.random() < (0.9 if switch is actions.Switch.POWERED else 0.5)),
            actions.SetFault(rng.choice(list(actions.Fault)[:-1]), rng.random() < 0.3),
            actions.DropConnection(rng.choice(PEERS)),
            actions.CallTrain(rng.choice(PEERS)),
            TrainDataChanged(train, rng.random() < 0.5),
            AnswerDmi(rng.choice((Level.L0, Level.L1, Level.L2)), reaction_ms=100),
            actions.StopAnswering(),
        )
    )


def random_action(rng, bench):
    makers = {_group: 20, _message: 25, _driver: 30, _cab: 10, _upset: 7, _loop: 2, _damaged: 3}
    while True:
        try:
            return rng.choices(list(makers), list(makers.values()))[0](rng, bench)
        except LanguageError:  # more packets than the balises or the message hold
            continue
