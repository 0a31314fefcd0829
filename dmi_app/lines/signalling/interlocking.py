"""The signals of a line: how far they let a train run, and what their balises and loops say in level 1."""

from bisect import bisect_left
from collections.abc import Sequence

from dmi_app.errors import InputError
from dmi_app.lines.engineering.layout import Layout
from dmi_app.lines.engineering.survey import Site
from dmi_app.lines.scenery.from_plan import has_lights
from dmi_app.lines.scenery.speed_signs import speed_signs
from dmi_app.lines.signalling.calls_back import calls_back, rbcs_can_call
from dmi_app.lines.signalling.speed_boards import speed_boards
from dmi_app.lines.signalling.track_description import Description, End, in_balise_order, stop_order
from dmi_app.storage.spelling import suggestion
from dmi_app.world.trackside.balises import Loop, balise_group
from dmi_app.world.trackside.scenery import Board
from dmi_app.world.trackside.track import LinesideSignal, Track
from dmi_app.world.train.vehicles import Vehicle
from obu_core.language import LanguageError, Packet, encode, loop_telegram, track_packet


class Interlocking:
    def __init__(self, layout: Layout, track: Track, vehicle: Vehicle) -> None:
        self.layout, self.plan = layout, layout.plan
        self.description = Description(layout)
        self.changes = 0  # counts the changes of aspect, for RBCs to notice
        self._track, self._vehicle = track, vehicle
        self.rbcs_call = rbcs_can_call(self.plan, vehicle)
        self.calls_back = [] if self.rbcs_call else calls_back(layout, vehicle.data.length_m)
        self._signs: frozenset[Board] = frozenset()
        track.signals = [
            LinesideSignal(at_m, at_stop, name, has_lights(self.plan, at_m))
            for at_m, name, at_stop, *_ in self.plan.signals
        ]
        for site in layout.sites:
            self._equip(site)
        for group in self.calls_back:
            track.place(group)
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
        at_m = signals[index].location_m
        for site in self.layout.sites:
            sees_it = self._passed_m(site) <= at_m <= self.layout.horizon_m(site) + self.layout.described_m
            if site.gives_authority and sees_it:
                self._equip(site)

    def end_of_authority(self, reference: Site, from_m: float) -> End:
        """For a train at `from_m`, in packets that refer to this group."""
        return self._first_stop(from_m, self.layout.horizon_m(reference))

    def is_open_end(self, end: End) -> bool:
        """Whether an authority ends there only because none is longer, with the way beyond it clear."""
        return self._first_stop(end.location_m, end.location_m + 1).location_m > end.location_m

    def _first_stop(self, from_m: float, horizon_m: int) -> End:
        plan = self.plan
        end = End(min(horizon_m, plan.last_stop_m), plan.stop)
        for index in range(bisect_left(plan.signals, (from_m,)), len(plan.signals)):
            signal, at_stop = plan.signals[index], self._track.signals[index].at_stop
            beyond_m = signal.location_m - end.location_m
            if beyond_m > end.stop.danger_point_m:
                break
            if at_stop and beyond_m <= 0:
                end = End(signal.location_m, signal.stop).guarding(plan.length_m)
            elif at_stop:
                end = end.guarding(signal.location_m + signal.stop.danger_point_m)
        return end

    def _put_up_speed_boards(self) -> None:
        self._track.speed_boards = speed_boards(
            self.layout, self._vehicle, lambda site, from_m: self.end_of_authority(site, from_m).location_m
        )
        signs, scenery = frozenset(speed_signs(self.plan, self._track.speed_boards)), self._track.scenery
        if signs != self._signs:
            others = [board for board in scenery.boards if board not in self._signs]
            self._track.set_scenery(scenery._replace(boards=()).with_fixtures((*sorted(signs), *others)))
            self._signs = signs

    def _equip(self, site: Site) -> None:
        try:
            aspect = self._aspect(site) if site.gives_authority else []
            packets = in_balise_order((*site.packets, *aspect)) if aspect else site.packets
            identity, header = (self.plan.country, site.number), {"M_VERSION": self.plan.system_version}
            group = balise_group(*identity, site.location_m, packets, size=site.size, header=header)
        except LanguageError as error:
            raise InputError(f"the balise group at {site.location_m} m cannot be made: {error}") from None
        self._track.place(group)
        if site.signal and site.loop_from_m is not None:
            data = self._infill(site, aspect if aspect[0]["V_MAIN"] else ())
            self._track.lay_loop(Loop(site.number, site.loop_from_m, site.signal.location_m, data))

    def _aspect(self, site: Site) -> list[Packet]:
        if site.signal and self._track.signals[bisect_left(self.plan.signals, site.signal[:1])].at_stop:
            return [stop_order()]
        return self.description.level_1_authority(site, self.end_of_authority(site, self._passed_m(site) + 1))

    @staticmethod
    def _passed_m(site: Site) -> int:
        """A group speaks for the track beyond its signal."""
        return site.signal.location_m if site.signal else site.location_m

    def _infill(self, site: Site, aspect: Sequence[Packet]) -> bytes:
        """A loop tells the authority of a signal that shows proceed, and nothing otherwise."""
        reference = track_packet(136, {"Q_DIR": 1, "Q_NEWCOUNTRY": 0, "NID_BG": site.number})
        header = {"M_VERSION": self.plan.system_version, "NID_C": self.plan.country, "NID_LOOP": site.number}
        return encode(loop_telegram(header, (reference, *aspect) if aspect else ()))
