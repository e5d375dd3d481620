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
Holding = tuple[int, int | None]
"""A bundle and one of its holders, or None for all of them."""


class Minimiser:
    """Holds an optimal packing at every moment, so that it can be stopped at any."""

    def __init__(self, network: Network, packing: Packing) -> None:
        self._network = network
        self._groups = [packing]
        self.proven = False

    def packing(self) -> Packing:
        return Packing({piece: copies for group in self._groups for piece, copies in group.items()})

    def run(self, order: Sequence[int], clock: Clock, report: Callable[[str], None], patience: int | None) -> None:
        """Drop whole messages, then single holders of shared ones. `patience` limits the stages of one try."""
        support, _ = _support(self._network, self._groups[0], whole=True)
        if not _all_essential(support, order, saving_of(self._groups[0])):
            try:
                for whole in [True] if self._network.uniprior else [True, False]:
                    self._groups = _independent_groups(self._network, self.packing(), whole)
                    for index in range(len(self._groups)):
                        self._shrink(index, whole, clock, lambda: _patient(report, patience))
            except OutOfTime:
                return
        self.proven = True

    def _shrink(self, index: int, whole: bool, clock: Clock, listener: Callable[[], Callable[[str], None]]) -> None:
        # What is essential stays so in any subset, so these verdicts outlive a change of packing.
        essential: set[tuple[int, tuple[int, ...], int | None]] = set()
        while True:
            packing = self._groups[index]
            saving = saving_of(packing)
            support, origin = _support(self._network, packing, whole)
            if packing.total() == 1 and saving == sum(support.sizes) - 1:
                return  # one transmission for all needs every message held by all the others
            keys = [(i, bundle.holders) for i, bundle in zip(origin, support.bundles)]
            support = compact(support.bundles)
            holdings_left: list[Holding] = [
                (i, holder) for i, b in enumerate(support.bundles) for holder in ([None] if whole else b.holders)
            ]
            for i, holder in holdings_left:
                if (*keys[i], holder) in essential:
                    continue
                trial = Reduction(without(support, i, holder))
                stages.run(trial, clock, listener(), goal=saving)
                if trial.saving >= saving:
                    self._groups[index] = _renumbered(trial.packing(), [*origin, origin[i]])
                    break
                order = trial.order()
                if _all_essential(support, order, saving):
                    return
                essential.update(
                    (*keys[j], who) for j, who in [(i, holder), *essential_by_order(support, order, saving, whole)]
                )
            else:
                return
            if not whole:
                essential.clear()  # the holders are numbered afresh


def without(network: Network, bundle: int, holder: int | None = None) -> Network:
    """One message of a bundle forgotten by a holder, or by all. It becomes a new last bundle."""
    holders, wanter, size = network.bundles[bundle]
    others = () if holder is None else tuple(other for other in holders if other != holder)
    bundles = [*network.bundles, Bundle(others, wanter, 1)]
    bundles[bundle] = Bundle(holders, wanter, size - 1)
    return Network(network.receivers, bundles)


def essential_by_order(network: Network, order: Sequence[int], saving: int, whole: bool = True) -> list[Holding]:
    """The holdings where forgetting one message takes this order's cost below the saving."""
    backward = network.backward(order)
    if network.weight(backward) > saving:
        return []
    if whole:
        return [(i, None) for i in backward]
    place = positions(order)
    late = [
        (i, [h for h in network.bundles[i].holders if place[h] >= place[network.bundles[i].wanter]]) for i in backward
    ]
    return [(i, holders[0]) for i, holders in late if len(holders) == 1]


def _all_essential(support: Network, order: Sequence[int], saving: int) -> bool:
    """Where each receiver holds as many as it wants, rotating an order keeps its cost.

    Every message is then backward in some rotation, so one tight order proves them all essential.
    """
    balanced = all(support.weight(held) == support.weight(wanted) for held, wanted in zip(support.held, support.wanted))
    return support.uniprior and balanced and support.weight(support.backward(order)) == saving


def _support(network: Network, packing: Packing, whole: bool) -> tuple[Network, list[int]]:
    """The network of just what a packing relies on, and the original of each of its bundles.

    With `whole`, a message that one holder needs stays with all its holders.
    """
    sizes: Counter[tuple[int, tuple[int, ...]]] = Counter()
    for piece, copies in packing.items():
        users = adjacency(len(piece.bundles), ((slot, who) for who, slot in holdings(network, piece)))
        for bundle, holders in zip(piece.bundles, users):
            sizes[bundle, network.bundles[bundle].holders if whole else tuple(holders)] += copies
    bundles = (Bundle(holders, network.bundles[i].wanter, size) for (i, holders), size in sizes.items())
    return Network(network.receivers, bundles), [i for i, _ in sizes]


def _independent_groups(network: Network, packing: Packing, whole: bool) -> list[Packing]:
    component = strong_labels(_support(network, packing, whole)[0].successors())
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
