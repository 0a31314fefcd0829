import os
import subprocess
import sys
import zipfile
from importlib.metadata import version
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from bundle import contents, notices
from bundle.contents import ROOT
from dmi_app.cli.dispatch import COMMANDS


@pytest.fixture(scope="module")
def installed_wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder / "site")
    return folder / "site"


def files_in(folder):
    return {
        path.relative_to(folder) for path in folder.rglob("*") if path.is_file() and path.name != ".DS_Store"
    }


def test_the_wheel_holds_every_resource(installed_wheel):
    shipped = files_in(installed_wheel / "dmi_app" / "resources")
    assert Path("icon.svg") in shipped
    assert shipped == files_in(ROOT / "resources")


def test_the_wheel_and_the_bundle_hold_the_manual(installed_wheel):
    assert files_in(installed_wheel / "dmi_app" / "docs") == files_in(ROOT / "docs")
    assert (str(ROOT / "docs"), "dmi_app/docs") in contents.own_data()


def test_the_wheel_finds_its_resources_outside_the_checkout(installed_wheel):
    command = [sys.executable, "-c", "from dmi_app.paths import RESOURCES; print(RESOURCES)"]
    environment = os.environ | {"PYTHONPATH": str(installed_wheel)}
    found = subprocess.check_output(command, cwd=installed_wheel.parent, env=environment, text=True)
    assert Path(found.strip()).samefile(installed_wheel / "dmi_app" / "resources")


def test_the_bundle_takes_the_modules_that_are_imported_by_name():
    subcommands = {f"dmi_app.cli.commands.{name}" for name in COMMANDS}
    assert subcommands and subcommands <= set(contents.own_modules())


def test_the_bundle_takes_sdl_to_where_its_package_looks_for_it():
    source, folder = contents.sdl_library()[0]
    assert folder.startswith("sdl2dll/dll")
    assert "SDL2" in source
    assert not any("mixer" in source for source, _ in contents.sdl_library())


def test_the_notices_cover_indirect_dependencies_and_leave_out_test_tools():
    text = notices.third_party_notices([Path("/opt/lib/libother.so.1")])
    titles = text.splitlines()
    assert f"PyYAML {version('PyYAML')}" in titles and f"numpy {version('numpy')}" in titles
    assert f"pytest {version('pytest')}" not in titles
    assert "Permission is hereby granted" in text and "libother.so.1" in titles
