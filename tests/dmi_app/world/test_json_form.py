import json

import pytest

from dmi_app.errors import InputError
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.driver.governor import HoldSpeed
from dmi_app.world.json_form import from_json, to_json
from dmi_app.world.trackside.balises import balise_group
from dmi_app.world.train.vehicles import VEHICLES
from obu_core.configuration import Configuration
from obu_core.controls import Button, Field
from obu_core.interfaces import Enter, Inputs, Odometry, Peer, Press, RadioMessage
from obu_core.terms import Level


@pytest.mark.parametrize(
    ("kind", "value"),
    [
        *((Configuration, vehicle.configuration) for vehicle in VEHICLES.values()),
        (
            Inputs,
            Inputs(Odometry(0.1 + 0.2), events=(Press(Button.MAIN), RadioMessage(Peer(1, 2), b"\x00\xff"))),
        ),
        (Action, actions.PlaceGroup(balise_group(1, 2, 3.5))),
        (Action, actions.StopAnswering()),
        (Action, actions.SetSwitch(actions.Switch.INTEGRITY, None)),
        (Action, HoldSpeed(3, stop_at_m=100)),
        (Action, AnswerDmi(Level.L2, rbc=Peer(3, 4))),
    ],
)
def test_a_value_comes_back_as_it_was(kind, value):
    assert from_json(kind, json.loads(json.dumps(to_json(value, kind))), "value") == value


def test_people_may_leave_out_defaults_and_write_pairs_as_an_object():
    data = {"odometry": {"speed_mps": 3}, "events": [{"type": "enter", "values": {"driver_id": "7"}}]}
    expected = Inputs(Odometry(speed_mps=3.0), events=(Enter(((Field.DRIVER_ID, "7"),)),))
    assert from_json(Inputs, data, "inputs") == expected


@pytest.mark.parametrize(
    ("kind", "data", "message"),
    [
        (Inputs, {"odometrie": {}}, "x: unknown key \"odometrie\"; did you mean 'odometry'"),
        (Inputs, {"odometry": {"speed_mps": float("nan")}}, "x.odometry.speed_mps: expected a number"),
        (Inputs, {"odometry": {"speed_mps": 10**400}}, "x.odometry.speed_mps: expected a number"),
        (Inputs, {"signals": {"powered": 1}}, "x.signals.powered: expected true or false, not 1"),
        (Inputs, {"events": [{"button": "main"}]}, 'x.events[0]: expected an object with a "type"'),
        (Inputs, {"events": [{"type": "press"}]}, 'x.events[0]: the key "button" is missing'),
        (Inputs, {"events": [{"type": "press", "button": "strat"}]}, "did you mean 'start'"),
        (Inputs, {"events": [{"type": "loop_message", "data": "ABC"}]}, "data: expected hex digits"),
        (Configuration, {"dial_kmh": 200}, "x: dial_kmh must be 140, 180, 250 or 400"),
    ],
)
def test_an_error_names_the_place_and_the_cause(kind, data, message):
    with pytest.raises(InputError) as raised:
        from_json(kind, data, "x")
    assert message in str(raised.value)
