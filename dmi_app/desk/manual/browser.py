"""Shows one page of the manual, and follows its links."""

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QDesktopServices, QImage, QResizeEvent, QTextCursor, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from dmi_app.desk.manual import pages
from dmi_app.qt_overrides import guard_overrides

_MARGIN = 16
_PAGE = QTextDocument.ResourceType.HtmlResource
_PICTURE = QTextDocument.ResourceType.ImageResource


@guard_overrides
class Browser(QTextBrowser):
    missed = Signal(str)  # a link to something that the manual does not hold

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self._pictures: set[str] = set()
        self.setAccessibleName("Page of the manual")
        self.document().setDefaultStyleSheet(pages.STYLE)
        self.document().setDocumentMargin(_MARGIN)
        self.anchorClicked.connect(self.follow)

    @property
    def page(self) -> str:
        return self.source().path()

    def follow(self, link: QUrl) -> None:
        if link.scheme() in ("http", "https"):
            QDesktopServices.openUrl(link)
        elif (page := link.path() or self.page) in (pages.CONTENTS, *pages.sources()):
            target = QUrl(link)
            target.setPath(page)
            self.setSource(target, _PAGE)
        else:
            self.missed.emit(link.toString())

    def find_next(self, words: str, *, backwards: bool = False) -> bool:
        """Brings the match to the middle. It goes round at the end of the page."""
        way = QTextDocument.FindFlag.FindBackward if backwards else QTextDocument.FindFlag(0)
        document, other_end = self.document(), QTextCursor(self.document())
        other_end.movePosition(
            QTextCursor.MoveOperation.End if backwards else QTextCursor.MoveOperation.Start
        )
        for start in (self.textCursor(), other_end):
            if not (found := document.find(words, start, way)).isNull():
                self.setTextCursor(found)
                bar, middle = self.verticalScrollBar(), self.viewport().height() // 2
                bar.setValue(bar.value() + self.cursorRect().center().y() - middle)
                return True
        return False

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        path = QUrl(name).path()
        return self._picture(path) if kind == _PICTURE.value else pages.html_of(path)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            for path in self._pictures:
                self.document().addResource(_PICTURE.value, QUrl(path), self._picture(path))
        super().resizeEvent(event)

    def _picture(self, path: str) -> QImage:
        """No wider than the page. Qt's own scaling would make the text in it unreadable."""
        self._pictures.add(path)
        picture, ratio = QImage(str(pages.DOCS / path)), self.devicePixelRatioF()
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 3 * _MARGIN
        if picture.width() > room > 0:
            picture = picture.scaledToWidth(round(room * ratio), Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(ratio)
        return picture
