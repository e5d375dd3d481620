"""Decide what a grid of cells is: a table of receivers, a matrix or an edge list."""

import re
from collections.abc import Iterator

from uuic.formats.graphs import edge_lists, matrices
from uuic.formats.graphs.meaning import Graph
from uuic.formats.tables import grids, receivers
from uuic.formats.tables.grids import Grid
from uuic.formats.tables.headings import role_of
from uuic.formats.text.sentences import EXAMPLE
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import listed, shown


def read(text: str, form: str, meaning: str | None) -> Problem | Graph:
    if form == "matrix" and text.lstrip().startswith("["):
        text = re.sub(r"\][ ,]*\[|;", "\n", text)
    candidates = []
    for grid in _candidates(text, form):
        if form not in ("edges", "matrix") and (table := receivers.read(grid)) is not None:
            return table
        candidates.append(grid)
    # A delimiter that leaves most lines in one piece is part of a name.
    split = (g for g in candidates if 2 * sum(len(line.cells) > 1 for line in g.lines) > len(g.lines))
    return _graph(next(split, candidates[-1]), form, meaning)


def read_workbook(sheets: list[Grid], meaning: str | None) -> Problem | Graph:
    found = [(sheet, table) for sheet in sheets if (table := receivers.read(sheet)) is not None]
    if len(found) == 1:
        return found[0][1]
    if len(sheets) != 1:
        raise InputError(
            f"the workbook must have one sheet with a problem, but it has {listed([s.form for s in sheets])}"
        )
    return _graph(sheets[0], "xlsx", meaning)


def _candidates(text: str, form: str) -> Iterator[Grid]:
    if form in ("markdown", "latex"):
        yield grids.markdown(text) if form == "markdown" else grids.latex(text)
        return
    for delimiter in "\t" if form == "tsv" else "" if text.lstrip().startswith("[") else grids.delimiters(text):
        yield grids.delimited(text, delimiter)
    yield grids.spaced(text)


def _graph(grid: Grid, form: str, meaning: str | None) -> Graph:
    if not grid.lines:
        raise InputError(f"there are no cells to read. Write a line as: {EXAMPLE}")
    first = grid.lines[0]
    if form == "matrix" or (form != "edges" and not edge_lists.header(grid) and matrices.is_matrix(grid)):
        return matrices.read(grid, meaning)
    if form != "edges" and not edge_lists.header(grid):
        if len(grid.lines) == 1 and all(len(cell) > 2 and cell.isalpha() for cell in first.cells):
            raise InputError(
                f"{shown(' '.join(first.cells))} is not a problem. Write a line as: {EXAMPLE}", first.number
            )
        if any(len(cell) > 2 and role_of(cell) for cell in first.cells):
            raise InputError('a table of receivers needs a column "wants" and a column "has"', first.number)
    return edge_lists.read(grid)
