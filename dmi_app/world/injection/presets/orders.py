"""Presets for texts, levels, radio and the other orders that are no part of the track description."""

from functools import partial

from dmi_app.world.actions import AddRbc
from dmi_app.world.injection.presets.authority import main_signal_group, with_authority
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import Channel, Situation
from dmi_app.world.injection.value_text import national_texts
from obu_core.interfaces import Peer
from obu_core.language import CURRENT_VERSION
from obu_core.terms import RADIO_LEVELS, Level

_TEXT_SHOWN_S = 60
_ACKNOWLEDGE_M = 300
_FIRST_AUTHORITY_M = 2000
_FIRST_SPEED_KMH = 100
_SILENCE_S = 20
_COVER_MARKER = 1  # NID_VBCMK
_BORDER_IN = ("Border in", 600)


def _plain_text(channel: Channel, wish: Wish) -> Channel:
    return channel.add(72, Q_TEXTCLASS="important", T_TEXTDISPLAY=_TEXT_SHOWN_S, X_TEXT=wish.text)


def _text_to_acknowledge(situation: Situation, wish: Wish) -> Channel:
    report: dict[str, object] = {}
    if situation.rbc:
        country, number, _ = situation.rbc.peer
        report = {"Q_TEXTREPORT": "yes", "NID_TEXTMESSAGE": 1, "NID_C": country, "NID_RBC": number}
    channel = situation.as_in_this_level()
    return channel.add(72, Q_TEXTCLASS="important", Q_TEXTCONFIRM="needed", **report, X_TEXT=wish.text)


def _new_peer(situation: Situation) -> Peer:
    highest = max((peer.number for peer in situation.simulation.radio.rbcs), default=0)
    return Peer(situation.country, highest + 1)


def _level_order(level: Level, situation: Situation, wish: Wish) -> Injection:
    first_authority = level is Level.L1 and situation.known.level not in RADIO_LEVELS
    channel = situation.as_in_this_level()
    row: dict[str, object] = {"M_LEVELTR": f"level {level[1:]}", "L_ACKLEVELTR": _ACKNOWLEDGE_M}
    fitted = situation.simulation.train.vehicle.configuration.national_systems
    row["NID_NTC"] = fitted[0][0] if fitted else 0
    channel.add(41, D_LEVELTR=channel.at(wish.distance_m) if wish.distance_m else "now", levels=[row])
    if first_authority and situation.known.authority is None:
        with_authority(channel, situation, wish.distance_m + _FIRST_AUTHORITY_M, _FIRST_SPEED_KMH)
    if level not in RADIO_LEVELS or situation.rbc:
        return Injection(channel.draft)
    peer = _new_peer(situation)
    channel.add(42, Q_RBC="establish a session", NID_C=peer.country, NID_RBC=peer.number)
    return Injection(channel.draft, (AddRbc(peer, max(channel.draft.version, CURRENT_VERSION)),))


def _handover(situation: Situation, wish: Wish) -> Injection:
    channel, peer = situation.by_radio(), _new_peer(situation)
    channel.add(131, D_RBCTR=channel.at(wish.distance_m), NID_C=peer.country, NID_RBC=peer.number)
    version = situation.rbc.version if situation.rbc else CURRENT_VERSION
    return Injection(channel.draft, (AddRbc(peer, version),))


def _infill_area(situation: Situation, wish: Wish) -> Injection:
    channel, unit = situation.by_balise(), _new_peer(situation)._replace(infill_unit=True)
    _, (country, group) = main_signal_group(situation)
    contact = {"Q_RIU": "establish a session", "NID_C": unit.country, "NID_RIU": unit.number}
    channel.add(133, **contact, D_INFILL=channel.at(wish.distance_m), NID_C_BG=country, NID_BG=group)
    return Injection(channel.draft, (AddRbc(unit, max(channel.draft.version, CURRENT_VERSION)),))


def _loop_marker(situation: Situation, wish: Wish) -> Channel:
    loop = situation.by_loop().draft.header["NID_LOOP"]
    return situation.by_balise().add(134, NID_LOOP=loop, D_LOOP="unknown", L_LOOP="unknown", Q_LOOPDIR="same")


def _other_network(situation: Situation, wish: Wish) -> Channel:
    networks = situation.simulation.train.vehicle.configuration.radio_networks
    return situation.as_in_this_level().add(45, NID_MN=networks[-1] if networks else 1)


def _national_values(situation: Situation, wish: Wish) -> Channel:
    changes = {"V_NVSTFF": wish.speed_kmh, "T_NVCONTACT": _SILENCE_S, "M_NVCONTACT": "service brake"}
    channel = situation.as_in_this_level()
    values = {**national_texts(situation.known.national_values, channel.draft.version), **changes}
    now = "now" if channel.draft.version >= CURRENT_VERSION else 0
    return channel.add(3, D_VALIDNV=now, countries=[{"NID_C": situation.country}], **values)


def _kilometre(situation: Situation, wish: Wish) -> Channel:
    channel, lrbg = situation.as_in_this_level(), situation.location.lrbg
    group = lrbg[1] if channel.draft.is_radio and lrbg else channel.draft.header["NID_BG"]
    return channel.add(79, references=[{"NID_BG": group, "Q_MPOSITION": "up", "M_POSITION": wish.distance_m}])


def _cover_order(order: str, situation: Situation, wish: Wish) -> Channel:
    channel = situation.by_balise()
    return channel.add(6, Q_VBCO=order, NID_VBCMK=_COVER_MARKER, NID_C=situation.country, T_VBC=1)


def _marked_group(situation: Situation, wish: Wish) -> Channel:
    """Each of its telegrams carries the marker, so that the whole group is covered (3.15.9.2)."""
    channel = situation.by_balise()
    channel.add(0 if channel.draft.version >= CURRENT_VERSION else 200, NID_VBCMK=_COVER_MARKER)
    first, second = channel.draft.parts
    second.packets.append(first.packets[0]._replace(sheet=dict(first.packets[0].sheet)))
    return _plain_text(channel, wish)


TEXTS = (
    Preset(
        "Plain text",
        f"Shown to the driver for {_TEXT_SHOWN_S} s.",
        lambda situation, wish: _plain_text(situation.as_in_this_level(), wish),
        text="Call the signaller",
    ),
    Preset(
        "Fixed text",
        f"'Level crossing not protected', in the driver's language, for {_TEXT_SHOWN_S} s.",
        lambda situation, _: situation.as_in_this_level().add(76, T_TEXTDISPLAY=_TEXT_SHOWN_S),
    ),
    Preset(
        "Text to acknowledge",
        "Stays until the driver acknowledges it, which is reported to the RBC if there is one.",
        _text_to_acknowledge,
        text="People near the line",
    ),
)

_ON_ENTRY = {
    Level.L1: " A train with no authority gets one with the order.",
    **dict.fromkeys(RADIO_LEVELS, " The train calls an RBC; if it has no MA, give it one before the border."),
}

LEVELS_AND_RADIO = (
    *(
        Preset(
            f"Transition to level {level[1:]}",
            "Announces the border; at 0 m the level changes at once." + _ON_ENTRY.get(level, ""),
            partial(_level_order, level),
            _BORDER_IN,
        )
        for level in Level
    ),
    Preset("RBC handover", "A new RBC is called, and takes over at the border.", _handover, _BORDER_IN),
    Preset(
        "Radio infill area",
        "In level 1 the train calls an infill unit, for the last balise group in its authority.",
        _infill_area,
        ("Call in", 0),
    ),
    Preset("Announce a loop", "The on-board then listens to the loop that the form proposes.", _loop_marker),
    Preset("Radio network registration", "The train registers with the other network.", _other_network),
)

OTHERS = (
    Preset(
        "National values",
        f"Service brake after {_SILENCE_S} s of radio silence, and a new SR speed. The others stay, "
        "but for the brake correction factors.",
        _national_values,
        speed=("Speed in SR", 30),
    ),
    Preset(
        "Geographical position",
        "The driver can then show the track kilometre, counted from the balise group.",
        _kilometre,
        ("Track position", 12_000),
    ),
    Preset(
        "Set a virtual balise cover",
        f"For one day, telegrams with marker {_COVER_MARKER} are ignored.",
        partial(_cover_order, "set the cover"),
    ),
    Preset(
        "Remove the virtual balise cover",
        f"Telegrams with marker {_COVER_MARKER} count again.",
        partial(_cover_order, "remove the cover"),
    ),
    Preset(
        "Group with a cover marker",
        f"A text in telegrams with marker {_COVER_MARKER}: shown only while no cover is set.",
        _marked_group,
        text="New line in service",
    ),
)
