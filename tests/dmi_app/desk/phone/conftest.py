import pytest

from tests.dmi_app.desk.phone_user import PhoneUser

AT_A_MARKER = """
format: 1
title: At a marker
combinations: {L1: [SR]}
vary: {number: [4711, 820]}
train: {running_number: $number}
track:
  signals:
    - {name: W1, at: 90 m, lights: no}
    - {name: W12, at: 900 m, lights: no}
    - {name: B2, at: 4 km, lights: no}
  stations:
    - {name: Süd, from: 5 km, to: 5.2 km}
steps:
  - do: {signaller: {speed: 25 km/h, slip: none}}
  - wait: 10 min
"""


@pytest.fixture
def phone(user, tmp_path):
    """Train 4711 stands before the marker W1, and the run is paused."""
    path = tmp_path / "marker.yaml"
    path.write_text(AT_A_MARKER, encoding="utf-8")
    user.open(path)
    user.controller.advance(2)
    return PhoneUser(user)
