"""Exact reductions of a unicast problem's side-information graph: bypassing messages and removing loops.

Both hold over every field. Neither is exact for a message with two wanters, so groupcast problems get none.
"""

from collections.abc import Iterable, Sequence
from heapq import heappop, heappush
from typing import NamedTuple, Optional

from uuic.algebra.graphs import adjacency
from uuic.model.clock import Clock
from uuic.solver import tuning
from uuic.solver.state.network import Bundle, Network, Packing, Piece, cycle


class Detour(NamedTuple):
    """What an edge of the kernel stands for: an edge to a bypassed message, and one from it."""

    step: int
    before: Optional["Detour"]
    after: Optional["Detour"]


class Step(NamedTuple):
    """A message as it was removed. `rule` is `loop`, `idle` (it lay on no cycle) or `bypass`."""

    rule: str
    message: int
    heir: int | None = None
    """The sole neighbour that takes a bypassed message's place."""
    shared: bool = False
    """The heir is all that the message's wanter holds, so several may use the message."""


def reducible_share(network: Network) -> float:
    """The share of messages that a rule fits at once."""
    if not network.unicast:
        return 0.0
    held, wanted = (list(map(network.weight, side)) for side in (network.held, network.wanted))
    fitting = (
        size
        for holders, wanter, size, _ in network.bundles
        if held[wanter] <= 1 or not holders or (len(holders) == 1 and wanted[holders[0]] <= 1) or wanter in holders
    )
    return sum(fitting) / max(1, sum(network.sizes))


def is_worth_reducing(network: Network) -> bool:
    """Whether the kernel would be far smaller, and cheap to find. It gives up bundles, on which bounds are quick."""
    edges = sum(network.weight(held) * network.weight(wanted) for held, wanted in zip(network.held, network.wanted))
    return edges <= tuning.KERNEL_EDGES * len(network.bundles) and reducible_share(network) >= tuning.KERNEL_SHARE


class Kernel:
    """The network that is left when no rule applies, with a receiver for each message. It saves `loops` less."""

    def __init__(self, network: Network, clock: Clock) -> None:
        self._whole = network
        self.bundle_of = [i for i, size in enumerate(network.sizes) for _ in range(size)]
        self._members = adjacency(len(network.sizes), ((b, m) for m, b in enumerate(self.bundle_of)))
        held = [[message for bundle in bundles for message in self._members[bundle]] for bundles in network.held]
        self._holds: list[dict[int, Detour | None]] = [
            dict.fromkeys(held[network.bundles[bundle].wanter]) for bundle in self.bundle_of
        ]
        self._users: list[set[int]] = [set() for _ in self._holds]
        for message, holds in enumerate(self._holds):
            for other in holds:
                self._users[other].add(message)
        self.steps: list[Step] = []
        self.loops = Packing()
        self._alive = [True] * len(self._holds)
        pending = list(reversed(range(len(self._holds))))
        while pending:
            if not len(pending) & 255:
                clock.check()
            if self._alive[message := pending.pop()]:
                pending.extend(self._reduce(message))
        self.messages = [message for message, alive in enumerate(self._alive) if alive]
        """The kernel's bundle i, and its receiver i, are this message of the whole."""
        number = {message: i for i, message in enumerate(self.messages)}
        bundles = (Bundle(tuple(sorted([number[u] for u in self._users[m]])), i, 1) for m, i in number.items())
        self.network = Network(len(number), bundles, network.field)

    def _reduce(self, message: int) -> list[int]:
        """Apply a rule to the message, if one fits, and return the neighbours that changed."""
        holds, users = self._holds[message], self._users[message]
        if message in holds:
            self.loops[cycle([self.bundle_of[m] for m in (message, *self._path(holds[message]))])] += 1
            step = Step("loop", message)
        elif not holds or not users:
            step = Step("idle", message)
        elif len(holds) == 1 or len(users) == 1:
            step = Step("bypass", message, min(holds if len(holds) == 1 else users), len(holds) == 1)
        else:
            return []
        index, bypassed = len(self.steps), step.heir is not None
        self.steps.append(step)
        self._alive[message] = False
        users.discard(message)
        holds.pop(message, None)
        for user in users:
            own = self._holds[user]
            before = own.pop(message)
            for held, after in holds.items() if bypassed else ():
                if held not in own:
                    own[held] = Detour(index, before, after)
        for held in holds:
            self._users[held].discard(message)
            if bypassed:
                self._users[held] |= users
        return sorted([*holds, *users])

    def _path(self, detour: Detour | None) -> list[int]:
        """The bypassed messages along one edge."""
        path: list[int] = []
        waiting: list[Detour] = []
        while detour or waiting:
            if detour:
                waiting.append(detour)
                detour = detour.before
            else:
                step, _, detour = waiting.pop()
                path.append(self.steps[step].message)
        return path

    def lift(self, packing: Packing) -> Packing:
        """A packing of the whole, with the loops, from one of the kernel."""
        lifted = self.loops.copy()
        for piece in packing:
            lifted[self._lifted(piece)] += 1
        return lifted

    def _lifted(self, piece: Piece) -> Piece:
        messages = [self.messages[i] for i in piece.bundles]
        if piece == cycle(piece.bundles):
            edges = zip(messages, [*messages[1:], messages[0]])
            return cycle([self.bundle_of[m] for a, b in edges for m in (a, *self._path(self._holds[a][b]))])
        rows: dict[int, dict[int, int]] = {message: {} for message in messages}
        pending: list[tuple[int, int, int, int, Detour]] = []

        def use(message: int, held: int, weight: int, detour: Detour | None) -> None:
            if detour is None:
                rows[message][held] = weight
            elif not any(entry[:3] == (-detour.step, message, held) for entry in pending):
                heappush(pending, (-detour.step, message, held, weight, detour))

        for message, terms in zip(messages, piece.terms()):
            for slot, weight in terms.items():
                use(message, messages[slot], weight, self._holds[message][messages[slot]])
        while pending:  # undo the latest bypass first. Its message carries what came through it.
            _, message, held, weight, (index, before, after) = heappop(pending)
            _, through, _, shared = self.steps[index]
            rows.setdefault(through, {})
            use(message, through, weight if shared else 1, before)
            use(through, held, 1 if shared else weight, after)
        slots = {message: i for i, message in enumerate(rows)}
        return Piece(
            tuple(self.bundle_of[message] for message in rows),
            tuple(tuple(slots[held] for held in row) for row in rows.values()),
            piece.saving,
            tuple(tuple(row.values()) for row in rows.values()) if self._whole.field.size > 2 else (),
        )

    def project(self, order: Sequence[int]) -> list[int]:
        """An order of the kernel, from one of the whole and never costlier."""
        feedback = {message for bundle in self._whole.backward(order) for message in self._members[bundle]}
        for step in self.steps:
            if step.message in feedback and step.heir is not None:
                feedback.add(step.heir)
        return self.network.order_without((i for i, message in enumerate(self.messages) if message in feedback))

    def lift_backward(self, backward: Iterable[int]) -> list[int]:
        """Bundles that meet every cycle of the whole, from such bundles of the kernel."""
        feedback = {self.messages[i] for i in backward} | {s.message for s in self.steps if s.rule == "loop"}
        return [bundle for bundle, members in enumerate(self._members) if members and feedback.issuperset(members)]
