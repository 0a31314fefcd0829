"""From plain values to the fields of a layout, and from fields to bits."""

from collections.abc import Iterable, Mapping
from typing import Any, NoReturn

from obu_core.language.errors import LanguageError
from obu_core.language.layout import Field, Filled, Items, Repeat, Text, When, flattened, keys_of
from obu_core.language.record import Record, Values
from obu_core.language.variable import METRE_SCALE, Variable, Variables

_Path = tuple[str | int, ...]


def checked_raw(variable: Variable, value: object) -> int:
    """The value as the variable's bits hold it. The caller adds the place to the error."""
    if not isinstance(value, int):
        raise LanguageError(f"must be a whole number, not {value!r:.40}")
    size = 1 << variable.bits
    lowest = -size // 2 if variable.signed else 0
    if not lowest <= value < size:
        shown = int(value) if value.bit_length() <= 256 else "the number"
        raise LanguageError(f"{shown} does not fit in {variable.bits} bits ({lowest} to {size - 1})")
    return value % size


def pack(fields: Iterable[tuple[str, int]], variables: Variables) -> tuple[int, int]:
    """The fields as one number, and its length in bits."""
    value = length = 0
    for name, raw in fields:
        bits = variables[name].bits
        value = value << bits | raw
        length += bits
    return value, length


def padded_bytes(value: int, length: int) -> bytes:
    return (value << (-length % 8)).to_bytes((length + 7) // 8)


def rest_fields(bits: str) -> list[tuple[str, int]]:
    whole = len(bits) // 8 * 8
    in_bytes = [("OTHER_DATA", int(bits[start : start + 8], 2)) for start in range(0, whole, 8)]
    return in_bytes + [("OTHER_BIT", int(bit)) for bit in bits[whole:]]


class Writer:
    """Checks the values of one packet or header against its layout, and lists their fields."""

    def __init__(self, place: str, variables: Variables) -> None:
        self.fields: list[tuple[str, int]] = []
        self.bit_length = 0
        self._place = place
        self._variables = variables
        self._latest: dict[str, int] = {}

    @property
    def scale(self) -> int:
        return self._latest.get("Q_SCALE", METRE_SCALE)

    def write(self, items: Items, given: Values, path: _Path = ()) -> dict[str, Any]:
        if not isinstance(given, (dict, Mapping)):
            self._fail(path, f"must be variables with their values, not {given!r:.40}")
        values: dict[str, Any] = {}
        try:
            self._write_items(items, given, values, path)
        except LanguageError:
            self._refuse_unknown_keys(items, given, path)  # a misspelling explains what is missing
            raise
        if not given.keys() <= values.keys():
            self._refuse_unknown_keys(items, given, path)
            surplus = next(key for key in given if key not in values)
            self._fail((*path, surplus), f"is only sent if {self._unmet_condition(items, surplus, values)}")
        return values

    def fill(self, name: str, raw: int, values: dict[str, Any]) -> None:
        """Sets a `Filled` item. A value that was given for it must agree."""
        if raw >> self._variables[name].bits:
            self._fail((name,), f"would be {raw}, more than its {self._variables[name].bits} bits can hold")
        if values[name] not in (None, raw):
            self._fail((name,), f"must be {raw}, not {values[name]!r:.40}; leave it out to have it filled in")
        values[name] = raw
        self.fields[self.fields.index((name, 0))] = (name, raw)

    def _write_items(self, items: Items, given: Values, values: dict[str, Any], path: _Path) -> None:
        variables, latest, fields = self._variables, self._latest, self.fields
        for item in items:
            if type(item) is Field:
                name, key = item.name, item.key
                raw, bits = given.get(key), variables[name].bits
                if type(raw) is not int or raw >> bits:
                    raw = self._unusual_raw(variables[name], raw, (*path, key))
                values[key] = latest[key] = raw
                fields.append((name, raw))
                self.bit_length += bits
            elif type(item) is When:
                if latest[item.key] in item.values:
                    self._write_items(item.items, given, values, path)
            elif isinstance(item, Filled):
                values[item.name] = given.get(item.name)
                self._add(item.name, 0)
            elif isinstance(item, Repeat):
                values[item.key] = self._write_rows(item, given.get(item.key, ()), (*path, item.key))
            elif isinstance(item, Text):
                values[item.key] = self._write_text(given.get(item.key), (*path, item.key))
            else:
                values[item.key] = self._write_rest(given.get(item.key, ""), (*path, item.key))

    def _add(self, name: str, raw: int) -> None:
        self.fields.append((name, raw))
        self.bit_length += self._variables[name].bits

    def _unusual_raw(self, variable: Variable, value: object, path: _Path) -> int:
        if value is None:
            self._fail(path, "is missing")
        try:
            return checked_raw(variable, value)
        except LanguageError as error:
            self._fail(path, str(error))

    def _write_rows(self, repeat: Repeat, rows: object, path: _Path) -> tuple[Record, ...]:
        most = repeat.least + (1 << self._variables[repeat.counter].bits) - 1
        if not isinstance(rows, (list, tuple)):
            self._fail(path, f"must be a list of rows, not {rows!r:.40}")
        if not repeat.least <= len(rows) <= most:
            self._fail(path, f"takes {repeat.least} to {most} rows, not {len(rows)}")
        records = []
        for index in range(len(rows) + 1):
            if index == repeat.leading:
                self._add(repeat.counter, len(rows) - repeat.least)
            if index < len(rows):
                records.append(Record(self.write(repeat.items, rows[index], (*path, index)), self.scale))
        return tuple(records)

    def _write_text(self, text: object, path: _Path) -> str:
        if not isinstance(text, str):
            self._fail(path, "is missing" if text is None else f"must be text, not {text!r:.40}")
        if len(text) > 255:
            self._fail(path, f"takes up to 255 characters, not {len(text)}")
        if text and max(text) > "\xff":
            self._fail(path, f"cannot hold {max(text)!r}: ETCS texts are Latin-1")
        self._add("L_TEXT", len(text))
        for character in text:
            self._add("X_TEXT", ord(character))
        return text

    def _write_rest(self, bits: object, path: _Path) -> str:
        if not isinstance(bits, str) or bits.strip("01"):
            self._fail(path, f"must be a text of the digits 0 and 1, not {bits!r:.40}")
        for name, raw in rest_fields(bits):
            self._add(name, raw)
        return bits

    def _refuse_unknown_keys(self, items: Items, given: Values, path: _Path) -> None:
        from difflib import get_close_matches  # only on errors: launch time counts

        known = list(keys_of(items))
        repeats = [item for item in flattened(items) if isinstance(item, Repeat)]
        for key in given:
            if key in known:
                continue
            by_upper = {name.upper(): name for name in known}
            if key in ("N_ITER", "L_TEXT"):
                hint = "it is filled in"
            elif rows := [repeat.key for repeat in repeats if key in keys_of(repeat.items)]:
                hint = f"it belongs in a row of {rows[0]}"
            elif close := get_close_matches(str(key).upper(), by_upper, 1):
                hint = f"did you mean {by_upper[close[0]]}?"
            else:
                hint = f"there are {', '.join(known)}"
            self._fail((*path, key), f"is not expected here; {hint}")

    def _unmet_condition(self, items: Items, key: str, values: Values) -> str:
        condition = next(item for item in items if isinstance(item, When) and key in keys_of(item.items))
        if values.get(condition.key, self._latest[condition.key]) in condition.values:
            return self._unmet_condition(condition.items, key, values)
        first, *others = condition.values
        return f"{condition.key} is {first}" + (f" to {others[-1]}" if others else "")

    def _fail(self, path: _Path, problem: str) -> NoReturn:
        steps = "".join(f" row {step + 1}" if isinstance(step, int) else f", {step}" for step in path)
        raise LanguageError(f"{self._place}{steps}: {problem}", path) from None
