"""Gathers the read-only view of the on-board."""

from obu_core.inspection import AuthorityView, Inspection, LinkView, SessionView
from obu_core.onboard.parts import Parts
from obu_core.radio.session import Connection


def inspect(parts: Parts) -> Inspection:
    ma, sessions = parts.authority.current, parts.sessions
    stored = {
        "Movement authority": parts.authority.entries(),
        "Linking": parts.linking.entries(),
        **parts.description.entries(parts.supervised_track.described_limits()),
        **parts.restrictions.entries(),
        "Mode profile": parts.mode_profile.entries(),
        "Track conditions": parts.conditions.entries(),
        "Level crossings": parts.crossings.entries(),
        "Route suitability": parts.suitability.entries(),
        "Reversing": parts.reversing.entries(),
        "Emergency stops": parts.emergency.entries(),
        "Staff Responsible": parts.staff_responsible.entries(),
        "Balises for Shunting": parts.shunting.entries(),
        "Texts": parts.texts.entries(),
        "National Values": parts.national.entries(),
        "Level transition": parts.levels.entries(),
        "RBC transition": parts.handover.entries(),
        "Position report parameters": parts.reports.entries(),
        "MA request parameters": parts.authority_requests.entries(),
        "Infill": parts.infill.entries(),
        "Virtual balise covers": parts.covers.entries(),
        "Transition buffer": parts.buffer.entries(),
    }
    view = AuthorityView(ma.end.m, ma.supervised_location.m, ma.end_speed_mps) if ma else None
    return Inspection(
        parts.situation.mode,
        parts.situation.level,
        parts.position.location(),
        parts.missions.on_going,
        parts.data.train.if_valid,
        parts.situation.national_values,
        view,
        tuple(
            SessionView(s.peer, s.state.value, s.connection is Connection.UP, s.peer == sessions.supervising)
            for s in sessions.all
        ),
        parts.driving.explain_limit(),
        tuple(parts.brakes.demands.values()),
        {heading: tuple(entries) for heading, entries in stored.items() if entries},
        tuple(
            LinkView(None if it.repositions else it.identity, it.first_m, it.last_m)
            for it in parts.linking.links
        ),
    )
