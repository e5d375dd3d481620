"""Matrix Market, in its coordinate and its array form."""

from collections.abc import Iterator

from uuic.formats.graphs.meaning import Graph, count_of, is_count, is_number
from uuic.formats.source import Claim, Source, claim_if
from uuic.model.errors import InputError
from uuic.model.wording import shown

_BANNER = "%%matrixmarket"


def recognise(source: Source) -> Claim:
    return claim_if(source.text[:200].lstrip().lower().startswith((_BANNER, _BANNER[1:])), Claim.SIGNED)


def read(source: Source) -> Iterator[Graph]:
    banner = source.text.lstrip().partition("\n")[0].lower().split()
    if len(banner) != 5 or banner[1] != "matrix" or banner[2] not in ("coordinate", "array"):
        raise InputError('the first line must be like "%%MatrixMarket matrix coordinate pattern general"', 1)
    _, _, layout, kind, symmetry = banner
    if kind not in ("pattern", "integer", "real") or symmetry not in ("general", "symmetric"):
        raise InputError(f"a {kind} {symmetry} matrix is not read as a graph", 1)
    lines = [(number, line.split()) for number, line in source.lines()]
    top, sizes = lines.pop(0) if lines else (1, [])
    if len(sizes) != 2 + (layout == "coordinate") or sizes[0] != sizes[1]:
        raise InputError(f"{shown(' '.join(sizes))} is not the size of a square matrix", top)
    size, graph = count_of(sizes[0], top), Graph(f"a {symmetry} Matrix Market matrix")
    graph.number_vertices(size, top)
    expected = (
        count_of(sizes[2], top) if sizes[2:] else size * size if symmetry == "general" else size * (size + 1) // 2
    )
    if len(lines) != expected:
        raise InputError(f"the size line promises {expected:,} entries, but there are {len(lines):,}", top)
    if layout == "array":
        places = ((i, j) for j in range(1, size + 1) for i in range(1 if symmetry == "general" else j, size + 1))
        lines = [(number, [str(i), str(j), *cells]) for (number, cells), (i, j) in zip(lines, places)]
    for number, cells in lines:
        if len(cells) != 2 + (kind != "pattern") or not is_number(cells[-1]):
            raise InputError(f"{shown(' '.join(cells))} is not an entry of a {kind} matrix", number)
    values = [f"{float(cells[2].replace(',', '.')):.15g}" if cells[2:] else "1" for _, cells in lines]
    if not (counts := all(map(is_count, values))):
        graph.warn("The entries are not counts, so each that is not 0 was read as one arc.")
    for (number, (row, column, *_)), value in zip(lines, values):
        if count := count_of(value, number) if counts else int(float(value) != 0):
            ends = graph.vertex(row, number), graph.vertex(column, number)
            graph.add_arc(*ends, count, both_ways=symmetry == "symmetric", line=number)
    yield graph
