"""Check a solution against its problem. Nothing here comes from the solver, not even its algebra."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from uuic.model.errors import InputError, VerificationError
from uuic.model.problem import Problem
from uuic.model.wording import is_format, shown
from uuic.proof.arithmetic import is_field, quotient, subtract


class HasRecord(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


@dataclass(frozen=True)
class Verification:
    """What was confirmed.

    Attributes:
        upper: The length of the code, which every receiver was seen to decode.
        lower: The lower bound that the acyclic set was seen to prove.
        searched: How much higher the solution's lower bound is. That part rests on a search which
            was not repeated.
    """

    upper: int
    lower: int
    searched: int

    def __str__(self) -> str:
        text = (
            f"Verified: every receiver decodes this code of length {self.upper} from the critical set alone, "
            f"and the acyclic set proves that at least {self.lower} are needed."
        )
        if self.searched:
            return (
                f"{text} The step from {self.lower} to {self.lower + self.searched} "
                "rests on a search that was not repeated."
            )
        return f"{text} So the minrank is {self.upper}." if self.lower == self.upper else text


def verify(problem: Problem, solution: HasRecord | Mapping[str, Any]) -> Verification:
    """Check the code, the recipes, the critical set's sufficiency and the acyclic set.

    Two claims would need a search and are not checked: any part of the lower bound beyond the acyclic
    set, which the result reports as `searched`, and the critical set's minimality.

    Args:
        problem: The problem as its author gave it.
        solution: A `Solution`, or its JSON form as a dictionary. Or a `Rate`, of which everything is checked:
            `upper` and `lower` are then fractions.

    Raises:
        VerificationError: A claim is false. The message says which.

    Examples:
        >>> import uuic
        >>> problem = uuic.example("triangle")
        >>> uuic.verify(problem, uuic.solve(problem))
        Verification(upper=3, lower=3, searched=0)
    """
    record = solution.to_dict() if hasattr(solution, "to_dict") else solution
    _check_format(record)
    if "split" in record:
        from uuic.proof.rates import check_rate  # it builds on this module

        return check_rate(problem, record)
    _check_shape(record)
    code, lower, acyclic = record["transmissions"], record["lower"], record["acyclic"]
    wanted = set(problem.messages)
    _demand(
        record["messages"] == len(wanted),
        f"it counts {record['messages']} messages, but {len(wanted)} are wanted",
    )
    _demand(record["upper"] == len(code), f"upper is {record['upper']}, but there are {len(code)} transmissions")
    known = wanted.union(*(receiver.has for receiver in problem.receivers))
    for number, names in enumerate(code, 1):
        if not known.issuperset(names) or len(set(names)) < len(names):
            raise VerificationError(f"transmission {number} names a message twice, or one that is not in the problem")
    kept, field = _kept(problem, record), record.get("field", 2)
    rows = _rows(code, field, record.get("coefficients"))
    recipes = _recipes(problem, record)
    if recipes is not None:
        _check_recipes(problem, rows, field, recipes, kept)
    for name, message in undecodable(problem, rows, kept, field) if recipes is None else ():
        raise VerificationError(f"{name} cannot decode {shown(message)} from the code and the critical set")
    _check_acyclic(problem, acyclic, wanted, record.get("order"))
    _demand(lower <= len(code), f"lower is {lower}, above the code's length of {len(code)}")
    _demand(lower >= len(acyclic), f"lower is {lower}, below the {len(acyclic)} that its acyclic set proves")
    _demand(
        lower == len(acyclic) or record.get("proof", "search") == "search",
        f"lower is {lower}, but the acyclic set proves only {len(acyclic)} and no search is claimed",
    )
    _demand(
        record["exact"] == (lower == len(code)),
        f"exact is {record['exact']}, but the bounds are {lower} and {len(code)}",
    )
    return Verification(len(code), len(acyclic), lower - len(acyclic))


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


def _rows(code: Sequence[Sequence[str]], field: int, coefficients: Any) -> list[dict[str, int]]:
    _demand(is_field(field), f"there is no field of the size {field} up to 256")
    if coefficients is None:
        _demand(field == 2, f'"coefficients" is missing, and over GF({field}) it is needed')
        return [dict.fromkeys(names, 1) for names in code]
    _demand(list(map(len, coefficients)) == list(map(len, code)), "the coefficients do not match the transmissions")
    _demand(all(0 <= c < field for row in coefficients for c in row), f"a coefficient is not in GF({field})")
    return [{name: c for name, c in zip(names, row) if c} for names, row in zip(code, coefficients)]


def _demand(holds: bool, complaint: str) -> None:
    if not holds:
        raise VerificationError(complaint)


def _is(value: Any, shape: Any) -> bool:
    """Whether a JSON value has a shape: a type, `[shape]`, a tuple of shapes, or `{str: shape}` for an object."""
    if isinstance(shape, tuple):
        return isinstance(value, list | tuple) and len(value) == len(shape) and all(map(_is, value, shape))
    if isinstance(shape, list):
        return isinstance(value, list | tuple) and all(_is(item, shape[0]) for item in value)
    if isinstance(shape, dict):
        return isinstance(value, Mapping) and all(_is(item, shape[str]) for item in value.values())
    return type(value) is shape


_REQUIRED = {
    "messages": int,
    "lower": int,
    "upper": int,
    "exact": bool,
    "transmissions": [[str]],
    "acyclic": [str],
    "critical": [str],
    "critical_minimal": bool,
}
_OPTIONAL: dict[str, object] = {"decoding": {str: [int]}, "order": [str], "critical_held": {str: [str]}}
_OPTIONAL |= {"field": int, "coefficients": [[int]], "recipes": [(str, str, [(int, int)])]}


def _check_format(record: Any) -> None:
    if not isinstance(record, Mapping):
        raise InputError("a solution must be a uuic.Solution or its JSON object")
    if not is_format(record.get("format", 1), 1, 2):
        raise InputError(f"the solution has format {shown(record['format'])}, and this uuic reads format 1 or 2")


def _check_shape(record: Any) -> None:
    for key, shape in (_REQUIRED | _OPTIONAL).items():
        if key in record or key in _REQUIRED:
            _demand(_is(record.get(key), shape), f'"{key}" is missing or malformed')


def _kept(problem: Problem, record: Mapping[str, Any]) -> dict[str, set[str]]:
    critical = set(record["critical"])
    kept = {receiver.name: critical.intersection(receiver.has) for receiver in problem.receivers}
    for message in sorted(critical.difference(*kept.values())):
        raise VerificationError(f"the critical set has {shown(message)}, which nobody holds")
    if "critical_held" not in record:
        return kept
    for name, messages in record["critical_held"].items():
        _demand(
            name in kept and kept[name].issuperset(messages),
            f"critical_held gives {name} a message that it does not hold",
        )
    return {name: set(record["critical_held"].get(name, ())) for name in kept}


def _recipes(problem: Problem, record: Mapping[str, Any]) -> dict[tuple[str, str], Any] | None:
    """Each demand's transmissions with their coefficients, if the record gives them all."""
    decoding, demands = record.get("decoding"), problem.demands
    if "recipes" in record:
        recipes = {(name, message): terms for name, message, terms in record["recipes"]}
        _demand(len(recipes) == len(record["recipes"]) <= len(demands), "there is a recipe for nobody's demand")
        first = {m: [number for number, _ in recipes.get((name, m), ())] for name, m in reversed(demands)}
        _demand(decoding is None or {m: list(n) for m, n in decoding.items()} == first, "decoding and recipes differ")
        return recipes
    if decoding is None or not problem.unicast or record.get("field", 2) != 2:
        return None
    _demand(len(decoding) <= len(demands), "there is a recipe for a message that nobody wants")
    return {(name, m): [(number, 1) for number in decoding[m]] for name, m in demands if m in decoding}


def _check_recipes(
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


def _check_acyclic(problem: Problem, acyclic: Sequence[str], wanted: set[str], order: Sequence[str] | None) -> None:
    members = set(acyclic)
    _demand(
        len(members) == len(acyclic) and members <= wanted,
        "the acyclic set repeats a message, or has one that nobody wants",
    )
    # Peel off receivers that hold none of the remaining members; a cycle is what can never be peeled.
    blocking = {receiver.name: len(members.intersection(receiver.has)) for receiver in problem.receivers}
    free = [receiver for receiver in problem.receivers if not blocking[receiver.name]]
    left = set(members)
    for receiver in free:
        for message in left.intersection(receiver.wants):
            left.remove(message)
            for holder in problem.holders(message):
                blocking[holder.name] -= 1
                if not blocking[holder.name]:
                    free.append(holder)
    _demand(not left, "the acyclic set contains a cycle")
    if order is not None:
        _demand(sorted(order) == sorted(blocking), "the order does not list each receiver once")
        by_name = {receiver.name: receiver for receiver in problem.receivers}
        for name in reversed(order):
            if not members.isdisjoint(by_name[name].has):
                raise VerificationError(f"in the order, {name} holds an acyclic message but does not precede a wanter")
            members.difference_update(by_name[name].wants)
