"""Linear algebra over GF(2). A vector is an integer, and bit i is its coordinate i."""

from collections.abc import Iterable, Iterator


def bits(vector: int) -> Iterator[int]:
    """The coordinates that are 1, lowest first."""
    while vector:
        lowest = vector & -vector
        yield lowest.bit_length() - 1
        vector ^= lowest


def vector_of(coordinates: Iterable[int]) -> int:
    vector = 0
    for coordinate in coordinates:
        vector ^= 1 << coordinate
    return vector


class Span:
    """The span of the vectors added so far, which remembers how to make each member from them."""

    def __init__(self, vectors: Iterable[int] = ()) -> None:
        self._pivots: dict[int, tuple[int, int]] = {}
        self._added = 0
        for vector in vectors:
            self.add(vector)

    @property
    def rank(self) -> int:
        return len(self._pivots)

    def _reduce(self, vector: int) -> tuple[int, int]:
        used = 0
        while pivot := self._pivots.get(vector.bit_length()):
            vector ^= pivot[0]
            used ^= pivot[1]
        return vector, used

    def add(self, vector: int) -> list[int] | None:
        """Add a vector. If it was in the span, give the positions of earlier ones that XOR to it."""
        rest, used = self._reduce(vector)
        if rest:
            self._pivots[rest.bit_length()] = (rest, used | 1 << self._added)
        self._added += 1
        return None if rest else list(bits(used))

    def express(self, vector: int) -> list[int] | None:
        """The positions of added vectors that XOR to this one, or None if it is outside the span."""
        rest, used = self._reduce(vector)
        return None if rest else list(bits(used))


def rank(vectors: Iterable[int]) -> int:
    return Span(vectors).rank
