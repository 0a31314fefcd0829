"""What the driver is shown and may select (4.7, and the DMI specification), and start of mission (5.4)."""

from math import inf
from typing import NamedTuple

from obu_core.controls import Button, WindowId
from obu_core.terms import RADIO_LEVELS, Level, Mode, modes


class DisplayRules(NamedTuple):
    planning_on_request_in: frozenset[Mode]  # DMI 8.3.1.1 c
    set_speed_in: frozenset[Mode]  # 4.7.2
    brake_reason_ends_in: frozenset[Mode]  # although its brake stays (DMI 15.1.1.2)
    further_main_buttons: tuple[Button, ...]  # DMI Table 33
    start_needs_session: bool  # in SR and PT, level 2 or 3 (DMI Table 33)
    override_needs_running_number: bool  # 5.8.2.1 c
    radio_menu: WindowId  # DMI 11.2.5
    valid_radio_data_can_be_changed: bool  # DMI Table 37
    network_selectable_in: frozenset[Mode]  # 4.7.2
    network_selectable_in_levels: frozenset[Level]  # 3.18.4.3.6
    session_ends_before_network_list: bool  # 5.4.3.2 S3
    new_network_deletes_rbc: bool  # else the RBC's data become invalid (5.4.3.2 S3)
    start_up_awaits_registration: bool  # 5.4.3.2 D7, S4
    registration_fails_after_ms: float  # A.3.1
    put_off_call_frees_driver: bool  # no hour glass for it (3.5.3.8 g, 3.15.1.3.2; DMI 11.7.3.3 D3)
    chosen_rbc_clause: str  # for the call to an RBC that the driver chooses during a mission


V3_4_0 = DisplayRules(
    planning_on_request_in=frozenset(),
    set_speed_in=frozenset(),
    brake_reason_ends_in=frozenset(),
    further_main_buttons=(),
    start_needs_session=False,
    override_needs_running_number=False,
    radio_menu=WindowId.RBC_CONTACT,
    valid_radio_data_can_be_changed=False,
    network_selectable_in=modes("SB FS LS SR OS NL PT"),
    network_selectable_in_levels=frozenset(RADIO_LEVELS),
    session_ends_before_network_list=False,
    new_network_deletes_rbc=True,
    start_up_awaits_registration=False,
    registration_fails_after_ms=inf,
    put_off_call_frees_driver=False,
    chosen_rbc_clause="3.5.3.4 d",
)
V3_6_0 = DisplayRules(
    planning_on_request_in=modes("OS"),
    set_speed_in=modes("SB SH FS LS SR OS NL UN TR PT SN RV"),
    brake_reason_ends_in=modes("TR"),
    further_main_buttons=(Button.RADIO_DATA,),
    start_needs_session=True,
    override_needs_running_number=True,
    radio_menu=WindowId.RADIO_DATA,
    valid_radio_data_can_be_changed=True,
    network_selectable_in=modes("SB FS LS SR OS NL PT UN SN"),
    network_selectable_in_levels=frozenset(Level),
    session_ends_before_network_list=True,
    new_network_deletes_rbc=False,
    start_up_awaits_registration=True,
    registration_fails_after_ms=40_000,
    put_off_call_frees_driver=True,
    chosen_rbc_clause="3.5.3.4 h",
)
