"""Greedy packings of short cycles, by breadth-first search from both ends, which stays quick on huge networks."""

from collections.abc import Iterable

from uuic.algebra.graphs import strong_labels
from uuic.model.clock import Clock
from uuic.solver.state.network import Network, Packing, cycle, place, room_for, spare_after


class _Packer:
    def __init__(self, network: Network, packing: Packing, clock: Clock) -> None:
        self._network, self._packing = network, packing
        self.spare = spare_after(network, packing)
        self.open = [i for i, left in enumerate(self.spare) if left]
        component = strong_labels(network.successors(self.open))
        self._ahead: list[dict[int, int]] = [{} for _ in range(network.receivers)]
        """For each receiver, the wanter of each bundle that it holds and that is still of use."""
        self._behind: list[dict[int, tuple[int, ...]]] = [{} for _ in range(network.receivers)]
        for i in self.open:
            if i & 0xFFF == 0xFFF:
                clock.check()
            holders, wanter, _, _ = network.bundles[i]
            if inside := tuple([holder for holder in holders if component[holder] == component[wanter]]):
                self._behind[wanter][i] = inside
                for holder in inside:
                    self._ahead[holder][i] = wanter

    def is_open(self, bundle: int) -> bool:
        return bundle in self._behind[self._network.bundles[bundle].wanter]

    def _close(self, bundle: int) -> None:
        for holder in self._behind[self._network.bundles[bundle].wanter].pop(bundle, ()):
            del self._ahead[holder][bundle]

    def pack(self, bundle: int, longest: int) -> bool:
        """Fill the shortest cycle through a bundle, unless it is too long."""
        path = self._path(bundle, longest)
        if path:
            piece = cycle(path)
            place(piece, room_for(piece, self.spare), self._packing, self.spare)
            for used in path:
                if not self.spare[used]:
                    self._close(used)
        return bool(path)

    def _path(self, bundle: int, longest: int) -> list[int]:
        ahead, behind, wanter = self._ahead, self._behind, self._network.bundles[bundle].wanter
        # Each receiver that is reached, with the bundle and the receiver one step nearer to where the search began.
        forth: dict[int, tuple[int, int] | None] = {wanter: None}
        back: dict[int, tuple[int, int] | None] = dict.fromkeys(behind[wanter][bundle])
        front, rear, meeting = [wanter], list(back), wanter if wanter in back else None
        for _ in range(longest - 1):
            if meeting is not None:
                break
            if not front or not rear:
                self._close(bundle)
                return []
            fresh = []
            if len(front) <= len(rear):
                for receiver in front:
                    for step, other in ahead[receiver].items():
                        if other not in forth:
                            forth[other] = step, receiver
                            fresh.append(other)
                front = fresh
            else:
                for receiver in rear:
                    for step, holders in behind[receiver].items():
                        for other in holders:
                            if other not in back:
                                back[other] = step, receiver
                                fresh.append(other)
                rear = fresh
            meeting = next(filter((back if fresh is front else forth).__contains__, fresh), None)
        return [] if meeting is None else [bundle, *_steps(forth, meeting)[::-1], *_steps(back, meeting)]


def _steps(tree: dict[int, tuple[int, int] | None], receiver: int) -> list[int]:
    bundles = []
    while step := tree[receiver]:
        bundles.append(step[0])
        receiver = step[1]
    return bundles


def fill(network: Network, packing: Packing, clock: Clock, patience: int = 0, order: Iterable[int] = ()) -> Packing:
    """Add cycles to a packing until what it leaves is acyclic.

    With `patience`, short cycles go first: the length allowed grows only after so many misses in a row.
    """
    packer = _Packer(network, packing, clock)
    waiting, longest, misses = list(order) or packer.open, 2, 0
    while patience and (waiting := list(filter(packer.is_open, waiting))):
        for bundle in waiting:
            if packer.is_open(bundle):
                clock.check()
                misses = 0 if packer.pack(bundle, longest) else misses + packer.is_open(bundle)
                if misses >= min(patience, len(waiting)):
                    longest, misses = longest + 1 + longest // 30, 0
    for bundle in waiting:
        while packer.is_open(bundle):
            clock.check()
            packer.pack(bundle, network.receivers + 1)
    return packing
