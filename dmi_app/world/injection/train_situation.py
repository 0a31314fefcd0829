"""The train's present situation, as far as a preset must fit it."""

from math import floor

from dmi_app.errors import InputError
from dmi_app.world.injection.draft import GENERAL_MESSAGE, Draft, PacketDraft, Part
from dmi_app.world.injection.typed_values import Sheet
from dmi_app.world.injection.value_text import group_text, text_of
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.rbc import Rbc
from obu_core.language import CURRENT_VERSION, LanguageError, Medium, decode_header, is_supported, language
from obu_core.terms import RADIO_LEVELS, Level

_FIRST_SPARE_GROUP = 16000  # NID_BG
_DEFAULT_COUNTRY = 1
_FURTHEST_M = 32_766
ROUNDING_M = 1e-6


class Situation:
    """Distances are given from the train's front, in the way that it faces."""

    def __init__(self, simulation: Simulation) -> None:
        self.simulation = simulation
        self.known = simulation.core.inspect()
        self.location = self.known.location
        peers = [session.peer for session in self.known.sessions if session.connected and session.supervising]
        self.rbc: Rbc | None = simulation.radio.rbcs.get(peers[0]) if peers else None
        # In another country the on-board would drop its National Values (3.18.2.5).
        self.country = self.location.lrbg[0] if self.location.lrbg else self._country_of_track()

    def ahead_m(self, on_board_m: float) -> float:
        return on_board_m - self.location.estimated_m

    def on_track_m(self, ahead_m: float) -> float:
        train = self.simulation.train
        return train.front_m + train.facing * ahead_m

    def stretch_m(self, ahead_m: float, length_m: float) -> tuple[float, float]:
        """Its ends on the track, the lower first. The near one is at a whole metre."""
        near_m = float(round(self.on_track_m(ahead_m)))
        far_m = near_m + self.simulation.train.facing * length_m
        return min(near_m, far_m), max(near_m, far_m)

    def groups_ahead(self, within_m: float) -> list[tuple[float, tuple[int, int]]]:
        """The distance and identity of each, the nearest first."""
        train, groups = self.simulation.train, self.simulation.track.groups
        found = (((group.location_m - train.front_m) * train.facing, key) for key, group in groups.items())
        return sorted(item for item in found if 0 < item[0] <= within_m)

    def spare_group_number(self) -> int:
        number = _FIRST_SPARE_GROUP
        while (self.country, number) in self.simulation.track.groups:
            number += 1
        return number

    def by_balise(self) -> "Channel":
        """An unlinked group under the antenna, which linking lets through and which is no LRBG."""
        train = self.simulation.train
        draft = Draft(Medium.BALISE, self._telegram_header(), [])
        draft.header |= {"NID_BG": self.spare_group_number(), "Q_LINK": "unlinked"}
        draft.set_balises([Part(), Part()])
        return Channel(draft, -abs(train.front_m - train.position_m), "nominal")

    def by_loop(self) -> "Channel":
        header = self._telegram_header() | {"Q_MEDIA": "loop", "NID_LOOP": _FIRST_SPARE_GROUP}
        return Channel(Draft(Medium.LOOP, header, [Part()]), 0.0, "both")

    def by_radio(self, number: int = GENERAL_MESSAGE) -> "Channel":
        if self.rbc is None:
            raise InputError("Only an RBC can send this, and the train is not in touch with one")
        return self.from_sender(self.rbc, number)

    def from_sender(self, sender: Rbc, number: int = GENERAL_MESSAGE) -> "Channel":
        medium = Medium.RIU if sender.peer.infill_unit else Medium.RBC
        draft = Draft(medium, {"NID_LRBG": group_text(self.location.lrbg)}, [Part()], number, sender.version)
        lrbg_m = self.location.lrbg_m
        return Channel(draft, None if lrbg_m is None else self.ahead_m(lrbg_m), "both")

    def as_in_this_level(self) -> "Channel":
        by_radio = self.rbc is not None and self.known.level in RADIO_LEVELS and self.location.lrbg
        return self.by_radio() if by_radio else self.by_balise()

    def for_authority(self) -> "Channel":
        """In levels 0 and NTC an RBC that is in touch is preparing the entry into its area."""
        level = self.known.level
        if level in RADIO_LEVELS or (self.rbc is not None and level is not Level.L1):
            return self.by_radio(3)
        return self.by_balise()

    def reference_of(self, draft: Draft) -> str:
        """Where a draft's distances count from, as a sentence."""
        lrbg, lrbg_m = self.location.lrbg, self.location.lrbg_m
        if draft.medium is Medium.BALISE:
            return "Distances count from the group itself."
        if draft.medium is not Medium.RBC:
            return "Distances count from the group that the infill reference names."
        if lrbg is None or lrbg_m is None or draft.header.get("NID_LRBG") != group_text(lrbg):
            return "Distances count from the LRBG in the header; if unknown, the last reported."
        return f"Distances count from the LRBG, {-self.ahead_m(lrbg_m):.0f} m behind the front."

    def _country_of_track(self) -> int:
        known = (*self.simulation.track.groups, *self.simulation.radio.rbcs)
        return known[0][0] if known else _DEFAULT_COUNTRY

    def _telegram_header(self) -> Sheet:
        """In the version of the LRBG: a higher one would change the operated version (3.17.2)."""
        version = CURRENT_VERSION
        group = self.simulation.track.groups.get(self.location.lrbg or (-1, -1))
        for balise in group.balises if group else ():
            try:
                stated = decode_header(balise.data)["M_VERSION"]
            except LanguageError:
                continue
            version = stated if is_supported(stated) else version
        return {"M_VERSION": text_of(language().variables["M_VERSION"], version), "NID_C": self.country}


class Channel:
    """A draft being filled, and how far ahead of the train the place is that its distances count from."""

    def __init__(self, draft: Draft, reference_ahead_m: float | None, direction: str) -> None:
        self.draft = draft
        self.reference_ahead_m = reference_ahead_m
        self._direction = direction

    def at(self, ahead_m: float) -> int:
        if self.reference_ahead_m is None:
            raise InputError("The train's position is unknown: it must pass a balise group first")
        distance_m = floor(ahead_m - self.reference_ahead_m + ROUNDING_M)
        if distance_m > _FURTHEST_M:
            raise InputError(
                f"That is more than {_FURTHEST_M} m from the balise group that distances count from"
            )
        return max(0, distance_m)

    def add(self, number: int, /, **values: object) -> "Channel":
        self.draft.parts[0].packets.append(PacketDraft(number, {"Q_DIR": self._direction, **values}))
        return self

    def set(self, **values: object) -> "Channel":
        """Variables of the message itself."""
        self.draft.header |= values
        return self
