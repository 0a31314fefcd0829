"""The published cases can fail: a core with a defect fails the case that is about it, at the right step."""

import pickle
from functools import cache

import pytest

from dmi_app.catalogue.batch import new_run
from dmi_app.catalogue.loading import entries, find
from dmi_app.scenario.reading.scenario_file import Combination
from obu_core.terms import Level, Mode
from tests.catalogue import defects
from tests.dmi_app.scenario.playing_on import finish, prepare

# The defect, the case, a combination (and variant), and the step that fails.
# A step without a number is named by a part of what it expects.
_TABLE = """
no_buffer_for_the_accepting_rbc                      3150100.1   L2/FS          23
no_buffer_for_the_accepting_rbc                      3150100.2   L3/OS          22
accepting_rbc_obeyed_before_the_border               3150100.1   L2/FS          13
accepting_rbc_obeyed_before_the_border               3150100.2   L3/OS          16
handing_over_rbc_obeyed_beyond_the_border            3150100.1   L2/FS          35
handing_over_rbc_obeyed_beyond_the_border            3150100.6   L2/SR          48
border_reported_at_the_estimated_front               3150100.2   L3/OS          18
border_reported_at_the_estimated_front               3150100.3   L2/NL          4
rear_reported_at_the_front                           3150100.4   L3/FS          9
rear_reported_without_the_doubt                      3150100.7   L2/LS          9
no_train_data_for_the_accepting_rbc                  3150100.1   L2/FS          14
no_train_data_for_the_accepting_rbc                  3150100.4   L3/FS          20
train_data_sent_by_a_led_engine                      3150100.3   L2/NL          never message 129
reports_for_the_supervising_rbc_only                 3150100.1   L2/FS          20
report_parameters_ignored                            3150100.6   L2/SR          15
end_of_mission_for_one_rbc_only                      3150100.5   L2/SB          3
first_transition_order_kept                          3150100.6   L2/SR          21
first_transition_order_kept                          3150100.7   L2/LS          6
session_of_a_replaced_order_kept                     3150100.6   L2/SR          21
second_call_with_one_radio                           3150100.3   L2/NL          never SA-CONNECT.request
border_group_cancels_the_rear_report                 3150100.4   L3/FS          9
connection_symbol_follows_the_old_rbc                3150100.1   L2/FS          ST03

linking_not_stored                                   4080420.1   L2/FS          3
linking_not_stored                                   4080420.3   L1/OS          4
linking_not_stored                                   4080420.7   L0/UN          8
linking_not_stored                                   4080420.8   L3/LS          6
missed_group_does_not_trip                           4080420.1   L2/FS          3
linking_accepted_before_train_data_are_acknowledged  4080420.2   L2/FS          8
linking_by_balise_accepted_in_any_level              4080420.4   L3/FS          8
linking_buffered_without_an_announcement             4080420.4   L3/FS          8
linking_buffered_without_an_announcement             4080420.10  L1/FS          11
linking_by_loop_ignored                              4080420.5   L1/LS          3
linking_rejected_without_an_authority                4080420.6   L2/PT          4
no_buffer_for_the_announced_level                    4080420.7   L0/UN          7
no_buffer_for_the_announced_level                    4080420.8   L3/LS          6
linking_accepted_in_trip                             4080420.9   L2/TR          6
linking_by_radio_accepted_in_any_level               4080420.10  L1/FS          11

values_ignored                                       4080426.1   L1/FS/balise   10
values_ignored                                       4080426.2   L2/PT          5
values_ignored                                       4080426.3   L3/SH          3
values_ignored                                       4080426.4   L0/UN          3
driver_id_always_allowed_while_running               4080426.1   L1/FS/balise   10
no_buffer_for_the_announced_level                    4080426.1   L1/SR/radio    10
post_trip_distance_counted_from_the_new_values       4080426.2   L2/PT          5
values_lost_at_a_change_of_mode                      4080426.3   L2/FS          3
values_accepted_in_level_1_post_trip                 4080426.5   L1/PT          6
post_trip_distance_not_supervised                    4080426.5   L1/PT          6
values_by_radio_accepted_in_any_level                4080426.6   L1/FS          5

two_repetitions                                      5060400.1   L2/SB          15
four_repetitions                                     5060400.1   L2/SB          never message 136
repetitions_every_14_s                               5060400.1   L2/SB          11
end_of_mission_without_a_mission                     5060400.1   L3/PT          9
driver_actions_not_recorded                          5060400.1   L3/PT          2

radio_hole_ignored                                   5180500.1   L2/FS          1
contact_supervised_in_a_radio_hole                   5180500.1   L2/FS          7
session_outlasts_any_hole                            5180500.1   L2/FS          no session
session_outlasts_any_hole                            5180500.2   L3/LS          13
system_version_is_no_sign_of_life                    5180500.2   L3/LS          23
calls_from_a_radio_hole                              5180500.3   L2/OS          6
radio_hole_symbol_removed_at_the_front               5180500.3   L2/OS          10
radio_silence_does_not_brake                         5180500.3   L2/OS          12
contact_time_not_restarted_after_the_hole            5180500.3   L2/OS          never any brake
contact_time_counted_from_the_rear                   5180500.3   L2/OS          12
connection_counts_as_a_message                       5180500.4   L3/FS          14
session_ends_with_its_connection                     5180500.4   L3/FS          never message 155
"""
ROWS = [line.split(maxsplit=3) for line in _TABLE.splitlines() if line]


@cache
def _snapshot_at_step_1(case, start):
    (scenario,) = find(case)
    level, mode, *variant = start.split("/")
    run = new_run(scenario, Combination(Level(level), Mode(mode)), *variant)
    prepare(run)
    return pickle.dumps(run)


@pytest.mark.parametrize(("defect", "case", "start", "step"), ROWS)
def test_a_core_with_the_defect_fails_the_step(monkeypatch, defect, case, start, step):
    # The start conditions are reached with a sound core, so it is a step that has to notice.
    snapshot = _snapshot_at_step_1(case, start)
    getattr(defects, defect)(monkeypatch)
    run = pickle.loads(snapshot)  # its tables take the methods as they are now
    monkeypatch.setattr(defects, "parts", run.simulation.core._parts)
    finish(run)

    failure = run.result().failure
    assert failure is not None
    if step.isdigit():
        assert failure.ref == int(step), failure.reason
    else:
        assert failure.ref is None
        assert step in failure.expected


def test_every_published_case_catches_a_defect():
    cases = {entry.id for entry in entries() if entry.group == "subset-076"}
    assert len(cases) == 28
    assert {case for _, case, _, _ in ROWS} == cases


def test_every_defect_is_caught():
    written = {
        name
        for name, value in vars(defects).items()
        if getattr(value, "__module__", "") == defects.__name__ and not name.startswith("_")
    }
    assert {defect for defect, *_ in ROWS} == written
