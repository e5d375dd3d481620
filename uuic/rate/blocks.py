"""One block's two bounds, and the order in which methods narrow them. Each method is announced before it runs."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from fractions import Fraction
from functools import partial
from math import gcd, lcm

from uuic.algebra.gf2 import vector_of
from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.rate.graph import Graph
from uuic.rate.pieces import Plan
from uuic.rate.sharing import MOST_ENUMERATED, Sharing
from uuic.rate.witnesses import Converse

SHARING, SHANNON, WITNESSES = "sharing time among codes", "Shannon bound", "small witnesses"
CROSSING = "a four-line proof"
ROUNDS = 7
_SECONDS = 0.4
"""What a method gets in the first round. Each later round gives three times as much."""
_MOST_SETS = (400, 1100, 1100, 2200)
"""Closed sets in the Shannon program, round by round. The largest takes about 200 MB."""
_SPLITS = ((1, 2), (1, 2, 3), (1, 2, 3, 4))
_FIELDS = ((2, 4, 3), (2, 4, 3), (2, 4, 3, 5, 8))
_MOST_SEARCHED = 64
"""Parts up to which a block's split messages are searched as one problem."""
_REGION = 12
_ALWAYS_SHORT = 8
"""Messages up to which the Shannon program gives a short proof by itself."""
Method = Callable[[Clock], object]


def unit_of(sizes: Sequence[Fraction]) -> Fraction:
    """The largest part into which all the sizes can be cut."""
    return Fraction(gcd(*(s.numerator for s in sizes)) or 1, lcm(*(s.denominator for s in sizes)))


def _at(schedule: Sequence[tuple[int, ...]], effort: int) -> tuple[int, ...]:
    return schedule[min(effort, len(schedule) - 1)]


class Block:
    def __init__(
        self, problem: Problem, sizes: Mapping[str, Fraction], acyclic: Sequence[str], plan: Plan, odd: bool
    ) -> None:
        """`odd` allows fields of odd size, over which the rest of the problem must then be solved too."""
        self.names = list(sizes)
        number = {name: m for m, name in enumerate(self.names)}
        needs = {
            m: [vector_of(number[held] for held in r.has if held in number) for r in problem.wanters(name)]
            for name, m in number.items()
        }
        self._problem, self._odd, self._graph = problem, odd, Graph(dict(needs), list(sizes.values()))
        self._total = sum(sizes.values())
        self.converse = Converse(self._graph, vector_of(number[name] for name in acyclic))
        self._codes = {2: Sharing(problem, self.names, self._graph, 2, plan)}

    @property
    def fields(self) -> list[int]:
        return list(self._codes)

    def code(self, field: int) -> Sharing:
        """The best that serves a field."""
        usable = [code for size, code in self._codes.items() if size == field or (size == 2 and field % 2 == 0)]
        return max(usable or [self._over(field)], key=lambda code: code.saving)

    def _over(self, field: int) -> Sharing:
        if field not in self._codes:
            self._codes[field] = Sharing(self._problem, self.names, self._graph, field, [])
        return self._codes[field]

    def closed(self, field: int) -> bool:
        return self._total - self.code(field).saving == self.converse.bound

    @property
    def done(self) -> bool:
        return any(map(self.closed, self.fields))

    def translate(self, field: int, clock: Clock) -> None:
        """Get a code over a field that another block needs."""
        if not self.closed(field):
            self._scalar_codes(field, _SECONDS, clock)

    def work(self, effort: int, clock: Clock, report: Callable[[str], None]) -> None:
        """One round, in which each method gets some multiple of the round's seconds."""
        seconds = _SECONDS * 3**effort
        for stage, method, patience in self._methods(effort, seconds):
            if not self.done:
                clock.check()
                report(stage)
                with suppress(OutOfTime):
                    method(Clock(min(patience * seconds, clock.remaining)))

    def _methods(self, effort: int, seconds: float) -> Iterator[tuple[str, Method, int]]:
        yield SHARING, partial(self._simple_codes, 2, seconds), 4
        gap = self._total - self.code(2).saving - self.converse.bound
        if len(self.names) > _ALWAYS_SHORT and gap <= max(self._graph.sizes) / 2 and not self.converse.complete:
            yield CROSSING, partial(self.converse.try_crossing, moves=len(self.names) ** 3 << effort), 1
        if not self.converse.complete:
            yield SHANNON, partial(self._whole, effort), 8
        if not self.converse.complete:
            yield WITNESSES, partial(self._witnesses, effort), 3
        fields = [field for field in _at(_FIELDS, effort) if self._odd or field % 2 == 0]
        for parts in _at(_SPLITS, effort):
            for field in fields if parts == 1 else fields[: effort + 1]:
                over = f" over GF({field})" * (field != 2)
                if parts == 1:
                    yield SHARING + over, partial(self._scalar_codes, field, seconds), 2
                stage = f"messages in {parts} parts" if parts > 1 else "whole messages"
                yield stage + over, partial(self._split_codes, field, parts, seconds), 3

    def _whole(self, effort: int, clock: Clock) -> None:
        self.converse.solve_whole(clock, _MOST_SETS[min(effort, len(_MOST_SETS) - 1)])

    def _witnesses(self, effort: int, clock: Clock) -> None:
        for _ in range(4 * len(self.names) << effort):
            if not self.closed(2):
                self.converse.try_witness(clock, effort)

    def _simple_codes(self, field: int, seconds: float, clock: Clock) -> None:
        code = self._over(field)
        if field != 2:
            code.learn_from(self._codes[2], clock, seconds)
        code.share(clock)
        while not self.closed(field) and code.add_cycles_and_cliques(clock, seconds):
            pass

    def _scalar_codes(self, field: int, seconds: float, clock: Clock) -> None:
        self._simple_codes(field, seconds, clock)
        code = self._over(field)
        while len(self.names) <= MOST_ENUMERATED and not self.closed(field) and code.add_subsets(clock, seconds / 4):
            pass

    def _split_codes(self, field: int, parts: int, seconds: float, clock: Clock) -> None:
        code, part = self._over(field), unit_of(self._graph.sizes) / parts
        counts = {m: int(size / part) for m, size in enumerate(self._graph.sizes)}
        if sum(counts.values()) <= _MOST_SEARCHED or (parts, field) == (1, 2):
            code.search(counts, clock, seconds * (2 if parts == 2 else 1), (self._total - self.converse.bound) / part)
            code.share(clock)
        for _ in self.names if len(self.names) > MOST_ENUMERATED and parts <= 2 else ():
            if not self.closed(field):
                code.add_region(clock, seconds / 4, _REGION // parts + 3 * (parts - 1), parts)
