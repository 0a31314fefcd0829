"""The class table of a large school, from the click on the first page until it is painted."""

import os
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from dmi_app.catalogue import course
from dmi_app.training.records.store import Store
from tests.benchmarks.figures import Figure
from tests.benchmarks.trainer import PaintCounter, Trainer
from tests.dmi_app.training.records.made_up import fill_with_a_class

_TRAINEES, _ATTEMPTS = 100, 10_000


def class_table():
    with tempfile.TemporaryDirectory() as home:
        os.environ["ETCS_DMI_HOME"] = home
        fill_with_a_class(Store(Path(home), print), course.lessons(), _TRAINEES, _ATTEMPTS)
        course.chapters.cache_clear()
        trainer = Trainer()
        school, counters = trainer.desk.school, []
        trainer.desk.home.show()
        trainer.wait(trainer.qt.processEvents, lambda: not school.clerk.is_busy)

        def click():
            QTest.mouseClick(trainer.window.welcome.records, Qt.MouseButton.LeftButton)
            window = school.class_window
            window.model.modelReset.connect(lambda: counters.append(PaintCounter(window.table.viewport())))

        cpu_s = time.process_time()
        waited = trainer.wait(click, lambda: counters and counters[0].frames)
        cpu_s = time.process_time() - cpu_s
        window = school.class_window
        assert (window.model.rowCount(), len(window.details.attempts.rows)) == (_TRAINEES, _ATTEMPTS)
        trainer.window.close()
    what = f"{_TRAINEES} trainees, {_ATTEMPTS:,} attempts: click to painted table"
    return [Figure(what, waited.elapsed_s, "s", at_most=1), Figure("the same in processor time", cpu_s, "s")]
