"""Presets that give, change or withdraw the authority to move."""

from functools import partial
from math import floor

from dmi_app.errors import InputError
from dmi_app.world.actions import SetAnswer
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import ROUNDING_M, Channel, Situation
from dmi_app.world.trackside.rbc import Answer
from obu_core.inspection import AuthorityView
from obu_core.language import Medium

_DANGER_POINT_M = 50
_OVERLAP_OF_PROFILES_M = 20  # so that an error in the position leaves no gap
_DESCRIBED_BEYOND_M = 100
_AREA_M = 500
_ACKNOWLEDGE_M = 300
_LINE_SPEED_KMH = 100
_MOST_LISTED = 31  # N_ITER
_STOP_NUMBER = 1  # NID_EM


def with_authority(channel: Channel, situation: Situation, end_m: float, speed_kmh: int) -> Channel:
    """An MA up to `end_m` ahead, with speed and gradient for the part that the train does not know."""
    held, draft = situation.known.authority, channel.draft
    known_m = situation.ahead_m(held.supervised_location_m) if held else None
    danger_m = _DANGER_POINT_M
    is_described = False
    if known_m is not None and end_m <= _end_m(situation):
        is_described, room_m = True, floor(known_m - end_m + ROUNDING_M)
        danger_m = room_m if end_m == _end_m(situation) else min(danger_m, room_m)
    number = 15 if draft.medium is Medium.RBC else 12
    channel.add(number, L_ENDSECTION=channel.at(end_m), Q_DANGERPOINT="yes", D_DP=danger_m)
    if not is_described:
        last_m = end_m + danger_m + _DESCRIBED_BEYOND_M
        from_m = 0 if known_m is None else channel.at(known_m - _OVERLAP_OF_PROFILES_M)
        length_m, slope = max(1, channel.at(last_m) - from_m), _slope(situation, known_m or 0.0, last_m)
        gradient = {"D_GRADIENT": from_m, "Q_GDIR": "uphill" if slope >= 0 else "downhill", "G_A": abs(slope)}
        speed = {"D_STATIC": from_m, "V_STATIC": speed_kmh}
        channel.add(21, gradients=[gradient, {"D_GRADIENT": length_m, "G_A": "end of profile"}])
        channel.add(27, speeds=[speed, {"D_STATIC": length_m, "V_STATIC": "end of profile"}])
    return channel


def _slope(situation: Situation, from_m: float, to_m: float) -> int:
    ends_m = situation.on_track_m(from_m), situation.on_track_m(max(to_m, from_m + 1))
    return round(situation.simulation.track.mean_gradient(*ends_m) * situation.simulation.train.facing)


def _end_m(situation: Situation) -> float:
    held = situation.known.authority
    return situation.ahead_m(held.end_m) if held else 0.0


def _held(situation: Situation) -> AuthorityView:
    if situation.known.authority is None:
        raise InputError("The train has no movement authority")
    return situation.known.authority


def _answering(situation: Situation, channel: Channel, *, on: bool) -> Injection:
    """A line's RBC would undo a shortening as soon as the train asked for more."""
    rbc = situation.rbc if channel.draft.is_radio else None
    return Injection(channel.draft, (SetAnswer(rbc.peer, Answer.MA_REQUEST, on),) if rbc else ())


def _longer(channel: Channel, situation: Situation, wish: Wish) -> Injection:
    with_authority(channel, situation, _end_m(situation) + wish.distance_m, wish.speed_kmh)
    return _answering(situation, channel, on=True)


def _shorter(channel: Channel, situation: Situation, wish: Wish) -> Injection:
    end_m = situation.ahead_m(_held(situation).end_m)
    if wish.distance_m >= end_m:
        raise InputError(f"The authority ends {end_m:.0f} m ahead: choose a shorter distance")
    return _answering(situation, with_authority(channel, situation, wish.distance_m, 0), on=False)


def _extend_from_front(situation: Situation, wish: Wish) -> Injection:
    """D_REF counts in the nominal direction of the LRBG (7.5.1.17)."""
    channel = situation.by_radio(33)
    shift_m = channel.at(0)
    report = situation.rbc.report if situation.rbc else None
    channel.set(D_REF=shift_m if report is None or report.packet["Q_DIRLRBG"] else -shift_m)
    channel.reference_ahead_m = (channel.reference_ahead_m or 0.0) + shift_m
    return _longer(channel, situation, wish)


def _infill(situation: Situation, wish: Wish) -> Injection:
    senders = [s.peer for s in situation.known.sessions if s.peer.infill_unit and s.connected]
    if not senders:
        raise InputError("The train is not in touch with an infill unit: send 'Radio infill area' first")
    channel = situation.from_sender(situation.simulation.radio.rbcs[senders[0]], 37)
    channel.reference_ahead_m, (country, number) = main_signal_group(situation)
    channel.add(136, Q_NEWCOUNTRY="yes", NID_C=country, NID_BG=number)
    with_authority(channel, situation, _end_m(situation) + wish.distance_m, wish.speed_kmh)
    return Injection(channel.draft, sender=senders[0])


def main_signal_group(situation: Situation) -> tuple[float, tuple[int, int]]:
    """The last group before the end of the authority."""
    groups = situation.groups_ahead(situation.ahead_m(_held(situation).end_m))
    if not groups:
        raise InputError("Infill needs a balise group between the train and the end of its authority")
    return groups[-1]


def _mode_area(mode: str, situation: Situation, wish: Wish) -> Channel:
    channel = situation.for_authority()
    with_authority(channel, situation, max(_end_m(situation), wish.distance_m + _AREA_M), _LINE_SPEED_KMH)
    area = {"D_MAMODE": channel.at(wish.distance_m), "M_MAMODE": mode, "V_MAMODE": wish.speed_kmh}
    return channel.add(80, areas=[{**area, "L_MAMODE": _AREA_M, "L_ACKMAMODE": _ACKNOWLEDGE_M}])


def _authorise_staff_responsible(situation: Situation, wish: Wish) -> Channel:
    groups = situation.groups_ahead(wish.distance_m)[:_MOST_LISTED]
    rows = [{"Q_NEWCOUNTRY": "yes", "NID_C": country, "NID_BG": number} for _, (country, number) in groups]
    return situation.by_radio(2).set(D_SR=wish.distance_m).add(63, groups=rows)


def _track_ahead_free(situation: Situation, wish: Wish) -> Channel:
    channel = situation.by_radio(34)
    return channel.set(D_TAFDISPLAY=channel.at(wish.distance_m), L_TAFDISPLAY=_AREA_M)


def _conditional_stop(situation: Situation, wish: Wish) -> Channel:
    channel = situation.by_radio(15)
    return channel.set(NID_EM=_STOP_NUMBER, D_EMERGENCYSTOP=channel.at(wish.distance_m))


_EXTEND_BY, _LINE_SPEED = ("Longer by", 2000), ("Line speed there", _LINE_SPEED_KMH)
_NEW_END, _STARTS_IN = ("New end in", 600), ("Starts in", 600)
_HELD = "An RBC then gives no more until you extend it."

AUTHORITY = (
    Preset(
        "Extend the MA",
        "A longer movement authority, or a first one, with speed and gradient for the new part.",
        lambda situation, wish: _longer(situation.for_authority(), situation, wish),
        _EXTEND_BY,
        _LINE_SPEED,
    ),
    Preset(
        "Shorten the MA",
        f"The authority ends sooner, even if the train cannot stop. {_HELD}",
        lambda situation, wish: _shorter(situation.for_authority(), situation, wish),
        _NEW_END,
    ),
    Preset(
        "Ask to shorten the MA",
        f"Co-operative: the on-board agrees only if the train can stop in good time. {_HELD}",
        lambda situation, wish: _shorter(situation.by_radio(9), situation, wish),
        _NEW_END,
    ),
    Preset(
        "MA with shifted reference",
        "A longer authority whose distances count from the train's front instead of the LRBG.",
        _extend_from_front,
        _EXTEND_BY,
        _LINE_SPEED,
    ),
    Preset(
        "Infill MA by radio",
        "In level 1, an infill unit tells early that the signal at the end of the authority has cleared.",
        _infill,
        _EXTEND_BY,
        _LINE_SPEED,
    ),
    Preset(
        "SR authorisation with list",
        "In SB, SR or PT: a distance in Staff Responsible, and the balise groups that may be passed.",
        _authorise_staff_responsible,
        ("Distance allowed", 1000),
    ),
    Preset(
        "Track ahead free",
        f"In SB, SR, OS, LS or PT the driver is asked, for {_AREA_M} m, whether the track ahead is free.",
        _track_ahead_free,
        ("Asked in", 0),
    ),
)

MODE_AREAS = tuple(
    Preset(
        f"{mode} area",
        f"An authority with an area in {mode}, to be acknowledged from {_ACKNOWLEDGE_M} m before it.",
        partial(_mode_area, mode),
        _STARTS_IN,
        ("Speed there", speed_kmh),
    )
    for mode, speed_kmh in (("On Sight", 30), ("Shunting", 30), ("Limited Supervision", 100))
)

STOPS = (
    Preset(
        "Conditional emergency stop",
        "The authority ends at this place, unless the train has already passed it.",
        _conditional_stop,
        ("Stop in", 600),
    ),
    Preset(
        "Unconditional emergency stop",
        "The train is tripped at once.",
        lambda situation, _: situation.by_radio(16).set(NID_EM=_STOP_NUMBER),
    ),
    Preset(
        "Revoke the emergency stop",
        "The train accepts new authorities again.",
        lambda situation, _: situation.by_radio(18).set(NID_EM=_STOP_NUMBER),
    ),
    Preset(
        "Stop if in Staff Responsible",
        "Trips a train in SR, unless the override is active.",
        lambda situation, _: situation.by_balise().add(137, Q_SRSTOP="stop if in SR"),
    ),
    Preset(
        "Danger for shunting",
        "Trips a train in SH, unless the override is active.",
        lambda situation, _: situation.by_balise().add(132, Q_ASPECT="stop if in SH"),
    ),
)
