"""Modes, their tables in chapter 4, and the procedures of chapter 5.

Kinds of information are named as in `acceptance/tables.py`, and its cells are written as they are there.
"""

from typing import NamedTuple

from obu_core.terms import Level, Mode, modes


class ProcedureRules(NamedTuple):
    # 4.5.2: the modes in which a function is active
    texts_shown_in: frozenset[Mode]
    errors_reported_in: frozenset[Mode]
    # 4.8.3.1.1, 4.8.4.2: the cells that differ from those in `acceptance/tables.py`
    cells_not_from_rbc: tuple[tuple[str, Level, str], ...]
    cells_by_mode: tuple[tuple[str, Mode, str], ...]
    never_from_accepting_rbc: tuple[str, ...]  # 4.8.2.1 c
    # 4.10.1.3: the modes whose entry deletes the data
    texts_deleted_in: frozenset[Mode]
    rbc_contact_deleted_in: frozenset[Mode]

    repositioning_by_front: bool  # 3.8.5.2.2: the section of the front changes, not that of the balise group
    pending_stops_shown: bool  # 3.10.2.6: emergency stops, until they are revoked
    trip_reason_shown_in: frozenset[Mode]  # 4.4.13.1.3, 4.4.14.1.2.1
    svl_behind_loa: bool  # 5.7.3.4 a, 5.9.3.5 a, 5.19.3.5 a: while an area of the mode profile lies ahead
    override_hidden_on_entering: frozenset[Level]  # 5.8.3.7.2
    level_acknowledged_at_border_in: frozenset[Mode]  # 5.10.4.1.2: not in the area before it


V3_4_0 = ProcedureRules(
    texts_shown_in=modes("SB FS LS SR OS NL UN TR PT RV"),
    errors_reported_in=frozenset(Mode),
    cells_not_from_rbc=(),
    cells_by_mode=(),
    never_from_accepting_rbc=("SHORTENING_REQUEST", "STOP_REVOCATION"),
    texts_deleted_in=modes("NP SB PS SH SL SN"),
    rbc_contact_deleted_in=modes("UN SN"),
    repositioning_by_front=False,
    pending_stops_shown=True,
    trip_reason_shown_in=modes("TR"),
    svl_behind_loa=False,
    override_hidden_on_entering=frozenset(),
    level_acknowledged_at_border_in=frozenset(),
)
V3_6_0 = ProcedureRules(
    texts_shown_in=modes("SB FS LS SR OS UN TR PT RV"),
    errors_reported_in=modes("SB FS LS SR OS SL NL UN TR PT SN RV"),
    cells_not_from_rbc=(("SESSION_ORDER", Level.L2, "A14"), ("SESSION_ORDER", Level.L3, "A14")),
    cells_by_mode=(("PLAIN_TEXT", Mode.NL, "R"), ("FIXED_TEXT", Mode.NL, "R")),
    never_from_accepting_rbc=("SHORTENING_REQUEST", "STOP_REVOCATION", "LSSMA_ON", "LSSMA_OFF"),
    texts_deleted_in=modes("NP SB PS SH SL NL SN"),
    rbc_contact_deleted_in=frozenset(),
    repositioning_by_front=True,
    pending_stops_shown=False,
    trip_reason_shown_in=modes("TR PT"),
    svl_behind_loa=True,
    override_hidden_on_entering=frozenset({Level.LNTC}),
    level_acknowledged_at_border_in=modes("SB"),
)
