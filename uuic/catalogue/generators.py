"""Seeded families of problems. A seed gives the same problem on every machine and in every release."""

import random
from collections.abc import Iterable, Sequence
from itertools import combinations, permutations
from typing import TypeVar

from uuic import limits
from uuic.model.errors import InputError
from uuic.model.problem import Problem, from_arcs
from uuic.model.wording import listed, shown

KINDS = ("random", "ring", "exchange", "tournament")
Item = TypeVar("Item")


class Dice:
    """Draws through `random()` alone: Python keeps only that stream the same across its versions."""

    def __init__(self, seed: int) -> None:
        self._random = random.Random(seed).random

    def below(self, bound: int) -> int:
        return int(self._random() * bound)

    def arc(self, receivers: int) -> tuple[int, int]:
        holder = self.below(receivers)
        return holder, (holder + 1 + self.below(receivers - 1)) % receivers

    def shuffled(self, items: Sequence[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self._random())


def numbered(arcs: Iterable[tuple[int, int]], receivers: int) -> Problem:
    """Receivers D1, D2, ..., whose demands are x1, x2, ... in order, as in the paper."""
    ordered = sorted(arcs, key=lambda arc: arc[1])
    return from_arcs(((f"D{a + 1}", f"D{b + 1}", None) for a, b in ordered), (f"D{i + 1}" for i in range(receivers)))


def check_whole(value: object, least: int, what: str) -> None:
    if isinstance(value, bool) or not isinstance(value, int) or value < least:
        raise InputError(f"{what} must be a whole number, {least} or more, not {shown(value)}")


def generate(kind: str, receivers: int, messages: int | None = None, *, seed: int = 0) -> Problem:
    """A uniprior problem of a given kind.

    Args:
        kind: `"random"` draws each message's holder and wanter. In a `"ring"` each receiver holds what the
            next wants. In an `"exchange"` every pair swaps, and in a `"tournament"` one of each pair holds
            a message for the other.
        receivers: At least 2.
        messages: For `"random"` and `"ring"`. The defaults are twice and once the receivers.
        seed: Any whole number from 0.

    Examples:
        >>> generate("tournament", 5, seed=1)
        <Problem: 5 receivers, 10 wanted messages>
    """
    if kind not in KINDS:
        raise InputError(f"there is no generator {shown(kind)}; choose from {listed(KINDS)}")
    check_whole(receivers, 2, "the number of receivers")
    check_whole(seed, 0, "the seed")
    limits.check(receivers, limits.RECEIVERS, "receivers")
    dice = Dice(seed)
    if kind in ("random", "ring"):
        count = receivers * (2 if kind == "random" else 1) if messages is None else messages
        check_whole(count, 0, "the number of messages")
        limits.check(count, limits.MESSAGES, "messages")
        return numbered(
            (dice.arc(receivers) if kind == "random" else ((i - 1) % receivers, i % receivers) for i in range(count)),
            receivers,
        )
    if messages is not None:
        raise InputError(f"the receivers decide how many messages a problem of the kind {shown(kind)} has")
    limits.check(receivers * (receivers - 1) // (1 if kind == "exchange" else 2), limits.MESSAGES, "messages")
    if kind == "exchange":
        return numbered(permutations(range(receivers), 2), receivers)
    return numbered(((a, b) if dice.below(2) else (b, a) for a, b in combinations(range(receivers), 2)), receivers)
