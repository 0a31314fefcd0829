"""The kept sample of a recording with calls."""

from dmi_app.recordings.opening import open_recording
from dmi_app.world.signaller.calls import Exchange


def trains_in(path):
    footage = open_recording(path)
    footage.prepare(footage.length_ms)
    return [footage.moment(sample.time_ms).train for sample in footage.samples]


def test_a_recording_keeps_the_calls_the_slips_and_the_sheet(folder, command):
    trains = trains_in(folder / "recording-calls.etcsrec")
    last = trains[-1]

    assert {it.exchange.dictated.markers for it in trains if it.exchange.dictated} == {("W4",), ("W1",)}
    assert (last.exchange.train, last.sheet.length_m) == ("820", 120)
    assert [(it.instruction.order, it.instruction.speed_kmh) for it in last.exchange.held] == [(1, 25)]
    assert [it.text for it in last.exchange.said] == ["Kühe am Gleis."]
    assert command("replay recording-calls.etcsrec")[0] == 0


def test_one_from_before_the_signaller_has_no_call(folder):
    assert trains_in(folder / "recording-scenery.etcsrec")[-1].exchange == Exchange()
