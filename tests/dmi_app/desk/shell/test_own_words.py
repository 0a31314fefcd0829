"""Languages that only the cab has, and a railway's tables, in the window."""

from PySide6.QtWidgets import QFileDialog, QMenu

from dmi_app import words
from dmi_app.cab.painting.picture import forget_fragments
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.render import render_image
from dmi_app.desk.running.run_as_scenario import scenario_text
from dmi_app.desk.widgets.commands import tool_button
from dmi_app.recordings.opening import open_recording
from dmi_app.recordings.replay import first_difference
from obu_core.controls import Button, Field
from tests.dmi_app.cab.pixels import has_text
from tests.dmi_app.desk.shell.test_language_choice import pick

READ = "&Read and check the tables"


def add_language(folder, code, name, rows=""):
    text = f"Part,English,Your text\ntable,name,{name}\ncab,Main,Fő\n{rows}"
    (folder / f"{code}.csv").write_text(text, encoding="utf-8")


def test_a_language_of_the_cab_alone_leaves_the_window_in_english(user):
    user.desk.home.show()
    choice = user.window.welcome.language
    user.click(choice.tiles["de"])
    user.click(choice.more)
    menu = choice.findChild(QMenu)
    items = {it.text(): it for it in menu.actions()}
    assert any("Sprachmodell" in it for it in items)
    items["Čeština"].trigger()
    menu.close()
    assert (user.display.settings.language, user.window.menus["File"].title()) == ("cs", "&File")
    assert (choice.more.text(), choice.more.isChecked()) == ("Čeština", True)
    user.click(choice.tiles["en"])
    assert (choice.more.text(), choice.more.isChecked()) == ("More…", False)


def test_an_added_language_is_on_the_dmi_and_its_recording_opens_without_the_table(words_folder, user):
    for code, name in (("fi", "Suomi"), ("hr", "Hrvatski"), ("hu", "Magyar")):
        add_language(words_folder, code, name)
    pick(user, READ)
    user.cruise("heath")
    user.move_lever(0)
    user.tool("Play")
    user.touch(Button.SETTINGS, Button.LANGUAGE, Local.MORE, "Magyar", Field.LANGUAGE, Button.CLOSE)
    assert has_text(render_image(user.display), "Fő", "F1")
    assert user.desk.remembered()["cab"]["language"] == "hu"
    assert "language: English" in scenario_text(user.controller, words_folder / "run.yaml")

    footage = open_recording(user.controller.recording_path)
    words.use_own_words({})
    forget_fragments()
    display = footage.moment(footage.length_ms).display
    assert display.settings.language == "hu"
    assert has_text(render_image(display), "Main", "F1")
    assert first_difference(footage.recording()) is None


def test_a_bad_table_is_told_and_its_good_rows_hold_until_it_goes(words_folder, user):
    add_language(words_folder, "hu", "A & <b>B", "window,&File,&Fájl\ncab,<b>Mian,x\n")
    pick(user, READ)
    assert "hu.csv, line 5: error: unknown English text '<b>Mian'" in user.notice.label.text()
    pick(user, "A && <b>B")
    assert user.window.menus["File"].title() == "&Fájl"
    (words_folder / "hu.csv").unlink()
    pick(user, READ)
    assert (user.window.menus["File"].title(), user.desk.remembered()["cab"]["language"]) == ("&File", "en")


def test_the_menu_writes_a_table_beside_the_one_that_is_there(words_folder, user):
    add_language(words_folder, "en", "English")
    pick(user, "&Write a table of texts…")
    user.window.findChild(QFileDialog).accept()
    assert "Fő" in (words_folder / "en 2.csv").read_text(encoding="utf-8")
    assert "en 2.csv" in user.notice.label.text()


def test_a_users_words_in_a_tooltip_stay_text(words_folder, qapp):
    words.use_own_words({"en": words.OwnWords("English", {}, {"Horn": "<img src=x>"})})
    assert tool_button("", words._("Horn")).toolTip() == "<qt>&lt;img src=x&gt;</qt>"
