"""What lies on the desk: the signaller's latest words, the instructions that hold, and the train's sheet."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QLabel, QWidget

from dmi_app.desk.forms.box import FAINT_INK, INK, PAPER
from dmi_app.desk.phone.pile import Pile
from dmi_app.desk.widgets import theme
from dmi_app.desk.widgets.boxes import column
from dmi_app.desk.widgets.card import Card, sheet
from dmi_app.desk.widgets.language import LANGUAGE, keep_translated, tr
from dmi_app.qt_overrides import guard_overrides
from dmi_app.training.train_sheet import sheet_rows
from dmi_app.words import _, joined
from dmi_app.world.signaller.calls import Utterance
from dmi_app.world.signaller.instructions import Instruction
from dmi_app.world.signaller.wording import TITLES, orders, spoken
from obu_core.train import TrainData

_SLIP = "#f6e3a1"
_EDGE = 3


@guard_overrides
class Papers(Card):
    def __init__(self) -> None:
        super().__init__()
        self._pile = Pile()
        self.text = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.text.setMinimumWidth(1)
        page = QWidget()
        column(sheet(column(self.text)), on=page)
        self.turn_to(page)
        keep_translated(self.setAccessibleName, _("Papers on the desk"))
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)  # or they would repaint with the view
        LANGUAGE.changed.connect(self._write)

    def lay(self, pile: Pile) -> None:
        self._pile = pile
        self._write()

    def heightForWidth(self, width: int) -> int:
        return self.text.heightForWidth(width)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme.WINDOW))

    def _write(self) -> None:
        words, instructions, train, data, marker = self._pile
        papers = [_words(words)] if words else []
        papers += [_sheet(train, data)] if train else []
        papers += [
            _paper(PAPER, INK, f"{_faint(_('Next stop marker or signal:'))} <b>{escape(marker)}</b>")
        ] * bool(marker)
        papers += map(_slip, instructions)
        self.text.setText(f"<table width=100% cellspacing={_EDGE} cellpadding=6>{''.join(papers)}</table>")
        self.updateGeometry()


def _words(said: Utterance) -> str:
    return _paper(theme.SELECTION, "white", f"<b>{_text(_('Signaller'))}</b><br>{_text(spoken(said))}")


def _slip(instruction: Instruction) -> str:
    order = instruction.order
    heading = _("Instruction $number: $title", number=order.value, title=TITLES[order])
    whose = _(
        "Train $train, identifier $identifier", train=instruction.train, identifier=instruction.identifier
    )
    told = _text(joined(orders(instruction)))
    return _paper(_SLIP, INK, f"<b>{_text(heading)}</b><br>{told}<br>{_faint(whose)}")


def _sheet(train: str, data: TrainData | None) -> str:
    rows = "".join(
        f"<tr><td>{_faint(name)}<td align=right><b><nobr>{_text(value)}</nobr></b>"
        for name, value in (sheet_rows(data).values() if data else ())
    )
    heading = _text(_("Sheet of train $train", train=train))
    return _paper(
        PAPER, INK, f"<table width=100% cellspacing=0><tr><td colspan=2><b>{heading}</b>{rows}</table>"
    )


def _paper(ground: str, ink: str, html: str) -> str:
    return f"<tr><td bgcolor={ground} style='color: {ink}'>{html}"


def _faint(words: str) -> str:
    return f"<span style='color: {FAINT_INK}'>{_text(words)}</span>"


def _text(words: str) -> str:
    return escape(tr(words))
