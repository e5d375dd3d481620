"""Between named messages and networks: bundle a problem, and write a packing out as a code."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, repeat

from uuic.algebra.gf2 import Span, vector_of
from uuic.model.problem import Problem, holders_in_order
from uuic.model.solution import Solution
from uuic.solver.state.network import Bundle, Network, Packing, Piece


class Bundling:
    """A problem's network, with the names in each bundle.

    Names are moved in whole columns, not one by one, which keeps a million messages quick.
    """

    def __init__(self, problem: Problem, merge: bool = True) -> None:
        """Without `merge`, bundle i is just message i."""
        self.problem = problem
        self.names: list[list[str]] = []
        bundles: list[Bundle] = []
        holders = iter(holders_in_order(problem))
        for wanter, receiver in enumerate(problem.receivers):
            if not merge:
                bundles.extend(Bundle(next(holders), wanter, 1) for _ in receiver.wants)
                self.names.extend([message] for message in receiver.wants)
                continue
            by_holders: defaultdict[tuple[int, ...], list[str]] = defaultdict(list)
            for message, key in zip(receiver.wants, holders):
                by_holders[key].append(message)
            bundles.extend(Bundle(key, wanter, len(names)) for key, names in by_holders.items())
            self.names.extend(by_holders.values())
        self.network = Network(len(problem.receivers), bundles)

    def solution(
        self, packing: Packing, order: Sequence[int], ceiling: int, minimal: bool, method: str = "exact"
    ) -> Solution:
        receivers, bundles = self.problem.receivers, self.network.bundles
        transmissions: list[tuple[str, ...]] = []
        decoding: dict[str, tuple[int, ...]] = {}
        kept: list[list[str]] = [[] for _ in receivers]
        taken = [0] * len(bundles)
        for piece, copies in sorted(packing.items(), key=lambda item: (len(item[0].bundles), item[0])):
            columns = []
            for bundle in piece.bundles:
                columns.append(self.names[bundle][taken[bundle] : taken[bundle] + copies])
                taken[bundle] += copies
            _write(piece, columns, transmissions, decoding)
            for holder, slot in holdings(self.network, piece):
                kept[holder].extend(columns[slot])
        uncoded = [name for names, start in zip(self.names, taken) for name in names[start:]]
        decoding.update(zip(uncoded, zip(range(len(transmissions), len(transmissions) + len(uncoded)))))
        transmissions.extend(zip(uncoded))
        backward = set(self.network.backward(order))
        acyclic = tuple(chain.from_iterable(n for i, n in enumerate(self.names) if i not in backward))
        return Solution(
            problem=self.problem,
            method=method,
            lower=max(len(acyclic), len(decoding) - ceiling),
            transmissions=tuple(transmissions),
            decoding=decoding,
            acyclic=acyclic,
            order=tuple(receivers[i].name for i in order),
            critical_held={r.name: tuple(names) for r, names in zip(receivers, kept) if names},
            critical_minimal=minimal,
        )


def holdings(network: Network, piece: Piece) -> list[tuple[int, int]]:
    """The `(receiver, slot)` pairs of side-information that a piece relies on."""
    wanters = (network.bundles[bundle].wanter for bundle in piece.bundles)
    return sorted({(wanter, slot) for wanter, used in zip(wanters, piece.uses) for slot in used})


def _recipes(piece: Piece) -> tuple[list[int], list[list[int]]]:
    """The slots whose rows are sent, and for each slot the sent rows that XOR to its own."""
    size = len(piece.uses)
    if all(used == ((slot + 1) % size,) for slot, used in enumerate(piece.uses)):
        sent = list(range(size - 1))
        return sent, [*([slot] for slot in sent), sent]
    sent, recipes, span = [], [], Span()
    for slot, used in enumerate(piece.uses):
        row = vector_of((slot, *used))
        recipe = span.express(row)
        if recipe is None:
            span.add(row)
            recipe = [len(sent)]
            sent.append(slot)
        recipes.append(recipe)
    return sent, recipes


def _write(
    piece: Piece,
    columns: list[list[str]],
    transmissions: list[tuple[str, ...]],
    decoding: dict[str, tuple[int, ...]],
) -> None:
    sent, recipes = _recipes(piece)
    start = len(transmissions)
    rows = [zip(*(columns[i] for i in (slot, *piece.uses[slot]))) for slot in sent]
    transmissions.extend(chain.from_iterable(zip(*rows)))
    for column, recipe in zip(columns, recipes):
        numbers = [range(start + row, len(transmissions), len(sent)) for row in recipe]
        decoding.update(zip(column, zip(*numbers) if recipe else repeat(())))
