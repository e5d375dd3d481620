"""Check a solution against its problem. Nothing here comes from the solver, not even its algebra."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from uuic.model.errors import InputError, VerificationError
from uuic.model.problem import Problem
from uuic.model.wording import is_format, shown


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
        solution: A `Solution`, or its JSON form as a dictionary.

    Raises:
        VerificationError: A claim is false. The message says which.

    Examples:
        >>> import uuic
        >>> problem = uuic.example("triangle")
        >>> uuic.verify(problem, uuic.solve(problem))
        Verification(upper=3, lower=3, searched=0)
    """
    record = solution.to_dict() if hasattr(solution, "to_dict") else solution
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
    kept = _kept(problem, record)
    if "decoding" in record:
        _check_recipes(problem, code, record["decoding"], kept)
    for name, message in [] if "decoding" in record else undecodable(problem, code, kept):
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
    problem: Problem, code: Sequence[Iterable[str]], kept: Mapping[str, Collection[str]] | None = None
) -> list[tuple[str, str]]:
    """The `(receiver, message)` demands that a code does not meet, by Gaussian elimination."""
    failures: list[tuple[str, str]] = []
    for receiver in problem.receivers:
        held = set(receiver.has if kept is None else kept[receiver.name])
        pivots: dict[str, set[str]] = {}
        for names in code:
            if row := _eliminate(set(names) - held, pivots):
                pivots[max(row)] = row
        failures.extend((receiver.name, m) for m in receiver.wants if _eliminate({m} - held, pivots))
    return failures


def _eliminate(row: set[str], pivots: Mapping[str, set[str]]) -> set[str]:
    while row and max(row) in pivots:
        row = row ^ pivots[max(row)]
    return row


def _demand(holds: bool, complaint: str) -> None:
    if not holds:
        raise VerificationError(complaint)


def _is(value: Any, shape: Any) -> bool:
    """Whether a JSON value has a shape: a type, `[shape]` for a list, or `{str: shape}` for an object."""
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
_OPTIONAL = {"decoding": {str: [int]}, "order": [str], "critical_held": {str: [str]}}


def _check_shape(record: Any) -> None:
    if not isinstance(record, Mapping):
        raise InputError("a solution must be a uuic.Solution or its JSON object")
    if not is_format(record.get("format", 1), 1):
        raise InputError(f"the solution has format {shown(record['format'])}, and this version of uuic reads format 1")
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


def _check_recipes(
    problem: Problem,
    code: Sequence[Sequence[str]],
    decoding: Mapping[str, Sequence[int]],
    kept: Mapping[str, set[str]],
) -> None:
    for receiver in problem.receivers:
        for message in receiver.wants:
            numbers = decoding.get(message)
            if numbers is None or not all(0 <= number < len(code) for number in numbers):
                raise VerificationError(f"{receiver.name} has no usable recipe for {shown(message)}")
            rest = {message}
            for number in numbers:
                rest.symmetric_difference_update(code[number])
            if unknown := rest - kept[receiver.name]:
                lack = "is not in the critical set" if min(unknown) in receiver.has else "it does not hold"
                raise VerificationError(
                    f"{receiver.name} cannot decode {shown(message)}: "
                    f"its recipe needs {shown(min(unknown))}, which {lack}"
                )
    _demand(len(decoding) == len(problem.messages), "there is a recipe for a message that nobody wants")


def _check_acyclic(problem: Problem, acyclic: Sequence[str], wanted: set[str], order: Sequence[str] | None) -> None:
    members = set(acyclic)
    _demand(
        len(members) == len(acyclic) and members <= wanted,
        "the acyclic set repeats a message, or has one that nobody wants",
    )
    # Peel off receivers that hold none of the remaining members; a cycle is what can never be peeled.
    blocking = {receiver.name: len(members.intersection(receiver.has)) for receiver in problem.receivers}
    free = [receiver for receiver in problem.receivers if not blocking[receiver.name]]
    for receiver in free:
        for message in filter(members.__contains__, receiver.wants):
            for holder in problem.holders(message):
                blocking[holder.name] -= 1
                if not blocking[holder.name]:
                    free.append(holder)
    _demand(len(free) == len(problem.receivers), "the acyclic set contains a cycle")
    if order is not None:
        _demand(sorted(order) == sorted(blocking), "the order does not list each receiver once")
        by_name = {receiver.name: receiver for receiver in problem.receivers}
        delivered: set[str] = set()
        for name in order:
            delivered.update(members.intersection(by_name[name].wants))
            _demand(
                delivered.isdisjoint(by_name[name].has),
                f"in the order, {name} holds an acyclic message and does not precede its wanter",
            )
