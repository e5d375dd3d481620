"""A picture as shapes, from which SVG, TikZ and DOT are written. Points are complex numbers, y down."""

import cmath
import math
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain

_LONGEST_LABEL = 14
LABEL_HEIGHT = 21.0
_SPOTS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.19]
_CLEAR, _APART = 5.0, 26.0
"""Room from other labels, and from other arcs, beyond which more does not help."""


def short(name: str) -> str:
    name = " ".join(name.split())
    return name if len(name) <= _LONGEST_LABEL else name[: _LONGEST_LABEL - 1] + "…"


def text_width(text: str) -> float:
    return sum(8.6 if ord(character) < 0x2E80 else 16 for character in short(text))


@dataclass
class Node:
    """`kind` is `receiver`, `message`, `hub` (where a supernode's edges start) or `text`."""

    kind: str
    name: str
    at: complex
    link: str | None = None
    group: int | None = None

    @cached_property
    def half(self) -> complex:
        radius = {"receiver": 23.0, "message": 19.0, "hub": 19.0, "text": 10.0}[self.kind]
        return complex(max(radius, text_width(self.name) / 2 + 6), radius)

    def rim(self, direction: complex, gap: float = 0.0) -> complex:
        """Where a ray from the centre leaves the node, which is a circle stretched sideways."""
        radius, stretch = self.half.imag + gap, self.half.real - self.half.imag
        if abs(direction.imag) * stretch > abs(direction.real) * radius:
            return self.at + direction * radius / abs(direction.imag)
        return self.at + direction * (
            stretch * abs(direction.real) + math.sqrt(max(0.0, radius**2 - (stretch * direction.imag) ** 2))
        )


@dataclass
class Arc:
    """`tail` is None for a message that nobody holds, and `head` for one that nobody wants."""

    tail: Node | None
    head: Node | None
    label: str = ""
    about: str = ""
    link: str | None = None
    message: str | None = None
    count: int = 1
    group: int | None = None
    """Set where the code relies on this arc."""
    state: str = "plain"
    """`plain`, `spare` (the code does without it) or `forgotten`."""
    curve: tuple[complex, complex, complex, complex] = (0j, 0j, 0j, 0j)
    label_at: complex = 0j
    label_shift: complex = 0j
    """Towards the free side of a fan, so that the label does not cover a parallel arc."""

    def point(self, t: float) -> complex:
        a, b, c, d = self.curve
        return (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t * t * (1 - t) * c + t**3 * d

    @cached_property
    def label_width(self) -> float:
        return text_width(self.label) + (10 if self.group is None else 22)

    def bend(self, tail: Node, head: Node, degrees: float) -> None:
        """Run as a circular arc that leaves the straight line at this angle."""
        line = (head.at - tail.at) / abs(head.at - tail.at) if head.at != tail.at else 1 + 0j
        turn = cmath.rect(1, math.radians(degrees))
        start, end = tail.rim(line * turn), head.rim(-line / turn, 3)
        pull = abs(end - start) / (3 * math.cos(math.radians(degrees) / 2) ** 2)
        self.curve = (start, start + pull * line * turn, end - pull * line / turn, end)

    def jut(self, node: Node, direction: complex) -> None:
        """Stick out of one node: as a loop, or as a stub that has no other end."""
        if self.tail and self.head:
            turn = cmath.rect(1, 0.35)
            start, end = node.rim(direction * turn), node.rim(direction / turn, 3)
            self.curve = (start, start + 70 * direction * turn, end + 70 * direction / turn, end)
        else:
            a, b, c, d = (node.rim(direction, 3) + direction * step * 24 for step in range(4))
            self.curve = (a, b, c, d) if self.tail else (d, c, b, a)


@dataclass
class Band:
    """A supernode: a broad stroke through its vertices."""

    members: list[Node]
    path: list[complex]


@dataclass
class Scene:
    title: str
    caption: str = ""
    nodes: list[Node] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)
    bands: list[Band] = field(default_factory=list)

    def box(self) -> tuple[complex, complex]:
        """The top left corner, and the size."""
        points = [node.at + sign * node.half for node in self.nodes for sign in (1, -1)]
        points += [arc.point(t) for arc in self.arcs for t in (0, 0.15, 0.3, 0.5, 0.7, 0.85, 1)]
        points += [
            arc.label_at + sign * complex(arc.label_width / 2, 12) for arc in self.arcs if arc.label for sign in (1, -1)
        ]
        points += [point + sign * (28 + 28j) for band in self.bands for point in band.path for sign in (1, -1)]
        xs, ys = [p.real for p in points] or [0.0], [p.imag for p in points] or [0.0]
        return complex(min(xs) - 8, min(ys) - 8), complex(max(xs) - min(xs) + 16, max(ys) - min(ys) + 16)

    def place_labels(self) -> None:
        """Slide each label along its arc to where it is clear of other labels, and then of other arcs."""
        taken = [(node.at, node.half) for node in self.nodes]
        traces = [[arc.point(i / 10) for i in range(1, 10)] if len(self.arcs) <= 20 else [] for arc in self.arcs]
        for index, arc in enumerate(self.arcs):
            half = complex(arc.label_width / 2, LABEL_HEIGHT / 2)
            shift = complex(arc.label_shift.real * (half.real - 9), arc.label_shift.imag * (half.imag - 5))
            others = list(chain(*traces[:index], *traces[index + 1 :]))
            spots = _SPOTS if arc.tail and arc.head else [0.45 if arc.tail else 0.15]
            best = -math.inf
            for rank, t in enumerate(spots):
                if best >= 4 * _CLEAR + _APART - rank:
                    break
                spot = arc.point(t) + shift
                score = 4 * _clearance(spot, half, taken) - rank
                if (
                    score + _APART > best
                    and (score := score + min([_APART, *map(abs, map(spot.__sub__, others))])) > best
                ):
                    best, arc.label_at = score, spot
            taken.append((arc.label_at, half))


def _clearance(spot: complex, half: complex, boxes: list[tuple[complex, complex]]) -> float:
    least = _CLEAR
    for at, size in boxes:
        across = abs(spot.real - at.real) - half.real - size.real
        if across < least:
            least = min(least, max(across, abs(spot.imag - at.imag) - half.imag - size.imag))
    return least


def on_circle(position: float, count: float, radius: float) -> complex:
    """Clockwise from the top, or from the left if there are two."""
    return cmath.rect(radius, 2 * math.pi * position / count - (math.pi if count == 2 else math.pi / 2))


def outward(node: Node) -> complex:
    return node.at / abs(node.at) if node.at else -1j
