"""All that crosses an interface of the on-board, decoded, with its explanations."""

from dmi_app.desk.panels.entry_table import EntryTable, Line, TablePanel
from dmi_app.desk.panels.field_list import FieldList
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column, row, split
from dmi_app.desk.widgets.commands import tool_button
from dmi_app.desk.widgets.plain_text import clock_text, plain_label
from dmi_app.desk.widgets.search_box import search_box
from dmi_app.world import trace_text
from dmi_app.world.trace import Interface, TraceEntry
from obu_core.interfaces import Topic

_COLUMNS = (("Time", "00:00.0"), ("Where", "RTM out"), ("What", ""))
_FILTERS = {
    "Radio": ("Radio messages and connections (RTM)", {Interface.RTM}),
    "Track": ("Balises and loops (BTM, LTM)", {Interface.BTM, Interface.LTM}),
    "Cab": ("What the driver sees and presses (DMI)", {Interface.DMI}),
    "Train": ("Brake commands and switches (TIU)", {Interface.TIU}),
    "JRU": ("Juridical records", {Interface.JRU}),
    "Why": ("The on-board's explanations, with their clauses", {Interface.INT}),
}
_ALARMING = (Topic.REJECTED, Topic.ERROR, Topic.BRAKE)


class LogPanel(TablePanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.search = search_box("Search the log")
        self.filters = {name: tool_button(name, hint, checkable=True) for name, (hint, _) in _FILTERS.items()}
        self.table, self.fields = EntryTable(controller, "Log", _COLUMNS, self._is_wanted, _line), FieldList()
        self.full_text = plain_label(narrow=True)
        self.full_text.setContentsMargins(4, 0, 4, 2)
        for name, button in self.filters.items():
            button.setChecked(name != "JRU")
            button.toggled.connect(self._take_filters)
        top = row(*self.filters.values(), (self.search, 1))
        halves = split(self.table, self.fields, (3000, 2400))
        column(top, (halves, 1), self.full_text, on=self, margins=(2, 2, 2, 0), spacing=2)
        self._interfaces: set[Interface] = set()
        self.search.textChanged.connect(self._take_filters)
        self.table.current_changed.connect(self._show_details)
        self._take_filters()

    def _is_wanted(self, entry: TraceEntry) -> bool:
        return entry.interface in self._interfaces

    def _take_filters(self) -> None:
        chosen = (_FILTERS[name][1] for name, button in self.filters.items() if button.isChecked())
        self._interfaces = set().union(*chosen)
        self.table.words = self.search.text().casefold().split()
        self.filter_again()

    def _show_details(self, entry: TraceEntry | None) -> None:
        self.fields.show_entry(entry)
        self.full_text.setText(trace_text.describe(entry) if entry else "")
        self.full_text.setVisible(entry is not None and trace_text.decode(entry) is None)


def _line(entry: TraceEntry) -> Line:
    if entry.interface is Interface.INT:
        where, colour = "Why", theme.BAD if entry.value.topic in _ALARMING else theme.NOTE
    else:
        where = f"{entry.interface} {'in' if entry.io == 'I' else 'out'}"
        colour = theme.MUTED if entry.data is None or entry.interface is Interface.JRU else theme.TEXT
    return Line((clock_text(entry.time_ms), where, trace_text.describe(entry)), colour)
