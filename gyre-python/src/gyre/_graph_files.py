"""Results that release 1.1.0 pickled refer to these functions, which placed a line's error."""


def _arc_at(*_: object) -> str:
    return ""


_words_at = _arc_at
