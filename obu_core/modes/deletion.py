"""What is deleted on entering a mode (4.10.1.3) and when the MA is shortened (A.3.4.1.3)."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from obu_core.fixed_values import KEPT_BEHIND_TRAIN_M
from obu_core.part import Part
from obu_core.position.place import Place
from obu_core.radio.events import SessionEnded
from obu_core.situation.events import ModeEntered, TrainTurned
from obu_core.terms import Mode, modes
from obu_core.track.events import AuthorityShortened

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


class Rule(NamedTuple):
    """`entering` are the modes marked D or R, or TBR where the action only makes the data invalid."""

    entering: frozenset[Mode]
    action: Callable[["Kernel"], object]
    ends_with_start_of_mission: bool = True  # A.3.4.1.2 k
    unless_from: frozenset[Mode] = frozenset()


_WITH_AUTHORITY = modes("NP SB PS SH SR SL NL UN TR SN RV")
# After these modes the train may well come the same way again, which A.3.5.1 does not mean.
_NEW_JOURNEY = modes("NP SB SH SL NL RV")

# Data that every mode leaves unchanged have no row.
RULES = {
    "National Values not yet applicable": Rule(modes("NP"), lambda core: core.national.clear_announced()),
    "linking": Rule(_WITH_AUTHORITY, lambda core: core.linking.clear()),
    "movement authority": Rule(_WITH_AUTHORITY, lambda core: core.authority.clear()),
    "gradients": Rule(_WITH_AUTHORITY, lambda core: core.description.gradients.clear()),
    "static speeds": Rule(_WITH_AUTHORITY, lambda core: core.description.speeds.clear()),
    "axle load speeds": Rule(_WITH_AUTHORITY, lambda core: core.description.axle_loads.clear()),
    "level transition order": Rule(
        modes("NP SB SH SR SL NL UN SN RV"),
        lambda core: core.levels.delete_order(),
        unless_from=modes("SH PS"),
    ),
    "stop shunting on desk opening": Rule(modes("NP SB SL"), lambda core: core.shunting.clear_stop(), False),
    "balises for shunting": Rule(
        modes("NP SB SR SL NL UN TR SN RV"), lambda core: core.shunting.clear_list()
    ),
    "MA request parameters": Rule(modes("NP"), lambda core: core.authority_requests.clear(), False),
    "position report parameters": Rule(modes("NP"), lambda core: core.reports.clear(), False),
    "SR limits and balises": Rule(
        modes("NP SB PS SH FS LS OS SL NL UN TR SN RV"), lambda core: core.staff_responsible.clear()
    ),
    "temporary restrictions": Rule(
        modes("NP SB PS SH SL NL SN RV"), lambda core: core.restrictions.temporary.clear()
    ),
    "inhibition of restrictions": Rule(
        modes("NP SB PS SH SR SL NL UN SN RV"), lambda core: core.restrictions.end_inhibition()
    ),
    "default gradient": Rule(
        modes("NP SB PS SH SL NL SN RV"), lambda core: core.restrictions.clear_gradient()
    ),
    "signalling speed": Rule(_WITH_AUTHORITY, lambda core: core.restrictions.signalling.clear()),
    "route suitability": Rule(_WITH_AUTHORITY, lambda core: core.suitability.clear()),
    "adhesion from trackside": Rule(
        modes("NP SB PS SH SL NL SN"), lambda core: core.description.adhesion.clear()
    ),
    "adhesion from driver": Rule(modes("NP SB PS SH SL NL"), lambda core: core.data.select_adhesion()),
    "texts": Rule(modes("NP SB PS SH SL SN"), lambda core: core.texts.clear()),
    "geographical position": Rule(modes("NP PS SH SL SN RV"), lambda core: core.geography.clear(), False),
    "mode profile": Rule(_WITH_AUTHORITY, lambda core: core.mode_profile.clear()),
    "RBC transition order": Rule(_WITH_AUTHORITY, lambda core: core.handover.clear()),
    "radio infill area": Rule(_WITH_AUTHORITY | {Mode.OS}, lambda core: core.infill.clear_areas()),
    "track conditions": Rule(
        modes("NP SB PS SH SR SL UN SN RV"), lambda core: core.conditions.clear_general()
    ),
    "horn and stopping areas": Rule(
        _WITH_AUTHORITY | {Mode.PT}, lambda core: core.conditions.clear_stopping_and_horn()
    ),
    "big metal masses": Rule(
        modes("NP SB PS SH SR SL RV"), lambda core: core.conditions.clear_metal_masses()
    ),
    "emergency stops": Rule(modes("NP SB PS SH SR SL NL UN SN RV"), lambda core: core.emergency.clear()),
    "train position, invalid": Rule(modes("NP"), lambda core: core.position.invalidate(), False),
    "train data": Rule(modes("NP"), lambda core: core.data.train.delete(), False),
    "train data, invalid": Rule(modes("SB SH"), lambda core: core.data.train.invalidate()),
    "level, invalid": Rule(modes("NP"), lambda core: core.data.level.invalidate(), False),
    "driver ID": Rule(modes("NP SL"), lambda core: core.data.driver_id.delete(), False),
    "driver ID, invalid": Rule(modes("SB"), lambda core: core.data.driver_id.invalidate()),
    "RBC contact": Rule(modes("UN SN"), lambda core: core.data.rbc.delete(), False),
    "RBC contact, invalid": Rule(modes("NP"), lambda core: core.data.rbc.invalidate(), False),
    "running number": Rule(modes("NP SL"), lambda core: core.data.running_number.delete(), False),
    "running number, invalid": Rule(modes("SB"), lambda core: core.data.running_number.invalidate()),
    "reversing": Rule(modes("NP SB PS SH SR SL NL UN TR SN"), lambda core: core.reversing.clear()),
    "track ahead free request": Rule(
        modes("NP SB PS SH FS LS SL NL UN TR SN RV"), lambda core: core.track_ahead_free.clear()
    ),
    "braking distances": Rule(_WITH_AUTHORITY, lambda core: core.description.braking_distances.clear()),
    "level crossings": Rule(_WITH_AUTHORITY, lambda core: core.crossings.clear()),
    "LSSMA order": Rule(
        modes("NP SB PS SH FS SR OS SL NL UN TR SN RV"), lambda core: core.lssma.toggle_off()
    ),
}


def delete_on_entering(core: "Kernel", old: Mode) -> None:
    for rule in RULES.values():
        if core.situation.mode in rule.entering and (
            old not in rule.unless_from or core.situation.mode is Mode.NP
        ):
            rule.action(core)
    if core.situation.mode in _NEW_JOURNEY:
        core.levels.forget_borders()
        core.national.forget_borders()
        core.geography.forget_passed()


def delete_on_closing_desk(core: "Kernel") -> None:
    """During start of mission."""
    for rule in RULES.values():
        if rule.ends_with_start_of_mission:
            rule.action(core)


def delete_beyond(core: "Kernel", place: Place, keeps_linking: bool) -> None:
    """The rows of A.3.4.1.3 that are marked [1] or [10]; the MA itself is the caller's."""
    description = core.description
    for data in (
        core.national,
        description.gradients,
        description.speeds,
        description.axle_loads,
        description.braking_distances,
        core.restrictions.signalling,
        core.suitability,
        core.texts,
        core.mode_profile,
        core.handover,
        core.infill,
        core.conditions,
        core.reversing,
    ):
        data.cut(place)
    if not keeps_linking:
        core.linking.cut(place.m)
    if core.situation.mode is not Mode.SH:
        core.shunting.clear_list()


def turn_round(core: "Kernel") -> None:
    """The other cab leads now. What survives a closed desk is mirrored or dropped (3.11.5.10, 5.12)."""
    for part in (core.position, core.national, core.geography, core.infill, core.reports, core.levels):
        part.turn()
    core.restrictions.temporary.clear()
    core.description.adhesion.clear()
    core.conditions.clear()
    core.texts.clear()
    core.handover.forget()
    core.integrity.forget()


class Deletion(Part):
    def on_mode_entered(self, event: ModeEntered) -> None:
        delete_on_entering(self.core, event.old)

    def on_train_turned(self, _: TrainTurned) -> None:
        turn_round(self.core)

    def on_authority_shortened(self, event: AuthorityShortened) -> None:
        delete_beyond(self.core, *event)

    def forget_behind(self) -> None:
        """A.3.6.2.1: what lies well behind the train is of no more use."""
        core = self.core
        behind_m = core.position.min_rear_m - KEPT_BEHIND_TRAIN_M
        for data in (*core.description.profiles, core.restrictions.temporary, core.crossings):
            data.forget_before(behind_m)

    def on_session_ended(self, event: SessionEnded) -> None:
        self.core.buffer.drop_from(event.peer)  # 4.8.5.4 c
        self.core.restrictions.end_inhibition_by(event.peer)  # 3.11.5.14

    def delete_on_closing_desk(self) -> None:
        delete_on_closing_desk(self.core)
