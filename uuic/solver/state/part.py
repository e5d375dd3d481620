"""The state of the search on one part of a problem."""

import random

from uuic.solver.state.network import Network, Packing, saving_of


class Part:
    """The best order and packing so far. Stages offer candidates, and only improvements are kept."""

    def __init__(self, network: Network, bundle_ids: list[int], order: list[int] | None = None) -> None:
        self.network = network
        self.bundle_ids = bundle_ids
        """Each bundle's index in the network that this part was cut from."""
        self.order = network.order_without(()) if order is None else order
        self.order_cost = network.weight(network.backward(self.order))
        self.order_floor = 0
        """No order costs less than this."""
        self.refuted: int | None = None
        """A saving that a search has proven out of reach."""
        self.traced = False
        """Searches keep what a proof needs."""
        self.refutation: object = None
        """In a traced part, the `Refutation` behind `refuted`."""
        self.packing = Packing()
        self.saving = 0
        self.random = random.Random(0)

    @property
    def ceiling(self) -> int:
        return self.order_cost if self.refuted is None else min(self.order_cost, self.refuted - 1)

    @property
    def closed(self) -> bool:
        return self.saving == self.ceiling

    @property
    def order_is_best(self) -> bool:
        return self.order_cost <= max(self.order_floor, self.saving)

    def offer_order(self, order: list[int]) -> None:
        cost = self.network.weight(self.network.backward(order))
        if cost < self.order_cost:
            self.order, self.order_cost = order, cost

    def offer_packing(self, packing: Packing, ties: bool = False) -> None:
        saving = saving_of(packing)
        if saving > self.saving or (ties and saving == self.saving):
            self.packing, self.saving = packing, saving
