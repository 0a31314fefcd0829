"""`etcs-dmi run --html`. Qt, which paints the pictures, is loaded only when a page is asked for."""

from collections.abc import Sequence
from pathlib import Path

from dmi_app.scenario.results import RunResult


def write_html(results: Sequence[RunResult], path: Path) -> None:
    from dmi_app.desk.report_pictures import write_report

    write_report(results, path)
