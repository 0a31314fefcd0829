"""The figures of appendix A.3, against the text of the standard."""

import re
from math import inf

import pytest

from obu_core import fixed_values as general
from obu_core.baseline.supervision import V3_4_0
from obu_core.national_values import NationalValues
from obu_core.supervision import conversion
from obu_core.supervision import fixed_values as monitoring
from obu_core.terms import KMH
from obu_core.train import BrakePosition, step_value

_NUMBER = r"-?\d+\.?\d*(?:E-\d+)?"
_WORDS = {"Not allowed": 0, "No": 0, "Yes": 1, "Only at standstill": 0, "No reaction": 2, "infinity": inf}


@pytest.fixture(scope="module")
def rows(shared):
    path = shared / "standards/subset-026/ch3-appendix-fixed-and-national-values.txt"
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if "[table]" not in line]
    heading = re.compile(r"A\.3\.\d+ List of")
    return lambda clause: [
        line.split(" | ") for line in lines if line.startswith(f"{clause} ") and not heading.match(line)
    ]


def figure(cell):
    """Times in seconds."""
    return (
        _WORDS[cell]
        if cell in _WORDS
        else float(re.match(_NUMBER, cell)[0]) * (60 if "minutes" in cell else 1)
    )


def test_the_fixed_values_in_the_order_of_their_table(rows):
    assert [figure(row[1]) for row in rows("A.3.1")] == [
        general.CONNECTION_ATTEMPTS,
        general.MESSAGE_REPETITIONS,
        general.REPETITION_WAIT_MS / 1000,
        *monitoring.DV_EBI,
        *monitoring.DV_SBI,
        *monitoring.DV_WARNING,
        monitoring.T_WARNING_S,
        monitoring.T_DRIVER_S,
        V3_4_0.pre_indication_s,
        monitoring.M_ROTATING_MAX_PERCENT,
        monitoring.M_ROTATING_MIN_PERCENT,
        general.MA_REQUEST_CYCLE_MS / 1000,
        general.DRIVER_ACKNOWLEDGEMENT_MS / 1000,
        general.SESSION_WITHOUT_CONNECTION_MS / 1000,
        general.METAL_IMMUNITY_M,
        general.HORN_REACTION_S,
        general.TRACK_CONDITION_LINGER_MS / 1000,
        general.KEPT_BEHIND_TRAIN_M,
        general.RECONNECTION_DELAY_MS / 1000,
        general.CONNECTION_STATUS_MS / 1000,
    ]


def test_the_default_national_values(rows):
    ours = dict(vars(NationalValues()))
    passenger = ours.pop("m_nvkvint_passenger")
    assert passenger.a == passenger.b == ours["m_nvkvint_freight"]
    ((_, ours["m_nvkvint"]),), ((_, ours["m_nvkrint"]),) = ours.pop("m_nvkvint_freight"), ours["m_nvkrint"]
    ours["m_nvebcl"] = 100 - 100 / 10 ** ours["m_nvebcl"]
    printed = {
        name.lower().rstrip("*"): figure(value) * (KMH if "km/h" in value else 1)
        for _, value, name in rows("A.3.2")
        if value != "N/A"
    }
    assert ours == pytest.approx(printed, rel=1e-12)


@pytest.mark.parametrize("percentage", [30, 90, 135, 200, 250])
def test_the_basic_deceleration(rows, percentage):
    x, y, a, b = (float(n) for row in rows("A.3.7.3") + rows("A.3.7.4") for n in coefficients(row[0]))
    polynomials = [[float(cell) for cell in row[2:]] for row in rows("A.3.7.6")]
    for kmh in range(1, 260, 2):
        polynomial = polynomials[sum(kmh > limit for limit in (100, 120, 150, 180))]
        above = sum(factor * percentage ** (3 - index) for index, factor in enumerate(polynomial))
        expected = a * percentage + b if kmh <= x * percentage**y else above
        assert step_value(conversion.basic_deceleration(percentage), kmh * KMH) == pytest.approx(expected)


def coefficients(clause):
    return re.findall(rf"¶ \w+ = ({_NUMBER})(?= ¶| for|$)", clause)


@pytest.mark.parametrize("position", BrakePosition)
@pytest.mark.parametrize(
    ("section", "table"), [("A.3.8", conversion.EMERGENCY_BUILD_UP), ("A.3.9", conversion.SERVICE_BUILD_UP)]
)
def test_the_build_up_times(rows, section, table, position):
    ((clause,),) = rows(f"{section}.{position + 1}")
    printed = list(map(float, coefficients(clause)))
    for length_m in (100, 400, 900, 901, 1500):
        a, b, c = printed[:3] if length_m <= 900 else printed[-3:]
        hectometres = max(length_m, 400 if "MAX (400m" in clause else 0) / 100
        expected = a + b * hectometres + c * hectometres**2
        assert conversion.basic_build_up_s(table, position, length_m) == pytest.approx(expected)


def test_the_correction_for_a_target_speed_above_zero(rows):
    ((clause,),) = rows("A.3.8.5")
    printed = [1 + float(ct) for ct in re.findall(rf"Ct = ({_NUMBER})", clause)]
    assert [conversion.KTO[position] for position in reversed(BrakePosition)] == pytest.approx(printed)
