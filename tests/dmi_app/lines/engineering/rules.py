"""Checks the bits that a line sends against Subset-040, SRS 8.4.1.4 and the line's own profiles."""

from itertools import accumulate, pairwise

from dmi_app.lines.plan import values_over
from obu_core.language import consistency_error, decode_balise, encode

MOST_ELEMENTS = {"links": 30, "gradients": 32, "speeds": 32, "conditions": 20, "areas": 3}  # 4.3.2.1
LONGEST_MESSAGE = 500  # bytes, 4.2.2.1
REPEATABLE = {0, 6, 44, 65, 66, 88, 145, 254}


def packets_of(group):
    return [packet for balise in group.balises for packet in decode_balise(balise.data).packets]


def breaches(track, plan, messages=()):
    yield from _spacing(track, plan)
    for group in track.groups.values():
        packets = packets_of(group)
        for other_way in (0, 1):
            numbers = [p.number for p in packets if p.number not in REPEATABLE and p["Q_DIR"] != other_way]
            if len(numbers) != len(set(numbers)):
                yield f"the group at {group.location_m} m has a packet twice: {numbers}"
        yield from _contents(packets, group.location_m, plan)
    for message in messages:
        if len(encode(message)) > LONGEST_MESSAGE or consistency_error(message):
            yield f"message {message.number} has {len(encode(message))} bytes: {consistency_error(message)}"
        if message.number == 3:
            lrbg = track.groups[divmod(message["NID_LRBG"], 1 << 14)]
            yield from _contents(message.packets, lrbg.location_m, plan)


def _spacing(track, plan):
    groups = sorted(track.groups.values(), key=lambda group: group.location_m)
    extents = [(group.location_m, group.location_m + group.balises[-1].offset_m) for group in groups]
    for first_m, last_m in extents:
        if first_m - 1.3 <= plan.start_m <= last_m + 1.3:
            yield f"the group at {first_m} m lies under the standing train's antenna"
    for (_, last_m), (first_m, _) in pairwise(extents):
        if first_m - last_m < 3:
            yield f"the group at {first_m} m runs into the one before it"
    balises_m = [group.location_m + balise.offset_m for group in groups for balise in group.balises]
    for first_m, ninth_m in zip(balises_m, balises_m[8:], strict=False):
        if ninth_m - first_m <= 0.8 * max(values_over(plan.speeds_kmh, first_m, ninth_m)) / 3.6:
            yield f"nine balises follow each other within 0.8 s from {first_m} m (4.1.1.6)"
    for signal in plan.signals:
        for group, (first_m, last_m) in zip(groups, extents, strict=True):
            is_its_own = 0 <= signal.location_m - first_m < 15 and any(
                p.number == 12 for p in packets_of(group)
            )
            if is_its_own and last_m > signal.location_m - 3.5 and signal.location_m > plan.start_m + 15:
                yield f"the group of signal {signal.name} ends too close to it (4.1.1.4)"


def _contents(packets, from_m, plan):
    if not any(packet.number in (12, 15) for packet in packets):
        return
    for packet in packets:
        for key, most in MOST_ELEMENTS.items():
            if len(packet.rows(key)) > most:
                yield f"packet {packet.number} from {from_m} m has {len(packet.rows(key))} {key}"
        for start_m, end_m, value, profile in sections(packet, from_m, plan):
            if value > min(values_over(profile, start_m, end_m - 1)):
                yield f"packet {packet.number} gives {value} from {start_m} to {end_m} m, more than the line"


def sections(packet, from_m, plan):
    """Each section of a speed or gradient profile, with the line's own profile."""
    if packet.number == 21:
        rows, distance, profile = packet.rows("gradients"), "D_GRADIENT", plan.gradients
        values = [row["G_A"] if row["Q_GDIR"] else -row["G_A"] for row in rows]
    elif packet.number == 27:
        rows, distance, profile = packet.rows("speeds"), "D_STATIC", plan.speeds_kmh
        values = [row["V_STATIC"] * 5 for row in rows]
    else:
        return []
    starts_m = [from_m + ahead_m for ahead_m in accumulate(row.distance_m(distance) for row in rows)]
    return [(*ends, value, profile) for ends, value in zip(pairwise(starts_m), values, strict=False)]
