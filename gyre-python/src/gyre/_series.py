"""Encodes the columns of a DataFrame for the hand-over."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

from . import _handover
from ._names import are_names, cell_texts, is_missing

_HOLDS = {"i": b"i", "u": b"i", "f": b"f", "b": b"b"}


@dataclass(frozen=True)
class Coded:
    """A column as its distinct values, and the place of each cell or item among them."""

    values: list[Hashable]
    codes: Any
    holds: bytes
    list_ends: Any = None
    """For a column of lists, where each row's items end in the codes."""

    def column(self, texts: Sequence[str]) -> _handover.Column:
        items = _handover.coded(self.codes, texts, self.holds)
        return items if self.list_ends is None else _handover.lists(self.list_ends, items)


def column_of(series: Any) -> _handover.Column:
    """Encodes a column that need not give its objects back."""
    import numpy as np

    kind = series.dtype.kind
    if kind == "f":
        return _handover.reals(series.to_numpy(float, na_value=np.nan))
    if kind == "i" and not series.hasnans:
        return _handover.integers(series.to_numpy(np.int64))
    if kind == "M":
        return _handover.times(series.to_numpy("datetime64[us]").view(np.int64))
    try:
        cells = coded(series)
    except TypeError:
        cells = coded(series.map(str, na_action="ignore"))
    return cells.column(cell_texts(cells.values))


def own_names(series: Any) -> _handover.Column | None:
    """Encodes a column whose cells are their own names, which then need no numbering."""
    cells = series.to_numpy(object).tolist() if series.dtype.kind == "O" else []
    return _handover.strings(cells) if are_names(cells) else None


def coded(series: Any) -> Coded:
    """Raises TypeError if a cell, or an item of a list, is not hashable."""
    try:
        return scalars(series)
    except (TypeError, NotImplementedError):
        return _lists(series.tolist())


def scalars(series: Any) -> Coded:
    import numpy as np
    import pandas as pd

    if series.dtype == object:
        # The spare None keeps pandas from cutting strings at a NUL.
        codes, values = pd.factorize(np.append(series.to_numpy(), None))
        codes = codes[:-1]
    else:
        codes, values = series.factorize()
    kind = getattr(values.dtype, "categories", values).dtype.kind
    if kind == "O" and len(values):
        inferred = pd.api.types.infer_dtype(values)
        kind = {"integer": "i", "floating": "f", "boolean": "b"}.get(inferred, kind)
    return Coded(values.tolist(), codes, _HOLDS.get(kind, b"s"))


def _lists(cells: list[Any]) -> Coded:
    import numpy as np
    import pandas as pd

    def items_of(cell: Any) -> Sequence[object]:
        if isinstance(cell, np.ndarray):
            return list(cell.tolist())
        if isinstance(cell, set):
            # A set's own order changes from one process to the next.
            return sorted(cell, key=str)
        return cell if isinstance(cell, list) else [] if is_missing(cell) else [cell]

    rows = list(map(items_of, cells))
    items = scalars(pd.Series(list(chain.from_iterable(rows)), dtype=object))
    return Coded(items.values, items.codes, items.holds, np.cumsum(list(map(len, rows))))
