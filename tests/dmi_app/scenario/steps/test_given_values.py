"""What a `send` gives is sent, and the RBC fills in only the rest."""

import json

import pytest

from dmi_app.world.actions import Action, SendMessage
from dmi_app.world.json_form import to_json
from obu_core.interfaces import Peer
from obu_core.language import CURRENT_VERSION, encode, message
from tests.dmi_app.scenario.from_text import played

TEXT = "packets: {packet: 72, X_TEXT: Hello}"


def failure(*steps):
    listed = "".join(f"  - {{{step}}}\n" for step in steps)
    result = played(f"start: {{speed: 40 km/h}}\nsteps:\n{listed}")
    return result.failure and result.failure.reason


@pytest.mark.parametrize("place", ["", ", at: 50 m"])
@pytest.mark.parametrize(
    "values",
    [
        "message: 24, T_TRAIN: 0",
        "message: 24, T_TRAIN: 12 s",
        "message: 24, T_TRAIN: unknown",
        "message: 24, NID_LRBG: unknown",
        "message: 24, NID_LRBG: 1/1, M_ACK: 1",
        "message: 8, T_TRAIN_REF: 0",
    ],
)
def test_given_variables_arrive_as_given(values, place):
    assert failure(f"do: {{send: {{{values}{place}}}}}, expect: {{received: {{{values}}}}}") is None


def test_a_message_with_an_old_time_stamp_is_never_accepted_and_the_next_one_is():
    old = f"do: {{send: {{message: 24, T_TRAIN: 1 s, M_ACK: 1, {TEXT}}}}}, never: {{text: Hello}}, for: 12 s"
    assert failure(old, f"do: {{send: {{message: 24, {TEXT}}}}}, expect: {{text: Hello}}") is None


def test_an_old_time_stamp_does_not_let_since_see_old_events():
    steps = ("do: {menu: main}", "wait: 1 s, do: {send: {message: 24, T_TRAIN: 0}}, mark: sent")
    assert failure(*steps, "expect: {pressed: main}, since: sent").startswith("expected a press of main")


@pytest.mark.parametrize(("given", "is_kept"), [(("T_TRAIN",), True), ((), False)])
def test_a_saved_action_keeps_its_time_stamp_only_if_it_says_so(given, is_kept):
    data = encode(message(24, {"T_TRAIN": 7, "M_ACK": 0, "NID_LRBG": 16386}))
    saved = to_json(SendMessage(Peer(1, 1), data, CURRENT_VERSION, given), Action)
    if not given:
        del saved["given"]  # as release 1 wrote it
    step = f"do: {{action: '{json.dumps(saved)}'}}, expect: {{received: {{message: 24, T_TRAIN: 7}}}}"
    assert (failure(step) is None) is is_kept
