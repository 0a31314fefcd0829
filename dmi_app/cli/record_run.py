"""`etcs-dmi run --record`: plays one run into a recording."""

from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from dmi_app.errors import InputError
from dmi_app.scenario import batch
from dmi_app.scenario.batch import Job
from dmi_app.storage.files import write_atomically
from dmi_app.world.recording import Recorder


def record_run(jobs: Sequence[Job], path: Path) -> None:
    """Of a combination with variants, the first is recorded."""
    if len(jobs) > 1:
        raise InputError(f"--record takes one run, not {len(jobs)}; name one scenario, --level and --mode")
    scenario, (level, mode) = jobs[0]
    played = batch.new_run(*jobs[0])
    about = {"title": scenario.title, "scenario": scenario.id, "level": level.value, "mode": mode.value}
    with TemporaryDirectory() as folder:
        draft = Path(folder, path.name)
        with Recorder(
            draft, played.simulation.train.vehicle.configuration, about, played.setting.line
        ) as recorder:
            while not played.finished:
                played.cycle()
                recorder.record(played.simulation)
        write_atomically(path, draft.read_bytes())
