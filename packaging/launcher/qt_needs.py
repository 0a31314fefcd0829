"""What Qt needs from a Linux system. Windows and macOS have it all."""

import ctypes
import os
import re
import shutil
import subprocess
import sys

from launcher import package_managers
from launcher.messages import LaunchError, say
from launcher.package_managers import Need


def _libraries(*rows: tuple[str, str, str]) -> list[Need]:
    # RPM systems find a package by the library that it provides.
    return [Need(name, apt, pacman, f"{name}()(64bit)", f"{name}()(64bit)") for name, apt, pacman in rows]


FOR_PAINTING = _libraries(
    ("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    ("libEGL.so.1", "libegl1", "libglvnd"),
    ("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    ("libfreetype.so.6", "libfreetype6", "freetype2"),
    ("libGL.so.1", "libgl1", "libglvnd"),
    ("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    ("libgthread-2.0.so.0", "libglib2.0-0", "glib2"),
    ("libX11.so.6", "libx11-6", "libx11"),
    ("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    ("libzstd.so.1", "libzstd1", "zstd"),
)
FOR_X11 = _libraries(
    ("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    ("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    ("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    ("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    ("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    ("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    ("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    ("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    ("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    ("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    ("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    ("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    ("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    ("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)
FOR_SOUND = _libraries(
    ("libbrotlidec.so.1", "libbrotli1", "brotli"),
    ("libgssapi_krb5.so.2", "libgssapi-krb5-2", "krb5"),
    ("libpulse.so.0", "libpulse0", "libpulse"),
    ("libva.so.2", "libva2", "libva"),
    ("libva-drm.so.2", "libva-drm2", "libva"),
    ("libXext.so.6", "libxext6", "libxext"),
    ("libXrandr.so.2", "libxrandr2", "libxrandr"),
)
FONT = Need(
    "an Arial-metric font",
    apt="fontconfig fonts-liberation",
    pacman="fontconfig ttf-liberation",
    dnf="fontconfig liberation-sans-fonts",
    zypper="fontconfig liberation-fonts",
)
_ARIAL_METRIC = re.compile(r"^(Liberation Sans|Arimo|Arial)(,|$)", re.MULTILINE)
_PLATFORMS_WITHOUT_DESKTOP = ("eglfs", "linuxfb", "vnc")


def has_display() -> bool:
    if sys.platform in ("win32", "darwin") or os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        return True
    return os.environ.get("QT_QPA_PLATFORM", "").startswith(_PLATFORMS_WITHOUT_DESKTOP)


def provide(essential: list[Need]) -> None:
    """Installs all that Qt lacks. Where that fails it gives the command, and stops for what is essential."""
    if sys.platform != "linux" or not (lacking := _lacking()):
        return
    package_managers.try_to_install(lacking)
    if not (lacking := _lacking()):
        return
    if any(need in essential for need in lacking):
        raise LaunchError(package_managers.advice(lacking))
    say(package_managers.advice(lacking))


def essential_for_window() -> list[Need]:
    on_x11 = os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY")
    return FOR_PAINTING + FOR_X11 if on_x11 else FOR_PAINTING


def _lacking() -> list[Need]:
    libraries = [need for need in (*FOR_PAINTING, *FOR_X11, *FOR_SOUND) if not _loads(need.name)]
    return libraries if _has_font() else [*libraries, FONT]


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    if not shutil.which("fc-list"):
        return False
    families = subprocess.run(["fc-list", ":", "family"], capture_output=True, text=True, errors="replace")
    return _ARIAL_METRIC.search(families.stdout) is not None
