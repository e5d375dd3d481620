"""nauty's graph6 and digraph6, one graph a line."""

import re
from collections.abc import Iterable, Iterator

from uuic import limits
from uuic.formats.graphs.meaning import SIDE_INFORMATION, Graph
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.wording import shown

_LINE = re.compile(r"(?:>>(?:di)?graph6<<)?(&?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*)")


def _parts(line: str) -> tuple[bool, int, str] | None:
    """Whether the graph is directed, its size and its bits, if the line has the right length for them."""
    if not (match := _LINE.fullmatch(line.strip())):
        return None
    size = 0
    for digit in match[2][{1: 0, 4: 1, 8: 2}[len(match[2])] :]:
        size = size * 64 + ord(digit) - 63
    bits = size * size if match[1] else size * (size - 1) // 2
    return (bool(match[1]), size, match[3]) if len(match[3]) == (bits + 5) // 6 else None


def is_graph6(line: str) -> bool:
    return _parts(line) is not None


def read(lines: Iterable[str]) -> Iterator[Graph]:
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        if not (parts := _parts(line)):
            raise InputError(
                f"{shown(line.strip())} is not graph6 or digraph6: its length or a character is wrong", number
            )
        directed, size, body = parts
        limits.check(size, limits.GRAPH6_VERTICES, "vertices for graph6", number)
        graph = Graph("digraph6" if directed else "graph6", SIDE_INFORMATION)
        graph.add_vertices(map(str, range(size)))
        if directed:  # networkx has no reader for digraph6
            bits = "".join(f"{ord(digit) - 63:06b}" for digit in body)[: size * size]
            arcs = (divmod(one.start(), size) for one in re.finditer("1", bits))
        else:
            arcs = require("networkx").from_graph6_bytes(line.strip().encode()).edges
        for tail, head in arcs:
            graph.add_arc(str(tail), str(head), both_ways=not directed, line=number)
        yield graph
