"""Scenarios with an RBC of system version 2.1."""

import pytest

from dmi_app.errors import InputError
from tests.dmi_app.scenario.from_text import played

CALL = """
    baseline: {baseline}
    rbcs: {{rbc1: {{M_VERSION: 2.1}}}}
    steps:
      - do: {{speed: 30 km/h}}
      - do:
          balise:
            packets: [{{packet: 42, Q_RBC: 1, NID_C: 1, NID_RBC: 1, NID_RADIO: 1, Q_SLEEPSESSION: 0}}]
        expect:
          - sent: {{message: 159, {holding}}}
          - recorded: {{jru: 10, message: 159, {holding}}}
"""
AUTHORITY = """
    rbcs: {{rbc1: {{M_VERSION: {version}}}}}
    steps:
      - do: {{send: {{message: 3, packets: [{{packet: 15, {written}, L_ENDSECTION: 900 m}}]}}}}
        expect: {{received: {{message: 3, {checked}}}}}
"""


@pytest.mark.parametrize(
    ("baseline", "holding", "verdict"),
    [
        ("3.6.0", "packets: 2, M_VERSION: 17", "pass"),
        ("3.6.0", "packets: 3", "fail"),
        ("3.4.0", "packets: 3", "pass"),
    ],
)
def test_a_check_sees_the_packet_of_message_159(baseline, holding, verdict):
    assert played(CALL.format(baseline=baseline, holding=holding), "{L1: [FS]}").verdict == verdict


@pytest.mark.parametrize(
    ("version", "written", "checked", "verdict"),
    [
        (2.0, "V_EMA: 8", "V_EMA: 8", "pass"),
        (2.1, "V_LOA: 8", "V_LOA: 8", "pass"),
        (2.1, "V_EMA: 8", "V_EMA: 9", "fail"),
    ],
)
def test_either_name_serves_in_either_version(version, written, checked, verdict):
    assert played(AUTHORITY.format(version=version, written=written, checked=checked)).verdict == verdict


def test_both_names_at_once_are_refused():
    with pytest.raises(InputError, match=r"V_EMA.*another name for V_LOA"):
        played(AUTHORITY.format(version=2.1, written="V_EMA: 8, V_LOA: 9", checked="V_LOA: 8"))
