"""Modes, their tables in chapter 4, and the procedures of chapter 5."""

from typing import NamedTuple


class ProcedureRules(NamedTuple):
    pass


V3_4_0 = ProcedureRules()
V3_6_0 = ProcedureRules()
