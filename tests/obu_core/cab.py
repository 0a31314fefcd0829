"""What the tests of the procedures add to the bench."""

from dmi_app.world.actions import SetAnswer, SetCab
from dmi_app.world.trackside.rbc import PHONE, Answer
from obu_core.controls import Button
from obu_core.interfaces import Cab
from obu_core.terms import Level, Mode
from tests.obu_core.bench import COUNTRY, RBC, Bench, train_in

TRIP_ORDER = "packet: 12, V_MAIN: 0, V_LOA: 0, T_LOA: 1023, L_ENDSECTION: 0"
STOP_IN_SH = "packet: 132, Q_ASPECT: 0"
STOP_IN_SR = "packet: 137, Q_SRSTOP: 0"


def any_train_in(mode):
    """In level 1, unless the mode belongs to another."""
    return train_in({"UN": "L0", "SN": "LNTC"}.get(mode, "L1"), mode)


def awake(**configuration):
    """A cold train whose driver has opened the desk and given the Driver ID."""
    bench = Bench(**configuration)
    bench.do(SetCab(Cab.A))
    bench.wait(0.5)
    bench.enter(driver_id="1234")
    return bench


def call_rbc(bench):
    bench.press("enter_rbc_data")
    bench.enter(rbc_id=COUNTRY * 16384 + RBC.number, rbc_phone=PHONE)


def validate_train_data(bench, **values):
    bench.select("main", "train_data")
    bench.enter(**values)
    bench.enter(confirm="Yes")


def override(bench):
    bench.select("override", "eoa")


def close_desk(bench):
    bench.do(SetCab(Cab.NONE))


def open_desk(bench, cab="A"):
    bench.do(SetCab(Cab(cab)))


def withhold(bench, answer):
    bench.do(SetAnswer(RBC, Answer(answer), False))


def window(bench):
    return bench.display.window and bench.display.window.id


def until_answered(bench):
    bench.until(lambda: not bench.display.window.waiting)


def enabled(bench, menu=None):
    """The buttons of a menu, or of the open window, other than Close."""
    if menu is not None and window(bench) != menu:
        if window(bench):
            bench.press("close")
        bench.press(menu)
    return {str(button) for button, usable in bench.display.window.buttons if usable} - {Button.CLOSE}


def proposed(bench):
    return {str(field.field): field.value for field in bench.display.window.fields}


def data_view(bench):
    enabled(bench, "data_view")
    items = {str(item.field): item.value for item in bench.display.window.items}
    bench.press("close")
    return items


def asked(bench):
    """The symbol in C1, if it is to be acknowledged."""
    return bench.display.symbols.announcement if bench.display.acknowledgement == "announcement" else None


def numbers_sent(bench):
    return [message.number for message in bench.sent()]


def reported(bench):
    """The mode and level in each position report."""
    packets = [message.packet(0) or message.packet(1) for message in bench.sent(136)]
    return [(list(Mode)[each["M_MODE"]], list(Level)[each["M_LEVEL"]]) for each in packets]


def location(bench):
    return bench.sim.core.location


def braking(bench):
    return bench.commands.service_brake or bench.commands.emergency_brake


def seconds_until(bench, condition):
    start_ms = bench.sim.now_ms
    bench.until(condition)
    return (bench.sim.now_ms - start_ms) / 1000


def text(words, confirm=0, important=0):
    """Shown at once, and until it is acknowledged if it has to be."""
    return (
        f"packet: 72, Q_TEXTCLASS: {important}, Q_TEXTDISPLAY: 0, D_TEXTDISPLAY: 32767,"
        " M_MODETEXTDISPLAY: 15, M_LEVELTEXTDISPLAY: 5, L_TEXTDISPLAY: 5000, T_TEXTDISPLAY: 1023,"
        f" M_MODETEXTDISPLAY_END: 15, M_LEVELTEXTDISPLAY_END: 5, Q_TEXTCONFIRM: {confirm}, X_TEXT: {words}"
    ) + ", Q_CONFTEXTDISPLAY: 0, Q_TEXTREPORT: 0" * bool(confirm)


def speed_restriction(identity=1, start_m=500, length_m=100, kmh=20):
    return (
        f"packet: 65, NID_TSR: {identity}, D_TSR: {start_m}, L_TSR: {length_m}, Q_FRONT: 1, V_TSR: {kmh} km/h"
    )


def track_condition(kind, start_m, length_m):
    return f"packet: 68, D_TRACKCOND: {start_m}, L_TRACKCOND: {length_m}, M_TRACKCOND: {kind}"


def permitted_kmh(bench):
    return round(bench.display.limits.permitted_kmh)
