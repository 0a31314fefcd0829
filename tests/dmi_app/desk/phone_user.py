"""Works the phone with the mouse, for a `User`."""

from PySide6.QtWidgets import QApplication

from dmi_app.desk.forms.pad import DELETE
from dmi_app.desk.phone.call_page import HERE
from dmi_app.world.signaller.calls import Response, Stage
from dmi_app.world.signaller.decisions import is_for


def write(user, form, key, value):
    """Clicks a box, and then its keys: a text sign by sign, or a list of options."""
    box = form.boxes[key]
    user.click(box)
    if box.blank.signs:
        for _ in box.value:
            user.click(form.pad.keys[DELETE])
    chosen = set(box.values) if box.blank.takes_several else set()
    for sign in [*(chosen - set(value)), *(it for it in value if it not in chosen)]:
        user.click(form.pad.keys[sign])
    QApplication.processEvents()


class PhoneUser:
    def __init__(self, user):
        self.user, self.link = user, user.desk.phone

    @property
    def exchange(self):
        return self.user.controller.simulation.signaller.exchange

    @property
    def page(self):
        return self.link.phone.talk_page

    @property
    def form(self):
        return self.page.form

    @property
    def transcript(self):
        assert self.page.transcript.isVisible()
        return self.page.transcript.toPlainText()

    @property
    def papers(self):
        """What can be read on the desk, as HTML."""
        return self.link.papers.text.text() if self.link.papers.isVisible() else ""

    def click(self, widget):
        self.user.click(widget)
        QApplication.processEvents()

    def pick_up(self):
        if not self.link.is_open:
            self.click(self.link.button)

    def call(self, report, train=None, place=None):
        """By default with the number on the sheet and the present km. `place` is a name."""
        self.pick_up()
        page = self.link.phone.call_page
        if not page.isVisible():
            self.click(self.page.new_call)
        write(self.user, page.form, "train", train or self.exchange.train)
        write(self.user, page.form, "place", [f"at {place}" if place else HERE])
        write(self.user, page.form, "report", [report])
        self.click(page.call)

    def respond(self, response):
        self.click(self.page.responses[Response(response)])

    def fill_in(self, **changed):
        """Writes down what was dictated, but for the boxes that are given."""
        dictated = self.exchange.dictated._replace(**changed)
        for key in self.form.boxes:
            value = getattr(dictated, key)
            if value == getattr(self.form.instruction, key):
                continue
            if key in ("from_m", "to_m") and value is not None:
                value = f"{value / 1000:.1f}"
            elif key in ("exempt", "device"):
                value = [{True: "yes", False: "no"}.get(value, value)]
            elif key != "markers":
                value = "" if value is None else str(value)
            write(self.user, self.form, key, value)

    def read_back(self):
        self.click(self.page.read_back)

    def take_down(self):
        """From "Prepare procedure" to "Correct". One for another train or marker is queried first."""
        self.pick_up()
        while self.exchange.stage is Stage.OFFERED:
            self.respond("ready")
            simulation = self.user.controller.simulation
            if not is_for(self.exchange.dictated, self.exchange.train, simulation.situation):
                self.respond("query")
        self.fill_in()
        self.read_back()
        assert self.exchange.stage is Stage.IDLE
