import pytest

from tests.gui.desk.conftest import new_user, user  # noqa: F401 (fixtures)


@pytest.fixture
def level_2(user):  # noqa: F811
    """Paused at a little over 70 km/h in Full Supervision."""
    user.cruise("ridge")
    user.controller.pause()
    return user


@pytest.fixture
def level_1(user):  # noqa: F811
    user.cruise("heath")
    user.controller.pause()
    return user
