"""Automorphisms of a side-information graph, which let the SAT solver skip codes that are the same but for names.

networkx can list them too, but takes seconds to import in a browser, and has no budget.
"""

from uuic.algebra.gf2 import bits
from uuic.model.clock import Clock
from uuic.proof.encoding import Symmetry
from uuic.solver import tuning
from uuic.solver.state.masks import Masks

Permutation = tuple[int, ...]


def symmetries(masks: Masks, fixed: int, clock: Clock) -> list[Symmetry]:
    """Those that map a set of vertices to itself and move fewest, and in an undirected graph their transposes."""
    identity = tuple(range(len(masks.holds)))
    generators, group = _Finder(masks, clock).generators(fixed), [identity]
    seen = set(group)
    for element in group:
        if len(group) * len(identity) > tuning.LISTED_SYMMETRY_ENTRIES:
            break
        fresh = {tuple([generator[i] for i in element]) for generator in generators} - seen
        seen |= fresh
        group += sorted(fresh)
    group.sort(key=lambda element: sum(map(int.__ne__, element, identity)))
    chosen = list(dict.fromkeys([*group[: tuning.SYMMETRIES], *generators]))
    transposes = chosen[: 1 + tuning.SYMMETRIES // 4] if masks.holds == masks.users else []
    return [*(Symmetry(images, False) for images in chosen[1:]), *(Symmetry(images, True) for images in transposes)]


class _Finder:
    """Backtracking over each vertex's possible images."""

    def __init__(self, masks: Masks, clock: Clock) -> None:
        self._holds, self._users, self._clock = masks.holds, masks.users, clock
        self._steps = tuning.SYMMETRY_STEPS

    def generators(self, fixed: int) -> list[Permutation]:
        """Fix one vertex after another. At each, find a map for every image that those found so far do not give."""
        images, levels = self._alike(fixed), []
        while (vertex := _least_open(images)) is not None:
            levels.append((vertex, images))
            images = self._mapped(images, vertex, vertex)
        found: list[Permutation] = []
        for vertex, images in reversed(levels):
            for image in bits(images[vertex]):
                if image not in _orbit(vertex, found) and (
                    map_ := self._completed(self._mapped(images, vertex, image))
                ):
                    found.append(map_)
        return found

    def _alike(self, fixed: int) -> list[int]:
        """For each vertex, those that counting neighbours cannot tell from it."""
        classes = [mask for mask in (fixed, (1 << len(self._holds)) - 1 ^ fixed) if mask]
        while True:
            self._clock.check()
            keys = [
                tuple([(mask >> v & 1, (holds & mask).bit_count(), (users & mask).bit_count()) for mask in classes])
                for v, (holds, users) in enumerate(zip(self._holds, self._users))
            ]
            finer: dict[object, int] = {}
            for vertex, key in enumerate(keys):
                finer[key] = finer.get(key, 0) | 1 << vertex
            if len(finer) in (len(classes), len(keys)):
                return [finer[key] for key in keys]
            classes = list(finer.values())

    def _mapped(self, images: list[int], vertex: int, image: int) -> list[int]:
        holds, users, held, used = self._holds[vertex], self._users[vertex], self._holds[image], self._users[image]
        others = ~(1 << image)
        by_kind = (~held & ~used & others, held & ~used, ~held & used, held & used)
        narrowed = [own & by_kind[(holds >> v & 1) + 2 * (users >> v & 1)] for v, own in enumerate(images)]
        narrowed[vertex] = images[vertex] & 1 << image
        return narrowed

    def _completed(self, start: list[int]) -> Permutation | None:
        pending: list[tuple[list[int], tuple[int, int] | None]] = [(start, None)]
        while pending and self._steps > 0:
            self._steps -= 1
            self._clock.check()
            images, choice = pending.pop()
            images = self._mapped(images, *choice) if choice else images
            if not all(images):
                continue
            if (vertex := _least_open(images)) is not None:
                pending += [(images, (vertex, image)) for image in reversed(list(bits(images[vertex])))]
            elif self._is_automorphism(permutation := tuple([own.bit_length() - 1 for own in images])):
                return permutation
        return None

    def _is_automorphism(self, images: Permutation) -> bool:
        return len(set(images)) == len(images) and all(
            sum([1 << images[held] for held in bits(holds)]) == self._holds[image]
            for holds, image in zip(self._holds, images)
        )


def _least_open(images: list[int]) -> int | None:
    """The vertex with fewest possible images, of those that have several."""
    return min((v for v, own in enumerate(images) if own & own - 1), key=lambda v: images[v].bit_count(), default=None)


def _orbit(vertex: int, generators: list[Permutation]) -> list[int]:
    orbit = [vertex]
    for member in orbit:
        orbit += {generator[member] for generator in generators}.difference(orbit)
    return orbit
