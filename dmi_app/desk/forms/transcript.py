"""What has been said in a call."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QScroller, QTextBrowser

from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, tr
from dmi_app.words import _
from dmi_app.world.signaller.calls import DRIVERS_SAYINGS, Saying, Utterance
from dmi_app.world.signaller.wording import spoken

_REBUKES = (
    Saying.ERROR,
    Saying.SLIP_NOT_QUERIED,
    Saying.UNKNOWN_TRAIN,
    Saying.WRONG_PLACE,
    Saying.NOT_SO,
)


class Transcript(QTextBrowser):
    """It keeps the latest words in sight."""

    def __init__(self) -> None:
        super().__init__()
        self._said: tuple[Utterance, ...] = ()
        keep_translated(self.setAccessibleName, _("What has been said"))
        self.setFrameShape(QTextBrowser.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.document().setDocumentMargin(2)
        QScroller.grabGesture(self.viewport())
        bar = self.verticalScrollBar()
        bar.rangeChanged.connect(lambda _least, most: bar.setValue(most))
        LANGUAGE.changed.connect(self._write)

    def show_call(self, said: tuple[Utterance, ...]) -> None:
        if said != self._said:
            self._said = said
            self._write()

    def _write(self) -> None:
        rows = (_row(it, is_latest=number == len(self._said)) for number, it in enumerate(self._said, 1))
        self.setHtml(f"<table width=100% cellspacing=3 cellpadding=5>{''.join(rows)}</table>")
        self.moveCursor(QTextCursor.MoveOperation.End)  # where Qt scrolls to when it first shows this
        self.verticalScrollBar().setValue(self.verticalScrollBar().maximum())


def _row(said: Utterance, is_latest: bool) -> str:
    is_drivers = said.saying in DRIVERS_SAYINGS
    speaker = escape(tr(_("Driver") if is_drivers else _("Signaller")))
    ground = theme.SELECTION if is_latest and not is_drivers else theme.WINDOW if is_drivers else theme.RAISED
    colour = theme.NOTE if said.saying in _REBUKES else theme.TEXT if is_latest else theme.MUTED
    words = escape(tr(spoken(said)))
    size = "; font-size: large" * (is_latest and not is_drivers)
    mark = theme.MUTED if is_drivers else theme.ACCENT
    return (
        f"<tr><td bgcolor={ground}><b style='color: {mark}'>{speaker}</b>"
        f"&nbsp; <span style='color: {colour}{size}'>{words}</span>"
    )
