"""The tables of chapter 4, cell by cell against the text of the standard.

The page text of 3.6.0 does not keep the columns of 4.5.2 and 4.6.2, so these are compared with 3.4.0 alone.
"""

import re
from itertools import product

import pytest

from obu_core.acceptance import exceptions, tables
from obu_core.baseline import BASELINES
from obu_core.configuration import Configuration
from obu_core.modes.table import TRANSITIONS
from obu_core.onboard.parts import Parts
from obu_core.situation.functions import ActiveFunctions
from obu_core.terms import Level, Mode
from obu_core.track.kinds import Kind
from tests.obu_core.tables_of_3_6_0 import table_lines

PARTS = {name: Parts(Configuration(baseline=name)) for name in BASELINES}
OLD, NEW = BASELINES
# How each row begins in the level table, and in the mode table where that differs.
FILTER_ROWS = {
    Kind.NATIONAL_VALUES: ("National Values",),
    Kind.LINKING: ("Linking",),
    Kind.SIGNALLING_SPEED: ("Signalling Related Speed",),
    Kind.MOVEMENT_AUTHORITY: ("Movement Authority +",),
    Kind.REPOSITIONING: ("Repositioning",),
    Kind.GRADIENTS: ("Gradient Profile",),
    Kind.STATIC_SPEEDS: ("International SSP",),
    Kind.AXLE_LOAD_SPEEDS: ("Axle Load speed",),
    Kind.LEVEL_ORDER: ("Level Transition Order",),
    Kind.CONDITIONAL_LEVEL_ORDER: ("Conditional Level Transition Order", "Level Transition Order"),
    Kind.SESSION_ORDER: ("Session Management |",),
    Kind.NETWORK_ORDER: ("Radio Network registration",),
    Kind.MA_REQUEST_PARAMETERS: ("MA Request Parameters",),
    Kind.REPORT_PARAMETERS: ("Position Report parameters",),
    Kind.SR_AUTHORISATION: ("SR Authorisation",),
    Kind.STOP_IF_IN_SR: ("Stop if in SR",),
    Kind.SR_DISTANCE_FROM_LOOP: ("SR distance information",),
    Kind.TSR: ("Temporary Speed Restriction |",),
    Kind.TSR_REVOCATION: ("Temporary Speed Restriction Revocation",),
    Kind.TSR_INHIBITION: ("Inhibition of revocable",),
    Kind.TSR_GRADIENT: ("Default Gradient",),
    Kind.ROUTE_SUITABILITY: ("Route Suitability",),
    Kind.ADHESION: ("Adhesion Factor",),
    Kind.PLAIN_TEXT: ("Plain Text",),
    Kind.FIXED_TEXT: ("Fixed Text",),
    Kind.GEOGRAPHICAL_POSITION: ("Geographical Position",),
    Kind.RBC_TRANSITION: ("RBC Transition Order",),
    Kind.DANGER_FOR_SHUNTING: ("Danger for SH",),
    Kind.STOP_SHUNTING: ("Stop Shunting on desk",),
    Kind.RADIO_INFILL_AREA: ("Radio Infill Area",),
    Kind.NEIGHBOURING_RIU: ("Session Management with neighbouring",),
    Kind.LOOP_MARKER: ("EOLM",),
    Kind.COORDINATE_SYSTEM: ("Assignment of Co-ordinate",),
    Kind.INFILL_REFERENCE: ("Infill Location Reference",),
    Kind.TRACK_CONDITIONS: ("Track Conditions excluding",),
    Kind.STOPPING_AND_HORN_CONDITIONS: ("Track Conditions excluding", "Track conditions sound horn"),
    Kind.BIG_METAL_MASSES: ("Track condition big metal",),
    Kind.TRIP_EXIT_RECOGNITION: ("Recognition of exit",),
    Kind.TRAIN_DATA_ACKNOWLEDGEMENT: ("Acknowledgement of Train Data",),
    Kind.SHORTENING_REQUEST: ("Co-operative shortening",),
    Kind.UNCONDITIONAL_STOP: ("Unconditional Emergency",),
    Kind.CONDITIONAL_STOP: ("Conditional Emergency",),
    Kind.STOP_REVOCATION: ("Revocation of Emergency",),
    Kind.SHUNTING_REFUSED: ("SH refused",),
    Kind.SHUNTING_AUTHORISED: ("SH authorised",),
    Kind.SYSTEM_VERSION: ("Trackside constituent System",),
    Kind.VERSION_ORDER: ("System Version order",),
    Kind.TRACK_AHEAD_FREE_REQUEST: ("Track Ahead Free Request",),
    Kind.RUNNING_NUMBER: ("Train Running Number",),
    Kind.SESSION_INITIATION: ("Initiation of session",),
    Kind.TERMINATION_ACKNOWLEDGEMENT: ("Acknowledgement of session termination",),
    Kind.TRAIN_REJECTED: ("Train Rejected",),
    Kind.TRAIN_ACCEPTED: ("Train Accepted",),
    Kind.POSITION_CONFIRMED: ("SoM Position Report",),
    Kind.REVERSING_AREA: ("Reversing Area",),
    Kind.REVERSING_SUPERVISION: ("Reversing Supervision",),
    Kind.DEFAULT_INFORMATION: ("Default Balise",),
    Kind.TRACK_FREE_TO_BORDER: ("Track Ahead Free up to",),
    Kind.PERMITTED_BRAKING_DISTANCE: ("Permitted Braking",),
    Kind.LEVEL_CROSSING: ("Level Crossing",),
    Kind.COVER_ORDER: ("Virtual Balise Cover order",),
    Kind.LS_MARKER: ("Generic LS",),
    Kind.LSSMA_ON: ("LSSMA display toggle on",),
    Kind.LSSMA_OFF: ("LSSMA display toggle off",),
    Kind.OUTSIDE_DATA: ("Data to be used",),
}
STORED_ROWS = {
    "National Values not yet applicable": "Not yet applicable",
    "linking": "Linking",
    "movement authority": "Movement Authority",
    "gradients": "Gradient",
    "static speeds": "International SSP",
    "axle load speeds": "Axle load",
    "level transition order": "Level Transition",
    "stop shunting on desk opening": "Stop Shunting",
    "balises for shunting": "List of balises for SH",
    "MA request parameters": "MA Request",
    "position report parameters": "Position Report",
    "SR limits and balises": "List of Balises in SR",
    "temporary restrictions": "Temporary Speed",
    "inhibition of restrictions": "Inhibition",
    "default gradient": "Default Gradient",
    "signalling speed": "Signalling",
    "route suitability": "Route Suitability",
    "adhesion from trackside": "Adhesion Factor (from trackside)",
    "adhesion from driver": "Adhesion Factor (from driver)",
    "texts": "Plain Text",
    "geographical position": "Geographical",
    "mode profile": "Mode Profile",
    "RBC transition order": "RBC Transition",
    "radio infill area": "Radio Infill",
    "track conditions": "Track Conditions excluding",
    "horn and stopping areas": "Track conditions sound",
    "big metal masses": "Track condition big",
    "emergency stops": "Unconditional",
    "train position": "Train Position",
    "train data": "Train Data",
    "level": "ERTMS/ETCS level",
    "driver ID": "Driver ID",
    "RBC contact": "RBC ID",
    "running number": "Train Running",
    "reversing": "Reversing Area",
    "track ahead free request": "Track Ahead",
    "braking distances": "Permitted Braking",
    "level crossings": "Level Crossing",
    "LSSMA order": "LSSMA",
}
FUNCTION_ROWS = {
    "check_linking": "Check linking",
    "check_radio_connection": "Check radio safe",
    "geographical_position": "Determine Geographical",
    "report_at_standstill": "Report train position when train reaches",
    "report_mode_change": "Report train position when mode",
    "report_integrity_confirmed": "Report train position when train integrity",
    "report_integrity_lost": "Report train position when loss",
    "report_level_border": "Report train position when train rear",
    "report_ordered_level": "Report train position when change of level due to trackside",
    "report_selected_level": "Report train position when change of level due to driver",
    "report_on_session": "Report train position when establishing",
    "report_as_requested": "Report train position as requested",
    "report_at_balise_group": ".. or Report",
    "request_ma_cyclically": "Request MA Cyclically respect",
    "request_ma_on_start": "Request MA Cyclically when",
    "request_ma_on_free_track": "Request MA on reception",
    "request_ma_on_deletion": "Request MA on track description",
    "determine_authority": "Determine EOA",
    "temporary_restrictions": "TSR",
    "mode_speed": "Mode related",
    "train_speed": "Train related",
    "override_speed": "Override related",
    "supervise_authority": "Speed and Distance Monitoring based on MRSP, MA",
    "roll_away_protection": "Roll Away",
    "reverse_movement_protection": "Reverse Movement",
    "standstill_supervision": "Standstill",
    "command_emergency_brake": "Command Emergency",
    "override": "Override (Trip",
    "track_conditions": "Manage Track Conditions excluding",
    "display_texts": "Manage Text",
    "track_ahead_free": "Manage Track Ahead",
    "external_train_data": "Manage change of Train Data",
    "inhibit_restrictions": "Inhibition of revocable",
    "planning": "Advance display",
}


@pytest.fixture(scope="module")
def rows(shared):
    old = (shared / "standards/subset-026/ch4-modes-and-transitions.txt").read_text(encoding="utf-8")
    new = (shared / "standards/subset-026-3.6.0/SUBSET-026-4_v360.txt").read_text(encoding="utf-8")
    lines = {OLD: old.splitlines(), NEW: table_lines(new)}
    return lambda start, baseline=OLD: [
        line for line in lines[baseline] if line.lower().startswith(start.lower())
    ]


def printed_cells(line):
    return {
        column: (mark == "A", tuple(map(int, re.findall(r"\d+", notes))))
        for column, mark, notes in re.findall(r"(\w+)=([AR])((?:\[\d+\])*)(?: |$)", line)
    }


def test_mode_transitions(rows):
    printed = set()
    for line in rows("4.6.2 "):
        if match := re.fullmatch(r"4.6.2 (\w\w) -> (\w\w) \| conditions (.*) \| priority p(\d)", line):
            source, target, conditions, priority = match.groups()
            printed |= {(source, int(n), target, int(priority)) for n in re.findall(r"\d+", conditions)}
    assert set(TRANSITIONS.values()) == printed


@pytest.mark.parametrize("baseline", BASELINES)
@pytest.mark.parametrize("kind", Kind, ids=lambda kind: kind.name)
def test_acceptance(rows, kind, baseline):
    ours = tables.Tables(BASELINES[baseline].procedures)
    by_level = rows(f"4.8.3.1.1 {FILTER_ROWS[kind][0]}", baseline)
    by_mode = rows(f"4.8.4.2 {FILTER_ROWS[kind][-1]}", baseline)
    if (kind, baseline) == (Kind.SESSION_INITIATION, NEW):  # only the train opens a session
        assert by_level == by_mode == []
        return
    for from_rbc in (False, True):
        printed = printed_cells(by_level[from_rbc]) or dict.fromkeys(Level, (False, ()))
        assert {level: ours.by_level(kind, level, from_rbc) for level in Level} == printed
    assert {mode: ours.by_mode(kind, mode) for mode in tables.BY_MODE[kind]} == printed_cells(by_mode[0])


def test_every_kind_has_a_handler_and_every_exception_a_check():
    by_level, by_mode = set(), set()
    for ours, kind in product((tables.Tables(each.procedures) for each in BASELINES.values()), Kind):
        by_level.update(*(ours.by_level(kind, *cell).exceptions for cell in product(Level, (False, True))))
        by_mode.update(*(ours.by_mode(kind, mode).exceptions for mode in tables.BY_MODE[kind]))
    assert set(PARTS[OLD].handlers.by_kind) == set(Kind)
    assert by_level == {*exceptions.Exceptions.BY_LEVEL, *exceptions.STORED_IF_ANNOUNCED}
    assert by_mode == {*exceptions.Exceptions.BY_MODE, 3}


@pytest.mark.parametrize("baseline", BASELINES)
@pytest.mark.parametrize("name", STORED_ROWS)
def test_deletion_on_entering_a_mode(rows, name, baseline):
    cells = dict(re.findall(r"(\w\w)=([A-Z]+)", rows(f"4.10.1.3 {STORED_ROWS[name]}", baseline)[0]))
    ours = PARTS[baseline].deletion.rules
    for rule, marks in ((ours.get(name), ("D", "R")), (ours.get(f"{name}, invalid"), ("TBR",))):
        assert (rule.entering if rule else set()) == {mode for mode, mark in cells.items() if mark in marks}


def test_every_deletion_rule_is_compared():
    assert {name.removesuffix(", invalid") for name in PARTS[OLD].deletion.rules} == set(STORED_ROWS)


@pytest.mark.parametrize("function", FUNCTION_ROWS)
def test_active_functions(rows, function):
    printed = re.findall("[A-Z]{2}", rows(f"4.5.2.1 {FUNCTION_ROWS[function]}")[0].split("|")[2])
    active_in = {mode for mode in Mode if getattr(ActiveFunctions(mode, BASELINES[OLD].procedures), function)}
    assert active_in == set(map(Mode, printed)) - {Mode.IS}  # in IS they are optional


def test_every_function_is_compared():
    """3.4.0 has no row for the report of errors."""
    assert set(vars(PARTS[OLD].situation.active)) == {*FUNCTION_ROWS, "report_errors"}
