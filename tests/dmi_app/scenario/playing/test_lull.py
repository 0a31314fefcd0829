"""A run that asks its steps in every cycle must come to the very same results."""

import pytest

from dmi_app.scenario.steps.lull import Lull
from tests.dmi_app.scenario.from_text import played

STEPS = [
    "{do: {obstacles: here + 47 m}}, {wait: 30 s}",
    "{do: {obstacles: here + 47 m}}, {wait: 900 m}, {expect: {collided: yes}}",
    "{wait: 3.3 s}, {wait: {max_safe_front: here + 70 m}, expect: {mode: FS}}",
    "{do: {fault: {wheel_slip: yes}}}, {wait: {max_safe_front: here + 30 m}}",
    "{never: {mode: FS}, from: {min_safe_rear: here + 10 m}, until: 5000 m}",
    "{expect: {mode: OS}, at: here + 80 m}",
    "{expect: {sent: 150}, within: 7.7 s}",
    "{never: {sent: 136}, for: 30 s, alongside: yes}, {do: {stop: now}}",
    "{do: {speed: 0 km/h}, always: {moving: yes}, until: 5000 m}",
    "{do: {stop: now}}, {wait: 5000 m}",
    "{expect: {speed: 30 km/h}, within: 60 s, mark: slow, alongside: yes},"
    "{do: {speed: 20 km/h}, never: {mode: FS}, from: slow + 1.2 s, for: 60 s}",
]


@pytest.mark.parametrize("steps", STEPS)
def test_a_lull_changes_no_verdict_time_or_reason(steps, monkeypatch):
    text = f"start: {{speed: 40 km/h}}\nsteps: [{steps}]"
    with_lulls = played(text)
    monkeypatch.setattr(Lull, "lasts", lambda _: False)
    assert with_lulls == played(text)
