"""Shrink the side-information that an optimal code relies on, until nothing can be dropped."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import count

from uuic.algebra.graphs import adjacency, grouped, positions, strong_labels
from uuic.model.clock import Clock, OutOfTime
from uuic.solver import plan
from uuic.solver.critical.one_formula import is_small, sparer_packings
from uuic.solver.lower.orders import anneal
from uuic.solver.reductions.parts import Reduction, compact, cyclic, receivers_of
from uuic.solver.state.bundling import holdings
from uuic.solver.state.network import Network, Packing, Piece, saving_of
from uuic.solver.state.part import Part

STAGE = "critical set"
Holding = tuple[int, int | None]
"""A bundle and one of its holders, or None for all of them."""


class Minimiser:
    """Holds an optimal packing at every moment, so that it can be stopped at any."""

    def __init__(self, network: Network, packing: Packing, order: Sequence[int], use_sat: bool) -> None:
        """`use_sat` says that the SAT solver is loaded already, so that it may come first."""
        self._network, self._order, self._use_sat = network, order, use_sat
        self._place = positions(order)
        self._groups = [packing]
        self.proven = False

    def packing(self) -> Packing:
        return Packing({piece: copies for group in self._groups for piece, copies in group.items()})

    def run(self, clock: Clock, report: Callable[[str], None], patience: int | None) -> None:
        """Drop whole messages, then single holders of shared ones. `patience` limits the stages of one try."""
        if not self._is_plainly_minimal():
            try:
                for whole in [True] if self._network.uniprior else [True, False]:
                    self._groups = _independent_groups(self._network, self.packing(), whole)
                    for index in range(len(self._groups)):
                        if not (whole and self._use_sat and self._shrink_at_once(index, clock, report)):
                            self._shrink_one_by_one(index, whole, clock, lambda: _patient(report, patience))
            except OutOfTime:
                return
        self.proven = True

    def _is_plainly_minimal(self) -> bool:
        network, packing = self._network, self._groups[0]
        saving = saving_of(packing)
        only_cycles = (
            network.uniprior and network.unicast and all(set(map(len, piece.uses)) == {1} for piece in packing)
        )
        if only_cycles and network.weight(network.backward(self._order)) == saving:
            return True  # cycles are balanced, so there is no need to build their support
        return _all_essential(_support(network, packing, whole=True)[0], self._order, saving)

    def _part(self, index: int, whole: bool) -> Part:
        """What a group relies on, starting from the order that the solver found."""
        support, origin = _support(self._network, self._groups[index], whole)
        part = Part(compact(support.bundles, support.field), origin)
        places = [self._place[receiver] for receiver in receivers_of(support.bundles)]
        part.offer_order(sorted(range(len(places)), key=places.__getitem__))
        part.order_floor = saving_of(self._groups[index])
        return part

    def _shrink_at_once(self, index: int, clock: Clock, report: Callable[[str], None]) -> bool:
        """Returns whether the group is now proven minimal."""
        report(STAGE)
        part, saving = self._part(index, whole=True), saving_of(self._groups[index])
        anneal(part, clock, 8)
        if _all_essential(part.network, part.order, saving):
            return True
        for packing in sparer_packings(part.network, part.order, saving, clock) if is_small(part) else ():
            if packing is None:
                return True
            self._groups[index] = _renumbered(packing, part.bundle_ids)
        return False

    def _shrink_one_by_one(
        self, index: int, whole: bool, clock: Clock, listener: Callable[[], Callable[[str], None]]
    ) -> None:
        # What is essential stays so in any subset, so these verdicts outlive a change of packing.
        essential: set[Holding] = set()
        while True:
            part, saving = self._part(index, whole), saving_of(self._groups[index])
            support = part.network
            if support.unicast and self._groups[index].total() == 1 and saving == sum(support.sizes) - 1:
                return  # one transmission for all needs every message held by all the others
            if not whole:
                essential.clear()  # holders are numbered afresh in each part
            key = part.bundle_ids if whole else range(len(support.bundles))
            candidates = [
                (i, holder) for i, b in enumerate(support.bundles) for holder in ([None] if whole else b.holders)
            ]
            for i, holder in candidates:
                if (key[i], holder) in essential:
                    continue
                trial = forgetting(support, part.order, i, holder)
                plan.run(trial, clock, listener(), goal=saving, sat_first=self._use_sat)
                if trial.saving >= saving:
                    self._groups[index] = _renumbered(trial.packing(), [*part.bundle_ids, part.bundle_ids[i]])
                    break
                if trial.ceiling >= saving:
                    raise OutOfTime  # no method is left to decide it
                order = trial.order()
                part.offer_order(order)
                if _all_essential(support, order, saving):
                    return
                proven = [(i, holder), *essential_by_order(support, order, saving, whole)]
                essential.update((key[j], who) for j, who in proven)
            else:
                return


def forgetting(network: Network, order: Sequence[int], bundle: int, holder: int | None = None) -> Reduction:
    """One message of a bundle forgotten by a holder, or by all. It becomes a new last bundle."""
    old = network.bundles[bundle]
    others = () if holder is None else tuple(other for other in old.holders if other != holder)
    bundles = [*network.bundles, old._replace(holders=others, size=1)]
    bundles[bundle] = old._replace(size=old.size - 1)
    trial, start = Reduction(network.changed(bundles)), order.index(old.wanter)
    trial.suggest(order)
    trial.suggest([*order[start:], *order[:start]])  # here the forgotten message would have been backward
    return trial


def essential_by_order(network: Network, order: Sequence[int], saving: int, whole: bool = True) -> list[Holding]:
    """The holdings where forgetting one message takes this order's cost below the saving."""
    backward = network.backward(order)
    if network.weight(backward) > saving:
        return []
    if whole:
        return [(i, None) for i in backward]
    place = positions(order)
    last = {i: max(place[wanter] for wanter in network.bundles[i].wanters) for i in backward}
    late = [(i, [holder for holder in network.bundles[i].holders if place[holder] >= last[i]]) for i in backward]
    return [(i, holders[0]) for i, holders in late if len(holders) == 1]


def _all_essential(support: Network, order: Sequence[int], saving: int) -> bool:
    """Where each receiver holds as many as it wants, rotating an order keeps its cost.

    Every message is then backward in some rotation, so one tight order proves them all essential. So it
    does where no receiver holds two: one that forgets is helpless, and takes its whole component with it.
    """
    balanced = all(support.weight(held) == support.weight(wanted) for held, wanted in zip(support.held, support.wanted))
    single = all(support.weight(held) <= 1 for held in support.held) and len(cyclic(support)) == len(support.sizes)
    return (
        support.uniprior
        and (balanced if support.unicast else single)
        and support.weight(support.backward(order)) == saving
    )


def _support(network: Network, packing: Packing, whole: bool) -> tuple[Network, list[int]]:
    """The network of just what a packing relies on, and the original of each of its bundles.

    With `whole`, a message that one holder needs stays with all its holders.
    """
    sizes: Counter[tuple[int, tuple[int, ...]]] = Counter()
    for piece, copies in packing.items():
        users = adjacency(len(piece.bundles), ((slot, who) for who, slot in holdings(network, piece)))
        for bundle, holders in zip(piece.bundles, users):
            sizes[bundle, network.bundles[bundle].holders if whole else tuple(holders)] += copies
    bundles = (network.bundles[i]._replace(holders=holders, size=size) for (i, holders), size in sizes.items())
    return network.changed(bundles), [i for i, _ in sizes]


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
