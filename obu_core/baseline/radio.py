"""The system version, the language, and sessions with RBCs and infill units."""

from collections.abc import Mapping
from typing import NamedTuple


class RadioRules(NamedTuple):
    system_version: int  # the on-board's highest, as M_VERSION
    operated_versions: Mapping[int, int]  # 3.17.2.1.1: M_VERSION by X; for any other X, the trackside's
    takes_calls: bool  # 3.5.3.1: an RBC may open a session
    gives_up_when_connected: bool  # 3.5.3.8: until the system version has come, not only while calling
    gives_up_by_area: bool  # 3.5.3.8 d: where level 2/3 is no longer supported, not where it is left
    few_calls_to_report_mode: bool  # 3.5.3.7 a: as many as at start of mission
    rbc_data_follow_front: bool  # 3.15.1.3.7, 3.18.4.3.1: the estimated front end, not the max safe one
    recalls_handing_over_rbc: bool  # 3.15.1.3.8: until the rear has passed the border
    repeats_chosen_level: bool  # 5.10.3.15.4: until the RBC ends the session
    reconnects_in_radio_hole: bool  # 3.16.3.4.1.3, 3.16.3.4.3
    counts_unused_duplicates: bool  # 3.16.2.4.7: their M_MCOUNT must fit too
    short_number_awaits_release: bool  # 3.18.4.3.2: it may lead to the RBC that is being left
    moved_clauses: Mapping[str, str]  # from where 3.4.0 says it

    def cite(self, clause: str) -> str:
        return self.moved_clauses.get(clause, clause)


V3_4_0 = RadioRules(
    system_version=32,
    operated_versions={2: 32},
    takes_calls=True,
    gives_up_when_connected=False,
    gives_up_by_area=False,
    few_calls_to_report_mode=False,
    rbc_data_follow_front=False,
    recalls_handing_over_rbc=False,
    repeats_chosen_level=False,
    reconnects_in_radio_hole=True,
    counts_unused_duplicates=True,
    short_number_awaits_release=False,
    moved_clauses={},
)
V3_6_0 = RadioRules(
    system_version=33,
    operated_versions={2: 33, 1: 17},
    takes_calls=False,
    gives_up_when_connected=True,
    gives_up_by_area=True,
    few_calls_to_report_mode=True,
    rbc_data_follow_front=True,
    recalls_handing_over_rbc=True,
    repeats_chosen_level=True,
    reconnects_in_radio_hole=False,
    counts_unused_duplicates=False,
    short_number_awaits_release=True,
    moved_clauses={
        "3.5.3.7 a": "3.5.3.8",
        "3.5.3.8": "3.5.3.7 d",
        "3.5.3.8 b": "3.5.3.7 d",
        "3.5.5.1 c": "5.4.3.2 A39",
        "3.5.5.1 d": "5.4.3.2.2",
        "3.5.5.1 e": "3.15.1.3.9, 5.10.3.3.5",
        "3.9.3.6 a": "3.9.3.6.1",
        "3.16.3.3.4": "3.16.3.3.3",
    },
)
