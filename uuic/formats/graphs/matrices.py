"""Adjacency matrices and fitting-matrix patterns, with or without labels."""

import re
from collections.abc import Iterator
from itertools import zip_longest

from uuic.formats.account import AmbiguousError, Choice, ambiguous
from uuic.formats.data import literals
from uuic.formats.graphs import edge_lists
from uuic.formats.graphs.meaning import COUNT, DEMAND, SIDE_INFORMATION, Graph, count_of
from uuic.formats.names import label
from uuic.formats.source import Claim, Source
from uuic.formats.tables import grids
from uuic.formats.tables.grids import Grid, Line
from uuic.model.errors import InputError
from uuic.model.wording import shown

_FREE = frozenset({"x", "X", "*", "?", "×", "\\ast", "\\star"})
_TOTAL = re.compile(r"(?i)(?:grand |row |column )?(?:totals?|sums?)|all|Σ|(?:(?:in|out)[- ]?)?degree")
MATRIX = Choice("matrix", "a matrix")


def _entry(cell: str) -> str:
    cell = cell.strip("$ ")
    return str(count_of(cell, None)) if 1 < len(cell) < 30 and COUNT.fullmatch(cell) else cell


def _all_entries(cells: list[str]) -> bool:
    return all(entry.isdecimal() or entry in _FREE or not entry for entry in map(_entry, cells))


def _without_title(grid: Grid) -> list[Line]:
    """Also without a line that gives the size, and without totals that add up."""
    lines = grid.lines
    if len(lines) > 2 and len(lines[0].cells) == 1 and len(lines[1].cells) > 1:
        first = lines[0].cells[0]
        lines = lines if first.isdecimal() and first != str(len(lines) - 1) else lines[1:]
    if len(lines) > 2 and _TOTAL.fullmatch(lines[0].cells[-1]) and _sums(lines[1:], [line.cells for line in lines[1:]]):
        lines = [Line(number, cells[:-1]) for number, cells in lines]
    if len(lines) > 2 and _TOTAL.fullmatch(lines[-1].cells[0]) and lines[-1].cells[0] not in lines[0].cells:
        columns = [list(column) for column in zip_longest(*(line.cells for line in lines), fillvalue="")][1:]
        lines = lines[:-1] if _sums(lines[-1:] * len(columns), columns) else lines
    return lines


def _sums(lines: list[Line], series: list[list[str]]) -> bool:
    """Whether each series, after its label, ends in its sum. Totals that are wrong may be a vertex, or a slip."""
    return all(
        _all_entries(cells[1:])
        and sum(count_of(cell or "0", line.number) for cell in cells[1:-1]) == count_of(cells[-1] or "0", line.number)
        for line, cells in zip(lines, series)
    )


def _labels(lines: list[Line]) -> tuple[list[str], list[str], list[Line]]:
    """The labels of the rows and of the columns, and the entries."""
    top, rest = lines[0].cells, lines[1:]
    widths = {len(line.cells) for line in rest}
    cornered = len(top) == len(lines) and not (top[0] and _all_entries(top[:1]))
    if cornered or (len(top) == len(rest) and widths == {len(lines)}):
        rows = [label(line.cells[0], line.number) for line in rest]
        columns = [label(cell, lines[0].number) for cell in top[cornered:]]
        if any(columns == [letter + row for row in rows] for letter in "VX"):  # R's names for numbered columns
            columns = rows
        return rows, columns, [Line(n, cells[1:]) for n, cells in rest]
    if (len(top) == len(rest) and not _all_entries(top)) or _numbers_columns(top, rest):
        names = [label(cell, lines[0].number) for cell in top]
        return names, names, rest
    names = [str(i + 1) for i in range(len(lines))]
    return names, names, lines


def _numbers_columns(top: list[str], rest: list[Line]) -> bool:
    """A first line such as 0, 1, 2 above zeros and ones, as pandas writes a matrix."""
    counting = len(top) > 2 and any(top == [str(first + i) for i in range(len(top))] for first in (0, 1))
    return (
        counting
        and len(rest) == len(top)
        and all(
            len(cells) == len(top) and set(map(_entry, cells)) <= {"0", "1"} and _entry(cells[i]) == "0"
            for i, (_, cells) in enumerate(rest)
        )
    )


def is_matrix(grid: Grid) -> bool:
    """Whether this is a matrix and not an edge list. Where it could be both, it is an error."""
    lines = _without_title(grid)
    if len(lines[0].cells) > 2 and not lines[0].cells[0]:
        return True  # the empty corner above the rows' labels
    if len(lines[0].cells) > 3:
        return all(_all_entries(line.cells[1:]) for line in lines[1:3]) and len(lines) > 1
    if not 1 < len(lines) <= 4:
        return False
    rows, columns, body = _labels(lines)
    if not all(len(line.cells) == len(rows) and _all_entries(line.cells) for line in body):
        return False
    if body is not lines:
        return sorted(rows) == sorted(columns) and len(rows) > 1
    entries = [[_entry(cell) for cell in line.cells] for line in body]
    flat, diagonal = {e for row in entries for e in row}, {row[i] for i, row in enumerate(entries)}
    if flat & _FREE:
        return diagonal == {"1"}
    if (diagonal != {"0"} and not flat <= {"0", "1"}) or entries == [["0", "1"], ["1", "0"]]:
        return False
    if len(rows) == 3 and any(row[2] == "0" for row in entries):
        return True  # nobody lists an edge with the count 0
    raise ambiguous(lines[0].number, MATRIX, Choice("edges", "an edge list"))


def _is_packed(lines: list[str]) -> bool:
    """Rows such as 0110, without spaces."""
    return len(lines) > 1 and all(re.fullmatch(r"[01x*]{2,}", line) and len(line) == len(lines[0]) for line in lines)


def _grid(text: str) -> Grid:
    text = re.sub(r"\A(\s*+)\w+ =(?= *\n)", r"\1", text)  # as MATLAB prints
    source = Source(text)
    if _is_packed(source.start.split("\n")):
        return grids.grid_of("digits", source.lines())
    return grids.of_graph(re.sub(r"\[,?(\d+),?\]", r"\1", text) if "[,1]" in source.start else text)  # as R prints


def recognise(source: Source) -> Claim:
    if literals.is_literal(source) or re.search(r"(?m)^\w+ ?: *\d|->|→", source.start):
        return Claim.NO
    try:
        grid = _grid("\n".join(source.sample))
        if not grid.lines or edge_lists.header(grid) or not is_matrix(grid):
            return Claim.NO
    except AmbiguousError:
        return Claim.LIKELY  # the reader asks
    except InputError:
        return Claim.NO
    # Ragged lines of numbers are more likely adjacency lists.
    lines = _without_title(grid)
    if _numbers_columns(lines[0].cells, lines[1:]):
        return Claim.LIKELY
    ragged = len({len(line.cells) for line in lines[1:]}) > 1 or len(lines[0].cells) < len(lines)
    binary = all(set(line.cells) <= {"0", "1"} for line in lines)
    return Claim.POSSIBLE if ragged and not binary and grid.lines[0].cells[0].isdecimal() else Claim.LIKELY


def read(source: Source) -> Iterator[Graph]:
    from_brackets = literals.is_literal(source)
    grid = literals.as_grid(literals.parse(source.text)) if from_brackets else _grid(source.text)
    if not grid.lines:
        raise InputError("there are no entries here")
    if source.named != MATRIX.format:
        is_matrix(grid)
    graph = read_grid(grid, source.meaning)
    graph.undirected = literals.is_undirected(source)
    yield graph


def read_grid(grid: Grid, meaning: str | None) -> Graph:
    lines = _without_title(grid)
    rows, columns, body = _labels(lines)
    for name in sorted(set(rows) ^ set(columns)):
        raise InputError(f"{shown(name)} labels a row or a column of the matrix, but not both", lines[0].number)
    if len(set(rows)) < len(rows):
        raise InputError("two rows of the matrix have the same label", lines[0].number)
    pattern = any(_entry(cell) in _FREE for line in body for cell in line.cells)
    if pattern and meaning == DEMAND:
        raise InputError("a matrix with free entries is a fitting matrix, not a demand graph", lines[0].number)
    graph = Graph("a fitting-matrix pattern", SIDE_INFORMATION) if pattern else Graph("an adjacency matrix")
    graph.add_vertices(rows)
    for row, (number, cells) in zip(rows, body):
        if len(cells) > len(rows) or (len(cells) < len(rows) and (body is lines or grid.form == "spaced columns")):
            raise InputError(
                f"a matrix must be square, but it has {len(rows)} rows and this one has {len(cells)} entries",
                number,
            )
        for column, cell in zip(columns, map(_entry, cells)):
            if pattern and (row == column) != (cell == "1"):
                raise InputError("a fitting-matrix pattern has 1 on the diagonal, and only 0 or x elsewhere", number)
            if count := 1 if cell in _FREE else count_of(cell or "0", number):
                graph.add_arc(row, column, count, line=number)
    if not pattern and meaning is None and sum(tail == head for tail, head, _, _ in graph.arcs) == len(rows):
        graph.warn("The diagonal is full. If this is a fitting matrix, read it as a side-information graph (--graph).")
    return graph
