"""Check that a code decodes: by its recipes, or by Gaussian elimination."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from uuic.model.errors import VerificationError
from uuic.model.problem import Problem
from uuic.model.wording import shown
from uuic.proof.arithmetic import is_field, quotient, subtract


def require(holds: bool, complaint: str) -> None:
    if not holds:
        raise VerificationError(complaint)


def has_shape(value: Any, shape: Any) -> bool:
    """Whether a JSON value has a shape: a type, `[shape]`, a tuple of shapes, or `{str: shape}` for an object."""
    if isinstance(shape, tuple):
        return isinstance(value, list | tuple) and len(value) == len(shape) and all(map(has_shape, value, shape))
    if isinstance(shape, list):
        return isinstance(value, list | tuple) and all(has_shape(item, shape[0]) for item in value)
    if isinstance(shape, dict):
        return isinstance(value, Mapping) and all(has_shape(item, shape[str]) for item in value.values())
    return type(value) is shape


def undecodable(
    problem: Problem, code: Sequence[Iterable[str]], kept: Mapping[str, Collection[str]] | None = None, field: int = 2
) -> list[tuple[str, str]]:
    """The `(receiver, message)` demands that a code does not meet. A transmission may map names to coefficients."""
    rows = [row if isinstance(row, Mapping) else dict.fromkeys(row, 1) for row in code]
    failures: list[tuple[str, str]] = []
    for receiver in problem.receivers:
        held = set(receiver.has if kept is None else kept[receiver.name])
        pivots: dict[str, dict[str, int]] = {}
        for row in rows if receiver.wants else ():
            if rest := _eliminate({m: c for m, c in row.items() if m not in held}, pivots, field):
                pivots[max(rest)] = rest
        missing = (m for m in receiver.wants if m not in held and _eliminate({m: 1}, pivots, field))
        failures.extend((receiver.name, m) for m in missing)
    return failures


def _eliminate(row: dict[str, int], pivots: Mapping[str, Mapping[str, int]], field: int) -> dict[str, int]:
    while row and (top := max(row)) in pivots:
        subtract(field, row, quotient(field, row[top], pivots[top][top]), pivots[top])
    return row


def code_rows(code: Sequence[Sequence[str]], field: int, coefficients: Any) -> list[dict[str, int]]:
    require(is_field(field), f"there is no field of the size {field} up to 256")
    if coefficients is None:
        require(field == 2, f'"coefficients" is missing, and over GF({field}) it is needed')
        return [dict.fromkeys(names, 1) for names in code]
    require(list(map(len, coefficients)) == list(map(len, code)), "the coefficients do not match the transmissions")
    require(all(0 <= c < field for row in coefficients for c in row), f"a coefficient is not in GF({field})")
    return [{name: c for name, c in zip(names, row) if c} for names, row in zip(code, coefficients)]


def check_recipes(
    problem: Problem,
    rows: Sequence[Mapping[str, int]],
    field: int,
    recipes: Mapping[tuple[str, str], Any],
    kept: Mapping[str, set[str]],
) -> None:
    for receiver in problem.receivers:
        for message in receiver.wants:
            terms = recipes.get((receiver.name, message))
            if terms is None or not all(0 <= number < len(rows) and 0 < c < field for number, c in terms):
                raise VerificationError(f"{receiver.name} has no usable recipe for {shown(message)}")
            rest = {message: 1}
            for number, coefficient in terms:
                subtract(field, rest, coefficient, rows[number])
            if unknown := [name for name in rest if name not in kept[receiver.name]]:
                lack = "is not in the critical set" if min(unknown) in receiver.has else "it does not hold"
                raise VerificationError(
                    f"{receiver.name} cannot decode {shown(message)}: "
                    f"its recipe needs {shown(min(unknown))}, which {lack}"
                )
