"""Works the injector and the tables with mouse and keyboard."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QWidget

from tests.dmi_app.cab.driver import LEFT, PLAIN


def settle():
    for _ in range(2):
        QApplication.processEvents()


def retype(editor, text):
    QTest.keyClick(editor, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    QTest.keyClicks(editor, text)
    settle()


def paste(editor, text):
    QApplication.clipboard().setText(text)
    editor.selectAll()
    QTest.keySequence(editor, "Ctrl+V")
    settle()


def pick(box: QComboBox, text):
    """Opens the list and clicks on an entry."""
    box.showPopup()
    view = box.view()
    index = view.model().index(box.findText(text, Qt.MatchFlag.MatchStartsWith), 0)
    assert index.isValid()
    view.setCurrentIndex(index)
    QTest.keyClick(view, Qt.Key.Key_Return)
    settle()


def click_row(table, row):
    index = table.model().index(row, 1)
    table.scrollTo(index)
    QTest.mouseClick(table.viewport(), LEFT, PLAIN, table.visualRect(index).center())
    settle()


def texts(table):
    return [" ".join(table.line(row).cells[1:]) for row in range(len(table.rows))]


def choose_preset(user, title):
    page = user.panel("inject").presets
    user.click_item(page.choices, page.choices.findItems(title, Qt.MatchFlag.MatchRecursive)[0])
    return page


def open_form(user):
    panel = user.panel("inject")
    bar = panel.pages.tabBar()
    QTest.mouseClick(bar, LEFT, PLAIN, bar.tabRect(1).center())
    settle()
    return panel.composer


def fields(page, name):
    """The editors or buttons of that name which the form now has."""
    page.form.expandAll()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return page.form.findChildren(QWidget, name)


def press(page, name):
    QTest.mouseClick(fields(page, name)[0], LEFT)
    settle()


def outcome(user):
    return user.panel("inject").outcomes.toPlainText()
