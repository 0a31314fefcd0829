import pytest

from dmi_app.desk.running import scenario_subject
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.desk.widgets.theme import apply_theme
from tests.dmi_app.desk.user import User


@pytest.fixture(scope="session")
def themed(qapp):
    apply_theme(qapp)


@pytest.fixture
def new_user(qtbot, themed, tmp_path, monkeypatch):
    """Opens a window, with a folder for settings and recordings that is this test's own."""
    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path / "home"))
    monkeypatch.setattr(scenario_subject, "fresh_seed", lambda: None)  # each lesson as it usually is
    users = []

    def start(settings=DEFAULT_SETTINGS):
        users.append(user := User(settings))
        # A page has no parent until it is first shown. Left over, it would keep the whole desk alive.
        for widget in (user.window, user.window.welcome, user.desk.task_side.page):
            qtbot.addWidget(widget)
        return user

    return start


@pytest.fixture
def user(new_user):
    return new_user()
