"""Linear algebra over any field, on sparse vectors: coordinate → non-zero value."""

from collections.abc import Iterable

from uuic.algebra import gf2
from uuic.algebra.fields import Field

Vector = dict[int, int]


class Span:
    """The span of the vectors added so far, which remembers how to make each member from them."""

    def __init__(self, field: Field, vectors: Iterable[Vector] = ()) -> None:
        self._field, self._added = field, 0
        self._binary = gf2.Span() if field.size == 2 else None
        self._pivots: dict[int, tuple[Vector, Vector]] = {}
        for vector in vectors:
            self.add(vector)

    @property
    def rank(self) -> int:
        return self._binary.rank if self._binary else len(self._pivots)

    def _reduce(self, vector: Vector) -> tuple[Vector, Vector]:
        field, rest, used = self._field, dict(vector), Vector()
        while rest and (top := max(rest)) in self._pivots:
            pivot, recipe = self._pivots[top]
            factor = field.multiply(rest[top], field.inverse(pivot[top]))
            field.add_multiple(rest, field.negative(factor), pivot)
            field.add_multiple(used, factor, recipe)
        return rest, used

    def add(self, vector: Vector) -> Vector | None:
        """Add a vector. If it was in the span, give its coefficients on the earlier ones, by their positions."""
        if self._binary:
            return _ones(self._binary.add(gf2.vector_of(vector)))
        rest, used = self._reduce(vector)
        if rest:
            self._pivots[max(rest)] = rest, {self._added: 1} | {i: self._field.negative(c) for i, c in used.items()}
        self._added += 1
        return None if rest else dict(sorted(used.items()))

    def express(self, vector: Vector) -> Vector | None:
        """The coefficients of a vector on the added ones, or None if it is outside the span."""
        if self._binary:
            return _ones(self._binary.express(gf2.vector_of(vector)))
        rest, used = self._reduce(vector)
        return None if rest else dict(sorted(used.items()))


def _ones(positions: list[int] | None) -> Vector | None:
    return None if positions is None else dict.fromkeys(positions, 1)
