"""A block's upper bound over one field: share the time among pieces, and look for pieces that would help."""

import random
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property, reduce
from heapq import heappop, heappush
from math import floor, lcm
from operator import and_

from uuic.algebra.gf2 import bits, vector_of
from uuic.engines.lp import INFINITY, Entries, Program
from uuic.model.clock import Clock
from uuic.model.problem import Problem
from uuic.model.progress import Progress
from uuic.model.solution import Solution
from uuic.rate.exact import exact_vertex
from uuic.rate.graph import Graph
from uuic.rate.pieces import Piece, Plan, pieces_of, saving_of, split
from uuic.solver.solve import solve

MOST_ENUMERATED = 13
"""Messages up to which every subset is considered."""
_BATCH, _GAIN = 12, 1e-6
_FINEST = 60
"""A code that cuts a message finer than this is rounded down to a coarser one."""


class _Enough(Exception):
    def __init__(self, solution: Solution) -> None:
        self.solution = solution


def solve_until(problem: Problem, seconds: float, field: int, enough: Callable[[Progress], bool]) -> Solution:
    """The scalar solver need not prove a code shortest once an entropy bound has."""

    def watch(progress: Progress) -> None:
        if enough(progress):
            raise _Enough(progress.solution())

    try:
        return solve(problem, seconds, field=field, minimal=False, on_progress=watch)
    except _Enough as stopped:
        return stopped.solution


class Sharing:
    def __init__(self, problem: Problem, names: Sequence[str], graph: Graph, field: int, plan: Plan) -> None:
        self._problem, self._names, self._graph, self._field = problem, names, graph, field
        self._number = {name: m for m, name in enumerate(names)}
        self._pool: dict[frozenset[tuple[int, int]], Piece] = {}
        self._patience: dict[frozenset[tuple[int, int]], float] = {}
        """How long each choice of parts has been searched; without end if nothing is left to find."""
        self._prices, self._draw = [0.0] * len(names), random.Random(0)
        self.plan, self.saving = plan, saving_of(plan)
        self.add(piece for piece, _ in plan)

    def _column(self, piece: Piece) -> Entries:
        return {self._number[name]: count for name, count in piece.usage.items()}

    def add(self, pieces: Iterable[Piece]) -> None:
        for piece in pieces:
            key = frozenset(self._column(piece).items())
            if key not in self._pool or piece.saving > self._pool[key].saving:
                self._pool[key] = piece

    def learn_from(self, other: "Sharing", clock: Clock, seconds: float) -> None:
        """Pieces over GF(2) serve its extensions as they are. For another field their parts are searched again."""
        if self._field % 2:
            for piece, _ in other.plan:
                self.search(self._column(piece), clock, seconds, piece.saving)
        else:
            self.add(other._pool.values())
        self.share(clock)

    def search(self, counts: Mapping[int, int], clock: Clock, seconds: float, goal: Fraction | int) -> bool:
        """Look for a code on so many parts of each message, up to a saving of `goal`. False if that was done before."""
        key = frozenset(counts.items())
        if self._patience.get(key, 0) >= seconds:
            return False
        clock.check()
        problem, owner = split(self._problem, {self._names[m]: count for m, count in counts.items()})
        shortest = len(owner) - floor(goal)
        solution = solve_until(problem, min(seconds, clock.remaining), self._field, lambda now: now.upper <= shortest)
        self._patience[key] = INFINITY if solution.exact or solution.upper <= shortest else seconds
        self.add(pieces_of(solution, owner))
        return True

    def share(self, clock: Clock) -> None:
        """The best mixture of the pieces so far. Its dual prices the messages."""
        pieces, sizes = list(self._pool.values()), dict(enumerate(self._graph.sizes))
        columns = [*map(dict, self._pool), *({m: 1} for m in sizes)]
        with Program() as program:
            room = list(map(float, sizes.values()))
            program.add_rows(room, room, [{}] * len(sizes))
            program.add_columns([-piece.saving for piece in pieces] + [0] * len(sizes), INFINITY, columns)
            answer = program.solve(clock)
        if not answer.optimal:
            return
        self._prices = [max(0.0, -dual) for dual in answer.duals]
        if sum(piece.saving * value for piece, value in zip(pieces, answer.values)) < self.saving + _GAIN:
            return
        shares = exact_vertex(columns, answer.values, sizes, clock) or {}
        plan = [(pieces[j], share) for j, share in shares.items() if j < len(pieces)]
        unit = lcm(*(size.denominator for size in sizes.values()))
        if lcm(*((share * unit).denominator for _, share in plan)) > _FINEST:
            plan = max((rounded(plan, unit * parts) for parts in range(1, _FINEST + 1)), key=saving_of)
        if saving_of(plan) > self.saving:
            self.plan, self.saving = plan, saving_of(plan)

    def _price(self, messages: int) -> float:
        return sum(self._prices[m] for m in bits(messages))

    def _try_sets(self, sets: Iterable[tuple[int, int]], clock: Clock, seconds: float, most: int) -> bool:
        """Search some new sets, each given with the most that it could save."""
        tried = 0
        for messages, saving in sets:
            if saving > self._price(messages) + _GAIN:
                tried += self.search(dict.fromkeys(bits(messages), 1), clock, seconds, saving)
                if tried == most:
                    break
        if tried:
            self.share(clock)
        return tried > 0

    def add_cycles_and_cliques(self, clock: Clock, seconds: float) -> bool:
        """One round of those that are worth more than their messages' prices. False if there were none."""
        common = {m: reduce(and_, masks) for m, masks in self._graph.needs.items()}

        def candidates() -> Iterator[tuple[int, int]]:
            for message in common:
                clock.check()
                if cycle := self._cheapest_cycle(common, message):
                    yield cycle, 1
                for other in bits(common[message]):
                    if common[other] >> message & 1:
                        clique = self._cheap_clique(common, 1 << message | 1 << other)
                        yield clique, clique.bit_count() - 1

        return self._try_sets(candidates(), clock, seconds, 4 * len(common))

    def _cheapest_cycle(self, holds: Mapping[int, int], start: int) -> int:
        heap, seen = [(self._prices[start], 1, start, 1 << start)], 1 << start
        while heap and heap[0][0] < 1:
            price, length, message, path = heappop(heap)
            if holds[message] >> start & 1:
                return path
            for other in bits(holds[message] & ~seen):
                heappush(heap, (price + self._prices[other], length + 1, other, path | 1 << other))
            seen |= holds[message]
        return 0

    def _cheap_clique(self, holds: Mapping[int, int], clique: int) -> int:
        for message in sorted(bits(reduce(and_, (holds[m] for m in bits(clique)))), key=self._prices.__getitem__):
            if not clique & ~holds[message] and all(holds[m] >> message & 1 for m in bits(clique)):
                clique |= 1 << message
        return clique

    @cached_property
    def _hopes(self) -> list[tuple[int, int]]:
        """The sets in which every wanter holds something, each with the most that a scalar code could save on it."""
        needs, most, found = self._graph.needs, [0], []
        for messages in range(1, 1 << len(self._names)):
            members = list(bits(messages))
            free = next((m for m in members if not all(mask & messages for mask in needs[m])), None)
            if free is None:
                most.append(1 + min(most[messages ^ 1 << m] for m in members))
                found.append((messages, most[-1]))
            else:
                most.append(most[messages ^ 1 << free])
        return sorted(found, key=lambda hope: hope[0].bit_count())

    def add_subsets(self, clock: Clock, seconds: float) -> bool:
        """One round of scalar codes for the smallest subsets that might be worth their price."""
        return self._try_sets(self._hopes, clock, seconds, _BATCH)

    def add_region(self, clock: Clock, seconds: float, most: int, parts: int) -> None:
        """Search the messages of a few pieces that touch one another as one problem."""
        sets = [vector_of(self._column(piece)) for piece, _ in self.plan]
        region = 1 << self._draw.randrange(len(self._names))
        for _ in range(most):
            near = reduce(int.__or__, map(self._graph.holds, bits(region)), region)
            fits = [s for s in sets if s & near and s & ~region and (s | region).bit_count() <= most]
            if fits:
                region |= self._draw.choice(fits)
        if self.search(dict.fromkeys(bits(region), parts), clock, seconds, parts * region.bit_count()):
            self.share(clock)


def rounded(plan: Plan, split: int) -> Plan:
    """Each share cut down to whole parts."""
    return [(piece, Fraction(floor(share * split), split)) for piece, share in plan if share * split >= 1]
