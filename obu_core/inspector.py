"""Gathers the read-only view of the on-board."""

from obu_core.inspection import AuthorityView, Inspection, SessionView
from obu_core.kernel import Kernel
from obu_core.radio.session import Connection


def inspect(core: Kernel) -> Inspection:
    authority, sessions = core.authority.current, core.sessions
    stored = {
        "Movement authority": core.authority.entries(),
        "Linking": core.linking.entries(),
        **core.description.entries(core.supervised_track.described_limits()),
        **core.restrictions.entries(),
        "Mode profile": core.mode_profile.entries(),
        "Track conditions": core.conditions.entries(),
        "Level crossings": core.crossings.entries(),
        "Route suitability": core.suitability.entries(),
        "Reversing": core.reversing.entries(),
        "Emergency stops": core.emergency.entries(),
        "Staff Responsible": core.staff_responsible.entries(),
        "Balises for Shunting": core.shunting.entries(),
        "Texts": core.texts.entries(),
        "National Values": core.national.entries(),
        "Level transition": core.levels.entries(),
        "RBC transition": core.handover.entries(),
        "Position report parameters": core.reports.entries(),
        "MA request parameters": core.authority_requests.entries(),
        "Infill": core.infill.entries(),
        "Virtual balise covers": core.covers.entries(),
        "Transition buffer": core.buffer.entries(),
    }
    return Inspection(
        core.situation.mode,
        core.situation.level,
        core.position.location(),
        core.missions.on_going,
        core.data.train.if_valid,
        core.situation.national_values,
        AuthorityView(authority.end.m, authority.supervised_location.m, authority.end_speed_mps)
        if authority
        else None,
        tuple(
            SessionView(s.peer, s.state.value, s.connection is Connection.UP, s.peer == sessions.supervising)
            for s in sessions.all
        ),
        core.driving.explain_limit(),
        tuple(core.brakes.demands.values()),
        {heading: tuple(entries) for heading, entries in stored.items() if entries},
    )
