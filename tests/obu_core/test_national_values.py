from math import inf

import pytest

from obu_core.language import track_packet
from obu_core.national_values import NationalValues
from obu_core.terms import KMH

RAW = {
    **{"Q_DIR": 2, "Q_SCALE": 2, "D_VALIDNV": 0, "countries": [{"NID_C": 1}]},
    **{"V_NVSHUNT": 8, "V_NVSTFF": 6, "V_NVONSIGHT": 5, "V_NVLIMSUPERV": 24, "V_NVUNFIT": 10, "V_NVREL": 3},
    **{"D_NVROLL": 1, "Q_NVSBTSMPERM": 0, "Q_NVEMRRLS": 1, "Q_NVGUIPERM": 1, "Q_NVSBFBPERM": 1},
    **{"Q_NVINHSMICPERM": 1, "V_NVALLOWOVTRP": 1, "V_NVSUPOVTRP": 4, "D_NVOVTRP": 10, "T_NVOVTRP": 255},
    **{"D_NVPOTRP": 6, "M_NVCONTACT": 1, "T_NVCONTACT": 255, "M_NVDERUN": 0, "D_NVSTFF": 32767},
    **{"Q_NVDRIVER_ADHES": 1, "A_NVMAXREDADH1": 22, "A_NVMAXREDADH2": 16, "A_NVMAXREDADH3": 10},
    **{"Q_NVLOCACC": 5, "M_NVAVADH": 10, "M_NVEBCL": 7, "Q_NVKINT": 0},
}


def test_a_packet_gives_every_value_in_si_units():
    values = vars(NationalValues.from_packet(track_packet(3, RAW)))
    kmh = {"shunt": 40, "stff": 30, "onsight": 25, "limsuperv": 120, "unfit": 50, "rel": 15}
    expected = {f"v_nv{name}": speed * KMH for name, speed in kmh.items()}
    expected |= {"v_nvallowovtrp": 5 * KMH, "v_nvsupovtrp": 20 * KMH, "t_nvovtrp": 255, "t_nvcontact": inf}
    expected |= {"d_nvroll": 10, "d_nvovtrp": 100, "d_nvpotrp": 60, "d_nvstff": inf, "q_nvlocacc": 5}
    expected |= {"a_nvmaxredadh1": 1.1, "a_nvmaxredadh2": 0.8, "a_nvmaxredadh3": 0.5, "m_nvavadh": 0.5}
    expected |= {"m_nvcontact": 1, "m_nvebcl": 7, "m_nvktint": 1.1}
    assert {name: values[name] for name in expected} == pytest.approx(expected)
    flags = {name: value for name, value in values.items() if isinstance(value, bool)}
    assert len(flags) == 7
    assert all(value != getattr(NationalValues(), name) for name, value in flags.items())


def test_correction_factors_become_step_functions_and_a_missing_set_takes_the_default():
    steps = [
        {"V_NVKVINT": 0, "M_NVKVINT": 50, "M_NVKVINT_B": 25},
        {"V_NVKVINT": 18, "M_NVKVINT": 25, "M_NVKVINT_B": 50},
    ]
    factors = {
        "Q_NVKINT": 1,
        "kv_sets": [{"Q_NVKVINTSET": 1, "A_NVP12": 20, "A_NVP23": 30, "kv_steps": steps}],
        "kr_steps": [{"L_NVKRINT": 0, "M_NVKRINT": 20}, {"L_NVKRINT": 8, "M_NVKRINT": 10}],
        "M_NVKTINT": 20,
    }
    values = NationalValues.from_packet(track_packet(3, RAW | factors))
    kv = values.m_nvkvint_passenger
    assert (*kv.a[1], *kv.b[0], kv.a_nvp12, kv.a_nvp23) == pytest.approx((25, 0.5, 0, 0.5, 1, 1.5))
    assert (values.m_nvkrint, values.m_nvktint) == (((0, 1), (400, 0.5)), 1)
    assert values.m_nvkvint_freight == ((0, 0.7),)
    assert NationalValues.from_packet(track_packet(3, RAW), values).m_nvkrint == ((0, 0.9),)
