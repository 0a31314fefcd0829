"""A run in which the scenery was changed is saved in plain words, and plays again as it went."""

from pathlib import Path

from dmi_app.scenario.playing.run import Run
from dmi_app.scenario.reading.scenario_file import read_scenario
from dmi_app.scenario.writing import from_run
from dmi_app.storage.document import parse_document
from dmi_app.world import actions
from dmi_app.world.sample import sample_of
from dmi_app.world.trackside import scenery as s
from dmi_app.world.trackside.track import LinesideSignal
from dmi_app.world.train.equipment import Device
from tests.dmi_app.scenario.from_text import scenario_of
from tests.dmi_app.scenario.playing_on import finish, prepare

FIXTURES = (
    s.Obstacle(-400, -397.5, s.ObstacleKind.LORRY),
    s.Obstacle(120.25, 122.25, s.ObstacleKind.BUFFER_STOP),
    s.Crossing(80, 92, "$ Lane", s.CrossingState.OPEN),
    s.Tunnel(200, 300),
    s.Platform(300, 400),
    s.Curve(400, 500, -600),
    s.Zone(500, 600, s.ZoneKind.AIR_TIGHTNESS),
    s.Board(600, s.BoardKind.LEVEL, "NTC"),
    s.Board(700, s.BoardKind.SPEED_AHEAD, "60"),
    s.Board(800, s.BoardKind.LOCATION_MARKER, "K"),
)
DONE = [
    actions.Build((s.Obstacle(60, 105),)),
    actions.ClearTrack(*s.EVERYWHERE_M),
    actions.Build(FIXTURES),
    actions.ClearTrack(0, 50),
    actions.SetWeather(s.Weather(s.Light.NIGHT, 75.5)),
    actions.PlaceSignal(LinesideSignal(900, True, "A", has_lights=False)),
    actions.SetSignal("A", at_stop=False),
    *(actions.SetDevice(device, device is Device.HORN) for device in Device),
    actions.Build((s.Board(50, s.BoardKind.SOUND_HORN),)),  # no word puts up this board alone
]


def test_every_action_gets_its_words_and_the_collision_is_expected():
    scenario = scenario_of("start: {speed: 40 km/h}\nsteps: [{wait: 1 min}]")
    run = Run(scenario, scenario.combinations[0])
    prepare(run)
    world, waiting = run.simulation, list(DONE)
    cycles = [sample_of(world, world.display)]
    while not run.finished:
        if waiting:
            run.apply(waiting.pop(0))
        run.cycle()
        cycles.append(sample_of(world, world.display))
    origin = from_run.scenario_origin(scenario, run.combination, run.variant)
    text = from_run.scenario_text(Path("saved.yaml"), origin, cycles, [])
    again = Run(read_scenario(parse_document(text, "saved.yaml"), Path("saved.yaml")), run.combination)
    finish(again)

    def state(it):
        return it.track.scenery, it.track.weather, it.track.signals, it.train.equipment, it.collision

    assert (text.count("action:"), "The trackside acts" in text) == (1, False)
    assert (again.verdict, again.simulation.collision.kind) == ("pass", "buffer_stop")
    assert state(again.simulation) == state(world)
