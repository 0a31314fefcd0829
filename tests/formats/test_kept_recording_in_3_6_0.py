"""The kept sample of a recording in 3.6.0, with the cruise control on."""

from pathlib import Path

from dmi_app.recordings.opening import open_recording
from dmi_app.world.actions import SetCruiseControl
from dmi_app.world.record_text import title_and_content


def test_it_opens_whole_and_shows_what_it_showed():
    footage = open_recording(Path(__file__).with_name("v2-3.6.0") / "recording.etcsrec")
    assert (footage.baseline, footage.length_ms, footage.warnings) == ("3.6.0", 38_500, [])

    moment = footage.moment(37_900)
    display, planning = moment.display, moment.display.planning
    assert (display.baseline, round(display.set_speed_kmh), display.limits.time_to_indication) == (
        "3.6.0",
        60,
        2,
    )
    assert planning.speeds[planning.indication_for].speed_kmh == 0
    assert moment.train.signals.set_speed_mps == 60 / 3.6
    assert footage.recording().cycles[-1].actions == (SetCruiseControl(None),)

    records = [title_and_content(entry) for entry in footage.records()]
    assert ("Track conditions", "neutral section; end 291 m; start 166 m") in records
    assert records[-2][1].endswith("M_TTI 3")
    assert records[-1] == ("Set speed", "V_SETSPEED none")
