"""A random route with all that a packet can locate, described from any of its balise groups."""

from itertools import pairwise

from dmi_app.world.actions import AddRbc
from dmi_app.world.trackside.rbc import PHONE
from obu_core.interfaces import Peer
from tests.obu_core.bench import COUNTRY, national_values
from tests.obu_core.trackside import NO_REACTION, authority, exact_train, group, lay, link, linking

LENGTH_M = 1000
END_M = 4000
SECOND_RBC = Peer(COUNTRY, 2)
FIRST_GROUP, NEXT_GROUP = 1, 100
NO_MORE_KILOMETRES = 2**24 - 1
# M_TRACKCOND, and the symbols that a train shows one after the other
CONDITIONS = {
    2: ("TC35",),
    3: ("TC02", "TC01", "TC04"),
    4: ("TC12",),
    5: ("TC19", "TC20"),
    6: ("TC17",),
    8: ("TC13",),
    9: ("TC06", "TC08"),
}
TRACTION_SYMBOLS = ("TC25",)


def rows(texts):
    return "[" + ", ".join("{" + text + "}" for text in texts) + "]"


class Route:
    """`accuracy_m` is how far its groups may lie from where linking says. A `restrictive` route has a
    level crossing, and is for a driver who follows the limits.
    """

    def __init__(self, chance, accuracy_m=0, restrictive=False):
        def area(longest_m=150, first_m=80, last_m=600):
            start_m = chance.randrange(first_m, last_m)
            return start_m, start_m + chance.randrange(20, longest_m)

        self.accuracy_m = accuracy_m
        self.groups = [0]
        while self.groups[-1] < LENGTH_M:
            self.groups.append(self.groups[-1] + chance.randrange(60, 160))
        self.misplaced_m = [chance.uniform(-accuracy_m, accuracy_m) for _ in self.groups]
        self.conditions = sorted((*area(), kind) for kind in chance.sample(sorted(CONDITIONS), 2))
        self.traction_m, self.values_m = chance.randrange(80, 600), chance.randrange(80, 600)
        self.on_sight, self.text, self.reversing, self.kilometres = area(300, 160), area(), area(), area()
        self.acknowledgement_m = 80 if restrictive else chance.choice((0, 80))
        self.restrictions = {name: area() for name in ("TSR", "axle load", "adhesion", "distance")}
        self.crossing = area(60, last_m=700) if restrictive else None
        self.crossing_stop = chance.random() < 0.5
        self.steps = [(0, 80, 0)] + [
            (at_m, chance.choice((30, 50, 80)), chance.randrange(4))
            for at_m in sorted(chance.sample(range(50, LENGTH_M), 5))
        ]

    def train(self, level="L2"):
        bench = exact_train(level)
        bench.do(AddRbc(SECOND_RBC))
        for index, at_m in enumerate(self.groups[1:], 1):
            lay(bench, group(self.number(index), at_m + self.misplaced_m[index]))
        return bench

    def number(self, index):
        return NEXT_GROUP + index if index else FIRST_GROUP

    def description(self, index, number=15):
        """From the group with this index on. What began in rear of the group begins at the group."""
        here_m = self.groups[index]

        def ahead(area):
            start_m = max(area[0] - here_m, 0)
            return [(start_m, area[1] - here_m - start_m)] if area and area[1] > here_m else []

        steps = [step for step in self.steps if step[0] <= here_m][-1:]
        steps += [step for step in self.steps if step[0] > here_m] + [(END_M + 500, None, None)]
        gaps_m = [0] + [after[0] - max(before[0], here_m) for before, after in pairwise(steps)]
        speeds = [f"{kmh} km/h" if kmh else 127 for _, kmh, _ in steps]
        slopes = [255 if slope is None else slope for *_, slope in steps]
        links = [
            link(
                self.number(later),
                self.groups[later] - self.groups[later - 1],
                NO_REACTION,
                1,
                self.accuracy_m,
            )
            for later in range(index + 1, len(self.groups))
        ]
        packets = [
            authority(END_M - here_m, number=number),
            "packet: 27, speeds: "
            + rows(f"D_STATIC: {d}, V_STATIC: {v}, Q_FRONT: 0" for d, v in zip(gaps_m, speeds, strict=True)),
            "packet: 21, gradients: "
            + rows(f"D_GRADIENT: {d}, Q_GDIR: 1, G_A: {g}" for d, g in zip(gaps_m, slopes, strict=True)),
            *([linking(*links)] if links else []),
            *self._conditions(here_m),
        ]
        for area, text in (
            (
                self.on_sight,
                "packet: 80, D_MAMODE: {}, L_MAMODE: {}, M_MAMODE: OS, V_MAMODE: 127, Q_MAMODE: 0,"
                f" L_ACKMAMODE: {self.acknowledgement_m}",
            ),
            (
                self.text,
                "packet: 72, D_TEXTDISPLAY: {}, L_TEXTDISPLAY: {}, Q_TEXTDISPLAY: 0, Q_TEXTCLASS: 1,"
                " X_TEXT: Look",
            ),
            (self.reversing, "packet: 138, D_STARTREVERSE: {}, L_REVERSEAREA: {}"),
            (self.reversing, "packet: 139, D_REVERSE: 500, V_REVERSE: 30 km/h"),
            (
                self.restrictions["TSR"],
                "packet: 65, D_TSR: {}, L_TSR: {}, NID_TSR: 1, Q_FRONT: 0, V_TSR: 30 km/h",
            ),
            (
                self.restrictions["axle load"],
                "packet: 51, Q_TRACKINIT: 0, D_AXLELOAD: {}, L_AXLELOAD: {}, Q_FRONT: 0,"
                " M_AXLELOADCAT: 0, V_AXLELOAD: 35 km/h",
            ),
            (self.restrictions["adhesion"], "packet: 71, D_ADHESION: {}, L_ADHESION: {}, M_ADHESION: 0"),
            (
                self.restrictions["distance"],
                "packet: 52, Q_TRACKINIT: 0, D_PBDSR: {}, L_PBDSR: {}, D_PBD: 300, Q_GDIR: 1, G_PBDSR: 0,"
                " Q_PBDSR: 0",
            ),
            (
                self.crossing or (0, 0),
                "packet: 88, NID_LX: 1, D_LX: {}, L_LX: {}, Q_LXSTATUS: 1, V_LX: 20 km/h"
                + ", L_STOPLX: 70" * self.crossing_stop,
            ),
        ):
            packets += [text.format(*part) for part in ahead(area)]
        if self.traction_m >= here_m:
            packets.append(
                f"packet: 39, D_TRACTION: {self.traction_m - here_m}, M_VOLTAGE: 1, NID_CTRACTION: 1"
            )
        if self.values_m >= here_m:
            values = national_values("D_NVROLL: 32767, V_NVSHUNT: 15 km/h")
            packets.append(values.replace("D_VALIDNV: 32767", f"D_VALIDNV: {self.values_m - here_m}"))
        return packets + self._kilometres(index)

    def _conditions(self, here_m):
        texts, last_m = [], here_m
        for start_m, end_m, kind in self.conditions:
            if end_m > here_m:
                start_m = max(start_m, here_m)
                texts.append(
                    f"D_TRACKCOND: {start_m - last_m}, L_TRACKCOND: {end_m - start_m}, M_TRACKCOND: {kind}"
                )
                last_m = start_m
        return [f"packet: 68, Q_TRACKINIT: 0, conditions: {rows(texts)}"] if texts else []

    def _kilometres(self, index):
        posts = zip(self.kilometres, (50_000, NO_MORE_KILOMETRES), strict=True)
        texts = [
            f"Q_NEWCOUNTRY: 0, NID_BG: {self.number(index)}, D_POSOFF: {at_m - self.groups[index]},"
            f" Q_MPOSITION: 1, M_POSITION: {kilometre}"
            for at_m, kilometre in posts
            if at_m >= self.groups[index]
        ]
        return [f"packet: 79, references: {rows(texts)}"] if texts else []

    def index_of_lrbg(self, bench):
        return max(bench.sim.core.location.lrbg[1] - NEXT_GROUP, 0)


def handover(distance_m):
    return (
        f"packet: 131, D_RBCTR: {distance_m}, NID_C: {COUNTRY}, NID_RBC: {SECOND_RBC.number},"
        f" NID_RADIO: '{PHONE}', Q_SLEEPSESSION: 0"
    )
