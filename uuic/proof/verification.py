"""Check a solution against its problem. Nothing here comes from the solver, not even its algebra."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from dataclasses import field as hidden
from typing import Any, Protocol

from uuic.model.errors import InputError, VerificationError
from uuic.model.problem import Problem
from uuic.model.wording import is_format, shown
from uuic.proof.codes import check_recipes, code_rows, has_shape, require, undecodable


class HasRecord(Protocol):
    def to_dict(self) -> dict[str, Any]: ...


@dataclass(frozen=True)
class Verification:
    """What was confirmed.

    Attributes:
        upper: The length of the code, which every receiver was seen to decode.
        lower: The lower bound that was seen to be proven.
        searched: How much higher the solution's lower bound is. That part rests on a search which
            was not repeated. With a proof it is 0.
        unchecked: The solution's claims that were not checked, in words.
        proven: Its further claims that a proof was seen to show, in words.
    """

    upper: int
    lower: int
    searched: int
    unchecked: tuple[str, ...] = hidden(default=(), compare=False, repr=False)
    proven: tuple[str, ...] = hidden(default=(), compare=False, repr=False)
    field: int = hidden(default=2, compare=False, repr=False)

    def __str__(self) -> str:
        text = (
            f"Verified: every receiver decodes this code of length {self.upper} from the critical set alone, "
            f"and at least {self.lower} {'is' if self.lower == 1 else 'are'} needed."
        ) + f" So the minrank{f' over GF({self.field})' * (self.field != 2)} is {self.upper}." * (
            self.lower == self.upper
        )
        if self.searched:
            text += (
                f" The step from {self.lower} to {self.lower + self.searched} rests on a search that was not repeated."
            )
        text += f" The proof also shows {' and '.join(self.proven)}." * bool(self.proven)
        return text + f" Not checked: {', '.join(self.unchecked)}." * bool(self.unchecked)


def verify(
    problem: Problem, solution: HasRecord | Mapping[str, Any], *, proof: bytes | str | os.PathLike[str] | None = None
) -> Verification:
    """Check the code, the recipes, the critical set's sufficiency and the acyclic set.

    With a proof it also checks the rest: the lower bound beyond the acyclic set, the critical set's minimality,
    and any verdicts. Without one, the result lists these as `unchecked`.

    Args:
        problem: The problem as its author gave it.
        solution: A `Solution`, or its JSON form as a dictionary. Or a `Rate`, of which everything is checked:
            `upper` and `lower` are then fractions.
        proof: A proof file's path or its bytes. The default is the solution's own `proof_file`, if it has one.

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

        if proof is not None:
            raise InputError("a rate carries its own proof, and takes no proof file")
        return check_rate(problem, record)
    _check_shape(record)
    code, lower, acyclic = record["transmissions"], record["lower"], record["acyclic"]
    wanted = set(problem.messages)
    require(
        record["messages"] == len(wanted),
        f"it counts {record['messages']} messages, but {len(wanted)} are wanted",
    )
    require(record["upper"] == len(code), f"upper is {record['upper']}, but there are {len(code)} transmissions")
    known = wanted.union(*(receiver.has for receiver in problem.receivers))
    for number, names in enumerate(code, 1):
        if not known.issuperset(names) or len(set(names)) < len(names):
            raise VerificationError(f"transmission {number} names a message twice, or one that is not in the problem")
    kept, field = _kept(problem, record), record.get("field", 2)
    rows = code_rows(code, field, record.get("coefficients"))
    recipes = _recipes(problem, record)
    if recipes is not None:
        check_recipes(problem, rows, field, recipes, kept)
    for name, message in undecodable(problem, rows, kept, field) if recipes is None else ():
        raise VerificationError(f"{name} cannot decode {shown(message)} from the code and the critical set")
    _check_acyclic(problem, acyclic, wanted, record.get("order"))
    require(lower <= len(code), f"lower is {lower}, above the code's length of {len(code)}")
    require(lower >= len(acyclic), f"lower is {lower}, below the {len(acyclic)} that its acyclic set proves")
    require(
        lower == len(acyclic) or record.get("proof", "search") == "search",
        f"lower is {lower}, but the acyclic set proves only {len(acyclic)} and no search is claimed",
    )
    require(
        record["exact"] == (lower == len(code)),
        f"exact is {record['exact']}, but the bounds are {lower} and {len(code)}",
    )
    proof = getattr(getattr(solution, "solution", solution), "proof_file", None) if proof is None else proof
    further = ("the critical set's minimality",) * bool(record["critical_minimal"] and record["critical"])
    further += ("the verdicts",) * ("verdicts" in record)
    uncovered = ("the critical graph, which no proof covers",) * ("critical_edges" in record)
    if proof is not None:
        from uuic.proof.claims import check_proof  # zipfile is slow to import

        check_proof(problem, record, kept, proof)
        return Verification(len(code), lower, 0, uncovered, further, field)
    beyond = (f"the lower bound beyond {len(acyclic)}",) * (lower > len(acyclic))
    return Verification(len(code), len(acyclic), lower - len(acyclic), beyond + further + uncovered, (), field)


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
_OPTIONAL |= {"verdicts": {str: str}, "field": int, "coefficients": [[int]], "recipes": [(str, str, [(int, int)])]}


def _check_format(record: Any) -> None:
    if not isinstance(record, Mapping):
        raise InputError("a solution must be a uuic.Solution or its JSON object")
    if not is_format(record.get("format", 1), 1, 2):
        raise InputError(f"the solution has format {shown(record['format'])}, and this uuic reads format 1 or 2")


def _check_shape(record: Any) -> None:
    for key, shape in (_REQUIRED | _OPTIONAL).items():
        if key in record or key in _REQUIRED:
            require(has_shape(record.get(key), shape), f'"{key}" is missing or malformed')


def _kept(problem: Problem, record: Mapping[str, Any]) -> dict[str, set[str]]:
    critical = set(record["critical"])
    kept = {receiver.name: critical.intersection(receiver.has) for receiver in problem.receivers}
    for message in sorted(critical.difference(*kept.values())):
        raise VerificationError(f"the critical set has {shown(message)}, which nobody holds")
    if "critical_held" not in record:
        return kept
    for name, messages in record["critical_held"].items():
        require(
            name in kept and kept[name].issuperset(messages),
            f"critical_held gives {name} a message that it does not hold",
        )
    return {name: set(record["critical_held"].get(name, ())) for name in kept}


def _recipes(problem: Problem, record: Mapping[str, Any]) -> dict[tuple[str, str], Any] | None:
    """Each demand's transmissions with their coefficients, if the record gives them all."""
    decoding, demands = record.get("decoding"), problem.demands
    if "recipes" in record:
        recipes = {(name, message): terms for name, message, terms in record["recipes"]}
        require(len(recipes) == len(record["recipes"]) <= len(demands), "there is a recipe for nobody's demand")
        first = {m: [number for number, _ in recipes.get((name, m), ())] for name, m in reversed(demands)}
        require(decoding is None or {m: list(n) for m, n in decoding.items()} == first, "decoding and recipes differ")
        return recipes
    if decoding is None or not problem.unicast or record.get("field", 2) != 2:
        return None
    require(len(decoding) <= len(demands), "there is a recipe for a message that nobody wants")
    return {(name, m): [(number, 1) for number in decoding[m]] for name, m in demands if m in decoding}


def _check_acyclic(problem: Problem, acyclic: Sequence[str], wanted: set[str], order: Sequence[str] | None) -> None:
    members = set(acyclic)
    require(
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
    require(not left, "the acyclic set contains a cycle")
    if order is not None:
        require(sorted(order) == sorted(blocking), "the order does not list each receiver once")
        by_name = {receiver.name: receiver for receiver in problem.receivers}
        for name in reversed(order):
            if not members.isdisjoint(by_name[name].has):
                raise VerificationError(f"in the order, {name} holds an acyclic message but does not precede a wanter")
            members.difference_update(by_name[name].wants)
