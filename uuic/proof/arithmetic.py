"""The checker's own field arithmetic, by schoolbook polynomials."""

from collections.abc import Hashable, Mapping
from functools import cache
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)

# Each size's prime, and its Conway polynomial's lower coefficients as digits: x² + x + 1 is 0b11.
_EXTENSIONS = {4: (2, 3), 8: (2, 3), 16: (2, 3), 32: (2, 5), 64: (2, 27), 128: (2, 3), 256: (2, 29), 9: (3, 8)}
_EXTENSIONS |= {27: (3, 7), 81: (3, 56), 243: (3, 7), 25: (5, 22), 125: (5, 18), 49: (7, 45), 121: (11, 79)}
_EXTENSIONS |= {169: (13, 158)}


def is_field(size: object) -> bool:
    return type(size) is int and 2 <= size <= 256 and (size in _EXTENSIONS or all(size % p for p in range(2, size)))


@cache
def plus(size: int, a: int, b: int, times: int = 1) -> int:
    """a + b + ... + b, digit by digit."""
    prime, total, place = _EXTENSIONS.get(size, (size, 0))[0], 0, 1
    while place < size:
        total += (a // place + times * (b // place)) % prime * place
        place *= prime
    return total


@cache
def product(size: int, a: int, b: int) -> int:
    prime, modulus = _EXTENSIONS.get(size, (size, 0))
    total = 0
    while b:
        b, digit = divmod(b, prime)
        total = plus(size, total, a, digit)
        carry, a = divmod(a * prime, size)
        a = plus(size, a, modulus, -carry)
    return total


@cache
def quotient(size: int, a: int, b: int) -> int:
    return next(c for c in range(size) if product(size, b, c) == a)


def subtract(size: int, target: dict[Key, int], factor: int, row: Mapping[Key, int]) -> None:
    """Take a multiple of a sparse row from another, in place."""
    for key, value in row.items():
        target[key] = plus(size, target.get(key, 0), product(size, factor, value), -1)
        if not target[key]:
            del target[key]
