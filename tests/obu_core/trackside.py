"""What the tests of chapter 3 add to the bench. The train starts at 0 m, on a balise group."""

from dmi_app.world.actions import PlaceGroup, SendGroup
from dmi_app.world.trackside.balises import balise_group, group_of_telegrams
from obu_core.language import balise_telegram, encode
from obu_core.terms import KMH
from tests.obu_core.bench import COUNTRY, description, packet, train_in

TRIP, BRAKE, NO_REACTION = range(3)  # Q_LINKREACTION
UNLINKED = {"Q_LINK": 0}
TSRS = "Temporary speed restrictions"


def exact_train(level="L1", mode="FS", **options):
    """Its odometer makes no error, though it still states a doubt of 2 %."""
    bench = train_in(level, mode, **options)
    bench.sim.odometer.error = 0
    return bench


def group(number, at_m=0, *packets, country=COUNTRY, **options):
    return balise_group(country, number, at_m, map(packet, packets), **options)


def lay(bench, *groups):
    for each in groups:
        bench.sim.apply(PlaceGroup(each))


def telegram(position, total, *packets, **header):
    usual = {"M_VERSION": 32, "M_DUP": 0, "M_MCOUNT": 255, "NID_C": COUNTRY, "NID_BG": 100, "Q_LINK": 1}
    packets = [packet(each) if isinstance(each, str) else each for each in packets]
    return encode(balise_telegram({**usual, "N_PIG": position, "N_TOTAL": total, **header}, packets))


def read(bench, *telegrams):
    bench.do(SendGroup(group_of_telegrams(COUNTRY, 100, 0, telegrams)))


def link(number, distance_m, reaction=TRIP, nominal=1, accuracy_m=2):
    return (
        f"{{D_LINK: {distance_m}, NID_BG: {number}, Q_LINKORIENTATION: {nominal},"
        f" Q_LINKREACTION: {reaction}, Q_LOCACC: {accuracy_m}}}"
    )


def linking(*links):
    return f"packet: 5, links: [{', '.join(links)}]"


def authority(length_m, fields="", number=12, loa="V_LOA: 0, T_LOA: 1023", main_kmh=160):
    main = f"V_MAIN: {main_kmh} km/h, " * (number == 12)
    return f"packet: {number}, {main}{loa}, L_ENDSECTION: {length_m}{fields and ', '}{fields}"


def give(bench, *packets):
    """From the RBC in level 2, else from a new balise group at the train."""
    if bench.sim.core.level == "L2":
        bench.radio(3 if any(each.startswith("packet: 15,") for each in packets) else 24, *packets)
    else:
        bench.balise(*packets)


def described(length_m, fields="", **options):
    return (authority(length_m, fields, **options), *description())


def tsr(identity, start_m=500, length_m=100, kmh=40, direction=2, by_front=1):
    return (
        f"packet: 65, Q_DIR: {direction}, NID_TSR: {identity}, D_TSR: {start_m}, L_TSR: {length_m},"
        f" Q_FRONT: {by_front}, V_TSR: {kmh} km/h"
    )


def run_to(bench, front_m, kmh=40):
    way = 1 if front_m > bench.sim.train.front_m else -1
    bench.drive(kmh * way * bench.sim.train.facing)
    bench.until(lambda: (bench.sim.train.front_m - front_m) * way >= 0, 300)


def on_track(bench, location_m):
    """A location of the on-board's axis, as a place on the real track."""
    return round(location_m - bench.sim.core.location.estimated_m + bench.sim.train.front_m)


def stored(bench, heading):
    return [entry.text for entry in bench.inspect().stored.get(heading, ())]


def extents(bench, heading):
    entries = bench.inspect().stored.get(heading, ())
    return [(on_track(bench, entry.start_m), on_track(bench, entry.end_m)) for entry in entries]


def ends(bench):
    """The end of authority and the supervised location."""
    held = bench.inspect().authority
    return on_track(bench, held.end_m), on_track(bench, held.supervised_location_m)


def limits_at(bench, *places_m):
    """The most restrictive speed profile, in km/h."""
    offset_m = bench.sim.core.location.estimated_m - bench.sim.train.front_m
    mrsp = bench.sim.core.monitor.plan.mrsp
    return [round(mrsp.lowest(at + offset_m, at + offset_m).speed_mps / KMH) for at in places_m]


def permitted_kmh(bench):
    return round(bench.display.limits.permitted_kmh)


def planned_kmh(bench):
    """What the planning area has for the place of the front."""
    display = bench.display
    return [change.speed_kmh for change in display.planning.speeds if change.location_m <= display.front_m][
        -1
    ]


def lrbg(bench):
    return bench.sim.core.location.lrbg[1]


def doubt_m(bench):
    location = bench.sim.core.location
    return location.max_safe_m - location.estimated_m


def balise_errors(bench):
    return [(record["NID_ERRORBG"], record["M_ERROR"]) for record in bench.records(12)]


def reported_errors(bench):
    return [report.packet(4)["M_ERROR"] for report in bench.sent(136) if report.packet(4)]
