"""A command with the files that it reads, which can be run again."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from . import _java
from ._errors import GyreError
from ._progress import progress_for


def is_given(value: object) -> bool:
    return value is not None and value is not False


def words_of(options: Mapping[str, object]) -> list[str]:
    """True stands for an option without a value, and None or False for no option."""
    given = ((option, value) for option, value in options.items() if is_given(value))
    return [
        word for key, value in given for word in ([key] if value is True else [key, str(value)])
    ]


@dataclass(frozen=True)
class Input:
    content: bytes
    place: Callable[[int], str] | None = None
    """Says what a line stands for, since the caller never sees the file."""


@dataclass(frozen=True)
class Outcome:
    out: bytes
    messages: str
    files: Mapping[str, bytes]
    """What was written, by option."""


@dataclass(frozen=True)
class Job:
    arguments: Sequence[str]
    inputs: Mapping[str, Input]
    progress: bool | None = None

    def run(self, outputs: Mapping[str, str] = {}, unread: Sequence[str] = ()) -> Outcome:
        """Runs in a folder of its own, and reads back the file that each option names.

        A path that is not absolute lies in that folder, and goes with it.
        """
        options = [word for pair in outputs.items() for word in pair]
        with tempfile.TemporaryDirectory(prefix="gyre-") as name:
            folder = Path(name)
            for file, given in self.inputs.items():
                (folder / file).write_bytes(given.content)
            try:
                out, messages = _java.run(
                    [*self.arguments, *options, *unread], folder, progress_for(self.progress)
                )
            except GyreError as error:
                raise type(error)(self._placed(str(error))) from None
            files = {option: (folder / path).read_bytes() for option, path in outputs.items()}
        return Outcome(out, messages, files)

    def _placed(self, message: str) -> str:
        found = re.match(r"(.*?), line (\d+): ", message)
        if not found or found[1] not in self.inputs:
            return message
        place = self.inputs[found[1]].place
        words = place(int(found[2])) if place else ""
        return f"{found[1]}{', ' if words else ''}{words}: {message[found.end():]}"
