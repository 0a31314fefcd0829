"""A level 2 line of any length, on which every ten kilometres are alike."""

import json

from dmi_app.storage.files import user_folder

_SPEEDS_KMH = {0: 160, 4: 120, 6: 140}
_GRADIENTS = {0: 0, 2: 5, 5: -5, 8: 2}


def write_line(length_km, scenery=False):
    starts_km = range(0, length_km, 10)
    line = {
        "title": f"{length_km} km",
        "length": f"{length_km} km",
        "start": "450 m",
        "levels": [{"from": 0, "level": "L2"}],
        "rbcs": [{"from": 0, "id": 1}],
        "speeds": [{"from": f"{a + b} km", "speed": v} for a in starts_km for b, v in _SPEEDS_KMH.items()],
        "gradients": [
            {"from": f"{a + b} km", "per_mille": slope} for a in starts_km for b, slope in _GRADIENTS.items()
        ],
        "signals": [{"name": f"S{km}", "at": f"{km} km"} for km in range(1, length_km, 2)],
        "conditions": [
            {"kind": "neutral section", "from": f"{km + 7.2} km", "to": f"{km + 7.5} km"} for km in starts_km
        ],
    }
    line |= _scenery(starts_km) if scenery else {}
    path = user_folder() / f"line-{length_km}.yaml"
    path.write_text(json.dumps(line))
    return path


def _scenery(starts_km):
    def each(*stretches):
        return [
            {"from": round(1000 * (km + start)), "to": round(1000 * (km + end)), **more}
            for km in starts_km
            for start, end, more in stretches
        ]

    return {
        "curves": each(
            (0.6, 2, {"radius": 2000, "side": "left"}), (4, 5.5, {"radius": 1200, "side": "right"})
        ),
        "stations": each((2.4, 2.8, {"name": "Longfield"})),
        "tunnels": each((8.1, 8.9, {"name": "Long Hill"})),
        "crossings": [{"name": "Mill Lane", "at": f"{km + at} km"} for km in starts_km for at in (3.25, 6.5)],
    }
