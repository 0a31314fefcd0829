import pytest


@pytest.fixture
def cab(cab):
    """At one pixel a cell."""
    cab.set_soft_keys(True)
    cab.resize(712, 552)
    return cab
