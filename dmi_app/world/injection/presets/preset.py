"""What a preset is, and what it gives."""

from collections.abc import Callable
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.world.actions import Action
from dmi_app.world.injection.draft import Draft
from dmi_app.world.injection.train_situation import Channel, Situation
from dmi_app.world.injection.typed_values import FieldError
from obu_core.interfaces import Peer
from obu_core.language import Kind


class Wish(NamedTuple):
    """What the trainer can adjust."""

    distance_m: int = 0
    speed_kmh: int = 0
    text: str = ""


class Injection(NamedTuple):
    draft: Draft | None  # None: it happens on the train
    actions: tuple[Action, ...] = ()  # what must happen in the world beside it
    sender: Peer | None = None  # None: the supervising RBC, if it is a radio message


class Preset(NamedTuple):
    title: str
    effect: str
    compose: Callable[[Situation, Wish], Channel | Injection]
    distance: tuple[str, int] | None = None  # its label, and the metres proposed
    speed: tuple[str, int] | None = None  # its label, and the km/h proposed
    text: str = ""  # the text proposed, if it takes one

    def injection(self, situation: Situation, wish: Wish) -> Injection:
        """Raises InputError if the situation does not allow it."""
        composed = self.compose(situation, wish)
        injection = Injection(composed.draft) if isinstance(composed, Channel) else composed
        if injection.draft:
            _check(injection.draft)
        if injection.draft and injection.draft.is_radio and injection.sender is None and situation.rbc:
            return injection._replace(sender=situation.rbc.peer)
        return injection


def _check(draft: Draft) -> None:
    try:
        draft.build()
    except FieldError as error:
        variable = draft.tables.variables.get(error.key)
        if variable and variable.kind is Kind.CHOICE:  # presets name the values of version 2
            raise InputError(f"This trackside's system version has no '{error.sheet[error.key]}'") from None
        raise
