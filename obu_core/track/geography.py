"""The train's position in track kilometres (3.6.6)."""

from itertools import dropwhile
from typing import NamedTuple

from obu_core.position.origin import group_identities
from obu_core.position.place import Place
from obu_core.position.sites import Site, Sites
from obu_core.position.train_position import FRONT, Group, GroupId, TrainPosition
from obu_core.track.information import Information

_NO_MORE = 2**24 - 1


class Announced(NamedTuple):
    group: GroupId
    offset_m: float
    counts_with_group: bool
    kilometre_m: int


class Post(NamedTuple):
    """A track kilometre reference."""

    site: Site
    counting: int  # +1 if the kilometres rise along the axis
    kilometre_m: int


class Geography:
    def __init__(self, position: TrainPosition) -> None:
        self._position = position
        self.position_m: int | None = None
        self._announced: list[Announced] = []
        self.ahead: list[Post] = []
        self.applicable: Post | None = None
        self._sites = Sites(position)

    def store(self, info: Information) -> str:
        rows = info.record.rows("references")
        self.ahead = []
        self._announced = [
            Announced(identity, row.distance_m("D_POSOFF"), bool(row["Q_MPOSITION"]), row["M_POSITION"])
            for row, identity in zip(rows, group_identities(rows, info.origin.country), strict=True)
        ]
        if info.origin.peer is not None:  # 3.6.6.4.1
            position, named = self._position, {item.group for item in self._announced}
            known = [g for g in (*position.reported, position.lrbg) if g is not None and g.identity in named]
            if known:
                self.pass_group(known[-1])
        return f"{len(rows)} track kilometre reference(s)"

    def pass_group(self, group: Group) -> None:
        posts = []
        for item in self._announced:
            if item.group == group.identity and group.nominal:  # 3.6.6.7
                counting = group.nominal if item.counts_with_group else -group.nominal
                posts.append(self._post(group.place(item.offset_m), counting, item.kilometre_m))
        self.ahead += dropwhile(_has_had_its_turn, sorted(posts, key=_location_m))
        self._announced = [item for item in self._announced if item.group != group.identity]
        self.ahead.sort(key=_location_m)

    def update(self) -> None:
        while self.ahead and self.ahead[0].site.entered(FRONT):
            self.applicable = self.ahead.pop(0)
        if (post := self.applicable) is None:
            return
        run_m = self._position.front_m - post.site.start.m
        self.position_m = round(post.kilometre_m + post.counting * run_m)
        if post.kilometre_m == _NO_MORE or self.position_m < 0:  # 3.6.6.9
            self.applicable = self.position_m = None

    def clear(self) -> None:
        self._announced, self.ahead = [], []
        self.applicable = self.position_m = None
        self.forget_passed()

    def forget_passed(self) -> None:
        self._sites.clear()

    def turn(self) -> None:
        """3.6.6.4.3"""
        old = self.applicable
        self.clear()
        if old is not None:
            self.applicable = self._post(old.site.start.mirrored(), -old.counting, old.kilometre_m)

    def _post(self, place: Place, counting: int, kilometre_m: int) -> Post:
        return Post(self._sites.add(kilometre_m, place), counting, kilometre_m)


def _location_m(post: Post) -> float:
    return post.site.start.m


def _has_had_its_turn(post: Post) -> bool:
    """One without an offset means now, and those after it then follow it again."""
    return post.site.was_entered(FRONT) and not post.site.start.is_at_its_group
