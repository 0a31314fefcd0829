"""The top floor: builds the parts, runs the cycle, and says who reacts to which event."""

from obu_core.onboard.cycle import Onboard

__all__ = ["Onboard"]
