"""Dataclasses that are quick to define: `dataclass` compiles each method of each class at every start."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, cast, dataclass_transform

_Class = TypeVar("_Class", bound=type[Any])


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: _Class) -> _Class:
    """Frozen for the type checker alone, as a guard at run time makes each one three times as dear."""
    return _made(cls)


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def guarded(*, slots: bool = False) -> Callable[[_Class], _Class]:
    """Frozen at run time too, for what other programs hold."""
    return lambda cls: _made(cls, frozen=True, slots=slots)


@dataclass_transform(field_specifiers=(field,))
def mutable(cls: _Class) -> _Class:
    return _made(cls, hashable=False)


def _made(cls: _Class, hashable: bool = True, **options: bool) -> _Class:
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works one out
    made: Any = dataclass(eq=False, repr=False, **options)(cls)
    compared = _getter([each.name for each in fields(made) if each.compare])
    hashed = _getter([each.name for each in fields(made) if each.compare and each.hash is not False])
    made.__eq__ = lambda a, b: compared(a) == compared(b) if type(a) is type(b) else NotImplemented
    made.__hash__, made.__repr__ = (lambda self: hash(hashed(self))) if hashable else None, _repr
    return cast(_Class, made)


def _getter(names: list[str]) -> Callable[[object], tuple[object, ...]]:
    return attrgetter(*names) if len(names) > 1 else lambda of: tuple([getattr(of, name) for name in names])


def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
