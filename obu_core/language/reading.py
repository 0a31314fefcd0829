"""Follows a layout through a source of raw values."""

from typing import Any

from obu_core.language.layout import Field, Filled, Items, Repeat, Text, When
from obu_core.language.record import Record
from obu_core.language.sources import Source
from obu_core.language.variable import METRE_SCALE
from obu_core.language.writing import rest_fields


class Reading:
    """One packet or header as it is read."""

    def __init__(self, source: Source) -> None:
        self.values: dict[str, Any] = {}
        self.fields: list[tuple[str, int]] = []
        self._source = source
        self._start = source.offset
        self._latest: dict[str, int] = {}
        self._filled_at: dict[str, tuple[int, int]] = {}

    @property
    def scale(self) -> int:
        return self._latest.get("Q_SCALE", METRE_SCALE)

    @property
    def bit_length(self) -> int:
        return self._source.offset - self._start

    def read(self, items: Items) -> None:
        self._read_items(items, self.values)

    def settle_length(self, name: str, actual: int) -> None:
        """Checks L_PACKET or L_MESSAGE, or fills it in where the source left it open."""
        index, offset = self._filled_at[name]
        stated = self.values[name]
        variable = self._source.variables[name]
        if actual >> variable.bits:
            self._source.fail(name, offset, f"cannot hold a length of {actual} {variable.unit}")
        if not self._source.accepts_length(stated, actual):
            self._source.fail(name, offset, f"says {stated} {variable.unit}, but the content takes {actual}")
        self.values[name] = actual
        self.fields[index] = (name, actual)

    def _read_items(self, items: Items, values: dict[str, Any]) -> None:
        source, latest, fields = self._source, self._latest, self.fields
        for item in items:
            if type(item) is Field:
                name, key = item.name, item.key
                values[key] = latest[key] = raw = source.take(name)
                fields.append((name, raw))
            elif type(item) is When:
                if latest[item.key] in item.values:
                    self._read_items(item.items, values)
            elif isinstance(item, Filled):
                self._filled_at[item.name] = (len(fields), source.offset)
                values[item.name] = self._take(item.name)
            elif isinstance(item, Repeat):
                rows = [self._read_row(item) for _ in range(item.leading)]
                count = item.least + self._take(item.counter)
                rows += [self._read_row(item) for _ in range(count - item.leading)]
                values[item.key] = tuple(rows)
            elif isinstance(item, Text):
                values[item.key] = "".join(chr(self._take("X_TEXT")) for _ in range(self._take("L_TEXT")))
            else:
                values[item.key] = source.take_rest(self.values["L_PACKET"] - self.bit_length)
                fields += rest_fields(values[item.key])

    def _read_row(self, repeat: Repeat) -> Record:
        values: dict[str, Any] = {}
        self._read_items(repeat.items, values)
        return Record(values, self.scale)

    def _take(self, name: str) -> int:
        raw = self._source.take(name)
        self.fields.append((name, raw))
        return raw
