"""DIMACS: a `p` line, then `e` lines for edges or `a` lines for arcs. PACE's files leave out the `e`."""

import re
from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph, count_of, is_number
from uuic.formats.source import Claim, Source, claim_if
from uuic.model.errors import InputError
from uuic.model.wording import shown

_PROBLEM = re.compile(r"p\s+(?:[^\s\d]\S*\s+)+(\d+)\s+(\d+)")


def _is_comment(line: str) -> bool:
    return line.split()[0] == "c"


def recognise(source: Source) -> Claim:
    first = next((line for _, line in source.lines() if not _is_comment(line[:50])), "")
    return claim_if(_PROBLEM.fullmatch(first), Claim.SIGNED)


def read(source: Source) -> Iterator[Graph]:
    lines = ((number, line) for number, line in source.lines() if not _is_comment(line))
    top, first = next(lines, (1, ""))
    if not (sizes := _PROBLEM.fullmatch(first)) or first.split()[1] == "cnf":
        raise InputError('a DIMACS graph starts with a line such as "p edge 5 5"', top)
    graph, kinds, total = Graph("DIMACS"), set(), 0
    graph.number_vertices(count_of(sizes[1], top), top)
    for number, line in lines:
        kind, *cells = line.split() if line[0].isalpha() else ["e", *line.split()]
        if (
            kind not in ("e", "a", "n")
            or len(cells) < 2
            or not all(map(is_number, cells[: 1 if kind == "n" else None]))
        ):
            raise InputError(f'{shown(line)} is neither an edge, "e 1 2", nor an arc, "a 1 2"', number)
        if kind == "n" or set(cells[2:]) - {"1"}:
            graph.warn("Weights were ignored: each line is one edge or arc.")
        if kind != "n":
            kinds.add(kind)
            total += 1
            graph.add_arc(graph.vertex(cells[0], number), graph.vertex(cells[1], number), line=number)
        if len(kinds) > 1:
            raise InputError("the file mixes edges and arcs; keep one kind", number)
    # Some files list each edge both ways, and count it once.
    if count_of(sizes[2], top) not in ((total, total / 2, total * 2) if "e" in kinds else (total,)):
        graph.warn(f"line {top} promises {sizes[2]} edges, but there are {total:,}.")
    graph.undirected = "e" in kinds
    yield graph
