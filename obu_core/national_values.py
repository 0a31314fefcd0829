"""The National Values of packet 3, in SI units, with the defaults of A.3.2."""

from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from obu_core.terms import KMH
from obu_core.train import Steps

_DEFAULT_KV: Steps = ((0.0, 0.7),)


class PassengerKv(NamedTuple):
    """Kv_int over speed for passenger trains: set a up to A_NVP12, set b from A_NVP23 (3.13.2.3.7.11.4)."""

    a: Steps = _DEFAULT_KV
    b: Steps = _DEFAULT_KV
    a_nvp12: float = 0.0
    a_nvp23: float = 0.0


@dataclass(frozen=True)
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
    m_nvkrint: Steps = ((0.0, 0.9),)  # over train length
    m_nvktint: float = 1.1
