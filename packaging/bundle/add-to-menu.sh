#!/bin/sh
# Adds this copy of etcs-dmi to your desktop's menu. Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
mkdir -p "$data/applications" "$data/icons/hicolor/scalable/apps"
cp "$here/etcs-dmi.svg" "$data/icons/hicolor/scalable/apps/"
# The desktop entry specification reserves these characters inside a quoted path.
program=$(printf '%s' "$here/etcs-dmi" | sed -e 's/\\/\\\\\\\\/g' -e 's/["`$]/\\\\&/g' -e 's/%/%%/g')
{
    grep -v '^Exec=' "$here/etcs-dmi.desktop"
    printf 'Exec="%s"\n' "$program"
} > "$data/applications/etcs-dmi.desktop"
echo "ETCS DMI is now in the menu."
