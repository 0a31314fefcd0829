import gc
import os
import sys
from pathlib import Path

import pytest

from dmi_app.collector import for_good

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """The collector need not look at the tests themselves, nor every 700 objects at what they make."""
    gc.set_threshold(50_000, 5, 5)
    with for_good():
        return (yield)


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_teardown():
    """pytest-qt leaves closed windows for an event loop to delete, which few tests run.

    Until then each would follow every change of style, font and language, and could take the focus.
    """
    try:
        return (yield)
    finally:
        if qt := sys.modules.get("PySide6.QtCore"):
            qt.QCoreApplication.sendPostedEvents(None, qt.QEvent.Type.DeferredDelete)


@pytest.fixture(scope="session")
def shared():
    """The reference material, which is not ours to ship."""
    if not SHARED.is_dir():
        pytest.skip("the reference material in ../shared is absent")
    return SHARED


@pytest.fixture(autouse=True, scope="session")
def private_user_folder(tmp_path_factory):
    """Keeps settings and recordings of a test run out of the user's own folders."""
    os.environ["ETCS_DMI_HOME"] = str(tmp_path_factory.mktemp("home"))


@pytest.fixture(autouse=True)
def english_afterwards():
    """The window's language belongs to the process. Windows that are left over need not hear of it."""
    yield
    if module := sys.modules.get("dmi_app.desk.widgets.language"):
        module.LANGUAGE.code = "en"


@pytest.fixture
def words_folder(tmp_path, monkeypatch):
    """For a railway's tables, whose words are forgotten afterwards."""
    from dmi_app import words

    monkeypatch.setenv("ETCS_DMI_HOME", str(tmp_path / "home"))
    (folder := tmp_path / "home" / "words").mkdir(parents=True)
    yield folder
    words.use_own_words({})
    if module := sys.modules.get("dmi_app.cab.painting.picture"):
        module.forget_fragments()
