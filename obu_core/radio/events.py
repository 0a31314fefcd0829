"""What the radio tells the floors above."""

from typing import NamedTuple

from obu_core.interfaces import Peer, RadioMessage
from obu_core.radio.session import Session


class MessageSent(NamedTuple):
    message: RadioMessage


class PositionReported(NamedTuple):
    peer: Peer


class SessionEstablished(NamedTuple):
    session: Session


class SupervisingRbcLost(NamedTuple):
    """Its session has expired for want of a safe connection."""


class SessionEnded(NamedTuple):
    peer: Peer


class RadioErrorFound(NamedTuple):
    """It is recorded and reported (3.16.4)."""

    peer: Peer
    error: int  # M_ERROR
