import pytest

from dmi_app.training.records.store import Store


@pytest.fixture
def told():
    return []


@pytest.fixture
def store(tmp_path, told, monkeypatch):
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path / "Schule #1 à 100%"))
    return Store(tmp_path / "Schule #1 à 100%", told.append, patience_s=0.02)


@pytest.fixture
def other(tmp_path):
    """Another computer."""
    return Store(tmp_path / "other", pytest.fail)
