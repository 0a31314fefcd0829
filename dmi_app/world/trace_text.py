"""Trace entries decoded and put into words, on demand."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from dmi_app.world.trace import Change, Interface, TraceEntry
from obu_core import interfaces, language
from obu_core.baseline import BASELINES
from obu_core.juridical import JuridicalRecord, decode_record, layouts_of
from obu_core.language import (
    DescribedField,
    LanguageError,
    Message,
    Telegram,
    decode_balise,
    decode_loop,
    decode_radio,
    evident_version,
    summary,
)
from obu_core.screen import Sound
from obu_core.terms import KMH, BaselineName

CARRIERS = {Interface.RTM: "radio", Interface.BTM: "balise", Interface.LTM: "loop"}
_STATES = {True: "on", False: "off", None: "none"}
_ABBREVIATIONS = re.compile(r"\b(id|rbc|sr|vbc|eoa|ep)\b", re.IGNORECASE)


def decode(entry: TraceEntry) -> Message | Telegram | JuridicalRecord | None:
    """What the entry's bits say; None if it has none, or if they make no sense."""
    try:
        return _decoded(entry, entry.data) if entry.data else None
    except LanguageError:
        return None


def describe(entry: TraceEntry) -> str:
    """One line for a log."""
    if entry.data is None:
        return _without_bits(entry.value)
    if not entry.data and entry.interface is Interface.BTM:
        return "A balise that cannot be read"
    peer = f"{'From' if entry.io == 'I' else 'To'} {entry.peer}: " if entry.peer else ""
    try:
        decoded = _decoded(entry, entry.data)
    except LanguageError as error:
        return f"{peer}Bad bits: {error}"
    return peer + (decoded.summary() if isinstance(decoded, JuridicalRecord) else summary(decoded))


def decode_carrier(kind: str, data: bytes, version: int, fallback: int | None = None) -> Message | Telegram:
    """A "balise" or "loop" telegram, or else a radio message, which may be in the `fallback` version."""
    if kind in ("balise", "loop"):
        return (decode_balise if kind == "balise" else decode_loop)(data)
    try:
        return decode_radio(data, evident_version(data, version))
    except LanguageError:
        if fallback is not None:
            with suppress(LanguageError):
                return decode_radio(data, fallback)
        raise


def carrier_fields(carrier: Telegram | Message, baseline: BaselineName) -> list[DescribedField]:
    """As an on-board of this baseline understands them."""
    return language.describe(carrier, BASELINES[baseline].radio.system_version)


def _decoded(entry: TraceEntry, data: bytes) -> Message | Telegram | JuridicalRecord:
    if entry.layouts:
        return decode_record(data, entry.layouts)
    return _as_of_today(CARRIERS.get(entry.interface), data, entry.version, entry.baseline)


@lru_cache(maxsize=512)  # a check asks several times about one entry
def _as_of_today(
    kind: str | None, data: bytes, version: int, baseline: BaselineName
) -> Message | Telegram | JuridicalRecord:
    return decode_carrier(kind, data, version) if kind else decode_record(data, layouts_of(baseline))


def _without_bits(value: object) -> str:
    match value:
        case interfaces.ConnectRequest(peer):
            return f"SA-CONNECT.request to {peer}"
        case interfaces.Connected(peer):
            return f"SA-CONNECT.confirm from {peer}"
        case interfaces.DisconnectRequest(peer):
            return f"SA-DISCONNECT.request to {peer}"
        case interfaces.Disconnected(peer):
            return f"SA-DISCONNECT.indication from {peer}"
        case interfaces.RegisterRequest(network):
            return f"Request to register with radio network {network}"
        case interfaces.Registered(network, success):
            return f"{'Registered' if success else 'Not registered'} with radio network {network}"
        case interfaces.Press(button):
            return f"The driver presses {_label(button)}"
        case interfaces.Enter(values):
            entered = ", ".join(f'{_label(field)} "{text}"' for field, text in values)
            return f"The driver enters {entered or 'the proposed values'}"
        case interfaces.TrainDataChanged():
            return "Train Data changed by the train"
        case Sound():
            return f"Sound: {value}"
        case Change("lit", _, lit):
            return "The display lights up" if lit else "The display goes dark"
        case Change("set_speed_mps", _, speed_mps):
            return f"Cruise control: {'off' if speed_mps is None else f'{speed_mps / KMH:g} km/h'}"
        case Change(name, before, after):
            return f"{_label(name)}: {_change(name, before, after)}"
    return str(value)


def _change(name: str, before: Any, after: Any) -> str:
    if name == "symbols":
        return _difference(before.ids(), after.ids())
    if name == "texts":
        return _difference(*([f'"{text.text}"' for text in texts] for texts in (before, after)))
    if name == "supervision" and after:
        return ", ".join(after)
    if name == "window" and after:
        return _label(after)
    return _STATES.get(after) or _words(after)


def _difference(before: Any, after: Any) -> str:
    parts = [f"{item} shown" for item in after if item not in before]
    parts += [f"{item} removed" for item in before if item not in after]
    return ", ".join(parts) or "moved"


def _label(name: str) -> str:
    return _ABBREVIATIONS.sub(lambda found: found[0].upper(), _words(name).capitalize())


def _words(name: str) -> str:
    return name.replace("_", " ")
