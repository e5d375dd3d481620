"""Edge lists: `holder wanter` and an optional count, with or without a header."""

from itertools import zip_longest

from uuic.formats.graphs.meaning import Graph, count_of
from uuic.formats.names import label
from uuic.formats.tables.grids import Grid
from uuic.formats.text.sentences import EXAMPLE
from uuic.model.errors import InputError
from uuic.model.wording import shown

_COLUMNS = {
    **dict.fromkeys(["holder", "source", "src", "from", "tail"], "tail"),
    **dict.fromkeys(["wanter", "target", "dst", "dest", "destination", "to", "head"], "head"),
    **dict.fromkeys(["count", "multiplicity", "messages"], "count"),
    **dict.fromkeys(["message", "label", "name"], "name"),
}


def header(grid: Grid) -> tuple[int, list[str]] | None:
    """How many lines come before the edges, and each column's role."""
    for position, line in enumerate(grid.lines[:10], 1):
        roles = [_COLUMNS.get(cell.lower(), cell) for cell in line.cells]
        if roles.count("tail") == roles.count("head") == 1:
            return position, roles
    return None


def read(grid: Grid) -> Graph:
    graph = Graph("an edge list")
    start, roles = header(grid) or (0, ["tail", "head", "count"])
    for other in (role for role in roles if role and role not in _COLUMNS.values()):
        graph.warnings.append(f'The column {shown(other)} was ignored. A column of counts is called "count".')
    for number, cells in grid.lines[start:]:
        cell = dict(zip_longest(roles, cells, fillvalue=""))
        count = cell.get("count") or "1"
        if len(cells) > len(roles) or not cell["tail"] or not cell["head"] or (count[0].isalpha() and not start):
            expected = f'an edge, "holder wanter" with an optional count, nor a receiver, "{EXAMPLE}"'
            raise InputError(f"{shown(' '.join(cells))} is neither {expected}", number)
        tail, head, name = (label(cell.get(role, ""), number) for role in ("tail", "head", "name"))
        graph.add_arc(tail, head, count_of(count, number), name or None, line=number)
    if not graph.arcs:
        raise InputError("the edge list has a header but no edges", grid.lines[-1].number)
    if not start and len(graph.arcs) > 2:
        _doubt_first_line(graph, grid.lines[0].number)
    return graph


def _doubt_first_line(graph: Graph, line: int) -> None:
    (tail, head, _, _), *rest = graph.arcs
    if any(count == 0 for _, _, count, _ in graph.arcs):
        graph.warnings.append("An edge has the count 0. If this is a matrix, it is not square.")
    others = {vertex for arc in rest for vertex in arc[:2]}
    if all(map(str.isdecimal, others)) and not tail.isdecimal() and not head.isdecimal():
        raise InputError(f"is {shown(tail + ' ' + head)} an edge or a header? Call the columns holder and wanter", line)
    if (tail, head) == (str(len(others)), str(len(rest))):
        graph.warnings.append(f"line {line} was read as an edge. Remove it if it counts the vertices and the edges.")
