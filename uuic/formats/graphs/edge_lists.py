"""Edge lists: `holder wanter` and an optional count, with or without a header."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from uuic.formats.account import Choice, ambiguous
from uuic.formats.data import literals
from uuic.formats.graphs import arrows
from uuic.formats.graphs.meaning import Graph, count_of, is_count, is_number, says_undirected
from uuic.formats.names import Quoted, has_syntax, label
from uuic.formats.source import Claim, Source, claim_if
from uuic.formats.tables import grids
from uuic.formats.tables.grids import Grid, Line
from uuic.formats.tables.headings import role_of
from uuic.model.errors import InputError
from uuic.model.wording import shown

EDGES = Choice("edges", "an edge list")
AFTER_HEADER = Choice("edges-after-header", "an edge list whose first line is a header")
_ROLES = {
    **dict.fromkeys(["holder", "source", "src", "from", "tail", "sender", "origin"], "tail"),
    **dict.fromkeys(["wanter", "target", "dst", "dest", "destination", "to", "head", "tgt"], "head"),
    **dict.fromkeys(["count", "multiplicity", "messages"], "count"),
    **dict.fromkeys(["label", "name"], "label"),
    "message": "message",
    **{word: word for word in ("type", "directed", "undirected", "weight", "id")},
}
_NUMBERED_ENDS = re.compile(
    r"(?i)(node|vertex|id|v|x|var|column|col|end|endnodes)[ _]?(?:1 \1[ _]?2|a \1[ _]?b)|u v|i j"
)


def _role(cell: str) -> str:
    word = cell.lower()
    return _ROLES.get(word) or _ROLES.get(re.sub(r"[\W_]|node|vertex|id$", "", word), cell)


def header(grid: Grid) -> tuple[int, list[str]] | None:
    """How many lines come before the edges, and each column's role."""
    for position, line in enumerate(grid.lines[:10], 1):
        roles = list(map(_role, line.cells[:200]))
        if roles.count("tail") == roles.count("head") == 1:
            below = [row.cells for row in grid.lines[position : position + 200]]
            if not line.cells[0] and {row[0] for row in below} & set(line.cells[1:]):
                return None  # a matrix, with vertices called source and target
            # R's write.table quotes a name for each row, and gives that column no heading.
            row_names = below and all(len(row) == len(roles) + 1 and row[0].startswith('"') for row in below)
            return position, ["", *roles] if row_names else roles
    return None


def recognise(source: Source) -> Claim:
    if literals.is_literal(source) or arrows.has_arrows(source):
        return Claim.NO
    grid = grids.sampled(source)
    return Claim.LIKELY if header(grid) else claim_if(any(len(line.cells) > 1 for line in grid.lines), Claim.POSSIBLE)


def read(source: Source) -> Iterator[Graph]:
    if literals.is_literal(source):
        graph = literals.as_edges(literals.parse(source.text))
        graph.undirected = literals.is_undirected(source)
        yield graph
    elif arrows.has_arrows(source):
        yield from arrows.read(source)
    else:
        yield read_grid(grids.of_graph(source.text), source)


def read_after_header(source: Source) -> Iterator[Graph]:
    grid = grids.of_graph(source.text)
    if len(grid.lines) < 2:
        raise InputError("the edge list has a header but no edges")
    yield _after_header(grid.lines, source)


def read_grid(grid: Grid, source: Source) -> Graph:
    lines, trusted = grid.lines, source.named == "edges"
    if not lines:
        raise InputError("there are no edges here")
    if found := header(grid):
        if found[0] == len(lines):
            raise InputError("the edge list has a header but no edges", lines[-1].number)
        return _below_header(lines, *found, source)
    number, first = lines[0]
    if not trusted and any(len(cell) > 2 and role_of(cell) for cell in first):
        raise InputError('a table of receivers needs a column "wants" and a column "has"', number)
    if not trusted and len(lines) == 1 and all(len(cell) > 2 and cell.isalpha() for cell in first):
        raise InputError(f"{shown(' '.join(first))} is not a problem", number)
    others = {cell for line in lines[1:] for cell in line.cells[:2]}
    apart = len(lines) > 2 and others.isdisjoint(first[:2])
    counts = len(lines) > 2 and _counts(first, others, len(lines) - 1)
    if counts and len(first) == 1:
        return _after_header(lines, source)
    alike = any(name.rstrip("0123456789") == first[0].rstrip("0123456789") for name in others)
    if apart and not alike and _NUMBERED_ENDS.fullmatch(" ".join(first[:2])):
        return _edges(lines[1:], ["tail", "head", *map(_role, first[2:])], source, trusted=True)
    graph = _edges(lines, None, source, trusted)
    if trusted and not source.suffixed:
        return graph
    unlike = apart and all(map(str.isdecimal, others)) and not any(map(str.isdecimal, first[:2]))
    if unlike or (counts and (first[0] == first[1] or not others.issuperset(first[:2]))):
        raise ambiguous(number, EDGES, AFTER_HEADER)
    if counts or (apart and not alike):
        what = "counts the vertices and the edges" if counts else "is a header"
        graph.warn(f"line {number} was read as an edge. If it {what}, use the format {AFTER_HEADER.format}.")
        graph.others = (AFTER_HEADER,)
    if lines[-1].cells == ["0", "0"] and sum("0" in arc[:2] for arc in graph.arcs) == 1:
        graph.warn(f"line {lines[-1].number} was read as an edge. If it only ends the list, delete it.")
    return graph


def _below_header(lines: list[Line], position: int, roles: list[str], source: Source) -> Graph:
    graph = _edges(lines[position:], roles, source, trusted=True)
    graph.undirected |= says_undirected(" ".join(line.cells) for line in lines[: position - 1])
    for number, cells in lines[:position]:
        if len(cells) > 1 and any(cell in graph.vertices for cell in cells[:2]):
            graph.warn(f"line {number} was read as part of the header, though it names a vertex.")
    return graph


def _counts(first: Sequence[str], vertices: set[str], edges: int) -> bool:
    """Whether a first line could give the number of vertices or of edges, or both."""
    if len(first) > 2 or not all(cell.isdecimal() and len(cell) < 10 for cell in first):
        return False
    numbered = all(name.isdecimal() and len(name) < 10 for name in vertices)
    highest = max(map(int, vertices)) if numbered else len(vertices)
    if len(first) == 1:
        return int(first[0]) in (edges, len(vertices), highest, highest + 1)
    return int(first[1]) == edges and int(first[0]) >= max(highest, len(vertices))


def _after_header(lines: list[Line], source: Source) -> Graph:
    number, first = lines[0]
    graph = _edges(lines[1:], None, source, trusted=source.named == AFTER_HEADER.format)
    graph.form += f" after the header {shown(' '.join(first))}"
    if len(first) == 2 and _counts(first, set(graph.vertices), len(lines) - 1):
        listed, graph.vertices = graph.vertices, {}
        if all(map(str.isdecimal, listed)):  # a vertex without edges is still a message
            graph.number_vertices(int(first[0]), number, 0 if "0" in listed else 1)
        graph.add_vertices(listed)
    return graph


def _edges(lines: list[Line], roles: list[str] | None, source: Source, trusted: bool) -> Graph:
    graph = Graph("an edge list", undirected=says_undirected(source.comments), typed=True)
    if any(re.match(r"% ?bip\b", comment) for comment in source.comments):
        raise InputError("this KONECT graph is bipartite, so its two columns number different things", 1)
    if not graph.undirected and says_undirected(re.findall(r"\s#.*", source.text[:2000])):
        graph.warn("A comment beside an edge was not followed. If every edge goes both ways, use --undirected.")
    headed = roles is not None
    roles = roles or _usual_roles(lines, source)
    for column, role in enumerate(roles):
        if role and role not in _ROLES.values() and any(any(line.cells[column : column + 1]) for line in lines):
            graph.warn(f'The column {shown(role)} was ignored. A column of counts is called "count".')
    names: dict[str, str] = {}

    def vertex(cell: str, number: int) -> str:
        names[cell] = name = label(cell, number)
        if not trusted and not isinstance(name, Quoted) and (has_syntax(name) or not re.search(r"[^!-/:-@]", name)):
            raise InputError(f"{shown(cell)} is not a vertex's name; put a name like that in quotes", number)
        return name

    in_order = roles[:2] == ["tail", "head"]
    for number, cells in lines:
        if in_order and len(cells) == 2 and cells[0]:
            tail, head = cells
            graph.add_arc(names.get(tail) or vertex(tail, number), names.get(head) or vertex(head, number), line=number)
            continue
        attributes: dict[str, object] = {}
        if not headed and len(cells) > 2 and cells[2].startswith("{"):
            attributes, cells = literals.attributes(" ".join(cells[2:]), number), cells[:2]
        cell = dict(zip_longest(roles, cells, fillvalue=""))
        third = cell.get("count", "")
        if len(cells) > len(roles) or not cell["tail"] or not cell["head"] or (third[:1].isalpha() and not headed):
            raise InputError(f'{shown(" ".join(cells))} is not an edge, "holder wanter" with an optional count', number)
        if cell.get("type", "").lower() not in ("", "directed", "undirected", "mutual"):
            graph.warn(f"The edge type {shown(cell['type'])} was ignored.")
        attributes |= {role: label(text, number) for role, text in cell.items() if text}
        graph.add_edge(vertex(cell["tail"], number), vertex(cell["head"], number), attributes, False, number)
    if not headed and roles[2] == "count" and any(map(_looks_weighted, lines[:100])):
        graph.warn('The third column was read as counts. If it has weights, add the header "source target weight".')
    if any(count == 0 for _, _, count, _ in graph.arcs):
        graph.warn("An edge has the count 0. If this is a matrix, it is not square.")
    if not headed and 0 < (counted := sum(len(line.cells) > 2 for line in lines)) < len(lines) / 2:
        number, cells = next(line for line in lines if len(line.cells) > 2)
        if counted == 1 and is_count(cells[2]) and cells[2] in graph.vertices and count_of(cells[2], number) != 1:
            graph.warn(f"line {number}: {shown(cells[2])} was read as the edge's count, and not as a vertex.")
    return graph


def _looks_weighted(line: Line) -> bool:
    """As in `1 2 3.0`. Where the vertices have decimal points too, the points say nothing."""
    return len(line.cells) == 3 and "." not in line.cells[0] and bool(re.fullmatch(r"(?!1\.)\d+\.0", line.cells[2]))


def _usual_roles(lines: list[Line], source: Source) -> list[str]:
    """A third column counts messages, unless the file or the numbers in it say that it weighs them."""
    konect = next((comment.split() for comment in source.comments if re.match(r"% ?a?sym ", comment)), None)
    if konect:
        return ["tail", "head", "count" if konect[-1] in ("unweighted", "positive") else "weight", "id"]
    third = [line.cells[2] for line in lines if len(line.cells) > 2]
    weighted = len(third) == len(lines) and all(map(is_number, third)) and not all(map(is_count, third))
    return ["tail", "head", "weight" if weighted else "count"]
