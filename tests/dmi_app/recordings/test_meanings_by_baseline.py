"""A_NVMAXREDADH 62 is a deceleration to one on-board and a request to the other, whoever sends it."""

import pytest

from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.recordings.opening import open_recording
from dmi_app.scenario.reports.messages import decoded
from dmi_app.world import record_text, trace_text
from dmi_app.world.actions import SendGroup
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import Interface
from dmi_app.world.trackside.balises import balise_group
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.terms import BaselineName
from tests.obu_core.bench import COUNTRY, national_values, packet


@pytest.mark.parametrize(
    ("baseline", "version", "meaning"), [("3.6.0", 32, "time to indication"), ("3.4.0", 33, "3.1 m/s")]
)
def test_a_value_is_listed_as_the_on_board_takes_it(tmp_path, baseline, version, meaning):
    simulation, path = (
        Simulation(VEHICLES["regional"].in_baseline(BaselineName(baseline))),
        tmp_path / "run.etcsrec",
    )
    packets = [packet(national_values("A_NVMAXREDADH1: 62"))]
    simulation.apply(SendGroup(balise_group(COUNTRY, 1, 0, packets, header={"M_VERSION": version})))
    with Recorder(path, simulation.train.vehicle.configuration, {}) as recorder:
        simulation.step()
        recorder.record(simulation)
    footage = open_recording(path)

    entry = next(it for it in footage.entries if it.interface is Interface.BTM)
    logged = trace_text.carrier_fields(trace_text.decode(entry), entry.baseline)
    record = next(it for it in footage.records() if record_text.number_of(it) == 6)
    assert next(it.meaning for it in logged if it.name == "A_NVMAXREDADH1").startswith(meaning)
    assert f"A_NVMAXREDADH1 {meaning}" in record_text.csv_row(record)[-2]
    assert f"A_NVMAXREDADH1=62 ({meaning}" in " ".join(decoded("balise", entry.data, baseline).lines)
