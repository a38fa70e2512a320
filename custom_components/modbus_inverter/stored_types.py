"""Check what was read from a file against the annotations of its dataclass."""

from dataclasses import fields, is_dataclass
from datetime import datetime
from functools import cache
import math
from types import UnionType
from typing import Any, TypeAliasType, get_args, get_origin, get_type_hints

_hints_of = cache(get_type_hints)


def check_types(value: object, annotation: object = None) -> None:
    """Raise `TypeError` unless the value, and all that it holds, has its type.

    A number must be finite, and a time must have a zone.
    """
    if not _has_type(value, annotation or type(value)):
        raise TypeError(f"A stored value has the wrong type in {type(value).__name__}")


def _has_type(value: Any, annotation: Any) -> bool:
    if isinstance(annotation, TypeAliasType):
        annotation = annotation.__value__
    if annotation is Any:
        return True
    if isinstance(annotation, UnionType):
        return any(_has_type(value, choice) for choice in get_args(annotation))
    if annotation is float:
        return _has_type(value, int) or (
            isinstance(value, float) and math.isfinite(value)
        )
    return isinstance(value, get_origin(annotation) or annotation) and _has_content(
        value, annotation
    )


def _has_content(value: Any, annotation: Any) -> bool:
    if annotation is int:
        return not isinstance(value, bool)
    if isinstance(value, datetime):
        return value.tzinfo is not None
    if is_dataclass(value):
        hints = _hints_of(annotation)
        return all(
            _has_type(getattr(value, field.name), hints[field.name])
            for field in fields(value)
        )
    inner = get_args(annotation)
    if inner and isinstance(value, dict):
        return all(
            _has_type(key, inner[0]) and _has_type(item, inner[1])
            for key, item in value.items()
        )
    if inner and isinstance(value, list | set | frozenset):
        return all(_has_type(item, inner[0]) for item in value)
    return True
