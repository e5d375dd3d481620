"""Shrink the side-information that an optimal code relies on, until nothing can be dropped."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import count

from uuic.clock import Clock, OutOfTime
from uuic.graphs import adjacency, grouped, positions, strong_labels
from uuic.solver import stages
from uuic.solver.bundling import holdings
from uuic.solver.network import Bundle, Network, Packing, Piece, saving_of
from uuic.solver.reduce import Reduction, compact

STAGE = "critical set"


class Minimiser:
    """Holds an optimal packing at every moment, so that it can be stopped at any."""

    def __init__(self, network: Network, packing: Packing) -> None:
        self._network = network
        self._groups = [packing]
        self.proven = False

    def packing(self) -> Packing:
        return Packing({piece: copies for group in self._groups for piece, copies in group.items()})

    def run(
        self, order: Sequence[int], clock: Clock, report: Callable[[str], None], patience: int | None
    ) -> None:
        """`patience` limits the stages spent on one held message."""
        support, _ = _support(self._network, self._groups[0])
        if _all_essential(support, order, saving_of(self._groups[0])):
            self.proven = True
            return
        self._groups = _independent_groups(self._network, self._groups[0])
        try:
            for index in range(len(self._groups)):
                essential: set[tuple[int, int]] = set()
                while smaller := self._drop_one(self._groups[index], essential, clock, report, patience):
                    self._groups[index] = smaller
                    if not self._network.uniprior:
                        essential.clear()
        except OutOfTime:
            return
        self.proven = True

    def _drop_one(
        self,
        packing: Packing,
        essential: set[tuple[int, int]],
        clock: Clock,
        report: Callable[[str], None],
        patience: int | None,
    ) -> Packing | None:
        """An equally good packing on less side-information, or None if there is none."""
        saving = saving_of(packing)
        if packing.total() == 1 and saving == len(next(iter(packing)).bundles) - 1:
            return None  # one transmission for all needs every message held by all the others
        support, origin = _support(self._network, packing)
        support = compact(support.bundles)
        # With sole holders a verdict belongs to the original bundle, and outlives a change of packing.
        key = [(i, -1) for i in origin] if self._network.uniprior else None
        for i, bundle in enumerate(support.bundles):
            for holder in bundle.holders:
                if (key[i] if key else (i, holder)) in essential:
                    continue
                trial = Reduction(without(support, i, holder))
                stages.run(trial, clock, _patient(report, patience), goal=saving)
                if trial.saving >= saving:
                    return _renumbered(trial.packing(), [*origin, origin[i]])
                order = trial.order()
                if _all_essential(support, order, saving):
                    return None
                for j, who in [(i, holder), *essential_by_order(support, order, saving)]:
                    essential.add(key[j] if key else (j, who))
        return None


def without(network: Network, bundle: int, holder: int | None) -> Network:
    """One message of a bundle forgotten by a holder, or by all. It becomes a new last bundle."""
    holders, wanter, size = network.bundles[bundle]
    others = () if holder is None else tuple(other for other in holders if other != holder)
    bundles = [*network.bundles, Bundle(others, wanter, 1)]
    bundles[bundle] = Bundle(holders, wanter, size - 1)
    return Network(network.receivers, bundles)


def essential_by_order(network: Network, order: Sequence[int], saving: int) -> list[tuple[int, int]]:
    """`(bundle, holder)` pairs where forgetting one message takes this order's cost below the saving."""
    backward = network.backward(order)
    if network.weight(backward) > saving:
        return []
    place = positions(order)
    late = [
        (i, [h for h in network.bundles[i].holders if place[h] >= place[network.bundles[i].wanter]])
        for i in backward
    ]
    return [(i, holders[0]) for i, holders in late if len(holders) == 1]


def _all_essential(support: Network, order: Sequence[int], saving: int) -> bool:
    """Where each receiver holds as many as it wants, rotating an order keeps its cost.

    Every message is then backward in some rotation, so one tight order proves them all essential.
    """
    balanced = all(
        support.weight(held) == support.weight(wanted) for held, wanted in zip(support.held, support.wanted)
    )
    return support.uniprior and balanced and support.weight(support.backward(order)) == saving


def _support(network: Network, packing: Packing) -> tuple[Network, list[int]]:
    """The network of just what a packing relies on, and the original of each of its bundles."""
    sizes: Counter[tuple[int, tuple[int, ...]]] = Counter()
    for piece, copies in packing.items():
        users = adjacency(len(piece.bundles), ((slot, who) for who, slot in holdings(network, piece)))
        for bundle, holders in zip(piece.bundles, users):
            sizes[bundle, tuple(holders)] += copies
    bundles = (Bundle(holders, network.bundles[i].wanter, size) for (i, holders), size in sizes.items())
    return Network(network.receivers, bundles), [i for i, _ in sizes]


def _independent_groups(network: Network, packing: Packing) -> list[Packing]:
    component = strong_labels(_support(network, packing)[0].successors())
    pieces: list[Piece] = list(packing)
    labels = (component[network.bundles[piece.bundles[0]].wanter] for piece in pieces)
    return [Packing({pieces[i]: packing[pieces[i]] for i in group}) for group in grouped(labels)]


def _renumbered(packing: Packing, origin: Sequence[int]) -> Packing:
    result = Packing()
    for piece, copies in packing.items():
        result[piece.renumbered(origin)] += copies
    return result


def _patient(report: Callable[[str], None], patience: int | None) -> Callable[[str], None]:
    steps = count()

    def before_stage(_: str) -> None:
        if next(steps) == patience:
            raise OutOfTime
        report(STAGE)

    return before_stage
