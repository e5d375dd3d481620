"""The trivial graph format: vertices with their labels, a line with `#` alone, and the edges."""

import re
from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph, labelled
from uuic.formats.source import Claim, Source, claim_if, numbered_lines
from uuic.model.errors import InputError
from uuic.model.wording import shown

_DIVIDER = re.compile(r"^#[ \t]*$", re.M)


def recognise(source: Source) -> Claim:
    parts = _DIVIDER.split(source.text[:20_000])
    ids = [line.split()[0] for _, line in numbered_lines(parts[0])]
    first = next(numbered_lines(parts[-1]), (0, ""))[1].split()[:2]
    fits = len(parts) == 2 and len(set(ids)) == len(ids) and len(first) == 2 and set(first) <= set(ids)
    return claim_if(fits and all(map(str.isdecimal, ids)), Claim.POSSIBLE)


def read(source: Source) -> Iterator[Graph]:
    if not (divider := _DIVIDER.search(source.text)):
        raise InputError("a line with # alone must part the vertices from the edges")
    top = source.text.count("\n", 0, divider.start()) + 1
    rows = [(number, line.split(None, 1 + (number > top))) for number, line in source.lines()]
    names = labelled({cells[0]: cells[1] if cells[1:] else None for number, cells in rows if number < top})
    graph = Graph("the trivial graph format")
    graph.add_vertices(names.values())
    for number, cells in rows:
        if number > top and (len(cells) < 2 or not names.keys() >= set(cells[:2])):
            raise InputError(f"{shown(' '.join(cells))} is not an edge between two of the vertices", number)
        if number > top:
            graph.add_arc(names[cells[0]], names[cells[1]], name=cells[2] if cells[2:] else None, line=number)
    yield graph
