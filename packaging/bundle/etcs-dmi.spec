# The PyInstaller recipe for Linux, Windows and macOS. `python3 launch.py bundle` runs it.
import sys
from pathlib import Path

from bundle import contents, notices
from dmi_app.product import VERSION

icon = str(Path(workpath).parent / "etcs-dmi.png")  # drawn by build.py

analysis = Analysis(
    [str(Path(SPECPATH) / "entry.py")],
    pathex=[str(contents.ROOT)],
    hiddenimports=contents.own_modules(),
    datas=contents.own_data() + contents.sdl_library(),
    excludes=contents.EXCLUDED_MODULES,
)
binaries = contents.without_unused_qt(analysis.binaries)
data = contents.without_unused_qt(analysis.datas)

notices_file = Path(workpath).parent / notices.FILE_NAME
libraries = [Path(source) for _, source, kind in binaries if kind == "BINARY"]
notices_file.write_text(notices.third_party_notices(libraries), encoding="utf-8")
data.append((notices.FILE_NAME, str(notices_file), "DATA"))

archive = PYZ(analysis.pure)


def program(name, console):
    shown_icon = None if sys.platform == "linux" else icon
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=shown_icon)


programs = [program("etcs-dmi", console=sys.platform != "darwin")]
if sys.platform == "win32":  # there a program either has a console or can never print
    programs.append(program("etcs-dmi-window", console=False))
folder = COLLECT(*programs, binaries, data, name="etcs-dmi")

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="etcs-dmi.app",
        icon=icon,
        version=VERSION,
        info_plist={"NSHighResolutionCapable": True},
    )
