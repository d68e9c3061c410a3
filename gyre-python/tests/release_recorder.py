"""Describes the package's interface. `compatibility/record` runs this file against a release."""

import csv
import inspect
import pickle
import sys
from pathlib import Path

import gyre

TABLES = ("table", "memberships")


def arcs_of(release):
    with open(release / "nested.csv", encoding="utf-8") as file:
        return [tuple(row) for row in csv.reader(file)][1:]


def result_of(release):
    return gyre.cluster(arcs_of(release), levels=True, runs=1, memberships=True)


def interface(result):
    """Returns a line for each fact that a program may rely on."""
    lines = []
    for name in gyre.__all__:
        value = getattr(gyre, name)
        if inspect.isclass(value):
            lines += [f"{name} is a {base.__name__}" for base in value.__mro__[1:]]
        elif inspect.isfunction(value):
            lines += _signature(name, value)
        else:
            lines.append(f"{name}: {type(value).__name__}")
    lines.append(f"__version__: {type(gyre.__version__).__name__}")
    return lines + [line for name in _attributes(result) for line in _attribute(result, name)]


def _signature(name, function):
    for at, parameter in enumerate(inspect.signature(function).parameters.values()):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        yield f"{name}({parameter.name}{default})"
        if parameter.kind != parameter.KEYWORD_ONLY:
            yield f"{name}({parameter.name}) is argument {at + 1}"


def _attributes(result):
    return [name for name in dir(type(result)) if name[0] != "_" or name == "_repr_html_"]


def _attribute(result, name):
    value = getattr(result, name)
    yield f"Result.{name}: {type(value).__name__}"
    if hasattr(value, "columns"):
        yield f"Result.{name} has the axes {value.index.name} and {value.columns.name}"
    if name in TABLES:
        for at, (column, kind) in enumerate(value.dtypes.items()):
            yield f"Result.{name} column {at + 1}: {column}, {kind.kind}"
    if name == "summary":
        yield from (f"Result.summary[{key!r}]" for key in value)


if __name__ == "__main__":
    release = Path(sys.argv[1])
    (release / "python/result.pickle").write_bytes(pickle.dumps(result_of(release)))
    lines = interface(result_of(release))
    (release / "python/interface.txt").write_text("\n".join(lines) + "\n", "utf-8")
