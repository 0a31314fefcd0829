"""Every preset, sent into a running train in level 1 and in level 2."""

import pickle

import pytest

from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line
from dmi_app.world.actions import SendGroup, SetCab, SetDirection, SetLever
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.injection.delivery import bits_of
from dmi_app.world.injection.presets.catalogue import PRESETS
from dmi_app.world.injection.presets.preset import Wish
from dmi_app.world.injection.train_situation import Situation
from dmi_app.world.trackside.balises import balise_group
from obu_core.controls import Button, WindowId
from obu_core.interfaces import Cab, Direction, Press, RegisterRequest, Topic
from obu_core.language import consistency_error, track_packet
from obu_core.terms import KMH, Level, Mode
from tests.obu_core.bench import packet

BY_TITLE = {preset.title: preset for presets in PRESETS.values() for preset in presets}
CHECKS = {}
BOTH, BALISES, RADIO = (Level.L1, Level.L2), (Level.L1,), (Level.L2,)


def near(metres):
    return pytest.approx(metres, abs=12)


class Ride:
    def __init__(self, simulation):
        self.sim = simulation
        self.told, self.requests = [], []

    @property
    def known(self):
        return self.sim.core.inspect()

    @property
    def rbc(self):
        return next(iter(self.sim.radio.rbcs.values()))

    def step(self, cycles=1):
        for _ in range(cycles):
            self.sim.step()
            self.told += self.sim.outputs.explanations
            self.requests += self.sim.outputs.radio

    def until(self, condition, seconds=120):
        for _ in range(seconds * 10):
            if condition():
                return
            self.step()
        pytest.fail(f"it did not happen in mode {self.sim.core.mode}: {self.told[-5:]}")

    def send(self, title, **changes):
        preset, situation = BY_TITLE[title], Situation(self.sim)
        proposed = Wish(*(pair[1] if pair else 0 for pair in (preset.distance, preset.speed)), preset.text)
        injection = preset.injection(situation, proposed._replace(**changes))
        for action in injection.actions:
            self.sim.apply(action)
        if draft := injection.draft:
            for carrier in draft.build():
                assert consistency_error(carrier, draft.medium if draft.is_radio else None) is None
            self.sim.apply(bits_of(draft, injection.sender).sent_now(situation))
        self.step(4)

    def ahead(self, location_m):
        return location_m - self.sim.core.location.estimated_m

    def starts(self, heading):
        return [self.ahead(entry.start_m) for entry in self.known.stored.get(heading, ())]

    def end_ahead(self):
        return self.ahead(self.known.authority.end_m)

    def texts(self):
        return [text.text for text in self.sim.display.texts]

    def mrsp_kmh(self, ahead_m):
        at_m = self.sim.core.location.estimated_m + ahead_m
        return round(self.sim.core.monitor.plan.mrsp.lowest(at_m, at_m).speed_mps / KMH)

    def stop(self):
        self.sim.apply(HoldSpeed(0))
        self.until(lambda: not self.sim.train.speed_mps)

    def override(self):
        """Into SR, and on until the override has ended."""
        self.stop()
        for button in (Button.OVERRIDE, Button.EOA):
            self.sim.apply(Press(button))
            self.step(2)
        assert self.sim.core.mode is Mode.SR
        if self.sim.radio.rbcs:
            self.rbc.withheld = self.rbc.withheld | {"ma_request"}
        self.until(lambda: not self.sim.display.symbols.override)


@pytest.fixture(scope="module")
def running_trains():
    trains = {}
    for level, name, position_m in ((Level.L1, "heath", 3700), (Level.L2, "ridge", 1900)):
        line = find_line(name)
        ride = Ride(line.simulation())
        ride.sim.apply(line.briefing)
        ride.sim.apply(FollowLimits(max_speed_mps=50 * KMH))
        ride.until(lambda ride=ride, end_m=position_m: ride.sim.train.front_m > end_m, seconds=600)
        assert (ride.sim.core.mode, ride.sim.core.level) == (Mode.FS, level)
        trains[level] = pickle.dumps(ride.sim)
    return trains


def effect_of(*titles, levels=BOTH):
    def register(check):
        CHECKS.update(dict.fromkeys(titles, (check, levels)))
        return check

    return register


@effect_of("Speed restriction", "Revoke the speed restriction")
def restriction_comes_and_goes(ride, _):
    ride.send("Speed restriction", distance_m=300, speed_kmh=40)
    assert [ride.mrsp_kmh(ahead_m) == 40 for ahead_m in (280, 310, 780)] == [False, True, True]
    ride.send("Revoke the speed restriction")
    assert ride.mrsp_kmh(400) > 40


@effect_of("Inhibit restrictions from balises", levels=RADIO)
def balise_restriction_is_rejected(ride, title):
    ride.send(title)
    values = {"Q_DIR": 1, "Q_SCALE": 1, "NID_TSR": 1, "D_TSR": 0, "L_TSR": 900, "Q_FRONT": 0, "V_TSR": 4}
    ride.sim.apply(SendGroup(balise_group(22, 999, 0, [track_packet(65, values)], header={"Q_LINK": 0})))
    ride.step()
    assert (ride.told[-1].topic, ride.told[-1].clause) == (Topic.REJECTED, "4.8.3.1.1 [8]")


@effect_of("Level crossing not protected", "Unsuitable route")
def train_must_stop_before_it(ride, title):
    ride.send(title)
    assert ride.ahead(ride.sim.core.monitor.plan.eoa_m) == near(600)


@effect_of("Permitted braking distance")
def speed_is_lower_there(ride, title):
    ride.send(title, distance_m=200)
    assert 20 < ride.mrsp_kmh(700) < 70 < ride.mrsp_kmh(500)


@effect_of("Slippery rail")
def adhesion_symbol_shows(ride, title):
    ride.send(title)
    assert ride.sim.display.symbols.adhesion == "ST02"


@effect_of("Reversing area")
def train_may_reverse(ride, title):
    ride.send(title)
    ride.stop()
    ride.sim.apply(SetLever(-1))
    ride.sim.apply(SetDirection(Direction.BACKWARD))
    ride.until(lambda: ride.sim.core.mode is Mode.RV, seconds=5)


@effect_of("Extend the MA")
@effect_of("MA with shifted reference", levels=RADIO)
def authority_is_longer_and_old_speeds_stay(ride, title):
    end_m, speed_kmh = ride.end_ahead(), ride.mrsp_kmh(1000)
    ride.send(title, distance_m=1500, speed_kmh=70)
    assert ride.end_ahead() == near(end_m + 1500)
    assert (ride.mrsp_kmh(1000), ride.mrsp_kmh(end_m + 1000)) == (speed_kmh, 70)


@effect_of("Shorten the MA")
@effect_of("Ask to shorten the MA", levels=RADIO)
def authority_is_shorter_and_stays_so(ride, title):
    ride.send(title)
    end_m = ride.known.authority.end_m
    assert ride.end_ahead() == near(600)
    ride.step(30)
    assert ride.known.authority.end_m == end_m


@effect_of("Infill MA by radio", levels=BALISES)
def infill_extends_the_authority(ride, title):
    ride.send("Radio infill area")
    ride.until(lambda: ride.rbc.in_session)
    end_m = ride.end_ahead()
    ride.send(title)
    assert ride.end_ahead() == pytest.approx(end_m + 2000, abs=40)


@effect_of("Radio infill area")
def infill_unit_is_called_only_in_level_1(ride, title):
    ride.send(title)
    ride.step(30)
    assert any(session.peer.infill_unit for session in ride.known.sessions) == (ride.known.level is Level.L1)


@effect_of("Announce a loop")
def proposed_loop_is_heard(ride, title):
    ride.send(title)
    situation = Situation(ride.sim)
    ride.sim.apply(bits_of(situation.by_loop().add(254).draft, None).sent_now(situation))
    ride.step()
    assert "Trackside malfunction" in ride.texts()


@effect_of("SR authorisation with list", levels=RADIO)
def staff_responsible_distance_is_supervised(ride, title):
    ride.override()
    ride.send(title, distance_m=1200)
    assert ride.ahead(ride.sim.core.monitor.plan.track.sr_end_m) == near(1200)
    _, (country, number) = Situation(ride.sim).groups_ahead(1200)[0]
    assert f"{country}/{number}" in str(ride.known.stored["Staff Responsible"])


@effect_of("Track ahead free", levels=RADIO)
def driver_is_asked(ride, title):
    ride.override()
    ride.send(title)
    assert ride.sim.display.track_ahead_free


@effect_of("Stop if in Staff Responsible")
def trips_in_staff_responsible(ride, title):
    ride.override()
    ride.send(title)
    assert ride.sim.core.mode is Mode.TR


@effect_of("Danger for shunting")
def trips_in_shunting(ride, title):
    ride.send("Shunting area", distance_m=0, speed_kmh=60)
    assert ride.sim.core.mode is Mode.SH
    ride.send(title)
    assert ride.sim.core.mode is Mode.TR


@effect_of("Conditional emergency stop", "Revoke the emergency stop", levels=RADIO)
def stop_holds_until_revoked(ride, _):
    ride.send("Conditional emergency stop")
    ride.send("Extend the MA")
    assert ride.end_ahead() == pytest.approx(590, abs=12)
    ride.send("Revoke the emergency stop")
    ride.send("Extend the MA")
    assert ride.end_ahead() > 2500


@effect_of("Unconditional emergency stop", levels=RADIO)
def trips_at_once(ride, title):
    ride.send(title)
    assert ride.sim.core.mode is Mode.TR


@effect_of("Plain text", "Fixed text", "Group with a cover marker")
def text_shows(ride, title):
    ride.send(title)
    assert (BY_TITLE[title].text or "Level crossing not protected") in ride.texts()


@effect_of("Text to acknowledge")
def acknowledgement_is_asked_for_and_reported(ride, title):
    ride.send(title, text="<b>Look</b>")
    assert ride.texts() == ["<b>Look</b>"] and ride.sim.display.acknowledgement
    ride.step(20)
    assert not ride.sim.display.acknowledgement
    assert any(158 in rbc.latest for rbc in ride.sim.radio.rbcs.values()) == (ride.known.level is Level.L2)


@effect_of("On Sight area", "Shunting area", "Limited Supervision area")
def mode_changes(ride, title):
    ride.send(title, distance_m=350)
    assert ride.starts("Mode profile") == [near(350)]
    mode = {"O": Mode.OS, "S": Mode.SH, "L": Mode.LS}[title[0]]
    ride.until(lambda: ride.sim.core.mode is mode)


@effect_of(*(f"Transition to level {level[1:]}" for level in Level))
def level_changes_at_the_border(ride, title):
    start_m, level = ride.sim.train.front_m, Level("L" + title.split()[-1])
    was_another = ride.known.level is not level
    ride.send(title, distance_m=150)
    assert ride.told[0].topic is Topic.ACCEPTED
    ride.until(lambda: ride.sim.core.level is level)
    assert not was_another or ride.sim.train.front_m - start_m == near(150)
    assert ride.sim.core.mode is {Level.L0: Mode.UN, Level.LNTC: Mode.SN}.get(level, Mode.FS)
    assert level not in (Level.L2, Level.L3) or ride.rbc.in_session


@effect_of("RBC handover", levels=RADIO)
def new_rbc_supervises(ride, title):
    ride.send(title, distance_m=150)
    new = list(ride.sim.radio.rbcs)[-1]
    ride.until(lambda: [session.peer for session in ride.known.sessions if session.supervising] == [new], 20)


@effect_of("Radio network registration")
def train_registers(ride, title):
    ride.send(title)
    assert RegisterRequest(20421) in ride.requests


@effect_of("Radio hole")
def radio_is_lost_inside_the_announced_hole(ride, title):
    ride.send(title, distance_m=50)
    ride.until(lambda: not ride.sim.radio.reachable, seconds=15)
    assert "TC12" in ride.sim.display.symbols.track_conditions


@effect_of(*(preset.title for preset in PRESETS["Track conditions"][1:]))
def condition_is_stored(ride, title):
    ride.send(title, distance_m=800)
    assert near(800) in ride.starts("Track conditions")


@effect_of("National values")
def only_three_values_change(ride, title):
    before = vars(ride.known.national_values)
    ride.send(title, speed_kmh=25)
    expected = before | {"v_nvstff": 25 * KMH, "t_nvcontact": 20, "m_nvcontact": 1}
    assert vars(ride.known.national_values) == expected


@effect_of("Geographical position")
def kilometre_counts_from_the_group(ride, title):
    beyond_m = -ride.ahead(ride.sim.core.location.lrbg_m) if ride.known.level is Level.L2 else 0
    ride.send(title, distance_m=25_000)
    assert ride.sim.display.geographical_position_m == near(25_000 + beyond_m)


@effect_of("Set a virtual balise cover", "Remove the virtual balise cover")
def marked_group_is_hidden_while_covered(ride, _):
    ride.send("Set a virtual balise cover")
    ride.send("Group with a cover marker", text="first")
    ride.send("Remove the virtual balise cover")
    ride.send("Group with a cover marker", text="second")
    assert "second" in ride.texts() and "first" not in ride.texts()
    assert not ride.known.brake_reasons


@effect_of("Train data changed")
def train_data_change_at_once(ride, title):
    ride.send(title, distance_m=250, speed_kmh=90)
    assert (ride.known.train.length_m, ride.mrsp_kmh(0)) == (250, 90)


@effect_of("Train data changed, to validate")
def driver_must_validate(ride, title):
    ride.send(title, distance_m=250)
    assert ride.sim.outputs.commands.service_brake
    validating = (WindowId.TRAIN_DATA, WindowId.VALIDATE_TRAIN_DATA)
    ride.until(lambda: ride.sim.display.window and ride.sim.display.window.id in validating)


@effect_of("Train integrity lost", "Train integrity confirmed")
def integrity_is_reported(ride, title):
    ride.send(title)
    is_lost = "lost" in title
    assert ride.sim.inputs.signals.integrity is not is_lost
    if ride.known.level is Level.L2:
        ride.until(lambda: ride.rbc.report.packet["Q_LENGTH"] == (3 if is_lost else 1), seconds=15)


@effect_of("Wagons", "Buffer stop", "Crossing, blocked")
def obstacle_is_hit(ride, title):
    front_m = ride.sim.train.front_m
    ride.send(title, distance_m=20)
    ride.until(lambda: ride.sim.collision, seconds=5)
    kind, beyond_m = {"Wagons": ("wagons", 0), "Buffer stop": ("buffer_stop", 0)}.get(title, ("lorry", 4.75))
    assert ride.sim.collision.kind == kind
    assert ride.sim.train.front_m == pytest.approx(front_m + 20 + beyond_m, abs=0.5)


@effect_of("Crossing, closed", "Crossing, open", "Clear the track")
def the_way_is_free_again(ride, title):
    front_m = ride.sim.train.front_m
    ride.send("Crossing, blocked", distance_m=30)
    ride.send(title, distance_m=25)
    ride.until(lambda: ride.sim.train.front_m > front_m + 50, seconds=20)
    states = [it.state for it in ride.sim.track.scenery.crossings if 0 < it.start_m - front_m < 50]
    assert states == ["closed" if "closed" in title else "open"]


@effect_of(*(preset.title for preset in PRESETS["Weather"]))
def light_and_fog_change_apart(ride, title):
    ride.send("Night" if title == "Dusk" else "Dusk")
    ride.send("Fog", distance_m=80)
    ride.send(title)
    expected = {"Fog": ("dusk", 150), "No fog": ("dusk", None)}.get(title, (title.lower(), 80))
    assert ride.sim.track.weather == expected


def test_the_world_gets_what_a_preset_announces(running_trains):
    ride = Ride(pickle.loads(running_trains[Level.L2]))
    front_m = ride.sim.train.front_m
    ride.send("Level crossing not protected", distance_m=900)
    ride.send("Main power switch off", distance_m=500)
    scenery = ride.sim.track.scenery
    assert (near(front_m + 900), "open") in [(it.start_m, it.state) for it in scenery.crossings]
    assert (near(front_m + 505), "neutral section") in [(it.start_m, it.kind) for it in scenery.zones]


def test_wagons_go_ahead_of_the_active_cab_of_a_cold_train():
    ride = Ride(find_line("heath").simulation())
    ride.sim.apply(SetCab(Cab.B))
    ride.send("Wagons", distance_m=100)
    assert (55, 100, "wagons") in ride.sim.track.obstacles


@pytest.mark.parametrize("level", BOTH)
@pytest.mark.parametrize("title", BY_TITLE)
def test_each_preset_has_its_effect_or_says_what_it_needs(running_trains, title, level):
    ride, (check, levels) = Ride(pickle.loads(running_trains[level])), CHECKS[title]
    if level in levels:
        check(ride, title)
    else:
        with pytest.raises(InputError, match="not in touch"):
            ride.send(title)


def test_an_authority_cannot_be_shortened_to_beyond_its_end(running_trains):
    with pytest.raises(InputError, match=r"ends \d+ m ahead"):
        Ride(pickle.loads(running_trains[Level.L1])).send("Shorten the MA", distance_m=30_000)


@pytest.mark.parametrize("title", ["Inhibit restrictions from balises", "Sound horn"])
def test_an_older_rbc_cannot_send_what_its_version_lacks(running_trains, title):
    ride = Ride(pickle.loads(running_trains[Level.L2]))
    ride.rbc.version = 16
    with pytest.raises(InputError, match=r"version.* has no"):
        ride.send(title)


@pytest.mark.parametrize("title", ["Shorten the MA", "National values"])
def test_an_rbc_of_version_2_1_sends_the_packets_that_it_names_otherwise(running_trains, title):
    ride = Ride(pickle.loads(running_trains[Level.L2]))
    ride.rbc.version = 33
    ride.rbc.send(24, packets=[packet("packet: 3, NID_C: 22, A_NVMAXREDADH2: time to indication")])
    ride.step(4)
    CHECKS[title][0](ride, title)
    assert ride.known.national_values.a_nvmaxredadh2 == 3.1


def test_a_train_in_level_0_enters_level_1_with_an_authority():
    line = find_line("heath")
    ride = Ride(line.simulation())
    ride.sim.apply(line.briefing)
    ride.sim.apply(FollowLimits())
    ride.until(lambda: ride.sim.train.front_m > 400)
    ride.send("Transition to level 1", distance_m=100)
    assert Topic.BUFFERED in [explanation.topic for explanation in ride.told[-5:]]
    ride.until(lambda: ride.sim.core.mode is Mode.FS, seconds=20)
