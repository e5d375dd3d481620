"""Between named messages and networks: bundle a problem, and write a packing out as a code."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, pairwise, repeat

from uuic.algebra.fields import GF2, Field
from uuic.algebra.spans import Span, Vector
from uuic.model.problem import Problem, holders_in_order, wanter_positions
from uuic.model.solution import Solution
from uuic.solver.state.network import Bundle, Network, Packing, Piece

_LONG_CYCLE = 100


class Bundling:
    """A problem's network, with the names in each bundle.

    Names are moved in whole columns, not one by one, which keeps a million messages quick.
    """

    def __init__(self, problem: Problem, field: Field = GF2, merge: bool = True) -> None:
        """Without `merge`, bundle i is just message i."""
        self.problem = problem
        self.names: list[list[str]] = []
        bundles = self._unicast(problem) if problem.unicast and merge else self._general(problem, merge)
        self.network = Network(len(problem.receivers), bundles, field)

    def _unicast(self, problem: Problem) -> list[Bundle]:
        bundles, holders = [], iter(holders_in_order(problem))
        for wanter, (_, wants, _) in enumerate(problem.receivers):
            if len(wants) == 1:
                bundles.append(Bundle(next(holders), wanter, 1))
                self.names.append([wants[0]])
                continue
            by_holders: defaultdict[tuple[int, ...], list[str]] = defaultdict(list)
            for message, key in zip(wants, holders):
                by_holders[key].append(message)
            bundles.extend([Bundle(key, wanter, len(names)) for key, names in by_holders.items()])
            self.names.extend(by_holders.values())
        return bundles

    def _general(self, problem: Problem, merge: bool) -> list[Bundle]:
        groups: defaultdict[tuple[tuple[int, ...], tuple[int, ...], object], list[str]] = defaultdict(list)
        for (message, wanters), holders in zip(wanter_positions(problem).items(), holders_in_order(problem)):
            groups[holders, tuple(wanters), merge or message].append(message)
        self.names.extend(groups.values())
        return [Bundle(holders, wanters[0], len(names), wanters[1:]) for (holders, wanters, _), names in groups.items()]

    def solution(
        self, packing: Packing, order: Sequence[int], ceiling: int, minimal: bool, method: str = "exact"
    ) -> Solution:
        receivers, network = self.problem.receivers, self.network
        code = _Code(self.problem, network)
        taken = [0] * len(network.bundles)
        for piece, copies in sorted(packing.items(), key=lambda item: (len(item[0].bundles), item[0])):
            columns = []
            for bundle in piece.bundles:
                start = taken[bundle]
                taken[bundle] = end = start + copies
                columns.append(self.names[bundle][start:end])
            code.write(piece, columns)
        code.send_uncoded([name for names, start in zip(self.names, taken) for name in names[start:]])
        backward = set(network.backward(order))
        acyclic = tuple(chain.from_iterable(n for i, n in enumerate(self.names) if i not in backward))
        recipes = code.all_recipes()
        return Solution(
            problem=self.problem,
            method=method,
            lower=max(len(acyclic), len(code.decoding) - ceiling),
            transmissions=tuple(code.transmissions),
            decoding=code.decoding,
            acyclic=acyclic,
            order=tuple([receivers[i].name for i in order]),
            critical_held={r.name: tuple(names) for r, names in zip(receivers, code.kept) if names},
            critical_minimal=minimal,
            field=network.field.size,
            coefficients=tuple(code.coefficients),
            _recipes=recipes,
        )


def holdings(network: Network, piece: Piece) -> list[tuple[int, int]]:
    """The `(receiver, slot)` pairs of side-information that a piece relies on."""
    return sorted({(wanter, slot) for (_, wanter), used in zip(piece.demands(network), piece.uses) for slot in used})


def _is_chained(piece: Piece) -> bool:
    return piece.uses == (*zip(range(1, len(piece.bundles))), (0,))


def _recipes(network: Network, piece: Piece) -> tuple[list[Vector], list[Vector]]:
    """The transmissions over the slots, and for each row the transmissions that add up to it."""
    field, size = network.field, len(piece.bundles)
    minus, slots = field.negative(1), [slot for slot, _ in piece.demands(network)]
    if not piece.weights and piece.saving == 1 and all(len(used) == 1 for used in piece.uses):
        if len(slots) > size:  # each slot is sent against the first, so any two are two transmissions apart
            ends = [{slot - 1: 1, used - 1: minus} if slot != used else {} for slot, (used,) in zip(slots, piece.uses)]
            return [{slot: 1, 0: minus} for slot in range(1, size)], [
                {i: c for i, c in e.items() if i >= 0} for e in ends
            ]
        if size != 2 and _is_chained(piece):
            chained = range(size - 1)
            return [{i: 1, i + 1: minus} for i in chained], [*({i: 1} for i in chained), dict.fromkeys(chained, minus)]
        if size == 2:
            return [{0: 1, 1: 1}], [{0: 1}, {0: 1}]
    sent: list[Vector] = []
    recipes, span = [], Span(field)
    for slot, terms in zip(slots, piece.terms()):
        row = {slot: 1}
        field.add_multiple(row, minus, terms)
        if (recipe := span.express(row)) is None:
            span.add(row)
            recipe = {len(sent): 1}
            sent.append(row)
        recipes.append(recipe)
    return sent, recipes


class _Code:
    """A code with names, as it is written piece by piece."""

    def __init__(self, problem: Problem, network: Network) -> None:
        self._problem, self._network = problem, network
        self._general = not problem.unicast or network.field.size > 2
        self._recipes: dict[tuple[int, str], Vector] = {}
        self._uncoded: dict[str, int] = {}
        self.transmissions: list[tuple[str, ...]] = []
        self.coefficients: list[tuple[int, ...]] = []
        self.decoding: dict[str, tuple[int, ...]] = {}
        self.kept: list[list[str]] = [[] for _ in problem.receivers]

    def write(self, piece: Piece, columns: list[list[str]]) -> None:
        """A column has the names that fill one slot, one for each copy."""
        if not self._general and len(columns) > _LONG_CYCLE and piece.saving == 1 and _is_chained(piece):
            self._write_long_cycle(piece, columns)
            return
        (sent, recipes), start, transmissions = (
            _recipes(self._network, piece),
            len(self.transmissions),
            self.transmissions,
        )
        transmissions.extend(chain.from_iterable(zip(*[zip(*[columns[slot] for slot in row]) for row in sent])))
        if self._network.field.size > 2:
            self.coefficients.extend([tuple(row.values()) for row in sent] * len(columns[0]))
        for holder, slot in holdings(self._network, piece):
            self.kept[holder].extend(columns[slot])
        if self._general:
            for (slot, wanter), recipe in zip(piece.demands(self._network), recipes):
                for copy, name in enumerate(columns[slot]):
                    self._recipes[wanter, name] = {start + copy * len(sent) + i: c for i, c in recipe.items()}
            return
        for column, recipe in zip(columns, recipes):
            numbers = [range(start + row, len(transmissions), len(sent)) for row in recipe]
            self.decoding.update(zip(column, zip(*numbers) if recipe else repeat(())))

    def _write_long_cycle(self, piece: Piece, columns: list[list[str]]) -> None:
        """Copy by copy, where `write` would go slot by slot."""
        bundles = self._network.bundles
        for bundle, held in zip(piece.bundles, [*columns[1:], columns[0]]):
            self.kept[bundles[bundle].wanter] += held
        for copy in range(len(columns[0])):
            names, start = [column[copy] for column in columns], len(self.transmissions)
            self.transmissions.extend(pairwise(names))
            numbers = range(start, len(self.transmissions))
            self.decoding.update(zip(names, [*zip(numbers), tuple(numbers)]))

    def send_uncoded(self, names: list[str]) -> None:
        numbers = range(len(self.transmissions), len(self.transmissions) + len(names))
        self.transmissions.extend(zip(names))
        if self._network.field.size > 2:
            self.coefficients.extend(repeat((1,), len(names)))
        if self._general:
            self._uncoded = dict(zip(names, numbers))
        else:
            self.decoding.update(zip(names, zip(numbers)))

    def all_recipes(self) -> dict[tuple[str, str], Vector] | None:
        """For every demand, unless `decoding` says it all."""
        if not self._general:
            return None
        recipes = {}
        for position, (name, wants, _) in enumerate(self._problem.receivers):
            for message in wants:
                recipe = {self._uncoded[message]: 1} if message in self._uncoded else self._recipes[position, message]
                recipes[name, message] = recipe
                self.decoding.setdefault(message, tuple(recipe))
        return recipes
