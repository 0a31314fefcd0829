import json
import pickle
from pathlib import Path

import pytest

from dmi_app.cli.main import main
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import find_line
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.replay import first_difference
from dmi_app.world import actions
from dmi_app.world.faults import Fault
from obu_core.interfaces import TrainSignals
from tests.dmi_app.world.driving import driven

FORMAT_1 = Path(__file__).with_name("format-1.etcsrec")


@pytest.fixture(scope="module")
def recorded(tmp_path_factory):
    """A minute in level 2, in which the driver goes back 20 s and takes another course."""
    path = tmp_path_factory.mktemp("recordings") / "run.etcsrec"
    simulation = driven(find_line("ridge"))
    with Recorder(path, simulation.train.vehicle.configuration, {"line": "ridge"}) as recorder:

        def play(seconds):
            for _ in range(seconds * 10):
                simulation.step()
                recorder.record(simulation)

        play(30)
        earlier = pickle.dumps(simulation)
        simulation.apply(actions.SetFault(Fault.ONBOARD_FAILURE, True))
        play(20)
        simulation = pickle.loads(earlier)
        simulation.apply(actions.SetLever(0.5))
        play(30)
        data = path.read_bytes()  # while the recorder is still open, as after a kill
    return data, simulation


@pytest.fixture
def saved(tmp_path):
    def save(data):
        path = tmp_path / "copy.etcsrec"
        path.write_bytes(data)
        return path

    return save


def test_a_replay_after_a_rewind_is_identical(recorded, saved, capsys):
    assert main(["replay", str(saved(recorded[0])), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["identical"], result["simulated_s"]) == (True, 60)
    assert result["records"] > 30


def test_the_recorded_actions_rebuild_the_whole_world(recorded, saved):
    recording = open_recording(saved(recorded[0])).recording()
    simulation = find_line(recording.about["line"]).simulation()
    for cycle in recording.cycles:
        for action in cycle.actions:
            simulation.apply(action)
        simulation.step()
    assert (simulation.inputs, simulation.display) == (recorded[1].inputs, recorded[1].display)


def test_changed_inputs_are_found_out(recorded, saved):
    recording = open_recording(saved(recorded[0])).recording()
    cycle = recording.cycles[400]
    recording.cycles[400] = cycle._replace(inputs=cycle.inputs._replace(signals=TrainSignals()))
    assert first_difference(recording).time_ms == cycle.time_ms


def test_a_file_cut_off_in_a_cycle_opens_up_to_there(recorded, saved):
    recording = open_recording(saved(recorded[0][:-20])).recording()
    assert recording.simulated_s == 59.9
    assert first_difference(recording) is None


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b'"format":1', b'"format":3', "recording format 3, from a newer etcs-dmi"),
        (b"etcs-dmi recording", b"shopping list", "this is not a recording"),
        (b'{"time_ms":500', b'{"time_ms":900', "line 6: a cycle at 900 ms cannot follow 400 ms"),
        (b'{"time_ms":500', b'{"time_ms"500', "line 6: not JSON"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(saved, old, new, message):
    with pytest.raises(InputError, match=message):
        open_recording(saved(FORMAT_1.read_bytes().replace(old, new, 1))).recording()


def test_a_folder_that_is_not_there_gives_a_message(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        Recorder(
            tmp_path / "missing" / "run.etcsrec", find_line("heath").simulation().train.vehicle.configuration
        )


def test_a_recording_of_format_1_still_opens():
    recording = open_recording(FORMAT_1).recording()
    assert recording.simulated_s == 3
    assert recording.cycles[-1].inputs.signals.cab == "A"
