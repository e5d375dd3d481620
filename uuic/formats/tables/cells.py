"""Decide what a grid of cells is: a table of receivers, a matrix or an edge list."""

import re
from collections.abc import Iterable, Iterator

from uuic.formats.graphs import edge_lists, matrices
from uuic.formats.graphs.meaning import Graph
from uuic.formats.names import without_quotations
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.tables import grids, receivers
from uuic.formats.tables.grids import Grid
from uuic.formats.tables.headings import role_of
from uuic.formats.text.sentences import has_keyword
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed

Found = Iterator[Problem | Graph]


def recognise_latex(source: Source) -> Claim:
    return claim_if(grids.is_latex(source), Claim.LIKELY)


def recognise_markdown(source: Source) -> Claim:
    return claim_if(grids.is_markdown(source), Claim.LIKELY)


def recognise_delimited(source: Source) -> Claim:
    lines = [line.strip(" ") for line in source.sample]
    if re.search(r"(?m)^\S+ wants \S.* has \S", without_quotations(source.start[:2000])):
        return Claim.NO
    if any(map(has_keyword, lines)):
        return claim_if(_has_headings(lines), Claim.LIKELY)
    if re.search(r"=\s*[{\\]", source.start):
        return Claim.NO
    try:
        return claim_if(any(map(receivers.is_table, _cuts("\n".join(lines)))), Claim.LIKELY)
    except InputError:
        return Claim.NO


def _has_headings(lines: list[str]) -> bool:
    """Whether keywords head a table's columns or rows. They then have cells to themselves, unlike in text."""
    for position, line in enumerate(lines):
        for delimiter in "\t;,| " if has_keyword(line) else "":
            cells = [cell.strip() for cell in line.split(delimiter, 50) if cell.strip()]
            worded = [cell for cell in cells if has_keyword(cell)]
            if (
                len(cells) < 2
                or not worded
                or not all(map(role_of, worded))
                or (delimiter == " " and not 2 <= len(worded) >= len(cells) - 1)
            ):
                continue
            if delimiter != " " and len(worded) > 1 and all(map(role_of, cells)):
                return True
            below = lines[position + 1 : position + 2]
            heads_a_row = worded == cells[:1] and sum(row.lstrip().startswith(cells[0]) for row in lines) == 1
            if len(lines) > 1 and (heads_a_row or not all(map(has_keyword, below))):
                return True
    return False


def _cuts(text: str) -> Iterator[Grid]:
    for delimiter in grids.delimiters(text):
        yield grids.delimited(text, delimiter)
    if "  " in text[:2000]:  # aligned columns, whose cells may have single spaces
        aligned = grids.delimited(re.sub(r" {2,}", "\t", text), "\t")
        if len({len(line.cells) for line in aligned.lines}) == 1:
            yield aligned._replace(form="aligned columns")
    yield grids.spaced(text, bound=True)


def read_delimited(source: Source) -> Found:
    yield _table(_cuts(source.text)) or _graph(grids.of_graph(source.text), source)


def read_tabbed(source: Source) -> Found:
    cuts = [grids.delimited(source.text, "\t"), grids.spaced(source.text, bound=True)]
    yield _table(cuts) or _graph(cuts[0] if "\t" in source.text else grids.spaced(source.text), source)


def read_markdown(source: Source) -> Found:
    grid = grids.markdown(source.text)
    yield _table([grid]) or _graph(grid, source)


def read_latex(source: Source) -> Found:
    grid = grids.latex(source.text)
    yield _table([grid]) or _graph(grid, source)


def read_workbook(source: Source) -> Found:
    from uuic.formats.tables import workbooks

    sheets = workbooks.read(source.data)
    found = [table for sheet in sheets if (table := receivers.read(sheet)) is not None]
    if len(found) != 1 and len(sheets) != 1:
        raise InputError(
            f"the workbook must have one sheet with a problem, but it has {listed([s.form for s in sheets])}"
        )
    yield found[0] if found else _graph(sheets[0], source)


def _table(cuts: Iterable[Grid]) -> Problem | None:
    return next((table for grid in cuts if (table := receivers.read(grid)) is not None), None)


def _graph(grid: Grid, source: Source) -> Graph:
    if not grid.lines:
        raise InputError("there are no cells to read")
    if not edge_lists.header(grid) and matrices.is_matrix(grid):
        return matrices.read_grid(grid, source.meaning)
    return edge_lists.read_grid(grid, source)
