"""METIS, and PACE's directed form of it: the counts of vertices and edges, then each vertex's neighbours."""

import re
from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph
from uuic.formats.source import Claim, Source
from uuic.model.errors import InputError

_COUNTS = re.compile(r"(\d{1,9})\s+(\d{1,9})(?:\s+([01]{1,3})(?:\s+(\d))?)?")


def recognise(source: Source) -> Claim:
    if not (counts := _COUNTS.fullmatch(source.start.partition("\n")[0])):
        return Claim.NO
    try:
        graph = next(read(source)) if source.text.count("\n") >= int(counts[1]) > 1 else None
    except InputError:
        return Claim.NO
    if graph is None or not graph.arcs or any(tail == head for tail, head, _, _ in graph.arcs):
        return Claim.NO
    # Nobody lists an edge with the count 0, so that header leaves no doubt.
    return Claim.LIKELY if counts[3] and not int(counts[3]) else Claim.POSSIBLE


def read(source: Source) -> Iterator[Graph]:
    lines = [(n, line) for n, line in enumerate(source.text.split("\n"), 1) if not line.lstrip().startswith(("%", "#"))]
    while lines and not lines[0][1].strip():
        del lines[0]
    top, first = lines.pop(0) if lines else (1, "")
    if not (counts := _COUNTS.fullmatch(first.strip())):
        raise InputError('a METIS or PACE file starts with its counts of vertices and edges, such as "5 10 0"', top)
    size, edges, (sized, weighed, weighted) = int(counts[1]), int(counts[2]), map(int, (counts[3] or "").zfill(3))
    filled = [(number, line) for number, line in lines if line.strip()]
    lines = filled if len(filled) == size else lines  # an empty line is a vertex without neighbours
    if len(lines) < size or any(line.strip() for _, line in lines[size:]):
        raise InputError(f"the first line promises {size:,} vertices, each with a line of its own", top)
    graph = Graph("METIS or PACE adjacency lines")
    graph.number_vertices(size, top)
    if sized or weighed or weighted:
        graph.warn("Weights were ignored: each neighbour is one arc.")
    for tail, (number, line) in enumerate(lines[:size], 1):
        for head in line.split()[sized + weighed * int(counts[4] or 1) :: 1 + weighted]:
            graph.add_arc(str(tail), graph.vertex(head, number), line=number)
    arcs = {arc[:2] for arc in graph.arcs}
    if len(graph.arcs) != edges and not (len(graph.arcs) == 2 * edges and all((b, a) in arcs for a, b in arcs)):
        raise InputError(f"the first line promises {edges:,} edges, but the lines list {len(graph.arcs):,} arcs", top)
    yield graph
