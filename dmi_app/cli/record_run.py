"""`etcs-dmi run --record`: plays one run into a recording."""

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from dmi_app.catalogue import batch
from dmi_app.catalogue.batch import Job
from dmi_app.errors import InputError
from dmi_app.recordings.format_2.writer import Recorder
from dmi_app.storage.files import write_atomically


def record_run(jobs: Sequence[Job], path: Path) -> None:
    """Of a combination with variants, the first is recorded."""
    if len(jobs) > 1:
        raise InputError(f"--record takes one run, not {len(jobs)}; name one scenario, --level and --mode")
    if not os.path.lexists(path):  # written as it goes, so that a kill leaves the run up to there
        _record(jobs[0], path)
        return
    with TemporaryDirectory() as folder:  # what is there stays until the run is whole
        draft = Path(folder, path.name)
        _record(jobs[0], draft)
        write_atomically(path, draft.read_bytes())


def _record(job: Job, path: Path) -> None:
    scenario, (level, mode) = job
    played = batch.new_run(*job)
    about = {"title": scenario.title, "scenario": scenario.id, "level": level.value, "mode": mode.value}
    fitted = played.simulation.train.vehicle.configuration
    try:
        with Recorder(path, fitted, about, played.setting.line) as recorder:
            while not played.finished:
                played.cycle()
                recorder.record(played.simulation)
    except InputError:  # such as a full disk
        with suppress(OSError):
            path.unlink()
        raise
