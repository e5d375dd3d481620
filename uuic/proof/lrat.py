"""Check a text LRAT refutation, a line at a time. Only steps by unit propagation are accepted."""

from collections.abc import Iterable, Sequence

from uuic.model.errors import VerificationError


def check_refutation(formula: Iterable[Sequence[int]], lines: Iterable[bytes]) -> None:
    """Each line's hints must, with its clause false, become units one by one and end in a conflict."""
    clauses = dict(enumerate(formula, 1))
    for number, line in enumerate(lines, 1):
        try:
            name, *words = line.split()
            if words[0] == b"d":
                for word in words[1:-1]:
                    clauses.pop(int(word), None)
                continue
            values = list(map(int, words))
            clause = tuple(values[: values.index(0)])
            false, unit = set(clause), 1
            for hint in values[len(clause) + 1 : -1]:
                unit = 0
                for literal in clauses[hint]:
                    if literal not in false and literal != unit:
                        if unit:
                            raise ValueError
                        unit = literal
                if not unit:
                    break
                false.add(-unit)
            if unit or values[-1]:
                raise ValueError
            clauses[int(name)] = clause
        except (ValueError, LookupError):
            raise VerificationError(f"line {number:,} of the refutation does not follow") from None
        if not clause:
            return
    raise VerificationError("the refutation ends before the empty clause")
