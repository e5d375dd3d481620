"""A solution: a code, how each receiver decodes it, and the proof of the lower bound."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple

from uuic.algebra.graphs import adjacency, grouped, strong_labels
from uuic.model import display
from uuic.model.errors import InputError, NotExactError
from uuic.model.matrix import FittingMatrix
from uuic.model.problem import Problem
from uuic.model.wording import counted, in_order, listed, xor

FORMAT = 1


class Recipe(NamedTuple):
    """How a receiver gets a message: XOR these transmissions (counted from 0) and held messages."""

    receiver: str
    message: str
    transmissions: tuple[int, ...]
    held: tuple[str, ...]


def recipe_text(recipe: Recipe) -> str:
    return xor([*(f"t{i + 1}" for i in recipe.transmissions), *in_order(recipe.held)])


class Group(NamedTuple):
    """Messages that are coded together. The kind is `cycle`, `clique`, `coded` or `uncoded`."""

    kind: str
    messages: tuple[str, ...]
    transmissions: tuple[int, ...]


@dataclass(frozen=True, repr=False)
class Solution:
    """The answer to a problem. Solvers make these, and `Solution.from_dict` reads a stored one.

    Attributes:
        problem: What was solved.
        method: `"exact"`, `"tables"` or `"brute-force"`.
        lower: A proven lower bound on the minrank.
        transmissions: The code. Each transmission is the XOR of the messages that it names.
        decoding: For each wanted message, the transmissions that its wanter XORs. See `recipe`.
        acyclic: Messages that contain no cycle. Every code is at least as long as this set.
        order: The receivers, arranged so that each acyclic message's holders precede its wanter.
        critical_held: For each receiver, the held messages that this code relies on.
        critical_minimal: Whether it is proven that dropping any of them raises the minrank.
    """

    problem: Problem
    method: str
    lower: int
    transmissions: tuple[tuple[str, ...], ...]
    decoding: Mapping[str, tuple[int, ...]]
    acyclic: tuple[str, ...]
    order: tuple[str, ...]
    critical_held: Mapping[str, tuple[str, ...]]
    critical_minimal: bool

    @property
    def upper(self) -> int:
        """The length of the code."""
        return len(self.transmissions)

    @property
    def exact(self) -> bool:
        """Whether the code is proven shortest."""
        return self.lower == self.upper

    @property
    def minrank(self) -> int:
        """The minrank. Raises `NotExactError` unless it is proven."""
        if not self.exact:
            advice = "allow more time" if self.method == "exact" else "use uuic.solve"
            raise NotExactError(
                f"the minrank is not proven: it is at least {self.lower} and at most {self.upper}. "
                f"Read .lower and .upper, or {advice}"
            )
        return self.upper

    @property
    def uncoded(self) -> int:
        """The length of a broadcast that sends each missing message by itself."""
        return sum(map(bool, self.decoding.values()))

    @property
    def critical(self) -> tuple[str, ...]:
        """The held messages of a critical set: enough for this code."""
        names = chain.from_iterable(self.critical_held.values())
        return tuple(names if self.problem.uniprior else dict.fromkeys(names))

    @property
    def proof(self) -> str:
        """`"acyclic"` if the acyclic set proves the lower bound, and `"search"` if a search proved more."""
        return "acyclic" if self.lower == len(self.acyclic) else "search"

    @property
    def reason(self) -> str:
        """Why no code is shorter than `lower`, in words."""
        size = len(self.acyclic)
        if not size:
            return "No code is shorter than 0 transmissions."
        text = (
            f"Line the receivers up as {listed(self.order)}: then {counted(size, 'message')} "
            f"({listed(in_order(self.acyclic))}) can only run forward from holder to wanter, and form no cycle. "
            "Given the other messages, anyone could "
            f"decode these one by one, so every code needs at least {counted(size, 'transmission')}."
        )
        if self.proof == "search":
            how = "Trying every fitting matrix" if self.method == "brute-force" else "An exhaustive SAT search"
            text += f" {how} shows more: no linear code over GF(2) is shorter than {self.lower:,}."
        return text

    def recipe(self, message: str) -> Recipe:
        """How the wanter of a message decodes it."""
        wanter = self.problem.wanter(message)
        if wanter is None:
            raise InputError(f"nobody wants {message!r}, so there is no recipe for it")
        odd = {message: True}
        for name in chain.from_iterable(self.transmissions[i] for i in self.decoding[message]):
            odd[name] = not odd.get(name)
        return Recipe(wanter.name, message, self.decoding[message], tuple(name for name in odd if odd[name]))

    def fitting_matrix(self) -> FittingMatrix:
        """A sparse fitting matrix of rank `upper`. Its rows are what the receivers compute."""
        rows = {}
        for message in self.problem.messages:
            held = self.recipe(message).held
            rows[message] = tuple(m for m in held if m != message) if message in held else (message, *held)
        return FittingMatrix(rows)

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        """The code's independent pieces, in the order of their transmissions."""
        first: dict[str, int] = {}
        links = [(i, first.setdefault(name, i)) for i, names in enumerate(self.transmissions) for name in names]
        labels = strong_labels(adjacency(self.upper, [*links, *((b, a) for a, b in links)]))
        return tuple(self._group(tuple(numbers)) for numbers in grouped(labels))

    def _group(self, numbers: tuple[int, ...]) -> Group:
        messages = tuple(dict.fromkeys(name for i in numbers for name in self.transmissions[i]))
        if len(messages) == len(numbers):
            kind = "uncoded"
        elif len(messages) == len(numbers) + 1 and all(len(self.transmissions[i]) == 2 for i in numbers):
            kind = "cycle"
        else:
            kind = "clique" if len(numbers) == 1 else "coded"
        return Group(kind, messages, numbers)

    def to_json(self) -> str:
        """One line of JSON: what `uuic solve --json` prints."""
        record = {
            "format": FORMAT,
            "read_as": self.problem.read_as,
            "warnings": self.problem.warnings,
            "class": self.problem.kind,
            "method": self.method,
            "messages": len(self.decoding),
            "lower": self.lower,
            "upper": self.upper,
            "exact": self.exact,
            "proof": self.proof,
            "transmissions": self.transmissions,
            "decoding": self.decoding,
            "acyclic": self.acyclic,
            "order": self.order,
            "critical": self.critical,
            "critical_minimal": self.critical_minimal,
        }
        if not self.problem.uniprior:
            record["critical_held"] = self.critical_held
        return json.dumps(record, separators=(",", ":"), check_circular=False)

    def to_dict(self) -> dict[str, Any]:
        """The JSON form, as fresh lists and dictionaries."""
        return dict(json.loads(self.to_json()))

    @classmethod
    def from_dict(cls, problem: Problem, record: Mapping[str, Any]) -> "Solution":
        """Read what `to_dict` wrote. It is checked with `verify` first."""
        from uuic.proof.verification import verify

        verify(problem, record)
        for key in ("decoding", "order"):
            if key not in record:
                raise InputError(f'the solution has no "{key}"')
        held = record.get("critical_held")
        if held is None:
            held = {}
            for message in record["critical"]:
                for holder in problem.holders(message):
                    held.setdefault(holder.name, []).append(message)
        return cls(
            problem=problem,
            method=str(record.get("method", "exact")),
            lower=record["lower"],
            transmissions=tuple(map(tuple, record["transmissions"])),
            decoding={message: tuple(numbers) for message, numbers in record["decoding"].items()},
            acyclic=tuple(record["acyclic"]),
            order=tuple(record["order"]),
            critical_held={name: tuple(messages) for name, messages in held.items()},
            critical_minimal=record["critical_minimal"],
        )

    def __repr__(self) -> str:
        bounds = f"minrank {self.upper}" if self.exact else f"{self.lower} ≤ minrank ≤ {self.upper}"
        return f"<Solution: {bounds}, {counted(len(self.decoding), 'message')}>"

    def _repr_html_(self) -> str:
        return display.renderers["solution"](self)
