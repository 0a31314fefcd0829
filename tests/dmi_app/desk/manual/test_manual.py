import re

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTextBrowser

from dmi_app.desk.manual import pages
from dmi_app.desk.manual.window import ManualWindow
from dmi_app.desk.shell.main_window import DEFAULT_SETTINGS
from dmi_app.desk.widgets.text_size import set_text_percent
from tests.dmi_app.cab.driver import LEFT, PLAIN


@pytest.fixture
def manual(user):
    user.menu("Help", "Manual")
    return user.window.findChild(ManualWindow)


def click_link(browser, words):
    assert browser.find_next(words)
    inside = browser.textCursor()
    inside.setPosition(inside.selectionStart() + 2)
    browser.setTextCursor(inside)
    QTest.mouseClick(browser.viewport(), LEFT, PLAIN, browser.cursorRect().center())


def top_line(browser):
    return browser.cursorForPosition(browser.viewport().rect().topLeft()).block().text()


def test_links_lead_to_their_section_and_back_again(user, manual):
    assert manual.windowTitle() == "Contents – Manual"
    assert not manual.back.isEnabled()
    click_link(manual.browser, "Computer keyboard")
    assert (manual.windowTitle(), top_line(manual.browser)) == ("The cab – Manual", "Computer keyboard")
    user.click(manual.back)
    assert manual.browser.page == pages.CONTENTS
    user.click(manual.forward)
    manual.browser.follow(QUrl("../pyproject.toml"))
    assert (manual.browser.page, manual.note.text()) == (
        "cab.md",
        "../pyproject.toml is not part of the manual.",
    )
    manual.close()
    user.menu("Help", "Manual")
    assert manual.isVisible()
    assert user.window.findChildren(ManualWindow) == [manual]


def test_every_page_is_in_the_contents_and_every_link_and_picture_is_there():
    html = {name: pages.html_of(name) for name in (pages.CONTENTS, *pages.sources())}
    assert set(re.findall(r'href="([^"#]+)"', html[pages.CONTENTS])) == {
        it.name for it in pages.DOCS.glob("*.md")
    }
    for name, text in html.items():
        for page, anchor in re.findall(r'href="(?!http)([^"#]*)#?([^"]*)"', text):
            assert (page or name) in html, name
            assert not anchor or f'<a name="{anchor}">' in html[page or name], name
        assert all((pages.DOCS / picture).is_file() for picture in re.findall(r'<img src="([^"]+)"', text))


def test_pictures_and_tables_fit_the_width(manual):
    browser, name = manual.browser, next(name for name, text in pages.sources().items() if "![" in text)
    browser.follow(QUrl(name))
    manual.resize(640, 600)
    QApplication.processEvents()
    source = re.search(r'<img src="([^"]+)"', pages.html_of(name))[1]
    picture = browser.document().resource(QTextDocument.ResourceType.ImageResource.value, QUrl(source))
    assert 500 < picture.width() < browser.viewport().width()
    browser.follow(QUrl("cab.md"))
    assert browser.toHtml().count("<table") >= 4
    assert browser.horizontalScrollBar().maximum() == 0


def test_find_goes_through_the_page_and_names_the_other_pages(manual):
    QTest.keyClicks(manual.search, "GLIDES from")
    assert manual.note.text().startswith('Not on this page, but in: <a href="cab.md">The cab</a>')
    manual.note.linkActivated.emit("cab.md")
    assert manual.browser.textCursor().selectedText() == "glides from"
    manual.search.setText("pointer")
    first = manual.browser.textCursor().position()
    QTest.keyClick(manual.search, Qt.Key.Key_Return)
    assert manual.browser.textCursor().position() != first
    manual.previous.click()
    assert manual.browser.textCursor().position() == first
    manual.search.setText("<b>zebra")
    assert manual.note.text() == "The manual does not have “&lt;b&gt;zebra”."


@pytest.mark.parametrize("percent", [100, 150])
def test_the_list_of_keys_is_complete_and_fits_the_window(new_user, request, percent):
    request.addfinalizer(lambda: set_text_percent(100))
    user = new_user({**DEFAULT_SETTINGS, "text_percent": percent})
    user.menu("Help", "Keys")
    dialog = QApplication.activeModalWidget()
    sheet = dialog.findChild(QTextBrowser)
    keys = {action.shortcut().toString() for action in user.window.findChildren(QAction)} - {""}
    assert {"Ctrl+0", "W"} < keys <= {line.strip() for line in sheet.toPlainText().splitlines()}
    assert dialog.size().boundedTo(user.window.size()) == dialog.size()
    assert sheet.verticalScrollBar().maximum() == sheet.horizontalScrollBar().maximum() == 0
    dialog.close()
