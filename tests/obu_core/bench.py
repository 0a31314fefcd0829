"""A train on an empty track, brought into any level and mode by real inputs.

Packets are written as in scenario files, without the braces: "packet: 65, NID_TSR: 1, ...".
"""

import pickle
from dataclasses import replace
from functools import cache

from dmi_app.storage.document import parse_document
from dmi_app.storage.packets.reader import read_packet
from dmi_app.world import actions
from dmi_app.world.actions import SendGroup, SetCab, SetSwitch, Switch
from dmi_app.world.driver.governor import HoldSpeed
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.balises import balise_group
from dmi_app.world.trackside.rbc import PHONE
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.controls import RADIO_MENUS, Button, Field
from obu_core.interfaces import Cab, Enter, Peer, Press, RadioMessage
from obu_core.juridical import decode_record, layouts_of
from obu_core.language import decode_radio
from obu_core.terms import KMH, Level, Mode

COUNTRY = 22
RBC = Peer(COUNTRY, 1)
CALL_RBC = f"packet: 42, Q_RBC: 1, NID_C: {COUNTRY}, NID_RBC: 1, NID_RADIO: '{PHONE}', Q_SLEEPSESSION: 1"
REVERSING_AREA = (
    "packet: 138, D_STARTREVERSE: 0, L_REVERSEAREA: 1000",
    "packet: 139, D_REVERSE: 1200, V_REVERSE: 30 km/h",
)
_LEVEL_KEYS = {Level.LNTC: "ATB"}


@cache
def packet(text):
    return read_packet(parse_document("{" + text + "}", "test"))


def description(length_m=5000, kmh=160):
    return (
        f"packet: 27, speeds: [{{D_STATIC: 0, V_STATIC: {kmh} km/h, Q_FRONT: 1}},"
        f" {{D_STATIC: {length_m}, V_STATIC: 127, Q_FRONT: 1}}]",
        "packet: 21, gradients: [{D_GRADIENT: 0, Q_GDIR: 1, G_A: 0},"
        f" {{D_GRADIENT: {length_m}, Q_GDIR: 1, G_A: 255}}]",
    )


def mode_area(mode, start_m=0, length_m=2000, acknowledgement_m=0):
    code = {"OS": 0, "SH": 1, "LS": 2}[mode]
    return (
        f"packet: 80, D_MAMODE: {start_m}, M_MAMODE: {code}, V_MAMODE: 127, L_MAMODE: {length_m},"
        f" L_ACKMAMODE: {acknowledgement_m}, Q_MAMODE: 0"
    )


def level_order(level, distance=32767, acknowledgement_m=0):
    system = ", NID_NTC: 1" if level == "LNTC" else ""
    code = list(Level).index(level)
    return f"packet: 41, D_LEVELTR: {distance}, M_LEVELTR: {code}{system}, L_ACKLEVELTR: {acknowledgement_m}"


def national_values(values):
    return f"packet: 3, D_VALIDNV: 32767, NID_C: {COUNTRY}, {values}"


class Bench:
    """Keeps all that the on-board has put out in `explanations`, `radio_out`, `sounds` and `record_bits`."""

    def __init__(self, vehicle="regional", **configuration):
        chosen = VEHICLES[vehicle]
        self.sim = Simulation(replace(chosen, configuration=replace(chosen.configuration, **configuration)))
        self.last_group = 0
        self.forget()
        self.do(actions.AddRbc(RBC))

    def forget(self):
        self.explanations, self.radio_out, self.sounds, self.record_bits = [], [], [], []

    @property
    def mode(self):
        return self.sim.core.mode

    @property
    def display(self):
        return self.sim.display

    @property
    def commands(self):
        return self.sim.outputs.commands

    @property
    def texts(self):
        return [text.text for text in self.display.texts]

    @property
    def clauses(self):
        return [explanation.clause for explanation in self.explanations]

    def inspect(self):
        return self.sim.core.inspect()

    def sent(self, number=None, peer=None):
        outgoing = [o for o in self.radio_out if isinstance(o, RadioMessage) and peer in (None, o.peer)]
        return [decode_radio(o.data) for o in outgoing if number in (None, o.data[0])]

    def records(self, number):
        layouts = layouts_of(self.sim.train.vehicle.configuration.baseline)
        return [decode_record(bits, layouts) for bits in self.record_bits if bits[0] == number]

    def step(self):
        self.sim.step()
        outputs = self.sim.outputs
        self.explanations += outputs.explanations
        self.radio_out += outputs.radio
        self.sounds += outputs.sounds
        self.record_bits += outputs.records

    def do(self, *given):
        for action in given:
            self.sim.apply(action)
        self.step()

    def wait(self, seconds):
        for _ in range(round(seconds * 10)):
            self.step()

    def until(self, condition, seconds=120):
        for _ in range(round(seconds * 10)):
            if condition():
                return
            self.step()
        last = "\n".join(map(str, self.explanations[-8:]))
        raise AssertionError(f"not within {seconds} s, in {self.mode}; the last explanations:\n{last}")

    def press(self, *buttons):
        for button in buttons:
            self.do(Press(Button(button)))

    def enter(self, **values):
        self.do(Enter(tuple((Field(name), str(value)) for name, value in values.items())))

    def select(self, menu, button):
        """From whatever window is open, once the hour glass is gone."""
        self.until(lambda: not (self.display.window and self.display.window.waiting))
        if self.display.window and self.display.window.id != menu:
            self.press("close")
        if self.display.window is None:
            self.press(menu)
        self.press(button)

    def acknowledge(self):
        self.until(lambda: self.display.acknowledgement)
        self.press("acknowledge")

    def switch(self, name, on=True):
        self.do(SetSwitch(Switch(name), on))

    def drive(self, kmh):
        self.do(HoldSpeed(kmh * KMH))

    def stop(self):
        self.drive(0)
        self.until(lambda: self.sim.train.speed_mps == 0)
        self.step()

    def balise(self, *packets, number=None, **options):
        """The train reads a new group where it is."""
        if number is None:
            number = self.last_group = self.last_group + 1
        self.do(SendGroup(balise_group(COUNTRY, number, 0, map(packet, packets), **options)))

    def radio(self, number, *packets, peer=RBC, **values):
        self.wait(0.3)  # the last report is still on its way
        self.sim.radio.rbcs[peer].send(number, values, map(packet, packets))
        self.wait(0.4)

    def give_authority(self, *packets, length_m=3000, level=None, fields=""):
        """From a new balise group at the train; by radio in level 2 and 3."""
        authority = f"V_LOA: 0, T_LOA: 1023, L_ENDSECTION: {length_m}{fields and ', '}{fields}"
        if (level or self.sim.core.level) in (Level.L2, Level.L3):
            self.radio(3, f"packet: 15, {authority}", *description(), *packets)
        else:
            self.balise(f"packet: 12, V_MAIN: 160 km/h, {authority}", *description(), *packets)

    def enter_data(self, level):
        """Start of mission up to, but without, Start."""
        self.do(SetCab(Cab.A))
        self.balise()
        self.enter(driver_id="1234")
        self.enter(level=_LEVEL_KEYS.get(level, f"Level {level[1]}"))
        if self.display.window.id in RADIO_MENUS:
            self.until(lambda: self.display.window.enabled(Button.ENTER_RBC_DATA))
            self.press("enter_rbc_data")
            self.enter(rbc_id=COUNTRY * 16384 + 1, rbc_phone=PHONE)
        self.select("main", "train_data")
        self.enter()
        self.enter(confirm="Yes")
        self.enter(train_running_number="4711")
        self.until(lambda: not self.display.window.waiting)


def train_in(level, mode, vehicle="regional", **configuration):
    """At a standstill with a known position, valid data, and a session in level 2 and 3."""
    return pickle.loads(_prepared(Level(level), Mode(mode), vehicle, tuple(configuration.items())))


@cache
def _prepared(level, mode, vehicle, configuration):
    if mode is Mode.SB:
        bench = Bench(vehicle, **dict(configuration))
        bench.enter_data(level)
    else:
        via, reach = _WAYS[mode]
        via = via or {Level.L0: "UN", Level.LNTC: "SN"}.get(level, "FS")
        bench = train_in(level, via, vehicle, **dict(configuration))
        reach(bench)
        bench.until(lambda: bench.mode is mode)
    bench.wait(1.2)
    bench.forget()
    return pickle.dumps(bench)


def _start(bench):
    bench.select("main", "start")
    bench.acknowledge()


def _with_area(mode):
    def reach(bench):
        bench.give_authority(mode_area(mode))
        bench.acknowledge()

    return reach


def _trip(bench):
    """In level 0 and NTC: over a level 1 border without an MA, and back."""
    level = bench.sim.core.level
    if level in (Level.L2, Level.L3):
        bench.radio(16, NID_EM=1)
    elif level is Level.L1:
        bench.balise("packet: 12, V_MAIN: 0, V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 0")
    else:
        bench.balise(level_order("L1"))
        bench.balise(level_order(level))
        while bench.display.symbols.announcement != "MO05":
            bench.acknowledge()
            bench.until(lambda: bench.display.acknowledgement)


def _post_trip(bench):
    bench.acknowledge()
    if bench.inspect().sessions:
        bench.wait(1)
        bench.radio(18, NID_EM=1)


def _passive_shunting(bench):
    bench.switch("passive_shunting")
    bench.select("main", "maintain_shunting")
    bench.do(SetCab(Cab.NONE))


def _non_leading(bench):
    bench.switch("non_leading")
    bench.select("main", "non_leading")


def _reversing(bench):
    bench.give_authority(*REVERSING_AREA)
    bench.do(actions.SetDirection(actions.Direction.BACKWARD))
    bench.acknowledge()


def _sleeping(bench):
    bench.do(SetCab(Cab.NONE), SetSwitch(Switch.SLEEPING, True))


_WAYS = {
    Mode.SR: ("SB", _start),
    Mode.UN: ("SB", _start),
    Mode.SN: ("SB", _start),
    Mode.FS: ("SR", Bench.give_authority),
    Mode.OS: ("FS", _with_area("OS")),
    Mode.LS: ("FS", _with_area("LS")),
    Mode.TR: (None, _trip),
    Mode.PT: ("TR", _post_trip),
    Mode.SH: ("SB", lambda bench: bench.select("main", "shunting")),
    Mode.PS: ("SH", _passive_shunting),
    Mode.NL: ("SB", _non_leading),
    Mode.SL: ("SB", _sleeping),
    Mode.RV: ("FS", _reversing),
    Mode.NP: ("SB", lambda bench: bench.switch("powered", False)),
    Mode.IS: ("SB", lambda bench: bench.switch("isolated")),
    Mode.SF: ("SB", lambda bench: bench.do(actions.SetFault(actions.Fault.ONBOARD_FAILURE, True))),
}
