import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from dmi_app.catalogue import course
from dmi_app.catalogue.course import lessons
from dmi_app.cli.main import main
from dmi_app.desk.running.live_recording import recordings_folder
from dmi_app.world.actions import Build, SetSignal
from dmi_app.world.trackside.scenery import Obstacle, ObstacleKind
from obu_core.controls import Button, WindowId
from tests.dmi_app.desk.shell.test_open_and_save import SMALL, assert_runs_as_driven


@pytest.fixture
def newcomer(user):
    user.window.show_choices()
    before = user.window.station.mount.geometry()
    user.desk.home.show()
    QApplication.processEvents()
    assert user.window.station.mount.geometry() == before
    return user


def test_the_first_page_has_a_lit_cab_and_records_nothing(newcomer):
    assert newcomer.cab.display.lit
    assert newcomer.controller.paused
    newcomer.touch(Button.SETTINGS)
    assert newcomer.display.window.id is WindowId.SETTINGS
    assert newcomer.window.welcome.isVisible()
    assert not list(recordings_folder().glob("*"))


@pytest.mark.parametrize(
    ("choice", "title", "standing"),
    [
        ("learn", lessons()[0].title, "Task 1 of"),
        ("test_case", "5180500.3", "Step 1 of"),
        ("drive", "Heath", "Free"),
    ],
)
def test_one_tap_starts_each_choice_and_home_leads_back(newcomer, fingers, choice, title, standing):
    fingers.tap(getattr(newcomer.window.welcome, choice))
    newcomer.wait(0.3)
    assert newcomer.controller.subject.title.startswith(title)
    assert not newcomer.controller.paused
    assert newcomer.task.standing.text().startswith(standing)
    newcomer.tool("Home")
    assert newcomer.window.welcome.learn.isVisible()


def test_whoever_takes_the_lever_instead_of_choosing_drives_off_in_a_run_that_can_be_saved(
    newcomer, tmp_path
):
    newcomer.move_lever(20)
    newcomer.wait(6)
    assert newcomer.display.speed_kmh > 0
    assert newcomer.task.headline.text() == "You are driving."
    newcomer.desk.documents.save_scenario(tmp_path / "mine.yaml")
    assert_runs_as_driven(newcomer, tmp_path / "mine.yaml")


def test_a_recent_file_is_one_click_away_and_its_name_stays_text(newcomer, tmp_path):
    path = tmp_path / "<b>R&D.yaml"
    path.write_text(SMALL.format(title="Mine"))
    newcomer.desk.documents.open(path)
    newcomer.tool("Home")
    QApplication.processEvents()
    tile = newcomer.window.welcome.recent[0]
    assert (tile.words, tile.shortcut().isEmpty()) == (path.name, True)
    newcomer.click(tile)
    assert newcomer.controller.subject.path == path


def test_choose_leads_to_any_lesson_which_starts_at_normal_speed_after_its_briefing(newcomer):
    newcomer.controller.set_speed(20)
    newcomer.click(newcomer.window.welcome.choose)
    QTest.keyClicks(QApplication.focusWidget(), "lesson.5\r")
    assert (newcomer.task.headline.text(), newcomer.controller.speed) == ("Shunting", 1)
    assert QApplication.focusWidget() is newcomer.cab
    newcomer.offer("Start")
    assert not newcomer.controller.paused


def test_the_run_menu_lists_the_lessons_in_their_order_for_a_finger(newcomer, fingers):
    newcomer.menu("Run", "Lessons")
    tree = newcomer.desk.task_side.picker.tree
    group = tree.findItems("Lessons", Qt.MatchFlag.MatchStartsWith)[0]
    assert tree.viewport().rect().contains(tree.visualItemRect(group.child(2)).center())
    fingers.tap(tree.viewport(), tree.visualItemRect(group.child(1)).center())
    assert newcomer.controller.subject.path.stem == course.lessons()[1].id


def test_a_lessons_result_leads_on_to_the_next_lesson(user):
    user.open(lessons()[0].id)
    user.offer("Show me")
    user.skip_until(lambda: user.controller.run.finished)
    user.offer("Next lesson")
    assert user.controller.subject.path == lessons()[1].path


def test_a_test_case_shows_its_step_and_verdict_and_its_list_is_one_click_away(user):
    user.open("5060400.1", "L2", "SB")
    run = user.controller.run
    assert user.task.headline.text() == run.steps[run.current].say
    user.offer("All steps")
    QApplication.processEvents()
    assert user.window.docks.by_name["scenario"].panel.scenario_page.steps.isVisible()
    user.skip_until(lambda: run.finished)
    assert user.task.headline.text() == "Passed."


def test_the_start_of_mission_of_a_cold_train_can_be_left_to_the_automatic_driver(user):
    user.open("ridge")
    user.offer("Do it for me")
    user.wait_until(lambda: user.task.headline.text() == "Choose Forward.")


def test_the_lever_of_a_paused_run_says_why_nothing_moves(driver):
    driver.tool("Play")
    assert driver.task.standing.text().startswith("Paused")
    driver.move_lever(10)
    assert "paused" in driver.notice.label.text()
    driver.offer("Go on")
    assert not (driver.controller.paused or driver.notice.isVisible())


def test_a_collision_ends_the_run_until_one_goes_back(driver):
    controller = driver.controller
    at_m = controller.simulation.train.front_m + 30
    controller.apply(Build((Obstacle(kind=ObstacleKind.WAGONS, start_m=at_m, end_m=at_m + 40),)))
    driver.move_lever(20)
    driver.wait_until(lambda: controller.paused)
    assert driver.task.headline.text().startswith("The train hit the wagons at")
    controller.play()
    assert controller.paused
    assert not driver.desk.transport.buttons["Play"].isEnabled()
    driver.offer("Back 30 s")
    driver.offer("Start")
    assert (controller.paused, controller.simulation.collision) == (False, None)


def test_a_refusal_goes_with_the_next_action_and_a_files_mistake_with_the_next_run(driver, tmp_path):
    driver.desk.documents.open(tmp_path / "absent.yaml")
    driver.controller.apply(SetSignal("S99", True))
    assert "no signal 'S99'" in driver.notice.label.text()
    driver.move_lever(0)
    driver.tool("Restart")
    assert driver.notice.isVisible()
    assert "absent.yaml" in driver.notice.label.text()
    driver.tool("Home")
    assert not driver.notice.isVisible()


def test_the_overlay_is_for_trainers_and_not_for_a_lesson_unless_switched_on_then(driver):
    link = driver.desk.view_link
    assert not link.shows_overlay
    driver.menu("View", "Trainer")
    assert link.shows_overlay
    driver.open("lesson.5")
    assert not link.shows_overlay
    driver.menu("View", "Overlay")
    assert link.shows_overlay
    driver.open("lesson.5")
    assert not link.shows_overlay


def test_a_file_alone_on_the_command_line_goes_to_the_window_and_a_mistyped_command_does_not(monkeypatch):
    opened = []
    monkeypatch.setattr("dmi_app.cli.commands.open.run", lambda args: opened.append(args.scenario) or 0)
    assert main(["my line.yaml"]) == 0
    assert opened == ["my line.yaml"]
    with pytest.raises(SystemExit):
        main(["rum"])
