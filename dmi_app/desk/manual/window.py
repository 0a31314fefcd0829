"""The manual's window: the way back and forth, the search, and the page."""

from html import escape

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QDialog, QLabel, QWidget

from dmi_app.desk.manual import pages
from dmi_app.desk.manual.browser import Browser
from dmi_app.desk.widgets.boxes import column, row
from dmi_app.desk.widgets.commands import tool_button
from dmi_app.desk.widgets.search_box import search_box

_SIZE = QSize(1000, 900)
_OTHER_PAGES = 6
_Key = QKeySequence.StandardKey


class ManualWindow(QDialog):
    """Closing it only hides it, so it opens again where it was."""

    def __init__(self, window: QWidget) -> None:
        super().__init__(window, Qt.WindowType.Window)
        browser = self.browser = Browser()
        self.back = tool_button("Back", "The page before (Alt+Left)")
        self.forward = tool_button("Forward", "The page after (Alt+Right)")
        self.contents = tool_button("Contents", "The list of all pages")
        self.search = search_box("Find in the manual", "Find (Ctrl+F)")
        self.previous = tool_button("Previous", "The match before (Shift+F3)")
        self.next = tool_button("Next", "The next match (Enter or F3)")
        self.note = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.note.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.note.setMinimumWidth(1)
        top = row(self.back, self.forward, self.contents, (self.search, 1), self.previous, self.next)
        column(top, self.note, (browser, 1), on=self, margins=(6, 6, 6, 6))
        self.resize(_SIZE.boundedTo(window.screen().availableSize() * 0.9))
        self.move(window.screen().availableGeometry().center() - self.rect().center())

        self.back.clicked.connect(browser.backward)
        self.forward.clicked.connect(browser.forward)
        self.contents.clicked.connect(lambda: browser.follow(QUrl(pages.CONTENTS)))
        self.previous.clicked.connect(lambda: self._find(backwards=True))
        self.next.clicked.connect(lambda: self._find())
        self.search.returnPressed.connect(self.next.click)
        self.search.textChanged.connect(self._find_as_typed)
        self.note.linkActivated.connect(self._find_on)
        browser.historyChanged.connect(self._follow_page)
        browser.sourceChanged.connect(self._follow_page)
        browser.missed.connect(lambda link: self._tell(f"{escape(link)} is not part of the manual."))
        for key, act in (
            (_Key.Back, self.back.click),
            (_Key.Forward, self.forward.click),
            (_Key.FindPrevious, self.previous.click),
            (_Key.FindNext, self.next.click),
            (_Key.Find, self._begin_search),
        ):
            QShortcut(key, self).activated.connect(act)
        self.contents.click()
        browser.setFocus()

    def _follow_page(self) -> None:
        self.back.setEnabled(self.browser.isBackwardAvailable())
        self.forward.setEnabled(self.browser.isForwardAvailable())
        self.setWindowTitle(f"{pages.title_of(self.browser.page or pages.CONTENTS)} – Manual")
        self._tell("")

    def _begin_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _find_as_typed(self) -> None:
        """The match grows with the word."""
        cursor: QTextCursor = self.browser.textCursor()
        cursor.setPosition(cursor.selectionStart())
        self.browser.setTextCursor(cursor)
        self._find()

    def _find_on(self, page: str) -> None:
        self.browser.follow(QUrl(page))
        self._find()

    def _find(self, *, backwards: bool = False) -> None:
        if not (words := " ".join(self.search.text().split())):
            self._tell("")
            return
        is_here = self.browser.find_next(words, backwards=backwards)
        others = [name for name in pages.pages_with(words) if name != self.browser.page][:_OTHER_PAGES]
        links = " · ".join(f'<a href="{name}">{escape(pages.title_of(name))}</a>' for name in others)
        if others:
            self._tell(f"{'Also in' if is_here else 'Not on this page, but in'}: {links}")
        else:
            self._tell("" if is_here else f"The manual does not have “{escape(words)}”.")

    def _tell(self, html: str) -> None:
        self.note.setText(html)
        self.note.setVisible(bool(html))
