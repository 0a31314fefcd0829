import pytest


@pytest.fixture
def level_2(user):
    """Paused at a little over 70 km/h in Full Supervision."""
    user.cruise("ridge")
    user.controller.pause()
    return user


@pytest.fixture
def level_1(user):
    user.cruise("heath")
    user.controller.pause()
    return user
