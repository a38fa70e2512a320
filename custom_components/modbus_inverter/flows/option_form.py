"""One form of the options: its fields, and the changes that a submit stands for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import Selector, SelectSelector
import probatio

from ..inverter.model.user_input import is_blank

type Changes = dict[str, Any]
"""New values by option key. None removes an option."""

_FOLDED = "advanced"


@dataclass
class OptionForm:
    """Fields are named by their option keys."""

    fields: dict[str, Selector[Any]] = field(default_factory=dict)
    defaults: dict[str, Any] = field(default_factory=dict)
    """Of the fields that always have a value. The others may be left empty."""
    folded: dict[str, Selector[Any]] = field(default_factory=dict)
    """Rarely needed fields, in a section at the end."""

    def add(self, key: str, selector: Selector[Any], default: object = None) -> None:
        """Append a field."""
        self.fields[key] = selector
        if default is not None:
            self.defaults[key] = default

    def schema(self, shown: Mapping[str, Any], *, unfold: bool) -> probatio.Schema:
        """Return the form, filled in with `shown`."""
        markers: dict[probatio.Marker, Any] = self._markers(self.fields, shown)
        if self.folded:
            unfold |= any(shown.get(key) for key in self.folded)
            markers[probatio.Optional(_FOLDED)] = section(
                probatio.Schema(self._markers(self.folded, shown)),
                {"collapsed": not unfold},
            )
        return probatio.Schema(markers)

    def changes(self, submitted: Mapping[str, Any]) -> Changes:
        """Read a submit. The frontend leaves out a field that is empty."""
        typed = {key: submitted.get(key) for key in self.fields}
        if _FOLDED in submitted:
            typed |= {key: submitted[_FOLDED].get(key) for key in self.folded}
        return {key: None if is_blank(value) else value for key, value in typed.items()}

    def _markers(
        self, fields: Mapping[str, Selector[Any]], shown: Mapping[str, Any]
    ) -> dict[probatio.Marker, Any]:
        markers: dict[probatio.Marker, Any] = {}
        for key, selector in fields.items():
            value = shown.get(key)
            if key in self.defaults:
                value = self.defaults[key] if value is None else value
                default = str(value) if isinstance(selector, SelectSelector) else value
                markers[probatio.Required(key, default=default)] = selector
            else:
                suggested = None if value is None else {"suggested_value": value}
                markers[probatio.Optional(key, description=suggested)] = selector
        return markers


def changed(options: Mapping[str, Any], changes: Changes) -> dict[str, Any]:
    """Return the options after these changes."""
    merged = {**options, **changes}
    return {key: value for key, value in merged.items() if value is not None}
