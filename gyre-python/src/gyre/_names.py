"""The names under which Python's objects travel to Java and back."""

import re
from collections.abc import Hashable, Sequence
from functools import cached_property
from itertools import count
from typing import Any

_UNWRITABLE = re.compile("[\0\ud800-\udfff]")
_WHOLE = re.compile("0|-?[1-9][0-9]*")
SIDES = ("left", "right")


def is_missing(value: object) -> bool:
    try:
        return value is None or bool(value != value)
    except TypeError:  # pandas.NA
        return True
    except ValueError:  # an array
        return False


def text_of(value: object) -> str:
    """Returns text that a file can hold, and that is not blank."""
    # NumPy and pandas make floats of whole numbers that stand beside a weight or a gap.
    text = str(int(value) if isinstance(value, float) and value.is_integer() else value)
    return text if text.strip() and not _UNWRITABLE.search(text) else ascii(text)


def cell_texts(values: Sequence[Hashable]) -> list[str]:
    """Returns the text of values that are not vertices, where None and blank mean no value."""
    texts = [value for value in values if type(value) is str]
    if len(texts) == len(values) and not _UNWRITABLE.search("".join(texts)):
        return texts
    return ["" if value is None or not str(value).strip() else text_of(value) for value in values]


def are_names(values: Sequence[Any]) -> bool:
    """Returns whether all values are strings that can be their own names."""
    if set(map(type, values)) != {str} or not all(map(str.strip, values)):
        return False
    joined = "".join(values)
    return "\0" not in joined if joined.isascii() else not _UNWRITABLE.search(joined)


def names_of(vertices: Sequence[Hashable]) -> list[str]:
    """Returns a different name for each vertex: 7 beside "7" is named 7 beside '7'."""
    if set(map(type, vertices)) == {int} or are_names(vertices):
        return list(map(str, vertices))
    names = list(map(text_of, vertices))
    taken = set(names)
    if len(taken) < len(names):
        seen = set()
        # Strings come last, and so are the ones to give way: quotes explain them.
        for at in sorted(range(len(names)), key=lambda at: isinstance(vertices[at], str)):
            if names[at] in seen:
                name = text_of(repr(vertices[at]))
                spares = (name if n == 1 else f"{name} ({n})" for n in count(1))
                names[at] = next(spare for spare in spares if spare not in taken)
                taken.add(names[at])
            seen.add(names[at])
    return names


class Names:
    """Pairs vertices with names. A graph from a file has no pairs: its vertices are its names."""

    # For a result that release 1.1.0 pickled.
    _bipartite = False

    def __init__(self, vertices: Sequence[Hashable] = (), bipartite: bool = False) -> None:
        """In a bipartite graph, vertex 7 stands for ("left", 7) and ("right", 7)."""
        self.vertices = list(vertices)
        self.names = names_of(vertices)
        self._bipartite = bipartite
        self._others: dict[str, Hashable] = {}

    def texts_of(self, vertices: Sequence[Hashable]) -> list[str]:
        """Returns the names of vertices that the graph has, without their sides."""
        return list(map(self._known.__getitem__, vertices))

    def of(self, keys: Sequence[Hashable], remember: bool = False) -> list[str]:
        """Names a table's vertices. One that the graph lacks is matched by its text.

        Remembered ones come back from `vertices_for` as they went in.
        """
        parts = list(map(self._split, keys))
        keys = [key for _, key in parts]
        known = dict(self._known)
        used = {known[key] for key in keys if key in known}
        others = list(dict.fromkeys(key for key in keys if key not in known))
        for key, name in zip(others, names_of(others)):
            known[key] = f"{name} ({type(key).__name__})" if name in used else name
            if remember and self.vertices:
                self._others[known[key]] = key
        return [side + known[key] for side, key in parts]

    def vertices_for(self, names: list[str]) -> list[Hashable]:
        if names == self.names and not self._bipartite:
            return self.vertices
        known = {**self._others, **dict(zip(self.names, self.vertices))}
        whole = bool(self.vertices) and type(self.vertices[0]) is int

        def vertex(name: str) -> Hashable:
            # The command finds further names in a cell such as "3; 7", or in a further column.
            if name in known:
                return known[name]
            return int(name) if whole and _WHOLE.fullmatch(name) else name

        def sided(name: str) -> Hashable:
            side, _, rest = name.partition(" ")
            return (side, vertex(rest)) if side in SIDES and rest else vertex(name)

        return list(map(sided if self._bipartite else vertex, names))

    @cached_property
    def _known(self) -> dict[Hashable, str]:
        return dict(zip(self.vertices, self.names))

    def _split(self, key: Hashable) -> tuple[str, Hashable]:
        if self._bipartite and isinstance(key, tuple) and len(key) == 2 and key[0] in SIDES:
            return f"{key[0]} ", key[1]
        return "", key
