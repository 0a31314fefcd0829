"""The values of one packet or header as typed, and what the layout makes of them."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

from dmi_app.errors import InputError
from dmi_app.world.injection.value_text import proposed_text, raw_of, text_of
from obu_core.language import Field, Items, Record, Repeat, Rest, Text, Variable, When, flattened

# By key: a text, or the rows of a repeated group. What a condition leaves out is kept, but not sent.
Sheet: TypeAlias = dict[str, Any]
Variables: TypeAlias = Mapping[str, Variable]
_LONGEST_TEXT = 255


class FieldError(InputError):
    """A value that cannot be sent, with the place where it is written."""

    def __init__(self, text: str, sheet: Sheet, key: str) -> None:
        super().__init__(text)
        self.sheet, self.key = sheet, key


class Reader:
    """Walks one layout. Conditions and Q_SCALE reach into the rows, so it remembers the latest values."""

    def __init__(self, variables: Variables, place: str = "") -> None:
        self._variables = variables
        self._place = place
        self._latest: dict[str, int | None] = {}

    def present(self, items: Items, sheet: Sheet) -> Iterator[Field | Repeat | Text | Rest]:
        """The items that the conditions call for. One that has no value yet is given a proposal."""
        for item in items:
            if isinstance(item, When):
                if self._latest[item.key] in item.values:
                    yield from self.present(item.items, sheet)
            elif isinstance(item, Field):
                if item.key not in sheet:
                    sheet[item.key] = proposed_text(self._variables[item.name])
                try:
                    self._latest[item.key] = self._raw(item, sheet)
                except FieldError:
                    self._latest[item.key] = None
                yield item
            elif isinstance(item, Repeat):
                sheet.setdefault(item.key, [{} for _ in range(item.leading)])
                yield item
            elif isinstance(item, Text | Rest):
                sheet.setdefault(item.key, "")
                yield item

    def raw_values(self, items: Items, sheet: Sheet) -> dict[str, Any]:
        """As the language's builders take them. Raises FieldError."""
        values: dict[str, Any] = {}
        for item in self.present(items, sheet):
            if isinstance(item, Field):
                values[item.key] = self._raw(item, sheet)
            elif isinstance(item, Repeat):
                values[item.key] = [self.raw_values(item.items, row) for row in sheet[item.key]]
            else:
                values[item.key] = self._characters(item, sheet)
        return values

    def _raw(self, field: Field, sheet: Sheet) -> int:
        variable, scale = self._variables[field.name], self._latest.get("Q_SCALE")
        try:
            return raw_of(variable, str(sheet[field.key]), 1 if scale is None else scale)
        except ValueError as error:
            cause = str(error).replace(f"{field.name} ", "it ", 1)
            raise self._error(variable.title, field.name, cause, sheet, field.key) from None

    def _characters(self, item: Text | Rest, sheet: Sheet) -> str:
        text: str = sheet[item.key]
        if isinstance(item, Rest):
            if text.strip("01"):
                raise self._error("Data", item.key, "it takes only the digits 0 and 1", sheet, item.key)
        elif len(text) > _LONGEST_TEXT:
            raise self._error("Text", item.key, f"it takes up to {_LONGEST_TEXT} characters", sheet, item.key)
        elif text and max(text) > "\xff":
            raise self._error("Text", item.key, f"ETCS has no character {max(text)!r}", sheet, item.key)
        return text

    def _error(self, title: str, name: str, cause: str, sheet: Sheet, key: str) -> FieldError:
        return FieldError(f"{self._place}: {title} ({name}): {cause}", sheet, key)


def sheet_of(record: Record, items: Items, variables: Variables) -> Sheet:
    """What was decoded, in words."""
    sheet: Sheet = {}
    for item in flattened(items):
        if isinstance(item, Field) and item.key in record:
            sheet[item.key] = text_of(variables[item.name], record[item.key], record.scale)
        elif isinstance(item, Repeat) and item.key in record:
            sheet[item.key] = [sheet_of(row, item.items, variables) for row in record.rows(item.key)]
        elif isinstance(item, Text | Rest) and item.key in record:
            sheet[item.key] = record.get(item.key)
    return sheet
