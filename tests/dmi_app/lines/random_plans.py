"""Random line files, as plain data: short, crowded, and yet such as a railway could build."""

import random

from dmi_app.world.trackside.scenery import TRACK_CONDITIONS
from dmi_app.world.train.vehicles import VEHICLES

LEVELS = ("L0", "LNTC", "L1", "L1", "L2", "L2", "L3")


def random_plan(seed):
    chance = random.Random(seed)
    length_m = chance.randrange(1500, 5000)
    levels = _levels(chance, length_m)
    borders_m = [entry["from"] for entry in levels[1:]]
    signals = _signals(chance, length_m, levels)
    marks_m = [0, *borders_m, *(signal["at"] for signal in signals)]

    def somewhere(last_m=length_m):
        """Often right next to something else."""
        close_m = chance.choice(marks_m) + chance.choice([0, chance.randint(-60, 60)])
        return min(max(0, chance.choice([close_m, chance.randrange(last_m)])), last_m)

    def stretches(count, longest_m):
        starts_m = [somewhere(length_m - 10) for _ in range(count)]
        return [
            {"from": at_m, "to": min(length_m, at_m + chance.randint(10, longest_m))} for at_m in starts_m
        ]

    def changes(*counts):
        return sorted({0, *(somewhere() for _ in range(chance.choice(counts)))})

    return {
        "length": length_m,
        "start": chance.choice([0, somewhere(length_m // 2)]),
        "train": chance.choice(list(VEHICLES)),
        "levels": levels,
        "rbcs": [{"from": at_m, "id": index} for index, at_m in enumerate(changes(0, 1, 3), 1)],
        "speeds": [{"from": at_m, "speed": chance.randrange(40, 165, 5)} for at_m in changes(0, 4, 20, 120)],
        "gradients": [{"from": at_m, "per_mille": chance.randint(-25, 25)} for at_m in changes(3, 60, 400)],
        "signals": signals,
        "stations": [{**ends, "name": "Halt"} for ends in stretches(chance.randrange(3), 300)],
        "conditions": [
            {**ends, "kind": chance.choice(list(TRACK_CONDITIONS))}
            for ends in stretches(chance.choice([0, 3, 16]), 200)
        ],
        "areas": _areas(chance, stretches(chance.choice([0, 0, 1, 6]), 300)),
        "radio_holes": stretches(chance.choice([0, 0, 0, 1]), 1200),
        "balises": [_group(chance, somewhere(), number) for number in range(chance.choice([0, 2, 5]))],
        "national_values": chance.choice(
            [{}, {"T_NVCONTACT": "20 s", "M_NVCONTACT": 0}, {"V_NVUNFIT": "60 km/h"}]
        ),
    }


def _levels(chance, length_m):
    levels, at_m = [], 0
    while at_m < length_m - 300:
        level = chance.choice([each for each in LEVELS if not levels or each != levels[-1]["level"]])
        levels.append({"from": at_m, "level": level} | ({"system": 20} if level == "LNTC" else {}))
        at_m += chance.choice([300, chance.randint(300, 900), chance.randint(900, 4000)])
    return levels


def _signals(chance, length_m, levels):
    places_m = [entry["from"] for entry in levels[1:] if entry["level"] == "L1"]
    for _ in range(chance.choice([1, 4, 12])):
        close_m = chance.choice(levels)["from"] + chance.choice([0, chance.randint(-120, 120)])
        at_m = chance.choice([close_m, chance.randrange(length_m)])
        if 0 <= at_m <= length_m - 150 and all(abs(at_m - other_m) >= 100 for other_m in places_m):
            places_m.append(at_m)
    return [
        {"name": f"S{at_m}", "at": at_m, "loop": chance.random() < 0.7}
        | ({"aspect": "stop"} if chance.random() < 0.15 else {})
        for at_m in sorted(places_m)
    ]


def _areas(chance, stretches):
    areas = []
    for ends in sorted(stretches, key=lambda ends: ends["from"]):
        start_m = max(ends["from"], areas[-1]["to"] if areas else 0)
        if ends["to"] - start_m >= 50:
            areas.append({"from": start_m, "to": ends["to"], "mode": chance.choice(["OS", "LS"])})
    return areas


def _group(chance, at_m, number):
    ahead = f"{chance.randrange(1400, 2000, 10)} m"
    crossing = {
        "packet": 88,
        "NID_LX": number,
        "D_LX": ahead,
        "L_LX": "20 m",
        "Q_LXSTATUS": 1,
        "V_LX": "30 km/h",
    }
    choices = [
        crossing | {"Q_STOPLX": 0},
        crossing | {"Q_STOPLX": 1, "L_STOPLX": "50 m"},
        {"packet": 65, "NID_TSR": number, "D_TSR": ahead, "L_TSR": "200 m", "Q_FRONT": 0, "V_TSR": "40 km/h"},
        {"packet": 39, "D_TRACTION": ahead, "M_VOLTAGE": 0},
    ]
    return {"at": at_m, "packets": [chance.choice(choices) | {"Q_SCALE": chance.randrange(3)}]}
