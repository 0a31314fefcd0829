"""The signals of a line: how far they let a train run, and what their balises and loops say in level 1."""

from bisect import bisect_left
from collections.abc import Sequence

from dmi_app.errors import InputError
from dmi_app.storage.spelling import suggestion
from dmi_app.world.balises import Loop, balise_group
from dmi_app.world.lines.description import Description, End, stop_order
from dmi_app.world.lines.plan import Plan, Signal, between
from dmi_app.world.lines.speed_boards import speed_boards
from dmi_app.world.lines.survey import LOOP_M, SIGNAL_GROUP_SIZE, Site, survey
from dmi_app.world.track import LinesideSignal, Track
from obu_core.language import CURRENT_VERSION, LanguageError, Packet, encode, loop_telegram, track_packet
from obu_core.terms import Level

_AUTHORITY_M = 12_000  # as much as a train at 300 km/h needs, and some to spare
_CLEAR_OF_MARKER_M = 70  # a loop begins after the group that announces it


class Interlocking:
    def __init__(self, plan: Plan, track: Track) -> None:
        self.plan = plan
        self.sites = survey(plan)
        self.description = Description(plan, self.sites)
        self.changes = 0  # counts the changes of aspect, for RBCs to notice
        self._track = track
        track.signals = [
            LinesideSignal(signal.location_m, signal.at_stop, signal.name) for signal in plan.signals
        ]
        for site in self.sites:
            self._equip(site)
        self._put_up_speed_boards()

    def set_signal(self, name: str, at_stop: bool) -> None:
        signals = self._track.signals
        names = [signal.name for signal in signals]
        if name not in names:
            hint = suggestion(name, names) if names else "this line has none"
            raise InputError(f"there is no signal '{name}'; {hint}")
        index = names.index(name)
        signals[index] = signals[index]._replace(at_stop=at_stop)
        self.changes += 1
        self._put_up_speed_boards()
        for site in self.sites:
            if (
                site.signal
                and site.location_m <= signals[index].location_m <= site.location_m + 3 * _AUTHORITY_M
            ):
                self._equip(site)

    def try_every_signal(self) -> None:
        """Clears all signals, so that one whose authority cannot be sent is found before anyone drives."""
        self._track.signals = [signal._replace(at_stop=False) for signal in self._track.signals]
        for site in self.sites:
            if site.signal:
                self._equip(site)

    def end_of_authority(self, reference_m: int, from_m: float) -> End:
        """For a train at `from_m`, in packets that refer to the group at `reference_m`."""
        return self._first_stop(
            from_m, min(reference_m + _AUTHORITY_M, self.description.reach_m(reference_m))
        )

    def is_open_end(self, end: End) -> bool:
        """Whether an authority ends there only because none is longer, with the way beyond it clear."""
        return self._first_stop(end.location_m, end.location_m + 1).location_m > end.location_m

    def _first_stop(self, from_m: float, horizon_m: int) -> End:
        plan = self.plan
        last_m = min(horizon_m, plan.length_m - plan.stop.danger_point_m)
        for index in range(bisect_left(plan.signals, (from_m,)), len(plan.signals)):
            signal = plan.signals[index]
            if signal.location_m > last_m:
                break
            if self._track.signals[index].at_stop:
                return End(signal.location_m, signal.stop)
        return End(last_m, plan.stop)

    def _put_up_speed_boards(self) -> None:
        self._track.speed_boards = speed_boards(
            self.plan,
            self.description.speeds_kmh,
            lambda at_m: self.end_of_authority(at_m, at_m + 1).location_m,
        )

    def _equip(self, site: Site) -> None:
        plan, signal = self.plan, site.signal
        try:
            aspect = self._aspect(site, signal) if signal else []
            size = SIGNAL_GROUP_SIZE if signal else 2
            packets = (*site.packets, *aspect)
            self._track.place(balise_group(plan.country, site.number, site.location_m, packets, size=size))
        except LanguageError as error:
            raise InputError(f"the balise group at {site.location_m} m cannot be made: {error}") from None
        if signal and signal.has_loop:
            self._lay_loop(site, aspect if aspect[0]["V_MAIN"] else ())

    def _aspect(self, site: Site, signal: Signal) -> list[Packet]:
        index = bisect_left(self.plan.signals, signal[:1])
        if self._track.signals[index].at_stop:
            return [stop_order()]
        return self.description.level_1_authority(site.location_m, self._level_1_end(site, index))

    def _level_1_end(self, site: Site, index: int) -> End:
        """Only a signal can extend a level 1 authority, so it ends at one unless the level ends first."""
        plan = self.plan
        signal, ahead = plan.signals[index], plan.signals[index + 1 :]
        end = self.end_of_authority(site.location_m, signal.location_m + 1)
        is_last = end.location_m == plan.length_m - plan.stop.danger_point_m
        if is_last or between(plan.levels, signal.location_m, end.location_m - LOOP_M):
            return end
        furthest = ahead[: bisect_left(ahead, (end.location_m + 1,))][-1:]
        if not furthest:
            raise InputError(
                f"signal '{signal.name}' can give an authority only up to {end.location_m} m, because of its "
                f"length or the number of changes in it; add a signal or leave {Level.L1} before there"
            )
        return End(furthest[0].location_m, furthest[0].stop)

    def _lay_loop(self, site: Site, aspect: Sequence[Packet]) -> None:
        """Infill tells the authority of a signal that shows proceed, and nothing otherwise."""
        reference = track_packet(136, {"Q_DIR": 1, "Q_NEWCOUNTRY": 0, "NID_BG": site.number})
        header = {"M_VERSION": CURRENT_VERSION, "NID_C": self.plan.country, "NID_LOOP": site.number}
        data = encode(loop_telegram(header, (reference, *aspect) if aspect else ()))
        self._track.lay_loop(
            Loop(site.number, site.location_m - LOOP_M + _CLEAR_OF_MARKER_M, site.location_m, data)
        )
