from tests.dmi_app.lines.flaws.test_warnings import STEEP


def test_a_line_that_cannot_be_driven_opens_with_its_warning(user, tmp_path):
    path = tmp_path / "steep.yaml"
    path.write_text(STEEP + "train: freight", encoding="utf-8")
    user.desk.documents.open(path)
    assert user.controller.subject.title == "Steep"
    assert "steep.yaml, line 7: gradients: 60 ‰" in user.window.notice.label.text()


def test_the_warning_about_a_train_comes_and_goes_with_the_choice_of_it(user, tmp_path):
    path = tmp_path / "steep.yaml"
    path.write_text(STEEP, encoding="utf-8")
    user.desk.documents.open(path)
    notice, trains = user.window.notice, user.panel("scenario").line_page.choices.train
    user.choose(trains, "Freight")
    assert notice.isVisible()
    assert "may stall the train (Freight" in notice.label.text()
    user.choose(trains, "Regional")
    assert not notice.isVisible()
