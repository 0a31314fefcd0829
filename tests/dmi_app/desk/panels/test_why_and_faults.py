from PySide6.QtCore import Qt

from dmi_app.world.faults import Fault
from tests.dmi_app.cab.pixels import has_symbol
from tests.dmi_app.desk.panels.hands import choose_preset, click_row, pick, texts


def stored(user, heading):
    (item,) = user.panel("stored").tree.findItems(heading, Qt.MatchFlag.MatchExactly)
    return {item.child(row).text(0): item.child(row).text(1) for row in range(item.childCount())}


def test_cutting_the_radio_brakes_the_train_and_the_panel_says_why(level_2):
    user = level_2
    cut_ms = user.controller.now_ms
    user.click(user.panel("faults").switches[Fault.RADIO_LOST])
    why = user.panel("why")
    assert "no brake" in why.brake.text() and "permitted speed" in why.speed_limit.text()
    user.skip_until(lambda: user.display.symbols.brake, simulated_s=60)
    assert has_symbol(user.sees(), "ST01", "C9")
    assert "Service brake" in why.brake.text() and "3.16.3.4" in why.brake.text()
    pick(why.selection, "Brakes")
    click_row(why.table, len(why.table.rows) - 1)
    assert "SRS 3.16.3.4" in why.detail.text()

    user.controller.seek(cut_ms - 1000)
    assert "no brake" in why.brake.text()
    assert not any("Service brake" in text for text in texts(why.table))
    assert not user.panel("faults").switches[Fault.RADIO_LOST].isChecked()


def test_each_fault_goes_on_and_off(user):
    panel = user.panel("faults")
    for fault in Fault:
        user.click(panel.switches[fault])
        assert user.controller.simulation.faults == {fault}
        user.click(panel.switches[fault])
        assert not user.controller.simulation.faults
    for fault in (Fault.WHEEL_SLIP, Fault.SILENT_RBC):
        user.click(panel.switches[fault])
    user.click(panel.mend_all)
    assert not user.controller.simulation.faults


def test_the_inspector_gives_distances_from_the_train(level_2):
    user = level_2
    user.click(choose_preset(user, "Shorten the MA").send_button)
    first_m = int(stored(user, "Movement authority")["End of authority"].removesuffix(" m ahead"))
    assert 580 < first_m <= 600
    user.controller.advance(20)
    assert int(stored(user, "Movement authority")["End of authority"].split()[0]) < first_m - 20
    assert stored(user, "Sessions") == {"RBC 22/1, supervising": "established, connected"}
    assert stored(user, "National Values")["T_NVCONTACT: Longest radio silence"] == "40 s (default infinite)"


def test_a_hidden_panel_does_nothing_and_catches_up_when_shown(level_1):
    user = level_1
    history = user.panel("why").table
    rows = len(history.rows)
    user.click(choose_preset(user, "Fixed text").send_button)
    assert not history.isVisible() and len(history.rows) == rows
    user.panel("why")
    assert any("Fixed text accepted" in text for text in texts(history)[rows:])
