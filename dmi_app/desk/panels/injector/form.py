"""A form for a draft, generated from the layouts of the language."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QBrush, QColor, QPalette, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QPushButton, QTreeWidget, QTreeWidgetItem, QWidget

from dmi_app.desk.panels.injector.editors import editor_for, line_editor
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.commands import Choice
from dmi_app.desk.widgets.plain_text import bold_font
from dmi_app.qt_overrides import guard_overrides
from dmi_app.world.injection.draft import BALISE_ITEMS, GENERAL_MESSAGE, Draft, PacketDraft, Part
from dmi_app.world.injection.typed_values import FieldError, Reader, Sheet
from dmi_app.world.trackside.balises import LARGEST_GROUP
from obu_core.language import FORMER_NAMES, Field, Items, Medium, Repeat, Text

_TITLE, _VALUE, _NAME = range(3)
_STAMPED_BY_THE_RBC = ("T_TRAIN", "T_TRAIN_REF")
_LINES_WIDE_FOR_NAMES, _LINES_WIDE_FOR_VALUES = 36, 14
_PLACE = Qt.ItemDataRole.UserRole


@guard_overrides
class Form(QTreeWidget):
    """Each editor and button has an object name such as "V_TSR", "add speeds" or "remove packet 65"."""

    edited = Signal()

    def __init__(self) -> None:
        super().__init__(columnCount=3)
        self.setAccessibleName("Variables")
        self.setHeaderHidden(True)
        self.setIndentation(10)
        self.viewport().setBackgroundRole(QPalette.ColorRole.Window)  # so that the fields stand out
        self.setSelectionMode(QTreeWidget.SelectionMode.NoSelection)
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(_TITLE, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(_NAME, QHeaderView.ResizeMode.ResizeToContents)
        self._draft = Draft(Medium.BALISE, {}, [])
        self._rows: dict[tuple[int, str], QTreeWidgetItem] = {}  # by the sheet's identity and the key
        self._opened: dict[int, bool] = {}  # the headings that the user has opened or closed
        self._marked: QTreeWidgetItem | None = None
        self.itemExpanded.connect(self._remember_opening)
        self.itemCollapsed.connect(self._remember_opening)
        # An editor must outlive the signal that asks for a new form.
        self._rebuild_soon = QTimer(self, singleShot=True, interval=0)
        self._rebuild_soon.timeout.connect(self.refresh)

    def show_draft(self, draft: Draft) -> None:
        self._draft, self._opened = draft, {}
        self._rebuild()

    def mark(self, error: FieldError | None) -> None:
        if self._marked is not None:
            self._marked.setForeground(_TITLE, QBrush())
        self._marked = self._rows.get((id(error.sheet), error.key)) if error else None
        if self._marked is not None:
            self._marked.setForeground(_TITLE, QColor(theme.BAD))

    def resizeEvent(self, event: QResizeEvent) -> None:
        """A narrow form leaves the SRS names to the tooltips."""
        super().resizeEvent(event)
        line_px = self.fontMetrics().height()
        self.setColumnHidden(_NAME, self.width() < _LINES_WIDE_FOR_NAMES * line_px)
        self.header().resizeSection(_VALUE, min(self.width() * 2 // 5, _LINES_WIDE_FOR_VALUES * line_px))

    def _remember_opening(self, heading: QTreeWidgetItem) -> None:
        self._opened[heading.data(_TITLE, _PLACE)] = heading.isExpanded()

    def refresh(self) -> None:
        """Shows the same draft anew, scrolled and focused as before."""
        scrolled = self.verticalScrollBar().value()
        focused = next((key for key, row in self._rows.items() if self._editor(row).hasFocus()), None)
        self._rebuild()
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)
        if focused in self._rows:
            self._editor(self._rows[focused]).setFocus()
        self.edited.emit()

    def _editor(self, row: QTreeWidgetItem) -> QWidget:
        return self.itemWidget(row, _VALUE)

    def _rebuild(self) -> None:
        draft, root = self._draft, self.invisibleRootItem()
        self._rows, self._marked = {}, None
        self.clear()
        usual_items = draft.tables.messages[GENERAL_MESSAGE].items
        has_own_variables = draft.is_radio and len(draft.header_items) > len(usual_items)
        header = self._heading(root, "Header", draft.header, is_open=has_own_variables)
        self._add_items(header, Reader(draft.tables.variables), draft.header_items, draft.header)
        if draft.medium is not Medium.BALISE:
            self._add_packets(root, draft.parts[0])
            return
        for index, part in enumerate(draft.parts):
            is_open = index == 0 or bool(part.packets)
            balise = self._heading(root, f"Balise {index + 1}", part, is_open=is_open)
            if len(draft.parts) > 1:
                others = [other for other in draft.parts if other is not part]
                self._button(balise, f"remove balise {index + 1}", partial(draft.set_balises, others))
            own = self._heading(balise, "Place in the group", part.sheet, is_open=False)
            self._add_items(own, Reader(draft.tables.variables), BALISE_ITEMS, part.sheet)
            self._add_packets(balise, part)
        if len(draft.parts) < LARGEST_GROUP:
            more = [*draft.parts, Part()]
            self._button(QTreeWidgetItem(root), "add balise", partial(draft.set_balises, more))

    def _add_packets(self, parent: QTreeWidgetItem, part: Part) -> None:
        draft = self._draft
        for index, (number, sheet) in enumerate(part.packets):
            layout = draft.tables.packet_layout(number, from_train=False)
            heading = self._heading(parent, layout.title, sheet, is_open=True)
            heading.setText(_NAME, f"packet {number}")
            self._button(heading, f"remove packet {number}", partial(part.packets.pop, index))
            self._add_items(heading, Reader(draft.tables.variables), layout.items, sheet)
        if offered := draft.offered_packets():
            box = Choice()
            box.setObjectName("add packet")
            box.setAccessibleName("Add a packet")
            box.setPlaceholderText("Add packet…")
            box.addItems([f"{draft.tables.track_packets[number].title} ({number})" for number in offered])
            box.model().sort(0)
            box.setCurrentIndex(-1)
            box.textActivated.connect(partial(self._add_packet, part))
            self.setItemWidget(QTreeWidgetItem(parent), _VALUE, box)

    def _add_packet(self, part: Part, entry: str) -> None:
        number = int(entry.rpartition("(")[2].rstrip(")"))
        self._restructure(partial(part.packets.append, PacketDraft(number, {})))

    def _add_items(self, parent: QTreeWidgetItem, reader: Reader, items: Items, sheet: Sheet) -> None:
        for item in reader.present(items, sheet):
            if isinstance(item, Repeat):
                self._add_rows(parent, reader, item, sheet[item.key])
            elif item.key not in _STAMPED_BY_THE_RBC:
                store, text = partial(self._store, sheet, item.key), str(sheet[item.key])
                if isinstance(item, Field):
                    variable = self._draft.tables.variables[item.name]
                    title = variable.title + " (end)" * item.key.endswith("_END")
                    shown = f"{text} {variable.unit}".strip() if text.lstrip("-").isdigit() else text
                    editor = editor_for(variable, shown, store)
                else:
                    title, editor = "Text" if isinstance(item, Text) else "Bits", line_editor(text, store)
                name = item.name if isinstance(item, Field) and item.name in FORMER_NAMES else item.key
                row = self._rows[id(sheet), item.key] = QTreeWidgetItem(parent, [title, "", name])
                row.setToolTip(_TITLE, f"{title} ({name})")
                row.setForeground(_NAME, self.palette().placeholderText())
                editor.setObjectName(item.key)
                editor.setAccessibleName(title)
                self.setItemWidget(row, _VALUE, editor)

    def _add_rows(self, parent: QTreeWidgetItem, reader: Reader, repeat: Repeat, rows: list[Sheet]) -> None:
        title = repeat.key.replace("_", " ").capitalize()
        for index, row in enumerate(rows):
            heading = self._heading(parent, f"{title}: {index + 1} of {len(rows)}", row, is_open=True)
            if len(rows) > repeat.leading:
                self._button(heading, f"remove {repeat.key} {index + 1}", partial(rows.pop, index))
            self._add_items(heading, reader, repeat.items, row)
        if len(rows) < repeat.leading + (1 << self._draft.tables.variables[repeat.counter].bits) - 1:
            last = QTreeWidgetItem(parent, [f"{title}: {'one more' if rows else 'none'}"])
            self._button(last, f"add {repeat.key}", partial(rows.append, {})).setText("Add")

    def _heading(self, parent: QTreeWidgetItem, title: str, of: object, *, is_open: bool) -> QTreeWidgetItem:
        heading = QTreeWidgetItem(parent, [title])
        heading.setFont(_TITLE, bold_font(self))
        heading.setToolTip(_TITLE, title)
        heading.setForeground(_NAME, self.palette().placeholderText())
        heading.setData(_TITLE, _PLACE, id(of))
        heading.setExpanded(self._opened.get(id(of), is_open))
        return heading

    def _button(self, row: QTreeWidgetItem, name: str, change: Callable[[], object]) -> QPushButton:
        button = QPushButton("Remove" if name.startswith("remove") else name.capitalize())
        button.setMaximumWidth(button.sizeHint().width())
        button.setObjectName(name)
        button.setAccessibleName(name)
        button.clicked.connect(lambda: self._restructure(change))
        self.setItemWidget(row, _VALUE, button)
        return button

    def _restructure(self, change: Callable[[], object]) -> None:
        if not self._rebuild_soon.isActive():  # else the button belongs to a form that is out of date
            change()
            self._rebuild_soon.start()

    def _store(self, sheet: Sheet, key: str, text: str) -> None:
        before = self._shape()
        sheet[key] = text
        if self._shape() != before:
            self._rebuild_soon.start()
        self.edited.emit()

    def _shape(self) -> list[object]:
        draft = self._draft
        shape: list[object] = [id(draft.tables)]
        for number, sheet in (packet for part in draft.parts for packet in part.packets):
            shape += _keys(Reader(draft.tables.variables), draft.packet_items(number), sheet)
        return shape


def _keys(reader: Reader, items: Items, sheet: Sheet) -> list[str]:
    keys = []
    for item in reader.present(items, sheet):
        keys.append(item.key)
        if isinstance(item, Repeat):
            keys += [key for row in sheet[item.key] for key in _keys(reader, item.items, row)]
    return keys
