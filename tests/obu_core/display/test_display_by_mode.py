"""What each mode lets the driver press and see, against the text of table 4.7.2."""

import pytest

from obu_core.screen import Shown
from obu_core.terms import Mode
from tests.obu_core.bench import REVERSING_AREA, level_order, mode_area, national_values, train_in
from tests.obu_core.cab import TRIP_ORDER, any_train_in, data_view, enabled, text, track_condition

BUTTONS = {
    "Train Data": "train_data",
    "Selection of language": "language",
    "Driver id": "driver_id",
    "Train running number": "train_running_number",
    "ERTMS/ETCS level": "level",
    "Track Adhesion factor": "adhesion",
    "Train integrity confirmation": "train_integrity",
    "Start": "start",
    "Override request": "eoa",
    "Shunting request": "shunting",
    '"Continue Shunting on desk closure" request': "maintain_shunting",
    '"Exit of Shunting" request': "exit_shunting",
    "Non Leading request": "non_leading",
    "SR mode speed limit and distance": "sr_data",
    "Virtual Balise Cover": "set_vbc",
}
GEOGRAPHY = "packet: 79, NID_BG: {}, D_POSOFF: 0, Q_MPOSITION: 1, M_POSITION: 1000"


@pytest.fixture
def cells(shared):
    """For a row, the modes in which it is active or available."""
    lines = (shared / "standards/subset-026/ch4-modes-and-transitions.txt").read_text().splitlines()

    def of(row):
        (line,) = (line for line in lines if line.startswith(f"4.7.2 {row}"))
        marked = [cell[2:] for cell in line.split(" | ")[1:] if cell[:2] in ("A:", "X:")]
        return {mode.strip() for cell in marked for mode in cell.split(",")}

    return of


def with_rbc(mode):
    return any_train_in(mode) if mode in ("UN", "SN") else train_in("L2", mode)


def modes_where(shows, *, besides=()):
    return {str(mode) for mode in Mode if mode not in besides and shows(with_rbc(mode))}


def pass_balise(bench, *packets, **options):
    """In the direction that the mode permits (3.14.3.6)."""
    if bench.mode in ("PT", "RV"):
        bench.drive(-2)
        bench.until(lambda: bench.display.speed_kmh)
    bench.balise(*packets, **options)
    bench.stop()


def after(bench, *packets):
    """The display, once the packets have come by both ways, as modes and levels accept different ones."""
    pass_balise(bench, *packets)
    bench.radio(24, *packets)
    return bench.display


def test_each_button_is_usable_in_exactly_its_modes(cells):
    usable = {}
    for mode in Mode:
        bench = with_rbc(mode)
        bench.switch("non_leading")
        bench.switch("passive_shunting")
        after(bench, national_values("Q_NVDRIVER_ADHES: 1"))
        if mode is Mode.TR:  # the request at a standstill would disable every button
            bench = train_in("L2", "FS")
            bench.drive(30)
            bench.wait(5)
            bench.radio(16, NID_EM=1)
        bench.press("main")
        menus = ("main", "override", "special", "settings") if bench.display.window else ()
        usable[str(mode)] = {button for menu in menus for button in enabled(bench, menu)}
    actual = {row: {mode for mode in usable if button in usable[mode]} for row, button in BUTTONS.items()}
    assert actual == {row: cells(f"input {row}" + (" |" if row == "Start" else "")) for row in BUTTONS}


def test_mode_level_and_speed(cells):
    assert modes_where(lambda bench: bench.display.lit) == cells("output ERTMS/ETCS Mode")
    assert modes_where(lambda bench: bench.display.symbols.level) == cells("output Current ERTMS/ETCS level")
    assert modes_where(lambda bench: bench.display.speed_kmh is not None) == cells("output Train Speed")


def test_supervision(cells):
    displays = {}
    for mode in Mode:
        bench = with_rbc(mode)
        if mode in ("FS", "LS", "OS"):
            areas = [] if mode == "FS" else [mode_area(mode)]
            bench.give_authority(*areas, length_m=60, fields="Q_DANGERPOINT: 1, D_DP: 9, V_RELEASEDP: 2")
        elif mode == "SR":
            bench.radio(2, Q_SCALE=1, D_SR=60)
        bench.press("toggle_limits")
        displays[str(mode)] = bench.display

    def showing(*objects):
        shown = {mode: d.limits.shown if d.limits else Shown() for mode, d in displays.items()}
        return {mode for mode in shown if any(getattr(shown[mode], each) for each in objects)}

    assert showing("gauge", "permitted_hook") == cells("output Permitted Speed")
    assert showing("gauge") == cells("output SBI Speed")
    assert showing("gauge", "target_hook") == cells("output Target Speed")
    assert showing("distance_number") == cells("output Target distance")
    assert showing("release_number") == cells("output Release speed")
    assert {mode for mode, d in displays.items() if d.lssma_kmh is not None} == cells("output LSSMA")
    assert (
        {mode for mode, d in displays.items() if d.planning}
        == cells("output MRSP")
        == cells("output Gradient")
    )


def test_train_data_in_the_data_view(cells):
    def shows(bench):
        if bench.mode == "NL":  # with data that are still valid
            bench = train_in("L1", "FS")
            bench.switch("non_leading")
            bench.select("main", "non_leading")
        return bench.display.speed_kmh is not None and data_view(bench)["length"]

    assert modes_where(shows) == cells("output Train Data")


@pytest.mark.parametrize(
    ("row", "packets", "shows"),
    [
        ("Plain text", [text("Hello")], lambda display: "Hello" in [each.text for each in display.texts]),
        ("Reversing allowed", REVERSING_AREA, lambda display: display.symbols.reversing),
    ],
)
def test_what_the_trackside_sends(cells, row, packets, shows):
    assert modes_where(lambda bench: shows(after(bench, *packets))) == cells(f"output {row}")


def test_level_announcement(cells):
    def shows(bench):
        return after(bench, level_order("L3", 900)).symbols.announcement == "LE14"

    bench = train_in("L1", "FS")
    bench.drive(30)
    bench.wait(5)
    bench.balise(level_order("L3", 900), TRIP_ORDER)
    in_trip = {str(bench.mode)} if bench.display.symbols.announcement == "LE14" else set()
    assert modes_where(shows, besides=["TR"]) | in_trip == cells("output Level transition announcement")


def test_geographical_position(cells):
    def shows(bench):
        if bench.mode == "PT":
            bench.radio(24, GEOGRAPHY.format(bench.last_group))
        else:
            pass_balise(bench, GEOGRAPHY.format(60), number=60)
        return bench.display.geographical_position_m is not None

    assert modes_where(shows) == cells("output Geographical position")


def test_track_ahead_free(cells):
    def shows(bench):
        bench.radio(34, Q_SCALE=1, D_REF=0, Q_DIR=1, D_TAFDISPLAY=0, L_TAFDISPLAY=100)
        return bench.display.track_ahead_free

    assert modes_where(shows) == cells("output Track Ahead Free request")


@pytest.mark.parametrize(
    ("row", "kind"), [("Track condition excluding", 3), ("Track conditions sound horn", 2)]
)
def test_track_conditions(cells, row, kind):
    def shows(bench):
        return any(after(bench, track_condition(kind, 0, 100)).symbols.track_conditions)

    assert modes_where(shows) == cells(f"output {row}")


def test_trackside_malfunction(cells):
    def shows(bench):
        pass_balise(bench, "packet: 254")
        return "Trackside malfunction" in bench.texts

    assert modes_where(shows) == cells("output Trackside malfunction")
