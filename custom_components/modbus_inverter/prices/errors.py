"""Errors that quote the part of a price list that is at fault."""

from ..inverter.errors import InvalidRequestError

_LONGEST_QUOTE = 120


def quoted(value: object) -> str:
    """Shorten what was found, for a message."""
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def item_error(
    name: str, source: str, number: int, found: object, **more: object
) -> InvalidRequestError:
    """Return an error about one item of a list. Items are numbered from 1."""
    return InvalidRequestError(
        name, source=source, number=number, found=quoted(found), **more
    )
