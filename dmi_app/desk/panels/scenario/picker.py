"""The bundled scenarios and lines and the user's own files, to search and choose from."""

from collections.abc import Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Thread
from typing import Protocol, runtime_checkable

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from dmi_app.catalogue.loading import load_bundled
from dmi_app.desk.panels.scenario.finding.offers import (
    FREE_DRIVE,
    OWN,
    RECENT,
    RECORDED_RUNS,
    Offer,
    bundled_offers,
    own_offers,
)
from dmi_app.desk.panels.scenario.finding.search import ranked, words_of
from dmi_app.desk.running.scenario_subject import nearest_subject
from dmi_app.desk.running.subject import Subject, line_subject
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, tr
from dmi_app.desk.widgets.plain_text import bold_font, plain_label, plain_tooltip
from dmi_app.desk.widgets.search_box import search_box
from dmi_app.desk.widgets.wrapping import wrap_rows
from dmi_app.qt_overrides import guard_overrides
from dmi_app.words import _, joined

_PATIENCE_S = 0.3  # the user's files may lie on a slow network drive; they then follow later
_OFFER = Qt.ItemDataRole.UserRole  # its place in `_offers`
_NOTHING_FOUND = _(
    "Nothing has all these words. Try fewer, or others such as “TSR”, “level crossing” or a case's number. "
    "File > Open takes a file from any folder."
)


@runtime_checkable
class Documents(Protocol):
    """The part of the main window that opens files. The shell builds on the panels, so it is not imported."""

    recent: list[str]

    def open(self, path: Path) -> None: ...


@guard_overrides
class Picker(QWidget):
    """Inside a window with a desk it offers the user's files too, and opens them as File > Open does."""

    chosen = Signal(object)  # a function that gives the Subject
    cancelled = Signal()
    _found_own = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.search = search_box(
            _("Search scenarios, lines and files"), _("Search: TSR, on sight, a number, a file")
        )
        self.nothing = plain_label(_NOTHING_FOUND, theme.NOTE, narrow=True)
        self.tree = QTreeWidget(columnCount=2)
        keep_translated(self.tree.setAccessibleName, _("Scenarios, lines and files"))
        self.tree.setHeaderHidden(True)
        self.tree.setIndentation(12)
        self.tree.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        wrap_rows(self.tree, padding=4)
        self.tree.setExpandsOnDoubleClick(False)
        self.tree.header().setStretchLastSection(False)
        self.tree.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self._own: list[Offer] = []
        self._offers: list[Offer] = []
        self._looking: Thread | None = None
        column(self.search, self.nothing, (self.tree, 1), on=self)
        self.search.textChanged.connect(self._list)
        self.search.returnPressed.connect(self._take_best)
        self.tree.itemClicked.connect(self._take)
        self._found_own.connect(self._take_in_own, Qt.ConnectionType.QueuedConnection)
        LANGUAGE.changed.connect(self._translate)

    def open_at(self, group: str) -> None:
        """By its English name. Each chapter of the lessons is a heading of its own."""
        self.search.clear()
        headings = dict.fromkeys(tr(it.chapter or it.group) for it in self._offers if it.group == group)
        for heading in reversed(headings):
            for item in self.tree.findItems(heading, Qt.MatchFlag.MatchExactly):
                item.setExpanded(True)
                self.tree.scrollToItem(item, QTreeWidget.ScrollHint.PositionAtTop)

    def showEvent(self, event: QShowEvent) -> None:
        if (documents := _documents_above(self)) and not (self._looking and self._looking.is_alive()):
            self._looking = Thread(target=self._look_for_own, args=(list(documents.recent),), daemon=True)
            self._looking.start()
            self._looking.join(_PATIENCE_S)
        self._take_in_own()
        self.search.selectAll()
        self.search.setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_group_column()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.cancelled.emit()
        elif event.key() == Qt.Key.Key_Down:
            self.tree.setFocus()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.tree.hasFocus():
            self._take(self.tree.currentItem())

    def _look_for_own(self, recent: list[str]) -> None:
        self._own = own_offers(recent)
        with suppress(RuntimeError):  # the window has been closed meanwhile
            self._found_own.emit()

    def _take_in_own(self) -> None:
        """The runs that record themselves come last, or they would bury what they are runs of."""
        runs = [offer for offer in self._own if offer.group == RECORDED_RUNS]
        files = [offer for offer in self._own if offer.group != RECORDED_RUNS]
        offers = [*files, *bundled_offers(LANGUAGE.code), *runs]
        if offers != self._offers:
            self._offers = offers
            self._list()

    def _translate(self) -> None:
        self._offers = []
        if self.isVisible():
            self._take_in_own()

    def _list(self) -> None:
        query = self.search.text().strip()
        # The name of a group gives it in its own order, as lessons build on each other.
        name, places = words_of(query), range(len(self._offers))
        named = [at for at in places if name in map(words_of, (group := self._offers[at].group, tr(group)))]
        is_grouped = not query or any(self._offers[place].chapter for place in named)
        self.tree.clear()
        self.tree.setRootIsDecorated(is_grouped)
        self._fit_group_column()
        if is_grouped:
            self._list_groups(named or places, is_open=bool(named))
        else:
            self.tree.addTopLevelItems([self._item(place) for place in named or self._matches(query)])
        self.nothing.setVisible(not self.tree.topLevelItemCount())

    def _fit_group_column(self) -> None:
        """Beside each match stands its group, where that leaves room for the title."""
        width = self.tree.fontMetrics().horizontalAdvance(f"{tr(RECORDED_RUNS)}   ")
        self.tree.setColumnHidden(1, self.tree.rootIsDecorated() or self.width() < 3.5 * width)
        self.tree.setColumnWidth(1, width)

    def _matches(self, query: str) -> list[int]:
        places = ranked(query, [offer.words for offer in self._offers])
        return sorted(places, key=lambda place: self._offers[place].group == RECORDED_RUNS)

    def _list_groups(self, places: Iterable[int], is_open: bool) -> None:
        groups: dict[str, QTreeWidgetItem] = {}
        for place in places:
            name = self._offers[place].chapter or self._offers[place].group
            if name not in groups:
                group = groups[name] = QTreeWidgetItem(self.tree, [tr(name)])
                group.setFont(0, bold_font(self))
                group.setExpanded(is_open or name in (RECENT, FREE_DRIVE))
            groups[name].addChild(self._item(place))

    def _item(self, place: int) -> QTreeWidgetItem:
        offer = self._offers[place]
        item = QTreeWidgetItem([tr(offer.text), tr(offer.group)])
        item.setData(0, _OFFER, place)
        item.setToolTip(0, plain_tooltip(joined((offer.text, offer.summary), "\n")))
        item.setForeground(1, QColor(theme.MUTED))
        return item

    def _take_best(self) -> None:
        if self.search.text().strip() and (best := self.tree.topLevelItem(0)):
            self._take(best.child(0) if best.childCount() else best)

    def _take(self, item: QTreeWidgetItem | None) -> None:
        if item is None:
            return
        if item.childCount():
            item.setExpanded(not item.isExpanded())
            return
        offer = self._offers[item.data(0, _OFFER)]
        if offer.group in (RECENT, OWN, RECORDED_RUNS) and (documents := _documents_above(self)):
            documents.open(offer.path)
        else:
            self.chosen.emit(partial(_subject_of, offer))


def _subject_of(offer: Offer) -> Subject:
    if offer.entry:
        return nearest_subject(load_bundled(offer.entry), "L2", "FS")
    return line_subject(offer.path)


def _documents_above(widget: QObject) -> Documents | None:
    while parent := widget.parent():
        widget = parent
    return next((child for child in widget.children() if isinstance(child, Documents)), None)
