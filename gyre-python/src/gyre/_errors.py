"""What a run raises and warns of."""


class GyreError(Exception):
    """Bad input, an output that cannot be written, or a failed computation."""


class UsageError(GyreError, ValueError):
    """A keyword has a bad value, or does not go with another."""


class JavaNotFoundError(GyreError):
    """There is no Java 17 or newer."""


class GyreWarning(UserWarning):
    """The result is whole, but something about it deserves a look."""


def unhashable(kind: str, error: TypeError) -> GyreError:
    return GyreError(f"{kind}: a vertex must be hashable, like a tuple ({error})")
