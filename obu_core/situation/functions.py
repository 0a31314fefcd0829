"""The modes in which each function is active (4.5.2.1).

Functions that are active wherever their data can be stored are left out.
"""

from obu_core.baseline.procedures import ProcedureRules
from obu_core.terms import Mode, modes

OUT_OF_SERVICE = modes("NP SF IS")


class ActiveFunctions:
    def __init__(self, mode: Mode, rules: ProcedureRules) -> None:
        self.check_linking = mode in modes("FS LS OS")
        self.check_radio_connection = mode in modes("FS LS OS")
        self.geographical_position = mode in modes("SB FS LS SR OS NL UN TR PT")
        self.report_at_standstill = mode in modes("FS LS SR OS RV")
        self.report_mode_change = mode in modes("SB SH FS LS SR OS SL NL UN TR PT SF SN RV")
        self.report_integrity_confirmed = mode in modes("SB FS LS SR OS PT")
        self.report_integrity_lost = mode in modes("SB FS LS SR OS TR PT RV")
        self.report_level_border = mode in modes("FS LS SR OS UN TR SN")
        self.report_ordered_level = mode in modes("FS LS SR OS NL TR")
        self.report_selected_level = mode in modes("SB FS LS SR OS NL")
        self.report_on_session = mode in modes("SB SH FS LS SR OS SL NL UN TR PT SN RV")
        self.report_errors = mode in rules.errors_reported_in
        self.report_as_requested = mode in modes("SB FS LS SR OS NL UN TR PT SN RV")
        self.report_at_balise_group = mode in modes("FS LS SR OS NL UN TR PT SN RV")
        self.request_ma_cyclically = mode in modes("FS LS OS")
        self.request_ma_on_start = mode in modes("SB SR PT")
        self.request_ma_on_free_track = mode in modes("SB FS LS SR OS UN TR PT SN")
        self.request_ma_on_deletion = mode in modes("FS LS OS")
        self.determine_authority = mode in modes("FS LS OS")
        self.temporary_restrictions = mode in modes("FS LS SR OS UN")
        self.mode_speed = mode in modes("SH LS SR OS UN RV")
        self.train_speed = mode in modes("FS LS SR OS UN RV")
        self.override_speed = mode in modes("SH SR UN")
        self.supervise_authority = mode in modes("FS LS OS")
        self.roll_away_protection = mode in modes("SH FS LS SR OS UN PT RV")
        self.reverse_movement_protection = mode in modes("FS LS SR OS PT RV")
        self.standstill_supervision = mode in modes("SB")
        self.command_emergency_brake = mode in modes("NP TR SF")
        self.override = mode in modes("SH SR UN SN")
        self.track_conditions = mode in modes("FS LS OS NL TR PT")
        self.display_texts = mode in rules.texts_shown_in
        self.track_ahead_free = mode in modes("SB LS SR OS PT")
        self.external_train_data = mode in modes("SB FS LS SR OS UN TR PT SN")
        self.inhibit_restrictions = mode in modes("FS LS OS TR PT")
        self.planning = mode in modes("FS")
