"""Where the driver says who calls, from where, and why."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from dmi_app.desk.forms.box import Blank, Option
from dmi_app.desk.forms.form import Form
from dmi_app.desk.forms.instruction_form import signs_for
from dmi_app.desk.forms.places import named_places
from dmi_app.desk.widgets.boxes import GAP, column
from dmi_app.desk.widgets.card import Text, sheet
from dmi_app.desk.widgets.tile import Tile
from dmi_app.words import _, joined, km
from dmi_app.world.signaller.calls import Call, Report, Saying
from dmi_app.world.signaller.wording import BOX_NAMES, REPORTS
from dmi_app.world.simulation import Simulation

HERE = "here"
_GROUPS = {
    _("Going on"): {
        Report.READY: _("Ready to start"),
        Report.END_OF_AUTHORITY: _("Marker or end of authority"),
        Report.TRIPPED: _("Train tripped"),
        Report.REVERSING: _("Reversing"),
        Report.SHUNTING_REFUSED: _("Shunting refused"),
        Report.SHUNTING_OFFERED: _("Shunting offered"),
    },
    _("ETCS and radio"): {
        Report.BALISE_ERROR: _("Balise read error"),
        Report.COMMUNICATION_ERROR: _("Communication error"),
        Report.RADIO_FAILURE: _("No radio connection"),
        Report.TRACKSIDE_MALFUNCTION: _("Trackside malfunction"),
        Report.LEVEL_TRANSITION_FAILED: _("Level transition failed"),
        Report.TRAIN_REJECTED: _("Train rejected"),
        Report.TRAIN_DATA_CHANGED: _("Train data changed"),
        Report.ONBOARD_FAILURE: _("On-board failed"),
    },
    _("The line"): {
        Report.CROSSING_NOT_PROTECTED: _("Crossing not protected"),
        Report.RESTRICTION_MISSING: _("Speed restriction missing"),
        Report.ROUTE_UNSUITABLE: _("Route unsuitable"),
        Report.SLIPPERY_RAIL: _("Slippery rail"),
        Report.DANGER: _("Mayday: danger"),
    },
}
_REPORTS = tuple(
    Option(report, label, REPORTS[report], group)
    for group, labels in _GROUPS.items()
    for report, label in labels.items()
)
_INCOMPLETE = _("Fill in the three boxes first.")
_STILL_NEEDED = {
    "train": _("Give the train number from your sheet."),
    "place": _("Say where you are."),
    "report": _("Choose what to report."),
}


class CallPage(QWidget):
    called = Signal(object)  # a Call

    def __init__(self) -> None:
        super().__init__()
        self.form = Form(_("Your call"), across=3)
        self.prompt, self.call = Text(1, bold=True), Tile(_("Call"), detail=_INCOMPLETE, size=1.1)
        self._places: dict[str, float] = {}
        self._here_m: float | None = None
        column(self.prompt, (sheet(column(self.form, GAP)), 1), self.call, on=self, spacing=6)
        self.setFocusProxy(self.form)
        self.form.changed.connect(self._show_what_is_needed)
        self.form.entered.connect(self._call)
        self.call.clicked.connect(self._call)

    def begin(self, simulation: Simulation) -> None:
        """The number is filled in once the signaller has known the train by it."""
        train, log = simulation.signaller.exchange.train, simulation.signaller.log
        self.form.ask(
            (
                Blank("train", BOX_NAMES["train"], signs_for(train)),
                self._place(simulation),
                Blank("report", _("Report"), options=_REPORTS),
            )
        )
        if any(it.saying is Saying.CALL and it.train == train for it in log):
            self.form.boxes["train"].write((train,))
            self.form.select("place")
        self._show_what_is_needed()

    def follow(self, simulation: Simulation) -> None:
        if round(simulation.train.front_m, -2) != self._here_m:
            self.form.revise(self._place(simulation))

    def _place(self, simulation: Simulation) -> Blank:
        self._here_m = round(simulation.train.front_m, -2) + 0.0  # no minus before a zero
        named = named_places(simulation)
        self._places = {HERE: self._here_m} | {f"at {it.name}": it.location_m for it in named}
        here = Option(HERE, joined((km(self._here_m, 1),)), group=_("By the kilometre posts"))
        others = (Option(f"at {it.name}", it.name, group=_("At a marker, signal or station")) for it in named)
        return Blank("place", _("Place"), options=(here, *others), has_names=True)

    def _empty_box(self) -> str | None:
        return next((key for key, box in self.form.boxes.items() if not box.values), None)

    def _show_what_is_needed(self) -> None:
        empty = self._empty_box()
        self.prompt.say(_STILL_NEEDED[self.form.box.blank.key] if empty else _("Now press “Call”."))
        self.call.set_state(_INCOMPLETE if empty else REPORTS[Report(self.form.boxes["report"].value)], "")
        self.call.set_primary(empty is None)

    def _call(self) -> None:
        if empty := self._empty_box():
            self.form.mark_wrong((empty,))
        else:
            train, place, report = (box.value for box in self.form.boxes.values())
            self.called.emit(Call(train, self._places[place], Report(report)))
