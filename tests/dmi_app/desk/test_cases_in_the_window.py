"""Each published case is played in the whole window, with the mouse, and judged on what the cab paints."""

from pkgutil import resolve_name

import numpy as np
import pytest
from PySide6.QtCore import QPoint
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dmi_app.cab.painting.areas import AREAS, Area
from dmi_app.cab.painting.colours import Colour
from dmi_app.catalogue.loading import entries
from dmi_app.scenario.reading.step_reader import Look
from dmi_app.scenario.results import Verdict
from obu_core.interfaces import Press
from tests.dmi_app.cab import driver
from tests.dmi_app.cab.pixels import has_colour, has_symbol, has_text, on_dial
from tests.dmi_app.scenario.claims import Claim, display_claims

CASES = {
    "3150100.1": "L2/FS", "3150100.2": "L3/OS", "3150100.3": "L2/SL", "3150100.4": "L3/NL",
    "3150100.5": "L2/SH", "3150100.6": "L2/SR", "3150100.7": "L3/TR",
    "4080420.1": "L2/LS", "4080420.2": "L3/SB", "4080420.3": "L1/SR", "4080420.4": "L2/FS",
    "4080420.5": "L1/FS", "4080420.6": "L2/PT", "4080420.7": "LNTC/SN", "4080420.8": "L0/UN",
    "4080420.9": "L3/TR", "4080420.10": "L1/OS",
    "4080426.1": "L2/FS", "4080426.2": "L3/PT", "4080426.3": "L2/NL", "4080426.4": "L1/FS",
    "4080426.5": "L1/PT", "4080426.6": "L0/SH",
    "5060400.1": "L2/SB",
    "5180500.1": "L2/FS", "5180500.2": "L3/LS", "5180500.3": "L2/OS", "5180500.4": "L3/FS",
}  # fmt: skip

# From the DMI specification, not from the cab's code.
_MODE_SYMBOLS = {
    "SH": "MO01", "TR": "MO04", "PT": "MO06", "OS": "MO07", "SR": "MO09", "FS": "MO11",
    "NL": "MO12", "SB": "MO13", "RV": "MO14", "UN": "MO16", "SN": "MO19", "LS": "MO21",
}  # fmt: skip
_LEVEL_SYMBOLS = {"L0": "LE01", "L1": "LE03", "L2": "LE04", "L3": "LE05"}
_SYMBOL_AREAS = {
    **dict.fromkeys(_MODE_SYMBOLS.values(), "B7"),
    **dict.fromkeys(_LEVEL_SYMBOLS.values(), "C8"),
    "ST01": "C9",
    "ST03": "E1",
    "ST04": "E1",
    "TC12": "B3-B5",
}
_ANNOUNCEMENTS = "C1"
_MAIN_BUTTONS = {"driver_id": ("Driver ID", Area(487, 65, 153, 50))}
_POINTER_COLOURS = {"NoS": Colour.GREY, "OvS": Colour.ORANGE, "WaS": Colour.ORANGE, "IntS": Colour.RED}
_FRAMED = {"announcement": "C1", "brake": "C9", "text": "E5-E9"}
_RING_RADIUS, _HOOK_RADIUS = 132, 126.5
_CACHE_OF_PARTS = "dmi_app.cab.painting.picture._fragment"
_LONGEST_RUN_CYCLES, _MOST_PRESSES = 6000, 40


def _hook_kmh(image, dial_kmh):
    """The speed at the upper edge of the hook for the permitted speed, if there is one."""
    inks = (Colour.WHITE, Colour.DARK_GREY, Colour.YELLOW)
    for angle_deg in np.arange(144, -144, -0.25):
        if all(on_dial(image, angle_deg - back, _HOOK_RADIUS) in inks for back in (0, 1.5)):
            return float(angle_deg + 144) * dial_kmh / 288
    return None


def _has_object(image, name):
    gauge = on_dial(image, -146.5, _RING_RADIUS) == Colour.DARK_GREY
    return {
        "gauge": lambda: gauge,
        "permitted_hook": lambda: not gauge and _hook_kmh(image, 180) is not None,
        "planning": lambda: has_colour(image, Colour.PASP_DARK, "D7"),
    }[name]()


def _is_painted(claim, image):
    if claim.kind == "button":
        label, area = _MAIN_BUTTONS[claim.name]
        return has_text(image, label, area, colour=Colour.GREY if claim.present else Colour.DARK_GREY)
    if claim.kind == "symbol":
        seen = has_symbol(image, claim.name, _SYMBOL_AREAS.get(claim.name, _ANNOUNCEMENTS))
    elif claim.kind == "text":
        seen = any(has_text(image, claim.name, "E5-E9", bold=b, colour=Colour.WHITE) for b in (True, False))
    else:
        seen = _has_object(image, claim.name)
    return seen == claim.present


def _is_lit(image):
    return has_colour(image, Colour.DARK_BLUE, "B")


def _shows_mode(image, mode):
    return has_symbol(image, _MODE_SYMBOLS[mode], "B7") if _is_lit(image) else mode in ("SB", "SL", "PS")


def _shows(check, image, dial_kmh):
    """For the checks that make no claim. None if that is not read from a picture."""
    match check.key:
        case "lit":
            return _is_lit(image) in check.options
        case "mode":
            return any(_shows_mode(image, mode) for mode in check.options)
        case "level" if _is_lit(image) and check.options != ("LNTC",):  # a name replaces that symbol
            return any(has_symbol(image, _LEVEL_SYMBOLS[level], "C8") for level in check.options)
        case "permitted_speed":
            return check.low <= (_hook_kmh(image, dial_kmh) or -1) <= check.high
        case "status":
            return any(has_colour(image, _POINTER_COLOURS[status], "B1") for status in check.options)
        case "acknowledgement":
            return any(has_colour(image, Colour.YELLOW, _FRAMED[area]) for area in check.options)
    return None


class Reviewer:
    """Presses what has the blue ring, and holds each DMI step against a picture of the cab."""

    def __init__(self, user, case, start):
        user.open(case, *start.split("/"))
        self.user, self.run = user, user.controller.run
        assert "/".join(self.run.combination) == start
        self.page = user.panel("scenario").scenario_page
        self.judged, self.faults = set(), []
        self._image = user.sees()

    def play(self):
        controller = self.user.controller
        self.user.click(self.page.user_drives)
        self.user.tool("Play")
        self._look()
        while not self.run.finished:
            if controller.course.awaited:
                self._follow_the_ring()
            before, started_ms = self._situation(), controller.now_ms
            controller.advance(_LONGEST_RUN_CYCLES, lambda: self._situation() != before)  # noqa: B023
            assert controller.now_ms > started_ms or controller.course.awaited, controller.failure
            self._look()
        QApplication.processEvents()
        return self

    def _situation(self):
        display, run = self.user.display, self.run
        limits = display.limits and (display.limits.shown, display.limits.status)
        return run.results.count(None), run.pending, display.symbols, display.texts, display.window, limits

    def _look(self):
        """A watch is judged in each situation within its window, which ends just before its verdict."""
        earlier, self._image = self._image, self.user.sees()
        for index, (step, result) in enumerate(zip(self.run.steps, self.run.results, strict=True)):
            if not step.on_display or index in self.judged:
                continue
            if result is None and step.look is not Look.EXPECT and index < self.run.current:
                self._judge(step, self._image)
            elif result is not None and result.verdict is Verdict.PASS:
                self._judge(step, self._image if step.look is Look.EXPECT else earlier)
                self.judged.add(index)

    def _judge(self, step, image):
        wrong = [claim for claim in display_claims(step) if not _is_painted(claim, image)]
        unwanted = step.look is Look.NEVER
        dial_kmh = self.user.display.dial_kmh
        wrong += [str(check) for check in step.states if _shows(check, image, dial_kmh) is unwanted]
        self.faults += [(step.ref, fault) for fault in wrong if (step.ref, fault) not in self.faults]

    def _follow_the_ring(self):
        cab, awaited = self.user.cab, self.run.pending
        for attempt in range(_MOST_PRESSES):
            place = _centre_of_ring(self.user.sees())
            QTest.mousePress(cab, driver.LEFT, driver.PLAIN, place)
            if attempt and isinstance(awaited, Press):  # a short press did nothing: a delay button
                driver.wait(cab, self.user.clock, 2.1)
            QTest.mouseRelease(cab, driver.LEFT, driver.PLAIN, place)
            if self.run.pending is None:
                return
        raise AssertionError(f"the ring does not lead to {awaited}")


def _centre_of_ring(image):
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    pixels = np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), image.width())
    rows, columns = np.nonzero(pixels & 0xFFFFFF == Colour.HINT)
    assert len(rows), "the cab rings nothing"
    return QPoint(int(columns.min() + columns.max()) // 2, int(rows.min() + rows.max()) // 2)


@pytest.fixture
def review(user):
    return lambda case: Reviewer(user, case, CASES[case]).play()


def test_these_are_all_the_published_cases():
    assert set(CASES) == {entry.id for entry in entries() if entry.group == "subset-076"}


@pytest.mark.parametrize("case", CASES)
def test_the_case_passes_and_the_cab_paints_what_its_steps_say(review, case):
    reviewer = review(case)

    assert reviewer.run.result().failure is None
    assert reviewer.page.status.text().startswith("Passed")
    assert reviewer.judged
    assert reviewer.faults == []


def _swap_symbol(symbol, painted):
    def wrong(real, scene, area, name, *rest):
        real(scene, area, painted if name == symbol else name, *rest)

    return "dmi_app.cab.painting.picture.Scene.symbol", wrong


def _stuck_symbol(real, scene, area, name, *rest):
    real(scene, area, "ST03" if area == AREAS["E1"] else name, *rest)


def _never_dimmed(real, scene, control, *rest):
    real(scene, control._replace(enabled=True), *rest)


@pytest.mark.parametrize(
    ("case", "target", "wrong", "fault"),
    [
        ("5060400.1", *_swap_symbol("MO01", "MO09"), (7, Claim("symbol", "MO01", True))),
        ("4080426.2", *_swap_symbol("ST01", None), (6, Claim("symbol", "ST01", True))),
        ("4080420.4", *_swap_symbol("MO11", "MO04"), (8, Claim("symbol", "MO04", False))),
        (
            "5180500.4",
            "dmi_app.cab.painting.picture.Scene.symbol",
            _stuck_symbol,
            (4, Claim("symbol", "ST03", False)),
        ),
        (
            "4080426.1",
            "dmi_app.cab.painting.picture.Scene.text_button",
            _never_dimmed,
            (10, Claim("button", "driver_id", False)),
        ),
        (
            "3150100.1",
            "dmi_app.cab.windows.text_messages._paint_lines",
            lambda *_: None,
            (23, Claim("text", "Level crossing not protected", True)),
        ),
        (
            "3150100.2",
            "dmi_app.cab.windows.speed_dial._add_hook",
            lambda real, scene, angle_deg, *rest: real(scene, angle_deg + 5, *rest),
            (22, "permitted speed 100 km/h"),
        ),
    ],
    ids=["other symbol", "no symbol", "symbol in a watch", "symbol stays", "button", "text", "hook"],
)
def test_a_cab_that_paints_wrongly_is_noticed_although_the_core_is_right(
    review, monkeypatch, case, target, wrong, fault
):
    real = resolve_name(target)
    monkeypatch.setattr(target, lambda *values: wrong(real, *values))
    monkeypatch.setattr(_CACHE_OF_PARTS, resolve_name(_CACHE_OF_PARTS).__wrapped__)
    reviewer = review(case)

    assert reviewer.run.verdict is Verdict.PASS
    assert fault in reviewer.faults
