"""Codes that come from algebra and not from a search: MDS and random codes, and codes borrowed from other fields."""

from collections.abc import Iterator
from itertools import accumulate

from uuic.algebra.fields import Field, field
from uuic.algebra.gf2 import rank
from uuic.algebra.spans import Span, Vector
from uuic.model.clock import Clock
from uuic.solver.state.demands import Demands, null_vectors
from uuic.solver.state.masks import Masks
from uuic.solver.state.network import Network, Packing
from uuic.solver.state.part import Part


def mds_packing(network: Network, to_beat: int, clock: Clock) -> Packing:
    """If every demand holds d of n messages, n − d transmissions do. Takes such sets while d is 2 or more."""
    demands, packing, cores = Demands(network), Packing(), []
    left = set(range(len(demands.bundle_of)))
    while (found := _deepest_core(demands, left, network.field.size + 1, clock))[0] >= 2:
        cores.append(found)
        left.difference_update(found[1])
    for depth, core in cores if sum(depth for depth, _ in cores) > to_beat else ():
        packing += demands.packing(dict(zip(core, _in_general_position(network.field, depth))), tick=clock.check)
    return packing


def random_packing(part: Part, clock: Clock) -> Packing:
    """Over a small field, random vectors do nearly as well as an MDS code: a few fewer than each demand holds."""
    demands, over, draw = Demands(part.network), part.network.field, part.random.randrange
    for saving in range(min(len(held) for _, held in demands.all), part.saving, -1):
        rows = ({i: draw(over.size) for i in range(saving)} for _ in demands.bundle_of)
        vectors = [{i: value for i, value in row.items() if value} for row in rows]
        for message, held in demands.all:
            clock.check()
            if Span(over, map(vectors.__getitem__, held)).express(vectors[message]) is None:
                break
        else:
            return demands.packing(dict(enumerate(vectors)), tick=clock.check)
    return Packing()


def _deepest_core(demands: Demands, messages: set[int], most: int, clock: Clock) -> tuple[int, list[int]]:
    """Peel off the message whose wanter holds least. Of the sets small enough for the field, keep the deepest."""
    holds = {d: messages.intersection(demands.all[d][1]) for m in messages for d in demands.of_message[m]}
    core, best = sorted(messages), (0, list[int]())

    def depth(message: int) -> int:
        return min(len(core) if message in holds[d] else len(holds[d]) for d in demands.of_message[message])

    while core:
        clock.check()
        weakest = min(core, key=depth)
        if len(core) <= most and depth(weakest) >= best[0]:
            best = depth(weakest), list(core)
        core.remove(weakest)
        for held in holds.values():
            held.discard(weakest)
    return best


def _in_general_position(over: Field, dimension: int) -> Iterator[Vector]:
    """The columns of an extended Reed–Solomon code: any `dimension` of them are independent."""
    yield {dimension - 1: 1}
    for point in range(over.size):
        powers = accumulate([point] * (dimension - 1), over.multiply, initial=1)
        yield {i: value for i, value in enumerate(powers) if value}


def adjacency_packing(masks: Masks, to_beat: int) -> Packing:
    """The fitting matrix I + A, whose rank is low in many graphs with much symmetry. Empty unless it saves more."""
    network = masks.network
    if (
        network.field.prime != 2
        or len(masks.holds) - rank(held ^ 1 << i for i, held in enumerate(masks.holds)) <= to_beat
    ):
        return Packing()
    demands = Demands(network)
    return demands.packing(demands.null_vectors([dict.fromkeys(held, 1) for _, held in demands.all]))


def lenders(over: Field, largest: int) -> list[Field]:
    """Smaller fields whose codes may work here: the subfields, or GF(3), with its 2 read as −1."""
    found = [small for small in over.subfields if small.size <= largest]
    return found or [field(3)] * (over.prime > largest)


def borrowed(packing: Packing, small: Field, network: Network) -> Packing:
    """A packing over a lender, for this network's field. Pieces that do not carry over are left out."""
    over, result = network.field, Packing()
    image = over.embedding(small) if small.prime == over.prime else {1: 1, 2: over.negative(1)}
    for piece, copies in packing.items():
        terms = [{slot: image[weight] for slot, weight in row.items()} for row in piece.terms()]
        rows = [(slot, row) for (slot, _), row in zip(piece.demands(network), terms)]
        if len({i for vector in null_vectors(over, rows).values() for i in vector}) == piece.saving:
            result[piece._replace(weights=tuple(tuple(row.values()) for row in terms) if piece.weights else ())] = (
                copies
            )
    return result
