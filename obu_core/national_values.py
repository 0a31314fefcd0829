"""The National Values of packet 3, in SI units, with the defaults of A.3.2."""

from __future__ import annotations

from dataclasses import replace
from math import inf
from typing import TYPE_CHECKING, Any

from obu_core.data_classes import guarded
from obu_core.terms import KMH
from obu_core.train import Steps

if TYPE_CHECKING:
    from obu_core.language import Record

_DEFAULT_KV: Steps = ((0.0, 0.7),)
_DEFAULT_KR: Steps = ((0.0, 0.9),)
_DEFAULT_KT = 1.1

ADHESION_STEP_MPS2 = 0.05

_SPEEDS = "V_NVSHUNT V_NVSTFF V_NVONSIGHT V_NVLIMSUPERV V_NVUNFIT V_NVREL V_NVALLOWOVTRP V_NVSUPOVTRP"
_DISTANCES = "D_NVROLL D_NVOVTRP D_NVPOTRP D_NVSTFF Q_NVLOCACC"
_QUANTITIES = "T_NVOVTRP T_NVCONTACT M_NVAVADH"
# Kept as decelerations whatever their raw value. The baseline says which of those stand for something else.
_ADHESIONS = "A_NVMAXREDADH1 A_NVMAXREDADH2 A_NVMAXREDADH3"
_CODES = "M_NVCONTACT M_NVEBCL"
_FLAGS = "Q_NVSBTSMPERM Q_NVEMRRLS Q_NVGUIPERM Q_NVSBFBPERM Q_NVINHSMICPERM M_NVDERUN Q_NVDRIVER_ADHES"


@guarded()
class PassengerKv:
    """Kv_int over speed for passenger trains: set a up to A_NVP12, set b from A_NVP23 (3.13.2.3.7.11.4)."""

    a: Steps = _DEFAULT_KV
    b: Steps = _DEFAULT_KV
    a_nvp12: float = 0.0
    a_nvp23: float = 0.0


@guarded()
class NationalValues:
    v_nvshunt: float = 30 * KMH
    v_nvstff: float = 40 * KMH
    v_nvonsight: float = 30 * KMH
    v_nvlimsuperv: float = 100 * KMH
    v_nvunfit: float = 100 * KMH
    v_nvrel: float = 40 * KMH
    d_nvroll: float = 2.0
    q_nvsbtsmperm: bool = True
    q_nvemrrls: bool = False  # True: the emergency brake is released before standstill
    q_nvguiperm: bool = False
    q_nvsbfbperm: bool = False
    q_nvinhsmicperm: bool = False
    v_nvallowovtrp: float = 0.0
    v_nvsupovtrp: float = 30 * KMH
    d_nvovtrp: float = 200.0
    t_nvovtrp: float = 60.0
    d_nvpotrp: float = 200.0
    m_nvcontact: int = 2  # 0 train trip, 1 service brake, 2 no reaction
    t_nvcontact: float = inf
    m_nvderun: bool = True
    d_nvstff: float = inf
    q_nvdriver_adhes: bool = False
    a_nvmaxredadh1: float = 1.0
    a_nvmaxredadh2: float = 0.7
    a_nvmaxredadh3: float = 0.7
    q_nvlocacc: float = 12.0
    m_nvavadh: float = 0.0
    m_nvebcl: int = 9  # 0 is 50 %, 9 is 99.9999999 %
    m_nvkvint_freight: Steps = _DEFAULT_KV
    m_nvkvint_passenger: PassengerKv = PassengerKv()
    m_nvkrint: Steps = _DEFAULT_KR  # over train length
    m_nvktint: float = _DEFAULT_KT

    @classmethod
    def from_packet(cls, packet: Record, kept: NationalValues | None = None) -> NationalValues:
        """`kept` supplies the values that a packet of system version 1 lacks (6.6.3.2.3)."""
        values: dict[str, Any] = {}
        for names, read in (
            (_SPEEDS, packet.speed_mps),
            (_DISTANCES, packet.distance_m),
            (_QUANTITIES, packet.quantity),
            (_ADHESIONS, lambda name: round(packet[name] * ADHESION_STEP_MPS2, 2)),
            (_CODES, packet.__getitem__),
            (_FLAGS, lambda name: packet[name] == 1),
        ):
            values |= {name.lower(): read(name) for name in names.split() if name in packet}
        if "Q_NVKINT" in packet:
            values |= _correction_factors(packet)
        return replace(kept or cls(), **values)


def _correction_factors(packet: Record) -> dict[str, Any]:
    """A factor that the packet leaves out takes its default (3.18.2.5)."""
    freight, passenger = _DEFAULT_KV, PassengerKv()
    for kv_set in packet.rows("kv_sets"):
        if kv_set["Q_NVKVINTSET"] == 0:
            freight = _kv_steps(kv_set, "M_NVKVINT")
        else:
            a, b = _kv_steps(kv_set, "M_NVKVINT"), _kv_steps(kv_set, "M_NVKVINT_B")
            passenger = PassengerKv(a, b, kv_set.quantity("A_NVP12"), kv_set.quantity("A_NVP23"))
    kr = [(row.distance_m("L_NVKRINT"), row.quantity("M_NVKRINT")) for row in packet.rows("kr_steps")]
    return {
        "m_nvkvint_freight": freight,
        "m_nvkvint_passenger": passenger,
        "m_nvkrint": _from_zero(kr) if kr else _DEFAULT_KR,
        "m_nvktint": packet.quantity("M_NVKTINT") if "M_NVKTINT" in packet else _DEFAULT_KT,
    }


def _kv_steps(kv_set: Record, key: str) -> Steps:
    factor = kv_set.variables["M_NVKVINT"].quantity
    rows = kv_set.rows("kv_steps")
    return _from_zero([(row.speed_mps("V_NVKVINT"), factor(row[key], row.scale)) for row in rows])


def _from_zero(steps: list[tuple[float, float]]) -> Steps:
    """The first step holds from zero whatever it says (7.5.1.75.2 and 4), and the others are put in order."""
    return tuple(sorted(dict([(0.0, steps[0][1]), *steps[1:]]).items()))
