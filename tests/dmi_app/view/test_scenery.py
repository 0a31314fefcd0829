import sys
from itertools import combinations
from random import Random

import pytest
from PySide6.QtCore import QSize
from pytest import approx

from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.world.trackside.balises import group_of_telegrams
from dmi_app.world.trackside.scenery import (
    Board,
    BoardKind,
    Crossing,
    CrossingState,
    Curve,
    Light,
    Obstacle,
    ObstacleKind,
    Platform,
    Tunnel,
    Weather,
    Zone,
    ZoneKind,
)
from dmi_app.world.trackside.track import LinesideSignal
from tests.dmi_app.view.looking import FOCAL, changed, coloured, look, middle, place, track_with, width

pytestmark = pytest.mark.usefixtures("qtbot")
EACH_KIND = [
    Platform(110, 300, "Lingmoor"),
    Tunnel(110, 900),
    Zone(110, 900, ZoneKind.SOUND_HORN),
    *(Crossing(110, 118, "Mill Lane", state) for state in CrossingState),
    *(Obstacle(110, 112, kind) for kind in ObstacleKind),
    *(Board(110, kind, "80") for kind in BoardKind),
]


def test_each_kind_of_thing_looks_like_no_other():
    pictures = [look(track_with(*things), 80, size=QSize(640, 200)) for things in ((), *zip(EACH_KIND))]
    del pictures[3]  # a zone shows only its boards
    assert min(changed(*pair, by=20).sum() for pair in combinations(pictures, 2)) > 10


@pytest.mark.parametrize("thing", EACH_KIND[:9], ids=repr)
def test_nothing_is_seen_beyond_the_fog(thing):
    fog = Weather(fog_m=80)
    bare, track = track_with(weather=fog), track_with(thing, weather=fog)
    assert not changed(look(track), look(bare)).any()
    assert changed(look(track, 70), look(bare, 70), by=20).any()


@pytest.mark.parametrize(("front_m", "facing"), [(280, 1), (200, 1), (365, -1)])
def test_wagons_stand_on_the_track_at_their_true_size(front_m, facing):
    wagons = changed(
        look(track_with(Obstacle(300, 345)), front_m, facing), look(track_with(), front_m, facing), 12
    )
    ahead_m = 300 - front_m if facing > 0 else front_m - 345
    assert width(wagons) == approx(2.95 * FOCAL / (ahead_m + 3), abs=3)
    assert middle(wagons) == approx(place(ahead_m, 0, 4.15 / 2), abs=2)


def test_a_balise_lies_between_the_rails():
    track = track_with()
    track.place(group_of_telegrams(1, 1, 25, [b""]))
    assert middle(coloured(look(track), "#f5c915")) == approx(place(25, 0, 0), abs=2)


def test_the_rails_end_at_a_buffer_stop():
    x, y = map(int, place(55, 2.3, -0.6))  # on the ballast's shoulder
    buffers = [Obstacle(at_m, at_m + 2, ObstacleKind.BUFFER_STOP) for at_m in (16, 90)]
    beyond, before = (look(track_with(it))[y, x] for it in buffers)
    assert beyond[1] > beyond[0] + 15
    assert before[1] < before[0]


def test_the_sleepers_come_towards_the_train():
    def between_rails(front_m):
        return look(track_with(), front_m)[330:, 620:660]

    assert changed(between_rails(0), between_rails(0.3), by=15).mean() > 0.5
    assert not changed(between_rails(0), between_rails(0.65), by=3).any()


def test_platforms_bear_their_names_and_posts_their_kilometres():
    one, other = (look(track_with(Platform(30, 200, name))) for name in ("Lingmoor", "Langmoor"))
    assert changed(one, other, by=100).any()
    x, y = map(int, place(20, -2.9, 1.5))
    one, other = (look(track_with(), at_m)[y - 9 : y + 9, x - 20 : x + 20] for at_m in (80, 680))
    assert coloured(one, "#f7f7f2").mean() > 0.4
    assert changed(one, other, by=100).any()


def test_dusk_is_darker_than_day_and_night_and_a_tunnel_darker_still():
    day, dusk, night = (look(track_with(weather=Weather(light))).mean() for light in Light)
    assert day > 1.2 * dusk > 2.4 * night
    assert look(track_with(Tunnel(-200, 3000))).mean() < day / 2


def test_a_look_does_the_same_work_however_long_the_line_is():
    def lines_run(length_km):
        starts_m = range(0, 1000 * length_km, 1000)
        things = [
            thing
            for m in starts_m
            for thing in (
                Platform(m, m + 99),
                Crossing(m + 200, m + 208),
                Zone(m, m + 50, ZoneKind.SOUND_HORN),
            )
        ]
        signals = [LinesideSignal(m + 500, False, "S") for m in starts_m]
        track = track_with(*things, signals=signals, gradients=[(m, 0) for m in starts_m])
        outlook, events = Outlook(Landscape(track), 3000), []
        outlook.image(QSize(320, 100))

        def note(*_):
            events.append(None)
            return note

        before = sys.gettrace()
        sys.settrace(note)
        outlook.image(QSize(320, 100))
        sys.settrace(before)
        return len(events)

    assert lines_run(1000) == lines_run(10) > 1000


@pytest.mark.parametrize("seed", range(6))
def test_any_track_can_be_painted_from_anywhere_at_any_size(seed):
    chance = Random(seed)

    def stretch():
        start_m = chance.choice([0, 3, -2, chance.uniform(-300, 600)])
        return start_m, start_m + chance.choice([0, 0.5, 10, 400, 1e6])

    name = chance.choice(["", " ", "<b>&\n", "長い名前" * 50])
    for _ in range(25):
        things = [
            Platform(*stretch(), name),
            Tunnel(*stretch(), name),
            Crossing(*stretch(), name, chance.choice(list(CrossingState))),
            Obstacle(*stretch(), chance.choice(list(ObstacleKind))),
            Board(stretch()[0], chance.choice(list(BoardKind)), name),
            *(Curve(*stretch(), chance.choice([0, 50, -150, 3000])) for _ in range(2)),
        ]
        track = track_with(
            *chance.sample(things, 4),
            signals=[LinesideSignal(stretch()[0], True, name)],
            gradients=sorted((stretch()[0], chance.choice([-254, -30, 0, 40, 254])) for _ in range(3)),
            weather=Weather(chance.choice(list(Light)), chance.choice([None, None, 0, 12, 200, 1e5])),
        )
        size = chance.choice([QSize(320, 100), QSize(200, 600), QSize(900, 60), QSize(1, 1)])
        front_m = chance.choice([0, 2, 3, chance.uniform(-400, 700)])
        assert Outlook(Landscape(track), front_m, chance.choice([1, -1])).image(size).size() == size
