"""A network with a receiver for each message, as bit masks. Dense graphs are far quicker so."""

from functools import cached_property

from uuic.algebra.gf2 import vector_of
from uuic.solver.state.network import Network


def is_graph(network: Network) -> bool:
    one_each = len(network.bundles) == network.receivers and all(len(wanted) == 1 for wanted in network.wanted)
    return one_each and network.unicast and max(network.sizes, default=1) == 1


class Masks:
    """Vertex i is bundle i."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.holds = [vector_of(network.held[bundle.wanter]) for bundle in network.bundles]
        self.users = [vector_of(network.wanted[holder][0] for holder in bundle.holders) for bundle in network.bundles]

    @cached_property
    def mutual(self) -> list[int]:
        return [holds & users for holds, users in zip(self.holds, self.users)]
