"""Small helpers for sentences."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice


def counted(number: int, noun: str, plural: str | None = None) -> str:
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(names: Sequence[str], most: int = 12, separator: str = ", ") -> str:
    """The names in a row, cut short after `most`."""
    if len(names) > most:
        return f"{separator.join(names[:most])} and {len(names) - most:,} more"
    return separator.join(names) or "nothing"


@lru_cache(maxsize=256)
def _padded(stem: str) -> str:
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), stem)


def in_order(names: Iterable[str]) -> list[str]:
    """As people count: x2 before x10."""
    return sorted(names, key=lambda name: (_padded(name.rstrip("0123456789")), len(name), name))


def xor(names: Iterable[str], most: int = 24) -> str:
    terms = list(islice(names, most + 1))
    return " ⊕ ".join([*terms[:most], "…"] if len(terms) > most else terms)


def combination(terms: Iterable[tuple[str, int]], field: int, most: int = 24) -> str:
    """Names with their coefficients: an XOR over GF(2), and a sum such as x1 + 2·x3 over other fields."""
    text = [name if coefficient == 1 else f"{coefficient}·{name}" for name, coefficient in islice(terms, most + 1)]
    return xor(text, most) if field == 2 else " + ".join([*text[:most], "…"] if len(text) > most else text)


def shown(text: object, most: int = 60) -> str:
    """A user's text, quoted and cut short, with control characters made visible."""
    plain = str(text)
    return repr(plain if len(plain) <= most else plain[:most] + "…")


def magnitude(number: int) -> str:
    """An integer in full where it is readable, and as a power of ten where it is not."""
    if number < 10**15:
        return f"{number:,}"
    return f"about 10^{int((number.bit_length() - 0.5) * 0.30103):,}"


_CONTROLS = {code: f"\\u{code:04x}" for code in (*range(9), *range(11, 32), *range(127, 160), 0xFFFE, 0xFFFF)}


def visible(text: str) -> str:
    """Control characters spelt out: they would steer a terminal, and XML forbids them."""
    return text if text.isprintable() else text.translate(_CONTROLS)


def is_format(stated: object, *known: int) -> bool:
    """Whether a record's "format" is one of these versions, as a number or as its digits."""
    return stated in known or stated in [str(version) for version in known]
