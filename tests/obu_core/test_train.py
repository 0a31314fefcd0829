import pytest

from obu_core.terms import KMH
from obu_core.train import Brakes, EmergencyStep, GammaModel, TrainData, step_value

GAMMA = Brakes(gamma=(GammaModel((EmergencyStep(0, 1),), ((0, 1),), 2, 3),))


@pytest.mark.parametrize(
    ("category", "codes"), [("PASS 1", (0, 4)), ("TILT 7", (10, 4)), ("FP 4", (3, 1)), ("FG 2", (1, 2))]
)
def test_the_category_gives_nc_cdtrain_and_nc_train(category, codes):
    train = TrainData(category=category)
    assert (train.nc_cdtrain, train.nc_train) == codes


@pytest.mark.parametrize(
    ("entered", "is_lambda"),
    [
        ({"max_speed_mps": 200 * KMH, "length_m": 900, "brake_percentage": 30}, True),
        ({"max_speed_mps": 205 * KMH}, False),
        ({"length_m": 901}, False),
        ({"length_m": 1500, "category": "FG 1"}, True),
        ({"brake_percentage": 29}, False),
        ({"brake_percentage": None}, False),
    ],
)
def test_the_conversion_model_is_used_within_its_limits(entered, is_lambda):
    assert TrainData(brakes=GAMMA, **entered).is_lambda is is_lambda


def test_a_boundary_belongs_to_the_lower_step():
    assert [step_value(((0, 1), (400, 2)), at) for at in (0, 400, 401)] == [1, 1, 2]
