"""Writes a graph or a table in the binary form that `dev.gyre.io.format.handover` describes."""

from __future__ import annotations

import struct
import sys
from array import array
from collections.abc import Sequence
from typing import Any

from ._arcs import Arcs, numbered
from ._names import cell_texts, is_missing

_SIGNATURE = b"\x89GYRE\r\n\x01"
_NUMPY_TYPES = {"i": "<i4", "q": "<i8", "d": "<f8"}

Column = list[bytes]
"""The pieces of an encoded column, without its name."""


def table_file(rows: int, columns: Sequence[tuple[str, Column]]) -> bytes:
    """Returns a table, of which the command chooses the columns. Empty names are no header."""
    pieces = [_SIGNATURE, b"T", _count(rows), _count(len(columns))]
    for name, column in columns:
        pieces += [*_texts([name]), *column]
    return b"".join(pieces)


def graph_file(arcs: Arcs, names: Sequence[str]) -> bytes:
    """Returns a graph, about which the command has nothing to choose."""
    pieces = [_SIGNATURE, b"D" if arcs.directed else b"U", _count(len(arcs.ends) // 2)]
    pieces += [*_texts(names), _packed("i", arcs.ends)]
    if arcs.sides is not None:
        places = {vertex: place for place, vertex in enumerate(arcs.vertices())}
        for role, side in zip((b"L", b"R"), arcs.sides):
            pieces += [role, _count(len(side)), _packed("i", [places[vertex] for vertex in side])]
    if arcs.weights is not None:
        role = b"W" if arcs.weights_count else b"K"
        pieces += [role, *_texts([arcs.weights.name]), *_weights(arcs.weights.values)]
    if arcs.types is not None:
        pieces += [b"Y", *_texts([arcs.types.name]), *_objects(arcs.types.values)]
    return b"".join(pieces)


def integers(values: Any) -> Column:
    return [b"i", _packed("q", values)]


def reals(values: Any) -> Column:
    return [b"f", _packed("d", values)]


def times(microseconds: Any) -> Column:
    return [b"t", _packed("q", microseconds)]


def strings(texts: Sequence[str]) -> Column:
    return [b"s", *_texts(texts)]


def coded(codes: Any, texts: Sequence[str], holds: bytes = b"s") -> Column:
    """Takes each cell's place in the texts, or -1, and whether those are s, i, f or b."""
    return [b"c", holds, *_texts(texts), _packed("i", codes)]


def lists(ends: Any, items: Column) -> Column:
    """Takes for each row the number of items up to the end of its list."""
    return [b"l", _packed("i", ends), *items]


def _weights(values: Any) -> Column:
    try:
        return reals(values)
    except (TypeError, OverflowError):
        return _objects([int(value) if type(value) is bool else value for value in values])


def _objects(values: Any) -> Column:
    texts, codes = numbered(cell_texts([None if is_missing(v) else v for v in values]))
    return coded(codes, [str(text) for text in texts])


def _count(number: int) -> bytes:
    return struct.pack("<i", number)


def _texts(texts: Sequence[str]) -> list[bytes]:
    joined = "\0".join([*texts, ""]).encode()
    return [_count(len(texts)), _count(len(joined)), joined]


def _packed(kind: str, values: Any) -> bytes:
    if hasattr(values, "astype"):
        return bytes(values.astype(_NUMPY_TYPES[kind], casting="same_kind", copy=False).tobytes())
    packed = array(kind, values)
    if sys.byteorder == "big":
        packed.byteswap()
    return packed.tobytes()
